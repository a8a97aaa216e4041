//! The least steel for an infill wall, or for all the walls of each type in a building.

use super::baseline::Baseline;
use super::group::{Found, Group};
use super::{Candidate, Edit, Proposal, Search};
use crate::calc::prelude::*;
use crate::codes::en1998::masonry::Construction;
use crate::methods::building::{self, type_fields::TYPES};
use crate::methods::fields::bars::{EDGE, HORIZONTAL, INTERMEDIATE, VERTICAL};
use crate::methods::infill_shear_wall::METHOD;
use crate::project::outcome::Outcome;
use crate::proofs::building::seismic::{HIGH_BEHAVIOUR_FACTOR, SECONDARY_WALLS};

/// Bars for each group of walls, with the row of its type; a wall on its own is one group.
type Choice = Vec<(usize, Found)>;

/// Bars change neither weight nor stiffness, so each type of a building is sized on its own under the present forces.
pub fn search(outcome: &Outcome) -> Search {
    let mut groups = groups(outcome, &outcome.sheet);
    let has_intermediate_bars = groups
        .iter()
        .any(|(_, group)| group.present().bars.intermediate.is_some());
    let mut choices = ranked(&mut groups);
    // But they can bring a wall within the seismic limits on size, and so change the forces in all.
    if outcome
        .sheet
        .messages
        .iter()
        .any(|message| message.id == SECONDARY_WALLS)
    {
        let strongest: Choice = groups
            .iter()
            .map(|(row, group)| (*row, group.strongest()))
            .collect();
        let reinforced = propose(outcome, &strongest, true).outcome.sheet;
        if reinforced.cases.len() > outcome.sheet.cases.len() {
            choices.extend(ranked(&mut self::groups(outcome, &reinforced)));
        }
    }
    let mut all_bars = choices.iter().flatten().map(|(_, found)| found.bars);
    let with_intermediate =
        has_intermediate_bars || all_bars.any(|bars| bars.intermediate.is_some());
    choices.sort_by(|a, b| mass(a).total_cmp(&mass(b)));
    let mut tried: Vec<Proposal> = Vec::new();
    for choice in choices {
        let proposal = propose(outcome, &choice, with_intermediate);
        if tried.iter().all(|known| known.edits != proposal.edits) {
            tried.push(proposal);
        }
    }
    Search {
        tried,
        baseline: Baseline::of(&outcome.sheet),
    }
}

/// Of an infill wall, or of all those in a building.
pub fn present_mass(outcome: &Outcome) -> f64 {
    let groups = groups(outcome, &outcome.sheet);
    groups.iter().map(|(_, group)| group.present().mass).sum()
}

/// The walls of a building have the forces that `forces` gives them.
fn groups(outcome: &Outcome, forces: &Sheet) -> Vec<(usize, Group)> {
    let baseline = Baseline::of(&outcome.sheet);
    if outcome.method == Some(METHOD) {
        return Vec::from_iter(Group::of_wall(&outcome.inputs, baseline).map(|group| (0, group)));
    }
    let presumed = presumed_by_q(outcome);
    let mut groups = Vec::new();
    for row in 0..outcome.inputs.rows(TYPES).len() {
        groups.extend(
            Group::of_type(forces, row, presumed, baseline.clone()).map(|group| (row, group)),
        );
    }
    groups
}

/// The least ductile walls for which a building's q is usual, or allowed at all if it already went beyond the usual.
fn presumed_by_q(outcome: &Outcome) -> Construction {
    let Some(q) = building::behaviour_factor(&outcome.inputs) else {
        return Construction::Unreinforced;
    };
    let mut messages = outcome.sheet.messages.iter();
    let was_warned = messages
        .any(|message| message.id == HIGH_BEHAVIOUR_FACTOR && message.effect == Effect::Warning);
    for &construction in Construction::ALL {
        let limits = construction.behaviour_limits();
        let limit = if was_warned {
            limits.greatest
        } else {
            limits.usual
        };
        if q.at_most(limit).holds() {
            return construction;
        }
    }
    Construction::Reinforced
}

/// The best of each group together, then the second best, and so on.
fn ranked(groups: &mut [(usize, Group)]) -> Vec<Choice> {
    let best: Vec<(usize, Vec<Found>)> = groups
        .iter_mut()
        .map(|(row, group)| (*row, group.best()))
        .collect();
    let ranks = best.iter().map(|(_, found)| found.len()).max().unwrap_or(0);
    let mut choices = Vec::new();
    for rank in 0..ranks {
        let each = best
            .iter()
            .map(|(row, found)| (*row, found[rank.min(found.len() - 1)]));
        choices.push(each.collect());
    }
    choices
}

fn mass(choice: &Choice) -> f64 {
    choice.iter().map(|(_, found)| found.mass).sum()
}

/// Most walls have no intermediate bars, and their column would only crowd the table.
fn propose(outcome: &Outcome, choice: &Choice, with_intermediate: bool) -> Proposal {
    let mut edits = Vec::new();
    for &(row, Found { bars, .. }) in choice {
        let mut each = vec![
            (&EDGE, bars.edge),
            (&VERTICAL, bars.vertical),
            (&HORIZONTAL, bars.horizontal),
        ];
        if with_intermediate {
            each.push((&INTERMEDIATE, bars.intermediate));
        }
        for (shared, bars) in each {
            let own = outcome
                .method
                .and_then(|method| method.fields().find(|field| *field == shared));
            let written = bars.map(|bars| bars.to_string()).unwrap_or_default();
            edits.extend(own.map(|field| Edit {
                field,
                row,
                written,
            }));
        }
    }
    let candidate = Candidate {
        edits,
        steel_mass: Some(mass(choice)),
    };
    candidate.check(&outcome.position)
}
