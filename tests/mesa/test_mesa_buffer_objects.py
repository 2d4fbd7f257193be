"""Buffer objects (§2.9), vertex array objects, and the vertex arrays of OpenGL 1.2 to 1.5, on glbegin and on Mesa."""

import ctypes
import random

import numpy as np
import pytest
from mesa_backends import constant, on_both, parse

TARGETS = ["ARRAY_BUFFER", "ELEMENT_ARRAY_BUFFER", "PIXEL_PACK_BUFFER", "PIXEL_UNPACK_BUFFER"]
ARRAYS = ["VERTEX", "NORMAL", "COLOR", "INDEX", "TEXTURE_COORD", "EDGE_FLAG", "SECONDARY_COLOR", "FOG_COORD"]


def generate(gl, kind, count=1):
    names = np.zeros(count, "u4")
    getattr(gl, f"Gen{kind}")(count, names)
    return names.tolist()


def filled(gl, target, data):
    [name] = generate(gl, "Buffers")
    gl.BindBuffer(target, name)
    gl.BufferData(target, data.nbytes, data, "STATIC_DRAW")
    return name


def contents(gl, target):
    [size] = gl.ask("GetBufferParameteriv", target, "BUFFER_SIZE")
    data = np.zeros(size, "u1")
    gl.GetBufferSubData(target, 0, size, data)
    return data.tobytes()


def state(gl, target):
    return [gl.ask("GetBufferParameteriv", target, f"BUFFER_{name}")[0] for name in ("SIZE", "USAGE", "MAPPED")]


def points(*xs):
    """Points in the middle of these pixels of the bottom row."""
    return np.array([[x + 0.5, 0.5] for x in xs], "f4")


def lit(gl):
    """The pixels of the bottom row that have been drawn, which are then cleared."""
    xs = np.nonzero(gl.read()[0, :, 0])[0].tolist()
    gl.Clear("COLOR_BUFFER_BIT")
    return xs


@pytest.fixture
def row(gl):
    """Buffer 1 is the vertex array, and its element n is pixel n."""
    assert filled(gl, "ARRAY_BUFFER", points(*range(8))) == 1
    gl.VertexPointer(2, "FLOAT", 0, None)
    gl.EnableClientState("VERTEX_ARRAY")
    return gl


@pytest.mark.parametrize("target", TARGETS)
def test_a_buffer_lives_from_its_first_binding_to_its_deletion(gl, target):
    [name] = generate(gl, "Buffers")
    assert not gl.IsBuffer(name)
    gl.BindBuffer(target, name)
    assert gl.IsBuffer(name)
    assert [gl.get(f"{each}_BINDING") for each in TARGETS] == [[name * (each == target)] for each in TARGETS]
    assert state(gl, target) == [0, constant("STATIC_DRAW"), 0]
    assert gl.ask("GetBufferParameteriv", target, "BUFFER_ACCESS") == [constant("READ_WRITE")]

    gl.BufferData(target, 6, b"abcdef", "STREAM_READ")
    gl.BufferSubData(target, 2, 3, b"XYZ")
    assert (state(gl, target), contents(gl, target)) == ([6, constant("STREAM_READ"), 0], b"abXYZf")
    gl.DeleteBuffers(3, [0, name, 99])
    assert (gl.IsBuffer(name), gl.get(f"{target}_BINDING")) == (False, [0])


def test_a_mapping_reads_and_writes_the_bytes(gl):
    filled(gl, "ARRAY_BUFFER", np.frombuffer(b"abcdef", "u1"))
    address = gl.MapBuffer("ARRAY_BUFFER", "READ_WRITE")
    assert (ctypes.string_at(address, 6), state(gl, "ARRAY_BUFFER")) == (b"abcdef", [6, constant("STATIC_DRAW"), 1])
    ctypes.memmove(address + 1, b"XY", 2)
    assert gl.UnmapBuffer("ARRAY_BUFFER")
    # Bytes that a mapping leaves alone stay, even if it cannot read them.
    ctypes.memmove(gl.MapBuffer("ARRAY_BUFFER", "WRITE_ONLY") + 5, b"Z", 1)
    assert gl.ask("GetBufferParameteriv", "ARRAY_BUFFER", "BUFFER_ACCESS") == [constant("WRITE_ONLY")]
    gl.UnmapBuffer("ARRAY_BUFFER")
    assert contents(gl, "ARRAY_BUFFER") == b"aXYdeZ"

    gl.MapBuffer("ARRAY_BUFFER", "READ_ONLY")
    gl.BufferData("ARRAY_BUFFER", 2, b"no", "STATIC_DRAW")
    assert (state(gl, "ARRAY_BUFFER")[2], contents(gl, "ARRAY_BUFFER")) == (0, b"no")


