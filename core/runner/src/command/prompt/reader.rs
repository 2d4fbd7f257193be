//! The thread that reads lines: through a line editor from a terminal, and as they come from a pipe.
//!
//! It reads only when asked to, so that a running line has stdin and the terminal to itself.

use std::io::{self, BufRead, IsTerminal};
use std::path::PathBuf;
use std::sync::Mutex;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::Duration;
use std::{env, fs, thread};

use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{CompletionType, Config, Editor, ExternalPrinter};

use crate::command::{display, lock, process};
use crate::decode_source;

const HISTORY_LENGTH: usize = 1000;
/// How long the script's thread may take to answer before it is thought to be stuck in a frame.
const PATIENCE: Duration = Duration::from_millis(500);

static PRINTER: Mutex<Option<Box<dyn ExternalPrinter + Send>>> = Mutex::new(None);

/// Shows `text` without spoiling the line being typed. False if no editor shares stderr's terminal.
pub(in crate::command) fn print_above(text: &str) -> bool {
    !process::is_forked() && lock(&PRINTER).as_mut().is_some_and(|printer| printer.print(text.to_owned()).is_ok())
}

pub(super) fn stop_printing() {
    *lock(&PRINTER) = None;
}

/// Asks for a line.
pub(super) struct Request {
    pub(super) sign: &'static str,
    /// An entry to add to the history first.
    pub(super) remember: Option<String>,
}

pub(super) enum Input {
    Line(String),
    /// Ctrl-C.
    Cancel,
    End,
    /// Tab, in the middle of a line.
    Complete {
        word: String,
        answer: Sender<Vec<String>>,
    },
}

pub(super) fn spawn(is_typed: bool, language: &'static str, inputs: Sender<Input>) -> io::Result<Sender<Request>> {
    let (sender, requests) = mpsc::channel();
    let courier = Courier(inputs);
    if is_typed {
        let editor = editor(courier.clone()).map_err(io::Error::other)?;
        let read = move || read_typed(editor, history_path(language), &requests, &courier);
        thread::Builder::new().name("prompt".into()).spawn(read)?;
    } else {
        thread::Builder::new().name("prompt".into()).spawn(move || read_piped(&requests, &courier))?;
    }
    Ok(sender)
}

/// Takes input to the script's thread, and wakes it.
#[derive(Clone)]
struct Courier(Sender<Input>);

impl Courier {
    fn send(&self, input: Input) {
        let _ = self.0.send(input);
        display::wake();
    }
}

fn read_piped(requests: &Receiver<Request>, courier: &Courier) {
    for _ in requests {
        let mut bytes = Vec::new();
        courier.send(match io::stdin().lock().read_until(b'\n', &mut bytes) {
            Ok(1..) => Input::Line(decode_source(&bytes).trim_end_matches('\n').to_owned()),
            _ => Input::End,
        });
    }
}

fn editor(courier: Courier) -> rustyline::Result<Editor<Courier, FileHistory>> {
    let config = Config::builder().completion_type(CompletionType::List).max_history_size(HISTORY_LENGTH)?.build();
    let mut editor = Editor::with_config(config)?;
    editor.set_helper(Some(courier));
    if io::stderr().is_terminal()
        && let Ok(printer) = editor.create_external_printer()
    {
        *lock(&PRINTER) = Some(Box::new(printer));
    }
    Ok(editor)
}

/// A history that cannot be read or written is no reason to stop, so those errors are dropped.
fn read_typed(
    mut editor: Editor<Courier, FileHistory>,
    history: Option<PathBuf>,
    requests: &Receiver<Request>,
    courier: &Courier,
) {
    if let Some(path) = &history {
        let _ = editor.load_history(path);
    }
    let mut next = requests.recv().ok();
    while let Some(Request { sign, remember }) = next {
        if let Some(entry) = remember
            && editor.add_history_entry(entry).is_ok()
            && let Some(path) = &history
        {
            let _ = editor.append_history(path);
        }
        let input = match editor.readline(sign) {
            Ok(text) => Input::Line(text),
            Err(ReadlineError::Interrupted) => Input::Cancel,
            Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => Input::Cancel,
            Err(_) => Input::End,
        };
        let is_urgent = !matches!(input, Input::Line(_));
        courier.send(input);
        // The editor took Ctrl-C or Ctrl-D as a key, so a frame that never ends has yet to hear of it.
        next = match requests.recv_timeout(PATIENCE) {
            Err(RecvTimeoutError::Timeout) => {
                if is_urgent {
                    process::press_ctrl_c();
                }
                requests.recv().ok()
            }
            request => request.ok(),
        };
    }
}

fn history_path(language: &str) -> Option<PathBuf> {
    let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let state = variable("XDG_STATE_HOME").or_else(|| variable("LOCALAPPDATA"));
    let folder = state.or_else(|| Some(env::home_dir()?.join(".local/state")))?.join("glbegin");
    fs::create_dir_all(&folder).ok()?;
    Some(folder.join(format!("{language}-history")))
}

impl rustyline::completion::Completer for Courier {
    type Candidate = String;

    fn complete(
        &self,
        text: &str,
        cursor: usize,
        _: &rustyline::Context<'_>,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let before = &text[..cursor];
        let start =
            before.trim_end_matches(|character: char| character.is_alphanumeric() || "_.:".contains(character)).len();
        if start == cursor {
            return Ok((cursor, vec!["    ".to_owned()]));
        }
        let (answer, answers) = mpsc::channel();
        self.send(Input::Complete { word: before[start..].to_owned(), answer });
        let mut names = answers.recv_timeout(4 * PATIENCE).unwrap_or_default();
        names.sort();
        names.dedup();
        Ok((start, names))
    }
}

impl rustyline::hint::Hinter for Courier {
    type Hint = String;
}

impl rustyline::highlight::Highlighter for Courier {}
impl rustyline::validate::Validator for Courier {}
impl rustyline::Helper for Courier {}
