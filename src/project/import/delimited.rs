//! Splits the text of a CSV file or a pasted block into cells.

use super::cells::{Cell, Grid, MOST_CELLS, MOST_COLUMNS, Row, too_large};
use super::names::Names;
use crate::calc::message::Message;
use crate::calc::text::phrase;

/// Commas come last, since they also stand in numbers and titles.
const SEPARATORS: [u8; 4] = *b"\t;|,";
/// How far the headings are looked for to tell the separator.
const FIRST_ROWS: usize = 200;
/// Is put after the text. A quote that is never closed swallows it.
const LAST_LINE: &str = "\u{0}";

/// The separator is the one that Excel's `sep=` line names, or else the one that brings out most headings.
pub fn read(text: &str, names: &Names) -> Result<Grid, Box<Message>> {
    let (first_line, rest) = text.split_once('\n').unwrap_or((text, ""));
    if let [b's', b'e', b'p', b'=', separator, ..] = first_line.trim_matches('"').as_bytes() {
        return split(&format!("\n{rest}"), *separator);
    }
    let (mut best, mut most) = (b',', 0);
    for separator in SEPARATORS {
        for record in reader(text, separator).records().flatten().take(FIRST_ROWS) {
            let cells = record.iter().take(MOST_COLUMNS);
            let known = cells.filter(|cell| names.is_heading(&cell_of(cell).text));
            let count = known.count();
            if count > most {
                (best, most) = (separator, count);
            }
        }
    }
    split(text, best)
}

pub fn split(text: &str, separator: u8) -> Result<Grid, Box<Message>> {
    let text = format!("{text}\n{LAST_LINE}");
    let (mut rows, mut count, mut widest) = (Vec::new(), 0, 0);
    for record in reader(&text, separator).records().flatten() {
        let mut row = Row {
            number: line_of(&record, &text),
            cells: record.iter().take(MOST_COLUMNS).map(cell_of).collect(),
            is_hidden: false,
        };
        count += row.cells.len();
        let mut beyond = record.iter().skip(MOST_COLUMNS);
        if count > MOST_CELLS + 1 || beyond.any(|cell| !cell_of(cell).text.is_empty()) {
            return Err(too_large());
        }
        widest = widest.max(row.filled().count());
        if row.cells.len() == 1 && &record[0] == LAST_LINE {
            row.cells.clear();
        }
        check_quotes(&row, separator, widest)?;
        if row.filled().next().is_some() {
            rows.push(row);
        }
    }
    Ok(Grid {
        rows,
        is_comma_separated: separator == b',',
        ..Grid::default()
    })
}

fn reader(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes())
}

/// The reader skips empty lines after it has taken a record's position.
fn line_of(record: &csv::StringRecord, text: &str) -> usize {
    let Some(position) = record.position() else {
        return 0;
    };
    let rest = text.as_bytes().iter().skip(position.byte() as usize);
    position.line() as usize + rest.take_while(|byte| **byte == b'\n').count()
}

/// Quotes are left over after a space, and in `="1.10"`, which keeps a spreadsheet from making a number of it.
fn cell_of(written: &str) -> Cell {
    let quoted = written.trim().trim_start_matches('=').strip_prefix('"');
    let inner = quoted.and_then(|rest| rest.strip_suffix('"'));
    Cell::text(
        inner
            .filter(|inner| !inner.contains('"'))
            .unwrap_or(written),
    )
}

/// An open quote runs to the end of the text, or to the next stray quote, and takes the rows between with it.
fn check_quotes(row: &Row, separator: u8, widest: usize) -> Result<(), Box<Message>> {
    for (column, cell) in row.filled() {
        let separators = cell.text.bytes().filter(|byte| *byte == separator).count();
        let holds_rows = cell.text.contains('\n') && separators >= (widest / 2).max(2);
        if holds_rows || cell.text.ends_with(LAST_LINE) {
            let cause = phrase!(
                "A quote opens here and is not closed in this row.",
                "Hier beginnt ein Anführungszeichen, das in dieser Zeile nicht endet."
            );
            let remedy = phrase!("Close it or remove it.", "Es schließen oder entfernen.");
            return Err(row.refuse(column, cause, remedy));
        }
    }
    Ok(())
}
