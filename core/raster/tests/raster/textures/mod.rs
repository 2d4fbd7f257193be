//! Textures, against the specification's arithmetic.

mod environment;
mod images;
mod model;
mod sameness;
mod sampling;

use glbegin_raster::*;

use crate::support::*;

const SIDE: usize = 32;
const COLORS: [Channels; 6] = [
    Channels::Alpha,
    Channels::Luminance,
    Channels::LuminanceAlpha,
    Channels::Intensity,
    Channels::Rgb,
    Channels::Rgba,
];
const DEPTHS: [Channels; 2] = [Channels::Depth(DepthFormat::Fixed24), Channels::Depth(DepthFormat::Float32)];

impl Random {
    fn below(&mut self, count: u32) -> u32 {
        self.between(0.0, count as f32) as u32 % count
    }

    fn one_of<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len() as u32) as usize]
    }

    fn texel(&mut self, channels: Channels) -> u32 {
        match channels {
            Channels::Depth(format) => format.store(self.between(0.0, 1.0).into()),
            _ => u32::from_le_bytes([0; 4].map(|_| self.below(256) as u8)),
        }
    }
}

/// Fills the frame, with `color` and the same texture coordinates for every unit, given at each pixel.
fn render(units: Vec<Texturing>, color: Rgba, coordinates: impl Fn([f64; 2]) -> [f64; 4]) -> Vec<u32> {
    let mut renderer = in_pixels(SIDE as u32, 1, 1);
    renderer.set_shading(Shading { units, ..Shading::default() });
    let corner = |corner: [f32; 2]| {
        let [x, y] = corner.map(|along| along * SIDE as f32);
        let mut vertex = counter([x, y]);
        vertex.set(Attribute::COLOR, color);
        for unit in 0..TEXTURE_UNITS {
            vertex.set(Attribute::tex_coord(unit), coordinates([x.into(), y.into()]).map(|value| value as f32));
        }
        vertex
    };
    draw(&mut renderer, Mode::Quads, &[[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]].map(corner));
    colors(&mut renderer)
}
