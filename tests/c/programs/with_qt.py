"""A PyQt5 program whose QOpenGLWidget is red on the left and blue on the right."""

import sys

from OpenGL.GL import *
from PyQt5.QtWidgets import QApplication, QOpenGLWidget


class View(QOpenGLWidget):
    def initializeGL(self):
        print(glGetString(GL_RENDERER).decode(), flush=True)
        glClearColor(0, 0, 1, 1)

    def paintGL(self):
        glClear(GL_COLOR_BUFFER_BIT)
        glColor3f(1, 0, 0)
        glRectf(-1, -1, 0, 1)


application = QApplication(sys.argv)
view = View()
view.setWindowTitle("program")
view.resize(120, 80)
view.show()
sys.exit(application.exec())
