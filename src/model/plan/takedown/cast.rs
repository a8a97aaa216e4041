//! A one-way slab that is cast on all its walls. Those along its span hinder its deflection, and so get load.

use super::{Parcel, Porter};
use crate::model::plan::Plan;
use crate::model::plan::level::{Carrier, Level};
use crate::model::plan::load::Load;
use crate::model::plan::slab::{Patch, Span};
use crate::model::plan::tributary::{self, Portion, Shares};

/// The slab shared as if it spanned both ways. None unless it is cast on its walls, and has a one-way part.
pub(super) fn shares(plan: &Plan, level: &Level) -> Option<Shares> {
    if !plan.has_cast_slabs || !level.slab.patches.iter().any(is_one_way) {
        return None;
    }
    let mut patches = level.slab.patches.clone();
    for patch in &mut patches {
        patch.span = Span::Both;
    }
    Some(tributary::share(&patches, &level.supports))
}

fn is_one_way(patch: &Patch) -> bool {
    patch.is_floor() && patch.span != Span::Both
}

impl Porter<'_> {
    /// The sure load becomes that of the two-way slab. Supports along the span get its area for their greatest load too.
    pub(super) fn shift_sure_loads(&mut self, two_way: &Shares) {
        let level = self.level;
        for portion in &level.shares.portions {
            self.shift(portion, -1.0);
        }
        for portion in &two_way.portions {
            self.shift(portion, 1.0);
        }
    }

    fn shift(&mut self, portion: &Portion, sign: f64) {
        let level = self.level;
        let patch = &level.slab.patches[portion.patch];
        let support = &level.supports[portion.support];
        let has_stated_area = match support.carrier {
            Carrier::Wall(run) => self.plan.walls[level.runs[run].wall].area.is_some(),
            Carrier::Bridge(_) | Carrier::Column(_) => false,
        };
        if !is_one_way(patch) || has_stated_area {
            return;
        }
        let whole = Load::certain(patch.load) * portion.area;
        let is_along = patch.span.direction() == Some(support.axis.direction);
        let mut load = match is_along && sign > 0.0 {
            true => whole.as_extra(),
            false => Load::default(),
        };
        load.least = sign * whole.least;
        self.put_on(support.carrier, portion.at, Parcel::of_slab(0.0, load));
    }
}
