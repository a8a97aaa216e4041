//! The Project tab: the positions with their verdicts, and the header data.

use ratatui::layout::{Constraint, Layout, Rect};
use unicode_width::UnicodeWidthStr;

use super::painter::Painter;
use super::{form, window};
use crate::calc::check::Verdict;
use crate::calc::number::utilisation;
use crate::calc::text::{Phrase, phrase, text};
use crate::plot::line::{Line, Role, left, right};
use crate::project::outcome::Outcome;

pub fn draw(painter: &mut Painter, area: Rect) {
    let app = painter.app;
    let [list, header] = Layout::horizontal([
        Constraint::Fill(1),
        Constraint::Length((area.width * 9 / 20).min(60)),
    ])
    .areas(area);
    let (positions, has_focus) = (&app.session.project.positions, app.place.cursor == 0);
    let remark = painter.say(phrase!(
        "{} of {}",
        "{} von {}",
        app.place.position + 1,
        positions.len()
    ));
    let inner = painter.panel(
        list,
        &painter.say(text("Positions", "Positionen")),
        &remark,
        has_focus,
    );
    let (width, height) = (usize::from(inner.width), usize::from(inner.height));
    let start = window(app.place.position, positions.len(), height);
    let in_view = || {
        (start..positions.len())
            .take(height)
            .filter_map(|index| Some((index, app.overview.get(&index)?)))
    };
    let id_width = in_view()
        .map(|(_, outcome)| app.voice.say(outcome.position.id()).width())
        .max()
        .unwrap_or(0)
        .min(width / 3);
    let verdict_width = in_view()
        .map(|(_, outcome)| app.voice.say(short_verdict(outcome)).width())
        .max()
        .unwrap_or(0);
    for (row, (index, outcome)) in in_view().enumerate() {
        let about = match (outcome.position.title(), outcome.method) {
            ("", Some(method)) => painter.say(method.title),
            (title, _) => painter.say(title),
        };
        let ratio = outcome
            .governing()
            .filter(|_| outcome.verdict() != Verdict::NotApplicable)
            .map(|check| {
                app.voice
                    .spell(utilisation(check.utilisation(), app.voice.lang))
            });
        let is_current = index == app.place.position;
        let line = Line::of(if is_current { ">" } else { " " }, Role::Accent)
            .and(
                left(&painter.say(outcome.position.id()), id_width),
                if is_current && has_focus {
                    Role::Selected
                } else {
                    Role::Strong
                },
            )
            .and(
                format!(
                    " {}",
                    left(&about, width.saturating_sub(id_width + verdict_width + 8))
                ),
                Role::Plain,
            )
            .and(
                format!(
                    "{} {}",
                    right(&ratio.unwrap_or_default(), 5),
                    painter.say(short_verdict(outcome))
                ),
                outcome.verdict().into(),
            );
        painter.line(inner, row, &line);
    }
    let inner = painter.panel(
        header,
        &painter.say(text("Header", "Kopfdaten")),
        "",
        !has_focus,
    );
    form::items(painter, inner, 1);
}

/// The list has no room to say which proofs are open; the title line does.
fn short_verdict(outcome: &Outcome) -> Phrase {
    let verdict = outcome.verdict().label();
    if outcome.sheet.open_proofs().is_empty() {
        verdict.into()
    } else {
        phrase!("{} · open", "{} · offen", verdict)
    }
}
