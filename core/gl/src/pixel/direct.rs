//! The conversions that need no arithmetic in between: native byte order, and no pixel transfer.
//!
//! Each is a plain loop over integers or `f32` that the compiler vectorises, and gives what the general path in
//! `f64` would. A colour of a wider type passes through bytes, a span at a time.

use glbegin_raster::{Channels, DepthFormat, MAX_DEPTH, Scalar};

use super::components::Components;
use super::element::to_byte;
use super::format::{Content, Encoding};
use super::packed::{Field, Packed};
use super::{PixelFormat, Plane};

const SPAN: usize = 128;

/// Runs `work`, which must be inlined whole, with the processor's byte shuffles and wide vectors.
#[inline(always)]
pub(super) fn vectorized<T>(work: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = fearless_simd::Level::new().as_avx2() {
        return fearless_simd::Simd::vectorize(avx2, work);
    }
    work()
}

#[inline(always)]
fn read<const N: usize, T>(bytes: &[u8], values: &mut [T], convert: impl Fn([u8; N]) -> T) {
    for (value, &element) in values.iter_mut().zip(bytes.as_chunks().0) {
        *value = convert(element);
    }
}

#[inline(always)]
fn write<const N: usize, T: Copy>(values: &[T], bytes: &mut [u8], convert: impl Fn(T) -> [u8; N]) {
    for (element, &value) in bytes.as_chunks_mut().0.iter_mut().zip(values) {
        *element = convert(value);
    }
}

/// Converts a row to `plane`'s pixels, or returns false if the format has no direct path.
pub(super) fn unpack(format: PixelFormat, plane: Plane, row: &[u8], pixels: &mut [u32]) -> bool {
    vectorized(
        #[inline(always)]
        || {
            match (format.content, format.encoding, plane) {
                (Content::Color(components), Encoding::Plain(Scalar::U8), _) => components.expand_bytes(row, pixels),
                (Content::Color(components), Encoding::Plain(scalar), _) => {
                    let mut bytes = [0; 4 * SPAN];
                    let spans = row.chunks(SPAN * components.count() * scalar.size());
                    for (elements, pixels) in spans.zip(pixels.chunks_mut(SPAN)) {
                        narrow(scalar, elements, &mut bytes);
                        components.expand_bytes(&bytes, pixels);
                    }
                }
                (Content::Color(components), Encoding::Packed(packed), _) => {
                    unpack_fields(packed.element, rgba_fields(packed, components), row, pixels);
                }
                (_, Encoding::Plain(Scalar::U8), Plane::Index | Plane::Stencil) => {
                    read(row, pixels, |[index]| index.into())
                }
                (_, Encoding::Packed(_), Plane::Stencil) => read(row, pixels, |word| u32::from_ne_bytes(word) & 0xFF),
                (_, encoding, Plane::Depth(depth)) => return unpack_depths(encoding, depth, row, pixels),
                _ => return false,
            }
            true
        },
    )
}

/// The inverse of [`unpack`]. Luminance is the sum of red, green and blue if `sums`, and otherwise red.
pub(super) fn pack(format: PixelFormat, plane: Plane, pixels: &[u32], row: &mut [u8], sums: bool) -> bool {
    vectorized(
        #[inline(always)]
        || {
            match (format.content, format.encoding, plane) {
                (Content::Color(components), Encoding::Plain(Scalar::U8), _) => {
                    components.select_bytes(pixels, row, sums);
                }
                (Content::Color(components), Encoding::Plain(scalar), _) => {
                    let mut bytes = [0; 4 * SPAN];
                    let spans = row.chunks_mut(SPAN * components.count() * scalar.size());
                    for (pixels, elements) in pixels.chunks(SPAN).zip(spans) {
                        let bytes = &mut bytes[..pixels.len() * components.count()];
                        components.select_bytes(pixels, bytes, sums);
                        widen(scalar, bytes, elements);
                    }
                }
                (Content::Color(components), Encoding::Packed(packed), _) => {
                    pack_fields(packed.element, rgba_fields(packed, components), pixels, row);
                }
                (_, Encoding::Plain(Scalar::U8), Plane::Index | Plane::Stencil) => {
                    write(pixels, row, |index| [index as u8])
                }
                (_, Encoding::Packed(_), Plane::Stencil) => {
                    for (word, index) in row.as_chunks_mut().0.iter_mut().zip(pixels) {
                        *word = (u32::from_ne_bytes(*word) & !0xFF | index & 0xFF).to_ne_bytes();
                    }
                }
                (_, encoding, Plane::Depth(depth)) => return pack_depths(encoding, depth, pixels, row),
                _ => return false,
            }
            true
        },
    )
}

