// Defines each function that a library exports as one jump, through a slot that loader.c fills.

.hidden names, slots, slots_end
.globl names, slots, slots_end

.section .rodata
names:
.bss
.balign 8
slots:

.macro function name
.section .rodata
    .asciz "\name"
.bss
.L\name:
    .zero 8
.text
.balign 8
.globl \name
.type \name, %function
\name:
#if defined(__x86_64__)
    jmp *.L\name(%rip)
#elif defined(__aarch64__)
    adrp x16, .L\name
    ldr x16, [x16, :lo12:.L\name]
    br x16
#endif
.size \name, . - \name
.endm

#include "functions.inc"

.bss
slots_end:
