"""What single calls cost, and starting up."""

import subprocess
import sys
import tempfile
import time
import timeit
from pathlib import Path

from .stage import Stage

CALLS = 200_000
#: Calls that are compared take turns, so that a busy spell slows them all.
ROUNDS = 40

LUA_CALLS = f"""
local function nanoseconds(call)
  gl.Begin(gl.POINTS)
  local start = os.clock()
  for _ = 1, {CALLS} do call(9.5, 0.5, 0.5) end
  local seconds = os.clock() - start
  gl.End()
  return seconds * 1e9 / {CALLS}
end
local best = {{}}
for _ = 1, {ROUNDS} do
  for at, call in ipairs {{gl.Vertex3f, gl.Vertex, rawequal}} do
    best[at] = math.min(best[at] or math.huge, nanoseconds(call))
  end
end
print(table.unpack(best))
"""
LUA_PICTURE = "gl.Color(1, 0.5, 0) gl.Rect(-0.5, -0.5, 0.5, 0.5)"
PYTHON_START = """
import time, numpy
start = time.perf_counter()
import glbegin
from glbegin import gl
with glbegin.Context(800, 600) as context:
    gl.Rect(-0.5, -0.5, 0.5, 0.5)
    context.pixels()
print(time.perf_counter() - start)
"""


def run(command: Path) -> None:
    """`command` is the glbegin that Cargo built."""
    print("| What | Time |\n|---|--:|")
    for what, figure in _python() + _lua(command):
        print(f"| {what} | {figure} |")
    print()


def _python() -> list[tuple[str, str]]:
    gl = Stage("glbegin", 64, 64)

    def best(*statements: str, number: int = CALLS) -> list[float]:
        # `audit` is native, takes any arguments, and with no hooks does nothing.
        setup = "vertex, empty, rect, read = gl.Vertex3f, sys.audit, gl.Rectf, gl.ReadPixels"
        timers = [timeit.Timer(statement, setup, globals={"gl": gl, "sys": sys}) for statement in statements]
        rounds = [[timer.timeit(number) / number for timer in timers] for _ in range(ROUNDS)]
        return [min(times) for times in zip(*rounds, strict=True)]

    gl.Begin(gl.POINTS)
    vertex, empty = best("vertex(9.5, 0.5, 0.5)", "empty('', 0.5, 0.5)")
    gl.End()
    [probe] = best("rect(-0.1, -0.1, 0.1, 0.1); read(32, 32, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE)", number=5_000)
    start = min(float(subprocess.check_output([sys.executable, "-c", PYTHON_START])) for _ in range(10))
    return [
        ("Python: `glVertex3f`; an empty native function", f"{1e9 * vertex:.0f} ns; {1e9 * empty:.0f} ns"),
        ("Python: a small `glRectf`, then a one-pixel `glReadPixels`", f"{1e6 * probe:.1f} µs"),
        ("Python: import, and a first 800x600 frame, numpy aside", f"{1e3 * start:.0f} ms"),
    ]


def _lua(command: Path) -> list[tuple[str, str]]:
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder, "script.lua")

        def launch(source: str) -> tuple[float, bytes]:
            script.write_text(source)
            start = time.perf_counter()
            output = subprocess.check_output([command, script, "--no-hints", "--out", Path(folder, "picture.png")])
            return time.perf_counter() - start, output

        calls = "; ".join(f"{float(figure):.0f} ns" for figure in launch(LUA_CALLS)[1].split())
        start = min(launch(LUA_PICTURE)[0] for _ in range(20))
    return [
        ("Lua: `gl.Vertex3f`; `gl.Vertex`; an empty native function", calls),
        ("Lua: from launch to a written 800x600 PNG", f"{1e3 * start:.0f} ms"),
    ]
