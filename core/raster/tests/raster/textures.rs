//! Filtering, against the specification's arithmetic.

use std::sync::Arc;

use glbegin_raster::*;

use crate::support::*;

const SIDE: usize = 6;

/// Written a piece at a time, so that each piece must bring the apron up to date.
#[test]
fn a_bilinear_filter_wraps_to_the_texels_last_written() {
    let mut random = Random(4);
    for wrap in [[Wrap::Repeat; 2], [Wrap::ClampToEdge, Wrap::Repeat], [Wrap::Repeat, Wrap::Clamp]] {
        let mut texture = Texture::new(Dimension::Two);
        let sampler =
            Sampler { minify: Filter::Linear, mipmap: None, wrap: [wrap[0], wrap[1], wrap[1]], ..Sampler::default() };
        let shape = ImageShape::flat(SIDE as u32, SIDE as u32, Channels::Rgba);
        texture.define(ImageIndex::default(), shape).unwrap();
        let mut texels = [[[0_u8; 4]; SIDE]; SIDE];
        for at in (0..SIDE * SIDE).map(|step| step * 5 % (SIDE * SIDE)) {
            let texel = [0; 4].map(|_| random.between(0.0, 255.9) as u8);
            texels[at / SIDE][at % SIDE] = texel;
            let rect = Rect { x: (at % SIDE) as i32, y: (at / SIDE) as i32, width: 1, height: 1 };
            texture.write(ImageIndex::default(), 0, rect, &[u32::from_le_bytes(texel)]);
        }

        let mut renderer = in_pixels(64, 1, 1);
        let texturing =
            Texturing { unit: 0, sampler, texture: Arc::new(texture), env: TexEnv::Replace, env_color: [0.0; 4] };
        renderer.set_shading(Shading { texturing: Some(texturing), fog: None });
        let corner = |[s, t]: [f32; 2]| Vertex { tex_coord: [s, t, 0.0, 1.0], ..counter([64.0 * s, 64.0 * t]) };
        draw(&mut renderer, Mode::Quads, &[[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]].map(corner));

        for (at, pixel) in colors(&mut renderer).into_iter().enumerate() {
            let [across, up] = [(at % 64, wrap[0]), (at / 64, wrap[1])].map(|(pixel, wrap)| taps(pixel, wrap));
            for (channel, got) in pixel.to_le_bytes().into_iter().enumerate() {
                let term = |(x, share): Tap, (y, other): Tap| Some(share * other * f64::from(texels[y?][x?][channel]));
                let expected: f64 = across.iter().flat_map(|&x| up.map(|y| term(x, y))).flatten().sum();
                assert!((f64::from(got) - expected).abs() < 1.5, "pixel {at} is {got}, not {expected}, with {wrap:?}");
            }
        }
    }
}

/// A column or row, which is `None` for the black border, and its share.
type Tap = (Option<usize>, f64);

fn taps(pixel: usize, wrap: Wrap) -> [Tap; 2] {
    let position = (pixel as f64 + 0.5) / 64.0 * SIDE as f64 - 0.5;
    let (first, share) = (position.floor() as isize, position - position.floor());
    let resolve = |at: isize| match wrap {
        Wrap::Repeat => Some(at.rem_euclid(SIDE as isize) as usize),
        Wrap::ClampToEdge => Some(at.clamp(0, SIDE as isize - 1) as usize),
        _ => usize::try_from(at).ok().filter(|&at| at < SIDE),
    };
    [(resolve(first), 1.0 - share), (resolve(first + 1), share)]
}
