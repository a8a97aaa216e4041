//! The simplified methods of DIN EN 1996-3 with its German annex.

pub mod basement;
pub mod capacity_table;
pub mod limits;

use super::en1996::buckling::{H_EF, RHO_2, SLENDERNESS};
use super::masonry::{Slab, Storey, Support};
use super::sources::{EN_1996_3, LEAFLET};
use crate::calc::prelude::*;

vars! {
    PHI_1 = "Phi_1", "Φ_1", RATIO, "Factor for the slab's rotation", "Traglastfaktor für die Deckenverdrehung";
    PHI_2 = "Phi_2", "Φ_2", RATIO, "Factor for buckling", "Traglastfaktor für Knicken";
    PHI = "Phi", "Φ", RATIO, "Governing factor", "Maßgebender Traglastfaktor";
    pub N_RD = "n_Rd", "n_Rd", KN_M, "Resistance per metre", "Tragfähigkeit je Meter";
    N_WIND = "n_req", "n_erf", KN_M, "Least top load under wind", "Mindestauflast unter Wind";
}

pub const RESISTANCE_CLAUSE: Clause = LEAFLET.equation("1");
const FACTOR_CLAUSE: Clause = LEAFLET.equation("2");
pub const SECOND_HAND: Clause = EN_1996_3.whole().second_hand();
pub const RECALLED: Clause = EN_1996_3.whole().recalled();
/// Below this, Φ_1 falls faster with the span, and the capacity table does not hold.
pub const WEAK_MASONRY: Term = qty(1.8, N_MM2);

#[derive(Clone, Copy, Debug)]
pub struct Factors {
    pub slenderness: Term,
    /// None over an intermediate support.
    pub phi_1: Option<Term>,
    pub phi_2: Term,
    pub phi: Term,
}

pub fn factors(sheet: &mut Sheet, wall: &Storey, f_k: Option<Term>) -> Factors {
    let Storey { t, a, span, .. } = *wall;
    let rho_2 = wall.restraint_factor(sheet, RHO_2, LEAFLET.whole());
    let h_ef = sheet.step(H_EF, LEAFLET.whole(), rho_2 * wall.h);
    let slenderness = sheet.step(SLENDERNESS, FACTOR_CLAUSE, h_ef / t);
    let phi_1 = (wall.support == Support::End).then(|| match wall.slab {
        Slab::Roof => sheet.step(PHI_1, FACTOR_CLAUSE, 0.333),
        Slab::Floor if f_k.is_none_or(|f_k| sheet.given(f_k.at_least(WEAK_MASONRY))) => sheet.step(
            PHI_1,
            FACTOR_CLAUSE,
            min(1.6 - span / qty(6.0, M), 0.9 * (a / t)),
        ),
        Slab::Floor => {
            sheet.unconfirmed(
                "weak-masonry",
                SECOND_HAND,
                text("Φ_1 for f_k under 1.8 N/mm²", "Φ_1 für f_k unter 1,8 N/mm²"),
                None,
            );
            sheet.step(
                PHI_1,
                SECOND_HAND,
                min(1.6 - span / qty(5.0, M), 0.9 * (a / t)),
            )
        }
    });
    let phi_2 = sheet.step(
        PHI_2,
        FACTOR_CLAUSE,
        0.85 * (a / t) - 0.0011 * slenderness.squared(),
    );
    let phi = sheet.step(
        PHI,
        FACTOR_CLAUSE,
        max(phi_1.map_or(phi_2, |phi_1| min(phi_1, phi_2)), 0.0),
    );
    Factors {
        slenderness,
        phi_1,
        phi_2,
        phi,
    }
}

/// Φ as the 2019 edition is recalled to have it, with Φ_1 times a/t.
pub fn phi_2019(wall: &Storey, f_k: Term, factors: &Factors) -> Term {
    let fully_bearing =
        Sheet::silently(|sheet| self::factors(sheet, &Storey { a: wall.t, ..*wall }, Some(f_k)));
    max(
        fully_bearing.phi_1.map_or(factors.phi_2, |phi_1| {
            min(phi_1 * (wall.a / wall.t), factors.phi_2)
        }),
        0.0,
    )
}

pub fn n_rd(sheet: &mut Sheet, phi: Term, t: Term, f_d: Term) -> Term {
    sheet.step(N_RD, RESISTANCE_CLAUSE, phi * t * f_d)
}

pub fn least_top_load(sheet: &mut Sheet, wind: Term, h: Term, a: Term) -> Term {
    sheet.unconfirmed(
        "wind-top-load",
        RECALLED,
        text(
            "the least top load under wind",
            "die Mindestauflast unter Wind",
        ),
        None,
    );
    sheet.step(
        N_WIND,
        RECALLED,
        3.0 * wind * h.squared() / (16.0 * (a - h / 300.0)),
    )
}
