//! Making windows and changing them, and their colour maps.

use glbegin_gl::Drawable;

use crate::command::Value;
use crate::command::glut::Glut;
use crate::command::glut::table::{Command, Convert, commands};
use crate::command::toolkit::{Error, Result, Size};

pub(super) const ROWS: &[Command] = commands! {
    /// Makes a top-level window with a context of its own, makes it current and returns its number.
    CreateWindow(title: String) -> u32 => |glut| {
        let size = glut.state().settings.size;
        let position = glut.state().settings.position;
        glut.create_window(title, size, position)?
    };
    /// Makes a window inside another, makes it current and returns its number.
    CreateSubWindow(window: u32, x: i32, y: i32, width: i32, height: i32) -> u32
        => |glut| glut.create_subwindow(window, (x, y), size(width, height))?;
    /// Destroys a window, its context and its subwindows.
    DestroyWindow(window: u32) => |glut| glut.doom(window)?;
    /// Returns the current window's number, or 0.
    GetWindow() -> u32 => |glut| glut.state().current.unwrap_or(0);
    /// Makes a window and its context current.
    SetWindow(window: u32) => |glut| {
        if !glut.state().panes.contains_key(&window) {
            return Err(Error::Ignored(format!("there is no window {window}")));
        }
        glut.select(Some(window))?;
    };
    /// Shows what has been drawn in the current window, and ends the frame.
    SwapBuffers() => |glut| glut.swap_buffers()?;
    /// Asks for the current window's display callback to be called.
    PostRedisplay() => |glut| {
        let mut state = glut.state();
        // A callback that destroys its window often goes on to this call.
        if state.current.is_some() || state.panes_made == 0 {
            state.pane()?.progress.is_drawn = false;
        }
    };
    /// Asks for a window's display callback to be called.
    PostWindowRedisplay(window: u32) => |glut| if let Ok(pane) = glut.state().pane_numbered(window) {
        pane.progress.is_drawn = false;
    };

    /// Sets the title of the current top-level window.
    SetWindowTitle(title: String) => |glut| if let (window, true) = glut.window()? {
        window.set_title(&title);
    };
    /// Accepts a title for the minimized window, which today's desktops label with its own.
    SetIconTitle(title: String) => |glut| glut.window().map(|_| drop(title))?;
    /// Gives the current window a new size, and takes it out of full screen.
    ReshapeWindow(width: i32, height: i32) => |glut| glut.reshape(size(width, height))?;
    /// Moves the current window, on the screen or inside its parent, and out of full screen.
    PositionWindow(x: i32, y: i32) => |glut| glut.reposition((x, y))?;
    /// Shows the current window, if it was hidden or minimized.
    ShowWindow() => |glut| glut.show(true)?;
    /// Hides the current window. One that is hidden from the start needs no display.
    HideWindow() => |glut| glut.show(false)?;
    /// Minimizes the current window.
    IconifyWindow() => |glut| glut.window()?.0.set_minimized(true);
    /// Puts the current subwindow over its siblings. The desktop orders top-level windows.
    PopWindow() => |glut| glut.restack(true)?;
    /// Puts the current subwindow under its siblings. The desktop orders top-level windows.
    PushWindow() => |glut| glut.restack(false)?;
    /// Makes the current window fill the screen.
    FullScreen() => |glut| glut.window()?.0.set_fullscreen(true)?;
    /// Gives the current window back the size it had before it filled the screen.
    LeaveFullScreen() => |glut| glut.window()?.0.set_fullscreen(false)?;
    /// Enters full screen, or leaves it.
    FullScreenToggle() => |glut| glut.window().and_then(|(window, _)| window.set_fullscreen(!window.is_fullscreen()))?;
    /// Makes a new window that fills the screen, makes it current and returns its number.
    EnterGameMode() -> u32 => |glut| glut.enter_game_mode()?;
    /// Destroys game mode's window.
    LeaveGameMode() => |glut| glut.leave_game_mode()?;

    /// Sets the pointer's shape in the current window to a `GLUT_CURSOR_` constant.
    SetCursor(cursor: u32) => |glut| {
        let mut state = glut.state();
        state.pane()?.cursor = cursor;
        state.update_cursor(state.root_of(state.current_id()?));
    };
    /// Moves the pointer to a place in the current window.
    WarpPointer(x: i32, y: i32) => |glut| glut.warp_pointer((x, y))?;
    /// Sets whether the current window ignores the repeats of a held key.
    IgnoreKeyRepeat(ignore: i32) => |glut| glut.state().pane()?.ignores_repeat = ignore != 0;
    /// Keeps a value with the current window.
    SetWindowData(data: Value) => |glut| glut.state().pane()?.data = data;
    /// Returns the value kept with the current window.
    GetWindowData() -> Value => |glut| glut.state().pane()?.data.clone();

    /// Sets the colour of an index in the current `GLUT_INDEX` window. Each part is from 0 to 1.
    SetColor(cell: u32, red: f64, green: f64, blue: f64) => |glut| {
        let index = cell.try_into().map_err(|_| Error::Ignored(format!("the indices go from 0 to 255, not {cell}")))?;
        glut.indexed_drawable()?.set_color(index, [red, green, blue].map(|part| (part * 255.0).round() as u8));
        glut.window()?.0.mark();
    };
    /// Returns the `GLUT_RED`, `GLUT_GREEN` or `GLUT_BLUE` part of an index's colour, or -1 if there is none.
    GetColor(cell: u32, component: u32) -> f64 => |glut| {
        let canvas = glut.canvas()?;
        let color = cell.try_into().ok().filter(|_| canvas.buffers.indexed).map(|index| canvas.drawable.color(index));
        color.and_then(|color| color.get(component as usize).copied()).map_or(-1.0, |part| f64::from(part) / 255.0)
    };
    /// Gives the current window the colour map of another.
    CopyColormap(window: u32) => |glut| {
        let source = glut.state().pane_numbered(window)?.canvas.drawable.clone();
        let drawable = glut.indexed_drawable()?;
        (0..=u8::MAX).for_each(|index| drawable.set_color(index, source.color(index)));
        glut.window()?.0.mark();
    };
};

impl Glut {
    fn indexed_drawable(&self) -> Result<Drawable> {
        let canvas = self.canvas()?;
        let drawable = canvas.buffers.indexed.then(|| canvas.drawable.clone());
        drawable
            .ok_or_else(|| Error::Ignored("the current window has no colour map; ask for one with GLUT_INDEX".into()))
    }
}

fn size(width: i32, height: i32) -> Size {
    (width.max(1) as u32, height.max(1) as u32)
}
