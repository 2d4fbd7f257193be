//! Short runs of calls that leave objects ready for use, which single random calls would seldom do.

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::LazyLock;

use glbegin_gl::constants::*;
use glbegin_gl::table::Command;
use glbegin_gl::{Context, Scalar, commands};

use super::argument::{Owned, call, packed, traced};
use super::source::{FORMATS, Source};

type Scene = fn(&mut Context, &mut Source<'_>);

pub(super) const SCENES: [Scene; 6] = [texture, texture, framebuffer, query, read, unbind];

thread_local! {
    /// The calls that have been made here, and whether each succeeded.
    pub(super) static MADE: RefCell<Vec<(&'static Command, bool)>> = const { RefCell::new(Vec::new()) };
}

const BUFFER_TARGETS: [u32; 4] =
    [GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER];

/// Calls the command `name` with some numbers and then the `rest`.
pub(super) fn run(gl: &mut Context, name: &str, numbers: &[u32], rest: impl IntoIterator<Item = Owned>) {
    static BY_NAME: LazyLock<HashMap<&str, &Command>> = LazyLock::new(|| {
        let names = |command: &'static Command| command.aliases.iter().copied().chain([command.name.as_str()]);
        commands().iter().flat_map(|command| names(command).map(move |name| (name, command))).collect()
    });
    let arguments: Vec<_> = numbers.iter().map(|&number| Owned::Number(number.into())).chain(rest).collect();
    let errors = call(gl, BY_NAME[name], &mut traced(name, arguments)).expect("the arguments are of the right kinds");
    MADE.with_borrow_mut(|made| made.push((BY_NAME[name], errors.is_empty())));
}

fn set(gl: &mut Context, name: &str, numbers: &[u32]) {
    run(gl, name, numbers, []);
}

/// Few enough that the random calls meet the same objects.
fn name(source: &mut Source<'_>) -> u32 {
    1 + source.below(4) as u32
}

/// Makes a complete texture, and returns its name and the target of one of its images.
fn complete_texture(gl: &mut Context, source: &mut Source<'_>, format: u32) -> (u32, u32) {
    let kind = source.below(5);
    let target = [GL_TEXTURE_2D, GL_TEXTURE_RECTANGLE, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_3D, GL_TEXTURE_1D][kind];
    // A name keeps the target that it was first bound to.
    let texture = 1 + (kind + 5 * source.below(2)) as u32;
    let side = source.pick(&[1, 2, 5, 8, 16, 70]);
    let [layout, data_type] = match format {
        GL_DEPTH_COMPONENT16 | GL_DEPTH_COMPONENT24 | GL_DEPTH_COMPONENT32F => [GL_DEPTH_COMPONENT, GL_UNSIGNED_INT],
        GL_DEPTH24_STENCIL8 => [GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8],
        _ => [GL_RGBA, GL_UNSIGNED_BYTE],
    };
    let pattern = packed(source, Scalar::U8);
    let texels =
        || Owned::Bytes(pattern.iter().copied().chain([0]).cycle().take(12 * (side * side) as usize).collect());
    set(gl, "BindBuffer", &[GL_PIXEL_UNPACK_BUFFER, 0]);
    set(gl, "BindTexture", &[target, texture]);
    let images = match target {
        GL_TEXTURE_CUBE_MAP => GL_TEXTURE_CUBE_MAP_POSITIVE_X..GL_TEXTURE_CUBE_MAP_NEGATIVE_Z + 1,
        _ => target..target + 1,
    };
    for image in images.clone() {
        match image {
            GL_TEXTURE_1D => run(gl, "TexImage1D", &[image, 0, format, side, 0, layout, data_type], [texels()]),
            GL_TEXTURE_3D => {
                run(gl, "TexImage3D", &[image, 0, format, side, side, 3, 0, layout, data_type], [texels()])
            }
            _ => run(gl, "TexImage2D", &[image, 0, format, side, side, 0, layout, data_type], [texels()]),
        }
    }
    if source.chance(2) {
        set(gl, "GenerateMipmap", &[target]);
    } else {
        set(gl, "TexParameteri", &[target, GL_TEXTURE_MIN_FILTER, GL_LINEAR]);
    }
    set(gl, "Enable", &[target]);
    (texture, images.start + source.below(images.len()) as u32)
}

fn texture(gl: &mut Context, source: &mut Source<'_>) {
    set(gl, "ActiveTexture", &[GL_TEXTURE0 + source.pick(&[0, 0, 1, 2, 7])]);
    let format = source.pick(FORMATS);
    complete_texture(gl, source, format);
    if source.chance(2) {
        set(gl, "TexEnvi", &[GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE]);
    }
}

fn framebuffer(gl: &mut Context, source: &mut Source<'_>) {
    let target = source.pick(&[GL_FRAMEBUFFER, GL_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER, GL_READ_FRAMEBUFFER]);
    set(gl, "BindFramebufferEXT", &[target, name(source)]);
    let samples = source.pick(&[0, 0, 4]);
    let depth = source.pick(&[
        (GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24),
        (GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F),
        (GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8),
    ]);
    for (attachment, format) in [(GL_COLOR_ATTACHMENT0, GL_RGBA8), depth] {
        if samples == 0 && source.chance(2) {
            match complete_texture(gl, source, format) {
                (texture, GL_TEXTURE_1D) => {
                    set(gl, "FramebufferTexture1D", &[target, attachment, GL_TEXTURE_1D, texture, 0])
                }
                (texture, GL_TEXTURE_3D) if source.chance(2) => {
                    set(gl, "FramebufferTexture3D", &[target, attachment, GL_TEXTURE_3D, texture, 0, 2])
                }
                (texture, GL_TEXTURE_3D) => set(gl, "FramebufferTextureLayer", &[target, attachment, texture, 0, 1]),
                (texture, image) => set(gl, "FramebufferTexture2D", &[target, attachment, image, texture, 0]),
            }
        } else if samples > 0 && source.chance(2) {
            let texture = 11 + u32::from(format == GL_RGBA8);
            let kind = GL_TEXTURE_2D_MULTISAMPLE;
            set(gl, "BindTexture", &[kind, texture]);
            set(gl, "TexImage2DMultisample", &[kind, samples, format, source.side(), source.side(), 1]);
            set(gl, "FramebufferTexture2D", &[target, attachment, kind, texture, 0]);
        } else {
            let renderbuffer = 2 * name(source) - u32::from(format == GL_RGBA8);
            set(gl, "BindRenderbufferEXT", &[GL_RENDERBUFFER, renderbuffer]);
            set(
                gl,
                "RenderbufferStorageMultisample",
                &[GL_RENDERBUFFER, samples, format, source.side(), source.side()],
            );
            set(gl, "FramebufferRenderbuffer", &[target, attachment, GL_RENDERBUFFER, renderbuffer]);
        }
    }
}

fn query(gl: &mut Context, source: &mut Source<'_>) {
    set(gl, "EndQuery", &[GL_SAMPLES_PASSED]);
    set(gl, "GetQueryObjectuiv", &[name(source), GL_QUERY_RESULT]);
    set(gl, "BeginQuery", &[GL_SAMPLES_PASSED, name(source)]);
}

fn read(gl: &mut Context, source: &mut Source<'_>) {
    let format = source.pick(&[GL_RGBA, GL_RGB, GL_LUMINANCE, GL_DEPTH_COMPONENT, GL_STENCIL_INDEX]);
    let data_type = source.pick(&[GL_UNSIGNED_BYTE, GL_SHORT, GL_FLOAT]);
    set(gl, "BindBuffer", &[GL_PIXEL_PACK_BUFFER, 0]);
    run(gl, "ReadPixels", &[0, 1, source.side(), source.side(), format, data_type], [Owned::Null]);
}

/// Most calls take the program's own memory only while no buffer is bound.
fn unbind(gl: &mut Context, source: &mut Source<'_>) {
    BUFFER_TARGETS.into_iter().for_each(|target| set(gl, "BindBuffer", &[target, 0]));
    if source.chance(2) {
        set(gl, "BindFramebuffer", &[GL_FRAMEBUFFER, 0]);
    }
}
