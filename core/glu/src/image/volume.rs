//! The mipmaps of a 3D texture. Each layer is resized as any image is, and then the layers are blended.

use glbegin_gl::{Context, Error, ImageLayout, PixelFormat, Result};

use super::Source;
use super::element::Element;
use super::mipmaps::{Levels, nearest_power_of_two};
use super::resample::{Filter, Image, taps};

struct Volume {
    size: [usize; 3],
    components: usize,
    elements: Vec<f32>,
}

impl Volume {
    fn read(gl: &Context, source: Source<'_>, depth: i32) -> Result<Self> {
        let size = [source.width, source.height, depth];
        if size.iter().any(|&side| side < 1) {
            let [width, height, _] = size;
            let cause = format_args!("needs an image of at least 1x1x1, but got {width}x{height}x{depth}");
            return Err(Error::invalid_value(cause));
        }
        let format = PixelFormat::new(source.format, source.data_type)?;
        let elements = gl.unpacked_layout(size, format)?.read_elements(source.data.unwrap_or_default())?;
        Ok(Self { size: size.map(|side| side as usize), components: format.components(), elements })
    }

    fn layers(&self) -> impl Iterator<Item = &[f32]> {
        self.elements.chunks_exact(self.size[0] * self.size[1] * self.components)
    }

    fn resized(self, gl: &mut Context, size: [usize; 3]) -> Result<Self> {
        if size == self.size {
            return Ok(self);
        }
        let mut layers = Vec::new();
        for layer in self.layers() {
            let image =
                Image { size: [self.size[0], self.size[1]], components: self.components, elements: layer.into() };
            layers.push(image.resized(gl, [size[0], size[1]], Filter::Area)?.elements);
        }
        let layer_length = size[0] * size[1] * self.components;
        let mut elements = Vec::new();
        elements.try_reserve_exact(layer_length * size[2])?;
        elements.resize(layer_length * size[2], 0.0);
        for (z, sums) in elements.chunks_exact_mut(layer_length).enumerate() {
            for (layer, weight) in taps(z, self.size[2], size[2], Filter::Area) {
                sums.iter_mut().zip(layers[layer].iter()).for_each(|(sum, element)| *sum += weight * element);
            }
        }
        Ok(Self { size, components: self.components, elements })
    }

    fn load(&self, gl: &mut Context, target: u32, level: i32, internal_format: i32, source: Source<'_>) -> Result {
        let [width, height, depth] = self.size.map(|side| side as i32);
        let Source { format, data_type, .. } = source;
        let layout = ImageLayout::tight(width, height, PixelFormat::new(format, data_type)?)?;
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(layout.byte_len() * self.size[2])?;
        for layer in self.layers() {
            bytes.extend_from_slice(&f32::encode(layer, &layout)?);
        }
        let data = Some(&bytes[..]).into();
        gl.with_tight_pixel_store(|gl| {
            gl.tex_image_3d(target, level, internal_format, width, height, depth, 0, format, data_type, data);
        });
        Ok(())
    }
}

/// As [`super::build_mipmaps`], for `depth` images like `source`.
pub(crate) fn build_volume_mipmaps(
    gl: &mut Context,
    target: u32,
    internal_format: i32,
    source: Source<'_>,
    depth: i32,
    levels: Option<Levels>,
) -> Result {
    let mut volume = Volume::read(gl, source, depth)?;
    let [width, height, depth] = volume.size;
    let (levels, mut size) = match levels {
        Some(levels) => (levels.checked([width.max(height), depth])?, volume.size),
        None => (Levels::ALL, volume.size.map(nearest_power_of_two)),
    };
    for level in levels.given..=*levels.wanted.end() {
        volume = volume.resized(gl, size)?;
        if levels.wanted.contains(&level) {
            volume.load(gl, target, level, internal_format, source)?;
        }
        if size == [1; 3] || gl.is_interrupted() {
            break;
        }
        size = size.map(|side| (side / 2).max(1));
    }
    Ok(())
}
