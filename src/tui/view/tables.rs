//! The Tables tab: a grid with frozen heads, and the details of the selected cell.

use ratatui::layout::{Constraint, Layout, Margin, Rect};
use unicode_width::UnicodeWidthStr;

use super::painter::{Painter, cell_at};
use super::window;
use crate::calc::message::Severity;
use crate::calc::number::{Amount, fixed};
use crate::calc::text::{phrase, text};
use crate::calc::value::Value;
use crate::codes::tables::TABLES;
use crate::plot::line::{Line, Role, left, right, wrap};
use crate::report::table::{self, Part};
use crate::report::text::Page;
use crate::study::lookup::{self, Finding};
use crate::tui::command::Command;
use crate::tui::mode::Mode;

/// From this width on, the details stand beside the grid.
const WIDE: u16 = 130;

pub fn draw(painter: &mut Painter, area: Rect) {
    if let Some(scroll) = painter.app.tables.details {
        return details(painter, area, scroll);
    }
    let content = painter.app.tables.table().content();
    let needed = (content.rows.keys.len() + content.columns.axes.len() + 5) as u16;
    let [above, below] = match area.width >= WIDE {
        true => Layout::horizontal([Constraint::Fill(3), Constraint::Fill(2)]).areas(area),
        false => Layout::vertical([
            Constraint::Length(needed.min(area.height * 2 / 3 + 1)),
            Constraint::Fill(1),
        ])
        .areas(area),
    };
    let (app, table) = (painter.app, painter.app.tables.table());
    let remark = format!(
        "{} {}/{}",
        app.keymap.way_to(Command::NextFigure),
        app.tables.index + 1,
        TABLES.len()
    );
    let inner = painter.panel(above, &painter.say(table::title(table)), &remark, true);
    let figure_lines = lookup::typed_fields(table).len() as u16;
    let [top, rest] =
        Layout::vertical([Constraint::Length(figure_lines), Constraint::Fill(1)]).areas(inner);
    figures(painter, top);
    grid(painter, rest);
    details(painter, below, 0);
}

/// The figures that the cells are judged by, each after the letter that edits it.
fn figures(painter: &mut Painter, area: Rect) {
    let app = painter.app;
    if let Mode::Edit(editor) = &app.mode {
        let lead = Line::of(
            format!(" {} ", painter.say(editor.field.label())),
            Role::Accent,
        );
        painter.line(area, 0, &lead);
        painter.typing(cell_at(area, 0, lead.width()), &editor.typing);
        let why = editor
            .refusal
            .as_ref()
            .map(|refusal| {
                painter.say(
                    super::field_help::suggestion(painter, editor).unwrap_or(refusal.cause.clone()),
                )
            })
            .unwrap_or_default();
        return painter.line(
            cell_at(area, 0, lead.width() + 18),
            0,
            &Line::of(why, Role::Fail),
        );
    }
    for (row, fields) in lookup::typed_fields(app.tables.table()).iter().enumerate() {
        let figures = fields.iter().map(|field| figure(painter, field));
        let line = figures.fold(Line::default(), Line::then);
        painter.line(area, row, &line);
    }
}

fn figure(painter: &Painter, field: &'static crate::calc::field::Field) -> Line {
    let query = &painter.app.tables.query;
    let mut value = match query.value(field) {
        Some(Value::Number(number)) => painter.say(Amount::new(*number, field.var.unit)),
        Some(value) => painter.say(field.shown(value)),
        None => "-".to_owned(),
    };
    if let Some(grade) = lookup::Grade::of(query).filter(|_| lookup::Grade::is_typed_on(field)) {
        value = format!(
            "{} {}",
            grade.name(),
            value.split(' ').next().unwrap_or_default()
        );
    }
    let name = match field.var.symbol {
        "" => painter.say(field.label()),
        "q_k" if lookup::shortcut(field) == 'q' => painter.say(field.label()),
        symbol => painter.say(symbol),
    };
    Line::of(format!(" [{}]", lookup::shortcut(field)), Role::Accent)
        .and(format!(" {name} "), Role::Dim)
        .and(value, Role::Strong)
}

