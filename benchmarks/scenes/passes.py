"""Techniques of OpenGL 1.5 and framebuffer objects, most of which take several passes. All draw from buffer objects."""

from collections.abc import Callable
from ctypes import c_void_p

import numpy as np

from ..stage import Array, Frame, Stage, as_bytes
from .shapes import cells, gourd

_ARRAYS = {"Vertex": "VERTEX", "Normal": "NORMAL", "Color": "COLOR", "TexCoord": "TEXTURE_COORD"}


def _buffer(gl: Stage, target: int, data: Array, usage: str = "STATIC_DRAW") -> None:
    gl.BindBuffer(target, int(gl.GenBuffers(1)))
    gl.BufferData(target, data.nbytes, data, getattr(gl, usage))


def _mesh(gl: Stage, mode: int, indices: Array, **arrays: Array) -> Callable[[], None]:
    """Interleaves arrays named Vertex, Normal, Color or TexCoord in a buffer. The result draws them."""
    name = int(gl.GenVertexArrays(1))
    gl.BindVertexArray(name)
    vertices = np.hstack([array.reshape(-1, array.shape[-1]) for array in arrays.values()]).astype(np.float32)
    _buffer(gl, gl.ARRAY_BUFFER, vertices)
    _buffer(gl, gl.ELEMENT_ARRAY_BUFFER, indices.astype(np.uint16))
    offset = 0
    for attribute, array in arrays.items():
        size = () if attribute == "Normal" else array.shape[-1:]
        getattr(gl, f"{attribute}Pointer")(*size, gl.FLOAT, vertices.strides[0], c_void_p(offset))
        gl.EnableClientState(getattr(gl, f"{_ARRAYS[attribute]}_ARRAY"))
        offset += 4 * array.shape[-1]

    def draw() -> None:
        gl.BindVertexArray(name)
        gl.DrawElements(mode, len(indices), gl.UNSIGNED_SHORT, None)

    return draw


def _square(gl: Stage) -> Callable[[], None]:
    """From -1 to 1 in x and y."""
    corners = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    normals = np.tile((0, 0, 1), (4, 1))
    return _mesh(gl, gl.QUADS, np.arange(4), Vertex=2 * corners - 1, Normal=normals, TexCoord=corners)


def _garden(gl: Stage) -> Callable[[], None]:
    """Gourds on a floor."""
    arrays, grid = gourd(1_500)
    fruit = _mesh(gl, gl.TRIANGLES, cells(grid), Vertex=arrays["Vertex"], Normal=arrays["Normal"])
    floor = _square(gl)
    places = gl.random.uniform((-6, 0.4, -6), (6, 2, 6), (gl.count(40), 3)).tolist()
    colors = gl.random.uniform(0.3, 1, (len(places), 3)).tolist()
    gl.sunlight()
    gl.enable("CULL_FACE", "NORMALIZE")

    def draw() -> None:
        for place, color in zip(places, colors, strict=True):
            gl.Color3f(*color)
            gl.PushMatrix()
            gl.Translatef(*place)
            gl.Scalef(0.33, 0.33, 0.33)
            fruit()
            gl.PopMatrix()
        gl.Color3f(0.7, 0.7, 0.7)
        gl.PushMatrix()
        gl.Rotatef(-90, 1, 0, 0)
        gl.Scalef(9, 9, 9)
        floor()
        gl.PopMatrix()

    return draw


def _framebuffer(gl: Stage) -> int:
    name = int(gl.GenFramebuffers(1))
    gl.BindFramebuffer(gl.FRAMEBUFFER, name)
    return name


def _attach_texture(gl: Stage, attachment: int, layout: int, width: int, height: int) -> int:
    name = int(gl.GenTextures(1))
    gl.BindTexture(gl.TEXTURE_2D, name)
    gl.TexImage2D(gl.TEXTURE_2D, 0, layout, width, height, 0, layout, gl.UNSIGNED_BYTE, None)
    gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
    for axis in gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T:
        gl.TexParameteri(gl.TEXTURE_2D, axis, gl.CLAMP_TO_EDGE)
    gl.FramebufferTexture2D(gl.FRAMEBUFFER, attachment, gl.TEXTURE_2D, name, 0)
    return name


