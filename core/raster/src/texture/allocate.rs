//! Finds room for a texture's images as they are defined.

use std::iter::repeat_n;
use std::ops::Range;
use std::sync::Arc;

use super::rows::Layout;
use super::{Channels, DepthTile, Dimension, Image, ImageIndex, ImageShape, Texture};
use crate::{OutOfMemory, Rect};

const WORD: usize = size_of::<u64>();
/// Words after the last image, since a filter loads sixteen bytes wherever it reads.
const PADDING: usize = 2;
/// An image of up to this many texels is always stacked; see `encoding`.
const SMALL: u64 = 512 * 512;
/// A larger one is stacked up to this many, unless it is rewritten.
const LARGE: u64 = 1024 * 1024;
const LARGE_VOLUME: u64 = 256 * 256 * 256;

impl Texture {
    /// As [`Arc::make_mut`], but the copy may fail.
    pub fn make_mut(this: &mut Arc<Self>) -> Result<&mut Self, OutOfMemory> {
        if Arc::get_mut(this).is_none() {
            let mut words = Vec::new();
            words.try_reserve_exact(this.words.len())?;
            words.extend_from_slice(&this.words);
            *this =
                Arc::new(Self { words, images: this.images.clone(), depth_tiles: this.depth_tiles.clone(), ..**this });
        }
        Ok(Arc::make_mut(this))
    }

    /// Gives an image a new shape, and texels of zero. On failure the texture's images are unchanged.
    pub fn define(&mut self, index: ImageIndex, shape: ImageShape) -> Result<(), OutOfMemory> {
        let is_stacked = self.suits_stacks(index, shape);
        let mut others = self.images.iter().filter(|image| image.index != index && !image.bytes.is_empty());
        if others.any(|image| image.layout.is_stacked != is_stacked) {
            *self = self.copy_as(is_stacked)?;
        }
        self.place(index, Layout { shape, is_stacked })
    }

    /// Notes that some texels of the image `at` this place are about to be written.
    pub(super) fn note_write(&mut self, at: usize, texels: usize) {
        let Image { index, layout, written, .. } = self.images[at];
        if !self.is_rewritten && texels > 0 && written > 2 * layout.shape.texels() {
            self.is_rewritten = true;
            // Without the memory for a copy, stacks will do.
            if layout.is_stacked
                && !self.suits_stacks(index, layout.shape)
                && let Ok(plain) = self.copy_as(false)
            {
                *self = plain;
            }
        }
        self.images[at].written = written.saturating_add(texels as u64);
    }

    /// Lanes that read different levels need one encoding, and the smaller levels want stacks. Depths have no use for either.
    fn suits_stacks(&self, index: ImageIndex, shape: ImageShape) -> bool {
        let most = match self.dimension {
            _ if self.is_rewritten => SMALL,
            Dimension::Three => LARGE_VOLUME,
            _ => LARGE,
        };
        let is_depth = matches!(shape.channels, Channels::Depth(_));
        is_depth || shape.texels() <= most || self.images.iter().any(|image| image.index.level != index.level)
    }

    fn copy_as(&self, is_stacked: bool) -> Result<Self, OutOfMemory> {
        const ROWS_AT_ONCE: usize = 16;
        let mut copy = Self { is_rewritten: self.is_rewritten, ..Self::new(self.dimension) };
        for Image { index, layout, written, .. } in &self.images {
            copy.place(*index, Layout { is_stacked, ..*layout })?;
            if *written == 0 {
                continue;
            }
            let (whole, layers) = self.extent(layout.shape);
            let mut texels = vec![0; ROWS_AT_ONCE * whole.width as usize];
            for layer in layers {
                for y in whole.rows().step_by(ROWS_AT_ONCE) {
                    let part = whole.intersect(&Rect { y, height: ROWS_AT_ONCE as u32, ..whole });
                    self.read(*index, layer, part, &mut texels);
                    copy.write(*index, layer, part, &texels)?;
                }
            }
        }
        Ok(copy)
    }

