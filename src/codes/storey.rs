//! A wall between its slabs, as both German simplified methods see it.

use super::masonry::{Slab, Support, WallRole};
use crate::calc::prelude::*;

#[derive(Clone, Copy, Debug)]
pub struct Storey {
    pub role: WallRole,
    pub support: Support,
    pub slab: Slab,
    pub t: Term,
    pub h: Term,
    /// The depth of the slab's bearing.
    pub a: Term,
    pub span: Term,
    pub has_slab_restraint: bool,
}

impl Storey {
    pub fn bears_fully(&self) -> bool {
        self.a.at_least(self.t).holds()
    }

    /// The factor on the buckling length for solid slabs. It shows the one comparison that decides.
    pub fn restraint_factor(&self, sheet: &mut Sheet, var: &'static Var, clause: Clause) -> Term {
        let is_thin = self.t.at_most(qty(175.0, MM));
        let is_thick = self.t.above(qty(250.0, MM));
        let factor = if !self.has_slab_restraint {
            1.0
        } else if is_thick.holds() {
            sheet.given(is_thick);
            1.0
        } else if !self.bears_enough(sheet) {
            1.0
        } else if sheet.given(is_thin) {
            0.75
        } else {
            0.9
        };
        sheet.step(var, clause, factor)
    }

    /// To restrain the wall: on all of it, or from 240 mm on at least 175 mm.
    fn bears_enough(&self, sheet: &mut Sheet) -> bool {
        if self.bears_fully() {
            return true;
        }
        if self.t.below(qty(240.0, MM)).holds() {
            return sheet.given(self.a.at_least(self.t));
        }
        sheet.given(self.a.at_least(qty(175.0, MM)))
    }
}
