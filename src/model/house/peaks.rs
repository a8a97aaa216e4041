//! Places where a pier carries far more than its mean: under point loads of higher storeys, and at a free end.

use std::collections::BTreeMap;

use super::{House, PierId, SPREAD, USUAL_BEARING};
use crate::model::actions::Gravity;
use crate::model::plan::shapes::Interval;
use crate::model::plan::takedown::{Concentrated, Source};

/// A slab spreads what it brings to a wall's end over this length.
const SLAB_SEAT: f64 = 500.0;
/// In N. Less than this is no point load.
const LEAST_AT_AN_END: f64 = 10e3;

/// Per length, what a place has more than the pier's mean.
#[derive(Clone, Copy)]
pub struct Peak {
    pub at_head: Gravity<f64>,
    pub at_mid: Gravity<f64>,
}

impl House {
    /// Those that no proof of a bearing covers.
    pub fn peaks(&self) -> Vec<(PierId, Peak)> {
        let (mut peaks, mut from_above) = (Vec::new(), BTreeMap::<PierId, Vec<f64>>::new());
        for (storey, all) in self.loads.iter().enumerate().rev() {
            for (pier, loads) in all.piers.iter().enumerate() {
                let id = PierId { storey, pier };
                let mut places: Vec<f64> = self.places_of_bearings(id).collect();
                let ends = loads
                    .ends()
                    .filter(|(_, load)| load.total() > LEAST_AT_AN_END);
                for at in ends
                    .map(|(at, _)| at)
                    .chain(from_above.remove(&id).unwrap_or_default())
                {
                    if places
                        .iter()
                        .all(|known| (known - at).abs() > USUAL_BEARING)
                    {
                        places.push(at);
                        peaks.push((id, self.peak(id, at)));
                    }
                }
                for at in places {
                    let below = self.piers_below(id);
                    for below in below.filter(|below| self.pier(*below).axis.along.contains(at)) {
                        from_above.entry(below).or_default().push(at);
                    }
                }
            }
        }
        peaks.sort_by_key(|(id, _)| *id);
        peaks
    }

    fn peak(&self, id: PierId, at: f64) -> Peak {
        let loads = self.loads_on(id);
        let at_depth = |depth: f64| {
            let mut surplus = self.surplus_from_above(id, at, depth);
            for (_, load) in loads
                .ends()
                .filter(|(end, _)| (end - at).abs() <= USUAL_BEARING)
            {
                let share = 1.0 / (SLAB_SEAT + SPREAD * depth) - 1.0 / loads.evened_length();
                surplus = surplus.plus(share.max(0.0), load.greatest());
            }
            surplus
        };
        Peak {
            at_head: at_depth(0.0),
            at_mid: at_depth(self.plan().storeys[id.storey].clear_height / 2.0),
        }
    }

    /// Per length, what the point loads of the storeys above give a place more than they give the pier's mean.
    /// `depth` counts from its head.
    pub(super) fn surplus_from_above(&self, id: PierId, at: f64, depth: f64) -> Gravity<f64> {
        let (evened, mut surplus) = (self.loads_on(id).evened_length(), Gravity::default());
        self.point_loads_above(id, at, depth, |load, reached| {
            surplus = surplus.plus(1.0 / reached - 1.0 / evened, load);
        });
        surplus
    }

    /// Gives `take` each that has not evened out at a place, with the length over which it has spread.
    pub fn point_loads_above(
        &self,
        id: PierId,
        at: f64,
        mut depth: f64,
        mut take: impl FnMut(Gravity<f64>, f64),
    ) {
        let evened = self.loads_on(id).evened_length();
        let stands_there = |load: &Concentrated| match load.source {
            Source::Pier(upper) if load.along.contains(at) => Some(upper),
            _ => None,
        };
        let (mut pier, near) = (id, Interval::around(at, USUAL_BEARING));
        while let Some(upper) = self
            .loads_on(pier)
            .concentrated
            .iter()
            .find_map(stands_there)
        {
            pier = PierId {
                storey: pier.storey + 1,
                pier: upper,
            };
            depth += self.plan().storeys[pier.storey].clear_height;
            let along = self.pier(pier).axis.along;
            let to_nearer_end = (at - along.from).min(along.to - at) - USUAL_BEARING / 2.0;
            let reached = USUAL_BEARING + SPREAD * depth + to_nearer_end.clamp(0.0, SPREAD * depth);
            if reached >= evened {
                break;
            }
            let loads = self.loads_on(pier);
            let points = loads
                .concentrated
                .iter()
                .filter(|load| !matches!(load.source, Source::Pier(_)));
            let points = points.map(|load| (load.along.middle(), load.load));
            for (_, load) in points
                .chain(loads.ends())
                .filter(|(place, _)| near.contains(*place))
            {
                take(load.greatest(), reached);
            }
        }
    }
}
