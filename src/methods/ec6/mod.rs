//! Unreinforced masonry to Eurocode 6, and the fields that give its strength.

pub mod basement;
pub mod plate_shear;
pub mod shear;
pub mod simplified;
pub mod vertical;

use super::masonry::{self, look_up};
use crate::calc::prelude::*;
use crate::codes::en1996;
use crate::codes::en1996_de::shear::F_VK0;
use crate::codes::masonry::{Mortar, StrengthClass, UnitType};
use crate::codes::tables;

pub const GERMANY: Text = text("EN 1996, Germany", "EN 1996, Deutschland");

pub const F_K: Field = MATERIALS
    .field("f_k", "Strength", "Festigkeit")
    .quantity("f_k", N_MM2, [0.5, 40.0, 0.1])
    .optional()
    .help(
        "Characteristic strength of the masonry. Leave it empty to choose unit and mortar.",
        "Charakteristische Mauerwerksfestigkeit. Leer lassen, um Stein und Mörtel zu wählen.",
    );

const LOOKS_UP: When = When::Absent(&F_K);

pub const UNIT_TYPE: Field = MATERIALS
    .field("unit_type", "Unit", "Stein")
    .choice::<UnitType>()
    .when(LOOKS_UP)
    .help(
        "HLz and Mz are clay, the others calcium silicate. KS P, KS L-P and KS XL go with DM.",
        "HLz und Mz sind Ziegel, die übrigen Kalksandstein. KS P, KS L-P und KS XL gehören zu DM.",
    )
    .cite(tables::F_K.clause)
    .example("KS L");

pub const STRENGTH_FIELDS: &[&Field] = &[
    &F_K,
    &UNIT_TYPE,
    &masonry::STRENGTH_CLASS.when(LOOKS_UP),
    &masonry::MORTAR.when(LOOKS_UP),
];

/// As typed, or from the table.
pub fn f_k(inputs: &Inputs, sheet: &mut Sheet) -> Result<Term, Missing> {
    if let Some(f_k) = inputs.maybe_term(&F_K) {
        return Ok(f_k);
    }
    let row = [
        inputs.choice::<UnitType>(&UNIT_TYPE)?.key(),
        inputs
            .choice::<StrengthClass>(&masonry::STRENGTH_CLASS)?
            .key(),
    ];
    let mortar = [inputs.choice::<Mortar>(&masonry::MORTAR)?.key()];
    sheet.unconfirmed(
        "f_k-table",
        tables::F_K.clause,
        Text::same("f_k"),
        Some(&F_K),
    );
    let remedy = text(
        "Enter f_k from the standard or the approval.",
        "f_k aus der Norm oder der Zulassung eingeben.",
    );
    Ok(look_up(
        sheet,
        tables::F_K,
        en1996::F_K,
        [&row, &mortar],
        &masonry::MORTAR,
        remedy,
    ))
}

pub const BOND: Field = OPTIONS
    .field("bond_strength", "Count the bond", "Haftung ansetzen")
    .flag(true)
    .on_tab_of(MATERIALS)
    .help(
        "Without it, only friction carries the joints, and the edge strain needs no check.",
        "Ohne sie trägt in den Fugen nur Reibung, und die Randdehnung braucht keinen Nachweis.",
    );

choices! {
    pub enum Action {
        Wind = "wind", "wind", "Wind";
        Other = "other", "other", "andere" ["earth", "earth-pressure", "Erddruck", "permanent"];
    }
}

pub const ACTION: Field = OPTIONS
    .field("action", "Horizontal action", "Horizontallast")
    .choice::<Action>()
    .default("wind")
    .help(
        "Under wind, somewhat more than the compressed section may count.",
        "Unter Wind darf etwas mehr als der überdrückte Querschnitt angesetzt werden.",
    );

/// Zero if the bond is not counted.
fn f_vk0(inputs: &Inputs, sheet: &mut Sheet) -> Result<Term, Missing> {
    if !inputs.flag(&BOND) {
        return Ok(sheet.found(
            F_VK0,
            crate::codes::sources::SHEAR_CHAPTER.clause("8.3.4"),
            0.0,
        ));
    }
    let mortar = [inputs.choice::<Mortar>(&masonry::MORTAR)?.key()];
    Ok(look_up(
        sheet,
        tables::F_VK0,
        F_VK0,
        [&mortar, &[]],
        &masonry::MORTAR,
        masonry::OTHER_CHOICE,
    ))
}
