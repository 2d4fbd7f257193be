//! Sampling as §3.8 of OpenGL 1.5 has it, one texel at a time.

use std::collections::BTreeMap;

use glbegin_raster::*;

use crate::support::Random;

pub(super) type Color = [f64; 4];

/// A texture, and a plain copy of its texels.
pub(super) struct Model {
    pub(super) texture: Texture,
    pub(super) base: ImageShape,
    texels: BTreeMap<(ImageIndex, [i32; 3]), u32>,
}

impl Model {
    /// With noise in every level. It is written in pieces, each of which must keep the whole in order.
    pub(super) fn new(dimension: Dimension, base: ImageShape, random: &mut Random) -> Self {
        let mut model = Self { texture: Texture::new(dimension), base, texels: BTreeMap::new() };
        for face in 0..dimension.faces() {
            for level in 0..=base.reductions() {
                let index = ImageIndex { level, face };
                model.texture.define(index, base.reduced(level)).unwrap();
                let [columns, rows, layers] = [0, 1, 2].map(|axis| {
                    let border = i32::from(model.has_border(axis));
                    let end = model.size(level)[axis] + border;
                    let cut = random.below(end as u32) as i32;
                    let pieces = [-border..cut, cut..end];
                    if random.below(2) == 0 { pieces } else { [pieces[1].clone(), pieces[0].clone()] }
                });
                for z in layers.into_iter().flatten() {
                    for (across, up) in columns.iter().flat_map(|across| rows.iter().map(move |up| (across, up))) {
                        let rect =
                            Rect { x: across.start, y: up.start, width: across.len() as u32, height: up.len() as u32 };
                        let texels: Vec<_> = (0..rect.area()).map(|_| random.texel(base.channels)).collect();
                        model.texture.write(index, z, rect, &texels).unwrap();
                        let places = up.clone().flat_map(|y| across.clone().map(move |x| (index, [x, y, z])));
                        model.texels.extend(places.zip(texels));
                    }
                }
            }
        }
        model
    }

    fn axes(&self) -> usize {
        match self.texture.dimension() {
            Dimension::One => 1,
            Dimension::Three => 3,
            _ => 2,
        }
    }

    fn has_border(&self, axis: usize) -> bool {
        self.base.has_border && axis < self.axes()
    }

    fn size(&self, level: usize) -> [i32; 3] {
        let shape = self.base.reduced(level);
        [shape.width, shape.height, shape.depth].map(|side| side as i32)
    }

    /// The face, and s, t and r on it (table 3.19).
    pub(super) fn project(&self, [s, t, r, q]: [f64; 4]) -> (usize, [f64; 3]) {
        match self.texture.dimension() {
            Dimension::Cube => {
                let faces = [[-r, -t, s], [r, -t, -s], [s, r, t], [s, -r, -t], [s, -t, r], [-s, -t, -r]];
                let face = (0..6).max_by(|&a, &b| faces[a][2].total_cmp(&faces[b][2])).unwrap();
                let [across, up, major] = faces[face];
                (face, [(across / major + 1.0) / 2.0, (up / major + 1.0) / 2.0, q])
            }
            Dimension::Rectangle => {
                (0, [s / q / f64::from(self.base.width), t / q / f64::from(self.base.height), r / q])
            }
            _ => (0, [s / q, t / q, r / q]),
        }
    }

    /// How many texels of the base level lie between two places.
    pub(super) fn distance(&self, sampler: &Sampler, from: [f64; 3], to: [f64; 3]) -> f64 {
        let size = self.size(sampler.base_level);
        (0..self.axes()).map(|axis| ((to[axis] - from[axis]) * f64::from(size[axis])).powi(2)).sum::<f64>().sqrt()
    }

    pub(super) fn sample(&self, sampler: &Sampler, face: usize, place: [f64; 3], lod: f64) -> Color {
        let lod = (lod + f64::from(sampler.lod_bias)).clamp(sampler.min_lod.into(), sampler.max_lod.into());
        let last = sampler.max_level.min(self.base.reductions());
        let within = |filter, above: f64| {
            let level = (sampler.base_level + above as usize).min(last);
            self.filter(sampler, filter, ImageIndex { level, face }, place)
        };
        match sampler.mipmap {
            _ if lod <= 0.0 => within(sampler.magnify, 0.0),
            None => within(sampler.minify, 0.0),
            Some(Filter::Nearest) => within(sampler.minify, lod.round()),
            Some(Filter::Linear) => {
                let [finer, coarser] = [lod, lod + 1.0].map(|lod| within(sampler.minify, lod));
                std::array::from_fn(|channel| finer[channel] + lod.fract() * (coarser[channel] - finer[channel]))
            }
        }
    }

