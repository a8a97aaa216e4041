//! Makes positions and load cases of a table's rows.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::sync::Arc;

use super::cells::{Grid, Row};
use super::columns::{Meaning, column_of};
use super::fitting::{self, Reading};
use super::layout::{Block, Layout};
use super::summary::Summary;
use super::table::{Entry, Line, Table, crossed_flags};
use super::{Imported, Options, refusals};
use crate::calc::field::{Field, LOADS};
use crate::calc::message::{Effect, Message};
use crate::calc::text::phrase;
use crate::calc::value::Value;
use crate::methods::{self, Method};
use crate::project::bind::bind;
use crate::project::draft::{Position, Project, Record};
use crate::project::shared::scope::Scope;
use crate::project::{header, limits};

const MOST_ERRORS: usize = 100;

/// What holds for all rows of a block.
struct Plan {
    readings: Vec<Reading>,
    id_column: Option<usize>,
    method_column: Option<usize>,
    /// For rows that name none.
    method: Option<&'static Method>,
    crossed_flags: Vec<&'static Field>,
}

/// A position that rows went to.
struct Wall {
    first_row: usize,
    section: usize,
    /// The load cases that the project had and that were replaced, by their index.
    replaced: Vec<usize>,
}

struct Importer<'a> {
    table: &'a Table<'a>,
    project: Project,
    /// How many positions the project had before.
    existing: usize,
    by_id: HashMap<String, usize>,
    /// The ids that the table gives, which a wall without one must not get.
    reserved: HashSet<&'a str>,
    walls: BTreeMap<usize, Wall>,
    /// The position of the row before, while no subheading lies between.
    last: Option<usize>,
    summary: Summary,
    messages: Vec<Message>,
}

pub fn import(grid: &Grid, layout: &Layout, project: Project, options: &Options) -> Imported {
    let readings_of = |block| fitting::readings(block, options.skip);
    let readings: Vec<Vec<Reading>> = layout.blocks.iter().map(readings_of).collect();
    let of_all = fitting::fitting_together(&readings);
    let mut plans: Vec<Plan> = Vec::new();
    for (block, readings) in layout.blocks.iter().zip(readings) {
        let before = plans.last().and_then(|plan| plan.method);
        let method = options.method.or(method_of(&readings, before)).or(of_all);
        plans.push(Plan::of(block, readings, method));
    }
    let meanings = plans
        .iter()
        .map(|plan| fitting::common_meanings(&plan.readings));
    let meanings: Vec<Vec<Meaning>> = meanings.collect();
    let table = Table::of(layout, &meanings);
    let mut importer = Importer::new(&table, &plans, project);
    importer.say_all(grid.notes.iter().cloned().chain(table.notes(&meanings)));
    importer.say_all(
        table
            .refusals
            .iter()
            .cloned()
            .chain(table.shifted_rows(grid)),
    );
    importer.take_lines(&plans);
    let has_column = |field: &Field| {
        let mut all = meanings.iter().flatten();
        all.any(|meaning| meaning.field() == Some(field))
    };
    for reading in plans.iter().take(1).flat_map(|plan| &plan.readings) {
        if importer.summary.methods.contains(&reading.method.id) && importer.summary.new_walls > 0 {
            importer.say_all(table.values_in_titles(reading.names, has_column));
        }
    }
    importer.finish()
}