REFUSALS = {
    "INVALID_ENUM": """
        BindBuffer FOG 1; BufferData FOG 4 0 STATIC_DRAW; BufferData ARRAY_BUFFER 4 0 FOG; MapBuffer FOG READ_ONLY
        MapBuffer ARRAY_BUFFER FOG; UnmapBuffer FOG; ClientActiveTexture FOG; FogCoordPointer INT 0 0
        SecondaryColorPointer 3 FOG 0 0; DrawRangeElements FOG 0 1 1 UNSIGNED_INT 0
        DrawRangeElements POINTS 0 1 1 FLOAT 0
    """,
    "INVALID_VALUE": """
        BufferData ARRAY_BUFFER -1 0 STATIC_DRAW; BufferSubData ARRAY_BUFFER -1 1 0; BufferSubData ARRAY_BUFFER 0 -1 0
        BufferSubData ARRAY_BUFFER 60 5 0; GetBufferSubData ARRAY_BUFFER 65 0 0; DeleteBuffers -1 [1]
        DeleteVertexArrays -1 [1]; SecondaryColorPointer 2 FLOAT 0 0; FogCoordPointer FLOAT -4 0
        DrawRangeElements POINTS 1 0 1 UNSIGNED_INT 0
    """,
    "INVALID_OPERATION": """
        BufferData ELEMENT_ARRAY_BUFFER 4 0 STATIC_DRAW; BufferSubData PIXEL_PACK_BUFFER 0 0 0
        MapBuffer PIXEL_UNPACK_BUFFER READ_ONLY; UnmapBuffer ARRAY_BUFFER; BindVertexArray 5
    """,
}


@pytest.mark.parametrize("error", REFUSALS)
def test_a_refused_call_changes_nothing(row, error):
    for call in parse(REFUSALS[error]):
        row.run([call])
        assert row.error() == error, call
    assert (contents(row, "ARRAY_BUFFER"), lit(row)) == (points(*range(8)).tobytes(), [])


def test_a_mapped_buffer_is_of_no_other_use(ours):
    """Mesa does not check draws."""
    filled(ours, "ARRAY_BUFFER", points(1))
    ours.run(parse("VertexPointer 2 FLOAT 0 0; EnableClientState VERTEX_ARRAY; MapBuffer ARRAY_BUFFER READ_ONLY"))
    calls = "MapBuffer ARRAY_BUFFER READ_ONLY; BufferSubData ARRAY_BUFFER 0 0 0; GetBufferSubData ARRAY_BUFFER 0 1 0"
    for call in parse(f"{calls}; DrawArrays POINTS 0 1; ArrayElement 0"):
        ours.run([call])
        assert ours.error() == "INVALID_OPERATION", call
    assert lit(ours) == []


def test_one_wrong_count_stops_every_draw_of_a_multi_draw(row):
    row.MultiDrawArrays("POINTS", [0, 1], [1, -1], 2)
    assert row.error() == "INVALID_VALUE"
    row.MultiDrawArrays("POINTS", [0], [1], -1)
    assert (row.error(), lit(row)) == ("INVALID_VALUE", [])


def test_each_command_draws_from_buffers_directly_and_in_a_list(row):
    filled(row, "ELEMENT_ARRAY_BUFFER", np.array([7, 5, 3, 1], "u2"))
    offsets = np.array([0, 6], np.uintp)
    draws = [
        (lambda: row.DrawArrays("POINTS", 2, 2), [2, 3]),
        (lambda: row.DrawElements("POINTS", 2, "UNSIGNED_SHORT", 2), [3, 5]),
        (lambda: row.DrawRangeElements("POINTS", 1, 3, 2, "UNSIGNED_SHORT", 4), [1, 3]),
        (lambda: row.MultiDrawArrays("POINTS", [0, 3, 6], [1, 0, 2], 3), [0, 6, 7]),
        (lambda: row.MultiDrawElements("POINTS", [2, 1], "UNSIGNED_SHORT", offsets, 2), [1, 5, 7]),
        (lambda: row.run(parse("Begin POINTS; ArrayElement 4; End")), [4]),
    ]
    for name, (draw, expected) in enumerate(draws, 1):
        draw()
        assert lit(row) == expected
        row.NewList(name, "COMPILE")
        draw()
        row.EndList()
    row.DeleteBuffers(2, [1, 2])
    for name, (_, expected) in enumerate(draws, 1):
        row.CallList(name)
        assert lit(row) == expected


