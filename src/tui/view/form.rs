//! A tab's fields, and the help for the one that has the focus.

use ratatui::layout::{Constraint, Layout, Rect};
use unicode_width::UnicodeWidthStr;

use super::painter::{Painter, cell_at};
use super::{overlay, window};
use crate::calc::field::{Field, Kind, Presence, Section};
use crate::calc::formula::Form;
use crate::calc::message::Severity;
use crate::calc::number::{Amount, utilisation};
use crate::calc::parse::arithmetic_in;
use crate::calc::text::{Phrase, Text, phrase, text};
use crate::calc::value::Value;
use crate::plot::line::{Line, Role, clip, left, wrap};
use crate::project::shared::context::takes_formula;
use crate::project::shared::expression::is_formula;
use crate::project::shared::masonry::is_choice_of_masonry;
use crate::report::text::severity_mark;
use crate::tui::command::Command;
use crate::tui::completion::Completion;
use crate::tui::form::Item;
use crate::tui::mode::{Editor, Mode};

/// Labels give way to values up to this width.
const WIDEST_VALUE: usize = 18;

pub fn draw(painter: &mut Painter, area: Rect) {
    let has_focus = matches!(painter.app.mode, Mode::Browse | Mode::Edit(_));
    let app = painter.app;
    let open_row = app
        .grid_list()
        .map(|list| app.binding.inputs.row_name(list, app.place.row));
    let title = open_row
        .map(|name| painter.say(phrase!("‹{}›", "‹{}›", name)))
        .unwrap_or_default();
    let inner = painter.panel(area, &title, "", has_focus);
    items(painter, inner, 0);
}

/// The tab's items from `first` on, with the help below them.
pub fn items(painter: &mut Painter, area: Rect, first: usize) {
    let (app, width) = (painter.app, usize::from(area.width));
    let items = app.items();
    let help = items
        .get(app.place.cursor)
        .map(|item| help(painter, item, width))
        .unwrap_or_default();
    let spare = usize::from(area.height)
        .saturating_sub(items.len() - first + usize::from(app.list().is_some()));
    let help_height = (help.len() + 1).min(spare.max(usize::from(area.height) * 2 / 5));
    let [list, below] =
        Layout::vertical([Constraint::Fill(1), Constraint::Length(help_height as u16)]).areas(area);
    let (items, cursor, height) = (
        &items[first..],
        app.place.cursor.checked_sub(first),
        usize::from(list.height),
    );
    let widest_value = |item: &Item| {
        if let Item::Field(field) = item {
            value_within(painter, field, WIDEST_VALUE).0.width()
        } else {
            0
        }
    };
    let for_values = items
        .iter()
        .map(widest_value)
        .max()
        .unwrap_or(0)
        .clamp(12, WIDEST_VALUE)
        + 3;
    let label_width = items
        .iter()
        .map(|item| label(painter, item).width())
        .max()
        .unwrap_or(0)
        .min(width.saturating_sub(for_values));
    // A line of its own parts a row's fields from those that hold for all rows.
    let is_single =
        |item: &Item| matches!(item, Item::Field(field) if field.section.rows.is_none());
    let mut lines: Vec<Option<usize>> = (0..items.len()).map(Some).collect();
    if let Some(first_single) = items
        .iter()
        .position(is_single)
        .filter(|_| app.list().is_some())
    {
        lines.insert(first_single, None);
    }
    let start = window(
        lines
            .iter()
            .position(|line| line.is_some() && *line == cursor)
            .unwrap_or(0),
        lines.len(),
        height,
    );
    for (row, index) in lines.iter().skip(start).take(height).enumerate() {
        let has_focus = index.is_some() && cursor == *index;
        let divider = || {
            Line::of(
                painter.say(text(
                    " ── for all load cases ──",
                    " ── für alle Lastfälle ──",
                )),
                Role::Dim,
            )
        };
        let line = index.map_or_else(divider, |index| {
            item_line(painter, &items[index], has_focus, label_width, width)
        });
        painter.line(list, row, &line);
        if let (Mode::Edit(editor), true) = (&app.mode, has_focus) {
            painter.typing(cell_at(list, row, label_width + 3), &editor.typing);
        }
    }
    if let Some(section) = app
        .list()
        .filter(|section| app.position().rows(section).len() > 1)
    {
        let used = lines.len() as u16 + 1;
        rows(
            painter,
            Rect {
                y: list.y + used.min(list.height),
                height: list.height.saturating_sub(used),
                ..list
            },
            section,
        );
    }
    let more = if start + height < lines.len() {
        app.voice.spell(" ↓ ".to_owned())
    } else {
        String::new()
    };
    painter.lines(
        below,
        &[
            vec![Line::of(
                "─".repeat(width.saturating_sub(more.width() + 1)) + &more + "─",
                Role::Dim,
            )],
            help,
        ]
        .concat(),
    );
}

