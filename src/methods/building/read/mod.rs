//! From a building's lists to its model.

mod defaults;
mod site;
mod storeys;
mod types;
mod walls;

use super::fields::{ACCELERATION, DEFORMATION, OVERTURNING, SIZE_X, SIZE_Y, WALL_NAME, WALLS};
use crate::calc::prelude::*;
use crate::codes::bracing::PerAxis;
use crate::codes::en1990::Situation;
use crate::model::building::floors::Analysis;
use crate::model::building::plan::{Building, Outline, refusal};
use crate::model::building::{geometry, plausible};
pub use site::exposure;

/// Walls times storeys; far more would take minutes to check.
const MOST_WALL_STOREYS: usize = 50_000;

/// None if the input is refused.
pub fn building(inputs: &Inputs, sheet: &mut Sheet) -> Result<Option<Building>, Missing> {
    let situation = if inputs.is_given(&ACCELERATION) {
        Situation::Seismic
    } else {
        Situation::Persistent
    };
    let mut building = Building {
        storeys: storeys::read_all(inputs, sheet)?,
        types: types::read_all(inputs, situation, sheet)?,
        walls: Vec::new(),
        outline: Outline::default(),
    };
    if inputs.rows(WALLS).len() * building.storeys.len() > MOST_WALL_STOREYS {
        sheet.say(too_many());
        return Ok(None);
    }
    for (index, row) in inputs.rows(WALLS).iter().enumerate() {
        let wall = walls::read(row, index, &building, sheet)?;
        building.walls.push(wall);
    }
    if !sheet.has(Effect::Invalid) {
        let size = PerAxis {
            x: inputs.maybe_term(&SIZE_X),
            y: inputs.maybe_term(&SIZE_Y),
        };
        building.outline = geometry::outline(sheet, &building.walls, size);
        geometry::refuse_overlaps(sheet, &building);
        geometry::find_extents(&mut building);
        geometry::find_bases(sheet, &mut building);
        plausible::check(sheet, &building);
        defaults::state(inputs, &building, sheet);
    }
    Ok((!sheet.has(Effect::Invalid)).then_some(building))
}

pub fn analysis(inputs: &Inputs) -> Result<Analysis, Missing> {
    Ok(Analysis {
        deformation: inputs.choice(&DEFORMATION)?,
        overturning: inputs.choice(&OVERTURNING)?,
    })
}

fn too_many() -> Message {
    let text = phrase!(
        "Walls times storeys exceed {}.",
        "Wände mal Geschosse sind mehr als {}.",
        MOST_WALL_STOREYS
    );
    refusal("too-many", &WALL_NAME, 0, text)
        .hint(phrase!("Split the building.", "Das Gebäude aufteilen."))
}
