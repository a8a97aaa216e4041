//! Turns a spreadsheet's list of walls or load cases into positions.

pub mod cells;
mod columns;
pub mod paste;

use std::collections::HashMap;
use std::sync::Arc;

use super::bind::bind;
use super::draft::{Position, Project, Record};
use super::{header, limits};
use crate::calc::field::{Field, LOADS, Presence};
use crate::calc::message::{Effect, Message};
use crate::calc::text::{Lang, Phrase, phrase};
use crate::methods::{self, METHODS, Method};
use cells::Row;
use columns::{Heading, Numbers, Table};

const MOST_ERRORS: usize = 100;

#[derive(Debug, Default)]
pub struct Options<'a> {
    /// For rows that name none.
    pub method: Option<&'static Method>,
    /// The headings of columns to leave out.
    pub skip: &'a [String],
}

/// The fields that one row of a table can hold: the position's own, the single ones, and those of a load case.
pub fn fields_of(method: &Method) -> Vec<&'static Field> {
    let own = method
        .fields()
        .filter(|field| field.section.rows.is_none() || field.section.key == LOADS.key);
    header::POSITION_FIELDS.iter().copied().chain(own).collect()
}

fn has_headings(rows: &[Row]) -> bool {
    let fields: Vec<&Field> = METHODS
        .iter()
        .flat_map(|method| fields_of(method))
        .collect();
    Table::find(rows, &fields).is_some_and(|table| !table.rows.is_empty())
}

/// A heading that reads back as this field: its label if that is clear, or else its key.
pub fn heading_for(field: &'static Field, method: &Method, lang: Lang) -> String {
    let fields = fields_of(method);
    let is_clear = |name: &String| Heading::parse(name).fields(&fields) == [field];
    let names = [field.label().get(lang).to_owned(), field.key().to_owned()];
    let name = names
        .into_iter()
        .skip(usize::from(field.key() == "name"))
        .find(is_clear)
        .unwrap_or_else(|| field.path());
    match field.var.unit.symbol {
        "" => name,
        unit => format!("{name} [{unit}]"),
    }
}

struct Importer<'a> {
    table: Table<'a>,
    numbers: Numbers,
    options: &'a Options<'a>,
    project: Project,
    /// How many positions the project had before.
    existing: usize,
    by_id: HashMap<String, usize>,
    /// For each position that a row went to, the first such row.
    first_rows: Vec<(usize, usize)>,
    meanings: HashMap<&'static str, Vec<Result<&'static Field, Box<Message>>>>,
    messages: Vec<Message>,
}

/// Adds the rows to a project. The messages include every error; with one, the project is not to be used.
pub fn import(rows: &[Row], project: Project, options: &Options) -> (Project, Vec<Message>) {
    let candidates = options
        .method
        .map_or(METHODS.to_vec(), |method| vec![method]);
    let all_fields: Vec<&Field> = candidates.into_iter().flat_map(fields_of).collect();
    let Some(table) = Table::find(rows, &all_fields).filter(|table| !table.rows.is_empty()) else {
        let text = phrase!(
            "No row of headings with rows below it was found.",
            "Es gibt keine Überschriftenzeile mit Zeilen darunter."
        );
        let hint = phrase!(
            "`mauer new METHOD --csv` writes a table to start from.",
            "`mauer new VERFAHREN --csv` schreibt eine Vorlage."
        );
        return (project, vec![Message::invalid("no-table", text).hint(hint)]);
    };
    let by_id = project
        .positions
        .iter()
        .enumerate()
        .map(|(index, position)| (position.id().to_owned(), index))
        .collect();
    let (numbers, existing) = (Numbers::of(table.rows), project.positions.len());
    let mut importer = Importer {
        table,
        numbers,
        options,
        project,
        existing,
        by_id,
        first_rows: Vec::new(),
        meanings: HashMap::new(),
        messages: Vec::new(),
    };
    importer.run();
    (importer.project, importer.messages)
}