fn label(painter: &Painter, item: &Item) -> String {
    match item {
        Item::Field(field) => painter
            .say(phrase!("{} {}", "{} {}", field.label(), field.var.symbol))
            .trim_end()
            .to_owned(),
        Item::Row(list) => painter.say(list.rows.as_ref().map_or(list.tab, |rows| rows.noun)),
        Item::Stray(spot) => painter.say(spot.path()),
        Item::Positions | Item::Shared(_) => String::new(),
    }
}

fn item_line(
    painter: &Painter,
    item: &Item,
    has_focus: bool,
    label_width: usize,
    width: usize,
) -> Line {
    let app = painter.app;
    let label_width = if matches!(item, Item::Row(_)) {
        label(painter, item).width()
    } else {
        label_width
    };
    let room = width.saturating_sub(label_width + 3);
    let (value, role, severity, aside) = match item {
        Item::Field(field) => {
            let (value, role) = value_within(painter, field, room);
            let aside = app
                .live
                .outcome
                .sheet
                .asides
                .iter()
                .find(|(about, _)| *about == field.topic())
                .filter(|_| !app.is_stale);
            (
                value,
                role,
                app.severity_at(field, app.place.row),
                aside
                    .map(|(_, amount)| painter.say(*amount))
                    .or(has_formula(painter, field, app.place.row).then(|| "=".to_owned())),
            )
        }
        Item::Row(list) => match app.position().rows(list).len() {
            0 => (painter.say(text("none", "keiner")), Role::Dim, None, None),
            count => {
                let number = format!("{}/{count}", app.place.row + 1);
                let name = clip(
                    &painter.say(app.binding.inputs.row_name(list, app.place.row)),
                    room.saturating_sub(number.len() + 5),
                );
                (
                    app.voice.spell(format!("‹{name}› {number}")),
                    Role::Accent,
                    None,
                    None,
                )
            }
        },
        Item::Stray(_) | Item::Positions | Item::Shared(_) => (
            painter.say(text("unknown key", "unbekannt")),
            Role::Fail,
            Some(Severity::Error),
            None,
        ),
    };
    let is_typed =
        has_focus && matches!(&app.mode, Mode::Edit(editor) if !editor.typing.is_selected);
    let is_sample = !is_typed
        && matches!(item, Item::Field(field) if app.position().is_sample(field, app.place.row));
    let mark = severity
        .filter(|severity| *severity != Severity::Note)
        .map_or(
            Line::of(if is_sample { "~" } else { " " }, Role::Warning),
            |severity| Line::of(severity_mark(severity).text().trim_end(), severity.into()),
        );
    let is_lit = has_focus && matches!(app.mode, Mode::Browse);
    let line = Line::of(if has_focus { ">" } else { " " }, Role::Accent)
        .and(
            left(&label(painter, item), label_width) + " ",
            if has_focus { Role::Strong } else { Role::Plain },
        )
        .then(mark)
        .and(
            clip(&value, room),
            if is_lit { Role::Selected } else { role },
        );
    line.with_right(Line::of(aside.unwrap_or_default(), Role::Dim), width)
}

/// A field that is on offer in place of others names them only where there is room.
fn value_within(painter: &Painter, field: &'static Field, room: usize) -> (String, Role) {
    let row = painter.app.place.row;
    match value(painter, field, row) {
        (words, role) if words.width() > room && painter.app.is_alternative(field, row) => {
            (painter.say(text("alternative", "wahlweise")), role)
        }
        whole => whole,
    }
}

