//! Concrete walls in permanent formwork: the horizontal resistance of a grid core (DIBt guideline, annex 1).

pub mod bars;
pub mod columns;
pub mod partition;
pub mod plain;
pub mod site;

use super::concrete::F_CK;
use super::facts;
use super::sources::{DIBT, STATICS};
use crate::calc::formula::Function;
use crate::calc::prelude::*;

choices! {
    pub enum CoreConcrete {
        C12 = "C12/15"; C16 = "C16/20"; C20 = "C20/25"; C25 = "C25/30"; C30 = "C30/37"; C35 = "C35/45"; C40 = "C40/50"; C45 = "C45/55"; C50 = "C50/60";
        Lc12 = "LC12/13"; Lc16 = "LC16/18"; Lc20 = "LC20/22"; Lc25 = "LC25/28"; Lc30 = "LC30/33"; Lc35 = "LC35/38"; Lc40 = "LC40/44";
    }
}

pub const LIGHTWEIGHT: &[&str] = &[
    "LC12/13", "LC16/18", "LC20/22", "LC25/28", "LC30/33", "LC35/38", "LC40/44",
];

impl CoreConcrete {
    /// The cylinder strength in the class's name, in N/mm².
    pub fn f_ck(self) -> f64 {
        self.key()
            .trim_start_matches(['L', 'C'])
            .split('/')
            .next()
            .and_then(|number| number.parse().ok())
            .unwrap_or(0.0)
    }
}

vars! {
    ETA_1 = "eta_1", "η_1", RATIO, "Factor for lightweight concrete", "Beiwert für Leichtbeton";
    F_CTK = "f_ctk", "f_ctk", N_MM2, "Tensile strength, 5 % fractile", "Zugfestigkeit, 5-%-Quantil";
    F_CD = "f_cd", "f_cd", N_MM2, "Design compressive strength", "Bemessungsdruckfestigkeit";
    NU = "nu", "ν", RATIO, "Factor for cracked struts", "Festigkeitsbeiwert der Streben";
    F_YD = "f_yd", "f_yd", N_MM2, "Design yield strength", "Bemessungswert der Streckgrenze";
    L_R = "l_r", "l_r", MM, "Clear length of a rung", "Lichte Länge eines Riegels";
    Z_R = "Z_r", "Z_r", CM3, "Section modulus of a rung", "Widerstandsmoment eines Riegels";
    ROOM = "d_c_max", "d_c,max", MM, "Depth of the deepest straight strut through a rung", "Höhe der größten geraden Strebe durch einen Riegel";
    DRIFT = "strut_drift", "Δh_r", MM, "Height of a rung that a straight strut loses, where its slope is not that of the grid", "Riegelhöhe, die eine gerade Strebe verliert, deren Neigung nicht die des Gitters ist";
    H_FRAME = "H_Rd_1", "H_Rd,1", KN, "Resistance as a frame", "Widerstand im Rahmenmodell";
    H_STRUTS = "H_Rd_2", "H_Rd,2", KN, "Resistance by continuous struts", "Widerstand mit durchgehenden Streben";
    H_TIES = "H_Rd_3a", "H_Rd,3a", KN, "Resistance of the bars", "Widerstand der Rückhängebewehrung";
    H_STRUT = "H_Rd_3b", "H_Rd,3b", KN, "Resistance of the strut", "Widerstand der Druckstrebe";
    H_BEAM = "H_Rd_3", "H_Rd,3", KN, "Resistance as a beam", "Widerstand im Balkenmodell";
}

pub const CONCRETE_FACTORS: Clause = facts::CONCRETE_FACTORS.clause();
pub const GENERAL_CLAUSE: Clause = DIBT.clause("B1.1");
pub const GRID_CLAUSE: Clause = DIBT.clause("B1.2");
pub const MODELS_CLAUSE: Clause = DIBT.annex("1");
pub const GREATEST_F_CK: f64 = 30.0;

/// Of concrete in compression and in tension, and of steel, in every design situation.
const GAMMA_C: f64 = 1.5;
const GAMMA_S: f64 = 1.15;
/// Below this, in mm, a drift is a rounding error.
const NO_DRIFT: f64 = 1e-3;

pub fn f_ck(sheet: &mut Sheet, concrete: CoreConcrete) -> Term {
    sheet.step(
        F_CK,
        GENERAL_CLAUSE,
        qty(concrete.f_ck().min(GREATEST_F_CK), N_MM2),
    )
}

pub fn f_yd(sheet: &mut Sheet, f_yk: Term) -> Term {
    sheet.step(F_YD, CONCRETE_FACTORS, f_yk / GAMMA_S)
}

pub fn eta_1(sheet: &mut Sheet, density: Term) -> Term {
    sheet.step(
        ETA_1,
        DIBT.equation("4"),
        0.4 + 0.6 * (density / qty(2200.0, KG_M3)),
    )
}

/// `eta_1` is none for normal concrete.
pub fn f_ctk(sheet: &mut Sheet, f_ck: Term, eta_1: Option<Term>) -> Term {
    let factor = eta_1.map_or(num(0.21), |eta_1| eta_1 * 0.21);
    sheet.step(
        F_CTK,
        DIBT.equation("4"),
        (factor * f_ck.per(N_MM2).to_the(num(2.0) / 3.0)).in_unit(N_MM2),
    )
}

