//! `din1053-panel`: a non-loadbearing outer wall or gable, by its permitted area.

use super::{HEIGHT, LENGTH, THICKNESS};
use crate::calc::prelude::*;
use crate::codes::masonry::Family;
use crate::codes::sources::HANDBOOK;
use crate::methods::fields::defaults::state_defaults;
use crate::methods::fields::masonry::{self, MORTAR};
use crate::methods::fields::wall;
use crate::methods::figures::charts::Series;
use crate::methods::figures::sketches;
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::plot::Figure;
use crate::plot::line::Role;
use crate::plot::sketch::{Side, Sketch, Stroke, equals};
use crate::proofs::din1053::panel::{self, Areas, FreeEdge, Panel, Shape};

const PANEL_LENGTH: Field = LENGTH.symbol("l").example("4.50 m");

pub const METHOD: &Method = &Method {
    id: "din1053-panel",
    title: text("Infill panel or gable", "Ausfachung oder Giebel"),
    summary: text(
        "Whether a non-loadbearing outer wall or gable is small enough to need no proof.",
        "Ob eine nichttragende Außenwand klein genug ist, um ohne Nachweis auszukommen.",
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
        &AREAS,
        &MORTAR,
        &FAMILY,
        &STRENGTH_CLASS,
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
        FigureKind {
            draw: Draw::Inputs(|inputs, _| sketch(inputs).map(Figure::Sketch)),
            ..sketches::ELEVATION
        },
    ],
};

const SHAPE: Field = WALL
    .field("shape", "Shape", "Form")
    .choice::<Shape>()
    .default("rectangle")
    .help(
        "A triangular gable counts with its own area, and half its base as its width.",
        "Ein Giebeldreieck zählt mit seiner Fläche und der halben Basis als Breite.",
    )
    .cite(HANDBOOK.clause("6.5.2.2"));
const HELD_EDGES: Field = WALL
    .field("held_edges", "Held edges", "Gehaltene Ränder")
    .whole("", 1, 4)
    .default("4")
    .help(
        "A gable that is anchored to the roof and held at its base counts with 4.",
        "Ein Giebel, der am Dach verankert und am Fuß gehalten ist, zählt mit 4.",
    );
const FREE_EDGE: Field = WALL
    .field("free_edge", "Free edge", "Freier Rand")
    .choice::<FreeEdge>()
    .when(When::Is(&HELD_EDGES, &["3"]))
    .default("top")
    .help(
        "Only a free top edge is covered, and only for clay.",
        "Nur ein freier oberer Rand ist erfasst, und nur bei Ziegeln.",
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
        "Clay has Kirtschig's larger areas besides the standard's.",
        "Für Ziegel gibt es neben der Norm die größeren Flächen nach Kirtschig.",
    );

const STRENGTH_CLASS: Field = masonry::STRENGTH_CLASS.optional().help(
    "At least 4. From 12, a wall under 175 mm may be a third larger.",
    "Mindestens 4. Ab 12 darf eine Wand unter 175 mm um ein Drittel größer sein.",
);
const AREAS: Field = OPTIONS
    .field("areas", "Areas", "Flächen")
    .choice::<Areas>()
    .optional()
    .on_tab_of(WALL)
    .help(
        "Left empty, clay takes Kirtschig's, and what only they allow stays open.",
        "Leer: für Ziegel nach Kirtschig; was nur diese erlauben, bleibt offen.",
    );

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let panel = Panel {
        shape: inputs.choice(&SHAPE)?,
        held_edges: inputs.whole(&HELD_EDGES)?,
        free_edge: inputs.maybe_choice(&FREE_EDGE),
        above_ground: inputs.term(&ABOVE_GROUND)?,
        areas: inputs.maybe_choice(&AREAS),
    };
    state_defaults(inputs, sheet, &[&HELD_EDGES, &FREE_EDGE, &FAMILY]);
    panel::check(sheet, &wall::read(inputs)?, &panel)
}

fn sketch(inputs: &Inputs) -> Option<Sketch> {
    if inputs.maybe_choice(&SHAPE) != Some(Shape::Triangle) {
        return sketches::elevation(inputs);
    }
    let (length, height) = (inputs.maybe_term(&LENGTH)?, inputs.maybe_term(&HEIGHT)?);
    let (l, h) = (length.value(), height.value());
    let gap = 0.07 * l.max(1.5 * h);
    let (left, right, ridge) = ([0.0, 0.0], [l, 0.0], [l / 2.0, h]);
    let mut sketch = Sketch::default();
    for (from, to) in [(left, right), (right, ridge), (ridge, left)] {
        sketch.line(from, to, Stroke::Heavy, Role::Plain);
    }
    sketch.dimension([l + gap, 0.0], [l + gap, h], Side::Right, height);
    sketch.dimension([0.0, -gap], [l, -gap], Side::Below, length);
    sketch.label(
        [l + gap, -gap],
        Side::Right,
        equals(inputs.maybe_term(&THICKNESS)?),
    );
    Some(sketch)
}
