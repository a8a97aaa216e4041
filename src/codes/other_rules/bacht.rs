//! T. Bacht's rules for walls of formwork blocks, in which the concrete core alone carries.

use super::root;
use crate::calc::prelude::*;
use crate::calc::solve::boundary;
use crate::codes::en1996::section::Layer;
use crate::codes::sources::{PUSCH, STATICS};

vars! {
    H_V = "H_V", "H_Vd", KN, "Resistance to shear", "Querkraftwiderstand";
    M_CRUSH = "M_c", "M_c", KNM, "Moment that crushes the edge", "Moment bei Biegedruckversagen";
    M_PULL = "M_t", "M_t", KNM, "Moment whose tension the bars just carry", "Moment bei Biegezugversagen";
    H_M = "H_M", "H_Md", KN, "Resistance by bending", "Widerstand aus Biegung";
}

#[derive(Clone, Copy, Debug)]
pub struct Core {
    pub l: Term,
    /// Its area per length of wall.
    pub thickness: Term,
    pub f_ck: Term,
    pub gamma_c: Term,
}

pub fn shear(sheet: &mut Sheet, core: Core, beta: Term, n: Term) -> Term {
    let Core {
        l,
        thickness,
        f_ck,
        gamma_c,
    } = core;
    sheet.step(
        H_V,
        PUSCH.equation("2.3"),
        beta * 0.2 * l * (thickness * root(f_ck) / gamma_c + n / l),
    )
}

/// From the elastic stresses at the foot: the edge must not crush, and the bars in the tension zone carry its force.
pub fn bending(
    sheet: &mut Sheet,
    core: Core,
    [n, at_head, h]: [Term; 3],
    bars: &[Layer],
    f_yd: f64,
) -> Term {
    let Core {
        l,
        thickness,
        f_ck,
        gamma_c,
    } = core;
    let crushing = (0.85 * f_ck / gamma_c - n / (thickness * l)) * thickness * l.squared() / 6.0;
    let m_crush = sheet.step(M_CRUSH, PUSCH.equation("2.5"), crushing);
    let (l, area) = (l.value(), (thickness * l).value());
    let bars_hold = |moment: f64| {
        let bending = 6.0 * moment / (area * l);
        let tension = (bending - n.value() / area).max(0.0);
        let zone = tension / (2.0 * bending) * l;
        tension * zone * thickness.value() / 2.0
            <= bars
                .iter()
                .filter(|bar| bar.depth <= zone)
                .map(|bar| bar.area * f_yd)
                .sum()
    };
    let beyond = (n.value() + 4.0 * bars.iter().map(|bar| bar.area * f_yd).sum::<f64>()) * l;
    let m_pull = sheet.found(
        M_PULL,
        PUSCH.clause("2.3.1"),
        boundary(bars_hold, [0.0, beyond], 30)[0],
    );
    sheet.step(
        H_M,
        STATICS,
        max((min(m_crush, m_pull) - at_head) / h, qty(0.0, KN)),
    )
}
