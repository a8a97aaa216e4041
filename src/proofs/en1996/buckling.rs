//! Buckling at mid-height by the general method, for a wall whose moments across it are not known.

use super::lengthways::{Bent, Lengthways};
pub use super::sides::held_sides;
use super::strut::Strut;
pub use super::strut::{LEAST_AREA, SMALLEST_SECTION};
use crate::calc::prelude::*;
use crate::codes::en1996::AXIAL_CLAUSE;
use crate::codes::en1996::vertical::{self, BOTH_AXES};
use crate::codes::rules::Rules;
use crate::model::masonry::Strength;
use crate::model::wall::Wall;

pub const BUCKLING: &CheckKind = &CheckKind::new("buckling", "Buckling", "Knicken");

const OUT_OF_PLANE: &Place = &Place {
    id: "buckling",
    title: text("Buckling out of the plane", "Knicken aus der Wandebene"),
    short: text("buckling", "Knicken"),
};

vars! {
    N_RD = "N_Rd_buckling", "N_Rd,m", KN, "Resistance to buckling", "Tragfähigkeit gegen Knicken";
}

/// What does not depend on the load.
#[derive(Clone, Copy, Debug)]
pub struct Buckling {
    pub h_ef: Term,
    pub slenderness: Term,
    /// Across the wall, with the least eccentricity.
    pub phi: Term,
    pub f_d: Term,
    t: Term,
    l: Term,
    lengthways: Option<Lengthways>,
}

impl Buckling {
    /// Requires the limits on slenderness, thickness and area. A wall without a length is a strip of 1 m.
    pub fn prepare(
        sheet: &mut Sheet,
        rules: &Rules,
        wall: &Wall,
        strength: &Strength,
    ) -> Result<Self, Missing> {
        sheet.at(OUT_OF_PLANE, |sheet| {
            let strut = Strut::new(sheet, rules, wall, strength);
            Ok(Self::of_strut(sheet, &strut))
        })
    }

    /// The same under the caller's heading, and with its `f_d`, which includes the factor for a small section.
    pub fn of(
        sheet: &mut Sheet,
        rules: &Rules,
        wall: &Wall,
        strength: &Strength,
        f_d: Term,
    ) -> Self {
        let strut = Strut::with_f_d(sheet, rules, wall, strength, f_d);
        Self::of_strut(sheet, &strut)
    }

    fn of_strut(sheet: &mut Sheet, strut: &Strut) -> Self {
        let slenderness = strut.slenderness(sheet, None);
        Self {
            h_ef: slenderness.h_ef,
            slenderness: slenderness.ratio,
            phi: strut.phi_m(sheet, None, slenderness),
            f_d: strut.f_d,
            t: strut.t,
            l: strut.l,
            lengthways: Lengthways::of(strut, slenderness.h_ef),
        }
    }

    /// With the forces at mid-height. A wall without compression does not buckle, and gets no check.
    pub fn check(
        &self,
        sheet: &mut Sheet,
        kind: &'static CheckKind,
        n: Term,
        m_in_plane: Option<Term>,
    ) -> bool {
        if n.value() <= 0.0 {
            return true;
        }
        let m_in_plane = m_in_plane.filter(|moment| moment.value() != 0.0);
        let (clause, phi) = match m_in_plane {
            Some(moment) => (
                BOTH_AXES,
                vertical::phi_y(sheet, moment, n, self.l) * self.phi,
            ),
            None => (AXIAL_CLAUSE, self.phi),
        };
        let n_rd = sheet.step(N_RD, clause, phi * self.f_d * self.t * self.l);
        let holds = sheet.check(kind, AXIAL_CLAUSE, n, n_rd);
        match (&self.lengthways, m_in_plane) {
            (Some(pier), Some(moment)) => {
                pier.check_if_weaker(sheet, kind, centred(n, moment), n_rd) && holds
            }
            _ => holds,
        }
    }

    /// The same resistance in plain numbers, for searches and figures.
    pub fn resistance(&self, n: f64, m_in_plane: f64) -> f64 {
        let l = self.l.value();
        let phi_y = if n > 0.0 {
            (1.0 - 2.0 * m_in_plane.abs() / (n * l)).max(0.0)
        } else {
            1.0
        };
        let across = phi_y * self.phi.value() * self.f_d.value() * self.t.value() * l;
        match &self.lengthways {
            Some(pier) if n > 0.0 && m_in_plane != 0.0 => {
                across.min(pier.resistance(centred(num(n), num(m_in_plane))))
            }
            _ => across,
        }
    }
}

fn centred(n: Term, moment: Term) -> Bent {
    Bent {
        n,
        moment,
        e_across: None,
    }
}
