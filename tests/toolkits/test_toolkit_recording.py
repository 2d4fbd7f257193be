"""Under --out and --frames: where frames end, the fixed clock, and how a program is brought to its end."""

import textwrap

import pytest

from support import load_png

RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)

FILL = """
import time
from OpenGL.GL import *
def fill(red, green, blue):
    glClearColor(red, green, blue, 1)
    glClear(GL_COLOR_BUFFER_BIT)
"""
OPENINGS = {
    "glut": """
from OpenGL.GLUT import *
glutInit()
glutInitWindowSize(40, 30)
main = glutCreateWindow("test")
""",
    "pygame": """
import pygame
pygame.init()
pygame.display.set_mode((40, 30), pygame.OPENGL | pygame.DOUBLEBUF)
""",
    "glfw": """
import glfw
glfw.init()
window = glfw.create_window(40, 30, "test", None, None)
glfw.make_context_current(window)
""",
}
# Each prints the toolkit's milliseconds, draws a red frame, and waits for longer than any test may take.
LOOPS = {
    "glut": """
        def display():
            print(glutGet(GLUT_ELAPSED_TIME))
            fill(1, 0, 0)
            glutSwapBuffers()
            time.sleep(1000)
        glutDisplayFunc(display)
        glutIdleFunc(glutPostRedisplay)
        glutMainLoop()
    """,
    "pygame": """
        clock = pygame.time.Clock()
        while not pygame.event.get(pygame.QUIT):
            print(pygame.time.get_ticks())
            fill(1, 0, 0)
            pygame.display.flip()
            pygame.time.wait(1_000_000)
            clock.tick(0.001)
    """,
    "glfw": """
        while not glfw.window_should_close(window):
            print(round(1000 * glfw.get_time()))
            fill(1, 0, 0)
            glfw.swap_buffers(window)
            glfw.wait_events_timeout(1000)
    """,
}


@pytest.fixture
def record(glbegin):
    """Runs a program with no display, and returns the words that it printed and its frames."""

    def run(toolkit, body, *options, frames=1):
        glbegin.write("program.py", FILL + OPENINGS[toolkit] + textwrap.dedent(body))
        arguments = ("program.py", "--out", "frame%04d.png", "--frames", frames, *options)
        result = glbegin.run(*arguments, env={"PYGAME_HIDE_SUPPORT_PROMPT": "1"})
        return result.stdout.split(), [load_png(path) for path in sorted(glbegin.folder.glob("frame*.png"))]

    return run


def colours(frames):
    return [tuple(frame[0, 0]) for frame in frames]


@pytest.mark.parametrize("toolkit", LOOPS)
def test_the_clock_moves_one_step_a_frame_and_waits_cost_nothing(record, toolkit):
    printed, frames = record(toolkit, LOOPS[toolkit], "--fps", 10, "--size", "20x10", frames=4)
    assert printed == ["0", "100", "200", "300"]
    assert colours(frames) == [RED] * 4
    assert frames[0].shape == (10, 20, 3)


def test_frames_alone_needs_no_display_and_calls_no_sketch_function(glbegin):
    glbegin.write(
        "program.py", FILL + OPENINGS["glut"] + "def draw(t): print('sketch')" + textwrap.dedent(LOOPS["glut"])
    )
    assert glbegin.run("program.py", "--frames", 2).stdout.split() == ["0", "16"]


def test_glut_reshapes_then_fires_a_timer_that_is_due_then_displays_then_idles(record):
    printed, frames = record(
        "glut",
        """
        def idle():
            print("idle")
            glutIdleFunc(None)
        glutIdleFunc(idle)
        glutTimerFunc(0, print, "timer")
        glutDisplayFunc(lambda: print("display"))
        glutVisibilityFunc(lambda state: print(state == GLUT_VISIBLE))
        glutReshapeFunc(print)
        glutReshapeWindow(50, 20)
        glutMainLoop()
        print("returned")
        """,
        frames=9,
    )
    assert printed == ["50", "20", "True", "timer", "display", "idle"]
    assert [frame.shape for frame in frames] == [(20, 50, 3)]


