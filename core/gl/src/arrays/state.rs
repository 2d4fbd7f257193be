//! The state of `GL_CLIENT_VERTEX_ARRAY_BIT`, and the vertex array objects that are not bound.

use std::sync::Arc;

use glbegin_raster::{Scalar, TEXTURE_UNITS};

use super::array::{Source, VertexArray};
use super::kind::Kind;
use super::object::VertexArrayObject;
use crate::buffer::{Bound, BufferObject, memory_of, name_of, offset_of, unbind};
use crate::constants::*;
use crate::error::non_negative;
use crate::table::{ClientArray, Pointer, Values, scalar_of};
use crate::{Context, Error, Result};

/// What `DrawRangeElements` is said to do best with. Any number does as well.
const RECOMMENDED_ELEMENTS: u32 = 1 << 24;

#[derive(Clone, Debug)]
pub(crate) struct ArrayState {
    /// The bound one lives here, and its entry among the context's holds an empty one meanwhile.
    pub(crate) object: VertexArrayObject,
    pub(crate) array_buffer: Bound,
    /// The client's active texture unit.
    pub(super) unit: usize,
}

impl Default for ArrayState {
    fn default() -> Self {
        Self { object: VertexArrayObject::new(0), array_buffer: None, unit: 0 }
    }
}

impl ArrayState {
    fn array(&self, kind: Kind) -> &VertexArray {
        self.object.array(kind.attribute(self.unit))
    }

    pub(super) fn point(
        &mut self,
        kind: Kind,
        size: i32,
        data_type: u32,
        stride: i32,
        pointer: Pointer<Arc<dyn ClientArray>>,
    ) -> Result {
        let stride = non_negative("stride", stride)?;
        let (source, offset) = self.locate(pointer)?;
        if !kind.takes(data_type) {
            return Err(Error::invalid_enum("type", data_type));
        }
        if !kind.sizes().contains(&(size as u32)) {
            let (least, most) = kind.sizes().into_inner();
            let sizes = if least == most { format!("of {least}") } else { format!("from {least} to {most}") };
            return Err(Error::invalid_value(format_args!("needs a size {sizes}, but got {size}")));
        }
        let scalar = scalar_of(data_type).unwrap_or(Scalar::F32);
        self.set(kind, VertexArray { size: size as u32, data_type, scalar, stride, source, offset });
        Ok(())
    }

    pub(super) fn set(&mut self, kind: Kind, array: VertexArray) {
        self.object.arrays[kind.attribute(self.unit).index()] = array;
    }

    /// What a pointer points into, and at which byte.
    pub(super) fn locate(&self, pointer: Pointer<Arc<dyn ClientArray>>) -> Result<(Source, usize)> {
        if let Some(buffer) = &self.array_buffer {
            return Ok((Source::Buffer(Arc::clone(buffer)), offset_of(&pointer, GL_ARRAY_BUFFER, buffer)?));
        }
        match memory_of(pointer, GL_ARRAY_BUFFER)? {
            None => Ok((Source::Nothing, 0)),
            Some(memory) if self.object.name == 0 => Ok((Source::Memory(memory), 0)),
            Some(_) => Err(Error::invalid_operation(format_args!(
                "needs a buffer bound to GL_ARRAY_BUFFER while vertex array object {} is bound",
                self.object.name
            ))),
        }
    }

    pub(super) fn select_unit(&mut self, texture: u32) -> Result {
        let unit = texture.wrapping_sub(GL_TEXTURE0) as usize;
        if unit >= TEXTURE_UNITS {
            return Err(Error::invalid_enum("texture", texture));
        }
        self.unit = unit;
        Ok(())
    }

    pub(crate) fn switch(&mut self, array: u32, on: bool) -> Result {
        let kind = Kind::ALL.into_iter().find(|kind| kind.names().capability == array);
        self.switch_kind(kind.ok_or_else(|| Error::invalid_enum("array", array))?, on);
        Ok(())
    }

    pub(super) fn switch_kind(&mut self, kind: Kind, on: bool) {
        let attribute = kind.attribute(self.unit);
        let enabled = &mut self.object.enabled;
        *enabled = if on { *enabled | attribute } else { enabled.without(attribute) };
    }

    /// `None` if `array` names no array.
    pub(crate) fn is_enabled(&self, array: u32) -> Option<bool> {
        let kind = Kind::ALL.into_iter().find(|kind| kind.names().capability == array)?;
        Some(self.object.enabled.contains(kind.attribute(self.unit)))
    }

    pub(crate) fn unbind(&mut self, deleted: &Arc<BufferObject>) {
        unbind(&mut self.array_buffer, deleted);
        unbind(&mut self.object.element_buffer, deleted);
        for array in &mut self.object.arrays {
            if array.buffer().is_some_and(|buffer| Arc::ptr_eq(buffer, deleted)) {
                array.source = Source::Nothing;
            }
        }
    }

    pub(super) fn pointer(&self, pname: u32) -> Result<Pointer<Arc<dyn ClientArray>>> {
        let kind = Kind::ALL.into_iter().find(|kind| kind.names().pointer == pname);
        kind.map(|kind| self.array(kind).pointer()).ok_or_else(|| Error::invalid_enum("pname", pname))
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        Some(Values::integer(match pname {
            GL_CLIENT_ACTIVE_TEXTURE => GL_TEXTURE0 + self.unit as u32,
            GL_VERTEX_ARRAY_BINDING => self.object.name,
            GL_MAX_ELEMENTS_VERTICES | GL_MAX_ELEMENTS_INDICES => RECOMMENDED_ELEMENTS,
            _ => match Kind::ALL.into_iter().find_map(|kind| self.query_array(kind, pname)) {
                Some(number) => number,
                None => return self.is_enabled(pname).map(Values::boolean),
            },
        }))
    }

    fn query_array(&self, kind: Kind, pname: u32) -> Option<u32> {
        let names = kind.names();
        let array = self.array(kind);
        let answers = [
            (names.size, array.size),
            (names.data_type, array.data_type),
            (Some(names.stride), array.stride),
            (Some(names.buffer), name_of(array.buffer())),
        ];
        answers.into_iter().find_map(|(name, answer)| (name == Some(pname)).then_some(answer))
    }
}

impl Context {
    /// The names of the vertex array objects that exist.
    pub fn vertex_array_names(&self) -> Vec<u32> {
        self.vertex_array_objects.all().into_iter().filter(|&name| name != 0).collect()
    }

    pub(crate) fn bind_vertex_array_object(&mut self, name: u32) -> Result {
        let objects = &mut self.vertex_array_objects;
        let bound = &mut self.client.arrays.object;
        if name == bound.name {
            return Ok(());
        }
        if name != 0 && !objects.is_used(name) {
            return Err(Error::invalid_operation(format_args!("got {name}, which glGenVertexArrays has not given")));
        }
        // The object that was bound goes to its own entry, and the empty one from there to the other's.
        let left = bound.name;
        std::mem::swap(bound, objects.get_or_create(left, || VertexArrayObject::new(left)));
        std::mem::swap(bound, objects.get_or_create(name, || VertexArrayObject::new(name)));
        Ok(())
    }

    pub(super) fn delete_vertex_array_object(&mut self, name: u32) -> Result {
        if name == 0 {
            return Ok(());
        }
        if name == self.client.arrays.object.name {
            self.bind_vertex_array_object(0)?;
        }
        self.vertex_array_objects.remove(name);
        Ok(())
    }

    pub(super) fn is_vertex_array_object(&self, name: u32) -> bool {
        name != 0 && self.vertex_array_objects.has_object(name)
    }
}
