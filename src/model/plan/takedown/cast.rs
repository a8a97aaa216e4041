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

/// A portion whose sure load its support gains or loses.
pub(super) struct Shift<'a> {
    pub portion: &'a Portion,
    /// Negative for a loss.
    pub sign: f64,
    /// The support lies along the span, and gets it for its greatest load too.
    pub is_extra: bool,
}

/// From the areas of the one-way slab to those of the two-way slab.
pub(super) fn shifts<'a>(plan: &Plan, level: &'a Level, two_way: &'a Shares) -> Vec<Shift<'a>> {
    let mut shifts = Vec::new();
    for (shares, sign) in [(level.shares.as_ref(), -1.0), (two_way, 1.0)] {
        for portion in &shares.portions {
            let patch = &level.slab.patches[portion.patch];
            let support = &level.supports[portion.support];
            let has_stated_area = match support.carrier {
                Carrier::Wall(run) => plan.walls[level.runs[run].wall].area.is_some(),
                Carrier::Bridge(_) | Carrier::Column(_) => false,
            };
            if is_one_way(patch) && !has_stated_area {
                let is_along = patch.span.direction() == Some(support.axis.direction);
                shifts.push(Shift {
                    portion,
                    sign,
                    is_extra: is_along && sign > 0.0,
                });
            }
        }
    }
    shifts
}

impl Porter<'_> {
    /// The sure load becomes that of the two-way slab. Supports along the span get its area for their greatest load too.
    pub(super) fn shift_sure_loads(&mut self, two_way: &Shares) {
        let level = self.level;
        for Shift {
            portion,
            sign,
            is_extra,
        } in shifts(self.plan, level, two_way)
        {
            let patch = &level.slab.patches[portion.patch];
            let whole = Load::certain(patch.load) * portion.area;
            let mut load = if is_extra {
                whole.as_extra()
            } else {
                Load::default()
            };
            load.least = sign * whole.least;
            let carrier = level.supports[portion.support].carrier;
            if let (true, Carrier::Wall(run)) = (is_extra, carrier) {
                self.note_area_load(run, patch);
            }
            self.put_on(carrier, portion.at, Parcel::of_slab(0.0, load));
        }
    }
}
