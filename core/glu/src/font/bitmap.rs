//! The bitmap fonts, read in place from the files that `data/derive.py` describes.

use glbegin_gl::Context;

#[derive(Debug)]
pub struct BitmapFont {
    data: &'static [u8],
    /// Where in `data` each character's width is. Its rows follow.
    starts: [u16; 256],
}

impl BitmapFont {
    pub const FIXED_8X13: Self = Self::new(include_bytes!("../../data/fixed-8x13.bitmap"));
    pub const FIXED_9X15: Self = Self::new(include_bytes!("../../data/fixed-9x15.bitmap"));
    pub const HELVETICA_10: Self = Self::new(include_bytes!("../../data/helvetica-10.bitmap"));
    pub const HELVETICA_12: Self = Self::new(include_bytes!("../../data/helvetica-12.bitmap"));
    pub const HELVETICA_18: Self = Self::new(include_bytes!("../../data/helvetica-18.bitmap"));
    pub const TIMES_ROMAN_10: Self = Self::new(include_bytes!("../../data/times-roman-10.bitmap"));
    pub const TIMES_ROMAN_24: Self = Self::new(include_bytes!("../../data/times-roman-24.bitmap"));

    const fn new(data: &'static [u8]) -> Self {
        let mut starts = [0; 256];
        let mut character = 0;
        let mut start = 3;
        while character < starts.len() {
            starts[character] = start as u16;
            start += 1 + (data[start] as usize).div_ceil(8) * data[0] as usize;
            character += 1;
        }
        Self { data, starts }
    }

    /// The height of a line, in pixels.
    pub fn height(&self) -> usize {
        self.data[0].into()
    }

    /// How many pixels a Latin-1 character advances.
    pub fn width(&self, character: u8) -> usize {
        self.glyph(character).0
    }

    /// Calls `set` with each inked pixel of one line of text, counted from the line's top left, and
    /// returns the line's width. It needs no context. Characters outside Latin-1 show as `?`.
    pub fn plot(&self, text: &str, mut set: impl FnMut(usize, usize)) -> usize {
        text.chars().fold(0, |left, character| {
            let (width, rows) = self.glyph(u8::try_from(character).unwrap_or(b'?'));
            for (y, row) in rows.rchunks(width.div_ceil(8).max(1)).enumerate() {
                (0..width).filter(|x| row[x / 8] & (0x80 >> (x % 8)) != 0).for_each(|x| set(left + x, y));
            }
            left + width
        })
    }

    /// A character's width, and its rows from the bottom.
    fn glyph(&self, character: u8) -> (usize, &'static [u8]) {
        let start = usize::from(self.starts[usize::from(character)]);
        let width = usize::from(self.data[start]);
        (width, &self.data[start + 1..][..width.div_ceil(8) * self.height()])
    }

    pub(super) fn draw(&self, gl: &mut Context, glyphs: &[u8]) {
        let origin = [self.data[1].into(), self.data[2].into()];
        for &character in glyphs {
            let (width, rows) = self.glyph(character);
            gl.packed_bitmap(width as i32, self.height() as i32, origin, [width as f32, 0.0], rows);
        }
    }
}