def test_selection_and_feedback_see_buffers(row):
    filled(row, "ELEMENT_ARRAY_BUFFER", np.array([6, 3], "u1"))
    point = constant("POINT_TOKEN")
    fed = row.feedback(lambda: row.DrawElements("POINTS", 2, "UNSIGNED_BYTE", 0), "2D")
    assert fed == [point, 6.5, 0.5, point, 3.5, 0.5]
    hits = row.select(lambda: row.run(parse("PushName 9; DrawArrays POINTS 1 1")))
    assert (hits[0], hits[3:]) == (1, [9])


def test_an_array_keeps_the_buffer_that_was_bound_when_it_was_given(row):
    [other] = generate(row, "Buffers")
    row.BindBuffer("ARRAY_BUFFER", other)
    row.FogCoordPointer("DOUBLE", 16, 8)
    row.BindBuffer("ARRAY_BUFFER", 0)
    row.ColorPointer(3, "UNSIGNED_BYTE", 0, np.array([255, 0, 0, 0, 255, 0], "u1"))
    row.EnableClientState("COLOR_ARRAY")
    row.DrawArrays("POINTS", 0, 2)
    assert row.read()[0, :2, :3].tolist() == [[255, 0, 0], [0, 255, 0]]
    assert [row.get(f"{name}_ARRAY_BUFFER_BINDING")[0] for name in ARRAYS] == [1, 0, 0, 0, 0, 0, 0, other]
    row.DeleteBuffers(1, [1])
    assert [row.get(f"{name}_ARRAY_BUFFER_BINDING")[0] for name in ARRAYS] == [0, 0, 0, 0, 0, 0, 0, other]


def test_an_array_that_the_state_does_not_read_may_be_short_or_missing(row):
    row.run(parse("NormalPointer FLOAT 0 60; EnableClientState NORMAL_ARRAY; BindBuffer ARRAY_BUFFER 0"))
    row.run(parse("TexCoordPointer 2 FLOAT 0 0; EnableClientState TEXTURE_COORD_ARRAY; DrawArrays POINTS 5 2"))
    assert lit(row) == [5, 6]


def test_each_unit_has_an_array_of_its_own(row):
    def layouts():
        for unit in range(8):
            row.ClientActiveTexture(f"TEXTURE{unit}")
            yield row.get("TEXTURE_COORD_ARRAY") + row.get("TEXTURE_COORD_ARRAY_SIZE")

    row.run(parse("ClientActiveTexture TEXTURE7; TexCoordPointer 1 INT 0 0; EnableClientState TEXTURE_COORD_ARRAY"))
    row.run(parse("EnableClientState FOG_COORD_ARRAY; EnableClientState SECONDARY_COLOR_ARRAY"))
    row.run(parse("ClientActiveTexture TEXTURE2; InterleavedArrays T2F_V3F 0 4"))
    assert row.get("CLIENT_ACTIVE_TEXTURE") == [constant("TEXTURE2")]
    assert list(layouts()) == [[0, 4], [0, 4], [1, 2], [0, 4], [0, 4], [0, 4], [0, 4], [1, 1]]


def test_interleaved_arrays_switch_off_fog_coordinates_and_secondary_colours(ours):
    """Mesa leaves them on."""
    ours.run(parse("EnableClientState FOG_COORD_ARRAY; EnableClientState SECONDARY_COLOR_ARRAY"))
    ours.InterleavedArrays("V2F", 0, None)
    assert ours.get("FOG_COORD_ARRAY") + ours.get("SECONDARY_COLOR_ARRAY") == [0, 0]


