//! The general method for walls under mainly vertical load.

use crate::calc::formula::Function;
use crate::calc::prelude::*;
use crate::codes::facts;
use crate::codes::sources::EN_1996;

vars! {
    E_INIT = "e_init", "e_init", MM, "Initial eccentricity", "Ungewollte Ausmitte";
    E_I = "e_i", "e_i", MM, "Eccentricity", "Ausmitte";
    E_OFFSET = "e_a", "e_a", MM, "Eccentricity from the partial bearing", "Ausmitte aus der Teilauflagerung";
    E_M = "e_m", "e_m", MM, "Eccentricity without creep", "Ausmitte ohne Kriechen";
    pub E_K = "e_k", "e_k", MM, "Eccentricity from creep", "Kriechausmitte";
    E_MK = "e_mk", "e_mk", MM, "Eccentricity with creep", "Ausmitte mit Kriechen";
    LAMBDA = "lambda_E", "λ_E", RATIO, "Slenderness related to stiffness", "Bezogene Schlankheit";
    U = "u", "u", RATIO, "Auxiliary value", "Hilfswert";
    pub PHI = "Phi", "Φ", RATIO, "Reduction factor", "Abminderungsfaktor";
    PHI_Y = "Phi_y", "Φ_y", RATIO, "Reduction factor in the wall's plane", "Abminderungsfaktor in Wandebene";
    AREA_FACTOR = "k_A", "k_A", RATIO, "Factor for a small section", "Beiwert für kleine Querschnitte";
}

pub const SMALL_AREA: Term = qty(0.1, M2);
pub const SMALL_SECTION: Clause = facts::SMALL_SECTION.clause();
pub const PART_BEARING: Clause = facts::PARTIAL_BEARING.clause();
pub const BOTH_AXES: Clause = facts::BOTH_AXES.clause();
pub const FRICTION_CLAUSE: Clause = EN_1996.clause("3.6.2");
pub const FRICTION: Term = num(0.4);

/// None for a section of 0.1 m² or more.
pub fn area_factor(sheet: &mut Sheet, area: Term) -> Option<Term> {
    area.below(SMALL_AREA).holds().then(|| {
        sheet.unconfirmed(&facts::SMALL_SECTION, None);
        sheet.step(
            AREA_FACTOR,
            SMALL_SECTION,
            0.7 + 3.0 * (area / qty(1.0, M2)),
        )
    })
}

/// A reduction factor never drops below 0. The formula shows that only where it matters.
pub fn not_negative(phi: Term) -> Term {
    if phi.value() >= 0.0 {
        phi
    } else {
        max(phi, 0.0)
    }
}

pub fn e_init(sheet: &mut Sheet, h_ef: Term) -> Term {
    sheet.step(E_INIT, EN_1996.whole(), h_ef / 450.0)
}

/// It acts along the length `l`, and counts as the same share of the thickness.
pub fn e_init_of_narrow_pier(sheet: &mut Sheet, h_ef: Term, t: Term, l: Term) -> Term {
    sheet.step(E_INIT, facts::NARROW_PIER.clause(), h_ef / 450.0 * (t / l))
}

/// From the middle of a bearing of depth `a` to the middle of the wall.
pub fn e_offset(sheet: &mut Sheet, t: Term, a: Term) -> Term {
    sheet.unconfirmed(&facts::PARTIAL_BEARING, None);
    sheet.step(E_OFFSET, PART_BEARING, (t - a) / 2.0)
}

/// At the head or the foot; `e` is the loads' own eccentricity.
pub fn e_i(sheet: &mut Sheet, e: Term, e_init: Term, t: Term) -> Term {
    sheet.step(E_I, EN_1996.whole(), max(e + e_init, 0.05 * t))
}

/// The same for an annex that has no initial eccentricity there.
pub fn e_i_as_planned(sheet: &mut Sheet, e: Term, t: Term, clause: Clause) -> Term {
    sheet.step(E_I, clause, max(e, 0.05 * t))
}

pub fn phi_i(sheet: &mut Sheet, e_i: Term, t: Term) -> Term {
    let phi = not_negative(1.0 - 2.0 * e_i / t);
    sheet.step(PHI, EN_1996.whole(), phi)
}

pub fn e_m(sheet: &mut Sheet, e: Term) -> Term {
    sheet.step(E_M, EN_1996.whole(), e)
}

pub fn e_k(sheet: &mut Sheet, e_m: Term, creep: Term, slenderness: Term, t: Term) -> Term {
    let e_k = 0.002 * creep * slenderness * (t * e_m).sqrt();
    sheet.step(E_K, EN_1996.whole(), e_k)
}

pub fn e_mk(sheet: &mut Sheet, e_m: Term, e_k: Term, t: Term) -> Term {
    sheet.step(E_MK, EN_1996.whole(), max(e_m + e_k, 0.05 * t))
}

pub fn phi_m(
    sheet: &mut Sheet,
    e_mk: Term,
    t: Term,
    slenderness: Term,
    f_k: Term,
    modulus: Term,
) -> Term {
    let leaves_the_wall = e_mk.at_least(t / 2.0);
    if leaves_the_wall.holds() {
        sheet.given(leaves_the_wall);
        return sheet.step(PHI, EN_1996.whole(), 0.0);
    }
    let lambda = sheet.step(
        LAMBDA,
        EN_1996.whole(),
        slenderness * (f_k / modulus).sqrt(),
    );
    let u = sheet.step(
        U,
        EN_1996.whole(),
        (lambda - 0.063) / (0.73 - 1.17 * (e_mk / t)),
    );
    sheet.step(
        PHI,
        EN_1996.whole(),
        (1.0 - 2.0 * e_mk / t) * (-(u.squared() / 2.0)).call(Function::Exp),
    )
}

/// For a moment in the wall's plane. It goes with the Φ across the wall at the same section.
pub fn phi_y(sheet: &mut Sheet, moment: Term, n: Term, l: Term) -> Term {
    sheet.unconfirmed(&facts::BOTH_AXES, None);
    let phi = not_negative(1.0 - 2.0 * moment.abs() / (n * l));
    sheet.step(PHI_Y, BOTH_AXES, phi)
}
