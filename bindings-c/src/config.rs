//! The kinds of framebuffer that GLX and EGL offer, and how a program's wishes choose among them.

use glbegin_gl::Visual;

/// A kind of framebuffer. Its colours have 8 bits each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Config {
    pub(crate) is_double_buffered: bool,
    pub(crate) alpha_bits: i32,
    pub(crate) depth_bits: i32,
    pub(crate) stencil_bits: i32,
    pub(crate) accumulation_bits: i32,
    /// 0 or 4.
    pub(crate) samples: i32,
}

pub(crate) const COLOR_BITS: i32 = 8;
pub(crate) const DEPTH_BITS: i32 = 24;
pub(crate) const STENCIL_BITS: i32 = 8;
pub(crate) const ACCUMULATION_BITS: i32 = 16;
/// Of a pbuffer.
pub(crate) const MAX_SIDE: i32 = glbegin_gl::MAX_SIDE as i32;

impl Config {
    pub(crate) const COUNT: usize = 48;

    /// The first has every buffer but the multisample one.
    pub(crate) fn at(index: usize) -> Self {
        let mut rest = index;
        let mut digit = |base: usize| {
            let digit = rest % base;
            rest /= base;
            digit
        };
        let (depth_bits, stencil_bits) = [(DEPTH_BITS, STENCIL_BITS), (DEPTH_BITS, 0), (0, 0)][digit(3)];
        Self {
            depth_bits,
            stencil_bits,
            alpha_bits: [COLOR_BITS, 0][digit(2)],
            accumulation_bits: [ACCUMULATION_BITS, 0][digit(2)],
            is_double_buffered: digit(2) == 0,
            samples: [0, 4][digit(2)],
        }
    }

    pub(crate) fn visual(&self) -> Visual {
        Visual {
            samples: self.samples.max(1) as u32,
            double_buffered: self.is_double_buffered,
            has_alpha: self.alpha_bits > 0,
            has_depth: self.depth_bits > 0,
            has_stencil: self.stencil_bits > 0,
            has_accum: self.accumulation_bits > 0,
            is_indexed: false,
        }
    }

    pub(crate) fn color_buffer_bits(&self) -> i32 {
        3 * COLOR_BITS + self.alpha_bits
    }
}

/// The value that any config satisfies, in GLX and in EGL.
pub(crate) const DONT_CARE: i32 = -1;

/// How a config's attribute is held against what is wanted.
#[derive(Clone, Copy)]
pub(crate) enum Match {
    Exact,
    AtLeast,
    Mask,
    Ignore,
}

/// An attribute's name, how it matches, and what is wanted if the program does not say.
pub(crate) type Criterion = (i32, Match, i32);

/// What a program wants of each attribute.
pub(crate) struct Wishes(Vec<Criterion>);

impl Wishes {
    /// `None` if `given` names an attribute that is not among `defaults`.
    pub(crate) fn new(defaults: &[Criterion], given: impl IntoIterator<Item = (i32, i32)>) -> Option<Self> {
        let mut wishes = defaults.to_vec();
        for (name, value) in given {
            wishes.iter_mut().find(|wish| wish.0 == name)?.2 = value;
        }
        Some(Self(wishes))
    }

    pub(crate) fn get(&self, name: i32) -> i32 {
        self.0.iter().find(|wish| wish.0 == name).map_or(DONT_CARE, |wish| wish.2)
    }

    /// `attribute` gives a config's value for a name.
    pub(crate) fn are_met_by(&self, attribute: impl Fn(i32) -> Option<i32>) -> bool {
        self.0.iter().filter(|wish| wish.2 != DONT_CARE).all(|&(name, rule, wanted)| {
            let value = attribute(name).unwrap_or(0);
            match rule {
                Match::Exact => value == wanted,
                Match::AtLeast => value >= wanted,
                Match::Mask => value & wanted == wanted,
                Match::Ignore => true,
            }
        })
    }
}
