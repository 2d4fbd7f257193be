//! Triangulates the space between two neighbouring edges as the sweep passes over it.
//!
//! Behind the sweep line that space is a monotone polygon: a vertical line meets it in one piece. All that is kept of
//! it is the concave chain of points that are not yet closed off. Each new point makes every triangle that it can.

use super::segment::{Point, turn};
use crate::error::Result;
use crate::memory::push;

/// A point's index and its place.
pub(super) type Corner = (usize, Point);

/// The boundary of a region that a point lies on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Lower,
    Upper,
}

impl Side {
    fn opposite(self) -> Self {
        if self == Self::Lower { Self::Upper } else { Self::Lower }
    }
}

pub(super) struct Chain {
    /// In the order of the sweep. All but the first lie on `side`.
    corners: Vec<Corner>,
    side: Side,
}

impl Chain {
    fn new(corner: Corner) -> Self {
        Self { corners: vec![corner], side: Side::Lower }
    }

    fn add(mut self, corner: Corner, side: Side, triangles: &mut Vec<usize>) -> Result<Self> {
        let last = self.corners[self.corners.len() - 1];
        // From the other side the whole chain is in view.
        let sees_all = side != self.side;
        while let [.., earlier, later] = self.corners[..] {
            let triangle = if self.side == Side::Lower { [earlier, later, corner] } else { [later, earlier, corner] };
            if !sees_all && turn(triangle[0].1, triangle[1].1, triangle[2].1) <= 0.0 {
                break;
            }
            triangles.try_reserve(3)?;
            triangles.extend(triangle.map(|(index, _)| index));
            self.corners.pop();
        }
        if sees_all {
            self.corners[0] = last;
        }
        push(&mut self.corners, corner)?;
        Ok(Self { side, ..self })
    }

    fn close(self, corner: Corner, triangles: &mut Vec<usize>) -> Result {
        let side = self.side.opposite();
        self.add(corner, side, triangles).map(drop)
    }
}

pub(super) enum Region {
    Outside,
    Inside(Chain),
    /// Two regions, the lower first, that have run together. The next point is joined to the one where they met.
    Merged(Chain, Chain),
}

impl Region {
    pub(super) fn begin(corner: Corner) -> Self {
        Self::Inside(Chain::new(corner))
    }

    /// Adds a point of its boundary.
    pub(super) fn add(self, corner: Corner, side: Side, triangles: &mut Vec<usize>) -> Result<Self> {
        let chain = match self {
            Self::Outside => return Ok(Self::Outside),
            Self::Inside(chain) => chain,
            Self::Merged(lower, upper) => {
                let [closed, open] = if side == Side::Lower { [lower, upper] } else { [upper, lower] };
                closed.close(corner, triangles)?;
                open
            }
        };
        chain.add(corner, side, triangles).map(Self::Inside)
    }

    /// Ends it where its two boundaries meet.
    pub(super) fn close(self, corner: Corner, triangles: &mut Vec<usize>) -> Result {
        match self {
            Self::Outside => Ok(()),
            Self::Inside(chain) => chain.close(corner, triangles),
            Self::Merged(lower, upper) => lower.close(corner, triangles).and(upper.close(corner, triangles)),
        }
    }

    /// The parts below and above a point inside it, which is about to be joined to the latest point before it.
    pub(super) fn split(self) -> [Self; 2] {
        match self {
            Self::Outside => [Self::Outside, Self::Outside],
            Self::Merged(lower, upper) => [lower, upper].map(Self::Inside),
            Self::Inside(chain) => {
                let new = Chain::new(chain.corners[chain.corners.len() - 1]);
                if chain.side == Side::Lower { [new, chain] } else { [chain, new] }.map(Self::Inside)
            }
        }
    }

    /// Joins it to the region above, when the last edges between them have ended at a point that both have added.
    pub(super) fn merge(self, upper: Self) -> Self {
        match (self, upper) {
            (Self::Inside(lower), Self::Inside(upper)) => Self::Merged(lower, upper),
            _ => Self::Outside,
        }
    }
}
