//! Writes frames to image and video files, as they come, in constant memory.

pub(crate) mod atomic;
mod dither;
mod encoder;
mod gif;
mod mp4;
mod name;
mod palette;
mod png;

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use self::atomic::AtomicFile;
use self::encoder::Encoder;
use self::mp4::Codec;
pub(crate) use self::name::Format;
use self::name::Numbered;
use crate::picture::Picture;

/// A recording under way. Dropped without [`Self::finish`], it leaves an earlier file as it was.
///
/// It belongs to the process that made it. A forked child's copy writes nothing and removes nothing.
pub struct Recorder {
    /// As the user wrote it, for messages.
    name: PathBuf,
    output: Output,
    frames: u64,
    sink: Sink,
    process: u32,
}

enum Sink {
    LastFrame(Picture),
    EveryFrame(Numbered),
    /// The movie starts with the first frame, which sets its size.
    Movie(Option<Movie>),
}

impl Recorder {
    /// `path` is `x.png` for the last frame, `x%04d.png` for every frame, or ends in `.gif`, `.apng` or `.mp4`.
    /// It fails at once if the file could not be written.
    pub fn create(path: &Path, fps: f64) -> io::Result<Self> {
        let create = || {
            let output = Output::new(path, fps)?;
            AtomicFile::check(&output.path)?;
            let sink = match output.format {
                Format::Png => Numbered::of(path).map_or(Sink::LastFrame(Picture::default()), Sink::EveryFrame),
                _ => Sink::Movie(None),
            };
            Ok(Self { name: path.to_owned(), output, frames: 0, sink, process: std::process::id() })
        };
        create().map_err(|error| explain("write", path, &error))
    }

    /// With `alpha`, the frames keep their transparency. It fails for a format that has none.
    pub fn with_alpha(mut self, alpha: bool) -> io::Result<Self> {
        self.output.set_alpha(alpha).map_err(|error| explain("write", &self.name, &error))?;
        Ok(self)
    }

    /// In a movie, a picture of another size than the first is stretched to fit.
    pub fn add(&mut self, picture: &Picture) -> io::Result<()> {
        if self.is_ours() {
            self.write(picture).map_err(|error| explain("write", &self.name, &error))?;
        }
        self.frames += 1;
        Ok(())
    }

    /// False if each frame only takes the place of the one before.
    #[cfg(feature = "command")]
    pub(crate) fn keeps_every_frame(&self) -> bool {
        !matches!(self.sink, Sink::LastFrame(_))
    }

    /// Completes the file and puts it in its place. If it will not play as it was drawn, stderr says why.
    pub fn finish(mut self) -> io::Result<()> {
        if !self.is_ours() {
            return Ok(());
        }
        let finished = match self.take_sink() {
            Sink::LastFrame(picture) if self.frames > 0 => self.output.write_still(&picture, &self.output.path),
            Sink::EveryFrame(_) if self.frames > 0 => Ok(()),
            Sink::Movie(Some(movie)) => movie.finish(),
            _ => Err(io::Error::other("no frame was drawn")),
        };
        finished.map_err(|error| explain("write", &self.name, &error))?;
        self.output.tell_caveat(&self.name, self.frames);
        Ok(())
    }

    fn write(&mut self, picture: &Picture) -> io::Result<()> {
        picture.check()?;
        match &mut self.sink {
            Sink::LastFrame(last) => last.copy_from(picture),
            Sink::EveryFrame(names) => {
                self.output.write_still(picture, &self.output.path.with_file_name(names.at(self.frames)))
            }
            Sink::Movie(Some(movie)) => movie.add(picture),
            Sink::Movie(movie) => movie.insert(self.output.start_movie(picture.size())?).add(picture),
        }
    }

    fn is_ours(&self) -> bool {
        self.process == std::process::id()
    }

    fn take_sink(&mut self) -> Sink {
        std::mem::replace(&mut self.sink, Sink::Movie(None))
    }
}

impl Drop for Recorder {
    fn drop(&mut self) {
        if !self.is_ours() {
            // Dropping it would flush the parent's buffers a second time, stop its ffmpeg and remove its file.
            std::mem::forget(self.take_sink());
        }
    }
}

impl Picture {
    /// Writes the file whole or not at all, in the format that its extension names. A `%` in the name is only a `%`.
    pub fn save(&self, path: &Path) -> io::Result<()> {
        self.save_with(path, false)
    }

