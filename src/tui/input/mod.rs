//! Turns what the terminal reports into the keys and pastes that the user meant.
//!
//! What a key means can depend on what follows it: Esc may be the front of an arrow key, and a digit the front of a
//! paste. To wait and see would slow every key. So a key that does no harm acts at once, and is taken back if need be.

mod burst;
mod sequence;
mod shape;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;
use std::time::Instant;

use super::app::App;
use super::keys::{Key, Stroke};
use super::update::{Bookmark, Event};
use burst::Burst;
use sequence::{Meaning, Sequence};

#[derive(Debug)]
pub enum Arrival {
    Stroke(Stroke),
    /// One that the terminal has marked as such.
    Paste(String),
}

/// What was waiting to be read at one time.
#[derive(Debug)]
pub struct Batch {
    pub arrivals: Vec<Arrival>,
    pub began: Instant,
    pub ended: Instant,
}

impl Batch {
    /// An arrow or a control key is in no pasted text, so it gives a script away.
    fn is_scripted(&self) -> bool {
        self.arrivals
            .iter()
            .any(|arrival| !matches!(arrival, Arrival::Stroke(Stroke { text: Some(_), .. })))
    }
}

/// A change of the state that has been decided on.
#[derive(Debug)]
enum Step {
    Key(Key),
    Paste(String),
    /// The keys from here on may be taken back.
    Bookmark,
    /// An Esc that may be taken back.
    Escape,
    TakeBack,
}

type Steps = VecDeque<Step>;

#[derive(Debug, Default)]
pub struct Input {
    sequence: Option<Sequence>,
    burst: Option<Burst>,
    steps: Steps,
    bookmark: Option<Bookmark>,
}

impl Input {
    pub fn receive(&mut self, batch: Batch, app: &App) {
        self.pass_time(batch.began);
        let (is_scripted, now) = (batch.is_scripted(), batch.ended);
        for arrival in batch.arrivals {
            match arrival {
                Arrival::Stroke(stroke) => {
                    if !self.continue_sequence(stroke, now) {
                        self.take(stroke, is_scripted, now, app);
                    }
                }
                Arrival::Paste(text) => {
                    self.finish();
                    self.steps.push_back(Step::Paste(text));
                }
            }
        }
        self.burst = self
            .burst
            .take()
            .and_then(|burst| burst.pass_on_harmless(&mut self.steps));
    }

    /// When to call [`Self::pass_time`]; none unless keys are being held back.
    pub fn deadline(&self) -> Option<Instant> {
        match (&self.sequence, &self.burst) {
            (Some(sequence), _) if sequence.holds_keys() => Some(sequence.deadline()),
            (_, Some(burst)) if burst.holds_keys() => Some(burst.deadline()),
            _ => None,
        }
    }

    /// Nothing has arrived until `now`.
    pub fn pass_time(&mut self, now: Instant) {
        if let Some(sequence) = self.sequence.take_if(|sequence| sequence.deadline() <= now) {
            sequence.give_up(&mut self.steps);
        }
        if let Some(burst) = self.burst.take_if(|burst| burst.deadline() <= now) {
            burst.end(&mut self.steps);
        }
    }

    /// Decides on all that is held back, as nothing more belongs to it.
    pub fn finish(&mut self) {
        if let Some(sequence) = self.sequence.take() {
            sequence.give_up(&mut self.steps);
        }
        if let Some(burst) = self.burst.take() {
            burst.end(&mut self.steps);
        }
    }

    /// Makes the next change of the state. False if there is none.
    pub fn deliver(&mut self, app: &mut App) -> bool {
        match self.steps.pop_front() {
            None => return false,
            Some(Step::Key(key)) => app.handle(Event::Key(key)),
            Some(Step::Paste(text)) => app.handle(Event::Paste(text)),
            Some(Step::Bookmark) => self.bookmark = Some(app.bookmark()),
            Some(Step::Escape) => self.bookmark = Some(app.escape()),
            Some(Step::TakeBack) => {
                if let Some(bookmark) = self.bookmark.take() {
                    app.return_to(bookmark);
                }
            }
        }
        true
    }

    /// Whether the stroke was part of an escape sequence.
    fn continue_sequence(&mut self, stroke: Stroke, now: Instant) -> bool {
        let Some(mut sequence) = self.sequence.take() else {
            return false;
        };
        let meaning = sequence.add(stroke, now);
        match meaning {
            Meaning::Unfinished => self.sequence = Some(sequence),
            Meaning::NoSequence => sequence.give_up(&mut self.steps),
            Meaning::Key(key) => self.steps.extend([Step::TakeBack, Step::Key(key)]),
            Meaning::Unknown => self.steps.push_back(Step::TakeBack),
            Meaning::StartOfPaste => {
                self.steps.push_back(Step::TakeBack);
                self.burst = Some(Burst::announced(now));
            }
        }
        meaning != Meaning::NoSequence
    }

    fn take(&mut self, stroke: Stroke, is_scripted: bool, now: Instant, app: &App) {
        match (stroke.text, stroke.key) {
            (Some(_), first) => self
                .burst
                .get_or_insert_with(|| Burst::new(app.focus_for(first), now))
                .add(stroke, is_scripted, now),
            (None, Some(Key::ESCAPE)) => {
                self.finish();
                self.sequence = Some(Sequence::start(app.can_undo_escape(), now, &mut self.steps));
            }
            (None, key) => {
                self.finish();
                self.steps.extend(key.map(Step::Key));
            }
        }
    }
}
