"""A PyQt5 program whose window has a QOpenGLWidget with a red lower half, beside a blue QLabel."""

import sys

from OpenGL.GL import *
from PyQt5.QtWidgets import QApplication, QHBoxLayout, QLabel, QOpenGLWidget, QWidget


class View(QOpenGLWidget):
    def initializeGL(self):
        print(glGetString(GL_RENDERER).decode(), flush=True)

    def paintGL(self):
        glClear(GL_COLOR_BUFFER_BIT)
        glColor3f(1, 0, 0)
        glRectf(-1, -1, 1, 0)


application = QApplication(sys.argv)
window = QWidget(windowTitle="program")
row = QHBoxLayout(window)
row.setContentsMargins(0, 0, 0, 0)
row.addWidget(View(), 1)
row.addWidget(QLabel(styleSheet="background: blue"), 1)
window.resize(120, 80)
window.show()
sys.exit(application.exec())
