//! Geometry that is described as in immediate mode, packed once and drawn in one call.
//!
//! Programs draw the same sphere or cube thousands of times a frame, so each thread keeps the
//! meshes that it packed lately, by the arguments that made them.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use glbegin_gl::{Attribute, Attributes, Context, Mesh, Mode, Vertex, VertexList};

use crate::constants::glu;
use crate::error::{Error, Result};
use crate::vector::Vec3;

/// The most vertices in one mesh. So many are made in well under a second, which keeps Ctrl-C working.
const MAX_VERTICES: usize = 1 << 22;
/// The cache is emptied when it would hold more vertices than this.
const CACHED_VERTICES: usize = 1 << 17;

#[derive(Debug, Default)]
pub(crate) struct MeshBuilder {
    vertices: VertexList,
    runs: Vec<(Mode, Range<usize>)>,
    held: Attributes,
    current: Vertex,
}

impl MeshBuilder {
    /// An empty mesh with room for about `vertices`, counted in floating point so that a product
    /// of a script's numbers cannot overflow.
    pub(crate) fn with_room(vertices: f64) -> Result<Self> {
        Self::check_size(vertices)?;
        let mut builder = Self::default();
        builder.vertices.reserve(vertices as usize).map_err(|_| Error::out_of_memory())?;
        Ok(builder)
    }

    /// A mesh with room for strips through a grid of cells.
    pub(crate) fn for_grid(columns: usize, rows: usize) -> Result<Self> {
        Self::with_room(2.0 * (columns as f64 + 1.0) * (rows as f64 + 2.0))
    }

    pub(crate) fn check_size(vertices: f64) -> Result {
        if vertices <= MAX_VERTICES as f64 {
            return Ok(());
        }
        let message = format!("the shape would have {vertices:.3e} vertices, and the limit is {MAX_VERTICES}");
        Err(Error::new(glu::OUT_OF_MEMORY, message))
    }

    /// Starts a primitive, which ends where the next one starts.
    pub(crate) fn begin(&mut self, mode: Mode) {
        self.runs.push((mode, self.vertices.len()..self.vertices.len()));
    }

    pub(crate) fn normal(&mut self, [x, y, z]: Vec3) {
        self.set(Attribute::NORMAL, [x, y, z, 0.0]);
    }

    pub(crate) fn color(&mut self, color: [f64; 4]) {
        self.set(Attribute::COLOR, color);
    }

    pub(crate) fn tex_coord(&mut self, tex_coord: [f64; 4]) {
        self.set(Attribute::tex_coord(0), tex_coord);
    }

    #[inline]
    fn set(&mut self, attribute: Attribute, value: [f64; 4]) {
        self.held = self.held | attribute;
        self.current.set(attribute, value.map(|value| value as f32));
    }

    pub(crate) fn vertex(&mut self, [x, y, z]: Vec3) {
        self.set(Attribute::POSITION, [x, y, z, 1.0]);
        self.vertices.push(&self.current);
        if let Some((_, run)) = self.runs.last_mut() {
            run.end = self.vertices.len();
        }
    }

    /// Adds a whole primitive of positions with their normals.
    pub(crate) fn primitive(&mut self, mode: Mode, vertices: impl IntoIterator<Item = (Vec3, Vec3)>) {
        self.begin(mode);
        for (position, normal) in vertices {
            self.normal(normal);
            self.vertex(position);
        }
    }

    /// The attributes that were given. The others come from GL's current values.
    pub(crate) fn held(&self) -> Attributes {
        self.held
    }

    pub(crate) fn primitives(&self) -> impl Iterator<Item = (Mode, impl Iterator<Item = Vertex>)> {
        self.runs.iter().map(|(mode, run)| (*mode, run.clone().map(|index| self.vertices.get(index))))
    }

    pub(crate) fn pack(&self) -> Result<BuiltMesh> {
        let mesh = Mesh::new(&self.vertices, &self.runs, self.held).map_err(|_| Error::out_of_memory())?;
        Ok(BuiltMesh { mesh: Arc::new(mesh), held: self.held, last: self.current })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct BuiltMesh {
    mesh: Arc<Mesh>,
    held: Attributes,
    last: Vertex,
}

impl BuiltMesh {
    /// Draws the mesh, and leaves GL's current values as they were.
    pub(crate) fn draw(&self, gl: &mut Context) {
        gl.draw_mesh(&self.mesh);
    }

    /// Draws the mesh, and leaves its last normal and texture coordinate current, as GLU's quadrics do.
    pub(crate) fn draw_as_immediate(&self, gl: &mut Context) {
        self.draw(gl);
        if self.held.contains(Attribute::NORMAL) {
            gl.normal(self.last.get(Attribute::NORMAL));
        }
        if self.held.contains(Attribute::tex_coord(0)) {
            gl.tex_coord(self.last.get(Attribute::tex_coord(0)));
        }
    }
}

/// Everything that a mesh depends on.
#[derive(PartialEq, Eq, Hash)]
pub(crate) struct Key {
    shape: &'static str,
    style: u32,
    arguments: [u64; 6],
}

impl Key {
    pub(crate) fn new<const N: usize>(shape: &'static str, style: u32, arguments: [f64; N]) -> Self {
        const { assert!(N <= 6) };
        Self { shape, style, arguments: std::array::from_fn(|at| arguments.get(at).map_or(0, |value| value.to_bits())) }
    }
}

#[derive(Default)]
struct Cache {
    meshes: HashMap<Key, BuiltMesh>,
    vertices: usize,
}

thread_local! {
    static CACHE: RefCell<Cache> = RefCell::default();
}

/// The mesh for `key`, from the cache or else from `build`.
pub(crate) fn cached(key: Key, build: impl FnOnce() -> Result<MeshBuilder>) -> Result<BuiltMesh> {
    CACHE.with_borrow_mut(|cache| {
        if let Some(packed) = cache.meshes.get(&key) {
            return Ok(packed.clone());
        }
        let builder = build()?;
        let packed = builder.pack()?;
        // An empty mesh takes up room too.
        let size = builder.vertices.len() + 8;
        if size <= CACHED_VERTICES {
            if cache.vertices + size > CACHED_VERTICES {
                *cache = Cache::default();
            }
            cache.vertices += size;
            cache.meshes.insert(key, packed.clone());
        }
        Ok(packed)
    })
}
