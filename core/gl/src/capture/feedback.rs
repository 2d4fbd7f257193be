//! Feedback: each primitive as a token and its vertices in window coordinates (§5.3).

use std::sync::Arc;

use glbegin_raster::{Captured, CapturedVertex, Scalar};

use super::record::Record;
use crate::Result;
use crate::constants::*;
use crate::state::Choice;
use crate::table::{ClientArray, Records, Values};

/// How many numbers of a vertex's position, colour and texture coordinates each type records (table 5.2).
const TYPES: [Choice<[usize; 3]>; 5] = [
    Choice(GL_2D, [2, 0, 0]),
    Choice(GL_3D, [3, 0, 0]),
    Choice(GL_3D_COLOR, [3, 4, 0]),
    Choice(GL_3D_COLOR_TEXTURE, [3, 4, 4]),
    Choice(GL_4D_COLOR_TEXTURE, [4, 4, 4]),
];

#[derive(Debug)]
pub(super) struct Feedback {
    pub record: Record,
    layout: Choice<[usize; 3]>,
    /// A colour is one number, its index.
    pub is_indexed: bool,
}

impl Default for Feedback {
    fn default() -> Self {
        Self { record: Record::default(), layout: TYPES[0], is_indexed: false }
    }
}

impl Feedback {
    pub(super) fn set_buffer(&mut self, size: i32, layout: u32, sink: Option<Arc<dyn ClientArray>>) -> Result {
        let layout = Choice::of(&TYPES, "type", layout)?;
        self.record.replace(size, sink).map(|()| self.layout = layout)
    }

    pub(super) fn add_primitive(&mut self, primitive: &Captured) {
        match primitive {
            Captured::Point(vertex) => self.add(&[GL_POINT_TOKEN], std::slice::from_ref(vertex)),
            Captured::Line { ends, resets_stipple: true } => self.add(&[GL_LINE_RESET_TOKEN], ends),
            Captured::Line { ends, resets_stipple: false } => self.add(&[GL_LINE_TOKEN], ends),
            Captured::Triangle(corners) => self.add(&[GL_POLYGON_TOKEN, 3], corners),
        }
    }

    pub(super) fn add(&mut self, heading: &[u32], vertices: &[CapturedVertex]) {
        self.record.extend(heading);
        let mut counts = self.layout.1;
        if self.is_indexed {
            counts[1] = counts[1].min(1);
        }
        for vertex in vertices {
            for (numbers, count) in [vertex.position, vertex.color, vertex.tex_coord].iter().zip(counts) {
                self.record.extend(&numbers[..count]);
            }
        }
    }

    pub(super) fn pass_through(&mut self, token: f32) {
        self.record.extend(&[GL_PASS_THROUGH_TOKEN as f32, token]);
    }

    pub(super) fn finish(&mut self) -> Records {
        Records { feedback_type: self.layout.0, ..self.record.finish(GL_FEEDBACK, Scalar::F32, self.record.len()) }
    }

    pub(super) fn query(&self, pname: u32) -> Option<Values> {
        match pname {
            GL_FEEDBACK_BUFFER_SIZE => Some(Values::integer(self.record.size())),
            GL_FEEDBACK_BUFFER_TYPE => Some(self.layout.query()),
            _ => None,
        }
    }
}
