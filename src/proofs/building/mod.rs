//! A building under earthquake and wind: the forces in every wall in every storey, and each one's proof.

mod members;
mod whole;

use crate::calc::prelude::*;
use crate::codes::sources::STATICS;
use crate::model::building::earthquake::Earthquake;
use crate::model::building::floors::{Analysis, Floors};
use crate::model::building::horizontal::Action;
use crate::model::building::plan::Building;
use crate::model::building::wind::Wind;

vars! {
    TOTAL_HEIGHT = "H", "H", M, "Height of the building", "Gebäudehöhe";
}

const ACCELERATION: Topic = Topic::new("seismic", "a_gR");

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
    let Some(floors) = Floors::under(sheet, building, analysis) else {
        return Ok(());
    };
    whole::limit_lability(sheet, &floors);
    members::check_all(sheet, &floors, &actions);
    if let Some(earthquake) = &exposure.earthquake {
        whole::warn_of_plain_walls(sheet, building, earthquake.q);
    }
    whole::note_unused_types(sheet, building);
    Ok(())
}

pub fn actions(
    sheet: &mut Sheet,
    building: &Building,
    exposure: &Exposure,
) -> Result<Vec<Action>, Missing> {
    let height = sheet.found(TOTAL_HEIGHT, STATICS, building.height());
    let mut actions = Vec::new();
    if let Some(earthquake) = &exposure.earthquake {
        actions.push(earthquake.action(sheet, building, height)?);
    }
    if let Some(wind) = &exposure.wind {
        actions.push(wind.action(sheet, building, height)?);
    }
    if actions.is_empty() {
        sheet.say(no_action());
    }
    Ok(actions)
}

fn no_action() -> Message {
    let text = phrase!(
        "The building has neither an earthquake nor wind.",
        "Das Gebäude hat weder Erdbeben noch Wind."
    );
    let hint = phrase!(
        "Enter seismic.a_gR, or a band of wind.",
        "seismic.a_gR oder einen Windbereich eingeben."
    );
    Message::invalid("no-action", text)
        .about(ACCELERATION)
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
