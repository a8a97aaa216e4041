//! The simplified methods of DIN EN 1996-3 with its German annex.

pub mod basement;
pub mod capacity_table;
pub mod limits;

use super::en1996::buckling::{H_EF, RHO_2, SLENDERNESS};
use super::masonry::{Slab, Storey, Support};
use super::rules::Edition;
use super::sources::{EN_1996_3, LEAFLET};
use crate::calc::prelude::*;

vars! {
    PHI_1 = "Phi_1", "Φ_1", RATIO, "Factor for the slab's rotation", "Traglastfaktor für die Deckenverdrehung";
    PHI_2 = "Phi_2", "Φ_2", RATIO, "Factor for buckling", "Traglastfaktor für Knicken";
    PHI = "Phi", "Φ", RATIO, "Governing factor", "Maßgebender Traglastfaktor";
    pub N_RD = "n_Rd", "n_Rd", KN_M, "Resistance per metre", "Tragfähigkeit je Meter";
        PIER_FACTOR = "k_A", "k_A", RATIO, "Factor for a small section", "Beiwert für kleine Querschnitte";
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
    pub phi: Term,
}

/// Without `f_k`, the masonry is taken not to be weak.
pub fn factors(sheet: &mut Sheet, edition: Edition, wall: &Storey, f_k: Option<Term>) -> Factors {
    let Storey { t, a, .. } = *wall;
    let rho_2 = wall.restraint_factor(sheet, RHO_2, LEAFLET.whole());
    let h_ef = sheet.step(H_EF, LEAFLET.whole(), rho_2 * wall.h);
    let slenderness = sheet.step(SLENDERNESS, FACTOR_CLAUSE, h_ef / t);
    let phi_1 = (wall.support == Support::End).then(|| phi_1(sheet, edition, wall, f_k));
    let phi_2 = sheet.step(
        PHI_2,
        FACTOR_CLAUSE,
        0.85 * (a / t) - 0.0011 * slenderness.squared(),
    );
    let least = phi_1.map_or(phi_2, |phi_1| min(phi_1, phi_2));
    Factors {
        slenderness,
        phi: sheet.step(PHI, FACTOR_CLAUSE, max(least, 0.0)),
    }
}

/// For a slab that ends on the wall.
fn phi_1(sheet: &mut Sheet, edition: Edition, wall: &Storey, f_k: Option<Term>) -> Term {
    let Storey { t, a, span, .. } = *wall;
    if wall.slab == Slab::Roof {
        return match edition {
            Edition::Of2012 => sheet.step(PHI_1, FACTOR_CLAUSE, 0.333),
            Edition::Of2019 => sheet.step(PHI_1, SECOND_HAND, 0.333 * (a / t)),
        };
    }
    let is_weak = f_k.is_some_and(|f_k| !sheet.given(f_k.at_least(WEAK_MASONRY)));
    let (by_span, clause) = if is_weak {
        let fact = text("Φ_1 for f_k under 1.8 N/mm²", "Φ_1 für f_k unter 1,8 N/mm²");
        sheet.unconfirmed("weak-masonry", SECOND_HAND, fact, None);
        (1.6 - span / qty(5.0, M), SECOND_HAND)
    } else {
        (1.6 - span / qty(6.0, M), FACTOR_CLAUSE)
    };
    match edition {
        Edition::Of2012 => sheet.step(PHI_1, clause, min(by_span, 0.9 * (a / t))),
        Edition::Of2019 => sheet.step(PHI_1, SECOND_HAND, min(by_span, 0.9) * (a / t)),
    }
}

/// None for a section of 0.1 m² or more.
pub fn pier_factor(sheet: &mut Sheet, area: Term) -> Option<Term> {
    if !area.below(qty(0.1, M2)).holds() {
        return None;
    }
    let fact = text(
        "the rules for sections under 0.1 m²",
        "die Regeln für Querschnitte unter 0,1 m²",
    );
    sheet.unconfirmed("small-section", RECALLED, fact, None);
    Some(sheet.step(PIER_FACTOR, RECALLED, 0.8))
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
