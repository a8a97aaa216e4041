//! `din1053-chase`: whether a chase or recess is allowed without proof.

use super::{HEIGHT, LENGTH, THICKNESS};
use crate::calc::prelude::*;
use crate::codes::chases::BY_DIN_1053;
use crate::methods::fields::chase::{self, DEPTH};
use crate::methods::figures::charts::Series;
use crate::methods::figures::chase::SKETCH;
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::proofs::din1053::note_withdrawal;

pub const METHOD: &Method = &Method {
    id: "din1053-chase",
    title: text("Chase or recess", "Schlitz oder Aussparung"),
    summary: text(
        "Whether a chase in a loadbearing wall may be ignored by DIN 1053-1.",
        "Ob ein Schlitz in einer tragenden Wand nach DIN 1053-1 unberücksichtigt bleiben darf.",
    ),
    standard: super::STANDARD,
    task: Task::Detail,
    fields: &[
        &[&THICKNESS, &LENGTH.example("3.00 m"), &HEIGHT],
        chase::FIELDS,
    ],
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "depth",
            title: text("Utilisation over depth", "Ausnutzung über der Tiefe"),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &DEPTH, [5.0, 100.0])?.utilisation()
            }),
        },
        SKETCH,
    ],
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    note_withdrawal(sheet);
    chase::calculate(inputs, sheet, BY_DIN_1053)
}
