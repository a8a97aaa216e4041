//! The names by which a heading can call a field.

use std::collections::{HashMap, HashSet};

use super::synonyms::{MAKESHIFTS, REMARKS, SERIAL_NUMBERS, SYNONYMS};
use crate::calc::choice::folded;
use crate::calc::field::Field;
use crate::calc::unit::Unit;

/// No heading is longer.
const LONGEST: usize = 200;

/// How well a name fits a field, the best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Key,
    Symbol,
    LooseKey,
    Label,
    Synonym,
    LastWord,
    Makeshift,
    SerialNumber,
}

/// The fields that a name fits equally well.
#[derive(Clone, Debug)]
pub struct Found {
    pub fit: Fit,
    pub fields: Vec<&'static Field>,
}

/// The text of one cell of the headings.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Caption {
    pub name: String,
    pub unit: String,
}

#[derive(Debug, Default)]
pub struct Names {
    pub fields: Vec<&'static Field>,
    /// Keys and symbols, in which letter case tells `h` from `H`.
    exact: HashMap<String, Found>,
    loose: HashMap<String, Found>,
    choices: HashSet<String>,
}

/// Without letter case, umlauts and punctuation.
pub fn plain(name: &str) -> String {
    folded(name).replace(['.', '(', ')', ':'], "")
}

pub fn is_among(name: &str, list: &[&str]) -> bool {
    let name = plain(name);
    list.iter().any(|known| plain(known) == name)
}

pub fn is_remark(name: &str) -> bool {
    is_among(name, REMARKS)
}

/// The unit that stands alone in a text. A single letter must be exact, since `M` and `n` are symbols.
pub fn unit_named(written: &str) -> Option<&'static Unit> {
    let unit = Unit::named(&per_metre(written)).filter(|unit| !unit.symbol.is_empty())?;
    (written.chars().count() > 1 || unit.symbol == written).then_some(unit)
}

fn per_metre(unit: &str) -> String {
    ["lfdm", "lfd. m", "lfd.m", "lfm"]
        .iter()
        .fold(unit.to_owned(), |unit, spelt| unit.replace(spelt, "m"))
}

/// A unit as a heading has it, without brackets; empty for `[-]`.
pub fn bare_unit(written: &str) -> String {
    let inner = written.trim().trim_start_matches("in ");
    match inner.trim_matches(['[', ']', '(', ')', '-', '–', '—', '/', ' ']) {
        "1" => String::new(),
        unit => per_metre(unit),
    }
}

fn add(map: &mut HashMap<String, Found>, name: String, fit: Fit, field: &'static Field) {
    if name.is_empty() {
        return;
    }
    let fields = Vec::new();
    let found = map.entry(name).or_insert(Found { fit, fields });
    if fit < found.fit {
        found.fit = fit;
        found.fields.clear();
    }
    if fit == found.fit && !found.fields.contains(&field) {
        found.fields.push(field);
    }
}

