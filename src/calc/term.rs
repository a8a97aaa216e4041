//! Arithmetic that remembers how it came about.
//!
//! A [`Term`] is a number plus its origin. While a sheet records, each operation adds a node to a tape, from which
//! the sheet reads the formula. The tape belongs to the thread, so that terms are `Copy` and clauses need no
//! lifetimes. With recording off a term is plain arithmetic.
//!
//! Only constants and named terms may outlive a recording or change thread. Reading the formula of any other is a
//! fault in the program, and panics rather than print a formula that belongs to another term.

use std::cell::{Cell, RefCell};
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::atomic::{AtomicU32, Ordering};

use super::comparison::{Comparison, Relation};
use super::formula::{Formula, Function, Operator};
use super::number::Amount;
use super::text::{Arg, Text};
use super::unit::{ONE, Unit};

/// A named quantity.
#[derive(Debug, PartialEq)]
pub struct Var {
    /// The key in JSON output.
    pub id: &'static str,
    pub symbol: &'static str,
    pub unit: &'static Unit,
    pub label: Text,
    pub is_input: bool,
}

/// Declares quantities as `NAME = "id", "symbol", UNIT, "English", "German";`.
macro_rules! vars {
    ($($vis:vis $name:ident = $id:literal, $symbol:literal, $unit:expr, $en:literal, $de:literal;)*) => {
        $($vis const $name: &$crate::calc::term::Var = &$crate::calc::term::Var {
            id: $id,
            symbol: $symbol,
            unit: $unit,
            label: $crate::calc::text::text($en, $de),
            is_input: false,
        };)*
    };
}
pub(crate) use vars;

