//! Writes a draft back into the text that it was read from, so that comments and order stay.

mod comments;
mod inline_list;
mod shared;
#[cfg(test)]
mod tests;

use toml_edit::{ArrayOfTables, DocumentMut, InlineTable, Item, Table, TableLike, Value};

use super::draft::{Entry, Group, Position, Project, Record, Shape};
use super::read::{Document, canonical};
use super::{FORMAT, header};
use crate::calc::field::{Field, Kind};
use crate::calc::number::with_unit;
use crate::calc::value;
use comments::Footnotes;

impl Document {
    /// The file's text with the edits that led from the project as read to `project`.
    pub fn text_with(&self, project: &Project) -> String {
        // The text was parsed when it was read; were that to fail now, the draft alone is still complete.
        let (mut file, base) = match self.source.text.parse::<DocumentMut>() {
            Ok(file) => (file, &self.project),
            Err(_) => (DocumentMut::new(), &Project::default()),
        };
        let footnotes = Footnotes::take_from(&mut file);
        let root = file.as_table_mut();
        if spelling(root, "format").is_none() {
            root.insert("format", toml_edit::value(i64::from(FORMAT)));
        }
        if project.header != base.header {
            let key = spelling(root, "project").unwrap_or_else(|| "project".to_owned());
            let mut table = Table::new();
            table.set_position(Some(isize::MIN));
            sync_record(
                root.entry(&key).or_insert(Item::Table(table)),
                &base.header,
                &project.header,
                header::FIELDS,
            );
        }
        shared::sync(root, &base.shared, &project.shared);
        let key = spelling(root, "position").unwrap_or_else(|| "position".to_owned());
        let list = root
            .entry(&key)
            .or_insert(Item::ArrayOfTables(ArrayOfTables::new()));
        sync_list(
            list,
            project
                .positions
                .iter()
                .map(|position| position.head.origin),
            |index, item| {
                let position = &project.positions[index];
                let before = position
                    .head
                    .origin
                    .and_then(|origin| base.positions.get(origin));
                sync_position(
                    item,
                    before.map_or(&Position::default(), |before| before),
                    position,
                );
            },
        );
        footnotes.put_back(&mut file);
        if let Some(list) = file.get_mut(&key) {
            keep_in_order(list, self.place_of_positions());
        }
        shared::put_in_order(file.as_table_mut(), &base.shared, &project.shared);
        let text = file.to_string();
        if self.source.had_crlf {
            text.replace('\n', "\r\n")
        } else {
            text
        }
    }

    /// After the header, unless the file has it the other way round.
    fn place_of_positions(&self) -> isize {
        let first = self
            .project
            .positions
            .first()
            .map_or(usize::MAX, |position| position.head.span.start);
        if first < self.project.header.span.start {
            0
        } else {
            isize::MAX
        }
    }
}

/// How the file spells a key.
fn spelling(table: &dyn TableLike, key: &str) -> Option<String> {
    Some(canonical(
        key,
        table
            .iter()
            .map(|(key, _)| key)
            .collect::<Vec<_>>()
            .into_iter(),
    ))
    .filter(|key| table.contains_key(key))
}

/// Tables with one place are written in the order of the tree, whatever their places were when read.
fn keep_in_order(item: &mut Item, place: isize) {
    let tables: Vec<&mut Table> = match item {
        Item::Table(table) => vec![table],
        Item::ArrayOfTables(list) => list.iter_mut().collect(),
        _ => Vec::new(),
    };
    for table in tables {
        table.set_position(Some(place));
        table
            .iter_mut()
            .for_each(|(_, inner)| keep_in_order(inner, place));
    }
}

/// Rebuilds a list from the items at `origins`, in the style that it has, and lets `sync` edit each.
fn sync_list(
    list: &mut Item,
    origins: impl Iterator<Item = Option<usize>>,
    mut sync: impl FnMut(usize, &mut Item),
) {
    let origins: Vec<Option<usize>> = origins.collect();
    let old: Vec<Table> = match std::mem::take(list) {
        Item::Value(value) => {
            let mut array = match value {
                Value::Array(array) => array,
                single => inline_list::around(single),
            };
            inline_list::rearrange(&mut array, &origins);
            for (index, row) in array.iter_mut().enumerate() {
                let mut item = Item::Value(row.clone());
                sync(index, &mut item);
                if let Item::Value(edited) = item {
                    *row = edited;
                }
            }
            *list = Item::Value(array.into());
            return;
        }
        Item::ArrayOfTables(tables) => tables.into_iter().collect(),
        Item::Table(single) => vec![single],
        Item::None => Vec::new(),
    };
    let mut tables = ArrayOfTables::new();
    for (index, origin) in origins.into_iter().enumerate() {
        let known = origin.and_then(|origin| old.get(origin));
        let mut item = Item::Table(known.cloned().unwrap_or_default());
        sync(index, &mut item);
        if let Item::Table(mut table) = item {
            table.set_dotted(false);
            tables.push(table);
        }
    }
    *list = Item::ArrayOfTables(tables);
}