    fn filter(&self, sampler: &Sampler, filter: Filter, index: ImageIndex, place: [f64; 3]) -> Color {
        let taps = [0, 1, 2].map(|axis| match axis < self.axes() {
            true => taps(filter, sampler.wrap[axis], place[axis], self.size(index.level)[axis]),
            false => [(0, 1.0), (0, 0.0)],
        });
        let mut sum = [0.0; 4];
        for corner in 0..8 {
            let picked = [0, 1, 2].map(|axis| taps[axis][corner >> axis & 1]);
            let share: f64 = picked.iter().map(|(_, share)| share).product();
            if share > 0.0 {
                let texel = self.texel(sampler, self.texels.get(&(index, picked.map(|(at, _)| at))).copied(), place[2]);
                sum = std::array::from_fn(|channel| sum[channel] + share * texel[channel]);
            }
        }
        sum
    }

    /// `None` is the border colour. What the format lacks is 1, as a white fragment would show it.
    fn texel(&self, sampler: &Sampler, stored: Option<u32>, r: f64) -> Color {
        let mut color = sampler.border_color.map(f64::from);
        let mut channels = self.base.channels;
        if let Channels::Depth(format) = channels {
            let depth = stored.map_or(color[0], |stored| format.load(stored));
            let r = if format == DepthFormat::Fixed24 { r.clamp(0.0, 1.0) } else { r };
            color = [sampler.compare.map_or(depth, |compare| passes(compare, r, depth).into()); 4];
            channels = sampler.depth_as;
        } else if let Some(stored) = stored {
            color = stored.to_le_bytes().map(|byte| f64::from(byte) / 255.0);
            if self.base.is_srgb {
                color = [light(color[0]), light(color[1]), light(color[2]), color[3]];
            }
        }
        let [red, green, blue, alpha] = color;
        match channels {
            Channels::Alpha => [1.0, 1.0, 1.0, alpha],
            Channels::Luminance => [red, red, red, 1.0],
            Channels::LuminanceAlpha => [red, red, red, alpha],
            Channels::Intensity => [red; 4],
            Channels::Rgb => [red, green, blue, 1.0],
            _ => color,
        }
    }
}

pub(super) fn light(encoded: f64) -> f64 {
    if encoded <= 0.04045 { encoded / 12.92 } else { ((encoded + 0.055) / 1.055).powf(2.4) }
}

fn passes(compare: Compare, r: f64, depth: f64) -> bool {
    match compare {
        Compare::Never => false,
        Compare::Less => r < depth,
        Compare::Equal => r == depth,
        Compare::LessOrEqual => r <= depth,
        Compare::Greater => r > depth,
        Compare::NotEqual => r != depth,
        Compare::GreaterOrEqual => r >= depth,
        Compare::Always => true,
    }
}

/// Two texels along one axis, each with its share.
fn taps(filter: Filter, wrap: Wrap, coordinate: f64, side: i32) -> [(i32, f64); 2] {
    let len = f64::from(side);
    let position = match wrap {
        Wrap::Repeat => coordinate * len,
        Wrap::Clamp => (coordinate * len).clamp(0.0, len),
        Wrap::ClampToEdge => (coordinate * len).clamp(0.5, len - 0.5),
        Wrap::ClampToBorder => (coordinate * len).clamp(-0.5, len + 0.5),
        Wrap::MirroredRepeat => ((1.0 - (coordinate.rem_euclid(2.0) - 1.0).abs()) * len).clamp(0.5, len - 0.5),
    };
    let wrapped = |at: f64| if wrap == Wrap::Repeat { (at as i32).rem_euclid(side) } else { at as i32 };
    if filter == Filter::Nearest {
        let at = if wrap == Wrap::Clamp { position.floor().min(len - 1.0) } else { position.floor() };
        return [(wrapped(at), 1.0), (0, 0.0)];
    }
    let first = (position - 0.5).floor();
    let share = position - 0.5 - first;
    [(wrapped(first), 1.0 - share), (wrapped(first + 1.0), share)]
}
