//! Shear in the plane of a wall.

use crate::calc::prelude::*;
use crate::codes::en1990::Situation;
use crate::codes::facts;
use crate::codes::masonry::HeadJoints;
use crate::codes::sources::{EN_1996, PUSCH};

vars! {
    pub SIGMA_D = "sigma_d", "σ_d", N_MM2, "Mean compressive stress", "Mittlere Druckspannung";
    pub F_VK = "f_vk", "f_vk", N_MM2, "Characteristic shear strength", "Charakteristische Schubfestigkeit";
    pub F_VD = "f_vd", "f_vd", N_MM2, "Design shear strength", "Bemessungsschubfestigkeit";
    RHO = "rho", "ρ", PERCENT, "Ratio of vertical steel", "Vertikaler Bewehrungsgrad";
    F_VD_J = "f_vd_J", "f_vd,J", N_MM2, "Shear strength to annex J", "Schubfestigkeit nach Anhang J";
    V_J = "V_J", "V_J", KN, "Shear resistance to annex J", "Schubwiderstand nach Anhang J";
    V_1 = "V_1", "V_1", KN, "Share of the masonry", "Anteil des Mauerwerks";
    V_2 = "V_2", "V_2", KN, "Share of the horizontal bars", "Anteil der horizontalen Bewehrung";
    V_MAX = "V_max", "V_max", KN, "Upper limit of the shear resistance", "Obergrenze des Schubwiderstands";
    L_C = "l_c", "l_c", M, "Compressed length", "Überdrückte Länge";
    T_C = "t_c", "t_c", MM, "Compressed thickness", "Überdrückte Wanddicke";
    V_SLIDE = "V_slide", "V_Fuge", KN, "Resistance of the joint to sliding", "Gleitwiderstand der Fuge";
    pub V_RD = "V_Rd", "V_Rd", KN, "Shear resistance", "Schubwiderstand";
}

pub const REINFORCED_CLAUSE: Clause = EN_1996.clause("6.7.2");
pub const UNREINFORCED_CLAUSE: Clause = facts::RECOMMENDED_SHEAR.clause();
pub const UNFILLED_CLAUSE: Clause = facts::UNFILLED_JOINTS.clause();
pub const SLIDING_CLAUSE: Clause = PUSCH.equation("2.4");
/// The greatest f_vk with unfilled head joints, as a share of f_b.
pub const UNFILLED_CAP: Term = num(0.045);
const ANNEX_J: Clause = EN_1996.annex("J");

pub fn sigma_d(sheet: &mut Sheet, n_ed: Term, t: Term, l_c: Term) -> Term {
    sheet.step(SIGMA_D, EN_1996.whole(), n_ed / (t * l_c))
}

/// Characteristic shear strength with filled head joints.
pub fn f_vk(sheet: &mut Sheet, f_vk0: Term, sigma_d: Term, f_b: Term) -> Term {
    sheet.step(
        F_VK,
        EN_1996.clause("3.6.2"),
        min(f_vk0 + 0.4 * sigma_d, 0.065 * f_b),
    )
}

/// What the shear strength of plain masonry rests on, with the recommended values.
#[derive(Clone, Copy, Debug)]
pub struct Joints {
    pub f_vk0: Term,
    pub f_b: Term,
    pub head_joints: HeadJoints,
    pub gamma_m: Term,
}

impl Joints {
    /// The design shear strength under no normal stress.
    pub fn without_friction(&self) -> Term {
        let f_vk = match self.head_joints {
            HeadJoints::Filled => min(self.f_vk0, 0.065 * self.f_b),
            HeadJoints::Unfilled => min(0.5 * self.f_vk0, UNFILLED_CAP * self.f_b),
        };
        f_vk / self.gamma_m
    }
}

pub fn f_vk_unfilled(sheet: &mut Sheet, f_vk0: Term, sigma_d: Term, f_b: Term) -> Term {
    sheet.step(
        F_VK,
        UNFILLED_CLAUSE,
        min(0.5 * f_vk0 + 0.4 * sigma_d, UNFILLED_CAP * f_b),
    )
}

