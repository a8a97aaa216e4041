//! A project as its author wrote it. A draft holds anything, right or wrong, so that nothing is lost.

use std::collections::HashSet;
use std::ops::Range;
use std::sync::{Arc, LazyLock};

use super::header;
use super::shared::Shared;
use super::shared::context::Context;
use crate::calc::field::{Field, Section};
use crate::calc::message::Spot;
use crate::methods::{self, Method};

/// With more rows than this in its lists, a position takes too long to calculate between two keys.
const MOST_ROWS_IN_STEP: usize = 60;

/// Bytes of the file's text; empty for what was not read from it.
pub type Span = Range<usize>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Quoted,
    /// A TOML number, boolean or date.
    Bare,
    /// A list or table where a single value belongs.
    Nested,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub key: String,
    pub written: String,
    pub shape: Shape,
    pub key_span: Span,
    pub span: Span,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Record {
    pub entries: Vec<Entry>,
    pub span: Span,
    /// Its index in the list that it was read from.
    pub origin: Option<usize>,
    /// Values that have ceased to apply while it was edited. They are not saved.
    pub aside: Vec<SetAside>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct SetAside {
    pub key: &'static str,
    pub written: String,
    pub is_sample: bool,
}

/// A table of a position, or a list of tables.
#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub key: String,
    pub key_span: Span,
    pub is_list: bool,
    pub rows: Vec<Record>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Position {
    /// `id`, `title` and `method`.
    pub head: Record,
    pub groups: Vec<Group>,
    /// What it takes from the rest of the project. A `Scope` fills it in; an edited copy, as a study makes, keeps it.
    pub context: Option<Arc<Context>>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Project {
    pub header: Record,
    pub shared: Arc<Shared>,
    /// Shared, so that an undo step copies only what it changes.
    pub positions: Vec<Arc<Position>>,
}

impl Record {
    pub fn entry(&self, key: &str) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.key == key)
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.entry(key).map(|entry| entry.written.as_str())
    }

    /// Blank words remove the entry. A sample that changes is none any more.
    pub fn set(&mut self, key: &str, written: &str) {
        let written = written.trim().to_owned();
        if self.get(key) != Some(&written) {
            self.accept(key);
        }
        if written.is_empty() {
            return self.entries.retain(|entry| entry.key != key);
        }
        match self.entries.iter_mut().find(|entry| entry.key == key) {
            Some(entry) if entry.written == written => {}
            Some(entry) => (entry.written, entry.shape) = (written, Shape::Quoted),
            None => self.entries.push(Entry {
                key: key.to_owned(),
                written,
                shape: Shape::Quoted,
                key_span: 0..0,
                span: 0..0,
            }),
        }
    }
}

impl Position {
    pub fn id(&self) -> &str {
        self.head.get("id").unwrap_or_default()
    }

    pub fn title(&self) -> &str {
        self.head.get("title").unwrap_or_default()
    }

