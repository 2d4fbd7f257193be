//! Keys and the mouse: the sketch's callbacks, and the function keys that the runner keeps.

use std::path::{Path, PathBuf};

use super::Live;
use crate::command::display::{Event, Key};
use crate::command::hints::WHY_KEY;
use crate::command::{Script, Stop, Value, sketch, tell};

const SCREENSHOT: &str = "f2";
const FRAME_TIME: &str = "f3";
const PAUSE: &str = "f5";
const STEP: &str = "f6";

impl Live {
    pub(super) fn handle_input(&mut self, script: &mut impl Script, event: Event) -> Result<(), Stop> {
        let whole = |number: i32| Value::Integer(number.into());
        match event {
            Event::Key(key) if [SCREENSHOT, FRAME_TIME, PAUSE, STEP].contains(&&*key.name) => {
                if self.is_headless() {
                    return Ok(());
                }
                self.press_function_key(&key);
                // At once, so that each of several presses gets its frame.
                if key.name == STEP && self.is_running() { self.animate(script) } else { Ok(()) }
            }
            Event::Key(key) if key.name == WHY_KEY => {
                if key.down && !key.repeat {
                    self.ask_why(script);
                }
                Ok(())
            }
            Event::Key(key) => self.handle_key(script, key),
            Event::Button { button, down } => {
                let (x, y) = self.host().mouse();
                let callback = if down { "mousepressed" } else { "mousereleased" };
                self.deliver(script, callback, &[x, y, button.number()].map(whole))
            }
            Event::Motion { x, y } => {
                let [x, y] = [x, y].map(|coordinate| coordinate.floor() as i32);
                let before = self.host().window().mouse.replace((x, y));
                if before == Some((x, y)) {
                    return Ok(());
                }
                let (from_x, from_y) = before.unwrap_or((x, y));
                self.deliver(script, "mousemoved", &[x, y, x - from_x, y - from_y].map(whole))
            }
            Event::Wheel { dx, dy } => self.deliver(script, "wheelmoved", &[dx, dy].map(Value::Number)),
            _ => Ok(()),
        }
    }

    fn handle_key(&mut self, script: &mut impl Script, Key { name, text, down, .. }: Key) -> Result<(), Stop> {
        let mut state = self.host().window();
        let has_changed = if down { state.keys_down.insert(name.clone()) } else { state.keys_down.remove(&name) };
        let repeats_keys = state.repeats_keys;
        let is_shortcut = ["lctrl", "rctrl", "lgui", "rgui"].iter().any(|key| state.keys_down.contains(*key));
        drop(state);

        if down && repeats_keys {
            self.deliver(script, "keypressed", &[Value::Text(name), Value::Boolean(!has_changed)])?;
        } else if has_changed {
            self.deliver(script, if down { "keypressed" } else { "keyreleased" }, &[Value::Text(name)])?;
        }
        match text.filter(|text| down && !is_shortcut && !text.is_empty() && !text.contains(char::is_control)) {
            Some(text) => self.deliver(script, "textinput", &[Value::Text(text)]),
            None => Ok(()),
        }
    }

    fn deliver(&mut self, script: &mut impl Script, callback: &str, arguments: &[Value]) -> Result<(), Stop> {
        if self.is_running() && script.defines(callback) {
            // An animation shows what was drawn with its next frame, and a fast mouse sends many events a frame.
            if self.is_paused() || self.is_headless() || !self.is_animated(script) {
                self.has_drawn();
            }
            sketch::call(script, callback, arguments)?;
        }
        Ok(())
    }

    fn press_function_key(&mut self, key: &Key) {
        let was_paused = self.is_paused();
        match &*key.name {
            _ if !key.down => return,
            STEP => {
                self.is_frame_wanted |= was_paused;
                self.host().run().clock.set_paused(true);
            }
            _ if key.repeat => return,
            PAUSE => self.host().run().clock.set_paused(!was_paused),
            FRAME_TIME => self.overlay.toggle_frame_time(),
            _ => self.save_screenshot(),
        }
        self.overlay.set_paused(self.is_paused());
        self.needs_present = true;
    }

    fn ask_why(&mut self, script: &mut impl Script) {
        let scale = self.host().options().scale as i32;
        let pixel = <[i32; 2]>::from(self.host().mouse()).map(|coordinate| coordinate.saturating_mul(scale));
        let teller = &mut self.teller;
        self.is_frame_wanted |= !script.with_context(|context| teller.ask(context, pixel));
    }

    /// Takes the first free name of `sketch-001.png`, `sketch-002.png` and so on.
    fn save_screenshot(&mut self) {
        let stem = self.host().options().script.as_deref().and_then(Path::file_stem).unwrap_or("glbegin".as_ref());
        let names = (1_u64..).map(|number| PathBuf::from(format!("{}-{number:03}.png", stem.display())));
        let path = names.into_iter().find(|path| path.symlink_metadata().is_err()).unwrap_or_default();
        let message = match self.picture.save_with(&path, self.host().options().alpha) {
            Ok(()) => format!("saved {}", path.display()),
            Err(error) => error.to_string(),
        };
        tell(format_args!("glbegin: {message}"));
        self.overlay.notify(message);
    }
}
