//! MP4, by sending raw frames to ffmpeg.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::thread::{self, JoinHandle};

use super::encoder::Encoder;
use crate::picture::Picture;

/// Players want 4:2:0 colour, which needs even sides. They guess at what is not tagged, each in its own way, so
/// the matrix, the range and sRGB's primaries and curve are all stated: on the frames, where ffmpeg 7 looks for
/// them, and on the stream, where earlier versions do.
const FOR_PLAYERS: &str = "-vf pad=ceil(iw/2)*2:ceil(ih/2)*2,\
    scale=out_color_matrix=bt709:out_range=tv:flags=accurate_rnd,format=yuv420p,\
    setparams=color_primaries=bt709:color_trc=iec61966-2-1 \
    -colorspace bt709 -color_range tv -color_primaries bt709 -color_trc iec61966-2-1 \
    -movflags +faststart+write_colr -f mp4";

/// One of ffmpeg's video encoders.
#[derive(Clone, Copy)]
pub(super) struct Codec {
    name: &'static str,
    /// Options that keep thin lines sharp.
    quality: &'static str,
    /// What the person should know of the result.
    pub(super) caveat: Option<&'static str>,
}

/// The best first.
const CODECS: [Codec; 4] = [
    Codec { name: "libx264", quality: "-crf 18", caveat: None },
    Codec { name: "libopenh264", quality: "-qmin 18 -qmax 22", caveat: None },
    Codec {
        name: "libvpx-vp9",
        quality: "-crf 24 -b:v 0",
        caveat: Some("is VP9, which some editors cannot open: this ffmpeg has no H.264 encoder"),
    },
    Codec {
        name: "mpeg4",
        quality: "-q:v 2",
        caveat: Some("is MPEG-4 Part 2, which browsers cannot play: this ffmpeg has no H.264 encoder"),
    },
];

impl Codec {
    /// The best that the ffmpeg on the `PATH` has.
    pub(super) fn find() -> io::Result<Self> {
        let listing = Command::new("ffmpeg").args(["-hide_banner", "-encoders"]).output().map_err(not_started)?;
        let listing = String::from_utf8_lossy(&listing.stdout);
        let is_listed = |codec: &Self| listing.lines().any(|line| line.split_whitespace().nth(1) == Some(codec.name));
        // If it lists none, its own complaint about the first will say why.
        Ok(CODECS.into_iter().find(is_listed).unwrap_or(CODECS[0]))
    }
}

fn not_started(error: io::Error) -> io::Error {
    let message = match error.kind() {
        io::ErrorKind::NotFound => {
            "MP4 needs ffmpeg, which is not on the PATH; install it, or write a .gif or .apng".to_owned()
        }
        _ => format!("ffmpeg would not start: {error}"),
    };
    io::Error::new(error.kind(), message)
}

pub(super) struct Mp4 {
    ffmpeg: Child,
    input: Option<Input>,
    /// Read on a thread, so that ffmpeg never waits on a full pipe.
    complaints: Option<JoinHandle<String>>,
}

impl Mp4 {
    pub(super) fn start(path: &Path, file: File, size: (u32, u32), fps: f64, codec: Codec) -> io::Result<Self> {
        let (width, height) = size;
        let mut output = OsString::from("file:");
        // Given a name, an ffmpeg that outlives a killed run could make the hidden file again after its removal.
        output.push(if cfg!(target_os = "linux") { Path::new("/proc/self/fd/1") } else { path });
        let (input, stdin) = Input::open()?;
        let mut ffmpeg = Command::new("ffmpeg")
            .args("-y -loglevel error -f rawvideo -pixel_format rgb0".split(' '))
            .args(["-video_size", &format!("{width}x{height}"), "-framerate", &fps.to_string(), "-i", "pipe:"])
            .args(["-c:v", codec.name])
            .args(codec.quality.split(' '))
            .args(FOR_PLAYERS.split(' '))
            .arg(output)
            .stdin(stdin)
            .stdout(file)
            .stderr(Stdio::piped())
            .spawn()
            .map_err(not_started)?;
        let complaints = ffmpeg.stderr.take().and_then(|mut stderr| {
            let read = move || {
                let mut bytes = Vec::new();
                let _ = stderr.read_to_end(&mut bytes);
                String::from_utf8_lossy(&bytes).into_owned()
            };
            thread::Builder::new().spawn(read).ok()
        });
        Ok(Self { ffmpeg, input: Some(input), complaints })
    }

    /// Ends the input and waits. ffmpeg can exit with 0 after a failed write, so a complaint counts too.
    fn close(&mut self) -> io::Result<()> {
        self.input = None;
        let status = self.ffmpeg.wait()?;
        let complaints = self.complaints.take().and_then(|reader| reader.join().ok()).unwrap_or_default();
        match complaints.lines().find(|line| !status.success() || line.contains("Error")) {
            Some(line) => Err(io::Error::other(format!("ffmpeg failed: {line}"))),
            None if status.success() => Ok(()),
            None => Err(io::Error::other(format!("ffmpeg failed with {status}"))),
        }
    }
}

impl Encoder for Mp4 {
    fn add(&mut self, picture: &Picture) -> io::Result<()> {
        let Input(input) = self.input.as_mut().ok_or(io::ErrorKind::BrokenPipe)?;
        input.write_all(&picture.rgba).or_else(|error| self.close().and(Err(error)))
    }

    fn finish(mut self: Box<Self>) -> io::Result<()> {
        self.close()
    }
}

impl Drop for Mp4 {
    fn drop(&mut self) {
        // Both do nothing once ffmpeg has been waited for.
        let _ = self.ffmpeg.kill();
        let _ = self.ffmpeg.wait();
    }
}

/// Our end of ffmpeg's input, which ends when this is dropped. A pipe would stay open for as long as any forked
/// child had a copy of it. A socket can be shut down for all of them.
#[cfg(unix)]
struct Input(std::os::unix::net::UnixStream);

#[cfg(unix)]
impl Input {
    fn open() -> io::Result<(Self, Stdio)> {
        let (ours, theirs) = std::os::unix::net::UnixStream::pair()?;
        Ok((Self(ours), std::os::fd::OwnedFd::from(theirs).into()))
    }
}

#[cfg(unix)]
impl Drop for Input {
    fn drop(&mut self) {
        // It fails only if ffmpeg has gone.
        let _ = self.0.shutdown(std::net::Shutdown::Write);
    }
}

#[cfg(not(unix))]
struct Input(io::PipeWriter);

#[cfg(not(unix))]
impl Input {
    fn open() -> io::Result<(Self, Stdio)> {
        let (theirs, ours) = io::pipe()?;
        Ok((Self(ours), theirs.into()))
    }
}
