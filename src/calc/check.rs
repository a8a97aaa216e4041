//! A demand against a resistance, and the verdict.

use super::clause::Clause;
use super::number::{Amount, within};
use super::place::Location;
use super::term::Var;
use super::text::{Phrase, Text, text};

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

#[derive(Clone, Debug, PartialEq)]
pub struct Check {
    pub kind: &'static CheckKind,
    pub location: Location,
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
        let mut words = vec![self.kind.label];
        for place in self.location.places() {
            if !self.kind.id.ends_with(place.id) {
                words.push(place.short);
            }
        }
        Phrase::list(words)
    }
}

/// The check with the highest utilisation; of equal ones, the last.
pub fn governing<'a>(checks: impl IntoIterator<Item = &'a Check>) -> Option<&'a Check> {
    let ranked = checks.into_iter().map(|check| (check.rank(), check));
    Some(ranked.max_by(|a, b| a.0.total_cmp(&b.0))?.1)
}
