//! A journal: copies of what was drawn, each with its state, so that a caller can find out what became of them.
//!
//! The pipeline keeps no account of what it drops, since that would slow every frame. A caller who wants one gives
//! the renderer a journal for a frame, and afterwards draws the records again in surfaces of its own, with one stage
//! or another switched off.
//!
//! A journal is bounded. A draw that does not fit leaves a sample of its primitives, and after that only a count.

mod primitives;
mod settings;
mod sieve;

use std::sync::Arc;

pub(crate) use self::primitives::Draw;
pub use self::primitives::{Primitive, Primitives, Tally};
pub use self::settings::Settings;
pub use self::sieve::Sieve;
use crate::state::State;
use crate::{Clear, Framebuffer, Image, Pixels, Texture, WindowVertex};

/// So many bytes of an image take the room of a vertex.
const BYTES_A_VERTEX: usize = 64;
/// A record takes the room of so many vertices, besides its own.
const RECORD_SIZE: usize = 32;
/// The room for what may touch the focus.
const FOCUS_ROOM: usize = 1 << 21;
/// Clears have room of their own, since one that is missed would change the meaning of all the rest.
const MOST_CLEARS: usize = 1 << 10;
/// A texture that is edited while a journal holds it has to be copied. This bounds the bytes of those copies.
const MOST_COPIED_BYTES: usize = 16 << 20;

#[derive(Debug)]
pub struct Record {
    /// That of the call which made it.
    pub tag: usize,
    pub settings: Settings,
    pub content: Content,
}

#[derive(Debug)]
pub enum Content {
    Clear(Clear),
    Primitives(Primitives),
    Image(Box<KeptImage>),
}

/// An [`Image`] that owns its pixels.
#[derive(Debug)]
pub struct KeptImage {
    /// With no pixels, but their kind.
    outline: Image<'static>,
    words: Vec<u32>,
    bits: Vec<u8>,
    pub raster: WindowVertex,
}

impl KeptImage {
    fn new(image: &Image<'_>, raster: &WindowVertex) -> Self {
        let (pixels, words, bits) = match image.pixels {
            Pixels::Color(words) => (Pixels::Color(&[]), words, &[][..]),
            Pixels::Depth(words) => (Pixels::Depth(&[]), words, &[][..]),
            Pixels::Stencil(words) => (Pixels::Stencil(&[]), words, &[][..]),
            Pixels::Bitmap(bits) => (Pixels::Bitmap(&[]), &[][..], bits),
        };
        Self { outline: Image { pixels, ..*image }, words: words.to_vec(), bits: bits.to_vec(), raster: *raster }
    }

    pub fn image(&self) -> Image<'_> {
        let pixels = match self.outline.pixels {
            Pixels::Color(_) => Pixels::Color(&self.words),
            Pixels::Depth(_) => Pixels::Depth(&self.words),
            Pixels::Stencil(_) => Pixels::Stencil(&self.words),
            Pixels::Bitmap(_) => Pixels::Bitmap(&self.bits),
        };
        Image { pixels, ..self.outline }
    }
}

#[derive(Debug, Default)]
pub struct Journal {
    pub records: Vec<Record>,
    /// How many vertices came outside Begin and End.
    pub stray_vertices: usize,
    /// What was drawn after the journal was full, and has no record.
    pub missed: Tally,
    /// A pixel. Once there is no room for everything, all that may touch it is still kept, and nothing else.
    pub focus: Option<[i32; 2]>,
    /// Whether it has come to that.
    pub is_narrowed: bool,
    /// Whether any record has only a sample of its primitives.
    is_sampled: bool,
    /// The running call's, and how many primitives that has had.
    tag: usize,
    drawn: usize,
    /// In vertices.
    room: usize,
    clears: usize,
    copied_bytes: usize,
}

impl Journal {
    /// It keeps about `room` vertices, of 64 bytes or more each.
    pub fn new(room: usize) -> Self {
        Self { room, ..Self::default() }
    }

    /// Says that the records to come are those of a new call, which the caller knows by `tag`.
    pub fn start_call(&mut self, tag: usize) {
        self.tag = tag;
        self.drawn = 0;
    }

