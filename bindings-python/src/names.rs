//! The functions and constants of each library, by name, for the package's modules to adopt.

use glbegin_gl::registry::{CONSTANTS, LATER_COMMANDS, LATER_CONSTANTS};
use glbegin_gl::table::Command;
use glbegin_glu::{GLU_CONSTANTS, GLUT_CONSTANTS, glu_commands, glut_commands};
use pyo3::exceptions::PyKeyError;
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyDict, PyString};

use crate::call::{Function, annotations};

/// A line for each version and extension: its name, then its functions and its `CONSTANT=value` pairs.
const FEATURES: &str = include_str!(concat!(env!("OUT_DIR"), "/features.txt"));

/// The suffixless forms that PyOpenGL has.
const PYOPENGL_SHORT_FORMS: [&str; 11] = [
    "Color",
    "Light",
    "Material",
    "Normal",
    "RasterPos",
    "Rotate",
    "Scale",
    "TexCoord",
    "TexParameter",
    "Translate",
    "Vertex",
];

pub(crate) fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(functions, module)?)?;
    module.add_function(wrap_pyfunction!(signatures, module)?)?;
    module.add_function(wrap_pyfunction!(constants, module)?)?;
    module.add_function(wrap_pyfunction!(later_names, module)?)?;
    module.add_function(wrap_pyfunction!(registry, module)?)
}

fn commands(library: &str) -> PyResult<&'static [Command]> {
    match library {
        "gl" => Ok(glbegin_gl::commands()),
        "glu" => Ok(glu_commands()),
        "glut" => Ok(glut_commands()),
        _ => Err(PyKeyError::new_err(library.to_owned())),
    }
}

/// A library's table commands as functions of `module`: PyOpenGL's if `prefixed`, and otherwise all, with no prefix.
#[pyfunction]
fn functions<'py>(library: &str, module: &Bound<'py, PyString>, prefixed: bool) -> PyResult<Bound<'py, PyDict>> {
    let functions = PyDict::new(module.py());
    for command in commands(library)? {
        if prefixed && command.is_short && !PYOPENGL_SHORT_FORMS.contains(&command.name.as_str()) {
            continue;
        }
        let called = [library, if prefixed { "" } else { "." }, &command.name].concat();
        let name = if prefixed { &called } else { &command.name };
        // Python looks an interned name up sooner.
        let key = PyString::intern(module.py(), name);
        let function = Function::create(command, module, name, called.clone())?;
        functions.set_item(key, &function)?;
        for alias in &command.aliases {
            functions.set_item([if prefixed { library } else { "" }, alias].concat(), &function)?;
        }
    }
    Ok(functions)
}

/// For the stubs: each table command's family, annotated parameters, result and implied count, by its name with no prefix.
#[pyfunction]
fn signatures<'py>(py: Python<'py>, library: &str) -> PyResult<Bound<'py, PyDict>> {
    let describe = |command: &'static Command| {
        let (params, result) = annotations(command);
        (&command.name, (command.family_name(), params, result, command.implied_count()))
    };
    commands(library)?.iter().map(describe).into_py_dict(py)
}

/// A library's constants, with `prefix` in place of their own.
#[pyfunction]
fn constants<'py>(py: Python<'py>, library: &str, prefix: &str) -> PyResult<Bound<'py, PyDict>> {
    let table = match library {
        "gl" => CONSTANTS,
        "glu" => GLU_CONSTANTS,
        "glut" => GLUT_CONSTANTS,
        _ => return Err(PyKeyError::new_err(library.to_owned())),
    };
    let named = |name: &str| PyString::intern(py, &[prefix, name.strip_prefix("GL_").unwrap_or(name)].concat());
    table.iter().map(|&(name, value)| (named(name), value)).into_py_dict(py)
}

/// What glbegin lacks of later versions: each function's version, and each constant's value.
#[pyfunction]
fn later_names(py: Python<'_>) -> PyResult<(Bound<'_, PyDict>, Bound<'_, PyDict>)> {
    let constants = LATER_CONSTANTS.iter().map(|&(name, value, _)| (name, value));
    Ok((LATER_COMMANDS.iter().copied().into_py_dict(py)?, constants.into_py_dict(py)?))
}

/// The functions and constants that a feature such as `GL_VERSION_2_0` or `GL_ARB_multitexture` adds.
#[pyfunction]
fn registry<'py>(py: Python<'py>, feature: &str) -> PyResult<Option<(Vec<&'static str>, Bound<'py, PyDict>)>> {
    let mut lines = FEATURES.lines().map(|line| line.split(' '));
    let Some(words) = lines.find_map(|mut words| (words.next() == Some(feature)).then_some(words)) else {
        return Ok(None);
    };
    let mut functions = Vec::new();
    let constants = PyDict::new(py);
    for word in words {
        match word.split_once('=') {
            Some((name, value)) => constants.set_item(name, py.get_type::<pyo3::types::PyInt>().call1((value, 0))?)?,
            None => functions.push(word),
        }
    }
    Ok(Some((functions, constants)))
}
