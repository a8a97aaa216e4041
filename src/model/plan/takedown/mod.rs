//! Carries the vertical loads down the house, from slabs and roof over lintels and beams to the foot of each pier.

mod along;
mod cast;
pub mod causes;
pub mod origins;
mod pier;

use rayon::prelude::*;

use super::Plan;
use super::level::{Bearer, BridgeKind, Carrier, Layout, Level, Seat};
use super::load::Load;
use super::roof::Placed;
use super::shapes::{Interval, SLACK, Side, TOLERANCE};
use super::slab::Patch;
use super::tributary::{Portion, Shares, Support};
use crate::calc::prelude::num;
use crate::model::actions::{Gravity, leading};
pub use pier::{Concentrated, PierLoads, Source};

/// A beam over two equal spans gives its middle support this much more than two simple ones do, and its ends that much less.
const CONTINUITY: f64 = 0.25;
/// Beyond this ratio of its spans, a beam lifts off its end rather than load its inner support further.
const MOST_UNEVEN_SPANS: f64 = 4.0;
/// Along a wall, of the pieces in which a slab is shared.
const PARCEL_WIDTH: f64 = 400.0;
/// No cantilever is taken to be held down over less than this.
const LEAST_BACK_SPAN: f64 = 1000.0;

/// A load that comes from a slab, or from anything else.
#[derive(Clone, Copy, Debug, Default)]
pub struct Parcel {
    /// Of slab.
    pub area: f64,
    pub of_slab: Load,
    pub other: Load,
}

impl Parcel {
    fn of_slab(area: f64, of_slab: Load) -> Self {
        Self {
            area,
            of_slab,
            other: Load::default(),
        }
    }

    fn other(other: Load) -> Self {
        Self {
            other,
            ..Self::default()
        }
    }

    fn times(self, factor: f64) -> Self {
        Self {
            area: factor * self.area,
            of_slab: self.of_slab * factor,
            other: self.other * factor,
        }
    }

    fn add(&mut self, parcel: Self) {
        self.area += parcel.area;
        self.of_slab += parcel.of_slab;
        self.other += parcel.other;
    }

    pub fn load(&self) -> Load {
        self.of_slab + self.other
    }
}

/// The loads in one storey, in the order of its level's lists.
#[derive(Clone, Debug)]
pub struct StoreyLoads {
    pub piers: Vec<PierLoads>,
    /// What each lintel or beam gives each of its seats.
    pub reactions: Vec<Vec<Parcel>>,
    /// At their feet.
    pub columns: Vec<Parcel>,
    /// For each wall, the greatest area loads on the parts of the slab that it carries.
    pub area_loads: Vec<Gravity<f64>>,
    /// The area that stated tributary areas leave to no support; negative if they claim more than there is.
    pub unclaimed: f64,
}

/// From the bottom up.
pub fn carry_down(plan: &Plan, layout: &Layout, roof: Option<&Placed>) -> Vec<StoreyLoads> {
    let with_its_own_loads = |level| {
        let mut porter = Porter::new(plan, level);
        porter.take_slab();
        let two_way = cast::shares(plan, level);
        if let Some(shares) = &two_way {
            porter.shift_sure_loads(shares);
        }
        match layout.levels.get(level.storey + 1) {
            None if roof.is_some_and(|roof| roof.roof.is_built()) => {}
            upper => porter.take_open_areas(upper, two_way.as_ref().unwrap_or(&level.shares)),
        }
        porter.take_walls();
        porter.take_beams_and_columns();
        porter
    };
    let porters: Vec<Porter> = layout.levels.par_iter().map(with_its_own_loads).collect();
    let mut all: Vec<StoreyLoads> = Vec::new();
    for mut porter in porters.into_iter().rev() {
        let level = porter.level;
        match (all.last(), roof) {
            (Some(above), _) => porter.take_storey(&layout.levels[level.storey + 1], above),
            (None, Some(roof)) => porter.take_roof(roof),
            (None, None) => {}
        }
        all.push(porter.finish());
    }
    all.reverse();
    all
}

/// Brings each load of one storey to its piers and columns.
struct Porter<'a> {
    plan: &'a Plan,
    level: &'a Level,
    loads: StoreyLoads,
}

impl<'a> Porter<'a> {
    fn new(plan: &'a Plan, level: &'a Level) -> Self {
        let storey = &plan.storeys[level.storey];
        let pier = |index: usize| {
            let along = level.piers[index].axis.along;
            PierLoads::new(along, storey.clear_height, level.run_of(index).build.weight)
        };
        let unloaded = |seats: &[Seat]| vec![Parcel::default(); seats.len()];
        let loads = StoreyLoads {
            piers: (0..level.piers.len()).map(pier).collect(),
            reactions: level
                .bridges
                .iter()
                .map(|bridge| unloaded(&bridge.seats))
                .collect(),
            columns: vec![Parcel::default(); level.columns.len()],
            area_loads: vec![storey.load; level.runs.len()],
            unclaimed: 0.0,
        };
        Self { plan, level, loads }
    }

