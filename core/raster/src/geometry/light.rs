//! The lighting equation (§2.13.1).
//!
//! The lights' contributions are summed first and meet the material last. So nothing is derived
//! from a material, which may change at every vertex.

use super::space::Lanes;
use crate::simd::{F, M, Simd};
use crate::state::{LightSource, Lights, State, Varying};
use crate::transformed::Vertices;
use crate::{Material, Tracking};

/// The light that reaches sixteen vertices, in red, green and blue.
struct Sums<S: Simd> {
    ambient: [F<S>; 3],
    diffuse: [F<S>; 3],
    specular: [F<S>; 3],
}

impl Lights {
    /// Stores the colours of sixteen vertices, from `at` on.
    #[inline(always)]
    pub(super) fn shine<S: Simd, const PLAIN: bool>(
        &self,
        state: &State,
        lanes: &Lanes<S>,
        color: &[F<S>; 4],
        at: usize,
        out: &mut Vertices,
    ) {
        let position = self.position::<S, PLAIN>(lanes);
        let mut normal = lanes.normal;
        for side in 0..1 + usize::from(!PLAIN && self.model.two_sided) {
            let material = &state.materials[side];
            let tracking = self.model.tracking[side];
            let is_shiny = tracking == Some(Tracking::Specular) || material.specular[..3] != [0.0; 3];
            let sums = self.sum::<S, PLAIN>(&position, &normal, is_shiny.then_some(material.shininess));
            let (mut color, specular) = reflect(&sums, material, tracking, color);
            if !PLAIN && self.model.separate_specular {
                out.store_color(Varying::SECONDARY_COLORS[side], at, specular);
            } else {
                color = [color[0] + specular[0], color[1] + specular[1], color[2] + specular[2], color[3]];
            }
            out.store_color(Varying::COLORS[side], at, color);
            normal = [-normal[0], -normal[1], -normal[2]];
        }
    }

    /// Likewise for colour indices, which run along a ramp from the ambient one to the specular (§2.13.5).
    #[inline(always)]
    pub(super) fn shine_on_indices<S: Simd>(&self, state: &State, lanes: &Lanes<S>, at: usize, out: &mut Vertices) {
        const LUMINANCE: [f32; 3] = [0.30, 0.59, 0.11];
        let position = self.position::<S, false>(lanes);
        let mut normal = lanes.normal;
        for side in 0..1 + usize::from(self.model.two_sided) {
            let Material { indices: [ambient, diffuse, specular], shininess, .. } = state.materials[side];
            let sums = self.sum::<S, false>(&position, &normal, Some(shininess));
            let shine = F::dot::<3>(&sums.specular, &LUMINANCE).min(1.0);
            let matte = F::dot::<3>(&sums.diffuse, &LUMINANCE) * (F::splat(1.0) - shine);
            let index = matte * (diffuse - ambient) + shine * (specular - ambient) + ambient;
            out.store_index(Varying::COLORS[side], at, index.min(specular));
            normal = [-normal[0], -normal[1], -normal[2]];
        }
    }

    #[inline(always)]
    fn position<S: Simd, const PLAIN: bool>(&self, lanes: &Lanes<S>) -> [F<S>; 3] {
        let [x, y, z, _] = lanes.eye;
        // The vertex's own w, so that as in Mesa a perspective in the modelview matrix divides nothing.
        let w = lanes.object[3];
        if PLAIN || !self.needs_eye || w.eq(1.0).all() {
            return [x, y, z];
        }
        let scale = F::splat(1.0).where_else(w.eq(0.0), w.recip());
        [x * scale, y * scale, z * scale]
    }

