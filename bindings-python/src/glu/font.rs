//! `glu.LoadFont`.

use std::path::PathBuf;

use glbegin_glu::OutlineFont;
use pyo3::exceptions::{PyOSError, PyValueError};
use pyo3::prelude::*;

use crate::current;

/// A TrueType or OpenType font at one size.
#[pyclass(frozen, module = "glbegin._native")]
pub(super) struct Font(OutlineFont);

#[pymethods]
impl Font {
    #[new]
    fn new(py: Python<'_>, path: PathBuf, size: f64) -> PyResult<Self> {
        OutlineFont::check_size(size).map_err(|error| refusal("glu.LoadFont", &error))?;
        let font = py.detach(|| OutlineFont::load(&path, size));
        font.map(Self).map_err(|error| PyOSError::new_err(format!("glu.LoadFont: {error}")))
    }

    /// Draws smooth text at the raster position and in its colour, and moves that past the text.
    #[pyo3(name = "Draw")]
    fn draw(&self, py: Python<'_>, text: &str) -> PyResult<()> {
        const CALLED: &str = "font.Draw";
        let drawn = current::require(py, CALLED)?.get().run(py, CALLED, |gl| self.0.draw(gl, text))?;
        drawn.map_err(|error| refusal(CALLED, &error))
    }

    /// The width in pixels of the text's longest line.
    #[pyo3(name = "Width")]
    fn width(&self, text: &str) -> PyResult<f32> {
        self.0.width(text).map_err(|error| refusal("font.Width", &error))
    }

    /// The closed contours of the text, each a list of (x, y), from the start of the first baseline and with y up.
    #[pyo3(name = "Outlines")]
    fn outlines(&self, py: Python<'_>, text: &str) -> PyResult<Vec<Vec<(f32, f32)>>> {
        const CALLED: &str = "font.Outlines";
        // Outlines need no context, but a hint does.
        if let Ok(context) = current::require(py, CALLED) {
            context.get().run(py, CALLED, |gl| self.0.report_missing(gl, text))?;
        }
        let contours = self.0.outlines(text).map_err(|error| refusal(CALLED, &error))?;
        Ok(contours.into_iter().map(|contour| contour.into_iter().map(Into::into).collect()).collect())
    }
}

fn refusal(called: &str, error: &glbegin_glu::Error) -> PyErr {
    PyValueError::new_err(format!("{called}: {error}"))
}
