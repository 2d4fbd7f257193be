"""Real windows, keys and clicks. What a program is told of them is checked on the real toolkits too."""

import signal
import sys
import textwrap

import pytest

from support import Process, Window, wait_for

RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)

FILL = """
from OpenGL.GL import *
def fill(red, green, blue):
    glClearColor(red, green, blue, 1)
    glClear(GL_COLOR_BUFFER_BIT)
def log(name):
    return lambda *arguments: print(name, *arguments) or 0
"""
GLUT = """
from OpenGL.GLUT import *
glutInit()
glutInitWindowSize(200, 150)
glutInitWindowPosition(0, 0)
main = glutCreateWindow("toolkit")
glutDisplayFunc(lambda: (fill(1, 0, 0), glFlush()))
"""


@pytest.fixture
def start(glbegin, display):
    """Starts a program, and returns it and its window once that is red."""

    def run(*parts, stack="glbegin"):
        program = glbegin.write("program.py", FILL + "".join(map(textwrap.dedent, parts)))
        display.xdotool("mousemove", 900, 700)
        env = {
            "SDL_AUDIODRIVER": "dummy",
            "SDL_MOUSE_FOCUS_CLICKTHROUGH": "1",
            "SDL_VIDEO_X11_WMCLASS": "toolkit",
            "SDL_VIDEO_WINDOW_POS": "0,0",
            "PYGAME_HIDE_SUPPORT_PROMPT": "1",
        }
        if stack == "glbegin":
            process = glbegin.start(program, display=display, env=env)
        else:
            process = glbegin.enter_context(Process([sys.executable, program], env=glbegin.environment(display) | env))
        # SDL gives its title a type that xdotool cannot search, so its window goes by its class.
        search = ("search", "--onlyvisible", "--name", "--class", "^toolkit$")
        found = wait_for(lambda: display.xdotool(*search, check=False).split(), lambda: process.output)
        window = Window(display, int(found[0]))
        window.wait_for_color(RED, at=(2, 2))
        return process, window

    return run


def assert_closes_having_printed(process, window, expected):
    lines = textwrap.dedent(expected).strip().splitlines()
    process.expect(lines[-1])
    window.close()
    assert process.wait() == 0
    assert process.output.splitlines() == lines


@pytest.mark.parametrize("stack", ["glbegin", "real"])
def test_glut_input(start, stack):
    body = """
        glutKeyboardFunc(lambda *arguments: print("key", *arguments, glutGetModifiers()))
        glutKeyboardUpFunc(lambda key, x, y: key == b"a" and print("up", key))
        glutSpecialFunc(lambda key, x, y: key < GLUT_KEY_INSERT and print("special", key))
        glutMouseFunc(log("mouse"))
        glutMotionFunc(log("drag"))
        glutReshapeFunc(lambda width, height: width != 200 and print("reshape", width, height))
        glutMainLoop()
        print("returned")
    """
    process, window = start(GLUT, body, stack=stack)
    window.click(10, 20, action="mousedown")
    window.move(30, 40)
    process.expect("drag")
    window.display.xdotool("mouseup", 1)
    window.click(30, 40, button=4)
    window.key("a", "shift+b", "ctrl+c", "Escape", "Return", "space", "Left", "F2")
    process.expect("special 2")
    window.resize(220, 170)
    expected = r"""
        mouse 0 0 10 20
        drag 30 40
        mouse 0 1 30 40
        mouse 3 0 30 40
        mouse 3 1 30 40
        key b'a' 30 40 0
        up b'a'
        key b'B' 30 40 1
        key b'\x03' 30 40 2
        key b'\x1b' 30 40 0
        key b'\r' 30 40 0
        key b' ' 30 40 0
        special 100
        special 2
        reshape 220 170
    """
    window.wait_for_color(RED, at=(215, 165))
    assert_closes_having_printed(process, window, expected)


