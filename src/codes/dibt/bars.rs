//! Bars in a column: the room that they need, their least area, and what they carry across the wall.

use super::Columns;
use crate::calc::prelude::*;
use crate::codes::facts;
use crate::codes::sources::STATICS;

vars! {
    COVER = "cover_min", "c_nom", MM, "Least cover", "Mindestmaß der Betondeckung";
    CLEAR = "bar_gap", "s_min", MM, "Least clear spacing", "Lichter Mindestabstand";
    LEAST = "A_s_min", "A_s,min", CM2, "Least steel at one face", "Mindestbewehrung einer Seite";
    WIDEST = "bar_spacing_max", "s_max", MM, "Greatest spacing of the bars in a continuous core", "Größter Stababstand im scheibenartigen Kern";
    K_PHI = "K_phi", "K_φ", RATIO, "Factor for creep", "Beiwert für Kriechen";
    SECOND_ORDER = "e_2", "e_2", MM, "Deflection", "Ausmitte nach Theorie II. Ordnung";
    PULL = "F_s", "F_s", KN, "Force in the bars of one face", "Kraft in den Stäben einer Seite";
    BLOCK = "block", "a", MM, "Depth of the compression block", "Höhe des Druckblocks";
    PUSH = "F_s_compression", "F_s,2", KN, "Force in the bars of the compressed face", "Kraft in den Stäben der gedrückten Seite";
    IN_BLOCK = "F_block", "F_c,A", KN, "Force of the block, with the neutral axis at 0.45·d", "Kraft des Blocks, mit der Nulllinie bei 0,45·d";
    N_KNEE = "N_A", "N_A", KN, "Normal force in that state", "Normalkraft in diesem Zustand";
    M_KNEE = "M_A", "M_A", KNM, "Moment in that state", "Moment in diesem Zustand";
    SQUASH = "N_squash", "N_ud", KN, "Central force that crushes the column with its bars", "Mittige Kraft, die die Stütze mit ihren Stäben zerdrückt";
    ALONG = "e_2_plane", "e_2,L", MM, "Deflection in the wall's plane", "Ausmitte nach Theorie II. Ordnung in Wandebene";
    K_PHI_ALONG = "K_phi_plane", "K_φ,L", RATIO, "Factor for creep in the wall's plane", "Beiwert für Kriechen in Wandebene";
    STRAINED = "F_s_strained", "F_s,ε", KN, "Force of all bars at the strain of the compressed end", "Kraft aller Stäbe bei der Dehnung des Druckrands";
    BLOCK_ALONG = "F_block_plane", "F_c,L", KN, "Force of the block at the column's end", "Kraft des Blocks am Stützenende";
    M_RD_ALONG = "M_Rd_column_plane", "M_Rd,L", KNM, "Moment that it carries in the wall's plane", "Moment, das sie in Wandebene trägt";
    M_RD = "M_Rd", "M_Rd", KNM, "Moment that a column with its bars carries", "Moment, das eine Stütze mit ihren Stäben trägt";
}

pub const DETAILING_CLAUSE: Clause = facts::CORE_BARS.clause();
pub const CURVATURE_CLAUSE: Clause = facts::NOMINAL_CURVATURE.clause();
pub const CAGE_CLAUSE: Clause = facts::CAGED_COLUMN.clause();
pub const BOTH_AXES_CLAUSE: Clause = facts::COLUMN_BOTH_AXES.clause();
const E_S: Term = qty(200.0, GPA);
pub const LINK: Term = qty(6.0, MM);

/// The bars of one face, for bending across the wall. Those of the other face do not count.
#[derive(Clone, Copy, Debug)]
pub struct Face {
    pub steel: Term,
    pub depth: Term,
}

#[derive(Clone, Copy, Debug)]
pub struct ReinforcedColumn {
    pub columns: Columns,
    pub face: Face,
    pub f_ck: Term,
    pub f_cd: Term,
    pub f_yd: Term,
}

pub fn least_cover(sheet: &mut Sheet, diameter: Term) -> Term {
    let cover = max(diameter, qty(10.0, MM)) + qty(10.0, MM);
    sheet.step(COVER, DETAILING_CLAUSE, cover)
}

pub fn clear_spacing(sheet: &mut Sheet, diameter: Term, aggregate: Term) -> Term {
    let mut clear = max(diameter, qty(20.0, MM));
    if aggregate.above(qty(16.0, MM)).holds() {
        clear = max(clear, aggregate + qty(5.0, MM));
    }
    sheet.step(CLEAR, DETAILING_CLAUSE, clear)
}

pub fn least_steel(
    sheet: &mut Sheet,
    columns: Columns,
    depth: Term,
    f_ctk: Term,
    f_yk: Term,
) -> Term {
    let cracking = f_ctk / 0.7 * columns.section_modulus();
    sheet.step(LEAST, DETAILING_CLAUSE, cracking / (0.9 * depth * f_yk))
}

pub fn widest_spacing(sheet: &mut Sheet, thickness: Term) -> Term {
    let widest = min(2.0 * thickness, qty(300.0, MM));
    sheet.step(WIDEST, DETAILING_CLAUSE, widest)
}

