//! The short cut for the calls that a program makes for each vertex.

use glbegin_gl::Scalar;
use glbegin_gl::table::{Fast, normalize};

use crate::current;

type Components = [f32; 4];

/// One of C's types of number.
pub(super) trait Number: Copy + Into<f64> {
    const SCALAR: Scalar;
}

macro_rules! numbers {
    ($($type:ty: $scalar:ident),*) => {$(
        impl Number for $type {
            const SCALAR: Scalar = Scalar::$scalar;
        }
    )*};
}

numbers!(i8: I8, u8: U8, i16: I16, u16: U16, i32: I32, u32: U32, f32: F32, f64: F64);

#[inline(always)]
pub(super) fn components<T: Number, const N: usize>(numbers: [T; N]) -> Components {
    padded(numbers.map(|number| number.into() as f32))
}

/// Integers are fractions of their range.
#[inline(always)]
pub(super) fn fractions<T: Number, const N: usize>(numbers: [T; N]) -> Components {
    padded(numbers.map(|number| normalize(number.into(), T::SCALAR) as f32))
}

#[inline(always)]
fn padded<const N: usize>(given: [f32; N]) -> Components {
    std::array::from_fn(|at| if at < N { given[at] } else { Fast::DEFAULTS[at] })
}

/// Has the compiler store them at once. Four small stores would stall the vertex that then loads them as one.
#[inline(always)]
#[allow(unsafe_code)]
fn in_one_register(components: Components) -> Components {
    #[cfg(target_arch = "x86_64")]
    type Register = std::arch::x86_64::__m128;
    #[cfg(target_arch = "aarch64")]
    type Register = std::arch::aarch64::float32x4_t;
    // SAFETY: a register is four floats, and there is no instruction.
    unsafe {
        let mut register = std::mem::transmute::<Components, Register>(components);
        #[cfg(target_arch = "x86_64")]
        std::arch::asm!("/* {0} */", inout(xmm_reg) register, options(nomem, nostack, preserves_flags, pure));
        #[cfg(target_arch = "aarch64")]
        std::arch::asm!("/* {0:v} */", inout(vreg) register, options(nomem, nostack, preserves_flags, pure));
        std::mem::transmute::<Register, Components>(register)
    }
}

#[inline(always)]
pub(super) fn submit(attribute: Fast, components: Components) {
    if !current::with_first(|gl| gl.submit_fast(attribute, in_one_register(components))) {
        let [x, y, z, w] = components;
        submit_elsewhere(attribute, x, y, z, w);
    }
}

/// It takes the numbers in registers, so that `submit` needs no stack.
#[cold]
#[inline(never)]
fn submit_elsewhere(attribute: Fast, x: f32, y: f32, z: f32, w: f32) {
    current::with_gl(|gl| gl.submit_fast(attribute, in_one_register([x, y, z, w])));
}
