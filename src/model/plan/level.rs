//! One storey of the plan, worked out: its piers and lintels, its slab, and who carries what.

use std::ops::Range;
use std::sync::Arc;

use super::bridges;
use super::faults::{self, Fault};
use super::footing::{self, Footing};
use super::lines::{Entry, Lines};
use super::setting::{self, Setting};
use super::shapes::{Interval, Rect, Segment, Side, TOLERANCE};
use super::slab::{Patch, Slab};
use super::tributary::{self, Shares, Support};
use super::{Build, Opening, Plan, WallLine};
use crate::codes::bracing::{Direction, Point};

/// No wall is thicker, so no search for neighbours need look further.
pub const THICKEST: f64 = 1500.0;
/// A part of a slab that is smaller than this is a sliver between members, and is not missed.
const SLIVER: f64 = 0.25e6;

/// What a slab rests on, by its place in the level's lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Carrier {
    Wall(usize),
    Bridge(usize),
    Column(usize),
}

/// A wall in this storey.
#[derive(Clone, Debug)]
pub struct Run {
    /// In the plan.
    pub wall: usize,
    pub axis: Segment,
    pub build: Build,
    /// Both in order along the axis.
    pub piers: Range<usize>,
    pub lintels: Range<usize>,
}

#[derive(Clone, Debug)]
pub struct Pier {
    /// The wall's, with a number if it has openings in this storey.
    pub name: String,
    /// Counted from the wall's start; zero for a wall without openings.
    pub number: usize,
    pub run: usize,
    pub axis: Segment,
    /// With half of each opening beside it.
    pub facade: Interval,
}

/// A lintel or a beam.
#[derive(Clone, Debug)]
pub struct Bridge {
    pub kind: BridgeKind,
    pub axis: Segment,
    /// In order along the axis.
    pub seats: Vec<Seat>,
}

#[derive(Clone, Debug)]
pub enum BridgeKind {
    Lintel {
        run: usize,
        opening: Opening,
    },
    /// By its place in the plan.
    Beam(usize),
}

#[derive(Clone, Copy, Debug)]
pub struct Seat {
    /// Along the bridge.
    pub at: f64,
    pub on: Bearer,
}

/// A place on a member of a level that can take a load.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bearer {
    Pier { pier: usize, at: f64 },
    Bridge { bridge: usize, at: f64 },
    Column(usize),
}

#[derive(Clone, Debug)]
pub struct Level {
    pub storey: usize,
    pub runs: Vec<Run>,
    pub piers: Vec<Pier>,
    /// The lintels first.
    pub bridges: Vec<Bridge>,
    /// By their places in the plan.
    pub columns: Vec<usize>,
    pub slab: Slab,
    pub supports: Vec<Support>,
    pub shares: Arc<Shares>,
    /// One for each pier.
    pub settings: Vec<Setting>,
    /// One for each pier, but none in the bottom storey.
    pub footings: Vec<Footing>,
    /// One for each column, but none in the bottom storey.
    pub column_feet: Vec<Option<Bearer>>,
    pub(super) wall_lines: Lines,
    /// Of the walls and the beams.
    pub(super) support_lines: Lines,
}

/// All storeys from the bottom up, and what is wrong with them.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    pub levels: Vec<Level>,
    pub faults: Vec<Fault>,
}

impl Layout {
    pub fn of(plan: &Plan) -> Self {
        let Self {
            mut levels,
            mut faults,
        } = Self::default();
        for storey in 0..plan.storeys.len() {
            let mut level = Level::laid_out(plan, storey, &mut faults);
            level.find_overlaps(plan, &mut faults);
            bridges::seat_all(plan, &mut level, &mut faults);
            match levels
                .last()
                .filter(|below| faults.is_empty() && level.repeats(plan, below))
            {
                Some(below) => {
                    level.settings = below.settings.clone();
                    level.supports = below.supports.clone();
                    level.shares = Arc::clone(&below.shares);
                }
                None => {
                    level.settings = setting::of_all_piers(plan, &level, &mut faults);
                    level.share_slab(plan, levels.last(), &mut faults);
                }
            }
            if let Some(below) = levels.last() {
                level.footings = footing::of_all_piers(plan, &level, below, &mut faults);
                level.column_feet = footing::of_all_columns(plan, &level, below, &mut faults);
            }
            levels.push(level);
        }
        Self { levels, faults }
    }
}

