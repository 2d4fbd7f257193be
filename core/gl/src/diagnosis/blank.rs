//! Why a frame that drew something shows nothing.
//!
//! Each draw is lost at some step of the pipeline. The hint is about those that got furthest, since mending their
//! step is the least that would make something show.

use glbegin_raster::{Content, Framebuffer, Matrix, Pixels, Record, Tally};

use super::fate::{self, DEPTH_NEVER_CLEARED, Evidence};
use super::frame::{Frame, all_positions, clears_color, primitives, tally};
use super::hint::{Hint, Subject};
use super::replay::{Fate, Item, Replay, Stage};
use super::shape;
use super::view::{self, Miss};
use crate::constants::*;
use crate::registry::Named;

/// How many draws are tried out stage by stage. Those between share the fate of the one before.
const MOST_JUDGED: usize = 12;
const DRIFT: &str = "matrix carried over";

const OPENING: &str = "nothing shows";

pub(super) fn is_about_blank(hint: &Hint) -> bool {
    hint.text.starts_with(OPENING)
}

/// For a frame of which nothing was kept.
pub(super) fn unwatched() -> Hint {
    Hint::new("unwatched", format_args!("{OPENING}: draw the frame once more, and ask again to learn why"))
}

/// Whether the cause lies in what one frame leaves to the next, so that the first frames may well have shown.
pub(super) fn is_carried_over(hint: &Hint) -> bool {
    [DRIFT, DEPTH_NEVER_CLEARED].contains(&&*hint.cause)
}

/// In the order of the pipeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Step {
    Assembly,
    Clipping(Miss),
    Viewport,
    Replayed(Fate),
}

struct Loss<'a> {
    record: &'a Record,
    step: Step,
    /// For a draw that was itself tried out.
    evidence: Option<Evidence>,
    is_filling: bool,
}

pub(super) struct Inquiry<'a> {
    pub(super) frame: &'a Frame,
    /// Where the picture is that came out blank.
    pub(super) picture: &'a Framebuffer,
    pub(super) tolerance: u8,
    /// Whether the program has given a perspective to the modelview matrix.
    pub(super) has_misplaced_lens: bool,
}

