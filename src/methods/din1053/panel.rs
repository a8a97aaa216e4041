//! `din1053-panel`: a non-loadbearing outer wall or gable, by its permitted area.

use super::{HEIGHT, LENGTH, THICKNESS};
use crate::calc::prelude::*;
use crate::codes::masonry::Family;
use crate::codes::sources::HANDBOOK;
use crate::methods::fields::masonry::MORTAR;
use crate::methods::fields::wall;
use crate::methods::figures::charts::Series;
use crate::methods::figures::sketches;
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::proofs::din1053::panel::{self, FreeEdge, Panel, Shape};

const PANEL_LENGTH: Field = LENGTH.symbol("l").example("4.50 m");

pub const METHOD: &Method = &Method {
    id: "din1053-panel",
    title: text("Infill panel or gable", "Ausfachung oder Giebel"),
    summary: text(
        "Whether a non-loadbearing outer wall of clay is small enough to need no proof.",
        "Ob eine nichttragende Ziegel-Außenwand klein genug ist, um ohne Nachweis auszukommen.",
    ),
    standard: super::STANDARD,
    task: Task::Detail,
    fields: &[&[
        &PANEL_LENGTH,
        &HEIGHT.symbol("h").example("3.50 m"),
        &THICKNESS,
        &SHAPE,
        &HELD_EDGES,
        &FREE_EDGE,
        &ABOVE_GROUND,
        &MORTAR,
        &FAMILY,
    ]],
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "length",
            title: text("Utilisation over length", "Ausnutzung über der Länge"),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &PANEL_LENGTH, [1.0, 12.0])?.utilisation()
            }),
        },
        sketches::ELEVATION,
    ],
};

const SHAPE: Field = WALL
    .field("shape", "Shape", "Form")
    .choice::<Shape>()
    .default("rectangle")
    .help(
        "A triangular gable counts with half its height.",
        "Ein Giebeldreieck zählt mit der halben Höhe.",
    )
    .cite(HANDBOOK.clause("4.6.3"));
const HELD_EDGES: Field = WALL
    .field("held_edges", "Held edges", "Gehaltene Ränder")
    .whole("", 1, 4)
    .default("4")
    .help(
        "A gable's upper edges are held if they are anchored to the roof.",
        "Die oberen Ränder eines Giebels sind gehalten, wenn sie am Dach verankert sind.",
    );
const FREE_EDGE: Field = WALL
    .field("free_edge", "Free edge", "Freier Rand")
    .choice::<FreeEdge>()
    .when(When::Is(&HELD_EDGES, &["3"]))
    .default("top")
    .help(
        "The table holds only for a free top edge.",
        "Die Tabelle gilt nur für einen freien oberen Rand.",
    );
const ABOVE_GROUND: Field = WALL
    .field("height_above_ground", "Above ground", "Über Gelände")
    .quantity("H", M, [0.5, 300.0, 1.0])
    .help(
        "Height of the panel's top.",
        "Höhe der Oberkante der Ausfachung.",
    )
    .example("10 m");
const FAMILY: Field = MATERIALS
    .field("family", "Material", "Steinmaterial")
    .choice::<Family>()
    .default("clay")
    .help(
        "The table holds for clay only.",
        "Die Tabelle gilt nur für Ziegel.",
    );

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let panel = Panel {
        shape: inputs.choice(&SHAPE)?,
        held_edges: inputs.whole(&HELD_EDGES)?,
        free_edge: inputs.maybe_choice(&FREE_EDGE),
        above_ground: inputs.term(&ABOVE_GROUND)?,
    };
    panel::check(sheet, &wall::read(inputs)?, &panel)
}