    pub fn is_full(&self) -> bool {
        self.room < RECORD_SIZE && (self.focus.is_none() || self.is_narrowed)
    }

    /// Whether it has all that was drawn, or if it is narrowed, all that may touch its focus.
    pub fn is_complete(&self) -> bool {
        !self.is_sampled && self.missed.total() == 0
    }

    /// The focus, if something of this size is to be kept only if it may touch that.
    fn narrow_for(&mut self, size: usize) -> Option<[i32; 2]> {
        let focus = self.focus?;
        if !self.is_narrowed && RECORD_SIZE + size > self.room / 2 {
            self.is_narrowed = true;
            self.room = FOCUS_ROOM;
        }
        self.is_narrowed.then_some(focus)
    }

    pub(crate) fn add_clear(&mut self, state: &State, framebuffer: &Framebuffer, clear: &Clear) {
        if self.clears < MOST_CLEARS {
            self.clears += 1;
            self.push(state, framebuffer, Content::Clear(*clear));
        }
    }

    pub(crate) fn add_image(
        &mut self,
        state: &State,
        framebuffer: &Framebuffer,
        image: &Image<'_>,
        raster: &WindowVertex,
    ) {
        let is_near = |pixel: [i32; 2]| {
            [image.width, image.height].into_iter().enumerate().all(|(axis, side)| {
                let ends = [image.origin[axis], image.origin[axis] + image.zoom[axis] * side as f32];
                (ends[0].min(ends[1]) - 1.0..=ends[0].max(ends[1])).contains(&(pixel[axis] as f32))
            })
        };
        let bytes = match image.pixels {
            Pixels::Color(words) | Pixels::Depth(words) | Pixels::Stencil(words) => size_of_val(words),
            Pixels::Bitmap(bits) => bits.len(),
        };
        if !self.narrow_for(bytes / BYTES_A_VERTEX).is_none_or(is_near) {
            return;
        }
        match self.room.checked_sub(RECORD_SIZE + bytes / BYTES_A_VERTEX) {
            Some(room) => {
                self.room = room;
                self.push(state, framebuffer, Content::Image(Box::new(KeptImage::new(image, raster))));
            }
            None => self.missed.images += 1,
        }
    }

    /// `draws` are the parts of one call.
    pub(crate) fn add_draws<'a>(
        &mut self,
        state: &State,
        framebuffer: &Framebuffer,
        draws: impl Iterator<Item = Draw<'a>> + Clone,
    ) {
        if self.is_full() {
            return draws.for_each(|draw| self.missed.add(draw.mode, draw.primitive_count()));
        }
        let focus = self.narrow_for(draws.clone().map(|draw| draw.size()).sum());
        let sieve = focus.map(|pixel| Sieve::new(&Settings::of(state, framebuffer), pixel));
        // Half is left for the draws to come.
        let mut primitives = Primitives::keep(state, draws, self.room / 2, sieve.as_ref());
        primitives.earlier = self.drawn;
        self.drawn += primitives.tally.total();
        self.is_sampled |= primitives.is_sampled;
        if sieve.is_none() || !primitives.list.is_empty() {
            self.room = self.room.saturating_sub(RECORD_SIZE + primitives.vertices.len());
            self.push(state, framebuffer, Content::Primitives(primitives));
        }
    }

    /// Comes before `texture` is edited or deleted. A journal that would keep too many old textures alive forgets its draws.
    pub(crate) fn release_texture(&mut self, texture: &Arc<Texture>) {
        let uses_it =
            |record: &Record| record.settings.shading.units.iter().any(|it| Arc::ptr_eq(&it.texture, texture));
        if self.records.iter().rev().any(uses_it) {
            self.copied_bytes += texture.bytes();
            if self.copied_bytes > MOST_COPIED_BYTES {
                self.records.clear();
                self.is_sampled = true;
                self.is_narrowed = self.focus.is_some();
                self.room = 0;
            }
        }
    }

    fn push(&mut self, state: &State, framebuffer: &Framebuffer, content: Content) {
        self.records.push(Record { tag: self.tag, settings: Settings::of(state, framebuffer), content });
    }
}
