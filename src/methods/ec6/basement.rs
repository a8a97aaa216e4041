//! `ec6-basement`: a basement wall by DIN EN 1996-3/NA.

use crate::calc::prelude::*;
use crate::codes::din1053::basement::Fill;
use crate::codes::rules::Annex;
use crate::methods::fields::defaults::state_defaults;
use crate::methods::fields::loads::{LINE_LOAD, LOAD_NAME, SURCHARGE, each_load};
use crate::methods::fields::wall::{self, FILL_HEIGHT};
use crate::methods::fields::{masonry, rules};
use crate::methods::figures::{charts::Series, sketches};
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::proofs::en1996::GERMANY;
use crate::proofs::en1996::basement::BasementWall;
use crate::proofs::en1996::earth_pressure::{self, BasementLoad};

pub const METHOD: &Method = &Method {
    id: "ec6-basement",
    title: text("Basement wall", "Kellerwand"),
    summary: text(
        "A basement wall by DIN EN 1996-3/NA, and beyond its limits under the earth pressure.",
        "Kellerwand nach DIN EN 1996-3/NA, außerhalb seiner Grenzen unter Erddruck.",
    ),
    standard: GERMANY,
    task: Task::Basement,
    fields: &[
        &[&THICKNESS, &HEIGHT, &FILL_HEIGHT, &PROCEDURE, &CROSS_WALLS],
        masonry::STRENGTH_SOURCES,
        &[
            &masonry::STRENGTH_CLASS.when(masonry::LOOKS_UP),
            &masonry::MORTAR.optional(),
        ],
        masonry::WEIGHT_FIELDS,
        &[
            &F_VK0,
            &masonry::CREEP,
            &masonry::HEAD_JOINTS,
            &REDUCED_OVERLAP,
            &GAMMA_M,
            &SOIL_WEIGHT,
            &K_A,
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

choices! {
    enum Procedure {
        Simplified = "simplified", "simplified", "vereinfacht";
        EarthPressure = "earth-pressure", "earth pressure", "Erddruck";
    }
}

const PROCEDURE: Field = OPTIONS
    .field("procedure", "Procedure", "Verfahren")
    .choice::<Procedure>()
    .default("simplified")
    .on_tab_of(WALL)
    .help(
        "Beyond its limits, the simplified one adds bending and shear under the earth pressure. The other checks only those.",
        "Außerhalb seiner Grenzen ergänzt das vereinfachte Biegung und Schub unter Erddruck. Das andere weist nur diese nach.",
    );

const K_A: Field = MATERIALS
    .field("k_a", "Earth pressure", "Erddruckbeiwert")
    .quantity("k_a", RATIO, [0.1, 1.0, 0.05])
    .default("0.3333")
    .help(
        "The default is active pressure for φ = 30°. More, as from compaction, calls for the full check.",
        "Die Vorgabe ist aktiver Erddruck für φ = 30°. Mehr, etwa aus Verdichtung, verlangt den genauen Nachweis.",
    );

const F_VK0: Field = masonry::F_VK0.help(
    "For shear under the earth pressure. Left empty, it follows from the mortar.",
    "Für den Schub unter Erddruck. Leer: aus dem Mörtel.",
);

const GAMMA_M: Field = Field {
    clause: None,
    ..rules::GAMMA_M
}
.help("Left empty, 1.5.", "Leer: 1,5.");

const CROSS_WALLS: Field = WALL
    .field("cross_wall_spacing", "Cross walls", "Querwandabstand")
    .quantity("b_c", M, [0.5, 50.0, 0.25])
    .optional()
    .when(When::Is(&PROCEDURE, &["simplified"]))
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
    state_defaults(inputs, sheet, &[&SURCHARGE, &SOIL_WEIGHT, &K_A]);
    let fill = Fill {
        height: inputs.term(&FILL_HEIGHT)?,
        weight: inputs.term(&SOIL_WEIGHT)?,
        k_a: inputs.term(&K_A)?,
    };
    if inputs.choice::<Procedure>(&PROCEDURE)? == Procedure::EarthPressure {
        sheet.say(earth_pressure::assumptions(fill));
        return each_load(inputs, sheet, |row, sheet| {
            earth_pressure::check(sheet, &rules, &wall, fill, read_load(row)?)
        });
    }
    let arching_span = match inputs.flag(&REDUCED_OVERLAP) {
        true => None,
        false => inputs.maybe_term(&CROSS_WALLS),
    };
    let Some(proof) = BasementWall::prepare(sheet, &rules, &wall, fill, arching_span)? else {
        return Ok(());
    };
    each_load(inputs, sheet, |row, sheet| {
        proof.check(sheet, read_load(row)?)
    })
}

fn read_load(row: &Inputs) -> Result<BasementLoad, Missing> {
    Ok(BasementLoad {
        n_min: row.term(&N_MIN)?,
        n_max: row.term(&N_MAX)?,
        surcharge: row.term(&SURCHARGE)?,
    })
}
