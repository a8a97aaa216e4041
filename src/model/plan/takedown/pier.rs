//! The loads on one pier, and how they lie along it.

use super::Parcel;
use crate::model::actions::Gravity;
use crate::model::plan::load::{Load, Suction};
use crate::model::plan::shapes::{Interval, TOLERANCE};

/// A pier keeps its load in strips of this width at most.
const STRIP: f64 = 500.0;
/// A pier evens out its load over this many times its height.
const SPREAD: f64 = 2.0;

/// What a concentrated load comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    /// A lintel or a beam of the same level.
    Bridge(usize),
    /// By its place in the plan.
    Column(usize),
    /// Of the level above.
    Pier(usize),
}

#[derive(Clone, Copy, Debug)]
pub struct Concentrated {
    pub source: Source,
    /// A point, but for a pier.
    pub along: Interval,
    pub load: Load,
}

/// Of the loads that stand on a pier, about its centre.
#[derive(Clone, Copy, Debug, Default)]
pub struct Turning {
    of_all: f64,
    of_least: f64,
}

/// Some strips of a long pier, over which its load counts as even.
#[derive(Clone, Copy, Debug)]
pub struct Stretch {
    first: usize,
    pub along: Interval,
}

#[derive(Clone, Debug)]
pub struct PierLoads {
    along: Interval,
    height: f64,
    pub at_head: Parcel,
    pub own_weight: f64,
    /// Parts of the load at the head.
    pub concentrated: Vec<Concentrated>,
    pub turning: Turning,
    /// What reaches its two ends from beyond them, where no lintel or beam brings it.
    beyond_start: Load,
    beyond_end: Load,
    strips: Vec<Load>,
}

impl PierLoads {
    /// `weight` is per area of its face.
    pub(super) fn new(along: Interval, height: f64, weight: f64) -> Self {
        Self {
            along,
            height,
            at_head: Parcel::default(),
            own_weight: weight * along.length() * height,
            concentrated: Vec::new(),
            turning: Turning::default(),
            beyond_start: Load::default(),
            beyond_end: Load::default(),
            strips: vec![Load::default(); along.divided(STRIP).len()],
        }
    }

    fn strip_width(&self) -> f64 {
        self.along.length() / self.strips.len() as f64
    }

    fn is_short(&self) -> bool {
        self.along.length() <= self.evened_length() + TOLERANCE
    }

    /// Over which its load counts as even.
    pub fn evened_length(&self) -> f64 {
        self.along.length().min(SPREAD * self.height)
    }

    pub(super) fn take(&mut self, at: f64, parcel: Parcel) {
        self.at_head.add(parcel);
        if self.is_short() {
            return;
        }
        let last = self.strips.len() - 1;
        let place = ((at - self.along.from) / self.strip_width() - 0.5).clamp(0.0, last as f64);
        let (before, share) = (place as usize, place.fract());
        self.strips[before] += parcel.load() * (1.0 - share);
        self.strips[(before + 1).min(last)] += parcel.load() * share;
    }

    pub(super) fn take_evenly(&mut self, parcel: Parcel) {
        self.at_head.add(parcel);
        let each = parcel.load() * (1.0 / self.strips.len() as f64);
        self.strips.iter_mut().for_each(|strip| *strip += each);
    }

    pub(super) fn note(&mut self, source: Source, at: f64, load: Load) {
        let along = Interval::around(at, 0.0);
        self.concentrated.push(Concentrated {
            source,
            along,
            load,
        });
    }

    pub(super) fn note_from_beyond(&mut self, at: f64, load: Load) {
        match at < self.along.middle() {
            true => self.beyond_start += load,
            false => self.beyond_end += load,
        }
    }

    /// Each end's place, with what reaches it from beyond.
    pub fn ends(&self) -> impl Iterator<Item = (f64, Load)> {
        [
            (self.along.from, self.beyond_start),
            (self.along.to, self.beyond_end),
        ]
        .into_iter()
    }

