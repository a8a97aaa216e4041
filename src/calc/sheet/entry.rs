//! What a sheet is made of.

use std::borrow::Cow;

use crate::calc::check::{Check, Verdict, governing};
use crate::calc::clause::Clause;
use crate::calc::comparison::Relation;
use crate::calc::formula::Formula;
use crate::calc::grid::Grid;
use crate::calc::message::Effect;
use crate::calc::number::Amount;
use crate::calc::part::Part;
use crate::calc::place::Location;
use crate::calc::term::Var;
use crate::calc::text::{Phrase, Text};

/// The result of a step, which a sheet keeps even without its derivation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Named {
    pub var: &'static Var,
    pub location: Location,
    pub value: f64,
}

impl Named {
    pub fn amount(&self) -> Amount {
        Amount::new(self.value, self.var.unit)
    }

    /// Its key in JSON.
    pub fn id(&self) -> String {
        match self.location.id() {
            Some(location) => format!("{}_{location}", self.var.id),
            None => self.var.id.to_owned(),
        }
    }
}

/// `symbol = formula = numbers = result`.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub var: &'static Var,
    pub location: Location,
    pub clause: Clause,
    /// None for a value that is looked up or found by iteration.
    pub formula: Option<Formula>,
    pub value: f64,
}

impl Step {
    fn result(&self) -> Named {
        Named {
            var: self.var,
            location: self.location,
            value: self.value,
        }
    }

    pub fn amount(&self) -> Amount {
        self.result().amount()
    }

    pub fn id(&self) -> String {
        self.result().id()
    }
}

/// A comparison as it turned out.
#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    pub sides: [Formula; 2],
    pub amounts: [Amount; 2],
    pub relation: Relation,
    pub holds: bool,
    /// None for a condition that only chooses between formulas.
    pub rule: Option<(Text, Clause)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Entry {
    /// Level 1, and one more for each place that it stands in.
    Heading {
        title: Phrase,
        level: usize,
    },
    Remark(Phrase),
    Step(Step),
    Condition(Condition),
    Grid(Grid),
    Check(Check),
}

impl Entry {
    pub fn grid(&self) -> Option<&Grid> {
        if let Self::Grid(grid) = self {
            Some(grid)
        } else {
            None
        }
    }

    pub fn step(&self) -> Option<&Step> {
        if let Self::Step(step) = self {
            Some(step)
        } else {
            None
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    pub name: Phrase,
    /// The row of the loads that it comes from.
    pub row: Option<usize>,
    pub entries: Vec<Entry>,
    pub results: Vec<Named>,
    pub checks: Vec<Check>,
    pub part: Option<Part>,
}

impl Case {
    pub(super) fn new(name: Phrase, row: Option<usize>) -> Self {
        Self {
            name,
            row,
            entries: Vec::new(),
            results: Vec::new(),
            checks: Vec::new(),
            part: None,
        }
    }

    /// Its entries, or those that its part works out in their place.
    pub fn derivation(&self) -> Cow<'_, [Entry]> {
        match &self.part {
            Some(part) if self.entries.is_empty() => Cow::Owned(part.proof.lead_in()),
            _ => Cow::Borrowed(&self.entries),
        }
    }

    /// `has` tells whether a message about it has an effect.
    pub(in crate::calc) fn verdict(&self, has: impl Fn(Effect) -> bool) -> Verdict {
        if has(Effect::Invalid) {
            Verdict::Invalid
        } else if has(Effect::Fails) || self.checks.iter().any(|check| !check.passes()) {
            Verdict::Fail
        } else if has(Effect::OutOfScope) || self.checks.is_empty() {
            Verdict::NotApplicable
        } else {
            Verdict::Pass
        }
    }

    pub fn governing(&self) -> Option<&Check> {
        governing(&self.checks)
    }
}
