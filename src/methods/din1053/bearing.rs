//! `din1053-bearing`: a concentrated load on a wall, or against it.

use super::assumed::note_defaults;
use super::simplified::IMPOSED_LOAD;
use super::{HEIGHT, LENGTH, PROCEDURE, STOREYS, THICKNESS, UNCUT_UNITS, materials};
use crate::calc::prelude::*;
use crate::codes::sources::DIN_1053;
use crate::methods::fields::loads::{LINE_LOAD, LOAD_NAME, each_load};
use crate::methods::fields::masonry::HEAD_JOINTS;
use crate::methods::fields::storey::{
    BUILDING_HEIGHT, GARAGE, ROLE, SLAB, SLAB_RESTRAINT, SLAB_SPAN, SUPPORT,
};
use crate::methods::figures::charts::Series;
use crate::methods::figures::sketches;
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::plot::Figure;
use crate::plot::line::Role;
use crate::plot::sketch::{Fill, Side, Sketch, Stroke, equals};
use crate::proofs::din1053::bearing::{Bearing, LoadAcross, Patch, PointLoad, Seat};
use crate::proofs::din1053::least_height;
use crate::proofs::din1053::left_out_wind::{self, LeftOutWind};
use crate::proofs::din1053::outline::Openings;

pub const METHOD: &Method = &Method {
    id: "din1053-bearing",
    title: text("Bearing pressure", "Auflagerpressung"),
    summary: text(
        "Pressure under a beam or purlin, and of a load across the wall, by DIN 1053-1.",
        "Pressung unter Trägern und Pfetten und aus Lasten quer zur Wand, nach DIN 1053-1.",
    ),
    standard: super::STANDARD,
    task: Task::Detail,
    fields: &[
        &[
            &LENGTH.example("3.00 m"),
            &THICKNESS,
            &HEIGHT,
            &DIRECTION,
            &PROCEDURE,
            &BEARING_LENGTH,
            &BEARING_WIDTH,
            &EDGE_DISTANCE,
            &ECCENTRICITY,
            &SPACING,
            &LOADED_UNITS,
            &HELD_IN_PLANE,
            &PURLIN,
        ],
        &[
            &ROLE.when(IS_VERTICAL),
            &SLAB.when(IS_UNDER_SLAB),
            &SLAB_SPAN.default("6 m").when(IS_SIMPLIFIED),
            &SUPPORT.when(IS_UNDER_SLAB),
        ],
        &[
            &SLAB_RESTRAINT.when(IS_NO_PURLIN),
            &BUILDING_HEIGHT,
            &STOREYS,
            &GARAGE,
        ],
        materials::SIGMA_0_FIELDS,
        &[&HEAD_JOINTS.when(IS_ACROSS), &UNCUT_UNITS],
        &[&F, &N, &LOAD_NAME, &IMPOSED_LOAD.when(IS_SIMPLIFIED)],
    ],
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "bearing-length",
            title: text(
                "Utilisation over bearing length",
                "Ausnutzung über der Auflagerlänge",
            ),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &BEARING_LENGTH, [50.0, 500.0])?.utilisation()
            }),
        },
        FigureKind {
            draw: Draw::Inputs(|inputs, _| sketch(inputs)),
            ..sketches::ELEVATION
        },
    ],
};

choices! {
    enum Direction {
        Vertical = "vertical", "vertical", "lotrecht";
        Across = "across", "across the wall", "quer zur Wand";
    }
}

const DIRECTION: Field = OPTIONS
    .field("direction", "Direction", "Richtung")
    .choice::<Direction>()
    .default("vertical")
    .on_tab_of(WALL)
    .help("How the load acts.", "Wie die Last wirkt.");
const IS_VERTICAL: When = When::Is(&DIRECTION, &["vertical"]);
const IS_SIMPLIFIED: When = When::All(&[IS_VERTICAL, When::Is(&PROCEDURE, &["simplified"])]);
const IS_NO_PURLIN: When = When::All(&[IS_VERTICAL, When::Is(&PURLIN, &["false"])]);
const IS_UNDER_SLAB: When = When::All(&[IS_NO_PURLIN, When::Is(&PROCEDURE, &["simplified"])]);
const IS_ACROSS: When = When::Is(&DIRECTION, &["across"]);

