//! Shear in unreinforced walls, in their plane and across it.

use crate::calc::prelude::*;
use crate::codes::en1996::N_RD;
use crate::codes::facts;
use crate::codes::masonry::{HeadJoints, UnitKind};
use crate::codes::sources::{EN_1996_DE, STATICS};

vars! {
    pub F_VK0 = "f_vk0", "f_vk0", N_MM2, "Initial shear strength", "Haftscherfestigkeit";
    pub F_ST = "f_st", "f_st", N_MM2, "Mean strength of the units", "Umgerechnete mittlere Steindruckfestigkeit";
    F_BT = "f_bt_cal", "f_bt,cal", N_MM2, "Tensile strength of the units", "Rechnerische Steinzugfestigkeit";
    L_C_LIN = "l_c_lin", "l_c,lin", M, "Compressed length, elastic", "Überdrückte Länge, elastisch";
    L_C_PL = "l_c_pl", "l_c,pl", M, "Compressed length, plastic", "Überdrückte Länge, plastisch";
    L_CAL = "l_cal", "l_cal", M, "Length that counts", "Rechnerische Wandlänge";
    T_C_LIN = "t_c_lin", "t_c,lin", MM, "Compressed thickness", "Überdrückte Wanddicke";
    T_CAL = "t_cal", "t_cal", MM, "Thickness that counts", "Rechnerische Wanddicke";
    SIGMA_DD = "sigma_Dd", "σ_Dd", N_MM2, "Mean compressive stress", "Mittlere Druckspannung";
    F_VLT1 = "f_vlt1", "f_vlt1", N_MM2, "Shear strength by friction", "Schubfestigkeit bei Reibungsversagen";
    F_VLT2 = "f_vlt2", "f_vlt2", N_MM2, "Shear strength by tension in the units", "Schubfestigkeit bei Steinzugversagen";
    V_FRICTION = "V_Rdlt_friction", "V_Rdlt,R", KN, "Resistance by friction", "Tragfähigkeit bei Reibungsversagen";
    V_TENSION = "V_Rdlt_tension", "V_Rdlt,Z", KN, "Resistance by tension in the units", "Tragfähigkeit bei Steinzugversagen";
    V_LESSER = "V_Rdlt", "V_Rdlt", KN, "Resistance by friction or tension in the units", "Tragfähigkeit bei Reibungs- oder Steinzugversagen";
    HALF_BOND = "l_ol_max", "l_ol,max", MM, "Overlap of half a unit", "Überbindemaß eines halben Steins";
    V_COMPRESSION = "V_Rdlt_compression", "V_Rdlt,D", KN, "Resistance by shear compression", "Tragfähigkeit bei Schubdruckversagen";
    V_TILTING = "V_Rdlt_tilting", "V_Rdlt,K", KN, "Resistance by tilting of the units", "Tragfähigkeit beim Kippen der Steine";
    SIGMA_EDGE = "sigma_D", "σ_D", N_MM2, "Edge stress", "Randspannung";
    EPS_R = "eps_R", "ε_R", PERMILLE, "Strain at the open edge", "Randdehnung";
}

/// No publication at hand prints the numbers of these rules.
pub const CLAUSE: Clause = EN_1996_DE.whole();
pub const RESISTANCE_CLAUSE: Clause = CLAUSE;
pub const COMPRESSION_CLAUSE: Clause = CLAUSE;
pub const TILTING_CLAUSE: Clause = CLAUSE;
pub const PLATE_CLAUSE: Clause = CLAUSE;
pub const STRAIN_CLAUSE: Clause = CLAUSE;
pub const BENDING_CLAUSE: Clause = STATICS;
pub const OVERLAP_CLAUSE: Clause = facts::LEAST_OVERLAP.clause();
/// The greatest shear stress across a wall over the mean.
pub const PLATE_DISTRIBUTION: Term = num(1.5);
pub const MAX_EDGE_STRAIN: Term = qty(0.1, PERMILLE);

