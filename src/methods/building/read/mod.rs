//! From a building's lists to its model.

pub mod defaults;
mod house;
mod members;
mod names;
mod site;
mod storeys;
mod types;
mod walls;

use super::fields::{
    BRACING, DEFORMATION, OVERTURNING, SIZE_X, SIZE_Y, TRIBUTARY, Tributary, WALL_NAME, WALLS,
};
use super::plan_fields::{BEAMS, COLUMNS, OPENINGS, PITCH, ROOF, SLABS, SNOW};
use super::type_fields::{BEARING_DEPTH, TYPES};
use crate::calc::prelude::*;
use crate::codes::bracing::PerAxis;
use crate::model::building::floors::Analysis;
use crate::model::building::plan::{Building, Outline, Shell, refusal};
use crate::model::building::{geometry, plausible};
use crate::proofs::building::Seating;
pub use house::house;
pub use names::Names;
pub use site::exposure;

/// Walls times storeys; far more would take minutes to check.
const MOST_WALL_STOREYS: usize = 50_000;

/// Whether the plan shares the slabs, and the building is a whole house.
pub fn is_automatic(inputs: &Inputs) -> bool {
    inputs.maybe_choice(&TRIBUTARY) == Some(Tributary::Automatic)
}

pub fn quietly(inputs: &Inputs) -> Option<Building> {
    Sheet::silently(|sheet| building(inputs, sheet)).ok()?
}

/// With entered tributary areas. None if the input is refused.
pub fn building(inputs: &Inputs, sheet: &mut Sheet) -> Result<Option<Building>, Missing> {
    let mut building = Building {
        storeys: storeys::read_all(inputs, sheet)?,
        types: types::read_all(inputs, None, sheet)?,
        walls: Vec::new(),
        outline: Outline::default(),
        shell: Shell::default(),
    };
    if inputs.rows(WALLS).len() * building.storeys.len() > MOST_WALL_STOREYS {
        sheet.say(too_many());
        return Ok(None);
    }
    refuse_parts_of_a_house(inputs, sheet);
    let storey_names = Names::of_storeys(building.storeys.iter().map(|storey| storey.name.clone()));
    let type_names = Names::of_types(building.types.iter().map(|each| each.name.clone()));
    building.walls = walls::read_all(inputs, &storey_names, &type_names, sheet)?;
    walls::require_slab_loads(sheet, &building);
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

/// What is stated of the slabs on walls with entered areas.
pub fn seating(inputs: &Inputs) -> Seating {
    let of_type = |row: &Inputs| row.number(&BEARING_DEPTH);
    Seating {
        of_walls: inputs.rows(WALLS).iter().map(house::stated).collect(),
        bearing_depths: inputs.rows(TYPES).iter().map(of_type).collect(),
    }
}

pub fn analysis(inputs: &Inputs) -> Result<Analysis, Missing> {
    Ok(Analysis {
        model: inputs.choice(&BRACING)?,
        deformation: inputs.choice(&DEFORMATION)?,
        overturning: inputs.choice(&OVERTURNING)?,
    })
}

/// They would go unused, and the walls would pass without them.
fn refuse_parts_of_a_house(inputs: &Inputs, sheet: &mut Sheet) {
    let mut lists = [OPENINGS, SLABS, BEAMS, COLUMNS].into_iter();
    let has_roof = inputs.is_given(&PITCH) || inputs.is_given(&SNOW);
    if let Some(section) = lists
        .find(|list| !inputs.rows(list).is_empty())
        .or(has_roof.then_some(ROOF))
    {
        let text = phrase!(
            "“{}” can be used only if the plan gives the tributary areas.",
            "„{}“ ist nur verwendbar, wenn der Grundriss die Einzugsflächen ergibt.",
            section.key
        );
        let hint = phrase!(
            "Set tributary to automatic.",
            "tributary auf automatic setzen."
        );
        sheet.say(
            Message::invalid("needs-automatic", text)
                .about(&TRIBUTARY)
                .hint(hint),
        );
    }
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
