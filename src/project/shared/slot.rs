//! One entry of the three tables, as `--set`, a study and the screen name and change it.

use std::sync::Arc;

use super::expression::is_formula;
use super::{DEFAULTS, MASONRY, Shared, VALUES, defaults, masonry};
use crate::calc::field::Field;
use crate::calc::message::Message;
use crate::calc::number::with_unit;
use crate::calc::parse;
use crate::calc::text::phrase;
use crate::calc::unit::Unit;
use crate::calc::value::excerpt;
use crate::project::bind::suggestion;
use crate::project::draft::Project;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Slot {
    Value(usize),
    Default(&'static Field),
    Masonry(usize, &'static Field),
}

impl Shared {
    /// `h_storey`, `edition` or `KS 20.strength_class`, perhaps after the name of its table.
    pub fn slot(&self, name: &str) -> Option<Slot> {
        let name = name.trim();
        let within = |table: &str| {
            let rest = name
                .strip_prefix(table)
                .and_then(|rest| rest.strip_prefix('.'));
            rest.unwrap_or(name)
        };
        if let Some(index) = self.value_named(within(VALUES)) {
            return Some(Slot::Value(index));
        }
        if let Some(field) = defaults::field(within(DEFAULTS)) {
            return Some(Slot::Default(field));
        }
        let (owner, key) = within(MASONRY).rsplit_once('.')?;
        Some(Slot::Masonry(
            self.masonry_named(owner)?,
            masonry::field(key)?,
        ))
    }

    pub fn no_such_slot(&self, name: &str) -> Message {
        let mut known: Vec<String> = self
            .values
            .entries
            .iter()
            .map(|entry| entry.key.clone())
            .collect();
        for record in &self.masonry {
            let stated = record
                .entries
                .iter()
                .filter(|entry| entry.key != masonry::NAME);
            known.extend(stated.map(|entry| format!("{}.{}", masonry::name_of(record), entry.key)));
        }
        known.extend(
            defaults::fields()
                .iter()
                .map(|field| field.key().to_owned()),
        );
        let text = phrase!(
            "The project has no named value “{}”.",
            "Das Projekt hat keinen benannten Wert „{}“.",
            excerpt(name)
        );
        Message::invalid("unknown-name", text)
            .hint(suggestion(name, known.iter().map(String::as_str)))
    }
}

impl Slot {
    pub fn field(self) -> Option<&'static Field> {
        match self {
            Self::Value(_) => None,
            Self::Default(field) | Self::Masonry(_, field) => Some(field),
        }
    }

    pub fn name(self, shared: &Shared) -> String {
        match self {
            Self::Value(index) => shared.values.entries[index].key.clone(),
            Self::Default(field) => field.key().to_owned(),
            Self::Masonry(index, field) => {
                format!(
                    "{}.{}",
                    masonry::name_of(&shared.masonry[index]),
                    field.key()
                )
            }
        }
    }

    pub fn written(self, shared: &Shared) -> Option<&str> {
        match self {
            Self::Value(index) => Some(&shared.values.entries.get(index)?.written),
            Self::Default(field) => shared.defaults.get(field.key()),
            Self::Masonry(index, field) => shared.masonry.get(index)?.get(field.key()),
        }
    }

    pub fn write(self, project: &mut Project, written: &str) {
        if self.written(&project.shared).unwrap_or_default() == written {
            return;
        }
        let key = match self.field() {
            Some(field) => field.key().to_owned(),
            None => self.name(&project.shared),
        };
        let shared = Arc::make_mut(&mut project.shared);
        let record = match self {
            Self::Value(_) => &mut shared.values,
            Self::Default(_) => &mut shared.defaults,
            Self::Masonry(index, _) => &mut shared.masonry[index],
        };
        record.set(&key, written);
        // The file's text no longer shows it.
        for entry in record.entries.iter_mut().filter(|entry| entry.key == key) {
            entry.span = 0..0;
        }
    }
}

/// A bare number over a named value keeps the unit that the value had.
pub fn with_unit_kept(written: &str, unit: Option<&Unit>) -> String {
    let is_bare = !is_formula(written)
        && parse::quantity(written).is_ok_and(|reading| reading.unit.is_empty());
    match unit {
        Some(unit) if is_bare => with_unit(written.trim().to_owned(), unit.symbol),
        _ => written.trim().to_owned(),
    }
}
