//! The parts of the runner that the bindings use without the command.

use std::fs;
use std::io::{Cursor, ErrorKind};
use std::path::{Path, PathBuf};

use glbegin_runner::{Picture, Recorder, decode_source};

fn empty_folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

fn row(reds: &[u8]) -> Picture {
    Picture {
        width: reds.len() as u32,
        height: 1,
        rgba: reds.iter().flat_map(|&red| [red, 0, 0, 0]).collect(),
        matte: None,
    }
}

/// The red channel of each frame. The decoder checks every chunk's checksum.
fn reds(png: Vec<u8>) -> Vec<Vec<u8>> {
    let mut reader = png::Decoder::new(Cursor::new(png)).read_info().unwrap();
    let count = reader.info().animation_control.map_or(1, |control| control.num_frames);
    let mut rgb = vec![0; reader.output_buffer_size().unwrap()];
    let next = |_| {
        reader.next_frame(&mut rgb).unwrap();
        rgb.iter().step_by(3).copied().collect()
    };
    (0..count).map(next).collect()
}

#[test]
fn a_png_in_memory_holds_the_picture() {
    assert_eq!(reds(row(&[1, 2, 3]).to_png().unwrap()), [[1, 2, 3]]);
}

#[test]
fn a_movie_appears_when_finished_with_every_frame_at_the_first_size() {
    let path = empty_folder("movie").join("a.apng");
    let mut recorder = Recorder::create(&path, 29.97).unwrap();
    recorder.add(&row(&[1, 2, 3, 4])).unwrap();
    recorder.add(&row(&[5, 6])).unwrap();
    assert!(!path.exists());
    recorder.finish().unwrap();
    assert_eq!(reds(fs::read(path).unwrap()), [[1, 2, 3, 4], [5, 5, 6, 6]]);
}

#[test]
fn what_cannot_be_recorded_is_refused_and_leaves_no_file() {
    let folder = empty_folder("refused");
    let path = folder.join("a.gif");
    let short = Picture { width: 3, ..row(&[1, 2]) };
    assert_eq!(short.save(&path).unwrap_err().kind(), ErrorKind::InvalidInput);
    assert!(Recorder::create(&path, f64::NAN).is_err());
    let nothing = Recorder::create(&path, 10.0).unwrap().finish().unwrap_err();
    assert!(nothing.to_string().ends_with("a.gif: no frame was drawn"));
    assert_eq!(fs::read_dir(folder).unwrap().count(), 0);
}

#[test]
fn decoding_keeps_line_numbers_and_valid_text() {
    assert_eq!(decode_source(b"#!/bin/glbegin\r\na\rb\r\n"), "\na\nb\n");
    assert_eq!(decode_source(b"'\xC3\xA9' -- \x93caf\xE9\x94"), "'é' -- “café”");
}
