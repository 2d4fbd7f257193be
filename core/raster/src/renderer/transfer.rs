//! Moves pixels out of, into and between surfaces, around the pipeline.
//!
//! Each move of a surface first finishes what is queued. It rides on the last pass over the tiles, so a tile is moved by
//! the thread that drew it, while it is still in that thread's cache.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};

use super::Renderer;
use crate::grid::TILE;
use crate::schedule::SMALL_TASK;
use crate::state::{State, Varying};
use crate::tile::{Read, RowOrder, SurfaceCopy, TileTask, ToTexture, Write};
use crate::{
    Channels, Filter, Image, ImageIndex, ImageShape, Merge, OutOfMemory, Pixels, Rect, Surface, SurfaceFormat,
    TexelRows, Texture,
};

/// A copy between two surfaces of one kind, which may stretch and flip. Depths are of one format.
#[derive(Clone, Copy, Debug)]
pub struct Blit<'a> {
    pub source: &'a Surface,
    /// Two opposite corners, `[x, y]`, which land on those of `to`.
    pub from: [[i32; 2]; 2],
    pub destination: &'a Surface,
    pub to: [[i32; 2]; 2],
    /// Only colours may be filtered.
    pub filter: Filter,
    pub scissor: Option<Rect>,
}

impl Renderer {
    /// Copies `rect`, which lies within the surface, to `out`: four bytes a pixel, little-endian, so R, G, B, A
    /// for a colour. Samples are resolved.
    pub fn read(&mut self, surface: &Surface, rect: Rect, order: RowOrder, out: &mut [u8]) {
        if rect.is_empty() {
            return self.finish();
        }
        self.finish_with(Some(&Read::new(surface, rect, order, out)));
    }

    /// As [`Self::read`], for a caller that converts the pixels. `visit` gets those of one row of tiles at a time,
    /// bottom row first, on any thread and in any order.
    ///
    /// This one takes a pass of its own. Converting tile by tile writes short, far-apart rows, which was slower.
    pub fn read_bands(
        &mut self,
        surface: &Surface,
        rect: Rect,
        visit: impl Fn(Rect, &mut [u32]) + Sync,
    ) -> Result<(), OutOfMemory> {
        self.finish();
        let simd = self.scheduler.simd();
        let [_, rows] = rect.tiles();
        let read_band = |row: usize| {
            let band = rect.intersect(&Rect { y: (row * TILE) as i32, height: TILE as u32, ..rect });
            let mut pixels: Vec<u32> = bytemuck::allocation::try_zeroed_vec(band.area()).map_err(|()| OutOfMemory)?;
            let read = Read::new(surface, band, RowOrder::BottomFirst, bytemuck::cast_slice_mut(&mut pixels));
            band.tile_indices().try_for_each(|tile| read.run(simd, tile))?;
            pixels.iter_mut().for_each(|pixel| *pixel = u32::from_le(*pixel));
            visit(band, &mut pixels);
            Ok(())
        };
        if rect.area() <= SMALL_TASK {
            return rows.into_iter().try_for_each(read_band);
        }
        let has_failed = AtomicBool::new(false);
        self.scheduler.for_each(rows.len(), |step| {
            has_failed.fetch_or(read_band(rows.start + step).is_err(), Ordering::Relaxed);
        });
        if has_failed.into_inner() { Err(OutOfMemory) } else { Ok(()) }
    }

    /// Sets every sample of `rect`, which lies within the surface. `row` fills in the pixels from an x and a y on.
    pub fn write(&mut self, surface: &Surface, rect: Rect, row: impl Fn([i32; 2], &mut [u32]) + Sync) {
        if !rect.is_empty() {
            self.finish_with(Some(&Write { surface, rect, row: &row }));
        }
    }

    /// Copies `rect`, as far as both have it, to the same place in another surface. Samples are resolved, or
    /// repeated, where their numbers differ.
    pub fn copy(&mut self, source: &Surface, destination: &Surface, rect: Rect) {
        let rect = rect.intersect(&source.rect()).intersect(&destination.rect());
        if !rect.is_empty() && source != destination {
            self.finish_with(Some(&SurfaceCopy { source, destination, rect }));
        }
    }