impl Level {
    fn laid_out(plan: &Plan, storey: usize, faults: &mut Vec<Fault>) -> Self {
        let walls = || present(&plan.walls, storey, |wall| &wall.storeys);
        let beams = || present(&plan.beams, storey, |beam| &beam.storeys);
        let columns = || present(&plan.columns, storey, |column| &column.storeys);
        let axes = || {
            walls()
                .map(|(_, wall)| wall.axis)
                .chain(beams().map(|(_, beam)| beam.axis))
        };
        let points = columns().map(|(_, column)| Rect::spanning(column.at, column.at));
        let extent = axes()
            .map(|axis| axis.body(0.0))
            .chain(points)
            .reduce(Rect::joined);
        let base = Rect::from_fn(|axis| match plan.size[axis] {
            Some(size) => Interval::between(0.0, size),
            None => extent.unwrap_or_default()[axis],
        });
        let mut level = Self {
            storey,
            runs: Vec::new(),
            piers: Vec::new(),
            bridges: Vec::new(),
            columns: columns().map(|(index, _)| index).collect(),
            slab: Slab::above(plan, storey, base),
            supports: Vec::new(),
            shares: Arc::default(),
            settings: Vec::new(),
            footings: Vec::new(),
            column_feet: Vec::new(),
            wall_lines: Lines::of(walls().map(|(_, wall)| wall.axis)),
            support_lines: Lines::of(axes()),
        };
        for (index, wall) in walls() {
            level.add_wall(index, wall, faults);
        }
        level.bridges.extend(beams().map(|(index, beam)| Bridge {
            kind: BridgeKind::Beam(index),
            axis: beam.axis,
            seats: Vec::new(),
        }));
        level
    }

    fn add_wall(&mut self, index: usize, wall: &WallLine, faults: &mut Vec<Fault>) {
        let (run, first_pier, first_lintel) =
            (self.runs.len(), self.piers.len(), self.bridges.len());
        let openings = openings_in(wall, self.storey, faults);
        let solid = between_openings(wall.axis.along, &openings);
        for (place, &(along, facade)) in solid.iter().enumerate() {
            let number = match (openings.is_empty(), wall.is_reversed) {
                (true, _) => 0,
                (false, false) => place + 1,
                (false, true) => solid.len() - place,
            };
            self.piers.push(Pier {
                name: match number {
                    0 => wall.name.clone(),
                    _ => format!("{}.{number}", wall.name),
                },
                number,
                run,
                axis: wall.axis.part(along),
                facade,
            });
        }
        self.bridges
            .extend(openings.into_iter().map(|opening| Bridge {
                axis: wall.axis.part(opening.along),
                kind: BridgeKind::Lintel { run, opening },
                seats: Vec::new(),
            }));
        self.runs.push(Run {
            wall: index,
            axis: wall.axis,
            build: wall.build(self.storey),
            piers: first_pier..self.piers.len(),
            lintels: first_lintel..self.bridges.len(),
        });
    }

    /// Walls at right angles may meet or cross; parallel ones must keep clear of each other.
    fn find_overlaps(&self, plan: &Plan, faults: &mut Vec<Fault>) {
        for (index, run) in self.runs.iter().enumerate() {
            for other in self.runs_near(run.axis).filter(|&other| other < index) {
                let other = &self.runs[other];
                let apart = (run.axis.across - other.axis.across).abs() + TOLERANCE;
                if run.axis.along.overlap(other.axis.along) > TOLERANCE
                    && apart < run.build.thickness.midpoint(other.build.thickness)
                {
                    faults.push(faults::overlap(plan, self.storey, other, run));
                }
            }
        }
    }

