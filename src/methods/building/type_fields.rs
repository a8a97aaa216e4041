//! The inputs of a wall type. It takes in the groups of fields that the single checks have.

use super::fields::ENTERED;
use super::plan_fields::STANDARD;
use crate::calc::field::{Section, taken_in};
use crate::calc::prelude::*;
use crate::methods::din1053::PROCEDURE;
use crate::methods::fields::{bars, infill, masonry, storey, wall};

pub const TYPES: &Section =
    &Section::table("types", text("Types", "Typen"), text("Type", "Typ"), false);

choices! {
    pub enum Checker {
        Infill = "infill-shear-wall", "infill units", "Verfüllziegel";
        Eurocode = "ec6-shear", "EN 1996", "EN 1996";
        Din = "din1053-shear", "DIN 1053-1", "DIN 1053-1";
    }
}

pub const NAME: Field = TYPES
    .field("name", "Name", "Name")
    .help(
        "The walls name their type by it.",
        "Mit ihm nennen die Wände ihren Typ.",
    )
    .example("A");
pub const CHECKER: Field = TYPES
    .field("method", "Method", "Verfahren")
    .choice::<Checker>()
    .optional()
    .help(
        "Left empty, it follows from the masonry and the standard.",
        "Leer: Es folgt aus Mauerwerk und Norm.",
    );
const MODULUS: Field = Field {
    clause: None,
    ..masonry::MODULUS
}
.help(
    "For the stiffness. Left empty, it follows from the strength.",
    "Für die Steifigkeit. Leer: aus der Festigkeit.",
);
const UNIT: Field = infill::UNIT.optional().no_example();
pub const BEARING_DEPTH: Field = storey::BEARING_DEPTH.help(
"Of a slab that ends on the wall. Left empty, as the plan shows it, and 240 mm for a slab drawn to the centre line.",
"Einer Decke, die auf der Wand endet. Leer: wie im Grundriss; 240 mm, wenn sie bis zur Mittellinie gezeichnet ist.",
);
pub const PLASTER: Field = wall::PLASTER;
const ROLE: Field = storey::ROLE.when(When::All(&[ENTERED, When::Is(&PROCEDURE, &["simplified"])]));

const IS_UNSTATED: When = When::Absent(&CHECKER);
const IS_INFILL: When = When::Given(&UNIT);
const FOLLOWS_STANDARD: When = When::All(&[IS_UNSTATED, When::Absent(&UNIT)]);
const UNDER_EUROCODE: When = When::Any(&[
    When::Absent(&STANDARD),
    When::Is(&STANDARD, &["DIN EN 1996", "EN 1996"]),
]);
const IS_EUROCODE: When = When::Any(&[
    When::Is(&CHECKER, &["ec6-shear"]),
    When::All(&[FOLLOWS_STANDARD, UNDER_EUROCODE]),
]);
const IS_DIN: When = When::Any(&[
    When::Is(&CHECKER, &["din1053-shear"]),
    When::All(&[FOLLOWS_STANDARD, When::Is(&STANDARD, &["DIN 1053-1"])]),
]);
const IS_PLAIN: When = When::Any(&[
    When::Is(&CHECKER, &["ec6-shear", "din1053-shear"]),
    FOLLOWS_STANDARD,
]);

pub const OWN: &[&Field] = &[&NAME, &CHECKER];
pub const WEIGHT: &[&Field] = taken_in!(
    TYPES,
    &[
        &masonry::UNIT_WEIGHT,
        &masonry::DENSITY_CLASS.example("1.8")
    ],
    When::Always
);
pub const INFILL_UNIT: &[&Field] = taken_in!(
    TYPES,
    &[&UNIT],
    When::Any(&[When::Is(&CHECKER, &["infill-shear-wall"]), IS_UNSTATED])
);
pub const INFILL: &[&Field] = taken_in!(TYPES, infill::FIELDS, When::Always);
pub const CHANNELS: &[&Field] = taken_in!(TYPES, infill::CHANNEL_FIELDS, When::Always);
pub const BARS: &[&Field] = taken_in!(TYPES, bars::FIELDS, IS_INFILL);
pub const INFILL_DESIGN: &[&Field] = taken_in!(
    TYPES,
    &[&bars::PHI, &bars::LEVELLING_UNITS, &bars::ANNEX_J],
    IS_INFILL
);
pub const THICKNESS: &[&Field] = taken_in!(TYPES, &[&wall::THICKNESS], IS_PLAIN);
pub const OF_A_HOUSE: &[&Field] = taken_in!(TYPES, &[&BEARING_DEPTH, &PLASTER], When::Always);
pub const UNITS_AND_MORTAR: &[&Field] = taken_in!(
    TYPES,
    &[
        &masonry::STRENGTH_CLASS,
        &masonry::UNIT_KIND.optional().no_example(),
        &masonry::MORTAR,
        &masonry::HEAD_JOINTS
    ],
    IS_PLAIN
);
pub const FAMILY: &[&Field] = taken_in!(TYPES, &[&masonry::FAMILY], IS_PLAIN);
pub const STRENGTH: &[&Field] = taken_in!(
    TYPES,
    &[
        &masonry::F_K,
        &masonry::K,
        &masonry::F_B,
        &masonry::MEAN_STRENGTH,
        &masonry::TESTED_HEIGHT,
        &masonry::TESTED_WIDTH,
        &masonry::ALPHA,
        &masonry::BETA,
        &masonry::F_M,
        &masonry::PRODUCT,
        &masonry::APPROVAL,
        &masonry::F_VK0,
        &masonry::CREEP
    ],
    IS_EUROCODE
);
pub const UNIT_TYPE: &[&Field] = taken_in!(TYPES, &[&masonry::UNIT_TYPE.optional()], IS_PLAIN);
pub const BOND: &[&Field] = taken_in!(TYPES, masonry::BOND_FIELDS, IS_EUROCODE);
pub const DIN_1053: &[&Field] = taken_in!(
    TYPES,
    &[
        &masonry::SIGMA_0,
        &masonry::SIGMA_0_TESTED,
        &PROCEDURE.when(When::Given(&CHECKER)),
        &ROLE,
        &masonry::UNCUT_UNITS
    ],
    IS_DIN
);
pub const STIFFNESS: &[&Field] = taken_in!(TYPES, &[&MODULUS], When::Always);
