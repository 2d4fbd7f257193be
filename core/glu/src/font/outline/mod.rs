//! `glu.LoadFont`: text in a TrueType or OpenType font, which GLU itself lacks.

mod face;
mod glyph;
mod kerning;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use glbegin_gl::Context;
use glbegin_gl::constants::*;
use glbegin_gl::table::param::Class;

pub use self::face::Contour;
use self::face::{Face, Layout};
use self::glyph::Coverage;
use crate::constants::glu;
use crate::error::{Error, Result, require};

const LARGEST_SIZE: f64 = 4096.0;
/// The largest collections have a tenth of this. It ends a stream that does not.
const LONGEST_FILE: u64 = 1 << 30;

/// A font file, at one size.
pub struct OutlineFont {
    file: Vec<u8>,
    /// The file's, for messages.
    name: String,
    size: f32,
}

impl Class for OutlineFont {
    const NAME: &'static str = "Font";
}

impl OutlineFont {
    /// `size` is the height of the em, in pixels.
    pub fn load(path: &Path, size: f64) -> Result<Self> {
        Self::check_size(size)?;
        let unreadable =
            |cause: &dyn std::fmt::Display| Error::invalid_value(format!("cannot read {}: {cause}", path.display()));
        let mut file = Vec::new();
        File::open(path)
            .and_then(|open| open.take(LONGEST_FILE).read_to_end(&mut file))
            .map_err(|error| unreadable(&error))?;
        if !Face::new(&file, size as f32).map_err(|cause| unreadable(&cause))?.has_outlines() {
            return Err(unreadable(&"its glyphs are bitmaps, and only outlines can be drawn"));
        }
        Ok(Self { file, name: path.file_name().unwrap_or_default().display().to_string(), size: size as f32 })
    }

    pub fn check_size(size: f64) -> Result {
        require(
            size > 0.0 && size <= LARGEST_SIZE,
            &format!("the size must be above 0 and at most {LARGEST_SIZE}, not {size}"),
        )
    }

    /// How far the text's longest line advances.
    pub fn width(&self, text: &str) -> Result<f32> {
        Ok(self.face()?.lay_out(text)?.width)
    }

    /// The contours of the text's glyphs, with the origin at the start of the first baseline and y up.
    /// What they enclose by the non-zero winding rule is the ink.
    pub fn outlines(&self, text: &str) -> Result<Vec<Contour>> {
        /// Some pages of text.
        const MOST_POINTS: usize = 1 << 22;

        let face = self.face()?;
        let mut outlines = Vec::new();
        let mut points = 0;
        for (glyph, origin) in face.lay_out(text)?.glyphs {
            let contours = face.contours(glyph, origin).ok_or_else(|| self.damaged())?;
            points += contours.iter().map(Vec::len).sum::<usize>();
            require(points <= MOST_POINTS, "the text's outlines have over 4,194,304 points")?;
            outlines.try_reserve(contours.len())?;
            outlines.extend(contours);
        }
        Ok(outlines)
    }

    /// Draws smooth text at the raster position and in its colour, and moves that past the text.
    pub fn draw(&self, gl: &mut Context, text: &str) -> Result {
        if gl.is_in_primitive() {
            return Err(Error::new(glu::INVALID_OPERATION, "text cannot be drawn between Begin and End"));
        }
        let face = self.face()?;
        let layout = face.lay_out(text)?;
        self.report_missing(gl, text);

        gl.push_attrib(GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT | GL_PIXEL_MODE_BIT);
        gl.disable(GL_TEXTURE_2D);
        gl.enable(GL_BLEND);
        gl.blend_equation(GL_FUNC_ADD);
        gl.blend_func_separate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
        // The empty part of a glyph's box must write no depth or stencil.
        gl.enable(GL_ALPHA_TEST);
        gl.alpha_func(GL_GREATER, 0.0);
        let drawn = self.draw_glyphs(gl, &face, &layout);
        gl.pop_attrib();
        drawn
    }

    /// Warns if the font lacks one of the text's characters, and so gives its own mark for an unknown one.
    pub fn report_missing(&self, gl: &mut Context, text: &str) {
        if let Some(character) = self.face().ok().and_then(|face| face.first_missing(text)) {
            gl.warn(format_args!("{} has no {character:?} (U+{:04X})", self.name, u32::from(character)));
        }
    }

    fn draw_glyphs(&self, gl: &mut Context, face: &Face<'_>, layout: &Layout) -> Result {
        // A list will run with a raster position and colour that cannot be known now.
        let is_in_list = gl.get(GL_LIST_INDEX).to_array::<1>() != [0.0];
        // Under `--scale`, glyphs are as fine as the picture.
        let scale = if is_in_list { 1.0 } else { gl.drawing_scale() as f32 };
        gl.pixel_zoom(1.0 / scale, 1.0 / scale);
        let color = gl.get(GL_CURRENT_RASTER_COLOR).to_array::<4>().map(|channel| (channel * 255.0).round() as u8);
        let start = if is_in_list { [0.0; 2] } else { gl.get(GL_CURRENT_RASTER_POSITION).to_array::<2>() };
        // Lengths from here on are from the pixel corner nearest to the start. A baseline between pixels would blur.
        let start = start.map(|value| (value - value.round()) as f32);
        let mut position = start;
        let mut move_to = |gl: &mut Context, [x, y]: [f32; 2]| {
            gl.packed_bitmap(0, 0, [0.0; 2], [x - position[0], y - position[1]], &[]);
            position = [x, y];
        };

        for &(glyph, [x, y]) in &layout.glyphs {
            if gl.is_interrupted() {
                break;
            }
            let mut contours = face.contours(glyph, [start[0] + x, y.round()]).ok_or_else(|| self.damaged())?;
            contours.iter_mut().flatten().flatten().for_each(|value| *value *= scale);
            let Some(coverage) = Coverage::of(&contours)? else { continue };
            move_to(gl, coverage.corner.map(|value| value / scale));
            if is_in_list { coverage.draw_as_bitmap(gl) } else { coverage.draw(gl, color) }?;
        }
        move_to(gl, [start[0] + layout.end[0], start[1] + layout.end[1]]);
        Ok(())
    }

    fn face(&self) -> Result<Face<'_>> {
        Face::new(&self.file, self.size).map_err(Error::invalid_value)
    }

    fn damaged(&self) -> Error {
        Error::invalid_value(format!("{} has a damaged glyph", self.name))
    }
}