@pytest.mark.parametrize("stack", ["glbegin", "real"])
def test_glfw_input(start, stack):
    body = """
        import glfw
        glfw.init()
        window = glfw.create_window(200, 150, "toolkit", None, None)
        glfw.make_context_current(window)
        def on_key(window, key, scancode, action, mods):
            if action == glfw.PRESS and key != glfw.KEY_LEFT_SHIFT:
                print("key", key, mods, glfw.get_key(window, key))
        glfw.set_key_callback(window, on_key)
        glfw.set_char_callback(window, lambda window, code: print("char", chr(code)))
        glfw.set_mouse_button_callback(window, lambda window, *rest: print(*rest, glfw.get_cursor_pos(window)))
        glfw.set_scroll_callback(window, lambda window, *offset: print("scroll", *offset))
        glfw.set_framebuffer_size_callback(window, lambda window, *size: print("size", *size))
        while not glfw.window_should_close(window):
            fill(1, 0, 0)
            glfw.swap_buffers(window)
            glfw.wait_events()
        glfw.terminate()
    """
    process, window = start(body, stack=stack)
    window.click(10, 20, button=3)
    window.click(10, 20, button=5)
    window.key("shift+a", "1", "bracketleft", "F11", "Up", "KP_Enter")
    process.expect("key 335")
    window.resize(220, 170)
    expected = """
        1 1 0 (10.0, 20.0)
        1 0 0 (10.0, 20.0)
        scroll 0.0 -1.0
        key 65 1 1
        char A
        key 49 0 1
        char 1
        key 91 0 1
        char [
        key 300 0 1
        key 265 0 1
        key 335 0 1
        size 220 170
    """
    window.wait_for_color(RED, at=(215, 165))
    assert_closes_having_printed(process, window, expected)


def test_pygame_keeps_its_events_follows_its_size_and_loads_no_opengl(start):
    body = """
        import pygame
        pygame.init()
        pygame.display.set_mode((200, 150), pygame.OPENGL | pygame.DOUBLEBUF | pygame.RESIZABLE)
        colour = (1, 0, 0)
        while (event := pygame.event.wait()).type != pygame.QUIT:
            if event.type == pygame.KEYDOWN:
                print(event.unicode, *glGetIntegerv(GL_VIEWPORT), "libGL" in open("/proc/self/maps").read())
                colour = (0, 0, 1)
            if event.type == pygame.MOUSEBUTTONDOWN:
                print(event.button, *event.pos)
            fill(*colour)
            pygame.display.flip()
    """
    process, window = start(body)
    window.resize(220, 170)
    window.wait_for_color(RED, at=(215, 165))
    window.key("k")
    window.wait_for_color(BLUE, at=(215, 165))
    window.click(7, 8)
    assert_closes_having_printed(process, window, "k 0 0 220 170 False\n1 7 8")


def test_flushed_drawing_shows_while_its_callback_sleeps(start):
    body = """
        from time import sleep
        def slowly(*_):
            for colour in (0, 1, 0), (0, 0, 1):
                fill(*colour)
                glFlush()
            sleep(1000)
        glutMouseFunc(slowly)
        glutMainLoop()
    """
    process, window = start(GLUT, body)
    window.click(5, 5)
    window.wait_for_color(BLUE)
    process.send_signal(signal.SIGINT)
    assert process.wait() == 130


