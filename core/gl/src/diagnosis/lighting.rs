//! Lighting that cannot give what was meant. Each finding is a cause and the end of a sentence.

use glbegin_raster::{Attribute, Light, Lighting, Material, Matrix, Primitives, Record, Rgba, Vertex};

use super::frame::some_vertices;
use super::hint::{number, tuple};
use super::view::{dot, face_normal, faces};

pub(super) type Finding = (&'static str, String);

/// Draws that are lit.
pub(super) trait Lit<'a>: Iterator<Item = (&'a Record, &'a Primitives)> + Clone {}
impl<'a, T: Iterator<Item = (&'a Record, &'a Primitives)> + Clone> Lit<'a> for T {}

/// No brighter than the ambient light that GL starts with.
const DIM: f32 = 0.2;

fn brightness([red, green, blue, _]: Rgba) -> f32 {
    red.max(green).max(blue)
}

fn lights(record: &Record) -> impl Iterator<Item = (usize, &Light)> {
    let lights = record.settings.lighting.iter().flat_map(|lighting| lighting.lights.iter().enumerate());
    lights.filter_map(|(index, light)| Some((index, light.as_ref()?)))
}

/// Takes normals to eye coordinates.
fn normal_matrix(record: &Record) -> Matrix {
    record.settings.modelview.inverse().unwrap_or_default().transposed()
}

fn eye_normal(matrix: &Matrix, vertex: &Vertex) -> [f32; 3] {
    let [x, y, z, _] = vertex.get(Attribute::NORMAL);
    let [x, y, z, _] = matrix.transform([x, y, z, 0.0]);
    [x, y, z]
}

/// Why none of the draws gets more than the dim ambient light, if that is so.
pub(super) fn darkness<'a>(mut draws: impl Lit<'a>) -> Option<Finding> {
    let is_bright_anyway = |(record, primitives): (&Record, &Primitives)| {
        let lighting = record.settings.lighting.as_deref();
        let glows = |[front, _]: &[Material; 2]| brightness(front.emission) > 0.0;
        lighting
            .is_none_or(|it| brightness(it.ambient) > DIM || it.tracking[0] == Some(glbegin_raster::Tracking::Emission))
            || glows(&record.settings.materials)
            || primitives.materials.iter().any(|(_, materials)| glows(materials))
            || lights(record).any(|(_, light)| brightness(light.ambient) > DIM)
    };
    if draws.clone().any(is_bright_anyway) {
        return None;
    }
    let mut all_lights = draws.clone().flat_map(|(record, _)| lights(record));
    let Some((index, _)) = all_lights.next() else {
        return Some(("no light", "GL_LIGHTING is on, but no light is. Call glEnable(GL_LIGHT0)".into()));
    };
    let has_color = |light: &Light| brightness(light.diffuse).max(brightness(light.specular)) > 0.0;
    if !draws.clone().any(|(record, _)| lights(record).any(|(_, light)| has_color(light))) {
        let text = format!(
            "GL_LIGHT{index} is black, as all but GL_LIGHT0 are at first. Give it a GL_DIFFUSE colour with glLight"
        );
        return Some(("black light", text));
    }
    let has_normal = |vertex: Vertex| vertex.get(Attribute::NORMAL)[..3] != [0.0; 3];
    if !draws.clone().any(|(_, primitives)| some_vertices(primitives).any(has_normal)) {
        return Some(("zero normals", "every normal is (0, 0, 0). Give glNormal a direction of length 1".into()));
    }
    let text = "no light reaches any vertex: the normals face away from it, or it is too far or aimed elsewhere. \
                Look at glNormal, and at the GL_POSITION of glLight, which the modelview matrix moves";
    (!draws.any(|(record, primitives)| is_reached(record, primitives))).then(|| ("unlit", text.into()))
}

