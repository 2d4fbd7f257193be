//! Making, choosing, changing and destroying windows, and putting their picture together.

use std::collections::HashMap;
use std::sync::Arc;

use glbegin_glu::constants::glut::*;

use super::Glut;
use super::state::{Id, Input, On, Pane, Progress};
use crate::Picture;
use crate::command::Value;
use crate::command::display::WindowSpec;
use crate::command::toolkit::{Buffers, Canvas, Error, Point, Result, Sharing, Size, Window};

impl Glut {
    pub(super) fn create_window(&'static self, title: String, size: Size, position: Option<Point>) -> Result<Id> {
        let (buffers, share) = self.next_canvas()?;
        let decorated = self.state().settings.mode & (BORDERLESS | CAPTIONLESS) == 0;
        let spec = WindowSpec { title, size, position, decorated, ..WindowSpec::default() };
        let window =
            self.screen.open(spec, buffers, share.as_deref().map_or(Sharing::Nothing, Sharing::Context), None)?;
        let id = self.add_pane(Arc::clone(&window), Arc::clone(&window.canvas), None, (0, 0))?;
        window.decorate(Box::new(move |picture| self.decorate(id, picture)));
        Ok(id)
    }

    pub(super) fn create_subwindow(&'static self, parent: Id, offset: Point, size: Size) -> Result<Id> {
        let window = Arc::clone(&self.state().pane_numbered(parent)?.window);
        let (buffers, share) = self.next_canvas()?;
        let canvas = self.screen.add_canvas(
            &window,
            size,
            buffers,
            share.as_deref().map_or(Sharing::Nothing, Sharing::Context),
        )?;
        self.add_pane(window, canvas, Some(parent), offset)
    }

    /// Makes a window and its context current, or none if there is no such window.
    pub(super) fn select(&self, id: Option<Id>) -> Result {
        let canvas = {
            let mut state = self.state();
            state.current = id.filter(|id| state.panes.contains_key(id));
            state.pane().ok().map(|pane| Arc::clone(&pane.canvas))
        };
        canvas.map_or_else(|| self.program().binding.make_current(None), |canvas| canvas.make_current())
    }

    /// Runs a window's callback with that window current. Returns whether it ran to its end, if the window has it.
    pub(super) fn call(&self, id: Id, callback: On, arguments: &[Value]) -> Result<Option<bool>> {
        let found = self.state().panes.get(&id).and_then(|pane| {
            Some((Arc::clone(pane.callbacks.get(&callback)?), Arc::clone(&pane.window), pane.canvas.buffers.double))
        });
        let Some((function, window, is_double)) = found else { return Ok(None) };
        self.select(Some(id))?;
        let is_done = self.program().call(&function, arguments)?;
        if !is_double {
            window.mark();
        }
        Ok(Some(is_done))
    }

    /// As [`Self::call`], after which the window that was current is current again.
    pub(super) fn call_aside(&self, id: Id, callback: On, arguments: &[Value]) -> Result<Option<bool>> {
        let previous = self.state().current;
        let outcome = self.call(id, callback, arguments)?;
        if self.state().current != previous {
            self.select(previous)?;
        }
        Ok(outcome)
    }

    /// `glutDestroyWindow`. As in freeglut, close callbacks wait for the end of the main loop's turn.
    pub(super) fn doom(&self, id: Id) -> Result {
        let mut state = self.state();
        let family = state.family(id);
        let mut has_callback = false;
        for (_, pane) in state.panes.iter_mut().filter(|(id, _)| family.contains(id)) {
            pane.callbacks.retain(|callback, _| *callback == On::Close);
            pane.progress.is_doomed = true;
            has_callback |= !pane.callbacks.is_empty();
        }
        let was_current = state.current.is_some_and(|current| family.contains(&current));
        drop(state);
        if was_current {
            self.select(None)?;
        }
        if has_callback { Ok(()) } else { self.destroy(id) }
    }

    /// Destroys a window and its subwindows now, the innermost first.
    pub(super) fn destroy(&self, id: Id) -> Result {
        let family = self.state().family(id);
        for id in family.into_iter().rev() {
            let on_close = self.state().panes.get_mut(&id).and_then(|pane| pane.callbacks.remove(&On::Close));
            let previous = self.state().current;
            if let Some(function) = on_close {
                self.select(Some(id))?;
                self.program().call(&function, &[])?;
            }
            // The callback may itself have destroyed the window, or put another in it.
            let late_children = self.state().panes.get(&id).map(|pane| pane.children.clone());
            late_children.into_iter().flatten().try_for_each(|child| self.destroy(child))?;
            let Some(pane) = self.state().panes.remove(&id) else { continue };
            match pane.parent {
                Some(parent) => {
                    self.state().pane_numbered(parent)?.children.retain(|child| *child != id);
                    pane.window.mark();
                }
                None => self.screen.close(&pane.window),
            }
            self.select(previous)?;
        }
        Ok(())
    }

    /// The top-level window that the current window is or is in, and whether it is that.
    pub(super) fn window(&self) -> Result<(Arc<Window>, bool)> {
        self.state().pane().map(|pane| (Arc::clone(&pane.window), pane.parent.is_none()))
    }

    pub(super) fn canvas(&self) -> Result<Arc<Canvas>> {
        self.state().pane().map(|pane| Arc::clone(&pane.canvas))
    }

    pub(super) fn reshape(&self, size: Size) -> Result {
        match self.window()? {
            (window, true) => window.set_fullscreen(false).and_then(|()| window.set_size(size)),
            _ => self.canvas()?.resize(size),
        }
    }

