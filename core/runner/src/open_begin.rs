//! What is said when a picture is taken between Begin and End.

/// The warning that `what` happened there, as in "draw ended". The vertices given so far may not show, and the
/// commands after a forgotten End were ignored: `held_error` is the first of those, if it has not been told yet.
pub fn open_begin_warning(what: &str, held_error: Option<&str>) -> String {
    let warning = format!("{what} after a Begin that has no End");
    match held_error {
        Some(error) => format!("{warning}. Since that Begin:\n  {error}"),
        None => warning,
    }
}
