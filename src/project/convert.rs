//! Gives a position another method.

use super::draft::{Position, Record};
use super::header;
use super::shared::context::takes_formula;
use super::shared::masonry::is_choice_of_masonry;
use crate::calc::field::Field;
use crate::methods::Method;

pub struct Converted {
    pub position: Position,
    /// The inputs that the new method has no field for.
    pub dropped: Vec<&'static Field>,
}

/// Keeps every input that the other method has. What that needs besides stays empty: an example could pass for a fact.
pub fn to_method(old: &Position, method: &'static Method) -> Converted {
    let (mut position, mut dropped) = (old.clone(), Vec::new());
    position.set(&header::METHOD, 0, method.id);
    let mut moved = Vec::new();
    for record in position.groups.iter_mut().flat_map(|group| &mut group.rows) {
        record.aside.clear();
    }
    for field in old.method().into_iter().flat_map(|method| method.form()) {
        let rows = old.rows(field.section);
        let mut words = rows.iter().filter_map(|row| row.get(field.key()));
        let Some(first) = words.next() else {
            continue;
        };
        let is_uniform = words.all(|other| other == first);
        match counterpart(field, method) {
            Some(new) if new.section.key == field.section.key => continue,
            Some(new) if is_uniform => moved.push((new, first, old.is_sample(field, 0))),
            _ => dropped.push(field),
        }
        for row in position.rows_mut(field.section) {
            row.set(field.key(), "");
        }
    }
    let sections = method.sections();
    position.groups.retain(|group| {
        let is_empty = group.rows.iter().all(|row| row.entries.is_empty());
        !is_empty || sections.iter().any(|section| section.key == group.key)
    });
    for (field, written, is_sample) in moved {
        for row in 0..position.rows(field.section).len().max(1) {
            position.set(field, row, written);
            if is_sample && let Some(record) = position.record_mut(field, row) {
                record.mark_as_sample(field.key());
            }
        }
    }
    for section in sections {
        let needs_a_row = section.rows.as_ref().is_some_and(|rows| rows.required);
        if needs_a_row && position.rows(section).is_empty() {
            position.rows_mut(section).push(Record::default());
        }
    }
    Converted { position, dropped }
}

/// One key can mean two things, as a wall's clear `height` and a storey's do. Between a table and a list, only the very
/// same field counts.
fn counterpart(field: &Field, method: &Method) -> Option<&'static Field> {
    let is_alike = |other: &&Field| {
        other.key() == field.key()
            && takes_formula(other) == takes_formula(field)
            && other.var.unit.dimension == field.var.unit.dimension
    };
    let alike = || method.form().filter(is_alike);
    let are_tables = |other: &&Field| other.section.rows.is_none() && field.section.rows.is_none();
    alike()
        .find(|other| other.section.key == field.section.key)
        .or_else(|| alike().find(|other| *other == field || is_choice_of_masonry(other)))
        .or_else(|| {
            alike()
                .filter(are_tables)
                .find(|other| other.var.symbol == field.var.symbol)
        })
}
