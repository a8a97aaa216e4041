//! `ec6-vertical`: the general method for vertical load, at head, mid-height and foot.

use crate::calc::field::taken_in;
use crate::calc::prelude::*;
use crate::codes::rules::Annex;
use crate::methods::fields::loads::{FORCE, LOAD_NAME, MOMENT, PRESSURE, each_load};
use crate::methods::fields::masonry::{self, CREEP};
use crate::methods::fields::wall::{self, HEIGHT, HELD_SIDES, SLAB_RESTRAINT};
use crate::methods::fields::{infill, rules};
use crate::methods::figures::{charts::Series, sketches};
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::model::forces::{LateralLoad, VerticalLoad};
use crate::plot::chart::Axis;
use crate::proofs::en1996::vertical::{AT_FOOT, AT_HEAD, AT_MID, GeneralMethod};

pub const METHOD: &Method = &Method {
    id: "ec6-vertical",
    title: text(
        "Vertical load, general method",
        "Vertikallast, allgemeines Verfahren",
    ),
    summary: text(
        "Vertical load and buckling by EN 1996-1-1, with recommended, Austrian or German values.",
        "Vertikallast und Knicken nach EN 1996-1-1, mit empfohlenen, österreichischen oder deutschen Werten.",
    ),
    standard: text("EN 1996-1-1", "EN 1996-1-1"),
    task: Task::Vertical,
    fields: &[
        &[&ANNEX, &SITUATION, &GAMMA_M, &UNIT],
        infill::FIELDS,
        taken_in!(MATERIALS, masonry::STRENGTH_FIELDS, IS_PLAIN),
        &[&masonry::FAMILY.when(IS_PLAIN), &MODULUS, &CREEP],
        &[&LENGTH, &THICKNESS, &HEIGHT, &SLAB_RESTRAINT, &HELD_SIDES],
        &[
            &N,
            &N_HEAD,
            &N_MID,
            &M_HEAD,
            &M_MID,
            &M_FOOT,
            &LATERAL,
            &LOAD_NAME,
            &LATERAL_RESTRAINT,
        ],
    ],
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "height",
            title: text("Resistance over height", "Tragfähigkeit über der Höhe"),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &HEIGHT, [1.5, 6.0])?
                    .resistance(Axis::new("N_Rd", KN), &[AT_HEAD, AT_MID, AT_FOOT])
            }),
        },
        sketches::SECTION,
    ],
};

const ANNEX: Field = rules::ANNEX.example("AT");

const SITUATION: Field = rules::SITUATION.when(When::Is(&ANNEX, &["AT"])).help(
    "An earthquake lowers the partial factors.",
    "Erdbeben senkt die Teilsicherheitsbeiwerte.",
);

const GAMMA_M: Field = OPTIONS
    .field("gamma_M", "Partial factor", "Teilsicherheit")
    .quantity("γ_M", RATIO, [1.0, 3.5, 0.1])
    .optional()
    .on_tab_of(MATERIALS)
    .help(
        "Left empty, the national value. The recommended one depends on units, mortar and supervision.",
        "Leer: der nationale Wert. Der empfohlene hängt von Stein, Mörtel und Überwachung ab.",
    );

const UNIT: Field = Field {
    var: Var {
        label: text("Infill unit", "Verfüllziegel"),
        ..infill::UNIT.var
    },
    ..infill::UNIT
}
.optional()
.no_example()
.help(
    "For a wall of concrete-filled units; it sets strength and thickness. Empty otherwise.",
    "Für eine Wand aus Verfüllziegeln; legt Festigkeit und Dicke fest. Sonst leer.",
);

const IS_PLAIN: When = When::Absent(&UNIT);
const LENGTH: Field = wall::LENGTH.example("1.00 m");
const THICKNESS: Field = wall::THICKNESS.when(IS_PLAIN);

const MODULUS: Field = masonry::MODULUS.when(When::Is(&ANNEX, &["recommended", "AT"]));

const N: Field = LOADS
    .field("N", "Normal force", "Normalkraft")
    .quantity("N_Ed", KN, FORCE)
    .help(
        "Design value at the foot, and wherever no other is given. Check the least and the greatest.",
        "Bemessungswert am Fuß und überall, wo kein anderer steht. Kleinsten und größten Wert prüfen.",
    )
    .example("300 kN");

const fn force(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    LOADS
        .field(key, en, de)
        .quantity(symbol, KN, FORCE)
        .optional()
        .help(
            "Design normal force there, if it differs from N.",
            "Bemessungsnormalkraft dort, falls sie von N abweicht.",
        )
}

const fn moment(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    LOADS
        .field(key, en, de)
        .quantity(symbol, KNM, MOMENT)
        .default("0 kNm")
        .help(
            "Design moment across the wall. Its sign does not matter.",
            "Bemessungsmoment quer zur Wand. Das Vorzeichen ist gleichgültig.",
        )
}

const N_HEAD: Field = force("N_head", "At the head", "Am Kopf", "N_o");
const N_MID: Field = force("N_mid", "At mid-height", "In der Mitte", "N_m").help(
    "Left empty, the mean of head and foot.",
    "Leer: das Mittel aus Kopf und Fuß.",
);
const M_HEAD: Field = moment("M_head", "Head moment", "Kopfmoment", "M_o").example("4 kNm");
const M_MID: Field = moment("M_mid", "Mid moment", "Mittenmoment", "M_m").example("1 kNm");
const M_FOOT: Field = moment("M_foot", "Foot moment", "Fußmoment", "M_u");

const LATERAL: Field = LOADS
    .field("w", "Lateral load", "Querlast")
    .quantity("w_Ed", KN_M2, PRESSURE)
    .optional()
    .help(
        "Design pressure across the wall, such as wind. Its moment is added to the others.",
        "Bemessungslast quer zur Wand, etwa Wind. Ihr Moment wird zu den übrigen addiert.",
    );

const LATERAL_RESTRAINT: Field = OPTIONS
    .field(
        "lateral_restraint",
        "Restrained under w",
        "Einspannung für w",
    )
    .flag(false)
    .help(
        "Puts w·h²/16 at head, mid-height and foot, instead of w·h²/8 at mid-height.",
        "Setzt w·h²/16 an Kopf, Mitte und Fuß an statt w·h²/8 in der Mitte.",
    );

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let (rules, wall) = (rules::read(inputs, Annex::Recommended), wall::read(inputs)?);
    let Some(proof) = GeneralMethod::prepare(sheet, &rules, &wall)? else {
        return Ok(());
    };
    let is_restrained = inputs.flag(&LATERAL_RESTRAINT);
    each_load(inputs, sheet, |row, sheet| {
        proof.check(sheet, &read_load(row, is_restrained)?)
    })
}

fn read_load(row: &Inputs, is_restrained: bool) -> Result<VerticalLoad, Missing> {
    Ok(VerticalLoad {
        n_foot: row.term(&N)?,
        n_head: row.maybe_term(&N_HEAD),
        n_mid: row.maybe_term(&N_MID),
        m_head: row.term(&M_HEAD)?,
        m_mid: row.maybe_term(&M_MID).filter(|_| row.is_given(&M_MID)),
        m_foot: row.term(&M_FOOT)?,
        lateral: row.maybe_term(&LATERAL).map(|pressure| LateralLoad {
            pressure,
            is_restrained,
        }),
    })
}