fn is_reached(record: &Record, primitives: &Primitives) -> bool {
    let matrix = normal_matrix(record);
    let is_two_sided = record.settings.lighting.as_ref().is_some_and(|lighting| lighting.two_sided);
    (0..primitives.vertices.len()).map(|index| primitives.vertices.get(index)).any(|vertex| {
        let normal = eye_normal(&matrix, &vertex);
        let position = record.settings.modelview.transform(vertex.get(Attribute::POSITION));
        lights(record).any(|(_, light)| {
            let to_light =
                [0, 1, 2].map(|axis| light.position[axis] * position[3] - position[axis] * light.position[3]);
            let distance = dot(to_light, to_light).sqrt();
            let aim = -dot(to_light, light.spot_direction)
                / (distance * dot(light.spot_direction, light.spot_direction).sqrt());
            let is_in_cone = light.spot_cutoff == 180.0 || aim >= light.spot_cutoff.to_radians().cos();
            let is_near =
                light.position[3] == 0.0 || dot(light.attenuation, [1.0, distance, distance * distance]) < 100.0;
            is_in_cone && is_near && (is_two_sided || dot(normal, to_light) > 0.0)
        })
    })
}

/// Shapes that face many ways, and were given no normals.
pub(super) fn missing_normals<'a>(mut draws: impl Lit<'a>) -> Option<Finding> {
    let initial = Vertex::default().get(Attribute::NORMAL);
    let has_normals = |primitives| some_vertices(primitives).any(|vertex| vertex.get(Attribute::NORMAL) != initial);
    if draws.clone().any(|(_, primitives)| has_normals(primitives)) {
        return None;
    }
    let is_slanted = |face| {
        let normal = face_normal(face);
        normal[2] * normal[2] < 0.8 * dot(normal, normal)
    };
    let text =
        "lighting has no normals to go by, so every face is shaded as if it faced +z. Call glNormal for each face";
    draws.any(|(_, primitives)| faces(primitives).any(is_slanted)).then(|| ("no normals", text.into()))
}

/// Normals that are all far too long, or all far too short.
pub(super) fn scaled_normals<'a>(draws: impl Lit<'a>) -> Option<Finding> {
    let mut lengths = draws.flat_map(|(record, primitives)| {
        let matrix = normal_matrix(record);
        let is_mended = record.settings.normalize || record.settings.rescale;
        let normals = some_vertices(primitives).map(move |vertex| eye_normal(&matrix, &vertex));
        normals.map(move |normal| if is_mended { 1.0 } else { dot(normal, normal).sqrt() })
    });
    let first = lengths.next().filter(|&length| length > 0.0)?;
    let is_long = first > 1.0;
    let is_wrong = |length: f32| if is_long { length > 2.5 } else { length < 0.4 };
    (is_wrong(first) && lengths.all(is_wrong)).then(|| {
        let look = if is_long { "bright" } else { "dark" };
        let text = format!(
            "the lighting is too {look}, since normals have a length of {} after glScale and not 1. Call glEnable(GL_NORMALIZE)",
            number(first)
        );
        ("scaled normals", text)
    })
}

/// A colour that was set for a lit draw, which has neither a material of its own nor one that follows the colour.
///
/// `is_for_another` says whether a colour was used where it does count, and may just be left over.
pub(super) fn ignored_color(
    record: &Record,
    primitives: &Primitives,
    is_for_another: impl Fn(Rgba) -> bool,
) -> Option<Finding> {
    let Lighting { tracking, .. } = record.settings.lighting.as_deref()?;
    if *tracking != [None; 2]
        || record.settings.materials != [Material::default(); 2]
        || !primitives.materials.is_empty()
    {
        return None;
    }
    let mut colors = some_vertices(primitives).map(|vertex| vertex.get(Attribute::COLOR));
    let color =
        colors.find(|color| color[0] != color[1] || color[1] != color[2]).filter(|&color| !is_for_another(color))?;
    let color = tuple(color.into_iter().take(3));
    Some((
        "ignored colour",
        format!("lighting ignores the colour {color}. Call glEnable(GL_COLOR_MATERIAL), or use glMaterial"),
    ))
}
