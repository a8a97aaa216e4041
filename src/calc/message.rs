//! Errors, warnings and notes as data: a fact, a place and a separate hint.

use std::borrow::Cow;

use super::clause::Clause;
use super::field::Field;
use super::text::{Phrase, Text, text};

/// What a message does to the verdict, from nothing to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effect {
    Note,
    Warning,
    /// A rule of the standard is broken.
    Fails,
    /// The wall lies outside the method's limits.
    OutOfScope,
    /// The input cannot be calculated.
    Invalid,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Error,
    Warning,
    Note,
}

impl Severity {
    pub fn key(self) -> &'static str {
        self.label().en
    }

    pub fn label(self) -> Text {
        match self {
            Self::Error => text("error", "Fehler"),
            Self::Warning => text("warning", "Warnung"),
            Self::Note => text("note", "Hinweis"),
        }
    }
}

/// A place in a position: a section, perhaps one row of it, perhaps one key. A position's own keys have no section.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Spot {
    pub section: Cow<'static, str>,
    pub row: Option<usize>,
    pub key: Cow<'static, str>,
}

impl Spot {
    pub fn of(field: &Field, row: Option<usize>) -> Self {
        Self {
            section: field.section.key.into(),
            row,
            key: field.key().into(),
        }
    }

    pub fn path(&self) -> String {
        let parts = [self.section.as_ref(), self.key.as_ref()];
        parts
            .into_iter()
            .filter(|part| !part.is_empty())
            .collect::<Vec<_>>()
            .join(".")
    }

    pub fn is(&self, field: &Field) -> bool {
        self.section == field.section.key && self.key == field.key()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub id: &'static str,
    pub effect: Effect,
    pub text: Phrase,
    pub hint: Option<Phrase>,
    pub clause: Option<Clause>,
    pub spot: Option<Spot>,
    /// The case on the sheet that it belongs to.
    pub case: Option<usize>,
}

impl Message {
    pub fn new(effect: Effect, id: &'static str, text: Phrase) -> Self {
        Self {
            id,
            effect,
            text,
            hint: None,
            clause: None,
            spot: None,
            case: None,
        }
    }

    pub fn note(id: &'static str, text: Phrase) -> Self {
        Self::new(Effect::Note, id, text)
    }

    pub fn warning(id: &'static str, text: Phrase) -> Self {
        Self::new(Effect::Warning, id, text)
    }

    pub fn fails(id: &'static str, text: Phrase) -> Self {
        Self::new(Effect::Fails, id, text)
    }

    pub fn out_of_scope(id: &'static str, text: Phrase) -> Self {
        Self::new(Effect::OutOfScope, id, text)
    }

    pub fn invalid(id: &'static str, text: Phrase) -> Self {
        Self::new(Effect::Invalid, id, text)
    }

    pub fn hint(self, hint: impl Into<Phrase>) -> Self {
        Self {
            hint: Some(hint.into()),
            ..self
        }
    }

    pub fn cite(self, clause: Clause) -> Self {
        Self {
            clause: Some(clause),
            ..self
        }
    }

    pub fn about(self, field: &Field) -> Self {
        self.at(Spot::of(field, None))
    }

    pub fn at(self, spot: Spot) -> Self {
        Self {
            spot: Some(spot),
            ..self
        }
    }

    pub fn severity(&self) -> Severity {
        match self.effect {
            Effect::Note => Severity::Note,
            Effect::Warning => Severity::Warning,
            Effect::Fails | Effect::OutOfScope | Effect::Invalid => Severity::Error,
        }
    }
}

/// A limit that a sheet compares a value with.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    pub id: &'static str,
    /// What is limited.
    pub subject: Text,
    pub clause: Clause,
    pub breach: Effect,
    pub field: Option<&'static Field>,
    pub hint: Text,
}

impl Rule {
    /// A requirement of the standard: a wall that breaks it fails.
    pub const fn requirement(
        id: &'static str,
        en: &'static str,
        de: &'static str,
        clause: Clause,
    ) -> Self {
        Self {
            id,
            subject: text(en, de),
            clause,
            breach: Effect::Fails,
            field: None,
            hint: Text::EMPTY,
        }
    }

    /// A limit of application: beyond it the method says nothing.
    pub const fn scope(
        id: &'static str,
        en: &'static str,
        de: &'static str,
        clause: Clause,
    ) -> Self {
        Self::requirement(id, en, de, clause).on_breach(Effect::OutOfScope)
    }

    pub const fn on_breach(self, breach: Effect) -> Self {
        Self { breach, ..self }
    }

    pub const fn about(self, field: &'static Field) -> Self {
        Self {
            field: Some(field),
            ..self
        }
    }

    pub const fn hint(self, en: &'static str, de: &'static str) -> Self {
        self.advise(text(en, de))
    }

    pub const fn advise(self, hint: Text) -> Self {
        Self { hint, ..self }
    }

    pub(super) fn message(&self, effect: Effect, text: Phrase) -> Message {
        Message {
            hint: (self.hint != Text::EMPTY && effect != Effect::Note).then(|| self.hint.into()),
            spot: self.field.map(|field| Spot::of(field, None)),
            ..Message::new(effect, self.id, text).cite(self.clause)
        }
    }
}