    fn place(&mut self, index: ImageIndex, layout: Layout) -> Result<(), OutOfMemory> {
        let shape = layout.shape;
        let len = layout.layer_bytes().checked_mul(self.extent(shape).1.len()).ok_or(OutOfMemory)?;
        let tiles = if matches!(shape.channels, Channels::Depth(_)) { shape.tiles().iter().product() } else { 0 };
        let at = self.images.partition_point(|image| image.index < index);
        let start = self.images[..at].last().map_or(0, |last| last.bytes.end);
        let first_tile = self.images[..at].last().map_or(0, |last| last.tiles.end);
        let old = self.image(index).cloned();
        let old_len = old.as_ref().map_or(0, |old| old.bytes.len());
        let old_tiles = old.as_ref().map_or(0, |old| old.tiles.len());

        // A lane's index must reach every texel.
        let end = self.images.last().map_or(0, |last| last.bytes.end) - old_len + len;
        let others = self.images.iter().filter(|image| image.index != index).map(|image| image.layout);
        if others.chain([layout]).any(|layout| end.checked_div(layout.encoding().bytes()) > Some(i32::MAX as usize)) {
            return Err(OutOfMemory);
        }
        self.depth_tiles.try_reserve(tiles)?;
        self.replace_with_zeros(run(start / WORD, old_len / WORD), len / WORD)?;
        self.depth_tiles.splice(run(first_tile, old_tiles), repeat_n(DepthTile::Uniform(0), tiles));

        let image = Image { index, layout, bytes: run(start, len), tiles: run(first_tile, tiles), written: 0 };
        self.images.splice(run(at, old.iter().len()), [image]);
        for later in at + 1..self.images.len() {
            self.images[later].bytes = run(self.images[later - 1].bytes.end, self.images[later].bytes.len());
            self.images[later].tiles = run(self.images[later - 1].tiles.end, self.images[later].tiles.len());
        }
        Ok(())
    }

    /// Puts `len` zeros in place of the words in `old`.
    fn replace_with_zeros(&mut self, old: Range<usize>, len: usize) -> Result<(), OutOfMemory> {
        let after = old.end..self.words.len().saturating_sub(PADDING);
        let kept = old.start + after.len();
        if len >= kept {
            // Fresh zeros cost nothing until they are written, so it is the rest that moves.
            let mut words = bytemuck::allocation::try_zeroed_vec(kept + len + PADDING).map_err(|()| OutOfMemory)?;
            prefer_huge_pages(&words);
            words[..old.start].copy_from_slice(&self.words[..old.start]);
            words[old.start + len..][..after.len()].copy_from_slice(&self.words[after]);
            self.words = words;
        } else {
            self.words.try_reserve_exact(len.saturating_sub(old.len()))?;
            self.words.splice(old, repeat_n(0, len));
        }
        Ok(())
    }
}

fn run(start: usize, len: usize) -> Range<usize> {
    start..start + len
}

/// With small pages, first writing a large image is mostly page faults, and sampling it often misses the TLB.
#[cfg(target_os = "linux")]
#[allow(unsafe_code)]
fn prefer_huge_pages(words: &[u64]) {
    const PAGE: usize = 4 << 10;
    const WORTH_ASKING: usize = 4 << 20;
    if size_of_val(words) >= WORTH_ASKING {
        let before = words.as_ptr().addr() % PAGE;
        let first_page = words.as_ptr().wrapping_byte_sub(before).cast_mut().cast();
        // SAFETY: it is only advice, which changes no byte, and nothing is lost if it is refused.
        unsafe { libc::madvise(first_page, before + size_of_val(words), libc::MADV_HUGEPAGE) };
    }
}

#[cfg(not(target_os = "linux"))]
fn prefer_huge_pages(_: &[u64]) {}
