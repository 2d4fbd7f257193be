//! What a script's callbacks get in place of drawing, when the mode is `GLU_NURBS_TESSELLATOR`.

use glbegin_gl::Attribute;

use crate::constants::glu;
use crate::mesh::MeshBuilder;

/// One call to make to a script's callback.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NurbsEvent {
    /// A GL primitive mode.
    Begin(u32),
    Normal([f32; 3]),
    Color([f32; 4]),
    TexCoord([f32; 4]),
    Vertex([f32; 3]),
    End,
}

impl NurbsEvent {
    /// The name to look up in [`crate::Callbacks`].
    pub fn callback(&self) -> u32 {
        match self {
            Self::Begin(_) => glu::NURBS_BEGIN,
            Self::Normal(_) => glu::NURBS_NORMAL,
            Self::Color(_) => glu::NURBS_COLOR,
            Self::TexCoord(_) => glu::NURBS_TEXTURE_COORD,
            Self::Vertex(_) => glu::NURBS_VERTEX,
            Self::End => glu::NURBS_END,
        }
    }

    /// The vector that the callback takes. `Begin` and `End` have none.
    pub fn numbers(&self) -> &[f32] {
        match self {
            Self::Normal(numbers) | Self::Vertex(numbers) => numbers,
            Self::Color(numbers) | Self::TexCoord(numbers) => numbers,
            Self::Begin(_) | Self::End => &[],
        }
    }

    pub(super) fn list(mesh: &MeshBuilder) -> Vec<Self> {
        let held = mesh.held();
        let mut events = Vec::new();
        for (mode, vertices) in mesh.primitives() {
            events.push(Self::Begin(mode as u32));
            for vertex in vertices {
                let given = |attribute| held.contains(attribute).then(|| vertex.get(attribute));
                let [x, y, z, _] = vertex.get(Attribute::POSITION);
                events.extend(given(Attribute::tex_coord(0)).map(Self::TexCoord));
                events.extend(given(Attribute::COLOR).map(Self::Color));
                events.extend(given(Attribute::NORMAL).map(|[x, y, z, _]| Self::Normal([x, y, z])));
                events.push(Self::Vertex([x, y, z]));
            }
            events.push(Self::End);
        }
        events
    }
}
