//! The state of the Tables tab.

use std::sync::Arc;

use crate::calc::inputs::Inputs;
use crate::codes::table::Table;
use crate::codes::tables::TABLES;
use crate::project::draft::Record;
use crate::project::outcome::Outcome;
use crate::study::lookup;

#[derive(Debug, Default)]
pub struct Tables {
    pub index: usize,
    pub cell: [usize; 2],
    /// What the user has typed in place of the position's figures.
    pub typed: Record,
    /// The position's figures, with the typed ones over them.
    pub query: Inputs,
    /// How far the details are scrolled, if they fill the screen.
    pub details: Option<usize>,
    followed: Option<Arc<Outcome>>,
}

impl Tables {
    pub fn table(&self) -> &'static Table {
        TABLES[self.index]
    }

    /// Goes to the wall's own cell whenever the wall has changed.
    pub fn follow(&mut self, outcome: &Arc<Outcome>) {
        if !self
            .followed
            .as_ref()
            .is_some_and(|followed| Arc::ptr_eq(followed, outcome))
        {
            self.followed = Some(Arc::clone(outcome));
            let read = |table: &&Table| outcome.sheet.cells.iter().any(|(id, _)| *id == table.id);
            self.show(
                if read(&self.table()) {
                    self.index
                } else {
                    TABLES.iter().position(read).unwrap_or(self.index)
                },
                outcome,
            );
        }
        self.query = lookup::figures_of(outcome);
        for field in lookup::appraisal_fields(self.table()) {
            if let Some(Ok(understood)) = self
                .typed
                .get(field.key())
                .map(|written| field.read(written))
            {
                self.query.set(field, 0, understood.value);
            }
        }
    }

    pub fn show(&mut self, index: usize, outcome: &Arc<Outcome>) {
        let own = outcome
            .sheet
            .cells
            .iter()
            .find(|(id, _)| *id == TABLES[index].id)
            .map(|(_, cell)| *cell);
        self.cell = own.unwrap_or(if index == self.index {
            self.cell
        } else {
            [0, 0]
        });
        (self.index, self.followed) = (index, Some(Arc::clone(outcome)));
    }
}

/// The letter that opens one of a table's figures for typing: that of its symbol or key.
pub fn shortcut(field: &crate::calc::field::Field) -> char {
    field
        .var
        .symbol
        .chars()
        .chain(field.key().chars())
        .next()
        .unwrap_or(' ')
}