/// Converts a row to a byte for each of a texture's one or two channels, if it has just those components.
pub(super) fn unpack_channels(format: PixelFormat, channels: Channels, row: &[u8], bytes: &mut [u8]) -> bool {
    let PixelFormat { content: Content::Color(components), encoding: Encoding::Plain(scalar) } = format else {
        return false;
    };
    let is_matched = matches!(
        (components, channels),
        (Components::Alpha, Channels::Alpha)
            | (Components::Luminance | Components::Red, Channels::Luminance | Channels::Intensity)
            | (Components::LuminanceAlpha, Channels::LuminanceAlpha)
    );
    if is_matched {
        vectorized(
            #[inline(always)]
            || narrow(scalar, row, bytes),
        );
    }
    is_matched
}

/// Rounds components to bytes. A signed c stands for (2c + 1) / (2ⁿ − 1), and so is the unsigned 2c + 1.
#[inline(always)]
fn narrow(scalar: Scalar, elements: &[u8], bytes: &mut [u8]) {
    let from_short = |short: u16| {
        let raised = short.saturating_add(128);
        ((raised - (raised >> 8)) >> 8) as u8
    };
    let from_word = |word: u32| (((word >> 8) * 255 + (1 << 23)) >> 24) as u8;
    match scalar {
        Scalar::U8 => read(elements, bytes, |[byte]| byte),
        Scalar::I8 => read(elements, bytes, |[byte]| if (byte as i8) < 0 { 0 } else { byte << 1 | 1 }),
        Scalar::U16 => read(elements, bytes, |short| from_short(u16::from_ne_bytes(short))),
        Scalar::I16 => read(elements, bytes, |short| from_short((i16::from_ne_bytes(short).max(0) as u16) << 1 | 1)),
        Scalar::U32 => read(elements, bytes, |word| from_word(u32::from_ne_bytes(word))),
        Scalar::I32 => read(elements, bytes, |word| from_word((i32::from_ne_bytes(word).max(0) as u32) << 1)),
        Scalar::F32 => read(elements, bytes, |float| to_byte(f32::from_ne_bytes(float) * 255.0)),
        Scalar::F64 => unreachable!("no pixel type is of doubles"),
    }
}

/// The inverse of [`narrow`].
#[inline(always)]
fn widen(scalar: Scalar, bytes: &[u8], elements: &mut [u8]) {
    match scalar {
        Scalar::U8 => write(bytes, elements, |byte| [byte]),
        Scalar::I8 => write(bytes, elements, |byte| [byte >> 1]),
        Scalar::U16 => write(bytes, elements, |byte| (u16::from(byte) * 0x0101).to_ne_bytes()),
        Scalar::I16 => write(bytes, elements, |byte| ((u16::from(byte) * 0x0101) >> 1).to_ne_bytes()),
        Scalar::U32 => write(bytes, elements, |byte| (u32::from(byte) * 0x0101_0101).to_ne_bytes()),
        Scalar::I32 => write(bytes, elements, |byte| ((u32::from(byte) * 0x0101_0101) >> 1).to_ne_bytes()),
        Scalar::F32 => write(bytes, elements, |byte| (f32::from(byte) / 255.0).to_ne_bytes()),
        Scalar::F64 => unreachable!("no pixel type is of doubles"),
    }
}

/// The fields of red, green, blue and alpha.
#[inline(always)]
fn rgba_fields(packed: Packed, components: Components) -> [Field; 4] {
    let [first, green, third, alpha] = packed.fields;
    if components == Components::Bgra { [third, green, first, alpha] } else { packed.fields }
}

#[inline(always)]
fn unpack_fields(element: Scalar, fields: [Field; 4], row: &[u8], pixels: &mut [u32]) {
    /// Bits after the point. Enough that a field of ten bits rounds as it would exactly.
    const FRACTION: u32 = 22;

    let scales =
        fields.map(|field| ((255 << FRACTION) + field.largest() / 2).checked_div(field.largest()).unwrap_or(0));
    let missing_alpha = if fields[3].width == 0 { 0xFF00_0000 } else { 0 };
    let channel = |word: u32, at: usize| (fields[at].get(word) * scales[at] + (1 << (FRACTION - 1))) >> FRACTION;
    let pixel = |word| channel(word, 0) | channel(word, 1) << 8 | channel(word, 2) << 16 | channel(word, 3) << 24;
    match element {
        Scalar::U8 => read(row, pixels, |[byte]| pixel(byte.into()) | missing_alpha),
        Scalar::U16 => read(row, pixels, |short| pixel(u16::from_ne_bytes(short).into()) | missing_alpha),
        _ => read(row, pixels, |word| pixel(u32::from_ne_bytes(word))),
    }
}

