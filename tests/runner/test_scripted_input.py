"""`--input` plays keys and the mouse into a sketch or a toolkit's program, with no display."""

import textwrap

import pytest

from support import load_png
from support.sketches import BLUE, GREEN, RED, printed, sketch

LISTENERS = {
    "keypressed": "print(window.frame, 'down', key)",
    "keyreleased": "print(window.frame, 'up', key)",
    "textinput": "print(window.frame, 'text', text)",
    "mousepressed": "print(window.frame, 'press', x, y, button)",
    "mousereleased": "print(window.frame, 'release', x, y, button)",
    "mousemoved": "print(window.frame, 'move', x, y, dx, dy)",
    "wheelmoved": "print(window.frame, 'wheel', dx, dy)",
}


def play(glbegin, language, events, frames=9, top="", **callbacks):
    script = glbegin.write(f"a.{language}", sketch(language, top, **callbacks))
    return printed(glbegin.run(script, "--frames", frames, "--input", events).stdout)


def test_each_event_comes_before_its_frame(glbegin, language):
    events = "3:wheel(-2) 0:t 1:left 2:click(100, 80) 2:click(100,80,right) 4-6:drag(0,0,10,20)"
    assert play(glbegin, language, events, setup="print('setup')", **LISTENERS) == [
        "setup",
        *("0 down t", "0 text t", "0 up t", "1 down left", "1 up left"),
        *("2 move 100 80 0 0", "2 press 100 80 1", "2 release 100 80 1", "2 press 100 80 2", "2 release 100 80 2"),
        "3 wheel 0.0 -2.0",
        *("4 move 0 0 -100 -80", "4 press 0 0 1", "5 move 5 10 5 10", "6 move 10 20 5 10", "6 release 10 20 1"),
    ]


def test_a_key_is_down_for_its_own_frame_or_its_range(glbegin, language):
    held = play(glbegin, language, "1:a 3-5:a 7:down(a)", draw="print(window.isdown('a'))")
    assert [frame for frame, line in enumerate(held) if line == "true"] == [1, 3, 4, 7, 8]


def test_text_has_the_shifted_characters_and_no_shortcuts(glbegin, language):
    script = glbegin.write(f"a.{language}", sketch(language, textinput="print('<', text, '>')"))
    result = glbegin.run(script, "--frames", 1, "--input", "0:type(Hi é!) 0:ctrl+c 0:shift+2 0:return 0:+ 0:(")
    assert "".join(line[2:-2] for line in result.stdout.splitlines()) == "Hi é!@+("


@pytest.mark.parametrize(("top", "count"), [("", 1), ("window.keyrepeat(1)", 3)])
def test_a_held_key_repeats_only_for_a_sketch_that_asks(glbegin, language, top, count):
    events = "0:down(a) 1:down(a) 2:down(a) 3:up(a)"
    lines = play(glbegin, language, events, top=top, keypressed="print('key')", textinput="print('text')")
    assert (lines.count("key"), lines.count("text")) == (count, 3)


def test_events_come_from_a_file_with_comments(glbegin):
    glbegin.write("events.txt", "# Marking\n0:#  # the key, and a comment\n\n1:close\n")
    assert play(glbegin, "lua", "@events.txt", draw="print(window.frame)", textinput="print(text)") == ["#", "0"]


@pytest.mark.parametrize(
    ("events", "complaint"),
    [
        ("5:t left", "line 1, column 5: 'left' needs a frame"),
        ("1:a\n  x:b", "line 2, column 3: 'x:b' must start with a frame"),
        ("5:lfet", "'5:lfet' names no key"),
        ("5:", "'5:' names no key"),
        ("5:click(1)", "takes 2 numbers"),
        ("5:click(1,nan)", "takes 2 numbers"),
        ("5:click(1,2", "closing parenthesis"),
        ("5:click(1,2,top)", "names no button"),
        ("5:clack(1,2)", "is no action"),
        ("9-5:a", "ends before it begins"),
        ("5-9:wheel(1)", "cannot last"),
        ("0-99999999999:drag(0,0,1,1)", "lasts more than"),
        ("@absent.txt", "absent.txt"),
    ],
)
def test_a_malformed_script_is_refused_with_its_place(glbegin, events, complaint):
    assert complaint in glbegin.run(glbegin.write("a.lua", ""), "--out", "a.png", "--input", events, status=2).stderr
    assert not (glbegin.folder / "a.png").exists()


