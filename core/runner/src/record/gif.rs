//! Animated GIF, with a palette for each frame.

use std::fs::File;
use std::io::{self, BufWriter, Write};

use super::dither::dither;
use super::encoder::{Encoder, require_memory};
use super::palette;
use crate::picture::Picture;

pub(super) struct Gif {
    encoder: gif::Encoder<BufWriter<File>>,
    size: (u16, u16),
    /// In hundredths of a second.
    delay: f64,
    frames: f64,
}

impl Gif {
    pub(super) fn start(file: File, (width, height): (u32, u32), fps: f64) -> io::Result<Self> {
        let too_large = |_| io::Error::other(format!("{width}x{height} is too large for a GIF"));
        let size = (width.try_into().map_err(too_large)?, height.try_into().map_err(too_large)?);
        let mut encoder = gif::Encoder::new(BufWriter::new(file), size.0, size.1, &[]).map_err(to_io)?;
        encoder.set_repeat(gif::Repeat::Infinite).map_err(to_io)?;
        Ok(Self { encoder, size, delay: 100.0 / fps, frames: 0.0 })
    }
}

impl Encoder for Gif {
    fn add(&mut self, picture: &Picture) -> io::Result<()> {
        let pixels = picture.pixels();
        let mut indices = Vec::new();
        indices.try_reserve_exact(pixels.len())?;
        indices.resize(pixels.len(), 0);
        let colors = match palette::exact(pixels, &mut indices) {
            Some(colors) => colors,
            None => {
                let colors = palette::closest(pixels)?;
                dither(pixels, picture.width as usize, &colors, &mut indices)?;
                colors
            }
        };
        // LZW spends up to 12 bits on a pixel, in a vector that grows by doubling.
        require_memory(3 * pixels.len())?;
        // Rounding the times and not the delays keeps a long animation in step.
        let start = (self.frames * self.delay).round();
        self.frames += 1.0;
        let frame = gif::Frame {
            width: self.size.0,
            height: self.size.1,
            delay: ((self.frames * self.delay).round() - start) as u16,
            palette: Some(colors.into_flattened()),
            buffer: indices.into(),
            ..gif::Frame::default()
        };
        self.encoder.write_frame(&frame).map_err(to_io)
    }

    fn finish(self: Box<Self>) -> io::Result<()> {
        self.encoder.into_inner().map_err(to_io)?.flush()
    }
}

fn to_io(error: gif::EncodingError) -> io::Error {
    match error {
        gif::EncodingError::Io(error) => error,
        other => io::Error::other(other),
    }
}
