//! Why a name has no value, and what to do about it.

use super::{Circle, Scope};
use crate::calc::text::{Phrase, phrase};
use crate::calc::value::excerpt;
use crate::project::bind::suggestion;
use crate::project::outcome::Outcome;
use crate::project::shared::expression::{Name, apostrophes, ends_a_unit, quoted};
use crate::project::shared::fault::{CIRCLE, DEPENDS_ON_INVALID, Fault};

/// Of a longer circle only the first member tells the whole path, or the messages would grow with its square.
const LONGEST_CIRCLE_TOLD_BY_ALL: usize = 100;
/// The search for the nearest name reads all names, so a file full of unknown ones gets only so many.
const MOST_NAMES_SEARCHED: usize = 500_000;

impl Scope {
    pub(super) fn circle_fault(&self, circle: &Circle, in_full: bool) -> Fault {
        let count = circle.members.len();
        let name = |step: usize| self.name_of(circle.members[(circle.own_place + step) % count]);
        let path: Vec<String> = if in_full || count <= LONGEST_CIRCLE_TOLD_BY_ALL {
            (0..=count).map(name).collect()
        } else {
            vec![name(0), name(1), "…".to_owned(), name(count - 1), name(0)]
        };
        Fault::new(
            CIRCLE,
            phrase!(
                "The formulas run in a circle: {}.",
                "Die Formeln bilden einen Kreis: {}.",
                path.join(" → ")
            ),
            phrase!(
                "Give one of them a number, or name the value in [values] and use it in each.",
                "Einer davon eine Zahl geben, oder den Wert unter [values] benennen und überall verwenden."
            ),
        )
    }

    pub(super) fn unknown(&self, name: &Name) -> Fault {
        let (cause, remedy) = match name {
            Name::Value(name) => (
                phrase!(
                    "“{}” is not a known name.",
                    "„{}“ ist kein bekannter Name.",
                    excerpt(name)
                ),
                self.advice_on_value(name),
            ),
            Name::Of { position, .. } => (
                phrase!(
                    "There is no position “{}”.",
                    "Es gibt keine Position „{}“.",
                    excerpt(position)
                ),
                self.advice_on_position(position),
            ),
        };
        Fault::new("unknown-name", cause, remedy)
    }

    fn may_search(&self, names: usize) -> bool {
        self.names_searched.set(self.names_searched.get() + names);
        self.names_searched.get() <= MOST_NAMES_SEARCHED
    }

    fn advice_on_value(&self, name: &str) -> Phrase {
        let values = &self.project.shared.values.entries;
        if ends_a_unit(name) {
            phrase!(
                "Write a unit without spaces, such as kN/m.",
                "Eine Einheit ohne Leerzeichen schreiben, etwa kN/m."
            )
        } else if self.ids.contains_key(name) {
            apostrophes()
        } else if values.is_empty() || !self.may_search(values.len()) {
            phrase!("Name it in [values].", "Den Wert unter [values] benennen.")
        } else {
            suggestion(name, values.iter().map(|entry| entry.key.as_str()))
        }
    }

    fn advice_on_position(&self, id: &str) -> Phrase {
        if !self.may_search(self.project.positions.len()) {
            return apostrophes();
        }
        let ids = self
            .project
            .positions
            .iter()
            .map(|position| quoted(position.id()));
        let ids: Vec<String> = ids.collect();
        suggestion(&quoted(id), ids.iter().map(String::as_str))
    }
}

pub(super) fn ambiguous_id(id: &str) -> Fault {
    Fault::new(
        "ambiguous-name",
        phrase!(
            "Several positions have the id “{}”.",
            "Mehrere Positionen haben die id „{}“.",
            id
        ),
        phrase!("Rename one of them.", "Eine davon umbenennen."),
    )
}

pub(super) fn invalid_feeder(outcome: &Outcome) -> Fault {
    let id = outcome.position.id();
    let faults = outcome
        .position
        .context()
        .names
        .values()
        .filter_map(|known| known.as_ref().err());
    let inherited = faults
        .into_iter()
        .find(|fault| fault.id == DEPENDS_ON_INVALID);
    if let Some(fault) = inherited {
        return fault.passed_on(id, id);
    }
    let first = outcome
        .sheet
        .sorted_messages()
        .first()
        .map(|message| message.text.clone());
    Fault::new(DEPENDS_ON_INVALID, first.unwrap_or("".into()), "".into()).passed_on(id, id)
}
