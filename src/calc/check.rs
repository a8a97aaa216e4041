//! A demand against a resistance, and the verdict.

use super::clause::Clause;
use super::number::{Amount, within};
use super::term::Var;
use super::text::{Phrase, Text, phrase, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Pass,
    NotApplicable,
    Fail,
    Invalid,
}

impl Verdict {
    pub fn key(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::NotApplicable => "not-applicable",
            Self::Fail => "fail",
            Self::Invalid => "invalid",
        }
    }

    pub fn label(self) -> Text {
        match self {
            Self::Pass => text("PASS", "ERFÜLLT"),
            Self::NotApplicable => text("NOT APPLICABLE", "NICHT ANWENDBAR"),
            Self::Fail => text("FAIL", "NICHT ERFÜLLT"),
            Self::Invalid => text("INVALID", "UNGÜLTIG"),
        }
    }
}

#[derive(Debug, PartialEq, Eq)]
pub struct CheckKind {
    pub id: &'static str,
    pub label: Text,
}

impl CheckKind {
    pub const fn new(id: &'static str, en: &'static str, de: &'static str) -> Self {
        Self {
            id,
            label: text(en, de),
        }
    }
}

/// Where in a case a value or check belongs: a section of the wall, or a combination of loads.
#[derive(Debug, PartialEq, Eq)]
pub struct Place {
    pub id: &'static str,
    pub title: Text,
    pub short: Text,
}

pub const HEAD: &Place = &Place {
    id: "head",
    title: text("Head of the wall", "Wandkopf"),
    short: text("head", "Kopf"),
};
pub const MID: &Place = &Place {
    id: "mid",
    title: text("Mid-height", "Wandmitte"),
    short: text("mid", "Mitte"),
};
pub const FOOT: &Place = &Place {
    id: "foot",
    title: text("Foot of the wall", "Wandfuß"),
    short: text("foot", "Fuß"),
};

#[derive(Clone, Debug, PartialEq)]
pub struct Check {
    pub kind: &'static CheckKind,
    pub place: Option<&'static Place>,
    pub clause: Clause,
    pub demand: Amount,
    pub resistance: Amount,
    /// The names of demand and resistance.
    pub vars: [Option<&'static Var>; 2],
}

impl Check {
    /// None where there is no resistance, or where either side is undefined.
    pub fn utilisation(&self) -> Option<f64> {
        let (demand, resistance) = (self.demand.value, self.resistance.value);
        (resistance > 0.0 && resistance.is_finite() && demand.is_finite())
            .then(|| demand.max(0.0) / resistance)
    }

    /// The utilisation for ranking: infinite without a resistance.
    pub fn rank(&self) -> f64 {
        self.utilisation().unwrap_or(f64::INFINITY)
    }

    pub fn passes(&self) -> bool {
        within(self.rank(), 1.0)
    }

    pub fn verdict(&self) -> Verdict {
        if self.passes() {
            Verdict::Pass
        } else {
            Verdict::Fail
        }
    }

    /// The label with the place, unless the check's own name has it.
    pub fn title(&self) -> Phrase {
        match self.place.filter(|place| !self.kind.id.ends_with(place.id)) {
            Some(place) => phrase!("{}, {}", "{}, {}", self.kind.label, place.short),
            None => self.kind.label.into(),
        }
    }
}

/// The check with the highest utilisation; of equal ones, the last.
pub fn governing<'a>(checks: impl IntoIterator<Item = &'a Check>) -> Option<&'a Check> {
    checks
        .into_iter()
        .max_by(|a, b| a.rank().total_cmp(&b.rank()))
}
