//! A table of results.

use super::number::Amount;
use super::text::{Arg, Lang, Phrase, phrase};
use super::unit::{ONE, Unit};

#[derive(Clone, Debug, PartialEq)]
pub struct Grid {
    pub title: Phrase,
    pub columns: Vec<Phrase>,
    pub rows: Vec<Vec<Arg>>,
}

impl Grid {
    pub fn with_columns(
        title: Phrase,
        columns: impl IntoIterator<Item = impl Into<Phrase>>,
        rows: Vec<Vec<Arg>>,
    ) -> Self {
        Self {
            title,
            columns: columns.into_iter().map(Into::into).collect(),
            rows,
        }
    }

    /// The unit of a column's first number, which its heading names.
    pub fn unit(&self, column: usize) -> Option<&'static Unit> {
        self.rows.iter().find_map(|row| match row.get(column)? {
            Arg::Amount(amount) => Some(amount.unit),
            Arg::Utilisation(_) => Some(ONE),
            _ => None,
        })
    }

    pub fn is_numeric(&self, column: usize) -> bool {
        self.unit(column).is_some()
    }

    pub fn headings(&self) -> Vec<Phrase> {
        let heading =
            |(column, name): (usize, &Phrase)| match self.unit(column).map(|unit| unit.symbol) {
                None | Some("") => name.clone(),
                Some(unit) => phrase!("{} [{}]", "{} [{}]", name.clone(), unit),
            };
        self.columns.iter().enumerate().map(heading).collect()
    }

    /// The rows for a reader: a column's numbers line up, and go without the unit that its heading names.
    pub fn shown_rows(&self) -> Vec<Vec<Arg>> {
        let units: Vec<_> = (0..self.columns.len())
            .map(|column| self.unit(column))
            .collect();
        let in_column = |column: usize, cell: &Arg| match cell {
            Arg::Amount(amount)
                if units.get(column) == Some(&Some(amount.unit)) && amount.value.is_finite() =>
            {
                Some(*amount)
            }
            _ => None,
        };
        let decimals = |column: usize| {
            let amounts = || {
                self.rows
                    .iter()
                    .filter_map(|row| in_column(column, row.get(column)?))
            };
            let size = |amount: &Amount| amount.value.abs().log10().floor() as i32;
            let greatest = amounts().map(|amount| size(&amount)).max();
            let telling = amounts().filter(|amount| amount.exact || Some(size(amount)) == greatest);
            telling
                .map(|amount| {
                    amount
                        .digits(Lang::En)
                        .split_once('.')
                        .map_or(0, |(_, fraction)| fraction.len())
                })
                .max()
                .unwrap_or(0)
        };
        let decimals: Vec<usize> = (0..units.len()).map(decimals).collect();
        let shown = |(column, cell): (usize, &Arg)| {
            in_column(column, cell).map_or_else(
                || cell.clone(),
                |amount| Arg::Fixed(amount.measure(), decimals[column]),
            )
        };
        self.rows
            .iter()
            .map(|row| row.iter().enumerate().map(shown).collect())
            .collect()
    }
}
