//! The cells of a table as their author sees them, whichever file or clipboard they come from.

use crate::calc::message::Message;
use crate::calc::text::{Phrase, phrase};

pub const MOST_COLUMNS: usize = 1000;
pub const MOST_CELLS: usize = 5_000_000;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    /// What the cell shows.
    pub text: String,
    pub content: Content,
    pub merge: Merge,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Content {
    #[default]
    Text,
    Number(Box<Number>),
    Flawed(Flaw),
}

/// A workbook's number, with all its digits, on the scale on which it is shown: 40 for 40 %.
#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    pub value: f64,
    /// The words that its format puts after it.
    pub unit: String,
}

/// Why a cell gives no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    Date,
    Error,
    NoStoredValue,
    /// The format hides the number or its sign, or shows another one.
    Disguised,
    Ditto,
}

/// Where a cell has its content from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Merge {
    #[default]
    Own,
    FromLeft,
    FromAbove,
}

/// A row that holds something.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    /// As a spreadsheet counts, from 1.
    pub number: usize,
    pub cells: Vec<Cell>,
    pub is_hidden: bool,
}

/// One sheet, file or pasted block.
#[derive(Clone, Debug, Default)]
pub struct Grid {
    pub rows: Vec<Row>,
    pub hidden_columns: Vec<usize>,
    /// A decimal comma without quotes would have split a cell.
    pub is_comma_separated: bool,
    /// What had to be assumed to read it.
    pub notes: Vec<Message>,
}

impl Cell {
    pub fn text(written: &str) -> Self {
        let is_invisible = |letter: char| "\u{200b}\u{feff}\u{2060}\u{ad}".contains(letter);
        Self {
            text: written.replace(is_invisible, "").trim().to_owned(),
            ..Self::default()
        }
    }

    pub fn flawed(shown: &str, flaw: Flaw) -> Self {
        let shown = shown.trim();
        Self {
            text: if shown.is_empty() { "…" } else { shown }.to_owned(),
            content: Content::Flawed(flaw),
            merge: Merge::Own,
        }
    }

    /// A number that is shown between the words `before` and `after`.
    pub fn number(shown: &str, value: f64, before: &str, after: &str) -> Self {
        let before = before.trim();
        // "N = 400" is still 400. With other words in front, such as "W01", only the text counts.
        if !before.is_empty() && before != "+" && !before.ends_with('=') {
            return Self::text(shown);
        }
        let number = Number {
            value,
            unit: after.trim().to_owned(),
        };
        Self {
            content: Content::Number(Box::new(number)),
            ..Self::text(shown)
        }
    }

    /// Whether it starts like a number and goes on with a short unit at most.
    pub fn is_numeric(&self) -> bool {
        let digits = self.text.trim_start_matches(['-', '−', '+', '(']);
        let letters = digits.chars().filter(|letter| letter.is_alphabetic());
        matches!(self.content, Content::Number(_))
            || digits.starts_with(|first: char| first.is_ascii_digit()) && letters.count() <= 4
    }
}

impl Row {
    /// The cells that hold something, with their columns.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &Cell)> + Clone {
        self.cells
            .iter()
            .enumerate()
            .filter(|(_, cell)| !cell.text.is_empty())
    }

    /// Those of them that do not just continue a merged cell.
    pub fn own(&self) -> impl Iterator<Item = (usize, &Cell)> + Clone {
        self.filled().filter(|(_, cell)| cell.merge == Merge::Own)
    }

    pub fn text(&self, column: Option<usize>) -> Option<&str> {
        let text = self.cells.get(column?)?.text.as_str();
        (!text.is_empty()).then_some(text)
    }

    /// A message about one of its cells.
    pub fn refuse(&self, column: usize, cause: Phrase, remedy: Phrase) -> Box<Message> {
        refuse_cell(self.number, column, cause, remedy)
    }
}

pub fn refuse_cell(row: usize, column: usize, cause: Phrase, remedy: Phrase) -> Box<Message> {
    let text = phrase!(
        "Row {}, column {}: {}",
        "Zeile {}, Spalte {}: {}",
        row,
        column_name(column),
        cause
    );
    Message::invalid("cell", text).hint(remedy).into()
}

/// `A` for the first column, `AA` for the 27th.
pub fn column_name(column: usize) -> String {
    let letter = char::from(b'A' + (column % 26) as u8);
    match column / 26 {
        0 => letter.to_string(),
        rest => format!("{}{letter}", column_name(rest - 1)),
    }
}

pub fn too_large() -> Box<Message> {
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
