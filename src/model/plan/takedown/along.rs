//! What the supports along a one-way slab get of it besides their own area, for their greatest load only.

use super::{Parcel, Porter, cast};
use crate::model::plan::Plan;
use crate::model::plan::level::Level;
use crate::model::plan::load::Load;
use crate::model::plan::roof::{Placed, RoofSupport};
use crate::model::plan::slab::Patch;
use crate::model::plan::tributary::Portion;

/// What a wall along a one-way slab takes of it.
const SLAB_STRIP: f64 = 1000.0;

/// Zero where the slab is cast on the pier, which then gets the area of a two-way slab.
pub(super) fn strip_area(plan: &Plan, level: &Level, pier: usize) -> f64 {
    match plan.has_cast_slabs && plan.walls[level.run_of(pier).wall].area.is_none() {
        true => 0.0,
        false => SLAB_STRIP * level.settings[pier].beside_span,
    }
}

/// The areas that the supports along a cast slab have of it.
pub(super) fn cast_portions(plan: &Plan, level: &Level) -> Vec<Portion> {
    let Some(two_way) = cast::shares(plan, level) else {
        return Vec::new();
    };
    let shifts = cast::shifts(plan, level, &two_way).into_iter();
    shifts
        .filter(|it| it.is_extra)
        .map(|it| *it.portion)
        .collect()
}

impl Porter<'_> {
    /// Each wall takes the heaviest part of the slab that lies in its strip.
    pub(super) fn take_strips(&mut self) {
        let level = self.level;
        let beside = || (0..level.piers.len()).filter(|&it| level.settings[it].beside_span > 0.0);
        for pier in beside().map(|index| &level.piers[index]) {
            let strip = pier.axis.part(pier.facade).body(2.0 * SLAB_STRIP);
            let is_in_strip = |patch: &&Patch| {
                patch.is_floor()
                    && patch.span.direction() == Some(pier.axis.direction)
                    && patch.rect.x.overlap(strip.x) > 0.0
                    && patch.rect.y.overlap(strip.y) > 0.0
            };
            for patch in level.slab.patches.iter().filter(is_in_strip) {
                self.note_area_load(pier.run, patch);
            }
        }
        for pier in beside() {
            let per_area = Load::certain(self.loads.area_loads[level.piers[pier].run]);
            let strip = per_area.as_extra() * strip_area(self.plan, level, pier);
            self.loads.piers[pier].take_evenly(Parcel::of_slab(0.0, strip));
        }
    }

    /// A roof that lies on the slab goes the same ways. Where the slab holds a wall down, the roof's suction lifts it.
    pub(super) fn take_roof_along_span(&mut self, roof: &Placed) {
        if roof.roof.rests_on != RoofSupport::Slab {
            return;
        }
        let (level, extra) = (self.level, roof.load().as_extra());
        for pier in 0..level.piers.len() {
            let strip = extra * strip_area(self.plan, level, pier);
            self.loads.piers[pier].take_evenly(Parcel::other(strip));
        }
        let lifting = Load {
            roof_area: roof.load().roof_area,
            ..extra
        };
        for portion in cast_portions(self.plan, level) {
            let carrier = level.supports[portion.support].carrier;
            self.put_on(carrier, portion.at, Parcel::other(lifting * portion.area));
        }
    }
}
