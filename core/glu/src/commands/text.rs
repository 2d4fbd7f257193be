//! GLUT's text. The fonts hold the characters of Latin-1.

use glbegin_gl::table::{ArgumentError, Family};
use glbegin_gl::{Context, families};

use crate::font::Font;

pub(super) const COMMANDS: &[Family] = families! {
    /// Draws text at the raster position, and moves that past it. A newline starts the next line.
    Utility "BitmapString"(font: Enum, string: Text) => |gl| draw(gl, find(font)?, string);
    /// Draws a character at the raster position, and moves that past it.
    Utility "BitmapCharacter"(font: Enum, character: Character) => |gl| draw_character(gl, find(font)?, character);
    /// Returns the width in pixels of a character.
    Utility "BitmapWidth"(font: Enum, character: Character) -> Int where any_context
        => |_| whole(find(font)?.width(byte(character)));
    /// Returns the width in pixels of the text's longest line.
    Utility "BitmapLength"(font: Enum, string: Text) -> Int where any_context
        => |_| whole(find(font)?.length(&bytes(string)));
    /// Returns the pixels from one line to the next.
    Utility "BitmapHeight"(font: Enum) -> Int where any_context => |_| whole(find(font)?.height());

    /// Draws text as lines, and translates the current matrix past it. A newline starts the next line.
    Utility "StrokeString"(font: Enum, string: Text) => |gl| draw(gl, find(font)?, string);
    /// Draws a character as lines, and translates the current matrix past it.
    Utility "StrokeCharacter"(font: Enum, character: Character) => |gl| draw_character(gl, find(font)?, character);
    /// Returns the width of a character, to the nearest unit.
    Utility "StrokeWidth"(font: Enum, character: Character) -> Int where any_context
        => |_| whole(find(font)?.width(byte(character)));
    /// Returns the width of a character, in model units.
    Utility "StrokeWidthf"(font: Enum, character: Character) -> Double where any_context
        => |_| find(font)?.width(byte(character)).into();
    /// Returns the width of the text's longest line, to the nearest unit.
    Utility "StrokeLength"(font: Enum, string: Text) -> Int where any_context
        => |_| whole(find(font)?.length(&bytes(string)));
    /// Returns the width of the text's longest line, in model units.
    Utility "StrokeLengthf"(font: Enum, string: Text) -> Double where any_context
        => |_| find(font)?.length(&bytes(string)).into();
    /// Returns the units from one line to the next.
    Utility "StrokeHeight"(font: Enum) -> Double where any_context => |_| find(font)?.height().into();
};

fn find(font: u32) -> Result<Font, ArgumentError> {
    Font::from_constant(font)
        .ok_or_else(|| ArgumentError(format!("needs a font, such as GLUT_BITMAP_9_BY_15, but got {font}")))
}

fn draw(gl: &mut Context, font: Font, text: &str) {
    font.report_missing(gl, text.chars());
    font.draw(gl, &bytes(text));
}

fn draw_character(gl: &mut Context, font: Font, character: char) {
    font.report_missing(gl, [character]);
    font.draw_character(gl, byte(character));
}

/// 0, which draws nothing, for a character that the fonts lack.
fn byte(character: char) -> u8 {
    character.try_into().unwrap_or(0)
}

fn bytes(text: &str) -> Vec<u8> {
    text.chars().map(|character| character.try_into().unwrap_or(b'?')).collect()
}

fn whole(length: f32) -> i32 {
    length.round() as i32
}
