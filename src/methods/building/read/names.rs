//! Finds the storeys, types and walls that a row names.

use std::ops::Range;

use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::calc::value::excerpt;
use crate::methods::building::plan_fields::Extent;

/// The names in one of a building's lists.
pub struct Names {
    names: Vec<String>,
    are_numbered: bool,
    /// What to do if the list is empty.
    first_step: Text,
}

/// The row that names something.
#[derive(Clone)]
pub struct Asker {
    /// `Wall S`.
    pub title: Phrase,
    pub row: Option<usize>,
}

impl Names {
    /// A storey also answers to its number.
    pub fn of_storeys(names: impl Iterator<Item = String>) -> Self {
        Self {
            names: names.collect(),
            are_numbered: true,
            first_step: text("Add a storey first.", "Zuerst ein Geschoss anlegen."),
        }
    }

    pub fn of_types(names: impl Iterator<Item = String>) -> Self {
        Self {
            names: names.collect(),
            are_numbered: false,
            first_step: text("Add a wall type first.", "Zuerst einen Wandtyp anlegen."),
        }
    }

    pub fn of_walls(names: impl Iterator<Item = String>) -> Self {
        Self {
            names: names.collect(),
            are_numbered: false,
            first_step: text("Add a wall first.", "Zuerst eine Wand anlegen."),
        }
    }

    pub fn all(&self) -> Range<usize> {
        0..self.names.len()
    }

    pub fn position(&self, wanted: &str) -> Option<usize> {
        let exactly = self.names.iter().position(|name| name == wanted);
        let in_any_case = || {
            self.names
                .iter()
                .position(|name| name.eq_ignore_ascii_case(wanted))
        };
        let by_number = || {
            self.all()
                .find(|index| self.are_numbered && wanted.parse() == Ok(index + 1))
        };
        exactly.or_else(in_any_case).or_else(by_number)
    }

    /// An unknown name is refused.
    pub fn find(
        &self,
        sheet: &mut Sheet,
        asker: &Asker,
        field: &Field,
        wanted: &str,
    ) -> Option<usize> {
        let found = self.position(wanted);
        if found.is_none() {
            sheet.say(self.unknown(asker, wanted).at(Spot::of(field, asker.row)));
        }
        found
    }

    /// The storeys from one to the other, each of which is that of `usual` if it is left out or refused.
    pub fn between(
        &self,
        sheet: &mut Sheet,
        asker: &Asker,
        row: &Inputs,
        fields: &Extent,
        usual: Range<usize>,
    ) -> Range<usize> {
        let mut find = |field: &Field| self.find(sheet, asker, field, row.text(field)?);
        let (from, to) = (find(fields.from), find(fields.to));
        from.unwrap_or(usual.start)..to.map_or(usual.end, |to| to + 1)
    }

    fn unknown(&self, asker: &Asker, wanted: &str) -> Message {
        let text = phrase!(
            "{}: there is no “{}”.",
            "{}: „{}“ gibt es nicht.",
            asker.title.clone(),
            excerpt(wanted)
        );
        let known = Phrase::list(self.names.iter().map(String::as_str).take(30));
        let hint = match self.names.is_empty() {
            true => self.first_step.into(),
            false => phrase!("Known are: {}.", "Bekannt sind: {}.", known),
        };
        Message::invalid("unknown-name", text).hint(hint)
    }
}
