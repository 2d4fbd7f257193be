"""Saving a sketch while it runs."""

import pytest
from PIL import Image

from support.sketches import BLACK, BLUE, FOREVER, GREEN, RED, fill, printed, sketch


class Editor:
    """A sketch that is running, and being edited."""

    def __init__(self, glbegin, display, language):
        self.glbegin, self.display, self.language = glbegin, display, language
        self.name = f"a.{language}"

    def save(self, top="", **callbacks):
        # In one step, since a busy machine can leave a file that is written in place empty for long enough to load.
        self.glbegin.write("unsaved", sketch(self.language, top, **callbacks)).replace(self.glbegin.folder / self.name)

    def start(self, top="", **callbacks):
        self.save(top, **callbacks)
        self.process = self.glbegin.start(self.name, "--size", "320x240", "--no-hints", display=self.display)
        return self.process

    def open(self, top="", **callbacks):
        return self.display.window(self.name, self.start(top, **callbacks))


@pytest.fixture
def editor(glbegin, display, language):
    return Editor(glbegin, display, language)


@pytest.fixture
def lua_editor(glbegin, display):
    return Editor(glbegin, display, "lua")


def has_overlay(picture):
    """Whether there is white text, and the yellow of a source line."""
    return all((picture == color).all(axis=2).any() for color in [(255, 255, 255), (255, 220, 130)])


def test_a_save_shows_in_the_same_window_and_state_and_the_clock_carry_on(editor):
    setup = 'print("setup"); state.kept = 7'
    window = editor.open(setup=setup, draw=f"state.t = t; {fill(RED)}")
    window.wait_for_color(RED)
    editor.save(setup=setup, draw=f"{fill(GREEN)}; print(state.kept, t > state.t)")
    window.wait_for_color(GREEN)
    editor.process.expect("\n", 2)
    assert printed(editor.process.output)[:2] == ["setup", "7 true"]


def test_an_editor_may_save_by_renaming(lua_editor, glbegin):
    window = lua_editor.open(fill(RED))
    script = glbegin.folder / "a.lua"
    window.wait_for_color(RED)
    glbegin.write("a.lua.new", fill(GREEN)).replace(script)
    window.wait_for_color(GREEN)
    script.rename(glbegin.folder / "a.lua~")
    glbegin.write("a.lua", fill(BLUE))
    window.wait_for_color(BLUE)


def test_saving_a_module_reloads(editor, glbegin, language):
    load, module = {"lua": ('shade = require "shade"', "return {{red = {}}}"), "py": ("import shade", "red = {}")}[
        language
    ]
    glbegin.write(f"shade.{language}", module.format(1))
    window = editor.open(f"{load}\ngl.ClearColor(shade.red, 0, 1, 1); gl.Clear(gl.COLOR_BUFFER_BIT)")
    window.wait_for_color((255, 0, 255))
    glbegin.write(f"shade.{language}", module.format(0))
    window.wait_for_color(BLUE)


@pytest.mark.parametrize("run", ['dofile("part.lua")', 'loadfile("part.lua", "t")()'])
def test_saving_a_file_that_lua_ran_reloads(lua_editor, glbegin, run):
    glbegin.write("part.lua", fill(RED))
    window = lua_editor.open(run)
    window.wait_for_color(RED)
    glbegin.write("part.lua", fill(GREEN))
    window.wait_for_color(GREEN)


def test_a_sketch_that_is_saved_as_a_failing_program_ends_as_a_failure(glbegin, display):
    editor = Editor(glbegin, display, "py")
    editor.open(fill(RED)).wait_for_color(RED)
    editor.save("from OpenGL.GLUT import *\nglutCreateWindow(no_such_title)")
    assert editor.process.wait() == 1


def test_saving_an_image_reloads_and_a_damaged_one_is_an_error(editor, glbegin):
    image = glbegin.folder / "tile.png"
    Image.new("RGB", (2, 2), RED).save(image)
    name = 'glu.LoadTexture("tile.png")' + ("[0]" if editor.language == "py" else "")
    window = editor.open(
        f"t = {name}\ngl.BindTexture(gl.TEXTURE_2D, t); gl.Enable(gl.TEXTURE_2D); gl.Rect(-1, -1, 1, 1)"
    )
    window.wait_for_color(RED)
    image.write_bytes(image.read_bytes()[:40])
    window.wait_for(has_overlay)
    Image.new("RGB", (2, 2), GREEN).save(image)
    window.wait_for(lambda picture: (picture == GREEN).all())