    /// Whether all that settings and shares depend on is as in another storey.
    fn repeats(&self, plan: &Plan, other: &Self) -> bool {
        let height = |level: &Self| plan.storeys[level.storey].clear_height;
        let wall = |run: &Run| (run.wall, run.build.thickness);
        let pier = |pier: &Pier| (pier.run, pier.axis, pier.facade);
        let bridge = |bridge: &Bridge| match bridge.kind {
            BridgeKind::Lintel { .. } => None,
            BridgeKind::Beam(beam) => Some(beam),
        };
        height(self) == height(other)
            && self.slab.is_shaped_as(&other.slab)
            && self.columns == other.columns
            && self.runs.iter().map(wall).eq(other.runs.iter().map(wall))
            && self.piers.iter().map(pier).eq(other.piers.iter().map(pier))
            && self
                .bridges
                .iter()
                .map(bridge)
                .eq(other.bridges.iter().map(bridge))
    }

    /// A storey that is supported as the one below takes over its shares.
    fn share_slab(&mut self, plan: &Plan, below: Option<&Self>, faults: &mut Vec<Fault>) {
        self.supports = super::supports::of_level(plan, self);
        self.shares = match below {
            Some(below)
                if below.supports == self.supports && below.slab.is_shaped_as(&self.slab) =>
            {
                Arc::clone(&below.shares)
            }
            _ => Arc::new(tributary::share(&self.slab.patches, &self.supports)),
        };
        if self.runs.is_empty() {
            faults.push(faults::no_walls(plan, self.storey));
        } else if let Some(stranded) = self.shares.stranded.filter(|part| part.area > SLIVER) {
            faults.push(faults::stranded(plan, self.storey, stranded));
        }
    }

    /// The parallel walls that touch a line, and some that only come near.
    pub(super) fn runs_near(&self, axis: Segment) -> impl Iterator<Item = usize> {
        let near = self
            .wall_lines
            .in_band(axis.direction, Interval::around(axis.across, THICKEST));
        near.iter()
            .filter(move |entry| entry.axis.along.overlap(axis.along) >= -TOLERANCE)
            .map(|entry| entry.index)
    }

    /// The piers at right angles to a member that cross it or come up to its face, or to which its end comes up.
    pub fn piers_across(&self, axis: Segment, thickness: f64) -> impl Iterator<Item = usize> {
        let near = self
            .wall_lines
            .in_band(axis.direction.other(), axis.along.widened(THICKEST / 2.0));
        let reaches =
            move |line: Segment| line.along.widened(thickness / 2.0).contains(axis.across);
        near.iter()
            .filter(move |entry| reaches(entry.axis))
            .map(|entry| &self.runs[entry.index])
            .filter(move |run| {
                axis.along
                    .widened(run.build.thickness / 2.0)
                    .contains(run.axis.across)
            })
            .flat_map(|run| run.piers.clone())
            .filter(move |&pier| reaches(self.piers[pier].axis))
    }

    /// The next one across the way, from a point along an axis.
    pub fn wall_met_from(&self, point: Point, axis: Direction, side: Side) -> Option<&Run> {
        Some(&self.runs[self.wall_lines.met_from(point, axis, side)?.index])
    }

    /// Of one of the support lines.
    pub(super) fn carrier_of(&self, entry: &Entry) -> Carrier {
        let lintels = self.runs.last().map_or(0, |run| run.lintels.end);
        match entry.index.checked_sub(self.runs.len()) {
            None => Carrier::Wall(entry.index),
            Some(beam) => Carrier::Bridge(lintels + beam),
        }
    }

    /// Around the slab above, without its balconies.
    pub fn extent(&self) -> Rect {
        self.slab.extent(Patch::is_indoors).unwrap_or_default()
    }

    pub fn run_of(&self, pier: usize) -> &Run {
        &self.runs[self.piers[pier].run]
    }

