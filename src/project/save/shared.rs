//! Writes `[values]`, `[defaults]` and `[[masonry]]` back.

use std::collections::{HashMap, HashSet};

use toml_edit::{ArrayOfTables, Item, Key, Table};

use super::{keep_in_order, spelling, sync_list, sync_record};
use crate::project::draft::Record;
use crate::project::shared::{DEFAULTS, MASONRY, Shared, VALUES, defaults, masonry};

/// New tables stand after the top-level keys, and before every table that the file had.
const NEW_TABLES: isize = 0;

pub fn sync(root: &mut Table, before: &Shared, now: &Shared) {
    if now.values != before.values {
        sync_values(table(root, VALUES), &before.values, &now.values);
    }
    if now.defaults != before.defaults {
        sync_record(
            table(root, DEFAULTS),
            &before.defaults,
            &now.defaults,
            defaults::fields(),
        );
    }
    if now.masonry != before.masonry {
        let key = spelling(root, MASONRY).unwrap_or_else(|| MASONRY.to_owned());
        let list = root
            .entry(&key)
            .or_insert(Item::ArrayOfTables(ArrayOfTables::new()));
        let origins = now.masonry.iter().map(|record| record.origin);
        sync_list(list, origins, |index, item| {
            let record = &now.masonry[index];
            let old = record.origin.and_then(|origin| before.masonry.get(origin));
            sync_record(
                item,
                old.unwrap_or(&Record::default()),
                record,
                masonry::fields(),
            );
        });
    }
}

/// Gives new tables their place, and keeps a changed list of masonry together.
pub fn put_in_order(root: &mut Table, before: &Shared, now: &Shared) {
    let place = place_for_new_tables(root);
    for name in [VALUES, DEFAULTS, MASONRY] {
        match spelling(root, name).and_then(|key| root.get_mut(&key)) {
            Some(Item::Table(table)) if table.position().is_none() => {
                table.set_position(Some(place))
            }
            Some(list @ Item::ArrayOfTables(_)) if now.masonry != before.masonry => {
                keep_in_order(list, place)
            }
            _ => {}
        }
    }
}

/// Just before the positions, unless these come first.
fn place_for_new_tables(root: &Table) -> isize {
    let positions = spelling(root, "position").and_then(|key| root.get(&key)?.as_array_of_tables());
    match positions.and_then(|list| list.get(0)?.position()) {
        Some(isize::MAX) | None => isize::MAX - 1,
        Some(_) => NEW_TABLES,
    }
}

fn table<'a>(root: &'a mut Table, name: &str) -> &'a mut Item {
    let key = spelling(root, name).unwrap_or_else(|| name.to_owned());
    root.entry(&key).or_insert(Item::Table(Table::new()))
}

/// A renamed value keeps its place and its comments. It is known by where its key stood in the file.
fn sync_values(item: &mut Item, before: &Record, now: &Record) {
    let Some(table) = item.as_table_like_mut() else {
        return;
    };
    let mut old = HashMap::new();
    for entry in &before.entries {
        if let Some((key, item)) = table.get_key_value(&entry.key) {
            old.insert(entry.key_span.clone(), (entry, key.clone(), item.clone()));
        }
    }
    let mut taken = HashSet::new();
    table.clear();
    for entry in &now.entries {
        let (mut key, mut item) = (Key::new(&entry.key), toml_edit::value(&entry.written));
        if let Some((old_entry, old_key, old_item)) = old.get(&entry.key_span)
            && taken.insert(&entry.key_span)
        {
            *key.leaf_decor_mut() = old_key.leaf_decor().clone();
            if old_entry.written == entry.written {
                item = old_item.clone();
            } else if let (Some(value), Some(old_value)) =
                (item.as_value_mut(), old_item.as_value())
            {
                *value.decor_mut() = old_value.decor().clone();
            }
        }
        table.entry_format(&key).or_insert(item);
    }
}
