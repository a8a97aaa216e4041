//! Edits that reach beyond one field: naming something, and renaming it through every use.

use std::sync::Arc;

use super::context::takes_formula;
use super::expression::{Name, mentions};
use super::uses::holds_formula;
use super::{MASONRY, defaults, masonry};
use crate::calc::field::{Field, Kind, Section};
use crate::methods::Method;
use crate::project::draft::{Position, Project, Record};
use crate::project::header;

const ROW_NAME: &str = "name";
/// Between the names in a field that takes several, such as a wall's types.
const SEPARATORS: [char; 2] = [',', ';'];

/// A field of a position.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell {
    pub position: usize,
    pub field: &'static Field,
    pub row: usize,
}

type Renaming<'a> = &'a dyn Fn(&Name) -> Option<Name>;

fn rename_in(formula: &mut String, renamed: Renaming) {
    for mention in mentions(formula).into_iter().rev() {
        if let Some(name) = renamed(&mention.name) {
            formula.replace_range(mention.span, &name.to_string());
        }
    }
}

fn rename_in_record(
    record: &mut Record,
    field: fn(&str) -> Option<&'static Field>,
    renamed: Renaming,
) {
    for entry in &mut record.entries {
        if field(&entry.key).is_some_and(takes_formula) {
            rename_in(&mut entry.written, renamed);
        }
    }
}

fn rename_in_position(position: &mut Position, renamed: Renaming) {
    let Some(method) = position.method() else {
        return;
    };
    for group in &mut position.groups {
        for entry in group.rows.iter_mut().flat_map(|row| &mut row.entries) {
            if holds_formula(method, &group.key, entry) {
                rename_in(&mut entry.written, renamed);
            }
        }
    }
}

/// A copy that belongs to no place in the file.
pub fn detached(record: &Record) -> Record {
    let mut copy = Record::default();
    for entry in &record.entries {
        copy.set(&entry.key, &entry.written);
    }
    copy
}

impl Project {
    /// Those that stay the same stay shared with the undo steps.
    fn edit_positions(&mut self, edit: impl Fn(&mut Position)) {
        for position in &mut self.positions {
            let mut edited = Position::clone(position);
            edit(&mut edited);
            if edited != **position {
                *position = edited.into();
            }
        }
    }

    fn rename_in_formulas(&mut self, renamed: Renaming) {
        let shared = Arc::make_mut(&mut self.shared);
        for entry in &mut shared.values.entries {
            rename_in(&mut entry.written, renamed);
        }
        rename_in_record(&mut shared.defaults, defaults::field, renamed);
        for record in &mut shared.masonry {
            rename_in_record(record, masonry::field, renamed);
        }
        self.edit_positions(|position| rename_in_position(position, renamed));
    }

    pub fn rename_value(&mut self, index: usize, new: &str) {
        let key = &mut Arc::make_mut(&mut self.shared).values.entries[index].key;
        let old = Name::Value(std::mem::replace(key, new.to_owned()));
        self.rename_in_formulas(&|name| (*name == old).then(|| Name::Value(new.to_owned())));
    }

    pub fn rename_masonry(&mut self, index: usize, new: &str) {
        let old = masonry::name_of(&self.shared.masonry[index]).to_owned();
        Arc::make_mut(&mut self.shared).masonry[index].set(masonry::NAME, new);
        // Its users stay with a namesake.
        if old.is_empty() || self.shared.masonry_named(&old).is_some() {
            return;
        }
        self.edit_positions(|position| {
            for row in position.groups.iter_mut().flat_map(|group| &mut group.rows) {
                if row.get(MASONRY).map(str::trim) == Some(&old) {
                    row.set(MASONRY, new);
                }
            }
        });
    }

    /// Writes a field. If it is a position's id or a row's name, whatever names it follows.
    pub fn write(&mut self, cell: Cell, written: &str) {
        let position = Arc::make_mut(&mut self.positions[cell.position]);
        let old = position
            .get(cell.field, cell.row)
            .unwrap_or_default()
            .to_owned();
        let new = written.trim();
        position.set(cell.field, cell.row, written);
        if old.is_empty() || new.is_empty() || old == new {
            return;
        }
        if cell.field.key() == ROW_NAME {
            position.follow_row_name(cell.field.section, old.trim(), new);
        } else if *cell.field == header::ID && self.positions.iter().all(|other| other.id() != old)
        {
            self.rename_in_formulas(&|name| match name {
                Name::Of { position, key } if *position == old => Some(Name::Of {
                    position: new.to_owned(),
                    key: key.clone(),
                }),
                _ => None,
            });
        }
    }

