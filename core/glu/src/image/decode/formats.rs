//! Each format's decoder, set up to refuse what is damaged and to spend memory only on pixels.

use std::io::Cursor;

use image::ImageDecoder;
use image::codecs::bmp::BmpDecoder;
use image::codecs::pnm::PnmDecoder;
use image::codecs::tga::TgaDecoder;
use image::metadata::Orientation;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use super::pixels::{Cause, Decoded, Pixels, check_size, narrow, orientation_in};
use crate::memory::{filled, require_memory};

/// What a decoder may spend on anything but pixels.
const METADATA_LIMIT: usize = 16 << 20;

pub(super) fn png(file: Vec<u8>) -> Result<Decoded, Cause> {
    let mut decoder = png::Decoder::new(Cursor::new(&file));
    // Both are compressed, and may inflate a thousandfold.
    decoder.set_ignore_iccp_chunk(true);
    decoder.set_ignore_text_chunk(true);
    decoder.set_transformations(png::Transformations::EXPAND);
    let header = decoder.read_header_info()?;
    let size = [header.width as usize, header.height as usize];
    check_size(size, header.bytes_per_pixel(), file.len())?;

    let mut reader = decoder.read_info()?;
    let mut bytes = filled(0, reader.output_buffer_size().unwrap_or(usize::MAX))?;
    // It inflates through a window of some rows.
    require_memory(2 << 20)?;
    let frame = reader.next_frame(&mut bytes)?;
    if frame.bit_depth == png::BitDepth::Sixteen {
        narrow(&mut bytes, u16::from_be_bytes);
    }
    let orientation = orientation_in(reader.info().exif_metadata.as_deref());
    Ok((Pixels { size, channels: frame.color_type.samples(), bytes }, orientation))
}

pub(super) fn jpeg(file: Vec<u8>) -> Result<Decoded, Cause> {
    let file_length = file.len();
    // Its SIMD paths round in their own ways, and texels must be the same on every machine.
    let options = DecoderOptions::new_safe().set_max_width(usize::MAX).set_max_height(usize::MAX);
    let options = options.jpeg_set_out_colorspace(ColorSpace::RGB);
    // Cameras leave harmless bytes between headers.
    let mut decoder = zune_jpeg::JpegDecoder::new_with_options(ZCursor::new(file), options.set_strict_mode(false));
    decoder.decode_headers()?;
    let size = decoder.dimensions().map_or([0; 2], <[usize; 2]>::from);
    check_size(size, 3, file_length)?;

    // Past the headers, only strict mode reports a fault. The other fills what is missing with grey.
    decoder.set_options(options.set_strict_mode(true));
    let mut bytes = filled(0, size[0] * size[1] * 3)?;
    // With several scans, it holds 16 bits for each sample of up to four components.
    require_memory(size[0] * size[1] * 8)?;
    decoder.decode_into(&mut bytes)?;
    Ok((Pixels { size, channels: 3, bytes }, orientation_in(decoder.exif().map(Vec::as_slice))))
}

pub(super) fn webp(file: Vec<u8>) -> Result<Decoded, Cause> {
    // The lossy decoder goes on with zeros where its input ends.
    let promised = file[4..].first_chunk().map_or(0, |&length| u32::from_le_bytes(length));
    if file.len() - 8 < promised as usize {
        return Err("it is cut off".into());
    }
    let mut decoder = image_webp::WebPDecoder::new(Cursor::new(&file))?;
    decoder.set_memory_limit(METADATA_LIMIT);
    let size = <[u32; 2]>::from(decoder.dimensions()).map(|side| side as usize);
    check_size(size, 4, file.len())?;

    let channels = if decoder.has_alpha() { 4 } else { 3 };
    let mut bytes = filled(0, size[0] * size[1] * channels)?;
    // An animation has a frame and a canvas.
    require_memory(size[0] * size[1] * 8)?;
    decoder.read_image(&mut bytes)?;
    let orientation = orientation_in(decoder.exif_metadata().ok().flatten().as_deref());
    Ok((Pixels { size, channels, bytes }, orientation))
}

pub(super) fn bmp(file: Vec<u8>) -> Result<Decoded, Cause> {
    read(BmpDecoder::new(Cursor::new(&file))?, file.len())
}

/// The first frame, on a transparent screen.
pub(super) fn gif(file: Vec<u8>) -> Result<Decoded, Cause> {
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    options.allow_unknown_blocks(true);
    let mut decoder = options.read_info(Cursor::new(&file))?;
    let screen = [decoder.width(), decoder.height()].map(usize::from);
    let frame = decoder.next_frame_info()?.ok_or("it has no frame")?;
    let [left, top, width, height] = [frame.left, frame.top, frame.width, frame.height].map(usize::from);
    // As in browsers, a first frame that does not fit makes the screen larger.
    let size = [screen[0].max(left + width), screen[1].max(top + height)];
    check_size(size, 4, file.len())?;

    let mut frame = filled(0, width * height * 4)?;
    require_memory(width * height)?;
    decoder.read_into_buffer(&mut frame)?;
    let mut bytes = filled(0, size[0] * size[1] * 4)?;
    for (row, pixels) in bytes.chunks_mut(size[0] * 4).skip(top).zip(frame.chunks(width.max(1) * 4)) {
        row[left * 4..][..pixels.len()].copy_from_slice(pixels);
    }
    Ok((Pixels { size, channels: 4, bytes }, Orientation::NoTransforms))
}

pub(super) fn pnm(file: Vec<u8>) -> Result<Decoded, Cause> {
    read(PnmDecoder::new(Cursor::new(&file))?, file.len())
}

pub(super) fn tga(mut file: Vec<u8>) -> Result<Decoded, Cause> {
    const DESCRIPTOR: usize = 17;
    const ALPHA_BITS: u8 = 0x0F;

    let descriptor = file.get_mut(DESCRIPTOR).ok_or("it is cut off")?;
    let declares_alpha = *descriptor & ALPHA_BITS != 0;
    if let [_, 1, 1 | 9, _, _, _, _, 24, ..] = file[..] {
        // A colour map of 24 bits has no alpha, whatever the header says.
        file[DESCRIPTOR] &= !ALPHA_BITS;
    }
    let (mut pixels, orientation) = read(TgaDecoder::new(Cursor::new(&file))?, file.len())?;
    // Many programs write alpha without declaring it. Those that write padding write zeros.
    if pixels.channels == 4 && !declares_alpha {
        let rgba = pixels.bytes.as_chunks_mut::<4>().0;
        if rgba.iter().all(|pixel| pixel[3] == 0) {
            rgba.iter_mut().for_each(|pixel| pixel[3] = u8::MAX);
        }
    }
    Ok((pixels, orientation))
}

fn read(decoder: impl ImageDecoder, file_length: usize) -> Result<Decoded, Cause> {
    let size = <[u32; 2]>::from(decoder.dimensions()).map(|side| side as usize);
    let color = decoder.color_type();
    check_size(size, color.bytes_per_pixel().into(), file_length)?;

    let mut bytes = filled(0, decoder.total_bytes() as usize)?;
    require_memory(bytes.len())?;
    decoder.read_image(&mut bytes)?;
    if color.bytes_per_pixel() == 2 * color.channel_count() {
        narrow(&mut bytes, u16::from_ne_bytes);
    }
    Ok((Pixels { size, channels: color.channel_count().into(), bytes }, Orientation::NoTransforms))
}
