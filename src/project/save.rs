//! Writes a draft back into the text that it was read from, so that comments and order stay.

use toml_edit::{Array, ArrayOfTables, DocumentMut, InlineTable, Item, Table, TableLike, Value};

use super::draft::{Entry, Group, Position, Project, Record, Shape};
use super::read::{Document, canonical};
use super::{FORMAT, header};
use crate::calc::field::{Field, Kind};
use crate::calc::number::with_unit;
use crate::calc::value;

impl Document {
    /// The file's text with the edits that led from the project as read to `project`.
    pub fn text_with(&self, project: &Project) -> String {
        // The text was parsed when it was read; were that to fail now, the draft alone is still complete.
        let (mut file, base) = match self.source.text.parse::<DocumentMut>() {
            Ok(file) => (file, &self.project),
            Err(_) => (DocumentMut::new(), &Project::default()),
        };
        let root = file.as_table_mut();
        if spelling(root, "format").is_none() {
            root.insert("format", toml_edit::value(i64::from(FORMAT)));
        }
        if project.header != base.header {
            let key = spelling(root, "project").unwrap_or_else(|| "project".to_owned());
            let mut table = Table::new();
            table.set_position(Some(0));
            sync_record(
                root.entry(&key).or_insert(Item::Table(table)),
                &base.header,
                &project.header,
                header::FIELDS,
            );
        }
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
        let place = self.place_of_positions();
        keep_in_order(list, place);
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
    let (old, is_inline): (Vec<Item>, bool) = match &*list {
        Item::ArrayOfTables(tables) => (tables.iter().cloned().map(Item::Table).collect(), false),
        Item::Value(Value::Array(values)) => {
            (values.iter().cloned().map(Item::Value).collect(), true)
        }
        single => (vec![single.clone()], single.is_value()),
    };
    let items = origins.enumerate().map(|(index, origin)| {
        let fresh = || {
            if is_inline {
                Item::Value(InlineTable::new().into())
            } else {
                Item::Table(Table::new())
            }
        };
        let mut item = origin
            .and_then(|origin| old.get(origin))
            .cloned()
            .unwrap_or_else(fresh);
        sync(index, &mut item);
        item
    });
    if !is_inline {
        let tables = items
            .filter_map(|item| item.into_table().ok())
            .map(|mut table| {
                table.set_dotted(false);
                table
            });
        *list = Item::ArrayOfTables(tables.collect());
        return;
    }
    let mut array = list.as_array().cloned().unwrap_or_else(Array::new);
    let indent = array
        .iter()
        .last()
        .and_then(|last| last.decor().prefix()?.as_str()?.rsplit_once('\n'))
        .map(|(_, indent)| format!("\n{indent}"));
    array.clear();
    for (index, mut value) in items.filter_map(|item| item.into_value().ok()).enumerate() {
        if value
            .decor()
            .prefix()
            .and_then(|prefix| prefix.as_str())
            .is_none_or(|prefix| prefix.trim_matches(' ').is_empty())
        {
            value
                .decor_mut()
                .set_prefix(
                    indent
                        .as_deref()
                        .unwrap_or(if index == 0 { "" } else { " " }),
                );
        }
        array.push_formatted(value);
    }
    *list = Item::Value(array.into());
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
            .flat_map(|method| method.fields())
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
    let Some(table) = item.as_table_like_mut() else {
        return;
    };
    let count = table.len();
    let mut has_lost_keys = false;
    for entry in before
        .entries
        .iter()
        .filter(|entry| now.entry(&entry.key).is_none())
    {
        has_lost_keys |= spelling(table, &entry.key)
            .and_then(|key| table.remove(&key))
            .is_some();
    }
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
        .filter(|inline| needs_spacing && !inline.to_string().trim().contains('\n'))
    {
        inline.fmt();
    }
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