impl Inquiry<'_> {
    /// `None` if the picture is what was asked for, or the cause cannot be found.
    pub(super) fn explain(&self) -> Option<Hint> {
        let records = &self.frame.journal.records;
        let draws = || records.iter().rev().filter(|record| !matches!(record.content, Content::Clear(_)));
        let is_direct = |record: &&Record| record.settings.framebuffer.colors.contains(&self.picture.colors[0]);
        let hint = match draws().find(is_direct).or_else(|| draws().next()) {
            _ if self.frame.journal.is_narrowed => None,
            Some(last) => self.follow(last, is_direct(&last)),
            None => self.frame.loss.clone(),
        }?;
        Some(Hint { text: format!("{OPENING}: {}", hint.text), ..hint })
    }

    /// Follows the draws that share a framebuffer with `last`, from the clear that comes before it.
    fn follow(&self, last: &Record, is_direct: bool) -> Option<Hint> {
        let frame = self.frame;
        let target = &last.settings.framebuffer;
        let mut replay = Replay::new(target, frame.backdrop_of(target), target.rect(), self.tolerance)?;
        let records: Vec<_> = frame.journal.records.iter().filter(|it| it.settings.framebuffer == *target).collect();
        let end = records.iter().position(|record| std::ptr::eq(*record, last))? + 1;
        let start = records[..end].iter().rposition(|record| clears_color(record)).unwrap_or(0);
        records[..start].iter().for_each(|record| replay.draw(Item(record, None)));
        let (losses, cover) = judge(&mut replay, &records[start..end]);
        let whole: Tally = losses.iter().map(|loss| tally(loss.record)).sum();
        let everything = Subject::new(&whole, &whole);

        let is_seen = |loss: &Loss<'_>| loss.step == Step::Replayed(Fate::Seen);
        let is_plain = replay.is_plain();
        if !losses.iter().any(is_seen) && (is_plain || frame.is_entry) {
            return self.explain_losses(&losses.iter().collect::<Vec<_>>(), &whole, is_plain);
        }
        if frame.is_read || frame.is_entry {
            return None;
        }
        let said = |cause, sentence: &str| Some(Hint::new(cause, everything.fill(sentence)));
        if !is_direct {
            let sentence = "$ [is|are] drawn in a framebuffer object, and nothing in the window. \
                            Draw its texture, or copy it with glBlitFramebuffer, after glBindFramebuffer with 0";
            return said("offscreen", sentence).filter(|_| target.is_offscreen && !self.picture.is_offscreen);
        }
        if let Some(clear) = records[end..].iter().find(|record| clears_color(record)) {
            let sentence =
                "glClear erases $ after [it is|they are] drawn. Clear first, then draw, and then swap or flush";
            return said("erased", sentence).map(|hint| hint.at(frame.place(clear)));
        }
        if !is_plain {
            let sentence = "$ [is|are] drawn in the front buffer, which the swap replaces. Give glDrawBuffer GL_BACK";
            return said("front buffer", sentence)
                .filter(|_| target.colors[1].is_some() && !last.settings.merge.targets[1]);
        }
        if let Some(cover) = cover {
            let sentence = "$ [fills|fill] the window, over all that was drawn before. Draw the background first";
            let hint = Hint::new("covered", Subject::new(&tally(cover), &tally(cover)).fill(sentence));
            return Some(hint.at(frame.place(cover)));
        }
        // One colour fills the window. That may be the picture, or a background that hides it.
        let is_hidden = |loss: &&Loss<'_>| {
            matches!(loss.step, Step::Replayed(Fate::Stopped(Stage::DepthTest) | Fate::Unseen(_))) && !loss.is_filling
        };
        let has_background = losses.iter().any(|loss| is_seen(loss) && loss.is_filling);
        let hidden: Vec<_> = losses.iter().filter(is_hidden).filter(|_| has_background).collect();
        let filler = losses.iter().find(|loss| is_seen(loss))?;
        shape::engulfed(filler.record, losses.iter().map(|loss| loss.record))
            .or_else(|| self.explain_losses(&hidden, &whole, true))
    }

    fn explain_losses(&self, losses: &[&Loss<'_>], whole: &Tally, is_plain: bool) -> Option<Hint> {
        let frame = self.frame;
        // A mask is drawn for the sake of what follows it.
        let is_mask = |loss: &Loss<'_>| {
            let merge = &loss.record.settings.merge;
            let writes = merge.stencil_test.is_some() || merge.depth_test.is_some() && merge.depth_mask;
            loss.step == Step::Replayed(Fate::Unseen(Some(Stage::ColorMask))) && writes
        };
        let count = |step: Step| losses.iter().filter(|it| it.step == step).map(|it| tally(it.record)).sum::<Tally>();
        let rank = |loss: &Loss<'_>| match loss.step {
            // Of those that are out of view, the most.
            Step::Clipping(_) => (true, Step::Clipping(Miss::Around), count(loss.step).total()),
            step => (!is_mask(loss), step, 0),
        };
        let mut kinds: Vec<&Loss<'_>> = Vec::new();
        for loss in losses {
            if kinds.iter().all(|kind| kind.step != loss.step) {
                kinds.push(loss);
            }
        }
        let chief = kinds.into_iter().max_by_key(|loss| rank(loss))?;
        if is_mask(chief) && (frame.is_entry || frame.is_read) {
            return None;
        }
        let record = chief.record;
        let settings = &record.settings;
        let evidence = chief.evidence.flatten();
        let (cause, sentence) = match chief.step {
            Step::Assembly => return fate::too_few(record).map(|hint| hint.at(frame.place(record))),
            Step::Viewport => ("viewport", view::explain_viewport(settings)?),
            Step::Clipping(miss) => {
                let alike = losses.iter().filter(|loss| loss.step == chief.step).map(|loss| loss.record);
                let eye = alike.filter_map(|it| {
                    Some(all_positions(primitives(it)?).map(|own| it.settings.modelview.transform(own)))
                });
                (
                    if miss == Miss::NotANumber { "not a number" } else { "out of view" },
                    miss.explain(settings, &eye.flatten().collect::<Vec<_>>()),
                )
            }
            Step::Replayed(Fate::NoFragments) => match primitives(record) {
                Some(primitives) => view::explain_no_fragments(settings, primitives),
                None => (
                    "image",
                    "$ [has|have] no pixel in the window. Look at the raster position, glPixelZoom and the bits".into(),
                ),
            },
            Step::Replayed(Fate::Stopped(stage)) => fate::explain_stopped(frame, record, stage, evidence),
            // It may be the same shape again.
            Step::Replayed(Fate::Unseen(None)) if !is_plain => return None,
            Step::Replayed(Fate::Unseen(stage)) => fate::explain_unseen(record, stage, evidence),
            Step::Replayed(Fate::Seen) => return None,
        };
        let part = count(chief.step);
        let mut hint = Hint::new(cause, Subject::new(&part, whole).fill(&sentence));
        if ["out of view", "too small", "flattened", "edge-on"].contains(&cause) {
            self.blame_matrices(record, &mut hint);
        }
        if !frame.journal.is_complete() {
            hint.text += " (going by a sample of the frame)";
        }
        Some(hint)
    }

    /// Adds what the program's use of the matrices has to do with a draw that went astray.
    fn blame_matrices(&self, record: &Record, hint: &mut Hint) {
        let has_lens = view::is_perspective(&record.settings.transform());
        let mode = self.frame.call(record).matrix_mode;
        let advice = if let Some(mode) = self.frame.drifting_matrix {
            hint.cause = DRIFT.to_owned();
            format!("The {} matrix changes further with every frame: reset it with glLoadIdentity", Named(mode))
        } else if mode == GL_TEXTURE || mode == GL_PROJECTION && !has_lens {
            let mode = Named(mode);
            format!(
                "glMatrixMode is still {mode}, so glLoadIdentity and the transforms go there: switch to GL_MODELVIEW"
            )
        } else if self.has_misplaced_lens && !has_lens {
            "The perspective went to the GL_MODELVIEW matrix, where glLoadIdentity erased it: \
             call glMatrixMode(GL_PROJECTION) before it"
                .to_owned()
        } else if view::is_perspective(&record.settings.modelview) && !self.has_misplaced_lens {
            "The GL_MODELVIEW matrix has a perspective in its last row: glLoadMatrix and glMultMatrix go column by column"
                .to_owned()
        } else if record.settings.projection.matrix == Matrix::IDENTITY && !has_lens && hint.cause == "out of view" {
            "No projection is set: use gluPerspective or glOrtho".to_owned()
        } else {
            return;
        };
        hint.text = format!("{}. {advice}", hint.text);
    }
}

