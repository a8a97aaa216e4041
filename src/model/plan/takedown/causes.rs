//! Tells the load on each pier apart by its causes, so that a report can give it as areas times the loads entered.
//!
//! Loads add up on their way down. So each cause is carried down alone, with its areas in place of forces.

use super::pier::Stretch;
use super::{Parcel, PierLoads, Porter, StoreyLoads, along, cast, gain_at, loss_at};
use crate::model::actions::Gravity;
use crate::model::plan::Plan;
use crate::model::plan::level::{BridgeKind, Carrier, Layout, Level};
use crate::model::plan::load::Load;
use crate::model::plan::roof::{Placed, RoofSupport};

/// Each with its load per area, or its factor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    Slab(Gravity<f64>),
    /// Piers and gables.
    Masonry(f64),
    /// Over and under openings.
    Spandrels(f64),
    Roof,
    /// Per length, of a beam's weight or a line load.
    Line(Gravity<f64>),
    /// What its own support gets besides its load.
    Cantilever(Overhang),
    /// What a cantilever takes off the support behind it.
    Lift(Overhang),
    /// Beside a one-way slab.
    Strip(Gravity<f64>),
    /// What a one-way slab that is cast on all its walls is not sure to give. Its area may be negative.
    Shift(f64),
    /// At an inner seat of a beam.
    Gain(f64),
    /// At an end seat of a continuous beam.
    Loss(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Overhang {
    pub load: Gravity<f64>,
    pub back_span: f64,
}

/// How much of one cause reaches a place, from its own storey and all above.
#[derive(Clone, Copy, Debug)]
pub struct Share {
    pub cause: Cause,
    /// Of a line, its length.
    pub area: f64,
    /// The mean of a cantilever's.
    pub lever: f64,
    /// What a beam would give as simple spans.
    pub force: Gravity<f64>,
}

/// The load on a place. The shares leave out the weight of columns, and stated areas beyond the plan's.
#[derive(Clone, Debug)]
pub struct Itemised {
    pub load: Load,
    pub shares: Vec<Share>,
}

/// Of a pier that is too long to even out its load.
#[derive(Clone, Debug)]
pub struct Extreme {
    pub stretch: Stretch,
    pub items: Itemised,
}

#[derive(Clone, Debug)]
pub struct PierCauses {
    pub at_head: Itemised,
    /// Of its own storey.
    pub of_slab: Itemised,
    pub most_permanent: Option<Extreme>,
    pub least_permanent: Option<Extreme>,
    pub most_imposed: Option<Extreme>,
    /// One for each of its concentrated loads.
    pub concentrated: Vec<Itemised>,
}

/// Where a cause enters its storey.
#[derive(Clone, Copy)]
enum Entrance {
    At(Carrier, f64),
    AlongPier(usize),
    AlongWall(usize),
    /// As the pier's own weight.
    Face(usize),
    Seat {
        bridge: usize,
        place: usize,
    },
}

struct Source {
    storey: usize,
    entrance: Entrance,
    /// The area travels as `roof_area`, and its product with the lever as `open_area`.
    amount: Load,
}

#[derive(Default)]
struct Sources(Vec<(Cause, Vec<Source>)>);

/// For each storey and each pier. `loads` are those of the whole house.
pub fn of_all_piers(
    plan: &Plan,
    layout: &Layout,
    roof: Option<&Placed>,
    loads: &[StoreyLoads],
) -> Vec<Vec<PierCauses>> {
    let mut sources = Sources::default();
    for (level, loads) in layout.levels.iter().zip(loads) {
        sources.add_slab(plan, level, loads);
        sources.add_cast_slab(plan, level);
        sources.add_masonry(plan, level);
        sources.add_lines(plan, level);
        sources.add_beams(level, loads);
    }
    if let Some((roof, top)) = roof.zip(layout.levels.last()) {
        sources.add_roof(roof, top);
        sources.add_roof_along_span(plan, roof, top);
    }
    sources
        .0
        .sort_by_key(|(cause, _)| !matches!(cause, Cause::Slab(_)));
    let unexplained = |storey: &StoreyLoads| storey.piers.iter().map(PierCauses::of).collect();
    let mut all: Vec<Vec<PierCauses>> = loads.iter().map(unexplained).collect();
    for (cause, sources) in &sources.0 {
        let mut above: Option<StoreyLoads> = None;
        for level in layout.levels.iter().rev() {
            let upper = layout.levels.get(level.storey + 1).zip(above.as_ref());
            let alone = carry_alone(plan, level, sources, upper);
            for (causes, pier) in all[level.storey].iter_mut().zip(&alone.piers) {
                causes.add(*cause, pier);
            }
            above = Some(alone);
        }
    }
    all
}

fn carry_alone(
    plan: &Plan,
    level: &Level,
    sources: &[Source],
    upper: Option<(&Level, &StoreyLoads)>,
) -> StoreyLoads {
    let mut porter = Porter::new(plan, level);
    for pier in &mut porter.loads.piers {
        pier.own_weight = 0.0;
    }
    for source in sources.iter().filter(|it| it.storey == level.storey) {
        let parcel = Parcel::of_slab(0.0, source.amount);
        match source.entrance {
            Entrance::At(carrier, at) => porter.put_on(carrier, at, parcel),
            Entrance::AlongPier(pier) => porter.loads.piers[pier].take_evenly(parcel),
            Entrance::AlongWall(run) => porter.spread_on_wall(run, parcel),
            Entrance::Face(pier) => porter.loads.piers[pier].own_weight = source.amount.permanent,
            Entrance::Seat { bridge, place } => porter.loads.reactions[bridge][place].add(parcel),
        }
    }
    if let Some((upper, above)) = upper {
        porter.take_storey(upper, above);
    }
    porter.finish()
}

fn area(area: f64, lever: f64) -> Load {
    Load {
        roof_area: area,
        open_area: area * lever,
        ..Load::default()
    }
}

impl Sources {
    fn add(&mut self, cause: Cause, level: &Level, entrance: Entrance, amount: Load) {
        let source = Source {
            storey: level.storey,
            entrance,
            amount,
        };
        match self.0.iter_mut().find(|(known, _)| *known == cause) {
            Some((_, sources)) => sources.push(source),
            None => self.0.push((cause, vec![source])),
        }
    }

    fn add_slab(&mut self, plan: &Plan, level: &Level, loads: &StoreyLoads) {
        let mut porter = Porter::new(plan, level);
        let kept = porter.take_stated_areas();
        for portion in &level.shares.portions {
            let support = &level.supports[portion.support];
            let share = match support.carrier {
                Carrier::Wall(run) => kept[run],
                Carrier::Bridge(_) | Carrier::Column(_) => 1.0,
            };
            let amount = area(share * portion.area, portion.lever.abs());
            let load = level.slab.patches[portion.patch].load;
            let entrance = Entrance::At(support.carrier, portion.at);
            self.add(Cause::Slab(load), level, entrance, amount);
            if portion.lever == 0.0 {
                continue;
            }
            let (behind, back_span) = porter.behind(support, portion);
            let overhang = Overhang { load, back_span };
            self.add(Cause::Cantilever(overhang), level, entrance, amount);
            if let Some(behind) = behind {
                let entrance = Entrance::At(behind, portion.at);
                self.add(Cause::Lift(overhang), level, entrance, amount);
            }
        }
        self.add_strips(plan, level, |run| loads.area_loads[run]);
    }

    /// `load` is per area, beside a wall.
    fn add_strips(&mut self, plan: &Plan, level: &Level, load: impl Fn(usize) -> Gravity<f64>) {
        for (index, pier) in level.piers.iter().enumerate() {
            let strip = along::strip_area(plan, level, index);
            if strip > 0.0 {
                let cause = Cause::Strip(load(pier.run));
                self.add(cause, level, Entrance::AlongPier(index), area(strip, 0.0));
            }
        }
    }

    fn add_roof_along_span(&mut self, plan: &Plan, roof: &Placed, top: &Level) {
        if roof.roof.rests_on != RoofSupport::Slab {
            return;
        }
        let load = roof.load_on_slab();
        self.add_strips(plan, top, |_| load);
        for portion in along::cast_portions(plan, top) {
            let entrance = Entrance::At(top.supports[portion.support].carrier, portion.at);
            self.add(Cause::Strip(load), top, entrance, area(portion.area, 0.0));
        }
    }

    fn add_cast_slab(&mut self, plan: &Plan, level: &Level) {
        let Some(two_way) = cast::shares(plan, level) else {
            return;
        };
        for shift in cast::shifts(plan, level, &two_way) {
            let portion = shift.portion;
            let load = level.slab.patches[portion.patch].load;
            let entrance = Entrance::At(level.supports[portion.support].carrier, portion.at);
            let lost = area(-shift.sign * portion.area, 0.0);
            self.add(Cause::Shift(load.permanent), level, entrance, lost);
            if shift.is_extra {
                self.add(Cause::Strip(load), level, entrance, area(portion.area, 0.0));
            }
        }
    }

    /// Its areas travel as a weight, since only that enters a pier below its head.
    fn add_masonry(&mut self, plan: &Plan, level: &Level) {
        let height = plan.storeys[level.storey].clear_height;
        for run in level.runs.iter().filter(|run| run.build.weight > 0.0) {
            let weight = run.build.weight;
            for pier in run.piers.clone() {
                let face = Load::weight(level.piers[pier].axis.length() * height);
                self.add(Cause::Masonry(weight), level, Entrance::Face(pier), face);
            }
            for lintel in run.lintels.clone() {
                let middle = level.bridges[lintel].axis.along.middle();
                let entrance = Entrance::At(Carrier::Bridge(lintel), middle);
                let face = Load::weight(level.spandrel_weight(plan, lintel) / weight);
                self.add(Cause::Spandrels(weight), level, entrance, face);
            }
        }
    }

    fn add_lines(&mut self, plan: &Plan, level: &Level) {
        for (index, run) in level.runs.iter().enumerate() {
            let load = plan.walls[run.wall].line_load;
            if load != Gravity::default() {
                let length = area(run.axis.length(), 0.0);
                self.add(Cause::Line(load), level, Entrance::AlongWall(index), length);
            }
        }
        for (index, bridge) in level.bridges.iter().enumerate() {
            let BridgeKind::Beam(beam) = bridge.kind else {
                continue;
            };
            let weight = Cause::Line(Load::weight(plan.beams[beam].weight).greatest());
            let seats = bridge.seats.iter().map(|seat| seat.at);
            for span in bridge.axis.along.cut_at(seats) {
                let entrance = Entrance::At(Carrier::Bridge(index), span.middle());
                self.add(weight, level, entrance, area(span.length(), 0.0));
            }
        }
    }

    fn add_beams(&mut self, level: &Level, loads: &StoreyLoads) {
        for (bridge, beam) in level.bridges.iter().enumerate() {
            let seats = &beam.seats;
            for place in (0..seats.len()).filter(|_| seats.len() > 2) {
                let reaction = loads.reactions[bridge][place].load();
                let (cause, simple) = if place > 0 && place + 1 < seats.len() {
                    let gain = gain_at(seats, place);
                    let simple = Load::certain(reaction.greatest()) * (1.0 / (1.0 + gain));
                    (Cause::Gain(gain), simple)
                } else {
                    let loss = loss_at(seats, place);
                    let simple = reaction.least / (1.0 - loss);
                    let known = Some(simple).filter(|it| it.is_finite() && *it > 0.0);
                    (Cause::Loss(loss), Load::weight(known.unwrap_or(0.0)))
                };
                self.add(cause, level, Entrance::Seat { bridge, place }, simple);
            }
        }
    }

    fn add_roof(&mut self, roof: &Placed, top: &Level) {
        let (supports, shares) = roof.shared(top);
        for portion in &shares.portions {
            let entrance = Entrance::At(supports[portion.support].carrier, portion.at);
            self.add(Cause::Roof, top, entrance, area(portion.area, 0.0));
        }
        for gable in roof.gables(top) {
            for (strip, face) in roof.strips(&gable) {
                let entrance = Entrance::At(Carrier::Wall(gable.run), strip.middle());
                let cause = Cause::Masonry(gable.build.weight);
                self.add(cause, top, entrance, Load::weight(face));
            }
        }
    }
}

impl PierCauses {
    fn of(loads: &PierLoads) -> Self {
        let extreme = |measure: fn(Load) -> f64| {
            let stretch = loads.stretch_with_most(measure)?;
            Some(Extreme {
                stretch,
                items: Itemised::of(loads.on(stretch)),
            })
        };
        let concentrated = loads.concentrated.iter();
        Self {
            at_head: Itemised::of(loads.at_head.load()),
            of_slab: Itemised::of(loads.at_head.of_slab),
            most_permanent: extreme(|load| load.greatest().permanent),
            least_permanent: extreme(|load| -load.least),
            most_imposed: extreme(|load| load.greatest().imposed),
            concentrated: concentrated.map(|it| Itemised::of(it.load)).collect(),
        }
    }

    /// `alone` is what the pier gets of this cause.
    fn add(&mut self, cause: Cause, alone: &PierLoads) {
        self.at_head.add(cause, alone.at_head.load());
        if matches!(cause, Cause::Slab(_)) {
            self.of_slab.add(cause, alone.at_head.of_slab);
        }
        let extremes = [
            &mut self.most_permanent,
            &mut self.least_permanent,
            &mut self.most_imposed,
        ];
        for extreme in extremes.into_iter().flatten() {
            extreme.items.add(cause, alone.on(extreme.stretch));
        }
        for (items, point) in self.concentrated.iter_mut().zip(&alone.concentrated) {
            items.add(cause, point.load);
        }
    }
}

impl Itemised {
    fn of(load: Load) -> Self {
        Self {
            load,
            shares: Vec::new(),
        }
    }

    fn add(&mut self, cause: Cause, amount: Load) {
        let area = match cause {
            Cause::Masonry(_) | Cause::Spandrels(_) => amount.permanent,
            _ => amount.roof_area,
        };
        if area != 0.0 || amount.permanent > 0.0 {
            self.shares.push(Share {
                cause,
                area,
                lever: if area > 0.0 {
                    amount.open_area / area
                } else {
                    0.0
                },
                force: Gravity {
                    permanent: amount.permanent,
                    imposed: amount.imposed,
                },
            });
        }
    }
}
