//! Vertex arrays (§2.8): where each one is, and how it is laid out.

mod draw;
mod interleaved;

use std::sync::Arc;

use glbegin_raster::{Array, Scalar};

use crate::constants::*;
use crate::error::non_negative;
use crate::table::{ClientArray, Values, commands, scalar_of};
use crate::{Error, Result};

commands! {
    /// Sets the array of vertex positions. A stride of 0 means that they are packed.
    Unlisted "VertexPointer" vertex_pointer(size: Int, r#type: Type, stride: Int, pointer: Array)
        => |gl| gl.client.arrays.point(Slot::Position, size, r#type, stride, pointer);
    /// Sets the array of normals. A stride of 0 means that they are packed.
    Unlisted "NormalPointer" normal_pointer(r#type: Type, stride: Int, pointer: Array)
        => |gl| gl.client.arrays.point(Slot::Normal, 3, r#type, stride, pointer);
    /// Sets the array of colours. A stride of 0 means that they are packed.
    Unlisted "ColorPointer" color_pointer(size: Int, r#type: Type, stride: Int, pointer: Array)
        => |gl| gl.client.arrays.point(Slot::Color, size, r#type, stride, pointer);
    /// Sets the array of colour indices. A stride of 0 means that they are packed.
    Unlisted "IndexPointer" index_pointer(r#type: Type, stride: Int, pointer: Array)
        => |gl| gl.client.arrays.point(Slot::Index, 1, r#type, stride, pointer);
    /// Sets the array of texture coordinates. A stride of 0 means that they are packed.
    Unlisted "TexCoordPointer" tex_coord_pointer(size: Int, r#type: Type, stride: Int, pointer: Array)
        => |gl| gl.client.arrays.point(Slot::TexCoord, size, r#type, stride, pointer);
    /// Sets the array of edge flags. A stride of 0 means that they are packed.
    Unlisted "EdgeFlagPointer" edge_flag_pointer(stride: Int, pointer: ByteArray)
        => |gl| gl.client.arrays.point(Slot::EdgeFlag, 1, GL_UNSIGNED_BYTE, stride, pointer);
    /// Sets and enables several arrays that share one buffer, in a layout such as GL_C3F_V3F.
    Unlisted "InterleavedArrays" interleaved_arrays(format: Enum, stride: Int, pointer: FloatArray)
        => |gl| gl.client.arrays.interleave(format, stride, pointer);
    /// Switches on an array, such as GL_VERTEX_ARRAY.
    Unlisted "EnableClientState" enable_client_state(array: Enum) => |gl| gl.client.arrays.switch(array, true);
    /// Switches off an array.
    Unlisted "DisableClientState" disable_client_state(array: Enum) => |gl| gl.client.arrays.switch(array, false);
    /// Returns the array or buffer last given for a pointer, such as GL_VERTEX_ARRAY_POINTER.
    Unlisted "GetPointerv" get_pointer(pname: Enum) -> Array => |gl| gl.capture.pointer(pname).map_or_else(|| gl.client.arrays.pointer(pname), Ok);
    /// Gives one element of each enabled array, as Color, Normal, Vertex and the rest would.
    CompiledAnywhere "ArrayElement" array_element(i: Int) => |gl| gl.submit_element(i);
    /// Draws primitives from consecutive elements of the enabled arrays.
    Compiled "DrawArrays" draw_arrays(mode: Enum, first: Int, count: Count) where long_if_many
        => |gl| gl.submit_arrays(mode, draw::run_of(first, count));
    /// Draws primitives from the elements of the enabled arrays that the indices name.
    Compiled "DrawElements" draw_elements(mode: Enum, count: Count, r#type: Type, indices: Data) where long_if_many
        => |gl| gl.submit_arrays(mode, draw::indices_of(count, r#type, indices.unwrap_or_default()));
}

/// In the order of `GL_VERTEX_ARRAY` to `GL_EDGE_FLAG_ARRAY`, and of their `_POINTER`s.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Slot {
    Position,
    Normal,
    Color,
    Index,
    TexCoord,
    EdgeFlag,
}

impl Slot {
    const ALL: [Self; 6] = [Self::Position, Self::Normal, Self::Color, Self::Index, Self::TexCoord, Self::EdgeFlag];

    /// Its capability.
    fn name(self) -> u32 {
        GL_VERTEX_ARRAY + self as u32
    }

    /// The sizes that it takes (table 2.4).
    fn sizes(self) -> std::ops::RangeInclusive<i32> {
        match self {
            Self::Position => 2..=4,
            Self::Color => 3..=4,
            _ => 1..=4,
        }
    }

    fn takes(self, data_type: u32) -> bool {
        match data_type {
            GL_SHORT | GL_INT | GL_FLOAT | GL_DOUBLE => true,
            GL_BYTE => matches!(self, Self::Normal | Self::Color),
            GL_UNSIGNED_BYTE => matches!(self, Self::Color | Self::Index | Self::EdgeFlag),
            GL_UNSIGNED_SHORT | GL_UNSIGNED_INT => self == Self::Color,
            _ => false,
        }
    }
}

#[derive(Clone, Debug)]
struct Binding {
    is_enabled: bool,
    size: u32,
    data_type: u32,
    stride: u32,
    source: Option<Arc<dyn ClientArray>>,
    /// Where in `source` the first element is, in bytes.
    offset: usize,
}

impl Binding {
    /// Calls `visit` with the array as it is now. One that was never given is empty.
    fn with_array(&self, visit: &mut dyn FnMut(Array<'_>)) {
        let (size, scalar) = (self.size as usize, scalar_of(self.data_type).unwrap_or(Scalar::F32));
        let stride = if self.stride == 0 { size * scalar.size() } else { self.stride as usize };
        let mut lay_out =
            |bytes: &[u8]| visit(Array { bytes: bytes.get(self.offset..).unwrap_or_default(), stride, size, scalar });
        match &self.source {
            Some(source) => source.with_bytes(&mut lay_out),
            None => lay_out(&[]),
        }
    }
}

/// Indexed by [`Slot`].
#[derive(Clone, Debug)]
pub(crate) struct Bindings([Binding; 6]);

impl Default for Bindings {
    fn default() -> Self {
        let unbound =
            |(size, data_type)| Binding { is_enabled: false, size, data_type, stride: 0, source: None, offset: 0 };
        Self(
            [(4, GL_FLOAT), (3, GL_FLOAT), (4, GL_FLOAT), (1, GL_FLOAT), (4, GL_FLOAT), (1, GL_UNSIGNED_BYTE)]
                .map(unbound),
        )
    }
}

impl Bindings {
    fn point(
        &mut self,
        slot: Slot,
        size: i32,
        data_type: u32,
        stride: i32,
        source: Option<Arc<dyn ClientArray>>,
    ) -> Result {
        let stride = non_negative("stride", stride)?;
        if !slot.takes(data_type) {
            return Err(Error::invalid_enum("type", data_type));
        }
        if !slot.sizes().contains(&size) {
            let (least, most) = slot.sizes().into_inner();
            return Err(Error::invalid_value(format_args!("needs a size from {least} to {most}, but got {size}")));
        }
        let binding = &mut self.0[slot as usize];
        *binding = Binding { is_enabled: binding.is_enabled, size: size as u32, data_type, stride, source, offset: 0 };
        Ok(())
    }

    pub(crate) fn switch(&mut self, array: u32, on: bool) -> Result {
        let binding = self.0.get_mut(array.wrapping_sub(GL_VERTEX_ARRAY) as usize);
        binding.ok_or_else(|| Error::invalid_enum("array", array))?.is_enabled = on;
        Ok(())
    }

    /// `None` if `array` names no array.
    pub(crate) fn is_enabled(&self, array: u32) -> Option<bool> {
        self.0.get(array.wrapping_sub(GL_VERTEX_ARRAY) as usize).map(|binding| binding.is_enabled)
    }

    fn enabled(&self, slot: Slot) -> Option<&Binding> {
        Some(&self.0[slot as usize]).filter(|binding| binding.is_enabled)
    }

    fn pointer(&self, pname: u32) -> Result<Option<Arc<dyn ClientArray>>> {
        let binding = self.0.get(pname.wrapping_sub(GL_VERTEX_ARRAY_POINTER) as usize);
        binding.map(|binding| binding.source.clone()).ok_or_else(|| Error::invalid_enum("pname", pname))
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        let [position, normal, color, index, tex_coord, edge_flag] = &self.0;
        Some(Values::integer(match pname {
            GL_VERTEX_ARRAY_SIZE => position.size,
            GL_VERTEX_ARRAY_TYPE => position.data_type,
            GL_VERTEX_ARRAY_STRIDE => position.stride,
            GL_NORMAL_ARRAY_TYPE => normal.data_type,
            GL_NORMAL_ARRAY_STRIDE => normal.stride,
            GL_COLOR_ARRAY_SIZE => color.size,
            GL_COLOR_ARRAY_TYPE => color.data_type,
            GL_COLOR_ARRAY_STRIDE => color.stride,
            GL_INDEX_ARRAY_TYPE => index.data_type,
            GL_INDEX_ARRAY_STRIDE => index.stride,
            GL_TEXTURE_COORD_ARRAY_SIZE => tex_coord.size,
            GL_TEXTURE_COORD_ARRAY_TYPE => tex_coord.data_type,
            GL_TEXTURE_COORD_ARRAY_STRIDE => tex_coord.stride,
            GL_EDGE_FLAG_ARRAY_STRIDE => edge_flag.stride,
            _ => return self.is_enabled(pname).map(Values::boolean),
        }))
    }
}
