//! The tests and operations that a fragment passes through (§4.1).

use glbegin_raster::{BlendFactor, Compare, LogicOp, Merge, Rect, StencilOp, StencilTest};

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
    /// Sets the weights that GL_BLEND gives the new colour and the stored one.
    Listed "BlendFunc" blend_func(sfactor: Enum, dfactor: Enum) => |gl| gl.state.fragment.color.set_blend(sfactor, dfactor);
    /// Sets the bitwise operation that GL_COLOR_LOGIC_OP applies to the new colour and the stored one.
    Listed "LogicOp" logic_op(opcode: Enum) => |gl| logic_op_of(opcode).map(|op| gl.state.fragment.color.logic_op = op);
}

/// The attribute groups of the capabilities that [`Fragment::operations`] reads.
pub(crate) const GROUPS: u32 = GL_SCISSOR_BIT | GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_DEPTH_BUFFER_BIT;

const STENCIL_OPS: [Choice<StencilOp>; 6] = [
    Choice(GL_KEEP, StencilOp::Keep),
    Choice(GL_ZERO, StencilOp::Zero),
    Choice(GL_REPLACE, StencilOp::Replace),
    Choice(GL_INCR, StencilOp::Increment),
    Choice(GL_DECR, StencilOp::Decrement),
    Choice(GL_INVERT, StencilOp::Invert),
];

/// As from OpenGL 1.4 on, either colour may weigh either side. Only the last is for the source alone.
const FACTORS: [Choice<BlendFactor>; 11] = [
    Choice(GL_ZERO, BlendFactor::Zero),
    Choice(GL_ONE, BlendFactor::One),
    Choice(GL_SRC_ALPHA, BlendFactor::SrcAlpha),
    Choice(GL_ONE_MINUS_SRC_ALPHA, BlendFactor::OneMinusSrcAlpha),
    Choice(GL_SRC_COLOR, BlendFactor::SrcColor),
    Choice(GL_ONE_MINUS_SRC_COLOR, BlendFactor::OneMinusSrcColor),
    Choice(GL_DST_ALPHA, BlendFactor::DstAlpha),
    Choice(GL_ONE_MINUS_DST_ALPHA, BlendFactor::OneMinusDstAlpha),
    Choice(GL_DST_COLOR, BlendFactor::DstColor),
    Choice(GL_ONE_MINUS_DST_COLOR, BlendFactor::OneMinusDstColor),
    Choice(GL_SRC_ALPHA_SATURATE, BlendFactor::SrcAlphaSaturate),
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
    /// The source and destination factors.
    blend: [Choice<BlendFactor>; 2],
    logic_op: LogicOp,
}

impl Color {
    fn set_blend(&mut self, source: u32, destination: u32) -> Result {
        let source = Choice::of(&FACTORS, "source factor", source)?;
        self.blend = [source, Choice::of(&FACTORS[..FACTORS.len() - 1], "destination factor", destination)?];
        Ok(())
    }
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
    scissor: Rect,
    color: Color,
    stencil: Stencil,
    depth_test: Compare,
}

impl Fragment {
    pub(super) fn new(scissor: Rect) -> Self {
        let [zero, one, ..] = FACTORS;
        Self {
            scissor,
            color: Color { alpha_test: (Compare::Always, 0.0), blend: [one, zero], logic_op: LogicOp::Copy },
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

    /// With the masks and targets left at their defaults.
    pub(crate) fn operations(&self, enabled: &Enabled) -> Merge {
        let [source, destination] = self.color.blend;
        Merge {
            scissor: self.scissor(enabled),
            alpha_test: enabled.has(GL_ALPHA_TEST).then_some(self.color.alpha_test),
            stencil_test: enabled.has(GL_STENCIL_TEST).then(|| self.stencil.test()),
            depth_test: enabled.has(GL_DEPTH_TEST).then_some(self.depth_test),
            blend: enabled.has(GL_BLEND).then_some((source.1, destination.1)),
            logic_op: enabled.has(GL_COLOR_LOGIC_OP).then_some(self.color.logic_op),
            ..Merge::default()
        }
    }

    pub(super) fn query(&self, pname: u32) -> Option<Values> {
        let Self { color, stencil, .. } = self;
        let function = |compare: Compare| Values::integer(GL_NEVER + compare as u32);
        Some(match pname {
            GL_SCISSOR_BOX => query_rect(self.scissor),
            GL_ALPHA_TEST_FUNC => function(color.alpha_test.0),
            GL_ALPHA_TEST_REF => Values::fractions([color.alpha_test.1]),
            GL_BLEND_SRC => color.blend[0].query(),
            GL_BLEND_DST => color.blend[1].query(),
            GL_LOGIC_OP_MODE => Values::integer(GL_CLEAR + color.logic_op as u32),
            GL_STENCIL_FUNC => function(stencil.compare),
            GL_STENCIL_REF => Values::integer(stencil.reference),
            GL_STENCIL_VALUE_MASK => Values::integer(stencil.mask),
            GL_STENCIL_FAIL => stencil.actions[0].query(),
            GL_STENCIL_PASS_DEPTH_FAIL => stencil.actions[1].query(),
            GL_STENCIL_PASS_DEPTH_PASS => stencil.actions[2].query(),
            GL_DEPTH_FUNC => function(self.depth_test),
            _ => return None,
        })
    }

    pub(super) fn restore(&mut self, saved: &Self, mask: u32) {
        if mask & GL_SCISSOR_BIT != 0 {
            self.scissor = saved.scissor;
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
