//! What the piers and columns of a storey stand on.

use super::Plan;
use super::faults::{self, Fault};
use super::level::{Bearer, BridgeKind, Level};
use super::shapes::{Interval, SLACK, Segment, TOLERANCE};
use crate::calc::choice::Choices;
use crate::codes::bracing::Direction;

/// From the best support to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ground {
    Pier(usize),
    Beam(usize),
    Lintel(usize),
}

/// A stretch of a member of the storey below.
#[derive(Clone, Copy, Debug)]
pub struct Rest {
    pub on: Ground,
    pub along: Interval,
}

#[derive(Clone, Debug, Default)]
pub struct Footing {
    pub rests: Vec<Rest>,
}

impl Rest {
    fn bearer(&self, at: f64) -> Bearer {
        let at = self.along.nearest_to(at);
        match self.on {
            Ground::Pier(pier) => Bearer::Pier { pier, at },
            Ground::Beam(bridge) | Ground::Lintel(bridge) => Bearer::Bridge { bridge, at },
        }
    }

    fn rank(&self) -> f64 {
        match self.on {
            Ground::Pier(_) => 0.0,
            Ground::Beam(_) => 1.0,
            Ground::Lintel(_) => 2.0,
        }
    }
}

impl Footing {
    fn under(level: &Level, axis: Segment, beam_width: impl Fn(usize) -> f64) -> Self {
        let mut rests = Vec::new();
        let mut add = |on: Ground, below: Segment, width: f64| {
            let is_in_line = below.direction == axis.direction
                && (below.across - axis.across).abs() <= width / 2.0 + TOLERANCE;
            if is_in_line && below.along.overlap(axis.along) > TOLERANCE {
                rests.push(Rest {
                    on,
                    along: below.along.within(axis.along),
                });
            }
        };
        for run in level.runs_near(axis).map(|run| &level.runs[run]) {
            for pier in run.piers.clone() {
                add(
                    Ground::Pier(pier),
                    level.piers[pier].axis,
                    run.build.thickness,
                );
            }
            for lintel in run.lintels.clone() {
                add(
                    Ground::Lintel(lintel),
                    level.bridges[lintel].axis,
                    run.build.thickness,
                );
            }
        }
        for (index, bridge) in level.bridges.iter().enumerate().rev() {
            let BridgeKind::Beam(beam) = bridge.kind else {
                break;
            };
            add(Ground::Beam(index), bridge.axis, beam_width(beam));
        }
        Self { rests }
    }

    /// What takes the load at a place: the nearest and best of the members below. Several take equal shares.
    pub fn bearers_at(&self, at: f64) -> impl Iterator<Item = Bearer> + Clone {
        let remoteness = move |rest: &Rest| rest.along.distance_to(at) + TOLERANCE * rest.rank();
        let least = self
            .rests
            .iter()
            .map(remoteness)
            .fold(f64::INFINITY, f64::min);
        let best = self
            .rests
            .iter()
            .filter(move |rest| remoteness(rest) <= least + 1e-6);
        best.map(move |rest| rest.bearer(at))
    }

    /// The piers below, each with the stretch that rests on it.
    pub fn piers(&self) -> impl Iterator<Item = (usize, Interval)> {
        self.rests.iter().filter_map(|rest| match rest.on {
            Ground::Pier(pier) => Some((pier, rest.along)),
            Ground::Beam(_) | Ground::Lintel(_) => None,
        })
    }

    /// The stretches of a pier that have none of some members under them.
    fn gaps(&self, along: Interval, counts: fn(Ground) -> bool) -> Vec<Interval> {
        let counted = self.rests.iter().filter(|rest| counts(rest.on));
        let mut held: Vec<Interval> = counted.map(|rest| rest.along).collect();
        held.sort_by(|a, b| a.from.total_cmp(&b.from));
        let (mut gaps, mut reached) = (Vec::new(), along.from);
        for stretch in held.into_iter().chain([Interval::around(along.to, 0.0)]) {
            if stretch.from > reached + TOLERANCE {
                gaps.push(Interval::between(reached, stretch.from));
            }
            reached = reached.max(stretch.to);
        }
        gaps
    }
}

pub fn of_all_piers(
    plan: &Plan,
    level: &Level,
    below: &Level,
    faults: &mut Vec<Fault>,
) -> Vec<Footing> {
    let mut footings = Vec::new();
    for (index, pier) in level.piers.iter().enumerate() {
        let footing = Footing::under(below, pier.axis, |beam| plan.beams[beam].width);
        faults.extend(fault(plan, level, index, &footing));
        footings.push(footing);
    }
    footings
}

/// A pier may bridge an opening, and stand out a little over one.
fn fault(plan: &Plan, level: &Level, pier: usize, footing: &Footing) -> Option<Fault> {
    let along = level.piers[pier].axis.along;
    let is_whole = |gap: &Interval| gap.length() >= along.length() - TOLERANCE;
    let is_at_an_end = |gap: &Interval| gap.from <= along.from || gap.to >= along.to;
    let is_wide = |gap: &Interval| gap.length() > SLACK.min(along.length() / 3.0) + TOLERANCE;
    let over_nothing = footing.gaps(along, |_| true);
    if let Some(&gap) = over_nothing
        .iter()
        .find(|gap| is_wide(gap) && is_at_an_end(gap))
    {
        return Some(faults::over_nothing(plan, level, pier, gap));
    }
    let over_openings = footing.gaps(along, |ground| !matches!(ground, Ground::Lintel(_)));
    if over_openings.iter().any(is_whole) {
        return Some(faults::over_opening(plan, level, pier));
    }
    // Above a wider opening the wall is too low to arch over it.
    let is_too_wide = |gap: &Interval| gap.length() > plan.storeys[level.storey].clear_height;
    let mut gaps = over_openings.into_iter();
    let gap = gaps.find(|gap| is_wide(gap) && is_at_an_end(gap) || is_too_wide(gap))?;
    Some(faults::partly_over_opening(plan, level, pier, gap))
}

pub fn of_all_columns(
    plan: &Plan,
    level: &Level,
    below: &Level,
    faults: &mut Vec<Fault>,
) -> Vec<Option<Bearer>> {
    let mut feet = Vec::new();
    for &column in &level.columns {
        let foot = under_column(plan, below, column);
        if foot.is_none() {
            faults.push(faults::column_over_nothing(plan, level.storey, column));
        }
        feet.push(foot);
    }
    feet
}

fn under_column(plan: &Plan, below: &Level, column: usize) -> Option<Bearer> {
    let at = plan.columns[column].at;
    for (index, &other) in below.columns.iter().enumerate() {
        let other = &plan.columns[other];
        if (other.at.x - at.x).abs().max((other.at.y - at.y).abs()) <= other.width / 2.0 {
            return Some(Bearer::Column(index));
        }
    }
    let mut best: Option<(Rest, Direction)> = None;
    for &direction in Direction::ALL {
        let foot = Segment {
            direction,
            across: at[direction.other()],
            along: Interval::around(at[direction], 2.0 * TOLERANCE),
        };
        for rest in Footing::under(below, foot, |beam| plan.beams[beam].width).rests {
            let is_better = best.is_none_or(|(known, _)| rest.on < known.on);
            if is_better && !matches!(rest.on, Ground::Lintel(_)) {
                best = Some((rest, direction));
            }
        }
    }
    best.map(|(rest, direction)| rest.bearer(at[direction]))
}
