//! Compiles the libraries that programs load. Each is `loader/` and a list of names, and holds no GL of its own.

use std::fmt::Write;
use std::path::Path;

use crate::Result;
use crate::entries::Entry;
use crate::registry::Registry;

const OSMESA_FUNCTIONS: [&str; 13] = [
    "OSMesaColorClamp",
    "OSMesaCreateContext",
    "OSMesaCreateContextAttribs",
    "OSMesaCreateContextExt",
    "OSMesaDestroyContext",
    "OSMesaGetColorBuffer",
    "OSMesaGetCurrentContext",
    "OSMesaGetDepthBuffer",
    "OSMesaGetIntegerv",
    "OSMesaGetProcAddress",
    "OSMesaMakeCurrent",
    "OSMesaPixelStore",
    "OSMesaPostprocess",
];

struct Library<'a> {
    soname: &'static str,
    other_names: &'static [&'static str],
    functions: Vec<&'a str>,
}

/// Each exports what the system's library of that name does, or a program linked with that one would not start.
pub(crate) fn build<'a>(
    folder: &Path,
    gl: &Registry<'a>,
    glx: &Registry<'a>,
    egl: &Registry<'a>,
    entries: &[Entry<'a>],
) -> Result {
    let libraries = [
        Library {
            soname: "libGL.so.1",
            other_names: &["libGL.so"],
            functions: gl.prototypes().chain(glx.prototypes()).map(|prototype| prototype.name).collect(),
        },
        Library {
            soname: "libOpenGL.so.0",
            other_names: &["libOpenGL.so"],
            functions: gl.core_names().into_iter().collect(),
        },
        Library {
            soname: "libGLX.so.0",
            other_names: &["libGLX.so"],
            functions: glx
                .core_names()
                .into_iter()
                .chain(["glXCreateContextAttribsARB", "glXGetProcAddressARB"])
                .collect(),
        },
        Library {
            soname: "libEGL.so.1",
            other_names: &["libEGL.so"],
            functions: egl.core_names().into_iter().collect(),
        },
        Library {
            soname: "libOSMesa.so.8",
            other_names: &["libOSMesa.so", "libOSMesa.so.6", "libOSMesa.so.7"],
            functions: entries.iter().flat_map(|entry| entry.names.clone()).chain(OSMESA_FUNCTIONS).collect(),
        },
    ];
    let mut source = String::new();
    for library in &libraries {
        compile(folder, library)?;
        let Library { soname, other_names, .. } = library;
        let file = format!("include_bytes!({soname:?})");
        writeln!(source, "Library {{ soname: {soname:?}, other_names: &{other_names:?}, file: {file} }},")?;
    }
    Ok(std::fs::write(folder.join("libraries.rs"), format!("[{source}]"))?)
}

fn compile(folder: &Path, library: &Library<'_>) -> Result {
    // PyOpenGL 4 takes this symbol for a promise of GL_KHR_debug, and would fail at its first call.
    let functions = library.functions.iter().filter(|&&name| name != "glDebugMessageCallback");
    let list: String = functions.map(|name| format!("function {name}\n")).collect();
    std::fs::write(folder.join("functions.inc"), list)?;
    let other_names: String = library.other_names.iter().map(|name| format!("{name:?},")).collect();

    let mut compiler = cc::Build::new().opt_level(2).debug(false).try_get_compiler()?.to_command();
    compiler.args(["-shared", "-s", "loader/loader.c", "loader/functions.S", "-ldl", "-I"]).arg(folder);
    compiler.args([format!("-DOTHER_NAMES={other_names}"), format!("-Wl,-soname,{}", library.soname)]);
    compiler.args(["-Wl,--disable-new-dtags,-rpath,$ORIGIN", "-Wl,--hash-style=gnu", "-Wl,-z,noexecstack", "-o"]);
    if !compiler.arg(folder.join(library.soname)).status()?.success() {
        return Err(format!("the C compiler could not make {}", library.soname).into());
    }
    Ok(())
}
