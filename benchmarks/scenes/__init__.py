"""Every scene, by group. A scene sets its state, and gives a function that draws frame `n`."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ..stage import Frame, Stage
from . import effects, flat, images, multitexture, passes, solid, states


@dataclass(frozen=True)
class Scene:
    prepare: Callable[[Stage], Frame]
    size: tuple[int, int] = (1280, 720)


def _with(base: Callable[[Stage], Frame], change: Callable[[Stage], object]) -> Scene:
    def prepare(gl: Stage) -> Frame:
        draw = base(gl)
        change(gl)
        return draw

    return Scene(prepare)


_model = partial(solid.model, triangles=30_000)

GROUPS: dict[str, dict[str, Scene]] = {
    "headline": {
        "dense mesh": Scene(partial(solid.model, triangles=500_000)),
        "many objects": Scene(partial(solid.crates, count=5_000)),
        "large triangles": Scene(flat.shards),
        "landscape": Scene(solid.landscape),
        "sprites": Scene(flat.sprites),
        "curve": Scene(solid.curve),
        "point cloud": Scene(partial(solid.cloud, count=1_000_000)),
        "small frame": Scene(partial(solid.crates, count=30), (128, 128)),
        "immediate mode": Scene(solid.immediate_model),
        "2D sketch": Scene(flat.confetti),
    },
    "primitives": {
        **{mode.lower(): Scene(partial(solid.model_as, mode=mode)) for mode in solid.MODEL_MODES},
        **{mode.lower(): Scene(partial(flat.polygons, mode=mode)) for mode in ("POLYGON", "TRIANGLE_FAN", "LINE_LOOP")},
        "long lines": Scene(flat.straws),
        **{f"{name} lines": _with(flat.straws, change) for name, change in states.LINES.items()},
        **{
            f"{name} points": _with(partial(solid.cloud, count=100_000), change)
            for name, change in states.POINTS.items()
        },
    },
    "vertices": {
        **{name: _with(_model, change) for name, change in states.VERTICES.items()},
        **{f"{kind} arrays": Scene(partial(solid.typed_model, kind=kind)) for kind in solid.ARRAY_KINDS},
        "evaluator": Scene(solid.patch),
    },
    "textures": {
        **{name.lower(): Scene(partial(solid.landscape, minify=name, fog=False)) for name in states.FILTERS},
        **{name: _with(_model, change) for name, change in states.TEXTURES.items()},
    },
    "fragments": {name: _with(partial(flat.shards, count=60), change) for name, change in states.FRAGMENTS.items()},
    "effects": {
        "shadow volumes": Scene(effects.shadow_volumes),
        "foliage": Scene(effects.foliage),
        "layers": Scene(effects.layers),
        "panels": Scene(effects.panels),
        "streaks": Scene(effects.streaks),
    },
    "texture units": {
        "light maps": Scene(multitexture.level),
        "cube map": Scene(multitexture.chrome),
        "volume": Scene(multitexture.volume),
    },
    "passes": {
        "shadow map": Scene(passes.shadow_map),
        "point sprites": Scene(passes.point_sprites),
        "bloom": Scene(passes.bloom),
    },
    "changes": {f"{name} changes": Scene(partial(solid.fussy_crates, change=name)) for name in solid.CHANGES},
    "pixels": {
        "DrawPixels": Scene(images.slides),
        "Bitmap text": Scene(images.text),
        "texture uploads": Scene(images.video),
        "texture copies": Scene(images.feedback),
        "accumulation": Scene(images.blur),
    },
    "sizes": {
        "32x32": Scene(partial(solid.crates, count=5), (32, 32)),
        "4K model": Scene(_model, (3840, 2160)),
        "4K landscape": Scene(solid.landscape, (3840, 2160)),
        "clear only": Scene(Stage.canvas),
    },
}
SCENES = {name: scene for group in GROUPS.values() for name, scene in group.items()}
