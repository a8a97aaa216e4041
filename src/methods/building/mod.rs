//! `building`: from gravity, earthquake and wind to the check of every wall in every storey.

mod fields;
mod figures;
#[cfg(test)]
mod house_tests;
mod parts;
pub mod plan;
mod plan_fields;
mod read;
#[cfg(test)]
mod rule_tests;
#[cfg(test)]
mod tests;
pub mod type_fields;

use std::sync::Arc;

use super::{Draw, FigureKind, Method, Parts, Task};
use crate::calc::prelude::*;
use crate::proofs::building::{self, house};

pub const METHOD: &Method = &Method {
    id: "building",
    title: text(
        "Whole building from its plan",
        "Ganzes Gebäude aus dem Grundriss",
    ),
    summary: text(
        "Shares slabs, wind and earthquake among the walls, and checks each pier in each storey.",
        "Verteilt Decken, Wind und Erdbeben auf die Wände und weist jeden Pfeiler in jedem Geschoss nach.",
    ),
    standard: text("EN 1998-1 and wind", "EN 1998-1 und Wind"),
    task: Task::Building,
    fields: &[
        fields::STOREY_FIELDS,
        plan_fields::OF_A_STOREY,
        type_fields::OWN,
        type_fields::WEIGHT,
        type_fields::INFILL_UNIT,
        type_fields::INFILL,
        type_fields::CHANNELS,
        type_fields::BARS,
        type_fields::INFILL_DESIGN,
        type_fields::THICKNESS,
        type_fields::OF_A_HOUSE,
        type_fields::UNITS_AND_MORTAR,
        type_fields::FAMILY,
        type_fields::STRENGTH,
        type_fields::UNIT_TYPE,
        type_fields::BOND,
        type_fields::DIN_1053,
        type_fields::STIFFNESS,
        fields::WALL_FIELDS,
        plan_fields::OF_A_WALL,
        plan_fields::OF_AN_OPENING,
        plan_fields::OF_A_SLAB_PART,
        plan_fields::OF_A_BEAM,
        plan_fields::OF_A_COLUMN,
        fields::MODEL_FIELDS,
        plan_fields::OF_THE_RULES,
        fields::SITE_FIELDS,
        plan_fields::OF_THE_ROOF,
        plan_fields::OF_THE_GROUND,
        fields::SEISMIC_FIELDS,
        fields::WIND_FIELDS,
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
            draw: Draw::Plan(plan::UTILISATION),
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
        FigureKind {
            id: "areas",
            title: text("Tributary areas", "Einzugsflächen"),
            draw: Draw::Plan(plan::AREAS),
        },
        FigureKind {
            id: "loads",
            title: text("Vertical loads", "Vertikallasten"),
            draw: Draw::Plan(plan::LOADS),
        },
    ],
};

/// None without an earthquake.
pub fn behaviour_factor(inputs: &Inputs) -> Option<Term> {
    inputs.maybe_term(&fields::BEHAVIOUR)
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    if read::is_automatic(inputs) {
        return calculate_house(inputs, sheet);
    }
    let Some(plan) = read::building(inputs, sheet)? else {
        return Ok(());
    };
    building::check(
        sheet,
        &plan,
        &read::exposure(inputs)?,
        read::analysis(inputs)?,
        &read::seating(inputs),
    )
}

fn calculate_house(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let Some((plan, shares)) = read::house(inputs, sheet)? else {
        return Ok(());
    };
    let conditions = house::Conditions {
        exposure: read::exposure(inputs)?,
        analysis: read::analysis(inputs)?,
        shares,
        psi_0: inputs.term(&fields::PSI_0_Q)?,
        is_toothed: inputs.flag(&plan_fields::TOOTHED),
    };
    let plan = Arc::new(plan);
    house::check(sheet, &plan, conditions)?;
    if !sheet.has(Effect::Invalid) {
        read::defaults::state_for_house(inputs, &plan, sheet);
    }
    Ok(())
}