    /// As [`Self::save`]. With `alpha`, the picture keeps its transparency.
    pub fn save_with(&self, path: &Path, alpha: bool) -> io::Result<()> {
        let save = || {
            self.check()?;
            let mut output = Output::new(path, 1.0)?;
            output.set_alpha(alpha)?;
            if output.format == Format::Png {
                return output.write_still(self, &output.path);
            }
            let mut movie = output.start_movie(self.size())?;
            movie.add(self)?;
            movie.finish().inspect(|()| output.tell_caveat(path, 1))
        };
        save().map_err(|error| explain("write", path, &error))
    }

    pub fn to_png(&self) -> io::Result<Vec<u8>> {
        self.check()?;
        let mut bytes = Vec::new();
        // Room for the worst case, which is noise, so that writing allocates nothing.
        bytes.try_reserve_exact(self.rgba.len() + 1024)?;
        png::write_png(self, false, &mut bytes)?;
        Ok(bytes)
    }
}

/// Where frames go, and in what form.
struct Output {
    /// Absolute, since a script may change directory.
    path: PathBuf,
    format: Format,
    /// `Some` for an MP4.
    codec: Option<Codec>,
    fps: f64,
    alpha: bool,
}

impl Output {
    fn new(path: &Path, fps: f64) -> io::Result<Self> {
        if !(fps > 0.0 && fps.is_finite()) {
            return Err(io::Error::new(io::ErrorKind::InvalidInput, "the frame rate must be above 0"));
        }
        let format = Format::of(path)?;
        let codec = (format == Format::Mp4).then(Codec::find).transpose()?;
        Ok(Self { path: std::path::absolute(path)?, format, codec, fps, alpha: false })
    }

    fn set_alpha(&mut self, alpha: bool) -> io::Result<()> {
        self.format.check_alpha(alpha)?;
        self.alpha = alpha;
        Ok(())
    }

    fn write_still(&self, picture: &Picture, path: &Path) -> io::Result<()> {
        let (atomic, file) = AtomicFile::create(path)?;
        png::write_png(picture, self.alpha, file)?;
        atomic.commit()
    }

    fn start_movie(&self, size: (u32, u32)) -> io::Result<Movie> {
        let (atomic, file) = AtomicFile::create(&self.path)?;
        let fps = self.fps.min(self.format.highest_rate());
        let encoder: Box<dyn Encoder> = match (self.codec, self.format) {
            (Some(codec), _) => Box::new(mp4::Mp4::start(atomic.path(), file, size, fps, codec)?),
            (None, Format::Gif) => Box::new(gif::Gif::start(file, size, fps)?),
            (None, _) => Box::new(png::Apng::start(file, size, fps, self.alpha)?),
        };
        Ok(Movie { encoder, atomic, size })
    }

    fn tell_caveat(&self, name: &Path, frames: u64) {
        let highest = self.format.highest_rate();
        let caveat = match self.codec.and_then(|codec| codec.caveat) {
            Some(caveat) => caveat.to_owned(),
            None if self.fps > highest && frames > 1 => format!(
                "plays at {highest} frames a second, the most that browsers show, and not {}. \
                 Record it at {highest} to keep its speed",
                self.fps
            ),
            None => return,
        };
        // The file is written, whether or not this can be.
        let _ = writeln!(io::stderr(), "glbegin: {} {caveat}", name.display());
    }
}

struct Movie {
    // Declared first, so that it has stopped writing when the hidden file is removed.
    encoder: Box<dyn Encoder>,
    atomic: AtomicFile,
    size: (u32, u32),
}

impl Movie {
    fn add(&mut self, picture: &Picture) -> io::Result<()> {
        if picture.size() == self.size {
            self.encoder.add(picture)
        } else {
            self.encoder.add(&picture.stretched(self.size)?)
        }
    }

    fn finish(self) -> io::Result<()> {
        self.encoder.finish()?;
        self.atomic.commit()
    }
}

/// An error of the same kind that reads "cannot write x.png: No space left on device".
pub(crate) fn explain(verb: &str, path: &Path, error: &io::Error) -> io::Error {
    let text = error.to_string();
    let cause = text.split(" (os error").next().unwrap_or(&text);
    io::Error::new(error.kind(), format!("cannot {verb} {}: {cause}", path.display()))
}