    fn put(&mut self, bearer: Bearer, parcel: Parcel) {
        match bearer {
            Bearer::Pier { pier, at } => self.loads.piers[pier].take(at, parcel),
            Bearer::Column(column) => self.loads.columns[column].add(parcel),
            Bearer::Bridge { bridge, at } => self.put_on_bridge(bridge, at, parcel),
        }
    }

    /// By the lever rule, between the two seats next to it.
    fn put_on_bridge(&mut self, bridge: usize, at: f64, parcel: Parcel) {
        let (seats, reactions) = (
            &self.level.bridges[bridge].seats,
            &mut self.loads.reactions[bridge],
        );
        let after = seats.partition_point(|seat| seat.at <= at);
        if after == 0 || after == seats.len() {
            let last = after.saturating_sub(1);
            if let Some(reaction) = reactions.get_mut(last) {
                reaction.add(parcel);
                let overhang = (at - seats[last].at).abs();
                if overhang > SLACK {
                    let span = seats[seats.len() - 1].at - seats[0].at;
                    reaction.other +=
                        parcel.load().as_extra() * (overhang / span.max(LEAST_BACK_SPAN));
                }
            }
            return;
        }
        let share = (at - seats[after - 1].at) / (seats[after].at - seats[after - 1].at);
        reactions[after - 1].add(parcel.times(1.0 - share));
        reactions[after].add(parcel.times(share));
    }

    fn put_on(&mut self, carrier: Carrier, at: f64, parcel: Parcel) {
        let bearer = match carrier {
            Carrier::Wall(run) => return self.put_on_wall(run, at, parcel),
            Carrier::Bridge(bridge) => Bearer::Bridge { bridge, at },
            Carrier::Column(column) => Bearer::Column(column),
        };
        self.put(bearer, parcel);
    }

    /// A parcel stands for a strip. At the edge of an opening it is parted, or the lintel would get all of it or none.
    fn put_on_wall(&mut self, run: usize, at: f64, parcel: Parcel) {
        let level = self.level;
        let along = level.runs[run].axis.along;
        if (at <= along.from || at >= along.to)
            && let Some(Bearer::Pier { pier, at }) = level.bearer_in(run, at)
        {
            self.loads.piers[pier].note_from_beyond(at, parcel.load());
        }
        let strip = Interval::around(at, PARCEL_WIDTH / 2.0);
        let lintels = &level.bridges[level.runs[run].lintels.clone()];
        let next = lintels.partition_point(|lintel| lintel.axis.along.to <= strip.from);
        let near = lintels[next..]
            .iter()
            .map(|lintel| lintel.axis.along)
            .take_while(|along| along.from < strip.to);
        let edges = near
            .flat_map(|along| [along.from, along.to])
            .filter(|&edge| strip.from < edge && edge < strip.to);
        let mut from = strip.from;
        for to in edges.chain([strip.to]) {
            if let Some(bearer) = level.bearer_in(run, from.midpoint(to)) {
                self.put(bearer, parcel.times((to - from) / PARCEL_WIDTH));
            }
            from = to;
        }
    }

    /// Evenly over piers and lintels.
    fn spread_on_wall(&mut self, run: usize, parcel: Parcel) {
        let (level, run) = (self.level, &self.level.runs[run]);
        for pier in run.piers.clone() {
            let share = level.piers[pier].axis.length() / run.axis.length();
            self.loads.piers[pier].take_evenly(parcel.times(share));
        }
        for lintel in run.lintels.clone() {
            let along = level.bridges[lintel].axis.along;
            self.put_on_bridge(
                lintel,
                along.middle(),
                parcel.times(along.length() / run.axis.length()),
            );
        }
    }

    fn take_slab(&mut self) {
        let level = self.level;
        let kept = self.take_stated_areas();
        for portion in &level.shares.portions {
            let (support, patch) = (
                &level.supports[portion.support],
                &level.slab.patches[portion.patch],
            );
            let mut area = portion.area;
            if let Carrier::Wall(run) = support.carrier {
                area *= kept[run];
                self.note_area_load(run, patch);
            }
            let mut load = Load::certain(patch.load) * area;
            if portion.lever != 0.0 {
                load += self.hold_down(support, portion, load);
            }
            self.put_on(support.carrier, portion.at, Parcel::of_slab(area, load));
        }
        self.take_strips();
    }

