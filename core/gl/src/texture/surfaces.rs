//! A texture's images as surfaces, for a framebuffer object to draw in.
//!
//! Drawing wants pixels in tiles, and filtering wants them in rows. So an image that is attached has both, and
//! each is brought up to date from the other only when it is about to be used. Only the tiles that have changed
//! are copied, by every thread, and never through the script's memory.

use glbegin_raster::{ImageIndex, Surface, SurfaceFormat, Texture};

use super::object::{ImageSurface, Newest, SharedTexture};
use crate::pixel::Plane;
use crate::{Context, Result};

impl Context {
    /// The surface of one layer of an image, with its texels. `None` if there is no such layer.
    pub(crate) fn texture_surface(
        &mut self,
        texture: &SharedTexture,
        index: ImageIndex,
        layer: u32,
        is_stencil: bool,
        is_drawn_in: bool,
    ) -> Result<Option<Surface>> {
        let plane = if is_stencil { Plane::Stencil } else { Plane::Color };
        let is_it = |own: &ImageSurface| own.index == index && own.layer == layer && own.plane == plane;
        if !texture.lock().surfaces.iter().any(|own| is_it(own) && own.newest != Newest::Texels) {
            // The wait polls the interrupt check, so it must not hold the lock.
            self.renderer.finish();
        }
        let mut object = texture.lock();
        let images = object.images(plane).clone();
        let Some(shape) = images.shape(index).filter(|shape| !shape.is_empty() && layer < shape.depth) else {
            return Ok(None);
        };
        let format = if is_stencil { SurfaceFormat::Stencil } else { SurfaceFormat::of(shape.channels) };
        object.surfaces.retain(|own| !is_it(own) || own.surface.format() == format && own.fits(shape));
        let place = object.surfaces.iter().position(is_it).unwrap_or(object.surfaces.len());
        if place == object.surfaces.len() {
            let surface = Surface::new(format, shape.width, shape.height, 1)?;
            object.surfaces.push(ImageSurface { index, layer, plane, surface, newest: Newest::Texels });
        }
        let own = &mut object.surfaces[place];
        if own.newest == Newest::Texels {
            self.renderer.load_surface(&own.surface, &images, index, layer as i32);
            own.newest = Newest::Both;
        }
        if is_drawn_in {
            own.newest = Newest::Surface;
        }
        Ok(Some(own.surface.clone()))
    }

    /// Gives the texels what has been drawn. Call it before they are read or changed.
    pub(crate) fn store_drawing(&mut self, texture: &SharedTexture) -> Result {
        if !texture.lock().has_drawing() {
            return Ok(());
        }
        self.textures.touch();
        self.renderer.finish();
        let images = texture.lock().images(Plane::Color).clone();
        self.renderer.release_texture(images);
        let mut object = texture.lock();
        for place in 0..object.surfaces.len() {
            let own = object.surfaces[place].clone();
            if own.newest != Newest::Surface {
                continue;
            }
            let images = Texture::make_mut(object.images(own.plane))?;
            if images.shape(own.index).is_some_and(|shape| own.fits(shape)) {
                self.renderer.store_surface(&own.surface, images, own.index, own.layer as i32);
            }
            // Drawing in the renderer's own surfaces may go on with no more notice.
            if !self.renderer.framebuffer().surfaces().contains(&Some(&own.surface)) {
                object.surfaces[place].newest = Newest::Both;
            }
        }
        Ok(())
    }
}