def _attach_renderbuffer(gl: Stage, attachment: int, layout: int, samples: int = 0) -> None:
    name = int(gl.GenRenderbuffers(1))
    gl.BindRenderbuffer(gl.RENDERBUFFER, name)
    gl.RenderbufferStorageMultisample(gl.RENDERBUFFER, samples, layout, gl.width, gl.height)
    gl.FramebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, name)


def shadow_map(gl: Stage) -> Frame:
    """Depths from the light, then ambient light, then sunlight where it reaches. Those two have four samples."""
    side = 2048
    sun = (-6, 16, 9)
    start = gl.camera(13, pitch=32)
    garden = _garden(gl)
    depths = _framebuffer(gl)
    _attach_texture(gl, gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT, side, side)
    gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_R_TO_TEXTURE)
    gl.DrawBuffer(gl.NONE)
    gl.ReadBuffer(gl.NONE)
    multisampled = _framebuffer(gl)
    _attach_renderbuffer(gl, gl.COLOR_ATTACHMENT0, gl.RGBA8, samples=4)
    _attach_renderbuffer(gl, gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH24_STENCIL8, samples=4)

    gl.Ortho(-13, 13, -13, 13, 5, 35)
    gl.LookAt(*sun, 0, 0, 0, 0, 1, 0)
    from_sun = np.array(gl.GetFloatv(gl.MODELVIEW_MATRIX))
    planes = (from_sun.T[:3] + from_sun.T[3]) / 2
    for coordinate in gl.S, gl.T, gl.R:
        gl.TexGeni(coordinate, gl.TEXTURE_GEN_MODE, gl.EYE_LINEAR)
    gl.PolygonOffset(2, 8)
    gl.BlendFunc(gl.ONE, gl.ONE)
    gl.DepthFunc(gl.LEQUAL)

    def draw_depths() -> None:
        gl.BindFramebuffer(gl.FRAMEBUFFER, depths)
        gl.PushAttrib(gl.ENABLE_BIT | gl.VIEWPORT_BIT)
        gl.Viewport(0, 0, side, side)
        gl.Disable(gl.LIGHTING)
        gl.Enable(gl.POLYGON_OFFSET_FILL)
        gl.Clear(gl.DEPTH_BUFFER_BIT)
        gl.LoadMatrixf(from_sun)
        _without_projection(gl, garden)
        gl.PopAttrib()

    def draw(frame: int) -> None:
        draw_depths()
        gl.BindFramebuffer(gl.FRAMEBUFFER, multisampled)
        start(frame)
        gl.Lightfv(gl.LIGHT0, gl.POSITION, (*sun, 0))
        for coordinate, plane in zip((gl.S, gl.T, gl.R), planes, strict=True):
            gl.TexGenfv(coordinate, gl.EYE_PLANE, plane)
        gl.Disable(gl.LIGHT0)
        garden()
        gl.PushAttrib(gl.ENABLE_BIT)
        gl.enable("LIGHT0", "BLEND", "TEXTURE_2D", "TEXTURE_GEN_S", "TEXTURE_GEN_T", "TEXTURE_GEN_R")
        garden()
        gl.PopAttrib()
        gl.BindFramebuffer(gl.DRAW_FRAMEBUFFER, 0)
        whole = (0, 0, gl.width, gl.height)
        gl.BlitFramebuffer(*whole, *whole, gl.COLOR_BUFFER_BIT, gl.NEAREST)
        gl.BindFramebuffer(gl.FRAMEBUFFER, 0)

    return draw


def _without_projection(gl: Stage, draw: Callable[[], None]) -> None:
    gl.MatrixMode(gl.PROJECTION)
    gl.PushMatrix()
    gl.LoadIdentity()
    gl.MatrixMode(gl.MODELVIEW)
    draw()
    gl.MatrixMode(gl.PROJECTION)
    gl.PopMatrix()
    gl.MatrixMode(gl.MODELVIEW)


