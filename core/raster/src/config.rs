//! How many threads a renderer has, and which SIMD level.

use std::fmt;
use std::sync::OnceLock;

use crate::simd::SimdLevel;

const MOST_THREADS: usize = 256;

/// `None` takes `GLBEGIN_THREADS`, or else every core that the process may use.
pub(crate) fn thread_count(threads: Option<usize>) -> Result<usize, ConfigError> {
    // Finding it reads the container's limits from several files.
    static CORES: OnceLock<usize> = OnceLock::new();
    let (name, given) = match (threads, variable("GLBEGIN_THREADS")) {
        (Some(threads), _) => ("threads", threads.to_string()),
        (None, Some(text)) => ("GLBEGIN_THREADS", text),
        (None, None) => return Ok(*CORES.get_or_init(|| std::thread::available_parallelism().map_or(1, usize::from))),
    };
    let count = given.parse().ok().filter(|count| (1..=MOST_THREADS).contains(count));
    count.ok_or_else(|| ConfigError(format!("{name} is {given}, but must be a whole number from 1 to {MOST_THREADS}")))
}

pub(crate) fn simd_level() -> Result<SimdLevel, ConfigError> {
    let Some(name) = variable("GLBEGIN_SIMD") else { return Ok(SimdLevel::best()) };
    SimdLevel::named(&name).ok_or_else(|| {
        ConfigError(format!("GLBEGIN_SIMD is {name}, but must be one of {}", SimdLevel::names().join(", ")))
    })
}

fn variable(name: &str) -> Option<String> {
    Some(std::env::var_os(name)?.to_string_lossy().trim().to_owned()).filter(|value| !value.is_empty())
}

/// Why a renderer or a framebuffer could not be made. It displays as a sentence for the user.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ConfigError(pub String);

impl fmt::Display for ConfigError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for ConfigError {}
