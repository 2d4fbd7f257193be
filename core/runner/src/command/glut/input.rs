//! Hands each event of a top-level window to the pane or the menu that it is meant for.

use glbegin_glu::constants::glut::*;

use super::Glut;
use super::names::{character, cursor_name, special_key};
use super::popup::{Menus, Popup};
use super::state::{Id, Input, On, State};
use crate::command::Value;
use crate::command::display::{Button, Event, Key};
use crate::command::toolkit::{Point, Result};

// Without a wheel callback, X11's wheel buttons come to the mouse callback.
const WHEEL_UP: u32 = 3;
const WHEEL_DOWN: u32 = 4;

fn whole(number: impl Into<i64>) -> Value {
    Value::Integer(number.into())
}

impl Glut {
    /// `root` is the pane that fills the window. A callback may destroy it at any step.
    pub(super) fn handle_event(&self, root: Id, event: Event) -> Result {
        match event {
            Event::Key(key) => self.on_key(root, key)?,
            Event::Button { button, down } => self.on_button(root, button, down)?,
            Event::Motion { x, y } => self.on_motion(root, (x as i32, y as i32))?,
            Event::Wheel { dy, .. } => self.on_wheel(root, dy)?,
            // Which pane the pointer has entered is known at its first motion.
            Event::Entered(false) => self.hover(root, None)?,
            Event::Modifiers(held) => self.with_input(root, |input| input.modifiers = held.bits()),
            Event::Occluded(is_hidden) => self.with_input(root, |input| input.is_occluded = is_hidden),
            Event::Moved { x, y } => _ = self.call_aside(root, On::Position, &[whole(x), whole(y)])?,
            Event::CloseRequested | Event::Destroyed => {
                self.destroy(root)?;
                let mut state = self.state();
                state.is_leaving |= !state.settings.is(ACTION_ON_WINDOW_CLOSE, ACTION_CONTINUE_EXECUTION);
            }
            _ => {}
        }
        Ok(())
    }

    pub(super) fn warp_pointer(&self, (x, y): Point) -> Result {
        let mut state = self.state();
        let id = state.current_id()?;
        let (left, top) = state.origin(id);
        let root = state.root_of(id);
        let root = state.pane_numbered(root)?;
        root.input.pointer = (x.saturating_add(left), y.saturating_add(top));
        root.window.warp(root.input.pointer.0.into(), root.input.pointer.1.into());
        Ok(())
    }

    fn with_input<T: Default>(&self, root: Id, work: impl FnOnce(&mut Input) -> T) -> T {
        self.state().panes.get_mut(&root).map(|pane| work(&mut pane.input)).unwrap_or_default()
    }

    fn has_popup(&self, root: Id) -> bool {
        self.with_input(root, |input| input.popup.is_some())
    }

    /// Calls one of the callbacks whose arguments end with the pointer's position. Returns whether the pane has it.
    fn send(&self, root: Id, pane: Id, callback: On, arguments: &[Value]) -> Result<bool> {
        let (pointer, modifiers) = self.with_input(root, |input| (input.pointer, input.modifiers));
        self.state().modifiers = modifiers;
        let (x, y) = self.state().local(pane, pointer);
        Ok(self.call(pane, callback, &[arguments, &[whole(x), whole(y)]].concat())?.is_some())
    }

    fn on_key(&self, root: Id, key: Key) -> Result {
        // A key goes up as the character that it went down as.
        let text = self.with_input(root, |input| match key.down {
            true if key.repeat => key.text.clone(),
            true => input.typed.entry(key.code.clone()).insert_entry(key.text.clone()).get().clone(),
            false => input.typed.remove(&key.code).flatten(),
        });
        if self.has_popup(root) {
            return if key.down && key.name == "escape" { self.close_popup(root, false) } else { Ok(()) };
        }
        let (callback, value) = match (character(&key.name, text.as_deref()), special_key(&key.name)) {
            (Some(character), _) => (if key.down { On::Keyboard } else { On::KeyboardUp }, Value::Character(character)),
            (None, Some(special)) => (if key.down { On::Special } else { On::SpecialUp }, whole(special)),
            (None, None) => return Ok(()),
        };
        // Keys go to the pane under the pointer, or to the nearest around it that wants them.
        let state = self.state();
        let wanted = state.lineage(state.target(root)).find(|(_, pane)| pane.callbacks.contains_key(&callback));
        let wanted = wanted.filter(|(_, pane)| !key.repeat || !(state.ignores_repeat || pane.ignores_repeat));
        let Some((pane, _)) = wanted else { return Ok(()) };
        drop(state);
        self.send(root, pane, callback, &[value]).map(drop)
    }

    fn on_button(&self, root: Id, button: Button, down: bool) -> Result {
        let number = match button {
            Button::Left => LEFT_BUTTON,
            Button::Middle => MIDDLE_BUTTON,
            Button::Right => RIGHT_BUTTON,
            Button::Back => 7,
            Button::Forward => 8,
        };
        if self.has_popup(root) {
            let closes = !down && self.state().with_popup(root, Popup::release) == Some(true);
            return if closes { self.close_popup(root, true) } else { Ok(()) };
        }
        let pane = self.state().target(root);
        if self.state().attached_menu(pane, number).is_some() {
            return if down { self.open_popup(root, pane, number) } else { Ok(()) };
        }
        let was_held = self.with_input(root, |input| {
            let was_held = input.held.extract_if(.., |(button, _)| *button == number).count() > 0;
            input.held.extend(down.then_some((number, pane)));
            was_held
        });
        if down || was_held {
            self.send(root, pane, On::Mouse, &[whole(number), whole(if down { DOWN } else { UP })])?;
        }
        Ok(())
    }

