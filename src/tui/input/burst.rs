//! Text that arrives faster than anyone types: a paste that the terminal has not marked, or a script's keys.

use std::time::{Duration, Instant};

use super::shape::{self, Circumstances};
use super::{Step, Steps};
use crate::tui::keys::{Key, Stroke};
use crate::tui::update::Focus;

/// The longest pause within a burst. It is above the tick of Windows, 16 ms, and below the pause between two fingers.
const GAP: Duration = Duration::from_millis(20);
/// A long paste comes in packets, so once it is known for one, it may pause for longer.
const GAP_BETWEEN_ROWS: Duration = Duration::from_millis(100);
/// Spreadsheets end their last row too, and to stop within a row could cut a number in two.
const GAP_WITHIN_A_ROW: Duration = Duration::from_millis(400);

#[derive(Debug)]
pub struct Burst {
    circumstances: Circumstances,
    /// The terminal has said that it is a paste.
    is_announced: bool,
    text: String,
    /// The keys that have not acted yet.
    held: Vec<Key>,
    /// The bytes at the front of the text whose keys have acted.
    passed: usize,
    has_value: bool,
    /// Its keys wait for its end, since Tab or Enter would take a value over.
    is_suspect: bool,
    has_looked_pasted: bool,
    last: Instant,
}

impl Burst {
    pub fn new(focus: Focus, now: Instant) -> Self {
        Self {
            circumstances: Circumstances {
                focus,
                is_scripted: false,
            },
            is_announced: false,
            text: String::new(),
            held: Vec::new(),
            passed: 0,
            has_value: false,
            is_suspect: false,
            has_looked_pasted: false,
            last: now,
        }
    }

    /// What follows the terminal's mark for a paste, where that mark came in pieces.
    pub fn announced(now: Instant) -> Self {
        let mut burst = Self::new(Focus::Dialogue, now);
        burst.is_announced = true;
        burst.has_looked_pasted = true;
        burst.is_suspect = true;
        burst
    }

    pub fn add(&mut self, stroke: Stroke, is_scripted: bool, now: Instant) {
        let Some(letter) = stroke.text else { return };
        let ends_value = self.has_value && shape::SEPARATORS.contains(&letter);
        self.is_suspect |= ends_value || self.circumstances.focus == Focus::Deaf;
        self.has_value |= letter.is_alphanumeric();
        self.circumstances.is_scripted |= is_scripted;
        self.text.push(letter);
        self.held.extend(stroke.key);
        self.last = now;
    }

    /// Lets the keys act unless they are suspect. None if what they did could not be taken back.
    pub fn pass_on_harmless(mut self, steps: &mut Steps) -> Option<Self> {
        if self.is_suspect {
            self.has_looked_pasted = self.has_looked_pasted || self.start_of_paste().is_some();
            return Some(self);
        }
        if self.passed == 0 {
            steps.push_back(Step::Bookmark);
        }
        steps.extend(self.held.drain(..).map(Step::Key));
        let new = &self.text[std::mem::replace(&mut self.passed, self.text.len())..];
        let is_final = match self.circumstances.focus {
            Focus::Form | Focus::Deaf => new.contains(shape::LINE_ENDS),
            Focus::Editor | Focus::Dialogue => new.contains(shape::SEPARATORS),
        };
        (!is_final).then_some(self)
    }

    pub fn holds_keys(&self) -> bool {
        self.is_suspect
    }

    pub fn deadline(&self) -> Instant {
        let gap = match self.has_looked_pasted {
            false => GAP,
            true if self.text.ends_with(shape::LINE_ENDS) => GAP_BETWEEN_ROWS,
            true => GAP_WITHIN_A_ROW,
        };
        self.last + gap
    }

    pub fn end(self, steps: &mut Steps) {
        let Some(start) = self.start_of_paste() else {
            return steps.extend(self.held.into_iter().map(Step::Key));
        };
        if self.passed > 0 {
            steps.push_back(Step::TakeBack);
        }
        for _ in 0..start {
            steps.push_back(Step::Key(Key::TAB));
        }
        steps.push_back(Step::Paste(self.text[start..].to_owned()));
    }

    /// None if it is all keys. Only tabs come before the paste.
    fn start_of_paste(&self) -> Option<usize> {
        if !self.is_suspect {
            return None;
        }
        if self.is_announced {
            return Some(0);
        }
        let start = shape::tabs_before_block(&self.text, self.passed);
        shape::is_paste(&self.text[start..], self.circumstances).then_some(start)
    }
}
