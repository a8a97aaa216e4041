//! Builds a table line by line, each value beside its heading.

use super::grid::Grid;
use super::number::Amount;
use super::text::{Arg, Phrase, Text};
use super::unit::Unit;

const NONE: Text = Text::same("–");

/// One line of a table: each heading, with a value if the line has one.
pub struct Row(Vec<(Text, Option<Arg>)>);

impl Default for Row {
    /// With room for the widest table, as a house has hundreds of rows.
    fn default() -> Self {
        Self(Vec::with_capacity(20))
    }
}

impl Row {
    pub fn words(&mut self, heading: Text, words: impl Into<Arg>) {
        self.0.push((heading, Some(words.into())));
    }

    /// Nothing counts as no value.
    pub fn number(&mut self, symbol: &'static str, value: f64, unit: &'static Unit) {
        let amount = Amount::new(value, unit);
        let cell = (amount.measure().abs() >= 0.005).then_some(amount.into());
        self.0.push((Text::same(symbol), cell));
    }

    pub fn maybe(&mut self, heading: Text, words: Option<Arg>) {
        self.0.push((heading, words));
    }
}

/// Without the columns in which no line has a value.
pub fn table(title: impl Into<Phrase>, rows: Vec<Row>) -> Grid {
    let headings = rows.first().map_or(&[][..], |row| &row.0);
    let has_value = |column: &usize| rows.iter().any(|row| row.0[*column].1.is_some());
    let columns: Vec<usize> = (0..headings.len()).filter(has_value).collect();
    let names: Vec<Text> = columns.iter().map(|column| headings[*column].0).collect();
    let cells = |mut row: Row| {
        let cell = |column: &usize| row.0[*column].1.take().unwrap_or(NONE.into());
        columns.iter().map(cell).collect()
    };
    Grid::with_columns(title.into(), names, rows.into_iter().map(cells).collect())
}