pub fn link_spacing(columns: Columns, diameter: Term) -> Term {
    let least_side = min(columns.length, columns.thickness);
    min(min(12.0 * diameter, least_side), qty(300.0, MM))
}

impl ReinforcedColumn {
    /// Up to it the bars yield, whatever the concrete.
    pub fn greatest_compression(self) -> Term {
        0.36 * self.face.depth * self.columns.length * self.f_cd
    }

    pub fn deflection(self, sheet: &mut Sheet, l_0: Term) -> Term {
        let k_phi = self.creep_factor(l_0, self.columns.thickness);
        let k_phi = sheet.step(K_PHI, CURVATURE_CLAUSE, k_phi);
        let e_2 = self.bow(l_0, k_phi, self.face.depth);
        sheet.step(SECOND_ORDER, CURVATURE_CLAUSE, e_2)
    }

    /// With its bars at mid-length.
    pub fn deflection_in_plane(self, sheet: &mut Sheet, l_0: Term) -> Term {
        let b = self.columns.length;
        let k_phi = sheet.step(K_PHI_ALONG, CURVATURE_CLAUSE, self.creep_factor(l_0, b));
        sheet.step(ALONG, CURVATURE_CLAUSE, self.bow(l_0, k_phi, b / 2.0))
    }

    fn creep_factor(self, l_0: Term, side: Term) -> Term {
        let slenderness = l_0 * num(12.0).sqrt() / side;
        let beta = 0.35 + self.f_ck / qty(200.0, N_MM2) - slenderness / 150.0;
        max(1.0 + 2.0 * beta, 1.0)
    }

    fn bow(self, l_0: Term, k_phi: Term, depth: Term) -> Term {
        k_phi * self.f_yd / (0.45 * depth * E_S) * l_0.squared() / 10.0
    }

    /// Bars at mid-length have no lever. They only press the block on, as far as its strain stretches them. `steel` is all of them.
    pub fn moment_resistance_in_plane(self, sheet: &mut Sheet, n: Term, steel: Term) -> Term {
        let (b, t) = (self.columns.length, self.columns.thickness);
        let strained = steel * E_S * qty(2.0, PERMILLE);
        let strained = sheet.step(STRAINED, BOTH_AXES_CLAUSE, strained);
        let root = ((n - strained).squared() + 1.6 * strained * b * t * self.f_cd).sqrt();
        let block = min(n + steel * self.f_yd, (n - strained + root) / 2.0);
        let block = sheet.step(BLOCK_ALONG, STATICS, block);
        let moment = block * (b - block / (t * self.f_cd)) / 2.0;
        sheet.step(M_RD_ALONG, STATICS, moment)
    }

    /// About the column's axis, under a normal force up to the greatest compression.
    pub fn moment_resistance(self, sheet: &mut Sheet, n: Option<Term>) -> Term {
        let (t, d) = (self.columns.thickness, self.face.depth);
        let room = n.map_or(self.greatest_compression(), |n| {
            self.greatest_compression() - n
        });
        let pull = sheet.step(
            PULL,
            CURVATURE_CLAUSE,
            min(self.face.steel * self.f_yd, room),
        );
        let pushed = n.map_or(pull, |n| pull + n);
        let block = sheet.step(BLOCK, STATICS, pushed / (self.columns.length * self.f_cd));
        let of_bars = pull * (d - block / 2.0);
        let moment = n.map_or(of_bars, |n| of_bars + n * (t - block) / 2.0);
        sheet.step(M_RD, STATICS, moment)
    }

    /// With the bars of both faces. The curve of N and M is convex, so chords between three of its points lie within it.
    pub fn moment_resistance_in_cage(self, sheet: &mut Sheet, n: Term) -> Term {
        let (t, d, steel) = (self.columns.thickness, self.face.depth, self.face.steel);
        let pull = sheet.step(PULL, CAGE_CLAUSE, steel * self.f_yd);
        let strain = qty(3.5, PERMILLE) * max(1.0 - (t - d) / (0.45 * d), 0.0);
        let push = sheet.step(PUSH, CAGE_CLAUSE, steel * min(E_S * strain, self.f_yd));
        let block = sheet.step(IN_BLOCK, CAGE_CLAUSE, self.greatest_compression());
        let n_knee = sheet.step(N_KNEE, STATICS, block + push - pull);
        let m_knee = block * (t - 0.36 * d) / 2.0 + (push + pull) * (d - t / 2.0);
        let m_knee = sheet.step(M_KNEE, CAGE_CLAUSE, m_knee);
        let share = if sheet.given(n.at_most(n_knee)) {
            (n + 2.0 * pull) / (n_knee + 2.0 * pull)
        } else {
            let in_bars = 2.0 * steel * min(E_S * qty(2.0, PERMILLE), self.f_yd);
            let squash = self.columns.area() * self.f_cd + in_bars;
            let squash = sheet.step(SQUASH, CAGE_CLAUSE, squash);
            max(squash - n, 0.0) / (squash - n_knee)
        };
        sheet.step(M_RD, CAGE_CLAUSE, share * m_knee)
    }
}