/// What a field holds. A default is dim, and what cannot be used stands as it was written.
pub fn value(painter: &Painter, field: &'static Field, row: usize) -> (String, Role) {
    let app = painter.app;
    let written = app
        .session
        .written(field, crate::tui::session::Place { row, ..app.place });
    match (app.value(field, row), written) {
        _ if app.is_alternative(field, row) => {
            let rivals = app
                .rivals(field, row)
                .into_iter()
                .map(|rival| rival.heading());
            (
                painter.say(phrase!("in place of {}", "statt {}", Phrase::list(rivals))),
                Role::Dim,
            )
        }
        (Some(value), _) if app.position().is_sample(field, row) => {
            (painter.say(field.shown(value)), Role::Dim)
        }
        (Some(Value::Number(number)), _) if is_calculated(painter, field, row) => (
            painter.say(Amount::new(*number, field.var.unit)),
            Role::Plain,
        ),
        (None, Some(written)) if app.is_stale && is_formula(written) => {
            (painter.say(written), Role::Dim)
        }
        (Some(value), _) => (
            painter.say(field.shown(value)),
            if written.is_some() {
                Role::Plain
            } else {
                Role::Dim
            },
        ),
        (None, Some(written)) if is_choice_of_masonry(field) => (painter.say(written), Role::Fail),
        (None, Some(written)) if field.read(written).is_ok() || field.is_blank(written) => {
            (painter.say(written), Role::Plain)
        }
        (None, Some(written)) => (painter.say(written), Role::Fail),
        (None, None) if field.presence == Presence::Required && app.applies(field, row) => {
            ("?".to_owned(), Role::Fail)
        }
        (None, None) => ("-".to_owned(), Role::Dim),
    }
}

/// Whether its number is the result of a formula or of arithmetic, and so is shown rounded.
pub fn is_calculated(painter: &Painter, field: &Field, row: usize) -> bool {
    let written = painter.app.position().get(field, row);
    let origin = painter.app.origin(field, row);
    written.and_then(arithmetic_in).is_some()
        || origin.is_some_and(|origin| origin.formula.is_some())
        || has_formula(painter, field, row)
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

pub fn has_formula(painter: &Painter, field: &Field, row: usize) -> bool {
    takes_formula(field)
        && painter
            .app
            .position()
            .get(field, row)
            .is_some_and(is_formula)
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

pub fn stray_help(painter: &Painter) -> Phrase {
    phrase!(
        "The file has this key, but the program does not. {} removes it.",
        "Die Datei hat diesen Schlüssel, das Programm nicht. {} entfernt ihn.",
        painter.app.keymap.way_to(Command::Clear)
    )
}

/// All rows of the list, with their utilisation.
fn rows(painter: &mut Painter, area: Rect, list: &Section) {
    let (app, width) = (painter.app, usize::from(area.width));
    let (count, height) = (app.position().rows(list).len(), usize::from(area.height));
    for (line, row) in (window(app.place.row, count, height)..count)
        .take(height)
        .enumerate()
    {
        let cases = || app.live.cases_of(row).filter(|_| !app.is_stale);
        let verdict = cases()
            .map(|(index, _)| app.live.outcome.sheet.verdict_of(index))
            .max();
        let worst = crate::calc::check::governing(cases().flat_map(|(_, case)| &case.checks));
        let result = worst
            .map(|check| {
                painter.say(phrase!(
                    "η {} ",
                    "η {} ",
                    utilisation(check.utilisation(), app.voice.lang)
                ))
            })
            .unwrap_or_default();
        let name = clip(
            &painter.say(app.binding.inputs.row_name(list, row)),
            width.saturating_sub(result.width() + 7),
        );
        let name = Line::of(
            format!(" {:>2}  {name}", row + 1),
            if row == app.place.row {
                Role::Accent
            } else {
                Role::Dim
            },
        );
        painter.line(
            area,
            line,
            &name.with_right(
                Line::of(result, verdict.map_or(Role::Dim, Role::from)),
                width,
            ),
        );
    }
}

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
