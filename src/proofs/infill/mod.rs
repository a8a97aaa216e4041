//! A shear wall of concrete-filled clay units, with or without bars.

mod detailing;
pub mod limit;
pub mod loading;
pub mod steel;
mod wall;

use crate::calc::prelude::*;
use crate::codes::rules::Rules;
use crate::model::infill::InfillDesign;
use crate::model::wall::Wall;
pub use wall::InfillWall;

pub const TITLE: Text = text("Infill shear wall", "Schubwand aus Verfüllziegeln");
pub const AUSTRIA: Text = text("EN 1996, Austria", "EN 1996, Österreich");

/// The warnings that a well-detailed wall is free of.
pub const DETAILING_WARNINGS: &[&str] = &[
    "bar-spacing",
    "intermediate-bars",
    "min-vertical-steel",
    "vertical-spacing",
    "min-horizontal-steel",
    "horizontal-spacing",
    "horizontal-unused",
    "no-horizontal-channels",
];

/// Resistances and detailing. [`loading::check`] then checks each load.
pub fn prepare(
    sheet: &mut Sheet,
    rules: &Rules,
    wall: &Wall,
    design: &InfillDesign,
) -> Result<InfillWall, Missing> {
    let wall = InfillWall::new(sheet, rules, wall, design)?;
    detailing::check(sheet, &wall);
    Ok(wall)
}
