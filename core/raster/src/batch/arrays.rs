//! Vertex arrays and indices, borrowed from the caller.

use std::ops::{Index, IndexMut, Range};

use super::Mode;
use crate::{Attribute, Vertex};

/// The type of an array's components, in native byte order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scalar {
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    F32,
    F64,
}

impl Scalar {
    /// In bytes.
    pub const fn size(self) -> usize {
        match self {
            Self::I8 | Self::U8 => 1,
            Self::I16 | Self::U16 => 2,
            Self::I32 | Self::U32 | Self::F32 => 4,
            Self::F64 => 8,
        }
    }

    /// The factor and offset that take it to a colour or a normal (table 2.6).
    pub(crate) fn normalization(self) -> Option<(f32, f32)> {
        let step = 1.0 / (u64::MAX >> (64 - 8 * self.size())) as f32;
        match self {
            Self::U8 | Self::U16 | Self::U32 => Some((step, 0.0)),
            Self::I8 | Self::I16 | Self::I32 => Some((2.0 * step, step)),
            Self::F32 | Self::F64 => None,
        }
    }
}

/// One attribute of a run of vertices. It need not be aligned.
#[derive(Clone, Copy, Debug)]
pub struct Array<'a> {
    pub bytes: &'a [u8],
    /// Bytes from one element to the next; never 0.
    pub stride: usize,
    /// Components in an element, 1 to 4.
    pub size: usize,
    pub scalar: Scalar,
}

impl Array<'_> {
    /// How many whole elements there are.
    pub fn count(&self) -> usize {
        self.bytes.len().checked_sub(self.width()).map_or(0, |rest| rest / self.stride + 1)
    }

    #[inline]
    pub(crate) fn has(&self, index: usize) -> bool {
        index.saturating_mul(self.stride).saturating_add(self.width()) <= self.bytes.len()
    }

    /// Bytes in one element.
    pub(crate) fn width(&self) -> usize {
        self.size * self.scalar.size()
    }

    /// Element `index` as it is stored, filled out with (0, 0, 0, 1). It must exist.
    #[inline(always)]
    pub(crate) fn get(&self, index: usize) -> [f32; 4] {
        #[inline(always)]
        fn convert<const N: usize>(bytes: &[u8], read: impl Fn([u8; N]) -> f32) -> [f32; 4] {
            let components = bytes.as_chunks().0;
            std::array::from_fn(|at| components.get(at).map_or(f32::from(at == 3), |&component| read(component)))
        }
        let bytes = &self.bytes[index * self.stride..][..self.width()];
        match self.scalar {
            Scalar::I8 => convert(bytes, |raw| i8::from_ne_bytes(raw).into()),
            Scalar::U8 => convert(bytes, |raw| u8::from_ne_bytes(raw).into()),
            Scalar::I16 => convert(bytes, |raw| i16::from_ne_bytes(raw).into()),
            Scalar::U16 => convert(bytes, |raw| u16::from_ne_bytes(raw).into()),
            Scalar::I32 => convert(bytes, |raw| i32::from_ne_bytes(raw) as f32),
            Scalar::U32 => convert(bytes, |raw| u32::from_ne_bytes(raw) as f32),
            Scalar::F32 => convert(bytes, f32::from_ne_bytes),
            Scalar::F64 => convert(bytes, |raw| f64::from_ne_bytes(raw) as f32),
        }
    }

    /// Gives a vertex's attribute the value of element `index`, which must exist.
    #[inline]
    pub(crate) fn load(&self, index: usize, attribute: Attribute, vertex: &mut Vertex) {
        let value = if attribute.is_normalized() { self.get_normalized(index) } else { self.get(index) };
        vertex.set(attribute, if attribute == Attribute::EDGE_FLAG { [f32::from(value[0] != 0.0); 4] } else { value });
    }

    fn get_normalized(&self, index: usize) -> [f32; 4] {
        let element = self.get(index);
        let Some((factor, offset)) = self.scalar.normalization() else { return element };
        std::array::from_fn(|at| if at < self.size { element[at] * factor + offset } else { element[at] })
    }
}

/// The array of each attribute that has one. Integer colours and normals are normalised (table 2.6).
#[derive(Clone, Copy, Debug, Default)]
pub struct Arrays<'a>([Option<Array<'a>>; Attribute::COUNT]);

