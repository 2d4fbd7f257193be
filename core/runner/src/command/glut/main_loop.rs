//! GLUT's turn of the main loop, and where its frames end.
//!
//! The order is freeglut's: events, which include a window's first size and visibility; timers; each window's
//! display; close callbacks; and then the idle function. A callback leaves its window current, except that display,
//! position and close callbacks put back the window that was.

use std::sync::Arc;
use std::time::Duration;

use glbegin_gl::Context;
use glbegin_glu::constants::glut::*;

use super::Glut;
use super::state::{Id, On, State};
use crate::command::Value;
use crate::command::display::{self, Event, WindowId};
use crate::command::main_loop::{self, Client};
use crate::command::toolkit::{Error, Result, has_come};

/// By its third display, a program that swaps somewhere else than in its display callback has done so.
const DISPLAYS_WITHOUT_SWAP: u64 = 3;

impl Glut {
    pub(super) fn main_loop(mut self: &'static Self) -> Result {
        let mut state = self.state();
        if state.panes.is_empty() {
            state.current_id()?;
        }
        state.is_leaving = false;
        drop(state);
        main_loop::run(&self.program().host, &mut self)?;

        let exits = self.state().settings.is(ACTION_ON_WINDOW_CLOSE, ACTION_EXIT);
        while let Some(id) = self.oldest() {
            self.destroy(id)?;
        }
        let mut state = self.state();
        state.timers.clear();
        state.idle = None;
        drop(state);
        if exits { Err(self.program().exit()) } else { Ok(()) }
    }

    /// `glutMainLoopEvent`.
    pub(super) fn turn(mut self: &'static Self) -> Result {
        let had_windows = self.oldest().is_some();
        self.screen.prepare_to_wait(Duration::ZERO)?;
        self.tell_changes()?;
        main_loop::deliver(&self.program().host, &mut self, Duration::ZERO)?;
        self.work()?;
        self.program().poll()?;
        let state = self.state();
        let exits =
            state.settings.is(ACTION_ON_WINDOW_CLOSE, ACTION_EXIT) && state.is_leaving && state.panes.is_empty();
        drop(state);
        if exits && had_windows { Err(self.program().exit()) } else { Ok(()) }
    }

    pub(super) fn swap_buffers(&self) -> Result {
        let (window, _) = self.window()?;
        let canvas = self.canvas()?;
        self.screen.swap(&window, &canvas, canvas.buffers.double.into())?;
        let mut state = self.state();
        let progress = &mut state.pane()?.progress;
        progress.swaps += 1;
        progress.has_swapped = true;
        // Several windows make one frame, which the main loop ends when each has had its turn.
        let ends_frame = state.panes.len() == 1 || !state.has_looped;
        drop(state);
        if ends_frame { self.end_frame() } else { Ok(()) }
    }

    fn oldest(&self) -> Option<Id> {
        self.state().panes.keys().next().copied()
    }

    fn is_over(&self) -> bool {
        let state = self.state();
        state.is_leaving || state.panes.is_empty()
    }

    /// All of a turn but the events and the idle function.
    fn work(&self) -> Result {
        self.state().has_looped = true;
        self.fire_timers()?;
        self.tell_changes()?;
        let panes = self.state().all_panes();
        let mut ends_frame = false;
        for &id in &panes {
            ends_frame |= self.display(id)?;
        }
        // A single-buffered program may draw in any callback, and only flush.
        ends_frame |= self.state().panes.values().any(|pane| pane.progress.has_swapped || pane.canvas.take_flush());
        if ends_frame {
            self.end_frame()?;
        }
        for id in panes {
            let is_doomed = self.state().panes.get(&id).is_some_and(|pane| pane.progress.is_doomed);
            if is_doomed {
                self.destroy(id)?;
            }
        }
        Ok(())
    }

    fn fire_timers(&self) -> Result {
        let now = self.program().now();
        // A timer that is set by another waits for the next turn, even if it is due at once.
        let count = self.state().timers_set;
        loop {
            let timer = self.state().timers.pop_if(|timer| has_come(timer.due, now) && timer.order < count);
            let Some(timer) = timer else { return Ok(()) };
            self.program().call(&timer.function, &[timer.value])?;
        }
    }

    /// Calls back each window whose size or visibility is not what it was last told.
    fn tell_changes(&self) -> Result {
        let panes = self.state().all_panes();
        for id in panes {
            let resized = self.state().panes.get_mut(&id).filter(|pane| !pane.progress.is_doomed).and_then(|pane| {
                let size = pane.canvas.size();
                let is_new = pane.progress.told_size.replace(size) != Some(size);
                pane.progress.is_drawn &= !is_new;
                is_new.then(|| (Arc::clone(&pane.window), Arc::clone(&pane.canvas), [size.0, size.1]))
            });
            if let Some((window, canvas, size)) = resized {
                window.mark();
                if self.call(id, On::Reshape, &size.map(|side| Value::Integer(side.into())))?.is_none() {
                    self.select(Some(id))?;
                    canvas.with(Context::fit_viewport)?;
                }
            }

            let mut state = self.state();
            let is_visible = state.is_visible(id);
            let told = state.panes.get_mut(&id).map(|pane| pane.progress.told_visible.replace(is_visible));
            drop(state);
            if told != Some(Some(is_visible)) {
                let [visibility, status] = if is_visible { [VISIBLE, FULLY_RETAINED] } else { [NOT_VISIBLE, HIDDEN] };
                self.call(id, On::Visibility, &[Value::Integer(visibility.into())])?;
                self.call(id, On::Status, &[Value::Integer(status.into())])?;
            }
        }
        Ok(())
    }

