//! A slender pier that is bent in its plane also buckles in that plane, which Φ_y = 1 − 2e/l does not allow for.

use super::strut::Strut;
use crate::calc::prelude::*;
use crate::codes::facts;
use crate::codes::sources::STATICS;
use crate::model::wall::Head;

const CLAUSE: Clause = facts::PIER_IN_PLANE.clause();
/// The height over the length up to which the reserve in the Φ across the wall covers it.
const STOCKY: f64 = 5.0;

const IN_PLANE: &Place = &Place {
    id: "lengthways",
    title: text(
        "Buckling in the plane, with the length l as the thickness",
        "Knicken in Wandebene, mit der Länge l als Dicke",
    ),
    short: text("in plane", "in Ebene"),
};

vars! {
    E_ALONG = "e_0", "e_y", MM, "Eccentricity along the pier", "Ausmitte in Längsrichtung";
    N_RD = "N_Rd", "N_Rd,y", KN, "Resistance to buckling in the plane", "Tragfähigkeit gegen Knicken in Wandebene";
}

/// The forces where the pier buckles.
#[derive(Clone, Copy, Debug)]
pub struct Bent {
    pub n: Term,
    /// In the plane.
    pub moment: Term,
    pub e_across: Option<Term>,
}

#[derive(Clone, Copy, Debug)]
pub struct Lengthways {
    turned: Strut,
    /// Across the wall. Under a free head it is the same both ways.
    h_ef: Term,
}

impl Lengthways {
    /// None for a pier that is stocky in its plane, or that a cross wall holds.
    pub fn of(strut: &Strut, h_ef: Term) -> Option<Self> {
        if strut.h.value().max(h_ef.value()) <= STOCKY * strut.l.value() {
            return None;
        }
        strut.turned().map(|turned| Self { turned, h_ef })
    }

    /// Only where it carries less than `n_rd`, the resistance across the wall. Tells whether it holds.
    pub fn check_if_weaker(
        &self,
        sheet: &mut Sheet,
        kind: &'static CheckKind,
        bent: Bent,
        n_rd: Term,
    ) -> bool {
        if self.resistance(bent) >= n_rd.value() {
            return true;
        }
        sheet.at(IN_PLANE, |sheet| {
            sheet.rests_on(&facts::PIER_IN_PLANE);
            let n_rd = self.n_rd(sheet, bent);
            sheet.check(kind, CLAUSE, bent.n, n_rd)
        })
    }

    pub fn resistance(&self, bent: Bent) -> f64 {
        Sheet::silently(|sheet| self.n_rd(sheet, bent)).value()
    }

    fn n_rd(&self, sheet: &mut Sheet, bent: Bent) -> Term {
        let pier = &self.turned;
        let e = sheet.step(E_ALONG, STATICS, bent.moment.abs() / bent.n);
        let slenderness = match pier.head {
            // An end may have twice the moment of mid-height.
            Head::Held => pier.slenderness(sheet, Some(2.0 * e)),
            Head::Free => pier.limited(sheet, self.h_ef),
        };
        let phi = pier.phi_m(sheet, Some(e), slenderness);
        let width = match bent.e_across.filter(|e| e.value() > 0.0) {
            Some(e) => max(pier.l - 2.0 * e, qty(0.0, MM)),
            None => pier.l,
        };
        sheet.step(N_RD, CLAUSE, phi * pier.f_d * pier.t * width)
    }
}
