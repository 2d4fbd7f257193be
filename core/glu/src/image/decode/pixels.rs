//! What every decoder gives, and the limits that each keeps to.

use glbegin_gl::MAX_SIDE;
use image::metadata::Orientation;

use crate::memory::filled;

/// Why a file cannot be read, in words.
pub(crate) type Cause = Box<dyn std::error::Error>;

/// A picture of more bytes than this must come from a file of at least one part in `LARGEST_RATIO` of them.
const LARGE_PICTURE: usize = 128 << 20;
const LARGEST_RATIO: usize = 100;

/// A picture of eight bits a channel, top row first.
pub struct Pixels {
    pub size: [usize; 2],
    /// 1 for grey, 2 for grey and alpha, 3 for RGB and 4 for RGBA.
    pub channels: usize,
    pub bytes: Vec<u8>,
}

/// Pixels as a file stores them, and how they must be turned.
pub(super) type Decoded = (Pixels, Orientation);

pub(crate) fn check_sides([width, height]: [usize; 2]) -> Result<(), Cause> {
    if ![width, height].iter().all(|side| (1..=MAX_SIDE as usize).contains(side)) {
        return Err(format!("it is {width}x{height}, and a texture's sides must be from 1 to {MAX_SIDE}").into());
    }
    Ok(())
}

/// Refuses, before any memory is spent on it, a picture that is too large for a texture or for its file.
pub(super) fn check_size(size: [usize; 2], bytes_per_pixel: usize, file_length: usize) -> Result<(), Cause> {
    check_sides(size)?;
    let [width, height] = size;
    let inflated = width * height * bytes_per_pixel.max(4);
    if inflated > LARGE_PICTURE && inflated / LARGEST_RATIO > file_length {
        let megabytes = inflated >> 20;
        return Err(format!("its {file_length} bytes would inflate to {megabytes} MB, at {width}x{height}").into());
    }
    Ok(())
}

/// Rounds samples of 16 bits to 8, in place.
pub(super) fn narrow(bytes: &mut Vec<u8>, sample: fn([u8; 2]) -> u16) {
    let count = bytes.len() / 2;
    for at in 0..count {
        bytes[at] = to_byte(sample([bytes[2 * at], bytes[2 * at + 1]]));
    }
    bytes.truncate(count);
}

pub(super) fn to_byte(sample: u16) -> u8 {
    ((u32::from(sample) + 128) / 257) as u8
}

pub(super) fn orientation_in(exif: Option<&[u8]>) -> Orientation {
    let exif = exif.map(|exif| exif.strip_prefix(b"Exif\0\0").unwrap_or(exif));
    exif.and_then(Orientation::from_exif_chunk).unwrap_or(Orientation::NoTransforms)
}

impl Pixels {
    /// The picture the right way up.
    pub(super) fn turned(self, orientation: Orientation) -> Result<Self, Cause> {
        let (transposes, mirrors_x, mirrors_y) = match orientation {
            Orientation::NoTransforms => return Ok(self),
            Orientation::FlipHorizontal => (false, true, false),
            Orientation::FlipVertical => (false, false, true),
            Orientation::Rotate180 => (false, true, true),
            Orientation::Rotate90FlipH => (true, false, false),
            Orientation::Rotate90 => (true, false, true),
            Orientation::Rotate270 => (true, true, false),
            Orientation::Rotate270FlipH => (true, true, true),
        };
        let [width, height] = self.size;
        let size = if transposes { [height, width] } else { self.size };
        let mut bytes = filled(0, self.bytes.len())?;
        for (row, pixels) in bytes.chunks_mut(size[0] * self.channels).enumerate() {
            for (column, pixel) in pixels.chunks_mut(self.channels).enumerate() {
                let [x, y] = if transposes { [row, column] } else { [column, row] };
                let x = if mirrors_x { width - 1 - x } else { x };
                let y = if mirrors_y { height - 1 - y } else { y };
                pixel.copy_from_slice(&self.bytes[(y * width + x) * self.channels..][..self.channels]);
            }
        }
        Ok(Self { size, bytes, ..self })
    }
}
