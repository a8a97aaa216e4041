//! Where the German annex departs from the general method for vertical load.

use crate::calc::prelude::*;
use crate::codes::en1996::buckling::RHO_2;
use crate::codes::en1996::vertical::{PHI, not_negative};
use crate::codes::facts;
use crate::codes::sources::EN_1996_DE;

vars! {
    CREEP_LIMIT = "lambda_c", "λ_c", ONE, "Slenderness up to which creep does not count", "Grenzschlankheit für das Kriechen";
}

pub const CLAUSE: Clause = facts::GERMAN_BUCKLING.clause();
pub const LEAST_THICKNESS: Term = qty(115.0, MM);
pub const FRICTION_CLAUSE: Clause = EN_1996_DE.whole();

/// By a bed joint without bond, of a force across the wall.
pub fn held_by_friction(n: Term, gamma_m: Term) -> Term {
    0.6 * n / (super::shear::PLATE_DISTRIBUTION * gamma_m)
}

pub fn mark_unconfirmed(sheet: &mut Sheet) {
    sheet.unconfirmed(&facts::GERMAN_BUCKLING, None);
}

pub fn least_bearing(t: Term) -> Term {
    max(t / 3.0 + qty(40.0, MM), qty(100.0, MM))
}

/// Under characteristic loads, a joint opens no further than to its middle.
pub fn greatest_eccentricity(t: Term) -> Term {
    t / 3.0
}

/// Between solid slabs: 0.75 up to an eccentricity at the head of t/6, and 1 from t/3.
pub fn rho_2(sheet: &mut Sheet, e_head: Term, t: Term) -> Term {
    let rho_2 = if sheet.given(e_head.at_most(t / 6.0).in_unit(MM)) {
        num(0.75)
    } else {
        min(0.75 + 0.25 * (6.0 * e_head / t - 1.0), 1.0)
    };
    sheet.step(RHO_2, CLAUSE, rho_2)
}

/// A coefficient between two rows counts as the higher. Beyond the last, creep always counts.
pub fn lambda_c(sheet: &mut Sheet, creep: Term) -> Term {
    let rows = [(0.5, 20.0), (1.0, 15.0), (1.5, 12.0), (2.0, 10.0)];
    let row = rows
        .into_iter()
        .find(|(coefficient, _)| creep.at_most(*coefficient).holds());
    sheet.found(CREEP_LIMIT, CLAUSE, row.map_or(0.0, |(_, limit)| limit))
}

pub fn phi_m(sheet: &mut Sheet, e_mk: Term, t: Term, slenderness: Term) -> Term {
    let section = 1.0 - 2.0 * e_mk / t;
    let phi = min(1.14 * section - 0.024 * slenderness, section);
    sheet.step(PHI, CLAUSE, not_negative(phi))
}

/// The depth of the stress block under a slab that rotates, as a share of the thickness.
pub fn greatest_block() -> Term {
    num(1.0) / 3.0
}
