//! Shear, with upright stirrups.

use super::{BeamForces, DESIGN_CLAUSE, DETAILING_CLAUSE, GAMMA_C, Section, Strengths};
use crate::calc::prelude::*;

vars! {
    LEVER = "z_V", "z", MM, "Lever arm in shear", "Hebelarm für Querkraft";
    SIZE = "k_size", "k", RATIO, "Factor for the depth", "Maßstabsfaktor";
    RHO = "rho_l", "ρ_l", PERCENT, "Ratio of the bars in tension", "Längsbewehrungsgrad";
    V_CONCRETE = "V_Rd_c", "V_Rd,c", KN, "Resistance without stirrups", "Querkrafttragfähigkeit ohne Bügel";
    V_FRICTION = "V_Rd_cc", "V_Rd,cc", KN, "Share of the friction in the cracks", "Anteil der Rissreibung";
    COT = "cot_theta", "cot θ", RATIO, "Slope of the struts", "Neigung der Druckstreben";
    V_STIRRUPS = "V_Rd_s", "V_Rd,s", KN, "Resistance of the stirrups", "Tragfähigkeit der Bügel";
    V_STRUTS = "V_Rd_max", "V_Rd,max", KN, "Resistance of the struts", "Tragfähigkeit der Druckstreben";
    LEAST = "a_sw_min", "a_sw,min", CM2_M, "Least stirrups", "Mindestbügelbewehrung";
    WIDEST = "s_max", "s_max", MM, "Greatest spacing of the stirrups", "Größter Bügelabstand";
    WIDEST_ACROSS = "s_t_max", "s_t,max", MM, "Greatest spacing of their legs", "Größter Abstand ihrer Schenkel";
    AT_SUPPORT = "F_anchor", "F_Ed", KN, "Force that the bars of a face anchor at a support", "Am Auflager zu verankernde Kraft je Seite";
}

#[derive(Clone, Copy, Debug)]
pub struct Truss {
    pub z: Term,
    pub cot_theta: Term,
}

#[derive(Clone, Copy, Debug)]
pub struct Spacings {
    pub along: Term,
    pub across: Term,
}

pub fn lever(sheet: &mut Sheet, section: &Section) -> Term {
    let Section { d, cover, .. } = *section;
    let within_cover = max(d - 2.0 * cover, d - cover - qty(30.0, MM));
    sheet.step(LEVER, DESIGN_CLAUSE, min(0.9 * d, within_cover))
}

pub fn least_stirrups(sheet: &mut Sheet, section: &Section, strengths: &Strengths) -> Term {
    let least = 0.16 * strengths.f_ctm / strengths.f_yk * section.b;
    sheet.step(LEAST, DESIGN_CLAUSE, least)
}

/// Up to it the least stirrups suffice.
pub fn v_rd_c(
    sheet: &mut Sheet,
    section: &Section,
    strengths: &Strengths,
    forces: BeamForces,
) -> Term {
    let Section { b, h, d, a_s, .. } = *section;
    let mut stress = without_stirrups(sheet, b, d, a_s, strengths.f_ck);
    if forces.has_tension() {
        stress = max(stress - 0.12 * forces.n / (b * h), 0.0);
    }
    sheet.step(V_CONCRETE, DESIGN_CLAUSE, stress * b * d)
}

/// The shear stress on b·d, without a normal force. `a_s` is the steel in tension.
pub fn without_stirrups(sheet: &mut Sheet, b: Term, d: Term, a_s: Term, f_ck: Term) -> Term {
    let k = min(1.0 + (qty(200.0, MM) / d).sqrt(), 2.0);
    let k = sheet.step(SIZE, DESIGN_CLAUSE, k);
    let rho = sheet.step(RHO, DESIGN_CLAUSE, min(a_s / (b * d), 0.02));
    let cube_root = (100.0 * rho * f_ck.per(N_MM2)).to_the(num(1.0) / 3.0);
    (0.15 / GAMMA_C * k * cube_root).in_unit(N_MM2)
}

impl Truss {
    /// Under tension the struts stand at 45°.
    pub fn new(
        sheet: &mut Sheet,
        section: &Section,
        strengths: &Strengths,
        z: Term,
        forces: BeamForces,
    ) -> Self {
        if forces.has_tension() {
            let cot_theta = sheet.step(COT, DETAILING_CLAUSE, 1.0);
            return Self { z, cot_theta };
        }
        let stress = 0.24 * strengths.f_ck.per(N_MM2).to_the(num(1.0) / 3.0);
        let friction = stress.in_unit(N_MM2) * section.b * z;
        let friction = sheet.step(V_FRICTION, DESIGN_CLAUSE, friction);
        let cot_theta = match sheet.given(forces.v.above(friction)) {
            true => min(1.2 / (1.0 - friction / forces.v), 3.0),
            false => num(3.0),
        };
        Self {
            z,
            cot_theta: sheet.step(COT, DESIGN_CLAUSE, cot_theta),
        }
    }

    /// `a_sw` is the area of all legs per length.
    pub fn v_rd_s(&self, sheet: &mut Sheet, a_sw: Term, strengths: &Strengths) -> Term {
        let v = a_sw * self.z * strengths.f_yd * self.cot_theta;
        sheet.step(V_STIRRUPS, DESIGN_CLAUSE, v)
    }

    pub fn v_rd_max(&self, sheet: &mut Sheet, section: &Section, strengths: &Strengths) -> Term {
        let (z, cot) = (self.z, self.cot_theta);
        let v = section.b * z * 0.75 * strengths.f_cd / (cot + 1.0 / cot);
        sheet.step(V_STRUTS, DESIGN_CLAUSE, v)
    }

    pub fn force_to_anchor(&self, sheet: &mut Sheet, forces: BeamForces) -> Term {
        let mut force = forces.v * self.cot_theta / 2.0;
        if forces.has_tension() {
            force = force + forces.n;
        }
        sheet.step(AT_SUPPORT, DETAILING_CLAUSE, force)
    }
}

/// How near a shear force is to the resistances, which the spacing of the stirrups depends on.
#[derive(Clone, Copy, Debug)]
pub struct ShearLevel {
    pub v: Term,
    pub v_rd_c: Term,
    pub v_rd_max: Term,
}

pub fn widest_spacings(sheet: &mut Sheet, h: Term, level: ShearLevel) -> Spacings {
    let ShearLevel {
        v,
        v_rd_c,
        v_rd_max,
    } = level;
    let is_light = sheet.given(v.at_most(0.3 * v_rd_max));
    let mut along = if is_light {
        min(0.7 * h, qty(300.0, MM))
    } else if sheet.given(v.at_most(0.6 * v_rd_max)) {
        min(0.5 * h, qty(300.0, MM))
    } else {
        min(0.25 * h, qty(200.0, MM))
    };
    if is_light && h.below(qty(200.0, MM)).holds() && sheet.given(v.at_most(v_rd_c)) {
        along = max(along, qty(150.0, MM));
    }
    let across = min(h, qty(if is_light { 800.0 } else { 600.0 }, MM));
    Spacings {
        along: sheet.step(WIDEST, DETAILING_CLAUSE, along),
        across: sheet.step(WIDEST_ACROSS, DETAILING_CLAUSE, across),
    }
}
