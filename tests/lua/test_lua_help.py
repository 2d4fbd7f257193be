"""The prompt's help and printing, and the definitions for the language server."""

import pytest

# Runs the definitions in an empty environment, and prints each name that only they or only glbegin has.
COMPARE = """
    local defined = {}
    assert(loadfile("definitions.lua", "t", defined))()
    for _, name in ipairs{"gl", "glu", "glut", "window"} do
      for one, other in pairs{[_G[name]] = defined[name], [defined[name]] = _G[name]} do
        for key, value in pairs(one) do
          local twin = rawget(other, key)
          if type(twin) ~= type(value) or type(value) == "number" and twin ~= value then print(name, key) end
        end
      end
    end
    for key, value in pairs(_G) do
      if key:find("^GL") and defined[key] ~= value then print(key) end
    end
"""


def test_the_definitions_have_every_name_and_no_other(glbegin):
    text = glbegin.run("--definitions").stdout
    assert text.startswith("---@meta\n")
    assert "---@param mode Constant\nfunction gl.Begin(mode) end" in text
    assert "---@return Quadric\nfunction Quadric:Sphere(radius, slices, stacks) end" in text
    glbegin.write("definitions.lua", text)
    assert glbegin.run(glbegin.write("compare.lua", COMPARE), "--size", "1x1", "--out", "x.png").stdout == ""


@pytest.mark.parametrize(
    ("line", "shown"),
    [
        ("help(gl.Begin)", "gl.Begin(mode)\n    Starts a primitive"),
        ("help(gl.Vertex)", "gl.Vertex(x, y [, z [, w]])\n"),
        ("help(gl.ReadPixelsRaw)", "gl.ReadPixels(x, y, width, height, format)\n"),
        ("help(gl.GetSelectBuffer)", "gl.GetSelectBuffer(buffer, index)\n    Returns an entry"),
        ("help(glu.NewQuadric().Sphere)", "glu.Sphere(quad, radius, slices, stacks)\n"),
        ("help 'glFogf'", "gl.Fogf(pname, "),
        ("help(glut)", " SolidTeapot "),
        ("help(print)", "There is no help for function"),
        ("6 *\n7", "42\n"),
        ("=6 * 7", "42\n"),
        ("gl.GetArray(#GL_VIEWPORT), 'text'", "{0, 0, 4, 2}\ttext\n"),
        ("t = {1, name = 'x', [0.5] = {}} t.t = t return t", '{1, [0.5] = {}, name = "x", t = <cycle>}\n'),
    ],
)
def test_the_prompt_shows(glbegin, line, shown):
    assert shown in glbegin.run("--size", "4x2", "--out", "x.png", input=line).stdout
