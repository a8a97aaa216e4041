//! What the headings of a table mean, and how the cells below them are read.

use super::cells::{Cell, Row};
use crate::calc::choice::folded;
use crate::calc::field::{Field, Kind};
use crate::calc::message::Message;
use crate::calc::number::with_unit;
use crate::calc::parse;
use crate::calc::text::{Phrase, phrase};
use crate::calc::unit::Unit;
use crate::calc::value::{Value, excerpt};
use crate::project::bind::suggestion;
use crate::project::header;

/// Title rows may stand above the headings.
const MOST_TITLE_ROWS: usize = 50;

const OTHER_NAMES: [(&str, &str); 3] = [
    ("id", "pos pos. nr nr. no. wall wand"),
    ("title", "beschreibung description bezeichnung"),
    ("name", "lastfall lf case loadcase"),
];
const REMARKS: [&str; 9] = [
    "remark",
    "remarks",
    "comment",
    "note",
    "notes",
    "bemerkung",
    "bemerkungen",
    "kommentar",
    "anmerkung",
];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Heading {
    pub name: String,
    pub unit: String,
}

impl Heading {
    /// `Länge [m]`, `N_Ed (kN)` or `Length in m`.
    pub fn parse(written: &str) -> Self {
        let written = written.split_whitespace().collect::<Vec<_>>().join(" ");
        let bracketed = written
            .strip_suffix([']', ')'])
            .and_then(|rest| rest.rsplit_once(['[', '(']));
        let spelt_out = || {
            written
                .rsplit_once(" in ")
                .filter(|(_, unit)| Unit::named(unit).is_some())
        };
        let (name, unit) = bracketed.or_else(spelt_out).unwrap_or((&written, ""));
        Self {
            name: name.trim().to_owned(),
            unit: unit.trim().trim_matches('-').to_owned(),
        }
    }

    pub fn is_remark(&self) -> bool {
        REMARKS.contains(&folded(&self.name).as_str())
    }

    /// The fields that it fits best. A key beats a symbol, a symbol a label, and a label its last word.
    pub fn fields(&self, among: &[&'static Field]) -> Vec<&'static Field> {
        let (name, plain) = (self.name.as_str(), folded(&self.name));
        let short = plain
            .strip_prefix("wand")
            .or(plain.strip_prefix("wall"))
            .filter(|rest| !rest.is_empty())
            .unwrap_or(&plain);
        let labels = |field: &Field| [field.label().en, field.label().de];
        let tests: [&dyn Fn(&Field) -> bool; 5] = [
            &|field| field.key() == name || field.path() == name,
            &|field| field.var.symbol.replace('_', "") == name.replace('_', ""),
            &|field| {
                folded(field.key()) == short
                    || folded(&field.path()) == plain
                    || OTHER_NAMES.iter().any(|(key, names)| {
                        *key == field.key() && names.split(' ').any(|other| other == plain)
                    })
            },
            &|field| {
                folded(field.var.symbol) == plain
                    || labels(field).iter().any(|label| {
                        folded(label) == short
                            || folded(&format!("{label}{}", field.var.symbol)) == plain
                    })
            },
            &|field| {
                labels(field).iter().any(|label| {
                    label
                        .rsplit(' ')
                        .next()
                        .is_some_and(|last| folded(last) == short)
                })
            },
        ];
        let matching = |test: &&dyn Fn(&Field) -> bool| {
            among
                .iter()
                .copied()
                .filter(|field| !name.is_empty() && test(field))
                .collect::<Vec<_>>()
        };
        tests
            .iter()
            .map(matching)
            .find(|fields| !fields.is_empty())
            .unwrap_or_default()
    }
}

/// The headings of a table, and the rows below them.
pub struct Table<'a> {
    pub head: &'a Row,
    pub headings: Vec<Heading>,
    pub rows: &'a [Row],
}

impl<'a> Table<'a> {
    /// The headings are the first row with the most names of fields. A row of units may follow them.
    pub fn find(rows: &'a [Row], fields: &[&'static Field]) -> Option<Self> {
        let known = |row: &Row| {
            row.filled()
                .filter(|(_, cell)| !Heading::parse(&cell.text).fields(fields).is_empty())
                .count()
        };
        let counts = rows.iter().take(MOST_TITLE_ROWS).map(known).enumerate();
        let (index, count) =
            counts.reduce(|best, next| if next.1 > best.1 { next } else { best })?;
        let head = &rows[index];
        if count < head.filled().count().min(2) {
            return None;
        }
        let mut table = Self {
            head,
            headings: head
                .cells
                .iter()
                .map(|cell| Heading::parse(&cell.text))
                .collect(),
            rows: &rows[index + 1..],
        };
        let unit = |cell: &Cell| {
            cell.text
                .trim_matches(['[', ']', '(', ')', '-', ' '])
                .to_owned()
        };
        if let Some((units, rest)) = table.rows.split_first().filter(|(row, _)| {
            row.filled()
                .all(|(_, cell)| Unit::named(&unit(cell)).is_some())
        }) {
            let without_unit = table
                .headings
                .iter_mut()
                .zip(&units.cells)
                .filter(|(heading, _)| heading.unit.is_empty());
            without_unit.for_each(|(heading, cell)| heading.unit = unit(cell));
            table.rows = rest;
        }
        Some(table)
    }

