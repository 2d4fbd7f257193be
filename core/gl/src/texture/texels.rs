//! Every way to a texture's texels: [`Context::images_to_read`] and [`Context::edit_images`], and what is built on them.
//!
//! Queued drawing and other contexts hold a texture's images by an `Arc`. So an edit either waits until this context's
//! drawing has let them go, or changes a copy.

use std::sync::Arc;

use glbegin_raster::{Channels, ImageIndex, ImageShape, Rect, Texture};

use super::level::Level;
use super::object::{Newest, SharedTexture};
use crate::pixel::{ClientImage, Plane, Upload};
use crate::{Context, Result};

/// One layer of one image of a texture, and which of its planes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Layer<'a> {
    pub texture: &'a SharedTexture,
    pub index: ImageIndex,
    pub z: i32,
    pub plane: Plane,
}

impl Context {
    /// The images that hold `plane`, as they are now.
    pub(super) fn images_to_read(&mut self, texture: &SharedTexture, plane: Plane) -> Result<Arc<Texture>> {
        self.store_drawing(texture)?;
        Ok(Arc::clone(texture.lock().images(plane)))
    }

    /// Lends `edit` the images that hold `plane`, under the texture's lock. It `changes` only some of them.
    pub(super) fn edit_images<T>(
        &mut self,
        texture: &SharedTexture,
        plane: Plane,
        changes: impl Fn(ImageIndex) -> bool,
        edit: impl FnOnce(&mut Self, &mut Texture) -> Result<T>,
    ) -> Result<T> {
        self.store_drawing(texture)?;
        self.textures.touch();
        self.framebuffers.touch();
        let mut object = texture.lock();
        if Arc::strong_count(object.images(plane)) > 1 {
            // The wait polls the interrupt check, so it must not hold the lock.
            let images = Arc::clone(object.images(plane));
            drop(object);
            self.renderer.release_texture(images);
            object = texture.lock();
        }
        for own in object.surfaces.iter_mut().filter(|own| changes(own.index)) {
            own.newest = Newest::Texels;
        }
        edit(self, Texture::make_mut(object.images(plane))?)
    }

    /// Gives an image its shape and format, and texels of zero unless `is_overwritten`: an image that is loaded
    /// every frame keeps its memory.
    pub(super) fn define_image(
        &mut self,
        texture: &SharedTexture,
        index: ImageIndex,
        level: Level,
        is_overwritten: bool,
    ) -> Result {
        texture.lock().surfaces.retain(|own| own.index != index);
        self.framebuffers.touch();
        // Stencil values first: if memory then runs out, the format still describes the image.
        let planes = [Plane::Stencil].into_iter().filter(|_| level.format.has_stencil).chain([Plane::Color]);
        for plane in planes {
            let channels = if plane == Plane::Stencil { Channels::Luminance } else { level.shape.channels };
            let shape = ImageShape { channels, ..level.shape };
            if !is_overwritten || texture.lock().images(plane).shape(index) != Some(shape) {
                self.edit_images(texture, plane, |own| own == index, |_, images| Ok(images.define(index, shape)?))?;
            }
        }
        self.textures.touch();
        texture.lock().set_format(index, level.format);
        Ok(())
    }

    /// Does nothing if another context has meanwhile made the image too small.
    pub(super) fn write_texels(&mut self, layer: Layer<'_>, rect: Rect, texels: &[u32]) -> Result {
        self.edit_images(
            layer.texture,
            layer.plane,
            |own| own == layer.index,
            |_, images| {
                if images.contains(layer.index, layer.z, rect) {
                    images.write(layer.index, layer.z, rect, texels)?;
                }
                Ok(())
            },
        )
    }

    /// Has every thread convert `image` into `rect`, or returns false if that is not possible, or not worth it.
    pub(super) fn upload_texels(&mut self, layer: Layer<'_>, rect: Rect, image: ClientImage<'_>) -> Result<bool> {
        /// Fewer texels are stored before a worker could wake.
        const MANY: usize = 1 << 17;

        let Layer { texture, index, z, plane } = layer;
        if plane != Plane::Color || rect.area() < MANY {
            return Ok(false);
        }
        let upload = |gl: &mut Self, images: &mut Texture| {
            let is_possible = images.takes_upload(index) && images.contains(index, z, rect);
            if is_possible {
                gl.renderer.upload(images, index, z, rect, &Upload(image, &gl.state.transfer));
            }
            Ok(is_possible)
        };
        self.edit_images(texture, plane, |own| own == index, upload)
    }

    /// Does nothing if another context has meanwhile made the image too small.
    pub(super) fn read_texels(&mut self, layer: Layer<'_>, rect: Rect, texels: &mut [u32]) -> Result {
        let images = self.images_to_read(layer.texture, layer.plane)?;
        if images.contains(layer.index, layer.z, rect) {
            images.read(layer.index, layer.z, rect, texels);
        }
        if layer.plane == Plane::Stencil {
            texels.iter_mut().for_each(|luminance| *luminance &= 0xFF);
        }
        Ok(())
    }
}
