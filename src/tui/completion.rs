//! The names that complete what is being typed in a formula.

use std::ops::Range;

use super::mode::Typing;
use super::survey::Watch;
use crate::calc::text::{Phrase, phrase};
use crate::project::shared::expression::{Name, is_name_letter, quoted};
use crate::project::shared::scope::Node;

const MOST_OFFERS: usize = 50;

#[derive(Clone, Debug)]
pub struct Offered {
    pub spelling: String,
    /// Its value, or a position's title.
    pub detail: Phrase,
}

#[derive(Clone, Debug, Default)]
pub struct Completion {
    /// The bytes of the name as far as it is typed.
    span: Range<usize>,
    pub offers: Vec<Offered>,
    pub selected: usize,
}

/// Where the name before the cursor starts; none behind a number or a bracket, where no name can follow.
fn start_of_name(before: &str) -> Option<usize> {
    if before.matches('\'').count() % 2 == 1 {
        return before.rfind('\'');
    }
    let mut rest = before.trim_end_matches(|letter| is_name_letter(letter) || letter == '.');
    if let Some(inside) = rest.strip_suffix('\'') {
        rest = &inside[..inside.rfind('\'')?];
    }
    let is_number = before[rest.len()..].starts_with(|first: char| first.is_ascii_digit());
    let follows_sign = rest.trim_end().ends_with(|last| "=+-*/(;".contains(last));
    // The m of `9 kN/m` is no name.
    let divides_unit = rest.strip_suffix('/').is_some_and(|head| {
        let number = head.trim_end_matches(char::is_alphabetic);
        number.len() < head.len()
            && number
                .trim_end()
                .ends_with(|last: char| last.is_ascii_digit())
    });
    (follows_sign && !is_number && !divides_unit).then_some(rest.len())
}

fn plain(spelling: &str) -> String {
    spelling.replace('\'', "").to_lowercase()
}

impl Completion {
    /// `own` is what the formula belongs to, and so cannot name.
    pub fn of(typing: &Typing, own: Option<Node>, watch: &mut Watch) -> Self {
        let (text, cursor) = (typing.text(), typing.cursor_in_bytes());
        let is_within_name = text[cursor..].starts_with(is_name_letter);
        let start = start_of_name(&text[..cursor]);
        let Some(start) = start.filter(|_| !typing.is_selected && !is_within_name) else {
            return Self::default();
        };
        let (typed, wanted) = (&text[start..cursor], plain(&text[start..cursor]));
        let project = watch.scope().project().clone();
        let mut names = Vec::new();
        for (index, entry) in project.shared.values.entries.iter().enumerate() {
            if own != Some(Node::Value(index)) {
                names.push(Name::Value(entry.key.clone()));
            }
        }
        let mut positions = Vec::new();
        for (index, position) in project.positions.iter().enumerate() {
            let spelling = quoted(position.id()) + ".";
            if own == Some(Node::Position(index)) {
                continue;
            } else if wanted.starts_with(&plain(&spelling)) {
                let of_position = |key| Name::Of {
                    position: position.id().to_owned(),
                    key,
                };
                names.extend(watch.names_of(index).into_iter().map(of_position));
            } else if plain(&spelling).starts_with(&wanted) {
                positions.push(Offered {
                    spelling,
                    detail: position.title().into(),
                });
            }
        }
        names.retain(|name| plain(&name.to_string()).starts_with(&wanted));
        let offer = |name: &Name| Offered {
            spelling: name.to_string(),
            detail: match watch.scope().look_up(name) {
                Ok(known) => phrase!("{}", "{}", known.amount),
                Err(_) => "?".into(),
            },
        };
        let mut offers: Vec<Offered> = names
            .iter()
            .map(offer)
            .chain(positions)
            .take(MOST_OFFERS)
            .collect();
        // A name that is complete leaves the keys to the form.
        if offers.iter().any(|offer| offer.spelling == typed) {
            offers.clear();
        }
        Self {
            span: start..cursor,
            offers,
            selected: 0,
        }
    }

    pub fn put_into(&self, typing: &mut Typing) {
        let Some(offer) = self.offers.get(self.selected) else {
            return;
        };
        let mut text = typing.text().to_owned();
        text.replace_range(self.span.clone(), &offer.spelling);
        let cursor = text[..self.span.start + offer.spelling.len()]
            .chars()
            .count();
        typing.input = tui_input::Input::new(text).with_cursor(cursor);
    }
}
