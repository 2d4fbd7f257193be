"""Small scenes that differ from a right one in a statement or two, written once for every way to run them.

The statements are PyOpenGL's. `T` is the time, and `FRAME` the frame's number.
"""

import re
from dataclasses import dataclass

TRIANGLE = "glBegin(GL_TRIANGLES); glVertex3f(-1, -1, 0); glVertex3f(1, -1, 0); glVertex3f(0, 1, 0); glEnd()"
MAPPED = (
    "glBegin(GL_TRIANGLES); glTexCoord2f(0, 0); glVertex3f(-1, -1, 0); glTexCoord2f(1, 0); glVertex3f(1, -1, 0); "
    "glTexCoord2f(0, 1); glVertex3f(0, 1, 0); glEnd()"
)
LIGHT = "glEnable(GL_LIGHTING); glEnable(GL_LIGHT0); glEnable(GL_COLOR_MATERIAL)"
BLEND = "glEnable(GL_BLEND); glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA)"
TEXT = "glutBitmapCharacter(GLUT_BITMAP_9_BY_15, 65)"


def texture(*texels):
    """Statements that make and bind a complete texture of two greys."""
    values = ", ".join(f"{value}, {value}, {value}, 255" for value in texels * 2)
    return (
        "glBindTexture(GL_TEXTURE_2D, 1); glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR); "
        f"glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, [{values}])"
    )


@dataclass
class Scene:
    depth: str = "glEnable(GL_DEPTH_TEST)"
    lens: str = "glMatrixMode(GL_PROJECTION); gluPerspective(60, 1, 1, 10); glMatrixMode(GL_MODELVIEW)"
    setup: str = ""
    clear: str = "glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)"
    reset: str = "glLoadIdentity()"
    move: str = "glTranslatef(0, 0, -4)"
    color: str = "glColor3f(1, 0.5, 0)"
    before: str = ""
    shape: str = TRIANGLE
    after: str = ""

    def source(self, kind):
        """The program as "lua", "sketch.py" or "glut.py" has it. Each field is on a line of its own."""
        top = [self.depth, self.lens, self.setup]
        frame = [self.clear, self.reset, self.move, self.color, self.before, self.shape, self.after]
        if kind == "lua":
            lines = [*top, "function draw(T) local FRAME = window.frame", *frame, "end"]
            return as_lua("\n".join(lines))
        body = [f"    {line}" for line in frame]
        imports = "from {0}.GL import *; from {0}.GLU import *; from {0}.GLUT import *; "
        if kind == "sketch.py":
            head = imports.format("glbegin") + "from glbegin import window"
            return "\n".join([head, *top, "def draw(T):", "    FRAME = window.frame", *body])
        head = imports.format("OpenGL") + "glutInit(); glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL)"
        start = [head, "glutCreateWindow('a'); frames = iter(range(999))", *top, "def display():"]
        end = ["    glutSwapBuffers(); glutPostRedisplay()", "glutDisplayFunc(display); glutMainLoop()"]
        return "\n".join([*start, "    FRAME = next(frames); T = FRAME / 60", *body, *end])


def as_lua(statements):
    statements = re.sub(r"\b(glut|glu|gl)(?=[A-Z])", r"\1.", statements)
    statements = re.sub(r"\b(GLUT|GL)_", lambda found: found[1].lower() + ".", statements)
    return statements.replace("[", "{").replace("]", "}")


def lens(call):
    return f"glMatrixMode(GL_PROJECTION); {call}; glMatrixMode(GL_MODELVIEW)"


def primitive(mode, *vertices):
    return "; ".join([f"glBegin({mode})", *(f"glVertex3f{vertex}" for vertex in vertices), "glEnd()"])
