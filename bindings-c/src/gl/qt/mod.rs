//! Lets Qt put a `QOpenGLWidget` on the screen, though there are no shaders.
//!
//! Such a widget draws in a texture. Qt then composes the window from that texture and the other widgets' with one
//! small program, whatever version the context has: two matrices, a texture, an opacity, and an exchange of red and
//! blue. The fixed pipeline can do all that. So in a process that has loaded Qt, the shader commands answer as if they
//! worked. A source that is this program's compiles, and `blit` draws in its place. Any other fails to compile.

mod blit;

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use glbegin_gl::Context;
use glbegin_gl::constants::GL_ARRAY_BUFFER;

use self::blit::{Attribute, Uniforms};
use super::memory::{Address, Word};
use crate::api::{lock, new_handle};
use crate::current::current_id;
use crate::linker::loaded_from;
use crate::message::tell_of_shaders;

const GL_COMPILE_STATUS: u32 = 0x8B81;
const GL_LINK_STATUS: u32 = 0x8B82;
const GL_INFO_LOG_LENGTH: u32 = 0x8B84;
const LOG: &[u8] = b"glbegin has OpenGL 1.5, without shaders\0";

/// The vertex shader has the first two, and the fragment shader the others. Each name's place is its location. Qt 6.4
/// and later put a structure's name before them, and spell the last `textureSwizzle`.
const UNIFORMS: [&str; 5] = ["vertextransform", "texturetransform", "texturesampler", "opacity", "swizzle"];

/// A shader or a program.
#[derive(Default)]
struct Object {
    has_other_source: bool,
    uniforms: Uniforms,
}

/// What a context has been told.
#[derive(Default)]
struct Choices {
    program: usize,
    /// The corners and their texture coordinates.
    attributes: [Attribute; 2],
}

struct State {
    objects: BTreeMap<usize, Object>,
    by_context: BTreeMap<usize, Choices>,
}

static STATE: Mutex<State> = Mutex::new(State { objects: BTreeMap::new(), by_context: BTreeMap::new() });
/// Whether Qt has been seen.
static IS_LOADED: AtomicBool = AtomicBool::new(false);

/// Answers a command that glbegin lacks. `None` if it is not one that Qt's program needs.
pub(super) fn call(name: &str, gl: &mut Context, words: &[Word]) -> Option<usize> {
    if !IS_LOADED.load(Relaxed) && loaded_from("libQt5Gui").or_else(|| loaded_from("libQt6Gui")).is_none() {
        return None;
    }
    IS_LOADED.store(true, Relaxed);
    let context = current_id()?;
    let integer = |place: usize| words[place].number() as usize;
    let State { objects, by_context } = &mut *lock(&STATE);
    match name {
        "glCreateProgram" | "glCreateShader" => {
            let name = new_handle();
            objects.insert(name, Object::default());
            return Some(name);
        }
        "glShaderSource" => {
            let source = source(integer(1), words[2].address(), words[3].address());
            let is_ours = [&UNIFORMS[..2], &UNIFORMS[2..]].iter().any(|names| names.iter().all(|it| source.contains(it)));
            objects.get_mut(&integer(0))?.has_other_source = !is_ours;
        }
        "glCompileShader" if objects.get(&integer(0))?.has_other_source => tell_of_shaders(name, "is from OpenGL 2.0"),
        "glAttachShader" => objects.get_mut(&integer(0))?.has_other_source |= objects.get(&integer(1))?.has_other_source,
        "glGetShaderiv" | "glGetProgramiv" => {
            let has_failed = objects.get(&integer(0))?.has_other_source;
            let value = match integer(1) as u32 {
                GL_COMPILE_STATUS | GL_LINK_STATUS => (!has_failed).into(),
                GL_INFO_LOG_LENGTH if has_failed => LOG.len() as i32,
                _ => 0,
            };
            words[2].address().store(&value.to_ne_bytes());
        }
        "glGetShaderInfoLog" | "glGetProgramInfoLog" => {
            let log = if integer(1) >= LOG.len() { LOG } else { &b"\0"[..integer(1).min(1)] };
            words[2].address().store(&(log.len().saturating_sub(1) as i32).to_ne_bytes());
            words[3].address().store(log);
        }
        "glGetAttribLocation" => return Some(words[1].address().text().starts_with("tex").into()),
        "glGetUniformLocation" => {
            let name = words[1].address().text().to_lowercase();
            return Some(UNIFORMS.iter().position(|known| name.ends_with(known)).unwrap_or(usize::MAX));
        }
        "glDeleteShader" | "glDeleteProgram" => drop(objects.remove(&integer(0))),
        "glUseProgram" => by_context.entry(context).or_default().program = integer(0),
        "glVertexAttribPointer" => {
            *by_context.entry(context).or_default().attributes.get_mut(integer(0))? = Attribute {
                buffer: gl.bound_buffer(GL_ARRAY_BUFFER),
                size: integer(1) as i32,
                data_type: integer(2) as u32,
                stride: integer(4) as i32,
                offset: words[5].address().value(),
            };
        }
        "glDrawBuffers" if integer(0) == 1 => {
            gl.draw_buffer(u32::from_ne_bytes(*words[1].address().bytes(4).first_chunk()?));
        }
        "glBindAttribLocation" | "glCompileShader" | "glDetachShader" | "glLinkProgram" => {}
        "glDisableVertexAttribArray" | "glEnableVertexAttribArray" => {}
        _ => set_uniform(&mut objects.get_mut(&by_context.get(&context)?.program)?.uniforms, name, words)?,
    }
    Some(0)
}

