//! The checked values of a position, from which a method builds its typed inputs.

use super::bars::Bars;
use super::choice::Choices;
use super::field::{Field, Presence, Section};
use super::message::Missing;
use super::term::Term;
use super::text::{Phrase, phrase};
use super::value::Value;

#[derive(Clone, Debug, PartialEq)]
pub struct Bound {
    pub field: &'static Field,
    pub value: Value,
    /// False for a default.
    pub given: bool,
}

/// The values of a position, or of one row of a list in it. Fields that do not apply are absent.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Inputs {
    pub values: Vec<Bound>,
    pub lists: Vec<(&'static Section, Vec<Inputs>)>,
}

impl Inputs {
    pub fn bound(&self, field: &Field) -> Option<&Bound> {
        self.values.iter().find(|bound| bound.field == field)
    }

    pub fn value(&self, field: &Field) -> Option<&Value> {
        self.bound(field).map(|bound| &bound.value)
    }

    pub fn is_given(&self, field: &Field) -> bool {
        self.bound(field).is_some_and(|bound| bound.given)
    }

    pub fn maybe_term(&self, field: &Field) -> Option<Term> {
        match self.bound(field)? {
            Bound {
                field,
                value: Value::Number(number),
                ..
            } => Some(field.var.of(*number)),
            _ => None,
        }
    }

    /// In base units.
    pub fn number(&self, field: &Field) -> Option<f64> {
        self.maybe_term(field).map(Term::value)
    }

    pub fn term(&self, field: &'static Field) -> Result<Term, Missing> {
        self.maybe_term(field).ok_or(Missing(field.topic()))
    }

    /// Falls back on the default where the field does not apply, for trying a procedure that was not chosen.
    pub fn term_or_default(&self, field: &'static Field) -> Result<Term, Missing> {
        let of_default = || {
            if let Value::Number(number) = field.default_value()? {
                Some(field.var.of(number))
            } else {
                None
            }
        };
        self.maybe_term(field)
            .or_else(of_default)
            .ok_or(Missing(field.topic()))
    }

    pub fn whole(&self, field: &'static Field) -> Result<u32, Missing> {
        Ok(self.term(field)?.value() as u32)
    }

    pub fn maybe_choice<T: Choices>(&self, field: &Field) -> Option<T> {
        match self.value(field)? {
            Value::Choice(choice) => T::from_key(choice.key),
            _ => None,
        }
    }

    pub fn choice<T: Choices>(&self, field: &'static Field) -> Result<T, Missing> {
        self.maybe_choice(field).ok_or(Missing(field.topic()))
    }

    /// False too where the flag does not apply.
    pub fn flag(&self, field: &Field) -> bool {
        self.value(field) == Some(&Value::Flag(true))
    }

    /// The default where a form lacks the flag.
    pub fn flag_or_default(&self, field: &Field) -> bool {
        match self.value(field) {
            Some(value) => *value == Value::Flag(true),
            None => field.presence == Presence::Default("true"),
        }
    }

    pub fn bars(&self, field: &Field) -> Option<Bars> {
        match self.value(field)? {
            Value::Bars(bars) => Some(*bars),
            _ => None,
        }
    }

    pub fn text(&self, field: &Field) -> Option<&str> {
        match self.value(field)? {
            Value::Text(words) => Some(words),
            _ => None,
        }
    }

    pub fn rows(&self, section: &Section) -> &[Self] {
        self.lists
            .iter()
            .find(|(list, _)| list.key == section.key)
            .map_or(&[], |(_, rows)| rows)
    }

    /// What a row is called: its `name`, or its kind and number.
    pub fn row_name(&self, section: &Section, index: usize) -> Phrase {
        let name = self
            .rows(section)
            .get(index)
            .and_then(|row| row.values.iter().find(|bound| bound.field.key() == "name"));
        match name.map(|bound| &bound.value) {
            Some(Value::Text(name)) => name.as_str().into(),
            _ => phrase!(
                "{} {}",
                "{} {}",
                section.rows.as_ref().map_or(section.tab, |rows| rows.noun),
                index + 1
            ),
        }
    }

    /// Replaces a value; that of a list in the given row.
    pub fn set(&mut self, field: &'static Field, row: usize, value: Value) {
        let list = self
            .lists
            .iter_mut()
            .find(|(list, _)| list.key == field.section.key);
        let values = match list.and_then(|(_, rows)| rows.get_mut(row)) {
            Some(row) => &mut row.values,
            None => &mut self.values,
        };
        match values.iter_mut().find(|bound| bound.field == field) {
            Some(bound) => (bound.value, bound.given) = (value, true),
            None => values.push(Bound {
                field,
                value,
                given: true,
            }),
        }
    }

    /// The same position with one row of a list only.
    pub fn with_only_row(&self, section: &Section, row: usize) -> Self {
        let keep = |(list, rows): &(&'static Section, Vec<Self>)| match list.key == section.key {
            true => (*list, rows.get(row).cloned().into_iter().collect()),
            false => (*list, rows.clone()),
        };
        Self {
            values: self.values.clone(),
            lists: self.lists.iter().map(keep).collect(),
        }
    }
}
