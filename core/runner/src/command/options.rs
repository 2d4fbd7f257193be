//! The command line.

use std::ffi::{OsStr, OsString};
use std::io::Write;
use std::path::{Path, PathBuf};

use glbegin_gl::{Config, Context, MAX_SIDE};
use lexopt::Arg::{Long, Short, Value};

use super::display::Event;
use super::{Language, input_script, starters, status, tell};
use crate::record::Format;

const DEFAULT_SIZE: (u32, u32) = (800, 600);
const LARGEST_SCALE: u32 = 64;

/// What the command line asks to run, and how.
#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    pub script: Option<PathBuf>,
    /// What follows `--`.
    pub args: Vec<OsString>,
    pub size: Option<(u32, u32)>,
    pub frames: Option<u64>,
    /// How many frames come before the first of those.
    pub skip: u64,
    pub fps: f64,
    pub out: Option<PathBuf>,
    pub alpha: bool,
    /// How many times as large everything is drawn as the script thinks.
    pub scale: u32,
    /// The events of `--input` in order, each with the frame that it comes before.
    pub input: Vec<(u64, Event)>,
    pub samples: Option<u32>,
    pub threads: Option<usize>,
    pub strict: bool,
    /// False with `--no-hints`.
    pub hints: bool,
    /// The pixel to explain, from the top left.
    pub why: Option<[i32; 2]>,
    /// `-i`, or no script.
    pub prompt: bool,
    /// `--definitions`: the Lua binding prints its editor definitions, and nothing runs.
    pub definitions: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            script: None,
            args: Vec::new(),
            size: None,
            frames: None,
            skip: 0,
            fps: 60.0,
            out: None,
            alpha: false,
            scale: 1,
            input: Vec::new(),
            samples: None,
            threads: None,
            strict: false,
            hints: true,
            why: None,
            prompt: false,
            definitions: false,
        }
    }
}

enum Request {
    Run(Options),
    Print(&'static str),
    New(PathBuf, Language),
}

impl Options {
    /// Parses the arguments after the program's name. For `--help`, `--version`, `--new` and wrong
    /// usage it does all there is to do, and gives the exit status.
    pub fn from_args(args: impl IntoIterator<Item = impl Into<OsString>>) -> Result<Self, u8> {
        match parse(lexopt::Parser::from_args(args)) {
            Ok(Request::Run(options)) => Ok(options),
            Ok(Request::Print(text)) => {
                let mut stdout = std::io::stdout();
                Err(stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()).map_or(status::FAILED, |()| 0))
            }
            Ok(Request::New(path, language)) => Err(starters::write(&path, language)),
            Err(error) => {
                tell(format_args!("glbegin: {error}\nTry glbegin --help."));
                Err(status::USAGE)
            }
        }
    }

    /// The script's language; `None` with no script.
    pub fn language(&self) -> Option<Language> {
        if self.definitions {
            return Some(Language::Lua);
        }
        Language::of_script(self.script.as_ref()?)
    }

    /// The framebuffer that a script starts with.
    pub fn config(&self) -> Config {
        let (width, height) = self.scaled(self.first_size());
        Config { samples: self.samples.unwrap_or(1), threads: self.threads, ..Config::sized(width, height) }
    }

    /// The size that a script sees until it chooses its own. The default gives way to a large `--scale`.
    pub(super) fn first_size(&self) -> (u32, u32) {
        let longest = MAX_SIDE / self.scale;
        self.size.unwrap_or((DEFAULT_SIZE.0.min(longest), DEFAULT_SIZE.1.min(longest)))
    }

    /// The pixels that are drawn for a size that the script sees.
    pub(super) fn scaled(&self, (width, height): (u32, u32)) -> (u32, u32) {
        (width.saturating_mul(self.scale), height.saturating_mul(self.scale))
    }

    /// Whether the run is for a result, and so has no window, and one frame unless more are asked for.
    pub(super) fn is_windowless(&self) -> bool {
        self.out.is_some() || self.why.is_some()
    }

    /// Refuses options that make no sense together.
    fn check(&self) -> Result<(), String> {
        let (width, height) = self.scaled(self.first_size());
        if width.max(height) > MAX_SIDE {
            return Err(format!("--size and --scale make {width}x{height}, and a side may be {MAX_SIDE} at most"));
        }
        if self.skip > 0 && !self.is_windowless() && self.frames.is_none() {
            return Err("--skip needs --out or --frames".into());
        }
        match &self.out {
            Some(path) if self.alpha && !matches!(Format::of(path), Ok(Format::Png | Format::Apng)) => {
                Err(format!("--alpha needs a .png or an .apng, not {}", path.display()))
            }
            _ => Ok(()),
        }
    }
}

