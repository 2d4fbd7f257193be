//! The stencil and depth tests (§4.1.4 and §4.1.5).

use super::blend::ColorOp;
use super::stencil::Stencil;
use crate::compare::Test;
use crate::shade::Wave;
use crate::simd::{I, M, Simd, Words, vectorized};
use crate::state::State;
use crate::{Compare, SampleCounter};

/// [`crate::Merge`], with what has no effect taken out.
#[derive(Debug)]
pub(crate) struct Merger {
    pub(crate) stencil: Option<Stencil>,
    pub(crate) depth: Option<Test>,
    pub(crate) writes_depth: bool,
    /// Whether the depth test passes nothing farther than what is stored.
    pub(crate) keeps_nearest: bool,
    pub(crate) stencil_mask: u8,
    pub(crate) counter: Option<SampleCounter>,
    pub(crate) color_op: ColorOp,
    /// The bits of a packed colour that are written.
    pub(crate) color_mask: u32,
    pub(crate) targets: [bool; 2],
}

/// The bits that a surface does not read may as well be written, which lets a colour replace the stored one whole.
pub(super) fn color_mask(state: &State) -> u32 {
    let [meaningful, _] = state.framebuffer.color.read_masks();
    state.merge.color_mask | !meaningful
}

impl Merger {
    pub(super) fn new(state: &State) -> Self {
        let State { merge, framebuffer, .. } = state;
        let depth_test = merge.depth_test.filter(|_| framebuffer.has_depth);
        let stencil_test = merge.stencil_test.filter(|_| framebuffer.has_stencil);
        Self {
            stencil: stencil_test.map(|test| Stencil::new(&test, merge.stencil_mask)),
            depth: depth_test.map(Test::new),
            // An equal depth changes nothing, and a shape that needs one bounds nothing.
            writes_depth: depth_test.is_some_and(|compare| compare != Compare::Equal) && merge.depth_mask,
            keeps_nearest: matches!(depth_test, Some(Compare::Less | Compare::LessOrEqual | Compare::Equal)),
            stencil_mask: merge.stencil_mask,
            counter: merge.counter.clone(),
            color_op: ColorOp::new(merge, framebuffer.color),
            color_mask: color_mask(state),
            targets: state.targets(),
        }
    }

    /// Opens the stencil plane and no other.
    pub(super) fn for_stencil_pixels(state: &State) -> Self {
        Self {
            stencil: state.framebuffer.has_stencil.then(Stencil::default),
            depth: None,
            writes_depth: false,
            counter: None,
            targets: [false; 2],
            ..Self::new(state)
        }
    }

    pub(crate) fn writes_color(&self) -> bool {
        self.targets != [false; 2]
    }

    /// Whether a fragment that passes the tests simply replaces one colour.
    #[inline(always)]
    pub(crate) fn is_opaque(&self) -> bool {
        self.color_op == ColorOp::Replace && self.color_mask == u32::MAX && self.targets[0] != self.targets[1]
    }

    /// Whether it is opaque, and a fragment leaves no trace but its colour and its depth.
    #[inline(always)]
    pub(crate) fn only_writes(&self) -> bool {
        self.is_opaque() && self.stencil.is_none() && self.counter.is_none()
    }

    /// The depth test, if a fragment that passes it leaves no trace but its depth.
    #[inline(always)]
    pub(crate) fn depth_only(&self) -> Option<Test> {
        self.depth
            .filter(|_| self.writes_depth && !self.writes_color() && self.stencil.is_none() && self.counter.is_none())
    }

    /// Whether there is a depth test, and a fragment that fails it leaves no trace.
    pub(crate) fn ignores_hidden(&self) -> bool {
        self.depth.is_some() && !self.stencil.is_some_and(|stencil| stencil.counts_hidden())
    }

    /// Tests the fragments of block `at`, updates the planes, and gives those that pass.
    #[inline(always)]
    pub(crate) fn test_block<S: Simd>(
        &self,
        at: usize,
        covered: M<S>,
        depth: I<S>,
        depths: &mut [Words],
        stencils: &mut [Words],
    ) -> M<S> {
        let mut passes = covered;
        if let Some(test) = self.depth {
            passes = passes & test.passes(depth, I::load(&depths[at].0));
        }
        if let Some(stencil) = &self.stencil {
            passes = stencil.run(&mut stencils[at], covered, passes);
        }
        if self.writes_depth {
            depths[at] = depth.where_else(passes, I::load(&depths[at].0)).to_words();
        }
        passes
    }

    /// Tests the wave's depths, clears the mask bits of the fragments that fail, and counts the rest.
    pub(crate) fn test<S: Simd>(&self, wave: &mut Wave, depths: &mut [Words], stencils: &mut [Words]) {
        let len = wave.len();
        let Wave { blocks, depths: own_depths, .. } = wave;
        if self.depth.is_some() || self.stencil.is_some() {
            let blocks = &mut blocks[..len];
            vectorized!(S, {
                for (block, depth) in blocks.iter_mut().zip(own_depths) {
                    let covered = M::<S>::from_bits(block.mask);
                    block.mask =
                        self.test_block(block.index.into(), covered, I::load(&depth.0), depths, stencils).bits();
                }
            });
        }
        if let Some(counter) = &self.counter {
            counter.add(blocks[..len].iter().map(|block| block.mask.count_ones()).sum());
        }
    }
}
