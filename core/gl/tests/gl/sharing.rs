//! Contexts that share textures and display lists, from one thread and from several.

use std::sync::Barrier;

use glbegin_gl::constants::*;
use glbegin_gl::table::Pointer;
use glbegin_gl::{Config, Context};

const CONFIG: Config = Config { threads: Some(2), ..Config::sized(4, 4) };
const WHITE: u8 = 255;

fn pair() -> (Context, Context) {
    let first = Context::new(CONFIG).unwrap();
    let second = Context::sharing(CONFIG, &first).unwrap();
    (first, second)
}

/// Makes the bound texture a square of one grey.
fn load(gl: &mut Context, side: i32, grey: u8) {
    let texels = vec![grey; (4 * side * side) as usize];
    gl.tex_image_2d(GL_TEXTURE_2D, 0, 4, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, Pointer::Memory(&texels));
    gl.tex_parameter(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST.into());
}

fn red(gl: &mut Context) -> u8 {
    let mut pixels = [0; 64];
    gl.read_frame(&mut pixels);
    pixels[0]
}

fn draw(gl: &mut Context) {
    gl.enable(GL_TEXTURE_2D);
    gl.rect(-1.0, -1.0, 1.0, 1.0);
}

fn drawn(gl: &mut Context) -> u8 {
    draw(gl);
    red(gl)
}

#[test]
fn named_textures_are_shared_and_texture_0_is_not() {
    let (mut first, mut second) = pair();
    let mut stranger = Context::new(CONFIG).unwrap();
    load(&mut first, 1, 10);
    assert_eq!(drawn(&mut second), WHITE);
    let name = first.gen_textures(1)[0];
    assert_ne!(second.gen_textures(1)[0], name);
    first.bind_texture(GL_TEXTURE_2D, name);
    load(&mut first, 1, 20);
    let mut third = Context::in_group(CONFIG, &second.share_group()).unwrap();
    drop(first);
    for (gl, expected) in [(&mut second, 20), (&mut third, 20), (&mut stranger, WHITE)] {
        gl.bind_texture(GL_TEXTURE_2D, name);
        assert_eq!(drawn(gl), expected);
    }
}

#[test]
fn a_texture_that_another_context_deletes_lives_while_it_is_bound() {
    let (mut first, mut second) = pair();
    first.bind_texture(GL_TEXTURE_2D, 1);
    load(&mut first, 1, 10);
    second.delete_textures(1, &[1.0]);
    assert!(!first.is_texture(1));
    second.bind_texture(GL_TEXTURE_2D, 1);
    load(&mut second, 1, 20);
    assert_eq!((drawn(&mut first), first.get(GL_TEXTURE_BINDING_2D).numbers), (10, vec![1.0]));
    first.bind_texture(GL_TEXTURE_2D, 1);
    assert_eq!(drawn(&mut first), 20);
}

#[test]
fn a_list_that_another_context_replaces_or_deletes_is_not_remembered() {
    let (mut first, mut second) = pair();
    for level in [1.0, 0.2] {
        first.new_list(1, GL_COMPILE);
        first.color([level; 4]);
        first.end_list();
        second.call_list(1);
        assert_eq!(drawn(&mut second), (level * 255.0) as u8);
    }
    first.delete_lists(1, 1);
    second.color([0.0; 4]);
    second.call_list(1);
    assert_eq!((drawn(&mut second), second.is_list(1)), (0, false));
}

#[test]
fn another_thread_changes_a_texture_for_later_draws_only() {
    let (mut drawer, mut loader) = pair();
    loader.bind_texture(GL_TEXTURE_2D, 1);
    load(&mut loader, 300, 0);
    let turn = Barrier::new(2);
    let mut seen = Vec::new();
    std::thread::scope(|scope| {
        scope.spawn(|| {
            for grey in 1..=8 {
                turn.wait();
                load(&mut loader, [300, 300, 2][usize::from(grey) % 3], grey);
                turn.wait();
            }
        });
        for _ in 0..8 {
            drawer.bind_texture(GL_TEXTURE_2D, 1);
            draw(&mut drawer);
            turn.wait();
            turn.wait();
            seen.push(red(&mut drawer));
        }
    });
    assert_eq!(seen, Vec::from_iter(0..8));
}

#[test]
fn threads_that_race_over_one_texture_get_at_worst_an_error() {
    let (first, second) = pair();
    let third = Context::sharing(CONFIG, &first).unwrap();
    std::thread::scope(|scope| {
        for (seed, mut gl) in (0..).zip([first, second, third]) {
            scope.spawn(move || {
                let mut random = fastrand::Rng::with_seed(seed);
                let texels = Pointer::Memory(&[7; 70 * 70][..]);
                for _ in 0..1000 {
                    let side = random.i32(0..70);
                    match random.u8(..8) {
                        0 => gl.bind_texture(GL_TEXTURE_2D, 1),
                        1 => load(&mut gl, side, 1),
                        2 => gl.tex_sub_image_2d(GL_TEXTURE_2D, 0, 0, 0, side, side, GL_RED, GL_BYTE, texels),
                        3 => gl.copy_tex_image_2d(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 0, 0, side, side, 0),
                        4 => drop(gl.get_tex_image(GL_TEXTURE_2D, 0, GL_RGB, GL_UNSIGNED_BYTE, Pointer::Null)),
                        5 => gl.generate_mipmap(GL_TEXTURE_2D),
                        6 if side == 0 => gl.delete_textures(1, &[1.0]),
                        _ => draw(&mut gl),
                    }
                }
                gl.bind_texture(GL_TEXTURE_2D, 0);
                load(&mut gl, 1, 9);
                assert_eq!(drawn(&mut gl), 9);
            });
        }
    });
}
