//! Random textures and samplers, against the model.

use std::sync::Arc;

use glbegin_raster::*;

use super::model::{Color, Model};
use super::*;

const FILTERS: [Filter; 2] = [Filter::Nearest, Filter::Linear];
const WRAPS: [Wrap; 5] = [Wrap::Repeat, Wrap::Clamp, Wrap::ClampToEdge, Wrap::ClampToBorder, Wrap::MirroredRepeat];

pub(super) fn random_sampler(random: &mut Random, shape: ImageShape) -> Sampler {
    use Compare::*;
    let compares = [Never, Less, Equal, LessOrEqual, Greater, NotEqual, GreaterOrEqual, Always].map(Some);
    let wrap = [0; 3].map(|_| random.one_of(&WRAPS));
    let base_level = random.below(2) as usize * random.below(shape.reductions() as u32 + 1) as usize;
    Sampler {
        magnify: random.one_of(&FILTERS),
        minify: random.one_of(&FILTERS),
        mipmap: random.one_of(&[None, Some(Filter::Nearest), Some(Filter::Linear)]),
        wrap: random.one_of(&[wrap, [wrap[0]; 3]]),
        border_color: [0; 4].map(|_| random.between(0.0, 1.0)),
        base_level,
        max_level: base_level + random.one_of(&[0, 1, 1000, 1000]),
        min_lod: random.one_of(&[-1000.0, -1000.0, -0.5, 0.25]),
        max_lod: random.one_of(&[1000.0, 1000.0, 0.75, 1.25]),
        lod_bias: random.one_of(&[0.0, 0.0, -1.25, 0.75]),
        compare: random.one_of(&[&compares[..], &[None; 3]].concat()),
        depth_as: random.one_of(&[Channels::Luminance, Channels::Intensity, Channels::Alpha]),
        ..Sampler::default()
    }
}

fn modulating(texture: &Texture, sampler: Sampler) -> Vec<Texturing> {
    let texture = Arc::new(texture.clone());
    vec![Texturing { unit: 0, texture, sampler, env: TexEnv::Modulate, env_color: [0.0; 4] }]
}

/// The least and the most that a pixel may be. A filter's weights have few bits, and λ is only nearly a logarithm.
fn bounds(model: &Model, sampler: &Sampler, at: impl Fn([f64; 2]) -> [f64; 4], [x, y]: [f64; 2]) -> [Color; 2] {
    const STEP: f64 = 1e-4;
    let mut bounds = [[f64::MAX; 4], [f64::MIN; 4]];
    for [right, up] in [[-1e-3, -1e-3], [1e-3, -1e-3], [-1e-3, 1e-3], [1e-3, 1e-3]] {
        let (face, place) = model.project(at([x + right, y + up]));
        let moved = [[STEP, 0.0], [0.0, STEP]].map(|[across, on]| model.project(at([x + right + across, y + up + on])));
        let [along_x, along_y] = moved.map(|(_, to)| model.distance(sampler, place, to) / STEP);
        for error in [-0.05, -0.02, 0.005] {
            let color = model.sample(sampler, face, place, along_x.max(along_y).log2() + error);
            bounds[0] = std::array::from_fn(|channel| bounds[0][channel].min(255.0 * color[channel]));
            bounds[1] = std::array::from_fn(|channel| bounds[1][channel].max(255.0 * color[channel]));
        }
    }
    bounds
}

fn check(dimension: Dimension, formats: &[Channels], longest: u32) {
    for seed in 0..120 {
        let random = &mut Random(seed);
        let [width, height, depth] = [0; 3].map(|_| 1 + random.below(longest));
        let channels = random.one_of(formats);
        let shape = ImageShape {
            width,
            height: match dimension {
                Dimension::One => 1,
                Dimension::Cube => width,
                _ => height,
            },
            depth: if dimension == Dimension::Three { depth } else { 1 },
            has_border: dimension != Dimension::Rectangle && random.below(4) == 0,
            channels,
            is_srgb: !matches!(channels, Channels::Alpha | Channels::Intensity | Channels::Depth(_)) && seed % 3 == 0,
        };
        let model = Model::new(dimension, shape, random);
        let mut sampler = random_sampler(random, shape);
        let mut units = [1.0; 4];
        if dimension == Dimension::Rectangle {
            let wrap = [0; 3].map(|_| random.one_of(&WRAPS[1..4]));
            sampler = Sampler { mipmap: None, base_level: 0, wrap, ..sampler };
            units = [width.into(), height.into(), 1.0, 1.0];
        }
        let reach = random.between(-1.0, 3.0).exp2() / SIDE as f32;
        let mut planes =
            [0; 4].map(|_| [random.between(-0.5, 1.0), random.between(-reach, reach), random.between(-reach, reach)]);
        planes[3] = random.one_of(&[[1.0, 0.0, 0.0], [1.2, 0.02, -0.01]]);
        let at = |[x, y]: [f64; 2]| -> [f64; 4] {
            let [x, y] = [x, y].map(|along| along - SIDE as f64 / 2.0);
            std::array::from_fn(|axis| {
                let [middle, per_x, per_y] = planes[axis].map(f64::from);
                (middle + per_x * x + per_y * y) * units[axis]
            })
        };

        let picture = render(modulating(&model.texture, sampler), [1.0; 4], at);
        for (number, pixel) in picture.into_iter().enumerate().step_by(13) {
            let [least, most] = bounds(&model, &sampler, at, [number % SIDE, number / SIDE].map(|at| at as f64 + 0.5));
            let got = pixel.to_le_bytes();
            let fits = (0..4).all(|channel| (least[channel] - 2.5..most[channel] + 2.5).contains(&got[channel].into()));
            assert!(
                fits,
                "seed {seed}, pixel {number}: {got:?}, not {least:.1?} to {most:.1?}\n{shape:?}\n{sampler:?}"
            );
        }
    }
}