fn sync_position(item: &mut Item, before: &Position, now: &Position) {
    sync_record(item, &before.head, &now.head, header::POSITION_FIELDS);
    let is_inline = item.is_value();
    let Some(table) = item.as_table_like_mut() else {
        return;
    };
    for group in before
        .groups
        .iter()
        .filter(|group| now.group(&group.key).is_none())
    {
        spelling(table, &group.key).and_then(|key| table.remove(&key));
    }
    for group in now.groups.iter().filter(|group| {
        now.group(&group.key)
            .is_some_and(|first| std::ptr::eq(first, *group))
    }) {
        let fields: Vec<&Field> = now
            .method()
            .into_iter()
            .flat_map(|method| method.form())
            .filter(|field| field.section.key == group.key)
            .collect();
        let key = spelling(table, &group.key).unwrap_or_else(|| group.key.clone());
        if before.group(&group.key).is_none() {
            let fresh = if group.is_list {
                Item::ArrayOfTables(ArrayOfTables::new())
            } else {
                Item::Table(Table::new())
            };
            table.insert(
                &key,
                if is_inline {
                    fresh.into_value().map_or(Item::None, Item::Value)
                } else {
                    fresh
                },
            );
        }
        if let Some(item) = table.get_mut(&key) {
            sync_group(item, before.group(&group.key), group, &fields);
        }
    }
}

fn sync_group(item: &mut Item, before: Option<&Group>, now: &Group, fields: &[&Field]) {
    let sync_row = |index: usize, item: &mut Item| {
        let row = &now.rows[index];
        let before = before
            .zip(row.origin)
            .and_then(|(group, origin)| group.rows.get(origin));
        sync_record(item, before.unwrap_or(&Record::default()), row, fields);
    };
    match now.rows.as_slice() {
        [only] if !now.is_list && (only.origin.is_some() || before.is_none()) => sync_row(0, item),
        rows => sync_list(item, rows.iter().map(|row| row.origin), sync_row),
    }
}

fn sync_record(item: &mut Item, before: &Record, now: &Record, fields: &[&Field]) {
    let mut has_lost_keys = false;
    for entry in &before.entries {
        if now.entry(&entry.key).is_none() {
            remove_key(item, &entry.key);
            has_lost_keys = true;
        }
    }
    let Some(table) = item.as_table_like_mut() else {
        return;
    };
    let count = table.len();
    for entry in &now.entries {
        let field = fields.iter().find(|field| field.key() == entry.key);
        if before.entries.contains(entry) && !field.is_some_and(|field| lacks_unit(field, entry)) {
            continue;
        }
        let mut value = field.map_or_else(
            || entry.written.as_str().into(),
            |field| toml_value(field, &entry.written),
        );
        let key = spelling(table, &entry.key)
            .filter(|_| before.entry(&entry.key).is_some())
            .unwrap_or_else(|| entry.key.clone());
        match table.get_mut(&key) {
            Some(Item::Value(old)) => {
                *value.decor_mut() = old.decor().clone();
                *old = value;
            }
            _ => drop(table.insert(&key, Item::Value(value))),
        }
    }
    let needs_spacing = has_lost_keys || table.len() != count;
    if let Some(inline) = item
        .as_inline_table_mut()
        .filter(|inline| needs_spacing && is_one_line(inline))
    {
        inline.fmt();
    }
}

fn remove_key(item: &mut Item, key: &str) {
    let Some(key) = item.as_table_like().and_then(|table| spelling(table, key)) else {
        return;
    };
    if let Some(table) = item.as_table_mut() {
        comments::leave_behind(table, &key);
    }
    if let Some(table) = item.as_table_like_mut() {
        table.remove(&key);
    }
}

/// Between its braces, whatever stands around it.
fn is_one_line(table: &InlineTable) -> bool {
    let mut bare = table.clone();
    bare.decor_mut().clear();
    !bare.to_string().contains('\n')
}

fn lacks_unit(field: &Field, entry: &Entry) -> bool {
    entry.shape != Shape::Nested && completed(field, &entry.written) != entry.written
}

/// The words with the field's unit added, if they are a valid bare number.
pub fn completed(field: &Field, written: &str) -> String {
    let is_bare =
        || crate::calc::parse::quantity(written).is_ok_and(|reading| reading.unit.is_empty());
    match field.kind {
        Kind::Quantity(_) if is_bare() && field.read(written).is_ok() => {
            with_unit(written.to_owned(), field.var.unit.symbol)
        }
        _ => written.to_owned(),
    }
}

/// Plain numbers and flags go without quotes; a quantity gets its unit.
pub fn toml_value(field: &Field, written: &str) -> Value {
    let written = completed(field, written);
    match (
        field.kind,
        field.read(&written).map(|understood| understood.value),
    ) {
        (_, Ok(value::Value::Flag(flag))) => flag.into(),
        (Kind::Text, _) | (_, Err(_)) => written.into(),
        _ => written
            .parse::<Value>()
            .ok()
            .filter(|value| value.is_integer() || value.is_float())
            .unwrap_or_else(|| written.into()),
    }
}
