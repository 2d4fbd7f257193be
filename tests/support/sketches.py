"""Sketches written once for both languages, in the statements that the two share."""

RED, GREEN, BLUE, BLACK = (255, 0, 0), (0, 255, 0), (0, 0, 255), (0, 0, 0)

PARAMETERS = {
    "setup": "",
    "update": "dt",
    "draw": "t",
    "resize": "w, h",
    "keypressed": "key",
    "keyreleased": "key",
    "textinput": "text",
    "mousepressed": "x, y, button",
    "mousereleased": "x, y, button",
    "mousemoved": "x, y, dx, dy",
    "wheelmoved": "dx, dy",
}
FOREVER = {"lua": "while true do end", "py": "while True: pass"}


def sketch(language, top="", **callbacks):
    """Source with `top` at the top level, and a callback for each keyword. Its first line is always a header."""
    lines = ["-- A sketch." if language == "lua" else "from glbegin import gl, glu, state, window", top]
    for name, body in callbacks.items():
        body = "\n".join("    " + line for line in body.splitlines())
        head = f"{name}({PARAMETERS[name]})"
        lines.append(f"function {head}\n{body}\nend" if language == "lua" else f"def {head}:\n{body}")
    return "\n".join(lines) + "\n"


def fill(color):
    """Statements that clear to an 8-bit colour."""
    return "gl.ClearColor({}, {}, {}, 1); gl.Clear(gl.COLOR_BUFFER_BIT)".format(*(part / 255 for part in color))


def printed(output):
    """Each line's words, in lower case, since Lua and Python print separators and booleans differently."""
    return [" ".join(line.lower().split()) for line in output.splitlines()]
