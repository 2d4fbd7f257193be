//! Reads sixteen elements of a vertex array into vectors.

use std::ops::Range;

use crate::batch::Input;
use crate::simd::{F, I, LANES, Quad, Simd, vectorized};
use crate::{Array, Scalar};

/// The elements to transform. All of them exist in every array.
#[derive(Clone)]
pub(super) enum Selection<'a> {
    Range(Range<usize>),
    Indices(&'a [u32]),
}

impl Selection<'_> {
    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        match self {
            Self::Range(range) => range.len(),
            Self::Indices(indices) => indices.len(),
        }
    }

    /// The sixteen from `first` on. The lanes past the end hold anything.
    #[inline(always)]
    pub(super) fn group(&self, first: usize) -> Self {
        let end = self.len().min(first + LANES);
        match self {
            Self::Range(range) => Self::Range(range.start + first..range.start + end),
            Self::Indices(indices) => Self::Indices(&indices[first..end]),
        }
    }

    /// A group's elements as they are stored, filled out with (0, 0, 0, 1).
    #[inline(always)]
    pub(super) fn fetch<S: Simd>(&self, input: &Input<'_>) -> [F<S>; 4] {
        let array = match input {
            Input::Array(array) => array,
            Input::Constant(value) => return F::splat4(*value),
        };
        let spaced = match self {
            Self::Range(range) if array.scalar == Scalar::F32 => {
                F::spaced_quads(&array.bytes[range.start * array.stride..], array.stride)
            }
            _ => None,
        };
        let [x, y, z, w] = match spaced {
            Some(values) => values,
            None => self.gather(array),
        };
        let zero = F::splat(0.0);
        [
            x,
            if array.size > 1 { y } else { zero },
            if array.size > 2 { z } else { zero },
            if array.size > 3 { w } else { F::splat(1.0) },
        ]
    }

    /// Likewise for colours and normals, whose integers stand for fractions.
    #[inline(always)]
    pub(super) fn fetch_normalized<S: Simd>(&self, input: &Input<'_>) -> [F<S>; 4] {
        let mut values = self.fetch(input);
        if let Input::Array(array) = input
            && array.scalar != Scalar::F32
            && let Some((factor, offset)) = array.scalar.normalization()
        {
            for at in 0..4 {
                if at < array.size {
                    values[at] = values[at] * factor + offset;
                }
            }
        }
        values
    }

    fn gather<S: Simd>(&self, array: &Array<'_>) -> [F<S>; 4] {
        vectorized!(S, {
            // Lane `n` is element `base + steps[n]`.
            let lanes = I::<S>::iota().min(self.len() as i32 - 1);
            let (base, steps, reach) = match self {
                Self::Range(range) => (range.start, lanes, range.len() - 1),
                Self::Indices(indices) => {
                    let steps = match indices.first_chunk() {
                        Some(all) => I::load(all),
                        None => I::gather(indices, lanes),
                    };
                    (0, steps, steps.to_array().into_iter().fold(0, u32::max) as usize)
                }
            };
            let bytes = &array.bytes[base * array.stride..];
            let width = size_of::<Quad>().max(4 * array.scalar.size());
            if reach * array.stride + width <= bytes.len().min(i32::MAX as usize) {
                return convert(bytes, steps * array.stride as i32, array.scalar);
            }
            // At the end of the array, reading four components of every element would overrun it.
            let mut quads = [[0; 4]; LANES];
            for (quad, step) in quads.iter_mut().zip(steps.to_array()) {
                *quad = array.get(base + step as usize).map(f32::to_bits);
            }
            F::from_quads(
                #[inline(always)]
                |lane| quads[lane],
            )
        })
    }
}

/// Reads four components at each offset, whatever the element's size.
#[inline(always)]
fn convert<S: Simd>(bytes: &[u8], offsets: I<S>, scalar: Scalar) -> [F<S>; 4] {
    if scalar == Scalar::F64 {
        let mut quads = [[0; 4]; LANES];
        for (quad, offset) in quads.iter_mut().zip(offsets.to_array()) {
            let doubles: [f64; 4] = bytemuck::pod_read_unaligned(&bytes[offset as usize..][..size_of::<[f64; 4]>()]);
            *quad = [0, 1, 2, 3].map(|at| (doubles[at] as f32).to_bits());
        }
        return F::from_quads(
            #[inline(always)]
            |lane| quads[lane],
        );
    }
    let words = F::gather_quads(bytes, offsets);
    if scalar == Scalar::F32 {
        return words;
    }
    let bits = 8 * scalar.size() as u32;
    let mut values = words;
    for at in 0..4 {
        // Shifts the component to the top of its word, and back down with or without its sign.
        let top = words[at * bits as usize / 32].bits() << (32 - bits - at as u32 * bits % 32);
        values[at] = match scalar {
            Scalar::U32 => top.shr_unsigned(16).to_float() * 65_536.0 + (top & 0xFFFF).to_float(),
            Scalar::U8 | Scalar::U16 => top.shr_unsigned(32 - bits).to_float(),
            _ => (top >> (32 - bits)).to_float(),
        };
    }
    values
}
