//! Collects entries a vector at a time, and sorts them by tile at the end.

use std::ops::Range;

use crate::chunk::{Chunk, Entry};
use crate::edge::Edge;
use crate::grid::{BLOCK, BLOCKS_ACROSS, Grid, TILE, TILE_BITS};
use crate::grow;
use crate::simd::{I, LANES, M, Simd, set_bits, vectorized};
use crate::{OutOfMemory, Rect, shape};

#[derive(Default)]
pub(super) struct Binner {
    grid: Grid,
    len: usize,
    /// Each entry's tile, and then the three words of its [`Entry`]. They have a vector of room past `len`.
    columns: [Vec<u32>; 4],
    /// Lists of tiles, each after its length.
    lists: Vec<u32>,
    run_ends: Vec<u32>,
    ran_out_of_memory: bool,
}

/// Marks an entry's tile as the start of a list.
const IS_LIST: u32 = 1 << 31;

impl Binner {
    pub(super) fn start(&mut self, grid: Grid, chunk: &mut Chunk) {
        self.grid = grid;
        self.len = 0;
        self.ran_out_of_memory = false;
        // A first, empty list, for what there is no memory to bin.
        self.lists.clear();
        self.lists.push(0);
        grow::resize(&mut chunk.bins, grid.tile_count(), 0..0);
    }

    /// Adds an entry to each tile under `rect`.
    pub(super) fn add_rect(&mut self, operation: usize, value: u32, rect: Rect) {
        let words = [self.list(rect, |_| true), (operation as u32) << Entry::OPERATION_SHIFT, value, 0];
        self.make_room();
        for (column, word) in self.columns.iter_mut().zip(words) {
            column[self.len] = word;
        }
        self.len += 1;
    }

    /// The tile, or the list of tiles, of each shape in `lanes`. `word` reads a lane's shape.
    #[inline(always)]
    pub(super) fn tiles_of<S: Simd>(
        &mut self,
        word: &impl Fn(usize, usize) -> u32,
        first: [I<S>; 2],
        last: [I<S>; 2],
        lanes: u16,
    ) -> I<S> {
        let mut tiles = self.tile_at(first).to_array();
        let spans_tiles = ((first[0] ^ last[0]) | (first[1] ^ last[1])).gt(TILE as i32 - 1);
        for lane in set_bits(lanes & spans_tiles.bits()) {
            let [x, y] = shape::unpack_pixel(word(lane, shape::FIRST_PIXEL));
            let [right, top] = shape::unpack_pixel(word(lane, shape::LAST_PIXEL));
            let rect = Rect { x, y, width: (right + 1 - x) as u32, height: (top + 1 - y) as u32 };
            tiles[lane] = if rect.width.max(rect.height) as usize <= TILE {
                self.list(rect, |_| true)
            } else {
                let edges = [0, 1, 2].map(|edge| Edge::new(|offset| word(lane, offset + edge)));
                self.list(rect, |corner| edges.iter().all(|edge| edge.may_touch_tile(corner)))
            };
        }
        I::load(&tiles)
    }

    /// Adds the shaded fragments in `lanes`.
    #[inline(always)]
    pub(super) fn add_fragments<S: Simd>(&mut self, operation: usize, [x, y, depth, color]: [I<S>; 4], lanes: u16) {
        const _: () = assert!(BLOCK == 4 && BLOCKS_ACROSS == 16);
        let pixel = (y & 0x3C) << 6 | (x & 0x3C) << 2 | (y & 3) << 2 | x & 3;
        self.add([self.tile_at([x, y]), pixel | (operation as i32) << Entry::OPERATION_SHIFT, depth, color], lanes);
    }

    /// Adds the shapes in `lanes`, given their tiles, where they are stored, and which may fill a tile.
    #[inline(always)]
    pub(super) fn add_shapes<S: Simd>(
        &mut self,
        operation: usize,
        tiles: I<S>,
        starts: I<S>,
        may_fill: M<S>,
        lanes: u16,
    ) {
        let head = I::splat((operation as i32) << Entry::OPERATION_SHIFT | Entry::IS_SHAPE as i32);
        self.add([tiles, head, starts, may_fill.then(1)], lanes);
    }

    #[inline(always)]
    fn add<S: Simd>(&mut self, columns: [I<S>; 4], lanes: u16) {
        self.make_room();
        let has_gaps = lanes & lanes.wrapping_add(1) != 0;
        for column in 0..4 {
            let words = &mut self.columns[column][self.len..];
            if has_gaps { columns[column].store_kept(lanes, words) } else { columns[column].store_to(words) }
        }
        self.len += lanes.count_ones() as usize;
    }

