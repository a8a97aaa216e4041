//! The conditions under which a field applies.

use super::field::Field;
use super::inputs::Inputs;
use super::text::{Arg, Phrase, Text, phrase, text};
use super::value::Value;

/// When a field applies. It may only look at fields that are declared before it.
#[derive(Clone, Copy, Debug)]
pub enum When {
    Always,
    /// The choice, flag or whole number is one of these.
    Is(&'static Field, &'static [&'static str]),
    Given(&'static Field),
    Absent(&'static Field),
    Both(&'static When, &'static When),
    All(&'static [When]),
    Any(&'static [When]),
}

impl When {
    /// Whether it holds for a position and one of its rows.
    pub fn holds(self, position: &Inputs, row: &Inputs) -> bool {
        self.judge([position, row], &[]) == Some(true)
    }

    /// None if it depends on a field whose value could not be read.
    pub fn judge(self, scopes: [&Inputs; 2], unsettled: &[&Field]) -> Option<bool> {
        let bound = |field: &Field| {
            (!unsettled.contains(&field))
                .then(|| scopes.iter().find_map(|scope| scope.bound(field)))
        };
        // One part with the decisive value settles it; else all parts must be known.
        let decide = |parts: &[Self], decisive: bool| {
            let mut result = Some(!decisive);
            for part in parts {
                match part.judge(scopes, unsettled) {
                    Some(value) if value == decisive => return Some(decisive),
                    Some(_) => {}
                    None => result = None,
                }
            }
            result
        };
        match self {
            Self::Always => Some(true),
            Self::Is(field, keys) => Some(bound(field)?.is_some_and(|bound| match &bound.value {
                Value::Choice(choice) => keys.contains(&choice.key),
                other => keys.contains(&field.write(other).as_str()),
            })),
            Self::Given(field) => Some(bound(field)?.is_some()),
            Self::Absent(field) => Some(bound(field)?.is_none()),
            Self::Both(first, second) => decide(&[*first, *second], false),
            Self::All(parts) => decide(parts, false),
            Self::Any(parts) => decide(parts, true),
        }
    }

    pub fn is_always(self) -> bool {
        self.describe().is_none()
    }

    /// The condition in words; none if the field always applies.
    pub fn describe(self) -> Option<Phrase> {
        let all = |parts: &[Self], word| {
            Phrase::joined(parts.iter().filter_map(|part| part.describe()), word)
        };
        Some(match self {
            Self::Always => return None,
            Self::Both(Self::Always, only) | Self::Both(only, Self::Always) => {
                return only.describe();
            }
            Self::Is(field, keys) => {
                let keys = Phrase::joined(keys.iter().copied().map(Arg::from), Text::same(" | "));
                phrase!("{} = {}", "{} = {}", field.key(), keys)
            }
            Self::Given(field) => phrase!("{} is given", "{} angegeben ist", field.key()),
            Self::Absent(field) => phrase!("{} is left out", "{} fehlt", field.key()),
            Self::Both(first, second) => all(&[*first, *second], text(" and ", " und ")),
            Self::All(parts) => all(parts, text(" and ", " und ")),
            Self::Any(parts) => all(parts, text(" or ", " oder ")),
        })
    }
}
