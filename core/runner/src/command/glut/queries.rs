//! `glutGet` and its kin. As in freeglut, a name that they do not know gives -1.

use glbegin_glu::constants::glut::*;

use super::Glut;
use super::state::Pane;
use crate::command::toolkit::milliseconds;

const FREEGLUT_VERSION: i64 = 30400;
const MILLIMETRES_A_PIXEL: f64 = 25.4 / 96.0;

impl Glut {
    pub(super) fn get(&self, query: u32) -> i64 {
        let program = self.program();
        let millimetres = |pixels: u32| (f64::from(pixels) * MILLIMETRES_A_PIXEL).round() as i64;
        let mut state = self.state();
        let settings = &state.settings;
        match query {
            ELAPSED_TIME => milliseconds(program.now() - state.started.unwrap_or_default()),
            SCREEN_WIDTH => program.screen_size().0.into(),
            SCREEN_HEIGHT => program.screen_size().1.into(),
            SCREEN_WIDTH_MM => millimetres(program.screen_size().0),
            SCREEN_HEIGHT_MM => millimetres(program.screen_size().1),
            INIT_WINDOW_X => settings.position.map_or(-1, |(x, _)| x.into()),
            INIT_WINDOW_Y => settings.position.map_or(-1, |(_, y)| y.into()),
            INIT_WINDOW_WIDTH => settings.size.0.into(),
            INIT_WINDOW_HEIGHT => settings.size.1.into(),
            INIT_DISPLAY_MODE => settings.mode.into(),
            INIT_STATE => state.started.is_some().into(),
            DISPLAY_MODE_POSSIBLE => (settings.mode & STEREO == 0).into(),
            MENU_NUM_ITEMS => state.menu().map_or(0, |menu| menu.items.len() as i64),
            VERSION => FREEGLUT_VERSION,
            _ => match settings.options.get(&query) {
                Some(option) => (*option).into(),
                None => state.pane().map_or(0, |pane| of_window(pane, query)),
            },
        }
    }

    pub(super) fn get_of_device(&self, query: u32) -> i64 {
        let mut state = self.state();
        match query {
            HAS_KEYBOARD | HAS_MOUSE => 1,
            NUM_MOUSE_BUTTONS => 3,
            DEVICE_IGNORE_KEY_REPEAT => state.pane().is_ok_and(|pane| pane.ignores_repeat).into(),
            DEVICE_KEY_REPEAT => (if state.ignores_repeat { KEY_REPEAT_OFF } else { KEY_REPEAT_ON }).into(),
            HAS_SPACEBALL..=JOYSTICK_POLL_RATE => 0,
            _ => -1,
        }
    }

    pub(super) fn get_of_game_mode(&self, query: u32) -> i64 {
        match query {
            GAME_MODE_ACTIVE => self.state().game_pane.is_some().into(),
            GAME_MODE_POSSIBLE => 1,
            GAME_MODE_WIDTH => self.program().screen_size().0.into(),
            GAME_MODE_HEIGHT => self.program().screen_size().1.into(),
            GAME_MODE_PIXEL_DEPTH => 32,
            GAME_MODE_REFRESH_RATE => self.program().options().fps.round() as i64,
            GAME_MODE_DISPLAY_CHANGED => 0,
            _ => -1,
        }
    }
}

fn of_window(pane: &Pane, query: u32) -> i64 {
    let buffers = pane.canvas.buffers;
    let bits = |has: bool, bits: i64| if has { bits } else { 0 };
    let position = || if pane.parent.is_some() { pane.offset } else { pane.window.position() };
    match query {
        WINDOW_X => position().0.into(),
        WINDOW_Y => position().1.into(),
        WINDOW_WIDTH => pane.canvas.size().0.into(),
        WINDOW_HEIGHT => pane.canvas.size().1.into(),
        WINDOW_BUFFER_SIZE if buffers.indexed => 8,
        WINDOW_BUFFER_SIZE => 24 + bits(buffers.alpha, 8),
        WINDOW_RED_SIZE..=WINDOW_BLUE_SIZE => bits(!buffers.indexed, 8),
        WINDOW_ALPHA_SIZE => bits(buffers.alpha, 8),
        WINDOW_ACCUM_RED_SIZE..=WINDOW_ACCUM_ALPHA_SIZE => bits(!buffers.indexed, 16),
        WINDOW_DEPTH_SIZE => bits(buffers.depth, 24),
        WINDOW_STENCIL_SIZE => bits(buffers.stencil, 8),
        WINDOW_NUM_SAMPLES => bits(buffers.multisample, 4),
        WINDOW_COLORMAP_SIZE => bits(buffers.indexed, 256),
        WINDOW_RGBA => (!buffers.indexed).into(),
        WINDOW_DOUBLEBUFFER => buffers.double.into(),
        WINDOW_PARENT => pane.parent.unwrap_or(0).into(),
        WINDOW_NUM_CHILDREN => pane.children.len() as i64,
        WINDOW_CURSOR => pane.cursor.into(),
        FULL_SCREEN => pane.window.is_fullscreen().into(),
        WINDOW_STEREO | WINDOW_FORMAT_ID | WINDOW_BORDER_WIDTH | WINDOW_HEADER_HEIGHT => 0,
        _ => -1,
    }
}
