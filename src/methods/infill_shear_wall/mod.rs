//! `infill-shear-wall`: a shear wall of concrete-filled clay units, with or without bars.

mod detailing;
pub mod fields;
pub mod figures;
pub mod loading;
mod steel;
#[cfg(test)]
mod tests;
pub mod wall;

use super::common::each_load;
use super::{Draw, FigureKind, Method, Task};
use crate::calc::prelude::*;
use loading::Load;
use wall::Wall;

pub const METHOD: &Method = &Method {
    id: "infill-shear-wall",
    title: text("Infill shear wall", "Schubwand aus Verfüllziegeln"),
    summary: text(
        "Shear, bending and normal force of a wall of concrete-filled clay units, with or without bars.",
        "Schub, Biegung und Normalkraft einer Wand aus Verfüllziegeln, mit oder ohne Bewehrung.",
    ),
    standard: text("EN 1996, Austria", "EN 1996, Österreich"),
    task: Task::Shear,
    fields: fields::ALL,
    calculate,
    figures: &[
        FigureKind {
            id: "n-v",
            title: text("N–V interaction", "N–V-Interaktion"),
            draw: Draw::Inputs(figures::n_v),
        },
        FigureKind {
            id: "n-m",
            title: text("N–M interaction", "N–M-Interaktion"),
            draw: Draw::Inputs(figures::n_m),
        },
        FigureKind {
            id: "sketch",
            title: text("Wall and bars", "Wand und Bewehrung"),
            draw: Draw::Inputs(figures::sketch),
        },
    ],
};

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

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let wall = Wall::read(inputs, sheet)?;
    detailing::check(&wall, sheet);
    each_load(inputs, sheet, |load, sheet| {
        loading::check(&wall, Load::read(load)?, sheet);
        Ok(())
    })
}
