//! Making pop-up menus.

use glbegin_glu::{BitmapFont, Font};

use crate::command::Value;
use crate::command::glut::Glut;
use crate::command::glut::popup::{Item, Menu};
use crate::command::glut::state::Id;
use crate::command::glut::table::{Callback, Command, Convert, commands};
use crate::command::toolkit::{Error, Result};

pub(super) const ROWS: &[Command] = commands! {
    /// Makes a menu, which becomes current. `func(value)` is called when an entry is chosen.
    CreateMenu(func: Callback) -> u32 => |glut| glut.create_menu(func);
    /// Destroys a menu, and detaches it from every button and every other menu.
    DestroyMenu(menu: u32) => |glut| glut.destroy_menu(menu)?;
    /// Returns the current menu's number, or 0.
    GetMenu() -> u32 => |glut| glut.state().current_menu.unwrap_or(0);
    /// Makes a menu current.
    SetMenu(menu: u32) => |glut| {
        let mut state = glut.state();
        state.menu_numbered(menu)?;
        state.current_menu = Some(menu);
    };
    /// Adds an entry to the end of the current menu.
    AddMenuEntry(label: String, value: Value)
        => |glut| glut.state().menu()?.items.push(Item { label, value, submenu: None });
    /// Adds an item that opens another menu to the end of the current menu.
    AddSubMenu(label: String, subMenu: u32) => |glut| {
        let item = glut.submenu_item(label, subMenu)?;
        glut.state().menu()?.items.push(item);
    };
    /// Turns an item of the current menu, counted from 1, into an entry.
    ChangeToMenuEntry(item: u32, label: String, value: Value)
        => |glut| glut.replace_item(item, Some(Item { label, value, submenu: None }))?;
    /// Makes an item of the current menu, counted from 1, open the menu numbered `value`.
    ChangeToSubMenu(item: u32, label: String, value: u32)
        => |glut| glut.replace_item(item, Some(glut.submenu_item(label, value)?))?;
    /// Removes an item, counted from 1, from the current menu.
    RemoveMenuItem(item: u32) => |glut| glut.replace_item(item, None)?;
    /// Makes a mouse button open the current menu in the current window.
    AttachMenu(button: u32) => |glut| {
        let mut state = glut.state();
        state.current_id()?;
        state.menu()?;
        let menu = state.current_menu;
        state.pane()?.menus.extend(menu.map(|menu| (button, menu)));
    };
    /// Gives a mouse button back to the current window's mouse callback.
    DetachMenu(button: u32) => |glut| _ = glut.state().pane()?.menus.remove(&button);
    /// Sets the bitmap font of a menu.
    SetMenuFont(menuID: u32, font: u32) => |glut| match Font::from_constant(font) {
        Some(Font::Bitmap(font)) => glut.state().menu_numbered(menuID)?.font = font,
        _ => return Err(Error::Ignored(format!("{font} is not a bitmap font"))),
    };
    /// Keeps a value with the current menu.
    SetMenuData(data: Value) => |glut| glut.state().menu()?.data = data;
    /// Returns the value kept with the current menu.
    GetMenuData() -> Value => |glut| glut.state().menu()?.data.clone();
    /// Calls `function()` when the current menu is destroyed.
    MenuDestroyFunc(function: Callback) => |glut| glut.state().menu()?.on_destroy = function;
    /// Calls `function(status, x, y)` when a menu opens or closes.
    MenuStatusFunc(function: Callback) => |glut| glut.state().on_menu_status = function;
    /// Calls `function(status)` when a menu opens or closes.
    MenuStateFunc(function: Callback) => |glut| glut.state().on_menu_state = function;
};

impl Glut {
    fn create_menu(&self, on_choice: Callback) -> Id {
        let font = &BitmapFont::HELVETICA_12;
        let mut state = self.state();
        state.menus_made += 1;
        let id = state.menus_made;
        state.menus.insert(id, Menu { items: Vec::new(), font, data: Value::Nothing, on_choice, on_destroy: None });
        state.current_menu = Some(id);
        id
    }

    fn destroy_menu(&self, id: Id) -> Result {
        let on_destroy = self.state().menu_numbered(id)?.on_destroy.take();
        let previous = self.state().current_menu.replace(id);
        on_destroy.map(|function| self.program().call(&function, &[])).transpose()?;
        let mut state = self.state();
        state.current_menu = previous.filter(|previous| *previous != id);
        state.menus.remove(&id);
        for item in state.menus.values_mut().flat_map(|menu| &mut menu.items) {
            item.submenu.take_if(|submenu| *submenu == id);
        }
        Ok(())
    }

    fn submenu_item(&self, label: String, submenu: Id) -> Result<Item> {
        self.state().menu_numbered(submenu)?;
        Ok(Item { label, value: Value::Integer(0), submenu: Some(submenu) })
    }

    /// freeglut passes over a number that names no item.
    fn replace_item(&self, number: u32, item: Option<Item>) -> Result {
        let mut state = self.state();
        let items = &mut state.menu()?.items;
        let number = number as usize;
        if (1..=items.len()).contains(&number) {
            items.splice(number - 1..number, item);
        }
        Ok(())
    }
}
