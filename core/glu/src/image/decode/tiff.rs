//! TIFF. The library gives samples as they are stored, and this makes colours of them.

use std::io::Cursor;

use image::metadata::Orientation;
use tiff::ColorType;
use tiff::decoder::{BufferLayoutPreference, Decoder, Limits};
use tiff::tags::{SampleFormat, Tag};

use super::pixels::{Cause, Decoded, Pixels, check_size, to_byte};
use crate::memory::{filled, require_memory};

/// Values of the `PhotometricInterpretation` tag.
const BLACK_IS_ZERO: u8 = 1;
const PALETTE: u8 = 3;
/// Values of the `ExtraSamples` tag.
const PREMULTIPLIED_ALPHA: u16 = 1;
const STRAIGHT_ALPHA: u16 = 2;

enum Model {
    Grey,
    /// Every red, then every green, then every blue.
    Palette(Vec<u16>),
    Rgb,
    Cmyk,
    YCbCr,
}

pub(super) fn decode(mut file: Vec<u8>) -> Result<Decoded, Cause> {
    let has_palette = relabel_palette_as_grey(&mut file).is_some();
    let mut decoder = Decoder::new(Cursor::new(&file))?;
    let size = <[u32; 2]>::from(decoder.dimensions()?).map(|side| side as usize);
    let color = decoder.colortype()?;
    let count = usize::from(color.num_samples());
    let depth = usize::from(color.bit_depth());
    check_size(size, (count * depth).div_ceil(8), file.len())?;
    // A tile may be far larger than the picture, and some decoders hold a whole one.
    let (tile_width, tile_height) = decoder.chunk_dimensions();
    check_size([tile_width as usize, (tile_height as usize).min(size[1])], count, file.len())?;

    check_whole(&mut decoder, file.len())?;

    let mut tag = |tag| decoder.find_tag_unsigned_vec::<u16>(tag).map(Option::unwrap_or_default);
    if tag(Tag::FillOrder)? == [2] {
        return Err("its bits are stored in reverse order, which is not supported".into());
    }
    let orientation = tag(Tag::Orientation)?.first().and_then(|&value| Orientation::from_exif(value as u8));
    let extra = tag(Tag::ExtraSamples)?.first().copied();
    let (model, colors) = match color {
        _ if has_palette => (Model::Palette(tag(Tag::ColorMap)?), 1),
        ColorType::Gray(_) | ColorType::Multiband { .. } => (Model::Grey, 1),
        ColorType::RGB(_) | ColorType::RGBA(_) => (Model::Rgb, 3),
        ColorType::CMYK(_) | ColorType::CMYKA(_) => (Model::Cmyk, 4),
        ColorType::YCbCr(_) => (Model::YCbCr, 3),
        other => return Err(format!("its colours are {other:?}, which is not supported").into()),
    };
    if matches!(&model, Model::Palette(map) if depth > 16 || map.len() != 3 << depth) {
        return Err("its palette is of the wrong length".into());
    }
    let has_alpha = count > colors && matches!(extra, None | Some(PREMULTIPLIED_ALPHA | STRAIGHT_ALPHA));

    let mut limits = Limits::default();
    limits.intermediate_buffer_size = file.len();
    let samples = Samples::read(&mut decoder.with_limits(limits), count, depth)?;
    let channels = if has_alpha { 4 } else { 3 };
    let mut bytes = filled(0, size[0] * size[1] * channels)?;
    for (y, row) in bytes.chunks_mut(size[0] * channels).enumerate() {
        for (x, pixel) in row.chunks_mut(channels).enumerate() {
            let sample = |index| samples.get(x, y, index);
            let mut rgb = model.color(sample, depth);
            if has_alpha {
                let alpha = sample(colors);
                pixel[3] = to_byte(alpha);
                if extra == Some(PREMULTIPLIED_ALPHA) && alpha != 0 {
                    rgb = rgb.map(|channel| (u32::from(channel.min(alpha)) * 0xFFFF / u32::from(alpha)) as u16);
                }
            }
            pixel[..3].copy_from_slice(&rgb.map(to_byte));
        }
    }
    Ok((Pixels { size, channels, bytes }, orientation.unwrap_or(Orientation::NoTransforms)))
}

/// Some of the decompressors go on without complaint where their input ends.
fn check_whole(decoder: &mut Decoder<Cursor<&Vec<u8>>>, file_length: usize) -> Result<(), Cause> {
    for tags in [[Tag::StripOffsets, Tag::StripByteCounts], [Tag::TileOffsets, Tag::TileByteCounts]] {
        let [offsets, lengths] =
            tags.map(|tag| decoder.find_tag_unsigned_vec::<u64>(tag).map(Option::unwrap_or_default));
        if offsets?.into_iter().zip(lengths?).any(|(offset, length)| offset.saturating_add(length) > file_length as u64)
        {
            return Err("it is cut off".into());
        }
    }
    Ok(())
}

