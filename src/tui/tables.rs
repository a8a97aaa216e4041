//! The state of the Tables tab.

use std::sync::Arc;

use crate::calc::inputs::Inputs;
use crate::codes::table::Table;
use crate::codes::tables::{KS, TABLES};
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
    /// The user has picked the table, rather than the wall.
    pub is_chosen: bool,
    followed: Option<Arc<Outcome>>,
}

impl Tables {
    pub fn table(&self) -> &'static Table {
        TABLES[self.index]
    }

    /// Goes to the wall's own cell whenever the wall has changed.
    pub fn follow(&mut self, outcome: &Arc<Outcome>) {
        let is_followed = |followed: &Arc<Outcome>| Arc::ptr_eq(followed, outcome);
        if !self.followed.as_ref().is_some_and(is_followed) {
            self.show(self.table_for(outcome), outcome);
        }
        self.query = lookup::query_for(self.table(), outcome, &self.typed);
    }

    fn table_for(&self, outcome: &Outcome) -> usize {
        let is_of_wall = |table: &&Table| {
            outcome.sheet.cells.iter().any(|(id, _)| *id == table.id)
                || table.id == KS.id && lookup::is_wall_of_capacity_table(outcome)
        };
        match self.is_chosen && is_of_wall(&self.table()) {
            true => self.index,
            false => TABLES.iter().position(is_of_wall).unwrap_or(self.index),
        }
    }

    /// The capacity table's row on the safe side of the height and the thickness. False if it has none.
    pub fn go_to_safe_row(&mut self, outcome: &Outcome) -> bool {
        self.query = lookup::query_for(self.table(), outcome, &self.typed);
        let row = lookup::safe_row(&self.query, self.cell[0]);
        self.cell[0] = row.unwrap_or(self.cell[0]);
        row.is_some()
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
        if own.is_none() && self.table().id == KS.id && lookup::is_wall_of_capacity_table(outcome) {
            self.cell[1] = lookup::column_for(outcome).unwrap_or(self.cell[1]);
            self.go_to_safe_row(outcome);
        }
    }
}