def test_a_vertex_array_object_remembers_arrays_and_indices_but_not_the_array_buffer(row):
    [name] = generate(row, "VertexArrays")
    assert not row.IsVertexArray(name)
    row.BindVertexArray(name)
    assert row.IsVertexArray(name)
    assert row.get("VERTEX_ARRAY") + row.get("ARRAY_BUFFER_BINDING") + row.get("VERTEX_ARRAY_BINDING") == [0, 1, name]
    own = [filled(row, "ARRAY_BUFFER", points(10, 11)), filled(row, "ELEMENT_ARRAY_BUFFER", np.ones(1, "u1"))]
    row.run(parse("InterleavedArrays V2F 0 0; BindVertexArray 0"))
    assert row.get("ELEMENT_ARRAY_BUFFER_BINDING") + row.get("ARRAY_BUFFER_BINDING") == [0, own[0]]
    # Only the bound object loses a deleted buffer.
    row.DeleteBuffers(2, own)
    row.DrawArrays("POINTS", 2, 1)
    row.BindVertexArray(name)
    row.DrawElements("POINTS", 1, "UNSIGNED_BYTE", 0)
    assert lit(row) == [2, 11]

    row.VertexPointer(2, "FLOAT", 0, points(0))
    assert row.error() == "INVALID_OPERATION"
    row.DeleteVertexArrays(2, [0, name])
    row.DrawArrays("POINTS", 3, 1)
    assert (row.get("VERTEX_ARRAY_BINDING"), row.IsVertexArray(name), lit(row)) == ([0], False, [3])


def test_the_client_stack_saves_each_binding_with_its_group(row):
    names = [f"{target}_BINDING" for target in TARGETS] + ["VERTEX_ARRAY_BINDING", "CLIENT_ACTIVE_TEXTURE"]
    [vertex_array] = generate(row, "VertexArrays")
    row.BindVertexArray(vertex_array)
    for target in TARGETS:
        row.BindBuffer(target, 1)
    row.run(parse("PushClientAttrib CLIENT_PIXEL_STORE_BIT; PushClientAttrib CLIENT_VERTEX_ARRAY_BIT"))
    for target in TARGETS:
        row.BindBuffer(target, 2)
    row.run(parse("BindVertexArray 0; ClientActiveTexture TEXTURE3; PopClientAttrib"))
    assert [row.get(name)[0] for name in names] == [1, 1, 2, 2, vertex_array, constant("TEXTURE0")]
    row.PopClientAttrib()
    assert [row.get(name)[0] for name in names[:4]] == [1, 1, 1, 1]


def test_a_pop_brings_back_no_deleted_name(ours):
    ours.run(parse("BindBuffer ARRAY_BUFFER 1; PushClientAttrib CLIENT_ALL_ATTRIB_BITS; DeleteBuffers 1 [1]"))
    [name] = generate(ours, "VertexArrays")
    ours.run(parse(f"BindVertexArray {name}; PushClientAttrib CLIENT_ALL_ATTRIB_BITS; DeleteVertexArrays 1 [{name}]"))
    for _ in range(2):
        ours.PopClientAttrib()
        assert ours.get("VERTEX_ARRAY_BINDING") + ours.get("ARRAY_BUFFER_BINDING") == [0, 0]
    assert not ours.IsVertexArray(name)


