//! A stretch of an infill wall, such as a pier between two openings, as a wall of its own.

use super::steel::{A_S, Class};
use super::wall::{F_D_ACROSS, F_D_BUCKLED, InfillWall, n_rd_buckling, weakened};
use crate::calc::prelude::*;
use crate::codes::en1996::vertical::area_factor;
use crate::codes::en1996::{self, AXIAL_CLAUSE, F_D};
use crate::codes::infill::detailing::{self, CONFINING_DISTANCE, LEAST_MEMBER, MAX_SPACING};
use crate::codes::infill::layout::Layout;
use crate::codes::sources::STATICS;

impl InfillWall {
    /// Of length `l`, with the bars that `through` finds in a layout. It buckles as the whole wall does.
    pub fn part(&self, sheet: &mut Sheet, l: Term, through: impl Fn(&Layout) -> Layout) -> Self {
        let layout = through(&self.steel.layout);
        let (mut part, t) = (self.clone(), self.t);
        part.l = l;
        let a_s: f64 = layout.layers().iter().map(|layer| layer.area).sum();
        part.steel.a_s = match self.steel.class {
            Class::Unreinforced => A_S.of(0.0),
            _ => sheet.found(A_S, STATICS, a_s),
        };
        part.steel.layout = layout;
        part.steel.as_built = through(&self.steel.as_built);
        part.steel.class = part.class_as_a_part();
        if part.steel.class != self.steel.class {
            sheet.remark(phrase!(
                "With the bars that run through it, it counts as {}.",
                "Mit den Stäben, die durchlaufen, gilt dieser Teil als {}.",
                part.steel.class.label()
            ));
        }

        let mut buckled = self.buckled.f_d;
        let mut across = self.bent_across.as_ref().map(|section| section.f_d);
        if l.value() < self.l.value()
            && let Some(factor) = area_factor(sheet, l * t)
        {
            part.f_d = sheet.step(F_D, AXIAL_CLAUSE, factor * self.f_d);
            buckled = sheet.step(F_D_BUCKLED, AXIAL_CLAUSE, factor * buckled);
            across = across.map(|f_d| sheet.step(F_D_ACROSS, AXIAL_CLAUSE, factor * f_d));
        }
        part.n_rd = en1996::n_rd(sheet, self.design.phi, part.f_d, t, l);
        part.n_rd_buckling = self
            .n_rd_buckling
            .map(|_| n_rd_buckling(sheet, buckled, t, l));
        part.section = part.steel.section(l, t, part.f_d);
        part.buckled = weakened(&part.section, buckled);
        part.bent_across = across.map(|f_d| weakened(&part.section, f_d));
        part.add_shares(sheet);
        part
    }

    /// No higher than that of the whole wall.
    fn class_as_a_part(&self) -> Class {
        let (steel, l) = (&self.steel, self.l);
        let layers = steel.layout.layers();
        let (Some(first), Some(last)) = (layers.first(), layers.last()) else {
            return Class::Unreinforced;
        };
        // A channel that an opening cuts may lie between the end and the first bars.
        let reach = 1.5 * self.masonry.unit.channel_spacing.value();
        let has_bars_at_both_ends =
            layers.len() > 1 && first.depth <= reach && l.value() - last.depth <= reach;
        let is_spread = || {
            let a_s_min = Sheet::silently(|sheet| detailing::a_s_min(sheet, self.t, l));
            // The drawing closes one wider gap at mid-length.
            steel.a_s.at_least(a_s_min).holds()
                && steel.layout.widest_gap(0.0) < 2.0 * MAX_SPACING.value()
        };
        let least = detailing::least_confining_steel(self.situation).value();
        // The drawing of a confined wall already asks for members of that size between its ends.
        let between = match steel.class {
            Class::Confined => LEAST_MEMBER.value(),
            _ => least,
        };
        let is_confined = first.area.min(last.area) >= least
            && steel.as_built.widest_gap(between) <= CONFINING_DISTANCE.value();
        match steel.class {
            Class::BothWays => Class::BothWays,
            Class::Vertical if has_bars_at_both_ends && is_spread() => Class::Vertical,
            Class::Vertical | Class::Confined if has_bars_at_both_ends && is_confined => {
                Class::Confined
            }
            _ => Class::Unreinforced,
        }
    }
}
