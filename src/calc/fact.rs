//! A rule or a value that no publication at hand prints, and so was not checked against its standard.
//!
//! An office may confirm one. That changes how it is shown and nothing else: a calculation never asks for it, and the
//! words that depend on it are chosen only when they are said.

use std::collections::BTreeMap;
use std::sync::{PoisonError, RwLock};

use jiff::civil::Date;

use super::clause::{Clause, UNCONFIRMED_MARK};
use super::message::Topic;
use super::text::{Arg, Phrase, Text, phrase, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    SecondHand,
    Recalled,
    /// The program's own rule, where no standard is known to give one.
    OwnRule,
}

impl Basis {
    pub fn key(self) -> &'static str {
        match self {
            Self::SecondHand => "second-hand",
            Self::Recalled => "recalled",
            Self::OwnRule => "own-rule",
        }
    }

    pub fn label(self) -> Text {
        match self {
            Self::SecondHand => text("second-hand", "aus zweiter Hand"),
            Self::Recalled => text("recalled", "aus dem Gedächtnis"),
            Self::OwnRule => text("own rule", "eigene Regel"),
        }
    }
}

/// Each is a static in `codes::facts`.
#[derive(Debug)]
pub struct Fact {
    /// Settings record a confirmation under it, so it never changes.
    pub id: &'static str,
    pub basis: Basis,
    pub title: Text,
    /// All that an engineer has to compare with the standard, with every value.
    pub statement: Text,
    pub origin: Text,
    /// The id of the note that tells of it.
    pub note_id: &'static str,
    /// The ids of the steps whose values a report lists. If empty, it lists them all.
    pub shown: &'static [&'static str],
    /// The id of a table that it reads, though the table cites another fact.
    pub borrowed_table: Option<&'static str>,
    place: Clause,
}

impl PartialEq for Fact {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Fact {}

impl Fact {
    const fn new(id: &'static str, basis: Basis, place: Clause, origin: Text) -> Self {
        Self {
            id,
            basis,
            title: Text::EMPTY,
            statement: Text::EMPTY,
            origin,
            note_id: id,
            shown: &[],
            borrowed_table: None,
            place,
        }
    }

    pub const fn second_hand(id: &'static str, place: Clause) -> Self {
        let origin = text(
            "Makers' or teaching pages, or other programs",
            "Hersteller- oder Lehrseiten oder andere Programme",
        );
        Self::new(id, Basis::SecondHand, place, origin)
    }

    pub const fn recalled(id: &'static str, place: Clause) -> Self {
        let origin = text("No written source", "Keine schriftliche Quelle");
        Self::new(id, Basis::Recalled, place, origin)
    }

    pub const fn own_rule(id: &'static str, place: Clause) -> Self {
        let origin = text(
            "No standard is known to give it",
            "Keine Norm dazu ist bekannt",
        );
        Self::new(id, Basis::OwnRule, place, origin)
    }

    pub const fn titled(self, en: &'static str, de: &'static str) -> Self {
        Self {
            title: text(en, de),
            ..self
        }
    }

    pub const fn states(self, en: &'static str, de: &'static str) -> Self {
        Self {
            statement: text(en, de),
            ..self
        }
    }

    pub const fn origin(self, en: &'static str, de: &'static str) -> Self {
        Self {
            origin: text(en, de),
            ..self
        }
    }

    pub const fn noted_as(self, note_id: &'static str) -> Self {
        Self { note_id, ..self }
    }

    pub const fn showing(self, shown: &'static [&'static str]) -> Self {
        Self { shown, ..self }
    }

    pub const fn borrowing_table(self, id: &'static str) -> Self {
        Self {
            borrowed_table: Some(id),
            ..self
        }
    }

    /// A sheet on which anything cites it rests on the fact.
    pub const fn clause(&'static self) -> Clause {
        self.place.resting_on(self)
    }

    pub fn status(&self) -> Status {
        let recorded = RECORDED.read().unwrap_or_else(PoisonError::into_inner);
        recorded.get(self.id).cloned().unwrap_or_default()
    }

    pub fn is_confirmed(&self) -> bool {
        matches!(self.status(), Status::Confirmed(_))
    }

    /// From now on it is shown so, throughout the process.
    pub fn show_as(&self, status: Status) {
        let mut recorded = RECORDED.write().unwrap_or_else(PoisonError::into_inner);
        recorded.insert(self.id, status);
    }
}

/// What the office's settings say, by the id of the fact.
static RECORDED: RwLock<BTreeMap<&'static str, Status>> = RwLock::new(BTreeMap::new());

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Status {
    #[default]
    Unconfirmed,
    Confirmed(Confirmation),
    /// The fact has changed since.
    Lapsed(Confirmation),
}

impl Status {
    pub fn key(&self) -> &'static str {
        match self {
            Self::Unconfirmed => "unconfirmed",
            Self::Confirmed(_) => "confirmed",
            Self::Lapsed(_) => "lapsed",
        }
    }

    pub fn confirmation(&self) -> Option<&Confirmation> {
        match self {
            Self::Unconfirmed => None,
            Self::Confirmed(confirmation) | Self::Lapsed(confirmation) => Some(confirmation),
        }
    }
}

/// Who compared a fact with the standard, and when.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Confirmation {
    pub by: String,
    pub on: Date,
}

impl Confirmation {
    pub fn words(&self) -> Phrase {
        phrase!(
            "confirmed by {} on {}",
            "bestätigt von {} am {}",
            self.by.as_str(),
            Arg::Date(self.on)
        )
    }

    pub fn words_once_lapsed(&self) -> Phrase {
        phrase!(
            "changed since {} confirmed it on {}",
            "geändert seit der Bestätigung von {} am {}",
            self.by.as_str(),
            Arg::Date(self.on)
        )
    }
}

/// Words about a fact. They are chosen when they are said, as some depend on whether it is confirmed by then.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum OfFact {
    /// The dagger, or nothing.
    Mark(&'static Fact),
    Standing(&'static Fact),
    /// Its title and its standing.
    Note(&'static Fact),
    /// Where the list of facts has it.
    Listed(&'static Fact),
    /// The input that takes the user's own value.
    Instead(Topic),
}

impl OfFact {
    pub fn words(self) -> Phrase {
        match self {
            Self::Mark(fact) if fact.is_confirmed() => Text::EMPTY.into(),
            Self::Mark(_) => UNCONFIRMED_MARK.into(),
            Self::Standing(fact) => standing(fact),
            Self::Note(fact) => phrase!("{}: {}.", "{}: {}.", fact.title, standing(fact)),
            Self::Listed(fact) => phrase!(
                "The list of facts has it as {}.",
                "Die Liste der Angaben führt sie als {}.",
                fact.id
            ),
            Self::Instead(topic) => phrase!(
                "Enter {} to use your own value.",
                "Für einen eigenen Wert {} eingeben.",
                topic.path()
            ),
        }
    }
}

fn standing(fact: &Fact) -> Phrase {
    match fact.status() {
        Status::Unconfirmed if fact.basis == Basis::OwnRule => {
            phrase!("this program's own rule", "eigene Regel dieses Programms")
        }
        Status::Unconfirmed => phrase!(
            "not checked against the standard ({})",
            "nicht an der Norm geprüft ({})",
            fact.basis.label()
        ),
        Status::Confirmed(confirmation) => confirmation.words(),
        Status::Lapsed(confirmation) => confirmation.words_once_lapsed(),
    }
}

impl From<OfFact> for Arg {
    fn from(words: OfFact) -> Self {
        Self::Phrase(words.into())
    }
}