    /// Makes `surface` stand for a layer of a texture's image, which has its size, by giving it the texels.
    ///
    /// This and the next do not poll the interrupt check, so the caller may hold a lock, but should have finished.
    pub fn load_surface(&mut self, surface: &Surface, texture: &Texture, image: ImageIndex, layer: i32) {
        let is_blank = texture.is_blank(image);
        self.uninterrupted(|renderer| match is_blank {
            true => renderer.finish(),
            false => renderer.write(surface, surface.rect(), |[x, y], texels| {
                texture.read(image, layer, Rect { x, y, width: texels.len() as u32, height: 1 }, texels);
                // A stencil value is held as a luminance, which comes with an alpha.
                if surface.format() == SurfaceFormat::Stencil {
                    texels.iter_mut().for_each(|texel| *texel &= 0xFF);
                }
            }),
        });
        for tile in surface.rect().tile_indices() {
            let mut plane = surface.lock(tile);
            if is_blank {
                plane.fill(0);
            }
            plane.mark_in_texture();
        }
    }

    /// Gives the texture what has been drawn in `surface` since the last call, or since [`Self::load_surface`].
    pub fn store_surface(&mut self, surface: &Surface, texture: &mut Texture, image: ImageIndex, layer: i32) {
        if let Some(shape @ ImageShape { channels: Channels::Depth(_), .. }) = texture.shape(image) {
            return self.store_depths(surface, texture, image, shape.has_border);
        }
        let bands = texture.bands(image, layer).into_iter().map(Mutex::new).collect();
        self.uninterrupted(|renderer| renderer.finish_with(Some(&ToTexture { surface, bands })));
        texture.join_bands(image, layer);
    }

    /// As [`Texture::write`], on every thread, for an image that [`Texture::takes_upload`]. It polls no interrupt check.
    pub fn upload(&mut self, texture: &mut Texture, image: ImageIndex, layer: i32, rect: Rect, source: &dyn TexelRows) {
        let [_, rows] = rect.tiles();
        let bands: Vec<_> = texture.bands(image, layer).drain(rows).map(Mutex::new).collect();
        let upload = |band: usize| bands[band].lock().unwrap_or_else(PoisonError::into_inner).upload(rect, source);
        self.uninterrupted(|renderer| renderer.scheduler.for_each(bands.len(), upload));
        texture.join_bands(image, layer);
    }

    /// Writes an image of colours straight to its surface, if nothing is queued and no state would change its pixels.
    /// Copies between parts of the framebuffer come so, each after the finish that reading the last one needed.
    pub(super) fn write_image(&mut self, image: &Image<'_>, bounds: Rect) -> bool {
        let State { merge, shading, layout, .. } = &self.state;
        let Pixels::Color(pixels) = image.pixels else { return false };
        let Merge { scissor, depth_mask, stencil_mask, targets, .. } = *merge;
        let is_plain = *merge == Merge { scissor, depth_mask, stencil_mask, targets, ..Merge::default() }
            && shading.units.is_empty()
            && shading.fog.is_none()
            && !layout.has(Varying::SECONDARY_COLORS[0]);
        let is_idle = self.batch.state.is_none() && !self.scheduler.has_queued();
        if !(is_plain && is_idle && image.zoom == [1.0; 2] && targets[0] != targets[1]) {
            return false;
        }
        let Some(surface) = self.scheduler.framebuffer().colors[usize::from(targets[1])].clone() else { return false };
        if !matches!(surface.format(), SurfaceFormat::Color(Channels::Rgba)) {
            return false;
        }
        if let Some((rect, [column, row])) = image.unzoomed_place(bounds) {
            self.write(&surface, rect, |[x, y], out| {
                let start = (row + (y - rect.y) as usize) * image.width as usize + column + (x - rect.x) as usize;
                out.copy_from_slice(&pixels[start..][..out.len()]);
            });
        }
        true
    }

    fn uninterrupted(&mut self, work: impl FnOnce(&mut Self)) {
        let check = self.scheduler.replace_interrupt_check(|| false);
        work(self);
        self.scheduler.replace_interrupt_check(check);
    }

    /// A depth texture takes the tiles themselves, unless a border puts its own out of line with them.
    fn store_depths(&mut self, surface: &Surface, texture: &mut Texture, image: ImageIndex, has_border: bool) {
        self.finish();
        let mut depths = [0; TILE * TILE];
        for (number, tile) in surface.rect().tile_indices().enumerate() {
            let mut plane = surface.lock(tile);
            if !plane.mark_in_texture() {
                continue;
            }
            if !has_border {
                plane.share(&mut texture.depth_tiles_mut(image)[number]);
                continue;
            }
            drop(plane);
            let part = tile.rect().intersect(&surface.rect());
            self.read(surface, part, RowOrder::BottomFirst, bytemuck::cast_slice_mut(&mut depths));
            texture.write(image, 0, part, &depths).unwrap_or_else(|error| self.scheduler.report(error));
        }
    }

