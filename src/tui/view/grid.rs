//! Rows and columns under frozen headings: a list being edited, and the matrix of a building's walls.

use ratatui::layout::{Constraint, Layout, Rect};
use unicode_width::UnicodeWidthStr;

use super::painter::{Painter, cell_at};
use super::{field_help, field_value, window};
use crate::calc::field::{Field, Section};
use crate::calc::message::Severity;
use crate::calc::number::Amount;
use crate::calc::text::{phrase, text};
use crate::calc::value::Value;
use crate::plot::line::{Line, Role, left, wrap};
use crate::tui::command::Command;
use crate::tui::mode::Mode;

const WIDEST_COLUMN: usize = 18;

type Cell = (String, Role);

/// Draws the rows around `at`, with the first column frozen; tells where the selected cell is.
fn cells(
    painter: &mut Painter,
    area: Rect,
    head: Vec<Cell>,
    count: usize,
    at: [usize; 2],
    cell: impl Fn(&Painter, usize, usize) -> Cell,
) -> Rect {
    let height = usize::from(area.height).saturating_sub(1);
    let start = window(at[0], count, height);
    let body = (start..count).take(height).map(|row| {
        (0..head.len())
            .map(|column| cell(painter, row, column))
            .collect()
    });
    let rows: Vec<Vec<Cell>> = std::iter::once(head.clone()).chain(body).collect();
    let widest = |column: usize| {
        rows.iter()
            .map(|row| row[column].0.width())
            .max()
            .unwrap_or(0)
            .clamp(3, WIDEST_COLUMN)
            + 1
    };
    let (widths, room): (Vec<usize>, _) = (
        (0..head.len()).map(widest).collect(),
        usize::from(area.width).saturating_sub(2),
    );
    let reach = |first: usize| widths[0] + widths[first..=at[1]].iter().sum::<usize>();
    let first = (1..at[1])
        .find(|&first| reach(first) <= room)
        .unwrap_or(at[1].max(1));
    let mut selected = Rect::default();
    let marked = painter.app.grid.selection(at[0]);
    for (index, row) in rows.iter().enumerate() {
        let is_current = index > 0 && start + index - 1 == at[0];
        let is_marked = index > 0
            && marked
                .as_ref()
                .is_some_and(|rows| rows.contains(&(start + index - 1)));
        let mut line = Line::of(
            if is_marked {
                "*"
            } else if is_current {
                ">"
            } else if index == 0 && first > 1 {
                "‹"
            } else {
                " "
            },
            Role::Accent,
        );
        for column in std::iter::once(0).chain(first..head.len()) {
            // The last cell of the line is kept for the mark that more columns follow.
            let limit = room + 1 + usize::from(column + 1 == head.len());
            if line.width() + widths[column] > limit && column > at[1] {
                line = line
                    .padded(room + 1)
                    .and(if index == 0 { "›" } else { "" }, Role::Accent);
                break;
            }
            let is_selected = is_current && column == at[1];
            if is_selected {
                selected = cell_at(area, index, line.width());
                selected.width = selected.width.min(widths[column] as u16);
            }
            let (words, role) = &row[column];
            line = line
                .and(
                    left(words, widths[column] - 1),
                    if is_selected {
                        Role::Selected
                    } else if is_marked {
                        Role::Accent
                    } else {
                        *role
                    },
                )
                .and(" ", Role::Plain);
        }
        painter.line(area, index, &line);
    }
    selected
}