def test_glut_timers_fire_in_order_at_their_moments(record):
    printed, frames = record(
        "glut",
        """
        def ring(colour):
            print(glutGet(GLUT_ELAPSED_TIME))
            glClearColor(*colour, 1)
            glutPostRedisplay()
        glutTimerFunc(3_600_000, ring, (0, 0, 1))
        glutTimerFunc(500, ring, (0, 1, 0))
        glClearColor(1, 0, 0, 1)
        glutDisplayFunc(lambda: glClear(GL_COLOR_BUFFER_BIT))
        glutMainLoop()
        """,
        frames=9,
    )
    assert printed == ["500", "3600000"]
    assert colours(frames) == [RED, GREEN, BLUE]


def test_an_idle_function_that_only_flushes_makes_frames(record):
    body = """
        todo = [(0, 0, 1), (0, 1, 0), (1, 0, 0)]
        def draw():
            fill(*todo.pop())
            glFlush()
            glFlush()
        glutDisplayFunc(draw)
        glutIdleFunc(draw)
        glutMainLoop()
    """
    assert colours(record("glut", body, frames=3)[1]) == [RED, GREEN, BLUE]


def test_subwindows_have_their_own_contexts_and_make_one_frame(record):
    printed, (frame,) = record(
        "glut",
        """
        def show():
            glClear(GL_COLOR_BUFFER_BIT)
            glutSwapBuffers()
        glClearColor(1, 0, 0, 1)
        glutDisplayFunc(show)
        for x, y, colour in (-5, -5, (0, 1, 0)), (10, 10, (0, 0, 1)), (100, 0, (1, 1, 1)):
            glutCreateSubWindow(main, x, y, 20, 25)
            glClearColor(*colour, 1)
            glutDisplayFunc(show)
        print(glutGetWindow(), glutGet(GLUT_WINDOW_PARENT), glutGet(GLUT_WINDOW_HEIGHT))
        glutMainLoop()
        """,
    )
    assert printed == ["4", "1", "25"]
    areas = [(frame == colour).all(axis=2).sum() for colour in (GREEN, BLUE)]
    assert areas == [15 * 20 - 5 * 10, 20 * 20]
    assert tuple(frame[0, 39]) == RED


def test_leaving_the_main_loop_returns_if_asked_to(record):
    body = """
        glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS)
        glutDisplayFunc(lambda: fill(0, 1, 0))
        glutCloseFunc(lambda: print("closed"))
        glutIdleFunc(glutLeaveMainLoop)
        glutMainLoop()
        print("returned", glutGetWindow())
    """
    printed, frames = record("glut", body, frames=9)
    assert (printed, colours(frames)) == (["closed", "returned", "0"], [GREEN])


def test_game_mode_fills_the_screen(record):
    body = """
        glutEnterGameMode()
        print(glutGameModeGet(GLUT_GAME_MODE_ACTIVE), glutGet(GLUT_SCREEN_WIDTH), glutGet(GLUT_SCREEN_HEIGHT))
        glutDisplayFunc(lambda: fill(0, 0, 1))
        glutMainLoop()
    """
    printed, frames = record("glut", body)
    assert (printed, frames[0].shape, colours(frames)) == (["1", "1920", "1080"], (1080, 1920, 3), [BLUE])


@pytest.mark.parametrize(
    ("toolkit", "ending"),
    [
        ("glut", "glutDisplayFunc(glFlush); glutIdleFunc(lambda: None); glutMainLoop()"),
        ("glut", "glFlush()"),
        ("pygame", "pygame.display.flip()\nwhile True: pygame.event.wait()"),
        ("pygame", "pygame.display.flip()\nwhile True: pygame.event.get()"),
        ("glfw", "glfw.swap_buffers(window)\nwhile True: glfw.wait_events()"),
        ("glfw", "glfw.terminate()"),
    ],
)
def test_a_program_that_draws_no_more_has_shown_its_last_frame(record, toolkit, ending):
    assert colours(record(toolkit, "fill(0, 1, 0)\n" + ending, frames=9)[1]) == [GREEN]


def test_a_program_that_waits_for_the_clock_sees_it_move(record):
    body = """
        while glfw.get_time() < 1:
            pass
        while glfw.get_time() < 2:
            glfw.poll_events()
        print(int(glfw.get_time()))
    """
    assert record("glfw", body)[0] == ["2"]


