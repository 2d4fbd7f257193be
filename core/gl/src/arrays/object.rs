//! A vertex array object (ARB_vertex_array_object): an array for each attribute, and an element buffer.

use std::ops::Range;

use glbegin_raster::{Array, Arrays, Attribute, Attributes, SharedArray, TEXTURE_UNITS};

use super::array::{Source, VertexArray};
use super::kind::Kind;
use crate::buffer::Bound;
use crate::registry::Named;
use crate::{Error, Result};

/// The arrays of a draw that are all in buffers.
pub(super) struct SharedArrays {
    pub(super) arrays: Vec<(Attribute, SharedArray)>,
    /// Whether all the buffers seldom change.
    pub(super) is_static: bool,
}

/// The arrays that nested callbacks have borrowed so far, as a list through their stack frames.
struct Borrowed<'a> {
    attribute: Attribute,
    array: Array<'a>,
    outer: Option<&'a Borrowed<'a>>,
}

#[derive(Clone, Debug)]
pub(crate) struct VertexArrayObject {
    /// 0 for the one that a context starts with.
    pub(crate) name: u32,
    pub(crate) element_buffer: Bound,
    pub(super) enabled: Attributes,
    /// By attribute.
    pub(super) arrays: [VertexArray; Attribute::COUNT],
}

impl VertexArrayObject {
    pub(super) fn new(name: u32) -> Self {
        let mut arrays = std::array::from_fn(|_| VertexArray::initial(Kind::TexCoord));
        for kind in Kind::ALL {
            arrays[kind.attribute(0).index()] = VertexArray::initial(kind);
        }
        Self { name, element_buffer: None, enabled: Attributes::default(), arrays }
    }

    pub(super) fn array(&self, attribute: Attribute) -> &VertexArray {
        &self.arrays[attribute.index()]
    }

    /// The enabled arrays that a draw uses, if the state reads only `read`.
    ///
    /// Programs leave arrays enabled that are too short or long freed, and drivers never look at those that the state
    /// does not read. A script's own array is checked all the same, since that is safe and finds its mistakes.
    pub(super) fn used(&self, read: Attributes) -> Attributes {
        let unread = (self.enabled & !read).iter();
        self.enabled & (read | unread.filter(|&own| self.array(own).is_bounded_memory()).collect::<Attributes>())
    }

    /// The arrays of `attributes` as they are now, for a draw of `count` elements, if all are in buffers.
    pub(super) fn share(&self, attributes: Attributes, count: usize) -> Result<Option<SharedArrays>> {
        let mut shared = SharedArrays { arrays: Vec::new(), is_static: true };
        for attribute in attributes.iter() {
            let array = self.array(attribute);
            let Some(buffer) = array.buffer() else { return Ok(None) };
            let (array, is_static) = array.share(buffer, count)?;
            shared.arrays.push((attribute, array));
            shared.is_static &= is_static;
        }
        Ok(Some(shared))
    }

    /// Calls `visit` with the arrays of `attributes` borrowed at once: all of each, or only `elements`, numbered
    /// from 0. A script's memory is looked up afresh each time.
    pub(super) fn borrow(
        &self,
        attributes: Attributes,
        elements: Option<&Range<usize>>,
        mut visit: impl FnMut(&Arrays<'_>) -> Result,
    ) -> Result {
        self.borrow_rest(attributes, elements, None, &mut visit)
    }

    /// Each borrow lasts for a callback, so they nest.
    fn borrow_rest(
        &self,
        rest: Attributes,
        elements: Option<&Range<usize>>,
        borrowed: Option<&Borrowed<'_>>,
        visit: &mut dyn FnMut(&Arrays<'_>) -> Result,
    ) -> Result {
        let Some(attribute) = rest.iter().next() else {
            let mut arrays = Arrays::default();
            for link in std::iter::successors(borrowed, |link| link.outer) {
                arrays[link.attribute] = Some(link.array);
            }
            return visit(&arrays);
        };
        let mut result = Ok(());
        self.array(attribute).borrow(elements, &mut |array| {
            let link = Borrowed { attribute, array, outer: borrowed };
            result = self.borrow_rest(rest.without(attribute), elements, Some(&link), visit);
        })?;
        result
    }

    /// Names the first of the arrays of `attributes` that lacks element `index`.
    #[cold]
    pub(super) fn overrun(&self, attributes: Attributes, index: usize) -> Error {
        let cause = attributes.iter().find_map(|attribute| self.shortfall(attribute, index));
        Error::invalid_operation(cause.unwrap_or_else(|| format!("reads element {index}, past the end of an array")))
    }

    fn shortfall(&self, attribute: Attribute, index: usize) -> Option<String> {
        let array = Some(self.array(attribute)).filter(|array| !array.is_unbounded())?;
        let mut count = 0;
        array.borrow(None, &mut |array| count = array.count()).ok()?;
        let mut name = Named(Kind::of(attribute).names().capability).to_string();
        if let Some(unit) = (1..TEXTURE_UNITS).find(|&unit| Attribute::tex_coord(unit) == attribute) {
            name += &format!(" of GL_TEXTURE{unit}");
        }
        let needed = format!("needs {} elements of {name}", index as u64 + 1);
        (count <= index).then(|| match &array.source {
            Source::Nothing => format!("needs {name}, which is enabled but was given no data"),
            Source::Memory(_) => format!("{needed}, but it has {count}"),
            Source::Buffer(buffer) => format!("{needed}, but buffer {} has {count} from that offset on", buffer.name),
        })
    }
}
