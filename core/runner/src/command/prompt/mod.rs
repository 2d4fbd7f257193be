//! The prompt. Lines are read on a thread of their own and run on the script's, between frames.

mod nesting;
mod reader;

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::Duration;

use self::nesting::Nesting;
pub(super) use self::reader::print_above;
use self::reader::{Input, Request};
use super::interrupt::{self, Cause};
use super::sketch::settle;
use super::{Entry, Language, Script, Stop, process, tell};

/// An entry of fewer bytes is compiled after every line, so that a mistake is told of at once.
const ALWAYS_COMPILED: usize = 1000;

/// What [`Prompt::serve`] did.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reply {
    Nothing,
    Ran,
    Ended,
}

pub(super) struct Prompt {
    requests: Sender<Request>,
    inputs: Receiver<Input>,
    /// What starts an entry's first line, and its others.
    signs: [&'static str; 2],
    /// The lines of an entry that is not complete yet.
    entry: String,
    nesting: Nesting,
    /// How long the entry was when it was last found incomplete.
    length_tried: usize,
    /// An entry that has run, for the history.
    finished: Option<String>,
    is_reading: bool,
    is_typed: bool,
    is_strict: bool,
}

impl Prompt {
    pub(super) fn start(language: Language, is_strict: bool) -> io::Result<Self> {
        let (signs, name) = match language {
            Language::Lua => (["> ", ">> "], "lua"),
            Language::Python => ([">>> ", "... "], "python"),
        };
        let is_typed = io::stdin().is_terminal();
        if is_typed {
            let version = env!("CARGO_PKG_VERSION");
            tell(format_args!("glbegin {version}. Tab completes, help(gl.Begin) explains, Ctrl-D leaves."));
            process::remember_terminal();
        }
        let (input_sender, inputs) = mpsc::channel();
        let requests = reader::spawn(is_typed, name, input_sender)?;
        Ok(Self {
            requests,
            inputs,
            signs,
            entry: String::new(),
            nesting: Nesting::new(language),
            length_tried: 0,
            finished: None,
            is_reading: false,
            is_typed,
            is_strict,
        })
    }

    /// Whether a person is at it, and not a pipe.
    pub(super) fn is_typed(&self) -> bool {
        self.is_typed
    }

    /// Waits up to `wait` for input, and deals with it.
    pub(super) fn serve(&mut self, script: &mut impl Script, wait: Duration) -> Result<Reply, Stop> {
        if interrupt::take(Cause::CtrlC) && !self.is_typed {
            return Err(Stop::Interrupted);
        }
        self.ask();
        let input = match self.inputs.recv_timeout(wait) {
            Ok(input) => input,
            Err(RecvTimeoutError::Timeout) => return Ok(Reply::Nothing),
            Err(RecvTimeoutError::Disconnected) => Input::End,
        };
        let reply = match input {
            Input::Complete { word, answer } => {
                let _ = answer.send(script.complete(&word));
                return Ok(Reply::Nothing);
            }
            Input::End => return self.end(script),
            Input::Cancel => {
                self.entry.clear();
                Reply::Nothing
            }
            Input::Line(line) => self.enter(script, &line)?,
        };
        // The next call asks for a line, once the window shows what this one drew.
        self.is_reading = false;
        super::display::wake();
        Ok(reply)
    }

    fn ask(&mut self) {
        if !std::mem::replace(&mut self.is_reading, true) {
            let sign = self.signs[usize::from(!self.entry.is_empty())];
            let _ = self.requests.send(Request { sign, remember: self.finished.take() });
        }
    }

    fn enter(&mut self, script: &mut impl Script, line: &str) -> Result<Reply, Stop> {
        if !self.entry.is_empty() {
            self.entry.push('\n');
        } else if line.trim().is_empty() {
            return Ok(Reply::Nothing);
        } else {
            self.nesting.reset();
            self.length_tried = 0;
        }
        self.entry.push_str(line);
        let may_be_complete =
            line.lines().chain(line.is_empty().then_some("")).map(|line| self.nesting.read(line)).last();
        // Compiling a long block after each of its lines would take time with the square of its length. It is still
        // compiled whenever it has grown by half, in case a mistake in it keeps it from ever closing.
        let is_short = self.entry.len() < ALWAYS_COMPILED || self.is_typed;
        if may_be_complete == Some(true) || is_short || self.entry.len() > self.length_tried / 2 * 3 {
            return self.evaluate(script);
        }
        Ok(Reply::Nothing)
    }

    fn evaluate(&mut self, script: &mut impl Script) -> Result<Reply, Stop> {
        let outcome = settle(script.evaluate(&self.entry));
        if outcome == Ok(Entry::Incomplete) {
            self.length_tried = self.entry.len();
            return Ok(Reply::Nothing);
        }
        self.finished = Some(std::mem::take(&mut self.entry).trim_end().to_owned());
        match outcome {
            Ok(_) => {}
            Err(Stop::Error(error)) if self.is_typed || !self.is_strict => error.tell(),
            Err(Stop::Interrupted) if self.is_typed || interrupt::is_for_reload() => {
                interrupt::clear();
                tell("Interrupted");
            }
            Err(stop) => return Err(stop),
        }
        Ok(Reply::Ran)
    }

    /// The end of the input closes an open block, as an empty line does in Python.
    fn end(&mut self, script: &mut impl Script) -> Result<Reply, Stop> {
        if self.entry.is_empty() {
            return Ok(Reply::Ended);
        }
        self.entry.push('\n');
        if self.evaluate(script)? == Reply::Nothing && !self.is_typed {
            let start = self.entry.lines().next().unwrap_or_default();
            return Err(Stop::runner(format_args!("the input ended in the middle of: {start}")));
        }
        Ok(Reply::Ended)
    }
}

impl Drop for Prompt {
    fn drop(&mut self) {
        reader::stop_printing();
        process::restore_terminal();
    }
}
