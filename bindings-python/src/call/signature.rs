//! Which argument lists a function takes, and how they are described.

use std::borrow::Cow;

use glbegin_gl::Scalar;
use glbegin_gl::table::{Command, Kind, Param, Returns};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyString, PyTuple};

use super::Function;
use crate::arrays;
use crate::errors::blame;
use crate::objects::class_name;

/// A call's arguments, in order.
pub(super) struct Given<'a, 'py> {
    /// One for each of the command's parameters.
    pub(super) inputs: Cow<'a, [Bound<'py, PyAny>]>,
    /// The argument that [`extra_name`] names.
    pub(super) extra: Option<Bound<'py, PyAny>>,
}

/// An optional last argument, which is not one of the table's parameters.
fn extra_name(command: &Command) -> Option<&'static str> {
    match command.returns {
        Returns::Property => Some("data"),
        Returns::Values(_) if command.params.iter().any(|param| param.kind == Kind::Out) => None,
        Returns::Values(_) | Returns::Names | Returns::Array | Returns::StoredMapping => Some("params"),
        Returns::Pixels => Some("outputType"),
        _ => None,
    }
}

/// Whether the numbers of the last parameter may come one by one.
fn gathers(command: &Command) -> bool {
    let last = command.params.last().map(|param| param.kind);
    command.is_short && matches!(last, Some(Kind::Vector { .. } | Kind::Parameters(_)))
}

fn python_name(param: &Param) -> &'static str {
    if param.kind == Kind::Out { "array" } else { param.name }
}

pub(super) fn arrange<'a, 'py>(
    py: Python<'py>,
    function: &Function,
    args: &'a [Bound<'py, PyAny>],
    keywords: &[Bound<'py, PyAny>],
) -> PyResult<Given<'a, 'py>> {
    let command = function.command;
    let count = command.params.len();
    if keywords.is_empty() && args.len() == count {
        return Ok(Given { inputs: Cow::Borrowed(args), extra: None });
    }
    let (positional, values) = args.split_at(args.len() - keywords.len());
    let mut inputs = positional.to_vec();
    let most = count + usize::from(extra_name(command).is_some());
    if !keywords.is_empty() {
        place_keywords(py, function, &mut inputs, keywords, values)?;
    } else if inputs.len() > most && gathers(command) {
        let numbers = PyTuple::new(py, inputs.drain(count - 1..))?;
        inputs.push(numbers.into_any());
    }

    if inputs.len() + 1 == count && command.params[count - 1].kind.is_optional() {
        inputs.push(py.None().into_bound(py));
    } else if inputs.len() < count {
        inputs = lengthen(py, function, inputs).map_err(|error| blame(py, error, &function.called))?;
    }
    if !(count..=most).contains(&inputs.len()) {
        let called = &function.called;
        let names = names(command).join(", ");
        return Err(PyTypeError::new_err(format!("{called} takes ({names}), but got {} arguments", args.len())));
    }
    let extra = inputs.drain(count..).next();
    Ok(Given { inputs: Cow::Owned(inputs), extra })
}

/// Whether `keyword` is `name` in any style, such as PyOpenGL's `userData` for `user_data`.
fn is_spelt(name: &str, keyword: &str) -> bool {
    name.replace('_', "").eq_ignore_ascii_case(&keyword.replace('_', ""))
}

