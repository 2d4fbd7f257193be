//! Suspicions about the colours of a frame: their range, alpha, lighting, textures and fog.

use glbegin_raster::{
    Attribute, BlendFactor, BlendTerms, Content, ImageIndex, Material, Pixels, Primitives, Record, Rgba, Settings,
    TexEnv, Vertex,
};

use super::fate::fog_remedy;
use super::frame::{clears_color, some_vertices};
use super::hint::{Hint, number, tuple};
use super::inspection::Inspection;
use super::{lighting, shape};
use crate::constants::*;

impl Inspection<'_> {
    pub(super) fn colors_as_bytes(&self) -> Option<Hint> {
        self.blame(|record, primitives| {
            let settings = &record.settings;
            let own = some_vertices(primitives).map(|vertex| vertex.get(Attribute::COLOR)).filter(|_| uses_color(settings));
            if let Some(color) = own.into_iter().find(|&color| looks_like_bytes(color)) {
                let color = tuple(color.into_iter().take(3));
                let text = format!("the colour {color} is cut off, since a glColor of floats runs from 0 to 1. Use glColor3ub for 0 to 255");
                return Some(Hint::new("colour as bytes", text));
            }
            let lights = settings.lighting.as_ref()?.lights.iter().flatten().flat_map(|light| [light.ambient, light.diffuse]);
            let Material { ambient, diffuse, .. } = settings.materials[0];
            let color = tuple(lights.chain([ambient, diffuse]).find(|&color| looks_like_bytes(color))?.into_iter().take(3));
            Some(Hint::new("colour as bytes", format_args!("the colours of glMaterial and glLight run from 0 to 1, but one is {color}")))
        })
    }

    pub(super) fn unblended_alpha(&self) -> Option<Hint> {
        const REPLACES: BlendTerms = BlendTerms::sum(BlendFactor::One, BlendFactor::Zero);
        const USUAL: &str = "glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA)";
        let is_blended =
            |(record, _): (&Record, _)| record.settings.merge.blend.is_some_and(|blend| blend.rgb != REPLACES);
        if self.keeps_alpha || self.frame.is_read || self.frame.draws().any(is_blended) {
            return None;
        }
        self.blame(|record, primitives| {
            let Settings { merge, framebuffer, .. } = &record.settings;
            let has_use = merge.alpha_test.is_some() || merge.sample_coverage.is_some() || framebuffer.is_offscreen;
            let mut alphas = some_vertices(primitives).map(|vertex| vertex.get(Attribute::COLOR)[3]);
            let alpha = number(
                alphas
                    .find(|alpha| (0.01..0.95).contains(alpha))
                    .filter(|_| !has_use && uses_color(&record.settings))?,
            );
            let remedy = match merge.blend {
                Some(_) => format!("while blending has its initial factors. Call {USUAL}"),
                None if self.knows(GL_BLEND) => return None,
                None => format!("without blending. Call glEnable(GL_BLEND) and {USUAL}"),
            };
            Some(Hint::new("unblended alpha", format_args!("an alpha of {alpha} does nothing {remedy}")))
        })
    }

    pub(super) fn poor_lighting(&self) -> Option<Hint> {
        let lit = self.frame.draws().filter(|(record, _)| is_lit(&record.settings));
        let Some((first, _)) = lit.clone().next() else {
            let has_light = (GL_LIGHT0..=GL_LIGHT7).any(|light| self.gl.state.enabled.has(light));
            let has_material =
                self.gl.state.materials.faces != [Material::default(); 2] && !self.knows(GL_COLOR_MATERIAL);
            let text = "lights and materials do nothing while lighting is off. Call glEnable(GL_LIGHTING)";
            return ((has_light || has_material) && !self.knows(GL_LIGHTING)).then(|| Hint::new("no lighting", text));
        };
        let is_whole = self.frame.journal.is_complete();
        let darkness = lighting::darkness(lit.clone()).filter(|(cause, _)| is_whole || *cause != "unlit");
        let darkness = darkness.map(|(cause, text)| (cause, format!("all that is lit is dark: {text}")));
        let (cause, text) =
            darkness.or_else(|| lighting::missing_normals(lit.clone())).or_else(|| lighting::scaled_normals(lit))?;
        Some(Hint::new(cause, text).at(self.frame.place(first).filter(|_| cause == "no normals")))
    }

    pub(super) fn ignored_color(&self) -> Option<Hint> {
        let is_for_another = |color: Rgba| {
            self.frame.journal.records.iter().any(|record| match &record.content {
                Content::Image(kept) => kept.raster.color == color,
                Content::Primitives(primitives) if uses_color(&record.settings) => {
                    let last = primitives.vertices.len().checked_sub(1).map(|index| primitives.vertices.get(index));
                    some_vertices(primitives).chain(last).any(|vertex| vertex.get(Attribute::COLOR) == color)
                }
                _ => false,
            })
        };
        if self.knows(GL_COLOR_MATERIAL) || self.frame.journal.missed.total() > 0 {
            return None;
        }
        self.blame(|record, primitives| {
            let (cause, text) =
                lighting::ignored_color(record, primitives, is_for_another).filter(|_| is_lit(&record.settings))?;
            Some(Hint::new(cause, text))
        })
    }

    pub(super) fn unused_texture(&self) -> Option<Hint> {
        let initial = Vertex::default().get(Attribute::tex_coord(0));
        let has_coords = |primitives: &Primitives| {
            some_vertices(primitives).any(|vertex| vertex.get(Attribute::tex_coord(0)) != initial)
        };
        let mut textured =
            self.frame.draws().filter(|(record, _)| !record.settings.shading.units.is_empty()).peekable();
        if let Some(&(first, _)) = textured.peek() {
            let lacks_coords = textured.all(|(record, primitives)| {
                let Settings { shading, tex_coords, rasterization, .. } = &record.settings;
                let shape = shading.units[0].texture.shape(ImageIndex { level: 0, face: 0 });
                let is_plain = shading.units.iter().all(|own| own.unit == 0)
                    && tex_coords[0].is_none()
                    && rasterization.sprites.is_none();
                is_plain && shape.is_some_and(|shape| shape.reductions() > 0) && !has_coords(primitives)
            });
            let text = "the texture shows as one colour, since no vertex has texture coordinates. Call glTexCoord before each glVertex";
            return (lacks_coords && self.frame.journal.is_complete())
                .then(|| Hint::new("no coordinates", text).at(self.frame.place(first)));
        }
        let targets = [GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE_ARB];
        if self.frame.journal.missed.total() > 0 || !self.gl.has_textures() {
            return None;
        }
        self.blame(|record, primitives| {
            let text = match self.frame.call(record).lacks_texture {
                _ if !has_coords(primitives) => return None,
                true => "no texture is used, since none is bound. Call glBindTexture before drawing",
                false if targets.into_iter().any(|target| self.knows(target)) => return None,
                false => "the texture is not used, since texturing is off. Call glEnable(GL_TEXTURE_2D)",
            };
            Some(Hint::new("no texturing", text))
        })
    }

    pub(super) fn late_clear_color(&self) -> Option<Hint> {
        let wanted = self.gl.state.query(GL_COLOR_CLEAR_VALUE)?.to_array::<3>();
        let clear = self.frame.journal.records.iter().rfind(|record| clears_color(record));
        if wanted == [0.0; 3] || self.frame.is_entry || self.has_cleared_in_color {
            return None;
        }
        let text = "glClearColor does nothing until a glClear with GL_COLOR_BUFFER_BIT comes after it";
        Some(Hint::new("late clear colour", text).at(clear.and_then(|clear| self.frame.place(clear))))
    }

    pub(super) fn thick_fog(&self) -> Option<Hint> {
        let mut fogged = self.frame.draws().filter(|(record, _)| record.settings.shading.fog.is_some());
        let (first, _) = fogged.clone().next().filter(|_| self.frame.journal.is_complete())?;
        let is_lost = fogged.all(|(record, primitives)| shape::is_lost_in_fog(record, primitives));
        is_lost.then(|| {
            Hint::new("fog", format_args!("the fog is so thick that it hides all. {}", fog_remedy(&first.settings)))
        })
    }

    pub(super) fn late_text_color(&self) -> Option<Hint> {
        let is_late = |record: &&Record| {
            let Content::Image(kept) = &record.content else { return false };
            let mut pairs = kept.raster.color.into_iter().zip(self.frame.call(record).color).take(3);
            matches!(kept.image().pixels, Pixels::Bitmap(_))
                && !self.knows(GL_LIGHTING)
                && pairs.any(|(own, current)| (own - current.clamp(0.0, 1.0)).abs() > 0.1)
        };
        let record = self.frame.journal.records.iter().find(is_late)?;
        let text = "text and bitmaps have the colour that was current at glRasterPos. Call glColor before that";
        Some(Hint::new("late text colour", text).at(self.frame.place(record)))
    }
}

/// Whether it is a colour from 0 to 255 that changes by being cut off at 1, as pure red does not.
pub(super) fn looks_like_bytes([red, green, blue, _]: Rgba) -> bool {
    let channels = [red, green, blue];
    channels.iter().all(|channel| (0.0..=256.0).contains(channel))
        && channels.iter().any(|&channel| channel >= 16.0)
        && channels.iter().any(|&channel| channel > 1.0 && channel < 240.0)
}

fn shows_own_color(settings: &Settings) -> bool {
    settings.shading.units.iter().all(|unit| unit.env == TexEnv::Modulate) && settings.merge.color_mask != 0
}

fn is_lit(settings: &Settings) -> bool {
    settings.lighting.is_some() && shows_own_color(settings)
}

/// Whether the colours of vertices count.
fn uses_color(settings: &Settings) -> bool {
    settings.lighting.as_ref().is_none_or(|lighting| lighting.tracking[0].is_some()) && shows_own_color(settings)
}
