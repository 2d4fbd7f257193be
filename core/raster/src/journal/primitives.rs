//! Draws of every origin, taken apart into primitives that can each be drawn alone.

use std::ops::Range;

use super::Sieve;
use crate::batch::Storage;
use crate::state::State;
use crate::{Arrays, Attribute, Elements, Material, Mode, Vertex, VertexList};

/// How many primitives stand for a draw that does not fit: at least, and at most.
const SAMPLE: Range<usize> = 4..256;
/// A polygon or a stippled strip with more vertices than this is taken apart like a fan or a strip.
const LONGEST_WHOLE: usize = 1 << 10;

/// How many there are of each kind of thing that can be drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub points: usize,
    pub lines: usize,
    pub triangles: usize,
    pub quads: usize,
    pub polygons: usize,
    pub images: usize,
}

impl Tally {
    pub fn add(&mut self, mode: Mode, count: usize) {
        *match mode {
            Mode::Points => &mut self.points,
            Mode::Lines | Mode::LineLoop | Mode::LineStrip => &mut self.lines,
            Mode::Triangles | Mode::TriangleStrip | Mode::TriangleFan => &mut self.triangles,
            Mode::Quads | Mode::QuadStrip => &mut self.quads,
            Mode::Polygon => &mut self.polygons,
        } += count;
    }

    pub fn total(&self) -> usize {
        self.points + self.lines + self.triangles + self.quads + self.polygons + self.images
    }
}

impl std::iter::Sum for Tally {
    fn sum<I: Iterator<Item = Self>>(tallies: I) -> Self {
        tallies.fold(Self::default(), |a, b| Self {
            points: a.points + b.points,
            lines: a.lines + b.lines,
            triangles: a.triangles + b.triangles,
            quads: a.quads + b.quads,
            polygons: a.polygons + b.polygons,
            images: a.images + b.images,
        })
    }
}

/// Vertices that make primitives of one mode, as the renderer was given them.
#[derive(Clone)]
pub(crate) struct Draw<'a> {
    pub(crate) mode: Mode,
    pub(crate) storage: Storage<'a>,
    /// With any that are left over.
    pub(crate) elements: Elements<'a>,
    pub(crate) current: &'a Vertex,
    /// Each change of materials, and the first element that it applies to.
    pub(crate) materials: &'a [(usize, [Material; 2])],
}

impl Draw<'_> {
    pub(super) fn primitive_count(&self) -> usize {
        count_primitives(self.mode, self.elements.count())
    }

    /// About how many vertices it has once it is taken apart.
    pub(super) fn size(&self) -> usize {
        self.elements.count() * (1 + self.mode.overlap())
    }

    /// The mode by which it is taken apart, or `None` if it stays whole.
    fn split_mode(&self, state: &State) -> Option<Mode> {
        let is_short = self.elements.count() <= LONGEST_WHOLE;
        match self.mode {
            Mode::Polygon => (!is_short).then_some(Mode::TriangleFan),
            // The stipple counts on from one line to the next.
            Mode::LineStrip | Mode::LineLoop if is_short && state.rasterization.line_stipple.is_some() => None,
            mode => Some(mode),
        }
    }

    fn element(&self, at: usize) -> usize {
        self.elements.slice(at..at + 1).span().start
    }
}

fn count_primitives(mode: Mode, vertices: usize) -> usize {
    let usable = mode.usable(vertices);
    match mode {
        Mode::Points | Mode::LineLoop => usable,
        Mode::Lines => usable / 2,
        Mode::Triangles => usable / 3,
        Mode::Quads => usable / 4,
        Mode::LineStrip => usable.saturating_sub(1),
        Mode::TriangleStrip | Mode::TriangleFan => usable.saturating_sub(2),
        Mode::QuadStrip => (usable / 2).saturating_sub(1),
        Mode::Polygon => usable.min(1),
    }
}

/// Lists the vertices of primitive `n` among `count`, and gives a mode that draws it alone in the same way (§2.6.1).
fn corners(mode: Mode, n: usize, count: usize, out: &mut Vec<usize>) -> Mode {
    let (alone, corners): (_, &[usize]) = match mode {
        Mode::Points => (mode, &[n]),
        Mode::Lines => (mode, &[2 * n, 2 * n + 1]),
        Mode::LineStrip | Mode::LineLoop => (Mode::Lines, &[n, (n + 1) % count]),
        Mode::Triangles => (mode, &[3 * n, 3 * n + 1, 3 * n + 2]),
        Mode::TriangleStrip => (mode, &[n + n % 2, n + 1 - n % 2, n + 2]),
        Mode::TriangleFan | Mode::Polygon => (mode, &[0, n + 1, n + 2]),
        Mode::Quads => (mode, &[4 * n, 4 * n + 1, 4 * n + 2, 4 * n + 3]),
        Mode::QuadStrip => (mode, &[2 * n, 2 * n + 1, 2 * n + 2, 2 * n + 3]),
    };
    out.extend_from_slice(corners);
    alone
}

