//! Textured pictures have the same bits at every SIMD level and thread count.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::process::Command;
use std::sync::Arc;

use glbegin_raster::*;

use super::environment::random_combine;
use super::model::Model;
use super::sampling::random_sampler;
use super::*;

fn random_unit(unit: usize, random: &mut Random) -> Texturing {
    let dimension = random.one_of(&[Dimension::One, Dimension::Two, Dimension::Two, Dimension::Three, Dimension::Cube]);
    let (width, height, depth) = match dimension {
        Dimension::One => (9, 1, 1),
        Dimension::Three => (5, 4, 3),
        Dimension::Cube => (6, 6, 1),
        _ => (70, 20, 1),
    };
    let formats = [&COLORS[..], if dimension == Dimension::Three { &[] } else { &DEPTHS }].concat();
    let [has_border, is_srgb] = [0; 2].map(|_| random.below(4) == 0);
    let shape = ImageShape { width, height, depth, has_border, channels: random.one_of(&formats), is_srgb };
    let texture = Arc::new(Model::new(dimension, shape, random).texture);
    let sampler = Sampler { max_anisotropy: random.one_of(&[1.0, 1.0, 5.0]), ..random_sampler(random, shape) };
    let combine = random_combine(random, 3);
    Texturing {
        unit,
        texture,
        sampler,
        env: random.one_of(&[TexEnv::Modulate, TexEnv::Add, combine]),
        env_color: [0.4; 4],
    }
}

/// Triangles in perspective, from less than a pixel to several tiles.
fn digest(threads: usize) -> u64 {
    let mut hasher = DefaultHasher::new();
    for seed in 0..40 {
        let random = &mut Random(seed);
        let mut renderer = in_pixels(128, random.one_of(&[1, 1, 4]), threads);
        renderer.set_shading(Shading {
            units: (0..3).map(|unit| random_unit(unit, random)).collect(),
            ..Shading::default()
        });
        let mut vertices = Vec::new();
        for _ in 0..60 {
            let reach = random.between(0.0, 6.5).exp2();
            let centre = [0; 2].map(|_| random.between(0.0, 128.0));
            for _ in 0..3 {
                let w = random.between(1.0, 2.0);
                let [x, y] = centre.map(|along| w * (along + random.between(-reach, reach)));
                let mut corner = vertex([0.0; 3], [0.9; 4]).with(Attribute::POSITION, [x, y, 0.0, w]);
                for unit in 0..3 {
                    let [s, t, r] = [0; 3].map(|_| random.between(-0.5, 1.2));
                    corner.set(Attribute::tex_coord(unit), [s, t, r, random.between(0.7, 1.0)]);
                }
                vertices.push(corner);
            }
        }
        draw(&mut renderer, Mode::Triangles, &vertices);
        colors(&mut renderer).hash(&mut hasher);
    }
    hasher.finish()
}

#[test]
fn every_thread_count_gives_the_same_bits() {
    let alone = digest(1);
    assert_eq!(digest(3), alone);
    println!("level {} digest {alone}", Renderer::new(None).unwrap().simd_level());
}

/// The level comes from the environment, so each runs the test above in a process of its own.
#[test]
fn every_simd_level_gives_the_same_bits() {
    let expected = format!("digest {}", digest(1));
    for level in ["scalar", "neon", "sse4.2", "avx2"] {
        let mut command = Command::new(std::env::current_exe().unwrap());
        command.args(["sameness::every_thread_count", "--nocapture"]).env("GLBEGIN_SIMD", level);
        let output = String::from_utf8(command.output().unwrap().stdout).unwrap();
        assert!(output.contains(&expected), "{level} should have {expected}: {output}");
        if !output.contains(&format!("level {level} ")) {
            eprintln!("skipped {level}, which this processor lacks");
        }
    }
}
