//! Which method the headings of a block are for.

use std::sync::LazyLock;

use super::columns::{self, Meaning, Problem};
use super::fields_of;
use super::layout::{Block, is_text};
use super::names::{Fit, Names};
use crate::calc::field::{Field, Presence};
use crate::methods::{METHODS, Method};

/// The names of each method's fields, in the order of `METHODS`.
static NAMES: LazyLock<Vec<Names>> = LazyLock::new(|| {
    METHODS
        .iter()
        .map(|method| Names::of(fields_of(method)))
        .collect()
});

/// The headings of a block, as one method understands them.
pub struct Reading {
    pub method: &'static Method,
    pub names: &'static Names,
    pub meanings: Vec<Meaning>,
    /// The required fields that have no column.
    pub lacking: Vec<&'static Field>,
    /// The columns with a heading and values that it does not understand.
    pub unclear: Vec<usize>,
}

pub fn names_by_method() -> impl Iterator<Item = (&'static Method, &'static Names)> {
    METHODS.iter().copied().zip(NAMES.iter())
}

/// One for each method, the closest first.
pub fn readings(block: &Block, skip: &[String]) -> Vec<Reading> {
    let mut is_used = vec![false; block.headings.len()];
    for (column, _) in block.rows.iter().flat_map(|row| row.own()) {
        if let Some(heading) = block.headings.get(column) {
            is_used[column] = !heading.names.is_empty();
        }
    }
    let mut readings = Vec::new();
    for (method, names) in names_by_method() {
        let meanings = columns::meanings(block, names, skip);
        let is_lacking = |field: &&'static Field| {
            field.presence == Presence::Required
                && field.applies.describe().is_none()
                && !meanings
                    .iter()
                    .any(|meaning| meaning.field() == Some(field))
        };
        let is_unclear =
            |column: &usize| is_used[*column] && matches!(meanings[*column], Meaning::Unclear(_));
        readings.push(Reading {
            method,
            names,
            lacking: method.fields().filter(is_lacking).collect(),
            unclear: (0..meanings.len()).filter(is_unclear).collect(),
            meanings,
        });
    }
    readings.sort_by_key(|reading| (reading.distance(), reading.strain()));
    readings
}

impl Reading {
    pub fn fits(&self) -> bool {
        self.lacking.is_empty() && self.unclear.is_empty()
    }

    /// An unknown heading speaks more against a method than one that could mean several of its fields.
    fn distance(&self) -> usize {
        let is_unknown =
            |column: &&usize| matches!(self.meanings[**column], Meaning::Unclear(Problem::Unknown));
        self.unclear.len() + self.lacking.len() + 2 * self.unclear.iter().filter(is_unknown).count()
    }

    /// Whether it leaves an empty column's heading unknown, or needs a synonym for more than a name.
    fn strain(&self) -> (usize, bool) {
        let is_unknown = |meaning: &&Meaning| matches!(meaning, Meaning::Unclear(_));
        let is_synonym = |meaning: &Meaning| matches!(meaning, Meaning::Field(field, Fit::Synonym) if !is_text(field));
        (
            self.meanings.iter().filter(is_unknown).count(),
            self.meanings.iter().any(is_synonym),
        )
    }
}

/// The methods that know every heading and get all they need from them, and do so equally well.
pub fn fitting(readings: &[Reading]) -> Vec<&'static Method> {
    let is_best = |reading: &&Reading| reading.fits() && reading.strain() == readings[0].strain();
    readings
        .iter()
        .filter(is_best)
        .map(|reading| reading.method)
        .collect()
}

/// The one method that fits the blocks taken together, as with the walls in one and their loads in the next.
pub fn fitting_together(blocks: &[Vec<Reading>]) -> Option<&'static Method> {
    let fits = |method: &&'static Method| {
        let own = || {
            blocks
                .iter()
                .flatten()
                .filter(|reading| reading.method.id == method.id)
        };
        let is_given = |field: &Field| own().any(|reading| !reading.lacking.contains(&field));
        own().all(|reading| reading.unclear.is_empty()) && method.fields().all(is_given)
    };
    let mut fitting = METHODS.iter().copied().filter(fits);
    fitting.next().filter(|_| fitting.next().is_none())
}

/// For each column, what the first method that understands it makes of it.
pub fn common_meanings(readings: &[Reading]) -> Vec<Meaning> {
    let width = readings.first().map_or(0, |first| first.meanings.len());
    let meaning = |column: usize| {
        let mut each = readings.iter().map(|reading| &reading.meanings[column]);
        let clear = each.find(|meaning| !matches!(meaning, Meaning::Unclear(_)));
        clear.unwrap_or(&readings[0].meanings[column]).clone()
    };
    (0..width).map(meaning).collect()
}
