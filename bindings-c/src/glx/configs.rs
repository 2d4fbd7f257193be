//! Configs (§3.3.3), and the visuals that stand for them (§3.4.1 and §3.4.2).

use super::constants::*;
use super::display::{self, Display, Error, FbConfig, Result, ask};
use crate::api::{Functions, Handle, functions, lock};
use crate::config::Match::{AtLeast, Exact, Ignore, Mask};
use crate::config::{COLOR_BITS, Config, Criterion, DONT_CARE, MAX_SIDE, Wishes};
use crate::message::tell_once;
use crate::raw::{Attributes, In, Out, malloc_array};
use crate::x11::{DisplayPointer, VisualInfo};

pub(super) const FUNCTIONS: Functions = functions![
    glXChooseFBConfig,
    glXChooseVisual,
    glXGetConfig,
    glXGetFBConfigAttrib,
    glXGetFBConfigs,
    glXGetVisualFromFBConfig,
];

/// Table 3.4.
const CRITERIA: &[Criterion] = &[
    (GLX_ACCUM_ALPHA_SIZE, AtLeast, 0),
    (GLX_ACCUM_BLUE_SIZE, AtLeast, 0),
    (GLX_ACCUM_GREEN_SIZE, AtLeast, 0),
    (GLX_ACCUM_RED_SIZE, AtLeast, 0),
    (GLX_ALPHA_SIZE, AtLeast, 0),
    (GLX_AUX_BUFFERS, AtLeast, 0),
    (GLX_BLUE_SIZE, AtLeast, 0),
    (GLX_BUFFER_SIZE, AtLeast, 0),
    (GLX_CONFIG_CAVEAT, Exact, DONT_CARE),
    (GLX_DEPTH_SIZE, AtLeast, 0),
    (GLX_DOUBLEBUFFER, Exact, DONT_CARE),
    (GLX_DRAWABLE_TYPE, Mask, GLX_WINDOW_BIT),
    (GLX_FBCONFIG_ID, Exact, DONT_CARE),
    (GLX_GREEN_SIZE, AtLeast, 0),
    (GLX_LEVEL, Exact, 0),
    (GLX_MAX_PBUFFER_HEIGHT, Ignore, 0),
    (GLX_MAX_PBUFFER_PIXELS, Ignore, 0),
    (GLX_MAX_PBUFFER_WIDTH, Ignore, 0),
    (GLX_RED_SIZE, AtLeast, 0),
    (GLX_RENDER_TYPE, Mask, GLX_RGBA_BIT),
    (GLX_SAMPLES, AtLeast, 0),
    (GLX_SAMPLE_BUFFERS, AtLeast, 0),
    (GLX_STENCIL_SIZE, AtLeast, 0),
    (GLX_STEREO, Exact, 0),
    (GLX_TRANSPARENT_ALPHA_VALUE, Ignore, 0),
    (GLX_TRANSPARENT_BLUE_VALUE, Ignore, 0),
    (GLX_TRANSPARENT_GREEN_VALUE, Ignore, 0),
    (GLX_TRANSPARENT_INDEX_VALUE, Ignore, 0),
    (GLX_TRANSPARENT_RED_VALUE, Ignore, 0),
    (GLX_TRANSPARENT_TYPE, Exact, GLX_NONE),
    (GLX_VISUAL_ID, Ignore, 0),
    (GLX_X_RENDERABLE, Exact, DONT_CARE),
    (GLX_X_VISUAL_TYPE, Exact, DONT_CARE),
];

const HANDLE_BASE: Handle = 0x3_0000;

impl FbConfig {
    pub(super) fn get(display: &Display, handle: Handle) -> Result<Self> {
        let mut configs = (0..display.screens.len()).flat_map(|screen| Self::all(display, screen));
        configs.find(|config| config.handle() == handle).ok_or(Error(display::GLX_BAD_FBCONFIG, handle))
    }

    pub(super) fn of_visual(display: &Display, screen: usize, visual: u32) -> Option<Self> {
        Some(Self { screen, index: *lock(&display.screens.get(screen)?.configs).get(&visual)? })
    }

    pub(super) fn of_visual_info(display: &Display, info: VisualInfo) -> Option<Self> {
        Self::of_visual(display, info.screen as usize, info.visualid as u32)
    }

