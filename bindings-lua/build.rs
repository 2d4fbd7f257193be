//! Links the command so that it is also a shared library, as libc.so.6 is also a program.
//!
//! `cargo install` copies the command and nothing else, so the C libraries must find the renderer in it; see
//! bindings-c. A shared library runs as a program if it has a program's start-up code and names its dynamic linker.
//! The code in main.rs is compiled for a program all the same, so it may not use thread-locals, nor may LTO move
//! other code there. The link fails if it does.

use std::error::Error;
use std::path::PathBuf;

const AS_LIBRARY: [&str; 4] = ["-shared", "-l:Scrt1.o", "-Wl,--entry=_start", "-Wl,--no-undefined"];

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    let variable = |name: &str| std::env::var(name).unwrap_or_default();
    let dynamic_linker = match &*variable("TARGET") {
        _ if variable("CARGO_FEATURE_COMMAND").is_empty() => return Ok(()),
        "x86_64-unknown-linux-gnu" => "/lib64/ld-linux-x86-64.so.2",
        "aarch64-unknown-linux-gnu" => "/lib/ld-linux-aarch64.so.1",
        _ => return Ok(()),
    };
    let folder = PathBuf::from(variable("OUT_DIR"));
    let compiler = cc::Build::new().try_get_compiler()?;
    let run = |arguments: &[&str]| compiler.to_command().current_dir(&folder).args(arguments).output();

    // Some distributions keep the dynamic linker elsewhere. The C compiler knows where.
    std::fs::write(folder.join("empty.c"), "int main(void) { return 0; }\n")?;
    let plan = String::from_utf8(run(&["-###", "empty.c"])?.stderr)?.replace('"', "");
    let named = plan.split_whitespace().skip_while(|&word| word != "-dynamic-linker").nth(1);
    let dynamic_linker = named.unwrap_or(dynamic_linker);
    let section = format!("const char interp[] __attribute__((section(\".interp\"))) = {dynamic_linker:?};\n");
    std::fs::write(folder.join("interp.c"), section)?;
    std::fs::write(folder.join("exports.map"), "{ global: glbegin_resolve; local: *; };\n")?;

    // Before glibc 2.34 the start-up code may not link so. Then the command is only a program.
    let can_link = run(&[&["empty.c"][..], &AS_LIBRARY].concat())?.status.success();
    if can_link && run(&["-c", "interp.c"])?.status.success() {
        let exports = format!("-Wl,--version-script={}", folder.join("exports.map").display());
        let interp = folder.join("interp.o").display().to_string();
        for argument in AS_LIBRARY.into_iter().chain([&exports, &interp, "-Wl,--undefined=interp"]) {
            println!("cargo::rustc-link-arg-bins={argument}");
        }
    }
    Ok(())
}
