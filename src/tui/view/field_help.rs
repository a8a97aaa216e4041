//! The help under the field that has the focus.

use super::field_value::is_calculated;

use super::painter::Painter;
use super::{overlay, window};
use crate::calc::field::{Field, Kind};
use crate::calc::formula::Form;
use crate::calc::text::{Phrase, Text, phrase};
use crate::plot::line::{Line, Role, clip, wrap};
use crate::tui::command::Command;
use crate::tui::completion::Completion;
use crate::tui::form::Item;
use crate::tui::mode::{Editor, Mode};

pub fn help(painter: &Painter, item: &Item, width: usize) -> Vec<Line> {
    let app = painter.app;
    let paragraph =
        |words: Phrase, role| wrap(Line::of(" ", Role::Plain), &painter.say(words), role, width);
    let key = |command| app.keymap.way_to(command);
    match (item, &app.mode) {
        (_, Mode::Edit(editor)) if !editor.completion.offers.is_empty() => {
            completion(painter, &editor.completion, width)
        }
        (_, Mode::Edit(editor)) if let Some(refusal) = &editor.refusal => {
            let cause = paragraph(app.wording().statement(&refusal.cause), Role::Fail);
            match suggestion(painter, editor) {
                Some(offer) => [paragraph(offer, Role::Accent), cause].concat(),
                None => [
                    cause,
                    paragraph(app.wording().advice(&refusal.remedy), Role::Plain),
                ]
                .concat(),
            }
        }
        (Item::Field(field), _) => {
            let range = matches!(
                field.kind,
                Kind::Quantity(_) | Kind::Whole(_) | Kind::Bars { .. }
            )
            .then(|| field.accepts());
            let clause = field
                .clause
                .map(|clause| Phrase::from(clause.cite(app.voice.lang).as_str()));
            let facts: Vec<Phrase> = range.into_iter().chain(clause).collect();
            let facts = if facts.is_empty() {
                Vec::new()
            } else {
                paragraph(Phrase::joined(facts, Text::same(" · ")), Role::Dim)
            };
            let provenance = provenance(painter, field).map(|words| paragraph(words, Role::Accent));
            [
                provenance.unwrap_or_default(),
                paragraph(app.wording().advice(&field.help.into()), Role::Plain),
                facts,
            ]
            .concat()
        }
        (Item::Row(_), _) => paragraph(
            phrase!(
                "{} and {} choose one; {} adds one.",
                "{} und {} wählen; {} legt einen weiteren an.",
                key(Command::Left),
                key(Command::Right),
                key(Command::Add)
            ),
            Role::Plain,
        ),
        (Item::Stray(_), _) => paragraph(stray_help(painter), Role::Plain),
        (Item::Shared(item), _) => super::shared::help(painter, item, width),
        (Item::Positions, _) => paragraph(
            phrase!(
                "{} opens the position; {} comes here.",
                "{} öffnet die Position; {} führt hierher.",
                key(Command::Accept),
                key(Command::Right)
            ),
            Role::Plain,
        ),
    }
}

pub fn stray_help(painter: &Painter) -> Phrase {
    phrase!(
        "The file has this key, but the program does not. {} removes it.",
        "Die Datei hat diesen Schlüssel, das Programm nicht. {} entfernt ihn.",
        painter.app.keymap.way_to(Command::Clear)
    )
}

/// What Enter would make of a number that is out of range.
pub fn suggestion(painter: &Painter, editor: &Editor) -> Option<Phrase> {
    let meant = editor.field.meant(editor.typing.text())?;
    let key = painter.app.keymap.way_to(Command::Accept);
    Some(phrase!(
        "{} takes it as {}.",
        "{} übernimmt {}.",
        key,
        meant
    ))
}

/// The focused field's formula with its numbers, and where its value comes from.
fn provenance(painter: &Painter, field: &Field) -> Option<Phrase> {
    let app = painter.app;
    if matches!(app.mode, Mode::Edit(_)) {
        return None;
    }
    let key = |command| app.keymap.way_to(command);
    if app.position().is_sample(field, app.place.row) {
        return Some(phrase!(
            "~ Sample: type yours, or {} accepts this tab's.",
            "~ Beispiel: überschreiben, oder {} bestätigt den Reiter.",
            key(Command::AcceptSamples)
        ));
    }
    if app.is_alternative(field, app.place.row) {
        return Some(phrase!(
            "Typing or {} switches to this.",
            "Tippen oder {} wechselt hierher.",
            key(Command::Accept)
        ));
    }
    let origin = app.origin(field, app.place.row);
    let written = app.position().get(field, app.place.row);
    let formula = origin.and_then(|origin| origin.formula.as_ref());
    let mut parts: Vec<Phrase> = Vec::new();
    if is_calculated(painter, field, app.place.row) {
        parts.extend(written.map(Phrase::from));
    }
    if let Some(formula) = formula.filter(|formula| formula.has_arithmetic()) {
        parts.push(phrase!(
            "= {}",
            "= {}",
            formula.line(Form::Numbers, app.voice.lang)
        ));
    }
    parts.extend(origin.and_then(|origin| origin.source.words()));
    (!parts.is_empty()).then(|| Phrase::joined(parts, Text::same(" ")))
}

/// The names on offer, around the selected one.
fn completion(painter: &Painter, completion: &Completion, width: usize) -> Vec<Line> {
    const MOST_SHOWN: usize = 4;
    let start = window(completion.selected, completion.offers.len(), MOST_SHOWN);
    let mut lines = Vec::new();
    for (index, offer) in completion
        .offers
        .iter()
        .enumerate()
        .skip(start)
        .take(MOST_SHOWN)
    {
        let detail = clip(&painter.say(offer.detail.clone()), width / 2);
        lines.push(overlay::choice(
            &painter.say(offer.spelling.as_str()),
            &detail,
            index == completion.selected,
            width,
        ));
    }
    lines
}
