//! Keys, and their names, which are LÖVE's.

use winit::event::KeyEvent;
use winit::keyboard::{self, KeyLocation, NamedKey, PhysicalKey};
use winit::platform::modifier_supplement::KeyEventExtModifierSupplement;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Key {
    /// What the key is in the user's layout, without modifiers: `a`, `space`, `left`, `lshift`, `f1`.
    pub name: String,
    /// Where the key is, as the W3C names it: `KeyA`, `Digit1`, `ArrowLeft`, `Numpad0`.
    pub code: String,
    /// What a press types, with every modifier: `A` with Shift, `\x01` with Ctrl.
    pub text: Option<String>,
    pub down: bool,
    pub repeat: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Modifiers {
    pub shift: bool,
    pub control: bool,
    pub alt: bool,
    pub logo: bool,
}

const NAMES: [(NamedKey, &str); 21] = [
    (NamedKey::Space, "space"),
    (NamedKey::Enter, "return"),
    (NamedKey::Escape, "escape"),
    (NamedKey::Tab, "tab"),
    (NamedKey::Backspace, "backspace"),
    (NamedKey::Delete, "delete"),
    (NamedKey::Insert, "insert"),
    (NamedKey::ArrowLeft, "left"),
    (NamedKey::ArrowRight, "right"),
    (NamedKey::ArrowUp, "up"),
    (NamedKey::ArrowDown, "down"),
    (NamedKey::Home, "home"),
    (NamedKey::End, "end"),
    (NamedKey::PageUp, "pageup"),
    (NamedKey::PageDown, "pagedown"),
    (NamedKey::CapsLock, "capslock"),
    (NamedKey::NumLock, "numlock"),
    (NamedKey::ScrollLock, "scrolllock"),
    (NamedKey::PrintScreen, "printscreen"),
    (NamedKey::Pause, "pause"),
    (NamedKey::ContextMenu, "menu"),
];

/// These have an `l` or an `r` in front.
const PAIRS: [(NamedKey, &str); 5] = [
    (NamedKey::Shift, "shift"),
    (NamedKey::Control, "ctrl"),
    (NamedKey::Alt, "alt"),
    (NamedKey::AltGraph, "alt"),
    (NamedKey::Super, "gui"),
];

/// The keys of a US keyboard that type neither letters nor digits: what each types, without Shift and with, and its code.
const SYMBOLS: [(char, char, &str); 11] = [
    ('`', '~', "Backquote"),
    ('-', '_', "Minus"),
    ('=', '+', "Equal"),
    ('[', '{', "BracketLeft"),
    (']', '}', "BracketRight"),
    ('\\', '|', "Backslash"),
    (';', ':', "Semicolon"),
    ('\'', '"', "Quote"),
    (',', '<', "Comma"),
    ('.', '>', "Period"),
    ('/', '?', "Slash"),
];

fn us_keyboard() -> impl Iterator<Item = (char, char, String)> {
    let letters = ('a'..='z').zip('A'..='Z').map(|(small, capital)| (small, capital, format!("Key{capital}")));
    let digits = ('0'..='9').zip(")!@#$%^&*(".chars()).map(|(digit, sign)| (digit, sign, format!("Digit{digit}")));
    letters.chain(digits).chain(SYMBOLS.map(|(plain, shifted, code)| (plain, shifted, code.to_owned())))
}

impl Key {
    /// What is pressed on a US keyboard for a key's name or a character: the key, after Shift if that is needed.
    pub(in crate::command) fn presses_for(name: &str) -> Option<Vec<Self>> {
        let press = |name: String, code, text| Self { name, code, text, down: true, repeat: false };
        if let Some(character) = name.parse::<char>().ok().filter(|character| *character != ' ') {
            let found = us_keyboard().find(|(plain, shifted, _)| [*plain, *shifted].contains(&character));
            let (plain, _, code) = found.unwrap_or((character, character, "Unidentified".to_owned()));
            let mut presses = if plain == character { Vec::new() } else { Self::presses_for("lshift")? };
            presses.push(press(plain.to_lowercase().collect(), code, Some(plain.into())));
            return Some(presses);
        }
        let name = match name.to_lowercase() {
            name if name == " " => "space".to_owned(),
            name if name == "enter" => "return".to_owned(),
            name if name == "esc" => "escape".to_owned(),
            name if PAIRS.iter().any(|pair| pair.1 == name) => format!("l{name}"),
            name => name,
        };
        // The W3C's names for these keys are also their codes.
        if let Some((key, _)) = NAMES.iter().find(|entry| entry.1 == name) {
            return Some(vec![press(name, format!("{key:?}"), key.to_text().map(str::to_owned))]);
        }
        let pair = PAIRS.iter().find(|pair| name.strip_prefix(['l', 'r']) == Some(pair.1));
        let code = match pair {
            Some((key, _)) => format!("{key:?}{}", if name.starts_with('l') { "Left" } else { "Right" }),
            None => is_function_key(&name).then(|| name.to_uppercase())?,
        };
        Some(vec![press(name, code, None)])
    }

    /// Makes a press of [`Self::presses_for`] type what it does while `held` are held.
    pub(in crate::command) fn modify(&mut self, held: Modifiers) {
        let Some((plain, shifted, _)) = us_keyboard().find(|key| self.down && key.2 == self.code) else { return };
        let typed = match held {
            Modifiers { control: true, .. } if plain.is_ascii_lowercase() => char::from(plain as u8 & 0x1f),
            Modifiers { shift: true, .. } => shifted,
            _ => plain,
        };
        self.text = Some(typed.into());
    }
}

impl Modifiers {
    /// Shift is 1, control 2, alt 4 and the logo 8, as in GLUT and glfw.
    pub fn bits(self) -> u8 {
        u8::from(self.shift) | u8::from(self.control) << 1 | u8::from(self.alt) << 2 | u8::from(self.logo) << 3
    }

    pub(in crate::command) fn follow(&mut self, key: &Key) {
        match key.name.strip_prefix(['l', 'r']) {
            Some("shift") => self.shift = key.down,
            Some("ctrl") => self.control = key.down,
            Some("alt") => self.alt = key.down,
            Some("gui") => self.logo = key.down,
            _ => {}
        }
    }
}

pub(in crate::command) fn is_key_name(name: &str) -> bool {
    let is_in = |table: &[(NamedKey, &str)], name: &str| table.iter().any(|entry| entry.1 == name);
    name.chars().count() == 1
        || is_in(&NAMES, name)
        || name.strip_prefix(['l', 'r']).is_some_and(|pair| is_in(&PAIRS, pair))
        || is_function_key(name)
}

fn is_function_key(name: &str) -> bool {
    name.strip_prefix('f').is_some_and(|number| matches!(number.parse(), Ok(1..=35)))
}

pub(super) fn describe(event: &KeyEvent) -> Key {
    let code = match event.physical_key {
        PhysicalKey::Code(code) => format!("{code:?}"),
        PhysicalKey::Unidentified(_) => "Unidentified".to_owned(),
    };
    Key {
        name: name(event).unwrap_or_else(|| "unknown".to_owned()),
        code,
        text: event.text_with_all_modifiers().map(str::to_owned),
        down: event.state.is_pressed(),
        repeat: event.repeat,
    }
}

fn name(event: &KeyEvent) -> Option<String> {
    // Num Lock is a modifier too, but it says what the keypad's keys are.
    let is_keypad = event.location == KeyLocation::Numpad;
    match if is_keypad { event.logical_key.clone() } else { event.key_without_modifiers() } {
        keyboard::Key::Character(text) => Some(text.to_lowercase()),
        keyboard::Key::Dead(accent) => accent.map(String::from),
        keyboard::Key::Named(key) => {
            let find =
                |table: &[(NamedKey, &'static str)]| table.iter().find(|entry| entry.0 == key).map(|entry| entry.1);
            let side = if event.location == KeyLocation::Right || key == NamedKey::AltGraph { 'r' } else { 'l' };
            (find(&NAMES).map(str::to_owned))
                .or_else(|| find(&PAIRS).map(|pair| format!("{side}{pair}")))
                .or_else(|| Some(format!("{key:?}").to_lowercase()).filter(|name| is_function_key(name)))
        }
        keyboard::Key::Unidentified(_) => None,
    }
}
