"""A private X server, its screen, and real keys and clicks."""

import ctypes
import os
import subprocess

import numpy as np
from PIL import ImageGrab

from .waiting import TIMEOUT, wait_for

SCREEN = (1024, 768)


class Display:
    """Xvfb picks a free display number itself, so any number of these can run at once."""

    def __init__(self, depth=24, without=()):
        """`without` names extensions to turn off."""
        reader, writer = os.pipe()
        screen = "{}x{}x{}".format(*SCREEN, depth)
        # With -r keys do not repeat, however late a busy machine releases them.
        command = ["Xvfb", "-displayfd", str(writer), "-screen", "0", screen, "-nolisten", "tcp", "-noreset", "-r"]
        command += [word for extension in without for word in ("-extension", extension)]
        self._server = subprocess.Popen(command, pass_fds=[writer], stderr=subprocess.DEVNULL)
        os.close(writer)
        with open(reader) as pipe:
            number = pipe.readline().strip()
        assert number, "Xvfb did not start"
        self.name = f":{number}"

    def xdotool(self, *arguments, check=True):
        command = ["xdotool", *map(str, arguments)]
        env = {**os.environ, "DISPLAY": self.name}
        return subprocess.run(command, env=env, capture_output=True, text=True, timeout=TIMEOUT, check=check).stdout

    def windows(self, title="."):
        """The visible windows whose titles match a regular expression."""
        found = self.xdotool("search", "--onlyvisible", "--name", title, check=False)
        return [Window(self, int(number)) for number in found.split()]

    def window(self, title=".", process=None):
        """Waits for such a window. Given the `process` that should open it, a failure shows its output."""
        return wait_for(lambda: self.windows(title), lambda: process.output if process else f"no window {title}")[0]

    def grab(self, box=None):
        """The screen, or its (left, top, right, bottom), as an array of shape (height, width, 3)."""
        return np.array(ImageGrab.grab(box, xdisplay=self.name))

    def stop(self):
        self._server.terminate()
        self._server.wait(TIMEOUT)

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.stop()


class Window:
    """Positions are pixels from the window's top left."""

    def __init__(self, display, number):
        self.display = display
        self.id = number

    @property
    def title(self):
        return self.display.xdotool("getwindowname", self.id).rstrip("\n")

    @property
    def geometry(self):
        """(x, y, width, height) on the screen."""
        lines = self.display.xdotool("getwindowgeometry", "--shell", self.id).split()
        fields = dict(line.split("=") for line in lines)
        return tuple(int(fields[name]) for name in ("X", "Y", "WIDTH", "HEIGHT"))

    @property
    def size(self):
        return self.geometry[2:]

    def grab(self):
        x, y, width, height = self.geometry
        return self.display.grab((x, y, x + width, y + height))

    def wait_for(self, condition):
        """Waits until `condition(picture)` holds, and returns that picture."""

        def look():
            picture = self.grab()
            return condition(picture) and [picture]

        return wait_for(look, lambda: f"it shows {np.unique(self.grab().reshape(-1, 3), axis=0)[:8].tolist()}")[0]

    def wait_for_color(self, color, at=None):
        """Waits until the pixel `at` (x, y), or else the middle one, has this (red, green, blue)."""

        def has_color(picture):
            x, y = at or (picture.shape[1] // 2, picture.shape[0] // 2)
            return y < picture.shape[0] and x < picture.shape[1] and tuple(picture[y, x]) == tuple(color)

        return self.wait_for(has_color)

    def key(self, *keys, action="key"):
        """Presses and releases X keys such as "a", "Left" or "shift+F1". `action` may be "keydown" or "keyup"."""
        self.display.xdotool("windowfocus", "--sync", self.id, action, "--delay", 0, *keys)

    def move(self, x, y):
        self.display.xdotool("mousemove", "--window", self.id, x, y)

    def click(self, x, y, button=1, action="click"):
        """X's buttons: 1 left, 2 middle, 3 right, 4 and 5 the wheel. `action` may be "mousedown" or "mouseup"."""
        delay = ["--delay", 0] if action == "click" else []
        self.display.xdotool("mousemove", "--window", self.id, x, y, action, *delay, button)

    def resize(self, width, height):
        self.display.xdotool("windowsize", self.id, width, height)

    def close(self):
        """Sends what a window manager's close button does, which xdotool cannot do without a window manager."""
        xlib = ctypes.CDLL("libX11.so.6")
        xlib.XOpenDisplay.restype = ctypes.c_void_p
        connection = ctypes.c_void_p(xlib.XOpenDisplay(self.display.name.encode()))
        protocols, delete = (xlib.XInternAtom(connection, name, 0) for name in (b"WM_PROTOCOLS", b"WM_DELETE_WINDOW"))
        # An XClientMessageEvent: type, serial, send_event, display, window, message_type, format, data.
        event = (ctypes.c_long * 24)(33, 0, 1, 0, self.id, protocols, 32, delete)
        xlib.XSendEvent(connection, ctypes.c_ulong(self.id), 0, ctypes.c_long(0), event)
        xlib.XCloseDisplay(connection)
