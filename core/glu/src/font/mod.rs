//! GLUT's fonts, whose text is Latin-1 with a byte for each character, and fonts from files.

mod bitmap;
mod outline;
mod stroke;

use glbegin_gl::Context;

pub use bitmap::BitmapFont;
pub use outline::{Contour, OutlineFont};
pub use stroke::StrokeFont;

use crate::constants::glut;

#[derive(Clone, Copy, Debug)]
pub enum Font {
    Bitmap(&'static BitmapFont),
    Stroke(&'static StrokeFont),
}

impl Font {
    /// The font that a `GLUT_BITMAP_*` or `GLUT_STROKE_*` constant names.
    pub fn from_constant(constant: u32) -> Option<Self> {
        Some(match constant {
            glut::STROKE_ROMAN => Self::Stroke(&stroke::ROMAN),
            glut::STROKE_MONO_ROMAN => Self::Stroke(&stroke::MONO_ROMAN),
            glut::BITMAP_9_BY_15 => Self::Bitmap(&BitmapFont::FIXED_9X15),
            glut::BITMAP_8_BY_13 => Self::Bitmap(&BitmapFont::FIXED_8X13),
            glut::BITMAP_TIMES_ROMAN_10 => Self::Bitmap(&BitmapFont::TIMES_ROMAN_10),
            glut::BITMAP_TIMES_ROMAN_24 => Self::Bitmap(&BitmapFont::TIMES_ROMAN_24),
            glut::BITMAP_HELVETICA_10 => Self::Bitmap(&BitmapFont::HELVETICA_10),
            glut::BITMAP_HELVETICA_12 => Self::Bitmap(&BitmapFont::HELVETICA_12),
            glut::BITMAP_HELVETICA_18 => Self::Bitmap(&BitmapFont::HELVETICA_18),
            _ => return None,
        })
    }

    /// Warns of the first of `characters` that the font lacks. freeglut passes over it without a word.
    pub(crate) fn report_missing(self, gl: &mut Context, characters: impl IntoIterator<Item = char>) {
        let (last, fonts) = match self {
            Self::Bitmap(_) => ('\u{FF}', "bitmap fonts have only Latin-1"),
            Self::Stroke(_) => ('\u{7F}', "stroke fonts have only ASCII"),
        };
        if let Some(lacking) = characters.into_iter().find(|&character| character > last && !character.is_control()) {
            gl.warn(format_args!("{lacking:?} is not drawn: GLUT's {fonts}. glu.LoadFont reads a font with more"));
        }
    }

    /// `glutBitmapString` or `glutStrokeString`. A newline goes to the start of the next line.
    pub fn draw(self, gl: &mut Context, text: &[u8]) {
        let mut line_length = 0.0;
        for (index, line) in lines(text).enumerate() {
            if index > 0 {
                self.shift(gl, -line_length, -self.height());
            }
            self.draw_glyphs(gl, line);
            line_length = self.length(line);
        }
    }

    /// `glutBitmapCharacter` or `glutStrokeCharacter`.
    pub fn draw_character(self, gl: &mut Context, character: u8) {
        if character != 0 {
            self.draw_glyphs(gl, &[character]);
        }
    }

    /// How far a character advances: pixels in a bitmap font, and model units in a stroke font.
    pub fn width(self, character: u8) -> f32 {
        match self {
            _ if character == 0 => 0.0,
            Self::Bitmap(font) => font.width(character) as f32,
            Self::Stroke(font) => font.width(character),
        }
    }

    /// The width of the text's longest line.
    pub fn length(self, text: &[u8]) -> f32 {
        lines(text).map(|line| line.iter().fold(0.0, |sum, &character| sum + self.width(character))).fold(0.0, f32::max)
    }

    /// The distance from one line to the next.
    pub fn height(self) -> f32 {
        match self {
            Self::Bitmap(font) => font.height() as f32,
            Self::Stroke(font) => font.height(),
        }
    }

    fn draw_glyphs(self, gl: &mut Context, glyphs: &[u8]) {
        match self {
            Self::Bitmap(font) => font.draw(gl, glyphs),
            Self::Stroke(font) => font.draw(gl, glyphs),
        }
    }

    fn shift(self, gl: &mut Context, x: f32, y: f32) {
        match self {
            Self::Bitmap(_) => gl.bitmap(0, 0, 0.0, 0.0, x, y, None.into()),
            Self::Stroke(_) => gl.translate(x.into(), y.into(), 0.0),
        }
    }
}

/// The lines of `text`, which ends at a zero byte as it does in C.
fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text.split(|&byte| byte == 0).take(1).flat_map(|text| text.split(|&byte| byte == b'\n'))
}
