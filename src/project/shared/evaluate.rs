//! Works a formula out, and checks its dimensions.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

use super::expression::{self, Expression, Literal, Name, is_formula};
use super::fault::Fault;
use super::powers::Powers;
use crate::calc::formula::{Formula, Function, Operator};
use crate::calc::number::Amount;
use crate::calc::parse;
use crate::calc::text::{Phrase, phrase};
use crate::calc::unit::{ONE, Unit};
use crate::calc::value::excerpt;

const WRONG_DIMENSION: &str = "wrong-dimension";

/// What a name stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Known {
    pub amount: Amount,
    /// Its value if each mark before exactly three digits grouped thousands.
    pub if_grouped: f64,
}

impl From<Amount> for Known {
    fn from(amount: Amount) -> Self {
        Self {
            amount,
            if_grouped: amount.value,
        }
    }
}

/// A result with the way to it.
#[derive(Clone, Debug, PartialEq)]
pub struct Worked {
    pub known: Known,
    /// None for a single number.
    pub formula: Option<Formula>,
}

pub type Lookup<'a> = &'a dyn Fn(&Name) -> Result<Known, Fault>;

struct Quantity {
    value: f64,
    if_grouped: f64,
    /// None for a bare zero, which goes with any unit.
    powers: Option<Powers>,
    /// A unit of this dimension that the formula uses.
    unit: Option<&'static Unit>,
    is_exact: bool,
    formula: Formula,
}

/// A user's name as the symbol of a formula. Each spelling is kept once, for as long as the program runs.
pub fn as_symbol(name: &str) -> &'static str {
    static SYMBOLS: Mutex<BTreeSet<&'static str>> = Mutex::new(BTreeSet::new());
    let mut symbols = SYMBOLS.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(known) = symbols.get(name) {
        return known;
    }
    let symbol = String::leak(name.to_owned());
    symbols.insert(symbol);
    symbol
}

/// The formula in a field that is measured in `unit`.
pub fn in_unit(written: &str, unit: &'static Unit, lookup: Lookup) -> Result<Worked, Fault> {
    let quantity = work_out(&expression::parse(written)?, lookup)?;
    let wanted = Powers::of(unit);
    if quantity.powers.is_some_and(|powers| powers != wanted) {
        let cause = phrase!(
            "The result is {}, but {} is needed.",
            "Das Ergebnis ist {}; nötig ist {}.",
            quantity.describe(),
            wanted.describe(Some(unit))
        );
        return Err(Fault::new(WRONG_DIMENSION, cause, own_units()));
    }
    Ok(quantity.shown_in(unit))
}

/// An entry of `[values]`: a formula, or a quantity as any field takes it.
pub fn named_value(written: &str, lookup: Lookup) -> Result<Worked, Fault> {
    if !is_formula(written) {
        return plain_value(written);
    }
    let quantity = work_out(&expression::parse(written)?, lookup)?;
    let customary = quantity.powers.unwrap_or_default().customary_unit();
    let Some(unit) = quantity.unit.or(customary) else {
        let cause = phrase!(
            "The result is {}, which no field takes.",
            "Das Ergebnis ist {}; das nimmt kein Feld an.",
            quantity.describe()
        );
        return Err(Fault::new(WRONG_DIMENSION, cause, own_units()));
    };
    Ok(quantity.shown_in(unit))
}

fn plain_value(written: &str) -> Result<Worked, Fault> {
    let refuse = |cause: Phrase| {
        let cause = phrase!(
            "“{}” cannot be read: {}.",
            "„{}“ ist nicht lesbar: {}.",
            excerpt(written),
            cause
        );
        let remedy = phrase!(
            "Enter a number with its unit, or start a formula with =.",
            "Eine Zahl mit Einheit eingeben oder eine Formel mit = beginnen."
        );
        Fault::new("bad-value", cause, remedy)
    };
    let reading = parse::quantity(written).map_err(|unreadable| refuse(unreadable.cause()))?;
    let unit = Unit::named(reading.unit).ok_or_else(|| {
        let unit = excerpt(reading.unit);
        refuse(phrase!("“{}” is no unit", "„{}“ ist keine Einheit", unit))
    })?;
    let formula = arithmetic(written, unit);
    let known = Known {
        amount: Amount {
            value: reading.number * unit.size,
            unit,
            exact: formula.is_none(),
        },
        if_grouped: reading.if_grouped.unwrap_or(reading.number) * unit.size,
    };
    Ok(Worked { known, formula })
}

/// The formula of plain arithmetic such as `1.35*120 + 1.5*40 kN`; none for a single number.
pub fn arithmetic(written: &str, usual: &'static Unit) -> Option<Formula> {
    let sums = parse::arithmetic_in(written)?;
    let unit = match written.trim()[sums.len()..].trim() {
        "" => usual,
        symbol => Unit::named(symbol)?,
    };
    let no_names = |_: &Name| Ok(Amount::new(f64::NAN, ONE).into());
    let formula = work_out(&expression::parse(sums).ok()?, &no_names)
        .ok()?
        .formula;
    Some(match unit.symbol {
        "" => formula,
        _ => Formula::Tagged(formula.into(), unit),
    })
}

