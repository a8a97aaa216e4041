//! Strength classes of normal concrete.

use crate::calc::prelude::*;

choices! {
    pub enum Concrete {
        C12 = "C12/15";
        C16 = "C16/20";
        C20 = "C20/25";
        C25 = "C25/30";
        C30 = "C30/37";
        C35 = "C35/45";
        C40 = "C40/50";
        C45 = "C45/55";
        C50 = "C50/60";
    }
}

vars! {
    pub F_CK = "f_ck", "f_ck", N_MM2, "Concrete strength, as counted", "Angesetzte Betondruckfestigkeit";
    pub GAMMA_C = "gamma_C", "γ_C", RATIO, "Partial factor for concrete", "Teilsicherheitsbeiwert Beton";
}

impl Concrete {
    /// The cylinder strength in the class's name.
    pub fn f_ck(self) -> Term {
        qty(
            [12.0, 16.0, 20.0, 25.0, 30.0, 35.0, 40.0, 45.0, 50.0][self as usize],
            N_MM2,
        )
    }
}
