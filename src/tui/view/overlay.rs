//! What is laid over a tab: lists to pick from, prompts, questions and the help.

use ratatui::layout::{Constraint, Margin, Rect};

use super::painter::{Painter, cell_at};
use super::window;
use crate::calc::text::{Text, phrase, text};
use crate::plot::line::{Line, Role, clip, columns, wrap};
use crate::tui::command::COMMANDS;
use crate::tui::mode::{Mode, NamePrompt, PathPrompt, PathPurpose, Picker, Question, Typing};

const WIDTH: u16 = 72;

const INTRODUCTION: Text = text(
    "Type a digit to replace a value; results follow each key. A value takes any fitting unit (175 mm) and arithmetic \
     (1.35*120+1.5*40). For a small change, press Enter first. = starts a formula. Dim values are defaults, and those with ~ samples. \
     Cells pasted from a spreadsheet become load cases.",
    "Eine Ziffer ersetzt den Wert; die Ergebnisse folgen jeder Taste. Werte nehmen jede passende Einheit (175 mm) und \
     Rechnungen (1,35*120+1,5*40) an. Für kleine Änderungen erst Enter drücken. = beginnt eine Formel. Blasse Werte sind \
     Vorgaben, solche mit ~ Beispiele. Eingefügte Tabellenzellen werden zu Lastfällen.",
);

pub fn draw(painter: &mut Painter, area: Rect) {
    match &painter.app.mode {
        Mode::Pick(picker) => pick(painter, area, picker),
        Mode::AskPath(prompt) => ask_path(painter, area, prompt),
        Mode::Name(asked) => ask_name(painter, area, asked),
        Mode::Outset(dialogue) => super::plan::outset(painter, area, dialogue),
        Mode::Ask(question) => ask(painter, area, question),
        Mode::Read(reading) => {
            super::results::scrolled(painter, area, &reading.lines, reading.scroll)
        }
        Mode::Help { scroll } => help(painter, area, *scroll),
        _ => {}
    }
}

/// A line to type in, above a list with one line selected.
fn prompt(
    painter: &mut Painter,
    area: Rect,
    title: Text,
    typing: &Typing,
    list: impl FnOnce(usize) -> (Vec<Line>, Option<usize>),
) {
    let area = area.centered_horizontally(Constraint::Max(WIDTH));
    let (lines, selected) = list(area.width.saturating_sub(2).into());
    let height = (lines.len().min(30) as u16 + 3).min(area.height);
    let inner = painter.panel(Rect { height, ..area }, &painter.say(title), "", true);
    painter.line(inner, 0, &Line::of(" :", Role::Accent));
    painter.typing(cell_at(inner, 0, 3), typing);
    let below = Rect {
        y: inner.y + 1,
        height: inner.height.saturating_sub(1),
        ..inner
    };
    painter.lines(
        below,
        &lines[window(selected.unwrap_or(0), lines.len(), below.height.into())..],
    );
}

pub fn choice(label: &str, detail: &str, is_selected: bool, width: usize) -> Line {
    let line = Line::of(
        format!(
            "{} {}",
            if is_selected { " >" } else { "  " },
            clip(label, width.saturating_sub(4))
        ),
        Role::Plain,
    );
    let line = line.with_right(Line::of(format!("{detail} "), Role::Dim), width);
    if is_selected {
        line.padded(width).in_role(Role::Selected)
    } else {
        line
    }
}

fn pick(painter: &mut Painter, area: Rect, picker: &Picker) {
    let nothing = painter.say(text("   Nothing matches.", "   Kein Treffer."));
    prompt(painter, area, picker.title, &picker.typing, |width| {
        let (mut lines, mut selected, mut group) = (Vec::new(), None, "");
        // Only what can be in view is laid out.
        for (rank, &index) in picker
            .matches
            .iter()
            .enumerate()
            .skip(picker.selected.saturating_sub(40))
            .take(80)
        {
            let offer = &picker.offers[index];
            if picker.typing.text().is_empty()
                && std::mem::replace(&mut group, &offer.group) != offer.group
            {
                lines.push(Line::of(format!(" {group}"), Role::Accent));
            }
            selected = selected.or((rank == picker.selected).then_some(lines.len()));
            lines.push(choice(
                &offer.label,
                &offer.detail,
                rank == picker.selected,
                width,
            ));
        }
        (
            if lines.is_empty() {
                vec![Line::of(nothing, Role::Dim)]
            } else {
                lines
            },
            selected,
        )
    });
}

