//! The steps that a file and a pasted block share: from blocks to the values of their rows.

use super::cells::{Grid, Merge, Row, column_name};
use super::columns::Meaning;
use super::layout::{Block, Layout, is_text};
use super::names::{Fit, Names};
use super::rows::{Role, Sorter, title_role};
use super::summary::{LeftOut, Reason, runs};
use super::values::Reader;
use crate::calc::field::{Field, Kind};
use crate::calc::message::Message;
use crate::calc::text::{Phrase, phrase};
use crate::calc::value::excerpt;

/// A row with values.
pub struct Line<'a> {
    pub row: &'a Row,
    pub block: usize,
    /// Counts up at each block, subheading and sum.
    pub section: usize,
}

pub struct Table<'a> {
    pub layout: &'a Layout<'a>,
    pub lines: Vec<Line<'a>>,
    pub left_out: Vec<LeftOut>,
    /// About rows that can neither be taken nor left out.
    pub refusals: Vec<Message>,
    texts: Vec<&'a Row>,
    reader: Reader,
}

/// A cell's value as a project file spells it.
pub struct Entry {
    pub column: usize,
    pub field: &'static Field,
    pub written: String,
}

impl<'a> Table<'a> {
    /// `meanings` has those of each block.
    pub fn of(layout: &'a Layout<'a>, meanings: &[Vec<Meaning>]) -> Self {
        let mut table = Self {
            layout,
            lines: Vec::new(),
            left_out: Vec::new(),
            refusals: Vec::new(),
            texts: Vec::new(),
            reader: Reader::default(),
        };
        for (block, meanings) in layout.blocks.iter().zip(meanings) {
            table.reader.learn_decimal_mark(block.rows, meanings);
        }
        if let Some(first) = layout.blocks.first() {
            for row in layout.titles {
                table.sort(row, 0, title_role(row, first));
            }
        }
        let mut sorter = Sorter::default();
        for (index, (block, meanings)) in layout.blocks.iter().zip(meanings).enumerate() {
            // A group's unit may not suit each of its columns, as with "Loads [MN]" over a moment.
            for heading in &block.headings {
                let stated = format!("in {}", heading.group_unit);
                table
                    .reader
                    .learn_units(&stated, block.head.first().map_or(0, |row| row.number));
            }
            let roles = sorter.roles(block, meanings, &table.reader);
            for (row, role) in block.rows.iter().zip(roles) {
                table.sort(row, index, role);
            }
        }
        table
    }

    fn sort(&mut self, row: &'a Row, block: usize, role: Role) {
        match role {
            Role::Values => {
                let section = block + self.left_out.len();
                self.lines.push(Line {
                    row,
                    block,
                    section,
                });
            }
            Role::LeftOut(left_out) => {
                if left_out.reason == Reason::Text {
                    self.reader.learn_units(&joined(row), row.number);
                    self.texts.push(row);
                }
                self.left_out.push(left_out);
            }
            Role::Doubtful(message) => self.refusals.push(*message),
        }
    }

    /// The values of a row, and the reasons for which cells are refused.
    pub fn entries(
        &self,
        line: &Line,
        meanings: &[Meaning],
        names: &Names,
    ) -> Vec<Result<Entry, Box<Message>>> {
        let (row, block) = (line.row, &self.layout.blocks[line.block]);
        let mut entries = Vec::new();
        for (column, cell) in row.filled() {
            let heading = block.headings.get(column);
            // A column that is two cells wide.
            let has_own_heading =
                heading.is_some_and(|heading| !heading.is_continued && !heading.names.is_empty());
            if cell.merge == Merge::FromLeft && !has_own_heading {
                continue;
            }
            let (Some(heading), Some(meaning)) = (heading, meanings.get(column)) else {
                entries.push(Err(no_heading(row, column)));
                continue;
            };
            match meaning {
                Meaning::Field(field, _) => {
                    let written = self.reader.read(row, column, field, heading);
                    entries.push(written.map(|written| Entry {
                        column,
                        field,
                        written,
                    }));
                }
                Meaning::Unclear(problem) => {
                    entries.push(Err(problem.message(heading, column, names)))
                }
                Meaning::Skipped | Meaning::SerialNumber => {}
            }
        }
        entries
    }

    /// A title such as "Situation: Erdbeben" gives a value to all walls, which must not get lost with it.
    pub fn values_in_titles(
        &self,
        names: &Names,
        has_column: impl Fn(&Field) -> bool,
    ) -> Vec<Message> {
        let mut messages = Vec::new();
        for row in &self.texts {
            let text = joined(row);
            let parts = text.split([':', '=', ';', '\t']).map(str::trim);
            let parts: Vec<&str> = parts.filter(|part| !part.is_empty()).collect();
            if let [word] = parts[..] {
                let is_meant =
                    |field: &&&Field| field.choices().any(|choice| choice.answers_to(word));
                let meant = || names.fields.iter().filter(is_meant);
                if !meant().any(|field| has_column(field)) {
                    messages.extend(
                        meant()
                            .next()
                            .map(|field| choice_in_title(row, word, field)),
                    );
                }
            }
            for pair in parts.windows(2) {
                let found = names.find(&names.caption(pair[0]).name);
                if let Some([field]) = found.as_ref().map(|found| &found.fields[..])
                    && !is_text(field)
                    && !has_column(field)
                    && field.read(pair[1]).is_ok()
                {
                    messages.push(*value_in_title(row, field));
                }
            }
        }
        messages
    }