    fn all(display: &Display, screen: usize) -> impl Iterator<Item = Self> {
        let has_visuals = display.screens.get(screen).is_some_and(|visuals| !visuals.ids.is_empty());
        (0..if has_visuals { Config::COUNT } else { 0 }).map(move |index| Self { screen, index })
    }

    pub(super) fn buffers(self) -> Config {
        Config::at(self.index)
    }

    pub(super) fn id(self) -> i32 {
        (self.screen * Config::COUNT + self.index + 1) as i32
    }

    fn handle(self) -> Handle {
        HANDLE_BASE + 16 * self.id() as Handle
    }

    pub(super) fn visual(self, display: &Display) -> u32 {
        let ids = &display.screens[self.screen].ids;
        ids[self.index % ids.len()]
    }

    /// Gives its `XVisualInfo`, which stands for it from now on.
    fn hand_out_visual(self, display: &Display, pointer: DisplayPointer) -> usize {
        lock(&display.screens[self.screen].configs).insert(self.visual(display), self.index);
        pointer.visual_info(self.screen, self.visual(display))
    }

    fn attribute(self, display: &Display, name: i32) -> Option<i32> {
        let buffers = self.buffers();
        Some(match name {
            GLX_FBCONFIG_ID => self.id(),
            GLX_VISUAL_ID => self.visual(display) as i32,
            GLX_SCREEN => self.screen as i32,
            GLX_BUFFER_SIZE => buffers.color_buffer_bits(),
            GLX_RED_SIZE | GLX_GREEN_SIZE | GLX_BLUE_SIZE => COLOR_BITS,
            GLX_ALPHA_SIZE => buffers.alpha_bits,
            GLX_DEPTH_SIZE => buffers.depth_bits,
            GLX_STENCIL_SIZE => buffers.stencil_bits,
            GLX_ACCUM_RED_SIZE | GLX_ACCUM_GREEN_SIZE | GLX_ACCUM_BLUE_SIZE | GLX_ACCUM_ALPHA_SIZE => {
                buffers.accumulation_bits
            }
            GLX_DOUBLEBUFFER => buffers.is_double_buffered.into(),
            GLX_SAMPLES => buffers.samples,
            GLX_SAMPLE_BUFFERS => buffers.samples.min(1),
            GLX_USE_GL | GLX_RGBA | GLX_X_RENDERABLE => 1,
            GLX_RENDER_TYPE => GLX_RGBA_BIT,
            GLX_DRAWABLE_TYPE => GLX_WINDOW_BIT | GLX_PIXMAP_BIT | GLX_PBUFFER_BIT,
            GLX_X_VISUAL_TYPE => GLX_TRUE_COLOR,
            GLX_CONFIG_CAVEAT | GLX_TRANSPARENT_TYPE => GLX_NONE,
            GLX_MAX_PBUFFER_WIDTH | GLX_MAX_PBUFFER_HEIGHT => MAX_SIDE,
            GLX_MAX_PBUFFER_PIXELS => MAX_SIDE * MAX_SIDE,
            _ => return CRITERIA.iter().any(|criterion| criterion.0 == name).then_some(0),
        })
    }
}

/// The configs that have what `given` asks, the best first.
fn choose(display: &Display, screen: i32, given: impl IntoIterator<Item = (i32, i32)>) -> Option<Vec<FbConfig>> {
    // Programs name attributes of extensions that they have not tested for. One that is turned off asks nothing.
    let is_known = |name: i32| CRITERIA.iter().any(|criterion| criterion.0 == name);
    let asks_something = |&(name, value): &(i32, i32)| {
        is_known(name) || !(matches!(value, 0 | DONT_CARE) || matches!(name, GLX_USE_GL | GLX_RGBA))
    };
    let wishes = Wishes::new(CRITERIA, given.into_iter().filter(asks_something))?;
    let configs = FbConfig::all(display, usize::try_from(screen).ok()?);
    if let id @ 1.. = wishes.get(GLX_FBCONFIG_ID) {
        return Some(configs.filter(|config| config.id() == id).collect());
    }
    if wishes.get(GLX_RENDER_TYPE) == GLX_COLOR_INDEX_BIT && wishes.get(GLX_LEVEL) == 0 {
        tell_once("this program asks GLX for colour indices, and glbegin's windows are RGBA");
    }
    let mut configs: Vec<_> = configs.filter(|it| wishes.are_met_by(|name| it.attribute(display, name))).collect();
    // Less what all configs have alike, and what a wish for any at all leaves alike.
    configs.sort_by_key(|config| {
        let Config { is_double_buffered, alpha_bits, depth_bits, stencil_bits, accumulation_bits, samples } =
            config.buffers();
        let depth = if wishes.get(GLX_DEPTH_SIZE) == 0 { depth_bits } else { -depth_bits };
        (alpha_bits, is_double_buffered, samples, depth, stencil_bits, accumulation_bits)
    });
    Some(configs)
}