/// `before` is the method of the block before, which settles a tie.
fn method_of(readings: &[Reading], before: Option<&'static Method>) -> Option<&'static Method> {
    match fitting::fitting(readings)[..] {
        [only] => Some(only),
        ref several => before.filter(|before| several.iter().any(|method| method.id == before.id)),
    }
}

impl Plan {
    fn of(block: &Block, mut readings: Vec<Reading>, method: Option<&'static Method>) -> Self {
        readings.sort_by_key(|reading| method.is_none_or(|method| method.id != reading.method.id));
        let meanings = fitting::common_meanings(&readings);
        let position_column = |field: &Field| {
            column_of(&meanings, field.key())
                .filter(|column| meanings[*column].field() == Some(field))
        };
        Self {
            id_column: position_column(&header::ID),
            method_column: position_column(&header::METHOD),
            crossed_flags: crossed_flags(block, &meanings),
            readings,
            method,
        }
    }

    fn reading(&self, method: &Method) -> Option<&Reading> {
        self.readings
            .iter()
            .find(|reading| reading.method.id == method.id)
    }

    fn describes_walls(&self) -> bool {
        let reading = self.method.and_then(|method| self.reading(method));
        reading.is_some_and(|reading| reading.lacking.is_empty())
    }
}

/// An id as it is stored: a line break or a double space in its cell is one space.
fn tidy_id(id: &str) -> String {
    id.split_whitespace().collect::<Vec<_>>().join(" ")
}

impl<'a> Importer<'a> {
    fn new(table: &'a Table<'a>, plans: &[Plan], project: Project) -> Self {
        let ids = project
            .positions
            .iter()
            .map(|position| tidy_id(position.id()));
        let id_of = |line: &Line<'a>| line.row.text(plans[line.block].id_column);
        Self {
            table,
            existing: project.positions.len(),
            by_id: ids.zip(0..).collect(),
            reserved: table.lines.iter().filter_map(id_of).collect(),
            project,
            walls: BTreeMap::new(),
            last: None,
            summary: Summary::default(),
            messages: Vec::new(),
        }
    }

    fn say_all(&mut self, messages: impl IntoIterator<Item = Message>) {
        for message in messages {
            let has_room = self.messages.len() < MOST_ERRORS
                || message.effect == Effect::Invalid && !self.has_errors();
            if has_room && !self.messages.contains(&message) {
                self.messages.push(message);
            }
        }
    }

    fn has_errors(&self) -> bool {
        self.messages
            .iter()
            .any(|message| message.effect == Effect::Invalid)
    }

    fn take_lines(&mut self, plans: &[Plan]) {
        let (mut section, mut failures) = (0, 0);
        for line in &self.table.lines {
            if std::mem::replace(&mut section, line.section) != line.section {
                self.last = None;
            }
            let plan = &plans[line.block];
            let (index, refusals) = match self.position_for(line.row, plan) {
                Ok(index) => (Some(index), self.take(line, index, plan)),
                Err(refusals) => (None, refusals),
            };
            self.last = index;
            failures += refusals.len();
            self.say_all(refusals);
            if failures >= MOST_ERRORS || index.is_none() && plan.method_column.is_none() {
                return;
            }
        }
    }

    fn position_for(&mut self, row: &Row, plan: &Plan) -> Result<usize, Vec<Message>> {
        let id = match (row.text(plan.id_column), plan.id_column, self.last) {
            (Some(id), ..) => tidy_id(id),
            (None, Some(_), Some(last)) => return Ok(last),
            (None, None, _) if self.existing == 1 && !plan.describes_walls() => return Ok(0),
            (None, Some(column), None) if !self.walls.is_empty() => {
                return Err(vec![*refusals::no_id(row, column)]);
            }
            (None, ..) => self.free_id(),
        };
        if let Some(index) = self.by_id.get(&id) {
            return Ok(*index);
        }
        if self.project.positions.len() >= limits::POSITIONS {
            return Err(vec![*refusals::too_many(row)]);
        }
        let method = match (row.text(plan.method_column), plan.method_column) {
            (Some(name), Some(column)) => methods::find(name)
                .ok_or_else(|| vec![*refusals::unknown_method(row, column, name)])?,
            _ => plan.method.ok_or_else(|| self.no_method(row, &id, plan))?,
        };
        let mut position = Position::default();
        position.head.set("id", &id);
        position.head.set("method", method.id);
        self.by_id.insert(id, self.project.positions.len());
        self.project.positions.push(Arc::new(position));
        self.summary.new_walls += 1;
        Ok(self.project.positions.len() - 1)
    }

    fn free_id(&self) -> String {
        let mut ids = (self.project.positions.len() + 1..).map(|number| format!("W{number}"));
        ids.find(|id| !self.by_id.contains_key(id) && !self.reserved.contains(id.as_str()))
            .unwrap_or_default()
    }

    fn no_method(&self, row: &Row, id: &str, plan: &Plan) -> Vec<Message> {
        if self.existing > 0 && plan.method_column.is_none() {
            return vec![*refusals::no_position(row, plan.id_column.unwrap_or(0), id)];
        }
        let lines = &self.table.lines;
        let line = lines.partition_point(|line| line.row.number < row.number);
        let block = &self.table.layout.blocks[lines[line].block];
        refusals::unclear_method(row, id, block, &plan.readings)
    }

    fn take(&mut self, line: &Line, index: usize, plan: &Plan) -> Vec<Message> {
        let method = self.project.positions[index].method();
        let Some(reading) = method.and_then(|method| plan.reading(method)) else {
            return vec![*refusals::broken_position(line.row)];
        };
        if !self.summary.methods.contains(&reading.method.id) {
            self.summary.methods.push(reading.method.id);
        }
        let (mut load, mut own, mut refused) = (Record::default(), Vec::new(), Vec::new());
        for entry in self.table.entries(line, &reading.meanings, reading.names) {
            match entry {
                Ok(entry) if entry.field.section.rows.is_some() => {
                    load.set(entry.field.key(), &entry.written)
                }
                Ok(entry) if *entry.field == header::ID => {}
                Ok(entry) => own.push(entry),
                Err(message) => refused.push(*message),
            }
        }
        if self.is_namesake(line, index, &own, &load) {
            let id = self.project.positions[index].id();
            let column = plan.id_column.unwrap_or(0);
            return vec![*refusals::namesake(
                line.row,
                column,
                id,
                self.walls[&index].first_row,
            )];
        }
        self.walls.entry(index).or_insert(Wall {
            first_row: line.row.number,
            section: line.section,
            replaced: Vec::new(),
        });
        for entry in &own {
            refused.extend(
                self.set(line.row, index, entry)
                    .err()
                    .map(|message| *message),
            );
        }
        self.clear_flags(index, plan, reading);
        if !load.entries.is_empty() {
            self.add_load(index, load);
        }
        refused
    }

    /// Whether a row describes a wall of its own, although its id was used before: on another storey, or as 1.1 for 1.10.
    fn is_namesake(&self, line: &Line, index: usize, own: &[Entry], load: &Record) -> bool {
        let (Some(wall), position) = (self.walls.get(&index), &self.project.positions[index])
        else {
            return false;
        };
        let fields = || {
            own.iter()
                .filter(|entry| entry.field.section != header::POSITION)
        };
        let is_known = |entry: &Entry| position.get(entry.field, 0).is_some();
        if self.last == Some(index) || !fields().any(is_known) {
            return false;
        }
        let has_name = |known: &Record| known.get("name") == load.get("name");
        let repeats_load_case = || position.rows(LOADS).iter().any(has_name);
        if wall.section == line.section {
            let last_id = self
                .last
                .map_or("", |last| self.project.positions[last].id());
            return last_id.ends_with('9') && last_id.contains(['.', ',']) && repeats_load_case();
        }
        let singles = position.groups.iter().filter(|group| !group.is_list);
        let given: usize = singles
            .flat_map(|group| &group.rows)
            .map(|row| row.entries.len())
            .sum();
        let stated = fields().filter(|entry| !entry.written.is_empty()).count();
        let is_alike =
            given == stated && fields().all(|entry| is_known(entry) || entry.written.is_empty());
        index >= self.existing && (!is_alike || repeats_load_case())
    }

    fn set(&mut self, row: &Row, index: usize, entry: &Entry) -> Result<(), Box<Message>> {
        let (position, field) = (&mut self.project.positions[index], entry.field);
        let value = |written: &str| field.read(written).ok().map(|read| read.value);
        match position.get(field, 0) {
            None => Arc::make_mut(position).set(field, 0, &entry.written),
            Some(known) if known.eq_ignore_ascii_case(&entry.written) => {}
            Some(known) if value(known) == value(&entry.written) => {}
            Some(known) => return Err(refusals::second_value(row, entry, position.id(), known)),
        }
        Ok(())
    }

    fn clear_flags(&mut self, index: usize, plan: &Plan, reading: &Reading) {
        let position = &mut self.project.positions[index];
        for field in reading.meanings.iter().filter_map(Meaning::field) {
            if plan.crossed_flags.contains(&field)
                && field.default_value() == Some(Value::Flag(true))
                && field.section.rows.is_none()
                && position.get(field, 0).is_none()
            {
                Arc::make_mut(position).set(field, 0, "false");
            }
        }
    }

    /// A load case that the project already had is brought up to date, once.
    fn add_load(&mut self, index: usize, load: Record) {
        let loads = Arc::make_mut(&mut self.project.positions[index]).rows_mut(LOADS);
        let Some(wall) = self.walls.get_mut(&index) else {
            return;
        };
        let mut of_project = loads
            .iter()
            .take_while(|known| known.origin.is_some())
            .enumerate();
        let namesake = of_project.find(|(row, known)| {
            load.get("name").is_some()
                && known.get("name") == load.get("name")
                && !wall.replaced.contains(row)
        });
        match namesake.map(|(row, _)| row) {
            Some(row) => {
                loads[row].entries = load.entries;
                wall.replaced.push(row);
                self.summary.replaced += 1;
            }
            None => loads.push(load),
        }
        self.summary.load_cases += 1;
    }

    fn finish(mut self) -> Imported {
        let walls = std::mem::take(&mut self.walls);
        if walls.is_empty() && !self.has_errors() {
            self.messages.push(refusals::no_table());
        }
        if !self.has_errors() {
            let mut scope = Scope::new(&self.project);
            for (index, wall) in &walls {
                let position = scope.prepared(*index);
                let located = |message: Message| {
                    let fact = message.text.clone();
                    let text = phrase!(
                        "Row {}, {}: {}",
                        "Zeile {}, {}: {}",
                        wall.first_row,
                        position.id(),
                        fact
                    );
                    Message { text, ..message }
                };
                self.say_all(bind(&position).messages.into_iter().map(located));
            }
        }
        self.summary.changed_walls = walls.len().saturating_sub(self.summary.new_walls);
        self.summary.left_out.clone_from(&self.table.left_out);
        Imported {
            project: self.project,
            messages: self.messages,
            summary: self.summary,
        }
    }
}
