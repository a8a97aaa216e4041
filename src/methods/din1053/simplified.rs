//! `din1053-simplified`: compression by the simplified method.

use super::assumed::note_defaults;
use super::{HEIGHT, LENGTH, STOREYS, THICKNESS, UNCUT_UNITS, added, materials, openings};
use crate::calc::prelude::*;
use crate::codes::din1053::buckling::BETA_CLAUSE;
use crate::methods::fields::loads::{FORCE, LOAD_NAME, each_load};
use crate::methods::fields::storey::{
    self, BEARING_DEPTH, BUILDING_HEIGHT, CENTRING_STRIP, GARAGE, ROLE, SLAB, SLAB_RESTRAINT,
    SLAB_SPAN, SUPPORT,
};
use crate::methods::fields::wall;
use crate::methods::figures::{charts::Series, sketches};
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::plot::chart::Axis;
use crate::proofs::din1053::compare;
use crate::proofs::din1053::least_height;
use crate::proofs::din1053::left_out_wind::LeftOutWind;
use crate::proofs::din1053::offset::require_enclosed;
use crate::proofs::din1053::simplified::{AT_FOOT, AT_HEAD, Compression, NormalForces};

pub const METHOD: &Method = &Method {
    id: "din1053-simplified",
    title: text("Compression, simplified", "Druck, vereinfacht"),
    summary: text(
        "Compressive stress in a wall or pier by the simplified method of DIN 1053-1.",
        "Druckspannung einer Wand oder eines Pfeilers nach dem vereinfachten Verfahren der DIN 1053-1.",
    ),
    standard: super::STANDARD,
    task: Task::Vertical,
    fields: &[
        &[
            &LENGTH,
            &THICKNESS,
            &HEIGHT,
            &ROLE,
            &SLAB,
            &SLAB_SPAN,
            &BEARING_DEPTH,
        ],
        FURTHER_FIELDS,
        openings::FIELDS,
        materials::SIGMA_0_FIELDS,
        &[&UNCUT_UNITS, &N_HEAD, &N_FOOT, &LOAD_NAME],
    ],
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "span",
            title: text(
                "Permissible stress over span",
                "Zulässige Spannung über der Stützweite",
            ),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &SLAB_SPAN, [3.0, 6.0])?
                    .resistance(Axis::new("σ", MN_M2), &[AT_HEAD, AT_FOOT])
            }),
        },
        FigureKind {
            id: "thickness",
            title: text("Utilisation over thickness", "Ausnutzung über der Dicke"),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &THICKNESS, [115.0, 490.0])?.utilisation()
            }),
        },
        sketches::SECTION,
    ],
};

pub const HELD_SIDES: Field = wall::HELD_SIDES.cite(BETA_CLAUSE);
pub const SIDE_DISTANCE: Field = wall::SIDE_DISTANCE.symbol("b_s").cite(BETA_CLAUSE);
pub const IMPOSED_LOAD: Field = storey::IMPOSED_LOAD.symbol("p");

const FURTHER_FIELDS: &[&Field] = &[
    &SUPPORT,
    &SLAB_RESTRAINT,
    &CENTRING_STRIP,
    &added::OFFSET,
    &added::THICKNESS_ABOVE,
    &HELD_SIDES,
    &SIDE_DISTANCE,
    &BUILDING_HEIGHT,
    &STOREYS,
    &GARAGE,
    &IMPOSED_LOAD,
];

const N_HEAD: Field = LOADS
    .field("N_head", "At the head", "Am Wandkopf")
    .quantity("N_o", KN, FORCE)
    .help(
        "Service load on the whole length.",
        "Gebrauchslast auf der ganzen Länge.",
    )
    .example("180 kN");
const N_FOOT: Field = LOADS
    .field("N_foot", "At the foot", "Am Wandfuß")
    .quantity("N_u", KN, FORCE)
    .help(
        "Service load with the wall's own weight.",
        "Gebrauchslast samt Eigenlast der Wand.",
    )
    .example("190 kN");

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let mut wall = materials::read_wall(inputs, sheet)?;
    least_height::derive(sheet, &mut wall, None);
    note_defaults(METHOD, inputs, sheet);
    if let Some(offset) = inputs.maybe_term(&added::OFFSET) {
        require_enclosed(
            sheet,
            offset,
            wall.t,
            inputs.maybe_term(&added::THICKNESS_ABOVE),
        );
    }
    let openings = openings::read(inputs);
    let Some(proof) = Compression::prepare(sheet, &wall, openings)? else {
        return Ok(());
    };
    let wind = LeftOutWind::on(&wall, openings);
    each_load(inputs, sheet, |row, sheet| {
        let forces = NormalForces {
            head: row.term(&N_HEAD)?,
            foot: row.term(&N_FOOT)?,
        };
        proof.check(sheet, forces);
        proof.compare_under_roof(sheet, forces.head);
        compare::under_central_load(sheet, &wall, openings, forces);
        if let Some(wind) = &wind {
            wind.screen(sheet, forces);
        }
        Ok(())
    })
}