#[test]
fn rows_are_sampled_as_specified() {
    check(Dimension::One, &[&COLORS[..], &DEPTHS].concat(), 80);
}

#[test]
fn flat_textures_are_sampled_as_specified() {
    check(Dimension::Two, &COLORS, 24);
}

#[test]
fn rectangles_are_sampled_as_specified() {
    check(Dimension::Rectangle, &[&COLORS[..], &DEPTHS].concat(), 24);
}

#[test]
fn volumes_are_sampled_as_specified() {
    check(Dimension::Three, &COLORS, 10);
}

#[test]
fn cubes_are_sampled_as_specified() {
    check(Dimension::Cube, &[&COLORS[..], &DEPTHS].concat(), 14);
}

/// Large enough to have several tiles.
#[test]
fn depths_are_sampled_and_compared_as_specified() {
    check(Dimension::Two, &DEPTHS, 100);
}

/// A large texture changes its encoding as it is rewritten and as it gains mipmaps.
#[test]
fn a_large_texture_looks_the_same_however_it_is_stored() {
    let random = &mut Random(7);
    let index = ImageIndex::default();
    for (round, channels) in COLORS.into_iter().cycle().take(10).enumerate() {
        let shape = ImageShape { is_srgb: round > 6, ..ImageShape::flat(515, 513, channels) };
        let noise: Vec<_> = (0..1021).map(|_| random.texel(channels)).collect();
        let texels = noise.repeat(260);
        let samplers = [0; 6].map(|_| Sampler { base_level: 0, mipmap: None, ..random_sampler(random, shape) });
        let around_a_corner = |[x, y]: [f64; 2]| [1.0 + (x - 16.0) / 1200.0, (y + x / 7.0 - 16.0) / 900.0, 0.0, 1.0];
        let pictures =
            |texture: &Texture| samplers.map(|sampler| render(modulating(texture, sampler), [1.0; 4], around_a_corner));
        let mut texture = Texture::new(Dimension::Two);
        texture.define(index, shape).unwrap();
        texture.write(index, 0, Rect::sized(515, 513), &texels).unwrap();
        let first = pictures(&texture);
        for _ in 0..3 {
            texture.write(index, 0, Rect::sized(515, 513), &texels).unwrap();
        }
        assert!(pictures(&texture) == first, "{channels:?}, rewritten");
        texture.define(ImageIndex { level: 1, face: 0 }, shape.reduced(1)).unwrap();
        assert!(pictures(&texture) == first, "{channels:?}, with a mipmap");
    }
}

/// Stripes that run along the strip that each pixel covers survive, and stripes across it even out.
#[test]
fn an_anisotropic_filter_blurs_only_along_the_longer_side() {
    let index = ImageIndex::default();
    let mut texture = Texture::new(Dimension::Two);
    texture.define(index, ImageShape::flat(32, 32, Channels::Rgb)).unwrap();
    let stripes: Vec<_> = (0..32 * 32).map(|at| at % 2 * 0xFF + at / 32 % 2 * 0xC800).collect();
    texture.write(index, 0, Rect::sized(32, 32), &stripes).unwrap();
    texture.generate_mipmaps(0, 0, 1000).unwrap();
    let draw = |max_anisotropy| {
        let sampler = Sampler { minify: Filter::Linear, max_anisotropy, ..Sampler::default() };
        render(modulating(&texture, sampler), [1.0; 4], |[x, y]| [x / 32.0, 6.0 * y / 32.0, 0.0, 1.0])
    };
    for (at, pixel) in draw(8.0).into_iter().enumerate() {
        assert_eq!(pixel.to_le_bytes(), [(at % 2 * 255) as u8, 100, 0, 255], "pixel {at}");
    }
    for too_few in [1.0, 2.0] {
        assert!(draw(too_few).into_iter().all(|pixel| pixel.to_le_bytes() == [128, 100, 0, 255]));
    }
}

#[test]
fn coordinates_that_are_not_finite_find_some_texel() {
    for (seed, dimension) in
        [Dimension::Two, Dimension::Three, Dimension::Cube].into_iter().cycle().take(60).enumerate()
    {
        let random = &mut Random(seed as u64);
        let channels = if dimension == Dimension::Two { DEPTHS[seed % 2] } else { Channels::Luminance };
        let shape =
            ImageShape { depth: if dimension == Dimension::Three { 4 } else { 1 }, ..ImageShape::flat(4, 4, channels) };
        let model = Model::new(dimension, shape, random);
        let sampler = Sampler { max_anisotropy: 16.0, depth_as: Channels::Luminance, ..random_sampler(random, shape) };
        let odd = [0; 4].map(|_| random.one_of(&[f64::NAN, f64::INFINITY, -1e30, 0.0]));
        let picture = render(modulating(&model.texture, sampler), [1.0; 4], |[x, _]| odd.map(|odd| odd * x));
        assert!(picture.iter().all(|pixel| pixel >> 24 == 255));
    }
}
