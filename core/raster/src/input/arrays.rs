//! Vertex arrays and indices, borrowed from the caller.

use std::ops::Range;

use super::{Mode, Vertex};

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

    fn get_normalized(&self, index: usize) -> [f32; 4] {
        let element = self.get(index);
        let Some((factor, offset)) = self.scalar.normalization() else { return element };
        std::array::from_fn(|at| if at < self.size { element[at] * factor + offset } else { element[at] })
    }
}

/// The enabled vertex arrays. Integer colours and normals are normalised (table 2.6).
#[derive(Clone, Copy, Debug, Default)]
pub struct Arrays<'a> {
    pub position: Option<Array<'a>>,
    pub color: Option<Array<'a>>,
    pub normal: Option<Array<'a>>,
    pub edge_flag: Option<Array<'a>>,
    pub tex_coord: Option<Array<'a>>,
}

impl<'a> Arrays<'a> {
    /// Element `index`, with what the arrays lack taken from `current`; `None` past an array's end.
    pub fn element(&self, index: usize, current: &Vertex) -> Option<Vertex> {
        self.has(index).then(|| self.vertex(index, current))
    }

    /// Whether every array has element `index`.
    pub(crate) fn has(&self, index: usize) -> bool {
        let fits =
            |array: &Array<'_>| index.saturating_mul(array.stride).saturating_add(array.width()) <= array.bytes.len();
        self.each().iter().flatten().all(fits)
    }

    pub(crate) fn vertex(&self, index: usize, current: &Vertex) -> Vertex {
        let [x, y, z] = current.normal;
        let [x, y, z, _] = self.normal.map_or([x, y, z, 0.0], |array| array.get_normalized(index));
        Vertex {
            position: self.position.map_or(current.position, |array| array.get(index)),
            color: self.color.map_or(current.color, |array| array.get_normalized(index)),
            normal: [x, y, z],
            edge_flag: self.edge_flag.map_or(current.edge_flag, |array| f32::from(array.get(index)[0] != 0.0)),
            tex_coord: self.tex_coord.map_or(current.tex_coord, |array| array.get(index)),
        }
    }

    /// Whole vertices, seen as arrays.
    pub(crate) fn of(vertices: &'a [Vertex]) -> Self {
        let bytes: &[u8] = bytemuck::cast_slice(vertices);
        let field = |offset: usize, size| {
            Some(Array { bytes: bytes.get(offset..)?, stride: size_of::<Vertex>(), size, scalar: Scalar::F32 })
        };
        Self {
            position: field(std::mem::offset_of!(Vertex, position), 4),
            color: field(std::mem::offset_of!(Vertex, color), 4),
            normal: field(std::mem::offset_of!(Vertex, normal), 3),
            edge_flag: field(std::mem::offset_of!(Vertex, edge_flag), 1),
            tex_coord: field(std::mem::offset_of!(Vertex, tex_coord), 4),
        }
    }

    pub(crate) fn each(&self) -> [Option<Array<'a>>; 5] {
        [self.position, self.color, self.normal, self.edge_flag, self.tex_coord]
    }

    pub(crate) fn from_each([position, color, normal, edge_flag, tex_coord]: [Option<Array<'a>>; 5]) -> Self {
        Self { position, color, normal, edge_flag, tex_coord }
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

/// A draw named an element past the end of an array, so nothing was drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutOfRange {
    pub highest: usize,
}
