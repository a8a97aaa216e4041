//! The Project tab: the positions with their verdicts, and the header data.

use ratatui::layout::{Constraint, Layout, Rect};
use unicode_width::UnicodeWidthStr;

use super::painter::Painter;
use super::{form, window};
use crate::calc::text::{phrase, text};
use crate::plot::line::{Line, Role, left, right};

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
    let in_view = start..(start + height).min(positions.len());
    let id_width = in_view
        .clone()
        .map(|index| app.voice.say(positions[index].id()).width())
        .max()
        .unwrap_or(0)
        .min(width / 3);
    let results: Vec<Line> = in_view
        .clone()
        .map(|index| standing(painter, index))
        .collect();
    let result_width = results.iter().map(Line::width).max().unwrap_or(0);
    for (row, (index, result)) in in_view.zip(results).enumerate() {
        let position = &positions[index];
        let about = match (position.title(), position.method()) {
            ("", Some(method)) => painter.say(method.title),
            (title, _) => painter.say(title),
        };
        let is_current = index == app.place.position;
        let id_role = if is_current && has_focus {
            Role::Selected
        } else {
            Role::Strong
        };
        let about = left(&about, width.saturating_sub(id_width + result_width + 2));
        let line = Line::of(if is_current { ">" } else { " " }, Role::Accent)
            .and(left(&painter.say(position.id()), id_width), id_role)
            .and(format!(" {about}"), Role::Plain)
            .then(result);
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

/// A position's utilisation and verdict. The list has no room to say which proofs are open; the title line does.
pub fn standing(painter: &Painter, index: usize) -> Line {
    let app = painter.app;
    let Some(standing) = app.watch.standing(index) else {
        return Line::of(right(&painter.say("…"), 5), Role::Dim);
    };
    let ratio = standing.utilisation.clone().map(|ratio| painter.say(ratio));
    let verdict = match standing.has_open_proofs {
        true => phrase!("{} · open", "{} · offen", standing.verdict.label()),
        false => standing.verdict.label().into(),
    };
    let verdict = match app.session.project.positions[index].has_samples() {
        true => phrase!("{} · sample", "{} · Beispiel", verdict),
        false => verdict,
    };
    let words = format!(
        "{} {}",
        right(&ratio.unwrap_or_default(), 5),
        painter.say(verdict)
    );
    Line::of(words, standing.verdict.into())
}
