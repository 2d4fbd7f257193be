//! Frees the textures, display lists and other objects that earlier versions of a sketch made.
//!
//! A script holds an object as a bare number, and one number can stand for many objects: a list
//! calls other lists and binds textures, and a font is a run of lists known by its first. So what
//! one version made is kept or deleted together.
//!
//! The script's other numbers, such as a mesh's indices, look just like names, and would keep every
//! version alive. So the next version's objects are named above all the numbers that it holds now.

use std::collections::HashSet;

use glbegin_gl::Context;

/// Larger numbers are too sparse to matter, and names stay exact in a script's 32-bit floats.
const LARGEST_AVOIDED: u32 = 1 << 23;

struct Kind {
    names: fn(&Context) -> Vec<u32>,
    delete: fn(&mut Context, u32),
}

const KINDS: [Kind; 7] = [
    Kind { names: Context::texture_names, delete: |gl, name| gl.delete_textures(1, &[name.into()]) },
    Kind { names: Context::list_names, delete: |gl, name| gl.delete_lists(name, 1) },
    Kind { names: Context::buffer_names, delete: |gl, name| gl.delete_buffers(1, &[name.into()]) },
    Kind { names: Context::vertex_array_names, delete: |gl, name| gl.delete_vertex_arrays(1, &[name.into()]) },
    Kind { names: Context::framebuffer_names, delete: |gl, name| gl.delete_framebuffers(1, &[name.into()]) },
    Kind { names: Context::renderbuffer_names, delete: |gl, name| gl.delete_renderbuffers(1, &[name.into()]) },
    Kind { names: Context::query_names, delete: |gl, name| gl.delete_queries(1, &[name.into()]) },
];

/// A place in [`KINDS`], and a name.
type Object = (usize, u32);

#[derive(Default)]
pub(super) struct Objects {
    kept_for_ever: HashSet<Object>,
    /// What each surviving version made.
    versions: Vec<HashSet<Object>>,
}

impl Objects {
    pub(super) fn keep_all(&mut self, context: &Context) {
        self.kept_for_ever = all(context);
        self.versions.clear();
    }

    /// Call it between two versions. `held` is every number that the script could still use as a name.
    pub(super) fn sweep(&mut self, context: &mut Context, held: &HashSet<u32>) {
        let mut newest = &all(context) - &self.kept_for_ever;
        for version in &mut self.versions {
            version.retain(|object| newest.remove(object));
        }
        self.versions.push(newest);

        let is_held = |(_, name): &Object| held.contains(name);
        for (kind, name) in self.versions.extract_if(.., |version| !version.iter().any(is_held)).flatten() {
            (KINDS[kind].delete)(context, name);
        }
        context.pass_over_names(held.iter().copied().filter(|number| *number < LARGEST_AVOIDED).max().unwrap_or(0));
    }
}

fn all(context: &Context) -> HashSet<Object> {
    let of_kind = |(place, kind): (usize, &Kind)| (kind.names)(context).into_iter().map(move |name| (place, name));
    KINDS.iter().enumerate().flat_map(of_kind).collect()
}