impl Importer<'_> {
    fn say(&mut self, message: Message) {
        if !self.messages.contains(&message) {
            self.messages.push(message);
        }
    }

    fn column_of(&self, field: &'static Field) -> Option<usize> {
        self.table
            .headings
            .iter()
            .position(|heading| heading.fields(header::POSITION_FIELDS) == [field])
    }

    fn run(&mut self) {
        let (id_column, method_column) =
            (self.column_of(&header::ID), self.column_of(&header::METHOD));
        let (method, mut last) = (
            self.options.method.or_else(|| self.only_fitting_method()),
            None,
        );
        for row in self.table.rows {
            let text = |column: Option<usize>| {
                row.cells
                    .get(column?)
                    .map(|cell| cell.text.as_str())
                    .filter(|text| !text.is_empty())
            };
            let index = match (text(id_column), id_column) {
                (Some(id), _) if self.by_id.contains_key(id) => self.by_id.get(id).copied(),
                (Some(id), _) => self.start(
                    row,
                    id.to_owned(),
                    text(method_column).map_or(method, methods::find),
                    method_column,
                ),
                (None, Some(_)) if last.is_some() => last,
                (None, None)
                    if self.existing == 1
                        && method.is_none_or(|method| self.lacks_required(method)) =>
                {
                    Some(0)
                }
                (None, _) => {
                    let id = (self.project.positions.len() + 1..)
                        .map(|number| format!("W{number}"))
                        .find(|id| !self.by_id.contains_key(id));
                    self.start(
                        row,
                        id.unwrap_or_default(),
                        text(method_column).map_or(method, methods::find),
                        method_column,
                    )
                }
            };
            last = index.inspect(|&index| self.take(row, index));
            if self.messages.len() >= MOST_ERRORS || index.is_none() && method_column.is_none() {
                return;
            }
        }
        if !self
            .messages
            .iter()
            .any(|message| message.effect == Effect::Invalid)
        {
            self.check_positions();
        }
    }

    fn lacks_required(&self, method: &Method) -> bool {
        let given: Vec<&Field> = self
            .table
            .meanings(&fields_of(method))
            .into_iter()
            .flatten()
            .collect();
        let is_needed = |field: &&Field| {
            field.presence == Presence::Required && field.applies.describe().is_none()
        };
        method
            .fields()
            .filter(is_needed)
            .any(|field| !given.contains(&field))
    }

    fn is_skipped(&self, column: usize) -> bool {
        let is_named = |heading: &Heading| {
            self.options.skip.iter().any(|name| {
                Heading::parse(name)
                    .name
                    .eq_ignore_ascii_case(&heading.name)
            })
        };
        self.table
            .headings
            .get(column)
            .is_some_and(|heading| heading.is_remark() || is_named(heading))
    }

    /// The one method that knows every heading, and gets all that it needs from them.
    fn only_fitting_method(&self) -> Option<&'static Method> {
        let fits = |method: &&Method| {
            let meanings = self.table.meanings(&fields_of(method));
            !self.lacks_required(method)
                && self
                    .table
                    .head
                    .filled()
                    .all(|(column, _)| meanings[column].is_ok() || self.is_skipped(column))
        };
        let mut fitting = METHODS.iter().copied().filter(fits);
        fitting.next().filter(|_| fitting.next().is_none())
    }

    fn start(
        &mut self,
        row: &Row,
        id: String,
        method: Option<&'static Method>,
        method_column: Option<usize>,
    ) -> Option<usize> {
        let (cause, remedy) = match method {
            _ if self.project.positions.len() >= limits::POSITIONS => (
                phrase!(
                    "There are more than {} positions.",
                    "Es sind mehr als {} Positionen.",
                    limits::POSITIONS
                ),
                phrase!("Split the table.", "Die Tabelle aufteilen."),
            ),
            Some(method) => {
                let mut position = Position::default();
                position.head.set("id", &id);
                position.head.set("method", method.id);
                self.by_id.insert(id, self.project.positions.len());
                self.project.positions.push(Arc::new(position));
                return Some(self.project.positions.len() - 1);
            }
            None if self.existing > 0 && method_column.is_none() => (
                phrase!(
                    "The project has no position “{}”.",
                    "Das Projekt hat keine Position „{}“.",
                    id.as_str()
                ),
                phrase!(
                    "Name its position in a column “id”; a new one needs --method.",
                    "Die Position in einer Spalte „id“ nennen; eine neue braucht --method."
                ),
            ),
            None => (
                phrase!(
                    "The method of {} is not clear.",
                    "Das Verfahren von {} ist nicht klar.",
                    id.as_str()
                ),
                phrase!(
                    "Name it with --method, or use --into for load cases. `mauer new` lists the methods.",
                    "Mit --method angeben oder für Lastfälle --into verwenden. `mauer new` nennt die Verfahren."
                ),
            ),
        };
        self.say(row.refuse(method_column.unwrap_or(0), cause, remedy));
        None
    }

    fn take(&mut self, row: &Row, index: usize) {
        let Some(method) = self.project.positions[index].method() else {
            let cause = phrase!(
                "The position has no known method.",
                "Die Position hat kein bekanntes Verfahren."
            );
            return self.say(row.refuse(
                0,
                cause,
                phrase!("Mend the project first.", "Zuerst das Projekt korrigieren."),
            ));
        };
        let table = &self.table;
        self.meanings
            .entry(method.id)
            .or_insert_with(|| table.meanings(&fields_of(method)));
        if self.first_rows.last().is_none_or(|first| first.0 != index) {
            self.first_rows.push((index, row.number));
        }
        let mut load = Record::default();
        for (column, _) in row.filled() {
            if let Err(message) = self.take_cell(row, column, method, index, &mut load) {
                self.say(*message);
            }
        }
        if !load.entries.is_empty() {
            let loads = Arc::make_mut(&mut self.project.positions[index]).rows_mut(LOADS);
            // A load case that the project file already had is brought up to date.
            match loads.iter_mut().find(|known| {
                known.origin.is_some()
                    && known.get("name").is_some()
                    && known.get("name") == load.get("name")
            }) {
                Some(known) => *known = load,
                None => loads.push(load),
            }
        }
    }

    fn take_cell(
        &mut self,
        row: &Row,
        column: usize,
        method: &Method,
        index: usize,
        load: &mut Record,
    ) -> Result<(), Box<Message>> {
        if self.is_skipped(column) {
            let text = phrase!(
                "The column “{}” is left out.",
                "Die Spalte „{}“ wird ausgelassen.",
                self.table.headings[column].name.as_str()
            );
            return Err(Message::note("skipped", text).into());
        }
        let field = self.meanings[method.id]
            .get(column)
            .cloned()
            .unwrap_or_else(|| {
                let cause = phrase!(
                    "The cell has no heading above it.",
                    "Über der Zelle steht keine Überschrift."
                );
                let remedy = phrase!(
                    "With decimal commas, separate the cells by semicolons.",
                    "Bei Dezimalkommas die Zellen mit Semikolon trennen."
                );
                Err(row.refuse(column, cause, remedy).into())
            })?;
        let written = self
            .numbers
            .read(row, column, field, &self.table.headings[column].unit)?;
        let position = &mut self.project.positions[index];
        let is_same = |known: &str| {
            known.eq_ignore_ascii_case(&written)
                || field.read(known).ok().map(|read| read.value)
                    == field.read(&written).ok().map(|read| read.value)
        };
        match position.get(field, 0) {
            _ if field.section.rows.is_some() => load.set(field.key(), &written),
            None => Arc::make_mut(position).set(field, 0, &written),
            Some(known) if is_same(known) => {}
            Some(known) => {
                let cause = phrase!(
                    "{} of {} is {} here, but {} before.",
                    "{} von {} ist hier {}, vorher aber {}.",
                    field.key(),
                    position.id(),
                    written.as_str(),
                    known
                );
                return Err(row
                    .refuse(
                        column,
                        cause,
                        phrase!(
                            "Give another wall an id of its own.",
                            "Einer anderen Wand eine eigene id geben."
                        ),
                    )
                    .into());
            }
        }
        Ok(())
    }

    fn check_positions(&mut self) {
        let mut seen = std::collections::HashSet::new();
        for (index, number) in std::mem::take(&mut self.first_rows)
            .into_iter()
            .filter(|first| seen.insert(first.0))
        {
            let position = Arc::clone(&self.project.positions[index]);
            for message in bind(&position)
                .messages
                .into_iter()
                .take(MOST_ERRORS.saturating_sub(self.messages.len()))
            {
                let text: Phrase = phrase!(
                    "Row {}, {}: {}",
                    "Zeile {}, {}: {}",
                    number,
                    position.id(),
                    message.text.clone()
                );
                self.say(Message { text, ..message });
            }
        }
    }
}
