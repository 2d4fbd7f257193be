//! The lights, prepared for the vertex stage.

use super::{Light, Lighting};

/// The enabled lights, with all that does not depend on the vertex worked out.
#[derive(Debug)]
pub(crate) struct Lights {
    pub(crate) model: Lighting,
    pub(crate) sources: Vec<LightSource>,
    pub(crate) needs_eye: bool,
    /// Distant lights that are not spots, a distant viewer, one side and one colour: GL's defaults,
    /// for which the lighting equation is compiled a second time.
    pub(crate) are_plain: bool,
}

#[derive(Debug)]
pub(crate) struct LightSource {
    pub(crate) light: Light,
    /// The position of a local light, or the unit direction towards a distant one.
    pub(crate) place: [f32; 3],
    pub(crate) is_local: bool,
    pub(crate) is_attenuated: bool,
    /// Between a distant light and a distant viewer.
    pub(crate) halfway: [f32; 3],
    /// The unit vector against a spotlight's direction, and the cosine of its cutoff.
    pub(crate) spot: Option<([f32; 3], f32)>,
}

impl Lights {
    pub(crate) fn new(model: &Lighting) -> Self {
        let sources: Vec<_> = model.lights.iter().flatten().map(LightSource::new).collect();
        let needs_eye = model.local_viewer || sources.iter().any(|source| source.is_local);
        let has_spots = sources.iter().any(|source| source.spot.is_some());
        let are_plain = !(needs_eye || has_spots || model.two_sided || model.separate_specular);
        Self { model: model.clone(), sources, needs_eye, are_plain }
    }
}

impl LightSource {
    fn new(light: &Light) -> Self {
        let [x, y, z, w] = light.position;
        let is_local = w != 0.0;
        let place = if is_local { [x / w, y / w, z / w] } else { unit([x, y, z]) };
        let spot = (light.spot_cutoff != 180.0)
            .then(|| (unit(light.spot_direction.map(|part| -part)), libm::cosf(light.spot_cutoff.to_radians())));
        let is_attenuated = light.attenuation != [1.0, 0.0, 0.0];
        Self {
            light: *light,
            place,
            is_local,
            is_attenuated,
            halfway: unit([place[0], place[1], place[2] + 1.0]),
            spot,
        }
    }
}

fn unit(vector: [f32; 3]) -> [f32; 3] {
    let length = vector.iter().map(|&part| f64::from(part) * f64::from(part)).sum::<f64>().sqrt();
    if length > 0.0 { vector.map(|part| (f64::from(part) / length) as f32) } else { vector }
}