    /// Moves a field's words into a new named value, which the field then uses.
    pub fn name_value(&mut self, cell: Cell, name: &str, written: &str) {
        Arc::make_mut(&mut self.shared).values.set(name, written);
        self.write(cell, &format!("={name}"));
    }

    /// Moves the materials beside the field `masonry` into a new named masonry, which that field then names.
    pub fn name_materials(&mut self, choice: Cell, name: &str) {
        let position = Arc::make_mut(&mut self.positions[choice.position]);
        let present = position
            .get(choice.field, choice.row)
            .and_then(|name| self.shared.masonry_named(name));
        let mut named = Record::default();
        named.set(masonry::NAME, name);
        for entry in present
            .iter()
            .flat_map(|&index| &self.shared.masonry[index].entries)
        {
            if entry.key != masonry::NAME {
                named.set(&entry.key, &entry.written);
            }
        }
        for field in materials_beside(position.method(), choice.field) {
            if let Some((key, written)) =
                masonry::key_for(field).zip(position.get(field, choice.row))
            {
                named.set(key, written);
                position.set(field, choice.row, "");
            }
        }
        position.set(choice.field, choice.row, name);
        Arc::make_mut(&mut self.shared).masonry.push(named);
    }

    /// Names a masonry in a position, and removes what the position says against it or in its place.
    pub fn use_masonry(&mut self, choice: Cell, index: usize) {
        let named = &self.shared.masonry[index];
        let stated: Vec<&Field> = named
            .entries
            .iter()
            .filter_map(|entry| masonry::field(&entry.key))
            .collect();
        let position = Arc::make_mut(&mut self.positions[choice.position]);
        for field in materials_beside(position.method(), choice.field) {
            let clashes = |other: &&Field| {
                masonry::key_for(field) == Some(other.key())
                    || masonry::gives_way(field, other)
                    || masonry::gives_way(other, field)
            };
            if stated.iter().any(clashes) || masonry::implied(named, field).is_some() {
                position.set(field, choice.row, "");
            }
        }
        position.set(choice.field, choice.row, masonry::name_of(named));
    }
}

/// The fields that the masonry named by `choice` can fill.
pub fn materials_beside(
    method: Option<&'static Method>,
    choice: &'static Field,
) -> impl Iterator<Item = &'static Field> {
    let is_beside = move |field: &Field| match choice.section.rows {
        Some(_) => field.section.key == choice.section.key,
        None => field.section.rows.is_none(),
    };
    let fields = method.into_iter().flat_map(|method| method.fields());
    fields.filter(move |field| is_beside(field) && masonry::key_for(field).is_some())
}

impl Position {
    /// The fields that name a row of `list`, as a wall's `type` names one of the `types`.
    fn links_to(&self, list: &'static Section) -> impl Iterator<Item = &'static Field> + use<> {
        let fields = self.method().into_iter().flat_map(|method| method.fields());
        fields.filter(move |field| {
            let is_named_after =
                [Some(list.key), list.key.strip_suffix('s')].contains(&Some(field.key()));
            is_named_after && matches!(field.kind, Kind::Text) && field.section.rows.is_some()
        })
    }

    fn follow_row_name(&mut self, list: &'static Section, old: &str, new: &str) {
        if self
            .rows(list)
            .iter()
            .any(|row| row.get(ROW_NAME) == Some(old))
        {
            return;
        }
        for link in self.links_to(list) {
            for row in 0..self.rows(link.section).len() {
                let mut renamed = String::new();
                for piece in self
                    .get(link, row)
                    .unwrap_or_default()
                    .split_inclusive(SEPARATORS)
                {
                    let is_it = piece.trim_end_matches(SEPARATORS).trim() == old;
                    renamed += &if is_it {
                        piece.replacen(old, new, 1)
                    } else {
                        piece.to_owned()
                    };
                }
                self.set(link, row, &renamed);
            }
        }
    }

    /// The names of the rows of other lists that use this one.
    pub fn users_of_row(&self, list: &'static Section, row: usize) -> Vec<String> {
        let mut users = Vec::new();
        let Some(name) = self.rows(list).get(row).and_then(|row| row.get(ROW_NAME)) else {
            return users;
        };
        for link in self.links_to(list) {
            for (index, user) in self.rows(link.section).iter().enumerate() {
                let mut named = user.get(link.key()).unwrap_or_default().split(SEPARATORS);
                if named.any(|named| named.trim() == name.trim()) {
                    let by_number = || format!("{} {}", link.section.key, index + 1);
                    users.push(user.get(ROW_NAME).map_or_else(by_number, str::to_owned));
                }
            }
        }
        users
    }
}
