//! What GLUT remembers between calls. Nothing here calls the script.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use glbegin_glu::constants::glut::*;

use super::popup::{Menu, Menus, Popup};
use crate::command::toolkit::{self, Canvas, Error, Point, Result, Size};
use crate::command::{Object, Value};

/// The number that a program knows a window or a menu by. They start at 1.
pub(super) type Id = u32;

pub(super) const DEFAULT_SIZE: Size = (300, 300);

/// The callbacks that belong to a window.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum On {
    Display,
    Reshape,
    Position,
    Keyboard,
    KeyboardUp,
    Special,
    SpecialUp,
    Mouse,
    Wheel,
    Motion,
    PassiveMotion,
    Entry,
    Visibility,
    Status,
    Close,
}

/// What GLUT calls a window: a context with callbacks, which fills a top-level window or part of another pane.
pub(super) struct Pane {
    pub(super) window: Arc<toolkit::Window>,
    pub(super) canvas: Arc<Canvas>,
    pub(super) parent: Option<Id>,
    /// From the parent's top left.
    pub(super) offset: Point,
    /// The last is on top.
    pub(super) children: Vec<Id>,
    pub(super) callbacks: HashMap<On, Object>,
    /// By mouse button.
    pub(super) menus: HashMap<u32, Id>,
    pub(super) data: Value,
    pub(super) cursor: u32,
    pub(super) ignores_repeat: bool,
    pub(super) is_shown: bool,
    pub(super) progress: Progress,
    /// Only that of a top-level window's pane is used.
    pub(super) input: Input,
}

/// What the main loop owes the program, and what the program has done since the loop last looked.
#[derive(Default)]
pub(super) struct Progress {
    pub(super) told_size: Option<Size>,
    pub(super) told_visible: Option<bool>,
    pub(super) is_drawn: bool,
    pub(super) swaps: u64,
    pub(super) has_swapped: bool,
    pub(super) displays: u64,
    /// It has been destroyed, and lasts only until its close callback has run.
    pub(super) is_doomed: bool,
}

/// The mouse and the keyboard of a top-level window.
#[derive(Default)]
pub(super) struct Input {
    pub(super) pointer: Point,
    pub(super) modifiers: u8,
    pub(super) is_occluded: bool,
    pub(super) hovered: Option<Id>,
    /// The buttons that are down, each with the pane that it went down in.
    pub(super) held: Vec<(u32, Id)>,
    /// What each key that is down typed, by its code.
    pub(super) typed: HashMap<String, Option<String>>,
    /// The part of a step that a touchpad has scrolled.
    pub(super) wheel: f64,
    /// The open menu, and the pane that it is attached to.
    pub(super) popup: Option<(Popup, Id)>,
}

pub(super) struct Timer {
    pub(super) due: f64,
    /// How many timers were set before it.
    pub(super) order: u64,
    pub(super) function: Object,
    pub(super) value: Value,
}

/// What the next window will be like.
pub(super) struct Settings {
    pub(super) size: Size,
    pub(super) position: Option<Point>,
    pub(super) mode: u32,
    pub(super) options: HashMap<u32, i32>,
}

impl Default for Settings {
    fn default() -> Self {
        let options = [
            (ACTION_ON_WINDOW_CLOSE, ACTION_EXIT),
            (RENDERING_CONTEXT, CREATE_NEW_CONTEXT),
            (DIRECT_RENDERING, TRY_DIRECT_CONTEXT),
            (MULTISAMPLE, 4),
            (AUX, 0),
            (INIT_MAJOR_VERSION, 1),
            (INIT_MINOR_VERSION, 0),
            (INIT_FLAGS, 0),
            (INIT_PROFILE, 0),
        ];
        let options = options.map(|(option, value)| (option, value as i32)).into();
        Self { size: DEFAULT_SIZE, position: None, mode: RGBA | SINGLE | DEPTH, options }
    }
}

impl Settings {
    pub(super) fn is(&self, option: u32, value: u32) -> bool {
        self.options.get(&option) == Some(&(value as i32))
    }
}

#[derive(Default)]
pub(super) struct State {
    pub(super) settings: Settings,
    /// The clock's time at `glutInit`.
    pub(super) started: Option<f64>,

    pub(super) panes: BTreeMap<Id, Pane>,
    pub(super) panes_made: Id,
    pub(super) current: Option<Id>,
    pub(super) game_pane: Option<Id>,

    pub(super) menus: Menus,
    pub(super) menus_made: Id,
    pub(super) current_menu: Option<Id>,
    pub(super) on_menu_status: Option<Object>,
    pub(super) on_menu_state: Option<Object>,