pub const BEARING_LENGTH: Field = WALL
    .field("bearing_length", "Bearing length", "Auflagerlänge")
    .quantity("l_1", MM, [20.0, 3000.0, 10.0])
    .help(
        "Of the loaded area, along the wall.",
        "Der Lastfläche, in Wandrichtung.",
    )
    .example("200 mm");
pub const BEARING_WIDTH: Field = WALL
    .field("bearing_width", "Bearing width", "Auflagerbreite")
    .quantity("b_1", MM, [20.0, 1500.0, 10.0])
    .help(
        "Of the loaded area: across the wall, or its height if the load acts across the wall.",
        "Der Lastfläche: quer zur Wand, bei Last quer zur Wand ihre Höhe.",
    )
    .example("200 mm");
const EDGE_DISTANCE: Field = WALL
    .field("edge_distance", "Edge distance", "Randabstand")
    .quantity("a_1", M, [0.0, 50.0, 0.05])
    .default("0 m")
    .when(IS_VERTICAL)
    .help(
        "From the loaded area to the nearer end of the wall.",
        "Von der Lastfläche zum näheren Wandende.",
    )
    .example("0.50 m");
pub const ECCENTRICITY: Field = WALL
    .field("eccentricity", "Eccentricity", "Ausmitte")
    .quantity("e", MM, [0.0, 750.0, 5.0])
    .optional()
    .when(IS_VERTICAL)
    .help(
        "Across the wall. Left empty, the area lies flush with one face.",
        "Quer zur Wand. Leer: Die Fläche liegt bündig an einer Wandseite.",
    );
const SPACING: Field = WALL
    .field("load_spacing", "Load spacing", "Lastabstand")
    .quantity("s", M, [0.1, 50.0, 0.125])
    .optional()
    .when(IS_VERTICAL)
    .help(
        "To the next such load, which shares the wall.",
        "Zur nächsten solchen Last, die sich die Wand teilt.",
    );
const LOADED_UNITS: Field = WALL
    .field("loaded_units", "Loaded units", "Belastete Steine")
    .quantity("l_St", MM, [50.0, 3000.0, 125.0])
    .optional()
    .when(IS_ACROSS)
    .help(
        "Their length together. Left empty, that of the loaded area.",
        "Ihre Gesamtlänge. Leer: die der Lastfläche.",
    );

const HELD_IN_PLANE: Field = WALL
    .field("held_in_plane", "Held along the wall", "Längs gehalten")
    .flag(true)
    .when(IS_VERTICAL)
    .help(
        "A slab or the beam keeps the head from moving along the wall, which halves the moment of a load off its centre.",
        "Eine Decke oder der Träger hält den Kopf in Wandrichtung; das halbiert das Moment einer außermittigen Last.",
    );
const PURLIN: Field = WALL
    .field("purlin", "Purlin", "Pfette")
    .flag(false)
    .when(IS_VERTICAL)
    .help(
        "The load is a purlin's on a gable: k_3 is 0.5, and the buckling length is the height up to it.",
        "Die Last ist die einer Pfette auf einem Giebel: k_3 ist 0,5, und die Knicklänge ist die Höhe bis zu ihr.",
    )
    .cite(DIN_1053.clause("6.9.1"));

const F: Field = LOADS
    .field("F", "Load", "Einzellast")
    .quantity("F", KN, [0.0, 10_000.0, 5.0])
    .help("Service load.", "Gebrauchslast.")
    .example("50 kN");
