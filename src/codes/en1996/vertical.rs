//! The general method for walls under mainly vertical load.

use crate::calc::formula::Function;
use crate::calc::prelude::*;
use crate::codes::sources::{EN_1996, EN_1996_DE, PUSCH};

vars! {
    E_INIT = "e_init", "e_init", MM, "Initial eccentricity", "Ungewollte Ausmitte";
    E_I = "e_i", "e_i", MM, "Eccentricity", "Ausmitte";
    E_M = "e_m", "e_m", MM, "Eccentricity without creep", "Ausmitte ohne Kriechen";
    E_K = "e_k", "e_k", MM, "Eccentricity from creep", "Kriechausmitte";
    E_MK = "e_mk", "e_mk", MM, "Eccentricity with creep", "Ausmitte mit Kriechen";
    LAMBDA = "lambda_E", "λ_E", RATIO, "Slenderness related to stiffness", "Bezogene Schlankheit";
    U = "u", "u", RATIO, "Auxiliary value", "Hilfswert";
    PHI = "Phi", "Φ", RATIO, "Reduction factor", "Abminderungsfaktor";
    AREA_FACTOR = "k_A", "k_A", RATIO, "Factor for a small section", "Beiwert für kleine Querschnitte";
}

pub const SMALL_SECTION: Clause = EN_1996.whole().second_hand();
pub const GERMAN_MID_HEIGHT: Clause = EN_1996_DE.whole().recalled();

/// None for a section of 0.1 m² or more.
pub fn area_factor(sheet: &mut Sheet, area: Term) -> Option<Term> {
    area.below(qty(0.1, M2)).holds().then(|| {
        sheet.unconfirmed(
            "small-section",
            SMALL_SECTION,
            text(
                "the factor for sections under 0.1 m²",
                "der Beiwert für Querschnitte unter 0,1 m²",
            ),
            None,
        );
        sheet.step(
            AREA_FACTOR,
            SMALL_SECTION,
            0.7 + 3.0 * (area / qty(1.0, M2)),
        )
    })
}

pub fn e_init(sheet: &mut Sheet, h_ef: Term) -> Term {
    sheet.step(E_INIT, PUSCH.clause("3.2.3"), h_ef / 450.0)
}

/// At the head or the foot; `e` is the loads' own eccentricity.
pub fn phi_i(sheet: &mut Sheet, e: Term, e_init: Term, t: Term) -> Term {
    let e_i = sheet.step(E_I, PUSCH.equation("3.33"), max(e + e_init, 0.05 * t));
    sheet.step(PHI, PUSCH.equation("3.32"), max(1.0 - 2.0 * e_i / t, 0.0))
}

pub fn e_mk(
    sheet: &mut Sheet,
    e: Term,
    e_init: Term,
    creep: Term,
    slenderness: Term,
    t: Term,
) -> Term {
    let clause = PUSCH.equation("3.35");
    let e_m = sheet.step(E_M, clause, e + e_init);
    let e_k = sheet.step(E_K, clause, 0.002 * creep * slenderness * (t * e_m).sqrt());
    sheet.step(E_MK, clause, max(e_m + e_k, 0.05 * t))
}

pub fn phi_m(
    sheet: &mut Sheet,
    e_mk: Term,
    t: Term,
    slenderness: Term,
    f_k: Term,
    modulus: Term,
) -> Term {
    if sheet.given(e_mk.at_least(t / 2.0)) {
        return sheet.step(PHI, PUSCH.equation("3.34"), 0.0);
    }
    let lambda = sheet.step(
        LAMBDA,
        PUSCH.equation("3.37"),
        slenderness * (f_k / modulus).sqrt(),
    );
    let u = sheet.step(
        U,
        PUSCH.equation("3.36"),
        (lambda - 0.063) / (0.73 - 1.17 * (e_mk / t)),
    );
    sheet.step(
        PHI,
        PUSCH.equation("3.34"),
        (1.0 - 2.0 * e_mk / t) * (-(u.squared() / 2.0)).call(Function::Exp),
    )
}

pub fn phi_m_german(sheet: &mut Sheet, e_mk: Term, t: Term, slenderness: Term) -> Term {
    let section = 1.0 - 2.0 * e_mk / t;
    sheet.step(
        PHI,
        GERMAN_MID_HEIGHT,
        max(min(1.14 * section - 0.024 * slenderness, section), 0.0),
    )
}
