//! Colours as the caller gives them, and as they are stored.

/// Red, green, blue and alpha, nominally from 0 to 1.
pub type Rgba = [f32; 4];

/// A colour as stored: one byte a channel, red in the lowest. Channels are clamped, and NaN is 0.
#[inline]
pub fn pack_rgba(color: Rgba) -> u32 {
    // Adding 2²³ rounds to the nearest whole number, ties to even, and leaves it in the low bits.
    let byte =
        |channel: f32| (if channel > 0.0 { channel.min(1.0) * 255.0 } else { 0.0 } + 8_388_608.0).to_bits() as u8;
    u32::from_le_bytes(color.map(byte))
}
