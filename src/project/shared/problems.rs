//! What is wrong in `[values]`, `[defaults]` and `[[masonry]]`, each with its place in the file.

use super::expression::{ends_a_unit, is_plain_name};
use super::fault::Fault;
use super::scope::{Budget, Node, Scope};
use super::uses::names_in;
use super::{DEFAULTS, MASONRY, Shared, VALUES, context, defaults, masonry};
use crate::calc::field::Field;
use crate::calc::message::Spot;
use crate::calc::text::phrase;
use crate::calc::value::excerpt;
use crate::project::bind::{UNKNOWN_KEY, not_single, suggestion};
use crate::project::diagnostic::Diagnostic;
use crate::project::draft::{Entry, Record, Shape};

pub fn check_value_name(name: &str) -> Result<(), Fault> {
    let cause = if !is_plain_name(name) {
        phrase!(
            "“{}” cannot stand in a formula.",
            "„{}“ kann in keiner Formel stehen.",
            excerpt(name)
        )
    } else if ends_a_unit(name) {
        phrase!("“{}” is a unit.", "„{}“ ist eine Einheit.", name)
    } else {
        return Ok(());
    };
    let remedy = phrase!(
        "Use a name of letters, digits and _ that starts with a letter, such as h_storey.",
        "Einen Namen aus Buchstaben, Ziffern und _ wählen, der mit einem Buchstaben beginnt, etwa h_EG."
    );
    Err(Fault::new("bad-name", cause, remedy))
}

pub fn check_value(entry: &Entry) -> Result<(), Fault> {
    check_value_name(&entry.key)?;
    match entry.shape {
        Shape::Nested => Err(not_single().into()),
        _ => Ok(()),
    }
}

/// A misspelt key would go unused, so it rules the masonry out. A bad value only troubles those who take it.
pub fn usable_masonry<'a>(shared: &'a Shared, name: &str) -> Result<&'a Record, Fault> {
    let Some(index) = shared.masonry_named(name) else {
        return Err(unknown_masonry(shared, name));
    };
    let record = &shared.masonry[index];
    let is_namesake = |other: &Record| masonry::name_of(other) == name;
    if shared.masonry[index + 1..].iter().any(is_namesake) {
        return Err(repeated_masonry(name));
    }
    for (index, entry) in record.entries.iter().enumerate() {
        if entry.key != masonry::NAME
            && let Err(fault) = field_of(record, index, masonry::fields())
        {
            return Err(fault.passed_on(name, &masonry_place(name, &entry.key)));
        }
    }
    Ok(record)
}

pub fn masonry_place(name: &str, key: &str) -> String {
    format!("{MASONRY}.{}.{}", excerpt(name), excerpt(key))
}

fn unknown_masonry(shared: &Shared, name: &str) -> Fault {
    let cause = phrase!(
        "The project has no masonry “{}”.",
        "Das Projekt hat kein Mauerwerk „{}“.",
        excerpt(name)
    );
    let remedy = match shared.masonry.is_empty() {
        true => phrase!(
            "Describe it in [[masonry]].",
            "Es unter [[masonry]] beschreiben."
        ),
        false => suggestion(name, shared.masonry.iter().map(masonry::name_of)),
    };
    Fault::new("unknown-masonry", cause, remedy)
}

pub fn repeated_masonry(name: &str) -> Fault {
    Fault::new(
        "repeated-name",
        phrase!(
            "Another masonry has the name “{}”.",
            "Ein anderes Mauerwerk heißt „{}“.",
            excerpt(name)
        ),
        phrase!(
            "Give each its own name.",
            "Jedem einen eigenen Namen geben."
        ),
    )
}

fn nameless_masonry() -> Fault {
    Fault::new(
        "missing",
        phrase!(
            "The masonry has no name.",
            "Das Mauerwerk hat keinen Namen."
        ),
        phrase!(
            "Give it one, such as name = \"KS 20\".",
            "Einen vergeben, etwa name = \"KS 20\"."
        ),
    )
}

fn field_of(
    record: &Record,
    index: usize,
    fields: &[&'static Field],
) -> Result<&'static Field, Fault> {
    let key = record.entries[index].key.as_str();
    let Some(field) = fields.iter().find(|field| field.key() == key) else {
        let cause = phrase!(
            "“{}” is not a known key.",
            "„{}“ ist kein bekannter Schlüssel.",
            excerpt(key)
        );
        let remedy = suggestion(key, fields.iter().map(|field| field.key()));
        return Err(Fault::new(UNKNOWN_KEY, cause, remedy));
    };
    if record.entries[..index]
        .iter()
        .any(|earlier| earlier.key == key)
    {
        let cause = phrase!("{} stands more than once.", "{} steht mehrfach.", key);
        let remedy = phrase!("Keep one.", "Nur eine Angabe behalten.");
        return Err(Fault::new("repeated-key", cause, remedy));
    }
    Ok(field)
}

