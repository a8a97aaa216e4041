//! The JSON of `check`. Its keys are a promise; `docs/command-line.md` describes them.

use std::cell::RefCell;
use std::io::{self, Write};

use serde::{Serialize, Serializer};
use serde_json::{Map, Value, json};

use crate::calc::check::{Check, Verdict};
use crate::calc::choice::Choices;
use crate::calc::formula::{Form, Formula};
use crate::calc::grid::Grid;
use crate::calc::message::Message;
use crate::calc::number::Amount;
use crate::calc::part::Standing;
use crate::calc::sheet::{Entry, Named, Sheet, Step};
use crate::calc::text::{Arg, Lang, Phrase, Text};
use crate::project::FORMAT;
use crate::project::outcome::Outcome;
use crate::project::shared::scope::Scope;

/// A list whose items are made one by one as it is written, so that a long one takes no memory.
struct Streamed<I>(RefCell<I>);

impl<I: Iterator<Item: Serialize>> Serialize for Streamed<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(&mut *self.0.borrow_mut())
    }
}

#[derive(Serialize)]
struct Results<Positions> {
    format: u32,
    verdict: &'static str,
    values: Map<String, Value>,
    positions: Positions,
    messages: Vec<Value>,
}

/// An outcome that is yet to be written as a [`Position`].
struct Pending {
    outcome: Outcome,
    lang: Lang,
    with_steps: bool,
}

impl Serialize for Pending {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        position(&self.outcome, self.lang, self.with_steps).serialize(serializer)
    }
}

#[derive(Serialize)]
struct Position<Cases> {
    id: String,
    title: String,
    method: Option<&'static str>,
    verdict: &'static str,
    open: Vec<Value>,
    qualifiers: Vec<String>,
    facts: Value,
    utilisation: Option<f64>,
    governing: Option<&'static str>,
    governing_case: Option<String>,
    #[serde(flatten)]
    general: Part,
    cases: Cases,
    messages: Vec<Value>,
}

#[derive(Serialize)]
struct Case {
    name: String,
    verdict: &'static str,
    #[serde(flatten)]
    part: Part,
    checks: Vec<Value>,
}

#[derive(Serialize)]
struct Part {
    values: Map<String, Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<Value>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    tables: Vec<Value>,
}

/// All of `check`. It can be written once, and draws on `outcomes` as it is.
pub fn results(
    verdict: Verdict,
    values: Map<String, Value>,
    outcomes: impl Iterator<Item = Outcome>,
    messages: Vec<Value>,
    lang: Lang,
    with_steps: bool,
) -> impl Serialize {
    let pending = outcomes.map(move |outcome| Pending {
        outcome,
        lang,
        with_steps,
    });
    Results {
        format: FORMAT,
        verdict: verdict.key(),
        values,
        positions: Streamed(pending.into()),
        messages,
    }
}

/// Those that have been worked out.
pub fn named_values(scope: &Scope) -> Map<String, Value> {
    let mut values = Map::new();
    for (index, entry) in scope.project().shared.values.entries.iter().enumerate() {
        if let Some(Ok(worked)) = scope.value(index) {
            values.insert(entry.key.clone(), amount(worked.known.amount));
        }
    }
    values
}

fn position(outcome: &Outcome, lang: Lang, with_steps: bool) -> impl Serialize {
    let sheet = &outcome.sheet;
    let case = move |(case, standing): (&crate::calc::sheet::Case, Standing)| Case {
        name: case.name.say(lang),
        verdict: standing.verdict.key(),
        part: match with_steps {
            true => part(&case.results, &case.derivation(), lang, true),
            false => part(&case.results, &case.entries, lang, false),
        },
        checks: case
            .checks
            .iter()
            .map(|check| self::check(check, lang))
            .collect(),
    };
    let message = |message: &Message| {
        self::message(
            message,
            message.case.map(|case| sheet.cases[case].name.say(lang)),
            lang,
        )
    };
    Position {
        id: outcome.position.id().to_owned(),
        title: outcome.position.title().to_owned(),
        method: outcome.method.map(|method| method.id),
        verdict: outcome.verdict().key(),
        open: open_proofs(sheet, lang),
        facts: super::facts::json(&outcome.sheet, lang),
        qualifiers: sheet
            .qualifiers
            .iter()
            .map(|words| words.say(lang))
            .collect(),
        utilisation: outcome.governing().and_then(Check::utilisation),
        governing: outcome.governing().map(|check| check.kind.id),
        governing_case: sheet
            .governing()
            .map(|(case, _)| sheet.cases[case].name.say(lang)),
        general: part(&sheet.results, &sheet.entries, lang, with_steps),
        cases: Streamed(sheet.cases.iter().zip(sheet.standings()).map(case).into()),
        messages: sheet.sorted_messages().into_iter().map(message).collect(),
    }
}

