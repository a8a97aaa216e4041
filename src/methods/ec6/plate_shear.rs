//! `ec6-plate-shear`: shear across an unreinforced wall, at its head and foot.

use super::shear::rule::{self, ANNEX, COUNTS_BOND, F_VK0, GAMMA_M, IS_GERMAN, IS_RECOMMENDED};
use crate::calc::field::Presence;
use crate::calc::prelude::*;
use crate::codes::rules::Annex;
use crate::methods::fields::loads::{self, FORCE, LOAD_NAME, MOMENT, each_load, note_assumed_wind};
use crate::methods::fields::masonry::{self, BOND, HEAD_JOINTS};
use crate::methods::fields::rules;
use crate::methods::fields::wall::{self, HEIGHT, THICKNESS};
use crate::methods::figures::{charts::Series, sketches};
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::model::actions::Cause;
use crate::model::forces::Forces;
use crate::proofs::en1996::plate_shear::{JointLoad, PlateShear, bending_separate, plane_separate};
use crate::proofs::en1996::shear::exemption;

pub const METHOD: &Method = &Method {
    id: "ec6-plate-shear",
    title: text("Shear across the wall", "Plattenschub"),
    summary: text(
        "Shear across an unreinforced wall, by the German or the recommended rule.",
        "Plattenschub einer unbewehrten Wand, nach deutscher oder empfohlener Regel.",
    ),
    standard: rule::STANDARD,
    task: Task::Shear,
    fields: &[
        &[
            &LENGTH,
            &THICKNESS,
            &HEIGHT,
            &BENDING_PROVEN,
            &ANNEX,
            &BOND.help(
                "Without it, only friction carries the joints.",
                "Ohne sie trägt in den Fugen nur Reibung.",
            ),
            &F_VK0,
            &masonry::MORTAR.when(When::All(&[IS_GERMAN, COUNTS_BOND, When::Absent(&F_VK0)])),
            &F_B,
            &HEAD_JOINTS,
            &GAMMA_M,
            &ACTION,
        ],
        &[
            &N_HEAD,
            &V_HEAD,
            &M_HEAD,
            &M_HEAD_G,
            &PLANE_HEAD,
            &N_FOOT,
            &V_FOOT,
            &M_FOOT,
            &M_FOOT_G,
            &PLANE_FOOT,
            &LOAD_NAME,
        ],
    ],
    calculate,
    parts: None,
    figures: &[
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

const LENGTH: Field = wall::LENGTH.example("1.00 m");
const ACTION: Field = loads::ACTION.choice_among::<Cause>(&["wind", "other"]);

const F_B: Field = Field {
    presence: Presence::Required,
    ..masonry::F_B
}
.when(IS_RECOMMENDED)
.help(
    "Normalised mean strength of the units. It caps the shear strength.",
    "Normierte mittlere Steindruckfestigkeit. Sie begrenzt die Schubfestigkeit.",
);

const BENDING_PROVEN: Field = OPTIONS
    .field("bending_proven", "Bending proven", "Biegung belegt")
    .flag(false)
    .on_tab_of(WALL)
    .help(
        "Another position proves bending across the wall. Otherwise that proof is open.",
        "Eine andere Position weist die Biegung quer zur Wand nach. Sonst ist dieser Nachweis offen.",
    );

const fn normal(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    LOADS.field(key, en, de).quantity(symbol, KN, FORCE).help(
        "The least permanent normal force, characteristic.",
        "Kleinste ständige Normalkraft, charakteristisch.",
    )
}

const fn across(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    LOADS
        .field(key, en, de)
        .quantity(symbol, KN, [-10_000.0, 10_000.0, 0.5])
        .help(
            "Shear force across the wall, characteristic.",
            "Querkraft quer zur Wand, charakteristisch.",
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
            "Moment across the wall from the horizontal action, characteristic.",
            "Moment quer zur Wand aus der Horizontallast, charakteristisch.",
        )
}

const fn permanent(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    moment(key, en, de, symbol).optional().help(
        "Permanent moment across the wall, as from a slab, characteristic. It acts with the other or against it.",
        "Ständiges Moment quer zur Wand, etwa aus der Decke, charakteristisch. Es wirkt mit dem anderen oder dagegen.",
    )
}

const fn in_plane(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    moment(key, en, de, symbol).optional().help(
        "A moment in the wall's plane at the same time, characteristic. It shortens the wall that counts.",
        "Gleichzeitiges Moment in Wandebene, charakteristisch. Es verkürzt die anrechenbare Wand.",
    )
}

const N_HEAD: Field =
    normal("N_head", "Head, normal", "Kopf, Normalkraft", "N_Gk,o").example("30 kN");
const V_HEAD: Field = across("V_head", "Head, shear", "Kopf, Querkraft", "V_k,o").example("4 kN");
const M_HEAD: Field = moment("M_head", "Head, moment", "Kopf, Moment", "M_k,o").example("1.2 kNm");
const M_HEAD_G: Field = permanent("M_head_G", "Head, from G", "Kopf, aus G", "M_Gk,o");
const PLANE_HEAD: Field = in_plane("M_plane_head", "Head, in plane", "Kopf, Scheibe", "M_S,o");
const N_FOOT: Field =
    normal("N_foot", "Foot, normal", "Fuß, Normalkraft", "N_Gk,u").example("40 kN");
const V_FOOT: Field = across("V_foot", "Foot, shear", "Fuß, Querkraft", "V_k,u").example("8 kN");
const M_FOOT: Field = moment("M_foot", "Foot, moment", "Fuß, Moment", "M_k,u").example("1.6 kNm");
const M_FOOT_G: Field = permanent("M_foot_G", "Foot, from G", "Fuß, aus G", "M_Gk,u");
const PLANE_FOOT: Field = in_plane("M_plane_foot", "Foot, in plane", "Fuß, Scheibe", "M_S,u");

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let (rules, wall) = (rules::read(inputs, Annex::Germany), wall::read(inputs)?);
    let Some(proof) = PlateShear::prepare(sheet, &rules, &wall, inputs.choice(&ACTION)?)? else {
        return Ok(());
    };
    rule::name(sheet, &rules);
    sheet.say(bending_separate(inputs.flag(&BENDING_PROVEN)));
    if rules.annex == Annex::Germany {
        note_assumed_wind(inputs, sheet);
        sheet.say(exemption());
    }
    each_load(inputs, sheet, |row, sheet| {
        let head = JointLoad {
            forces: Forces {
                n: row.term(&N_HEAD)?,
                v: row.term(&V_HEAD)?,
                m: row.term(&M_HEAD)?,
            },
            permanent_moment: row.maybe_term(&M_HEAD_G),
            in_plane: row.maybe_term(&PLANE_HEAD),
        };
        let foot = JointLoad {
            forces: Forces {
                n: row.term(&N_FOOT)?,
                v: row.term(&V_FOOT)?,
                m: row.term(&M_FOOT)?,
            },
            permanent_moment: row.maybe_term(&M_FOOT_G),
            in_plane: row.maybe_term(&PLANE_FOOT),
        };
        if head.in_plane.or(foot.in_plane).is_some() {
            sheet.say_once(plane_separate(inputs.flag(&BENDING_PROVEN)));
        }
        proof.check(sheet, &head, &foot);
        Ok(())
    })
}
