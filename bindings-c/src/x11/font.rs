//! The glyphs of a font of the X server's, as GL's bitmaps.

use x11rb::connection::Connection as _;
use x11rb::protocol::xproto::{
    Char2b, Charinfo, ConnectionExt, CreateGCAux, GcontextWrapper, ImageFormat, ImageOrder, PixmapWrapper,
    QueryFontReply, Rectangle,
};
use x11rb::xcb_ffi::XCBConnection;

use super::xlib::Connection;

/// The arguments of `glBitmap`. Its rows start on a byte, and its bits run from the most significant.
#[derive(Default)]
pub(crate) struct Glyph {
    pub(crate) width: u16,
    pub(crate) height: u16,
    pub(crate) origin: [f32; 2],
    pub(crate) advance: f32,
    pub(crate) bits: Vec<u8>,
}

pub(crate) struct Font<'a> {
    connection: &'a Connection,
    id: u32,
    metrics: QueryFontReply,
}

impl<'a> Font<'a> {
    pub(crate) fn open(connection: &'a Connection, id: u32) -> Option<Self> {
        Some(Self { connection, id, metrics: connection.with(|xcb| xcb.query_font(id).ok()?.reply().ok())? })
    }

    /// `None` if the font lacks it.
    pub(crate) fn glyph(&self, code: u16) -> Option<Glyph> {
        let Charinfo { left_side_bearing, right_side_bearing, character_width, ascent, descent, .. } = self.measure(code)?;
        let mut glyph = Glyph {
            width: u16::try_from(right_side_bearing - left_side_bearing).ok()?,
            height: u16::try_from(ascent + descent).ok()?,
            origin: [-f32::from(left_side_bearing), descent.into()],
            advance: character_width.into(),
            bits: Vec::new(),
        };
        if glyph.width > 0 && glyph.height > 0 {
            glyph.bits = self.connection.with(|xcb| self.draw(xcb, code, &glyph, [-left_side_bearing, ascent]))?;
        }
        Some(glyph)
    }

    fn measure(&self, code: u16) -> Option<Charinfo> {
        let font = &self.metrics;
        let [row, column] = code.to_be_bytes().map(u16::from);
        let columns = font.min_char_or_byte2..=font.max_char_or_byte2;
        if !(font.min_byte1.into()..=font.max_byte1.into()).contains(&row) || !columns.contains(&column) {
            return None;
        }
        let index = usize::from(row - u16::from(font.min_byte1)) * columns.len() + usize::from(column - columns.start());
        // A font whose glyphs are all of one size lists none.
        Some(font.char_infos.get(index).copied().unwrap_or(font.max_bounds))
    }

    /// Has the server draw the glyph in a pixmap of one bit, and reads that back.
    fn draw(&self, xcb: &XCBConnection, code: u16, glyph: &Glyph, [x, y]: [i16; 2]) -> Option<Vec<u8>> {
        let Glyph { width, height, .. } = *glyph;
        let setup = xcb.setup();
        let pixmap = PixmapWrapper::create_pixmap(xcb, 1, setup.roots.first()?.root, width, height).ok()?;
        let pixmap = pixmap.pixmap();
        let paper = GcontextWrapper::create_gc(xcb, pixmap, &CreateGCAux::new().foreground(0)).ok()?;
        let ink = CreateGCAux::new().foreground(1).background(0).font(self.id);
        let ink = GcontextWrapper::create_gc(xcb, pixmap, &ink).ok()?;
        xcb.poly_fill_rectangle(pixmap, paper.gcontext(), &[Rectangle { x: 0, y: 0, width, height }]).ok()?;
        let [byte1, byte2] = code.to_be_bytes();
        xcb.image_text16(pixmap, ink.gcontext(), x, y, &[Char2b { byte1, byte2 }]).ok()?;
        let image = xcb.get_image(ImageFormat::XY_PIXMAP, pixmap, 0, 0, width, height, 1).ok()?.reply().ok()?.data;

        let is_low_bit_first = setup.bitmap_format_bit_order == ImageOrder::LSB_FIRST;
        let rows = image.rchunks(image.len() / usize::from(height));
        let bytes = rows.flat_map(|row| &row[..usize::from(width).div_ceil(8)]);
        Some(bytes.map(|&byte| if is_low_bit_first { byte.reverse_bits() } else { byte }).collect())
    }
}