    /// Sorts the entries into the chunk's bins, by counting. Neighbours that share a tile move together.
    pub(super) fn finish<S: Simd>(&mut self, chunk: &mut Chunk) {
        vectorized!(S, {
            let run_count = self.find_runs::<S>();
            let is_sorted = if 2 * run_count > self.len {
                self.sort(chunk, (0..self.len).map(|at| at..at + 1))
            } else {
                let mut start = 0;
                self.sort(
                    chunk,
                    self.run_ends[..run_count]
                        .iter()
                        .map(move |&end| std::mem::replace(&mut start, end as usize)..end as usize),
                )
            };
            if is_sorted.is_err() {
                chunk.clear();
            }
            chunk.ran_out_of_memory |= self.ran_out_of_memory || is_sorted.is_err();
        });
    }

    #[inline(always)]
    fn sort(&self, chunk: &mut Chunk, runs: impl Iterator<Item = Range<usize>> + Clone) -> Result<(), OutOfMemory> {
        let Chunk { bins, touched, entries, .. } = chunk;
        let [tiles, heads, values, colors] = &self.columns;
        let tiles = &tiles[..self.len];
        let heads = &heads[..self.len];
        let values = &values[..self.len];
        let colors = &colors[..self.len];
        let bins = bins.as_mut_slice();
        let lists = self.lists.as_slice();
        for run in runs.clone() {
            each_tile(
                tiles[run.start],
                lists,
                #[inline(always)]
                |tile| {
                    let count = bins[tile].end;
                    bins[tile].end = count + run.len() as u32;
                    if count == 0 {
                        note(touched, tile);
                    }
                },
            );
        }
        let mut total = 0;
        for &tile in touched.iter() {
            total += std::mem::replace(&mut bins[tile as usize], total..total).end;
        }
        let total = total as usize;
        entries.try_reserve(total.saturating_sub(entries.len()))?;
        entries.resize(total.max(entries.len()), Entry::default());
        let entries = entries.as_mut_slice();
        for run in runs {
            each_tile(
                tiles[run.start],
                lists,
                #[inline(always)]
                |tile| {
                    let first = bins[tile].end as usize;
                    bins[tile].end += run.len() as u32;
                    for (to, from) in (first..).zip(run.clone()) {
                        entries[to] = Entry { head: heads[from], value: values[from], color: colors[from] };
                    }
                },
            );
        }
        chunk.bytes += total * size_of::<Entry>();
        Ok(())
    }

    /// Lists where each run of entries with one tile ends, and gives their number.
    #[inline(always)]
    fn find_runs<S: Simd>(&mut self) -> usize {
        self.make_room();
        let room = self.run_ends.len().max(self.columns[0].len());
        grow::resize(&mut self.run_ends, room, 0);
        let tiles = &mut self.columns[0];
        let mut count = 0;
        tiles[self.len..][..LANES].fill(u32::MAX);
        for first in (0..self.len).step_by(LANES) {
            let ends = (!I::<S>::load_from(&tiles[first..]).eq(I::load_from(&tiles[first + 1..]))).bits();
            (I::<S>::iota() + (first as i32 + 1)).store_kept(ends, &mut self.run_ends[count..]);
            count += ends.count_ones() as usize;
        }
        count
    }

    #[inline(always)]
    fn tile_at<S: Simd>(&self, [x, y]: [I<S>; 2]) -> I<S> {
        (y >> TILE_BITS) * self.grid.tiles_across() as i32 + (x >> TILE_BITS)
    }

    /// Lists the tiles under `rect` whose bottom left pixel passes `filter`.
    #[inline(always)]
    fn list(&mut self, rect: Rect, filter: impl Fn([i32; 2]) -> bool) -> u32 {
        let start = self.lists.len();
        let across = self.grid.tiles_across();
        let [columns, rows] = rect.tiles();
        if self.lists.try_reserve(1 + columns.len() * rows.len()).is_err() {
            self.ran_out_of_memory = true;
            return IS_LIST;
        }
        self.lists.push(0);
        for row in rows {
            for column in columns.clone() {
                if filter([(column * TILE) as i32, (row * TILE) as i32]) {
                    self.lists.push((row * across + column) as u32);
                }
            }
        }
        self.lists[start] = (self.lists.len() - start - 1) as u32;
        IS_LIST | start as u32
    }

    #[inline(always)]
    fn make_room(&mut self) {
        if self.columns[0].len() < self.len + LANES {
            self.grow();
        }
    }

    #[cold]
    fn grow(&mut self) {
        self.columns.iter_mut().for_each(|column| grow::resize(column, self.len + 64 * LANES, 0));
    }
}

#[cold]
#[inline(never)]
fn note(touched: &mut Vec<u32>, tile: usize) {
    grow::reserve(touched, 1);
    touched.push(tile as u32);
}

#[inline(always)]
fn each_tile(tile: u32, lists: &[u32], mut visit: impl FnMut(usize)) {
    if tile & IS_LIST == 0 {
        return visit(tile as usize);
    }
    let list = &lists[(tile ^ IS_LIST) as usize..];
    list[1..][..list[0] as usize].iter().for_each(|&tile| visit(tile as usize));
}
