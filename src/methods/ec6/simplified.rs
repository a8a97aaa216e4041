//! `ec6-simplified`: vertical load by DIN EN 1996-3/NA, with the Kalksandstein table beside the formula.

use crate::calc::prelude::*;
use crate::codes::en1996::AXIAL;
use crate::codes::en1996_3::RECALLED;
use crate::codes::rules::Annex;
use crate::methods::fields::loads::{LINE_LOAD, LOAD_NAME, PRESSURE, each_load};
use crate::methods::fields::masonry::{self, FAMILY};
use crate::methods::fields::rules;
use crate::methods::fields::storey::{
    BEARING_DEPTH, BUILDING_HEIGHT, IMPOSED_LOAD, ROLE, SLAB, SLAB_RESTRAINT, SLAB_SPAN, SUPPORT,
    WIND_ZONE,
};
use crate::methods::fields::wall::{self, HEIGHT, THICKNESS};
use crate::methods::figures::{charts::Series, sketches};
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::model::actions::Gravity;
use crate::plot::chart::Axis;
use crate::proofs::en1996::GERMANY;
use crate::proofs::en1996::simplified::{LineLoad, SimplifiedMethod, WindAcross};

pub const METHOD: &Method = &Method {
    id: "ec6-simplified",
    title: text("Vertical load, simplified", "Vertikallast, vereinfacht"),
    summary: text(
        "Vertical load on a wall by DIN EN 1996-3/NA, with the Kalksandstein table.",
        "Vertikallast einer Wand nach DIN EN 1996-3/NA, mit der Kalksandstein-Tafel.",
    ),
    standard: GERMANY,
    task: Task::Vertical,
    fields: &[
        &[
            &THICKNESS,
            &HEIGHT,
            &ROLE,
            &SLAB,
            &SLAB_SPAN,
            &BEARING_DEPTH,
            &SUPPORT,
            &SLAB_RESTRAINT,
            &LENGTH,
            &BUILDING_HEIGHT,
        ],
        masonry::STRENGTH_FIELDS,
        &[
            &FAMILY,
            &IMPOSED_LOAD,
            &WIND_ZONE,
            &N,
            &G,
            &Q,
            &WIND,
            &N_MIN,
            &LOAD_NAME,
        ],
    ],
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "height",
            title: text("Resistance over height", "Tragfähigkeit über der Höhe"),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &HEIGHT, [2.0, 4.0])?
                    .resistance(Axis::new("n_Rd", KN_M), &[AXIAL])
            }),
        },
        FigureKind {
            id: "thickness",
            title: text("Resistance over thickness", "Tragfähigkeit über der Dicke"),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &THICKNESS, [115.0, 400.0])?
                    .resistance(Axis::new("n_Rd", KN_M), &[AXIAL])
            }),
        },
        sketches::SECTION,
    ],
};

const LENGTH: Field = wall::LENGTH.optional().help(
    "Only matters for a pier under 0.1 m².",
    "Nur für Pfeiler unter 0,1 m² von Bedeutung.",
);

pub const N: Field = LOADS
    .field("n", "Design load", "Bemessungslast")
    .quantity("n_Ed", KN_M, LINE_LOAD)
    .optional()
    .help(
        "At the foot of the wall. Leave it empty to enter g and q.",
        "Am Wandfuß. Leer lassen, um g und q einzugeben.",
    )
    .example("250 kN/m");

const G: Field = LOADS
    .field("g", "Permanent", "Ständig")
    .quantity("g_k", KN_M, LINE_LOAD)
    .when(When::Absent(&N))
    .help(
        "Characteristic, at the foot, with the wall's own weight.",
        "Charakteristisch, am Wandfuß, samt Eigenlast der Wand.",
    );

const Q: Field = LOADS
    .field("q", "Variable", "Veränderlich")
    .quantity("q_k", KN_M, LINE_LOAD)
    .default("0 kN/m")
    .when(When::Absent(&N))
    .help(
        "Characteristic, at the foot.",
        "Charakteristisch, am Wandfuß.",
    );

const WIND: Field = LOADS
    .field("wind", "Wind", "Wind")
    .quantity("q_Ewd", KN_M2, PRESSURE)
    .optional()
    .help(
        "Design pressure across the wall, for the least top load.",
        "Bemessungswert quer zur Wand, für die Mindestauflast.",
    )
    .cite(RECALLED);

const N_MIN: Field = LOADS
    .field("n_min", "Least load", "Kleinste Last")
    .quantity("n_min", KN_M, LINE_LOAD)
    .when(When::Given(&WIND))
    .help(
        "The least permanent load, at mid-height.",
        "Die kleinste ständige Last in Wandmitte.",
    );

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let (rules, wall) = (rules::read(inputs, Annex::Germany), wall::read(inputs)?);
    let Some(proof) = SimplifiedMethod::prepare(sheet, &rules, &wall)? else {
        return Ok(());
    };
    each_load(inputs, sheet, |row, sheet| {
        proof.check(sheet, read_load(row)?, read_wind(row)?);
        Ok(())
    })
}

fn read_load(row: &Inputs) -> Result<LineLoad, Missing> {
    Ok(match row.maybe_term(&N) {
        Some(n_ed) => LineLoad::Design(n_ed),
        None => LineLoad::Characteristic(Gravity {
            permanent: row.term(&G)?,
            imposed: row.term(&Q)?,
        }),
    })
}

fn read_wind(row: &Inputs) -> Result<Option<WindAcross>, Missing> {
    let Some(pressure) = row.maybe_term(&WIND) else {
        return Ok(None);
    };
    Ok(Some(WindAcross {
        pressure,
        n_min: row.term(&N_MIN)?,
    }))
}
