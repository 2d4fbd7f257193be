"""Renders the sketches in scripts/ into this folder. It needs glbegin and Pillow."""

import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image

FOLDER = Path(__file__).resolve().parent
SCRIPTS = FOLDER.parents[1] / "scripts"

# These two are shown whole. The others are thumbnails.
LARGE = ("gears", "modes")


def render(script: Path) -> Image.Image:
    with tempfile.TemporaryDirectory() as folder:
        frame = Path(folder) / "frame.png"
        subprocess.run([sys.executable, "-m", "glbegin", script, "--samples", "4", "--out", frame], check=True)
        with Image.open(frame) as image:
            return image.convert("RGB")


def main() -> None:
    for name, script in {path.stem: path for path in sorted(SCRIPTS.glob("*.*")) if path.stem != "kit"}.items():
        if name in LARGE:
            render(script).save(FOLDER / f"{name}.png", optimize=True)
        else:
            render(script).reduce(2).save(FOLDER / f"{name}.jpg", quality=90, subsampling=0, optimize=True)


if __name__ == "__main__":
    main()
