//! The exact method: stresses against the strength over a global safety factor.

use super::PERMITTED;
use super::buckling::Slenderness;
use super::section::Section;
use crate::calc::prelude::*;
use crate::codes::sources::DIN_1053;

vars! {
    GAMMA = "gamma", "γ", RATIO, "Safety factor", "Sicherheitsbeiwert";
    SIGMA_M = "sigma_m", "σ_m", MN_M2, "Mean stress", "Mittlere Druckspannung";
    ADDED = "f", "f", MM, "Added eccentricity", "Zusätzliche Ausmitte";
    TOTAL = "e_total", "e_ges", MM, "Total eccentricity", "Gesamtausmitte";
}

const CHECK_CLAUSE: Clause = DIN_1053.clause("7.9.1");

#[derive(Clone, Copy, Debug)]
pub struct Strength {
    pub beta_r: Term,
    pub gamma: Term,
}

impl Strength {
    pub fn new(sheet: &mut Sheet, sigma_0: Term, is_weak_pier: bool) -> Self {
        Self {
            beta_r: super::beta_r(sheet, sigma_0),
            gamma: sheet.step(GAMMA, CHECK_CLAUSE, if is_weak_pier { 2.5 } else { 2.0 }),
        }
    }

    /// Under the stray load of 0.5 kN.
    pub fn under_stray_load(self, sheet: &mut Sheet) -> Self {
        let gamma = sheet.step(GAMMA, super::stray_load::EXACT_CLAUSE, 1.5);
        Self { gamma, ..self }
    }

    /// The permissible edge stress.
    pub fn at_edge(self) -> Term {
        1.33 * self.beta_r / self.gamma
    }

    /// Checks the mean stress, or the edge stress where that governs. A force outside the section fails.
    pub fn check(self, sheet: &mut Sheet, kind: &'static CheckKind, section: &Section) -> bool {
        let is_nearly_central = sheet.given(section.e.at_most(section.depth / 18.0));
        let stress;
        let permitted;
        if !section.stands() {
            sheet.remark(OUTSIDE);
            stress = mean_stress(sheet, section);
            permitted = num(0.0);
        } else if is_nearly_central {
            stress = mean_stress(sheet, section);
            permitted = self.beta_r / self.gamma;
        } else {
            stress = section.edge_stress(sheet);
            permitted = self.at_edge();
        }
        let permitted = sheet.step(PERMITTED, CHECK_CLAUSE, permitted);
        sheet.check(kind, CHECK_CLAUSE, stress, permitted)
    }

    /// The same for any shape of section, from its mean and its edge stress.
    pub fn check_stresses(
        self,
        sheet: &mut Sheet,
        kind: &'static CheckKind,
        mean: Term,
        edge: Term,
    ) {
        let mean = sheet.step(SIGMA_M, DIN_1053.whole(), mean);
        let is_even = sheet.given(edge.at_most(1.33 * mean));
        sheet.remark(match is_even {
            true => text(
                "The mean stress governs.",
                "Die mittlere Spannung ist maßgebend.",
            ),
            false => text(
                "The edge stress governs.",
                "Die Randspannung ist maßgebend.",
            ),
        });
        let (stress, permitted) = match is_even {
            true => (mean, self.beta_r / self.gamma),
            false => (edge, self.at_edge()),
        };
        let permitted = sheet.step(PERMITTED, CHECK_CLAUSE, permitted);
        sheet.check(kind, CHECK_CLAUSE, stress, permitted);
    }
}

const OUTSIDE: Text = text(
    "The force lies outside the section.",
    "Die Kraft liegt außerhalb des Querschnitts.",
);

fn mean_stress(sheet: &mut Sheet, section: &Section) -> Term {
    let stress = section.n / (section.width * section.depth);
    sheet.step(SIGMA_M, DIN_1053.whole(), stress)
}

/// The eccentricity with imperfection, second-order deflection and creep.
pub fn with_added_eccentricity(
    sheet: &mut Sheet,
    e: Term,
    d: Term,
    slenderness: Slenderness,
) -> Term {
    let f = slenderness.ratio * ((1.0 + 6.0 * e / d) / 1800.0) * slenderness.h_k;
    let f = sheet.step(ADDED, DIN_1053.clause("7.9.2"), f);
    sheet.step(TOTAL, DIN_1053.clause("7.9.2"), e + f)
}