@pytest.mark.parametrize(
    ("broken", "line"),
    [({"top": "x = = 1"}, 2), ({"draw": f"{fill(BLUE)}; gl.Begin(gl.LINES); misspelt()"}, 4)],
    ids=["syntax", "inside Begin"],
)
def test_an_error_shows_over_the_last_good_frame_until_the_next_save(editor, broken, line):
    window = editor.open(draw=fill(RED))
    window.wait_for_color(RED)
    editor.save(**broken)
    assert (window.wait_for(has_overlay)[-20:] == RED).all()
    editor.process.expect(f"a.lua:{line}" if editor.language == "lua" else f'a.py", line {line}')
    editor.save(draw="gl.Color(0, 1, 0); gl.Rect(-1, -1, 1, 1)")
    window.wait_for(lambda picture: (picture == GREEN).all())
    assert editor.process.output.count(next(iter(broken.values()))) == 1


def test_a_sketch_that_starts_broken_gets_a_window_and_closing_it_is_a_failure(lua_editor):
    window = lua_editor.open("misspelt()")
    window.wait_for(has_overlay)
    window.close()
    assert lua_editor.process.wait() == 1


@pytest.mark.parametrize("place", ["top", "setup", "draw"])
def test_a_save_breaks_an_endless_loop(editor, display, place):
    process = editor.start(**{place: f'print("looping")\n{FOREVER[editor.language]}'})
    process.expect("looping\n")
    editor.save(draw=fill(GREEN))
    display.window(editor.name, process).wait_for(lambda picture: (picture == GREEN).all())
    assert process.output == "looping\n"


def test_a_still_picture_is_drawn_afresh(lua_editor):
    window = lua_editor.open("gl.Color(1, 0, 0); gl.Translate(-1, 0, 0); gl.Rect(0, -1, 1, 1)")
    window.wait_for_color(RED, at=(10, 10))
    lua_editor.save("gl.Rect(0, -1, 1, 1)")
    picture = window.wait_for_color((255, 255, 255), at=(300, 10))
    assert (picture[:, :160] == BLACK).all()


def test_what_setup_made_lasts_and_the_top_level_does_not_pile_up(lua_editor):
    top = "gl.MatrixMode(#GL_PROJECTION); gl.Scale(0.5, 1, 1); gl.MatrixMode(#GL_MODELVIEW)"
    setup = """
        gl.ClearColor(0, 0, 1, 1); gl.Translate(1, 0, 0)
        shape = gl.GenLists(1); gl.NewList(shape, #GL_COMPILE); gl.Rect(-1, -1, 1, 1); gl.EndList()"""
    draw = "gl.Clear(#GL_COLOR_BUFFER_BIT); gl.Color({}); gl.CallList(shape)"
    window = lua_editor.open(top, setup=setup, draw=draw.format("1, 0, 0"))
    window.wait_for_color(RED, at=(300, 10))
    lua_editor.save(top, setup=setup, draw=draw.format("0, 1, 0"))
    window.wait_for(lambda picture: (picture[:, :160] == BLUE).all() and (picture[:, 160:] == GREEN).all())


def test_a_hundred_reloads_leak_no_textures_or_lists(editor):
    texture = "gl.GenTextures(1)[1]" if editor.language == "lua" else "gl.GenTextures(1)"
    count = {
        "lua": "(function(is) local n = 0; for i = 1, 400 do n = n + (is(i) and 1 or 0) end; return n end)({})",
        "py": "sum(map({}, range(1, 401)))",
    }[editor.language]
    top = f"""gl.BindTexture(gl.TEXTURE_2D, {texture}); gl.NewList(gl.GenLists(2), gl.COMPILE); gl.EndList()
print("alive", {count.format("gl.IsTexture")}, {count.format("gl.IsList")})"""
    process = editor.start(top)
    for saves in range(1, 101):
        process.expect("\n", saves)
        editor.save(top)
    process.expect("\n", 101)
    assert set(printed(process.output)) == {"alive 1 2"}


