//! What a field shows as its value.

use unicode_width::UnicodeWidthStr;

use super::painter::Painter;
use crate::calc::field::{Field, Presence};
use crate::calc::number::Amount;
use crate::calc::parse::arithmetic_in;
use crate::calc::text::{Phrase, phrase, text};
use crate::calc::value::Value;
use crate::plot::line::Role;
use crate::project::shared::context::takes_formula;
use crate::project::shared::expression::is_formula;
use crate::project::shared::masonry::is_choice_of_masonry;

/// A field that is on offer in place of others names them only where there is room.
pub fn value_within(painter: &Painter, field: &'static Field, room: usize) -> (String, Role) {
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

pub fn has_formula(painter: &Painter, field: &Field, row: usize) -> bool {
    takes_formula(field)
        && painter
            .app
            .position()
            .get(field, row)
            .is_some_and(is_formula)
}
