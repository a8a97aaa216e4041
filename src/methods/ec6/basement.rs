//! `ec6-basement`: a basement wall by DIN EN 1996-3/NA.

use crate::calc::prelude::*;
use crate::codes::en1996_3::{SECOND_HAND, basement};
use crate::codes::en1996_de::{self, GAMMA_M};
use crate::methods::charts::Series;
use crate::methods::common::{
    self, FILL_HEIGHT, GREATEST_LOAD, LEAST_LOAD, LINE_LOAD, LOAD_NAME, SURCHARGE, each_load,
    require_order,
};
use crate::methods::{Draw, FigureKind, Method, Task, sketches};

pub const METHOD: &Method = &Method {
    id: "ec6-basement",
    title: text("Basement wall, simplified", "Kellerwand, vereinfacht"),
    summary: text(
        "Limits on the normal force of a basement wall by DIN EN 1996-3/NA.",
        "Grenzen der Normalkraft einer Kellerwand nach DIN EN 1996-3/NA.",
    ),
    standard: super::GERMANY,
    task: Task::Basement,
    fields: &[
        &[&THICKNESS, &HEIGHT, &FILL_HEIGHT, &CROSS_WALLS],
        super::STRENGTH_FIELDS,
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

const THICKNESS: Field = common::THICKNESS.example("365 mm");
const HEIGHT: Field = common::HEIGHT.example("2.25 m");
const SOIL_WEIGHT: Field = common::SOIL_WEIGHT.default("20 kN/m³");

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

const fn limit(
    id: &'static str,
    en: &'static str,
    de: &'static str,
    field: &'static Field,
) -> Rule {
    Rule::scope(id, en, de, SECOND_HAND).about(field).hint(
        "Use ec6-vertical and ec6-plate-shear with the earth pressure.",
        "ec6-vertical und ec6-plate-shear mit dem Erddruck verwenden.",
    )
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let (t, h, h_e) = (
        inputs.term(&THICKNESS)?,
        inputs.term(&HEIGHT)?,
        inputs.term(&FILL_HEIGHT)?,
    );
    sheet.heading(
        "Strength and limits of application",
        "Festigkeit und Anwendungsgrenzen",
    );
    let f_k = super::f_k(inputs, sheet)?;
    sheet.require(
        &limit("least-thickness", "Thickness", "Wanddicke", &THICKNESS),
        t.at_least(qty(240.0, MM)),
    );
    sheet.require(
        &limit("clear-height", "Clear height", "Lichte Höhe", &HEIGHT),
        h.at_most(qty(2.6, M)),
    );
    sheet.require(
        &limit("fill-height", "Fill height", "Anschütthöhe", &FILL_HEIGHT),
        h_e.at_most(1.15 * h),
    );
    sheet.unconfirmed(
        "basement",
        SECOND_HAND,
        text(
            "this method and its limits",
            "dieses Verfahren und seine Grenzen",
        ),
        None,
    );
    let assumed = phrase!(
        "Assumed: the slab acts as a diaphragm, the ground does not rise, there is no water pressure and no heavy load near the wall, and no layer lets the wall slide.",
        "Angenommen: Die Decke wirkt als Scheibe, das Gelände steigt nicht an, es gibt keinen Wasserdruck und keine schwere Last nahe der Wand, und keine Schicht lässt die Wand gleiten."
    );
    sheet.say(Message::note("basement-assumptions", assumed));
    if sheet.is_refused() {
        return Ok(());
    }
    sheet.heading("Limits of the normal force", "Grenzen der Normalkraft");
    let beta = basement::beta(
        sheet,
        inputs
            .maybe_term(&CROSS_WALLS)
            .filter(|_| !inputs.flag(&REDUCED_OVERLAP)),
        h,
    );
    let least = basement::least_load(sheet, inputs.term(&SOIL_WEIGHT)?, [h, h_e], beta, t);
    let f_d = en1996_de::f_d(sheet, f_k, GAMMA_M, None);
    let greatest = basement::greatest_load(sheet, t, f_d);
    each_load(inputs, sheet, |load, sheet| {
        let (n_min, n_max) = (load.term(&N_MIN)?, load.term(&N_MAX)?);
        require_order(sheet, n_min, n_max, &N_MIN);
        if sheet.require(
            &limit("surcharge", "Surcharge", "Geländelast", &SURCHARGE),
            load.term(&SURCHARGE)?.at_most(qty(5.0, KN_M2)),
        ) {
            sheet.check(LEAST_LOAD, SECOND_HAND, least, n_min);
            sheet.check(GREATEST_LOAD, SECOND_HAND, n_max, greatest);
        }
        Ok(())
    })
}