#[derive(Clone, Debug)]
pub struct Primitive {
    pub mode: Mode,
    /// Its place among the record's primitives, from 0.
    pub number: usize,
    /// Its place in [`Primitives::vertices`].
    pub vertices: Range<usize>,
}

/// The primitives of one call, or some of them.
#[derive(Debug, Default)]
pub struct Primitives {
    pub list: Vec<Primitive>,
    pub vertices: VertexList,
    /// Each change of materials between Begin and End, and the first of `vertices` that it applies to.
    pub materials: Vec<(usize, [Material; 2])>,
    /// How many the call had before these. A long Begin and End pair leaves several records.
    pub earlier: usize,
    /// With those that were not kept.
    pub tally: Tally,
    /// The mode, and how many vertices at the end made no whole primitive.
    pub leftover: Option<(Mode, usize)>,
    pub(super) is_sampled: bool,
}

impl Primitives {
    /// Keeps about `room` vertices, of the primitives that pass the sieve, or of any.
    pub(super) fn keep<'a>(
        state: &State,
        draws: impl Iterator<Item = Draw<'a>> + Clone,
        room: usize,
        sieve: Option<&Sieve>,
    ) -> Self {
        let mut kept = Self::default();
        for attribute in state.layout.attributes.iter() {
            kept.vertices.keep(attribute, &Vertex::default()).expect("an empty list allocates nothing");
        }
        let count: usize = draws.clone().map(|draw| draw.primitive_count()).sum();
        let fits = sieve.is_some() || draws.clone().map(|draw| draw.size()).sum::<usize>() <= room;
        // An odd step does not keep to one side of each quad or box.
        let step = if fits { 1 } else { (count / (room / 16).clamp(SAMPLE.start, SAMPLE.end)) | 1 };
        kept.is_sampled = step > 1;
        draws.for_each(|draw| kept.add(state, &draw, step, sieve, room.max(LONGEST_WHOLE)));
        kept
    }

    fn add(&mut self, state: &State, draw: &Draw<'_>, step: usize, sieve: Option<&Sieve>, room: usize) {
        let first_number = self.tally.total();
        let given = draw.elements.count();
        let usable = draw.mode.usable(given);
        self.tally.add(draw.mode, draw.primitive_count());
        if usable < given {
            self.leftover = Some((draw.mode, given - usable));
        }
        let mut arrays = Arrays::default();
        Attribute::all().for_each(|attribute| arrays[attribute] = draw.storage.array(attribute));
        let Some(positions) = arrays[Attribute::POSITION] else { return };
        let split = draw.split_mode(state);
        let count = split.map_or(usable.min(1), |mode| count_primitives(mode, usable));
        let mut elements = Vec::new();
        for n in (first_number.next_multiple_of(step) - first_number..count).step_by(step) {
            elements.clear();
            let mode = match split {
                Some(mode) => corners(mode, n, usable, &mut elements),
                None => {
                    elements.extend(0..usable);
                    draw.mode
                }
            };
            elements.iter_mut().for_each(|at| *at = draw.element(*at));
            // Another thread of the script may be changing its indices.
            if !elements.iter().all(|&element| positions.has(element)) {
                return;
            }
            if sieve.is_some_and(|sieve| sieve.excludes(mode, elements.iter().map(|&element| positions.get(element)))) {
                continue;
            }
            if self.vertices.len() > 2 * room {
                self.is_sampled = true;
                return;
            }
            let start = self.vertices.len();
            for &element in &elements {
                if !draw.materials.is_empty() {
                    let changes = &draw.materials[..draw.materials.partition_point(|(first, _)| *first <= element)];
                    let materials = changes.last().map_or(state.materials, |(_, materials)| *materials);
                    if self.materials.last().is_none_or(|(_, last)| *last != materials) {
                        self.materials.push((self.vertices.len(), materials));
                    }
                }
                self.vertices.push(&arrays.element(element, draw.current).unwrap_or(*draw.current));
            }
            let number = first_number + if draw.mode == Mode::Polygon { 0 } else { n };
            self.list.push(Primitive { mode, number, vertices: start..self.vertices.len() });
        }
    }
}
