//! What a sheet rests on besides its inputs: unconfirmed facts, and the national annexes that it applies.
//!
//! A sheet keeps these with or without its derivation, as most parts of a building are never derived.

use super::{Detail, Sheet};
use crate::calc::clause::{Clause, Source};
use crate::calc::fact::{Fact, OfFact};
use crate::calc::message::{Message, Nature, Topic};
use crate::calc::term::Var;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Grounds {
    /// Each once, in the order of their first use.
    pub facts: Vec<&'static Fact>,
    pub values: Vec<Used>,
    pub annexes: Vec<&'static Source>,
}

/// The values that a step took under a fact, in base units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Used {
    pub fact: &'static Fact,
    pub var: &'static Var,
    pub least: f64,
    pub greatest: f64,
}

impl Grounds {
    fn add_fact(&mut self, fact: &'static Fact) {
        if !self.facts.contains(&fact) {
            self.facts.push(fact);
        }
    }

    fn add_value(&mut self, used: Used) {
        let is_same = |known: &&mut Used| known.fact == used.fact && known.var.id == used.var.id;
        match self.values.iter_mut().find(is_same) {
            Some(known) => {
                known.least = known.least.min(used.least);
                known.greatest = known.greatest.max(used.greatest);
            }
            None => self.values.push(used),
        }
    }

    fn add_annex(&mut self, annex: &'static Source) {
        if !self.annexes.iter().any(|known| known.short == annex.short) {
            self.annexes.push(annex);
        }
    }

    pub fn absorb(&mut self, other: &Self) {
        for &fact in &other.facts {
            self.add_fact(fact);
        }
        for &used in &other.values {
            self.add_value(used);
        }
        for &annex in &other.annexes {
            self.add_annex(annex);
        }
    }

    pub fn values_of(&self, fact: &'static Fact) -> impl Iterator<Item = &Used> {
        self.values.iter().filter(move |used| used.fact == fact)
    }
}

impl Sheet {
    /// For a fact that no step, check, limit or message cites. Those that do need no more.
    pub fn rests_on(&mut self, fact: &'static Fact) {
        if self.detail != Detail::Silent {
            self.grounds.add_fact(fact);
        }
    }

    #[inline]
    pub(super) fn note_clause(&mut self, clause: Clause) {
        if let Some(fact) = clause.fact {
            self.rests_on(fact);
        }
    }

    /// The same, with a value that the fact gave.
    pub fn rests_on_value(&mut self, fact: &'static Fact, var: &'static Var, value: f64) {
        if self.detail == Detail::Silent {
            return;
        }
        self.grounds.add_fact(fact);
        if value.is_finite() && (fact.shown.is_empty() || fact.shown.contains(&var.id)) {
            self.grounds.add_value(Used {
                fact,
                var,
                least: value,
                greatest: value,
            });
        }
    }

    /// Names a national annex whose values hold, whether or not a step cites it.
    pub fn applies(&mut self, annex: &'static Source) {
        if self.detail != Detail::Silent {
            self.grounds.add_annex(annex);
        }
    }

    /// Like [`Sheet::silently`], for a result that counts: this sheet then rests on the facts behind it.
    pub fn tacitly<T>(&mut self, calculate: impl FnOnce(&mut Self) -> T) -> T {
        let (inner, result) = Self::with_detail(self.detail.min(Detail::Nothing), calculate);
        self.grounds.absorb(&inner.grounds);
        result
    }

    /// Rests on a fact, and says so in a note. `instead` is the input that takes the user's own value.
    pub fn unconfirmed(&mut self, fact: &'static Fact, instead: Option<Topic>) {
        self.unconfirmed_as(fact.note_id, fact, instead);
    }

    /// The same under another id for the note.
    pub fn unconfirmed_as(
        &mut self,
        id: &'static str,
        fact: &'static Fact,
        instead: Option<Topic>,
    ) {
        self.rests_on(fact);
        if self.detail == Detail::Silent || self.messages.iter().any(|said| said.id == id) {
            return;
        }
        let note = Message {
            nature: Nature::Fact,
            ..Message::note(id, OfFact::Note(fact).into()).cite(fact.clause())
        };
        self.messages.push(match instead {
            Some(topic) => note.about(topic).hint(OfFact::Instead(topic)),
            None => note.hint(OfFact::Listed(fact)),
        });
    }
}