    /// Pixels whose source lies outside its surface are left as they were.
    pub fn blit(&mut self, blit: &Blit<'_>) -> Result<(), OutOfMemory> {
        let whole = blit.destination.rect();
        let bounds = blit.scissor.map_or(whole, |scissor| scissor.intersect(&whole));
        let columns = Axis::new(blit, 0, bounds.x, bounds.width, blit.source.rect().width);
        let rows = Axis::new(blit, 1, bounds.y, bounds.height, blit.source.rect().height);
        let to = Rect { x: columns.first, y: rows.first, width: columns.len(), height: rows.len() };
        if to.is_empty() || blit.from == blit.to {
            self.copy(blit.source, blit.destination, to);
            return Ok(());
        }
        let from = Rect { x: columns.low, y: rows.low, width: columns.source_len, height: rows.source_len };
        let mut pixels: Vec<u32> = bytemuck::allocation::try_zeroed_vec(from.area()).map_err(|()| OutOfMemory)?;
        self.read(blit.source, from, RowOrder::BottomFirst, bytemuck::cast_slice_mut(&mut pixels));
        self.write(blit.destination, to, |[x, y], out| {
            let up = rows.taps[(y - to.y) as usize];
            let lines = up.pixels.map(|row| &pixels[row * from.width as usize..][..from.width as usize]);
            for (out, across) in out.iter_mut().zip(&columns.taps[(x - to.x) as usize..]) {
                let along = |line: &[u32]| across.mix(across.pixels.map(|column| u32::from_le(line[column])));
                *out = if up.weight == 0 { along(lines[0]) } else { up.mix(lines.map(along)) };
            }
        });
        Ok(())
    }
}

/// Where a blit's columns, or its rows, come from.
#[derive(Default)]
struct Axis {
    /// The first that is written.
    first: i32,
    taps: Vec<Tap>,
    /// The first that is read, and how many are.
    low: i32,
    source_len: u32,
}

#[derive(Clone, Copy)]
struct Tap {
    /// Counted from the first that is read.
    pixels: [usize; 2],
    /// The share of the second, in 256ths.
    weight: u32,
}

impl Axis {
    fn new(blit: &Blit<'_>, axis: usize, start: i32, len: u32, source_side: u32) -> Self {
        let from = blit.from.map(|corner| f64::from(corner[axis]));
        let to = blit.to.map(|corner| f64::from(corner[axis]));
        let last = f64::from(source_side) - 1.0;
        let mut result = Self::default();
        for pixel in start..start + len as i32 {
            let centre = f64::from(pixel) + 0.5;
            let position = from[0] + (centre - to[0]) * (from[1] - from[0]) / (to[1] - to[0]);
            let is_inside = (centre > to[0]) != (centre > to[1]) && (0.0..last + 1.0).contains(&position);
            if !is_inside || from[0] == from[1] {
                continue;
            }
            let at = if blit.filter == Filter::Linear { (position - 0.5).clamp(0.0, last) } else { position.floor() };
            let weight = (at.fract() * 256.0 + 0.5) as u32;
            result.first = pixel - result.taps.len() as i32;
            result.taps.push(Tap { pixels: [at as usize, at.ceil() as usize], weight });
        }
        let low = result.taps.iter().map(|tap| tap.pixels[0]).min().unwrap_or(0);
        let high = result.taps.iter().map(|tap| tap.pixels[1]).max().unwrap_or(0);
        for tap in &mut result.taps {
            tap.pixels = tap.pixels.map(|pixel| pixel - low);
        }
        Self { low: low as i32, source_len: (high + 1 - low) as u32, ..result }
    }

    fn len(&self) -> u32 {
        self.taps.len() as u32
    }
}

impl Tap {
    /// Works on two channels in each half of a word. With no weight it gives the first value exactly.
    #[inline(always)]
    fn mix(&self, [first, second]: [u32; 2]) -> u32 {
        const BYTES: u32 = 0x00FF_00FF;
        let half = |shift: u32| {
            (first >> shift & BYTES) * (256 - self.weight) + (second >> shift & BYTES) * self.weight + 0x0080_0080
        };
        half(0) >> 8 & BYTES | half(8) & !BYTES
    }
}
