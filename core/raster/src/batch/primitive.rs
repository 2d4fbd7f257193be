//! The ten modes, and how a long primitive is cut into pieces that can be drawn apart.

use std::ops::Range;

/// In the order of `GL_POINTS` to `GL_POLYGON`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Points,
    Lines,
    LineLoop,
    LineStrip,
    Triangles,
    TriangleStrip,
    TriangleFan,
    Quads,
    QuadStrip,
    Polygon,
}

/// What a mode breaks down into.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Class {
    Point,
    Line,
    #[default]
    Triangle,
}

impl Class {
    #[inline(always)]
    pub(crate) fn corners(self) -> usize {
        self as usize + 1
    }
}

impl Mode {
    pub(crate) fn class(self) -> Class {
        match self {
            Self::Points => Class::Point,
            Self::Lines | Self::LineLoop | Self::LineStrip => Class::Line,
            _ => Class::Triangle,
        }
    }

    /// How many of `count` vertices make whole primitives (§2.6.1).
    pub(crate) fn usable(self, count: usize) -> usize {
        let (fewest, whole) = match self {
            Self::Points => (1, count),
            Self::Lines => (2, count & !1),
            Self::LineLoop | Self::LineStrip => (2, count),
            Self::Triangles => (3, count - count % 3),
            Self::TriangleStrip | Self::TriangleFan | Self::Polygon => (3, count),
            Self::Quads => (4, count & !3),
            Self::QuadStrip => (4, count & !1),
        };
        if count < fewest { 0 } else { whole }
    }

    /// How many vertices a piece shares with the next, the first of a fan aside.
    pub(crate) fn overlap(self) -> usize {
        match self {
            Self::Points | Self::Lines | Self::Triangles | Self::Quads => 0,
            Self::LineLoop | Self::LineStrip | Self::TriangleFan | Self::Polygon => 1,
            Self::TriangleStrip | Self::QuadStrip => 2,
        }
    }
}

/// Consecutive vertices that make primitives of one mode, with none left over.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Run {
    pub(crate) mode: Mode,
    pub(crate) count: u32,
    /// Whether it has the start of its Begin/End pair, and whether it has the end.
    pub(crate) opens: bool,
    pub(crate) closes: bool,
}

impl Run {
    /// Appends itself to `runs`, as part of the last where that draws the same.
    pub(crate) fn join(self, runs: &mut Vec<Self>, may_extend: bool) {
        match runs.last_mut() {
            Some(last) if may_extend && last.mode == self.mode && self.mode.overlap() == 0 => last.count += self.count,
            _ => runs.push(self),
        }
    }

    /// Whether a line stipple would count on into it, or out of it.
    pub(crate) fn is_linked(&self) -> bool {
        self.mode.overlap() > 0 && !(self.opens && self.closes)
    }
}

/// Part of a Begin/End pair.
#[derive(Clone, Debug)]
pub(crate) struct Piece {
    pub(crate) run: Run,
    /// Its vertices in order: the first of a fan, its own, and the first again to close a loop.
    pub(crate) ranges: [Range<usize>; 3],
}

impl Piece {
    /// A piece's size is a multiple of this, so that every mode is cut between primitives and a
    /// strip keeps its winding.
    pub(crate) const GRAIN: usize = 12;

    /// How many pieces `count` usable vertices make.
    pub(crate) fn count(mode: Mode, count: usize, size: usize) -> usize {
        count.saturating_sub(mode.overlap()).div_ceil(size)
    }

    /// Piece `number` of `count` usable vertices.
    pub(crate) fn nth(mode: Mode, count: usize, size: usize, number: usize) -> Self {
        let end = count.min((number + 1) * size + mode.overlap());
        Self::new(mode, number * size..end, number == 0, end == count)
    }

    pub(crate) fn new(mode: Mode, own: Range<usize>, opens: bool, closes: bool) -> Self {
        let is_cut_loop = mode == Mode::LineLoop && !(opens && closes);
        let before = usize::from(!opens && matches!(mode, Mode::TriangleFan | Mode::Polygon));
        let after = usize::from(is_cut_loop && closes);
        let count = (before + own.len() + after) as u32;
        let mode = if is_cut_loop { Mode::LineStrip } else { mode };
        Self { run: Run { mode, count, opens, closes }, ranges: [0..before, own, 0..after] }
    }

    pub(crate) fn ranges(&self) -> impl Iterator<Item = Range<usize>> {
        self.ranges.iter().filter(|range| !range.is_empty()).cloned()
    }
}