def test_pygame_timers_follow_the_fixed_clock(record):
    body = """
        pygame.time.set_timer(pygame.USEREVENT, 250, loops=2)
        while True:
            if pygame.event.get(pygame.USEREVENT):
                print(pygame.time.get_ticks())
            pygame.display.flip()
    """
    assert record("pygame", body, "--fps", 10, frames=10)[0] == ["300", "500"]


def test_a_program_that_catches_everything_still_ends(record):
    body = """
        while True:
            try:
                fill(0, 0, 1)
                pygame.display.flip()
            except:
                pass
    """
    assert colours(record("pygame", body, frames=2)[1]) == [BLUE] * 2


@pytest.mark.parametrize("toolkit", LOOPS)
def test_no_system_opengl_is_loaded(record, toolkit):
    printed, _ = record(toolkit, "fill(1, 0, 0)\nprint(open('/proc/self/maps').read())")
    libraries = {word.rpartition("/")[2] for word in printed}
    assert any(name.startswith("libc.") for name in libraries)
    assert not [name for name in libraries if name.startswith(("libGL", "libEGL", "libOpenGL", "libglut", "libglfw"))]


def test_an_idle_function_may_wait_for_pythons_own_clock(record):
    body = """
        def idle():
            if time.monotonic() > due:
                glClearColor(0, 0, 1, 1)
                glutPostRedisplay()
        def display():
            global due
            due = time.monotonic() + 0.2
            glClear(GL_COLOR_BUFFER_BIT)
        glClearColor(1, 0, 0, 1)
        glutDisplayFunc(display)
        glutIdleFunc(idle)
        glutMainLoop()
    """
    assert colours(record("glut", body, frames=2)[1]) == [RED, BLUE]


def test_another_thread_does_not_keep_a_finished_program_alive(record):
    body = "import threading\nthreading.Thread(target=threading.Event().wait).start()" + textwrap.dedent(LOOPS["glut"])
    assert colours(record("glut", body, frames=2)[1]) == [RED, RED]


def test_a_thread_may_run_the_main_loop(glbegin):
    body = textwrap.indent(OPENINGS["glfw"] + textwrap.dedent(LOOPS["glfw"]), "    ")
    glbegin.write("program.py", f"{FILL}import threading\ndef main():{body}threading.Thread(target=main).start()")
    assert colours([glbegin.render("program.py")]) == [RED]


def test_sys_exit_in_a_callback_gives_its_status(glbegin):
    glbegin.write("program.py", OPENINGS["glut"] + "glutDisplayFunc(lambda: sys.exit(3))\nglutMainLoop()")
    glbegin.run("program.py", "--frames", 1, status=3)


def test_scaled_fills_the_screen_in_the_shape_asked_for_and_its_viewport_keeps_that_shape(record):
    body = """
        surface = pygame.display.set_mode((40, 30), pygame.OPENGL | pygame.DOUBLEBUF | pygame.SCALED)
        print(*surface.get_size(), *pygame.display.get_window_size(), *glGetIntegerv(GL_VIEWPORT))
        pygame.display.flip()
    """
    printed, (frame,) = record("pygame", body)
    assert " ".join(printed) == "40 30 1440 1080 0 0 1440 1080"
    assert frame.shape == (1080, 1440, 3)
    assert " ".join(record("pygame", body, "--size", "100x60")[0]) == "40 30 100 60 10 0 80 60"


def test_pygame_toggles_to_the_whole_screen_and_back(record):
    body = """
        for _ in range(2):
            pygame.display.toggle_fullscreen()
            print(*glGetIntegerv(GL_VIEWPORT)[2:], bool(pygame.display.get_surface().get_flags() & pygame.FULLSCREEN))
            pygame.display.flip()
    """
    printed, frames = record("pygame", body, frames=2)
    assert " ".join(printed) == "1920 1080 True 40 30 False"
    assert [frame.shape[:2] for frame in frames] == [(1080, 1920), (30, 40)]


def test_a_destroyed_glut_window_is_closed_at_the_end_of_the_turn(record):
    body = """
        glutDisplayFunc(lambda: print("display"))
        second = glutCreateWindow("second")
        glutDisplayFunc(lambda: print("never"))
        glutCloseFunc(lambda: print("closed", glutGetWindow()))
        glutTimerFunc(0, lambda _: (glutDestroyWindow(second), print("current", glutGetWindow())), 0)
        glutMainLoop()
    """
    assert " ".join(record("glut", body, frames=9)[0]) == "current 0 display closed 2"


