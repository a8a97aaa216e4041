//! The columns of a core: their slenderness, and their shares of the wall's forces.

use super::Columns;
use crate::calc::formula::Function;
use crate::calc::prelude::*;
use crate::codes::sources::STATICS;

vars! {
    SLENDERNESS = "slenderness", "λ", RATIO, "Slenderness of the columns", "Schlankheit der Stützen";
    COUNT = "columns", "n_c", ONE, "Number of columns", "Zahl der Stützen";
    F_MOMENT = "F_M", "F_M", KN, "Force in an end column from the moment, at the stress of its outer face", "Kraft einer Randstütze aus dem Moment, bei der Spannung ihres Außenrands";
    F_CRUSH = "F_c_Rd", "F_c,Rd", KN, "Crushing load of a column", "Drucktragfähigkeit einer Stütze";
}

pub fn slenderness(sheet: &mut Sheet, buckling_length: Term, columns: Columns) -> Term {
    sheet.step(
        SLENDERNESS,
        STATICS,
        buckling_length * num(12.0).sqrt() / columns.thickness,
    )
}

pub fn count(sheet: &mut Sheet, l: Term, columns: Columns) -> Term {
    sheet.step(COUNT, STATICS, (l / columns.spacing).call(Function::Floor))
}

/// The `n` columns share the moment in proportion to their distance from the centre.
pub fn force_from_moment(sheet: &mut Sheet, moment: Term, n: Term, columns: Columns) -> Term {
    let (s, b) = (columns.spacing, columns.length);
    let force = 6.0 * moment * ((n - 1.0) * s + b)
        / (n * ((n.squared() - 1.0) * s.squared() + b.squared()));
    sheet.step(F_MOMENT, STATICS, force)
}

pub fn crushing_load(sheet: &mut Sheet, columns: Columns, f_cd: Term) -> Term {
    sheet.step(F_CRUSH, STATICS, columns.area() * f_cd)
}