impl Var {
    /// This quantity with a value that needs no step of its own.
    pub fn of(&'static self, value: f64) -> Term {
        Term {
            value,
            origin: Origin::Named(self),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Term {
    value: f64,
    origin: Origin,
}

#[derive(Clone, Copy, Debug)]
enum Origin {
    Constant(&'static Unit),
    /// A result that a formula shows as a rounded number.
    Figure(&'static Unit),
    Named(&'static Var),
    Tape {
        index: u32,
        recording: RecordingId,
    },
    Unrecorded,
}

enum Node {
    Binary(Operator, Term, Term),
    Call(Function, Term),
    Bare(Term, &'static Unit),
    Tagged(Term, &'static Unit),
}

/// Tells apart all recordings of the process, on whichever thread.
type RecordingId = u32;

static NEXT_RECORDING: AtomicU32 = AtomicU32::new(0);

thread_local! {
    static RECORDING: Cell<Option<RecordingId>> = const { Cell::new(None) };
    static TAPE: RefCell<Vec<(RecordingId, Node)>> = const { RefCell::new(Vec::new()) };
}

/// Runs `work` with recording on or off.
pub(super) fn with_recording<T>(on: bool, work: impl FnOnce() -> T) -> T {
    let before = RECORDING.replace(on.then(|| NEXT_RECORDING.fetch_add(1, Ordering::Relaxed)));
    let mark = on.then(|| TAPE.with_borrow(Vec::len));
    let result = work();
    if let Some(mark) = mark {
        TAPE.with_borrow_mut(|tape| tape.truncate(mark));
    }
    RECORDING.set(before);
    result
}

#[inline]
fn derived(value: f64, node: impl FnOnce() -> Node) -> Term {
    let origin = match RECORDING.get() {
        Some(recording) => record(recording, node()),
        None => Origin::Unrecorded,
    };
    Term { value, origin }
}

/// Kept out of line, as most arithmetic runs with recording off.
#[cold]
#[inline(never)]
fn record(recording: RecordingId, node: Node) -> Origin {
    let index = TAPE.with_borrow_mut(|tape| {
        tape.push((recording, node));
        tape.len() as u32 - 1
    });
    Origin::Tape { index, recording }
}

/// A constant with a unit.
pub const fn qty(number: f64, unit: &'static Unit) -> Term {
    Term {
        value: number * unit.size,
        origin: Origin::Constant(unit),
    }
}

/// A result in base units that has no symbol, such as one of many areas in a sum.
pub const fn figure(value: f64, unit: &'static Unit) -> Term {
    Term {
        value,
        origin: Origin::Figure(unit),
    }
}

/// A plain number.
pub const fn num(number: f64) -> Term {
    qty(number, ONE)
}

#[inline]
pub fn min(a: impl Into<Term>, b: impl Into<Term>) -> Term {
    Term::binary(Operator::Min, a.into(), b.into())
}

#[inline]
pub fn max(a: impl Into<Term>, b: impl Into<Term>) -> Term {
    Term::binary(Operator::Max, a.into(), b.into())
}

impl Term {
    /// The value in base units.
    pub const fn value(self) -> f64 {
        self.value
    }

    pub fn var(self) -> Option<&'static Var> {
        match self.origin {
            Origin::Named(var) => Some(var),
            _ => None,
        }
    }

    #[inline]
    pub fn unit(self) -> Option<&'static Unit> {
        match self.origin {
            Origin::Named(var) => Some(var.unit),
            Origin::Constant(unit) | Origin::Figure(unit) if unit != ONE => Some(unit),
            _ => None,
        }
    }

    /// The same quantity with another value, for plots and searches.
    pub fn with_value(self, value: f64) -> Self {
        let origin = match self.origin {
            Origin::Tape { .. } => Origin::Unrecorded,
            lasting => lasting,
        };
        Self { value, origin }
    }

    pub fn shown_in(self, unit: &'static Unit) -> Amount {
        let exact = matches!(self.origin, Origin::Constant(_))
            || self.var().is_some_and(|var| var.is_input)
                && super::number::is_short(unit.measure(self.value));
        Amount {
            value: self.value,
            unit,
            exact,
        }
    }

    pub fn amount(self) -> Amount {
        self.shown_in(self.unit().unwrap_or(ONE))
    }

    /// The bare number of `unit`s, for an empirical formula.
    #[inline]
    pub fn per(self, unit: &'static Unit) -> Self {
        derived(self.value / unit.size, || Node::Bare(self, unit))
    }

    /// Gives the result of an empirical formula its unit.
    #[inline]
    pub fn in_unit(self, unit: &'static Unit) -> Self {
        derived(self.value * unit.size, || Node::Tagged(self, unit))
    }

    #[inline]
    pub fn pow(self, exponent: f64) -> Self {
        Self::binary(Operator::Power, self, num(exponent))
    }

    /// A power whose exponent is shown as it was written, such as a fraction.
    pub fn to_the(self, exponent: Self) -> Self {
        Self::binary(Operator::Power, self, exponent)
    }

    #[inline]
    pub fn squared(self) -> Self {
        self.pow(2.0)
    }

    #[inline]
    pub fn sqrt(self) -> Self {
        self.call(Function::Sqrt)
    }

    #[inline]
    pub fn abs(self) -> Self {
        self.call(Function::Abs)
    }

    #[inline]
    pub fn call(self, function: Function) -> Self {
        derived(function.apply(self.value), || Node::Call(function, self))
    }

    #[inline]
    fn binary(operator: Operator, a: Self, b: Self) -> Self {
        derived(operator.apply(a.value, b.value), || {
            Node::Binary(operator, a, b)
        })
    }

    pub fn at_most(self, limit: impl Into<Self>) -> Comparison {
        Comparison::new(self, Relation::AtMost, limit.into())
    }

    pub fn at_least(self, limit: impl Into<Self>) -> Comparison {
        Comparison::new(self, Relation::AtLeast, limit.into())
    }

    pub fn below(self, limit: impl Into<Self>) -> Comparison {
        Comparison::new(self, Relation::Below, limit.into())
    }

    pub fn above(self, limit: impl Into<Self>) -> Comparison {
        Comparison::new(self, Relation::Above, limit.into())
    }

    pub(super) fn formula(self) -> Formula {
        match self.origin {
            // On its own it is a bare result, which the step gives its unit.
            Origin::Unrecorded => Formula::Constant(self.amount()),
            _ => TAPE.with_borrow(|tape| self.read(tape)),
        }
    }

    fn read(self, tape: &[(RecordingId, Node)]) -> Formula {
        let node = match self.origin {
            Origin::Named(var) => return Formula::Named(var.symbol, self.amount()),
            Origin::Constant(_) | Origin::Figure(_) => return Formula::Constant(self.amount()),
            Origin::Unrecorded => {
                panic!("a formula uses a term that was worked out with recording off")
            }
            Origin::Tape { index, recording } => match tape.get(index as usize) {
                Some((owner, node)) if *owner == recording => node,
                _ => panic!("a term outlived its recording, or changed thread"),
            },
        };
        match node {
            Node::Binary(operator, a, b) => Formula::joined(*operator, a.read(tape), b.read(tape)),
            Node::Call(function, a) => Formula::Call(*function, Box::new(a.read(tape))),
            Node::Bare(a, unit) => Formula::Bare(a.var().map(|var| var.symbol), a.shown_in(unit)),
            Node::Tagged(a, unit) => Formula::Tagged(Box::new(a.read(tape)), unit),
        }
    }
}

impl From<f64> for Term {
    fn from(number: f64) -> Self {
        num(number)
    }
}

impl From<Term> for Arg {
    fn from(term: Term) -> Self {
        Self::Amount(term.amount())
    }
}

macro_rules! arithmetic {
    ($($trait:ident $method:ident $operator:ident;)*) => {$(
        impl<T: Into<Term>> $trait<T> for Term {
            type Output = Term;
            #[inline]
            fn $method(self, other: T) -> Term {
                Term::binary(Operator::$operator, self, other.into())
            }
        }

        impl $trait<Term> for f64 {
            type Output = Term;
            #[inline]
            fn $method(self, other: Term) -> Term {
                Term::binary(Operator::$operator, num(self), other)
            }
        }
    )*};
}

arithmetic! {
    Add add Plus;
    Sub sub Minus;
    Mul mul Times;
    Div div Over;
}

impl Neg for Term {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.call(Function::Negate)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sum() -> Term {
        num(1.0) + 2.0
    }

    #[test]
    fn a_term_keeps_its_formula_across_an_inner_recording() {
        with_recording(true, || {
            let outer = sum();
            with_recording(true, || assert!(!(outer * 3.0).formula().is_constant()));
            assert_eq!(outer.formula(), sum().formula());
        });
    }

    #[test]
    #[should_panic(expected = "outlived its recording")]
    fn a_term_that_outlives_its_recording_does_not_take_the_formula_of_another() {
        let stale = with_recording(true, sum);
        with_recording(true, || {
            let _in_its_place = num(5.0) * 7.0;
            stale.formula()
        });
    }

    #[test]
    fn a_term_that_changes_thread_does_not_take_the_formula_of_another() {
        with_recording(true, || {
            let foreign = sum();
            let read = move || with_recording(true, || (num(5.0) * 7.0 + foreign).formula());
            assert!(std::thread::spawn(read).join().is_err());
        });
    }

    #[test]
    #[should_panic(expected = "recording off")]
    fn a_term_from_a_silent_calculation_is_not_printed_as_a_bare_number() {
        with_recording(true, || (with_recording(false, sum) * 2.0).formula());
    }
}
