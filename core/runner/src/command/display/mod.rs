//! Windows and their events.
//!
//! winit allows one event loop in a process. It is made by the first [`open`] or [`screen_size`],
//! and belongs to that thread from then on. Sizes and positions are physical pixels.

mod event;
mod keys;
mod window;
#[cfg(all(unix, not(target_os = "macos")))]
mod x11;

use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Once, OnceLock};
use std::time::Duration;

use winit::application::ApplicationHandler;
use winit::event::{DeviceEvent, DeviceId, ElementState, WindowEvent};
use winit::event_loop::{ActiveEventLoop, EventLoop, EventLoopProxy};
use winit::platform::pump_events::{EventLoopExtPumpEvents, PumpStatus};

pub use self::event::{Button, Event};
pub(super) use self::keys::is_key_name;
pub use self::keys::{Key, Modifiers};
pub(super) use self::window::Window;
pub use self::window::{WindowId, WindowSpec};

/// Why a window could not be opened or used. It displays as a sentence for the user.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Error {
    /// There is no display to connect to, and why.
    NoDisplay(String),
    /// The display went away.
    Lost,
    Other(String),
}

impl std::fmt::Display for Error {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::NoDisplay(why) => write!(formatter, "there is no display to open a window on ({why})"),
            Self::Lost => formatter.write_str("the display went away"),
            Self::Other(message) => formatter.write_str(message),
        }
    }
}

impl std::error::Error for Error {}

impl Error {
    fn other(error: impl ToString) -> Self {
        Self::Other(error.to_string())
    }
}

/// The outcome of the one attempt to connect.
static PROXY: OnceLock<Result<EventLoopProxy<()>, Error>> = OnceLock::new();
/// The process that made that attempt.
static OWNER: OnceLock<u32> = OnceLock::new();
static IS_LOST: AtomicBool = AtomicBool::new(false);

thread_local! {
    // Never dropped: windows may outlive the thread's destructors.
    static CONNECTION: ManuallyDrop<RefCell<Option<Connection>>> = const { ManuallyDrop::new(RefCell::new(None)) };
    static IS_GUARDED: Cell<bool> = const { Cell::new(false) };
}

/// Opens a window, and connects to the display if this is the first.
pub(super) fn open(spec: &WindowSpec) -> Result<Window, Error> {
    with_connection(|connection| connection.inside(|event_loop| Window::create(event_loop, spec))?)
}

/// The size of the main screen.
pub(super) fn screen_size() -> Result<(u32, u32), Error> {
    with_connection(|connection| {
        connection.inside(|event_loop| {
            let monitor = event_loop.primary_monitor().or_else(|| event_loop.available_monitors().next());
            monitor.map(|monitor| monitor.size().into()).ok_or_else(|| Error::other("the display has no screen"))
        })?
    })
}

/// Waits for events, for `timeout` at most, and gives them in order. It may return early with none.
///
/// On a thread that has opened no window it only sleeps, and does not touch the display.
pub(super) fn pump(timeout: Duration) -> Result<Vec<(WindowId, Event)>, Error> {
    if CONNECTION.with(|slot| slot.borrow().is_none()) || is_inherited() {
        std::thread::sleep(timeout);
        return Ok(Vec::new());
    }
    with_connection(|connection| {
        let timeout = if connection.inbox.events.is_empty() { timeout } else { Duration::ZERO };
        connection.turn(Some(timeout), &mut |_| {})?;
        Ok(std::mem::take(&mut connection.inbox.events))
    })
}

/// Makes a waiting [`pump`] return. Any thread may call it.
pub(super) fn wake() {
    if let Some(Ok(proxy)) = PROXY.get() {
        let _ = proxy.send_event(());
    }
}

/// Exchanges what is waiting with the display, keeps the events, and tells whether the display has gone.
pub(super) fn confirm_loss() -> Option<Error> {
    with_connection(|connection| connection.turn(Some(Duration::ZERO), &mut |_| {}))
        .err()
        .filter(|error| *error == Error::Lost)
}

fn with_connection<T>(work: impl FnOnce(&mut Connection) -> Result<T, Error>) -> Result<T, Error> {
    CONNECTION.with(|slot| {
        let mut slot = slot.borrow_mut();
        #[cfg(all(unix, not(target_os = "macos")))]
        if PROXY.get().is_none() {
            x11::check_environment()?;
        }
        OWNER.get_or_init(std::process::id);
        let connect = || Ok(slot.insert(Connection::new()?).event_loop.create_proxy());
        PROXY.get_or_init(connect).as_ref().map_err(Error::clone)?;
        let wrong_thread = || Error::other("windows can be used only by the thread that opened the first one");
        let connection = slot.as_mut().ok_or_else(wrong_thread)?;
        guard(|| work(connection))?
    })
}