pub fn f_bt_cal(sheet: &mut Sheet, kind: UnitKind, f_st: Term) -> Term {
    let share = match kind {
        UnitKind::Hollow => 0.020,
        UnitKind::Perforated => 0.026,
        UnitKind::Solid => 0.032,
        UnitKind::Aerated => {
            return sheet.step(
                F_BT,
                CLAUSE,
                num(0.082) / 1.25 * (f_st / (0.7 + (f_st / qty(25.0, N_MM2)).sqrt())),
            );
        }
    };
    sheet.step(F_BT, CLAUSE, share * f_st)
}

pub fn l_c_lin(sheet: &mut Sheet, e: Term, l: Term) -> Term {
    sheet.step(L_C_LIN, CLAUSE, min(1.5 * (1.0 - 2.0 * e / l) * l, l))
}

pub fn l_c_pl(sheet: &mut Sheet, e: Term, l: Term) -> Term {
    sheet.step(L_C_PL, CLAUSE, (1.0 - 2.0 * e / l) * l)
}

/// Only a cantilever under wind may count more than its compressed length.
pub fn l_cal(sheet: &mut Sheet, l_c_lin: Term, l: Term, is_wind_cantilever: bool) -> Term {
    match is_wind_cantilever {
        true => sheet.step(
            L_CAL,
            CLAUSE,
            min(num(4.0) / 3.0 * l_c_lin, num(9.0) / 8.0 * l),
        ),
        false => sheet.step(L_CAL, CLAUSE, l_c_lin),
    }
}

pub fn sigma_dd(sheet: &mut Sheet, n_ed: Term, compressed_area: Term, clause: Clause) -> Term {
    sheet.step(SIGMA_DD, clause, n_ed / compressed_area)
}

pub fn f_vlt1(sheet: &mut Sheet, f_vk0: Term, joints: HeadJoints, sigma_dd: Term) -> Term {
    match joints {
        HeadJoints::Filled => sheet.step(F_VLT1, CLAUSE, f_vk0 + 0.4 * sigma_dd),
        HeadJoints::Unfilled => sheet.step(F_VLT1, CLAUSE, 0.5 * f_vk0 + 0.4 * sigma_dd),
    }
}

pub fn f_vlt2(sheet: &mut Sheet, f_bt: Term, sigma_dd: Term) -> Term {
    sheet.step(F_VLT2, CLAUSE, 0.45 * f_bt * (1.0 + sigma_dd / f_bt).sqrt())
}

/// The lesser of f_vlt1 and f_vlt2 under no normal stress.
pub fn f_vlt_unloaded(f_vk0: Term, joints: HeadJoints, f_bt: Term) -> Term {
    let bond = match joints {
        HeadJoints::Filled => f_vk0,
        HeadJoints::Unfilled => 0.5 * f_vk0,
    };
    min(bond, 0.45 * f_bt)
}

/// The part of a bed joint that counts against a shear force.
#[derive(Clone, Copy, Debug)]
pub struct ShearSection {
    pub length: Term,
    pub t: Term,
    /// For the distribution of the shear stress.
    pub c: Term,
    pub gamma_m: Term,
}

#[derive(Clone, Copy, Debug)]
pub struct ReducedOverlap {
    pub overlap: Term,
    pub h_u: Term,
}

/// Units that are higher than long.
#[derive(Clone, Copy, Debug)]
pub struct TallUnits {
    pub l_u: Term,
    pub h_u: Term,
}

pub fn v_friction(sheet: &mut Sheet, section: ShearSection, f_vlt1: Term) -> Term {
    let ShearSection {
        length: l_cal,
        t,
        c,
        gamma_m,
    } = section;
    sheet.step(
        V_FRICTION,
        RESISTANCE_CLAUSE,
        l_cal * t * f_vlt1 / (c * gamma_m),
    )
}

pub fn v_unit_tension(sheet: &mut Sheet, section: ShearSection, f_vlt2: Term) -> Term {
    let ShearSection {
        length: l_cal,
        t,
        c,
        gamma_m,
    } = section;
    sheet.step(
        V_TENSION,
        RESISTANCE_CLAUSE,
        l_cal * t * f_vlt2 / (c * gamma_m),
    )
}

