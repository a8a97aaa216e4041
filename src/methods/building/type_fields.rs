//! The inputs of a wall type. They are those of the method that checks it, under the same keys.

use crate::calc::field::Section;
use crate::calc::prelude::*;
use crate::codes::infill::UnitName;
use crate::methods::ec6::shear::fields as shear;
use crate::methods::infill_shear_wall::fields as infill;
use crate::methods::{
    Method, common, din1053, ec6, infill_material, infill_shear_wall, masonry, storey,
};

pub const TYPES: &Section =
    &Section::table("types", text("Types", "Typen"), text("Type", "Typ"), false);

choices! {
    pub enum Checker { Infill = "infill-shear-wall"; Eurocode = "ec6-shear"; Din = "din1053-shear"; }
}

impl Checker {
    pub fn method(self) -> &'static Method {
        match self {
            Self::Infill => infill_shear_wall::METHOD,
            Self::Eurocode => ec6::shear::METHOD,
            Self::Din => din1053::shear::METHOD,
        }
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
    .help(
        "The method that checks walls of this type.",
        "Das Verfahren, das Wände dieses Typs nachweist.",
    )
    .example("infill-shear-wall");
pub const UNIT_WEIGHT: Field = TYPES
    .field("unit_weight", "Weight density", "Wichte")
    .quantity("γ", KN_M3, [0.0, 30.0, 0.5])
    .help("Of the finished wall.", "Der fertigen Wand.")
    .example("17.6 kN/m³");
pub const MODULUS: Field = TYPES
    .field("E", "Modulus", "E-Modul")
    .quantity("E", N_MM2, [100.0, 50_000.0, 100.0])
    .optional()
    .help(
        "For the stiffness. Left empty, it follows from the strength.",
        "Für die Steifigkeit. Leer: aus der Festigkeit.",
    );

const IS_INFILL: When = When::Is(&CHECKER, &["infill-shear-wall"]);
const IS_EUROCODE: When = When::Is(&CHECKER, &["ec6-shear"]);
const IS_DIN: When = When::Is(&CHECKER, &["din1053-shear"]);
const IS_PLAIN: When = When::Is(&CHECKER, &["ec6-shear", "din1053-shear"]);

const fn adopted(field: Field, applies: When) -> Field {
    Field {
        section: TYPES,
        tab: TYPES.tab,
        applies,
        grid: None,
        ..field
    }
}

const PRODUCTS: &[&str] = &[
    "Porotherm 25-50 SBZ.i Plan",
    "Porotherm 25-50 SBZ Plan",
    "Porotherm 20-40 SBZ Plan",
];
const F_K: Field = adopted(ec6::F_K, IS_EUROCODE);
const UNIT_HEIGHT: Field = adopted(shear::UNIT_HEIGHT, IS_EUROCODE);
const PROCEDURE: Field = adopted(din1053::PROCEDURE, IS_DIN);

pub const ALL: &[&Field] = &[
    &NAME,
    &CHECKER,
    &UNIT_WEIGHT,
    &adopted(
        infill_material::UNIT.choice_among::<UnitName>(PRODUCTS),
        IS_INFILL,
    ),
    &adopted(infill_material::CONCRETE, IS_INFILL),
    &adopted(infill::EDGE, IS_INFILL),
    &adopted(infill::VERTICAL, IS_INFILL),
    &adopted(infill::HORIZONTAL, IS_INFILL),
    &adopted(infill::F_YK, IS_INFILL),
    &adopted(infill_material::JOINT, IS_INFILL),
    &adopted(infill_material::UNIT_STRENGTH, IS_INFILL),
    &adopted(infill::PHI, IS_INFILL),
    &adopted(infill::LEVELLING_UNITS, IS_INFILL),
    &adopted(infill::ANNEX_J, IS_INFILL),
    &adopted(common::THICKNESS, IS_PLAIN),
    &adopted(masonry::STRENGTH_CLASS, IS_PLAIN),
    &adopted(masonry::UNIT_KIND, IS_PLAIN),
    &adopted(masonry::MORTAR, IS_PLAIN),
    &adopted(masonry::HEAD_JOINTS, IS_PLAIN),
    &F_K,
    &adopted(
        ec6::UNIT_TYPE,
        When::All(&[IS_EUROCODE, When::Absent(&F_K)]),
    ),
    &adopted(ec6::BOND, IS_EUROCODE),
    &UNIT_HEIGHT,
    &adopted(shear::UNIT_LENGTH, When::Given(&UNIT_HEIGHT)),
    &adopted(shear::OVERLAP, IS_EUROCODE),
    &adopted(din1053::SIGMA_0, IS_DIN),
    &PROCEDURE,
    &adopted(storey::ROLE, When::Is(&PROCEDURE, &["simplified"])),
    &adopted(din1053::UNCUT_UNITS, IS_DIN),
    &MODULUS,
];
