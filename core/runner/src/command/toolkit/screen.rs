//! A program's windows together: when they are redrawn, and which of them an event is for.
//!
//! A flush only marks its window, which is shown at most once in a frame's time. So a program may flush after every
//! pixel. Whatever is marked is shown before the program sleeps or waits.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use super::{Binding, Buffers, Canvas, Presenter, Program, Result, Sharing, Size, Window};
use crate::command::display::{Event, WindowId, WindowSpec};
use crate::command::hints::WHY_KEY;
use crate::command::main_loop::{self, LONGEST_WAIT};
use crate::command::{Host, lock};

/// An event, and the window that it is for.
type Delivery = (Option<Arc<Window>>, Event);

pub struct Screen {
    pub program: Program,
    /// The oldest first.
    windows: Mutex<Vec<Arc<Window>>>,
    next_refresh: Mutex<Instant>,
}

impl Screen {
    /// A process has one, which lasts as long as it does.
    pub fn start(host: Host, binding: &'static dyn Binding) -> &'static Self {
        let program = Program::new(host, binding);
        Box::leak(Box::new(Self { program, windows: Mutex::default(), next_refresh: Mutex::new(Instant::now()) }))
    }

    /// Makes a window. `--size` overrides its size.
    pub fn open(
        &'static self,
        spec: WindowSpec,
        buffers: Buffers,
        sharing: Sharing<'_>,
        presenter: Option<Presenter>,
    ) -> Result<Arc<Window>> {
        let size = self.program.options().size.unwrap_or(spec.size);
        let is_stale = Arc::default();
        let canvas = self.new_canvas(Arc::clone(&is_stale), size, buffers, sharing)?;
        let window = Arc::new(Window::new(&self.program, spec, canvas, presenter, is_stale));
        let shown = Arc::clone(&window);
        self.program.claim(move || shown.picture())?;
        lock(&self.windows).push(Arc::clone(&window));
        Ok(window)
    }

    /// A canvas for a part of `window`.
    pub(in crate::command) fn add_canvas(
        &'static self,
        window: &Window,
        size: Size,
        buffers: Buffers,
        sharing: Sharing<'_>,
    ) -> Result<Arc<Canvas>> {
        self.new_canvas(Arc::clone(&window.is_stale), size, buffers, sharing)
    }

    pub fn close(&self, window: &Arc<Window>) {
        lock(&self.windows).retain(|other| !Arc::ptr_eq(other, window));
        window.close();
    }

    /// Swaps a canvas of `window`. A real screen then waits `interval` refreshes since the last swap, if that is not 0.
    pub fn swap(&self, window: &Window, canvas: &Canvas, interval: u32) -> Result {
        let is_paced = interval > 0 && window.is_visible() && !self.program.has_fixed_clock();
        canvas.swap(if is_paced { interval } else { 0 })?;
        window.mark();
        if is_paced { self.catch_up() } else { self.refresh() }
    }

    /// Ends a frame whose picture is `window`'s.
    pub fn end_frame(&self, window: &Arc<Window>) -> Result {
        let window = Arc::clone(window);
        self.program.end_frame(move || window.picture())
    }

    /// Shows the marked windows, unless that was done less than a frame ago.
    pub fn refresh(&self) -> Result {
        let is_due = Instant::now() >= *lock(&self.next_refresh);
        if is_due { self.catch_up() } else { Ok(()) }
    }

    /// Shows the marked windows now.
    pub fn catch_up(&self) -> Result {
        let stale: Vec<_> =
            lock(&self.windows).iter().filter(|window| window.is_stale.load(Relaxed)).cloned().collect();
        for window in stale {
            let start = Instant::now();
            window.present()?;
            // On a slow display, drawing still gets half of the time.
            let period = Duration::from_secs_f64(1.0 / self.program.options().fps);
            *lock(&self.next_refresh) = start + period.max(2 * start.elapsed());
        }
        Ok(())
    }

    /// The events that have come, after waiting up to `wait` for one. It may return early with none.
    ///
    /// Those of `--input` have no window if the program's is another library's.
    pub fn events(&self, wait: Duration) -> Result<Vec<Delivery>> {
        self.prepare_to_wait(wait)?;
        let events = main_loop::wait_for_events(&self.program.host, wait.min(LONGEST_WAIT))?;
        events.into_iter().filter_map(|(id, event)| self.receive(id, event).transpose()).collect()
    }

    /// The keys and buttons that `--input` has pressed since the last frame, which count as held until the next.
    pub fn taps(&self) -> Vec<Event> {
        let is_press = |event: &&Event| {
            matches!(event, Event::Button { down: true, .. }) || matches!(event, Event::Key(key) if key.down)
        };
        self.program.host.run().played().iter().filter(is_press).cloned().collect()
    }

    pub(in crate::command) fn prepare_to_wait(&self, wait: Duration) -> Result {
        self.program.binding.check_interrupt()?;
        if wait.is_zero() { self.refresh() } else { self.catch_up() }
    }

    /// Finds an event's window, if that is still open, and does what the event means for any toolkit.
    pub(in crate::command) fn receive(&self, id: Option<WindowId>, event: Event) -> Result<Option<Delivery>> {
        let windows = lock(&self.windows).clone();
        let window = match id {
            Some(_) => windows.iter().find(|window| window.id() == id),
            None => windows.iter().find(|window| window.is_visible()).or(windows.first()),
        };
        let Some(window) = window else { return Ok(id.is_none().then_some((None, event))) };
        match event {
            // A minimized window has no size.
            Event::Resized { width, height }
                if width == 0 || height == 0 || (width, height) == window.canvas.size() =>
            {
                return Ok(None);
            }
            Event::Resized { width, height } => window.canvas.resize((width, height))?,
            Event::Motion { x, y } => {
                let scale = f64::from(self.program.options().scale);
                self.program.review.note_mouse([x, y].map(|coordinate| (coordinate * scale) as i32));
            }
            // The program gets the key too.
            Event::Key(ref key) if key.name == WHY_KEY && key.down && !key.repeat => {
                self.program.review.ask(window.canvas.context())?;
            }
            Event::Exposed => window.mark(),
            Event::Destroyed => window.close(),
            _ => {}
        }
        Ok(Some((Some(Arc::clone(window)), event)))
    }

    fn new_canvas(
        &'static self,
        is_stale: Arc<AtomicBool>,
        size: Size,
        buffers: Buffers,
        sharing: Sharing<'_>,
    ) -> Result<Arc<Canvas>> {
        Canvas::new(&self.program, size, buffers, sharing, move || {
            is_stale.store(true, Relaxed);
            self.refresh()
        })
    }
}