    fn note_area_load(&mut self, run: usize, patch: &Patch) {
        let greatest = &mut self.loads.area_loads[run];
        greatest.permanent = greatest.permanent.max(patch.load.permanent);
        greatest.imposed = greatest.imposed.max(patch.load.imposed);
    }

    /// Gives each wall what its stated area has over its own, and tells which share of its own it keeps.
    fn take_stated_areas(&mut self) -> Vec<f64> {
        let level = self.level;
        let mut kept = vec![1.0; level.runs.len()];
        let stated = |run: usize| self.plan.walls[level.runs[run].wall].area;
        let stated: Vec<Option<f64>> = (0..level.runs.len()).map(stated).collect();
        if stated.iter().all(Option::is_none) {
            return kept;
        }
        let mut found = vec![0.0; level.runs.len()];
        for portion in &level.shares.portions {
            if let Carrier::Wall(run) = level.supports[portion.support].carrier {
                found[run] += portion.area;
            }
        }
        for (run, (stated, found)) in stated.into_iter().zip(found).enumerate() {
            let Some(stated) = stated else { continue };
            self.loads.unclaimed += found - stated;
            if stated < found {
                kept[run] = stated / found;
            } else {
                let per_area = Load {
                    least: 0.0,
                    ..Load::certain(self.plan.storeys[level.storey].load)
                };
                self.spread_on_wall(run, Parcel::of_slab(1.0, per_area).times(stated - found));
            }
        }
        kept
    }

    /// The support that holds a cantilever down, and the span up to it.
    fn behind(&self, support: &Support, portion: &Portion) -> (Option<Carrier>, f64) {
        let back = if portion.lever > 0.0 {
            Side::Low
        } else {
            Side::High
        };
        let from = support
            .axis
            .beside(portion.at, back.sign() * 2.0 * TOLERANCE);
        let across = support.axis.direction.other();
        let behind = self.level.support_lines.met_from(from, across, back);
        let span = behind.map_or(0.0, |it| (it.axis.across - support.axis.across).abs());
        let carrier = behind.map(|it| self.level.carrier_of(it));
        (carrier, span.max(LEAST_BACK_SPAN))
    }

    /// Takes a cantilever's pull off the support behind it, and gives what its own support gets in return.
    fn hold_down(&mut self, support: &Support, portion: &Portion, load: Load) -> Load {
        let (behind, span) = self.behind(support, portion);
        let ratio = portion.lever.abs() / span;
        if let Some(behind) = behind {
            let pull = load.permanent + leading(num(load.imposed)).value();
            let lost = Load {
                least: -ratio * pull,
                ..Load::default()
            };
            self.put_on(behind, portion.at, Parcel::other(lost));
        }
        load.as_extra() * ratio
    }

    /// The wind sucks on the top slab, and on any other where the storey above is set back.
    fn take_open_areas(&mut self, upper: Option<&Level>, shares: &Shares) {
        let level = self.level;
        let is_outdoors = |patch: &Patch| !patch.is_indoors();
        if upper.is_some_and(|upper| upper.slab.outline_is_that_of(&level.slab)) {
            return;
        }
        for portion in &shares.portions {
            let support = &level.supports[portion.support];
            let at = support.axis.point_at(portion.at);
            if level.slab.patches[portion.patch].is_floor()
                && upper.is_none_or(|upper| upper.slab.at(at).all(is_outdoors))
            {
                let open = Load {
                    open_area: portion.area,
                    ..Load::default()
                };
                self.put_on(support.carrier, portion.at, Parcel::other(open));
            }
        }
    }

    /// Line loads, and the masonry above and below the openings.
    fn take_walls(&mut self) {
        let level = self.level;
        for (index, run) in level.runs.iter().enumerate() {
            let line_load = Load::certain(self.plan.walls[run.wall].line_load);
            self.spread_on_wall(index, Parcel::other(line_load * run.axis.length()));
            for lintel in run.lintels.clone() {
                let spandrel = Load::doubtful(level.spandrel_weight(self.plan, lintel));
                self.put_on_bridge(
                    lintel,
                    level.bridges[lintel].axis.along.middle(),
                    Parcel::other(spandrel),
                );
            }
        }
    }

    fn take_beams_and_columns(&mut self) {
        for (index, bridge) in self.level.bridges.iter().enumerate() {
            let BridgeKind::Beam(beam) = bridge.kind else {
                continue;
            };
            for span in bridge
                .axis
                .along
                .cut_at(bridge.seats.iter().map(|seat| seat.at))
            {
                let weight = Load::weight(self.plan.beams[beam].weight * span.length());
                self.put_on_bridge(index, span.middle(), Parcel::other(weight));
            }
        }
        for (index, &column) in self.level.columns.iter().enumerate() {
            let weight = Load::weight(self.plan.columns[column].weight);
            self.put(Bearer::Column(index), Parcel::other(weight));
        }
    }

