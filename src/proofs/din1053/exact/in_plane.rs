//! A moment in the wall's plane, which raises the stress at its end.

use super::ExactWall;
use super::forces::Cut;
use crate::calc::prelude::*;
use crate::codes::din1053::section::{ECCENTRICITY, Section};
use crate::codes::din1053::{self as din};
use crate::codes::sources::HANDBOOK;

vars! {
    N_EDGE = "N_edge", "N_R", KN, "Normal force at the stress of the wall's end", "Normalkraft bei der Spannung am Wandende";
}

const IN_PLANE: &CheckKind = &CheckKind::new(
    "eccentricity-in-plane",
    "Eccentricity in the plane",
    "Ausmitte in Wandebene",
);
const CLAUSE: Clause = HANDBOOK.clause("6.3.4.2");

impl ExactWall {
    /// How far the joint opens.
    pub fn check_in_plane(&self, sheet: &mut Sheet, cut: Cut) {
        let Some(moment) = cut.in_plane else { return };
        let (b, e) = (self.outline.carrying, moment.abs() / cut.n);
        let section = Section {
            n: cut.n,
            e,
            depth: b,
            width: self.outline.a,
        };
        let greatest = ECCENTRICITY.of(b.value() / 3.0);
        if sheet.check(IN_PLANE, CLAUSE, ECCENTRICITY.of(e.value()), greatest)
            && section.is_cracked()
        {
            let stress = section.edge_stress(sheet);
            let modulus = din::modulus(sheet, self.sigma_0);
            section.check_edge_strain(sheet, stress, modulus);
        }
    }

    /// The force that would give the whole wall the stress of its end. None where the joint opens too far.
    pub(super) fn force_at_end(&self, sheet: &mut Sheet, cut: Cut) -> Option<Term> {
        let (b, moment) = (self.outline.carrying, cut.in_plane?.abs());
        let e = moment / cut.n;
        if e.above(b / 3.0).holds() {
            None
        } else if sheet.given(e.at_most(b / 6.0).in_unit(M)) {
            Some(sheet.step(N_EDGE, CLAUSE, cut.n + 6.0 * moment / b))
        } else {
            Some(sheet.step(N_EDGE, CLAUSE, cut.n * (4.0 / (3.0 - 6.0 * e / b))))
        }
    }
}
