"""Forks, workers, subinterpreters and the end of the interpreter."""

import subprocess
import sys
import textwrap

import pytest

from support import load_frames
from support.sketches import GREEN, RED

RED_WINDOW = """
import multiprocessing, os
from OpenGL.GL import *
from OpenGL.GLUT import *

def main(ending=glutMainLoop):
    glutCreateWindow("red")
    glClearColor(1, 0, 0, 1)
    glutDisplayFunc(lambda: glClear(GL_COLOR_BUFFER_BIT))
    ending()
"""


def run_python(source):
    result = subprocess.run([sys.executable, "-c", textwrap.dedent(source)], capture_output=True, text=True, timeout=60)
    assert result.returncode == 0, result.stderr
    return result


@pytest.mark.parametrize(
    "start", ["'spawn'", "'forkserver'", "multiprocessing.set_forkserver_preload(['OpenGL.GL']) or 'forkserver'"]
)
def test_a_worker_that_starts_afresh_has_the_stand_ins(glbegin, start):
    source = f"""
def origin():
    import glbegin.GL
    return glBegin is glbegin.GL.glBegin
if __name__ == "__main__":
    with multiprocessing.get_context({start}).Pool(1) as pool:
        print(pool.apply(origin))
"""
    assert glbegin.run(glbegin.write("a.py", RED_WINDOW + source), "--frames", 1).stdout == "True\n"


@pytest.mark.parametrize(
    "launch", ["multiprocessing.get_context('fork').Process(target=main).start()", "os.wait() if os.fork() else main()"]
)
def test_a_window_that_a_forked_child_opens_is_recorded(glbegin, launch):
    assert tuple(glbegin.render(glbegin.write("a.py", RED_WINDOW + launch))[0, 0]) == RED
    assert sorted(path.name for path in glbegin.folder.iterdir()) == ["a.py", "rendered.png"]


def test_a_forked_child_that_drops_its_window_fails_the_run(glbegin):
    program = glbegin.write("a.py", RED_WINDOW + "os.wait() if os.fork() else main(lambda: os._exit(0))")
    assert "a child process" in glbegin.run(program, "--out", "a.png", status=1).stderr
    assert not (glbegin.folder / "a.png").exists()


@pytest.mark.parametrize("ending", ["sys.exit()", "return"])
def test_a_sketchs_forked_child_leaves_the_recording_to_its_parent(glbegin, ending):
    source = f"""
        import os, sys
        from glbegin import gl, window
        def draw(t):
            if window.frame == 1:
                if os.fork() == 0:
                    gl.ClearColor(1, 0, 0, 1)
                    gl.Clear(gl.COLOR_BUFFER_BIT)
                    {ending}
                print(os.wait()[1])
            gl.ClearColor(0, 1, window.frame / 255, 1)
            gl.Clear(gl.COLOR_BUFFER_BIT)
    """
    result = glbegin.run(glbegin.write("a.py", source), "--out", "a.apng", "--frames", 3, "--size", "4x4")
    assert result.stdout == "0\n"
    assert [tuple(frame[0, 0]) for frame in load_frames(glbegin.folder / "a.apng")] == [(0, 255, n) for n in range(3)]


def test_a_forked_child_leaves_its_parents_window_alone(glbegin, display):
    source = """
        import os, sys
        from glbegin import gl, window
        def draw(t):
            if window.frame == 2:
                if os.fork() == 0:
                    sys.exit()
                print("child", os.wait()[1])
            gl.ClearColor(0, window.frame > 2, 0, 1)
            gl.Clear(gl.COLOR_BUFFER_BIT)
    """
    process = glbegin.start(glbegin.write("forks.py", source), "--size", "64x64", display=display)
    display.window("forks.py", process).wait_for_color(GREEN)
    assert process.output == "child 0\n"


@pytest.mark.parametrize("context", ["with glbegin.Context(8, 8):", "glutCreateWindow('')\nif True:"])
def test_deleting_objects_as_the_interpreter_ends_is_quiet(context):
    source = f"""
import atexit, glbegin
from glbegin.GL import *
from glbegin.GLU import *
from glbegin.GLUT import *

class Model:
    def __init__(self):
        self.names = glGenTextures(1), glGenLists(1), glGenBuffers(2), gluNewQuadric()
    def __del__(self):
        glDeleteTextures([self.names[0]])
        glDeleteTextures(1, [self.names[0]])
        glDeleteLists(self.names[1], 1)
        glDeleteBuffers(2, self.names[2])
        gluDeleteQuadric(self.names[3])
        glFinish()
        glutDestroyWindow(1)
        print("deleted")

{context}
    model = Model()
    atexit.register(glDeleteTextures, [glGenTextures(1)])
"""
    result = run_python(source)
    assert (result.stdout, result.stderr) == ("deleted\n", "")


def test_a_subinterpreter_is_refused_and_the_main_one_goes_on():
    pytest.importorskip("_testcapi")
    source = r"""
        import _testcapi
        ATTEMPT = "try: import glbegin\nexcept ImportError as error: print(error, flush=True)"
        _testcapi.run_in_subinterp(ATTEMPT)
        import glbegin
        _testcapi.run_in_subinterp(ATTEMPT)
        print(glbegin.Context(3, 2).width)
    """
    *refusals, width = run_python(source).stdout.splitlines()
    assert ["subinterpreter" in line for line in refusals] == [True, True]
    assert width == "3"
