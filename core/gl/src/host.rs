//! What the host of a script needs to go on after an error, a reload or a resize. No script can call these.

use glbegin_raster::{Image, Merge, Pixels, Rect, Shading};

use crate::Context;
use crate::constants::*;
use crate::pixel::position::RasterPosition;
use crate::state::State;
use crate::texture::units::SavedTextures;

/// All that `PushAttrib` can save.
pub struct Checkpoint {
    attributes: (State, Option<Box<SavedTextures>>),
    size: (u32, u32),
}

impl Context {
    /// After a script has failed part-way: ends an open primitive, and drops an unfinished list.
    pub fn recover(&mut self) {
        self.lists.abandon();
        self.end_primitive().ok();
        self.switch_render_mode(GL_RENDER).ok();
        self.renderer.take_fault();
    }

    /// Returns to the initial state. The pixels, the display lists and the textures that have names stay.
    pub fn reset(&mut self) {
        self.recover();
        self.errors = Default::default();
        self.state = State::new(self.bounds(), self.is_double_buffered());
        self.matrices = Default::default();
        self.attribute_stack = Default::default();
        self.reset_client_state();
        self.textures.reset();
        self.explainer = Default::default();
        self.maps = Default::default();
        self.capture = Default::default();
    }

    pub fn checkpoint(&mut self) -> Checkpoint {
        self.state.settle_materials();
        Checkpoint { attributes: (self.state.clone(), Some(self.textures.save())), size: self.size() }
    }

    /// Returns to `checkpoint`, with identity matrices and empty stacks. If the size has changed since,
    /// the viewport is the whole framebuffer.
    pub fn roll_back(&mut self, checkpoint: &Checkpoint) {
        self.recover();
        self.errors = Default::default();
        self.matrices = Default::default();
        self.client_stack = Default::default();
        self.attribute_stack = Default::default();
        self.copy_attributes(checkpoint, GL_ALL_ATTRIB_BITS);
        if self.size() != checkpoint.size {
            self.fit_viewport();
        }
    }

    /// Takes the groups of state that `mask` names, as `PushAttrib` does, from a checkpoint of any context.
    pub fn copy_attributes(&mut self, checkpoint: &Checkpoint, mask: u32) {
        if self.attribute_stack.push(mask, checkpoint.attributes.clone()).is_ok() {
            self.pop_attrib();
        }
    }

    /// The names of the display lists that exist.
    pub fn list_names(&self) -> Vec<u32> {
        self.shared.lists.all()
    }

    /// The reverse of [`Self::read_frame`], whatever the state. An open primitive ends.
    ///
    /// # Panics
    /// If `rgba` is not four bytes for each pixel.
    pub fn write_frame(&mut self, rgba: &[u8]) {
        let Rect { width, height, .. } = self.bounds();
        assert_eq!(rgba.len(), 4 * self.bounds().area(), "the slice must be the size of the framebuffer");
        self.end_primitive().ok();
        self.update_renderer();
        self.renderer.set_merge(&Merge::default());
        self.renderer.set_shading(Shading::default());
        self.state.fragment.touch();
        self.state.fog.touch();

        const BAND: usize = 64;
        let row_bytes = 4 * width as usize;
        let mut colors = Vec::new();
        for (index, band) in rgba.rchunks(BAND * row_bytes).enumerate() {
            colors.clear();
            for row in band.rchunks(row_bytes) {
                colors.extend(row.as_chunks().0.iter().map(|&pixel| u32::from_le_bytes(pixel)));
            }
            let bottom = (index * BAND) as u32;
            let (origin, height) = ([0.0, bottom as f32], (height - bottom).min(BAND as u32));
            let image = Image { width, height, origin, zoom: [1.0; 2], pixels: Pixels::Color(&colors) };
            self.renderer.draw_image(&image, &RasterPosition::default().vertex);
        }
    }
}
