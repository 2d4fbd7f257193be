//! Rectangles of pixels, zoomed and cut to the framebuffer's grid of blocks as they are copied.

use std::ops::Range;

use crate::grid::BLOCK;
use crate::{OutOfMemory, Rect, WindowVertex};

/// A rectangle of pixels to draw at the raster position.
#[derive(Clone, Copy, Debug)]
pub struct Image<'a> {
    pub width: u32,
    pub height: u32,
    /// The window position of the first pixel's bottom left corner.
    pub origin: [f32; 2],
    /// Bitmaps are not zoomed.
    pub zoom: [f32; 2],
    pub pixels: Pixels<'a>,
}

impl Image<'_> {
    /// With no zoom: the pixels of `bounds` that it covers, and the column and row that land on the first of them.
    pub(crate) fn unzoomed_place(&self, bounds: Rect) -> Option<(Rect, [usize; 2])> {
        let x = Axis::new(self.origin[0], 1.0, self.width, bounds.x, bounds.width);
        let y = Axis::new(self.origin[1], 1.0, self.height, bounds.y, bounds.height);
        let [width, height] = [&x, &y].map(|axis| axis.covered.len().min(axis.len));
        let rect =
            Rect { x: x.covered.start as i32, y: y.covered.start as i32, width: width as u32, height: height as u32 };
        let first = |axis: &Axis, len: usize| axis.source(axis.covered.start).min(axis.len - len);
        (!rect.is_empty()).then(|| (rect, [first(&x, width), first(&y, height)]))
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Pixels<'a> {
    Color(&'a [u32]),
    /// In the format of the depth surface.
    Depth(&'a [u32]),
    /// Written under the scissor and the stencil mask alone (§4.3.1).
    Stencil(&'a [u32]),
    /// One bit a pixel, the leftmost in the highest bit. Each row starts on a byte.
    Bitmap(&'a [u8]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PixelKind {
    Color,
    Depth,
    Stencil,
    Bitmap,
}

/// An image as it lands in the framebuffer.
#[derive(Debug)]
pub(crate) struct PixelRect {
    pub(crate) kind: PixelKind,
    pub(crate) rect: Rect,
    pub(crate) raster: WindowVertex,
    /// The columns and rows of the blocks that `rect` touches.
    blocks: [Range<usize>; 2],
    /// The pixels of those blocks, row by row; for a bitmap, one coverage mask a block.
    data: Vec<u32>,
}

impl PixelRect {
    /// `None` if nothing of the image lies within `bounds`.
    pub(crate) fn new(image: &Image<'_>, raster: &WindowVertex, bounds: Rect) -> Result<Option<Self>, OutOfMemory> {
        let zoom = if let Pixels::Bitmap(_) = image.pixels { [1.0; 2] } else { image.zoom };
        let x = Axis::new(image.origin[0], zoom[0], image.width, bounds.x, bounds.width);
        let y = Axis::new(image.origin[1], zoom[1], image.height, bounds.y, bounds.height);
        if x.covered.is_empty() || y.covered.is_empty() {
            return Ok(None);
        }
        let width = x.covered.len() as u32;
        let height = y.covered.len() as u32;
        let rect = Rect { x: x.covered.start as i32, y: y.covered.start as i32, width, height };
        let (kind, data) = match image.pixels {
            Pixels::Color(pixels) => (PixelKind::Color, resample(pixels, &x, &y)?),
            Pixels::Depth(pixels) => (PixelKind::Depth, resample(pixels, &x, &y)?),
            Pixels::Stencil(pixels) => (PixelKind::Stencil, resample(pixels, &x, &y)?),
            Pixels::Bitmap(bits) => (PixelKind::Bitmap, block_masks(bits, &x, &y)?),
        };
        Ok(Some(Self { kind, rect, raster: *raster, blocks: [x.blocks(), y.blocks()], data }))
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of_val(self.data.as_slice())
    }

    /// The coverage of a bitmap's block, which is counted from the framebuffer's corner.
    #[inline(always)]
    pub(crate) fn mask(&self, column: usize, row: usize) -> u16 {
        let [columns, rows] = &self.blocks;
        self.data[(row - rows.start) * columns.len() + column - columns.start] as u16
    }

    /// The pixels of any other kind's block.
    #[inline(always)]
    pub(crate) fn block(&self, column: usize, row: usize) -> [u32; BLOCK * BLOCK] {
        let [columns, rows] = &self.blocks;
        let quads = self.data.as_chunks::<BLOCK>().0;
        let first = (row - rows.start) * BLOCK * columns.len() + column - columns.start;
        bytemuck::cast::<[_; BLOCK], _>(std::array::from_fn(|line| quads[first + line * columns.len()]))
    }
}

/// How an image's columns, or its rows, map to the framebuffer's (§3.6.4).
struct Axis {
    origin: f64,
    zoom: f64,
    len: usize,
    /// The framebuffer pixels whose centres the image covers.
    covered: Range<usize>,
}

impl Axis {
    fn new(origin: f32, zoom: f32, len: u32, first: i32, count: u32) -> Self {
        let origin = f64::from(origin);
        let zoom = f64::from(zoom);
        let far = origin + zoom * f64::from(len);
        let pixel =
            |edge: f64| libm::ceil(edge - 0.5).clamp(first.into(), f64::from(first) + f64::from(count)) as usize;
        let covered = if far.is_finite() { pixel(origin.min(far))..pixel(origin.max(far)) } else { 0..0 };
        Self { origin, zoom, len: len as usize, covered }
    }

    fn source(&self, pixel: usize) -> usize {
        let position = (pixel as f64 + 0.5 - self.origin) / self.zoom;
        // A centre on a boundary goes to the image pixel on its right, or above it.
        let source = if self.zoom > 0.0 { position } else { libm::ceil(position) - 1.0 };
        (source as usize).min(self.len - 1)
    }

    fn blocks(&self) -> Range<usize> {
        self.covered.start / BLOCK..self.covered.end.div_ceil(BLOCK)
    }
}

fn resample(pixels: &[u32], x: &Axis, y: &Axis) -> Result<Vec<u32>, OutOfMemory> {
    let pitch = x.blocks().len() * BLOCK;
    let mut data = Vec::new();
    data.try_reserve_exact(pitch * y.blocks().len() * BLOCK)?;
    let columns: Vec<_> = if x.zoom == 1.0 { Vec::new() } else { x.covered.clone().map(|at| x.source(at)).collect() };
    let first = x.source(x.covered.start).min(x.len.saturating_sub(x.covered.len()));
    for (line, row) in (y.covered.start % BLOCK..).zip(y.covered.clone()) {
        let source = &pixels[y.source(row) * x.len..][..x.len];
        data.resize(line * pitch + x.covered.start % BLOCK, 0);
        if columns.is_empty() {
            data.extend_from_slice(&source[first..][..x.covered.len().min(x.len)]);
        } else {
            data.extend(columns.iter().map(|&column| source[column]));
        }
    }
    data.resize(pitch * y.blocks().len() * BLOCK, 0);
    Ok(data)
}

fn block_masks(bits: &[u8], x: &Axis, y: &Axis) -> Result<Vec<u32>, OutOfMemory> {
    let columns = x.blocks().len();
    let row_bytes = x.len.div_ceil(8);
    let mut masks = Vec::new();
    masks.try_reserve_exact(columns * y.blocks().len())?;
    masks.resize(columns * y.blocks().len(), 0);
    // The bit that lands on the first block's left edge. Those outside the image are masked later.
    let first_bit = x.source(x.covered.start) as isize - (x.covered.start % BLOCK) as isize;
    let rows = bits.chunks_exact(row_bytes).skip(y.source(y.covered.start)).take(y.covered.len());
    for (line, source) in (y.covered.start % BLOCK..).zip(rows) {
        let byte = |at: isize| source.get(at as usize).map_or(0, |byte| u32::from(byte.reverse_bits()));
        for (column, mask) in masks[line / BLOCK * columns..][..columns].iter_mut().enumerate() {
            let bit = first_bit + (column * BLOCK) as isize;
            let window = byte(bit >> 3) | byte((bit >> 3) + 1) << 8;
            *mask |= (window >> (bit & 7) & 0xF) << (line % BLOCK * BLOCK);
        }
    }
    Ok(masks)
}
