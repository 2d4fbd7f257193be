//! Hints, and the words that they share.

use std::fmt::Display;

use glbegin_raster::{Compare, Tally};

use crate::constants::*;
use crate::registry::Named;
use crate::{Place, Spelling};

/// Something to tell the person about a program that is legal, but surely does not do what was meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hint {
    /// Hints with one cause are told once between them.
    pub(super) cause: String,
    /// The call that is to blame, if one is.
    pub(super) place: Option<Place>,
    /// It names commands as C does.
    pub(super) text: String,
}

impl Hint {
    pub(super) fn new(cause: &str, text: impl Display) -> Self {
        Self { cause: cause.to_owned(), place: None, text: text.to_string() }
    }

    pub(super) fn at(self, place: Option<&Place>) -> Self {
        Self { place: place.cloned(), ..self }
    }

    /// Such as "nothing shows: all 12 triangles are behind the camera, which looks down -z".
    pub fn text(&self, spelling: Spelling) -> String {
        spelling.respell(&self.text)
    }

    /// The whole line, such as "sketch.lua:12: hint: " and the text.
    pub fn message(&self, spelling: Spelling) -> String {
        let place = self.place.as_ref().map(|place| format!("{place}: ")).unwrap_or_default();
        format!("{place}hint: {}", self.text(spelling))
    }
}

/// Some of what a frame drew, as the subject of a sentence.
pub(super) struct Subject {
    name: String,
    is_plural: bool,
}

impl Subject {
    /// "the triangle", "all 12 triangles", or "8 of the 12 triangles".
    pub(super) fn new(part: &Tally, whole: &Tally) -> Self {
        let (one, many) = noun(whole);
        let name = match (part.total(), whole.total()) {
            (_, 1) => format!("the {one}"),
            (2, 2) => format!("both {many}"),
            (some, all) if some == all => format!("all {all} {many}"),
            (some, all) => format!("{some} of the {all} {many}"),
        };
        Self { name, is_plural: part.total() != 1 }
    }

    /// Fills in a sentence: `$` is the subject, and `[is|are]` a word in the singular and the plural.
    pub(super) fn fill(&self, sentence: &str) -> String {
        let mut pieces = sentence.split('[');
        let mut filled = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let (forms, rest) = piece.split_once(']').unwrap_or(("", piece));
            let (one, many) = forms.split_once('|').unwrap_or_default();
            filled.extend([if self.is_plural { many } else { one }, rest]);
        }
        filled.replace('$', &self.name)
    }
}

/// The singular and the plural for what a tally counts.
pub(super) fn noun(tally: &Tally) -> (&'static str, &'static str) {
    let nouns = [
        (tally.points, ("point", "points")),
        (tally.lines, ("line", "lines")),
        (tally.triangles, ("triangle", "triangles")),
        (tally.quads, ("quad", "quads")),
        (tally.polygons, ("polygon", "polygons")),
        (tally.images, ("image", "bitmaps or images")),
        (tally.triangles + tally.quads + tally.polygons, ("polygon", "polygons")),
    ];
    nouns.into_iter().find(|(count, _)| *count == tally.total()).map_or(("primitive", "primitives"), |(_, noun)| noun)
}

/// To three significant digits, or as a whole number if it has more.
pub(super) fn number(value: impl Into<f64>) -> String {
    let value: f64 = value.into();
    if value.abs() < 1e-9 {
        return "0".to_owned();
    }
    if value.abs() >= 1e9 || !value.is_finite() {
        return format!("{value:.1e}");
    }
    let text = format!("{value:.*}", (2.0 - value.abs().log10().floor()).max(0.0) as usize);
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').to_owned() } else { text }
}

/// A depth, with the digits that tell it from its neighbours.
pub(super) fn depth(value: f64) -> String {
    format!("{value:.7}").trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// "(1, 0.5, 0)".
pub(super) fn tuple(values: impl IntoIterator<Item = impl Into<f64>>) -> String {
    format!("({})", values.into_iter().map(number).collect::<Vec<_>>().join(", "))
}

/// A stored colour as a script would give it, from 0 to 1.
pub(super) fn fractions(channels: &[u8]) -> String {
    tuple(channels.iter().map(|&channel| (f64::from(channel) / 2.55).round() / 100.0))
}

pub(super) fn comparison(compare: Compare) -> Named {
    Named(GL_NEVER + compare as u32)
}