impl<'a> Index<Attribute> for Arrays<'a> {
    type Output = Option<Array<'a>>;

    #[inline(always)]
    fn index(&self, attribute: Attribute) -> &Self::Output {
        &self.0[attribute.index()]
    }
}

impl IndexMut<Attribute> for Arrays<'_> {
    #[inline(always)]
    fn index_mut(&mut self, attribute: Attribute) -> &mut Self::Output {
        &mut self.0[attribute.index()]
    }
}

impl<'a> Arrays<'a> {
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = (Attribute, &Array<'a>)> + Clone {
        Attribute::all().zip(&self.0).filter_map(|(attribute, array)| Some((attribute, array.as_ref()?)))
    }

    /// Element `index`, with what the arrays lack taken from `current`; `None` past an array's end.
    pub fn element(&self, index: usize, current: &Vertex) -> Option<Vertex> {
        self.has(index).then(|| {
            let mut vertex = *current;
            self.iter().for_each(|(attribute, array)| array.load(index, attribute, &mut vertex));
            vertex
        })
    }

    /// Whether every array has element `index`.
    pub(crate) fn has(&self, index: usize) -> bool {
        self.iter().all(|(_, array)| array.has(index))
    }
}

/// Which elements of the arrays to draw.
#[derive(Clone, Debug)]
pub enum Elements<'a> {
    Range(Range<usize>),
    /// Indices of type `U8`, `U16` or `U32`. They need not be aligned.
    Indices(&'a [u8], Scalar),
}

impl Elements<'_> {
    pub fn count(&self) -> usize {
        match self {
            Self::Range(range) => range.len(),
            Self::Indices(bytes, scalar) => bytes.len() / scalar.size(),
        }
    }

    /// Without those that make no whole primitive (§2.6.1).
    pub fn usable(&self, mode: Mode) -> Self {
        self.slice(0..mode.usable(self.count()))
    }

    pub(crate) fn slice(&self, part: Range<usize>) -> Self {
        match *self {
            Self::Range(ref range) => Self::Range(range.start + part.start..range.start + part.end),
            Self::Indices(bytes, scalar) => {
                Self::Indices(&bytes[part.start * scalar.size()..part.end * scalar.size()], scalar)
            }
        }
    }

    /// Folds over the indices, in one plain loop for each type so that the compiler vectorises it.
    #[inline(always)]
    pub(crate) fn fold<T>(&self, start: T, step: impl FnMut(T, u32) -> T) -> T {
        match *self {
            Self::Range(ref range) => range.clone().map(|index| index as u32).fold(start, step),
            Self::Indices(bytes, Scalar::U8) => bytes.iter().map(|&index| index.into()).fold(start, step),
            Self::Indices(bytes, Scalar::U16) => {
                bytes.as_chunks().0.iter().map(|&raw| u16::from_ne_bytes(raw).into()).fold(start, step)
            }
            Self::Indices(bytes, _) => bytes.as_chunks().0.iter().map(|&raw| u32::from_ne_bytes(raw)).fold(start, step),
        }
    }

    /// From the lowest index to just past the highest. There must be one.
    #[inline(always)]
    pub(crate) fn span(&self) -> Range<usize> {
        if let Self::Range(range) = self {
            return range.clone();
        }
        let (low, high) = self.fold((u32::MAX, 0), |(low, high), index| (low.min(index), high.max(index)));
        low as usize..(high as usize).saturating_add(1)
    }

    /// Appends each index, less `base`.
    #[inline(always)]
    pub fn decode(&self, base: usize, out: &mut Vec<u32>) {
        let rebase = |index: u32| index.wrapping_sub(base as u32);
        match *self {
            Self::Range(ref range) => out.extend(range.clone().map(|index| rebase(index as u32))),
            Self::Indices(bytes, Scalar::U8) => out.extend(bytes.iter().map(|&index| rebase(index.into()))),
            Self::Indices(bytes, Scalar::U16) => {
                out.extend(bytes.as_chunks().0.iter().map(|&raw| rebase(u16::from_ne_bytes(raw).into())));
            }
            Self::Indices(bytes, _) => {
                out.extend(bytes.as_chunks().0.iter().map(|&raw| rebase(u32::from_ne_bytes(raw))))
            }
        }
    }
}