    pub(super) idle: Option<Object>,
    /// The next to fire is the last.
    pub(super) timers: Vec<Timer>,
    pub(super) timers_set: u64,
    pub(super) ignores_repeat: bool,
    /// Those of the event that is being delivered.
    pub(super) modifiers: u8,
    pub(super) has_looped: bool,
    pub(super) is_leaving: bool,
}

impl State {
    pub(super) fn current_id(&self) -> Result<Id> {
        self.current.ok_or_else(|| Error::Misuse("there is no current window; call glutCreateWindow first".into()))
    }

    /// The current window.
    pub(super) fn pane(&mut self) -> Result<&mut Pane> {
        let id = self.current_id()?;
        self.pane_numbered(id)
    }

    pub(super) fn pane_numbered(&mut self, id: Id) -> Result<&mut Pane> {
        self.panes.get_mut(&id).ok_or_else(|| Error::Misuse(format!("there is no window {id}")))
    }

    /// The current menu.
    pub(super) fn menu(&mut self) -> Result<&mut Menu> {
        let menu = self.current_menu.and_then(|id| self.menus.get_mut(&id));
        menu.ok_or_else(|| Error::Ignored("there is no current menu; call glutCreateMenu first".into()))
    }

    pub(super) fn menu_numbered(&mut self, id: Id) -> Result<&mut Menu> {
        self.menus.get_mut(&id).ok_or_else(|| Error::Ignored(format!("there is no menu {id}")))
    }

    /// A pane, its parent, and so on up to the top level.
    pub(super) fn lineage(&self, id: Id) -> impl Iterator<Item = (Id, &Pane)> {
        let find = |id| Some((id, self.panes.get(&id)?));
        std::iter::successors(find(id), move |(_, pane)| find(pane.parent?))
    }

    /// The pane that fills the top-level window which `id` is in.
    pub(super) fn root_of(&self, id: Id) -> Id {
        self.lineage(id).last().map_or(id, |(root, _)| root)
    }

    /// A pane and all that are inside it, each parent before its children, and the lowest of those first.
    pub(super) fn family(&self, id: Id) -> Vec<Id> {
        let mut family = Vec::new();
        let mut waiting = vec![id];
        while let Some(id) = waiting.pop() {
            family.push(id);
            waiting.extend(self.panes.get(&id).iter().flat_map(|pane| pane.children.iter().rev()));
        }
        family
    }

    /// Every pane, in the order in which freeglut serves them.
    pub(super) fn all_panes(&self) -> Vec<Id> {
        self.panes.iter().filter(|(_, pane)| pane.parent.is_none()).flat_map(|(id, _)| self.family(*id)).collect()
    }

    /// Where a pane's top left is in its top-level window.
    pub(super) fn origin(&self, id: Id) -> Point {
        let add =
            |(x, y): Point, (_, pane): (Id, &Pane)| (x.saturating_add(pane.offset.0), y.saturating_add(pane.offset.1));
        self.lineage(id).fold((0, 0), add)
    }

    /// A point of the top-level window, measured from a pane's top left.
    pub(super) fn local(&self, id: Id, (x, y): Point) -> Point {
        let (left, top) = self.origin(id);
        (x.saturating_sub(left), y.saturating_sub(top))
    }

    pub(super) fn covers(&self, id: Id, point: Point) -> bool {
        let (x, y) = self.local(id, point);
        let is_inside = |(width, height): Size| (x as u32) < width && (y as u32) < height;
        self.panes.get(&id).is_some_and(|pane| is_inside(pane.canvas.size()))
    }

    /// The topmost of a pane and those inside it that lies under a point of the top-level window.
    pub(super) fn pane_at(&self, id: Id, point: Point) -> Id {
        let child_at = |id: &Id| {
            let mut children = self.panes.get(id)?.children.iter().rev().copied();
            children.find(|child| self.panes[child].is_shown && self.covers(*child, point))
        };
        std::iter::successors(Some(id), child_at).last().unwrap_or(id)
    }

    pub(super) fn is_visible(&self, id: Id) -> bool {
        self.lineage(id).all(|(_, pane)| pane.is_shown && !pane.input.is_occluded)
    }

    pub(super) fn add_timer(&mut self, due: f64, function: Object, value: Value) {
        let place = self.timers.partition_point(|timer| timer.due > due);
        self.timers.insert(place, Timer { due, order: self.timers_set, function, value });
        self.timers_set += 1;
    }
}