    /// Calls a window's display callback if that is due. Returns whether it returned without swapping.
    fn display(&self, id: Id) -> Result<bool> {
        let is_headless = self.program().is_headless();
        let mut state = self.state();
        if !state.needs_display(id, is_headless) {
            return Ok(false);
        }
        let pane = state.pane_numbered(id)?;
        pane.progress.is_drawn = true;
        pane.progress.displays += 1;
        let is_overdue = pane.progress.displays == DISPLAYS_WITHOUT_SWAP;
        let swaps = pane.progress.swaps;
        let window = Arc::clone(&pane.window);
        let canvas = Arc::clone(&pane.canvas);
        drop(state);

        let is_done = self.call_aside(id, On::Display, &[])? == Some(true);
        if self.state().panes.get(&id).is_none_or(|pane| pane.progress.swaps != swaps) {
            canvas.take_flush();
            return Ok(false);
        }
        // Of a display that failed, only what it flushed is a frame.
        if is_done {
            canvas.check_begin_is_ended("the display callback ended")?;
            window.mark();
            self.screen.refresh()?;
        }
        if is_overdue {
            self.program().check_swaps()?;
        }
        Ok(is_done)
    }

    /// Ends a frame, whose picture is that of the oldest window.
    fn end_frame(&self) -> Result {
        let mut state = self.state();
        for pane in state.panes.values_mut() {
            pane.progress.has_swapped = false;
            pane.canvas.take_flush();
        }
        let shown = state.game_pane.and_then(|id| state.panes.get(&id)).or(state.panes.values().next());
        let window = shown.map(|pane| Arc::clone(&pane.window));
        drop(state);
        window.map_or(Ok(()), |window| self.screen.end_frame(&window))
    }

    /// Calls the idle function if there is one, and returns how long there is nothing to do.
    fn idle(&self) -> Result<Duration> {
        let program = self.program();
        let is_headless = program.is_headless();
        let state = self.state();
        let idle = state.idle.clone();
        let has_work = state.panes.keys().any(|id| state.has_work(*id, is_headless));
        let next_timer = state.timers.last().map(|timer| timer.due);
        let lacks_current = state.current.is_none();
        drop(state);

        if let Some(function) = &idle {
            if lacks_current {
                self.select(self.oldest())?;
            }
            program.call(function, &[])?;
        }
        let has_input_due = program.host.run().has_input_due();
        match next_timer {
            _ if idle.is_some() || has_work || has_input_due => program.poll().map(|()| Duration::ZERO),
            Some(moment) => program.wait_until(moment),
            None => {
                self.screen.catch_up()?;
                self.program().check_swaps()?;
                program.wait_for_input()
            }
        }
    }
}

impl State {
    /// With no display nothing is visible anyway, so a hidden window is drawn like any other.
    fn needs_display(&self, id: Id, is_headless: bool) -> bool {
        self.panes.get(&id).is_some_and(|pane| !pane.progress.is_drawn) && (is_headless || self.is_visible(id))
    }

    /// Whether the main loop has a callback to make for a pane.
    fn has_work(&self, id: Id, is_headless: bool) -> bool {
        let pane = &self.panes[&id];
        pane.progress.is_doomed
            || pane.progress.told_size != Some(pane.canvas.size())
            || pane.progress.told_visible != Some(self.is_visible(id))
            || self.needs_display(id, is_headless)
    }
}

impl Client for &'static Glut {
    type Error = Error;

    fn advance(&mut self) -> Result<Option<Duration>> {
        if self.is_over() {
            return Ok(None);
        }
        self.tell_changes()?;
        let has_input_due = self.program().host.run().has_input_due();
        if !has_input_due {
            self.work()?;
        }
        if self.is_over() {
            return Ok(None);
        }
        let wait = if has_input_due { Duration::ZERO } else { self.idle()? };
        self.screen.prepare_to_wait(wait)?;
        Ok(Some(wait))
    }

    fn handle(&mut self, window: Option<WindowId>, event: Event) -> Result {
        let Some((Some(window), event)) = self.screen.receive(window, event)? else { return Ok(()) };
        // A subwindow is younger than the pane that fills its window.
        let root = self.state().panes.iter().find(|(_, pane)| Arc::ptr_eq(&pane.window, &window)).map(|(id, _)| *id);
        root.map_or(Ok(()), |root| self.handle_event(root, event))
    }

    fn lose_display(&mut self, error: display::Error) -> Error {
        error.into()
    }
}
