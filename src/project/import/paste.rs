//! A block of cells from the clipboard as rows of a list.

use super::cells::{Cell, Grid, Row};
use super::columns::{self, Meaning};
use super::delimited;
use super::layout::{self, Block, Heading, Layout, is_number};
use super::names::{Fit, Names};
use super::summary::rows_left_out;
use super::table::Table;
use crate::calc::field::{Field, LOADS, Presence, Section};
use crate::calc::message::Message;
use crate::calc::text::{Phrase, phrase};
use crate::methods::Method;
use crate::project::draft::Record;
use crate::project::limits;

#[derive(Debug)]
pub struct Pasted {
    pub rows: Vec<Record>,
    /// About the rows and columns that were left out.
    pub remarks: Vec<Phrase>,
}

/// Whether pasted text is more than one value.
pub fn is_block(text: &str) -> bool {
    text.trim().contains(['\t', '\n', '\r'])
}

/// With headings, they say what the columns are. Without, the columns are `fields` in order, after any names.
pub fn rows(
    text: &str,
    method: &Method,
    list: &'static Section,
    fields: &[&'static Field],
) -> Result<Pasted, Box<Message>> {
    // A spreadsheet separates by tabs, so a comma is always part of a number.
    let grid = delimited::split(&text.replace("\r\n", "\n").replace('\r', "\n"), b'\t')?;
    let names = Names::of(method.fields_of(list).collect());
    let mut layout = layout::find(&grid, &names);
    let meanings_of = |block| columns::meanings(block, &names, &[]);
    let mut meanings: Vec<Vec<Meaning>> = layout.blocks.iter().map(meanings_of).collect();
    if layout.blocks.is_empty() {
        let in_order = in_order(&grid, &names, fields)?;
        layout = without_headings(&grid, in_order.len());
        meanings.push(in_order);
    }
    let table = Table::of(&layout, &meanings);
    if let Some(refusal) = table.refusals.first() {
        return Err(refusal.clone().into());
    }
    if table.lines.is_empty() || table.lines.len() > limits::ROWS {
        let text = phrase!(
            "A block needs 1 to {} rows of values.",
            "Ein Block braucht 1 bis {} Zeilen mit Werten.",
            limits::ROWS
        );
        return Err(Message::invalid("paste", text).into());
    }
    let mut rows = Vec::new();
    for line in &table.lines {
        let mut record = Record::default();
        for entry in table.entries(line, &meanings[line.block], &names) {
            let entry = entry?;
            record.set(entry.field.key(), &entry.written);
        }
        rows.push(record);
    }
    let left_out = (!table.left_out.is_empty()).then(|| rows_left_out(&table.left_out));
    let notes = table.notes(&meanings).into_iter().map(|note| note.text);
    let remarks = left_out.into_iter().chain(notes).collect();
    Ok(Pasted { rows, remarks })
}

fn without_headings(grid: &Grid, width: usize) -> Layout<'_> {
    let block = Block {
        head: &[],
        headings: vec![Heading::default(); width],
        rows: &grid.rows,
    };
    Layout {
        titles: &[],
        blocks: vec![block],
    }
}

fn in_order(
    grid: &Grid,
    names: &Names,
    fields: &[&'static Field],
) -> Result<Vec<Meaning>, Box<Message>> {
    let mut fields = fields.to_vec();
    // Rows of one cell may be subheadings.
    let is_full = |row: &&Row| row.filled().count() > 1 && row.text(Some(0)).is_some();
    let full: Vec<&Row> = grid.rows.iter().filter(is_full).collect();
    let firsts: Vec<&Cell> = full.iter().map(|row| &row.cells[0]).collect();
    if let (Some(first), Some(top)) = (fields.first().copied(), full.first()) {
        let is_name = |cell: &&Cell| {
            cell.text.starts_with(char::is_alphabetic) && first.read(&cell.text).is_err()
        };
        let name = names.fields.iter().find(|field| field.key() == "name");
        let required = fields
            .iter()
            .filter(|field| field.presence == Presence::Required);
        let has_spare_column = top.filled().count() > required.count();
        if firsts.iter().all(is_name) {
            fields.splice(..0, name.copied());
        } else if first.section == LOADS
            && is_number(first)
            && has_spare_column
            && are_case_numbers(&firsts)
        {
            return Err(names_or_values(top));
        }
    }
    for row in &grid.rows {
        if let Some((column, _)) = row.filled().find(|(column, _)| *column >= fields.len()) {
            let cause = phrase!("There is no field for it.", "Dafür gibt es kein Feld.");
            return Err(row.refuse(column, cause, copy_headings()));
        }
    }
    Ok(fields
        .iter()
        .map(|field| Meaning::Field(field, Fit::Key))
        .collect())
}

/// 1, 2, 3 or 1.1, 1.2, 2.1 are more likely the names of load cases than their loads.
fn are_case_numbers(cells: &[&Cell]) -> bool {
    let mut before = 0;
    for cell in cells {
        let (group, rest) = cell.text.split_once('.').unwrap_or((&cell.text, ""));
        match group.parse::<u32>() {
            Ok(next) if rest.len() <= 2 && next > 0 && (before..=before + 1).contains(&next) => {
                before = next
            }
            _ => return false,
        }
    }
    true
}

fn names_or_values(row: &Row) -> Box<Message> {
    let cause = phrase!(
        "These numbers could be names or values.",
        "Diese Zahlen können Namen oder Werte sein."
    );
    row.refuse(0, cause, copy_headings())
}

fn copy_headings() -> Phrase {
    phrase!("Copy the headings too.", "Die Überschriften mitkopieren.")
}
