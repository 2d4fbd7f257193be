//! Every capability that `Enable` switches.
//!
//! Each is one bit. Those of texturing have a bit in every texture unit, and the commands reach the active unit's.

use crate::constants::*;
use crate::table::commands;
use crate::texture::TEXTURE_UNITS;
use crate::{Context, Error, Result};

commands! {
    /// Switches on a capability, such as GL_DEPTH_TEST or GL_LIGHTING.
    Listed "Enable" enable(cap: Enum) => |gl| gl.switch(cap, true);
    /// Switches off a capability.
    Listed "Disable" disable(cap: Enum) => |gl| gl.switch(cap, false);
    /// Returns whether a capability or a client array is on.
    Unlisted "IsEnabled" is_enabled(cap: Enum) -> Boolean => |gl| gl.capability(cap);
}

/// Runs of consecutive capabilities: the first, how many, and their attribute group. Those of a texture unit come
/// first, so that their bits fit a [`UnitEnabled`].
const RUNS: &[(u32, u32, u32)] = &[
    (GL_TEXTURE_1D, 2, GL_TEXTURE_BIT),
    (GL_TEXTURE_3D, 1, GL_TEXTURE_BIT),
    (GL_TEXTURE_CUBE_MAP, 1, GL_TEXTURE_BIT),
    (GL_TEXTURE_RECTANGLE_ARB, 1, GL_TEXTURE_BIT),
    (GL_TEXTURE_GEN_S, 4, GL_TEXTURE_BIT),
    (GL_DEPTH_TEST, 1, GL_DEPTH_BUFFER_BIT),
    (GL_BLEND, 1, GL_COLOR_BUFFER_BIT),
    (GL_LIGHTING, 1, GL_LIGHTING_BIT),
    (GL_LIGHT0, 8, GL_LIGHTING_BIT),
    (GL_COLOR_MATERIAL, 1, GL_LIGHTING_BIT),
    (GL_CULL_FACE, 1, GL_POLYGON_BIT),
    (GL_ALPHA_TEST, 1, GL_COLOR_BUFFER_BIT),
    (GL_DITHER, 1, GL_COLOR_BUFFER_BIT),
    (GL_INDEX_LOGIC_OP, 2, GL_COLOR_BUFFER_BIT),
    (GL_FOG, 1, GL_FOG_BIT),
    (GL_COLOR_SUM, 1, GL_FOG_BIT),
    (GL_SCISSOR_TEST, 1, GL_SCISSOR_BIT),
    (GL_STENCIL_TEST, 1, GL_STENCIL_BUFFER_BIT),
    (GL_NORMALIZE, 1, GL_TRANSFORM_BIT),
    (GL_RESCALE_NORMAL, 1, GL_TRANSFORM_BIT),
    (GL_CLIP_PLANE0, 6, GL_TRANSFORM_BIT),
    (GL_DEPTH_CLAMP, 1, GL_TRANSFORM_BIT),
    (GL_POINT_SMOOTH, 1, GL_POINT_BIT),
    (GL_POINT_SPRITE_ARB, 1, GL_POINT_BIT),
    (GL_LINE_SMOOTH, 1, GL_LINE_BIT),
    (GL_LINE_STIPPLE, 1, GL_LINE_BIT),
    (GL_POLYGON_SMOOTH, 2, GL_POLYGON_BIT),
    (GL_POLYGON_OFFSET_POINT, 2, GL_POLYGON_BIT),
    (GL_POLYGON_OFFSET_FILL, 1, GL_POLYGON_BIT),
    // With GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE and GL_SAMPLE_COVERAGE.
    (GL_MULTISAMPLE, 4, GL_MULTISAMPLE_BIT),
    (GL_AUTO_NORMAL, 1, GL_EVAL_BIT),
    (GL_MAP1_COLOR_4, 9, GL_EVAL_BIT),
    (GL_MAP2_COLOR_4, 9, GL_EVAL_BIT),
];

#[derive(Clone, Copy)]
struct Capability {
    name: u16,
    bit: u8,
    group: u32,
}

/// Each capability at the remainder of its name by `N`, or `None` if two would have the same.
const fn slots<const N: usize>(count: usize) -> Option<[Option<Capability>; N]> {
    let mut slots = [None; N];
    let mut run = 0;
    let mut bit = 0;
    while run < RUNS.len() {
        let (first, len, group) = RUNS[run];
        let mut name = first;
        while name < first + len {
            if slots[name as usize % count].replace(Capability { name: name as u16, bit, group }).is_some() {
                return None;
            }
            name += 1;
            bit += 1;
        }
        run += 1;
    }
    Some(slots)
}

/// The least number by which no two capabilities leave the same remainder.
const SLOT_COUNT: usize = {
    let mut count = 1;
    while slots::<1024>(count).is_none() {
        count += 1;
    }
    count
};
const SLOTS: [Option<Capability>; SLOT_COUNT] = slots(SLOT_COUNT).unwrap();

