//! The calculation sheet. A proof writes steps, checks and messages to it; every output only renders it.
//!
//! It nests: a case may stand for a whole sheet of its own (see [`super::part`]), and places lie within each other.

mod entry;
mod grounds;
mod read;

use super::check::{Check, CheckKind};
use super::clause::Clause;
use super::comparison::{Comparison, Relation};

use super::grid::Grid;
use super::message::{Effect, Message, Nature, Rule, Topic};
use super::number::Amount;
use super::part::{Matrix, Overview};
use super::place::{Location, Place};
use super::term::{Term, Var, num, with_recording};
use super::text::{Phrase, Text, phrase, text};
pub use entry::{Case, Condition, Entry, Named, Step};
pub use grounds::{Grounds, Used};

/// Of a case. A house has thousands, so they start with room.
const USUAL_RESULTS: usize = 12;

/// How much a sheet keeps besides its checks and messages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Detail {
    /// Nobody will read it.
    Silent,
    #[default]
    Nothing,
    Results,
    Derivation,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sheet {
    /// What holds for all cases.
    pub entries: Vec<Entry>,
    pub results: Vec<Named>,
    pub cases: Vec<Case>,
    pub messages: Vec<Message>,
    /// Short results that a form shows beside a field.
    pub asides: Vec<(Topic, Amount)>,
    /// The cells that were looked up: table, row and column.
    pub cells: Vec<(&'static str, [usize; 2])>,
    pub matrix: Matrix,
    pub overview: Overview,
    /// A few words that stand beside the verdict, such as the edition of a standard.
    pub qualifiers: Vec<Phrase>,
    pub grounds: Grounds,
    detail: Detail,
    in_case: bool,
    location: Location,
}

impl Sheet {
    /// Runs a calculation. Without recording, the sheet keeps its named results, checks and messages.
    pub fn write<T>(recording: bool, calculate: impl FnOnce(&mut Self) -> T) -> (Self, T) {
        let detail = if recording {
            Detail::Derivation
        } else {
            Detail::Results
        };
        Self::with_detail(detail, calculate)
    }

    /// For searches, which need only checks and messages.
    pub fn trial<T>(calculate: impl FnOnce(&mut Self) -> T) -> (Self, T) {
        Self::with_detail(Detail::Nothing, calculate)
    }

    /// The result of a calculation that leaves no trace. If it counts and may rest on a fact, see [`Self::tacitly`].
    pub fn silently<T>(calculate: impl FnOnce(&mut Self) -> T) -> T {
        Self::with_detail(Detail::Silent, calculate).1
    }

    /// A sheet of the same detail, for further cases that another thread writes. See [`super::part::Nest::append`].
    pub fn sequel<T>(&self, calculate: impl FnOnce(&mut Self) -> T) -> (Self, T) {
        Self::with_detail(self.detail, calculate)
    }

    /// The same without their derivation.
    pub fn brief_sequel<T>(&self, calculate: impl FnOnce(&mut Self) -> T) -> (Self, T) {
        Self::with_detail(self.detail.min(Detail::Results), calculate)
    }

    fn with_detail<T>(detail: Detail, calculate: impl FnOnce(&mut Self) -> T) -> (Self, T) {
        let mut sheet = Self {
            detail,
            ..Self::default()
        };
        let result = with_recording(sheet.is_recording(), || calculate(&mut sheet));
        (sheet, result)
    }

    /// Whether it only serves a search.
    pub fn is_trial(&self) -> bool {
        self.detail <= Detail::Nothing
    }

    pub fn is_recording(&self) -> bool {
        self.detail == Detail::Derivation
    }

    pub(super) fn present_case(&mut self) -> Option<&mut Case> {
        self.cases.last_mut().filter(|_| self.in_case)
    }

    #[inline]
    fn record(&mut self, entry: impl FnOnce() -> Entry) {
        if self.is_recording() {
            self.add_entry(entry);
        }
    }

    /// Kept out of line, as most sheets do not record.
    #[cold]
    #[inline(never)]
    fn add_entry(&mut self, entry: impl FnOnce() -> Entry) {
        match self.present_case() {
            Some(case) => case.entries.push(entry()),
            None => self.entries.push(entry()),
        }
    }

    /// Gives a term its name, and shows how it came about.
    #[inline]
    pub fn step(&mut self, var: &'static Var, clause: Clause, term: impl Into<Term>) -> Term {
        let term = term.into();
        if let Some(fact) = clause.fact {
            self.rests_on_value(fact, var, term.value());
        }
        if self.detail > Detail::Nothing {
            self.keep(var, clause, term);
        }
        var.of(term.value())
    }

    fn keep(&mut self, var: &'static Var, clause: Clause, term: Term) {
        let (location, value) = (self.location, term.value());
        let result = Named {
            var,
            location,
            value,
        };
        match self.present_case() {
            Some(case) => case.results.push(result),
            None => self.results.push(result),
        }
        self.record(|| {
            let formula = Some(term.formula()).filter(|formula| !formula.is_constant());
            Entry::Step(Step {
                var,
                location,
                clause,
                formula,
                value,
            })
        });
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
        self.title(text(en, de));
    }

    fn title(&mut self, title: Text) {
        let location = self.location;
        self.record(|| Entry::Heading {
            title: title.into(),
            level: 1 + location.places().count(),
        });
    }

    pub fn remark(&mut self, remark: impl Into<Phrase>) {
        self.record(|| Entry::Remark(remark.into()));
    }

    pub fn qualify(&mut self, words: impl Into<Phrase>) {
        let words = words.into();
        if !self.qualifiers.contains(&words) {
            self.qualifiers.push(words);
        }
    }

    pub fn grid(&mut self, grid: impl FnOnce() -> Grid) {
        self.record(|| Entry::Grid(grid()));
    }

    pub fn aside(&mut self, topic: impl Into<Topic>, term: Term) {
        if self.is_recording() {
            self.asides.push((topic.into(), term.amount()));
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
        self.note_clause(rule.clause);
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
        let comparison = limit(input.unwrap_or(num(0.0)));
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
        self.say_once(Message {
            nature: Nature::Assumption,
            ..rule.message(Effect::Note, text)
        });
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
        if let Some(clause) = message.clause {
            self.note_clause(clause);
        }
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
        if let Some(clause) = message.clause {
            self.note_clause(clause);
        }
        if !self
            .messages
            .iter()
            .any(|said| said.id == message.id && said.spot == message.spot)
        {
            self.messages.push(message);
        }
    }

    pub fn case<T>(
        &mut self,
        name: Phrase,
        row: Option<usize>,
        calculate: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let mut case = Case::new(name, row);
        if self.detail > Detail::Nothing {
            case.results.reserve(USUAL_RESULTS);
        }
        self.cases.push(case);
        self.in_case = true;
        let result = calculate(self);
        self.in_case = false;
        result
    }

    /// Writes what belongs to a place, which may lie within another.
    pub fn at<T>(&mut self, place: &'static Place, calculate: impl FnOnce(&mut Self) -> T) -> T {
        self.title(place.title);
        let outer = self.location;
        self.location = outer.inside(place);
        let result = calculate(self);
        self.location = outer;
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
        self.note_clause(clause);
        let unit = resistance
            .unit()
            .or(demand.unit())
            .unwrap_or(super::unit::ONE);
        let check = Check {
            kind,
            location: self.location,
            clause,
            demand: demand.shown_in(unit),
            resistance: resistance.shown_in(unit),
            vars: [demand.var(), resistance.var()],
        };
        let passes = check.passes();
        self.record(|| Entry::Check(check.clone()));
        if self.cases.is_empty() {
            self.cases
                .push(Case::new(text("Wall", "Wand").into(), None));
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
