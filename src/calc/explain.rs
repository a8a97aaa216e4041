//! Adds to a derivation what only its reader needs, for values that are worked out in bulk.

use super::clause::Clause;
use super::formula::Formula;
use super::sheet::{Case, Entry, Sheet};
use super::term::Term;

/// Of the parts that are more than a rounding error; none if there are none.
pub fn total(parts: impl IntoIterator<Item = Term>) -> Option<Term> {
    let present = parts.into_iter().filter(|part| part.value().abs() > 1e-6);
    present.reduce(|sum, part| sum + part)
}

/// But for the order in which they were added up.
fn is_same(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1e-6 * one.abs().max(1.0)
}

impl Sheet {
    /// Like [`Sheet::tacitly`], but shows the steps that the result uses. They are no results of this sheet.
    pub fn borrow_steps<E>(
        &mut self,
        calculate: impl FnOnce(&mut Self) -> Result<Term, E>,
    ) -> Result<Term, E> {
        if !self.is_recording() {
            return self.tacitly(calculate);
        }
        let mut inner = Self::write(true, |_| ()).0;
        let result = calculate(&mut inner)?;
        self.grounds.absorb(&inner.grounds);
        let mut wanted = result.formula().quantities();
        let mut steps = Vec::new();
        for entry in inner.entries.into_iter().rev() {
            let Some(step) = entry.step() else { continue };
            let count = wanted.len();
            wanted.retain(|it| *it != (step.var.symbol, step.value));
            if wanted.len() < count {
                wanted.extend(step.formula.iter().flat_map(Formula::quantities));
                steps.push(entry);
            }
        }
        let entries = match self.present_case() {
            Some(case) => &mut case.entries,
            None => &mut self.entries,
        };
        entries.extend(steps.into_iter().rev());
        Ok(result)
    }

    /// Steps that are no results, and that cost nothing unless the sheet records.
    pub fn for_the_reader(&mut self, write: impl FnOnce(&mut Self)) {
        if !self.is_recording() {
            return;
        }
        let (common, of_case) = (
            self.results.len(),
            self.present_case().map(|it| it.results.len()),
        );
        write(self);
        self.results.truncate(common);
        if let Some((case, count)) = self.present_case().zip(of_case) {
            case.results.truncate(count);
        }
    }
}

impl Formula {
    /// Each symbol with its value.
    fn quantities(&self) -> Vec<(&'static str, f64)> {
        match self {
            Self::Constant(_) | Self::Bare(None, _) => Vec::new(),
            Self::Named(symbol, amount) | Self::Bare(Some(symbol), amount) => {
                vec![(*symbol, amount.value)]
            }
            Self::Tagged(inner, _) | Self::Call(_, inner) => inner.quantities(),
            Self::Binary(_, sides) => sides.iter().flat_map(Self::quantities).collect(),
        }
    }
}

impl Case {
    /// The result of the step `id`.
    pub fn stated(&self, id: &str) -> Option<Term> {
        let step = self.entries[self.place_of(id)?].step()?;
        Some(step.var.of(step.value))
    }

    fn place_of(&self, id: &str) -> Option<usize> {
        let is_it = |entry: &Entry| entry.step().is_some_and(|step| step.var.id == id);
        self.entries.iter().position(is_it)
    }

    /// Explains the step `id` by the term that `write` gives, and puts the steps that it writes before it.
    pub fn derive(&mut self, id: &str, write: impl FnOnce(&mut Sheet) -> Option<Term>) {
        let Some(place) = self.place_of(id) else {
            return;
        };
        let (steps, is_shown) = Sheet::write(true, |sheet| {
            write(sheet).is_some_and(|term| self.explain(id, term))
        });
        if is_shown {
            self.entries.splice(place..place, steps.entries);
        }
    }

    /// The same for a named term that has no step yet.
    pub fn add_derived(
        &mut self,
        named: Term,
        clause: Clause,
        write: impl FnOnce(&mut Sheet) -> Option<Term>,
    ) {
        let (steps, result) = Sheet::write(true, |sheet| {
            let term = write(sheet).filter(|it| is_same(named.value(), it.value()))?;
            Some(sheet.step(named.var()?, clause, term))
        });
        if result.is_some() {
            self.entries.extend(steps.entries);
        }
    }

    /// Gives the step `id` the formula of `term`, and tells whether it did. One that gives another value is not shown.
    pub fn explain(&mut self, id: &str, term: Term) -> bool {
        for entry in &mut self.entries {
            if let Entry::Step(step) = entry
                && step.var.id == id
                && is_same(step.value, term.value())
            {
                step.formula = Some(term.formula()).filter(|it| !it.is_constant());
                return true;
            }
        }
        false
    }
}