pub fn list(painter: &mut Painter, area: Rect, list: &'static Section) {
    let app = painter.app;
    let (count, fields) = (app.position().rows(list).len(), app.columns(list));
    let field = app.focused_field();
    let title = field
        .map(|field| painter.say(field.label()))
        .unwrap_or_default();
    let remark = format!("{}/{count}", (app.place.row + 1).min(count));
    let inner = painter.panel(
        area,
        &title,
        &remark,
        matches!(app.mode, Mode::Browse | Mode::Edit(_)),
    );
    let width = usize::from(inner.width);
    if count == 0 {
        let words = phrase!(
            "No rows yet. {} adds one; cells from a spreadsheet can be pasted.",
            "Noch keine Zeilen. {} legt eine an; Tabellenzellen lassen sich einfügen.",
            app.keymap.way_to(Command::Add)
        );
        return painter.lines(
            inner,
            &wrap(
                Line::of(" ", Role::Plain),
                &painter.say(words),
                Role::Dim,
                width,
            ),
        );
    }
    let help = app
        .item()
        .map(|item| field_help::help(painter, &item, width))
        .unwrap_or_default();
    let help_height = (help.len() + 1).min(
        usize::from(inner.height)
            .saturating_sub(count + 1)
            .max(usize::from(inner.height) / 3),
    );
    let [above, below] =
        Layout::vertical([Constraint::Fill(1), Constraint::Length(help_height as u16)])
            .areas(inner);
    let heading = |field: &&Field| {
        (
            painter
                .say(phrase!(
                    "{} {}",
                    "{} {}",
                    field.heading(),
                    field.var.unit.symbol
                ))
                .trim_end()
                .to_owned(),
            Role::Strong,
        )
    };
    let column = fields
        .iter()
        .position(|known| Some(*known) == field)
        .unwrap_or(0);
    let selected = cells(
        painter,
        above,
        fields.iter().map(heading).collect(),
        count,
        [app.place.row, column],
        |painter, row, column| {
            let field = fields[column];
            let (words, role) = field_value::value(painter, field, row);
            let role = if app.severity_at(field, row) == Some(Severity::Error) {
                Role::Fail
            } else {
                role
            };
            if let Mode::Edit(editor) = &app.mode
                && row == app.place.row
                && editor.field == field
            {
                // The column grows with what is typed.
                return (painter.say(editor.typing.text()), role);
            }
            let (words, role) = match app.value(field, row) {
                Some(Value::Number(number)) if field_value::has_formula(painter, field, row) => (
                    format!(
                        "={}",
                        Amount::new(*number, field.var.unit).digits(app.voice.lang)
                    ),
                    role,
                ),
                Some(Value::Number(number)) if field_value::is_calculated(painter, field, row) => (
                    Amount::new(*number, field.var.unit).digits(app.voice.lang),
                    role,
                ),
                Some(Value::Number(number)) => (
                    Amount::exact(*number, field.var.unit).digits(app.voice.lang),
                    role,
                ),
                None if !app.applies(field, row) && app.position().get(field, row).is_none() => {
                    (String::new(), role)
                }
                _ => (words, role),
            };
            match app.position().is_sample(field, row) {
                true => (format!("~{words}"), role),
                false => (words, role),
            }
        },
    );
    if let Mode::Edit(editor) = &app.mode {
        painter.typing(selected, &editor.typing);
    }
    painter.lines(
        below,
        &[vec![Line::of("─".repeat(width), Role::Dim)], help].concat(),
    );
}

pub fn matrix(painter: &mut Painter, area: Rect) {
    let app = painter.app;
    let (sheet, [row, column]) = (&app.live.outcome.sheet, app.matrix_cell);
    let inner = painter.panel(
        area,
        &painter.say(text("Utilisation", "Ausnutzung")),
        "",
        true,
    );
    let (all, width) = (sheet.cells_of_parts(), usize::from(inner.width));
    let Some(selected) = all.get(row).and_then(|cells| cells.get(column)) else {
        let words = painter.say(text(
            "No wall has been checked.",
            "Keine Wand ist nachgewiesen.",
        ));
        return painter.lines(
            inner,
            &wrap(Line::of(" ", Role::Plain), &words, Role::Dim, width),
        );
    };
    let [above, below] =
        Layout::vertical([Constraint::Fill(1), Constraint::Length(2)]).areas(inner);
    let head = std::iter::once("".into())
        .chain(sheet.matrix_headings())
        .map(|name| (painter.say(name), Role::Strong));
    cells(
        painter,
        above,
        head.collect(),
        all.len(),
        [row, column + 1],
        |painter, row, column| match column.checked_sub(1) {
            None => (painter.say(sheet.matrix.rows[row].as_str()), Role::Strong),
            Some(column) => all[row][column].map_or(("-".to_owned(), Role::Dim), |cell| {
                (
                    painter.say(cell.standing.words()),
                    cell.standing.verdict.into(),
                )
            }),
        },
    );
    let about = selected.map(|cell| &sheet.cases[cell.case]).map(|case| {
        painter.say(phrase!(
            " {}: {}",
            " {}: {}",
            case.name.clone(),
            case.governing().map_or("-".into(), |check| check.title())
        ))
    });
    painter.lines(
        below,
        &[
            Line::of("─".repeat(width), Role::Dim),
            Line::of(about.unwrap_or_default(), Role::Plain),
        ],
    );
    if app.is_stale {
        painter.grey_out(inner);
    }
}
