//! The same wall is tried in another state. What that shows stays open, as its steps are not on the sheet.

use super::proof::{Proof, Subject};
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::model::stack::Stack;

/// The ids of the open proofs that a trial has shown to fail. A leaner wall would only fail them by more.
pub const SHOWN_TO_FAIL: &[&str] = &[
    "general-fails",
    "earth-with-in-plane",
    "beam-with-slab",
    "beam-on-lintel",
    "lopsided-pier",
    "shear-on-bearing",
    super::lintels::ON_USUAL_BEARING,
    "shorter-above",
    "toe-above",
    "seat-above",
    "foot-above",
    "lintels-above",
    "before-extension",
    "during-works",
];

/// The proofs of the storeys from the roof down to the one with this index.
pub(super) fn down_to(stack: &Stack, lowest: usize) -> Sheet {
    Sheet::write(false, |sheet| super::check_storeys(sheet, stack, lowest)).0
}

/// Of the proofs that do not pass.
pub(super) fn failing_subjects(trial: &Sheet) -> impl Iterator<Item = Subject> {
    let cases = trial.cases.iter().zip(trial.standings());
    cases
        .filter(|(_, standing)| standing.verdict != Verdict::Pass)
        .filter_map(|(case, _)| Some(case.part.as_ref()?.proof_as::<Proof>()?.subject()))
}

pub(super) fn leaves_open(sheet: &Sheet, id: &str) -> bool {
    let mut messages = sheet.messages.iter();
    messages.any(|said| said.id == id && said.open_proof().is_some())
}

/// The first proof that the trial does not pass, or leaves open although `known` does not.
pub(super) fn unproven(trial: &Sheet, known: &Sheet) -> Option<OpenProof> {
    if trial.verdict() != Verdict::Pass {
        let subject = failing_subjects(trial).next();
        return Some(subject.map_or(OpenProof::Bending, Subject::when_open));
    }
    let mut messages = trial.messages.iter();
    messages.find_map(|said| said.open_proof().filter(|_| !leaves_open(known, said.id)))
}