def test_a_menu_is_drawn_and_chosen_from_by_dragging_or_clicking(start):
    body = """
        colours = glutCreateMenu(log("inner"))
        glutAddMenuEntry("Green", 10)
        glutAddMenuEntry(b"Blue", 11)
        glutCreateMenu(log("outer"))
        glutAddMenuEntry("First", 1)
        glutAddSubMenu("Colours", colours)
        glutAttachMenu(GLUT_RIGHT_BUTTON)
        glutMouseFunc(log("mouse"))
        glutMenuStateFunc(log("open"))
        glutMainLoop()
    """
    process, window = start(GLUT, body)

    def covered(picture):
        return (picture != RED).any(axis=2)

    window.click(10, 10, button=3)
    picture = window.wait_for(lambda picture: covered(picture).any())
    assert (picture == 0).all(axis=2).sum() > 50, "the labels are black"
    row, width = covered(picture).any(axis=1).sum() // 2, covered(picture).any(axis=0).sum()
    window.click(20, 10 + row // 2)
    window.wait_for(lambda picture: not covered(picture).any())

    window.click(10, 10, button=3, action="mousedown")
    window.move(20, 10 + row + row // 2)
    window.wait_for(lambda picture: covered(picture)[:, 20 + width].any())
    window.click(20 + width, 10 + 2 * row + row // 2, button=3, action="mouseup")

    window.click(10, 10, button=3)
    window.click(190, 140)
    window.click(5, 5)
    expected = "open 1\nopen 0\nouter 1\nopen 1\nopen 0\ninner 11\nopen 1\nopen 0\nmouse 0 0 5 5\nmouse 0 1 5 5"
    assert_closes_having_printed(process, window, expected)


def test_windows_and_subwindows_get_their_own_pictures_and_events(start, display):
    body = """
        glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_CONTINUE_EXECUTION)
        def listen(colour):
            glutDisplayFunc(lambda: (fill(*colour), glutSwapBuffers()))
            glutMouseWheelFunc(lambda *arguments: print(glutGetWindow(), *arguments))
            glutCloseFunc(lambda: print("closed", glutGetWindow()))
        glutInitDisplayMode(GLUT_DOUBLE)
        glutCreateSubWindow(main, 50, 60, 40, 40)
        listen((0, 1, 0))
        glutInitWindowPosition(300, 0)
        glutCreateWindow("second")
        listen((0, 0, 1))
        glutMainLoop()
    """
    process, window = start(GLUT, body)
    second = display.window("^second$")
    second.wait_for_color(BLUE)
    window.wait_for_color(GREEN, at=(60, 70))
    window.click(60, 70, button=5)
    second.click(7, 8, button=4)
    process.expect("3 0 1 7 8")
    window.close()
    wait_for(lambda: not display.windows("^toolkit$"))
    second.close()
    assert process.wait() == 0
    assert process.output.splitlines() == ["2 0 -1 10 10", "3 0 1 7 8", "closed 2", "closed 3"]


@pytest.mark.parametrize("stack", ["glbegin", "real"])
def test_glut_follows_the_pointer_hides_its_window_and_leaves_its_loop(start, stack):
    body = """
        seen = set()
        def once(*words):
            if words not in seen:
                seen.add(words)
                print(*words)
        def visibility(state):
            once("visible", state)
            if state == GLUT_NOT_VISIBLE:
                glutLeaveMainLoop()
        glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS)
        glutVisibilityFunc(visibility)
        glutEntryFunc(lambda state: once("entry", state))
        glutPassiveMotionFunc(lambda x, y: once("at", x, y))
        glutSpecialUpFunc(lambda key, x, y: glutTimerFunc(1, lambda value: glutHideWindow(), 0))
        glutMainLoop()
        print("returned")
    """
    process, window = start(GLUT, body, stack=stack)
    window.move(10, 20)
    process.expect("at 10 20")
    window.display.xdotool("mousemove", 900, 700)
    process.expect("entry 0")
    window.key("Up")
    assert process.wait() == 0
    assert process.output.splitlines() == ["visible 1", "entry 1", "at 10 20", "entry 0", "visible 0", "returned"]


def test_full_screen_and_back(start, display):
    process, window = start(GLUT, "glutKeyboardFunc(lambda *_: glutFullScreenToggle())\nglutMainLoop()")
    height, width, _ = display.grab().shape
    window.key("f")
    window.wait_for_color(RED, at=(width - 1, height - 1))
    window.key("f")
    wait_for(lambda: window.size == (200, 150), lambda: process.output)


def test_a_window_works_on_a_thread_of_its_own(start):
    body = GLUT.replace("from OpenGL.GLUT import *", "") + "glutKeyboardFunc(log('key'))\nglutMainLoop()\n"
    source = "from OpenGL.GLUT import *\nfrom threading import Thread\ndef run():" + textwrap.indent(body, "    ")
    process, window = start(source + "Thread(target=run).start()")
    window.move(1, 2)
    window.key("a")
    assert_closes_having_printed(process, window, "key b'a' 1 2")


@pytest.mark.parametrize("stack", ["glbegin", "real"])
def test_glut_goes_on_after_an_exception_in_a_callback(start, stack):
    body = """
        glutKeyboardFunc(lambda key, x, y: 1 / 0)
        glutMouseFunc(lambda *_: (fill(0, 0, 1), glFlush()))
        glutMainLoop()
    """
    process, window = start(GLUT, body, stack=stack)
    window.key("a")
    process.expect("ZeroDivisionError")
    window.click(5, 5)
    window.wait_for_color(BLUE)
    window.close()
    assert process.wait() == 0


@pytest.mark.parametrize("stack", ["glbegin", "real"])
def test_pygame_scaled_enlarges_the_window_and_keeps_the_viewport_in_shape(start, stack):
    body = """
        import pygame
        pygame.init()
        pygame.display.set_mode((40, 20), pygame.OPENGL | pygame.DOUBLEBUF | pygame.SCALED | pygame.RESIZABLE)
        screen_width = pygame.display.get_desktop_sizes()[0][0]
        print("fitted", pygame.display.get_window_size() == (screen_width, screen_width // 2))
        while (event := pygame.event.wait()).type != pygame.QUIT:
            if event.type == pygame.MOUSEBUTTONDOWN:
                print("viewport", *glGetIntegerv(GL_VIEWPORT), "mouse", *event.pos)
            fill(1, 0, 0)
            pygame.display.flip()
    """
    process, window = start(body, stack=stack)
    process.expect("fitted True")
    window.resize(200, 200)
    window.click(70, 80)
    process.expect("viewport 0 0 200 100 mouse 70 80")


@pytest.mark.parametrize("stack", ["glbegin", "real"])
def test_glut_keeps_freegluts_order_and_current_window(start, stack):
    body = """
        def say(name):
            return lambda *_: print(name, glutGetWindow())
        glutInitWindowPosition(300, 0)
        second = glutCreateWindow("second")
        glutDisplayFunc(lambda: None)
        def post(*_):
            glutSetWindow(second)
            glutDisplayFunc(say("display"))
            glutPostRedisplay()
            glutSetWindow(main)
            glutTimerFunc(0, say("timer"), 0)
            glutIdleFunc(idle)
        def idle():
            print("idle", glutGetWindow())
            glutIdleFunc(None)
        glutSetWindow(main)
        glutKeyboardFunc(post)
        glutMainLoop()
    """
    process, window = start(GLUT, body, stack=stack)
    window.key("a")
    assert_closes_having_printed(process, window, "timer 1\ndisplay 2\nidle 1")


@pytest.mark.parametrize("stack", ["glbegin", "real"])
def test_pygame_keeps_the_context_through_modes_and_moves_the_viewport_only_if_resizable(glbegin, display, stack):
    source = """
        import pygame
        from OpenGL.GL import *
        GL = pygame.OPENGL | pygame.DOUBLEBUF
        pygame.display.set_mode((100, 80), GL)
        glNewList(1, GL_COMPILE); glEndList()
        for size, flags in ((120, 90), GL), ((140, 100), GL | pygame.RESIZABLE), ((9, 9), 0), ((60, 50), GL):
            pygame.display.set_mode(size, flags)
            pygame.event.get()
            if flags:
                print("mode", int(glIsList(1)), *glGetIntegerv(GL_VIEWPORT)[2:])
    """
    command = [sys.executable, *["-m", "glbegin"] * (stack == "glbegin"), glbegin.write("modes.py", source)]
    process = glbegin.enter_context(Process(command, env=glbegin.environment(display)))
    assert process.wait() == 0, process.output
    modes = [line for line in process.output.splitlines() if line.startswith("mode")]
    assert modes == ["mode 1 100 80", "mode 1 140 100", "mode 0 60 50"]