def point_sprites(gl: Stage) -> Frame:
    """A fountain of glowing particles that shrink with distance, in a buffer that is filled anew for each frame."""
    start = gl.camera(7, pitch=15)
    count = gl.count(20_000)
    y, x = np.indices((32, 32)) / 15.5 - 1
    gl.texture(np.dstack([np.ones((32, 32, 3)), np.clip(1 - np.hypot(x, y), 0, 1) ** 2]))
    gl.TexEnvi(gl.POINT_SPRITE, gl.COORD_REPLACE, gl.TRUE)
    gl.enable("POINT_SPRITE")
    gl.PointSize(100)
    gl.PointParameterfv(gl.POINT_DISTANCE_ATTENUATION, (0, 0, 1))
    gl.blend("ONE")
    gl.Disable(gl.DEPTH_TEST)

    speeds = gl.random.normal((0, 8, 0), (1.3, 0.6, 1.3), (count, 3))
    phases = gl.random.random((count, 1))
    frames = np.zeros((16, count), [("color", np.uint8, 4), ("place", np.float32, 3)])
    for frame, particles in enumerate(frames):
        age = 1.6 * ((phases + frame / 200) % 1)
        particles["place"] = speeds * age - (0, 4.9, 0) * age**2 - (0, 1.8, 0)
        particles["color"] = as_bytes((1, 0.8, 0.3, 0.35) + age * (-0.4, -0.3, 0.4, 0))
    uploads = frames.view(np.uint8)
    _buffer(gl, gl.ARRAY_BUFFER, uploads[0], "STREAM_DRAW")
    gl.InterleavedArrays(gl.C4UB_V3F, 0, None)

    def draw(frame: int) -> None:
        start(frame)
        gl.BufferData(gl.ARRAY_BUFFER, uploads[0].nbytes, uploads[frame % 16], gl.STREAM_DRAW)
        gl.DrawArrays(gl.POINTS, 0, count)

    return draw


def bloom(gl: Stage) -> Frame:
    """Draws to a texture, blurs it across and then down at half the size, and adds the two in the window."""
    weights = (0.07, 0.13, 0.19, 0.22, 0.19, 0.13, 0.07)
    start = gl.camera(13, pitch=32)
    garden = _garden(gl)
    square = _square(gl)
    half = (gl.width // 2, gl.height // 2)
    sizes = [(gl.width, gl.height), half, half]
    targets = [(_framebuffer(gl), _attach_texture(gl, gl.COLOR_ATTACHMENT0, gl.RGBA, *size)) for size in sizes]
    gl.BindFramebuffer(gl.FRAMEBUFFER, targets[0][0])
    _attach_renderbuffer(gl, gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT24)
    gl.BlendFunc(gl.ONE, gl.ONE)

    def add(source: int, weight: float, x: float = 0, y: float = 0) -> None:
        gl.BindTexture(gl.TEXTURE_2D, targets[source][1])
        gl.Color3f(weight, weight, weight)
        gl.LoadIdentity()
        gl.Translatef(x, y, 0)
        square()

    def blur_and_add() -> None:
        gl.Viewport(0, 0, *half)
        for source, step in enumerate([(3 / half[0], 0), (0, 3 / half[1])]):
            gl.BindFramebuffer(gl.FRAMEBUFFER, targets[source + 1][0])
            gl.Clear(gl.COLOR_BUFFER_BIT)
            for tap, weight in enumerate(weights, -3):
                add(source, weight, tap * step[0], tap * step[1])
        gl.BindFramebuffer(gl.FRAMEBUFFER, 0)
        gl.Viewport(0, 0, gl.width, gl.height)
        gl.Clear(gl.COLOR_BUFFER_BIT)
        add(0, 0.6)
        add(2, 0.6)

    def draw(frame: int) -> None:
        gl.BindFramebuffer(gl.FRAMEBUFFER, targets[0][0])
        start(frame)
        garden()
        gl.PushAttrib(gl.ENABLE_BIT)
        gl.Disable(gl.LIGHTING)
        gl.Disable(gl.DEPTH_TEST)
        gl.enable("BLEND", "TEXTURE_2D")
        _without_projection(gl, blur_and_add)
        gl.PopAttrib()

    return draw
