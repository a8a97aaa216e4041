//! `building`: from gravity, earthquake and wind to the check of every wall in every storey.

mod fields;
mod figures;
mod parts;
mod read;
#[cfg(test)]
mod rule_tests;
#[cfg(test)]
mod tests;
pub mod type_fields;

use super::{Draw, FigureKind, Method, Parts, Task};
use crate::calc::prelude::*;
use crate::proofs::building;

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
        type_fields::OWN,
        type_fields::WEIGHT,
        type_fields::INFILL_UNIT,
        type_fields::INFILL,
        type_fields::CHANNELS,
        type_fields::BARS,
        type_fields::INFILL_DESIGN,
        type_fields::THICKNESS,
        type_fields::UNITS_AND_MORTAR,
        type_fields::FAMILY,
        type_fields::STRENGTH,
        type_fields::BOND,
        type_fields::DIN_1053,
        type_fields::STIFFNESS,
        fields::WALL_FIELDS,
        fields::SEISMIC_FIELDS,
        fields::WIND_FIELDS,
        fields::MODEL_FIELDS,
    ],
    calculate,
    parts: Some(Parts {
        inputs: parts::inputs,
        figures: parts::figures,
    }),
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

/// None without an earthquake.
pub fn behaviour_factor(inputs: &Inputs) -> Option<Term> {
    inputs.maybe_term(&fields::BEHAVIOUR)
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let Some(plan) = read::building(inputs, sheet)? else {
        return Ok(());
    };
    building::check(
        sheet,
        &plan,
        &read::exposure(inputs)?,
        read::analysis(inputs)?,
    )
}
