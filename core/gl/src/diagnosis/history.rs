//! The history of one pixel: each clear and primitive of a frame that covered it, and what became of that.

use glbegin_raster::{Content, Framebuffer, Record, Rect, Sieve, Tally};

use super::fate::failure;
use super::frame::{Frame, clears_color, positions};
use super::hint::{Subject, depth, noun};
use super::replay::{Fate, Item, Pixel, Replay, Stage};

/// A line for each event. `at` is from the bottom left, and `now` is the colour that the pixel really has.
pub(super) fn tell(frame: &Frame, window: &Framebuffer, at @ [x, y]: [i32; 2], now: [u8; 4]) -> Vec<String> {
    let region = Rect { x, y, width: 1, height: 1 };
    let Some(mut replay) = Replay::new(window, frame.backdrop_of(window), region, 0) else { return Vec::new() };
    let records = || frame.journal.records.iter().filter(|record| record.settings.framebuffer == *window);
    let mut lines = Vec::new();
    if !records().next().is_some_and(clears_color) {
        lines.push(format!("it began as {}", bytes(replay.pixel(at).color)));
    }
    for record in records() {
        let call = frame.call(record);
        let place = call.place.as_ref().map(|place| format!("{place}: ")).unwrap_or_default();
        let list = call.list.map(|list| format!(", in display list {list},")).unwrap_or_default();
        let mut add =
            |name: &str, outcome: Option<String>| lines.extend(outcome.map(|it| format!("{place}{name}{list} {it}")));
        match &record.content {
            Content::Clear(_) => add("glClear", clear(&mut replay, record, at)),
            Content::Image(kept) => {
                let is_bitmap = matches!(kept.image().pixels, glbegin_raster::Pixels::Bitmap(_));
                add(if is_bitmap { "a bitmap" } else { "an image" }, draw(&mut replay, Item(record, None), at));
            }
            Content::Primitives(primitives) => {
                let sieve = Sieve::new(&record.settings, at);
                for primitive in &primitives.list {
                    if !sieve.excludes(primitive.mode, positions(primitives, primitive.vertices.clone())) {
                        let (noun, _) = noun(&primitives.tally);
                        let name = format!("{noun} {}", primitives.earlier + primitive.number + 1);
                        add(&name, draw(&mut replay, Item(record, Some(primitive)), at));
                    }
                }
            }
        }
    }
    if !frame.journal.is_complete() {
        lines.push("the frame drew more than was kept, so there may be more".to_owned());
    } else if replay.pixel(at).color != now {
        lines.push("pixels were then copied over it, by a swap or glBlitFramebuffer".to_owned());
    }
    lines
}

pub(super) fn bytes([red, green, blue, alpha]: [u8; 4]) -> String {
    format!("({red}, {green}, {blue}, {alpha})")
}

fn clear(replay: &mut Replay, record: &Record, at @ [x, y]: [i32; 2]) -> Option<String> {
    let Content::Clear(clear) = &record.content else { return None };
    let merge = &record.settings.merge;
    replay.draw(Item(record, None));
    if merge.scissor.is_some_and(|scissor| scissor.intersect(&Rect { x, y, width: 1, height: 1 }).is_empty()) {
        return None;
    }
    let framebuffer = &record.settings.framebuffer;
    let Pixel { color, depth: stored, stencil } = replay.pixel(at);
    let written = [
        (clear.color.is_some() && merge.color_mask != 0).then(|| format!("colour {}", bytes(color))),
        (clear.depth.is_some() && merge.depth_mask && framebuffer.depth.is_some())
            .then(|| format!("depth {}", depth(stored))),
        (clear.stencil.is_some() && merge.stencil_mask != 0 && framebuffer.stencil.is_some())
            .then(|| format!("stencil {stencil}")),
    ];
    let written: Vec<_> = written.into_iter().flatten().collect();
    Some(if written.is_empty() { "wrote nothing".to_owned() } else { format!("wrote {}", written.join(", ")) })
}

/// `None` if it does not cover the pixel.
fn draw(replay: &mut Replay, item: Item<'_>, at: [i32; 2]) -> Option<String> {
    let fate = replay.judge(item);
    let evidence = (fate != Fate::NoFragments).then(|| replay.fragment(item)).flatten();
    let old = replay.pixel(at);
    replay.draw(item);
    let new = replay.pixel(at);
    let settings = &item.0.settings;
    let mut outcome = match fate {
        Fate::NoFragments if new == old => return None,
        Fate::Stopped(stage) => {
            let one = Tally { points: 1, ..Tally::default() };
            Subject::new(&one, &one)
                .fill(&failure(stage, settings, evidence).replace("[is|", "[was|").replace("[fails|", "[failed|"))
        }
        Fate::NoFragments | Fate::Unseen(Some(Stage::ColorMask)) => "passed, but its colour was masked".to_owned(),
        Fate::Unseen(_) | Fate::Seen => match evidence.filter(|_| settings.merge.blend.is_some()) {
            Some((own, _)) => format!("blended {} in, and wrote colour {}", bytes(own.color), bytes(new.color)),
            None => format!("wrote colour {}", bytes(new.color)),
        },
    };
    if new.depth != old.depth {
        outcome += &format!(", depth {}", depth(new.depth));
    }
    if new.stencil != old.stencil {
        outcome += &format!(", and set the stencil to {}", new.stencil);
    }
    Some(outcome)
}
