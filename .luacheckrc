std = "lua54"
max_line_length = 120
exclude_files = { "target", ".venv" }

-- What the runner gives a sketch, and what a sketch may define.
read_globals = { "gl", "glu", "glut", "window" }
globals = {
  "state", "setup", "update", "draw", "resize",
  "keypressed", "keyreleased", "textinput", "mousepressed", "mousereleased", "mousemoved", "wheelmoved",
}

-- Reading a GL_, GLU_ or GLUT_ constant.
ignore = { "113/GLU?T?_.*" }

-- The binding completes its own libraries.
files["bindings-lua/lua"] = { globals = { "gl", "glu", "glut" } }
