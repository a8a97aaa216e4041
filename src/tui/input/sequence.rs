//! Over a slow line an arrow key can arrive as Esc, `[` and `A`, with pauses between them.

use std::time::{Duration, Instant};

use crossterm::event::{KeyCode, KeyModifiers};

use super::{Step, Steps};
use crate::tui::keys::{Key, Stroke};

/// How long after an Esc that has acted the rest may still come. Nobody waits for this.
const MEMORY: Duration = Duration::from_secs(1);
/// How long keys are held back for the next piece.
const PATIENCE: Duration = Duration::from_millis(500);
/// More than any key sends.
const MOST_LETTERS: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Unfinished,
    /// Esc and what followed it are keys of their own.
    NoSequence,
    Key(Key),
    StartOfPaste,
    /// Well formed, but of no key that has a use here.
    Unknown,
}

/// An Esc, and what has followed it so far.
#[derive(Debug)]
pub struct Sequence {
    escape_has_acted: bool,
    tail: String,
    last: Instant,
}

impl Sequence {
    pub fn start(acts_at_once: bool, now: Instant, steps: &mut Steps) -> Self {
        // Otherwise a bookmark of the present state keeps an older one from being returned to.
        steps.push_back(if acts_at_once {
            Step::Escape
        } else {
            Step::Bookmark
        });
        Self {
            escape_has_acted: acts_at_once,
            tail: String::new(),
            last: now,
        }
    }

    /// A stroke that makes it no sequence is not kept.
    pub fn add(&mut self, stroke: Stroke, now: Instant) -> Meaning {
        let Some(letter) = stroke.key.and_then(Key::letter) else {
            return Meaning::NoSequence;
        };
        let longer = format!("{}{letter}", self.tail);
        let meaning = meaning(&longer);
        if meaning != Meaning::NoSequence {
            (self.tail, self.last) = (longer, now);
        }
        meaning
    }

    pub fn holds_keys(&self) -> bool {
        !self.escape_has_acted || !self.tail.is_empty()
    }

    pub fn deadline(&self) -> Instant {
        self.last + if self.holds_keys() { PATIENCE } else { MEMORY }
    }

    /// Lets the keys be what they seem.
    pub fn give_up(self, steps: &mut Steps) {
        if !self.escape_has_acted {
            steps.push_back(Step::Key(Key::ESCAPE));
        }
        for letter in self.tail.chars() {
            steps.push_back(Step::Key(Key::plain(KeyCode::Char(letter))));
        }
    }
}

/// `tail` is what followed Esc.
fn meaning(tail: &str) -> Meaning {
    let mut letters = tail.chars();
    match (letters.next(), letters.next_back(), letters.as_str()) {
        _ if tail.len() > MOST_LETTERS => Meaning::NoSequence,
        (Some('[' | 'O'), None, _) | (Some('['), Some('['), "") => Meaning::Unfinished,
        (Some('O'), Some(last), "") => lettered_key(last).map_or(Meaning::NoSequence, plain),
        // F1 to F5 on the Linux console.
        (Some('['), Some(last @ 'A'..='E'), "[") => plain(KeyCode::F(last as u8 - b'A' + 1)),
        (Some('['), _, "[") => Meaning::NoSequence,
        (Some('['), Some('0'..='9' | ';'), _) => Meaning::Unfinished,
        (Some('['), Some('~'), "200") => Meaning::StartOfPaste,
        (Some('['), Some(last @ ('A'..='Z' | 'a'..='z' | '~' | '^' | '$' | '@')), parameters) => {
            control_key(parameters, last).map_or(Meaning::Unknown, Meaning::Key)
        }
        _ => Meaning::NoSequence,
    }
}

fn plain(code: KeyCode) -> Meaning {
    Meaning::Key(Key::plain(code))
}

/// The key of Esc, `[`, the parameters and a last character.
fn control_key(parameters: &str, last: char) -> Option<Key> {
    let (number, modifiers) = parameters.split_once(';').unwrap_or((parameters, "1"));
    let modifiers = modifiers_of(modifiers.parse().ok()?);
    let (code, modifiers) = match last {
        '~' => (numbered_key(number.parse().ok()?)?, modifiers),
        'Z' => (KeyCode::Tab, modifiers | KeyModifiers::SHIFT),
        _ if matches!(number, "" | "1") => (lettered_key(last)?, modifiers),
        _ => return None,
    };
    Some(Key { code, modifiers })
}

/// The parameter is one more than the sum of the modifiers' bits.
fn modifiers_of(parameter: u8) -> KeyModifiers {
    let bits = parameter.saturating_sub(1);
    let mut modifiers = KeyModifiers::NONE;
    modifiers.set(KeyModifiers::SHIFT, bits & 1 != 0);
    modifiers.set(KeyModifiers::ALT, bits & 2 != 0);
    modifiers.set(KeyModifiers::CONTROL, bits & 4 != 0);
    modifiers
}

fn lettered_key(letter: char) -> Option<KeyCode> {
    Some(match letter {
        'A' => KeyCode::Up,
        'B' => KeyCode::Down,
        'C' => KeyCode::Right,
        'D' => KeyCode::Left,
        'F' => KeyCode::End,
        'H' => KeyCode::Home,
        'P'..='S' => KeyCode::F(letter as u8 - b'P' + 1),
        _ => return None,
    })
}

fn numbered_key(number: u8) -> Option<KeyCode> {
    Some(match number {
        1 | 7 => KeyCode::Home,
        2 => KeyCode::Insert,
        3 => KeyCode::Delete,
        4 | 8 => KeyCode::End,
        5 => KeyCode::PageUp,
        6 => KeyCode::PageDown,
        11..=15 => KeyCode::F(number - 10),
        17..=21 => KeyCode::F(number - 11),
        23 | 24 => KeyCode::F(number - 12),
        _ => return None,
    })
}
