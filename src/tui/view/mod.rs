//! Draws the state. Nothing here changes it.

mod bars;
mod facts;
mod field_help;
mod field_value;
mod form;
mod grid;
mod messages;
mod overlay;
mod painter;
mod plan;
mod project;
mod results;
mod shared;
mod tables;

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Position, Rect};

use super::app::App;
use super::form::Tab;
use super::mode::Mode;
use crate::calc::text::{phrase, text};
use crate::plot::line::{Line, Role, wrap};
use painter::Painter;

const LEAST_SIZE: [u16; 2] = [40, 10];

/// Tells where the cursor belongs, if anything is being typed.
pub fn draw(app: &App, frame: &mut Buffer) -> Option<Position> {
    let area = frame.area;
    let mut painter = Painter::new(app, frame);
    if area.width < LEAST_SIZE[0] || area.height < LEAST_SIZE[1] {
        let words = app.voice.say(phrase!(
            "The terminal is too small; 80×24 is enough.",
            "Das Terminal ist zu klein; 80×24 genügt."
        ));
        painter.lines(
            area,
            &wrap(Line::default(), &words, Role::Warning, area.width.into()),
        );
    } else {
        screen(&mut painter, area);
    }
    painter.finish()
}

fn screen(painter: &mut Painter, area: Rect) {
    let app = painter.app;
    let [title, tabs, body, key_bar] = Layout::vertical([
        Constraint::Length(1),
        Constraint::Length(1),
        Constraint::Fill(1),
        Constraint::Length(1),
    ])
    .areas(area);
    if app.is_starting {
        let name = text(" mauer  Masonry design", " mauer  Mauerwerksbemessung");
        painter.line(title, 0, &Line::of(painter.say(name), Role::Accent));
        overlay::draw(painter, body);
        return bars::keys_or_notice(painter, key_bar);
    }
    bars::title(painter, title);
    if let Mode::Facts(list) = &app.mode {
        return facts::draw(painter, tabs.union(body), key_bar, list);
    }
    bars::tabs(painter, tabs);
    let panel = if matches!(app.mode, Mode::Messages { .. }) {
        body.height * 3 / 5
    } else if app.tab() == Tab::Plan {
        (body.height / 6).clamp(4, 7)
    } else {
        (body.height / 4).clamp(3, 10)
    };
    let [main, warnings] =
        Layout::vertical([Constraint::Fill(1), Constraint::Length(panel)]).areas(body);
    match app.tab() {
        _ if matches!(app.mode, Mode::Zoom) => results::figure_and_checks(painter, body),
        Tab::Results if !matches!(app.mode, Mode::Messages { .. }) => {
            results::derivation(painter, body)
        }
        Tab::Tables if !matches!(app.mode, Mode::Messages { .. }) => tables::draw(painter, body),
        tab => {
            match tab {
                Tab::Form(_) | Tab::Matrix => {
                    let is_wide = tab == Tab::Matrix || app.table().is_some();
                    let width = if is_wide {
                        main.width / 5 * 3
                    } else {
                        (main.width / 20 * 9 + 2).min(54)
                    };
                    let [left, right] =
                        Layout::horizontal([Constraint::Length(width), Constraint::Fill(1)])
                            .areas(main);
                    match app.table() {
                        Some(list) => grid::list(painter, left, list),
                        None if is_wide => grid::matrix(painter, left),
                        None => form::draw(painter, left),
                    }
                    results::figure_and_checks(painter, right);
                }
                Tab::Plan => plan::tab(painter, main),
                Tab::Results => results::derivation(painter, main),
                Tab::Tables => tables::draw(painter, main),
                Tab::Shared => shared::draw(painter, main),
                Tab::Project => project::draw(painter, main),
            }
            messages::draw(painter, warnings);
        }
    }
    overlay::draw(painter, body);
    bars::keys_or_notice(painter, key_bar);
}

/// The first of `count` lines to show in `height` rows, so that the line `at` is in view.
fn window(at: usize, count: usize, height: usize) -> usize {
    at.saturating_sub(height / 2)
        .min(count.saturating_sub(height))
}
