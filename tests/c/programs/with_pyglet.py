"""A pyglet 1.5 program whose window is red on the left and blue on the right."""

import pyglet
from pyglet import gl

window = pyglet.window.Window(120, 80, "program", resizable=True)
print(gl.gl_info.get_renderer(), flush=True)


@window.event
def on_draw():
    gl.glClearColor(0, 0, 1, 1)
    window.clear()
    pyglet.shapes.Rectangle(0, 0, window.width // 2, window.height, color=(255, 0, 0)).draw()


pyglet.app.run()