pub fn l_c(sheet: &mut Sheet, e: Term, l: Term) -> Term {
    sheet.step(L_C, UNREINFORCED_CLAUSE, min(3.0 * (l / 2.0 - e), l))
}

pub fn t_c(sheet: &mut Sheet, e: Term, t: Term) -> Term {
    sheet.step(T_C, UNREINFORCED_CLAUSE, min(3.0 * (t / 2.0 - e), t))
}

/// Of plain masonry, of which `t` by `l` is compressed.
pub fn v_unreinforced(sheet: &mut Sheet, joints: Joints, n_ed: Term, t: Term, l: Term) -> Term {
    let sigma_d = sigma_d(sheet, n_ed, t, l);
    let f_vk = match joints.head_joints {
        HeadJoints::Filled => f_vk(sheet, joints.f_vk0, sigma_d, joints.f_b),
        HeadJoints::Unfilled => f_vk_unfilled(sheet, joints.f_vk0, sigma_d, joints.f_b),
    };
    let f_vd = f_vd(sheet, f_vk, joints.gamma_m);
    v_rd(sheet, UNREINFORCED_CLAUSE, f_vd, t, l)
}

/// Of the masonry alone, over the length that counts.
pub fn v_rd(sheet: &mut Sheet, clause: Clause, f_vd: Term, t: Term, length: Term) -> Term {
    sheet.step(V_RD, clause, f_vd * t * length)
}

pub fn f_vd(sheet: &mut Sheet, f_vk: Term, gamma_m: Term) -> Term {
    sheet.step(F_VD, EN_1996.clause("2.4.1"), f_vk / gamma_m)
}

/// Shear strength of a wall whose bars lie in filled channels.
pub fn f_vd_annex_j(sheet: &mut Sheet, a_s: Term, t: Term, l: Term, gamma_m: Term) -> Term {
    let rho = sheet.step(RHO, ANNEX_J, a_s / (t * (l - qty(40.0, MM))));
    sheet.step(
        F_VD_J,
        ANNEX_J,
        min(0.35 + 17.5 * rho, 0.7).in_unit(N_MM2) / gamma_m,
    )
}

pub fn v_j(sheet: &mut Sheet, f_vd_j: Term, t: Term, l: Term) -> Term {
    sheet.step(V_J, ANNEX_J, f_vd_j * t * l)
}

pub fn v_1(sheet: &mut Sheet, f_vd: Term, t: Term, l: Term) -> Term {
    sheet.step(V_1, REINFORCED_CLAUSE, f_vd * t * l)
}

pub fn v_2(sheet: &mut Sheet, a_sw: Term, f_ywd: Term) -> Term {
    sheet.step(V_2, REINFORCED_CLAUSE, 0.9 * a_sw * f_ywd)
}

pub fn v_max(sheet: &mut Sheet, t: Term, l: Term) -> Term {
    sheet.step(V_MAX, REINFORCED_CLAUSE, qty(2.0, N_MM2) * t * l)
}

/// `shares` is that of the masonry, with that of the horizontal bars where they count.
pub fn v_reinforced(sheet: &mut Sheet, shares: Term, v_j: Option<Term>, v_max: Term) -> Term {
    let greater = v_j.map_or(shares, |v_j| max(v_j, shares));
    sheet.step(V_RD, REINFORCED_CLAUSE, min(greater, v_max))
}

/// Friction in a joint, with all vertical bars crossing it at a right angle.
pub fn v_slide(sheet: &mut Sheet, situation: Situation, n_ed: Term, a_s: Term, f_yd: Term) -> Term {
    let friction = match situation {
        Situation::Persistent => 0.6,
        Situation::Seismic => 0.3,
    };
    sheet.step(
        V_SLIDE,
        SLIDING_CLAUSE,
        friction * (n_ed + 1.2 * a_s * f_yd),
    )
}
