"""The digest of every benchmark scene and gallery sketch.

`python tests/digests/digests.py` adds those that digests.json lacks. To change a picture on purpose, delete its line.
"""

import hashlib
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image

ROOT = Path(__file__).resolve().parents[2]
FILE = Path(__file__).with_name("digests.json")
sys.path.append(str(ROOT))

from benchmarks.scenes import SCENES  # noqa: E402
from benchmarks.stage import Stage  # noqa: E402

# The kit is a module, and draws nothing.
SKETCHES = sorted(path.name for path in (ROOT / "scripts").glob("*.*") if path.stem != "kit")


def digest(pixels):
    return hashlib.sha256(pixels).hexdigest()[:16]


def of_scene(name):
    """Of its second frame, which also shows what the first left behind."""
    scene = SCENES[name]
    stage = Stage("glbegin", *scene.size)
    draw = scene.prepare(stage)
    for frame in range(2):
        draw(frame)
        stage.deliver()
    return digest(stage.picture.tobytes())


def of_sketch(name):
    command = [sys.executable, "-m", "glbegin"] if name.endswith(".py") else [os.environ["GLBEGIN"]]
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder, "out.png")
        subprocess.run([*command, ROOT / "scripts" / name, "--samples", "4", "--frames", "2", "--out", out], check=True)
        with Image.open(out) as picture:
            return digest(picture.convert("RGB").tobytes())


def of(name):
    return of_scene(name) if name in SCENES else of_sketch(name)


def recorded():
    return json.loads(FILE.read_text())


if __name__ == "__main__":
    known = recorded()
    FILE.write_text(json.dumps({name: known.get(name) or of(name) for name in [*SCENES, *SKETCHES]}, indent=0) + "\n")
