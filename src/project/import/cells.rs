//! The cells of a CSV file, an Excel workbook or a pasted block.

use std::io::Cursor;

use calamine::{DataRef, Reader, Xlsx};

use crate::calc::message::Message;
use crate::calc::text::{Phrase, phrase};
use crate::project::decode::decode;
use crate::project::limits;

const MOST_COLUMNS: usize = 1000;
const MOST_CELLS: usize = 5_000_000;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    pub text: String,
    /// A workbook's number, whose point can only be a decimal point.
    pub is_number: bool,
}

/// A row that holds something.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// As a spreadsheet counts, from 1.
    pub number: usize,
    pub cells: Vec<Cell>,
}

impl Row {
    /// The cells that hold something, with their columns.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &Cell)> + Clone {
        self.cells
            .iter()
            .enumerate()
            .filter(|(_, cell)| !cell.text.is_empty())
    }

    /// A message about one of its cells.
    pub fn refuse(&self, column: usize, cause: Phrase, remedy: Phrase) -> Message {
        let letters = std::iter::successors(Some(column), |rest| (rest / 26).checked_sub(1))
            .map(|rest| char::from(b'A' + (rest % 26) as u8));
        let name: String = letters.collect::<Vec<_>>().into_iter().rev().collect();
        Message::invalid(
            "cell",
            phrase!(
                "Row {}, column {}: {}",
                "Zeile {}, Spalte {}: {}",
                self.number,
                name,
                cause
            ),
        )
        .hint(remedy)
    }
}

fn too_large() -> Box<Message> {
    let text = phrase!(
        "The table has more than {} columns or {} cells.",
        "Die Tabelle hat mehr als {} Spalten oder {} Zellen.",
        MOST_COLUMNS,
        MOST_CELLS
    );
    Message::invalid("too-large", text)
        .hint(phrase!("Split it.", "Die Tabelle aufteilen."))
        .into()
}

/// `sheet` names a workbook's sheet; it is needed if several have a table.
pub fn of_file(bytes: &[u8], sheet: Option<&str>) -> Result<Vec<Row>, Box<Message>> {
    match bytes {
        [b'P', b'K', 3, 4, ..] => of_workbook(bytes, sheet),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => Err(unreadable_workbook(phrase!(
            "it is an old .xls file, or has a password",
            "es ist eine alte .xls-Datei, oder sie hat ein Kennwort"
        ))),
        _ => of_text(&decode(bytes)?.text),
    }
}

pub fn of_text(text: &str) -> Result<Vec<Row>, Box<Message>> {
    // Excel's own way to name the separator.
    let named = text
        .strip_prefix("sep=")
        .and_then(|rest| rest.bytes().next());
    let rows_with = |separator: u8, most: usize| {
        let mut reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .delimiter(separator)
            .from_reader(text.as_bytes());
        let (mut rows, mut cells) = (Vec::new(), 0);
        for record in reader.records().flatten().take(most) {
            cells += record.len();
            if cells > MOST_CELLS
                || record
                    .iter()
                    .skip(MOST_COLUMNS)
                    .any(|cell| !cell.is_empty())
            {
                return Err(too_large());
            }
            // The reader skips empty lines after it has taken a record's position.
            let (line, byte) = record.position().map_or((0, 0), |position| {
                (position.line() as usize, position.byte() as usize)
            });
            let number = line
                + text.as_bytes()[byte..]
                    .iter()
                    .take_while(|byte| **byte == b'\n')
                    .count();
            let cell = |text: &str| Cell {
                text: text.trim().to_owned(),
                is_number: false,
            };
            rows.push(Row {
                number,
                cells: record.iter().map(cell).collect(),
            });
        }
        rows.retain(|row| row.filled().next().is_some());
        Ok(rows)
    };
    // Commas also stand in numbers and titles, so they separate only if nothing else splits most rows.
    let splits_most = |separator: &u8| {
        let rows = rows_with(*separator, 50).unwrap_or_default();
        2 * rows.iter().filter(|row| row.cells.len() > 1).count() > rows.len()
            || rows.last().is_some_and(|row| row.cells.len() > 2)
    };
    rows_with(
        named
            .or_else(|| b"\t;".iter().copied().find(splits_most))
            .unwrap_or(b','),
        usize::MAX,
    )
}

fn unreadable_workbook(reason: Phrase) -> Box<Message> {
    let text = phrase!(
        "The workbook cannot be read: {}.",
        "Die Arbeitsmappe ist nicht lesbar: {}.",
        reason
    );
    Message::invalid("workbook", text)
        .hint(phrase!(
            "Save it as .xlsx or as CSV.",
            "Als .xlsx oder CSV speichern."
        ))
        .into()
}

fn of_workbook(bytes: &[u8], wanted: Option<&str>) -> Result<Vec<Row>, Box<Message>> {
    let damaged =
        |error: calamine::XlsxError| unreadable_workbook(error.to_string().as_str().into());
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let names = workbook.sheet_names();
    let mut sheets = Vec::new();
    for name in names
        .iter()
        .filter(|name| wanted.is_none_or(|wanted| wanted.eq_ignore_ascii_case(name)))
    {
        // Cell by cell, as one stray cell far out would make a dense range huge.
        let Ok(mut reader) = workbook.worksheet_cells_reader(name) else {
            continue;
        };
        let (mut rows, mut cells, mut size): (Vec<Row>, _, _) = (Vec::new(), 0, 0);
        while let Some(found) = reader.next_cell().map_err(damaged)? {
            let cell = match found.get_value() {
                DataRef::Empty => continue,
                DataRef::Int(number) => Cell {
                    text: number.to_string(),
                    is_number: true,
                },
                DataRef::Float(number) => Cell {
                    text: number.to_string(),
                    is_number: true,
                },
                DataRef::DateTime(_) => Cell {
                    text: "#DATE".to_owned(),
                    is_number: false,
                },
                other => Cell {
                    text: calamine::Data::from(other.clone())
                        .to_string()
                        .trim()
                        .to_owned(),
                    is_number: false,
                },
            };
            let (number, column) = (
                found.get_position().0 as usize + 1,
                found.get_position().1 as usize,
            );
            if rows.last().is_none_or(|row| row.number != number) {
                rows.push(Row {
                    number,
                    cells: Vec::new(),
                });
            }
            let Some(row) = rows.last_mut() else { continue };
            (cells, size) = (
                cells + (column + 1).saturating_sub(row.cells.len()),
                size + cell.text.len() as u64,
            );
            if column >= MOST_COLUMNS || cells > MOST_CELLS || size > limits::BYTES {
                return Err(too_large());
            }
            row.cells
                .resize_with(row.cells.len().max(column + 1), Cell::default);
            row.cells[column] = cell;
        }
        rows.retain(|row| row.filled().next().is_some());
        sheets.extend(Some(rows).filter(|rows| wanted.is_some() || super::has_headings(rows)));
    }
    if sheets.len() > 1 || sheets.is_empty() && wanted.is_some() {
        let text = phrase!(
            "The workbook has the sheets {}.",
            "Die Arbeitsmappe hat die Blätter {}.",
            Phrase::list(names)
        );
        return Err(Message::invalid("workbook", text)
            .hint(phrase!(
                "Name one with --sheet.",
                "Eines mit --sheet angeben."
            ))
            .into());
    }
    Ok(sheets.pop().unwrap_or_default())
}
