//! Two terms set against each other.

use super::number::{Amount, within};
use super::term::Term;
use super::unit::{ONE, Unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    AtMost,
    AtLeast,
    Below,
    Above,
}

impl Relation {
    pub fn sign(self) -> &'static str {
        match self {
            Self::AtMost => "≤",
            Self::AtLeast => "≥",
            Self::Below => "<",
            Self::Above => ">",
        }
    }

    pub fn opposite(self) -> Self {
        match self {
            Self::AtMost => Self::Above,
            Self::AtLeast => Self::Below,
            Self::Below => Self::AtLeast,
            Self::Above => Self::AtMost,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Comparison {
    pub left: Term,
    pub relation: Relation,
    pub right: Term,
    unit: Option<&'static Unit>,
}

impl Comparison {
    pub(super) fn new(left: Term, relation: Relation, right: Term) -> Self {
        Self {
            left,
            relation,
            right,
            unit: None,
        }
    }

    /// Names the unit where neither side is a named quantity or a constant.
    pub fn in_unit(self, unit: &'static Unit) -> Self {
        Self {
            unit: Some(unit),
            ..self
        }
    }

    pub fn holds(self) -> bool {
        let (left, right) = (self.left.value(), self.right.value());
        match self.relation {
            Relation::AtMost => within(left, right),
            Relation::AtLeast => within(right, left),
            Relation::Below => left < right && !within(right, left),
            Relation::Above => left > right && !within(left, right),
        }
    }

    /// Both sides in one unit.
    pub fn amounts(self) -> [Amount; 2] {
        let unit = self
            .unit
            .or(self.left.unit())
            .or(self.right.unit())
            .unwrap_or(ONE);
        [self.left.shown_in(unit), self.right.shown_in(unit)]
    }
}
