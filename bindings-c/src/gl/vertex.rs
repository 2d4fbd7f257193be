//! The short cut for the calls that a program makes for each vertex.

use glbegin_gl::table::{Fast, normalize};
use glbegin_gl::{Context, Scalar};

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

#[inline(always)]
pub(super) fn submit(components: Components, method: fn(&mut Context, Components)) {
    if !current::with_first(|gl| method(gl, components)) {
        let [x, y, z, w] = components;
        submit_elsewhere(x, y, z, w, method);
    }
}

/// It takes the numbers in registers, so that `submit` needs no stack.
#[cold]
#[inline(never)]
fn submit_elsewhere(x: f32, y: f32, z: f32, w: f32, method: fn(&mut Context, Components)) {
    current::with_gl(|gl| method(gl, [x, y, z, w]));
}
