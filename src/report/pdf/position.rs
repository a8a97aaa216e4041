//! A position, a study and the passages of a sequel as data.

use serde_json::{Value, json};

use super::body::{self, Body, Part, Passage};
use super::entries::{check, entries, entry};
use super::figure::figure;
use super::math::{self, rich};
use super::plan::{Setting, Study};
use super::table::table;
use crate::calc::choice::Choices;
use crate::calc::inputs::Bound;
use crate::calc::message::{Effect, Message};
use crate::calc::sheet::Sheet;
use crate::calc::text::{Lang, Text, printable};
use crate::project::header;
use crate::project::outcome::Outcome;

/// What the contents say of a position.
pub fn headline(outcome: &Outcome, level: u8, lang: Lang) -> Value {
    let about = |words: Option<Text>| words.map_or("", |words| words.get(lang));
    let sheet = &outcome.sheet;
    json!({
        "id": printable(outcome.position.id()),
        "title": printable(outcome.position.title()),
        "level": level,
        "method": about(outcome.title()),
        "standard": about(outcome.standard()),
        "verdict": outcome.verdict().key(),
        // With the open proofs, so that no template can print a pass without them.
        "verdict_text": sheet.verdict_words().say(lang),
        "open": sheet.open_proofs().iter().map(|proof| proof.label().get(lang)).collect::<Value>(),
        "warnings": sheet.messages.iter().filter(|message| message.effect == Effect::Warning).count(),
        "governing": outcome.governing().map(|governing| check(governing, lang)),
    })
}

/// Adds the keys of `more` to an object.
pub fn extend(object: &mut Value, more: Value) {
    if let (Value::Object(object), Value::Object(more)) = (object, more) {
        object.extend(more);
    }
}

pub fn position(outcome: &Outcome, level: u8, body: &Body, setting: Setting) -> Value {
    let (sheet, lang) = (&outcome.sheet, setting.lang);
    let cases = body.cases.iter().map(|derived| {
        json!({
            "name": rich(derived.name.clone(), lang),
            "governs": derived.governs,
            "entries": entries(&derived.statements, setting),
        })
    });
    let summary = body::summary(sheet).into_iter().map(|(case, worst)| {
        let mut value = check(worst, lang);
        value["case"] = rich(sheet.cases[case].name.clone(), lang);
        value
    });
    let figures = setting
        .has_figures
        .then(|| outcome.figures(setting.has_charts));
    let figures = figures
        .unwrap_or_default()
        .into_iter()
        .map(|(title, drawn)| figure(title, &drawn, lang));
    let remarks = outcome.position.get(&header::POSITION_REMARKS, 0);
    let details = json!({
        "remarks": math::paragraphs(remarks.unwrap_or_default(), lang),
        "checks": summary.collect::<Value>(),
        "messages": messages(sheet, &body.messages, lang),
        "figures": figures.collect::<Value>(),
        "inputs": inputs(outcome, setting),
        "lists": body.lists.iter().map(|list| table(list, lang)).collect::<Value>(),
        "entries": entries(&body.statements, setting),
        "cases": cases.collect::<Value>(),
        "case_table": body.case_table.as_ref().map(|grid| table(grid, lang)),
        "matrix": body.matrix.as_ref().map(|grid| table(grid, lang)),
        "parts": body.parts.iter().map(|each| part(each, setting)).collect::<Value>(),
    });
    let mut all = headline(outcome, level, lang);
    extend(&mut all, details);
    all
}

fn part(part: &Part, setting: Setting) -> Value {
    let mut value = headline(part.outcome, 2, setting.lang);
    value["entries"] = entries(&part.statements, setting).into();
    value
}

pub fn study(study: &Study, body: &Body, setting: Setting) -> Value {
    let (article, lang) = (study.article, setting.lang);
    let figures = article.figures.iter();
    let figures = figures.map(|(title, drawn)| figure(title.clone(), drawn, lang));
    json!({
        "position": printable(&article.position),
        "title": study.title().say(lang),
        "has_samples": study.has_samples,
        "figures": figures.collect::<Value>(),
        "entries": entries(&body.statements, setting),
        "messages": messages(&article.sheet, &body.messages, lang),
    })
}

pub fn passage(sheet: &Sheet, passage: &Passage, setting: Setting) -> Value {
    let lang = setting.lang;
    match passage {
        Passage::Table(grid) => table(grid, lang),
        Passage::Messages(some) => {
            json!({ "kind": "messages", "messages": messages(sheet, some, lang) })
        }
        Passage::Calculation => json!({ "kind": "calculation" }),
        Passage::Case { name, governs } => {
            json!({ "kind": "case", "name": rich((*name).clone(), lang), "governs": governs })
        }
        Passage::Part(outcome) => {
            let mut value = headline(outcome, 2, lang);
            value["kind"] = "part".into();
            value
        }
        Passage::Statement(each) => entry(each, setting),
    }
}

fn inputs(outcome: &Outcome, setting: Setting) -> Vec<Value> {
    let mut inputs = Vec::new();
    for bound in &outcome.inputs.values {
        inputs.push(input(bound, None, outcome, setting.lang));
    }
    if let Some(load) = setting.only_load(outcome) {
        for bound in load.values.iter().filter(|it| it.field.key() != "name") {
            inputs.push(input(bound, Some(0), outcome, setting.lang));
        }
    }
    inputs
}

fn input(bound: &Bound, row: Option<usize>, outcome: &Outcome, lang: Lang) -> Value {
    let mut origins = outcome.origins.iter();
    let origin = origins.find(|origin| origin.row == row && origin.field == bound.field);
    let symbol = bound.field.var.symbol;
    json!({
        "label": rich(bound.field.label(), lang),
        "symbol": (!symbol.is_empty()).then(|| math::symbol(symbol)),
        "value": rich(bound.field.shown(&bound.value), lang),
        "origin": origin.and_then(|origin| origin.source.words()).map(|words| rich(words, lang)),
        "is_default": !bound.given,
    })
}

fn messages(sheet: &Sheet, messages: &[&Message], lang: Lang) -> Vec<Value> {
    let data = |message: &&Message| {
        json!({
            "severity": message.severity().key(),
            "nature": message.nature.key(),
            "label": message.label().get(lang),
            "text": rich(sheet.wording(message), lang),
            "hint": message.hint.clone().map(|hint| rich(hint, lang)),
            "clause": message.clause.map(|clause| clause.cite(lang)),
        })
    };
    messages.iter().map(data).collect()
}
