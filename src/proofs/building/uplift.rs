//! Suction on the roof of a building with entered areas. It takes from the load that holds the walls against the wind.

use super::house::MEAN_SUCTION;
use super::sharing::Shared;
use super::{listed, members};
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::facts;
use crate::model::actions::{Cause, leading};
use crate::model::building::gravity::{self, Carried};
use crate::model::building::plan::Building;
use crate::model::building::wind::Wind;

/// Once the walls are checked, and only if they pass. It changes no verdict, so a search for a load is spared it.
pub fn screen(
    sheet: &mut Sheet,
    building: &Building,
    carried: &[Vec<Carried>],
    actions: &[Shared],
    wind: Option<&Wind>,
) {
    let Some(wind) = wind.filter(|_| !sheet.is_trial() && sheet.verdict() == Verdict::Pass) else {
        return;
    };
    let of_zone = Sheet::silently(|sheet| wind.q_p(sheet, building).map_or(0.0, Term::value));
    let suction = leading(num(MEAN_SUCTION * of_zone.max(wind.q_p_of_bands()))).value();
    let lifted = under_suction(building, carried, suction);
    let mut failing = Vec::new();
    for shared in actions.iter().filter(|it| it.action.cause == Cause::Wind) {
        let (trial, ()) = Sheet::trial(|trial| {
            members::check_all(trial, building, &lifted, std::slice::from_ref(shared));
        });
        for (wall, cells) in trial.cells_of_parts().into_iter().enumerate() {
            let mut cells = cells.into_iter().flatten();
            if cells.any(|cell| cell.standing.verdict != Verdict::Pass) {
                failing.push(wall);
            }
        }
    }
    if !failing.is_empty() {
        sheet.say(lifted_walls(listed(building, failing)));
    }
}

/// With the suction on each area of the top slab taken off the least loads.
fn under_suction(building: &Building, carried: &[Vec<Carried>], suction: f64) -> Vec<Vec<Carried>> {
    let mut lighter = building.clone();
    if let Some(top) = lighter.storeys.last_mut() {
        top.load.permanent = top.load.permanent.map(|load| (load - suction).max(0.0));
    }
    let (mut lifted, left) = (carried.to_vec(), gravity::carry_down(&lighter));
    for (wall, left) in lifted.iter_mut().flatten().zip(left.iter().flatten()) {
        wall.least_permanent -= wall.force.permanent - left.force.permanent;
    }
    lifted
}

fn lifted_walls(walls: Phrase) -> Message {
    let text = phrase!(
        "These walls do not pass under wind once the suction on the roof is taken off their load: {}.",
        "Diese Wände sind unter Wind nicht nachgewiesen, wenn der Sog auf das Dach von ihrer Auflast abgeht: {}.",
        walls
    );
    let hint = phrase!(
        "Lengthen them, or give them more load.",
        "Sie verlängern oder ihnen mehr Auflast geben."
    );
    Message::open(OpenProof::Wind, "lifted-walls", text)
        .hint(hint)
        .cite(facts::ROOF_SUCTION.clause())
}
