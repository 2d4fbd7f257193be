//! What geometry hands to setup: transformed vertices, and primitives that name them by index.

mod primitives;
mod vertices;

pub(crate) use primitives::{PrimitiveFlags, Primitives, doubled_area, pixel_range};
pub(crate) use vertices::{Corner, Outcode, Vertices, WindowPosition};
