//! Which calls release the GIL.
//!
//! A call that may wait for the rasterizer should, so that other threads run. A short one should
//! not: beside a busy thread, getting the GIL back takes 5 ms.

use glbegin_gl::table::{Arg, Command, Duration, Kind};

/// A draw of fewer elements only adds to a batch.
const MANY_ELEMENTS: f64 = 256.0;
/// A frame that calls more lists than this is taken to have small ones.
const FEW_LISTS: u8 = 8;

/// The calls of lists that a context has seen in this frame.
#[derive(Default)]
pub(crate) struct ListCalls(u8);

impl ListCalls {
    #[inline]
    pub(crate) fn releases_gil(&self, command: &Command, args: &[Arg<'_>]) -> bool {
        match command.family.traits.duration {
            Duration::Short => false,
            Duration::Long => true,
            Duration::ByCount => command.params.iter().zip(args).any(|(param, arg)| {
                param.kind == Kind::Count && matches!(*arg, Arg::Number(count) if count >= MANY_ELEMENTS)
            }),
            Duration::ByList => self.0 < FEW_LISTS,
        }
    }

    #[inline]
    pub(crate) fn note(&mut self, command: &Command) {
        let traits = command.family.traits;
        if traits.starts_frame {
            self.0 = 0;
        } else if traits.duration == Duration::ByList {
            self.0 = self.0.saturating_add(1);
        }
    }
}
