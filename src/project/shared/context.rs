//! All that a position takes from the rest of its project. Two equal positions, contexts included, have equal results.

use std::collections::BTreeMap;

use super::evaluate::{self, Known};
use super::expression::{Name, is_formula};
use super::fault::Fault;
use crate::calc::fact::Fact;
use crate::calc::field::{Field, Kind};
use crate::calc::formula::Formula;
use crate::calc::text::phrase;
use crate::calc::value::Understood;
use crate::methods::wall::above::Upper;
use crate::project::draft::Record;

pub const UNRESOLVED: &str = "unresolved";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Context {
    /// Those in its formulas, and in the formulas of its masonry and its defaults.
    pub names: BTreeMap<Name, Result<Known, Fault>>,
    pub masonry: BTreeMap<String, Result<Record, Fault>>,
    /// Those that its method has a field for.
    pub defaults: Record,
    /// What follows from the positions whose load stands on this wall.
    pub above: Record,
    /// Those of them that are walls.
    pub uppers: Vec<Upper>,
    /// For each other load that names the foot of a wall, as it is written, the formula of its least value.
    pub least_loads: BTreeMap<String, String>,
    /// Some of the names lead to a position that holds sample values.
    pub rests_on_samples: bool,
    /// Those on which the results of other positions rest, where its names lead to them.
    pub facts: Vec<&'static Fact>,
}

/// The value of a field, with the way to it.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    pub understood: Understood,
    pub formula: Option<Formula>,
}

pub fn takes_formula(field: &Field) -> bool {
    matches!(field.kind, Kind::Quantity(_) | Kind::Whole(_))
}

/// Reads a field's words, which may be a formula.
pub fn read(field: &Field, written: &str, lookup: evaluate::Lookup) -> Result<Reading, Fault> {
    if !takes_formula(field) || !is_formula(written) {
        let understood = field.read(written)?;
        let formula = takes_formula(field).then(|| evaluate::arithmetic(written, field.var.unit));
        return Ok(Reading {
            understood,
            formula: formula.flatten(),
        });
    }
    let worked = evaluate::in_unit(written, field.var.unit, lookup)?;
    Ok(Reading {
        understood: field.admit(worked.known.amount.value, worked.known.if_grouped)?,
        formula: worked.formula,
    })
}

/// For a name or a masonry that has not been looked up in a project.
pub fn unresolved(name: &str) -> Fault {
    Fault::new(
        UNRESOLVED,
        phrase!(
            "“{}” is not worked out yet.",
            "„{}“ ist noch nicht berechnet.",
            name
        ),
        phrase!(
            "It needs the rest of the project.",
            "Dazu ist das übrige Projekt nötig."
        ),
    )
}

impl Context {
    pub fn read(&self, field: &Field, written: &str) -> Result<Reading, Fault> {
        let lookup = |name: &Name| match self.names.get(name) {
            Some(known) => known.clone(),
            None => Err(unresolved(&name.to_string())),
        };
        read(field, written, &lookup)
    }

    pub fn masonry(&self, name: &str) -> Result<&Record, Fault> {
        match self.masonry.get(name.trim()) {
            Some(masonry) => masonry.as_ref().map_err(Fault::clone),
            None => Err(unresolved(name)),
        }
    }
}
