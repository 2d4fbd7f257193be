//! Text that the window shows over a frame. It is never in the context, so never in a saved picture.

use std::time::{Duration, Instant};

use glbegin_glu::BitmapFont;

use crate::Picture;

type Rgb = [u8; 3];

const ERROR_PANEL: Rgb = [110, 16, 24];
const STATUS_PANEL: Rgb = [16, 16, 20];
const TEXT: Rgb = [255, 255, 255];
const SOURCE_TEXT: Rgb = [255, 220, 130];

/// A character's cell and the space around the text, before scaling.
const CELL: (usize, usize) = (9, 17);
const MARGIN: usize = 6;

const NOTICE_TIME: Duration = Duration::from_secs(2);
/// Frame times are averaged over this long, so that the figures can be read.
const SAMPLE_TIME: Duration = Duration::from_millis(250);

#[derive(Default)]
pub(super) struct Overlay {
    /// The message, and the source line.
    error: Option<(String, Option<String>)>,
    notice: Option<(String, Instant)>,
    is_paused: bool,
    shows_frame_time: bool,
    frame_time: FrameTime,
}

impl Overlay {
    pub(super) fn set_error(&mut self, message: &str, source_line: Option<String>) {
        self.error = Some((message.to_owned(), source_line));
    }

    pub(super) fn clear_error(&mut self) {
        self.error = None;
    }

    pub(super) fn has_error(&self) -> bool {
        self.error.is_some()
    }

    pub(super) fn notify(&mut self, message: String) {
        self.notice = Some((message, Instant::now()));
    }

    /// Drops a notice that has had its time, and returns whether there was one.
    pub(super) fn expire(&mut self) -> bool {
        self.notice.take_if(|(_, since)| since.elapsed() > NOTICE_TIME).is_some()
    }

    pub(super) fn set_paused(&mut self, is_paused: bool) {
        self.is_paused = is_paused;
    }

    pub(super) fn toggle_frame_time(&mut self) {
        self.shows_frame_time = !self.shows_frame_time;
    }

    pub(super) fn note_frame(&mut self, started: Instant) {
        self.frame_time.add(started);
    }

    pub(super) fn is_visible(&self) -> bool {
        self.has_error() || self.notice.is_some() || self.is_paused || self.shows_frame_time
    }

    pub(super) fn draw(&self, picture: &mut Picture, scale_factor: f64) {
        let scale = (scale_factor.round() as usize).max(1);
        let size = ((picture.width as usize).div_ceil(scale), (picture.height as usize).div_ceil(scale));
        let mut canvas = Canvas { picture, scale };
        let columns = (size.0.saturating_sub(2 * MARGIN) / CELL.0).max(1);

        if let Some((message, source_line)) = &self.error {
            let mut lines = wrap(message, columns, TEXT);
            lines.truncate((size.1 / CELL.1).saturating_sub(2).max(1));
            lines.extend(source_line.iter().flat_map(|line| wrap(line, columns, SOURCE_TEXT)));
            canvas.panel(0, size.0, ERROR_PANEL, &lines);
        }

        let status = [
            self.is_paused.then_some("paused"),
            self.shows_frame_time.then(|| self.frame_time.text.as_deref().unwrap_or("no frames yet")),
            self.notice.as_ref().map(|(message, _)| &**message),
        ];
        let lines = wrap(&status.into_iter().flatten().collect::<Vec<_>>().join("   "), columns, TEXT);
        if let Some(longest) = lines.iter().map(|(text, _)| text.chars().count()).max() {
            let top = size.1.saturating_sub(panel_height(&lines));
            canvas.panel(top, longest * CELL.0 + 2 * MARGIN, STATUS_PANEL, &lines);
        }
    }
}

#[derive(Default)]
struct FrameTime {
    since: Option<Instant>,
    frames: u32,
    busy: Duration,
    text: Option<String>,
}

impl FrameTime {
    fn add(&mut self, started: Instant) {
        let elapsed = started - *self.since.get_or_insert(started);
        if elapsed >= SAMPLE_TIME {
            let frames = f64::from(self.frames);
            let each = self.busy.as_secs_f64() / frames;
            let rate = frames / elapsed.as_secs_f64();
            let text = Some(format!("{:.1} ms, {rate:.0} fps", each * 1000.0));
            *self = Self { since: Some(started), text, ..Self::default() };
        }
        self.frames += 1;
        self.busy += started.elapsed();
    }
}

type Line = (String, Rgb);

/// Breaks `text` into lines of at most `columns` characters, at spaces where it can.
fn wrap(text: &str, columns: usize, color: Rgb) -> Vec<Line> {
    let mut lines = Vec::new();
    for line in text.lines() {
        let line = line.replace(char::is_control, " ");
        let mut rest = &*line;
        while let Some((limit, _)) = rest.char_indices().nth(columns) {
            let end = rest[..limit].rfind(' ').map_or(limit, |space| space + 1);
            lines.push((rest[..end].to_owned(), color));
            rest = &rest[end..];
        }
        lines.push((rest.to_owned(), color));
    }
    lines
}

fn panel_height(lines: &[Line]) -> usize {
    lines.len() * CELL.1 + 2 * MARGIN
}

/// A picture addressed in the font's pixels.
struct Canvas<'a> {
    picture: &'a mut Picture,
    scale: usize,
}

impl Canvas<'_> {
    /// Draws `lines` at the left edge, on a panel that lets a little of the frame through.
    fn panel(&mut self, top: usize, width: usize, background: Rgb, lines: &[Line]) {
        let bottom = (top + panel_height(lines)).min(self.picture.height as usize);
        for y in top..bottom {
            for x in 0..width {
                self.paint(x, y, |under| std::array::from_fn(|channel| background[channel] + under[channel] / 8));
            }
        }
        for (row, (text, color)) in lines.iter().enumerate() {
            let line_top = top + MARGIN + row * CELL.1;
            BitmapFont::FIXED_9X15.plot(text, |x, y| self.paint(MARGIN + x, line_top + y, |_| *color));
        }
    }

    fn paint(&mut self, x: usize, y: usize, color: impl Fn(&[u8]) -> Rgb) {
        let width = self.picture.width as usize;
        let height = self.picture.height as usize;
        let scale = self.scale;
        for y in y * scale..((y + 1) * scale).min(height) {
            for x in x * scale..((x + 1) * scale).min(width) {
                let pixel = &mut self.picture.rgba[(y * width + x) * 4..][..3];
                pixel.copy_from_slice(&color(pixel));
            }
        }
    }
}
