//! Writes, from the Khronos registries, what `src` includes: a C function for each GL command, the constants of
//! GLX and EGL, and the libraries that programs load.

mod entries;
mod libraries;
mod registry;

use std::error::Error;
use std::path::PathBuf;

use roxmltree::Document;

use self::registry::Registry;

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result {
    println!("cargo::rerun-if-changed=loader");
    println!("cargo::rustc-check-cfg=cfg(has_libraries)");
    let target = |part: &str| std::env::var(format!("CARGO_CFG_TARGET_{part}")).unwrap_or_default();
    if target("OS") != "linux" || target("ENV") != "gnu" || !matches!(&*target("ARCH"), "x86_64" | "aarch64") {
        return Ok(());
    }
    println!("cargo::rustc-cfg=has_libraries");

    let gl = Document::parse(std::str::from_utf8(khronos_api::GL_XML)?)?;
    let glx = Document::parse(std::str::from_utf8(khronos_api::GLX_XML)?)?;
    let egl = Document::parse(std::str::from_utf8(khronos_api::EGL_XML)?)?;
    let gl = Registry::new(&gl, "gl");
    let glx = Registry::new(&glx, "glx");
    let egl = Registry::new(&egl, "egl");

    let folder = PathBuf::from(std::env::var("OUT_DIR")?);
    let entries = entries::choose(&gl);
    std::fs::write(folder.join("entries.rs"), entries::source(&entries)?)?;
    std::fs::write(folder.join("glx_constants.rs"), glx.constants())?;
    std::fs::write(folder.join("egl_constants.rs"), egl.constants())?;
    let lines = egl.values().into_iter().map(|(name, value)| format!("{name} {value}\n"));
    std::fs::write(folder.join("egl_constants.txt"), lines.collect::<String>())?;
    libraries::build(&folder, &gl, &glx, &egl, &entries)
}
