//! Makes the Python module loadable by programs that are not Python.
//!
//! It refers to the interpreter's functions, so the dynamic linker refuses it where there are none. The C libraries
//! never call those. In a copy whose references to them are weak, they are null instead.

use std::io;
use std::mem::offset_of;

use libc::{Elf64_Ehdr as Header, Elf64_Shdr as Section, Elf64_Sym as Symbol};

const SHT_DYNSYM: usize = 11;
const SHN_UNDEF: usize = 0;
const STB_WEAK: u8 = 2;

pub(super) fn without_python(mut file: Vec<u8>) -> io::Result<Vec<u8>> {
    let symbols = python_symbols(&file).ok_or_else(|| io::Error::other("the Python module has no table of symbols"))?;
    for symbol in symbols {
        // The binding is the upper half of this byte.
        let info = &mut file[symbol + offset_of!(Symbol, st_info)];
        *info = STB_WEAK << 4 | *info & 0xf;
    }
    Ok(file)
}

/// Where the undefined symbols that are Python's lie in the file.
fn python_symbols(file: &[u8]) -> Option<Vec<usize>> {
    let number = |at: usize, size: usize| {
        Some(file.get(at..at + size)?.iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte)))
    };
    let first_section = number(offset_of!(Header, e_shoff), 8)?;
    let section = |index: usize| first_section + index * size_of::<Section>();
    let mut sections = (0..number(offset_of!(Header, e_shnum), 2)?).map(section);
    let table = sections.find(|at| number(at + offset_of!(Section, sh_type), 4) == Some(SHT_DYNSYM))?;
    let start = number(table + offset_of!(Section, sh_offset), 8)?;
    let length = number(table + offset_of!(Section, sh_size), 8)?;
    let names = section(number(table + offset_of!(Section, sh_link), 4)?);
    let names = file.get(number(names + offset_of!(Section, sh_offset), 8)?..)?;

    let mut symbols = Vec::new();
    for symbol in (start..start + length).step_by(size_of::<Symbol>()) {
        let name = names.get(number(symbol + offset_of!(Symbol, st_name), 4)?..)?;
        let is_undefined = number(symbol + offset_of!(Symbol, st_shndx), 2)? == SHN_UNDEF;
        if is_undefined && (name.starts_with(b"Py") || name.starts_with(b"_Py")) {
            symbols.push(symbol);
        }
    }
    Some(symbols)
}