/// Whether this is a forked child, which would garble its parent's talk with the display.
fn is_inherited() -> bool {
    OWNER.get().is_some_and(|owner| *owner != std::process::id())
}

/// Runs winit code. winit panics when a system library is missing or the display has gone, which
/// is no fault of the program's, so here a panic is silent and becomes an error.
fn guard<T>(work: impl FnOnce() -> T) -> Result<T, Error> {
    static SILENCE: Once = Once::new();
    SILENCE.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !IS_GUARDED.get() {
                report(info);
            }
        }));
    });
    let check = || if IS_LOST.load(Ordering::Relaxed) { Err(Error::Lost) } else { Ok(()) };
    check()?;
    if is_inherited() {
        return Err(Error::other("a forked process cannot use windows once its parent has; start it with spawn"));
    }
    let was_guarded = IS_GUARDED.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    IS_GUARDED.set(was_guarded);
    check()?;
    result.map_err(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str).or_else(|| panic.downcast_ref().copied());
        Error::Other(format!("the window system failed: {}", text.unwrap_or("no reason given")))
    })
}

struct Connection {
    event_loop: EventLoop<()>,
    inbox: Inbox,
}

impl Connection {
    fn new() -> Result<Self, Error> {
        let mut builder = EventLoop::builder();
        #[cfg(windows)]
        winit::platform::windows::EventLoopBuilderExtWindows::with_any_thread(&mut builder, true);
        #[cfg(all(unix, not(target_os = "macos")))]
        let event_loop = guard(|| x11::connect(&mut builder))??;
        #[cfg(not(all(unix, not(target_os = "macos"))))]
        let event_loop = guard(|| builder.build())?.map_err(|error| Error::NoDisplay(error.to_string()))?;
        Ok(Self { event_loop, inbox: Inbox::default() })
    }

    /// Runs `work` within the event loop, the only place where some systems let a window be made.
    fn inside<T>(&mut self, work: impl FnOnce(&ActiveEventLoop) -> T) -> Result<T, Error> {
        let mut work = Some(work);
        let mut result = None;
        loop {
            self.turn(Some(Duration::ZERO), &mut |event_loop| {
                if let Some(work) = work.take() {
                    result = Some(work(event_loop));
                }
            })?;
            if let Some(result) = result.take() {
                return Ok(result);
            }
        }
    }

    fn turn(&mut self, timeout: Option<Duration>, work: &mut dyn FnMut(&ActiveEventLoop)) -> Result<(), Error> {
        match self.event_loop.pump_app_events(timeout, &mut Handler { inbox: &mut self.inbox, work }) {
            PumpStatus::Continue => Ok(()),
            PumpStatus::Exit(_) => Err(Error::Lost),
        }
    }
}

#[derive(Default)]
struct Inbox {
    events: Vec<(WindowId, Event)>,
    focus: Option<WindowId>,
    /// Under VNC and in virtual machines X11's wheel is buttons 4 to 7, and winit reports a step for both
    /// the press and the release. Only the device's event, which comes just before, tells them apart.
    is_wheel_release: bool,
}

struct Handler<'a> {
    inbox: &'a mut Inbox,
    work: &'a mut dyn FnMut(&ActiveEventLoop),
}

impl ApplicationHandler for Handler<'_> {
    fn resumed(&mut self, _: &ActiveEventLoop) {}

    fn about_to_wait(&mut self, event_loop: &ActiveEventLoop) {
        (self.work)(event_loop);
    }

    fn window_event(&mut self, _: &ActiveEventLoop, window: winit::window::WindowId, event: WindowEvent) {
        let window = window.into();
        if let WindowEvent::Focused(has_focus) = event {
            self.inbox.focus = has_focus.then_some(window);
        }
        if matches!(event, WindowEvent::MouseWheel { .. }) && std::mem::take(&mut self.inbox.is_wheel_release) {
            return;
        }
        self.inbox.events.extend(Event::from_winit(event).map(|event| (window, event)));
    }

    fn device_event(&mut self, _: &ActiveEventLoop, _: DeviceId, event: DeviceEvent) {
        self.inbox.is_wheel_release = cfg!(all(unix, not(target_os = "macos")))
            && matches!(event, DeviceEvent::Button { button: 4..=7, state: ElementState::Released });
        if let DeviceEvent::MouseMotion { delta: (dx, dy) } = event
            && let Some(window) = self.inbox.focus
        {
            self.inbox.events.push((window, Event::RawMotion { dx, dy }));
        }
    }
}
