//! State that decides whether, and how, a fragment reaches the framebuffer (§4.1).

use std::sync::Arc;
use std::sync::atomic::Ordering::{Acquire, Relaxed};
use std::sync::atomic::{AtomicU64, fence};

use crate::{Compare, Rect, Rgba};

/// The per-fragment operations. `None` is a disabled one.
#[derive(Clone, Debug, PartialEq)]
pub struct Merge {
    pub scissor: Option<Rect>,
    pub sample_coverage: Option<SampleCoverage>,
    pub alpha_test: Option<(Compare, f32)>,
    pub stencil_test: Option<StencilTest>,
    pub depth_test: Option<Compare>,
    pub counter: Option<SampleCounter>,
    pub blend: Option<Blend>,
    /// Takes the place of blending.
    pub logic_op: Option<LogicOp>,
    /// The bits of a stored colour that are written.
    pub color_mask: u32,
    pub depth_mask: bool,
    pub stencil_mask: u8,
    /// Which of the framebuffer's colour surfaces are drawn to.
    pub targets: [bool; 2],
}

impl Default for Merge {
    fn default() -> Self {
        Self {
            scissor: None,
            sample_coverage: None,
            alpha_test: None,
            stencil_test: None,
            depth_test: None,
            counter: None,
            blend: None,
            logic_op: None,
            color_mask: u32::MAX,
            depth_mask: true,
            stencil_mask: u8::MAX,
            targets: [true, false],
        }
    }
}

/// What takes samples from a multisampled fragment (§4.1.3 of OpenGL 1.5).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SampleCoverage {
    pub alpha_to_coverage: bool,
    pub alpha_to_one: bool,
    /// A bit for each sample that may be covered.
    pub mask: u8,
}

/// Counts the samples that pass the depth and stencil tests. Its clones are equal, and share the count.
#[derive(Clone, Debug, Default)]
pub struct SampleCounter(Arc<AtomicU64>);

impl SampleCounter {
    /// Whether it has clones, by which the renderer's state or queued drawing may still add to it.
    pub fn is_in_use(&self) -> bool {
        let is_in_use = Arc::strong_count(&self.0) > 1;
        // The last clone released its additions as it went.
        fence(Acquire);
        is_in_use
    }

    pub fn count(&self) -> u64 {
        self.0.load(Relaxed)
    }

    #[inline]
    pub(crate) fn add(&self, samples: u32) {
        self.0.fetch_add(samples.into(), Relaxed);
    }
}

impl PartialEq for SampleCounter {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// What to clear, and to which values. The scissor, masks and targets of [`Merge`] apply.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Clear {
    pub color: Option<Rgba>,
    pub depth: Option<f64>,
    pub stencil: Option<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StencilTest {
    pub compare: Compare,
    pub reference: u8,
    pub mask: u8,
    pub on_fail: StencilOp,
    pub on_depth_fail: StencilOp,
    pub on_pass: StencilOp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StencilOp {
    Keep,
    Zero,
    Replace,
    Increment,
    Decrement,
    IncrementWrapping,
    DecrementWrapping,
    Invert,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Blend {
    pub rgb: BlendTerms,
    pub alpha: BlendTerms,
    pub constant: Rgba,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BlendTerms {
    pub equation: BlendEquation,
    pub source: BlendFactor,
    pub destination: BlendFactor,
}

impl BlendTerms {
    pub const fn sum(source: BlendFactor, destination: BlendFactor) -> Self {
        Self { equation: BlendEquation::Add, source, destination }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlendEquation {
    Add,
    Subtract,
    ReverseSubtract,
    /// This and `Max` take no factors.
    Min,
    Max,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlendFactor {
    Zero,
    One,
    SrcColor,
    OneMinusSrcColor,
    SrcAlpha,
    OneMinusSrcAlpha,
    DstAlpha,
    OneMinusDstAlpha,
    DstColor,
    OneMinusDstColor,
    ConstantColor,
    OneMinusConstantColor,
    ConstantAlpha,
    OneMinusConstantAlpha,
    SrcAlphaSaturate,
}

/// In the order of `GL_CLEAR` to `GL_SET`, so that each discriminant is its truth table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LogicOp {
    Clear,
    And,
    AndReverse,
    Copy,
    AndInverted,
    Noop,
    Xor,
    Or,
    Nor,
    Equiv,
    Invert,
    OrReverse,
    CopyInverted,
    OrInverted,
    Nand,
    Set,
}
