//! A block of cells from the clipboard as rows of a list.

use super::cells::{self, Row};
use super::columns::{Numbers, Table};
use crate::calc::field::{Field, Kind, Section};
use crate::calc::message::Message;
use crate::calc::text::phrase;
use crate::methods::Method;
use crate::project::draft::Record;
use crate::project::limits;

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
) -> Result<Vec<Record>, Box<Message>> {
    // A spreadsheet separates by tabs, so a comma is always part of a number.
    let rows = cells::of_text(&format!(
        "sep=\t\n{}",
        text.replace("\r\n", "\n").replace('\r', "\n")
    ))?;
    let rows: Vec<Row> = rows
        .into_iter()
        .skip(1)
        .map(|row| Row {
            number: row.number - 1,
            ..row
        })
        .collect();
    let all: Vec<&'static Field> = method.fields_of(list).collect();
    let has_no_number = |table: &Table| {
        table.head.filled().all(|(_, cell)| {
            !cell
                .text
                .starts_with(|letter: char| letter.is_ascii_digit())
        })
    };
    let (columns, rows): (Vec<(Result<&Field, _>, String)>, &[Row]) =
        match Table::find(&rows, &all).filter(has_no_number) {
            Some(table) => (
                table
                    .meanings(&all)
                    .into_iter()
                    .zip(table.headings.into_iter().map(|heading| heading.unit))
                    .collect(),
                table.rows,
            ),
            None => {
                let is_name = |row: &Row| {
                    fields.first().is_some_and(|first| {
                        !matches!(first.kind, Kind::Text)
                            && row.cells[0].text.starts_with(char::is_alphabetic)
                            && first.read(&row.cells[0].text).is_err()
                    })
                };
                let name = all
                    .iter()
                    .find(|field| field.key() == "name" && rows.iter().all(is_name));
                (
                    name.into_iter()
                        .chain(fields)
                        .map(|field| (Ok(*field), String::new()))
                        .collect(),
                    &rows,
                )
            }
        };
    if rows.is_empty() || rows.len() > limits::ROWS {
        let text = phrase!(
            "A block needs 1 to {} rows of values.",
            "Ein Block braucht 1 bis {} Zeilen mit Werten.",
            limits::ROWS
        );
        return Err(Message::invalid("paste", text).into());
    }
    let numbers = Numbers::of(rows);
    let record = |row: &Row| {
        let mut record = Record::default();
        for (column, _) in row.filled() {
            let too_wide = || {
                row.refuse(
                    column,
                    phrase!("There is no field for it.", "Dafür gibt es kein Feld."),
                    phrase!("Copy the headings too.", "Die Überschriften mitkopieren."),
                )
            };
            let (field, unit) = columns.get(column).ok_or_else(too_wide)?;
            let field = field.clone()?;
            record.set(field.key(), &numbers.read(row, column, field, unit)?);
        }
        Ok(record)
    };
    rows.iter().map(record).collect()
}
