//! What looks wrong in a frame that does show something.
//!
//! One frame proves little, so these are only suspicions: one becomes a hint if it holds in each of the first frames.
//! A program that has ever named a switch, to Enable or to Disable, knows of it, and is not told to switch it on.

use glbegin_raster::{
    Attribute, BlendFactor, BlendTerms, Compare, Content, Material, Mode, Pixels, Primitives, Record, Rect, Rgba,
    Settings, TexEnv, Vertex,
};

use super::fate::{DEPTH_NEVER_CLEARED, fog_remedy, too_few};
use super::frame::{Frame, clears_color, clears_depth, some_vertices};
use super::hint::{Hint, number, tuple};
use super::{lighting, occlusion, shape};
use crate::Context;
use crate::attributes::State;
use crate::constants::*;
use crate::registry::Named;

pub(super) const UNBALANCED: &str = "unbalanced push";

/// Switches whose settings are of no use without them: the switch, the command, and the queries of what that sets.
const SWITCHES: [(u32, &str, &[u32]); 6] = [
    (GL_FOG, "glFog", &[GL_FOG_MODE, GL_FOG_DENSITY, GL_FOG_START, GL_FOG_END, GL_FOG_COLOR]),
    (GL_ALPHA_TEST, "glAlphaFunc", &[GL_ALPHA_TEST_FUNC]),
    (GL_STENCIL_TEST, "glStencilFunc", &[GL_STENCIL_FUNC]),
    (GL_LINE_STIPPLE, "glLineStipple", &[GL_LINE_STIPPLE_PATTERN]),
    (GL_CULL_FACE, "glCullFace", &[GL_CULL_FACE_MODE]),
    (GL_COLOR_LOGIC_OP, "glLogicOp", &[GL_LOGIC_OP_MODE]),
];

/// Whether it does no harm until a second frame.
pub(super) fn needs_two_frames(hint: &Hint) -> bool {
    hint.cause == DEPTH_NEVER_CLEARED
}

pub(super) struct Inspection<'a> {
    pub(super) gl: &'a Context,
    pub(super) frame: &'a Frame,
    /// Whether alpha is of use without blending, because it is saved with the picture.
    pub(super) keeps_alpha: bool,
    /// Whether any clear so far has had another colour than the initial one.
    pub(super) has_cleared_in_color: bool,
}

