//! Anisotropic filtering: a fragment on a slanted surface covers a long strip of the texture, so it
//! takes the mean of several ordinary samples along that strip, each from a finer level.
//!
//! Every fragment has its own number of samples. The nth samples of a group are taken together, in
//! just the blocks that have an nth.

use super::Sampling;
use super::group::{GROUP, Group, Point, Probes};
use crate::shade::Block;
use crate::shade::color::Texels;
use crate::simd::{F, I, M, Simd, Words, vectorized};

/// One round of samples.
#[derive(Default)]
pub(super) struct Scratch {
    /// Which block of the group each of the others is for.
    sources: [usize; GROUP],
    blocks: [Block; GROUP],
    points: [Point; GROUP],
    thirds: [Words; GROUP],
    texels: [Texels; GROUP],
}

impl Sampling {
    pub(super) fn filter_anisotropically<S: Simd>(
        &self,
        group: Group<'_>,
        probes: &[Probes],
        scratch: &mut super::Scratch,
        sums: &mut [Texels; GROUP],
    ) {
        let round = &mut scratch.probes;
        sums.fill(Texels::default());
        for number in 0.. {
            let len = round.place::<S>(number, group, probes);
            if len == 0 {
                break;
            }
            let group =
                Group { blocks: &round.blocks[..len], points: &round.points[..len], thirds: &round.thirds[..len] };
            self.filter::<S>(group, &mut scratch.levels, &mut round.texels);
            round.add::<S>(len, sums);
        }
        divide::<S>(sums, probes);
    }
}

impl Scratch {
    /// Finds the points of the samples with this `number`, and says how many blocks have any.
    fn place<S: Simd>(&mut self, number: i32, group: Group<'_>, probes: &[Probes]) -> usize {
        vectorized!(S, {
            let mut len = 0;
            for (at, (block, [length @ .., count])) in group.blocks.iter().zip(probes).enumerate() {
                let count = I::<S>::load(&count.0);
                let mask = block.mask & count.gt(number).bits();
                if mask == 0 {
                    continue;
                }
                // Each lies in the middle of its part of the strip.
                let along = F::splat(number as f32 + 0.5) / count.to_float() - 0.5;
                self.points[len] = group.points[at];
                for (coordinate, length) in self.points[len].iter_mut().zip(length) {
                    let moved = I::load(&coordinate.0).as_float() + along * I::load(&length.0).as_float();
                    *coordinate = moved.bits().to_words();
                }
                self.thirds[len] = group.thirds[at];
                self.blocks[len].mask = mask;
                self.sources[len] = at;
                len += 1;
            }
            len
        })
    }

    fn add<S: Simd>(&self, len: usize, sums: &mut [Texels; GROUP]) {
        vectorized!(S, {
            for ((&at, block), texels) in self.sources[..len].iter().zip(&self.blocks).zip(&self.texels) {
                let has_sample = M::from_bits(block.mask);
                for (sum, word) in sums[at].iter_mut().zip(texels) {
                    *sum = (I::<S>::load(&word.0).where_else(has_sample, 0) + I::load(&sum.0)).to_words();
                }
            }
        });
    }
}

fn divide<S: Simd>(sums: &mut [Texels], probes: &[Probes]) {
    vectorized!(S, {
        for (sums, [.., count]) in sums.iter_mut().zip(probes) {
            let share = (F::splat(32_767.0) / I::<S>::load(&count.0).to_float()).round() * 0x0001_0001;
            for sum in sums {
                *sum = I::load(&sum.0).mul_rounding_i16(share).to_words();
            }
        }
    });
}
