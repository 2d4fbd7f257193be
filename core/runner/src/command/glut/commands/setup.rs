//! Starting GLUT, saying what the next window is to be like, the main loop, and queries.

use glbegin_gl::constants::GL_NO_ERROR;
use glbegin_glu::constants::glut::*;

use crate::command::glut::Glut;
use crate::command::glut::state::DEFAULT_SIZE;
use crate::command::glut::table::{Command, Convert, commands};
use crate::command::tell;
use crate::command::toolkit::Result;

pub(super) const ROWS: &[Command] = commands! {
    /// Starts GLUT's clock.
    Init() => |glut| _ = glut.state().started.get_or_insert(glut.program().now());
    /// Sets the buffers of the next window, such as `GLUT_DOUBLE | GLUT_DEPTH`.
    InitDisplayMode(displayMode: u32) => |glut| glut.set_display_mode(displayMode)?;
    /// Sets the buffers of the next window in words, such as "rgb double depth>=16".
    InitDisplayString(displayMode: String) => |glut| glut.set_display_mode(mode_of(&displayMode))?;
    /// Sets the size of the next window, in pixels.
    InitWindowSize(width: i32, height: i32) => |glut| glut.set_first_size(width, height);
    /// Sets where the next window goes. A negative position leaves it to the desktop.
    InitWindowPosition(x: i32, y: i32) => |glut| glut.set_first_position(x, y);
    /// Notes the OpenGL version wanted. A program gets 1.5, and stops at a call that needs more.
    InitContextVersion(majorVersion: i32, minorVersion: i32) => |glut| {
        glut.set_option(INIT_MAJOR_VERSION, majorVersion)?;
        glut.set_option(INIT_MINOR_VERSION, minorVersion)?;
    };
    /// Notes the context flags wanted, for glutGet.
    InitContextFlags(flags: i32) => |glut| glut.set_option(INIT_FLAGS, flags)?;
    /// Sets the profile wanted. Making a window with `GLUT_CORE_PROFILE` is an error.
    InitContextProfile(profile: i32) => |glut| glut.set_option(INIT_PROFILE, profile)?;
    /// Sets one of freeglut's options, such as `GLUT_ACTION_ON_WINDOW_CLOSE`.
    SetOption(option_flag: u32, value: i32) => |glut| glut.set_option(option_flag, value)?;
    /// Accepts a wish such as "800x600:32@60". Game mode always has the screen's own mode.
    GameModeString(string: String) => |_| drop(string);
    /// Sets whether a held key repeats, in every window.
    SetKeyRepeat(repeatMode: u32) => |glut| glut.state().ignores_repeat = repeatMode == KEY_REPEAT_OFF;

    /// Runs the callbacks until the window is closed or glutLeaveMainLoop is called, then exits.
    MainLoop() => |glut| glut.main_loop()?;
    /// Delivers the events, timers and displays that are due, and returns.
    MainLoopEvent() => |glut| glut.turn()?;
    /// The older name of glutMainLoopEvent.
    CheckLoop() => |glut| glut.turn()?;
    /// Ends the main loop once the running callback returns.
    LeaveMainLoop() => |glut| glut.state().is_leaving = true;

    /// Returns a fact about the clock, the screen, the current window or menu, or the settings.
    Get(query: u32) -> i64 => |glut| glut.get(query);
    /// Returns a fact about the input devices, which are a keyboard and a mouse.
    DeviceGet(query: u32) -> i64 => |glut| glut.get_of_device(query);
    /// Returns a fact about the current window's layers. There is never an overlay.
    LayerGet(query: u32) -> i64
        => |_| if matches!(query, OVERLAY_POSSIBLE | LAYER_IN_USE | HAS_OVERLAY | NORMAL_DAMAGED) { 0 } else { -1 };
    /// Returns a fact about game mode.
    GameModeGet(query: u32) -> i64 => |glut| glut.get_of_game_mode(query);
    /// Returns the `GLUT_ACTIVE_` keys that were held at the event being delivered.
    GetModifiers() -> u32 => |glut| glut.state().modifiers.into();
    /// Returns whether glbegin has an extension.
    ExtensionSupported(extension: String) -> u32
        => |_| glbegin_gl::registry::extensions().any(|name| name == extension).into();
    /// Prints the GL error that is waiting in the current window, and clears it.
    ReportErrors() => |glut| match glut.canvas().and_then(|canvas| canvas.with(|context| context.take_error())) {
        Ok(GL_NO_ERROR) | Err(_) => {}
        Ok(code) => tell(format_args!("GL error: {}", glbegin_glu::error_string(code).unwrap_or("unknown"))),
    };
};

impl Glut {
    fn set_display_mode(&self, mode: u32) -> Result {
        self.state().settings.mode = mode;
        // Until its window exists, the program would draw in a sketch's context, where mistakes are reported.
        let program = self.program();
        if program.options().script.is_some() && !program.has_window() {
            program.binding.make_current(None)?;
        }
        Ok(())
    }

    fn set_first_size(&self, width: i32, height: i32) {
        self.state().settings.size = if width > 0 && height > 0 { (width as u32, height as u32) } else { DEFAULT_SIZE };
    }

    fn set_first_position(&self, x: i32, y: i32) {
        self.state().settings.position = (x >= 0 && y >= 0).then_some((x, y));
    }

    fn set_option(&self, option: u32, value: i32) -> Result {
        let (width, height) = self.state().settings.size;
        let (x, y) = self.state().settings.position.unwrap_or_default();
        match option {
            INIT_DISPLAY_MODE => self.set_display_mode(value as u32)?,
            INIT_WINDOW_X => self.set_first_position(value, y),
            INIT_WINDOW_Y => self.set_first_position(x, value),
            INIT_WINDOW_WIDTH => self.set_first_size(value, height as i32),
            INIT_WINDOW_HEIGHT => self.set_first_size(width as i32, value),
            _ => _ = self.state().settings.options.insert(option, value),
        }
        Ok(())
    }
}

fn mode_of(words: &str) -> u32 {
    let bit = |word| match word {
        "acc" | "acca" => ACCUM,
        "alpha" | "rgba" => ALPHA,
        "borderless" => BORDERLESS,
        "depth" => DEPTH,
        "double" => DOUBLE,
        "index" => INDEX,
        "samples" => MULTISAMPLE,
        "stencil" => STENCIL,
        "stereo" => STEREO,
        _ => 0,
    };
    words.split(|character: char| !character.is_ascii_lowercase()).fold(0, |mode, word| mode | bit(word))
}
