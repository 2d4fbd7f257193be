//! Registering callbacks. Giving none removes one.

use crate::command::Value;
use crate::command::glut::Glut;
use crate::command::glut::state::On;
use crate::command::glut::table::{Callback, Command, Convert, commands};
use crate::command::toolkit::{Error, Result};

pub(super) const ROWS: &[Command] = commands! {
    /// Calls `function()` whenever there is nothing else to do.
    IdleFunc(function: Callback) => |glut| glut.state().idle = function;
    /// Calls `function(value)` once, when the time has passed.
    TimerFunc(milliseconds: f64, function: Callback, value: Value) => |glut| {
        let function = function.ok_or_else(|| Error::Misuse("there must be a function to call".into()))?;
        let due = glut.program().now() + milliseconds.max(0.0).trunc() / 1000.0;
        glut.state().add_timer(due, function, value);
    };

    /// Calls `function()` when the current window needs drawing.
    DisplayFunc(function: Callback) => |glut| glut.register(On::Display, function)?;
    /// Calls `function(width, height)` before the first display and after each change of size.
    ReshapeFunc(function: Callback) => |glut| glut.register(On::Reshape, function)?;
    /// Calls `function(x, y)` when the current window has moved.
    PositionFunc(function: Callback) => |glut| glut.register(On::Position, function)?;
    /// Calls `function(key, x, y)` when a character is typed; `key` is one byte.
    KeyboardFunc(function: Callback) => |glut| glut.register(On::Keyboard, function)?;
    /// Calls `function(key, x, y)` when a character's key is let go.
    KeyboardUpFunc(function: Callback) => |glut| glut.register(On::KeyboardUp, function)?;
    /// Calls `function(key, x, y)` when one of the `GLUT_KEY_` keys is pressed.
    SpecialFunc(function: Callback) => |glut| glut.register(On::Special, function)?;
    /// Calls `function(key, x, y)` when one of the `GLUT_KEY_` keys is let go.
    SpecialUpFunc(function: Callback) => |glut| glut.register(On::SpecialUp, function)?;
    /// Calls `function(button, state, x, y)` when a mouse button goes down or up.
    MouseFunc(function: Callback) => |glut| glut.register(On::Mouse, function)?;
    /// Calls `function(wheel, direction, x, y)` for each notch that the wheel turns.
    MouseWheelFunc(function: Callback) => |glut| glut.register(On::Wheel, function)?;
    /// Calls `function(x, y)` when the pointer moves with a button down.
    MotionFunc(function: Callback) => |glut| glut.register(On::Motion, function)?;
    /// Calls `function(x, y)` when the pointer moves with no button down.
    PassiveMotionFunc(function: Callback) => |glut| glut.register(On::PassiveMotion, function)?;
    /// Calls `function(state)` when the pointer enters or leaves the current window.
    EntryFunc(function: Callback) => |glut| glut.register(On::Entry, function)?;
    /// Calls `function(state)` with `GLUT_VISIBLE` or `GLUT_NOT_VISIBLE` on each change.
    VisibilityFunc(function: Callback) => |glut| glut.register(On::Visibility, function)?;
    /// Calls `function(state)` with `GLUT_FULLY_RETAINED` or `GLUT_HIDDEN` on each change.
    WindowStatusFunc(function: Callback) => |glut| glut.register(On::Status, function)?;
    /// Calls `function()` when the current window is closed or destroyed.
    CloseFunc(function: Callback) => |glut| glut.register(On::Close, function)?;
    /// The older name of glutCloseFunc.
    WMCloseFunc(function: Callback) => |glut| glut.register(On::Close, function)?;

    /// Takes a callback for a joystick. There is none, so it is never called.
    JoystickFunc(function: Callback, pollInterval: Option<i64>) => |glut| glut.never_call((function, pollInterval))?;
    /// Takes a callback for a button box, which is never called.
    ButtonBoxFunc(function: Callback) => |glut| glut.never_call(function)?;
    /// Takes a callback for dials, which is never called.
    DialsFunc(function: Callback) => |glut| glut.never_call(function)?;
    /// Takes a callback for a spaceball, which is never called.
    SpaceballButtonFunc(function: Callback) => |glut| glut.never_call(function)?;
    /// Takes a callback for a spaceball, which is never called.
    SpaceballMotionFunc(function: Callback) => |glut| glut.never_call(function)?;
    /// Takes a callback for a spaceball, which is never called.
    SpaceballRotateFunc(function: Callback) => |glut| glut.never_call(function)?;
    /// Takes a callback for a tablet, which is never called.
    TabletButtonFunc(function: Callback) => |glut| glut.never_call(function)?;
    /// Takes a callback for a tablet, which is never called.
    TabletMotionFunc(function: Callback) => |glut| glut.never_call(function)?;
};

impl Glut {
    fn register(&self, callback: On, function: Callback) -> Result {
        let mut state = self.state();
        let callbacks = &mut state.pane()?.callbacks;
        // In freeglut these two are one callback.
        let twins = [On::Visibility, On::Status];
        callbacks.retain(|other, _| *other != callback && !(twins.contains(other) && twins.contains(&callback)));
        callbacks.extend(function.map(|function| (callback, function)));
        Ok(())
    }

    /// For a device that `glutDeviceGet` reports absent.
    fn never_call<T>(&self, _: T) -> Result {
        self.state().current_id().map(drop)
    }
}
