//! Finds the constants that each parameter takes by trying them all, so that a new command needs no entry here.

use glbegin_gl::registry::{CONSTANTS, Named};
use glbegin_gl::table::{Command, Kind};
use glbegin_gl::{Config, Context};

use super::argument::{Owned, call};

/// For each parameter, the constants that the command did not refuse there.
pub(super) fn learn(command: &Command) -> Vec<Vec<u32>> {
    let mut gl = Context::new(Config { threads: Some(1), ..Config::sized(1, 1) }).expect("the configuration is valid");
    let mut candidates: Vec<u32> = CONSTANTS.iter().map(|entry| entry.1).collect();
    candidates.sort_unstable();
    candidates.dedup();

    let places: Vec<usize> =
        (0..command.params.len()).filter(|&at| matches!(command.params[at].kind, Kind::Enum | Kind::Type)).collect();
    let mut arguments: Vec<Owned> = command.params.iter().map(|param| harmless(param.kind)).collect();
    let mut accepted = vec![candidates; command.params.len()];
    // A bad constant in one place hides a bad one in another, so with several places it takes two rounds.
    for &at in places.iter().cycle().take(2 * places.len()) {
        accepted[at].retain(|&constant| {
            arguments[at] = Owned::Number(constant.into());
            let errors = call(&mut gl, command, &mut arguments).unwrap_or_default();
            gl.recover();
            !errors.iter().any(|error| error.contains(&format!("does not take {} as", Named(constant))))
        });
        arguments[at] = Owned::Number(accepted[at].last().map_or(-1.0, |&constant| constant.into()));
    }
    accepted
}

fn harmless(kind: Kind) -> Owned {
    match kind {
        Kind::Enum | Kind::Type => Owned::Number(-1.0),
        Kind::Bitfield | Kind::Boolean | Kind::Number(_) | Kind::Count | Kind::Size | Kind::Parameter(_) => {
            Owned::Number(1.0)
        }
        Kind::DataRuns => Owned::Runs(Vec::new()),
        Kind::Text => Owned::Text(String::new()),
        Kind::Character => Owned::Number(1.0),
        Kind::Parameters(_) | Kind::Numbers(_) => Owned::Numbers(vec![1.0; 4]),
        Kind::Vector { max, .. } => Owned::Numbers(vec![1.0; max]),
        _ => Owned::Null,
    }
}