#[inline(always)]
fn pack_fields(element: Scalar, fields: [Field; 4], pixels: &[u32], row: &mut [u8]) {
    const FRACTION: u32 = 20;

    let scales = fields.map(|field| ((field.largest() << FRACTION) + 127) / 255);
    let field = |pixel: u32, at: usize| {
        (((pixel >> (8 * at) & 0xFF) * scales[at] + (1 << (FRACTION - 1))) >> FRACTION) << fields[at].shift
    };
    let word = |pixel| field(pixel, 0) | field(pixel, 1) | field(pixel, 2) | field(pixel, 3);
    match element {
        Scalar::U8 => write(pixels, row, |pixel| [word(pixel) as u8]),
        Scalar::U16 => write(pixels, row, |pixel| (word(pixel) as u16).to_ne_bytes()),
        _ => write(pixels, row, |pixel| word(pixel).to_ne_bytes()),
    }
}

/// Clamps to 0..=1. NaN becomes 0.
#[inline(always)]
fn clamped(float: [u8; 4]) -> f32 {
    let depth = f32::from_ne_bytes(float);
    let depth = if depth > 0.0 { depth } else { 0.0 };
    if depth < 1.0 { depth } else { 1.0 }
}

/// Rounds a depth from 0 to `largest`. Adding 2⁵² leaves the result in the low bits, which `as` would do slowly.
#[inline(always)]
fn rounded(depth: f64, largest: u32) -> u32 {
    (depth * f64::from(largest) + (1u64 << 52) as f64).to_bits() as u32
}

#[inline(always)]
fn unpack_depths(encoding: Encoding, format: DepthFormat, row: &[u8], pixels: &mut [u32]) -> bool {
    let fixed = |depth: f64| rounded(depth, MAX_DEPTH);
    match (encoding, format) {
        (Encoding::Plain(Scalar::F32), DepthFormat::Float32) => read(row, pixels, |float| clamped(float).to_bits()),
        (_, DepthFormat::Float32) => return false,
        (Encoding::Plain(Scalar::F32), _) => read(row, pixels, |float| fixed(clamped(float).into())),
        (Encoding::Plain(Scalar::U16), _) => {
            read(row, pixels, |short| fixed(f64::from(u16::from_ne_bytes(short)) * (1.0 / f64::from(u16::MAX))));
        }
        (Encoding::Plain(Scalar::U32), _) => {
            read(row, pixels, |word| fixed(f64::from(u32::from_ne_bytes(word)) * (1.0 / f64::from(u32::MAX))));
        }
        (Encoding::Packed(_), _) => read(row, pixels, |word| u32::from_ne_bytes(word) >> 8),
        _ => return false,
    }
    true
}

/// A packed stencil value becomes 0, so its plane is packed after the depths.
#[inline(always)]
fn pack_depths(encoding: Encoding, format: DepthFormat, pixels: &[u32], row: &mut [u8]) -> bool {
    let scaled = |depth: u32, largest| rounded(f64::from(depth as i32) * (1.0 / f64::from(MAX_DEPTH)), largest);
    match (encoding, format) {
        (Encoding::Plain(Scalar::F32), DepthFormat::Float32) => write(pixels, row, u32::to_ne_bytes),
        (_, DepthFormat::Float32) => return false,
        (Encoding::Plain(Scalar::F32), _) => {
            write(pixels, row, |depth| (depth as i32 as f32 / MAX_DEPTH as f32).to_ne_bytes());
        }
        (Encoding::Plain(Scalar::U16), _) => {
            write(pixels, row, |depth| (scaled(depth, u16::MAX.into()) as u16).to_ne_bytes());
        }
        (Encoding::Plain(Scalar::U32), _) => write(pixels, row, |depth| scaled(depth, u32::MAX).to_ne_bytes()),
        (Encoding::Packed(_), _) => write(pixels, row, |depth| (depth << 8).to_ne_bytes()),
        _ => return false,
    }
    true
}