/// Replays the records. Gives where each draw ended, and any that made a picture plain by filling the window.
fn judge<'a>(replay: &mut Replay, records: &[&'a Record]) -> (Vec<Loss<'a>>, Option<&'a Record>) {
    let early: Vec<_> = records.iter().map(|record| early_step(record)).collect();
    let is_fragments = |record: &Record| match &record.content {
        Content::Clear(_) => false,
        Content::Primitives(_) => true,
        Content::Image(kept) => !matches!(kept.image().pixels, Pixels::Stencil(_)),
    };
    let count = records.iter().zip(&early).filter(|(record, step)| is_fragments(record) && step.is_none()).count();
    let mut losses = Vec::new();
    let mut cover = None;
    let mut reached = 0;
    let mut fate = Fate::NoFragments;
    let mut is_filling = false;
    for (&record, early) in records.iter().zip(early) {
        let item = Item(record, None);
        if let Some(step) = early {
            losses.push(Loss { record, step, evidence: None, is_filling: false });
            continue;
        }
        if is_fragments(record) {
            let is_judged = reached % count.div_ceil(MOST_JUDGED) == 0 || reached + 1 == count;
            reached += 1;
            let mut evidence = None;
            if is_judged {
                fate = replay.judge(item);
                is_filling = replay.is_filled_by(item);
                evidence = Some(replay.fragment(item));
                if fate == Fate::Seen && is_filling && !replay.is_plain() {
                    cover = Some(record);
                }
            }
            losses.push(Loss { record, step: Step::Replayed(fate), evidence, is_filling });
        }
        replay.draw(item);
    }
    (losses, cover)
}

/// Where a draw is lost, if that is before it has fragments and needs no replay.
fn early_step(record: &Record) -> Option<Step> {
    let primitives = primitives(record)?;
    if primitives.list.is_empty() {
        return Some(Step::Assembly);
    }
    let miss = Miss::of(&record.settings, primitives).map(Step::Clipping);
    miss.or_else(|| view::explain_viewport(&record.settings).map(|_| Step::Viewport))
}
