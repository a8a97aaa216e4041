//! What the guideline asks of the site.

use super::Columns;
use crate::calc::prelude::*;
use crate::codes::en1990::GAMMA_Q;
use crate::codes::facts;
use crate::codes::sources::DIBT;

choices! {
    pub enum Consistency { F1 = "F1"; F2 = "F2"; F3 = "F3"; F4 = "F4"; F5 = "F5"; F6 = "F6"; }
}

vars! {
    STARTERS = "a_s_starter", "a_s,St", CM2_M, "Starter bars in a construction joint", "Steckeisen in einer Arbeitsfuge";
    PLUMB = "plumb", "Δ_zul", MM, "Greatest deviation from plumb", "Größte Lotabweichung";
    PRESSURE = "sigma_hk", "σ_hk", KN_M2, "Pressure of the fresh concrete", "Frischbetondruck";
    WEB_PRESSURE = "sigma_h_zul", "σ_h,zul", KN_M2, "Pressure that the webs allow, with γ_F = 1.5", "Von den Stegen zugelassener Druck, mit γ_F = 1,5";
    PULL_OUT_PRESSURE = "sigma_h_pull_out", "σ_h,A", KN_M2, "Pressure that the webs' hold in the shells allows, with γ_F = 1.5", "Gegen Ausreißen der Stege zugelassener Druck, mit γ_F = 1,5";
    SHELL_PRESSURE = "sigma_h_shell", "σ_h,W", KN_M2, "Pressure that the shells allow, with γ_F = 1.5", "Von den Wandungen zugelassener Druck, mit γ_F = 1,5";
    LEAST_PRESSURE = "sigma_h_unit", "σ_h,R", KN_M2, "Pressure that the unit allows", "Vom Stein zugelassener Druck";
    THERMAL = "R_d", "R_d", M2K_W, "Design thermal resistance", "Bemessungswert des Wärmedurchlasswiderstands";
}

pub const CLAUSE: Clause = DIBT.clause("B2");
pub const FORMWORK_CLAUSE: Clause = DIBT.clause("B1");
pub const MIX_CLAUSE: Clause = DIBT.table("1");
pub const PRESSURE_CLAUSE: Clause = facts::FRESH_CONCRETE.clause();
pub const FRESH_CONCRETE: Term = qty(25.0, KN_M3);

/// The limits on the fresh concrete.
#[derive(Clone, Copy, Debug)]
pub struct Mix {
    pub coarsest: Term,
    pub stiffest: Consistency,
}

/// For the narrowest space to be filled.
pub fn mix_for(least_width: Term) -> Mix {
    // The first row, under 120 mm, names no lower bound; it cannot be looser than the second.
    if least_width.at_least(qty(140.0, MM)).holds() {
        Mix {
            coarsest: qty(32.0, MM),
            stiffest: Consistency::F2,
        }
    } else {
        Mix {
            coarsest: qty(16.0, MM),
            stiffest: Consistency::F3,
        }
    }
}

/// What ties the two shells of a unit together.
#[derive(Clone, Copy, Debug)]
pub struct Webs {
    pub strength: Term,
    /// The section of one over the face that it holds.
    pub share: Term,
    pub partial_factor: Term,
    /// The stress in their section at which they tear out of a shell.
    pub pull_out: Option<Term>,
}

/// The faces of a unit, which span from web to web.
#[derive(Clone, Copy, Debug)]
pub struct Shells {
    /// In bending.
    pub strength: Term,
    pub thickness: Term,
    /// Between the webs' axes.
    pub span: Term,
    /// Beyond the last web.
    pub overhang: Term,
}

/// The shells take the webs' partial factor.
pub fn bearable_pressure(sheet: &mut Sheet, webs: Webs, shells: Option<Shells>) -> Term {
    let factors = GAMMA_Q * webs.partial_factor;
    let of_webs = sheet.step(
        WEB_PRESSURE,
        FORMWORK_CLAUSE,
        webs.strength * webs.share / factors,
    );
    if shells.is_none() && webs.pull_out.is_none() {
        return of_webs;
    }
    let mut least = of_webs;
    if let Some(strength) = webs.pull_out {
        let pressure = strength * webs.share / factors;
        least = min(
            least,
            sheet.step(PULL_OUT_PRESSURE, FORMWORK_CLAUSE, pressure),
        );
    }
    if let Some(shells) = shells {
        let mut per_pressure = shells.span.squared() / 8.0;
        if shells.overhang.value() > 0.0 {
            per_pressure = max(per_pressure, shells.overhang.squared() / 2.0);
        }
        let moment = shells.strength * shells.thickness.squared() / 6.0;
        let pressure = moment / (factors * per_pressure);
        least = min(least, sheet.step(SHELL_PRESSURE, FORMWORK_CLAUSE, pressure));
    }
    sheet.step(LEAST_PRESSURE, FORMWORK_CLAUSE, least)
}

/// Two Ø8 per metre are 1.01 cm²/m.
pub fn starter_bars(sheet: &mut Sheet, columns: Columns) -> Term {
    let of_core = columns.area() / (2000.0 * columns.spacing);
    sheet.step(STARTERS, CLAUSE, max(of_core, qty(1.01, CM2_M)))
}

pub fn plumb_tolerance(sheet: &mut Sheet, h: Term) -> Term {
    sheet.step(PLUMB, CLAUSE, min(0.005 * h, qty(15.0, MM)))
}

/// For concrete that sets after five hours.
pub fn fresh_pressure(
    sheet: &mut Sheet,
    consistency: Consistency,
    rise: Term,
    height: Term,
) -> Term {
    let (per_speed, base) = match consistency {
        Consistency::F1 => (5.0, 21.0),
        Consistency::F2 => (10.0, 19.0),
        Consistency::F3 => (14.0, 18.0),
        Consistency::F4 => (17.0, 17.0),
        Consistency::F5 | Consistency::F6 => (30.0, 25.0),
    };
    let least = if consistency >= Consistency::F5 {
        30.0
    } else {
        25.0
    };
    let by_speed = max(
        (per_speed * rise.per(M_H) + base).in_unit(KN_M2),
        qty(least, KN_M2),
    );
    sheet.step(
        PRESSURE,
        PRESSURE_CLAUSE,
        min(by_speed, FRESH_CONCRETE * height),
    )
}

pub fn thermal_resistance(sheet: &mut Sheet, declared: Term) -> Term {
    sheet.step(THERMAL, DIBT.clause("E"), declared / 1.2)
}
