//! DIN 1053-1:1996, as the handbook on clay masonry presents it. All loads are service loads.

pub mod basement;
pub mod bearing;
pub mod buckling;
pub mod designation;
pub mod exact;
pub mod gable;
pub mod lintel;
pub mod node;
pub mod panel;
pub mod ring_beam;
pub mod section;
pub mod shear;
pub mod simplified;
pub mod stray_load;

use super::sources::DIN_1053;
use super::topics;
use crate::calc::prelude::*;

vars! {
    pub SIGMA_0 = "sigma_0", "σ_0", MN_M2, "Basic permissible stress", "Grundwert der zulässigen Druckspannung";
    BETA_R = "beta_R", "β_R", MN_M2, "Compressive strength", "Rechenwert der Druckfestigkeit";
    MODULUS = "E", "E", MN_M2, "Modulus of elasticity", "Elastizitätsmodul";
    AREA = "A", "A", CM2, "Area of the section", "Querschnittsfläche";
    pub PERMITTED = "sigma_zul", "σ_zul", MN_M2, "Permissible stress", "Zulässige Druckspannung";
}

pub fn beta_r(sheet: &mut Sheet, sigma_0: Term) -> Term {
    sheet.step(BETA_R, DIN_1053.whole(), 2.67 * sigma_0)
}

pub fn modulus(sheet: &mut Sheet, sigma_0: Term) -> Term {
    sheet.step(MODULUS, DIN_1053.clause("7.2.2"), 3000.0 * sigma_0)
}

const LEAST_AREA: Rule = Rule::requirement(
    "least-area",
    "Area of a loadbearing section",
    "Fläche eines tragenden Querschnitts",
    DIN_1053.whole(),
)
.on(topics::LENGTH)
.hint("Enlarge the pier.", "Den Pfeiler vergrößern.");

/// Whether the section is a pier of cut units, which both methods penalise. One that is too small to bear fails.
pub fn is_weak_pier(sheet: &mut Sheet, b: Term, d: Term, is_uncut: bool) -> bool {
    let area = sheet.step(AREA, DIN_1053.whole(), b * d);
    sheet.require(&LEAST_AREA, area.at_least(qty(400.0, CM2)));
    let is_pier = sheet.given(area.below(qty(1000.0, CM2)));
    sheet.remark(match (is_pier, is_uncut) {
        (false, _) => text(
            "The section counts as a wall.",
            "Der Querschnitt gilt als Wand.",
        ),
        (true, true) => text(
            "The section is a pier of uncut units.",
            "Der Querschnitt ist ein Pfeiler aus ungetrennten Steinen.",
        ),
        (true, false) => text(
            "The section is a pier with cut units.",
            "Der Querschnitt ist ein Pfeiler mit getrennten Steinen.",
        ),
    });
    is_pier && !is_uncut
}

choices! {
    pub enum Procedure {
        Simplified = "simplified", "simplified", "vereinfacht";
        Exact = "exact", "exact", "genauer";
    }
}