    pub(super) fn reposition(&self, position: Point) -> Result {
        let (window, is_top_level) = self.window()?;
        if is_top_level {
            window.set_fullscreen(false)?;
            window.set_position(position);
        } else {
            self.state().pane()?.offset = position;
            window.mark();
        }
        Ok(())
    }

    pub(super) fn show(&self, is_shown: bool) -> Result {
        let mut state = self.state();
        let pane = state.pane()?;
        pane.is_shown = is_shown;
        pane.progress.is_drawn &= !is_shown;
        pane.window.mark();
        if pane.parent.is_none() {
            pane.window.set_visible(is_shown);
            pane.window.set_minimized(false);
        }
        Ok(())
    }

    /// Puts the current subwindow over its siblings, or under them.
    pub(super) fn restack(&self, on_top: bool) -> Result {
        let mut state = self.state();
        let id = state.current_id()?;
        let Some(parent) = state.pane()?.parent else { return Ok(()) };
        let parent = state.pane_numbered(parent)?;
        parent.children.sort_by_key(|child| (*child == id) == on_top);
        parent.window.mark();
        Ok(())
    }

    pub(super) fn enter_game_mode(&'static self) -> Result<Id> {
        self.leave_game_mode()?;
        let id = self.create_window("glbegin".to_owned(), self.program().screen_size(), Some((0, 0)))?;
        self.state().game_pane = Some(id);
        self.window()?.0.set_fullscreen(true).map(|()| id)
    }

    pub(super) fn leave_game_mode(&self) -> Result {
        let pane = self.state().game_pane.take();
        pane.map_or(Ok(()), |id| self.doom(id))
    }

    /// The buffers that the program has asked its next window to have, and the canvas whose context it is to use.
    fn next_canvas(&self) -> Result<(Buffers, Option<Arc<Canvas>>)> {
        let mut state = self.state();
        let has = |bit| state.settings.mode & bit != 0;
        if state.settings.is(INIT_PROFILE, CORE_PROFILE) {
            let why = "the program asks for a core-profile context, which draws with shaders only; \
                glbegin has fixed-function OpenGL";
            return Err(Error::Unsupported(why.into()));
        }
        if has(STEREO) {
            return Err(Error::Unsupported("glbegin has no stereo windows".into()));
        }
        let buffers = Buffers {
            double: has(DOUBLE),
            depth: has(DEPTH),
            stencil: has(STENCIL),
            multisample: has(MULTISAMPLE) && !state.settings.is(MULTISAMPLE, 0),
            alpha: has(ALPHA),
            indexed: has(INDEX),
        };
        let shares = state.settings.is(RENDERING_CONTEXT, USE_CURRENT_CONTEXT);
        Ok((buffers, state.pane().ok().filter(|_| shares).map(|pane| Arc::clone(&pane.canvas))))
    }

    fn add_pane(&self, window: Arc<Window>, canvas: Arc<Canvas>, parent: Option<Id>, offset: Point) -> Result<Id> {
        let pane = Pane {
            window,
            canvas,
            parent,
            offset,
            children: Vec::new(),
            callbacks: HashMap::new(),
            menus: HashMap::new(),
            data: Value::Nothing,
            cursor: CURSOR_INHERIT,
            ignores_repeat: false,
            is_shown: true,
            progress: Progress::default(),
            input: Input::default(),
        };
        let mut state = self.state();
        state.panes_made += 1;
        let id = state.panes_made;
        if let Some(parent) = parent {
            state.pane_numbered(parent)?.children.push(id);
        }
        state.panes.insert(id, pane);
        drop(state);
        self.select(Some(id)).map(|()| id)
    }

    /// Lays the subwindows and the open menu of pane `id` over its own picture.
    fn decorate(&self, id: Id, picture: &mut Picture) -> Result {
        let scale = self.program().options().scale;
        let state = self.state();
        let Some(pane) = state.panes.get(&id) else { return Ok(()) };
        let shown = pane.children.iter().map(|id| (*id, &state.panes[id])).filter(|(_, child)| child.is_shown);
        let children: Vec<_> = shown.map(|(id, child)| (id, Arc::clone(&child.canvas), child.offset)).collect();
        let panels = pane.input.popup.as_ref().map(|(popup, _)| popup.pictures()).transpose()?;
        drop(state);

        for (child, canvas, offset) in children {
            let mut inner = canvas.picture(true)?;
            self.decorate(child, &mut inner)?;
            lay_over(picture, &inner, offset, scale);
        }
        for (panel, corner) in panels.into_iter().flatten() {
            lay_over(picture, &panel.stretched(self.program().options().scaled(panel.size()))?, corner, scale);
        }
        Ok(())
    }
}

/// Copies `over` to a place in `under`, clipped to its edges.
fn lay_over(under: &mut Picture, over: &Picture, (x, y): Point, scale: u32) {
    // Along one axis: where the overlap starts in each picture, and its length.
    let overlap = |under: u32, over: u32, offset: i32| {
        let offset = i64::from(offset) * i64::from(scale);
        let start = offset.clamp(0, under.into());
        let end = (offset + i64::from(over)).clamp(0, under.into());
        [start, (-offset).clamp(0, over.into()), end - start].map(|count| count as usize)
    };
    let [left, from_left, columns] = overlap(under.width, over.width, x);
    let [top, from_top, rows] = overlap(under.height, over.height, y);
    let targets = under.rgba.as_chunks_mut::<4>().0.chunks_exact_mut(under.width as usize).skip(top);
    let sources = over.pixels().chunks_exact(over.width as usize).skip(from_top);
    for (target, source) in targets.zip(sources).take(rows) {
        target[left..][..columns].copy_from_slice(&source[from_left..][..columns]);
    }
}
