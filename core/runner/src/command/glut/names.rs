//! GLUT's numbers for keys and cursors, from the names that the display has for them.

use glbegin_glu::constants::glut::*;

/// The Latin-1 byte that a key types.
pub(super) fn character(name: &str, text: Option<&str>) -> Option<u8> {
    let typed = match name {
        "return" => '\r',
        "tab" => '\t',
        "backspace" => '\x08',
        "escape" => '\x1b',
        "delete" => '\x7f',
        "space" => ' ',
        _ => text.filter(|text| !text.is_empty()).unwrap_or(name).parse().ok()?,
    };
    typed.try_into().ok()
}

pub(super) fn special_key(name: &str) -> Option<u32> {
    Some(match name {
        "left" => KEY_LEFT,
        "up" => KEY_UP,
        "right" => KEY_RIGHT,
        "down" => KEY_DOWN,
        "pageup" => KEY_PAGE_UP,
        "pagedown" => KEY_PAGE_DOWN,
        "home" => KEY_HOME,
        "end" => KEY_END,
        "insert" => KEY_INSERT,
        "numlock" => KEY_NUM_LOCK,
        "lshift" => KEY_SHIFT_L,
        "rshift" => KEY_SHIFT_R,
        "lctrl" => KEY_CTRL_L,
        "rctrl" => KEY_CTRL_R,
        "lalt" => KEY_ALT_L,
        "ralt" => KEY_ALT_R,
        _ => name.strip_prefix('f')?.parse().ok().filter(|number| (KEY_F1..=KEY_F12).contains(number))?,
    })
}

/// The CSS name of a cursor, or `None` for no cursor. A shape that CSS lacks is shown as the arrow.
pub(super) fn cursor_name(cursor: u32) -> Option<&'static str> {
    Some(match cursor {
        CURSOR_NONE => return None,
        CURSOR_INFO => "pointer",
        CURSOR_DESTROY => "not-allowed",
        CURSOR_HELP => "help",
        CURSOR_CYCLE => "move",
        CURSOR_WAIT => "wait",
        CURSOR_TEXT => "text",
        CURSOR_CROSSHAIR | CURSOR_FULL_CROSSHAIR => "crosshair",
        CURSOR_UP_DOWN => "ns-resize",
        CURSOR_LEFT_RIGHT => "ew-resize",
        CURSOR_TOP_SIDE => "n-resize",
        CURSOR_BOTTOM_SIDE => "s-resize",
        CURSOR_LEFT_SIDE => "w-resize",
        CURSOR_RIGHT_SIDE => "e-resize",
        CURSOR_TOP_LEFT_CORNER => "nw-resize",
        CURSOR_TOP_RIGHT_CORNER => "ne-resize",
        CURSOR_BOTTOM_RIGHT_CORNER => "se-resize",
        CURSOR_BOTTOM_LEFT_CORNER => "sw-resize",
        _ => "default",
    })
}
