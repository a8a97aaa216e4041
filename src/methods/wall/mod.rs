//! `wall`: one wall from roof to foundation, with every proof that its storeys need.

pub mod above;
pub mod fields;
mod figure;
pub mod read;
pub mod storey_fields;
#[cfg(test)]
mod tests;

use self::storey_fields::STOREYS;
use super::{Draw, FigureKind, Method, Parts, Task};
use crate::calc::part::Part;
use crate::calc::prelude::*;
use crate::proofs::wall;

pub const METHOD: &Method = &Method {
    id: "wall",
    title: text(
        "Wall from roof to foundation",
        "Wand vom Dach bis zum Fundament",
    ),
    summary: text(
        "Carries the loads down a wall or a pier, and makes every proof that each storey needs.",
        "Trägt die Lasten einer Wand oder eines Pfeilers ab und führt jeden Nachweis, den ein Geschoss braucht.",
    ),
    standard: text("EN 1996 or DIN 1053-1", "EN 1996 oder DIN 1053-1"),
    task: Task::Vertical,
    fields: &[
        fields::OF_THE_WALL,
        storey_fields::SIZE,
        storey_fields::INFILL_UNIT,
        storey_fields::THICKNESS,
        storey_fields::UNITS,
        storey_fields::WEIGHT,
        storey_fields::SLAB_LOADS,
        storey_fields::BEARING,
        storey_fields::FURTHER,
        storey_fields::STATED,
        storey_fields::OF_DIN_1053,
        storey_fields::KIND,
        storey_fields::OF_THE_BOND,
        storey_fields::INFILL,
        storey_fields::CHANNELS,
        storey_fields::BARS,
        storey_fields::INFILL_DESIGN,
        fields::OF_THE_ROOF,
        above::FIELDS,
        fields::OF_A_POINT_LOAD,
        fields::OF_THE_RULES,
    ],
    calculate,
    parts: Some(Parts {
        inputs: inputs_of_storey,
        figures: |_, _| Vec::new(),
    }),
    figures: &[FigureKind {
        id: "section",
        title: text("Section", "Schnitt"),
        draw: Draw::Results(figure::section),
    }],
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let Some(stack) = read::stack(inputs, sheet)? else {
        return Ok(());
    };
    wall::check(sheet, &stack);
    if !sheet.has(Effect::Invalid) {
        read::state_what_is_assumed(inputs, &stack, sheet);
    }
    Ok(())
}

/// What was entered for the storey that a proof belongs to.
fn inputs_of_storey(inputs: &Inputs, part: &Part) -> Inputs {
    let row = inputs.rows(STOREYS).iter().rev().nth(part.row);
    let values = row.into_iter().flat_map(|row| &row.values);
    Inputs {
        values: values.filter(|bound| bound.given).cloned().collect(),
        lists: Vec::new(),
    }
}
