//! What a host does with a context's drawable: choose it, resize it, and show its picture. No script can call these.

use glbegin_raster::{ConfigError, Framebuffer, MAX_DEPTH, Rect, RowOrder};

use super::drawable::{Drawable, Visual};
use crate::Context;

impl Context {
    /// Makes these the drawables that framebuffer 0 draws in and reads from. What is queued for the old ones is
    /// finished. The first that a context draws in gives it its viewport and scissor box.
    ///
    /// Call it again after [`Drawable::resize`].
    pub fn set_drawables(&mut self, draw: Option<Drawable>, read: Option<Drawable>) {
        self.end_primitive().ok();
        self.renderer.set_framebuffer(&Default::default());
        let is_first = draw.is_some() && !std::mem::replace(&mut self.framebuffers.has_had_drawable, true);
        self.framebuffers.set_drawables([draw, read]);
        if is_first {
            self.fit_viewport();
            self.state.fragment.scissor = self.bounds();
        }
    }

    /// The one that it draws in.
    pub fn drawable(&self) -> Option<&Drawable> {
        self.framebuffers.drawables[0].as_ref()
    }

    /// Its drawable's, or else the one that it was made for.
    pub fn visual(&self) -> Visual {
        self.drawable().map_or(self.framebuffers.own_visual, Drawable::visual)
    }

    /// Gives it a new drawable of the same size, and returns to the initial choice of buffers.
    pub fn set_visual(&mut self, visual: Visual) -> Result<(), ConfigError> {
        let (width, height) = self.size();
        let drawable = Drawable::new(width, height, visual)?;
        self.set_drawables(Some(drawable.clone()), Some(drawable));
        self.state.buffers.choose_initial(visual.double_buffered);
        Ok(())
    }

    /// Of its drawable.
    pub fn size(&self) -> (u32, u32) {
        let Rect { width, height, .. } = self.bounds();
        (width, height)
    }

    pub fn samples(&self) -> u32 {
        self.visual().samples
    }

    /// Resizes its drawable, and keeps all state, the viewport included. An open primitive ends.
    pub fn resize(&mut self, width: u32, height: u32) -> Result<(), ConfigError> {
        self.end_primitive().ok();
        let [draw, read] = self.framebuffers.drawables.clone();
        if let Some(drawable) = draw.as_ref().filter(|_| (width, height) != self.size()) {
            self.renderer.finish();
            drawable.resize(width, height)?;
            self.set_drawables(draw, read);
        }
        Ok(())
    }

    /// Sets the viewport to the whole drawable, even while a list is open.
    pub fn fit_viewport(&mut self) {
        self.state.view.viewport = self.script_bounds();
    }

    /// Shows the back buffer, which keeps its pixels. With one buffer it does nothing.
    pub fn swap_buffers(&mut self) {
        if let Some(drawable) = &self.framebuffers.drawables[0] {
            drawable.swap_with(&mut self.renderer);
            self.framebuffers.has_changed_front |= drawable.visual().double_buffered;
        }
        self.note_swap();
    }

    /// Whether the front buffer has been drawn in, or swapped, since the last call.
    pub fn take_front_changed(&mut self) -> bool {
        std::mem::take(&mut self.framebuffers.has_changed_front)
    }

    /// Whether no framebuffer object is bound for drawing.
    pub fn is_drawing_to_window(&self) -> bool {
        self.framebuffers.bound[0] == 0
    }

    /// Copies what a window would show to `out`: R, G, B and A bytes, top row first.
    ///
    /// # Panics
    /// If `out` is not four bytes for each pixel.
    pub fn read_frame(&mut self, out: &mut [u8]) {
        self.read_frame_in(RowOrder::TopFirst, out);
    }

    /// As [`Self::read_frame`], in either order.
    pub fn read_frame_in(&mut self, order: RowOrder, out: &mut [u8]) {
        if let Some(drawable) = &self.framebuffers.drawables[0] {
            drawable.read_with(&mut self.renderer, order, out);
        }
        self.note_finish();
        self.conclude("Finish", Ok(()));
    }

    /// The reverse of [`Self::read_frame`], whatever the state, for a drawable of colours.
    ///
    /// # Panics
    /// If `rgba` is not four bytes for each pixel.
    pub fn write_frame(&mut self, rgba: &[u8]) {
        let bounds = self.bounds();
        assert_eq!(rgba.len(), 4 * bounds.area(), "the slice must be the size of the framebuffer");
        let Some(front) = self.framebuffers.windows[0].colors[0].clone() else { return };
        self.renderer.write(&front, bounds, |[x, y], row| {
            let first = (bounds.height as usize - 1 - y as usize) * bounds.width as usize + x as usize;
            row.iter_mut().zip(&rgba.as_chunks().0[first..]).for_each(|(to, &from)| *to = u32::from_le_bytes(from));
        });
    }

    /// Copies the drawable's depths, from 0 to 1, to `out`, top row first. With no depth buffer they are 1.
    ///
    /// # Panics
    /// If `out` is not one for each pixel.
    pub fn read_depths(&mut self, out: &mut [f32]) {
        assert_eq!(out.len(), self.bounds().area(), "the slice must be the size of the framebuffer");
        let Some(surface) = &self.framebuffers.windows[0].depth else { return out.fill(1.0) };
        self.renderer.read(surface, surface.rect(), RowOrder::TopFirst, bytemuck::cast_slice_mut(out));
        self.conclude("Finish", Ok(()));
        self.note_read(false);
        for depth in out {
            *depth = u32::from_le(depth.to_bits()) as f32 / MAX_DEPTH as f32;
        }
    }

    /// Those of its drawable.
    pub(crate) fn window_surfaces(&self) -> &Framebuffer {
        &self.framebuffers.windows[0]
    }

    /// All of its drawable.
    pub(crate) fn bounds(&self) -> Rect {
        self.framebuffers.windows[0].rect()
    }
}
