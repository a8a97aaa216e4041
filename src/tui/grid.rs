//! What is remembered while a list is edited as a table.

use std::ops::RangeInclusive;

use crate::calc::field::{Field, Section};

#[derive(Debug, Default)]
pub struct Grid {
    /// The column last used in each table.
    columns: Vec<&'static Field>,
    /// The focused row lacks that column, so the focus stands in another.
    pub is_off_column: bool,
    /// Where Tab began to move along the row; Enter returns there.
    pub run_start: Option<&'static Field>,
    /// The row at which a selection began.
    pub anchor: Option<usize>,
    /// The focused row is open as a form.
    pub is_form: bool,
}

impl Grid {
    pub fn column_of(&self, list: &Section) -> Option<&'static Field> {
        let mut columns = self.columns.iter().copied();
        columns.find(|field| field.section == list)
    }

    pub fn remember(&mut self, column: &'static Field) {
        if !self.is_off_column {
            self.columns.retain(|known| known.section != column.section);
            self.columns.push(column);
        }
    }

    /// With the focus in `row`.
    pub fn selection(&self, row: usize) -> Option<RangeInclusive<usize>> {
        self.anchor.map(|anchor| anchor.min(row)..=anchor.max(row))
    }

    /// Forgets all but the columns.
    pub fn leave(&mut self) {
        *self = Self {
            columns: std::mem::take(&mut self.columns),
            ..Self::default()
        };
    }
}
