//! GLUT's windows, callbacks and menus as freeglut has them, for any language. Its shapes and fonts are in core/glu.
//!
//! Each function is a row of [`COMMANDS`], from which a binding makes the script's functions. A row changes the
//! `state`, which is plain data behind a lock. What must call the script, such as the `main_loop`, takes what it
//! needs out of the state and lets go of the lock first, because a callback may call any GLUT function.

mod commands;
mod input;
mod main_loop;
mod names;
mod popup;
mod queries;
mod state;
mod table;
mod windows;

use std::sync::{Mutex, MutexGuard};

pub use self::commands::COMMANDS;
use self::state::State;
pub use self::table::{Command, Kind};
use super::lock;
use super::toolkit::{Program, Screen};

pub struct Glut {
    screen: &'static Screen,
    state: Mutex<State>,
}

impl Glut {
    /// A process has one, which lasts as long as it does.
    pub fn start(screen: &'static Screen) -> &'static Self {
        Box::leak(Box::new(Self { screen, state: Mutex::default() }))
    }

    fn program(&self) -> &'static Program {
        &self.screen.program
    }

    fn state(&self) -> MutexGuard<'_, State> {
        lock(&self.state)
    }
}