impl Inspection<'_> {
    pub(super) fn suspicions(&self) -> Vec<Hint> {
        if self.frame.journal.is_narrowed {
            return Vec::new();
        }
        let checks = [
            Self::missing_buffer,
            Self::stale_depths,
            Self::missing_depth_test,
            Self::leftover_vertices,
            Self::colors_as_bytes,
            Self::unblended_alpha,
            Self::poor_lighting,
            Self::ignored_color,
            Self::unused_texture,
            Self::idle_settings,
            Self::late_clear_color,
            Self::odd_shapes,
            Self::thick_fog,
            Self::late_text_color,
        ];
        checks.into_iter().filter_map(|check| check(self)).collect()
    }

    /// The first draw that `check` has a hint for.
    fn blame(&self, check: impl Fn(&Record, &Primitives) -> Option<Hint>) -> Option<Hint> {
        self.frame
            .draws()
            .find_map(|(record, primitives)| Some(check(record, primitives)?.at(self.frame.place(record))))
    }

    fn knows(&self, cap: u32) -> bool {
        self.gl.state.enabled.was_named(cap)
    }

    fn missing_buffer(&self) -> Option<Hint> {
        self.frame.draws().find_map(|(record, _)| {
            let Settings { framebuffer, merge, .. } = &record.settings;
            let (test, buffer, flag) = match (merge.depth_test, merge.stencil_test) {
                _ if framebuffer.is_offscreen => return None,
                (Some(_), _) if framebuffer.depth.is_none() => ("GL_DEPTH_TEST", "depth", "GLUT_DEPTH"),
                (_, Some(_)) if framebuffer.stencil.is_none() => ("GL_STENCIL_TEST", "stencil", "GLUT_STENCIL"),
                _ => return None,
            };
            let remedy = format!("Ask for one when it is made, as with {flag} in glutInitDisplayMode");
            Some(Hint::new(
                test,
                format_args!("{test} does nothing, since the window has no {buffer} buffer. {remedy}"),
            ))
        })
    }

    fn stale_depths(&self) -> Option<Hint> {
        let records = &self.frame.journal.records;
        let clear = records.iter().find(|record| clears_color(record) && !record.settings.framebuffer.is_offscreen)?;
        let leaves_depths = |(record, _): (&Record, &Primitives)| {
            let Settings { framebuffer, merge, .. } = &record.settings;
            let keeps_nearest = matches!(merge.depth_test, Some(Compare::Less | Compare::LessOrEqual));
            *framebuffer == clear.settings.framebuffer
                && framebuffer.depth.is_some()
                && keeps_nearest
                && merge.depth_mask
        };
        let mut depth_clears = records.iter().filter(|record| clears_depth(record)).peekable();
        let remedy = match depth_clears.peek() {
            None => "Add GL_DEPTH_BUFFER_BIT to glClear",
            Some(_) => "Set glDepthMask to true before glClear",
        };
        let is_stale =
            !depth_clears.any(|record| record.settings.merge.depth_mask) && self.frame.draws().any(leaves_depths);
        let text = format!("the depth buffer is never cleared, so each frame is hidden by the ones before. {remedy}");
        is_stale.then(|| Hint::new(DEPTH_NEVER_CLEARED, text).at(self.frame.place(clear)))
    }

    fn missing_depth_test(&self) -> Option<Hint> {
        let text = "far faces are drawn over near ones. Call glEnable(GL_DEPTH_TEST), and clear GL_DEPTH_BUFFER_BIT in each frame";
        let is_unaware = !self.knows(GL_DEPTH_TEST) && !self.knows(GL_BLEND);
        (is_unaware && occlusion::is_inside_out(self.frame) == Some(true)).then(|| Hint::new("no depth test", text))
    }

    fn leftover_vertices(&self) -> Option<Hint> {
        if self.frame.journal.stray_vertices > 0 {
            return Some(stray_vertices());
        }
        // A strip that grows with time starts with too few, and no harm.
        self.blame(|record, primitives| {
            too_few(record)
                .filter(|_| matches!(primitives.leftover, Some((Mode::Lines | Mode::Triangles | Mode::Quads, _))))
        })
    }

    fn colors_as_bytes(&self) -> Option<Hint> {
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

    fn unblended_alpha(&self) -> Option<Hint> {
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

    fn poor_lighting(&self) -> Option<Hint> {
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

    fn ignored_color(&self) -> Option<Hint> {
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

    fn unused_texture(&self) -> Option<Hint> {
        let initial = Vertex::default().get(Attribute::tex_coord(0));
        let has_coords = |primitives: &Primitives| {
            some_vertices(primitives).any(|vertex| vertex.get(Attribute::tex_coord(0)) != initial)
        };
        let mut textured =
            self.frame.draws().filter(|(record, _)| !record.settings.shading.units.is_empty()).peekable();
        if let Some(&(first, _)) = textured.peek() {
            let lacks_coords = textured.all(|(record, primitives)| {
                let Settings { shading, tex_coords, rasterization, .. } = &record.settings;
                let shape = shading.units[0].texture.shape(glbegin_raster::ImageIndex { level: 0, face: 0 });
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

    fn idle_settings(&self) -> Option<Hint> {
        let state = &self.gl.state;
        let initial = State::new(Rect::default(), false);
        let value = |state: &State, pname| state.query(pname).map(|values| values.to_array::<4>());
        let is_set = |pnames: &[u32]| pnames.iter().any(|&pname| value(state, pname) != value(&initial, pname));
        let scissor = state.fragment.scissor;
        let is_boxed = (scissor.x > 0 || scissor.y > 0) && scissor != state.view.viewport;
        let planes =
            (GL_CLIP_PLANE0..).zip(state.view.planes).map(|(cap, plane)| (cap, "glClipPlane", plane != [0.0; 4]));
        let switches = SWITCHES.into_iter().map(|(cap, command, pnames)| (cap, command, is_set(pnames)));
        let mut switches = switches.chain(planes).chain([(GL_SCISSOR_TEST, "glScissor", is_boxed)]);
        let (cap, command, _) = switches.find(|&(cap, _, is_set)| is_set && !self.knows(cap))?;
        Some(Hint::new(command, format_args!("{command} does nothing until glEnable({}) is called", Named(cap))))
    }

    fn late_clear_color(&self) -> Option<Hint> {
        let wanted = self.gl.state.query(GL_COLOR_CLEAR_VALUE)?.to_array::<3>();
        let clear = self.frame.journal.records.iter().rfind(|record| clears_color(record));
        if wanted == [0.0; 3] || self.frame.is_entry || self.has_cleared_in_color {
            return None;
        }
        let text = "glClearColor does nothing until a glClear with GL_COLOR_BUFFER_BIT comes after it";
        Some(Hint::new("late clear colour", text).at(clear.and_then(|clear| self.frame.place(clear))))
    }

    fn odd_shapes(&self) -> Option<Hint> {
        /// Among more draws, one that is folded is likelier to be chance than a slip.
        const FEW: usize = 64;

        let folded = || self.blame(shape::folded).filter(|_| self.frame.journal.records.len() <= FEW);
        let swapped = || self.frame.draws().find_map(|(record, _)| shape::swapped_planes(record));
        self.blame(|record, _| shape::pixel_coordinates(record)).or_else(swapped).or_else(folded)
    }

    fn thick_fog(&self) -> Option<Hint> {
        let mut fogged = self.frame.draws().filter(|(record, _)| record.settings.shading.fog.is_some());
        let (first, _) = fogged.clone().next().filter(|_| self.frame.journal.is_complete())?;
        let is_lost = fogged.all(|(record, primitives)| shape::is_lost_in_fog(record, primitives));
        is_lost.then(|| {
            Hint::new("fog", format_args!("the fog is so thick that it hides all. {}", fog_remedy(&first.settings)))
        })
    }

    fn late_text_color(&self) -> Option<Hint> {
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

pub(super) fn unbalanced_push(frame: &Frame) -> Option<Hint> {
    let mode = Named(frame.growing_stack?);
    Some(Hint::new(
        UNBALANCED,
        format_args!("the {mode} stack grows with every frame: a glPushMatrix has no glPopMatrix"),
    ))
}

pub(super) fn stray_vertices() -> Hint {
    Hint::new("stray vertices", "glVertex does nothing outside glBegin and glEnd")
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
