//! The figure, the utilisation bars and the derivation.

use ratatui::layout::{Constraint, Layout, Margin, Rect};
use unicode_width::UnicodeWidthStr;

use super::painter::Painter;
use crate::calc::check::{Check, Verdict};
use crate::calc::number::utilisation;
use crate::calc::text::{phrase, text};
use crate::plot::line::{Line, Role, left, right, wrap};
use crate::report::text::demand_and_resistance;
use crate::tui::command::Command;

pub fn figure_and_checks(painter: &mut Painter, area: Rect) {
    let app = painter.app;
    let mut checks: Vec<&Check> = app
        .live
        .outcome
        .sheet
        .governing_by_kind()
        .into_iter()
        .map(|(_, check)| check)
        .collect();
    let share = if app.plan_view().is_some() { 9 } else { 4 };
    let room = usize::from(area.height / share).max(1);
    if checks.len() > room {
        checks.sort_by(|a, b| b.rank().total_cmp(&a.rank()));
        checks.truncate(room);
    }
    let [above, below] =
        Layout::vertical([Constraint::Fill(1), Constraint::Length(checks.len() as u16)])
            .areas(area);
    figure(painter, above);
    let below = below.inner(Margin::new(1, 0));
    painter.lines(below, &bars(painter, &checks, below.width.into()));
    if app.is_stale {
        painter.grey_out(area);
    }
}

fn figure(painter: &mut Painter, area: Rect) {
    if painter.app.plan_view().is_some() {
        return super::plan::plan(painter, area);
    }
    let (app, live) = (painter.app, &painter.app.live);
    let kinds = live.outcome.figure_kinds();
    let title = kinds
        .get(live.subject.figure)
        .map(|kind| painter.say(kind.title))
        .unwrap_or_default();
    let remark = format!(
        "{} {}/{}",
        app.keymap.way_to(Command::NextFigure),
        live.subject.figure + 1,
        kinds.len()
    );
    let inner = painter.panel(
        area,
        &title,
        if kinds.len() > 1 { &remark } else { "" },
        false,
    );
    let lines = match &live.figure {
        Some(figure) => figure.over(app.pinned.as_ref()).draw(
            inner.width.into(),
            inner.height.into(),
            app.voice,
        ),
        None => {
            let words = match live.outcome.verdict() {
                Verdict::Invalid => text(
                    "No result until the errors below are mended.",
                    "Kein Ergebnis, bis die Fehler unten behoben sind.",
                ),
                _ => text(
                    "These inputs give no such figure.",
                    "Für diese Eingaben gibt es dieses Bild nicht.",
                ),
            };
            wrap(
                Line::of(" ", Role::Plain),
                &painter.say(words),
                Role::Dim,
                inner.width.into(),
            )
        }
    };
    painter.lines(inner, &lines);
}

/// Label, bar, utilisation and numbers; where it is narrow, the demand gives way first.
fn bars(painter: &Painter, checks: &[&Check], width: usize) -> Vec<Line> {
    let voice = painter.app.voice;
    let widest = |words: &dyn Fn(&Check) -> String| {
        checks
            .iter()
            .map(|check| words(check).width())
            .max()
            .unwrap_or(0)
    };
    let label_width = widest(&|check| voice.say(check.kind.label)).min(width / 2);
    let spare = width.saturating_sub(label_width + 6);
    let has_room_for_both = spare >= widest(&|check| demand_and_resistance(check, voice)) + 8;
    let numbers = |check: &Check| match check.vars[1] {
        _ if has_room_for_both => demand_and_resistance(check, voice),
        Some(var) if var.symbol.chars().count() <= 5 => {
            voice.say(phrase!("{} {}", "{} {}", var.symbol, check.resistance))
        }
        _ => voice.say(check.resistance),
    };
    let numbers_width = widest(&numbers);
    let numbers_width = if spare >= numbers_width + 4 {
        numbers_width + 1
    } else {
        0
    };
    let cells = (spare - numbers_width).min(30);
    let bar = |check: &&Check| {
        let (filled, role) = (
            (check.rank().min(1.0) * cells as f64).round() as usize,
            Role::from(check.verdict()),
        );
        let numbers = if numbers_width > 0 {
            right(&numbers(check), numbers_width)
        } else {
            String::new()
        };
        Line::of(
            left(&voice.say(check.kind.label), label_width) + " ",
            Role::Plain,
        )
        .and(if check.passes() { "█" } else { "X" }.repeat(filled), role)
        .and("░".repeat(cells - filled), Role::Dim)
        .and(
            right(
                &voice.spell(utilisation(check.utilisation(), voice.lang)),
                5,
            ),
            role,
        )
        .and(numbers, Role::Plain)
    };
    checks.iter().map(bar).collect()
}

pub fn derivation(painter: &mut Painter, area: Rect) {
    let derivation = &painter.app.derivation;
    scrolled(painter, area, &derivation.lines, derivation.scroll);
    if painter.app.is_stale {
        painter.grey_out(area);
    }
}

pub fn scrolled(painter: &mut Painter, area: Rect, lines: &[Line], scroll: usize) {
    let last = (scroll + usize::from(area.height.saturating_sub(2))).min(lines.len());
    let remark = painter.say(phrase!(
        "lines {}–{} of {}",
        "Zeilen {}–{} von {}",
        scroll + 1,
        last,
        lines.len()
    ));
    let inner = painter
        .panel(area, "", &remark, true)
        .inner(Margin::new(1, 0));
    painter.lines(inner, lines.get(scroll..).unwrap_or_default());
}
