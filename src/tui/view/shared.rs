//! The Values tab: named values, named masonry and defaults, and beside them the users of the focused one.

use ratatui::layout::{Constraint, Layout, Rect};
use unicode_width::UnicodeWidthStr;

use super::painter::{Painter, cell_at};
use super::{field_help, project, window};
use crate::calc::formula::Form;
use crate::calc::text::{Phrase, phrase, text};
use crate::plot::line::{Line, Role, clip, left, wrap};
use crate::project::shared::context::UNRESOLVED;
use crate::project::shared::expression::is_formula;
use crate::project::shared::fault::Fault;
use crate::project::shared::masonry;
use crate::project::shared::scope::Node;
use crate::project::shared::slot::Slot;
use crate::tui::command::Command;
use crate::tui::form::Item;
use crate::tui::mode::Mode;
use crate::tui::shared::{ANY_VALUE, SharedItem};

const WIDEST_LABEL: usize = 22;

enum Row<'a> {
    Heading(&'a SharedItem),
    Item(usize, &'a SharedItem),
}

pub fn draw(painter: &mut Painter, area: Rect) {
    let [list, side] = Layout::horizontal([Constraint::Fill(3), Constraint::Fill(2)]).areas(area);
    let has_focus = matches!(painter.app.mode, Mode::Browse | Mode::Edit(_));
    let inner = painter.panel(list, "", "", has_focus);
    let width = usize::from(inner.width);
    let help = painter
        .app
        .item()
        .map(|item| field_help::help(painter, &item, width))
        .unwrap_or_default();
    let help_height = (help.len() as u16 + 1).min(inner.height * 2 / 5);
    let [above, below] =
        Layout::vertical([Constraint::Fill(1), Constraint::Length(help_height)]).areas(inner);
    items(painter, above);
    painter.lines(
        below,
        &[vec![Line::of("─".repeat(width), Role::Dim)], help].concat(),
    );
    users(painter, side);
}

fn items(painter: &mut Painter, area: Rect) {
    let (app, width, height) = (
        painter.app,
        usize::from(area.width),
        usize::from(area.height),
    );
    let items = app.items();
    let (mut rows, mut heading, mut focused) = (Vec::new(), None, 0);
    for (index, item) in items.iter().enumerate() {
        let Item::Shared(item) = item else { continue };
        if heading.replace(item.heading()) != heading {
            rows.push(Row::Heading(item));
        }
        if index == app.place.cursor {
            focused = rows.len();
        }
        rows.push(Row::Item(index, item));
    }
    let label_width = WIDEST_LABEL.min(width / 2);
    for (line, row) in rows
        .iter()
        .skip(window(focused, rows.len(), height))
        .take(height)
        .enumerate()
    {
        match *row {
            Row::Heading(item) => {
                let title = painter.say(phrase!(" ── {} ──", " ── {} ──", item.heading()));
                painter.line(area, line, &Line::of(title, Role::Dim));
            }
            Row::Item(index, item) => {
                let has_focus = index == app.place.cursor;
                painter.line(
                    area,
                    line,
                    &item_line(painter, item, has_focus, label_width, width),
                );
                if let (Mode::Edit(editor), true) = (&app.mode, has_focus) {
                    // A property that the masonry does not have yet is typed in the line that has the focus.
                    if let Some(slot) = editor.slot.filter(|slot| *item != SharedItem::Slot(*slot))
                    {
                        painter.line(
                            area,
                            line,
                            &item_line(painter, &SharedItem::Slot(slot), true, label_width, width),
                        );
                    }
                    painter.typing(cell_at(area, line, label_width + 2), &editor.typing);
                }
            }
        }
    }
}

fn item_line(
    painter: &Painter,
    item: &SharedItem,
    has_focus: bool,
    label_width: usize,
    width: usize,
) -> Line {
    let (app, shared) = (painter.app, &painter.app.session.project.shared);
    let is_lit = has_focus && matches!(app.mode, Mode::Browse);
    let lit = |role| if is_lit { Role::Selected } else { role };
    let lead = Line::of(if has_focus { ">" } else { " " }, Role::Accent);
    let whole = |words: Phrase, role| {
        lead.clone()
            .and(clip(&painter.say(words), width - 1), lit(role))
    };
    let label = match item {
        SharedItem::NewValue => return whole(phrase!("+ new value", "+ neuer Wert"), Role::Dim),
        SharedItem::NewMasonry => {
            return whole(phrase!("+ new masonry", "+ neues Mauerwerk"), Role::Dim);
        }
        SharedItem::Masonry(index) => {
            return whole(
                masonry::name_of(&shared.masonry[*index]).into(),
                Role::Strong,
            );
        }
        SharedItem::Stray(_, key) => Phrase::from(key.as_str()),
        SharedItem::Slot(slot) => match slot.field() {
            Some(field) => phrase!("{} {}", "{} {}", field.label(), field.var.symbol),
            None => slot.name(shared).as_str().into(),
        },
    };
    let indent = if item.masonry().is_some() { "  " } else { "" };
    let label = left(&format!("{indent}{}", painter.say(label)), label_width) + " ";
    let line = lead.and(label, if has_focus { Role::Strong } else { Role::Plain });
    let SharedItem::Slot(slot) = item else {
        return line.and(
            painter.say(text("unknown key", "unbekannt")),
            lit(Role::Fail),
        );
    };
    let (value, role) = value(painter, *slot);
    let room = width.saturating_sub(line.width());
    let formula = slot
        .written(shared)
        .filter(|written| is_formula(written) && role == Role::Plain);
    let formula = clip(
        &painter.say(formula.unwrap_or_default()),
        room.saturating_sub(value.width() + 2),
    );
    line.and(clip(&value, room), lit(role))
        .and(format!("  {formula}"), Role::Dim)
}

/// Its result as the project stands with what is being typed.
fn value(painter: &Painter, slot: Slot) -> (String, Role) {
    let scope = painter.app.watch.scope();
    let Some(written) = slot.written(&scope.project().shared) else {
        return ("-".to_owned(), Role::Dim);
    };
    let shown = match slot {
        Slot::Value(index) => match scope.value(index) {
            Some(worked) => worked
                .as_ref()
                .map(|worked| worked.known.amount.into())
                .map_err(|fault| fault.id),
            None => Err(UNRESOLVED),
        },
        Slot::Default(field) | Slot::Masonry(_, field) => match scope.read(field, written) {
            Ok(reading) => Ok(field.shown(&reading.understood.value)),
            Err(Fault { id, .. }) => Err(id),
        },
    };
    match shown {
        Ok(shown) => (painter.say(shown), Role::Plain),
        Err(UNRESOLVED) => (painter.say("…"), Role::Dim),
        Err(_) => (painter.say(phrase!("X {}", "X {}", written)), Role::Fail),
    }
}

fn users(painter: &mut Painter, area: Rect) {
    let (app, scope) = (painter.app, painter.app.watch.scope());
    let remark = format!(
        "{}  {}",
        app.users.len(),
        app.keymap.way_to(Command::Follow)
    );
    let remark = if app.users.is_empty() { "" } else { &remark };
    let inner = painter.panel(
        area,
        &painter.say(text("Used by", "Verwendet von")),
        remark,
        false,
    );
    let (width, height) = (usize::from(inner.width), usize::from(inner.height));
    let shown = if app.users.len() > height {
        height.saturating_sub(1)
    } else {
        height
    };
    let mut lines = Vec::new();
    for user in app.users.iter().take(shown) {
        let result = match *user {
            Node::Position(index) => project::standing(painter, index),
            Node::Value(index) => {
                let (words, role) = value(painter, Slot::Value(index));
                Line::of(clip(&words, width / 2), role)
            }
        };
        let name = left(
            &painter.say(scope.name_of(*user)),
            width.saturating_sub(result.width() + 2),
        );
        lines.push(Line::of(format!(" {name}"), Role::Plain).then(result));
    }
    if app.users.len() > shown {
        let more = phrase!(" and {} more", " und {} weitere", app.users.len() - shown);
        lines.push(Line::of(painter.say(more), Role::Dim));
    }
    painter.lines(inner, &lines);
    if matches!(&app.mode, Mode::Edit(editor) if editor.refusal.is_some()) {
        painter.grey_out(inner);
    }
}

pub fn help(painter: &Painter, item: &SharedItem, width: usize) -> Vec<Line> {
    let app = painter.app;
    let key = |command| app.keymap.way_to(command);
    let words = match item {
        SharedItem::Slot(Slot::Value(index)) => match app.watch.scope().value(*index) {
            Some(Err(fault)) => fault.cause.clone(),
            Some(Ok(worked)) if let Some(formula) = &worked.formula => {
                let line = |form| formula.line(form, app.voice.lang);
                match formula.has_arithmetic() {
                    true => phrase!(
                        "= {} = {}",
                        "= {} = {}",
                        line(Form::Symbols),
                        line(Form::Numbers)
                    ),
                    false => phrase!("= {}", "= {}", line(Form::Symbols)),
                }
            }
            _ => ANY_VALUE.help.into(),
        },
        SharedItem::Slot(Slot::Default(field) | Slot::Masonry(_, field)) => field.help.into(),
        SharedItem::NewValue => phrase!(
            "Name a quantity once, and type =name in any field. {} in a form names the value there.",
            "Eine Größe einmal benennen und in jedem Feld =Name tippen. {} im Formular benennt den Wert dort.",
            key(Command::NameIt)
        ),
        SharedItem::NewMasonry => phrase!(
            "Describe a masonry once, and choose it among a position's materials.",
            "Ein Mauerwerk einmal beschreiben und bei den Baustoffen einer Position wählen."
        ),
        SharedItem::Masonry(_) => phrase!(
            "{} adds a property.",
            "{} ergänzt eine Eigenschaft.",
            key(Command::Accept)
        ),
        SharedItem::Stray(..) => field_help::stray_help(painter),
    };
    wrap(
        Line::of(" ", Role::Plain),
        &painter.say(words),
        Role::Plain,
        width,
    )
}
