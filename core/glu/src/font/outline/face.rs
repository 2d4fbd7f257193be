//! A TrueType or OpenType file at one size: where each glyph of a text goes, and its shape.

use skrifa::instance::{LocationRef, Size};
use skrifa::outline::OutlinePen;
use skrifa::{FontRef, GlyphId, MetadataProvider};

use super::kerning::Kerning;

pub(super) type Point = [f32; 2];

/// A closed loop. Its last point is not the first again.
pub type Contour = Vec<[f32; 2]>;

/// How far a contour may be from its curve, as a share of the font's size.
const FLATNESS: f32 = 1.0 / 1000.0;
/// And in units, so that large text has no corners.
const LARGEST_DEVIATION: f32 = 0.1;
const MOST_SEGMENTS: f32 = 128.0;

pub(super) struct Face<'a> {
    font: FontRef<'a>,
    /// From font units to the caller's.
    scale: f32,
    tolerance: f32,
}

/// A text, set in lines. The origin is at the start of the first baseline, and y is up.
#[derive(Default)]
pub(super) struct Layout {
    pub(super) glyphs: Vec<(GlyphId, Point)>,
    /// Where a further glyph would go.
    pub(super) end: Point,
    /// Of the longest line.
    pub(super) width: f32,
}

impl<'a> Face<'a> {
    /// `size` is the height of the em. Of a collection, it takes the first font.
    pub(super) fn new(file: &'a [u8], size: f32) -> Result<Self, &'static str> {
        if file.starts_with(b"wOF") {
            return Err("it is a WOFF file, which must first be unpacked to .ttf or .otf");
        }
        let font = FontRef::from_index(file, 0).map_err(|_| "it is not a TrueType or OpenType font")?;
        let is_whole = |table: &skrifa::raw::TableRecord| {
            u64::from(table.offset()) + u64::from(table.length()) <= file.len() as u64
        };
        if !font.table_directory().table_records().iter().all(is_whole) {
            return Err("it is cut off");
        }
        let units_per_em = font.metrics(Size::unscaled(), LocationRef::default()).units_per_em;
        if units_per_em == 0 {
            return Err("it is damaged");
        }
        Ok(Self { font, scale: size / f32::from(units_per_em), tolerance: (size * FLATNESS).min(LARGEST_DEVIATION) })
    }

    pub(super) fn first_missing(&self, text: &str) -> Option<char> {
        let charmap = self.font.charmap();
        printed(text).find(|&character| charmap.map(character).is_none_or(|glyph| glyph == GlyphId::NOTDEF))
    }

    pub(super) fn has_outlines(&self) -> bool {
        self.font.outline_glyphs().format().is_some()
    }

    /// The distance from one baseline to the next.
    fn line_height(&self) -> f32 {
        let metrics = self.font.metrics(Size::unscaled(), LocationRef::default());
        (metrics.ascent - metrics.descent + metrics.leading) * self.scale
    }

    pub(super) fn lay_out(&self, text: &str) -> Result<Layout, std::collections::TryReserveError> {
        let charmap = self.font.charmap();
        let metrics = self.font.glyph_metrics(Size::unscaled(), LocationRef::default());
        let kerning = Kerning::of(&self.font);
        let line_height = self.line_height();
        let mut layout = Layout::default();
        layout.glyphs.try_reserve_exact(text.chars().count())?;
        for (index, line) in text.split('\n').enumerate() {
            let y = 0.0 - index as f32 * line_height;
            let mut x = 0.0;
            let mut previous = None;
            for character in printed(line) {
                let glyph = charmap.map(character).unwrap_or(GlyphId::NOTDEF);
                x += previous.replace(glyph).map_or(0.0, |previous| kerning.between(previous, glyph));
                layout.glyphs.push((glyph, [x * self.scale, y]));
                x += metrics.advance_width(glyph).unwrap_or(0.0);
            }
            layout.end = [x * self.scale, y];
            layout.width = layout.width.max(x * self.scale);
        }
        Ok(layout)
    }

    /// The glyph's contours about `origin`. `None` if it is damaged.
    pub(super) fn contours(&self, glyph: GlyphId, origin: Point) -> Option<Vec<Contour>> {
        let mut pen = Flattener { face: self, origin, contours: Vec::new() };
        self.font.outline_glyphs().get(glyph)?.draw(Size::unscaled(), &mut pen).ok()?;
        for contour in &mut pen.contours {
            contour.dedup();
            if contour.first() == contour.last() {
                contour.pop();
            }
        }
        pen.contours.retain(|contour| contour.len() >= 3);
        Some(pen.contours)
    }
}

/// The characters that need a glyph. A tab is a space.
fn printed(text: &str) -> impl Iterator<Item = char> {
    text.chars()
        .filter(|character| !matches!(character, '\r' | '\n'))
        .map(|character| if character == '\t' { ' ' } else { character })
}

/// Turns a glyph's curves into straight segments.
struct Flattener<'a> {
    face: &'a Face<'a>,
    origin: Point,
    contours: Vec<Contour>,
}

impl Flattener<'_> {
    /// Adds a Bézier curve of up to the third degree, from the last point through `controls`.
    fn add(&mut self, controls: &[Point]) {
        let Some(contour) = self.contours.last_mut() else { return };
        let mut points = [contour.last().copied().unwrap_or_default(); 4];
        for (point, control) in points[1..].iter_mut().zip(controls) {
            *point = [0, 1].map(|axis| self.origin[axis] + control[axis] * self.face.scale);
        }
        let degree = controls.len();
        // Wang's formula: how many even steps keep the chords within the tolerance.
        let bend = |[a, b, c]: &[Point; 3]| libm::hypotf(a[0] - 2.0 * b[0] + c[0], a[1] - 2.0 * b[1] + c[1]);
        let sharpest = points[..=degree].array_windows().map(bend).fold(0.0, f32::max);
        let steps =
            ((degree * (degree - 1)) as f32 * sharpest / (8.0 * self.face.tolerance)).sqrt().ceil().min(MOST_SEGMENTS);
        contour.extend((1..steps as u32).map(|step| de_casteljau(points, degree, step as f32 / steps)));
        contour.push(points[degree]);
    }
}

fn de_casteljau(mut points: [Point; 4], degree: usize, t: f32) -> Point {
    for count in (1..=degree).rev() {
        for at in 0..count {
            points[at] = [0, 1].map(|axis| points[at][axis] + (points[at + 1][axis] - points[at][axis]) * t);
        }
    }
    points[0]
}

impl OutlinePen for Flattener<'_> {
    fn move_to(&mut self, x: f32, y: f32) {
        self.contours.push(Contour::new());
        self.add(&[[x, y]]);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.add(&[[x, y]]);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.add(&[[x1, y1], [x, y]]);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.add(&[[x1, y1], [x2, y2], [x, y]]);
    }

    fn close(&mut self) {}
}
