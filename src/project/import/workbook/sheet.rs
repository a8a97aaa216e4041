//! Collects the cells of one sheet, and fills its merged ranges.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use crate::project::import::cells::{Cell, Grid, MOST_CELLS, MOST_COLUMNS, Merge, Row};
use crate::project::limits;

/// A cell's row and column, counted from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Place {
    pub row: usize,
    pub column: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Area {
    pub first: Place,
    pub last: Place,
}

#[derive(Debug, Default)]
pub struct Sheet {
    pub name: String,
    pub is_hidden: bool,
    pub merged: Vec<Area>,
    pub hidden_rows: Vec<RangeInclusive<usize>>,
    pub hidden_columns: Vec<RangeInclusive<usize>>,
    /// It has cells beyond the limits, which matters only if it is the sheet to import.
    pub is_cut_short: bool,
    rows: BTreeMap<usize, Vec<Cell>>,
    cells: usize,
    letters: u64,
}

impl Place {
    pub fn new(row: u32, column: u32) -> Self {
        Self {
            row: row as usize,
            column: column as usize,
        }
    }
}

impl Area {
    pub fn contains(self, place: Place) -> bool {
        (self.first.row..=self.last.row).contains(&place.row)
            && (self.first.column..=self.last.column).contains(&place.column)
    }
}

impl Sheet {
    pub fn new(name: String, is_hidden: bool) -> Self {
        Self {
            name,
            is_hidden,
            ..Self::default()
        }
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub fn is_full(&self) -> bool {
        self.cells > MOST_CELLS || self.letters > limits::BYTES
    }

    pub fn put(&mut self, place: Place, cell: Cell) {
        if !cell.text.is_empty() {
            self.replace(place, cell);
        }
    }

    fn replace(&mut self, place: Place, cell: Cell) {
        if place.column >= MOST_COLUMNS || self.is_full() {
            self.is_cut_short = true;
            return;
        }
        let row = self.rows.entry(place.row).or_default();
        self.cells += (place.column + 1).saturating_sub(row.len()).max(1);
        self.letters += cell.text.len() as u64;
        if row.len() <= place.column {
            row.resize_with(place.column + 1, Cell::default);
        }
        row[place.column] = cell;
    }

    pub fn take_grid(&mut self) -> Grid {
        let width = self.rows.values().map(Vec::len).max().unwrap_or(0);
        for area in std::mem::take(&mut self.merged) {
            self.fill(area, width);
        }
        let mut rows = Vec::new();
        for (index, cells) in std::mem::take(&mut self.rows) {
            let row = Row {
                number: index + 1,
                cells,
                is_hidden: false,
            };
            // A row that only continues merged cells is the lower half of the row above.
            if row.own().next().is_some() {
                rows.push(row);
            }
        }
        for hidden in &self.hidden_rows {
            let start = rows.partition_point(|row| row.number <= *hidden.start());
            let inside = |row: &&mut Row| hidden.contains(&(row.number - 1));
            for row in rows[start..].iter_mut().take_while(inside) {
                row.is_hidden = true;
            }
        }
        let is_hidden = |column: &usize| self.hidden_columns.iter().any(|run| run.contains(column));
        Grid {
            rows,
            hidden_columns: (0..width).filter(is_hidden).collect(),
            ..Grid::default()
        }
    }

    /// What a merged cell covers is not seen, so it is replaced even if the merged cell is empty.
    fn fill(&mut self, area: Area, width: usize) {
        let Area { first, last } = area;
        if first.row > last.row || self.is_cut_short {
            return;
        }
        let shown = self.rows.get(&first.row);
        let shown = shown.and_then(|row| row.get(first.column)).cloned();
        let covered = self.rows.range(first.row..=last.row);
        let covered: Vec<usize> = covered.map(|(row, _)| *row).collect();
        for row in covered {
            for column in first.column..width.min(last.column.saturating_add(1)) {
                let merge = match (row == first.row, column == first.column) {
                    (true, true) => continue,
                    (false, true) => Merge::FromAbove,
                    (_, false) => Merge::FromLeft,
                };
                let cell = shown.clone().unwrap_or_default();
                self.replace(Place { row, column }, Cell { merge, ..cell });
            }
        }
    }
}