    /// `handed_on` is what turns that pier itself.
    pub(super) fn note_pier_above(
        &mut self,
        pier: usize,
        along: Interval,
        load: Load,
        handed_on: Turning,
    ) {
        let lever = along.middle() - self.along.middle();
        self.turning.of_all += handed_on.of_all + lever * load.total();
        self.turning.of_least += handed_on.of_least + lever * load.least;
        self.concentrated.push(Concentrated {
            source: Source::Pier(pier),
            along,
            load,
        });
    }

    pub fn at_foot(&self) -> Load {
        self.at_head.load() + Load::weight(self.own_weight)
    }

    /// Each with the place of its middle.
    pub(super) fn at_foot_by_strips(&self) -> impl Iterator<Item = (f64, Load)> {
        let share = 1.0 / self.strips.len() as f64;
        let strips = self.along.divided(STRIP).zip(&self.strips);
        strips.map(move |(strip, &at_head)| match self.is_short() {
            true => (strip.middle(), self.at_foot() * share),
            false => (
                strip.middle(),
                at_head + Load::weight(self.own_weight * share),
            ),
        })
    }

    fn strips_in_a_stretch(&self) -> usize {
        ((self.evened_length() / self.strip_width() + 1e-6) as usize).max(1)
    }

    /// None for a pier that evens out all its load.
    pub(super) fn stretch_with_most(&self, measure: fn(Load) -> f64) -> Option<Stretch> {
        let means = self.means().map(measure).enumerate();
        let (first, _) = means.max_by(|a, b| a.1.total_cmp(&b.1))?;
        let edge = |strip: usize| self.along.from + strip as f64 * self.strip_width();
        let along = Interval {
            from: edge(first),
            to: edge(first + self.strips_in_a_stretch()),
        };
        (!self.is_short()).then_some(Stretch { first, along })
    }

    pub(super) fn on(&self, stretch: Stretch) -> Load {
        let strips = &self.strips[stretch.first..][..self.strips_in_a_stretch()];
        strips.iter().fold(Load::default(), |sum, &it| sum + it)
    }

    /// The mean load per length on each stretch over which the pier evens it out.
    fn means(&self) -> impl Iterator<Item = Load> {
        let count = self.strips_in_a_stretch();
        let length = count as f64 * self.strip_width();
        let (whole, strips) = match self.is_short() {
            true => (
                Some(self.at_head.load() * (1.0 / self.along.length())),
                &[][..],
            ),
            false => (None, &self.strips[..]),
        };
        let mean = move |strips: &[Load]| {
            strips
                .iter()
                .fold(Load::default(), |sum, &strip| sum + strip)
                * (1.0 / length)
        };
        whole.into_iter().chain(strips.windows(count).map(mean))
    }

    /// The least permanent load per length at the head; negative for a pull.
    pub fn least_under(&self, suction: Suction) -> f64 {
        self.means()
            .map(|mean| mean.least_under(suction))
            .fold(f64::INFINITY, f64::min)
    }

    /// Per length at the head, where the pier carries the most and the least.
    pub fn line_loads(&self) -> LineLoads {
        let mut line = LineLoads {
            greatest: Gravity::default(),
            least: f64::INFINITY,
        };
        for mean in self.means() {
            line.greatest.permanent = line.greatest.permanent.max(mean.greatest().permanent);
            line.greatest.imposed = line.greatest.imposed.max(mean.greatest().imposed);
            line.least = line.least.min(mean.least.max(0.0));
        }
        line
    }

    /// Along the pier, from piers that stand on it off its centre. The slabs hold it against their own loads.
    pub fn eccentricity(&self) -> f64 {
        let at_foot = self.at_foot();
        let lever = |moment: f64, force: f64| {
            if force > 0.0 {
                (moment / force).abs()
            } else {
                0.0
            }
        };
        lever(self.turning.of_all, at_foot.total()).max(lever(self.turning.of_least, at_foot.least))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct LineLoads {
    pub greatest: Gravity<f64>,
    /// Permanent.
    pub least: f64,
}
