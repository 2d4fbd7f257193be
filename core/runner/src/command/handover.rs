//! Lets a forked child write the output in its parent's place, as when a program runs GLUT in a process of its own.
//!
//! Both have a pipe from before the fork. The child writes a byte to it when it begins, and one when it has done.

use std::io::{self, PipeReader, PipeWriter, Read, Write};

const BEGUN: u8 = b'B';
const DONE: u8 = b'D';
/// The parent writes this and reads up to it, and so learns what is in the pipe without waiting.
const MARK: u8 = b'M';

pub(super) struct Handover {
    writer: PipeWriter,
    reader: PipeReader,
    is_child: bool,
    heard: Vec<u8>,
}

impl Handover {
    pub(super) fn new() -> io::Result<Self> {
        let (reader, writer) = io::pipe()?;
        Ok(Self { writer, reader, is_child: false, heard: Vec::new() })
    }

    /// In the child.
    pub(super) fn begin(&mut self) -> io::Result<()> {
        self.is_child = true;
        self.writer.write_all(&[BEGUN])
    }

    /// Tells the parent, if this is the child, that the output is complete.
    pub(super) fn end(&mut self) -> io::Result<()> {
        if self.is_child { self.writer.write_all(&[DONE]) } else { Ok(()) }
    }

    /// In the parent: whether a child has taken the output.
    pub(super) fn has_begun(&mut self) -> bool {
        if !self.is_child && self.writer.write_all(&[MARK]).is_ok() {
            let mut byte = [0];
            while self.reader.read_exact(&mut byte).is_ok() && byte != [MARK] {
                self.heard.extend(byte);
            }
        }
        self.heard.contains(&BEGUN)
    }

    /// In the parent, once [`Self::has_begun`].
    pub(super) fn outcome(&self) -> io::Result<()> {
        if self.heard.contains(&DONE) {
            return Ok(());
        }
        Err(io::Error::other("a child process opened the window, and did not finish its frames"))
    }
}
