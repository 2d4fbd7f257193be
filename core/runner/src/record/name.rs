//! What an output's name asks for.

use std::io;
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    Png,
    Apng,
    Gif,
    Mp4,
}

impl Format {
    pub(crate) fn of(path: &Path) -> io::Result<Self> {
        match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("png") => Ok(Self::Png),
            Some("apng") => Ok(Self::Apng),
            Some("gif") => Ok(Self::Gif),
            Some("mp4") => Ok(Self::Mp4),
            _ => Err(io::Error::new(io::ErrorKind::InvalidInput, "the name must end in .png, .gif, .apng or .mp4")),
        }
    }

    /// The most frames a second that browsers show. They play a delay of 10 ms or less as 100 ms, and a GIF's
    /// delays are in hundredths of a second.
    pub(super) fn highest_rate(self) -> f64 {
        match self {
            Self::Gif => 50.0,
            Self::Apng => 90.0,
            Self::Png | Self::Mp4 => f64::INFINITY,
        }
    }

    pub(super) fn check_alpha(self, alpha: bool) -> io::Result<()> {
        if alpha && matches!(self, Self::Gif | Self::Mp4) {
            return Err(io::Error::new(io::ErrorKind::InvalidInput, "only .png and .apng can hold alpha"));
        }
        Ok(())
    }
}

/// A file name with `%d` or `%04d` in it. As for ffmpeg, `%4d` also pads with zeros.
pub(super) struct Numbered {
    before: String,
    digits: usize,
    after: String,
}

impl Numbered {
    /// Any other `%`, as in `100%done.png` or `a%20b.png`, is part of the name.
    pub(super) fn of(path: &Path) -> Option<Self> {
        let name = path.file_name()?.to_str()?;
        name.rmatch_indices('%').find_map(|(at, _)| {
            let (width, after) = name[at + 1..].split_once('d')?;
            let digits: u8 = match width.as_bytes() {
                [] if !after.starts_with(char::is_alphabetic) => 0,
                [b'1'..=b'9'] if !after.starts_with(char::is_alphabetic) => width.parse().ok()?,
                [b'0', ..] => width.parse().ok()?,
                _ => return None,
            };
            Some(Self { before: name[..at].to_owned(), digits: digits.into(), after: after.to_owned() })
        })
    }

    pub(super) fn at(&self, frame: u64) -> String {
        let Self { before, digits, after } = self;
        format!("{before}{frame:0digits$}{after}")
    }
}
