//! The Kalksandstein capacity table: which cell is a wall's, and how its value comes about.

use crate::calc::formula::Function;
use crate::calc::prelude::*;
use crate::codes::en1996_de::{GAMMA_M, ZETA};
use crate::codes::masonry::{Storey, Support, WallRole};
use crate::codes::sources::LEAFLET;
use crate::codes::table::Probe;
use crate::codes::tables::KS;

vars! {
    pub TABLE_VALUE = "T", "T", ONE, "Value of the capacity table", "Tafelwert";
    N_RD_TABLE = "n_Rd_table", "n_Rd,T", KN_M, "Resistance by the table", "Tragfähigkeit nach der Tafel";
}

/// Bearings are built in steps of 5 mm, so that 245 mm counts as two thirds of 365 mm.
const BEARING_STEP: f64 = 5.0;

/// None for a wall between the rows or columns, as the table is never interpolated.
pub fn cell(wall: &Storey) -> Option<[usize; 2]> {
    let role = match (wall.role, wall.support) {
        (WallRole::Inner, Support::Intermediate) if wall.bears_fully() => "inner",
        (WallRole::Outer | WallRole::Cavity, Support::End) => "outer",
        _ => return None,
    };
    let excess = wall.a.value() - 2.0 / 3.0 * wall.t.value();
    let bearing = if wall.bears_fully() {
        "1"
    } else {
        (-1e-6..BEARING_STEP).contains(&excess).then_some("2/3")?
    };
    let column = [
        Probe::Word(role),
        Probe::Word(wall.slab.key()),
        Probe::Word(bearing),
        wall.span.into(),
    ];
    KS.locate(&[wall.h.into(), wall.t.into()], &column)
        .filter(|_| wall.has_slab_restraint)
}

/// T from the formula, rounded down as the table is.
pub fn derive(sheet: &mut Sheet, phi: Term, t: Term) -> Term {
    sheet.step(
        TABLE_VALUE,
        LEAFLET.equation("4"),
        (phi * t.per(MM) * (ZETA / GAMMA_M)).call(Function::Floor),
    )
}

pub fn n_rd(sheet: &mut Sheet, table_value: Term, f_k: Term) -> Term {
    sheet.step(
        N_RD_TABLE,
        LEAFLET.equation("3"),
        (table_value * f_k.per(N_MM2)).in_unit(KN_M),
    )
}