    fn take_roof(&mut self, roof: &Placed) {
        let (supports, shares) = roof.shared(self.level);
        let per_area = roof.load();
        for portion in &shares.portions {
            let parcel = Parcel::other(per_area * portion.area);
            self.put_on(supports[portion.support].carrier, portion.at, parcel);
        }
        self.take_roof_along_span(roof);
        for gable in roof.gables(self.level) {
            for (strip, area) in roof.strips(&gable) {
                let weight = Load::weight(gable.build.weight * area);
                self.put_on(
                    Carrier::Wall(gable.run),
                    strip.middle(),
                    Parcel::other(weight),
                );
            }
        }
    }

    fn take_storey(&mut self, upper: &Level, above: &StoreyLoads) {
        for (index, (footing, loads)) in upper.footings.iter().zip(&above.piers).enumerate() {
            let mut direct: Vec<(usize, Load)> = footing
                .piers()
                .map(|(pier, _)| (pier, Load::default()))
                .collect();
            for (at, load) in loads.at_foot_by_strips() {
                let bearers = footing.bearers_at(at);
                let load = load * (1.0 / bearers.clone().count() as f64);
                for bearer in bearers {
                    self.put(bearer, Parcel::other(load));
                    if let Bearer::Pier { pier, at: reached } = bearer
                        && reached != at
                    {
                        self.loads.piers[pier].note_from_beyond(reached, load);
                    }
                    if let Bearer::Pier { pier, .. } = bearer
                        && let Some((_, sum)) = direct.iter_mut().find(|(known, _)| *known == pier)
                    {
                        *sum += load;
                    }
                }
            }
            let is_alone = direct.len() == 1;
            for ((pier, along), (_, load)) in footing.piers().zip(direct) {
                let handed_on = if is_alone {
                    loads.turning
                } else {
                    Default::default()
                };
                self.loads.piers[pier].note_pier_above(index, along, load, handed_on);
            }
        }
        for (index, (foot, parcel)) in upper.column_feet.iter().zip(&above.columns).enumerate() {
            let Some(foot) = *foot else { continue };
            self.put(foot, Parcel::other(parcel.load()));
            if let Bearer::Pier { pier, at } = foot {
                self.loads.piers[pier].note(
                    Source::Column(upper.columns[index]),
                    at,
                    parcel.load(),
                );
            }
        }
    }

    fn finish(mut self) -> StoreyLoads {
        let level = self.level;
        for (index, bridge) in level.bridges.iter().enumerate() {
            for (place, seat) in bridge.seats.iter().enumerate() {
                let reaction = &mut self.loads.reactions[index][place];
                if place > 0 && place + 1 < bridge.seats.len() {
                    reaction.other += reaction.load().as_extra() * gain_at(&bridge.seats, place);
                } else if bridge.seats.len() > 2 {
                    reaction.other.least -=
                        reaction.load().least.max(0.0) * loss_at(&bridge.seats, place);
                }
                let reaction = *reaction;
                self.put(seat.on, reaction);
                if let Bearer::Pier { pier, at } = seat.on {
                    self.loads.piers[pier].note(Source::Bridge(index), at, reaction.load());
                }
            }
        }
        self.loads
    }
}

/// What an inner seat of a beam gets more than two simple spans give it, as a share of that.
fn gain_at(seats: &[Seat], place: usize) -> f64 {
    let ratio = ratio_of_spans(&seats[place - 1..=place + 1]);
    CONTINUITY * (ratio - 1.0 + ratio.recip())
}

/// What an end seat gets less. Beside a short span it is more than the seat has, and the beam pulls.
fn loss_at(seats: &[Seat], place: usize) -> f64 {
    let ratio = match place {
        0 => ratio_of_spans(&seats[..3]),
        _ => ratio_of_spans(&seats[place - 2..]).recip(),
    };
    CONTINUITY * (ratio * ratio - ratio + 1.0).max(1.0)
}

/// The second span between three seats over the first. A beam's seat on one pier, or one very short, is no span.
fn ratio_of_spans(seats: &[Seat]) -> f64 {
    let span = |one: &Seat, other: &Seat| match (one.on, other.on) {
        (Bearer::Pier { pier, .. }, Bearer::Pier { pier: next, .. }) if pier == next => 0.0,
        _ => other.at - one.at,
    };
    let (first, second) = (span(&seats[0], &seats[1]), span(&seats[1], &seats[2]));
    match first.min(second) < LEAST_BACK_SPAN - TOLERANCE {
        true => 1.0,
        false => (second / first).clamp(MOST_UNEVEN_SPANS.recip(), MOST_UNEVEN_SPANS),
    }
}
