//! What each column of a block means for a method.

use super::cells::refuse_cell;
use super::fitting::names_by_method;
use super::layout::{Block, Heading, is_number};
use super::names::{Fit, Found, Names, is_among, is_remark, plain};
use super::synonyms::{SERIAL_NUMBERS, SYNONYMS};
use crate::calc::choice::nearest;
use crate::calc::field::Field;
use crate::calc::message::Message;
use crate::calc::text::{Phrase, phrase};
use crate::calc::value::excerpt;

use crate::project::header;

/// Words of a group of columns that rule out design loads.
const NOT_DESIGN_VALUES: [&str; 5] = [
    "charakt",
    "characteristic",
    "unfactored",
    "gebrauchs",
    "service",
];

#[derive(Clone, Debug)]
pub enum Meaning {
    Field(&'static Field, Fit),
    /// Counts the rows, beside a column of ids.
    SerialNumber,
    Skipped,
    Unclear(Problem),
}

/// Is put into words only if the column holds something.
#[derive(Clone, Debug)]
pub enum Problem {
    NoHeading,
    Unknown,
    Second(&'static Field),
    Several(Vec<&'static Field>),
    NotDesignValue(&'static Field),
}

impl Meaning {
    pub fn field(&self) -> Option<&'static Field> {
        match self {
            Self::Field(field, _) => Some(field),
            _ => None,
        }
    }
}

pub fn column_of(meanings: &[Meaning], key: &str) -> Option<usize> {
    let has_key = |meaning: &Meaning| meaning.field().is_some_and(|field| field.key() == key);
    meanings.iter().position(has_key)
}

/// `skip` has the headings of columns to leave out.
pub fn meanings(block: &Block, names: &Names, skip: &[String]) -> Vec<Meaning> {
    let mut all = Vec::new();
    for (column, heading) in block.headings.iter().enumerate() {
        let choice = || {
            let mut cells = block
                .rows
                .iter()
                .filter_map(|row| row.text(Some(column)))
                .take(5);
            cells.find_map(|written| names.choice_called(heading.name(), written))
        };
        let is_named = |name: &String| {
            let name = plain(&names.caption(name).name);
            heading.names.iter().any(|own| plain(own) == name)
        };
        all.push(match heading.find(names) {
            _ if is_remark(heading.name()) || skip.iter().any(is_named) => Meaning::Skipped,
            Some(found) => match found
                .fields
                .iter()
                .all(|field| is_number(field))
                .then(choice)
                .flatten()
            {
                Some(field) => Meaning::Field(field, Fit::Synonym),
                None => meaning_of(heading, found),
            },
            None if heading.is_hidden => Meaning::Skipped,
            None if is_among(heading.name(), SERIAL_NUMBERS) => Meaning::SerialNumber,
            None if heading.name().is_empty() => Meaning::Unclear(Problem::NoHeading),
            None => Meaning::Unclear(Problem::Unknown),
        });
    }
    settle_rivals(&mut all, &block.headings);
    all
}

fn meaning_of(heading: &Heading, found: Found) -> Meaning {
    let [field] = found.fields[..] else {
        return Meaning::Unclear(Problem::Several(found.fields));
    };
    let above = plain(&format!(
        "{} {}",
        heading.names.concat(),
        heading.group_unit
    ));
    let is_service_load = NOT_DESIGN_VALUES.iter().any(|word| above.contains(word));
    if is_service_load && is_number(field) && field.var.symbol.contains("_Ed") {
        return Meaning::Unclear(Problem::NotDesignValue(field));
    }
    Meaning::Field(field, found.fit)
}

/// Of two columns for one field, a hidden one yields to a visible one, and "Nr." or "Wand" to "Pos.".
fn settle_rivals(all: &mut [Meaning], headings: &[Heading]) {
    let weakness = |column: usize, fit: Fit| (headings[column].is_hidden, fit.max(Fit::LastWord));
    let mut claims = Vec::new();
    for (column, meaning) in all.iter().enumerate() {
        if let Meaning::Field(field, fit) = meaning {
            claims.push((weakness(column, *fit), column, *field));
        }
    }
    claims.sort_by_key(|(weakness, column, _)| (*weakness, *column));
    let has_title = column_of(all, header::TITLE.key()).is_some();
    let mut taken: Vec<&Field> = Vec::new();
    for ((is_hidden, fit), column, field) in claims {
        if !taken.contains(&field) {
            taken.push(field);
            continue;
        }
        all[column] = match fit {
            Fit::SerialNumber => Meaning::SerialNumber,
            Fit::Makeshift if *field == header::ID && !has_title && !is_hidden => {
                Meaning::Field(&header::TITLE, fit)
            }
            Fit::Makeshift => Meaning::Skipped,
            _ if is_hidden => Meaning::Skipped,
            _ => Meaning::Unclear(Problem::Second(field)),
        };
    }
}

impl Problem {
    pub fn message(&self, heading: &Heading, column: usize, names: &Names) -> Box<Message> {
        let name = excerpt(heading.name());
        let (cause, remedy) = match self {
            Self::NoHeading => (
                phrase!(
                    "The column has no heading.",
                    "Die Spalte hat keine Überschrift."
                ),
                phrase!(
                    "Give it one, or empty it.",
                    "Eine ergänzen oder die Spalte leeren."
                ),
            ),
            Self::Unknown => (
                phrase!(
                    "“{}” is not a known heading.",
                    "„{}“ ist keine bekannte Überschrift.",
                    name
                ),
                with_way_out(advice(heading, names), names),
            ),
            Self::Second(field) => (
                phrase!(
                    "“{}” is the second column for {}.",
                    "„{}“ ist die zweite Spalte für {}.",
                    name,
                    field.key()
                ),
                phrase!("Keep one.", "Nur eine behalten."),
            ),
            Self::Several(fields) => (
                phrase!(
                    "“{}” could mean several fields.",
                    "„{}“ kann mehrere Felder meinen.",
                    excerpt(&heading.names.join(" "))
                ),
                phrase!(
                    "Use one of: {}.",
                    "Möglich sind: {}.",
                    Phrase::list(fields.iter().map(|field| field.path()))
                ),
            ),
            Self::NotDesignValue(field) => (
                phrase!(
                    "“{}” is no design value, but the method needs {}.",
                    "„{}“ ist kein Bemessungswert, das Verfahren braucht aber {}.",
                    excerpt(&heading.names.join(" ")),
                    field.var.symbol
                ),
                phrase!(
                    "Give the loads with their partial factors.",
                    "Die Lasten mit Teilsicherheitsbeiwerten angeben."
                ),
            ),
        };
        refuse_cell(heading.row, column, cause, remedy)
    }
}

/// Names the methods that know a heading, or else a name that is close to it.
fn advice(heading: &Heading, names: &Names) -> Phrase {
    let mut sisters = Vec::new();
    for (method, theirs) in names_by_method() {
        let is_other = !names
            .fields
            .iter()
            .all(|field| theirs.fields.contains(field));
        let found = heading.find(theirs);
        if is_other && found.is_some_and(|found| found.fields[0].section != header::POSITION) {
            sisters.push(method.id);
        }
    }
    if !sisters.is_empty() {
        return phrase!(
            "It is a field of {}, but not of this method.",
            "Es ist ein Feld von {}, nicht aber dieses Verfahrens.",
            Phrase::list(sisters)
        );
    }
    let mut known = Vec::new();
    for field in &names.fields {
        known.extend([
            field.key(),
            field.label().en,
            field.label().de,
            field.var.symbol,
        ]);
        let synonyms = SYNONYMS.iter().filter(|(key, _)| *key == field.key());
        known.extend(synonyms.flat_map(|(_, synonyms)| synonyms.iter()));
    }
    let name = plain(heading.name());
    let short = name.strip_prefix("wand").or(name.strip_prefix("wall"));
    let near = |name: &str| nearest(name, known.iter().copied());
    match near(&name).or(short.and_then(near)) {
        Some(near) => phrase!("Did you mean “{}”?", "War „{}“ gemeint?", near),
        None => phrase!(
            "Known are: {}.",
            "Bekannt sind: {}.",
            Phrase::list(names.fields.iter().map(|field| field.key()))
        ),
    }
}

/// Only a file's table has ids, and only its import has flags.
fn with_way_out(advice: Phrase, names: &Names) -> Phrase {
    match names.fields.contains(&&header::ID) {
        true => phrase!(
            "{} --skip leaves a column out.",
            "{} --skip lässt eine Spalte aus.",
            advice
        ),
        false => advice,
    }
}
