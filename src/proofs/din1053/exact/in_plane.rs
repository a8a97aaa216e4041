//! A moment in the wall's plane, which raises the stress at its end.

use super::ExactWall;
use super::forces::Cut;
use crate::calc::prelude::*;
use crate::codes::din1053::section::{ECCENTRICITY, Section};
use crate::codes::din1053::{self as din};
use crate::codes::sources::{HANDBOOK, STATICS};

vars! {
    N_EDGE = "N_edge", "N_R", KN, "Normal force at the stress of the wall's end", "Normalkraft bei der Spannung am Wandende";
    BOTH_AXES = "m_both", "Σm", RATIO, "Relative eccentricities about both axes together", "Bezogene Ausmitten um beide Achsen zusammen";
    M_EDGE = "M_edge", "M_R", KNM, "Moment across the wall at the stress of its end", "Moment quer zur Wand bei der Spannung am Wandende";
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

    /// Whether the corner of a joint under a slab keeps to the permissible edge stress.
    pub fn corner_holds(&self, cut: Cut) -> bool {
        let (depth, width) = (self.outline.a, self.outline.carrying);
        Sheet::silently(|sheet| {
            let Some(Cut { n, m, .. }) = self.forces_at_end(sheet, cut, depth) else {
                return false;
            };
            let e = min(m.abs() / n, depth / 3.0);
            let stress = Section { n, e, depth, width }.edge_stress(sheet);
            stress.at_most(self.strength.at_edge()).holds()
        })
    }

    /// The forces that would give the whole wall the stresses of its end. None where the joint opens too far.
    ///
    /// The stresses from both moments add up only while the section is nearly closed. As its corner opens, the moment
    /// across the wall gathers at the end as the normal force does. The limits 1.25 and 2 are fitted to equilibrium
    /// without tension: the corner's stress comes out between 0.99 and 1.21 times that.
    pub(super) fn forces_at_end(&self, sheet: &mut Sheet, cut: Cut, depth: Term) -> Option<Cut> {
        let n = self.force_at_end(sheet, cut)?;
        let in_plane = cut.in_plane?.abs() / self.outline.carrying;
        let both = 6.0 * (in_plane + cut.m.abs() / depth) / cut.n;
        if cut.m.value() == 0.0 || both.at_most(1.25).holds() {
            return Some(Cut { n, ..cut });
        }
        let both = sheet.step(BOTH_AXES, STATICS, both);
        let gathered = min((both - 1.25) / 0.75, 1.0);
        let m = cut.m.abs() * (1.0 + gathered * (n / cut.n - 1.0));
        let m = sheet.step(M_EDGE, STATICS, m);
        Some(Cut { n, m, ..cut })
    }

    fn force_at_end(&self, sheet: &mut Sheet, cut: Cut) -> Option<Term> {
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
