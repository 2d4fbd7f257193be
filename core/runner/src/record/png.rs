//! PNG and APNG, tagged as sRGB.

use std::fs::File;
use std::io::{self, Seek, SeekFrom, Write};
use std::ops::Range;

use super::encoder::{Encoder, require_memory};
use crate::picture::Picture;

fn encoder<W: Write>(out: W, (width, height): (u32, u32), alpha: bool) -> png::Encoder<'static, W> {
    let mut encoder = png::Encoder::new(out, width, height);
    encoder.set_color(if alpha { png::ColorType::Rgba } else { png::ColorType::Rgb });
    encoder.set_source_srgb(png::SrgbRenderingIntent::Perceptual);
    // The default takes longer than all the rest of a small script's run.
    encoder.set_compression(png::Compression::Fast);
    encoder
}

/// The picture as a PNG holds it.
fn samples(picture: &Picture, alpha: bool) -> io::Result<Vec<u8>> {
    fn converted<const N: usize>(picture: &Picture, convert: impl Fn([u8; 4]) -> [u8; N]) -> io::Result<Vec<u8>> {
        let mut pixels = Vec::new();
        pixels.try_reserve_exact(picture.pixels().len())?;
        pixels.extend(picture.pixels().iter().copied().map(convert));
        Ok(pixels.into_flattened())
    }
    match (alpha, picture.matte) {
        (false, _) => converted(picture, |[red, green, blue, _]| [red, green, blue]),
        (true, None) => converted(picture, |pixel| pixel),
        (true, Some(matte)) => converted(picture, |pixel| without_matte(pixel, matte)),
    }
}

/// A partly covered pixel is `alpha * color + (1 - alpha) * matte`, and a PNG wants `color`. Left in, a black
/// matte is a dark fringe round every edge.
fn without_matte(pixel: [u8; 4], matte: [u8; 3]) -> [u8; 4] {
    let alpha = u32::from(pixel[3]);
    if alpha == 0 || alpha == 255 {
        return pixel;
    }
    let premultiplied =
        [0, 1, 2].map(|at| (255 * u32::from(pixel[at])).saturating_sub((255 - alpha) * u32::from(matte[at])));
    // The usual blend function squares alpha, so a channel can exceed it. Scaling all three alike keeps the hue.
    let divisor = premultiplied.into_iter().fold(255 * alpha, u32::max);
    let [red, green, blue] = premultiplied.map(|channel| ((255 * channel + divisor / 2) / divisor) as u8);
    // Rounding must not tint the background itself.
    if pixel[..3] == matte { pixel } else { [red, green, blue, pixel[3]] }
}

fn write_samples<W: Write>(writer: &mut png::Writer<W>, samples: &[u8]) -> io::Result<()> {
    // Its output is a vector that grows by doubling, and noise does not shrink.
    require_memory(2 * samples.len())?;
    writer.write_image_data(samples).map_err(to_io)
}

fn to_io(error: png::EncodingError) -> io::Error {
    match error {
        png::EncodingError::IoError(error) => error,
        other => io::Error::other(other),
    }
}

pub(super) fn write_png(picture: &Picture, alpha: bool, out: impl Write) -> io::Result<()> {
    let mut writer = encoder(out, picture.size(), alpha).write_header().map_err(to_io)?;
    write_samples(&mut writer, &samples(picture, alpha)?)?;
    writer.finish().map_err(to_io)
}

/// Each frame holds only the rectangle in which it differs from the one before. The header holds the number of
/// frames, which is known only at the end, so it is written twice.
pub(super) struct Apng {
    writer: png::Writer<File>,
    file: File,
    alpha: bool,
    frames: u32,
    /// The samples of the last frame.
    previous: Vec<u8>,
}

impl Apng {
    /// Where the `acTL` chunk's type starts: after the signature, `IHDR`, `sRGB` and its own length.
    const CONTROL_AT: u64 = 8 + 25 + 13 + 4;

    pub(super) fn start(file: File, size: (u32, u32), fps: f64, alpha: bool) -> io::Result<Self> {
        let mut encoder = encoder(file.try_clone()?, size, alpha);
        encoder.set_animated(u32::MAX, 0).map_err(to_io)?;
        // A fraction of 16-bit numbers: exact for a whole rate, and as close as fits for the others.
        let seconds = if fps.fract() == 0.0 { 1.0 } else { (65_535.0 / fps).floor().min(60_000.0) };
        encoder.set_frame_delay(seconds as u16, (fps * seconds).round().max(1.0) as u16).map_err(to_io)?;
        let writer = encoder.write_header().map_err(to_io)?;
        Ok(Self { writer, file, alpha, frames: 0, previous: Vec::new() })
    }

    fn place_frame(&mut self, columns: &Range<usize>, rows: &Range<usize>) -> Result<(), png::EncodingError> {
        self.writer.reset_frame_position()?;
        self.writer.set_frame_dimension(columns.len() as u32, rows.len() as u32)?;
        self.writer.set_frame_position(columns.start as u32, rows.start as u32)
    }
}

impl Encoder for Apng {
    fn add(&mut self, picture: &Picture) -> io::Result<()> {
        let samples = samples(picture, self.alpha)?;
        if self.frames == 0 {
            write_samples(&mut self.writer, &samples)?;
        } else {
            let channels = if self.alpha { 4 } else { 3 };
            let stride = channels * picture.width as usize;
            let (bytes, rows) = changed_area(&self.previous, &samples, stride);
            let columns = bytes.start / channels..bytes.end.div_ceil(channels);
            self.place_frame(&columns, &rows).map_err(to_io)?;
            // The last frame is done with, and has room for the rectangle.
            self.previous.clear();
            for row in rows {
                self.previous.extend(&samples[row * stride..][columns.start * channels..columns.end * channels]);
            }
            write_samples(&mut self.writer, &self.previous)?;
        }
        self.previous = samples;
        self.frames += 1;
        Ok(())
    }

    fn finish(mut self: Box<Self>) -> io::Result<()> {
        self.writer.finish().map_err(to_io)?;
        let loop_forever = [0; 4];
        let control = [*b"acTL", self.frames.to_be_bytes(), loop_forever].concat();
        self.file.seek(SeekFrom::Start(Self::CONTROL_AT))?;
        self.file.write_all(&control)?;
        self.file.write_all(&crc32fast::hash(&control).to_be_bytes())
    }
}

/// The bytes of a row, and the rows, that hold every difference. A frame cannot be empty, so it is at least one byte.
fn changed_area(before: &[u8], after: &[u8], stride: usize) -> (Range<usize>, Range<usize>) {
    let mut area = None;
    let rows = before.chunks(stride).zip(after.chunks(stride));
    for (y, (old, new)) in rows.enumerate().filter(|(_, (old, new))| old != new) {
        let (bytes, rows) = area.get_or_insert((Range { start: stride, end: 0 }, y..y));
        let differs = |&at: &usize| old[at] != new[at];
        bytes.start = (0..bytes.start).find(differs).unwrap_or(bytes.start);
        bytes.end = (bytes.end..stride).rfind(differs).map_or(bytes.end, |at| at + 1);
        rows.end = y + 1;
    }
    area.unwrap_or((0..1, 0..1))
}
