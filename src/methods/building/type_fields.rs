//! The inputs of a wall type. It takes in the groups of fields that the single checks have.

use crate::calc::field::{Section, taken_in};
use crate::calc::prelude::*;
use crate::methods::din1053::PROCEDURE;
use crate::methods::fields::{bars, infill, masonry, storey, wall};

pub const TYPES: &Section =
    &Section::table("types", text("Types", "Typen"), text("Type", "Typ"), false);

choices! {
    pub enum Checker { Infill = "infill-shear-wall"; Eurocode = "ec6-shear"; Din = "din1053-shear"; }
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
    .help(
        "The method that checks walls of this type.",
        "Das Verfahren, das Wände dieses Typs nachweist.",
    )
    .example("infill-shear-wall");
const MODULUS: Field = Field {
    clause: None,
    ..masonry::MODULUS
}
.help(
    "For the stiffness. Left empty, it follows from the strength.",
    "Für die Steifigkeit. Leer: aus der Festigkeit.",
);
const UNIT_WEIGHT: Field = masonry::UNIT_WEIGHT.example("17.6 kN/m³");
const ROLE: Field = storey::ROLE.when(When::Is(&PROCEDURE, &["simplified"]));

const IS_INFILL: When = When::Is(&CHECKER, &["infill-shear-wall"]);
const IS_EUROCODE: When = When::Is(&CHECKER, &["ec6-shear"]);
const IS_DIN: When = When::Is(&CHECKER, &["din1053-shear"]);
const IS_PLAIN: When = When::Is(&CHECKER, &["ec6-shear", "din1053-shear"]);

pub const OWN: &[&Field] = &[&NAME, &CHECKER];
pub const WEIGHT: &[&Field] = taken_in!(
    TYPES,
    &[&UNIT_WEIGHT, &masonry::DENSITY_CLASS],
    When::Always
);
pub const INFILL_UNIT: &[&Field] = taken_in!(TYPES, &[&infill::UNIT], IS_INFILL);
pub const INFILL: &[&Field] = taken_in!(TYPES, infill::FIELDS, When::Always);
pub const CHANNELS: &[&Field] = taken_in!(TYPES, infill::CHANNEL_FIELDS, When::Always);
pub const BARS: &[&Field] = taken_in!(TYPES, bars::FIELDS, IS_INFILL);
pub const INFILL_DESIGN: &[&Field] = taken_in!(
    TYPES,
    &[&bars::PHI, &bars::LEVELLING_UNITS, &bars::ANNEX_J],
    IS_INFILL
);
pub const THICKNESS: &[&Field] = taken_in!(TYPES, &[&wall::THICKNESS], IS_PLAIN);
pub const UNITS_AND_MORTAR: &[&Field] = taken_in!(TYPES, masonry::UNITS_AND_MORTAR, IS_PLAIN);
pub const FAMILY: &[&Field] = taken_in!(TYPES, &[&masonry::FAMILY], IS_PLAIN);
pub const STRENGTH: &[&Field] = taken_in!(TYPES, masonry::STRENGTH_SOURCES, IS_EUROCODE);
pub const BOND: &[&Field] = taken_in!(TYPES, masonry::BOND_FIELDS, IS_EUROCODE);
pub const DIN_1053: &[&Field] = taken_in!(
    TYPES,
    &[&masonry::SIGMA_0, &PROCEDURE, &ROLE, &masonry::UNCUT_UNITS],
    IS_DIN
);
pub const STIFFNESS: &[&Field] = taken_in!(TYPES, &[&MODULUS], When::Always);