/// In lower case.
fn source(count: usize, strings: Address, lengths: Address) -> String {
    let lengths = lengths.bytes(4 * count).as_chunks().0.iter().map(|&length| i32::from_ne_bytes(length));
    let parts = strings.addresses(count).zip(lengths.chain(std::iter::repeat(-1))).map(|(string, length)| {
        usize::try_from(length).map_or_else(|_| string.text(), |length| String::from_utf8_lossy(string.bytes(length)))
    });
    parts.collect::<String>().to_lowercase()
}

fn set_uniform(uniforms: &mut Uniforms, name: &str, words: &[Word]) -> Option<()> {
    let vector = |count: usize| words[words.len() - 1].address().bytes(4 * count).as_chunks().0.iter().copied();
    let numbers: Vec<f64> = match name.strip_prefix("glUniform")? {
        "1f" | "1i" => vec![words[1].number()],
        "1iv" => vector(1).map(|bytes| i32::from_ne_bytes(bytes).into()).collect(),
        "1fv" => vector(1).map(|bytes| f32::from_ne_bytes(bytes).into()).collect(),
        "Matrix3fv" => vector(9).map(|bytes| f32::from_ne_bytes(bytes).into()).collect(),
        "Matrix4fv" => vector(16).map(|bytes| f32::from_ne_bytes(bytes).into()).collect(),
        _ => return None,
    };
    match (words[0].number() as i32, &numbers[..]) {
        (0, matrix) => uniforms.vertex_transform = matrix.try_into().ok()?,
        (1, matrix) => uniforms.texture_transform = matrix.try_into().ok()?,
        (2, &[unit]) => uniforms.unit = unit as u32,
        (3, &[opacity]) => uniforms.opacity = opacity as f32,
        (4, &[swizzle]) => uniforms.exchanges_red_and_blue = swizzle != 0.0,
        _ => {}
    }
    Some(())
}

/// `DrawArrays`, through Qt's program if that is in use.
#[inline]
pub(super) fn draw_arrays(gl: &mut Context, mode: u32, first: i32, count: i32) {
    let draw = |gl: &mut Context| gl.draw_arrays(mode, first, count);
    let in_use = || {
        let state = lock(&STATE);
        let choices = state.by_context.get(&current_id()?)?;
        let program = state.objects.get(&choices.program).filter(|program| !program.has_other_source)?;
        Some((program.uniforms, choices.attributes))
    };
    match IS_LOADED.load(Relaxed).then(in_use).flatten() {
        Some((uniforms, attributes)) => blit::draw(gl, &uniforms, attributes, draw),
        None => draw(gl),
    }
}