fn grid(painter: &mut Painter, area: Rect) {
    let (app, tables) = (painter.app, &painter.app.tables);
    let (table, content, voice) = (tables.table(), tables.table().content(), app.voice);
    let (all_columns, keys) = (content.columns.matching(&[]), content.rows.axes.len());
    let mut lines = Part {
        table,
        rows: &[],
        columns: &all_columns,
    }
    .heads(voice);
    let room = usize::from(area.height).saturating_sub(lines.len());
    let first = window(tables.cell[0], content.rows.keys.len(), room);
    for row in (first..content.rows.keys.len()).take(room) {
        let keys = content.rows.keys[row]
            .iter()
            .map(|key| (table::with_marks(table, key, voice), Role::Strong));
        lines.push(
            keys.chain(
                all_columns
                    .iter()
                    .map(|&column| cell_text(painter, [row, column])),
            )
            .collect(),
        );
    }
    let widest = |column: usize| {
        lines
            .iter()
            .filter_map(|line| line.get(column))
            .map(|(words, _)| words.width())
            .max()
            .unwrap_or(0)
    };
    // Widths that do not depend on the rows in view keep the grid still while it scrolls.
    let key_width = |axis: usize| {
        content
            .rows
            .keys
            .iter()
            .map(|keys| table::with_marks(table, &keys[axis], voice).width())
            .max()
            .unwrap_or(0)
            .max(widest(axis))
            + 1
    };
    let key_widths: Vec<usize> = (0..keys).map(key_width).collect();
    let width = (keys..keys + all_columns.len())
        .map(widest)
        .max()
        .unwrap_or(0)
        .max(6)
        + 1;
    let fitting = (usize::from(area.width).saturating_sub(key_widths.iter().sum::<usize>() + 1)
        / width)
        .max(1);
    let first_column = window(tables.cell[1], all_columns.len(), fitting);
    let laid_out = |cells: &Vec<(String, Role)>| {
        let frozen = cells.iter().zip(&key_widths).fold(
            Line::of(" ", Role::Plain),
            |line, ((words, role), &width)| line.and(left(words, width), *role),
        );
        cells
            .iter()
            .skip(keys + first_column)
            .take(fitting)
            .fold(frozen, |line, (words, role)| {
                line.and(right("", width - words.width()), Role::Plain)
                    .and(words, *role)
            })
    };
    painter.lines(area, &lines.iter().map(laid_out).collect::<Vec<_>>());
    if first_column + fitting < all_columns.len() {
        painter.line(
            cell_at(
                area,
                content.columns.axes.len(),
                usize::from(area.width).saturating_sub(3),
            ),
            0,
            &Line::of(">>", Role::Accent),
        );
    }
}

/// The value or the capacity, with `*` for the present wall, `+` if it suffices, `?` if the table alone cannot tell,
/// and `!` if a footnote bars it.
fn cell_text(painter: &Painter, cell: [usize; 2]) -> (String, Role) {
    let (app, table) = (painter.app, painter.app.tables.table());
    let (entry, found) = (
        &table.content().cells[cell[0]][cell[1]],
        lookup::appraise(table, cell, &app.tables.query, false),
    );
    let shown = match found.capacity {
        Some(capacity) => fixed(capacity.measure(), 0, app.voice.lang),
        None => table::with_marks(table, entry, app.voice),
    };
    let (words, role) = match found.finding() {
        _ if entry.number.is_none() => ("- ".to_owned(), Role::Dim),
        Finding::Refused => (shown + "!", Role::Warning),
        Finding::Suffices | Finding::Reaches => (shown + "+", Role::Pass),
        Finding::Undecided => (shown + "?", Role::Plain),
        Finding::Insufficient => (shown + " ", Role::Dim),
        Finding::NothingAsked => (shown + " ", Role::Plain),
    };
    let is_own = app.live.outcome.sheet.cells.contains(&(table.id, cell));
    let words = if is_own { format!("*{words}") } else { words };
    if cell == app.tables.cell {
        (format!(">{words}"), Role::Selected)
    } else {
        (words, if is_own { Role::Accent } else { role })
    }
}

fn details(painter: &mut Painter, area: Rect, scroll: usize) {
    let (app, tables) = (painter.app, &painter.app.tables);
    let (table, cell) = (tables.table(), tables.cell);
    let mut found = lookup::appraise(table, cell, &tables.query, true);
    app.wording().reword(&mut found.sheet);
    let legend = match found.capacity {
        Some(capacity) => {
            phrase!(
                "in {}  + suffices  ? in doubt  * this wall",
                "in {}  + genügt  ? fraglich  * diese Wand",
                capacity.unit.symbol
            )
        }
        None => text("* this wall", "* diese Wand").into(),
    };
    let inner = painter
        .panel(area, "", &painter.say(legend), false)
        .inner(Margin::new(1, 0));
    let page = Page {
        voice: app.voice,
        width: inner.width.into(),
    };
    let pressing = |is_pressing: bool| {
        table::message_lines(table, &found, page, |message| {
            (message.severity() != Severity::Note) == is_pressing
        })
    };
    let lines = [
        Vec::from_iter(interpolation(painter)),
        vec![table::finding(table, cell, &found, app.voice)],
        wrap(
            Line::default(),
            &painter.say(table::cell_name(table, cell, app.voice.lang)),
            Role::Plain,
            page.width,
        ),
        pressing(true),
        table::footnote_lines(table.content().footnotes_of(cell), page),
        page.steps(&found.sheet),
        pressing(false),
        table::note_lines(table, page),
    ]
    .concat();
    painter.lines(
        inner,
        &lines[scroll.min(lines.len().saturating_sub(inner.height.into()))..],
    );
}

/// For a table that is interpolated, the value at the figures above it.
fn interpolation(painter: &Painter) -> Option<Line> {
    let (tables, voice) = (&painter.app.tables, painter.app.voice);
    let (table, query) = (tables.table(), &tables.query);
    if let Some(between) = lookup::between(table, tables.cell, query) {
        return Some(table::interpolated_finding(table, &between, None, voice));
    }
    let outside = text(
        "The figures above lie outside the table.",
        "Die Werte oben liegen außerhalb der Tabelle.",
    );
    lookup::asks_between(table, query).then(|| Line::of(voice.say(outside), Role::Warning))
}
