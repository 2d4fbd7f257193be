//! The tests and operations that a fragment passes through (§4.1).

use glbegin_raster::{Compare, LogicOp, Merge, Rect, SampleCoverage, StencilOp, StencilTest};

use super::blending::Blending;
use super::enable::Enabled;
use super::{Choice, query_rect, rect_of, unit};
use crate::constants::*;
use crate::table::{Values, commands};
use crate::{Error, Result};

commands! {
    /// Sets the rectangle of pixels that GL_SCISSOR_TEST lets through, from the bottom left.
    Listed "Scissor" scissor(x: Int, y: Int, width: Int, height: Int)
        => |gl| rect_of(x, y, width, height).map(|rect| gl.state.fragment.scissor = rect);
    /// Sets how GL_ALPHA_TEST compares a fragment's alpha with a reference value.
    Listed "AlphaFunc" alpha_func(func: Enum, r#ref: Float)
        => |gl| compare_of(func).map(|compare| gl.state.fragment.color.alpha_test = (compare, unit(r#ref)));
    /// Sets how GL_STENCIL_TEST compares a reference value with the stencil buffer, under a mask.
    Listed "StencilFunc" stencil_func(func: Enum, r#ref: Int, mask: UInt)
        => |gl| gl.state.fragment.stencil.set_test(func, r#ref, mask);
    /// Sets what happens to a stencil value when the stencil test fails, the depth test fails, or both pass.
    Listed "StencilOp" stencil_op(fail: Enum, zfail: Enum, zpass: Enum)
        => |gl| gl.state.fragment.stencil.set_actions([fail, zfail, zpass]);
    /// Sets how GL_DEPTH_TEST compares a fragment's depth with the stored one.
    Listed "DepthFunc" depth_func(func: Enum) => |gl| compare_of(func).map(|compare| gl.state.fragment.depth_test = compare);
    /// Sets the share of samples that GL_SAMPLE_COVERAGE lets through, or with invert the share that it does not.
    Listed "SampleCoverage" sample_coverage(value: Float, invert: Boolean)
        => |gl| Ok(gl.state.fragment.coverage = (unit(value), invert));
    /// Sets the bitwise operation that GL_COLOR_LOGIC_OP applies to the new colour and the stored one.
    Listed "LogicOp" logic_op(opcode: Enum) => |gl| logic_op_of(opcode).map(|op| gl.state.fragment.color.logic_op = op);
}

/// The attribute groups of the capabilities that [`Fragment::operations`] reads.
pub(crate) const GROUPS: u32 =
    GL_SCISSOR_BIT | GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_MULTISAMPLE_BIT;

const STENCIL_OPS: [Choice<StencilOp>; 8] = [
    Choice(GL_KEEP, StencilOp::Keep),
    Choice(GL_ZERO, StencilOp::Zero),
    Choice(GL_REPLACE, StencilOp::Replace),
    Choice(GL_INCR, StencilOp::Increment),
    Choice(GL_DECR, StencilOp::Decrement),
    Choice(GL_INCR_WRAP, StencilOp::IncrementWrapping),
    Choice(GL_DECR_WRAP, StencilOp::DecrementWrapping),
    Choice(GL_INVERT, StencilOp::Invert),
];

pub(crate) fn compare_of(func: u32) -> Result<Compare> {
    use Compare::*;
    let all = [Never, Less, Equal, LessOrEqual, Greater, NotEqual, GreaterOrEqual, Always];
    all.get(func.wrapping_sub(GL_NEVER) as usize).copied().ok_or_else(|| Error::invalid_enum("function", func))
}

fn logic_op_of(opcode: u32) -> Result<LogicOp> {
    use LogicOp::*;
    #[rustfmt::skip]
    let all = [
        Clear, And, AndReverse, Copy, AndInverted, Noop, Xor, Or,
        Nor, Equiv, Invert, OrReverse, CopyInverted, OrInverted, Nand, Set,
    ];
    all.get(opcode.wrapping_sub(GL_CLEAR) as usize).copied().ok_or_else(|| Error::invalid_enum("opcode", opcode))
}

#[derive(Clone, Copy, Debug)]
struct Color {
    alpha_test: (Compare, f32),
    blending: Blending,
    logic_op: LogicOp,
}

#[derive(Clone, Copy, Debug)]
struct Stencil {
    compare: Compare,
    reference: u8,
    mask: u32,
    /// When the stencil test fails, the depth test fails, and both pass.
    actions: [Choice<StencilOp>; 3],
}

impl Stencil {
    fn set_test(&mut self, func: u32, reference: i32, mask: u32) -> Result {
        *self = Self { compare: compare_of(func)?, reference: reference.clamp(0, u8::MAX.into()) as u8, mask, ..*self };
        Ok(())
    }

    fn set_actions(&mut self, actions: [u32; 3]) -> Result {
        let [fail, depth_fail, pass] = actions.map(|action| Choice::of(&STENCIL_OPS, "action", action));
        self.actions = [fail?, depth_fail?, pass?];
        Ok(())
    }

    fn test(&self) -> StencilTest {
        let Self { compare, reference, mask, actions } = *self;
        let [on_fail, on_depth_fail, on_pass] = actions.map(|action| action.1);
        StencilTest { compare, reference, mask: mask as u8, on_fail, on_depth_fail, on_pass }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Fragment {
    pub(crate) scissor: Rect,
    /// The value of `SampleCoverage`, and whether it is inverted.
    coverage: (f32, bool),
    color: Color,
    stencil: Stencil,
    depth_test: Compare,
}

impl Fragment {
    pub(crate) fn new(scissor: Rect) -> Self {
        Self {
            scissor,
            coverage: (1.0, false),
            color: Color { alpha_test: (Compare::Always, 0.0), blending: Blending::default(), logic_op: LogicOp::Copy },
            stencil: Stencil {
                compare: Compare::Always,
                reference: 0,
                mask: u8::MAX.into(),
                actions: [STENCIL_OPS[0]; 3],
            },
            depth_test: Compare::Less,
        }
    }

    pub(crate) fn scissor(&self, enabled: &Enabled) -> Option<Rect> {
        enabled.has(GL_SCISSOR_TEST).then_some(self.scissor)
    }

    pub(super) fn blending(&mut self) -> &mut Blending {
        &mut self.color.blending
    }

    /// With the masks and targets left at their defaults. Colour indices have no alpha, and are not blended.
    pub(crate) fn operations(&self, enabled: &Enabled, is_indexed: bool) -> Merge {
        let logic_op = if is_indexed { GL_INDEX_LOGIC_OP } else { GL_COLOR_LOGIC_OP };
        Merge {
            scissor: self.scissor(enabled),
            sample_coverage: self.sample_coverage(enabled),
            alpha_test: (enabled.has(GL_ALPHA_TEST) && !is_indexed).then_some(self.color.alpha_test),
            stencil_test: enabled.has(GL_STENCIL_TEST).then(|| self.stencil.test()),
            depth_test: enabled.has(GL_DEPTH_TEST).then_some(self.depth_test),
            blend: (enabled.has(GL_BLEND) && !is_indexed).then_some(self.color.blending.0),
            logic_op: enabled.has(logic_op).then_some(self.color.logic_op),
            ..Merge::default()
        }
    }

    fn sample_coverage(&self, enabled: &Enabled) -> Option<SampleCoverage> {
        const ALL: u8 = 0b1111;
        let (value, is_inverted) = self.coverage;
        let share = (1 << (4.0 * value) as u32) - 1;
        let mask = match enabled.has(GL_SAMPLE_COVERAGE) {
            true if is_inverted => ALL ^ share,
            true => share,
            false => ALL,
        };
        let alpha_to_coverage = enabled.has(GL_SAMPLE_ALPHA_TO_COVERAGE);
        let alpha_to_one = enabled.has(GL_SAMPLE_ALPHA_TO_ONE);
        (alpha_to_coverage || alpha_to_one || mask != ALL).then_some(SampleCoverage {
            alpha_to_coverage,
            alpha_to_one,
            mask,
        })
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        let Self { color, stencil, .. } = self;
        let function = |compare: Compare| Values::integer(GL_NEVER + compare as u32);
        Some(match pname {
            GL_SCISSOR_BOX => query_rect(self.scissor),
            GL_ALPHA_TEST_FUNC => function(color.alpha_test.0),
            GL_ALPHA_TEST_REF => Values::fractions([color.alpha_test.1]),
            GL_SAMPLE_COVERAGE_VALUE => Values::float(self.coverage.0),
            GL_SAMPLE_COVERAGE_INVERT => Values::boolean(self.coverage.1),
            GL_LOGIC_OP_MODE => Values::integer(GL_CLEAR + color.logic_op as u32),
            GL_STENCIL_FUNC => function(stencil.compare),
            GL_STENCIL_REF => Values::integer(stencil.reference),
            GL_STENCIL_VALUE_MASK => Values::integer(stencil.mask),
            GL_STENCIL_FAIL => stencil.actions[0].query(),
            GL_STENCIL_PASS_DEPTH_FAIL => stencil.actions[1].query(),
            GL_STENCIL_PASS_DEPTH_PASS => stencil.actions[2].query(),
            GL_DEPTH_FUNC => function(self.depth_test),
            _ => return color.blending.query(pname),
        })
    }

    pub(crate) fn restore(&mut self, saved: &Self, mask: u32) {
        if mask & GL_SCISSOR_BIT != 0 {
            self.scissor = saved.scissor;
        }
        if mask & GL_MULTISAMPLE_BIT != 0 {
            self.coverage = saved.coverage;
        }
        if mask & GL_COLOR_BUFFER_BIT != 0 {
            self.color = saved.color;
        }
        if mask & GL_STENCIL_BUFFER_BIT != 0 {
            self.stencil = saved.stencil;
        }
        if mask & GL_DEPTH_BUFFER_BIT != 0 {
            self.depth_test = saved.depth_test;
        }
    }
}
