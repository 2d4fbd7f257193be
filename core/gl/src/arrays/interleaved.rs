//! The layouts of `InterleavedArrays` (table 2.5).

use std::sync::Arc;

use glbegin_raster::Scalar;

use super::array::VertexArray;
use super::kind::Kind;
use super::state::ArrayState;
use crate::constants::*;
use crate::error::non_negative;
use crate::table::{ClientArray, Pointer};
use crate::{Error, Result};

/// The order of the attributes within an element.
const ORDER: [Kind; 4] = [Kind::TexCoord, Kind::Color, Kind::Normal, Kind::Position];

/// How many components of each attribute in [`ORDER`] a format has.
fn sizes_of(format: u32) -> Option<[u32; 4]> {
    Some(match format {
        GL_V2F => [0, 0, 0, 2],
        GL_V3F => [0, 0, 0, 3],
        GL_C4UB_V2F => [0, 4, 0, 2],
        GL_C4UB_V3F => [0, 4, 0, 3],
        GL_C3F_V3F => [0, 3, 0, 3],
        GL_N3F_V3F => [0, 0, 3, 3],
        GL_C4F_N3F_V3F => [0, 4, 3, 3],
        GL_T2F_V3F => [2, 0, 0, 3],
        GL_T4F_V4F => [4, 0, 0, 4],
        GL_T2F_C4UB_V3F => [2, 4, 0, 3],
        GL_T2F_C3F_V3F => [2, 3, 0, 3],
        GL_T2F_N3F_V3F => [2, 0, 3, 3],
        GL_T2F_C4F_N3F_V3F => [2, 4, 3, 3],
        GL_T4F_C4F_N3F_V4F => [4, 4, 3, 4],
        _ => return None,
    })
}

impl ArrayState {
    /// It switches off every other array, but for the texture coordinates of other units.
    pub(super) fn interleave(&mut self, format: u32, stride: i32, pointer: Pointer<Arc<dyn ClientArray>>) -> Result {
        let stride = non_negative("stride", stride)?;
        let sizes = sizes_of(format).ok_or_else(|| Error::invalid_enum("format", format))?;
        let (source, mut offset) = self.locate(pointer)?;
        let has_byte_colors = matches!(format, GL_C4UB_V2F | GL_C4UB_V3F | GL_T2F_C4UB_V3F);
        let parts = ORDER.into_iter().zip(sizes).filter(|&(_, size)| size > 0).map(|(kind, size)| match kind {
            Kind::Color if has_byte_colors => (kind, size, GL_UNSIGNED_BYTE, Scalar::U8),
            _ => (kind, size, GL_FLOAT, Scalar::F32),
        });
        let packed = parts.clone().map(|(_, size, _, scalar)| size * scalar.size() as u32).sum();
        let stride = if stride == 0 { packed } else { stride };

        Kind::ALL.into_iter().for_each(|kind| self.switch_kind(kind, false));
        for (kind, size, data_type, scalar) in parts {
            self.switch_kind(kind, true);
            self.set(kind, VertexArray { size, data_type, scalar, stride, source: source.clone(), offset });
            offset = offset.saturating_add(size as usize * scalar.size());
        }
        Ok(())
    }
}