    fn on_motion(&self, root: Id, pointer: Point) -> Result {
        let is_dragging = self.with_input(root, |input| {
            input.pointer = pointer;
            !input.held.is_empty()
        });
        let mut state = self.state();
        if state.with_popup(root, |popup, menus| popup.point_at(pointer, menus)).is_some() {
            return Ok(());
        }
        let pane = state.target(root);
        let is_inside = state.covers(root, pointer);
        drop(state);
        if is_dragging || is_inside {
            self.hover(root, Some(pane))?;
            self.send(root, pane, if is_dragging { On::Motion } else { On::PassiveMotion }, &[])?;
        }
        Ok(())
    }

    fn on_wheel(&self, root: Id, turn: f64) -> Result {
        let steps = self.with_input(root, |input| {
            let total = input.wheel + turn;
            input.wheel = total.fract();
            total as i32
        });
        for _ in 0..steps.unsigned_abs() {
            let pane = self.state().target(root);
            if !self.has_popup(root) && !self.send(root, pane, On::Wheel, &[whole(0), whole(steps.signum())])? {
                let button = if steps > 0 { WHEEL_UP } else { WHEEL_DOWN };
                self.send(root, pane, On::Mouse, &[whole(button), whole(DOWN)])?;
                self.send(root, pane, On::Mouse, &[whole(button), whole(UP)])?;
            }
        }
        Ok(())
    }

    fn hover(&self, root: Id, entered: Option<Id>) -> Result {
        let left = self.with_input(root, |input| std::mem::replace(&mut input.hovered, entered));
        if left != entered {
            self.state().update_cursor(root);
            for (pane, change) in [(left, LEFT), (entered, ENTERED)] {
                pane.map(|pane| self.call(pane, On::Entry, &[whole(change)])).transpose()?;
            }
        }
        Ok(())
    }

    fn open_popup(&self, root: Id, pane: Id, button: u32) -> Result {
        let menu = self.state().attached_menu(pane, button);
        self.state().current_menu = menu;
        self.report_menu(root, pane, MENU_IN_USE)?;
        // That callback may have changed or detached the menu.
        let state = &mut *self.state();
        let menu = state.attached_menu(pane, button);
        if let Some((menu, root)) = menu.zip(state.panes.get_mut(&root)) {
            root.input.held.clear();
            let popup = Popup::open(menu, &state.menus, root.input.pointer, root.canvas.size());
            root.input.popup = Some((popup, pane));
            root.window.mark();
        }
        Ok(())
    }

    fn close_popup(&self, root: Id, chooses: bool) -> Result {
        self.state().with_popup(root, |_, _| ());
        let Some((popup, pane)) = self.with_input(root, |input| input.popup.take()) else { return Ok(()) };
        self.report_menu(root, pane, MENU_NOT_IN_USE)?;
        let Some((menu, value)) = popup.choice().filter(|_| chooses) else { return Ok(()) };
        let mut state = self.state();
        let function = state.menus.get(&menu).and_then(|menu| menu.on_choice.clone());
        let Some(function) = function.filter(|_| state.panes.contains_key(&pane)) else { return Ok(()) };
        state.current_menu = Some(menu);
        drop(state);
        self.select(Some(pane))?;
        self.program().call(&function, &[value]).map(drop)
    }

    fn report_menu(&self, root: Id, pane: Id, status: u32) -> Result {
        let pointer = self.with_input(root, |input| input.pointer);
        let state = self.state();
        if !state.panes.contains_key(&pane) {
            return Ok(());
        }
        let (x, y) = state.local(pane, pointer);
        let callbacks = [(state.on_menu_state.clone(), 1), (state.on_menu_status.clone(), 3)];
        drop(state);
        self.select(Some(pane))?;
        for (function, count) in callbacks {
            let arguments = [whole(status), whole(x), whole(y)];
            function.map(|function| self.program().call(&function, &arguments[..count])).transpose()?;
        }
        Ok(())
    }
}

impl State {
    pub(super) fn update_cursor(&self, root: Id) {
        let shape = self.lineage(self.target(root)).map(|(_, pane)| pane.cursor).find(|shape| *shape != CURSOR_INHERIT);
        if let Some(pane) = self.panes.get(&root) {
            pane.window.set_cursor(cursor_name(shape.unwrap_or(CURSOR_LEFT_ARROW)));
        }
    }

    /// The pane in which a held button went down, or else the one under the pointer.
    fn target(&self, root: Id) -> Id {
        let Some(pane) = self.panes.get(&root) else { return root };
        pane.input.held.first().map_or_else(|| self.pane_at(root, pane.input.pointer), |(_, pane)| *pane)
    }

    fn attached_menu(&self, pane: Id, button: u32) -> Option<Id> {
        self.panes.get(&pane)?.menus.get(&button).copied().filter(|menu| self.menus.contains_key(menu))
    }

    /// Changes the open menu, if there is one, and has it drawn again.
    fn with_popup<T>(&mut self, root: Id, change: impl FnOnce(&mut Popup, &Menus) -> T) -> Option<T> {
        let root = self.panes.get_mut(&root)?;
        let (popup, _) = root.input.popup.as_mut()?;
        root.window.mark();
        Some(change(popup, &self.menus))
    }
}