@pytest.mark.parametrize(("share", "colour"), [("window", GREEN), ("None", RED)])
def test_glfw_windows_can_share_their_objects(record, share, colour):
    body = f"""
        fill(1, 0, 0)
        glfw.make_context_current(glfw.create_window(1, 1, "loader", None, {share}))
        glNewList(1, GL_COMPILE)
        fill(0, 1, 0)
        glEndList()
        glfw.make_context_current(window)
        glCallList(1)
        glfw.swap_buffers(window)
    """
    assert colours(record("glfw", body)[1]) == [colour]


def test_an_indexed_glut_window_shows_its_colour_map(record):
    body = """
        glutDestroyWindow(main)
        glutInitDisplayMode(GLUT_INDEX | GLUT_DOUBLE)
        first = glutCreateWindow("indexed")
        print(glutGet(GLUT_WINDOW_COLORMAP_SIZE), glutGet(GLUT_WINDOW_RGBA), int(glGetBooleanv(GL_INDEX_MODE)))
        glutSetColor(7, 1, 0, 0)
        glutSetColor(200, 0, 0.2, 1)
        glClearIndex(7)
        glClear(GL_COLOR_BUFFER_BIT)
        glIndexi(200)
        glRectf(0, -1, 1, 1)
        glutSwapBuffers()
        glutSetColor(7, 0, 1, 0)
        glutSwapBuffers()
        glutCreateWindow("copy")
        glutCopyColormap(first)
        print(glutGetColor(200, GLUT_GREEN), glutGetColor(256, GLUT_RED))
    """
    printed, frames = record("glut", body, frames=3)
    assert printed == ["256", "0", "1", "0.2", "-1.0"]
    assert (colours(frames), tuple(frames[0][0, 39])) == ([RED, GREEN], (0, 51, 255))


def test_a_glut_window_can_use_the_current_context(record):
    body = """
        glutSetOption(GLUT_RENDERING_CONTEXT, GLUT_USE_CURRENT_CONTEXT)
        glClearColor(0, 1, 0, 1)
        glutDisplayFunc(lambda: (glClear(GL_COLOR_BUFFER_BIT), glClearColor(0, 0, 1, 1)))
        glutCreateSubWindow(main, 0, 0, 5, 5)
        glutDisplayFunc(lambda: glClear(GL_COLOR_BUFFER_BIT))
        glutMainLoop()
    """
    (frame,) = record("glut", body)[1]
    assert [tuple(frame[at, at]) for at in (4, 5)] == [BLUE, GREEN]


# The bits of alpha, depth and stencil, and the samples, are those that Mesa gives, but for a depth of 24 for its 32.
@pytest.mark.parametrize(
    ("toolkit", "opening", "has"),
    [
        ("glut", "glutInitDisplayMode(GLUT_RGBA); glutCreateWindow('')", "0 0 0 0"),
        ("glut", "glutInitDisplayMode(GLUT_ALPHA | GLUT_STENCIL); glutCreateWindow('')", "8 24 8 0"),
        ("glut", "glutInitDisplayMode(GLUT_MULTISAMPLE | GLUT_DEPTH); glutCreateWindow('')", "0 24 0 4"),
        ("pygame", "", "0 24 0 0"),
        (
            "pygame",
            "pygame.display.set_mode((9, 9)); pygame.display.gl_set_attribute(pygame.GL_ALPHA_SIZE, 8)\n"
            "pygame.display.set_mode((9, 9), pygame.OPENGL)",
            "8 24 0 0",
        ),
        ("glfw", "", "8 24 8 0"),
        (
            "glfw",
            "glfw.window_hint(glfw.ALPHA_BITS, 0); glfw.window_hint(glfw.SAMPLES, 4)\n"
            "glfw.make_context_current(glfw.create_window(9, 9, '', None, None))",
            "0 24 8 4",
        ),
    ],
)
def test_a_window_has_the_buffers_that_were_asked_for(record, toolkit, opening, has):
    body = opening + "\nprint(*map(glGetIntegerv, (GL_ALPHA_BITS, GL_DEPTH_BITS, GL_STENCIL_BITS, GL_SAMPLES)))"
    assert " ".join(record(toolkit, body)[0]) == has