    #[inline(always)]
    fn sum<S: Simd, const PLAIN: bool>(
        &self,
        position: &[F<S>; 3],
        normal: &[F<S>; 3],
        shininess: Option<f32>,
    ) -> Sums<S> {
        let [red, green, blue, _] = F::splat4(self.model.ambient);
        let mut sums = Sums { ambient: [red, green, blue], diffuse: [F::splat(0.0); 3], specular: [F::splat(0.0); 3] };
        let mut from_eye = [F::splat(0.0), F::splat(0.0), F::splat(-1.0)];
        if !PLAIN && self.model.local_viewer && shininess.is_some() {
            from_eye = F::normalized(position);
        }
        for source in &self.sources {
            let (towards, strength) = source.reach::<S, PLAIN>(position);
            let facing = F::dot::<3>(normal, &towards);
            add(&mut sums.ambient, &source.light.ambient, strength);
            add(&mut sums.diffuse, &source.light.diffuse, facing.max(0.0) * strength);
            if let Some(shininess) = shininess {
                let alignment = if !PLAIN && (source.is_local || self.model.local_viewer) {
                    let halfway = [towards[0] - from_eye[0], towards[1] - from_eye[1], towards[2] - from_eye[2]];
                    F::dot::<3>(normal, &F::normalized(&halfway))
                } else {
                    F::dot::<3>(normal, &source.halfway)
                };
                let highlight = (alignment.pow(shininess) * strength).where_else(facing.gt(0.0), 0.0);
                add(&mut sums.specular, &source.light.specular, highlight);
            }
        }
        sums
    }
}

impl LightSource {
    /// The unit vector towards the light, and the share of it that arrives.
    #[inline(always)]
    fn reach<S: Simd, const PLAIN: bool>(&self, position: &[F<S>; 3]) -> ([F<S>; 3], F<S>) {
        let mut towards = [F::splat(self.place[0]), F::splat(self.place[1]), F::splat(self.place[2])];
        let mut strength = F::splat(1.0);
        if PLAIN {
            return (towards, strength);
        }
        if self.is_local {
            let offset = [towards[0] - position[0], towards[1] - position[1], towards[2] - position[2]];
            let squared = F::dot::<3>(&offset, &offset).max(f32::MIN_POSITIVE);
            let distance = squared.sqrt();
            let scale = distance.recip();
            towards = [offset[0] * scale, offset[1] * scale, offset[2] * scale];
            if self.is_attenuated {
                let [constant, linear, quadratic] = self.light.attenuation;
                strength = (distance * linear + squared * quadratic + constant).recip().min(f32::MAX);
            }
        }
        if let Some((axis, cutoff)) = &self.spot {
            let cosine = F::dot::<3>(&towards, axis);
            strength = F::splat(0.0).where_else(cosine.lt(*cutoff), strength * cosine.pow(self.light.spot_exponent));
        }
        (towards, strength)
    }
}

#[inline(always)]
fn add<S: Simd>(sum: &mut [F<S>; 3], color: &[f32; 4], amount: F<S>) {
    for channel in 0..3 {
        sum[channel] = sum[channel] + amount * color[channel];
    }
}

/// The colour that a material sends back, and apart from it the specular colour.
#[inline(always)]
fn reflect<S: Simd>(
    sums: &Sums<S>,
    material: &Material,
    tracking: Option<Tracking>,
    vertex: &[F<S>; 4],
) -> ([F<S>; 4], [F<S>; 4]) {
    use Tracking::{Ambient, AmbientAndDiffuse, Diffuse, Emission, Specular};
    let emits = M::splat(tracking == Some(Emission));
    let shines = M::splat(tracking == Some(Specular));
    let ambient = M::splat(matches!(tracking, Some(Ambient | AmbientAndDiffuse)));
    let diffuse = M::splat(matches!(tracking, Some(Diffuse | AmbientAndDiffuse)));
    // Alpha is the diffuse colour's.
    let mut color = [vertex[3].where_else(diffuse, material.diffuse[3]); 4];
    let mut specular = color;
    for at in 0..3 {
        color[at] = vertex[at].where_else(emits, material.emission[at])
            + vertex[at].where_else(ambient, material.ambient[at]) * sums.ambient[at]
            + vertex[at].where_else(diffuse, material.diffuse[at]) * sums.diffuse[at];
        specular[at] = vertex[at].where_else(shines, material.specular[at]) * sums.specular[at];
    }
    (color, specular)
}