fn open_proofs(sheet: &Sheet, lang: Lang) -> Vec<Value> {
    let mut open = Vec::new();
    for proof in sheet.open_proofs() {
        let reasons = sheet
            .messages
            .iter()
            .filter(|message| message.open_proof() == Some(proof));
        let text = Phrase::joined(
            reasons.map(|message| sheet.wording(message)),
            Text::same(" "),
        );
        open.push(json!({ "id": proof.key(), "text": text.say(lang) }));
    }
    open
}

fn part(results: &[Named], entries: &[Entry], lang: Lang, with_steps: bool) -> Part {
    let steps = || entries.iter().filter_map(Entry::step);
    let grids = entries.iter().filter_map(Entry::grid);
    Part {
        values: results
            .iter()
            .map(|result| (result.id(), amount(result.amount())))
            .collect(),
        steps: with_steps.then(|| steps().map(|step| self::step(step, lang)).collect()),
        tables: grids
            .filter(|_| with_steps)
            .map(|grid| self::grid(grid, lang))
            .collect(),
    }
}

pub fn amount(amount: Amount) -> Value {
    json!({ "value": amount.measure(), "unit": amount.unit.symbol })
}

pub fn step(step: &Step, lang: Lang) -> Value {
    let line =
        |formula: Option<&Formula>, form| formula.map(|formula| formula.line(form, Lang::En));
    json!({
        "id": step.id(),
        "label": step.var.label.get(lang),
        "symbol": step.var.symbol,
        "formula": line(step.formula.as_ref(), Form::Symbols),
        "numbers": line(step.formula.as_ref(), Form::Unrounded),
        "governs": line(step.formula.as_ref().and_then(Formula::governing), Form::Symbols),
        "value": step.amount().measure(),
        "unit": step.var.unit.symbol,
        "clause": step.clause.cite(lang),
    })
}

fn check(check: &Check, lang: Lang) -> Value {
    json!({
        "id": check.kind.id,
        "location": check.location.id(),
        "demand": check.demand.measure(),
        "resistance": check.resistance.measure(),
        "unit": check.resistance.unit.symbol,
        "utilisation": check.utilisation(),
        "verdict": check.verdict().key(),
        "clause": check.clause.cite(lang),
    })
}

pub fn message(message: &Message, case: Option<String>, lang: Lang) -> Value {
    json!({
        "id": message.id,
        "severity": message.severity().key(),
        "nature": message.nature.key(),
        "field": message.spot.as_ref().map(|spot| spot.path()),
        "case": case,
        "text": message.text.say(lang),
        "hint": message.hint.as_ref().map(|hint| hint.say(lang)),
        "clause": message.clause.map(|clause| clause.cite(lang)),
    })
}

pub fn grid(grid: &Grid, lang: Lang) -> Value {
    let cell = |cell: &Arg| match cell {
        Arg::Amount(amount) => json!(amount.measure()),
        Arg::Utilisation(ratio) => json!(ratio),
        words => json!(Phrase::from(words.clone()).say(lang)),
    };
    let column = |(index, name): (usize, &Phrase)| json!({ "key": name.say(Lang::En), "name": name.say(lang), "unit": grid.unit(index).map(|unit| unit.symbol) });
    json!({
        "title": grid.title.say(lang),
        "columns": grid.columns.iter().enumerate().map(column).collect::<Vec<_>>(),
        "rows": grid.rows.iter().map(|row| row.iter().map(cell).collect()).collect::<Vec<Vec<_>>>(),
    })
}

/// JSON text. For a 7-bit terminal, and for characters that could steer one, it uses escapes.
pub fn write(value: &impl Serialize, ascii: bool, output: impl Write) -> io::Result<()> {
    let mut output = Escaping { output, ascii };
    serde_json::to_writer_pretty(&mut output, value)?;
    output.write_all(b"\n")
}

pub fn to_text(value: &impl Serialize, ascii: bool) -> String {
    let mut text = Vec::new();
    // Writing to memory cannot fail.
    let _ = write(value, ascii, &mut text);
    String::from_utf8(text).unwrap_or_default()
}

/// It relies on `serde_json` never handing over part of a character.
struct Escaping<W> {
    output: W,
    ascii: bool,
}

impl<W: Write> Write for Escaping<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        const DELETE: u8 = 0x7f;
        if bytes.iter().all(|byte| *byte < DELETE) {
            return self.output.write(bytes);
        }
        for letter in str::from_utf8(bytes).map_err(io::Error::other)?.chars() {
            if letter >= char::from(DELETE) && (self.ascii || letter.is_control()) {
                for unit in letter.encode_utf16(&mut [0; 2]) {
                    write!(self.output, "\\u{unit:04x}")?;
                }
            } else {
                write!(self.output, "{letter}")?;
            }
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.output.flush()
    }
}
