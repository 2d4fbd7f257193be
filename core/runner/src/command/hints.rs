//! Prints what a context has to say of its frames: hints, and the history of a pixel for `--why` and F4.

use std::io::Write;

use glbegin_gl::{Audience, Context, Hint, Moment, Spelling};

use super::{Options, tell};

/// The key that asks about the pixel under the mouse.
pub(super) const WHY_KEY: &str = "f4";

/// A sketch writes `gl.Begin`, and a program with windows of its own `glBegin`.
#[derive(Clone, Copy)]
pub(super) struct Teller {
    spelling: Spelling,
    /// The pixel that F4 has asked about, while the answer waits for a frame that is watched.
    asked: Option<[i32; 2]>,
}

/// Call it before the script draws.
pub(super) fn prepare(context: &mut Context, options: &Options) {
    context.set_audience(if options.hints {
        Audience::Person { keeps_alpha: options.alpha }
    } else {
        Audience::Nobody
    });
    context.trace_pixel(options.why);
}

impl Teller {
    pub(super) const fn new(spelling: Spelling) -> Self {
        Self { spelling, asked: None }
    }

    pub(super) fn end_frame(&mut self, context: &mut Context, moment: Moment) {
        context.end_frame();
        self.tell_due(context, moment);
        if let Some(pixel) = self.asked.take() {
            self.ask(context, pixel);
        }
    }

    pub(super) fn end_entry(&self, context: &mut Context) {
        self.tell_all(context.end_entry());
    }

    pub(super) fn tell_due(&self, context: &mut Context, moment: Moment) {
        self.tell_all(context.take_hints(moment));
    }

    /// Tells all that is left to tell. The answer to `--why` goes to stdout, since it was asked for.
    pub(super) fn end_run(&self, context: &mut Context, why: Option<[i32; 2]>) {
        context.end_frame();
        self.tell_due(context, Moment::Last);
        if let Some(history) = why.and_then(|pixel| self.history(context, pixel)) {
            let _ = writeln!(std::io::stdout(), "{history}");
        }
    }

    /// Answers F4 now if the last frame was kept, and otherwise after the next. Returns whether it has answered.
    pub(super) fn ask(&mut self, context: &mut Context, pixel: [i32; 2]) -> bool {
        let history = self.history(context, pixel);
        self.asked = Some(pixel).filter(|_| history.is_none());
        context.trace_pixel(self.asked);
        history.map(tell).is_some()
    }

    fn history(&self, context: &mut Context, pixel @ [x, y]: [i32; 2]) -> Option<String> {
        let lines = context.pixel_history(pixel, self.spelling)?;
        Some(format!("pixel {x},{y}:\n  {}", lines.join("\n  ")))
    }

    fn tell_all(&self, hints: Vec<Hint>) {
        hints.iter().for_each(|hint| tell(hint.message(self.spelling)));
    }
}
