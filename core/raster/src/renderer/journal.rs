//! Writes what is drawn in a [`Journal`], and draws a journal's records again.

use super::Renderer;
use crate::batch::Storage;
use crate::journal::Draw;
use crate::{Attribute, Elements, Journal, Mesh, Mode, Primitive, Primitives, Scalar, Settings, Vertex};

impl Renderer {
    /// What is drawn from now on is recorded in `journal`. Returns the one that it had.
    pub fn replace_journal(&mut self, journal: Option<Box<Journal>>) -> Option<Box<Journal>> {
        std::mem::replace(&mut self.journal, journal)
    }

    #[inline]
    pub fn journal(&mut self) -> Option<&mut Journal> {
        self.journal.as_deref_mut()
    }

    pub fn settings(&self) -> Settings {
        Settings::of(&self.state, self.framebuffer())
    }

    pub fn apply(&mut self, settings: &Settings) {
        self.set_framebuffer(&settings.framebuffer);
        self.set_modelview(&settings.modelview);
        self.set_projection(&settings.projection);
        self.set_normal_scaling(settings.normalize, settings.rescale);
        self.set_lighting(settings.lighting.as_deref());
        self.set_materials(&settings.materials);
        for (unit, rules) in settings.tex_coords.iter().enumerate() {
            self.set_tex_coords(unit, &rules.as_deref().cloned().unwrap_or_default());
        }
        self.set_rasterization(&settings.rasterization);
        self.set_shading((*settings.shading).clone());
        self.set_merge(&settings.merge);
    }

    /// Draws one of a record's primitives, with the renderer's own settings.
    pub fn draw_primitive(&mut self, primitives: &Primitives, primitive: &Primitive) {
        self.begin(primitive.mode);
        for index in primitive.vertices.clone() {
            let changes = &primitives.materials[..primitives.materials.partition_point(|(first, _)| *first <= index)];
            if let Some((_, materials)) = changes.last() {
                self.set_materials(materials);
            }
            let vertex = primitives.vertices.get(index);
            self.vertex(vertex.get(Attribute::POSITION), &vertex);
        }
        self.end();
    }

    /// Records the vertices that the open primitive is about to hand on. `closes` says that they are its last.
    #[cold]
    pub(super) fn record_stream(&mut self, closes: bool) {
        let Self { journal: Some(journal), stream, state, scheduler, .. } = self else { return };
        if let Some((mode, indices)) = stream.pending(closes).filter(|_| state.draws()) {
            let draw = Draw {
                mode,
                storage: stream.storage(),
                elements: Elements::Indices(bytemuck::cast_slice(&indices), Scalar::U32),
                current: &Vertex::default(),
                materials: stream.materials(),
            };
            journal.add_draws(state, scheduler.framebuffer(), [draw].into_iter());
        }
    }

    #[cold]
    pub(super) fn record_arrays(&mut self, mode: Mode, storage: Storage<'_>, elements: Elements<'_>, current: &Vertex) {
        self.record([Draw { mode, storage, elements, current, materials: &[] }].into_iter());
    }

    #[cold]
    pub(super) fn record_mesh(&mut self, mesh: &Mesh, current: &Vertex) {
        self.record(mesh.parts.iter().flat_map(|part| {
            part.runs.iter().scan(0, move |first, run| {
                let start = std::mem::replace(first, *first + run.count as usize);
                let elements = match part.indices.get(start..*first) {
                    Some(indices) => Elements::Indices(bytemuck::cast_slice(indices), Scalar::U32),
                    None => Elements::Range(start..*first),
                };
                Some(Draw { mode: run.mode, storage: Storage::Part(part), elements, current, materials: &[] })
            })
        }));
    }

    fn record<'a>(&mut self, draws: impl Iterator<Item = Draw<'a>> + Clone) {
        if let Some(journal) = self.journal.as_mut().filter(|_| self.state.draws()) {
            journal.add_draws(&self.state, self.scheduler.framebuffer(), draws);
        }
    }
}
