//! Chains of combiners (§3.8.13).

use std::sync::Arc;

use glbegin_raster::*;

use super::model::Color;
use super::*;

fn solid(unit: usize, texel: u32, env: TexEnv, env_color: Rgba) -> Texturing {
    let mut texture = Texture::new(Dimension::Two);
    texture.define(ImageIndex::default(), ImageShape::flat(1, 1, Channels::Rgba)).unwrap();
    texture.write(ImageIndex::default(), 0, Rect::sized(1, 1), &[texel]).unwrap();
    Texturing { unit, texture: Arc::new(texture), sampler: Sampler::default(), env, env_color }
}

fn fractions(color: u32) -> Color {
    color.to_le_bytes().map(|byte| f64::from(byte) / 255.0)
}

/// It may read any of the first `units`. Often its alpha is combined as its colour is.
pub(super) fn random_combine(random: &mut Random, units: usize) -> TexEnv {
    use {CombineFunction::*, CombineOperand::*, CombineSource::*};
    let functions = [Replace, Modulate, Add, AddSigned, Interpolate, Subtract, Dot3Rgb, Dot3Rgba];
    let sources = [Texture, Unit(random.below(units as u32) as usize), Constant, Primary, Previous];
    let operands = [Alpha, OneMinusAlpha, Color, OneMinusColor];
    let [rgb, mut alpha] = [(8, 4), (6, 2)].map(|(function_count, operand_count)| Combiner {
        function: random.one_of(&functions[..function_count]),
        arguments: [0; 3].map(|_| (random.one_of(&sources), random.one_of(&operands[..operand_count]))),
        scale: random.one_of(&[1, 1, 2, 4]),
    });
    if random.below(3) == 0 && functions[..6].contains(&rgb.function) {
        let of_alpha = |operand| if matches!(operand, Alpha | Color) { Alpha } else { OneMinusAlpha };
        alpha.function = rgb.function;
        alpha.arguments = rgb.arguments.map(|(source, operand)| (source, of_alpha(operand)));
    }
    TexEnv::Combine { rgb, alpha }
}

fn combine(combiner: Combiner, source: impl Fn(CombineSource) -> Color) -> Color {
    let [a, b, c] = combiner.arguments.map(|(from, operand)| {
        let color = source(from);
        match operand {
            CombineOperand::Color => color,
            CombineOperand::OneMinusColor => color.map(|channel| 1.0 - channel),
            CombineOperand::Alpha => [color[3]; 4],
            CombineOperand::OneMinusAlpha => [1.0 - color[3]; 4],
        }
    });
    let result: Color = std::array::from_fn(|at| match combiner.function {
        CombineFunction::Replace => a[at],
        CombineFunction::Modulate => a[at] * b[at],
        CombineFunction::Add => a[at] + b[at],
        CombineFunction::AddSigned => a[at] + b[at] - 0.5,
        CombineFunction::Interpolate => a[at] * c[at] + b[at] * (1.0 - c[at]),
        CombineFunction::Subtract => a[at] - b[at],
        CombineFunction::Dot3Rgb | CombineFunction::Dot3Rgba => {
            (0..3).map(|at| 4.0 * (a[at] - 0.5) * (b[at] - 0.5)).sum()
        }
    });
    result.map(|channel| (channel * f64::from(combiner.scale)).clamp(0.0, 1.0))
}

/// One unit of the eight combines. Those before it replace the colour, and those after it add nothing.
#[test]
fn a_combiner_computes_its_function_of_any_sources() {
    use CombineFunction::*;
    use CombineOperand::*;
    let passing = Combiner { function: Replace, arguments: [(CombineSource::Previous, Color); 3], scale: 1 };
    let passing = TexEnv::Combine {
        rgb: passing,
        alpha: Combiner { arguments: [(CombineSource::Previous, Alpha); 3], ..passing },
    };
    for seed in 0..400 {
        let random = &mut Random(seed);
        let [primary, constant] = [0; 2].map(|_| random.texel(Channels::Rgba));
        let texels = [0; TEXTURE_UNITS].map(|_| random.texel(Channels::Rgba));
        let TexEnv::Combine { rgb, alpha } = random_combine(random, TEXTURE_UNITS) else { unreachable!() };
        let tested = random.below(TEXTURE_UNITS as u32) as usize;
        let units = (0..TEXTURE_UNITS).map(|unit| {
            let env =
                [TexEnv::Replace, TexEnv::Combine { rgb, alpha }, passing][(unit + 1).saturating_sub(tested).min(2)];
            solid(unit, texels[unit], env, fractions(constant).map(|channel| channel as f32))
        });
        let got =
            render(units.collect(), fractions(primary).map(|channel| channel as f32), |_| [0.0, 0.0, 0.0, 1.0])[0];

        let source = |source| {
            fractions(match source {
                CombineSource::Texture => texels[tested],
                CombineSource::Unit(unit) => texels[unit],
                CombineSource::Constant => constant,
                CombineSource::Previous if tested > 0 => texels[tested - 1],
                CombineSource::Previous | CombineSource::Primary => primary,
            })
        };
        let mut expected = combine(rgb, source);
        let of_alpha = if rgb.function == Dot3Rgba { Combiner { scale: alpha.scale, ..rgb } } else { alpha };
        expected[3] = combine(of_alpha, source)[3];
        let error =
            fractions(got).iter().zip(expected).map(|(got, expected)| (got - expected).abs()).fold(0.0, f64::max);
        assert!(error * 255.0 < 0.9, "seed {seed}: {:?}, not {expected:?}\n{rgb:?}\n{alpha:?}", fractions(got));
    }
}

#[test]
fn a_combiner_that_reads_a_disabled_unit_leaves_the_colour() {
    let arguments = [CombineSource::Texture, CombineSource::Unit(2), CombineSource::Texture];
    let draw = |function| {
        let combiner =
            Combiner { function, arguments: arguments.map(|source| (source, CombineOperand::Alpha)), scale: 1 };
        let unit = solid(5, 0x4000_0000, TexEnv::Combine { rgb: combiner, alpha: combiner }, [0.0; 4]);
        render(vec![unit], [1.0; 4], |_| [0.0, 0.0, 0.0, 1.0])[0]
    };
    assert_eq!(draw(CombineFunction::Modulate), u32::MAX);
    // This function has no second argument.
    assert_eq!(draw(CombineFunction::Replace), 0x4040_4040);
}