    /// About the columns that were left out, and what was read although it is hidden.
    pub fn notes(&self, meanings: &[Vec<Meaning>]) -> Vec<Message> {
        let (mut notes, mut hidden_columns) = (Vec::from_iter(self.reader.note()), Vec::new());
        for (block, meanings) in self.layout.blocks.iter().zip(meanings) {
            for (column, (heading, meaning)) in block.headings.iter().zip(meanings).enumerate() {
                if !block
                    .rows
                    .iter()
                    .any(|row| row.text(Some(column)).is_some())
                {
                    continue;
                }
                let name = match heading.name() {
                    "" => column_name(column),
                    name => excerpt(name),
                };
                match meaning {
                    Meaning::Skipped | Meaning::SerialNumber => {
                        notes.push(skipped(name, heading.is_hidden))
                    }
                    _ if heading.is_hidden => hidden_columns.push(column),
                    Meaning::Field(field, Fit::Makeshift) if !is_text(field) => {
                        notes.push(stands_in(name, field))
                    }
                    _ => {}
                }
            }
        }
        hidden_columns.sort_unstable();
        hidden_columns.dedup();
        if !hidden_columns.is_empty() {
            let list = Phrase::list(hidden_columns.into_iter().map(column_name));
            notes.push(hidden(phrase!(
                "Hidden columns were read too: {}.",
                "Auch ausgeblendete Spalten wurden gelesen: {}.",
                list
            )));
        }
        let hidden_rows = || self.lines.iter().filter(|line| line.row.is_hidden);
        if hidden_rows().next().is_some() {
            let list = runs(hidden_rows().map(|line| line.row.number));
            notes.push(hidden(phrase!(
                "Hidden rows were read too: {}.",
                "Auch ausgeblendete Zeilen wurden gelesen: {}.",
                list
            )));
        }
        notes
    }

    /// Where commas separate, a decimal comma pushes the rest of its row one column on, perhaps unseen into an empty one.
    pub fn shifted_rows(&self, grid: &Grid) -> Vec<Message> {
        let width = |block: &Block| {
            block
                .head
                .iter()
                .map(|row| row.cells.len())
                .max()
                .unwrap_or(0)
        };
        let excess = |line: &Line| {
            line.row
                .cells
                .len()
                .saturating_sub(width(&self.layout.blocks[line.block]))
        };
        let usual = self.lines.iter().map(excess).min().unwrap_or(0);
        let is_shifted = |line: &&Line| {
            grid.is_comma_separated
                && excess(line) > usual
                && line
                    .row
                    .cells
                    .last()
                    .is_some_and(|last| last.text.is_empty())
        };
        let refuse = |line: &Line| *no_heading(line.row, line.row.cells.len() - 1);
        self.lines.iter().filter(is_shifted).map(refuse).collect()
    }
}

/// In a column of crosses, an empty cell says no, whatever the field's default is.
pub fn crossed_flags(block: &Block, meanings: &[Meaning]) -> Vec<&'static Field> {
    let mut flags = Vec::new();
    for (column, meaning) in meanings.iter().enumerate() {
        let is_cross = |row: &Row| matches!(row.text(Some(column)), Some("x" | "X"));
        let flag = meaning
            .field()
            .filter(|field| matches!(field.kind, Kind::Flag));
        flags.extend(flag.filter(|_| block.rows.iter().any(is_cross)));
    }
    flags
}

fn joined(row: &Row) -> String {
    let texts: Vec<&str> = row.own().map(|(_, cell)| cell.text.as_str()).collect();
    texts.join(";")
}

fn no_heading(row: &Row, column: usize) -> Box<Message> {
    let cause = phrase!(
        "The cell has no heading above it.",
        "Über der Zelle steht keine Überschrift."
    );
    let remedy = phrase!(
        "Give the column one. With decimal commas, separate the cells by semicolons.",
        "Eine ergänzen. Bei Dezimalkommas die Zellen mit Semikolon trennen."
    );
    row.refuse(column, cause, remedy)
}

fn value_in_title(row: &Row, field: &Field) -> Box<Message> {
    let cause = phrase!(
        "{} is given outside the table's columns.",
        "{} steht außerhalb der Spalten der Tabelle.",
        field.key()
    );
    let remedy = phrase!(
        "Give it a column, or remove it.",
        "Als Spalte angeben oder entfernen."
    );
    row.refuse(
        row.own().next().map_or(0, |(column, _)| column),
        cause,
        remedy,
    )
}

fn choice_in_title(row: &Row, word: &str, field: &Field) -> Message {
    let text = phrase!(
        "Row {}: “{}” is only a heading, and does not set {}.",
        "Zeile {}: „{}“ ist nur eine Überschrift und setzt {} nicht.",
        row.number,
        word,
        field.key()
    );
    Message::warning("subheading", text).hint(phrase!("Give it a column.", "Als Spalte angeben."))
}

fn stands_in(name: String, field: &Field) -> Message {
    let text = phrase!(
        "The column “{}” was read as “{}”.",
        "Die Spalte „{}“ wurde als „{}“ gelesen.",
        name,
        field.label()
    );
    Message::note("heading", text)
}

fn skipped(name: String, is_hidden: bool) -> Message {
    let text = match is_hidden {
        true => phrase!(
            "The hidden column “{}” is left out.",
            "Die ausgeblendete Spalte „{}“ wird ausgelassen.",
            name
        ),
        false => phrase!(
            "The column “{}” is left out.",
            "Die Spalte „{}“ wird ausgelassen.",
            name
        ),
    };
    Message::note("skipped", text)
}

fn hidden(text: Phrase) -> Message {
    Message::note("hidden", text).hint(phrase!(
        "Delete what should not count.",
        "Löschen, was nicht zählen soll."
    ))
}
