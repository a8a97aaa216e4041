//! Other rules for the shear resistance of a filled wall, as chapter 2 of Pusch gives them. They serve comparisons only.

pub mod as_3700;
pub mod bacht;
pub mod grid_frame;
pub mod nzs_4230;
pub mod tms_402;

use crate::calc::prelude::*;

vars! {
    V_N = "V_n", "V_n", KN, "Nominal shear resistance", "Nennwert des Schubwiderstands";
    V_DESIGN = "V_d", "V_d", KN, "Design shear resistance", "Bemessungswert des Schubwiderstands";
    V_M = "V_m", "V_m", KN, "Share of the masonry", "Anteil des Mauerwerks";
    V_S = "V_s", "V_s", KN, "Share of the bars", "Anteil der Bewehrung";
}

/// A reinforced wall as the standards from overseas describe it.
#[derive(Clone, Copy, Debug)]
pub struct ReinforcedWall {
    pub l: Term,
    pub h: Term,
    pub t: Term,
    /// The compressive strength f'_m.
    pub f_m: Term,
    /// All vertical steel, and its yield strength.
    pub vertical: [Term; 2],
    /// All horizontal steel over the height, and its yield strength.
    pub horizontal: [Term; 2],
}

#[derive(Clone, Copy, Debug)]
pub struct Resistance {
    pub nominal: Term,
    pub design: Term,
}

impl Resistance {
    fn reduced(sheet: &mut Sheet, nominal: Term, phi: f64, clause: Clause) -> Self {
        Self {
            nominal,
            design: sheet.step(V_DESIGN, clause, phi * nominal),
        }
    }
}

/// √f as these empirical formulas mean it: a stress.
fn root(strength: Term) -> Term {
    strength.per(N_MM2).sqrt().in_unit(N_MM2)
}

#[cfg(test)]
mod tests;