    pub fn method(&self) -> Option<&'static Method> {
        methods::find(self.head.get("method")?)
    }

    pub fn context(&self) -> &Context {
        static EMPTY: LazyLock<Context> = LazyLock::new(Context::default);
        self.context.as_deref().unwrap_or(&EMPTY)
    }

    /// Without its context, as a project holds it.
    pub fn as_written(&self) -> Self {
        Self {
            context: None,
            ..self.clone()
        }
    }

    pub fn is_heavy(&self) -> bool {
        let rows: usize = self.groups.iter().map(|group| group.rows.len()).sum();
        self.method().is_some_and(Method::has_parts) || rows > MOST_ROWS_IN_STEP
    }

    pub fn group(&self, key: &str) -> Option<&Group> {
        self.groups.iter().find(|group| group.key == key)
    }

    pub fn rows(&self, section: &Section) -> &[Record] {
        self.group(section.key).map_or(&[], |group| &group.rows)
    }

    pub fn rows_mut(&mut self, section: &Section) -> &mut Vec<Record> {
        let index = self
            .groups
            .iter()
            .position(|group| group.key == section.key)
            .unwrap_or_else(|| {
                self.groups.push(Group {
                    key: section.key.to_owned(),
                    key_span: 0..0,
                    is_list: section.rows.is_some(),
                    rows: Vec::new(),
                });
                self.groups.len() - 1
            });
        &mut self.groups[index].rows
    }

    /// The table or row that holds a field.
    pub fn record(&self, field: &Field, row: usize) -> Option<&Record> {
        self.rows(field.section)
            .get(if field.section.rows.is_some() { row } else { 0 })
    }

    pub fn record_mut(&mut self, field: &Field, row: usize) -> Option<&mut Record> {
        let group = self
            .groups
            .iter_mut()
            .find(|group| group.key == field.section.key)?;
        group
            .rows
            .get_mut(if field.section.rows.is_some() { row } else { 0 })
    }

    /// `row` counts only for a field of a list.
    pub fn get(&self, field: &Field, row: usize) -> Option<&str> {
        if field.section == header::POSITION {
            return self.head.get(field.key());
        }
        self.record(field, row)?.get(field.key())
    }

    pub fn set(&mut self, field: &Field, row: usize, written: &str) {
        if self.get(field, row).unwrap_or_default() == written {
            return;
        }
        if field.section == header::POSITION {
            return self.head.set(field.key(), written);
        }
        let row = if field.section.rows.is_some() { row } else { 0 };
        let rows = self.rows_mut(field.section);
        if rows.len() <= row {
            rows.resize_with(row + 1, Record::default);
        }
        rows[row].set(field.key(), written);
    }

    /// Removes what a spot points at: a key, or a whole table.
    pub fn remove(&mut self, spot: &Spot) {
        match self
            .groups
            .iter_mut()
            .position(|group| group.key == spot.section)
        {
            None => self.head.set(&spot.key, ""),
            Some(index) if spot.key.is_empty() => drop(self.groups.remove(index)),
            Some(index) => {
                if let Some(row) = self.groups[index].rows.get_mut(spot.row.unwrap_or(0)) {
                    row.set(&spot.key, "");
                }
            }
        }
    }

    /// The nearest place in the file to a spot: its value, else its table, else the position.
    pub fn span_of(&self, spot: &Spot, at_key: bool) -> Span {
        let group = self.group(&spot.section);
        let record = if spot.section.is_empty() {
            Some(&self.head)
        } else {
            group.and_then(|group| group.rows.get(spot.row.unwrap_or(0)))
        };
        let entry = record.and_then(|record| record.entry(&spot.key));
        let in_list = record
            .filter(|_| spot.row.is_some())
            .map(|record| &record.span);
        let candidates = [
            entry.map(|entry| if at_key { &entry.key_span } else { &entry.span }),
            in_list,
            group.map(|group| &group.key_span),
        ];
        candidates
            .into_iter()
            .flatten()
            .find(|span| !span.is_empty())
            .unwrap_or(&self.head.span)
            .clone()
    }
}

impl Project {
    /// Like `==`, but quick where both share their parts.
    pub fn is_same(&self, other: &Self) -> bool {
        let mut pairs = self.positions.iter().zip(&other.positions);
        self.positions.len() == other.positions.len()
            && pairs.all(|(own, others)| Arc::ptr_eq(own, others) || own == others)
            && (Arc::ptr_eq(&self.shared, &other.shared) || self.shared == other.shared)
            && self.header == other.header
    }

    /// For a copy: `W4` after `W3`, and `PF-EG-2` after `PF-EG`.
    pub fn id_after(&self, id: &str) -> String {
        let stem = id.trim_end_matches(|letter: char| letter.is_ascii_digit());
        let digits = id.len() - stem.len();
        let (stem, last, digits) = match id[stem.len()..].parse::<u32>() {
            Ok(number) => (stem.to_owned(), u64::from(number), digits),
            Err(_) => (format!("{id}-"), 1, 1),
        };
        let taken: HashSet<&str> = self.positions.iter().map(|other| other.id()).collect();
        let mut ids = (last + 1..).map(|number| format!("{stem}{number:0digits$}"));
        ids.find(|id| !taken.contains(id.as_str()))
            .unwrap_or_default()
    }

    /// The first of `W1`, `W2`, … that is free.
    pub fn free_id(&self) -> String {
        let taken: HashSet<&str> = self
            .positions
            .iter()
            .map(|position| position.id())
            .collect();
        (1..)
            .map(|number| format!("W{number}"))
            .find(|id| !taken.contains(id.as_str()))
            .unwrap_or_default()
    }
}