def test_every_kind_of_object_is_freed_even_if_a_global_holds_small_numbers(editor):
    first = "[1]" if editor.language == "lua" else ""
    indices = "indices = {}; for i = 1, 50 do indices[i] = i end" if first else "indices = list(range(51))"
    count = {
        "lua": "(function(is) local n = 0; for i = 1, 99 do n = n + (is(i) and 1 or 0) end; return n end)(gl.Is{})",
        "py": "sum(map(gl.Is{}, range(1, 100)))",
    }[editor.language]
    top = f"""{indices}
gl.NewList(gl.GenLists(1), gl.COMPILE); gl.EndList()
gl.BindTexture(gl.TEXTURE_2D, gl.GenTextures(1){first})
gl.BindBuffer(gl.ARRAY_BUFFER, gl.GenBuffers(1){first})
gl.BindVertexArray(gl.GenVertexArrays(1){first})
gl.BindRenderbuffer(gl.RENDERBUFFER, gl.GenRenderbuffers(1){first})
gl.BindFramebuffer(gl.READ_FRAMEBUFFER, gl.GenFramebuffers(1){first})
gl.BeginQuery(gl.SAMPLES_PASSED, gl.GenQueries(1){first}); gl.EndQuery(gl.SAMPLES_PASSED)
"""
    kinds = "List", "Texture", "Buffer", "VertexArray", "Renderbuffer", "Framebuffer", "Query"
    top += f"print({', '.join(map(count.format, kinds))})"
    process = editor.start(top)
    for saves in range(1, 7):
        process.expect("\n", saves)
        editor.save(top)
    process.expect("\n", 7)
    # The first version's names are among the indices, so that version stays.
    assert printed(process.output)[-1] == "2 2 2 2 2 2 2"


def test_a_list_in_state_lasts_with_the_lists_that_it_calls(lua_editor):
    top = """
        local function compile(body)
          local list = gl.GenLists(1); gl.NewList(list, #GL_COMPILE); body(); gl.EndList()
          return list
        end
        if not state.outer then
          local inner = compile(function() gl.Rect(-1, -1, 1, 1) end)
          state.outer = compile(function() gl.CallList(inner) end)
        end
        gl.Color({}); gl.CallList(state.outer)"""
    window = lua_editor.open(top.format("1, 0, 0"))
    window.wait_for_color(RED)
    for color in GREEN, BLUE:
        lua_editor.save(top.format("{}, {}, {}".format(*color)))
        window.wait_for_color(color)


def test_state_that_an_earlier_draw_set_does_not_outlive_it(lua_editor):
    setup, clear = "gl.ClearColor(0, 1, 1, 1)", "gl.Clear(#GL_COLOR_BUFFER_BIT)"
    window = lua_editor.open(setup=setup, draw=f"gl.ColorMask(false, true, false, true); {clear}")
    window.wait_for_color(GREEN)
    lua_editor.save(setup=setup, draw=clear)
    window.wait_for_color((0, 255, 255))


def test_a_save_ends_a_sleep(glbegin, display):
    editor = Editor(glbegin, display, "py")
    editor.start('import time; print("asleep"); time.sleep(1000)').expect("asleep")
    editor.save(fill(GREEN))
    display.window(editor.name, editor.process).wait_for_color(GREEN)


def test_a_reload_leaves_the_users_resizing_alone(glbegin, display):
    script = glbegin.write("a.lua", f"window.size(100, 100); {fill(RED)}")
    window = display.window("a.lua", glbegin.start(script, display=display))
    window.resize(150, 50)
    window.wait_for_color(RED, at=(149, 49))
    glbegin.write("a.lua", f"window.size(100, 100); {fill(GREEN)}")
    assert window.wait_for_color(GREEN).shape == (50, 150, 3)
    glbegin.write("a.lua", f"window.size(70, 90); {fill(BLUE)}")
    window.wait_for(lambda picture: picture.shape == (90, 70, 3) and (picture == BLUE).all())


def test_a_python_sketch_is_no_toolkit_program_for_its_names_and_waits_for_a_missing_module(glbegin, display):
    editor = Editor(glbegin, display, "py")
    window = editor.open("def reset_model(): pass\ndef create_window(): pass\nimport later")
    window.wait_for(has_overlay)
    glbegin.write("later.py", f"from glbegin import gl\n{fill(GREEN)}")
    window.wait_for(lambda picture: (picture == GREEN).all())
