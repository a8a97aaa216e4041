//! Sizing one position that shares its thickness or its masonry with others.

use std::sync::Arc;

use super::Article;
use super::size::{self, Edit, Proposal};
use crate::calc::message::Message;
use crate::calc::text::phrase;
use crate::project::bind::Source;
use crate::project::outcome::Outcome;
use crate::project::shared::expression::is_formula;

/// What a proposal leaves at its value stays shared. Of the rest the article warns.
pub fn size(outcome: &Outcome) -> (Article, Vec<Proposal>) {
    let mut sizing = size::size(outcome);
    let mut article = sizing.article(outcome);
    for (rank, proposal) in sizing.proposals.iter_mut().enumerate() {
        for edit in &proposal.edits {
            let Some(shared) = source_of(outcome, edit) else {
                continue;
            };
            if changes_nothing(outcome, edit) {
                let before = outcome
                    .position
                    .get(edit.field, edit.row)
                    .unwrap_or_default();
                Arc::make_mut(&mut proposal.outcome.position).set(edit.field, edit.row, before);
            } else if rank == 0 {
                article.sheet.messages.push(leaves(edit, shared));
            }
        }
    }
    (article, sizing.proposals)
}

/// The name of the masonry, or the formula, that the field follows.
fn source_of<'a>(outcome: &'a Outcome, edit: &Edit) -> Option<&'a str> {
    let mut origins = outcome.origins.iter();
    let origin = origins.find(|origin| {
        origin.field == edit.field && origin.row.is_none_or(|row| row == edit.row)
    })?;
    match &origin.source {
        Source::Masonry(name) => Some(name),
        _ => outcome
            .position
            .get(edit.field, edit.row)
            .filter(|written| is_formula(written)),
    }
}

fn changes_nothing(outcome: &Outcome, edit: &Edit) -> bool {
    let row = outcome.inputs.rows(edit.field.section).get(edit.row);
    let present = row.unwrap_or(&outcome.inputs).value(edit.field);
    edit.field
        .read(&edit.written)
        .is_ok_and(|new| Some(&new.value) == present)
}

fn leaves(edit: &Edit, shared: &str) -> Message {
    let text = phrase!(
        "{} would no longer follow “{}”.",
        "{} würde „{}“ nicht mehr folgen.",
        edit.field.label(),
        shared
    );
    Message::warning("leaves-shared", text).hint(phrase!(
        "To keep it shared, size the shared value itself.",
        "Damit es gemeinsam bleibt, den gemeinsamen Wert selbst bemessen."
    ))
}