pub fn f_cd(sheet: &mut Sheet, alpha_cc: Term, f_ck: Term) -> Term {
    sheet.step(F_CD, CONCRETE_FACTORS, alpha_cc * f_ck / GAMMA_C)
}

/// The guideline prints no η_1 here; lightweight struts are weaker, so it is applied as EN 1992-1-1 does.
pub fn nu(sheet: &mut Sheet, f_ck: Term, eta_1: Option<Term>) -> Term {
    let factor = eta_1.map_or(num(0.6), |eta_1| eta_1 * 0.6);
    sheet.step(
        NU,
        if eta_1.is_some() {
            CONCRETE_FACTORS
        } else {
            DIBT.equation("5")
        },
        factor * (1.0 - f_ck / qty(250.0, N_MM2)),
    )
}

#[derive(Clone, Copy, Debug)]
pub struct Rungs {
    pub width: Term,
    pub height: Term,
    pub spacing: Term,
}

#[derive(Clone, Copy, Debug)]
pub struct Columns {
    /// Along the wall.
    pub length: Term,
    pub thickness: Term,
    pub spacing: Term,
}

impl Columns {
    pub fn area(self) -> Term {
        self.length * self.thickness
    }

    /// For bending across the wall.
    pub fn section_modulus(self) -> Term {
        self.length * self.thickness.squared() / 6.0
    }

    /// The same section, for buckling in the wall's plane.
    pub fn turned(self) -> Self {
        Self {
            length: self.thickness,
            thickness: self.length,
            ..self
        }
    }

    /// The clear length of a rung.
    pub fn gap(self) -> Term {
        self.spacing - self.length
    }
}

/// In one rung and in one column.
#[derive(Clone, Copy, Debug)]
pub struct Ties {
    pub a_sh: Term,
    pub a_sv: Term,
    pub f_yd: Term,
}

pub fn frame_resistance(
    sheet: &mut Sheet,
    l: Term,
    rungs: Rungs,
    columns: Columns,
    f_ctk: Term,
) -> Term {
    let clause = DIBT.equation("4");
    let l_r = sheet.step(L_R, clause, columns.gap());
    let z_r = sheet.step(Z_R, clause, rungs.width * rungs.height.squared() / 6.0);
    sheet.step(
        H_FRAME,
        clause,
        num(4.0) / 3.0 * (l / rungs.spacing) * (z_r / l_r) * (f_ctk / GAMMA_C),
    )
}

#[derive(Clone, Copy, Debug)]
pub struct Strut {
    pub nu: Term,
    pub f_cd: Term,
    pub thickness: Term,
    pub depth: Term,
    pub angle: Term,
}

impl Strut {
    fn horizontal_force(self) -> Term {
        self.nu * self.f_cd * self.thickness * self.depth * self.angle.call(Function::Cos)
    }
}

/// For a straight strut over the height `h`.
pub fn room_for_strut(
    sheet: &mut Sheet,
    rungs: Rungs,
    columns: Columns,
    angle: Term,
    h: Term,
) -> Term {
    let rise = (columns.spacing * angle.call(Function::Tan)).value();
    let drift = drift(rise, rungs.spacing.value(), h.value());
    let mut height = rungs.height;
    if drift > NO_DRIFT {
        height = height - sheet.found(DRIFT, STATICS, drift);
    }
    let room = height * angle.call(Function::Cos) - columns.gap() * angle.call(Function::Sin);
    sheet.step(ROOM, STATICS, room)
}

/// A strut gains `rise` from one gap between columns to the next, and must meet a rung in each. This is the least
/// height that holds all those crossings, when each is measured from the rung below it.
fn drift(rise: f64, rung_spacing: f64, h: f64) -> f64 {
    let gaps = (h / rise - 1e-6).ceil().max(1.0) as u32;
    let mut levels: Vec<f64> = (0..gaps)
        .map(|gap| (f64::from(gap) * rise).rem_euclid(rung_spacing))
        .collect();
    levels.push(rung_spacing);
    levels.sort_by(f64::total_cmp);
    let mut widest_free = 0.0_f64;
    for pair in levels.windows(2) {
        widest_free = widest_free.max(pair[1] - pair[0]);
    }
    rung_spacing - widest_free
}

pub fn strut_resistance(sheet: &mut Sheet, count: Term, strut: Strut, n_ed: Term) -> Term {
    sheet.step(
        H_STRUTS,
        DIBT.equation("5"),
        min(
            count * strut.horizontal_force(),
            n_ed / strut.angle.call(Function::Tan),
        ),
    )
}

/// The guideline prints H/b for `lever`; moment equilibrium of a column gives b/H.
pub fn beam_resistance(
    sheet: &mut Sheet,
    Ties { a_sh, a_sv, f_yd }: Ties,
    lever: Term,
    strut: Strut,
) -> Term {
    let ties = sheet.step(
        H_TIES,
        DIBT.equation("6"),
        min(a_sh * f_yd, a_sv * f_yd * lever),
    );
    let strut = sheet.step(H_STRUT, DIBT.equation("7"), strut.horizontal_force());
    sheet.step(H_BEAM, DIBT.equation("8"), min(ties, strut))
}
