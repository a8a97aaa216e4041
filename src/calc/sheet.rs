//! The calculation sheet. A method writes steps, checks and messages to it; every output only renders it.

use super::check::{Check, CheckKind, Place, Verdict, governing};
use super::clause::{Basis, Clause};
use super::field::Field;
use super::formula::Formula;
use super::grid::Grid;
use super::message::{Effect, Message, Rule};
use super::number::Amount;
use super::part::{Matrix, Part};
use super::term::{Comparison, Relation, Term, Var, num, with_recording};
use super::text::{Arg, Phrase, Text, phrase, text};

/// `symbol = formula = numbers = result`.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub var: &'static Var,
    pub place: Option<&'static Place>,
    pub clause: Clause,
    /// None for a value that is looked up or found by iteration.
    pub formula: Option<Formula>,
    pub value: f64,
}

impl Step {
    pub fn amount(&self) -> Amount {
        Amount::new(self.value, self.var.unit)
    }

    /// The key of its value in JSON.
    pub fn id(&self) -> String {
        self.place.map_or_else(
            || self.var.id.to_owned(),
            |place| format!("{}_{}", self.var.id, place.id),
        )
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
    Heading(Phrase),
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
    pub checks: Vec<Check>,
    pub part: Option<Part>,
}

impl Case {
    /// `has` tells whether a message about it has an effect.
    pub(super) fn verdict(&self, has: impl Fn(Effect) -> bool) -> Verdict {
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

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sheet {
    /// What holds for all cases.
    pub entries: Vec<Entry>,
    pub cases: Vec<Case>,
    pub messages: Vec<Message>,
    /// Short results that a form shows beside a field.
    pub asides: Vec<(&'static Field, Amount)>,
    /// The cells that were looked up: table, row and column.
    pub cells: Vec<(&'static str, [usize; 2])>,
    pub matrix: Matrix,
    recording: bool,
    in_case: bool,
    place: Option<&'static Place>,
}

/// Writing.
impl Sheet {
    /// Runs a calculation. Without recording, the sheet keeps only checks and messages.
    pub fn write<T>(recording: bool, calculate: impl FnOnce(&mut Self) -> T) -> (Self, T) {
        let mut sheet = Self {
            recording,
            ..Self::default()
        };
        let result = with_recording(recording, || calculate(&mut sheet));
        (sheet, result)
    }

    /// The result of a calculation that leaves no trace.
    pub fn silently<T>(calculate: impl FnOnce(&mut Self) -> T) -> T {
        Self::write(false, calculate).1
    }

    pub fn is_recording(&self) -> bool {
        self.recording
    }

    #[inline]
    fn record(&mut self, entry: impl FnOnce() -> Entry) {
        if self.recording {
            match self.cases.last_mut().filter(|_| self.in_case) {
                Some(case) => case.entries.push(entry()),
                None => self.entries.push(entry()),
            }
        }
    }

    /// Gives a term its name, and shows how it came about.
    #[inline]
    pub fn step(&mut self, var: &'static Var, clause: Clause, term: impl Into<Term>) -> Term {
        let (term, place) = (term.into(), self.place);
        self.record(|| {
            let formula = Some(term.formula()).filter(|formula| !formula.is_constant());
            Entry::Step(Step {
                var,
                place,
                clause,
                formula,
                value: term.value(),
            })
        });
        var.of(term.value())
    }

    /// The user's value if there is one, else the step that derives it.
    pub fn step_unless(
        &mut self,
        given: Option<Term>,
        var: &'static Var,
        clause: Clause,
        term: impl Into<Term>,
    ) -> Term {
        given.unwrap_or_else(|| self.step(var, clause, term))
    }

    /// A value in base units that comes from a table or an iteration.
    pub fn found(&mut self, var: &'static Var, clause: Clause, value: f64) -> Term {
        self.step(var, clause, value)
    }

    pub fn heading(&mut self, en: &'static str, de: &'static str) {
        self.record(|| Entry::Heading(text(en, de).into()));
    }

    pub fn remark(&mut self, remark: impl Into<Phrase>) {
        self.record(|| Entry::Remark(remark.into()));
    }

    pub fn grid(&mut self, grid: impl FnOnce() -> Grid) {
        self.record(|| Entry::Grid(grid()));
    }

    pub fn aside(&mut self, field: &'static Field, term: Term) {
        if self.recording {
            self.asides.push((field, term.amount()));
        }
    }

    /// Decides between formulas, and shows why.
    #[inline]
    pub fn given(&mut self, comparison: Comparison) -> bool {
        self.compare(comparison, None)
    }

    #[inline]
    fn compare(&mut self, comparison: Comparison, rule: Option<(Text, Clause)>) -> bool {
        let holds = comparison.holds();
        self.record(|| {
            let relation = if holds {
                comparison.relation
            } else {
                comparison.relation.opposite()
            };
            let sides = [comparison.left.formula(), comparison.right.formula()];
            Entry::Condition(Condition {
                sides,
                amounts: comparison.amounts(),
                relation,
                holds,
                rule,
            })
        });
        holds
    }

    /// Shows a limit, and says so if it is broken.
    pub fn require(&mut self, rule: &Rule, comparison: Comparison) -> bool {
        let holds = self.compare(comparison, Some((rule.subject, rule.clause)));
        if !holds {
            let [found, limit] = comparison.amounts();
            let demand = bound(comparison.relation);
            let text = phrase!(
                "{} is {}; it must be {} {}.",
                "{} beträgt {}; verlangt ist {} {}.",
                rule.subject,
                found,
                demand,
                limit
            );
            self.say(rule.message(rule.breach, text));
        }
        holds
    }

    /// A limit on an input that may be left out; the limit is then stated as an assumption.
    pub fn require_or_assume(
        &mut self,
        rule: &Rule,
        input: Option<Term>,
        limit: impl FnOnce(Term) -> Comparison,
    ) -> bool {
        let comparison = limit(
            input
                .or(rule.field.map(|field| field.var.of(0.0)))
                .unwrap_or(num(0.0)),
        );
        if input.is_some() {
            return self.require(rule, comparison);
        }
        let (sign, [_, limit]) = (comparison.relation.sign(), comparison.amounts());
        let text = phrase!(
            "Assumed, as it is not given: {} {} {}.",
            "Angenommen, da nicht angegeben: {} {} {}.",
            rule.subject,
            sign,
            limit
        );
        self.say_once(rule.message(Effect::Note, text));
        true
    }

    /// Whether an error has been said that makes further steps pointless.
    pub fn is_refused(&self) -> bool {
        let case = self.cases.len().checked_sub(1).filter(|_| self.in_case);
        self.messages.iter().any(|message| {
            message.effect >= Effect::OutOfScope && (message.case.is_none() || message.case == case)
        })
    }

    /// Says something about the present case, if there is one.
    pub fn say(&mut self, mut message: Message) {
        if let Some(case) = self.cases.last().filter(|_| self.in_case) {
            message.case = Some(self.cases.len() - 1);
            if let Some(spot) = message
                .spot
                .as_mut()
                .filter(|spot| spot.section == super::field::LOADS.key)
            {
                spot.row = case.row;
            }
        }
        let this_case = self
            .messages
            .iter()
            .rev()
            .take_while(|said| said.case == message.case);
        if !this_case.into_iter().any(|said| *said == message) {
            self.messages.push(message);
        }
    }

    /// Says something about the whole position, however many cases lead to it.
    pub fn say_once(&mut self, message: Message) {
        if !self
            .messages
            .iter()
            .any(|said| said.id == message.id && said.spot == message.spot)
        {
            self.messages.push(message);
        }
    }

    /// Tells the reader that a result rests on a fact that was not checked against the standard.
    pub fn unconfirmed(
        &mut self,
        id: &'static str,
        clause: Clause,
        fact: impl Into<Arg>,
        instead: Option<&Field>,
    ) {
        let origin = match clause.basis {
            Basis::Recalled => text("recalled from memory", "aus dem Gedächtnis wiedergegeben"),
            _ => text("taken at second hand", "aus zweiter Hand übernommen"),
        };
        let statement = phrase!(
            "Not checked against the standard, {}: {}.",
            "Nicht an der Norm geprüft, {}: {}.",
            origin,
            fact.into()
        );
        let note = Message::note(id, statement).cite(clause);
        self.say_once(match instead {
            Some(field) => note.about(field).hint(phrase!(
                "Enter {} to use your own value.",
                "Für einen eigenen Wert {} eingeben.",
                field.path()
            )),
            None => note.hint(text(
                "Confirm it before you sign.",
                "Vor dem Unterschreiben prüfen.",
            )),
        });
    }

    pub fn case<T>(
        &mut self,
        name: Phrase,
        row: Option<usize>,
        calculate: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.cases.push(Case {
            name,
            row,
            entries: Vec::new(),
            checks: Vec::new(),
            part: None,
        });
        self.in_case = true;
        let result = calculate(self);
        self.in_case = false;
        result
    }

    /// Makes the present case stand for another sheet, whose governing checks it takes over.
    pub fn adopt(&mut self, other: &Self, part: Part) {
        if let Some(case) = self.cases.last_mut() {
            case.checks = other
                .governing_by_kind()
                .into_iter()
                .map(|(_, check)| check.clone())
                .collect();
            case.part = Some(part);
        }
    }

    pub fn at<T>(&mut self, place: &'static Place, calculate: impl FnOnce(&mut Self) -> T) -> T {
        self.record(|| Entry::Heading(place.title.into()));
        let before = self.place.replace(place);
        let result = calculate(self);
        self.place = before;
        result
    }

    /// Compares a demand with its resistance, in the unit of the resistance.
    pub fn check(
        &mut self,
        kind: &'static CheckKind,
        clause: Clause,
        demand: Term,
        resistance: Term,
    ) -> bool {
        let unit = resistance
            .unit()
            .or(demand.unit())
            .unwrap_or(super::unit::ONE);
        let check = Check {
            kind,
            place: self.place,
            clause,
            demand: demand.shown_in(unit),
            resistance: resistance.shown_in(unit),
            vars: [demand.var(), resistance.var()],
        };
        let passes = check.passes();
        self.record(|| Entry::Check(check.clone()));
        if self.cases.is_empty() {
            self.cases.push(Case {
                name: text("Wall", "Wand").into(),
                row: None,
                entries: Vec::new(),
                checks: Vec::new(),
                part: None,
            });
        }
        if let Some(case) = self.cases.last_mut() {
            case.checks.push(check);
        }
        passes
    }
}

fn bound(relation: Relation) -> Text {
    match relation {
        Relation::AtMost => text("at most", "höchstens"),
        Relation::AtLeast => text("at least", "mindestens"),
        Relation::Below => text("less than", "weniger als"),
        Relation::Above => text("more than", "mehr als"),
    }
}

/// Reading.
impl Sheet {
    pub fn checks(&self) -> impl Iterator<Item = &Check> {
        self.cases.iter().flat_map(|case| &case.checks)
    }

    /// The check with the highest utilisation, and the index of its case.
    pub fn governing(&self) -> Option<(usize, &Check)> {
        let each = self
            .cases
            .iter()
            .enumerate()
            .filter_map(|(index, case)| Some((index, case.governing()?)));
        each.reduce(|worst, next| {
            if next.1.rank() > worst.1.rank() {
                next
            } else {
                worst
            }
        })
    }

    /// For each kind of check, the one that governs and the index of its case.
    pub fn governing_by_kind(&self) -> Vec<(usize, &Check)> {
        let mut worst: Vec<(usize, &Check)> = Vec::new();
        for (index, case) in self.cases.iter().enumerate() {
            for check in &case.checks {
                match worst
                    .iter_mut()
                    .find(|(_, known)| known.kind.id == check.kind.id)
                {
                    Some(known)
                        if check.rank() > known.1.rank()
                            || known.0 == index && check.rank() == known.1.rank() =>
                    {
                        *known = (index, check);
                    }
                    Some(_) => {}
                    None => worst.push((index, check)),
                }
            }
        }
        worst
    }

    pub fn worst_of(&self, kind: &CheckKind) -> Option<&Check> {
        governing(self.checks().filter(|check| check.kind.id == kind.id))
    }

    pub fn has(&self, effect: Effect) -> bool {
        self.messages.iter().any(|message| message.effect == effect)
    }

    pub fn verdict(&self) -> Verdict {
        let wholly_out_of_scope =
            |message: &Message| message.effect == Effect::OutOfScope && message.case.is_none();
        if self.has(Effect::Invalid) {
            Verdict::Invalid
        } else if self.messages.iter().any(wholly_out_of_scope) {
            Verdict::NotApplicable
        } else if self.has(Effect::Fails) || self.checks().any(|check| !check.passes()) {
            Verdict::Fail
        } else if self.has(Effect::OutOfScope) || self.checks().next().is_none() {
            Verdict::NotApplicable
        } else {
            Verdict::Pass
        }
    }

    /// The verdict of one case by its own checks and messages.
    pub fn verdict_of(&self, index: usize) -> Verdict {
        let has = |effect| {
            self.messages
                .iter()
                .any(|message| message.case == Some(index) && message.effect == effect)
        };
        self.cases
            .get(index)
            .map_or(Verdict::NotApplicable, |case| case.verdict(has))
    }

    pub fn all_entries(&self) -> impl Iterator<Item = &Entry> {
        self.entries
            .iter()
            .chain(self.cases.iter().flat_map(|case| &case.entries))
    }

    pub fn clauses(&self) -> impl Iterator<Item = Clause> {
        let cited = self.all_entries().filter_map(|entry| match entry {
            Entry::Step(step) => Some(step.clause),
            Entry::Check(check) => Some(check.clause),
            Entry::Condition(condition) => condition.rule.map(|rule| rule.1),
            _ => None,
        });
        cited.chain(self.messages.iter().filter_map(|message| message.clause))
    }

    /// Errors first, then warnings, then notes.
    pub fn sorted_messages(&self) -> Vec<&Message> {
        let mut messages: Vec<&Message> = self.messages.iter().collect();
        messages.sort_by_key(|message| std::cmp::Reverse(message.effect));
        messages
    }

    /// A message's text, after the name of its case if there are several.
    pub fn wording(&self, message: &Message) -> Phrase {
        match message
            .case
            .and_then(|index| self.cases.get(index))
            .filter(|_| self.cases.len() > 1)
        {
            Some(case) => phrase!("{}: {}", "{}: {}", case.name.clone(), message.text.clone()),
            None => message.text.clone(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calc::clause::Source;

    const KIND: &CheckKind = &CheckKind::new("any", "", "");
    const SOURCE: &Source = &Source {
        short: Text::EMPTY,
        full: Text::EMPTY,
    };

    fn verdict(demand: f64, resistance: f64, effect: Effect) -> Verdict {
        let write = |sheet: &mut Sheet| {
            sheet.check(KIND, SOURCE.whole(), num(demand), num(resistance));
            sheet.say(Message::new(effect, "any", Text::EMPTY.into()));
        };
        Sheet::write(false, write).0.verdict()
    }

    #[test]
    fn only_a_positive_finite_resistance_passes() {
        assert_eq!(verdict(1.0, 1.0, Effect::Warning), Verdict::Pass);
        for (demand, resistance) in [
            (1.000_001, 1.0),
            (0.0, 0.0),
            (-2.0, -1.0),
            (1.0, f64::INFINITY),
            (1.0, f64::NAN),
            (f64::NAN, 1.0),
        ] {
            assert_eq!(
                verdict(demand, resistance, Effect::Note),
                Verdict::Fail,
                "{demand} / {resistance}"
            );
        }
    }

    #[test]
    fn an_error_or_the_lack_of_any_check_rules_out_a_pass() {
        assert_eq!(verdict(0.5, 1.0, Effect::Fails), Verdict::Fail);
        assert_eq!(
            verdict(2.0, 1.0, Effect::OutOfScope),
            Verdict::NotApplicable
        );
        assert_eq!(verdict(0.5, 1.0, Effect::Invalid), Verdict::Invalid);
        assert_eq!(Sheet::default().verdict(), Verdict::NotApplicable);
    }
}