pub fn v_lesser(sheet: &mut Sheet, section: ShearSection, f_vlt1: Term, f_vlt2: Term) -> Term {
    let ShearSection {
        length: l_cal,
        t,
        c,
        gamma_m,
    } = section;
    sheet.step(
        V_LESSER,
        RESISTANCE_CLAUSE,
        l_cal * t * min(f_vlt1, f_vlt2) / (c * gamma_m),
    )
}

/// Below it the overlap is reduced, which only large elements may have.
pub fn usual_overlap(h_u: Term) -> Term {
    0.4 * h_u
}

pub const LEAST_OVERLAP: Term = qty(45.0, MM);

pub fn least_reduced_overlap(h_u: Term) -> Term {
    max(0.2 * h_u, qty(125.0, MM))
}

/// The most that units of this length can overlap on both sides, with a head joint of 2 mm.
pub fn half_bond(sheet: &mut Sheet, l_u: Term) -> Term {
    sheet.step(HALF_BOND, STATICS, (l_u + qty(2.0, MM)) / 2.0)
}

pub fn v_compression(
    sheet: &mut Sheet,
    section: ShearSection,
    f_k: Term,
    n_ed: Term,
    units: ReducedOverlap,
) -> Term {
    let ShearSection {
        length: l_c,
        t,
        c,
        gamma_m,
    } = section;
    let v_rd = 1.0 / c * (l_c * t * (f_k / gamma_m) - n_ed) * (units.overlap / units.h_u);
    sheet.step(V_COMPRESSION, COMPRESSION_CLAUSE, max(v_rd, 0.0))
}

pub fn v_tilting(sheet: &mut Sheet, units: TallUnits, h: Term, n_ed: Term, gamma_m: Term) -> Term {
    let TallUnits { l_u, h_u } = units;
    let v_rd = num(2.0) / 3.0 * (1.0 / gamma_m) * (l_u / h_u + l_u / h) * n_ed;
    sheet.step(V_TILTING, TILTING_CLAUSE, v_rd)
}

/// Against bending in the plane, by the stress block.
pub fn n_rd(sheet: &mut Sheet, l_c_pl: Term, t: Term, f_d: Term) -> Term {
    sheet.step(N_RD, BENDING_CLAUSE, l_c_pl * t * f_d)
}

pub fn edge_stress(sheet: &mut Sheet, n: Term, l_c_lin: Term, t: Term) -> Term {
    sheet.step(SIGMA_EDGE, CLAUSE, 2.0 * n / (l_c_lin * t))
}

pub fn edge_strain(sheet: &mut Sheet, stress: Term, l_c_lin: Term, l: Term, f_k: Term) -> Term {
    sheet.step(
        EPS_R,
        STRAIN_CLAUSE,
        stress / (1000.0 * f_k) * (l / l_c_lin - 1.0),
    )
}

pub fn t_c_lin(sheet: &mut Sheet, e: Term, t: Term) -> Term {
    sheet.step(T_C_LIN, CLAUSE, min(1.5 * (1.0 - 2.0 * e / t) * t, t))
}

pub fn t_cal(sheet: &mut Sheet, t_c_lin: Term, t: Term, is_wind: bool) -> Term {
    sheet.step(
        T_CAL,
        CLAUSE,
        if is_wind {
            min(1.25 * t_c_lin, t)
        } else {
            t_c_lin
        },
    )
}

pub fn f_vlt1_across(sheet: &mut Sheet, f_vk0: Term, joints: HeadJoints, sigma_dd: Term) -> Term {
    match joints {
        HeadJoints::Filled => sheet.step(F_VLT1, CLAUSE, f_vk0 + 0.6 * sigma_dd),
        HeadJoints::Unfilled => sheet.step(F_VLT1, CLAUSE, num(2.0) / 3.0 * f_vk0 + 0.6 * sigma_dd),
    }
}

pub fn v_across(sheet: &mut Sheet, t_cal: Term, l: Term, f_vlt1: Term, gamma_m: Term) -> Term {
    sheet.step(
        V_FRICTION,
        PLATE_CLAUSE,
        t_cal * l * f_vlt1 / (PLATE_DISTRIBUTION * gamma_m),
    )
}