/// A capability's bit and attribute group. For a constant `cap` it folds to constants.
#[inline(always)]
fn locate(cap: u32) -> Option<(u128, u32)> {
    let Capability { name, bit, group } = SLOTS[cap as usize % SLOT_COUNT]?;
    (u32::from(name) == cap).then_some((1 << bit, group))
}

/// The capabilities of one texture unit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct UnitEnabled(u16);

impl UnitEnabled {
    #[inline]
    pub(crate) fn has(self, cap: u32) -> bool {
        locate(cap).is_some_and(|(bit, _)| self.0 & bit as u16 != 0)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Enabled {
    bits: u128,
    pub(crate) units: [UnitEnabled; TEXTURE_UNITS],
    /// The attribute groups of the capabilities that have changed since the renderer was told.
    toggled: u32,
    /// The bits that are set, or ever were.
    used: u128,
    /// Those that Enable or Disable has been given.
    named: u128,
}

impl Default for Enabled {
    fn default() -> Self {
        let bits = [GL_DITHER, GL_MULTISAMPLE].into_iter().filter_map(locate).map(|(bit, _)| bit).sum();
        Self { bits, units: Default::default(), toggled: u32::MAX, used: bits, named: 0 }
    }
}

impl Enabled {
    /// `None` if `cap` is no capability. One of texturing is that of `unit`.
    #[inline]
    pub(crate) fn get(&self, cap: u32, unit: usize) -> Option<bool> {
        locate(cap).map(|(_, group)| if group == GL_TEXTURE_BIT { self.units[unit].has(cap) } else { self.has(cap) })
    }

    /// For a capability that does not belong to a texture unit.
    #[inline]
    pub(crate) fn has(&self, cap: u32) -> bool {
        locate(cap).is_some_and(|(bit, _)| self.bits & bit != 0)
    }

    /// Whether the program has ever switched it, on or off.
    pub(crate) fn was_named(&self, cap: u32) -> bool {
        locate(cap).is_some_and(|(bit, _)| self.named & bit != 0)
    }

    #[inline]
    pub(crate) fn is_toggled(&self) -> bool {
        self.toggled != 0
    }

    #[inline]
    pub(crate) fn take_toggled(&mut self) -> u32 {
        std::mem::take(&mut self.toggled)
    }

    /// Copies the `chosen` bits, all of one group, from `source`.
    fn copy(&mut self, source: u128, chosen: u128, group: u32) {
        let changes = (self.bits ^ source) & chosen;
        if changes != 0 {
            self.bits ^= changes;
            self.used |= changes;
            self.toggled |= group;
        }
    }

    fn switch_in_unit(&mut self, unit: usize, bit: u16, on: bool) {
        let bits = &mut self.units[unit].0;
        if (*bits & bit != 0) != on {
            *bits ^= bit;
            self.toggled |= GL_TEXTURE_BIT;
        }
    }

    /// Each capability belongs both to its own group and to `GL_ENABLE_BIT`.
    pub(crate) fn restore(&mut self, saved: &Self, mask: u32) {
        if mask & (GL_TEXTURE_BIT | GL_ENABLE_BIT) != 0 && self.units != saved.units {
            self.units = saved.units;
            self.toggled |= GL_TEXTURE_BIT;
        }
        if self.bits == saved.bits {
            return;
        }
        let mut shift = 0;
        for &(_, count, group) in RUNS {
            if mask & (group | GL_ENABLE_BIT) != 0 {
                self.copy(saved.bits, ((1 << count) - 1) << shift, group);
            }
            shift += count;
        }
    }
}

impl Context {
    /// Whether `GL_BLEND` is on, or ever was.
    pub fn has_blended(&self) -> bool {
        locate(GL_BLEND).is_some_and(|(bit, _)| self.state.enabled.used & bit != 0)
    }

    fn switch(&mut self, cap: u32, on: bool) -> Result {
        let Some((bit, group)) = locate(cap) else {
            // Programs written for EXT_vertex_array switch arrays this way, and Mesa lets them.
            return self.client.arrays.switch(cap, on).map_err(|_| Error::invalid_enum("capability", cap));
        };
        self.state.enabled.named |= bit;
        if cap == GL_COLOR_MATERIAL {
            self.state.settle_materials();
        }
        if group == GL_TEXTURE_BIT {
            self.state.enabled.switch_in_unit(self.state.active_texture, bit as u16, on);
        } else {
            self.state.enabled.copy(if on { bit } else { 0 }, bit, group);
        }
        Ok(())
    }

    fn capability(&self, cap: u32) -> Result<bool> {
        let found = self.state.enabled.get(cap, self.state.active_texture);
        found.or_else(|| self.client.arrays.is_enabled(cap)).ok_or_else(|| Error::invalid_enum("capability", cap))
    }
}
