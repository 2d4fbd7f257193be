//! Storing images, and making mipmaps of them.

use std::collections::BTreeMap;

use glbegin_raster::*;

use super::model::light;
use super::*;

fn whole(shape: ImageShape) -> Rect {
    let border = u32::from(shape.has_border);
    let start = -(border as i32);
    Rect { x: start, y: start, width: shape.width + 2 * border, height: shape.height + 2 * border }
}

fn texels_of(texture: &Texture, index: ImageIndex, layer: i32) -> Vec<u32> {
    let rect = whole(texture.shape(index).unwrap());
    let mut texels = vec![0; rect.area()];
    texture.read(index, layer, rect, &mut texels);
    texels
}

/// Table 6.1.
fn read_back(channels: Channels, texel: u32) -> u32 {
    match channels {
        Channels::Alpha => texel & 0xFF00_0000,
        Channels::Luminance | Channels::Intensity => texel & 0xFF | 0xFF00_0000,
        Channels::LuminanceAlpha => texel & 0xFF00_00FF,
        Channels::Rgb => texel | 0xFF00_0000,
        Channels::Rgba | Channels::Depth(_) => texel,
    }
}

#[test]
fn images_keep_their_texels_while_others_come_and_go() {
    let random = &mut Random(1);
    let mut texture = Texture::new(Dimension::Cube);
    let mut expected = BTreeMap::new();
    for _ in 0..60 {
        let index = ImageIndex { level: random.below(3) as usize, face: random.below(3) as usize };
        let channels = random.one_of(&[&COLORS[..], &DEPTHS].concat());
        let [width, height] = [0; 2].map(|_| random.one_of(&[0, 1, 7, 64, 70]));
        let shape = ImageShape { has_border: random.below(3) == 0, ..ImageShape::flat(width, height, channels) };
        texture.define(index, shape).unwrap();
        let mut texels = vec![0; whole(shape).area()];
        if random.below(4) > 0 {
            texels.fill_with(|| random.texel(channels));
            texture.write(index, 0, whole(shape), &texels).unwrap();
        }
        expected.insert(index, texels.into_iter().map(|texel| read_back(channels, texel)).collect::<Vec<_>>());
        assert!(expected.iter().all(|(&index, texels)| texels_of(&texture, index, 0) == *texels));
    }
}

#[test]
fn an_image_too_large_to_index_is_refused_and_nothing_is_lost() {
    let mut texture = Texture::new(Dimension::Three);
    let small = ImageShape::flat(2, 2, Channels::Rgba);
    texture.define(ImageIndex::default(), small).unwrap();
    let huge = ImageShape { depth: 2048, ..ImageShape::flat(2048, 2048, Channels::Rgba) };
    assert_eq!(texture.define(ImageIndex::default(), huge), Err(OutOfMemory));
    assert_eq!(texture.shape(ImageIndex::default()), Some(small));
}

/// The layers of the level after a base level that has these.
fn reduced(dimension: Dimension, shape: ImageShape, layers: &[&[u32]]) -> Vec<u32> {
    let mut texture = Texture::new(dimension);
    let base = ImageIndex { level: 2, face: 0 };
    texture.define(base, shape).unwrap();
    for (layer, texels) in (0..).zip(layers) {
        texture.write(base, layer, whole(shape), texels).unwrap();
    }
    texture.generate_mipmaps(0, 2, 3).unwrap();
    assert_eq!(texture.shape(ImageIndex { level: 4, face: 0 }), None);
    texels_of(&texture, ImageIndex { level: 3, face: 0 }, 0)
}

#[test]
fn a_mipmap_is_the_mean_of_the_texels_under_it() {
    let flat = |width, height| ImageShape::flat(width, height, Channels::Rgba);
    assert_eq!(reduced(Dimension::Two, flat(4, 2), &[&[0, 10, 0xFF00, 0, 20, 33, 0xFF00, 1 << 31]]), [16, 0x2000_8000]);
    assert_eq!(reduced(Dimension::Two, flat(1, 4), &[&[0, 10, 20, 40]]), [5, 30]);
    assert_eq!(reduced(Dimension::Three, ImageShape { depth: 2, ..flat(2, 2) }, &[&[0, 8, 16, 24], &[80; 4]]), [46]);
    // The centres lie at 1¼ and 3¾.
    assert_eq!(reduced(Dimension::One, flat(5, 1), &[&[0, 40, 255, 80, 160]]), [30, 100]);
    let bordered = [1, 10, 20, 2, 30, 100, 100, 50, 40, 200, 200, 70, 3, 80, 90, 4];
    let shape = ImageShape { has_border: true, ..flat(2, 2) };
    assert_eq!(reduced(Dimension::Two, shape, &[&bordered]), [1, 15, 2, 35, 150, 60, 3, 85, 4]);
}

#[test]
fn mipmaps_average_light_and_depth() {
    let shape = ImageShape { is_srgb: true, ..ImageShape::flat(2, 1, Channels::Rgba) };
    let [red, green, _, alpha] = reduced(Dimension::Two, shape, &[&[0x0000_3000, 0xFF00_30FF]])[0].to_le_bytes();
    assert!((light(f64::from(red) / 255.0) - 0.5).abs() < 0.004);
    assert_eq!([green, alpha], [0x30, 128]);
    for format in [DepthFormat::Fixed24, DepthFormat::Float32] {
        let shape = ImageShape::flat(2, 1, Channels::Depth(format));
        let mean = reduced(Dimension::Two, shape, &[&[0.125, 0.5].map(|depth| format.store(depth))])[0];
        assert!((format.load(mean) - 0.3125).abs() < 1e-7);
    }
}
