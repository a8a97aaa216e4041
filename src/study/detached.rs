//! Tells when a proposal for one position takes it off something that it shares with others.

use super::size::Proposal;
use crate::calc::message::Message;
use crate::calc::text::phrase;
use crate::project::bind::Source;
use crate::project::outcome::Outcome;
use crate::project::shared::expression::is_formula;

/// For each formula, and each value of a named masonry, that the proposal puts a value of its own in place of.
pub fn notes(outcome: &Outcome, proposal: Option<&Proposal>) -> Vec<Message> {
    let mut notes = Vec::new();
    for edit in proposal.iter().flat_map(|proposal| &proposal.edits) {
        let mut origins = outcome.origins.iter();
        let origin = origins.find(|origin| {
            origin.field == edit.field && origin.row.is_none_or(|row| row == edit.row)
        });
        let formula = outcome
            .position
            .get(edit.field, edit.row)
            .filter(|written| is_formula(written));
        let shared = match (origin.map(|origin| &origin.source), formula) {
            (Some(Source::Masonry(name)), _) => name.as_str(),
            (_, Some(formula)) => formula,
            _ => continue,
        };
        let text = phrase!(
            "{} would no longer follow “{}”.",
            "{} würde „{}“ nicht mehr folgen.",
            edit.field.label(),
            shared
        );
        notes.push(Message::warning("leaves-shared", text).hint(phrase!(
            "To keep it shared, size it on the Values tab, or with --vary.",
            "Damit es gemeinsam bleibt, im Reiter Werte oder mit --vary bemessen."
        )));
    }
    notes
}