fn place_keywords<'py>(
    py: Python<'py>,
    function: &Function,
    inputs: &mut Vec<Bound<'py, PyAny>>,
    keywords: &[Bound<'py, PyAny>],
    values: &[Bound<'py, PyAny>],
) -> PyResult<()> {
    let Function { command, called, .. } = function;
    let names: Vec<_> = command.params.iter().map(python_name).chain(extra_name(command)).collect();
    let positional = inputs.len();
    for (keyword, value) in keywords.iter().zip(values) {
        let keyword = keyword.cast::<PyString>()?.to_str()?;
        let Some(place) = names.iter().position(|name| is_spelt(name, keyword)).filter(|&place| place >= positional)
        else {
            let names = names.join(", ");
            return Err(PyTypeError::new_err(format!("{called} takes ({names}), and has no place for {keyword}=")));
        };
        inputs.resize(inputs.len().max(place + 1), py.None().into_bound(py));
        inputs[place] = value.clone();
    }
    Ok(())
}

/// Fills in what the shorter argument lists leave out. Any other list is returned as it is.
fn lengthen<'py>(
    py: Python<'py>,
    function: &Function,
    mut inputs: Vec<Bound<'py, PyAny>>,
) -> PyResult<Vec<Bound<'py, PyAny>>> {
    static LENGTHEN: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    let command = function.command;
    let is_all_numbers = command.params.iter().all(|param| param.kind.is_scalar());
    let takes_vectors = command.is_short || (!function.is_pyopengl() && command.name == command.family_name());
    if is_all_numbers && takes_vectors {
        // `gl.Translate(vector)`, `glu.LookAt(eye, center, up)`
        let mut numbers = Vec::new();
        for input in &inputs {
            numbers.extend(arrays::few_numbers(input, Scalar::F64)?);
        }
        return numbers.into_iter().map(|number| Ok(number.into_pyobject(py)?.into_any())).collect();
    }
    if let Some(place) = command.implied_count().filter(|_| inputs.len() + 1 == command.params.len())
        && let Kind::Numbers(scalar) = command.params[place + 1].kind
    {
        let count = arrays::numbers(&inputs[place], scalar)?.len();
        inputs.insert(place, count.into_pyobject(py)?.into_any());
        return Ok(inputs);
    }
    LENGTHEN.import(py, "glbegin._forms", "lengthen")?.call1((command.family_name(), inputs))?.extract()
}

/// The parameters as a Python signature writes them.
fn names(command: &Command) -> Vec<String> {
    let last = command.params.len().saturating_sub(1);
    let written = |(place, param): (usize, &Param)| match param.kind {
        Kind::Out => "array=None".to_owned(),
        kind if kind.is_optional() => format!("{}=None", param.name),
        _ if place == last && gathers(command) => format!("*{}", param.name),
        _ => param.name.to_owned(),
    };
    let extra = extra_name(command).map(|name| format!("{name}=..."));
    command.params.iter().enumerate().map(written).chain(extra).collect()
}

/// In the form from which `help` and `inspect` read a builtin's signature.
pub(super) fn docstring(name: &str, command: &Command) -> String {
    [name, "(", &names(command).join(", "), ")\n--\n\n", command.doc()].concat()
}

/// The parameters and the result as a stub writes them.
pub(crate) fn annotations(command: &Command) -> (Vec<String>, &'static str) {
    let types = command.params.iter().map(|param| match param.kind {
        Kind::Enum | Kind::Type | Kind::Bitfield | Kind::Boolean | Kind::Count | Kind::Size => "_Whole",
        Kind::Number(Scalar::F32 | Scalar::F64) | Kind::Parameter(_) => "_Real",
        Kind::Number(_) => "_Whole",
        Kind::Vector { .. } if gathers(command) => "_Real | _Array",
        Kind::Parameters(_) | Kind::Numbers(_) => "_Real | _Array",
        Kind::Vector { .. } => "_Array",
        Kind::DataRuns => "object",
        _ if param.buffer.is_some() => "_Array | int | None",
        Kind::Data(_) | Kind::Raw | Kind::Array(_) | Kind::Sink(_) | Kind::Out => "_Array | None",
        Kind::Text => "str | bytes",
        Kind::Character => "_Whole | str | bytes",
        Kind::Function => "Callable[..., object] | None",
        Kind::Anything => "object",
        Kind::Object(class) => class_name(class),
    });
    let annotated =
        names(command).into_iter().zip(types.chain(["object"])).map(|(name, kind)| match name.split_once('=') {
            Some((name, default)) => format!("{name}: {kind} = {default}"),
            None => format!("{name}: {kind}"),
        });
    let result = match command.returns {
        Returns::Nothing if !command.params.iter().any(|param| matches!(param.kind, Kind::Sink(_))) => "None",
        Returns::Calls => "None",
        Returns::Object(class) => class_name(class),
        Returns::Boolean => "bool",
        Returns::Integer => "int",
        Returns::Float => "float",
        Returns::Text => "bytes",
        _ => "Any",
    };
    (annotated.collect(), result)
}