impl Scope {
    /// Reads a field of a masonry or a default.
    pub fn read(&self, field: &Field, written: &str) -> Result<context::Reading, Fault> {
        context::read(field, written, &|name| self.look_up(name))
    }

    /// Works out all three tables. False if the budget does not last.
    pub fn settle_shared(&mut self, budget: &mut Budget) -> bool {
        let shared = self.project().shared.clone();
        let mut is_complete = true;
        for index in 0..shared.values.entries.len() {
            is_complete = is_complete && self.settle(Node::Value(index), budget);
        }
        let records = std::iter::once(&shared.defaults).chain(&shared.masonry);
        for entry in records.flat_map(|record| &record.entries) {
            for name in names_in(&entry.written) {
                is_complete = is_complete && self.settle_name(&name, budget);
            }
        }
        is_complete
    }

    pub fn problems(&mut self) -> Vec<Diagnostic> {
        self.settle_shared(&mut Budget::Unlimited);
        self.known_problems()
    }

    /// A misspelt default has no users, though any position may have been meant to take it.
    pub fn unknown_defaults(&self) -> Vec<Diagnostic> {
        let mut problems = self.default_problems();
        problems.retain(|problem| problem.message.id == UNKNOWN_KEY);
        problems
    }

    fn default_problems(&self) -> Vec<Diagnostic> {
        let (record, mut problems) = (&self.project().shared.defaults, Vec::new());
        for (index, entry) in record.entries.iter().enumerate() {
            if let Err(fault) = self.check_entry(record, index, defaults::fields()) {
                let place = format!("{DEFAULTS}.{}", excerpt(&entry.key));
                problems.push(located(
                    &fault,
                    &place,
                    spot(DEFAULTS, None, &entry.key),
                    entry,
                ));
            }
        }
        problems
    }

    /// As far as the tables have been settled.
    pub fn known_problems(&self) -> Vec<Diagnostic> {
        let shared = &self.project().shared;
        let mut problems = Vec::new();
        for (index, entry) in shared.values.entries.iter().enumerate() {
            if let Some(Err(fault)) = self.value(index) {
                problems.push(located(
                    fault,
                    &self.place_of(Node::Value(index)),
                    spot(VALUES, None, &entry.key),
                    entry,
                ));
            }
        }
        problems.extend(self.default_problems());
        for (index, record) in shared.masonry.iter().enumerate() {
            problems.extend(self.masonry_problems(record, &shared.masonry[..index]));
        }
        problems.retain(|problem| problem.message.id != context::UNRESOLVED);
        problems
    }

    fn masonry_problems(&self, record: &Record, earlier: &[Record]) -> Vec<Diagnostic> {
        let (name, mut problems) = (masonry::name_of(record), Vec::new());
        if name.is_empty() {
            problems.push(Diagnostic::new(
                nameless_masonry().message(MASONRY).at(spot(
                    MASONRY,
                    Some(earlier.len()),
                    masonry::NAME,
                )),
                record.span.clone(),
            ));
        }
        for (index, entry) in record.entries.iter().enumerate() {
            let checked = match entry.key.as_str() {
                masonry::NAME if entry.shape == Shape::Nested => Err(not_single().into()),
                masonry::NAME if earlier.iter().any(|other| masonry::name_of(other) == name) => {
                    Err(repeated_masonry(name))
                }
                masonry::NAME => Ok(()),
                _ => self.check_entry(record, index, masonry::fields()),
            };
            if let Err(fault) = checked {
                problems.push(located(
                    &fault,
                    &masonry_place(name, &entry.key),
                    spot(MASONRY, Some(earlier.len()), &entry.key),
                    entry,
                ));
            }
        }
        problems
    }

    fn check_entry(
        &self,
        record: &Record,
        index: usize,
        fields: &[&'static Field],
    ) -> Result<(), Fault> {
        let (field, entry) = (field_of(record, index, fields)?, &record.entries[index]);
        match entry.shape {
            Shape::Nested => Err(not_single().into()),
            _ if field.is_blank(&entry.written) => Ok(()),
            _ => self.read(field, &entry.written).map(drop),
        }
    }
}

fn spot(table: &'static str, row: Option<usize>, key: &str) -> Spot {
    Spot {
        section: table.into(),
        row,
        key: key.to_owned().into(),
    }
}

fn located(fault: &Fault, place: &str, spot: Spot, entry: &Entry) -> Diagnostic {
    let span = match fault.id {
        UNKNOWN_KEY | "bad-name" => &entry.key_span,
        _ => &entry.span,
    };
    Diagnostic::new(fault.message(place).at(spot), span.clone())
}
