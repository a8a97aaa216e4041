//! `building`: from an earthquake or wind to the check of every wall in every storey.

mod actions;
mod checks;
mod delegate;
mod distribution;
pub mod fields;
mod figures;
mod model;
mod plan;
mod plausible;
#[cfg(test)]
mod tests;
pub mod type_fields;
mod types;

use super::{Draw, FigureKind, Method, Task};
use crate::calc::prelude::*;
use model::Building;

pub const METHOD: &Method = &Method {
    id: "building",
    title: text(
        "Building under earthquake and wind",
        "Gebäude unter Erdbeben und Wind",
    ),
    summary: text(
        "Shares the horizontal loads among the walls, and checks each wall in each storey.",
        "Verteilt die Horizontallasten auf die Wände und weist jede Wand in jedem Geschoss nach.",
    ),
    standard: text("EN 1998-1 and wind", "EN 1998-1 und Wind"),
    task: Task::Building,
    fields: &[
        fields::STOREY_FIELDS,
        type_fields::ALL,
        fields::WALL_FIELDS,
        fields::SEISMIC_FIELDS,
        fields::WIND_FIELDS,
        fields::MODEL_FIELDS,
    ],
    calculate,
    figures: &[
        FigureKind {
            id: "plan",
            title: text("Plan", "Grundriss"),
            draw: Draw::Results(figures::plan),
        },
        FigureKind {
            id: "spectrum",
            title: text("Design spectrum", "Bemessungsspektrum"),
            draw: Draw::Inputs(figures::spectrum),
        },
        FigureKind {
            id: "forces",
            title: text(
                "Storey shear; each step is a storey force",
                "Geschossquerkraft; jede Stufe ist eine Geschosskraft",
            ),
            draw: Draw::Inputs(figures::storey_forces),
        },
    ],
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let Some(building) = Building::read(inputs, sheet)? else {
        return Ok(());
    };
    let actions = actions::all(inputs, &building, sheet)?;
    if building.walls.is_empty() {
        let text = phrase!(
            "The building has no walls, so only its forces are given.",
            "Das Gebäude hat keine Wände; deshalb werden nur die Kräfte angegeben."
        );
        let hint = phrase!("Add wall types and walls.", "Wandtypen und Wände ergänzen.");
        sheet.say(Message::note("no-walls", text).hint(hint));
    } else if !sheet.is_refused()
        && let Some(floors) = distribution::Floors::under(inputs, &building, sheet)?
    {
        checks::all(inputs, &building, &floors, &actions, sheet)?;
    }
    Ok(())
}