    /// The pier or the lintel at a place along a wall; none in a wall that is all opening and no lintel.
    pub fn bearer_in(&self, run: usize, at: f64) -> Option<Bearer> {
        let run = &self.runs[run];
        let at = run.axis.along.nearest_to(at);
        let piers = &self.piers[run.piers.clone()];
        let next = piers.partition_point(|pier| pier.axis.along.to < at - TOLERANCE);
        if piers
            .get(next)
            .is_some_and(|pier| pier.axis.along.contains(at))
        {
            let pier = run.piers.start + next;
            return Some(Bearer::Pier { pier, at });
        }
        let lintels = &self.bridges[run.lintels.clone()];
        let next = lintels.partition_point(|lintel| lintel.axis.along.to < at - TOLERANCE);
        let bridge = run.lintels.start + next;
        let is_there = lintels.get(next)?.axis.along.contains(at);
        is_there.then_some(Bearer::Bridge { bridge, at })
    }

    /// Of the masonry above and below an opening; nothing for a beam.
    pub fn spandrel_weight(&self, plan: &Plan, bridge: usize) -> f64 {
        let BridgeKind::Lintel { run, opening } = &self.bridges[bridge].kind else {
            return 0.0;
        };
        let solid = plan.storeys[self.storey].clear_height - opening.height.unwrap_or(0.0);
        self.runs[*run].build.weight * opening.along.length() * solid.max(0.0)
    }

    /// Whether a wall has a pier on the outside of the building.
    pub fn is_outer(&self, run: &Run) -> bool {
        run.piers.clone().any(|pier| self.settings[pier].is_outer)
    }

    pub fn outer_runs(&self, direction: Direction) -> impl Iterator<Item = (usize, &Run)> {
        let all = self.runs.iter().enumerate();
        all.filter(move |(_, run)| run.axis.direction == direction && self.is_outer(run))
    }
}

fn present<T>(
    members: &[T],
    storey: usize,
    storeys_of: fn(&T) -> &Range<usize>,
) -> impl Iterator<Item = (usize, &T)> {
    let all = members.iter().enumerate();
    all.filter(move |(_, member)| storeys_of(member).contains(&storey))
}

/// In order along the wall. Those that touch become one, and those that are at fault are left out.
fn openings_in(wall: &WallLine, storey: usize, faults: &mut Vec<Fault>) -> Vec<Opening> {
    let here = present(&wall.openings, storey, |opening| &opening.storeys);
    let mut sorted: Vec<&Opening> = here.map(|(_, opening)| opening).collect();
    sorted.sort_by(|a, b| a.along.from.total_cmp(&b.along.from));
    let mut kept: Vec<Opening> = Vec::new();
    for opening in sorted {
        if !wall.axis.along.contains(opening.along.from)
            || !wall.axis.along.contains(opening.along.to)
        {
            faults.push(faults::opening_beyond_wall(wall, storey, opening));
            continue;
        }
        match kept.last_mut() {
            Some(last) if last.along.overlap(opening.along) > TOLERANCE => {
                faults.push(faults::openings_overlap(wall, storey, opening));
            }
            Some(last) if last.along.overlap(opening.along) >= -TOLERANCE => {
                last.along = last.along.hull(opening.along);
                last.height = last.height.zip(opening.height).map(|(a, b)| a.min(b));
                last.bearing = last
                    .bearing
                    .into_iter()
                    .chain(opening.bearing)
                    .reduce(f64::min);
            }
            _ => kept.push(opening.clone()),
        }
    }
    kept
}

/// Each solid stretch, and the same with half of the openings beside it.
fn between_openings(wall: Interval, openings: &[Opening]) -> Vec<(Interval, Interval)> {
    let ends = [wall.from, wall.to].map(|end| Interval::around(end, 0.0));
    let inner = openings.iter().map(|opening| opening.along);
    let gaps: Vec<Interval> = [ends[0]]
        .into_iter()
        .chain(inner)
        .chain([ends[1]])
        .collect();
    let mut solid = Vec::new();
    for pair in gaps.windows(2) {
        let (before, after) = (pair[0], pair[1]);
        if after.from - before.to > TOLERANCE {
            let facade = Interval::between(before.middle(), after.middle());
            solid.push((Interval::between(before.to, after.from), facade));
        }
    }
    solid
}
