//! `glu.LoadFont`, and the methods of the font that it returns.

use glbegin_gl::families;
use glbegin_gl::table::{Family, Values};
use glbegin_glu::OutlineFont;

use crate::classes::File;
use crate::packing::failed;
use crate::reply::{Reply, results};

results! {
    Contours = "number[][][]";
}

pub(super) const FORMS: &[Family] = families! {
    /// Loads a TrueType or OpenType font, relative to the script. The size is the height of its em, in pixels.
    Utility "LoadFont"(path: Object<File>, size: Double) -> Object<OutlineFont>
        => |_| OutlineFont::load(&path.0, size).map_err(failed)?;
    /// Draws smooth text at the raster position and in its colour, and moves that past the text.
    Utility "FontDraw"(font: Object<OutlineFont>, text: Text) => |gl| font.draw(gl, text).map_err(failed)?;
    /// Returns the width in pixels of the text's longest line.
    Utility "FontWidth"(font: Object<OutlineFont>, text: Text) -> Double => |_| font.width(text).map_err(failed)?.into();
    /// Returns the closed contours of the text, each a list of {x, y}, from the start of the first baseline.
    Utility "FontOutlines"(font: Object<OutlineFont>, text: Text) -> Contours => |gl| {
        font.report_missing(gl, text);
        let points = |contour: Vec<[f32; 2]>| contour.into_iter().map(|point| Reply::Values(Values::floats(point))).collect();
        Reply::Table(font.outlines(text).map_err(failed)?.into_iter().map(|contour| Reply::Table(points(contour))).collect())
    };
};