fn give(configs: impl IntoIterator<Item = FbConfig>, count: &Out<i32>) -> Option<usize> {
    let handles: Vec<_> = configs.into_iter().map(FbConfig::handle).collect();
    count.set(handles.len() as i32);
    Some(malloc_array(&handles))
}

extern "C" fn glXGetFBConfigs(display: DisplayPointer, screen: i32, count: Out<i32>) -> usize {
    count.set(0);
    ask(display, |display| give(FbConfig::all(display, screen as usize), &count))
}

extern "C" fn glXChooseFBConfig(display: DisplayPointer, screen: i32, attributes: Attributes, count: Out<i32>) -> usize {
    count.set(0);
    ask(display, |display| give(choose(display, screen, attributes.pairs(0))?, &count))
}

fn store(attribute: Option<i32>, value: &Out<i32>) -> i32 {
    attribute.inspect(|&attribute| value.set(attribute)).map_or(GLX_BAD_ATTRIBUTE, |_| 0)
}

extern "C" fn glXGetFBConfigAttrib(display: DisplayPointer, config: Handle, name: i32, value: Out<i32>) -> i32 {
    let stored = ask(display, |display| {
        Some(FbConfig::get(display, config).ok().map(|config| store(config.attribute(display, name), &value)))
    });
    stored.unwrap_or(GLX_BAD_VISUAL)
}

extern "C" fn glXGetVisualFromFBConfig(pointer: DisplayPointer, config: Handle) -> usize {
    ask(pointer, |display| Some(FbConfig::get(display, config).ok()?.hand_out_visual(display, pointer)))
}

extern "C" fn glXChooseVisual(pointer: DisplayPointer, screen: i32, attributes: Attributes) -> usize {
    ask(pointer, |display| {
        const FLAGS: &[i32] = &[GLX_USE_GL, GLX_RGBA, GLX_DOUBLEBUFFER, GLX_STEREO];
        let given: Vec<_> = attributes.pairs_with_flags(0, FLAGS).collect();
        let is_rgba = given.contains(&(GLX_RGBA, 1));
        let mut wishes =
            vec![(GLX_DOUBLEBUFFER, 0), (GLX_RENDER_TYPE, if is_rgba { GLX_RGBA_BIT } else { GLX_COLOR_INDEX_BIT })];
        // The buffer's size counts only for colour indices.
        wishes.extend(given.into_iter().filter(|&(name, _)| name != GLX_BUFFER_SIZE));
        Some(choose(display, screen, wishes)?.first()?.hand_out_visual(display, pointer))
    })
}

extern "C" fn glXGetConfig(display: DisplayPointer, visual: In<VisualInfo>, name: i32, value: Out<i32>) -> i32 {
    let status = ask(display, |display| {
        let Some(visual) = visual.get() else { return Some(Some(GLX_BAD_VISUAL)) };
        Some(Some(match FbConfig::of_visual_info(display, visual) {
            _ if visual.screen as usize >= display.screens.len() => GLX_BAD_SCREEN,
            Some(_) if name == GLX_VISUAL_ID => store(Some(visual.visualid as i32), &value),
            Some(config) => store(config.attribute(display, name), &value),
            None if name == GLX_USE_GL => store(Some(0), &value),
            None => GLX_BAD_VISUAL,
        }))
    });
    status.unwrap_or(GLX_NO_EXTENSION)
}
