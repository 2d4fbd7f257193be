//! The stencil test (§4.1.4).

use crate::compare::Test;
use crate::shade::replace_bits;
use crate::simd::{I, M, Simd, Words};
use crate::{Compare, StencilOp, StencilTest};

/// [`StencilTest`], with what has no effect taken out.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Stencil {
    test: Option<Test>,
    /// Already masked.
    reference: i32,
    mask: i32,
    written: i32,
    on_fail: Option<Update>,
    on_depth_fail: Option<Update>,
    on_pass: Option<Update>,
}

impl Stencil {
    pub(super) fn new(test: &StencilTest, written: u8) -> Self {
        let update = |operation| Update::new(operation, test.reference).filter(|_| written != 0);
        let may_fail = test.compare != Compare::Always;
        Self {
            test: may_fail.then(|| Test::new(test.compare)),
            reference: (test.reference & test.mask).into(),
            mask: test.mask.into(),
            written: written.into(),
            on_fail: update(test.on_fail).filter(|_| may_fail),
            on_depth_fail: update(test.on_depth_fail),
            on_pass: update(test.on_pass),
        }
    }

    /// Whether a fragment that fails the depth test may still change its stencil value.
    pub(super) fn counts_hidden(&self) -> bool {
        self.on_fail.is_some() || self.on_depth_fail.is_some()
    }

    /// Updates a block, and gives those of the `visible` fragments that pass.
    #[inline(always)]
    pub(super) fn run<S: Simd>(&self, stored: &mut Words, covered: M<S>, visible: M<S>) -> M<S> {
        let old = I::load(&stored.0);
        let mut new = old;
        let mut agrees = covered;
        let mut passes = visible;
        if let Some(test) = self.test {
            let agreeing = test.passes(I::splat(self.reference), old & self.mask);
            agrees = covered & agreeing;
            passes = visible & agreeing;
        }
        if let Some(update) = &self.on_fail {
            new = update.of(old).where_else(covered & !agrees, new);
        }
        if let Some(update) = &self.on_depth_fail {
            new = update.of(old).where_else(agrees & !passes, new);
        }
        if let Some(update) = &self.on_pass {
            new = update.of(old).where_else(passes, new);
        }
        *stored = if self.written == 0xFF { new } else { replace_bits(old, new, self.written) }.to_words();
        passes
    }
}

/// One formula for every operation that changes a value.
#[derive(Clone, Copy, Debug)]
struct Update {
    flipped_before: i32,
    added: i32,
    /// What the sum stops at, before all but its low byte is dropped.
    limit: i32,
    flipped_after: i32,
}

impl Update {
    fn new(operation: StencilOp, reference: u8) -> Option<Self> {
        // The sum saturates, so adding 0xFF forgets the old value.
        let (flipped_before, added, flipped_after) = match operation {
            StencilOp::Keep => return None,
            StencilOp::Zero => (0, 0xFF, 0xFF),
            StencilOp::Replace => (0, 0xFF, (!reference).into()),
            StencilOp::Increment | StencilOp::IncrementWrapping => (0, 1, 0),
            StencilOp::Decrement | StencilOp::DecrementWrapping => (0xFF, 1, 0xFF),
            StencilOp::Invert => (0xFF, 0, 0),
        };
        let wraps = matches!(operation, StencilOp::IncrementWrapping | StencilOp::DecrementWrapping);
        Some(Self { flipped_before, added, limit: if wraps { 0x100 } else { 0xFF }, flipped_after })
    }

    #[inline(always)]
    fn of<S: Simd>(&self, old: I<S>) -> I<S> {
        ((old ^ self.flipped_before) + self.added).min(self.limit) & 0xFF ^ self.flipped_after
    }
}
