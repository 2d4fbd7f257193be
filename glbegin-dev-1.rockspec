rockspec_format = "3.0"
package = "glbegin"
version = "dev-1"

-- `luarocks make` builds the checkout that it is run in.
source = {url = "file://."}

description = {
  summary = "Fixed-function OpenGL on the CPU",
  detailed = "Draws with gl.Begin and gl.End and saves the picture, with no GPU, driver or display. Needs Rust.",
  license = "MIT",
}

supported_platforms = {"linux", "macosx"}
dependencies = {"lua ~> 5.4"}

-- GLBEGIN_PROFILE names another of Cargo's profiles.
local function commands(extension, link_argument)
  return {
    build_command = "cargo rustc --locked --package glbegin-lua --lib --crate-type cdylib --no-default-features"
      .. ' --features rock --profile "${GLBEGIN_PROFILE:-release}" -- -C link-arg=' .. link_argument,
    install_command = 'folder="${GLBEGIN_PROFILE:-release}"; [ "$folder" != dev ] || folder=debug;'
      .. ' mkdir -p "$(LIBDIR)" &&'
      .. ' cp "${CARGO_TARGET_DIR:-target}/$folder/libglbegin_lua.' .. extension .. '" "$(LIBDIR)/glbegin.so"',
  }
end

build = {
  type = "command",
  copy_directories = {},
  platforms = {
    -- Lua unloads its modules as it closes, but the rasterizer's threads are still in this one.
    linux = commands("so", "-Wl,-z,nodelete"),
    macosx = commands("dylib", "-Wl,-undefined,dynamic_lookup"),
  },
}