fn ask_path(painter: &mut Painter, area: Rect, asked: &PathPrompt) {
    let title = match asked.purpose {
        PathPurpose::Open => text("Open", "Öffnen"),
        PathPurpose::SaveThen(_) => text("Save as", "Speichern unter"),
        PathPurpose::Export(_) => text("Export PDF as", "PDF ausgeben als"),
    };
    let voice = painter.app.voice;
    prompt(painter, area, title, &asked.typing, |width| {
        let line = |(index, path): (usize, &String)| {
            // The end of a path says more than its start.
            let path = voice.say(path.as_str());
            let excess = (path.chars().count() + 4).saturating_sub(width);
            choice(
                &path.chars().skip(excess).collect::<String>(),
                "",
                asked.selected == Some(index),
                width,
            )
        };
        (
            asked.suggestions.iter().enumerate().map(line).collect(),
            asked.selected,
        )
    });
}

fn ask_name(painter: &mut Painter, area: Rect, asked: &NamePrompt) {
    let title = match asked.naming.is_of_masonry() {
        true => text("Name of the masonry", "Name des Mauerwerks"),
        false => text("Name of the value", "Name des Werts"),
    };
    let refusal = asked
        .refusal
        .as_ref()
        .filter(|_| !asked.typing.text().is_empty());
    let words = refusal.map(|refusal| {
        painter.say(phrase!(
            "{} {}",
            "{} {}",
            refusal.cause.clone(),
            refusal.remedy.clone()
        ))
    });
    prompt(painter, area, title, &asked.typing, |width| {
        let lines = words.map(|words| wrap(Line::of(" ", Role::Plain), &words, Role::Fail, width));
        (lines.unwrap_or_default(), None)
    });
}

fn ask(painter: &mut Painter, area: Rect, question: &Question) {
    let area = area.centered_horizontally(Constraint::Max(60));
    let mut lines = wrap(
        Line::default(),
        &painter.say(question.text.clone()),
        Role::Plain,
        area.width.saturating_sub(4).into(),
    );
    let answer = |line: Line, (label, _): &(Text, _)| {
        let label = painter.say(*label);
        let (first, rest) = label.split_at(label.ceil_char_boundary(1));
        line.and(format!("[{first}]"), Role::Accent)
            .and(format!("{rest}  "), Role::Strong)
    };
    lines.extend([
        Line::default(),
        question.answers.iter().fold(Line::default(), answer),
    ]);
    let inner = painter.panel(
        area.centered_vertically(Constraint::Length(lines.len() as u16 + 2)),
        "",
        "",
        true,
    );
    painter.lines(inner.inner(Margin::new(1, 0)), &lines);
}

fn help(painter: &mut Painter, area: Rect, scroll: usize) {
    let keymap = &painter.app.keymap;
    let inner = painter
        .panel(area, &painter.say(text("Help", "Hilfe")), "", true)
        .inner(Margin::new(1, 0));
    let row = |entry: &crate::tui::command::Entry| {
        let keys = Some(keymap.keys(entry.command).join(", ")).filter(|keys| !keys.is_empty());
        vec![
            (
                keys.unwrap_or_else(|| keymap.way_to(entry.command)),
                Role::Accent,
            ),
            (painter.say(entry.label), Role::Plain),
        ]
    };
    let table = columns(&COMMANDS.iter().map(row).collect::<Vec<_>>(), |_| false);
    let lines = [
        wrap(
            Line::default(),
            &painter.say(INTRODUCTION),
            Role::Plain,
            inner.width.into(),
        ),
        vec![Line::default()],
        table,
    ]
    .concat();
    painter.lines(
        inner,
        &lines[scroll.min(lines.len().saturating_sub(inner.height.into()))..],
    );
}