def streaming(gl, seed):
    """Draws of every size, each of which adds to the picture, between changes of every kind to their buffers."""
    choose = random.Random(seed)
    numbers = np.random.default_rng(seed)
    total = 20_000

    def vertices(count):
        made = np.zeros(count, [("place", "f4", 2), ("color", "u1", 4)])
        made["place"] = numbers.integers(0, 256, (count, 2)) + 0.5
        made["color"] = numbers.integers(0, 4, (count, 4))
        return made

    def indices(count):
        """Scattered ones, or neighbours that come twice, as in a mesh."""
        scattered = numbers.integers(0, total, count, "u4")
        return choose.choice([scattered, (scattered[0] + np.arange(count, dtype="u4") // 2) % total])

    makers = {"ARRAY_BUFFER": vertices, "ELEMENT_ARRAY_BUFFER": indices}
    for target, make in makers.items():
        filled(gl, target, make(total))
    gl.use_pixel_units()
    gl.run(parse("VertexPointer 2 FLOAT 12 0; ColorPointer 4 UNSIGNED_BYTE 12 8; Enable BLEND; BlendFunc ONE ONE"))
    gl.run(parse("EnableClientState VERTEX_ARRAY; EnableClientState COLOR_ARRAY"))
    for _ in range(60):
        count = choose.choice([1, 30, 500, 7000, total])
        first = choose.choice([0, choose.randint(0, total - count)])
        target = choose.choice(list(makers))
        data = makers[target](count)
        match choose.choice(["arrays", "arrays", "elements", "elements", "write", "map", "replace"]):
            case "arrays":
                gl.DrawArrays("POINTS", first, count)
            case "elements":
                gl.DrawElements("POINTS", count, "UNSIGNED_INT", 4 * first)
            case "write":
                gl.BufferSubData(target, first * data.itemsize, data.nbytes, data)
            case "map":
                address = gl.MapBuffer(target, "WRITE_ONLY")
                ctypes.memmove(address + first * data.itemsize, data.ctypes.data, data.nbytes)
                gl.UnmapBuffer(target)
            case "replace":
                gl.BufferData(target, total * data.itemsize, makers[target](total), "STREAM_DRAW")
    assert gl.error() is None
    return gl.read()


@pytest.mark.parametrize("seed", range(6))
def test_no_change_to_a_buffer_reaches_an_earlier_draw(seed):
    ours, mesa = on_both(lambda gl: streaming(gl, seed), 256, 256)
    assert mesa.any(2).mean() > 0.3
    assert mesa.max() < 255
    assert np.array_equal(ours, mesa)


def test_indices_that_change_are_checked_again(ours):
    filled(ours, "ARRAY_BUFFER", points(3))
    filled(ours, "ELEMENT_ARRAY_BUFFER", np.zeros(9000, "u2"))
    ours.InterleavedArrays("V2F", 0, 0)
    for index, error in [(0, None), (1, "INVALID_OPERATION"), (0, None)]:
        ours.BufferSubData("ELEMENT_ARRAY_BUFFER", 8000, 2, np.array([index], "u2"))
        for _ in range(2):
            ours.DrawElements("POINTS", 9000, "UNSIGNED_SHORT", 0)
            assert (ours.error(), lit(ours)) == (error, [] if error else [3])


@pytest.mark.parametrize("seed", range(4))
def test_texture_coordinates_secondary_colours_and_fog_coordinates_come_from_their_arrays(seed):
    def picture(gl):
        numbers = np.random.default_rng(seed)
        count = 3 * [2, 20, 200, 3000][seed]
        # Each triangle is in one part of the picture, so that none is a sliver.
        corners = np.array([[0, 0], [14, 2], [5, 14]]) + numbers.integers(0, 48, (count // 3, 1, 2)) + 0.3
        gl.use_pixel_units()
        for unit in (0, 5):
            gl.ActiveTexture(f"TEXTURE{unit}")
            gl.ClientActiveTexture(f"TEXTURE{unit}")
            gl.run(
                parse(f"Enable TEXTURE_1D; BindTexture TEXTURE_1D {unit + 1}; EnableClientState TEXTURE_COORD_ARRAY")
            )
            gl.TexParameteri("TEXTURE_1D", "TEXTURE_MIN_FILTER", "LINEAR")
            gl.TexImage1D("TEXTURE_1D", 0, "RGB", 2, 0, "RGB", "UNSIGNED_BYTE", numbers.integers(90, 255, 8, "u1"))
            filled(gl, "ARRAY_BUFFER", numbers.random(count, "f4"))
            gl.TexCoordPointer(1, "FLOAT", 0, 0)
        filled(gl, "ARRAY_BUFFER", numbers.integers(0, 90, (count, 3), "u1"))
        gl.SecondaryColorPointer(3, "UNSIGNED_BYTE", 0, 0)
        filled(gl, "ARRAY_BUFFER", numbers.random(count))
        gl.FogCoordPointer("DOUBLE", 0, 0)
        filled(gl, "ARRAY_BUFFER", corners.astype("f4"))
        gl.VertexPointer(2, "FLOAT", 0, 0)
        for name in ("VERTEX", "SECONDARY_COLOR", "FOG_COORD"):
            gl.EnableClientState(f"{name}_ARRAY")
        gl.run(parse("Enable COLOR_SUM; Enable FOG; Fogi FOG_COORD_SRC FOG_COORD; Color3f 0.6 0.6 0.6"))

        gl.DrawArrays("TRIANGLES", 0, count)
        pictures = [gl.read()]
        gl.run(parse(f"NewList 1 COMPILE; DrawArrays TRIANGLES 0 {count}; EndList; Clear COLOR_BUFFER_BIT; CallList 1"))
        pictures.append(gl.read())
        gl.run(parse("Clear COLOR_BUFFER_BIT; Begin TRIANGLES"))
        gl.run([*(["ArrayElement", index] for index in range(count)), ["End"]])
        assert gl.error() is None
        return np.array([*pictures, gl.read()], int)

    ours, mesa = on_both(picture, 64, 64)
    assert mesa.std() > 10
    assert (np.abs(ours - mesa).max(3) > 3).mean() < 0.005
