//! A building under gravity, earthquake and wind: the forces in every wall in every storey, and each one's proof.

mod across;
mod members;
pub mod seismic;
mod sharing;
mod slabs;
mod whole;

use crate::calc::prelude::*;
use crate::codes::sources::STATICS;
use crate::model::actions::Cause;
use crate::model::building::earthquake::Earthquake;
use crate::model::building::floors::Analysis;
use crate::model::building::gravity;
use crate::model::building::horizontal::Action;
use crate::model::building::plan::{BUILDING_HEIGHT, Building};
use crate::model::building::wind::Wind;
use sharing::Shared;

const PRESSURE: Topic = Topic::new("wind", "pressure");

/// What the site brings.
#[derive(Clone, Debug)]
pub struct Exposure {
    pub earthquake: Option<Earthquake>,
    pub wind: Option<Wind>,
}

pub fn check(
    sheet: &mut Sheet,
    building: &Building,
    exposure: &Exposure,
    analysis: Analysis,
) -> Result<(), Missing> {
    let actions = actions(sheet, building, exposure)?;
    if building.walls.is_empty() {
        sheet.say(no_walls());
        return Ok(());
    }
    if sheet.is_refused() {
        return Ok(());
    }
    let Some(floors) = sharing::on_all_walls(sheet, building, analysis) else {
        return Ok(());
    };
    whole::limit_lability(sheet, &floors);
    let in_earthquake = match &exposure.earthquake {
        Some(earthquake) => seismic::floors(sheet, building, analysis, earthquake)?,
        None => None,
    };
    let mut shared = Vec::new();
    for action in &actions {
        match (action.cause, &in_earthquake) {
            (Cause::Earthquake, Some(bracing)) => {
                shared.push(Shared::among_some(sheet, action, bracing, &floors))
            }
            (Cause::Earthquake, None) => {}
            (Cause::Wind | Cause::Other, _) => shared.push(Shared::among(action, &floors)),
        }
    }
    let carried = gravity::carry_down(building);
    members::check_all(sheet, building, &carried, &shared);
    slabs::compare_with_walls(sheet, building, exposure.earthquake.as_ref());
    across::screen(sheet, building, &carried, exposure.wind.as_ref())?;
    note_absent_actions(sheet, exposure);
    whole::note_unused_types(sheet, building);
    Ok(())
}

pub fn actions(
    sheet: &mut Sheet,
    building: &Building,
    exposure: &Exposure,
) -> Result<Vec<Action>, Missing> {
    let height = sheet.found(BUILDING_HEIGHT, STATICS, building.height());
    let mut actions = Vec::new();
    if let Some(earthquake) = &exposure.earthquake {
        actions.push(earthquake.action(sheet, building, height)?);
    }
    if let Some(wind) = &exposure.wind {
        actions.push(wind.action(sheet, building, height)?);
    }
    Ok(actions)
}

/// Many sites have no earthquake, but every building has wind.
fn note_absent_actions(sheet: &mut Sheet, exposure: &Exposure) {
    if exposure.earthquake.is_none() {
        sheet.say(no_earthquake());
    }
    match (&exposure.wind, &exposure.earthquake) {
        (Some(_), _) => {}
        (None, Some(_)) => sheet.say(no_wind("no-wind")),
        (None, None) => sheet.say(no_wind("no-action")),
    }
}

fn no_earthquake() -> Message {
    let text = phrase!(
        "Assumed: the site has no earthquake.",
        "Angenommen: Am Standort ist kein Erdbeben anzusetzen."
    );
    Message::assumption("no-earthquake", text)
}

fn no_wind(id: &'static str) -> Message {
    let text = phrase!(
        "The building is not checked for wind and for being out of plumb.",
        "Das Gebäude ist nicht für Wind und Lotabweichung nachgewiesen."
    );
    let hint = phrase!("Add a band of wind.", "Einen Windbereich ergänzen.");
    Message::open(OpenProof::Wind, id, text)
        .about(PRESSURE)
        .hint(hint)
}

fn no_walls() -> Message {
    let text = phrase!(
        "The building has no walls, so only its forces are given.",
        "Das Gebäude hat keine Wände; deshalb werden nur die Kräfte angegeben."
    );
    Message::note("no-walls", text).hint(phrase!(
        "Add wall types and walls.",
        "Wandtypen und Wände ergänzen."
    ))
}

/// The names of some walls for a message: each once, and no more than a line can hold.
fn listed(building: &Building, mut walls: Vec<usize>) -> Phrase {
    const MOST: usize = 8;
    walls.sort_unstable();
    walls.dedup();
    let names = walls.iter().map(|&wall| building.walls[wall].name.as_str());
    let first = Phrase::list(names.take(MOST));
    match walls.len().saturating_sub(MOST) {
        0 => first,
        rest => phrase!("{} and {} more", "{} und {} weitere", first, rest),
    }
}