fn listed(table: &'static [(&str, &[&str])], field: &Field) -> &'static [&'static str] {
    let entry = table.iter().find(|(key, _)| *key == field.key());
    entry.map_or(&[], |(_, names)| names)
}

impl Names {
    pub fn of(fields: Vec<&'static Field>) -> Self {
        let mut names = Self::default();
        for field in &fields {
            names.learn(field);
        }
        Self { fields, ..names }
    }

    fn learn(&mut self, field: &'static Field) {
        let symbol = field.var.symbol;
        add(&mut self.exact, field.key().to_owned(), Fit::Key, field);
        add(&mut self.exact, field.path(), Fit::Key, field);
        add(&mut self.exact, symbol.to_owned(), Fit::Symbol, field);
        add(&mut self.exact, symbol.replace('_', ""), Fit::Symbol, field);
        let mut loose = |name: &str, fit| add(&mut self.loose, plain(name), fit, field);
        loose(field.key(), Fit::LooseKey);
        loose(&field.path(), Fit::LooseKey);
        loose(symbol, Fit::Label);
        for label in [field.label().en, field.label().de] {
            loose(label, Fit::Label);
            loose(&format!("{label}{symbol}"), Fit::Label);
            loose(label.rsplit(' ').next().unwrap_or(label), Fit::LastWord);
        }
        if symbol.contains("_Ed") {
            loose(&symbol.replace("_Ed", "_d"), Fit::Synonym);
            loose(&symbol.replace("_Ed", "_Sd"), Fit::Synonym);
        }
        for synonym in listed(SYNONYMS, field) {
            loose(synonym, Fit::Synonym);
        }
        for makeshift in listed(MAKESHIFTS, field) {
            loose(makeshift, Fit::Makeshift);
        }
        for serial in SERIAL_NUMBERS.iter().filter(|_| field.key() == "id") {
            loose(serial, Fit::SerialNumber);
        }
        for choice in field.choices() {
            let spellings = [choice.key, choice.label.en, choice.label.de];
            self.choices.extend(spellings.map(plain));
        }
    }

    /// The fields that one name stands for.
    fn single(&self, name: &str) -> Option<&Found> {
        if let Some(found) = self.exact.get(name) {
            return Some(found);
        }
        let loose = plain(name);
        let symbol = self.exact.get(&name.replace('_', ""));
        let of_wall = loose.strip_prefix("wand").or(loose.strip_prefix("wall"));
        // Only a word can follow: "Wand A" and "Wand H" are walls.
        let of_wall = of_wall.filter(|word| word.len() > 2);
        symbol
            .filter(|found| found.fit == Fit::Symbol)
            .or(self.loose.get(&loose))
            .or(of_wall.and_then(|word| self.loose.get(word)))
    }

    /// Also for a word with its symbol, such as "Wanddicke d", and for two words in either order.
    pub fn find(&self, name: &str) -> Option<Found> {
        if name.len() > LONGEST {
            return None;
        }
        if let Some(found) = self.single(name) {
            return Some(found.clone());
        }
        for (first, second) in [name.rsplit_once(' '), name.split_once(' ')]
            .into_iter()
            .flatten()
        {
            let [first, second] = [first, second].map(|part| part.trim_matches(['(', ')', ',']));
            // In "N_Ed N" there is no word, so the second part is a unit.
            let is_word = |part: &str| part.chars().count() >= 4 && !part.contains('_');
            if (is_word(first) || is_word(second))
                && let (Some(one), Some(other)) = (self.single(first), self.single(second))
                && let Some(both) = one.shared_with(other)
            {
                return Some(both);
            }
            if first.len() > 2 && second.len() > 2
                || ["max", "min"].contains(&first.trim_end_matches('.'))
            {
                let turned = self.single(&format!("{second} {first}"));
                if let Some(found) = turned {
                    return Some(found.clone());
                }
            }
        }
        None
    }

    pub fn is_heading(&self, written: &str) -> bool {
        self.find(&self.caption(written).name).is_some()
    }

    /// The field that has `name` as a synonym and `written` as a choice. "Beton" is also the label of a factor.
    pub fn choice_called(&self, name: &str, written: &str) -> Option<&'static Field> {
        self.fields.iter().copied().find(|field| {
            field.choices().any(|choice| choice.answers_to(written))
                && is_among(name, listed(SYNONYMS, field))
        })
    }

    /// Whether it is a value of some field, such as a mortar.
    pub fn is_choice(&self, written: &str) -> bool {
        self.choices.contains(&plain(written))
    }

    /// Splits `Länge [m]`, `N_Ed (kN)`, `Length in m`, `Länge / m` or `N kN`.
    pub fn caption(&self, written: &str) -> Caption {
        let written = written.split_whitespace().collect::<Vec<_>>().join(" ");
        let written = written.trim_end_matches([':', '*', ' ']);
        let (name, unit) = self.split_unit(written).unwrap_or((written, ""));
        let name = name.trim_end_matches([' ', '/', ',', ':', '*']);
        Caption {
            name: name.trim_end_matches(" in").to_owned(),
            unit: bare_unit(unit),
        }
    }

    fn split_unit<'a>(&self, written: &'a str) -> Option<(&'a str, &'a str)> {
        if written.len() > LONGEST {
            return None;
        }
        if let Some(square) = written.strip_suffix(']') {
            return square.rsplit_once('[');
        }
        // In "Normalkraft N" and "Dicke (d)", the last part is the symbol.
        if self.find(written).is_some() {
            return None;
        }
        if let Some(round) = written.strip_suffix(')') {
            return round.rsplit_once('(');
        }
        let mut gaps = written.match_indices([' ', '/', ',', '_']);
        let (at, _) = gaps.find(|(at, gap)| {
            let unit = written[at + 1..].trim();
            // A short subscript, as in `f_m`, is no unit.
            unit_named(unit).is_some() && (*gap != "_" || *at > 3 || unit.len() > 1)
        })?;
        Some((&written[..at], &written[at + 1..]))
    }
}

impl Found {
    pub fn shared_with(&self, other: &Self) -> Option<Self> {
        let mut fields = self.fields.clone();
        fields.retain(|field| other.fields.contains(field));
        let fit = self.fit.min(other.fit);
        (!fields.is_empty()).then_some(Self { fit, fields })
    }
}
