//! Loading and reading the look-up tables of the pixel transfer (§3.6.3).

use glbegin_raster::Scalar;

use super::element;
use super::transfer::MAX_MAP_SIZE;
use crate::buffer::Extent;
use crate::constants::*;
use crate::registry::Named;
use crate::state::unit;
use crate::table::{Pointer, Values, commands, narrow, normalize};
use crate::{Context, Error, Result};

commands! {
    /// Loads a look-up table for colours or indices.
    Compiled "PixelMap{ui,us,f}{v}" pixel_map(map: Enum, mapsize: Count, values: UnpackedNumbers[if mapsize <= MAX_MAP_SIZE as i32 { mapsize } else { 0 }]) => |gl| {
        let entries = gl.map_entries(map, mapsize, values);
        gl.listed(move |gl| entries.clone().map(|entries| gl.state.transfer.set_map(map, entries)))
    };
    /// Returns a look-up table.
    Unlisted "GetPixelMap{ui,us,f}{v}" get_pixel_map(map: Enum, values: PackedNumbers[gl.map_len(map) * values.1.size()]) -> Query => |gl| gl.read_map(map, values);
}

fn require_map(map: u32) -> Result {
    if (GL_PIXEL_MAP_I_TO_I..=GL_PIXEL_MAP_A_TO_A).contains(&map) {
        Ok(())
    } else {
        Err(Error::invalid_enum("map", map))
    }
}

impl Context {
    fn map_entries(&self, map: u32, size: i32, (values, scalar): (Pointer<&[f64]>, Scalar)) -> Result<Vec<f64>> {
        require_map(map)?;
        if !(1..=MAX_MAP_SIZE as i32).contains(&size) {
            return Err(Error::invalid_value(format_args!("needs a size from 1 to {MAX_MAP_SIZE}, but got {size}")));
        }
        if map <= GL_PIXEL_MAP_I_TO_A && size.count_ones() != 1 {
            return Err(Error::invalid_value(format_args!("needs a power of two for {}, but got {size}", Named(map))));
        }
        let mut entries = self.unpack_numbers(values, scalar, size as usize)?;
        for entry in &mut entries {
            *entry = match map {
                GL_PIXEL_MAP_I_TO_I => *entry,
                GL_PIXEL_MAP_S_TO_S => entry.round(),
                _ => unit(normalize(*entry, scalar)),
            };
        }
        Ok(entries)
    }

    fn unpack_numbers(&self, values: Pointer<&[f64]>, scalar: Scalar, count: usize) -> Result<Vec<f64>> {
        let (pointer, given) = match values {
            Pointer::Null => (Pointer::Null, &[][..]),
            Pointer::Memory(numbers) => (Pointer::Memory(&[][..]), numbers),
            Pointer::Offset(offset) => (Pointer::Offset(offset), &[][..]),
        };
        let source = self.unpack_source(pointer, Extent { length: count * scalar.size(), alignment: scalar.size() })?;
        if self.bound_buffer(GL_PIXEL_UNPACK_BUFFER) == 0 {
            let numbers = given.get(..count).ok_or_else(|| Error::too_short(count, given.len(), "numbers"))?;
            return Ok(numbers.iter().map(|&number| narrow(number, scalar)).collect());
        }
        let mut numbers = vec![0.0; count];
        element::decode(scalar, false, source.bytes().unwrap_or_default(), &mut numbers);
        Ok(numbers)
    }

    fn map_len(&self, map: u32) -> usize {
        require_map(map).map_or(0, |()| self.state.transfer.map(map).len())
    }

    /// If `out` leads anywhere the entries go there, and none are returned.
    fn read_map(&mut self, map: u32, (out, scalar): (Pointer<&mut [u8]>, Scalar)) -> Result<Values> {
        require_map(map)?;
        let entries = self.state.transfer.map(map).iter().copied();
        let values = if map <= GL_PIXEL_MAP_S_TO_S { Values::floats(entries) } else { Values::fractions(entries) };
        let needed = values.numbers.len() * scalar.size();
        self.with_pack_target(out, Extent { length: needed, alignment: scalar.size() }, |_, out| {
            let Some(bytes) = out else { return Ok(values) };
            if bytes.len() < needed {
                return Err(Error::too_short(needed, bytes.len(), "bytes"));
            }
            element::encode(scalar, false, &values.converted(scalar).numbers, bytes);
            Ok(Values::default())
        })
    }
}