fn parse(mut parser: lexopt::Parser) -> Result<Request, lexopt::Error> {
    let mut options = Options::default();
    let mut new = None;
    loop {
        if let Some(mut raw) = parser.try_raw_args() {
            if raw.next_if(|word| word == "--").is_some() {
                options.script = options.script.or_else(|| raw.next_if(is_script).map(PathBuf::from));
                options.args = raw.collect();
                break;
            }
            // Even one that starts with a dash.
            if options.script.is_none()
                && let Some(script) = raw.next_if(is_script)
            {
                options.script = Some(script.into());
                continue;
            }
        }
        let Some(argument) = parser.next()? else { break };
        match argument {
            Long("size") => {
                let expected = format!("WIDTHxHEIGHT, each from 1 to {MAX_SIDE}");
                options.size = Some(value(&mut parser, "--size", &expected, parse_size)?);
            }
            Long("frames") => options.frames = Some(count(&mut parser, "--frames")? as u64),
            Long("threads") => options.threads = Some(thread_count(&mut parser)?),
            Long("fps") => {
                let rate = |text: &str| text.parse().ok().filter(|fps| (0.001..=1e6).contains(fps));
                options.fps = value(&mut parser, "--fps", "a number from 0.001 to 1000000", rate)?;
            }
            Long("samples") => {
                let samples = |text: &str| text.parse().ok().filter(|samples| matches!(samples, 1 | 4));
                options.samples = Some(value(&mut parser, "--samples", "1 or 4", samples)?);
            }
            Long("skip") => options.skip = value(&mut parser, "--skip", "a whole number", |text| text.parse().ok())?,
            Long("scale") => {
                let scale = |text: &str| text.parse().ok().filter(|scale| (1..=LARGEST_SCALE).contains(scale));
                options.scale =
                    value(&mut parser, "--scale", &format!("a whole number from 1 to {LARGEST_SCALE}"), scale)?;
            }
            Long("alpha") => options.alpha = true,
            Long("input") => options.input = scripted_input(&parser.value()?)?,
            Long("out") => {
                let path = PathBuf::from(parser.value()?);
                Format::of(&path).map_err(|error| format!("--out {}: {error}", path.display()))?;
                options.out = Some(path);
            }
            Long("new") => new = Some(PathBuf::from(parser.value()?)),
            Long("definitions") => options.definitions = true,
            // The bindings have taken them if they do.
            Long(option @ ("exec" | "env")) => return Err(format!("--{option} must come first, and alone").into()),
            Long("why") => {
                options.why = Some(value(&mut parser, "--why", "X,Y, in pixels from the top left", parse_pixel)?);
            }
            Long("no-hints") => options.hints = false,
            Long("strict") => options.strict = true,
            Short('i') => options.prompt = true,
            Short('h') | Long("help") => return Ok(Request::Print(include_str!("help.txt"))),
            Short('V') | Long("version") => {
                return Ok(Request::Print(concat!("glbegin ", env!("CARGO_PKG_VERSION"), "\n")));
            }
            Value(word) if options.script.is_some() => {
                return Err(format!("unexpected '{}'; a script's own arguments go after --", word.display()).into());
            }
            Value(script) => {
                Language::of_script(script.as_ref()).ok_or_else(|| not_a_script(script.as_ref()))?;
                options.script = Some(script.into());
            }
            other => return Err(other.unexpected()),
        }
    }
    if let Some(path) = new {
        let language = Language::of(&path).ok_or_else(|| not_a_script(&path))?;
        return Ok(Request::New(path, language));
    }
    options.prompt |= options.script.is_none();
    options.check()?;
    Ok(Request::Run(options))
}

/// Whether `word` names a script, and is not an option such as `--new=a.lua`.
fn is_script(word: &OsStr) -> bool {
    let path = Path::new(word);
    Language::of(path).is_some() && (!word.as_encoded_bytes().starts_with(b"--") || path.exists())
}

fn not_a_script(path: &Path) -> String {
    format!("{} is not a .lua or .py file", path.display())
}

fn value<T>(
    parser: &mut lexopt::Parser,
    option: &str,
    expected: &str,
    parse: impl FnOnce(&str) -> Option<T>,
) -> Result<T, lexopt::Error> {
    let word = parser.value()?;
    word.to_str().and_then(parse).ok_or_else(|| format!("{option} takes {expected}, not '{}'", word.display()).into())
}

fn count(parser: &mut lexopt::Parser, option: &str) -> Result<usize, lexopt::Error> {
    value(parser, option, "a whole number from 1 up", |text| text.parse().ok().filter(|&count| count > 0))
}

/// The renderer knows the limit, and starts no thread until it draws.
fn thread_count(parser: &mut lexopt::Parser) -> Result<usize, lexopt::Error> {
    let threads = count(parser, "--threads")?;
    Context::new(Config { threads: Some(threads), ..Config::sized(1, 1) }).map_err(|error| error.to_string())?;
    Ok(threads)
}

/// The events in the value of `--input`, or in the file that it names after an `@`.
fn scripted_input(value: &OsStr) -> Result<Vec<(u64, Event)>, String> {
    let text = value.to_string_lossy();
    let Some(path) = text.strip_prefix('@') else {
        return input_script::parse(&text).map_err(|error| format!("--input, {error}"));
    };
    let text = crate::read_source(path.as_ref()).map_err(|error| format!("--input: {error}"))?;
    input_script::parse(&text).map_err(|error| format!("--input @{path}, {error}"))
}

fn parse_pixel(text: &str) -> Option<[i32; 2]> {
    let coordinate =
        |text: &str| text.trim().parse().ok().filter(|coordinate| (0..MAX_SIDE as i32).contains(coordinate));
    let (x, y) = text.split_once(',')?;
    Some([coordinate(x)?, coordinate(y)?])
}

fn parse_size(text: &str) -> Option<(u32, u32)> {
    let side = |text: &str| text.trim().parse().ok().filter(|side| (1..=MAX_SIDE).contains(side));
    let (width, height) = text.split_once(['x', 'X', '×'])?;
    Some((side(width)?, side(height)?))
}
