//! What happens to a window.

use std::path::PathBuf;

use winit::event::{MouseButton, MouseScrollDelta, WindowEvent};

use super::keys::{self, Key, Modifiers};

/// How far a touchpad scrolls for one step of a wheel.
const PIXELS_A_STEP: f64 = 40.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    Key(Key),
    /// Comes when the modifiers change, and holds for the events after it.
    Modifiers(Modifiers),
    /// At the position of the last `Motion`.
    Button {
        button: Button,
        down: bool,
    },
    /// From the top left of the window.
    Motion {
        x: f64,
        y: f64,
    },
    /// The mouse's own movement, for the focused window. It goes on when the cursor is held still.
    RawMotion {
        dx: f64,
        dy: f64,
    },
    /// In steps; up and right are positive.
    Wheel {
        dx: f64,
        dy: f64,
    },
    /// The cursor came in, or left.
    Entered(bool),
    Focused(bool),
    /// The window was wholly hidden, or is no longer.
    Occluded(bool),
    /// A side may be 0 while the window is minimised.
    Resized {
        width: u32,
        height: u32,
    },
    Moved {
        x: i32,
        y: i32,
    },
    /// A file was dragged onto the window. Several come one after another.
    Dropped(PathBuf),
    /// The window needs its picture presented again.
    Exposed,
    CloseRequested,
    /// Something else destroyed the window, or it was dropped.
    Destroyed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Button {
    Left,
    Right,
    Middle,
    Back,
    Forward,
}

impl Button {
    pub(in crate::command) const ALL: [Self; 5] = [Self::Left, Self::Right, Self::Middle, Self::Back, Self::Forward];

    pub fn name(self) -> &'static str {
        ["left", "right", "middle", "back", "forward"][self as usize]
    }

    /// As a sketch knows it.
    pub(in crate::command) fn number(self) -> i32 {
        self as i32 + 1
    }
}

impl Event {
    /// As a script that is drawn `scale` times as large should hear of it.
    pub(in crate::command) fn shrunk(self, scale: u32) -> Self {
        match self {
            Self::Motion { x, y } => Self::Motion { x: x / f64::from(scale), y: y / f64::from(scale) },
            Self::Resized { width, height } => {
                Self::Resized { width: width.div_ceil(scale), height: height.div_ceil(scale) }
            }
            other => other,
        }
    }

    pub(super) fn from_winit(event: WindowEvent) -> Option<Self> {
        Some(match event {
            // Keys that were held when the window got the focus were not pressed in it.
            WindowEvent::KeyboardInput { event, is_synthetic: true, .. } if event.state.is_pressed() => return None,
            WindowEvent::KeyboardInput { event, .. } => Self::Key(keys::describe(&event)),
            WindowEvent::ModifiersChanged(modifiers) => {
                let held = modifiers.state();
                Self::Modifiers(Modifiers {
                    shift: held.shift_key(),
                    control: held.control_key(),
                    alt: held.alt_key(),
                    logo: held.super_key(),
                })
            }
            WindowEvent::MouseInput { state, button, .. } => {
                let button = match button {
                    MouseButton::Left => Button::Left,
                    MouseButton::Right => Button::Right,
                    MouseButton::Middle => Button::Middle,
                    MouseButton::Back => Button::Back,
                    MouseButton::Forward => Button::Forward,
                    MouseButton::Other(_) => return None,
                };
                Self::Button { button, down: state.is_pressed() }
            }
            WindowEvent::CursorMoved { position, .. } => Self::Motion { x: position.x, y: position.y },
            // winit gives the way the content moves, which across is the opposite.
            WindowEvent::MouseWheel { delta: MouseScrollDelta::LineDelta(x, y), .. } => {
                Self::Wheel { dx: 0.0 - f64::from(x), dy: y.into() }
            }
            WindowEvent::MouseWheel { delta: MouseScrollDelta::PixelDelta(delta), .. } => {
                Self::Wheel { dx: 0.0 - delta.x / PIXELS_A_STEP, dy: delta.y / PIXELS_A_STEP }
            }
            WindowEvent::CursorEntered { .. } => Self::Entered(true),
            WindowEvent::CursorLeft { .. } => Self::Entered(false),
            WindowEvent::Focused(has_focus) => Self::Focused(has_focus),
            WindowEvent::Occluded(is_hidden) => Self::Occluded(is_hidden),
            WindowEvent::Resized(size) => Self::Resized { width: size.width, height: size.height },
            WindowEvent::Moved(position) => Self::Moved { x: position.x, y: position.y },
            WindowEvent::RedrawRequested => Self::Exposed,
            WindowEvent::CloseRequested => Self::CloseRequested,
            WindowEvent::DroppedFile(path) => Self::Dropped(path),
            WindowEvent::Destroyed => Self::Destroyed,
            _ => return None,
        })
    }
}
