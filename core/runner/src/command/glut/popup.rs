//! Pop-up menus: what they hold, and how they are laid out, drawn and followed by the pointer.
//!
//! They are drawn over the window's picture, and so stay inside the window.

use std::collections::HashMap;
use std::io;

use glbegin_glu::BitmapFont;

use crate::Picture;
use crate::command::toolkit::{Point, Size};
use crate::command::{Object, Value};

type Rgb = [u8; 3];

const MARGIN: i32 = 8;
const ROW_PADDING: i32 = 6;
const ARROW_WIDTH: i32 = 4;
const BORDER: Rgb = [96, 96, 96];
/// The paper and the ink of a row, and of the row under the pointer.
const PLAIN: [Rgb; 2] = [[236, 236, 236], [0, 0, 0]];
const LIT: [Rgb; 2] = [[48, 96, 192], [255, 255, 255]];

/// By their numbers.
pub(super) type Menus = HashMap<u32, Menu>;

pub(super) struct Menu {
    pub(super) items: Vec<Item>,
    pub(super) font: &'static BitmapFont,
    pub(super) data: Value,
    pub(super) on_choice: Option<Object>,
    pub(super) on_destroy: Option<Object>,
}

#[derive(Clone)]
pub(super) struct Item {
    pub(super) label: String,
    pub(super) value: Value,
    pub(super) submenu: Option<u32>,
}

/// One open menu.
struct Panel {
    menu: u32,
    items: Vec<Item>,
    font: &'static BitmapFont,
    lit: Option<usize>,
    corner: Point,
    size: Point,
    row_height: i32,
    /// The size of the window.
    room: Point,
}

impl Panel {
    fn new(id: u32, menu: &Menu, (x, y): Point, room: Point) -> Self {
        let row_height = menu.font.height() as i32 + ROW_PADDING;
        let longest = menu.items.iter().map(|item| menu.font.plot(&item.label, |_, _| ())).max().unwrap_or(0);
        let width = longest.min(room.0 as usize) as i32 + 3 * MARGIN + ARROW_WIDTH;
        let height = menu.items.len() as i32 * row_height + 2;
        let corner = (x.min(room.0 - width).max(0), y.min(room.1 - height).max(0));
        Self {
            menu: id,
            items: menu.items.clone(),
            font: menu.font,
            lit: None,
            corner,
            size: (width, height),
            row_height,
            room,
        }
    }

    fn row_at(&mut self, (x, y): Point) -> Option<usize> {
        if !(self.corner.0..self.corner.0 + self.size.0).contains(&x) {
            return None;
        }
        if self.size.1 > self.room.1 {
            // Taller than the window, it slides as the pointer moves, so that each row can be reached.
            let hidden = i64::from(self.size.1 - self.room.1);
            self.corner.1 = -(hidden * i64::from(y.clamp(0, self.room.1)) / i64::from(self.room.1)) as i32;
        }
        usize::try_from((y - self.corner.1 - 1).div_euclid(self.row_height)).ok().filter(|row| *row < self.items.len())
    }

    /// The submenu of a row, opened to its right, or to its left if there is more room there.
    fn beside(&self, row: usize, menus: &Menus) -> Option<Self> {
        let id = self.items[row].submenu?;
        let right = self.corner.0 + self.size.0 - 1;
        let mut panel =
            Self::new(id, menus.get(&id)?, (right, self.corner.1 + row as i32 * self.row_height), self.room);
        if panel.corner.0 < right && self.corner.0 > self.room.0 - right {
            panel.corner.0 = (self.corner.0 - panel.size.0 + 1).max(0);
        }
        Some(panel)
    }

    fn picture(&self) -> io::Result<Picture> {
        let (width, height) = self.size;
        let mut picture = Picture::new(width as u32, height as u32)?;
        let pixels = picture.rgba.as_chunks_mut().0;
        let mut fill = |(left, top): Point, (right, bottom): Point, [red, green, blue]: Rgb| {
            for y in top..bottom.min(height) {
                (left..right.min(width)).for_each(|x| pixels[(y * width + x) as usize] = [red, green, blue, 255]);
            }
        };
        fill((0, 0), self.size, BORDER);
        for (row, item) in self.items.iter().enumerate() {
            let [paper, ink] = if self.lit == Some(row) { LIT } else { PLAIN };
            let top = 1 + row as i32 * self.row_height;
            fill((1, top), (width - 1, top + self.row_height), paper);
            self.font.plot(&item.label, |x, y| {
                let dot = (MARGIN + x as i32, top + ROW_PADDING / 2 + y as i32);
                fill(dot, (dot.0 + 1, dot.1 + 1), ink);
            });
            for reach in (1..=ARROW_WIDTH).filter(|_| item.submenu.is_some()) {
                let x = width - MARGIN - reach;
                let middle = top + self.row_height / 2;
                fill((x, middle - reach + 1), (x + 1, middle + reach), ink);
            }
        }
        Ok(picture)
    }
}

/// A menu and its open submenus. Dragging to an entry chooses it, and so does a second click.
pub(super) struct Popup {
    panels: Vec<Panel>,
    /// Until the button that opened it comes up.
    opened_at: Option<Point>,
    pointer: Point,
}

impl Popup {
    pub(super) fn open(menu: u32, menus: &Menus, pointer: Point, (width, height): Size) -> Self {
        let panel = Panel::new(menu, &menus[&menu], pointer, (width as i32, height as i32));
        Self { panels: vec![panel], opened_at: Some(pointer), pointer }
    }

    /// Returns whether the pointer is on a row.
    pub(super) fn point_at(&mut self, pointer: Point, menus: &Menus) -> bool {
        self.pointer = pointer;
        let found =
            self.panels.iter_mut().enumerate().rev().find_map(|(depth, panel)| Some((depth, panel.row_at(pointer)?)));
        let Some((depth, row)) = found else {
            self.panels.last_mut().into_iter().for_each(|panel| panel.lit = None);
            return false;
        };
        self.panels[depth].lit = Some(row);
        self.panels.truncate(depth + 1);
        self.panels.extend(self.panels[depth].beside(row, menus));
        true
    }

    /// Takes a button's release. Returns whether it closes the menu.
    pub(super) fn release(&mut self, menus: &Menus) -> bool {
        let (x, y) = self.pointer;
        let is_near = |(from_x, from_y): Point| (x - from_x).abs().max((y - from_y).abs()) < MARGIN / 2;
        !self.opened_at.take().is_some_and(is_near) && (!self.point_at(self.pointer, menus) || self.choice().is_some())
    }

    /// The menu and the value of the entry under the pointer.
    pub(super) fn choice(&self) -> Option<(u32, Value)> {
        let panel = self.panels.last()?;
        Some((panel.menu, panel.items[panel.lit?].value.clone()))
    }

    /// Each panel, with the place of its top left.
    pub(super) fn pictures(&self) -> io::Result<Vec<(Picture, Point)>> {
        self.panels.iter().map(|panel| Ok((panel.picture()?, panel.corner))).collect()
    }
}
