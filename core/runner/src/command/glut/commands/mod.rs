//! The rows: every GLUT function that is about windows and not about drawing.

// The parameters have PyOpenGL's names, which its programs may pass as keywords.
#![allow(non_snake_case)]

mod callbacks;
mod menus;
mod setup;
mod windows;

use super::table::Command;

pub const COMMANDS: [&[Command]; 4] = [setup::ROWS, windows::ROWS, callbacks::ROWS, menus::ROWS];
