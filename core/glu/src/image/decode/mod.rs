//! Reads image files. A file's first bytes tell its format, whatever its name.
//!
//! Colour profiles and gamma are ignored, as they are by every loader that GL programs use.

mod formats;
mod pixels;
mod tiff;

use std::io::{self, Read};
use std::panic::catch_unwind;

use self::pixels::Decoded;
pub use self::pixels::Pixels;
pub(super) use self::pixels::{Cause, check_sides};

pub(super) const FORMATS: &str = "PNG, JPEG, BMP, GIF, TGA, WebP, TIFF and PNM (PPM, PGM, PBM and PAM)";

/// The largest texture, with 16 bits a channel and room for its header. It ends a stream that does not.
const LONGEST_FILE: u64 = 9 << 28;

type Decode = fn(Vec<u8>) -> Result<Decoded, Cause>;

/// The first picture in `file`, the right way up.
pub(super) fn decode(file: &mut dyn Read) -> Result<Pixels, Cause> {
    let mut bytes = Vec::new();
    file.take(18).read_to_end(&mut bytes)?;
    let (name, decode) = recognise(&bytes)?;
    file.take(LONGEST_FILE).read_to_end(&mut bytes)?;
    let decoded = catch_unwind(|| decode(bytes)).unwrap_or_else(|_| Err("it is damaged".into()));
    let (pixels, orientation) = decoded.map_err(|cause| format!("as {name}, {}", in_plain_words(&*cause)))?;
    pixels.turned(orientation)
}

fn recognise(start: &[u8]) -> Result<(&'static str, Decode), Cause> {
    Ok(match start {
        [] => return Err("it is empty".into()),
        [0x89, b'P', b'N', b'G', ..] => ("PNG", formats::png),
        [0xFF, 0xD8, 0xFF, ..] => ("JPEG", formats::jpeg),
        [b'B', b'M', ..] => ("BMP", formats::bmp),
        [b'G', b'I', b'F', b'8', ..] => ("GIF", formats::gif),
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => ("WebP", formats::webp),
        [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..] => ("TIFF", tiff::decode),
        [b'P', b'1'..=b'7', b' ' | b'\t' | b'\n' | b'\r' | b'#', ..] => ("PNM", formats::pnm),
        // TGA has no signature: these are its kinds of colour map and image, and its depths.
        [_, 0 | 1, 1..=3 | 9..=11, .., 8 | 15 | 16 | 24 | 32, _] => ("TGA", formats::tga),
        _ => return Err("it is not an image of a known format".into()),
    })
}

/// Each library has its own words for a file that ends too soon.
fn in_plain_words(cause: &(dyn std::error::Error + 'static)) -> String {
    let text = cause.to_string();
    let mut chain = std::iter::successors(Some(cause), |cause| cause.source());
    let is_eof =
        chain.any(|cause| cause.downcast_ref().is_some_and(|io: &io::Error| io.kind() == io::ErrorKind::UnexpectedEof));
    let lowercase = text.to_lowercase();
    let signs =
        ["unexpected end of", "unexpectedeof", "fill whole buffer", "exhausted", "not enough bytes", "premature"];
    if is_eof || signs.iter().any(|sign| lowercase.contains(sign)) {
        return "it is cut off".to_owned();
    }
    text.trim().trim_matches('"').trim_end_matches('.').to_owned()
}
