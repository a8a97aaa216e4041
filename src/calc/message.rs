//! Errors, warnings and notes as data: a fact, a place and a separate hint.

use std::borrow::Cow;

use super::choice::choices;
use super::clause::Clause;
use super::field::Field;
use super::text::{Phrase, Text, phrase, text};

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

choices! {
    /// A proof that the inputs call for, but do not suffice for.
    pub enum OpenProof {
        Wind = "wind", "wind", "Wind";
        Buckling = "buckling", "buckling", "Knicken";
        Bending = "bending", "bending", "Biegung";
        Shear = "shear", "shear", "Schub";
        Bearing = "bearing", "bearing", "Auflager";
        Beam = "beam", "beam", "Balken";
        OtherSupports = "other-supports", "other supports", "weitere Auflager";
        Anchorage = "anchorage", "anchorage", "Verankerung";
        Load = "load", "unused load", "nicht angesetzte Last";
        Approval = "approval", "approval", "Zulassung";
        Edition = "edition", "edition", "Ausgabe";
        Torsion =  "torsion", "torsion", "Torsion";
        Works = "works", "works", "Bauzustand";
    }
}

/// What a note or a warning is to its reader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nature {
    /// It cannot bear on the verdict, or tells of a cautious branch.
    Remark,
    /// The verdict rests on it, as an input is left out.
    Assumption,
    /// It tells of the fact that its clause rests on. A report lists those facts once, in place of such notes.
    Fact,
    /// The verdict holds if the drawing shows it.
    Drawing,
    Open(OpenProof),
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

/// The input that a message is about. It lets a proof point at a field that it cannot see.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Topic {
    pub section: &'static str,
    pub key: &'static str,
}

impl Topic {
    pub const fn new(section: &'static str, key: &'static str) -> Self {
        Self { section, key }
    }

    /// `section.key`, as a file spells it.
    pub fn path(self) -> String {
        format!("{}.{}", self.section, self.key)
    }
}

/// A calculation needs an input that has no value.
#[derive(Debug, PartialEq)]
pub struct Missing(pub Topic);

impl Missing {
    /// `label` is what the form calls the input.
    pub fn message(&self, label: Text) -> Message {
        let text = phrase!("{} is needed here.", "{} wird hier benötigt.", label);
        let hint = phrase!("Enter {}.", "{} eingeben.", self.0.path());
        Message::invalid("missing", text).about(self.0).hint(hint)
    }
}

impl From<&Field> for Topic {
    fn from(field: &Field) -> Self {
        field.topic()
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
    pub fn of(topic: impl Into<Topic>, row: Option<usize>) -> Self {
        let Topic { section, key } = topic.into();
        Self {
            section: section.into(),
            row,
            key: key.into(),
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
    pub nature: Nature,
    pub text: Phrase,
    pub hint: Option<Phrase>,
    pub clause: Option<Clause>,
    pub spot: Option<Spot>,
    /// The case on the sheet that it belongs to.
    pub case: Option<usize>,
}

impl Nature {
    pub fn key(self) -> &'static str {
        match self {
            Self::Remark => "remark",
            Self::Assumption | Self::Fact => "assumption",
            Self::Drawing => "drawing",
            Self::Open(_) => "open",
        }
    }
}

impl Message {
    pub fn new(effect: Effect, id: &'static str, text: Phrase) -> Self {
        Self {
            id,
            effect,
            nature: Nature::Remark,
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

    pub fn assumption(id: &'static str, text: Phrase) -> Self {
        Self {
            nature: Nature::Assumption,
            ..Self::note(id, text)
        }
    }

    pub fn open(proof: OpenProof, id: &'static str, text: Phrase) -> Self {
        Self {
            nature: Nature::Open(proof),
            ..Self::warning(id, text)
        }
    }

    /// Makes a note or a warning a requirement for the drawing.
    pub fn for_drawing(self) -> Self {
        Self {
            nature: Nature::Drawing,
            ..self
        }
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

    pub fn about(self, topic: impl Into<Topic>) -> Self {
        self.at(Spot::of(topic, None))
    }

    pub fn at(self, spot: Spot) -> Self {
        Self {
            spot: Some(spot),
            ..self
        }
    }

    pub fn open_proof(&self) -> Option<OpenProof> {
        match self.nature {
            Nature::Open(proof) => Some(proof),
            _ => None,
        }
    }

    /// The word that stands before it.
    pub fn label(&self) -> Text {
        match self.nature {
            Nature::Open(_) => text("open", "offen"),
            Nature::Drawing => text("drawing", "Ausführung"),
            Nature::Remark | Nature::Assumption | Nature::Fact => self.severity().label(),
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
    pub topic: Option<Topic>,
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
            topic: None,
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

    pub const fn on(self, topic: Topic) -> Self {
        Self {
            topic: Some(topic),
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
            spot: self.topic.map(|topic| Spot::of(topic, None)),
            ..Message::new(effect, self.id, text).cite(self.clause)
        }
    }
}
