//! Values that the workstation has made up for a new position, until someone types or accepts them.
//!
//! Each table or row lists its own under the key `samples`, so the mark is saved, copied and moved with it.

use super::draft::{Position, Record};
use crate::calc::field::Field;
use crate::calc::message::{Message, Spot};
use crate::calc::sheet::Sheet;
use crate::calc::text::{Phrase, Text, phrase, text};

pub const KEY: &str = "samples";
pub const MESSAGE: &str = "sample-values";
pub const QUALIFIER: Text = text("sample values", "Beispielwerte");

/// Whether a key's value says anything about the wall.
pub fn says_something(key: &str) -> bool {
    !["name", "edition", KEY].contains(&key)
}

#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub field: &'static Field,
    pub row: usize,
}

impl Sample {
    pub fn spot(self) -> Spot {
        let row = self.field.section.rows.as_ref().map(|_| self.row);
        Spot::of(self.field, row)
    }
}

impl Record {
    fn sample_keys(&self) -> impl Iterator<Item = &str> {
        let listed = self.get(KEY).unwrap_or_default();
        listed.split([',', ' ']).filter(|key| !key.is_empty())
    }

    pub fn is_sample(&self, key: &str) -> bool {
        self.sample_keys().any(|listed| listed == key) && self.entry(key).is_some()
    }

    pub fn mark_as_sample(&mut self, key: &str) {
        if self.entry(key).is_some() && !self.is_sample(key) && says_something(key) {
            let keys: Vec<&str> = self.sample_keys().chain([key]).collect();
            self.set(KEY, &keys.join(", "));
        }
    }

    pub fn mark_all_as_samples(&mut self) {
        let keys: Vec<String> = self.entries.iter().map(|entry| entry.key.clone()).collect();
        for key in keys {
            self.mark_as_sample(&key);
        }
    }

    pub fn accept(&mut self, key: &str) {
        if key != KEY && self.sample_keys().any(|listed| listed == key) {
            let others: Vec<&str> = self.sample_keys().filter(|other| *other != key).collect();
            self.set(KEY, &others.join(", "));
        }
    }
}

impl Position {
    pub fn is_sample(&self, field: &Field, row: usize) -> bool {
        let record = self.record(field, row);
        record.is_some_and(|record| record.is_sample(field.key()))
    }

    pub fn has_samples(&self) -> bool {
        !self.samples().is_empty()
    }

    /// Table by table, and row by row.
    pub fn samples(&self) -> Vec<Sample> {
        let mut samples = Vec::new();
        for group in &self.groups {
            for (row, record) in group.rows.iter().enumerate() {
                let Some(method) = record.entry(KEY).and_then(|_| self.method()) else {
                    continue;
                };
                for field in method.form() {
                    if field.section.key == group.key && record.is_sample(field.key()) {
                        samples.push(Sample { field, row });
                    }
                }
            }
        }
        samples
    }
}

/// Marks every value of the position.
pub fn mark(position: &mut Position) {
    for group in &mut position.groups {
        group.rows.iter_mut().for_each(Record::mark_all_as_samples);
    }
}

pub fn accept(position: &mut Position, field: &Field, row: usize) {
    if position.is_sample(field, row)
        && let Some(record) = position.record_mut(field, row)
    {
        record.accept(field.key());
    }
}

/// Puts the samples beside the verdict, and among the assumptions.
pub fn declare(position: &Position, sheet: &mut Sheet) {
    let borrowed = position.context().rests_on_samples.then(borrowed_samples);
    let messages: Vec<Message> = own_samples(position).into_iter().chain(borrowed).collect();
    if !messages.is_empty() {
        sheet.messages.splice(0..0, messages);
        sheet.qualifiers.insert(0, QUALIFIER.into());
    }
}

fn own_samples(position: &Position) -> Option<Message> {
    let samples = position.samples();
    let spot = samples.first()?.spot();
    let mut labels: Vec<Text> = Vec::new();
    for sample in &samples {
        if !labels.contains(&sample.field.label()) {
            labels.push(sample.field.label());
        }
    }
    let text = phrase!(
        "Sample values that nobody has entered or accepted: {}.",
        "Beispielwerte, weder eingegeben noch bestätigt: {}.",
        Phrase::joined(labels, Text::same("; "))
    );
    Some(Message::assumption(MESSAGE, text).at(spot))
}

fn borrowed_samples() -> Message {
    let text = phrase!(
        "A formula takes a value from a position that still holds sample values.",
        "Eine Formel übernimmt einen Wert aus einer Position, die noch Beispielwerte enthält."
    );
    Message::assumption(MESSAGE, text)
}