    /// Each column's field, or why it has none.
    pub fn meanings(&self, fields: &[&'static Field]) -> Vec<Result<&'static Field, Box<Message>>> {
        let mut taken: Vec<&Field> = Vec::new();
        let meaning = |(column, heading): (usize, &Heading)| {
            let name = excerpt(&heading.name);
            let (cause, remedy) = match heading.fields(fields).as_slice() {
                [] if name.is_empty() => (
                    phrase!(
                        "The column has no heading.",
                        "Die Spalte hat keine Überschrift."
                    ),
                    phrase!(
                        "Give it one, or empty it.",
                        "Eine ergänzen oder die Spalte leeren."
                    ),
                ),
                [] => (
                    phrase!(
                        "“{}” is not a known heading.",
                        "„{}“ ist keine bekannte Überschrift.",
                        name
                    ),
                    phrase!(
                        "{} --skip leaves a column out.",
                        "{} --skip lässt eine Spalte aus.",
                        suggestion(&heading.name, fields.iter().map(|field| field.key()))
                    ),
                ),
                [field] if taken.contains(field) => (
                    phrase!(
                        "“{}” is the second column for {}.",
                        "„{}“ ist die zweite Spalte für {}.",
                        name,
                        field.path()
                    ),
                    phrase!("Keep one.", "Nur eine behalten."),
                ),
                [field] => {
                    taken.push(field);
                    return Ok(*field);
                }
                several => (
                    phrase!(
                        "“{}” could mean several fields.",
                        "„{}“ kann mehrere Felder meinen.",
                        name
                    ),
                    phrase!(
                        "Use one of: {}.",
                        "Möglich sind: {}.",
                        Phrase::list(several.iter().map(|field| field.path()))
                    ),
                ),
            };
            Err(Box::new(self.head.refuse(column, cause, remedy)))
        };
        self.headings.iter().enumerate().map(meaning).collect()
    }
}

/// Reads cells, knowing which separator the table uses for decimals.
pub struct Numbers {
    decimal_separator: Option<char>,
}

impl Numbers {
    /// A separator counts as the decimal one if some number shows that it is, and none shows that the other is.
    pub fn of(rows: &[Row]) -> Self {
        let shows = |separator: char| {
            let is_decimal = |text: &str| {
                let digits = text
                    .trim_start_matches('-')
                    .split(' ')
                    .next()
                    .unwrap_or_default();
                let is_plain =
                    |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
                digits
                    .split_once(separator)
                    .is_some_and(|(whole, fraction)| {
                        is_plain(whole)
                            && is_plain(fraction)
                            && (fraction.len() != 3 || whole == "0")
                    })
            };
            rows.iter()
                .flat_map(|row| row.cells.iter().skip(1))
                .any(|cell| !cell.is_number && is_decimal(&cell.text))
        };
        let decimal_separator = match (shows('.'), shows(',')) {
            (true, false) => Some('.'),
            (false, true) => Some(','),
            _ => None,
        };
        Self { decimal_separator }
    }

    /// A cell's value as a project file spells it; empty for none.
    pub fn read(
        &self,
        row: &Row,
        column: usize,
        field: &'static Field,
        unit: &str,
    ) -> Result<String, Box<Message>> {
        let cell = &row.cells[column];
        let is_bare = parse::quantity(&cell.text).is_ok_and(|reading| reading.unit.is_empty());
        let is_number = matches!(field.kind, Kind::Quantity(_) | Kind::Whole(_));
        let written = if is_number && is_bare {
            with_unit(cell.text.clone(), unit)
        } else {
            cell.text.clone()
        };
        if field.is_blank(&written) || is_number && ["-", "–"].contains(&written.as_str()) {
            return Ok(String::new());
        }
        let refuse = |cause, remedy| {
            Box::new(row.refuse(
                column,
                phrase!("{}: {}", "{}: {}", field.key(), cause),
                remedy,
            ))
        };
        let understood = header::read(field, &written)
            .and_then(|()| field.read(&written))
            .map_err(|refusal| refuse(refusal.cause, refusal.remedy))?;
        if let Some(grouped) = understood.if_grouped.filter(|_| {
            !cell.is_number
                && self
                    .decimal_separator
                    .is_some_and(|separator| !cell.text.contains(separator))
        }) {
            return Ok(field.write(&Value::Number(grouped)));
        }
        let is_settled = cell.is_number || self.decimal_separator.is_some();
        if let (Some(other), Value::Number(number), false) =
            (understood.if_grouped, &understood.value, is_settled)
        {
            let [number, other] = [*number, other].map(|value| field.var.of(value));
            let cause = phrase!(
                "“{}” could be {} or {}.",
                "„{}“ kann {} oder {} sein.",
                excerpt(&cell.text),
                number,
                other
            );
            return Err(refuse(
                cause,
                phrase!(
                    "Write thousands without a separator.",
                    "Tausender ohne Trennzeichen schreiben."
                ),
            ));
        }
        Ok(field.write(&understood.value))
    }
}