const N: Field = LOADS
    .field("n", "Wall load", "Wandlast")
    .quantity("n", KN_M, LINE_LOAD)
    .help(
        "All other load at mid-height, with the wall's weight. For a load across the wall: the least at its level.",
        "Alle übrige Last in halber Höhe, samt Wandgewicht. Bei Last quer zur Wand: die kleinste in ihrer Höhe.",
    )
    .example("30 kN/m");

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let mut wall = materials::read_wall(inputs, sheet)?;
    least_height::derive(sheet, &mut wall, None);
    note_defaults(METHOD, inputs, sheet);
    let procedure = inputs.choice(&PROCEDURE)?;
    match inputs.choice(&DIRECTION)? {
        Direction::Vertical => {
            let seat = read_seat(inputs)?;
            let proof = if inputs.flag(&PURLIN) {
                wall.slab.restrains = false;
                Bearing::under_purlin(sheet, &wall, seat, procedure)?
            } else {
                Bearing::prepare(sheet, &wall, seat, procedure)?
            };
            let Some(mut proof) = proof else {
                return Ok(());
            };
            proof.is_held_in_plane = inputs.flag(&HELD_IN_PLANE);
            let wind = LeftOutWind::on(&wall, Openings::default());
            if wind.is_some() {
                sheet.say(left_out_wind::least_load());
            }
            each_load(inputs, sheet, |row, sheet| {
                let load = read_load(row)?;
                proof.check(sheet, load);
                if let Some(wind) = &wind {
                    wind.screen_under(sheet, proof.loading(load));
                }
                Ok(())
            })
        }
        Direction::Across => {
            let Some(proof) = LoadAcross::prepare(sheet, &wall, read_patch(inputs)?, procedure)?
            else {
                return Ok(());
            };
            each_load(inputs, sheet, |row, sheet| {
                proof.check(sheet, read_load(row)?);
                Ok(())
            })
        }
    }
}

fn read_seat(inputs: &Inputs) -> Result<Seat, Missing> {
    Ok(Seat {
        length: inputs.term(&BEARING_LENGTH)?,
        width: inputs.term(&BEARING_WIDTH)?,
        edge_distance: inputs.term(&EDGE_DISTANCE)?,
        eccentricity: inputs.maybe_term(&ECCENTRICITY),
        spacing: inputs.maybe_term(&SPACING),
    })
}

fn read_patch(inputs: &Inputs) -> Result<Patch, Missing> {
    Ok(Patch {
        length: inputs.term(&BEARING_LENGTH)?,
        height: inputs.term(&BEARING_WIDTH)?,
        loaded_units: inputs.maybe_term(&LOADED_UNITS),
    })
}

fn read_load(row: &Inputs) -> Result<PointLoad, Missing> {
    Ok(PointLoad {
        force: row.term(&F)?,
        wall_load: row.term(&N)?,
    })
}

fn sketch(inputs: &Inputs) -> Option<Figure> {
    let mut sketch = sketches::elevation(inputs)?;
    let (b, h) = (inputs.number(&LENGTH)?, inputs.number(&HEIGHT)?);
    match inputs.maybe_choice(&DIRECTION)? {
        Direction::Vertical => draw_seat(&mut sketch, read_seat(inputs).ok()?, b, h),
        Direction::Across => draw_patch(&mut sketch, read_patch(inputs).ok()?, b, h),
    }
    Some(Figure::Sketch(sketch))
}

fn draw_patch(sketch: &mut Sketch, patch: Patch, b: f64, h: f64) {
    let (length, height) = (patch.length.value(), patch.height.value());
    let (left, bottom) = ((b - length) / 2.0, (h - height) / 2.0);
    sketch.rect(
        [left, bottom],
        [left + length, bottom + height],
        Fill::Concrete,
    );
    sketch.label(
        [b / 2.0, bottom + height],
        Side::Above,
        equals(patch.length),
    );
}

fn draw_seat(sketch: &mut Sketch, seat: Seat, b: f64, h: f64) {
    let start = seat.edge_distance.value();
    let end = start + seat.length.value();
    let slope = 60f64.to_radians().tan();
    sketch.rect([start, h], [end, 1.06 * h], Fill::Concrete);
    sketch.force(
        [start.midpoint(end), 1.3 * h],
        [start.midpoint(end), 1.06 * h],
        Side::Right,
        phrase!("F, {}", "F, {}", equals(seat.length)),
    );
    for (x, room) in [(start, -start), (end, b - end)] {
        let reach = room.abs().min(h / 2.0 / slope);
        sketch.line(
            [x, h],
            [x + reach.copysign(room), h - reach * slope],
            Stroke::Dashed,
            Role::Accent,
        );
    }
    sketch.line([0.0, h / 2.0], [b, h / 2.0], Stroke::Dashed, Role::Dim);
}