def test_an_event_after_the_last_frame_is_pointed_out(glbegin):
    assert "--frames 6" in glbegin.run(glbegin.write("a.lua", ""), "--out", "a.png", "--input", "5:t").stderr


# Each is red, turns green at the key g and blue at a click, and draws only when something has happened.
PROGRAMS = {
    "glut": """
        from OpenGL.GLUT import *
        glutInit()
        glutCreateWindow("marked")
        glutDisplayFunc(lambda: (draw(), glFlush()))
        glutKeyboardFunc(lambda key, x, y: (on_key(key == b"g"), glutPostRedisplay()))
        glutMouseFunc(lambda button, state, x, y: state == GLUT_UP and (on_click(x, y), glutPostRedisplay()))
        glutMainLoop()
    """,
    "glfw": """
        import glfw
        glfw.init()
        window = glfw.create_window(30, 30, "marked", None, None)
        glfw.make_context_current(window)
        glfw.set_key_callback(window, lambda _, key, code, action, mods: on_key(key == glfw.KEY_G))
        glfw.set_mouse_button_callback(window, lambda *_: on_click(*glfw.get_cursor_pos(window)))
        while True:
            draw()
            glfw.swap_buffers(window)
            glfw.wait_events()
    """,
    "pygame": """
        import pygame
        pygame.display.set_mode((30, 30), pygame.OPENGL | pygame.DOUBLEBUF)
        while True:
            draw()
            pygame.display.flip()
            for event in [pygame.event.wait(), *pygame.event.get()]:
                if event.type == pygame.KEYDOWN:
                    on_key(event.key == pygame.K_g and event.unicode == "g")
                if event.type == pygame.MOUSEBUTTONDOWN and event.pos == pygame.mouse.get_pos():
                    on_click(*event.pos)
    """,
}
ASSIGNMENT = """
from OpenGL.GL import *
colour = [1, 0, 0]
def draw():
    glClearColor(*colour, 1)
    glClear(GL_COLOR_BUFFER_BIT)
def on_key(is_g):
    colour[:] = 0, is_g, 0
def on_click(x, y):
    colour[:] = 0, 0, (x, y) == (10, 20)
"""


@pytest.mark.parametrize("toolkit", PROGRAMS)
def test_a_program_that_waits_for_input_can_be_marked_from_its_pictures(glbegin, toolkit):
    program = glbegin.write("a.py", ASSIGNMENT + textwrap.dedent(PROGRAMS[toolkit]))
    glbegin.run(program, "--out", "%d.png", "--frames", 8, "--input", "3:g 5:click(10,20)")
    colours = [tuple(load_png(glbegin.folder / f"{frame}.png")[0, 0]) for frame in range(8)]
    assert colours == [RED] * 3 + [GREEN] * 2 + [BLUE] * 3


@pytest.mark.parametrize(
    "loop",
    [
        """
        import glfw
        window = glfw.create_window(9, 9, "", None, None)
        while True:
            glfw.poll_events()
            print(glfw.get_key(window, glfw.KEY_LEFT), glfw.get_mouse_button(window, glfw.MOUSE_BUTTON_RIGHT))
            glfw.swap_buffers(window)
        """,
        """
        import pygame
        pygame.display.set_mode((9, 9), pygame.OPENGL)
        while True:
            pygame.event.pump()
            print(int(pygame.key.get_pressed()[pygame.K_LEFT]), int(pygame.mouse.get_pressed()[2]))
            pygame.display.flip()
        """,
    ],
    ids=["glfw", "pygame"],
)
def test_a_program_that_polls_sees_what_is_held(glbegin, loop):
    arguments = ("--frames", 6, "--input", "1:left 3-5:left 2:click(1,1,right)")
    result = glbegin.run(glbegin.write("a.py", loop), *arguments, env={"PYGAME_HIDE_SUPPORT_PROMPT": "1"})
    assert printed(result.stdout) == ["0 0", "1 0", "0 1", "1 0", "1 0", "0 0"]
