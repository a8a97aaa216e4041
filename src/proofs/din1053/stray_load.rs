//! A slender, short wall under a stray load of 0.5 kN at mid-height.

use super::outline::Outline;
use super::simplified::{N_HEAD, NormalForces};
use crate::calc::prelude::*;
use crate::codes::din1053::section::{self, Section};
use crate::codes::din1053::shear;
use crate::codes::din1053::stray_load::{self, CLAUSE};
use crate::codes::en1996::SHEAR;
use crate::proofs::guards::is_compressed;

const THIN_WALL: &CheckKind = &CheckKind::new("thin-wall", "Edge stress", "Randspannung");

pub const UNDER_STRAY_LOAD: &Place = &Place {
    id: "stray",
    title: text(
        "Stray load of 0.5 kN at mid-height",
        "Ungewollte Last von 0,5 kN in halber Höhe",
    ),
    short: text("0.5 kN", "0,5 kN"),
};

/// Whether the wall is so slender and short, and held so little, that the rule concerns it.
pub fn concerns(wall: &Outline, slenderness: Term) -> bool {
    wall.is_held_at_head_and_foot_only() && stray_load::concerns(wall.pier, slenderness)
}

pub fn is_exempt(sheet: &mut Sheet, wall: &Outline, slenderness: Term, beta_r: Term) -> bool {
    let limit = stray_load::exempt_slenderness(wall.pier, wall.d, beta_r);
    let is_exempt = sheet.given(slenderness.at_most(limit));
    if is_exempt {
        sheet.remark(text(
            "The stray load of 0.5 kN needs no check.",
            "Die ungewollte Last von 0,5 kN braucht keinen Nachweis.",
        ));
    }
    is_exempt
}

/// One that the simplified method must check.
#[derive(Clone, Copy, Debug)]
pub struct ThinWall {
    pub outline: Outline,
    pub sigma_0hs: Term,
}

impl ThinWall {
    /// The lesser force opens the joint; either may give the greater stress.
    pub fn check(&self, sheet: &mut Sheet, forces: NormalForces, permitted: Term) {
        if !is_compressed(sheet, forces.lesser(), N_HEAD) {
            return;
        }
        let Outline {
            h, pier, carrying, ..
        } = self.outline;
        let moment = stray_load::moment(sheet, h, pier, carrying);
        let lightest = self.section(sheet, forces.lesser(), moment);
        if !lightest.check_cracking(sheet) {
            return;
        }
        let compressed = lightest.compressed_part(sheet);
        let tau = shear::tau(
            sheet,
            shear::PLATE_FACTOR,
            2.0 * moment / h,
            compressed.area,
        );
        let permitted_tau = shear::permitted_across(sheet, self.sigma_0hs, compressed.stress);
        sheet.check(SHEAR, CLAUSE, tau, permitted_tau);

        let greater_governs =
            self.edge_stress(forces.greater(), moment) > self.edge_stress(forces.lesser(), moment);
        let worst = if greater_governs {
            self.section(sheet, forces.greater(), moment)
        } else {
            lightest
        };
        let stress = worst.edge_stress(sheet);
        let raised = stray_load::raised_stress(sheet, permitted);
        sheet.check(THIN_WALL, CLAUSE, stress, raised);
    }

    fn section(&self, sheet: &mut Sheet, n: Term, moment: Term) -> Section {
        Section {
            n,
            e: section::eccentricity(sheet, moment, n),
            depth: self.outline.d,
            width: self.outline.carrying,
        }
    }

    fn edge_stress(&self, n: Term, moment: Term) -> f64 {
        Sheet::silently(|sheet| self.section(sheet, n, moment).edge_stress(sheet)).value()
    }
}