fn work_out(expression: &Expression, lookup: Lookup) -> Result<Quantity, Fault> {
    match expression {
        Expression::Literal(literal) => Ok(Quantity::of_literal(*literal)),
        Expression::Name(name) => Ok(Quantity::of_name(name, lookup(name)?)),
        Expression::Negated(inner) => Ok(work_out(inner, lookup)?.negated()),
        Expression::Binary(operator, left, right) => {
            work_out(left, lookup)?.combined(*operator, work_out(right, lookup)?)
        }
    }
}

impl Quantity {
    fn of_literal(literal: Literal) -> Self {
        let is_bare_zero = literal.value == 0.0 && literal.unit == ONE;
        Self {
            value: literal.value,
            if_grouped: literal.if_grouped,
            powers: (!is_bare_zero).then(|| Powers::of(literal.unit)),
            unit: (!is_bare_zero).then_some(literal.unit),
            is_exact: true,
            formula: Formula::Constant(Amount::exact(literal.value, literal.unit)),
        }
    }

    fn of_name(name: &Name, known: Known) -> Self {
        Self {
            value: known.amount.value,
            if_grouped: known.if_grouped,
            powers: Some(Powers::of(known.amount.unit)),
            unit: Some(known.amount.unit),
            is_exact: known.amount.exact,
            formula: Formula::Named(as_symbol(&name.to_string()), known.amount),
        }
    }

    fn negated(self) -> Self {
        Self {
            value: -self.value,
            if_grouped: -self.if_grouped,
            formula: Formula::Call(Function::Negate, self.formula.into()),
            ..self
        }
    }

    fn combined(self, operator: Operator, other: Self) -> Result<Self, Fault> {
        let powers = match (operator, self.powers, other.powers) {
            (Operator::Over, ..) if other.value == 0.0 => return Err(other.division_by_zero()),
            (Operator::Times, Some(own), Some(others)) => Some(own.times(others, 1)),
            (Operator::Over, Some(own), Some(others)) => Some(own.times(others, -1)),
            (Operator::Times | Operator::Over, ..) => None,
            (_, Some(own), Some(others)) if own != others => return Err(self.mismatch(&other)),
            (_, own, others) => own.or(others),
        };
        let value = operator.apply(self.value, other.value);
        if !value.is_finite() {
            return Err(too_large());
        }
        let fits = |unit: &&'static Unit| Some(Powers::of(unit)) == powers;
        Ok(Self {
            value,
            if_grouped: operator.apply(self.if_grouped, other.if_grouped),
            powers,
            unit: self.unit.filter(fits).or(other.unit.filter(fits)),
            is_exact: false,
            formula: Formula::Binary(operator, Box::new([self.formula, other.formula])),
        })
    }

    fn shown_in(self, unit: &'static Unit) -> Worked {
        // Without the noise of binary arithmetic, a thickness that should be 175 mm is not a hair under it.
        let value = unit.measure(self.value) * unit.size;
        let is_ambiguous = self.if_grouped != self.value;
        let known = Known {
            amount: Amount {
                value,
                unit,
                exact: self.is_exact,
            },
            if_grouped: if is_ambiguous { self.if_grouped } else { value },
        };
        Worked {
            known,
            formula: Some(self.formula).filter(|formula| !formula.is_constant()),
        }
    }

    fn describe(&self) -> Phrase {
        self.powers.unwrap_or_default().describe(self.unit)
    }

    fn mismatch(&self, other: &Self) -> Fault {
        let cause = phrase!(
            "The dimensions differ: {} and {} cannot be added or compared.",
            "Die Dimensionen sind verschieden: {} und {} lassen sich nicht addieren oder vergleichen.",
            self.describe(),
            other.describe()
        );
        Fault::new(WRONG_DIMENSION, cause, own_units())
    }

    fn division_by_zero(&self) -> Fault {
        let cause = match self.formula {
            Formula::Named(name, _) => phrase!(
                "It divides by zero, as {} is 0.",
                "Division durch null, da {} gleich 0 ist.",
                name
            ),
            _ => phrase!("It divides by zero.", "Division durch null."),
        };
        let remedy = phrase!("Check the divisor.", "Den Nenner prüfen.");
        Fault::new("division-by-zero", cause, remedy)
    }
}

fn too_large() -> Fault {
    Fault::new(
        "bad-formula",
        phrase!(
            "The result is not a finite number.",
            "Das Ergebnis ist keine endliche Zahl."
        ),
        phrase!("Check its numbers.", "Die Zahlen prüfen."),
    )
}

fn own_units() -> Phrase {
    phrase!(
        "In a formula each number has its own unit: =h + 10 cm.",
        "In einer Formel hat jede Zahl ihre eigene Einheit: =h + 10 cm."
    )
}
