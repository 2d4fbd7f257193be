//! How a fragment's colour meets the stored one, in its simplest equivalent form.

use crate::{BlendFactor, BlendTerms, Channels, LogicOp, Merge, SurfaceFormat, pack_rgba};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ColorOp {
    Replace,
    /// By the source's alpha and one minus it, which is most blending.
    Over,
    /// `alpha` is there only if it differs.
    Blend {
        rgb: BlendTerms,
        alpha: Option<BlendTerms>,
        constant: u32,
    },
    Logic(LogicOp),
}

impl ColorOp {
    pub(super) fn new(merge: &Merge, format: SurfaceFormat) -> Self {
        const REPLACE: BlendTerms = BlendTerms::sum(BlendFactor::One, BlendFactor::Zero);
        const OVER: BlendTerms = BlendTerms::sum(BlendFactor::SrcAlpha, BlendFactor::OneMinusSrcAlpha);
        let blend = match (merge.logic_op, &merge.blend) {
            (Some(LogicOp::Copy), _) | (None, None) => return Self::Replace,
            (Some(operation), _) => return Self::Logic(operation),
            (None, Some(blend)) => blend,
        };
        let rgb = for_format(blend.rgb, format);
        let has_alpha =
            matches!(format, SurfaceFormat::Color(Channels::Rgba | Channels::Alpha | Channels::LuminanceAlpha));
        match (rgb, Some(blend.alpha).filter(|&alpha| has_alpha && alpha != rgb)) {
            (REPLACE, None) => Self::Replace,
            (OVER, None) => Self::Over,
            (rgb, alpha) => Self::Blend { rgb, alpha, constant: pack_rgba(blend.constant) },
        }
    }
}

/// A surface with no alpha still stores one, which must not be read.
fn for_format(terms: BlendTerms, format: SurfaceFormat) -> BlendTerms {
    use BlendFactor::{DstAlpha, DstColor, One, OneMinusDstAlpha, OneMinusDstColor, SrcAlphaSaturate, Zero};
    let SurfaceFormat::Color(channels) = format else { return terms };
    let replace = |factor| match (channels, factor) {
        (Channels::Rgb | Channels::Luminance, DstAlpha) => One,
        (Channels::Rgb | Channels::Luminance, OneMinusDstAlpha | SrcAlphaSaturate) => Zero,
        (Channels::Intensity, DstAlpha) => DstColor,
        (Channels::Intensity, OneMinusDstAlpha) => OneMinusDstColor,
        _ => factor,
    };
    BlendTerms { source: replace(terms.source), destination: replace(terms.destination), ..terms }
}
