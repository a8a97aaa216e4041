//! CSV that a spreadsheet opens as it is meant, and that cannot carry a formula.

use crate::calc::check::Check;
use crate::calc::choice::Choices;
use crate::calc::clause::UNCONFIRMED_MARK;
use crate::calc::formula::Form;
use crate::calc::grid::Grid;
use crate::calc::message::Severity;
use crate::calc::sheet::{Entry, Sheet};
use crate::calc::text::{Arg, Lang, Phrase, Text};
use crate::calc::voice::Voice;
use crate::project::outcome::Outcome;

pub const CHECK_COLUMNS: [&str; 17] = [
    "position",
    "method",
    "verdict",
    "case",
    "check",
    "location",
    "demand",
    "resistance",
    "unit",
    "utilisation",
    "check_verdict",
    "clause",
    "errors",
    "warnings",
    "open",
    "unconfirmed",
    "qualifiers",
];

pub const STEP_COLUMNS: [&str; 12] = [
    "position",
    "verdict",
    "case",
    "id",
    "label",
    "formula",
    "numbers",
    "value",
    "unit",
    "clause",
    "open",
    "qualifiers",
];

pub struct Writer {
    rows: csv::Writer<Vec<u8>>,
    voice: Voice,
}

impl Writer {
    /// German has semicolons and decimal commas, and the byte-order mark by which Excel knows UTF-8.
    pub fn new(voice: Voice) -> Self {
        let is_german = voice.lang == Lang::De;
        let start = if is_german && !voice.ascii {
            "\u{feff}"
        } else {
            ""
        };
        Self::after(start.into(), voice)
    }

    fn after(start: Vec<u8>, voice: Voice) -> Self {
        let mut builder = csv::WriterBuilder::new();
        builder
            .flexible(true)
            .delimiter(if voice.lang == Lang::De { b';' } else { b',' });
        Self {
            rows: builder.from_writer(start),
            voice,
        }
    }

    /// The text so far. Further rows continue it.
    pub fn take(&mut self) -> Vec<u8> {
        std::mem::replace(self, Self::after(Vec::new(), self.voice)).finish()
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = Arg>) {
        let voice = self.voice;
        // Writing to memory cannot fail.
        let _ = self
            .rows
            .write_record(cells.into_iter().map(|cell| text(cell, voice)));
    }

    pub fn grid(&mut self, grid: &Grid) {
        self.row(grid.headings().into_iter().map(Arg::from));
        grid.rows
            .iter()
            .for_each(|row| self.row(row.iter().cloned()));
    }

    /// One row per check, or one for a position without any.
    pub fn checks(&mut self, outcome: &Outcome) {
        let sheet = &outcome.sheet;
        let ids = |severity| {
            let mut ids: Vec<&str> = sheet
                .messages
                .iter()
                .filter(|message| message.severity() == severity)
                .map(|message| message.id)
                .collect();
            ids.dedup();
            Arg::from(ids.join(" "))
        };
        let start = [
            outcome.position.id(),
            outcome.method.map_or("", |method| method.id),
            outcome.verdict().key(),
        ]
        .map(Arg::from);
        let (end, lang) = (
            [
                ids(Severity::Error),
                ids(Severity::Warning),
                open_proofs(sheet),
                unconfirmed(sheet),
                qualifiers(sheet),
            ],
            self.voice.lang,
        );
        let cells = |case: &Phrase, check: &Check| -> [Arg; 9] {
            [
                case.clone().into(),
                check.kind.id.into(),
                check.location.id().unwrap_or_default().into(),
                check.demand.into(),
                check.resistance.into(),
                check.resistance.unit.symbol.into(),
                Arg::Utilisation(check.utilisation()),
                check.verdict().key().into(),
                check.clause.cite(lang).into(),
            ]
        };
        let checks = sheet
            .cases
            .iter()
            .flat_map(|case| case.checks.iter().map(|check| cells(&case.name, check)));
        for middle in checks.chain(
            sheet
                .checks()
                .next()
                .is_none()
                .then(|| [""; 9].map(Arg::from)),
        ) {
            self.row(
                start
                    .iter()
                    .cloned()
                    .chain(middle)
                    .chain(end.iter().cloned()),
            );
        }
    }

    pub fn steps(&mut self, outcome: &Outcome) {
        let (sheet, lang) = (&outcome.sheet, self.voice.lang);
        let (verdict, open, qualifiers) = (
            outcome.verdict().key(),
            open_proofs(sheet),
            qualifiers(sheet),
        );
        let cases = sheet
            .cases
            .iter()
            .map(|case| (case.name.clone(), case.derivation()));
        let general = ("".into(), sheet.entries.as_slice().into());
        for (case, entries) in std::iter::once(general).chain(cases) {
            for step in entries.iter().filter_map(Entry::step) {
                let line = |form| {
                    Arg::from(
                        step.formula
                            .as_ref()
                            .map(|formula| formula.line(form, lang))
                            .unwrap_or_default(),
                    )
                };
                let names = [
                    outcome.position.id().into(),
                    verdict.into(),
                    case.clone().into(),
                    step.id().into(),
                    step.var.label.into(),
                ];
                let result = [
                    step.amount().into(),
                    step.var.unit.symbol.into(),
                    step.clause.cite(lang).into(),
                    open.clone(),
                    qualifiers.clone(),
                ];
                self.row(
                    names
                        .into_iter()
                        .chain([line(Form::Symbols), line(Form::Numbers)])
                        .chain(result),
                );
            }
        }
    }

    pub fn finish(self) -> Vec<u8> {
        self.rows.into_inner().unwrap_or_default()
    }
}

fn open_proofs(sheet: &Sheet) -> Arg {
    let ids: Vec<&str> = sheet.open_proofs().into_iter().map(Choices::key).collect();
    ids.join(" ").into()
}

fn qualifiers(sheet: &Sheet) -> Arg {
    Phrase::joined(sheet.qualifiers.iter().cloned(), Text::same(" · ")).into()
}

/// The facts under a position that were not checked against the standard, each with its mark.
fn unconfirmed(sheet: &Sheet) -> Arg {
    let mut ids: Vec<String> = Vec::new();
    for message in &sheet.messages {
        let id = format!("{}{UNCONFIRMED_MARK}", message.id);
        if message.clause.is_some_and(|clause| clause.is_unconfirmed()) && !ids.contains(&id) {
            ids.push(id);
        }
    }
    ids.join(" ").into()
}

fn text(cell: Arg, voice: Voice) -> String {
    let number = |number: Option<f64>| {
        let digits = number
            .filter(|number| number.is_finite())
            .map(|number| number.to_string())
            .unwrap_or_default();
        if voice.lang == Lang::De {
            digits.replace('.', ",")
        } else {
            digits
        }
    };
    match cell {
        Arg::Amount(amount) => number(Some(amount.measure())),
        Arg::Utilisation(ratio) => number(ratio),
        words => {
            let words = voice.say(words);
            if words.trim_start().starts_with(['=', '+', '-', '@']) && words != "-" {
                format!("'{words}")
            } else {
                words
            }
        }
    }
}
