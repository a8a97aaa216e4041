//! Where a formula or a value comes from.

use super::text::{Lang, Text, text};

/// A standard or a publication.
#[derive(Debug, PartialEq, Eq)]
pub struct Source {
    pub short: Text,
    /// The full reference, with its edition.
    pub full: Text,
}

/// How far a fact was checked against its source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    Confirmed,
    SecondHand,
    Recalled,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clause {
    pub source: &'static Source,
    kind: Text,
    number: &'static str,
    pub basis: Basis,
}

impl Source {
    pub const fn clause(&'static self, number: &'static str) -> Clause {
        Clause {
            source: self,
            kind: Text::EMPTY,
            number,
            basis: Basis::Confirmed,
        }
    }

    pub const fn equation(&'static self, number: &'static str) -> Clause {
        Clause {
            kind: text("eq. ", "Gl. "),
            ..self.clause(number)
        }
    }

    pub const fn table(&'static self, number: &'static str) -> Clause {
        Clause {
            kind: text("table ", "Tab. "),
            ..self.clause(number)
        }
    }

    pub const fn annex(&'static self, number: &'static str) -> Clause {
        Clause {
            kind: text("annex ", "Anhang "),
            ..self.clause(number)
        }
    }

    /// The source as a whole, where no clause number is known.
    pub const fn whole(&'static self) -> Clause {
        self.clause("")
    }
}

/// The mark on a clause that was not checked against the standard.
pub const UNCONFIRMED_MARK: &str = "†";

impl Clause {
    pub const fn second_hand(self) -> Self {
        Self {
            basis: Basis::SecondHand,
            ..self
        }
    }

    pub const fn recalled(self) -> Self {
        Self {
            basis: Basis::Recalled,
            ..self
        }
    }

    pub fn cite(self, lang: Lang) -> String {
        let mark = if self.basis == Basis::Confirmed {
            ""
        } else {
            UNCONFIRMED_MARK
        };
        match self.number {
            "" => format!("{}{mark}", self.source.short.get(lang)),
            number => format!(
                "{}, {}{number}{mark}",
                self.source.short.get(lang),
                self.kind.get(lang)
            ),
        }
    }
}
