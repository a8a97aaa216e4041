//! Lays out the fields of a tab, over the help for the one that has the focus.

use ratatui::layout::{Constraint, Layout, Rect};
use unicode_width::UnicodeWidthStr;

use super::field_help::help;
use super::field_value::{has_formula, value_within};
use super::painter::{Painter, cell_at};
use super::window;
use crate::calc::field::Section;
use crate::calc::message::Severity;
use crate::calc::number::utilisation;
use crate::calc::text::{phrase, text};
use crate::plot::line::{Line, Role, clip, left};
use crate::report::text::severity_mark;
use crate::tui::form::Item;
use crate::tui::mode::Mode;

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
