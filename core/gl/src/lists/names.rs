//! The names that `CallLists` is given, in any of ten types.

use crate::constants::*;
use crate::error::non_negative;
use crate::table::{read_scalar, scalar_of};
use crate::{Error, Result};

/// The offsets that `CallLists` was given.
pub(super) fn decode(count: i32, data_type: u32, bytes: &[u8]) -> Result<impl ExactSizeIterator<Item = u32>> {
    let scalar = scalar_of(data_type).filter(|_| (GL_BYTE..=GL_4_BYTES).contains(&data_type));
    let scalar = scalar.ok_or_else(|| Error::invalid_enum("type", data_type))?;
    let count = non_negative("count", count)? as usize;
    let is_big_endian = data_type >= GL_2_BYTES;
    let size = if is_big_endian { (data_type - GL_2_BYTES + 2) as usize } else { scalar.size() };
    if bytes.len() / size < count {
        return Err(Error::too_short(count as u64 * size as u64, bytes.len(), "bytes"));
    }
    let offset = move |element: &[u8]| match is_big_endian {
        true => element.iter().fold(0, |offset, &byte| offset << 8 | u32::from(byte)),
        false => read_scalar(element, scalar).unwrap_or_default().floor() as i64 as u32,
    };
    Ok(bytes.chunks_exact(size).take(count).map(offset))
}
