local check = require "check"
local same, fails = check.same, check.fails
local cases = {}

local function filled(target, data)
  local name = gl.GenBuffers(1)[1]
  gl.BindBuffer(target, name)
  gl.BufferData(target, data, GL_STATIC_DRAW)
  return name
end

local function held(target)
  return gl.GetBufferSubData(target, 0, gl.GetBufferParameter(target, GL_BUFFER_SIZE))
end

-- Where in the window the points that `draw` makes are, from the left.
local function xs(draw, ...)
  local arguments, found = {...}, {}
  local words = check.fed(function() draw(table.unpack(arguments)) end)
  for at = 2, #words, 3 do found[#found + 1] = words[at] end
  return found
end

function cases.a_table_is_packed_as_its_target_would_read_it()
  for target, code in pairs{[GL_ARRAY_BUFFER] = "f", [GL_ELEMENT_ARRAY_BUFFER] = "I4", [GL_PIXEL_PACK_BUFFER] = "B"} do
    filled(target, {{1, 2}, {3, 4}})
    gl.BufferSubData(target, code:packsize(), {9})
    same(held(target), code:rep(4):pack(1, 9, 3, 4))
  end
end

function cases.the_c_forms_take_sizes()
  local name = filled(GL_ARRAY_BUFFER, "")
  gl.BufferData(GL_ARRAY_BUFFER, 4, nil, "STREAM_DRAW")
  gl.BufferSubDataARB(GL_ARRAY_BUFFER, 1, 2, "abc")
  same(held(GL_ARRAY_BUFFER), "\0ab\0")
  fails("needs 4 bytes, but got 3", gl.BufferData, GL_ARRAY_BUFFER, 4, "abc", GL_STATIC_DRAW)
  gl.DeleteBuffers{name}
  same(gl.IsBuffer(name), false)
end

function cases.a_number_is_an_offset_into_the_bound_buffer()
  gl.Ortho(0, 8, -1, 1, -1, 1)
  gl.BindVertexArray(gl.GenVertexArrays(1)[1])
  filled(GL_ARRAY_BUFFER, {{9, 0}, {1, 0}, {2, 0}, {3, 0}})
  filled(GL_ELEMENT_ARRAY_BUFFER, {2, 1, 0})
  gl.VertexPointer(2, GL_FLOAT, 0, 8)
  gl.EnableClientState(GL_VERTEX_ARRAY)
  same(gl.GetPointerv(GL_VERTEX_ARRAY_POINTER), 8)
  same(xs(gl.DrawElements, GL_POINTS, 2, GL_UNSIGNED_INT, 4), {2, 1})
  same(xs(gl.DrawElements, GL_POINTS, 1, GL_UNSIGNED_INT, 0), {3})
  same(xs(gl.MultiDrawArrays, GL_POINTS, {2, 0}, {1, 2}), {3, 1, 2})
  same(xs(gl.MultiDrawElements, GL_POINTS, {1, 1}, GL_UNSIGNED_INT, {8, 0}, 2), {1, 3})
  fails("needs 4 elements of GL_VERTEX_ARRAY, but buffer 1 has 3", gl.DrawArrays, GL_POINTS, 0, 4)
  fails("needs 3 indices at offset 4, but buffer 2 has 2", gl.DrawElements, GL_POINTS, 3, GL_UNSIGNED_INT, 4)
  fails("give an offset into it", gl.VertexPointer, {{0, 0}})
end

function cases.pixels_go_through_buffers()
  gl.PixelStore(GL_UNPACK_ALIGNMENT, 1)
  filled(GL_PIXEL_UNPACK_BUFFER, {9, 10, 20, 30})
  gl.WindowPos(0, 0)
  gl.DrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, 1)
  filled(GL_PIXEL_PACK_BUFFER, "abcde")
  gl.ReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, 2)
  same(held(GL_PIXEL_PACK_BUFFER), "ab\10\20\30")
  gl.ReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, 0)
  same(held(GL_PIXEL_PACK_BUFFER), "\10\20\30\20\30")
end

function cases.a_mapping_reads_and_writes_within_its_buffer()
  filled(GL_ARRAY_BUFFER, "abcdefgh")
  local mapping = gl.MapBufferARB(GL_ARRAY_BUFFER, GL_READ_WRITE)
  mapping:Write(1, "XY")
  gl.GetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER):Write(4, {1.5})
  same(mapping:Read(0, 4), "aXYd")
  for _, range in ipairs{{5, 4}, {9, 0}, {-1, 1}, {0, -1}, {math.maxinteger, math.maxinteger}} do
    fails("but the mapping has 8", mapping.Read, mapping, range[1], range[2])
  end
  fails("needs 3 bytes at offset 6", mapping.Write, mapping, 6, "123")
  same(gl.UnmapBuffer(GL_ARRAY_BUFFER), true)
  same(held(GL_ARRAY_BUFFER), "aXYd" .. ("f"):pack(1.5))
  same(gl.GetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER), nil)

  mapping = gl.MapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY)
  fails("GL_READ_ONLY", mapping.Write, mapping, 0, "x")
end

function cases.a_mapping_that_has_ended_reaches_nothing()
  local endings = {
    function() gl.UnmapBuffer(GL_ARRAY_BUFFER) end,
    function() gl.BufferData(GL_ARRAY_BUFFER, "abcd", GL_STATIC_DRAW) end,
    gl.DeleteBuffers,
  }
  for _, ending in ipairs(endings) do
    local name = filled(GL_ARRAY_BUFFER, "abcd")
    local stale = gl.MapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE)
    ending(name)
    gl.BindBuffer(GL_ARRAY_BUFFER, name)
    gl.BufferData(GL_ARRAY_BUFFER, "abcd", GL_STATIC_DRAW)
    gl.MapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE)
    fails("has ended", stale.Write, stale, 0, "x")
    fails("has ended", stale.Read, stale, 0, 1)
  end
end

return cases
