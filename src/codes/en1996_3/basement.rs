//! Basement walls: the normal force at half the fill height must lie between two limits.

use crate::calc::prelude::*;
use crate::codes::facts;

vars! {
    BETA = "beta", "β", ONE, "Factor for arching sideways", "Beiwert für die horizontale Lastabtragung";
    LEAST = "n_lim_min", "n_lim,min", KN_M, "Least normal force", "Kleinste zulässige Normalkraft";
    GREATEST = "n_lim_max", "n_lim,max", KN_M, "Greatest normal force", "Größte zulässige Normalkraft";
}

pub const CLAUSE: Clause = facts::SIMPLIFIED_BASEMENT.clause();
/// The coefficient of earth pressure that the limits presume.
pub const ACTIVE_PRESSURE: Term = num(0.334);

/// Of a wall that spans from floor to slab alone.
pub const BETA_UPWARDS: f64 = 20.0;

/// `spacing` is that of the cross walls, if the wall can arch between them.
pub fn beta(sheet: &mut Sheet, spacing: Option<Term>, h: Term) -> Term {
    sheet.step(
        BETA,
        CLAUSE,
        spacing.map_or(num(BETA_UPWARDS), |spacing| {
            min(max(60.0 - 20.0 * (spacing / h), 20.0), 40.0)
        }),
    )
}

pub fn least_load(sheet: &mut Sheet, soil: Term, h: Term, h_e: Term, beta: Term, t: Term) -> Term {
    sheet.step(LEAST, CLAUSE, soil * h * h_e.squared() / (beta * t))
}

pub fn greatest_load(sheet: &mut Sheet, t: Term, f_d: Term) -> Term {
    sheet.step(GREATEST, CLAUSE, t * f_d / 3.0)
}
