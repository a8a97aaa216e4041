//! Which names and which masonry a position uses.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::context::takes_formula;
use super::expression::{Name, is_formula, mentions};
use super::{MASONRY, Shared, defaults, masonry};
use crate::calc::field::Field;
use crate::methods::Method;
use crate::project::draft::{Entry, Position, Project, Record};

/// What a position names itself, and what its masonry and its defaults name.
#[derive(Debug, Default)]
pub struct Needs {
    pub names: BTreeSet<Name>,
    pub masonry: BTreeSet<String>,
    pub defaults: Record,
}

impl Needs {
    pub fn of(position: &Position, shared: &Shared) -> Self {
        let mut needs = Self::default();
        let Some(method) = position.method() else {
            return needs;
        };
        for group in &position.groups {
            for entry in group.rows.iter().flat_map(|row| &row.entries) {
                if entry.key == MASONRY {
                    needs.masonry.insert(entry.written.trim().to_owned());
                } else if holds_formula(method, &group.key, entry) {
                    needs.names.extend(names_in(&entry.written));
                }
            }
        }
        for index in needs
            .masonry
            .iter()
            .filter_map(|name| shared.masonry_named(name))
        {
            needs
                .names
                .extend(names_in_record(&shared.masonry[index], masonry::field));
        }
        for entry in &shared.defaults.entries {
            if defaults::field(&entry.key).is_some() && leaves_out(position, &entry.key) {
                needs.defaults.entries.push(entry.clone());
            }
        }
        needs
            .names
            .extend(names_in_record(&needs.defaults, defaults::field));
        needs
    }

    pub fn is_empty(&self) -> bool {
        self.names.is_empty() && self.masonry.is_empty() && self.defaults.entries.is_empty()
    }
}

/// A name or a title may start with `=` too, and is no formula.
pub fn holds_formula(method: &Method, section: &str, entry: &Entry) -> bool {
    let is_its_field = |field: &Field| field.section.key == section && field.key() == entry.key;
    is_formula(&entry.written)
        && method
            .fields()
            .any(|field| is_its_field(field) && takes_formula(field))
}

pub fn leaves_out(position: &Position, key: &str) -> bool {
    let is_left_out = |field: &Field| {
        let mut rows = 0..position.rows(field.section).len().max(1);
        rows.any(|row| field.is_blank(position.get(field, row).unwrap_or_default()))
    };
    let mut fields = position
        .method()
        .into_iter()
        .flat_map(|method| method.fields());
    fields.any(|field| field.key() == key && is_left_out(field))
}

pub fn names_in(written: &str) -> impl Iterator<Item = Name> + use<> {
    mentions(written).into_iter().map(|mention| mention.name)
}

pub fn names_in_record(record: &Record, field: fn(&str) -> Option<&'static Field>) -> Vec<Name> {
    let mut names = Vec::new();
    for entry in &record.entries {
        if is_formula(&entry.written) && field(&entry.key).is_some_and(takes_formula) {
            names.extend(names_in(&entry.written));
        }
    }
    names
}

impl Project {
    /// Whether an edit in one place can change a result in another.
    pub fn has_links(&self) -> bool {
        let has_formula = |position: &Arc<Position>| {
            let rows = position.groups.iter().flat_map(|group| &group.rows);
            rows.flat_map(|row| &row.entries)
                .any(|entry| is_formula(&entry.written))
        };
        *self.shared != Shared::default() || self.positions.iter().any(has_formula)
    }
}
