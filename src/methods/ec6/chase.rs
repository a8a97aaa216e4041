//! `ec6-chase`: whether a chase or recess is allowed without proof, by the German annex.

use crate::calc::prelude::*;
use crate::codes::chases::BY_EUROCODE_6;
use crate::methods::fields::chase::{self, DEPTH};
use crate::methods::fields::wall::{HEIGHT, LENGTH, THICKNESS};
use crate::methods::figures::charts::Series;
use crate::methods::figures::chase::SKETCH;
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::proofs::en1996::GERMANY;

pub const METHOD: &Method = &Method {
    id: "ec6-chase",
    title: text("Chase or recess", "Schlitz oder Aussparung"),
    summary: text(
        "Whether a chase in a loadbearing wall may be ignored by DIN EN 1996-1-1/NA.",
        "Ob ein Schlitz in einer tragenden Wand nach DIN EN 1996-1-1/NA unberücksichtigt bleiben darf.",
    ),
    standard: GERMANY,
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
    chase::calculate(inputs, sheet, BY_EUROCODE_6)
}