impl Model {
    /// Samples and colours run from 0 to 65,535.
    fn color(&self, sample: impl Fn(usize) -> u16, depth: usize) -> [u16; 3] {
        match self {
            Self::Grey => [sample(0); 3],
            Self::Palette(map) => {
                [0, 1, 2].map(|channel| map[(channel << depth) + usize::from(sample(0) >> (16 - depth))])
            }
            Self::Rgb => [0, 1, 2].map(sample),
            Self::Cmyk => [0, 1, 2].map(|ink| (u32::from(!sample(ink)) * u32::from(!sample(3)) / 0xFFFF) as u16),
            Self::YCbCr => {
                // BT.601's coefficients, which are TIFF's default.
                let luma = f32::from(sample(0));
                let [blue, red] = [1, 2].map(|index| f32::from(sample(index)) - 128.0 * 257.0);
                [luma + 1.402 * red, luma - 0.344_136 * blue - 0.714_136 * red, luma + 1.772 * blue]
                    .map(|value| value as u16)
            }
        }
    }
}

struct Samples {
    bytes: Vec<u8>,
    layout: BufferLayoutPreference,
    /// For each pixel.
    count: usize,
    depth: usize,
}

impl Samples {
    fn read(decoder: &mut Decoder<Cursor<&Vec<u8>>>, count: usize, depth: usize) -> Result<Self, Cause> {
        let layout = decoder.image_buffer_layout()?;
        let format = layout.sample_format;
        if !matches!((format, depth), (SampleFormat::Uint, 1 | 2 | 4 | 8 | 16 | 32) | (SampleFormat::IEEEFP, 32)) {
            return Err(format!("its samples are {depth}-bit {format:?}, which is not supported").into());
        }
        let mut bytes = filled(0, layout.complete_len)?;
        require_memory(bytes.len())?;
        decoder.read_image_bytes(&mut bytes)?;
        Ok(Self { bytes, layout, count, depth })
    }

    /// One of a pixel's samples, scaled to 16 bits.
    fn get(&self, x: usize, y: usize, index: usize) -> u16 {
        let [row_stride, plane_stride] =
            [self.layout.row_stride, self.layout.plane_stride].map(|stride| stride.map_or(0, usize::from));
        let (plane, column) = if self.layout.planes > 1 { (index, x) } else { (0, x * self.count + index) };
        let bit = column * self.depth;
        let bytes = &self.bytes[plane * plane_stride + y * row_stride + bit / 8..];
        let word = || [bytes[0], bytes[1], bytes[2], bytes[3]];
        match self.depth {
            32 if self.layout.sample_format == SampleFormat::IEEEFP => (f32::from_ne_bytes(word()) * 65_535.0) as u16,
            32 => (u32::from_ne_bytes(word()) >> 16) as u16,
            16 => u16::from_ne_bytes([bytes[0], bytes[1]]),
            _ => {
                let largest = (1 << self.depth) - 1;
                (u16::from(bytes[0]) >> (8 - self.depth - bit % 8) & largest) * (u16::MAX / largest)
            }
        }
    }
}

/// The library refuses a palette, but reads the same indices as grey levels. `None` if the first image has none.
fn relabel_palette_as_grey(file: &mut [u8]) -> Option<()> {
    let is_big_endian = file[0] == b'M';
    let number = |at: usize, length: usize| {
        let bytes = file.get(at..)?.get(..length)?.iter();
        let join = |number: usize, &byte: &u8| number << 8 | usize::from(byte);
        Some(if is_big_endian { bytes.fold(0, join) } else { bytes.rfold(0, join) })
    };
    // The lengths of an offset and of a count of entries, which BigTIFF widens.
    let (offset_length, count_length) = if number(2, 2)? == 43 { (8, 8) } else { (4, 2) };
    let directory = number(offset_length, offset_length)?;
    // An entry is a tag, a type, a count and a value.
    let entries =
        (0..number(directory, count_length)?).map(|at| directory + count_length + at * (4 + 2 * offset_length));
    let wanted = Some(Tag::PhotometricInterpretation.to_u16().into());
    let entry = entries.take_while(|&entry| entry < file.len()).find(|&entry| number(entry, 2) == wanted)?;
    let low_byte = file.get_mut(entry + 4 + offset_length + usize::from(is_big_endian))?;
    (*low_byte == PALETTE).then(|| *low_byte = BLACK_IS_ZERO)
}
