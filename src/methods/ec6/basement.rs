//! `ec6-basement`: a basement wall by DIN EN 1996-3/NA.

use crate::calc::prelude::*;
use crate::codes::rules::Annex;
use crate::methods::fields::loads::{LINE_LOAD, LOAD_NAME, SURCHARGE, each_load};
use crate::methods::fields::wall::{self, FILL_HEIGHT};
use crate::methods::fields::{masonry, rules};
use crate::methods::figures::{charts::Series, sketches};
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::proofs::en1996::GERMANY;
use crate::proofs::en1996::basement::{BasementLoad, BasementWall, Fill};

pub const METHOD: &Method = &Method {
    id: "ec6-basement",
    title: text("Basement wall, simplified", "Kellerwand, vereinfacht"),
    summary: text(
        "Limits on the normal force of a basement wall by DIN EN 1996-3/NA.",
        "Grenzen der Normalkraft einer Kellerwand nach DIN EN 1996-3/NA.",
    ),
    standard: GERMANY,
    task: Task::Basement,
    fields: &[
        &[&THICKNESS, &HEIGHT, &FILL_HEIGHT, &CROSS_WALLS],
        masonry::STRENGTH_FIELDS,
        &[
            &REDUCED_OVERLAP,
            &SOIL_WEIGHT,
            &N_MIN,
            &N_MAX,
            &SURCHARGE,
            &LOAD_NAME,
        ],
    ],
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "fill-height",
            title: text(
                "Utilisation over fill height",
                "Ausnutzung über der Anschütthöhe",
            ),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &FILL_HEIGHT, [0.5, 3.0])?.utilisation()
            }),
        },
        sketches::SECTION,
    ],
};

const THICKNESS: Field = wall::THICKNESS.example("365 mm");
const HEIGHT: Field = wall::HEIGHT.example("2.25 m");
const SOIL_WEIGHT: Field = wall::SOIL_WEIGHT.default("20 kN/m³");

const CROSS_WALLS: Field = WALL
    .field("cross_wall_spacing", "Cross walls", "Querwandabstand")
    .quantity("b_c", M, [0.5, 50.0, 0.25])
    .optional()
    .help(
        "Their spacing. Under twice the height, the wall also arches sideways.",
        "Unter der doppelten Höhe trägt die Wand auch horizontal.",
    );

const REDUCED_OVERLAP: Field = MATERIALS
    .field("reduced_overlap", "Reduced overlap", "Kurze Überbindung")
    .flag(false)
    .when(When::Given(&CROSS_WALLS))
    .help(
        "Units overlap by less than 0.4 of their height, and cannot arch sideways.",
        "Das Überbindemaß liegt unter 0,4 der Steinhöhe; die Wand trägt nicht horizontal.",
    );

const N_MIN: Field = LOADS
    .field("n_min", "Least load", "Kleinste Last")
    .quantity("n_Ed,min", KN_M, LINE_LOAD)
    .help(
        "Design value at half the fill height, when the fill is placed.",
        "Bemessungswert in halber Anschütthöhe, zur Zeit des Verfüllens.",
    )
    .example("45 kN/m");

const N_MAX: Field = LOADS
    .field("n_max", "Greatest load", "Größte Last")
    .quantity("n_Ed,max", KN_M, LINE_LOAD)
    .help(
        "Design value at half the fill height.",
        "Bemessungswert in halber Anschütthöhe.",
    )
    .example("150 kN/m");

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let (rules, wall) = (rules::read(inputs, Annex::Germany), wall::read(inputs)?);
    let fill = Fill {
        height: inputs.term(&FILL_HEIGHT)?,
        weight: inputs.term(&SOIL_WEIGHT)?,
        arching_span: inputs
            .maybe_term(&CROSS_WALLS)
            .filter(|_| !inputs.flag(&REDUCED_OVERLAP)),
    };
    let Some(proof) = BasementWall::prepare(sheet, &rules, &wall, fill)? else {
        return Ok(());
    };
    each_load(inputs, sheet, |row, sheet| {
        let load = BasementLoad {
            n_min: row.term(&N_MIN)?,
            n_max: row.term(&N_MAX)?,
            surcharge: row.term(&SURCHARGE)?,
        };
        proof.check(sheet, load);
        Ok(())
    })
}
