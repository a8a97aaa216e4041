//! The greatest shear force that an infill wall carries, for its diagram and for studies.

use super::InfillWall;
use super::loading::{Bending, Cut, cuts};
use crate::calc::prelude::*;
use crate::calc::solve::boundary;
use crate::codes::en1996::{BENDING, SHEAR};
use crate::model::forces::HeadLoad;

const OPEN_SHEAR: Text = text("Shear, open", "Schub, klaffend");

pub fn state(wall: &InfillWall, load: HeadLoad) -> [Cut; 2] {
    Sheet::silently(|sheet| {
        let bending = Bending::under(wall, load.n, sheet);
        cuts(wall, load, bending, sheet)
    })
}

/// The greatest |V| in the direction of the load's V for which all checks hold, and what fails beyond it.
pub fn greatest_shear(wall: &InfillWall, load: HeadLoad) -> Option<(f64, Text)> {
    if load.n.value() < 0.0 || !load.n.at_most(wall.n_rd).holds() {
        return None;
    }
    let bending = Sheet::silently(|sheet| Bending::under(wall, load.n, sheet));
    let under = |v: f64| {
        Sheet::silently(|sheet| {
            cuts(
                wall,
                load.with_v(v.copysign(load.v.value())),
                bending,
                sheet,
            )
        })
    };
    let holds = |v: f64| under(v).iter().all(Cut::holds);
    let unloaded = under(0.0);
    if !unloaded.iter().all(Cut::holds) {
        return None;
    }
    // The head's resistance does not depend on V, and mostly it is what governs.
    let at_head = unloaded[0].v_rd.value();
    let [good, bad] = if holds(at_head) {
        [at_head, at_head * (1.0 + 1e-9)]
    } else {
        boundary(holds, [0.0, at_head], 24)
    };
    let beyond = under(bad);
    let mode = match beyond.iter().find(|cut| !cut.shear_holds) {
        _ if beyond.iter().any(|cut| !cut.bending_holds) => BENDING.label,
        Some(cut) if cut.is_open => OPEN_SHEAR,
        _ => SHEAR.label,
    };
    Some((good, mode))
}
