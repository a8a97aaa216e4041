//! How each pier stands in its storey: outside or inside, under which spans, and held by which cross walls.

use super::Plan;
use super::beside::{Beside, OVERHANG};
use super::continuity::{LEAST_END_SPAN, Strip, UNEVEN};
use super::faults::{self, Fault};
use super::level::Level;
use super::shapes::{Interval, Rect, SLACK, Segment, Side, TOLERANCE};
use super::slab::{Patch, Surface};
use super::tributary::{FURTHEST, LONGEST_CANTILEVER};
use crate::codes::bracing::{Direction, Point};
use crate::codes::en1996::buckling::HeldSides;

/// A strip of slab beside an opening spans this many times its width, like a ring beam that needs no design.
const STRIP_SPAN: f64 = 6.0;
/// A wider strip is a floor.
const WIDEST_STRIP: f64 = 3000.0;
/// A cross wall that holds a strip reaches at least this far from the wall.
const SHORTEST_BUTTRESS: f64 = 1500.0;
/// Of a slab that is drawn to the centre line, if the wall is that thick and under twice that.
pub const USUAL_BEARING_DEPTH: f64 = 240.0;
/// A wall is looked at in stretches of this length at most.
const STRETCH: f64 = 1000.0;
/// A two-way bay that is this many times as long as wide spans one way.
const LONG_BAY: f64 = 2.0;
/// A span with the same moment at its fixed end as a cantilever is √6 times as long.
const CANTILEVER_AS_SPAN: f64 = 2.45;

/// Each value is the least favourable along the pier and the halves of the openings beside it.
#[derive(Clone, Copy, Debug)]
pub struct Setting {
    pub is_outer: bool,
    /// The slab ends on it, at least in part.
    pub is_end_support: bool,
    /// The longer of the adjoining spans; of a two-way slab, in its shorter direction.
    pub span: f64,
    /// The shortest that lies opposite; none for an end support.
    pub other_span: Option<f64>,
    pub bearing_depth: f64,
    /// The slab is drawn to its centre line, which says nothing of how deep it bears.
    pub has_usual_bearing: bool,
    pub held: HeldSides,
    /// From a held side to the other one, or to the free edge.
    pub side_distance: Option<f64>,
    /// The length of its head beside which there is no slab, or only a ledge or a slender strip.
    pub bare_head: f64,
    /// The length along which a one-way slab spans parallel to it.
    pub beside_span: f64,
    /// The length with open air on its high side, less that with open air on its low side.
    pub outwards: f64,
    /// The length from which the floor spans further than a cantilever can, to no support.
    pub unopposed: f64,
    /// What the slab's continuity adds to its tributary area, as the inner support of a short end span.
    pub gained_area: f64,
    /// What it takes away, as the end support of such a span.
    pub lost_area: f64,
}

pub fn of_all_piers(plan: &Plan, level: &Level, faults: &mut Vec<Fault>) -> Vec<Setting> {
    let mut settings = Vec::new();
    for pier in 0..level.piers.len() {
        let mut survey = Survey::new(plan, level, pier);
        let facade = level.piers[pier].facade;
        let parts = facade.cut_at(level.slab.edges(survey.axis.direction));
        // Slivers, as between the face of a cross wall and its centre line, say nothing about the pier.
        let longest = parts.iter().map(|part| part.length()).fold(0.0, f64::max);
        let least = (SLACK + TOLERANCE).min(longest - TOLERANCE);
        for part in parts.into_iter().filter(|part| part.length() > least) {
            part.divided(STRETCH)
                .for_each(|stretch| survey.look_at(stretch));
        }
        if survey.outside > OVERHANG.min(facade.length() / 2.0) {
            faults.push(faults::outside_slab(plan, level, pier));
        }
        settings.push(survey.finish(pier));
    }
    settings
}

/// Gathers the setting of one pier, stretch by stretch.
struct Survey<'a> {
    plan: &'a Plan,
    level: &'a Level,
    axis: Segment,
    thickness: f64,
    setting: Setting,
    /// The length that has neither slab nor stairs beside it.
    outside: f64,
}

impl<'a> Survey<'a> {
    fn new(plan: &'a Plan, level: &'a Level, pier: usize) -> Self {
        let thickness = level.run_of(pier).build.thickness;
        Self {
            plan,
            level,
            axis: level.piers[pier].axis,
            thickness,
            outside: 0.0,
            setting: Setting {
                is_outer: false,
                is_end_support: false,
                span: 0.0,
                other_span: None,
                bearing_depth: thickness,
                has_usual_bearing: false,
                held: HeldSides::None,
                side_distance: None,
                bare_head: 0.0,
                beside_span: 0.0,
                outwards: 0.0,
                unopposed: 0.0,
                gained_area: 0.0,
                lost_area: 0.0,
            },
        }
    }

    fn look_at(&mut self, stretch: Interval) {
        let sides = Side::BOTH.map(|side| {
            (
                side,
                Beside::at(
                    self.level,
                    self.axis,
                    self.thickness,
                    stretch.middle(),
                    side,
                ),
            )
        });
        let [(_, low), (_, high)] = sides;
        let outwards = match sides.map(|(side, beside)| self.is_open_air(side, &beside)) {
            [false, false] => None,
            [true, false] => Some(Side::Low),
            [false, true] => Some(Side::High),
            // Opposite an open front, the inner side is the one with the floor.
            [true, true] if low.depth < high.depth => Some(Side::Low),
            [true, true] => Some(Side::High),
        };
        if let Some(side) = outwards {
            self.setting.is_outer = true;
            self.setting.outwards += side.sign() * stretch.length();
        }
        self.setting.is_end_support |= !(low.runs_on && high.runs_on);
        match (low.has_floor, high.has_floor) {
            (true, true) => {}
            (true, false) => self.note_bearing(Side::Low, low.face),
            (false, true) => self.note_bearing(Side::High, high.face),
            (false, false) if low.is_stair || high.is_stair => {
                self.setting.bare_head += stretch.length()
            }
            (false, false) if low.has_load || high.has_load => {
                // A balcony with a void behind it holds nothing.
                let is_void = |beside: Beside| {
                    !beside.has_load && self.level.extent().overshoot(beside.face) == 0.0
                };
                if is_void(low) || is_void(high) {
                    self.setting.bare_head += stretch.length();
                }
            }
            (false, false) => self.outside += stretch.length(),
        }
        // A ledge between the wall and an opening is no slab that could hold the head.
        let is_ledge = !low.runs_on && !high.runs_on;
        if (low.has_floor || high.has_floor)
            && (is_ledge || self.is_slender_strip(stretch.middle(), sides))
        {
            self.setting.bare_head += stretch.length();
        }
        let [first, second] = sides.map(|(side, beside)| self.span_on(side, &beside));
        if first.max(second) > CANTILEVER_AS_SPAN * LONGEST_CANTILEVER
            && sides
                .iter()
                .any(|(side, beside)| self.is_unopposed(*side, beside))
        {
            self.setting.unopposed += stretch.length();
        }
        self.note_continuity(stretch, sides[0], first, high);
        self.note_continuity(stretch, sides[1], second, low);
        let shorter = first.min(second);
        self.setting.span = self.setting.span.max(first).max(second);
        self.setting.other_span = Some(
            self.setting
                .other_span
                .map_or(shorter, |known| known.min(shorter)),
        );
        let spans_along = |beside: Beside| self.one_way(beside.face) == Some(self.axis.direction);
        if spans_along(low) || spans_along(high) {
            self.setting.beside_span += stretch.length();
        }
    }

    /// `span` lies on that side, and may be a short end span that starts or ends on this pier.
    fn note_continuity(
        &mut self,
        stretch: Interval,
        (side, beside): (Side, Beside),
        span: f64,
        opposite: Beside,
    ) {
        let is_inner = opposite.depth > UNEVEN * span && (beside.depth - span).abs() <= OVERHANG;
        let is_end = !opposite.runs_on && beside.depth > (1.0 + UNEVEN) * span;
        if span < LEAST_END_SPAN || !(is_inner || is_end) {
            return;
        }
        let (to_inner, onwards, depth) = match is_inner {
            true => (0.0, side.other(), opposite.depth),
            false => (span, side, beside.depth - span),
        };
        let beyond = |distance: f64| {
            self.axis
                .beside(stretch.middle(), onwards.sign() * (to_inner + distance))
        };
        let across = self.axis.direction.other();
        let Some(next) = self.to_support(beyond(SLACK), across, onwards) else {
            return;
        };
        let strip = Strip {
            end_span: span,
            next_span: next + SLACK,
            runs_on: depth > next + SLACK + OVERHANG,
        };
        if !strip.is_uneven() {
            return;
        }
        let middle = beyond(strip.next_span / 2.0);
        let spans_across = match self.one_way(middle) {
            Some(direction) => direction == across,
            None => self.span_along(middle) >= LONG_BAY * strip.next_span,
        };
        match (spans_across, is_inner) {
            (false, _) => {}
            (true, true) => self.setting.gained_area += strip.gain() * stretch.length(),
            (true, false) => self.setting.lost_area += strip.loss() * stretch.length(),
        }
    }

    /// Whether the floor ends in the air beyond a cantilever's length, and nothing props it out there.
    fn is_unopposed(&self, side: Side, beside: &Beside) -> bool {
        let (level, along) = (self.level, self.axis.direction);
        let across = along.other();
        if beside.depth <= LONGEST_CANTILEVER + TOLERANCE
            || level
                .support_lines
                .next_from(beside.face, across, side)
                .is_some()
        {
            return false;
        }
        let columns = level
            .columns
            .iter()
            .map(|&column| self.plan.columns[column].at);
        let mut props: Vec<Rect> = columns.map(|at| Rect::spanning(at, at)).collect();
        if self.one_way(beside.face) != Some(across) {
            let beams = level.bridges.iter().map(|bridge| bridge.axis);
            let lines = level.runs.iter().map(|run| run.axis).chain(beams);
            props.extend(lines.map(|line| line.body(0.0)));
        }
        let edge = self.axis.across + side.sign() * beside.depth;
        let far_out = Interval::around(edge, (beside.depth / 2.0).min(LONGEST_CANTILEVER));
        props.retain(|prop| prop[across].overlap(far_out) >= 0.0);
        let at = beside.face[along];
        let is_propped = |way: Side| {
            let reach = Interval::between(
                at - way.sign() * LONGEST_CANTILEVER,
                at + way.sign() * 2.0 * FURTHEST,
            );
            props
                .iter()
                .any(|prop| prop[along].overlap(reach) >= -TOLERANCE)
        };
        !Side::BOTH.into_iter().all(is_propped)
    }

    /// Whether the floor at the head is too narrow to span to the rest of the slab, or to the next cross walls.
    fn is_slender_strip(&self, at: f64, sides: [(Side, Beside); 2]) -> bool {
        let width: f64 = sides.iter().map(|(_, beside)| beside.depth).sum();
        if width >= WIDEST_STRIP {
            return false;
        }
        let (level, along) = (self.level, self.axis.direction);
        let mut span = f64::INFINITY;
        for (side, beside) in sides {
            let at_offset = |offset: f64| self.axis.beside(at, side.sign() * offset);
            let beyond = beside.depth.max(self.thickness / 2.0) + 2.0 * TOLERANCE;
            let to_cross_wall = |way| {
                let from = at_offset(SHORTEST_BUTTRESS);
                level
                    .wall_lines
                    .next_from(from, along, way)
                    .unwrap_or(f64::INFINITY)
            };
            span = span.min(level.slab.gap_at(at_offset(beyond), along));
            span = span.min(to_cross_wall(Side::Low) + to_cross_wall(Side::High));
        }
        span > STRIP_SPAN * width + TOLERANCE
    }

    /// There is no room on that side, or no wall further out.
    fn is_open_air(&self, side: Side, beside: &Beside) -> bool {
        let (across, level) = (self.axis.direction.other(), self.level);
        let Some(next_wall) = level.wall_lines.next_from(beside.face, across, side) else {
            return true;
        };
        level
            .slab
            .reach(beside.face, across, side, Patch::is_indoors)
            + SLACK
            < next_wall
    }

    fn note_bearing(&mut self, side: Side, face: Point) {
        let across = self.axis.direction.other();
        let depth = self
            .level
            .slab
            .reach(face, across, side.other(), Patch::is_floor)
            - TOLERANCE;
        // Rounded, so that it is the same wherever the wall stands.
        let mut depth = (depth * 1e3).round() / 1e3;
        if (depth - self.thickness / 2.0).abs() <= TOLERANCE {
            depth = depth.max(USUAL_BEARING_DEPTH);
            self.setting.has_usual_bearing = true;
        }
        self.setting.bearing_depth = self.setting.bearing_depth.min(depth.max(0.0));
    }

    fn one_way(&self, point: Point) -> Option<Direction> {
        let mut floors = self.level.slab.at(point).filter(|patch| patch.is_floor());
        floors.find_map(|patch| patch.span.direction())
    }

    /// To the next support, if the floor goes that far.
    fn to_support(&self, from: Point, axis: Direction, side: Side) -> Option<f64> {
        let distance = self.level.support_lines.next_from(from, axis, side)?;
        let floor = self.level.slab.reach(from, axis, side, Patch::is_floor);
        (distance <= floor + SLACK).then_some(distance)
    }

    /// Zero where no slab adjoins.
    fn span_on(&self, side: Side, beside: &Beside) -> f64 {
        if !beside.has_load || beside.is_stair {
            return 0.0;
        }
        let across = self.axis.direction.other();
        let to_face = self.thickness / 2.0 + TOLERANCE;
        let supported = self.to_support(beside.face, across, side);
        let is_slab = |patch: &Patch| matches!(patch.surface, Surface::Floor | Surface::Balcony);
        let depth =
            supported.unwrap_or_else(|| self.level.slab.reach(beside.face, across, side, is_slab));
        let straight = match supported {
            Some(_) => depth + to_face,
            None => CANTILEVER_AS_SPAN * (depth + to_face),
        };
        let mut middle = beside.face;
        middle[across] += side.sign() * depth / 2.0;
        match self.one_way(beside.face) == Some(across) {
            true => straight.round(),
            false => straight.min(self.span_along(middle)).round(),
        }
    }

    /// Parallel to the wall, through a point of the slab. On a cross wall it is the longer of those that meet there.
    fn span_along(&self, point: Point) -> f64 {
        let along = self.axis.direction;
        let through = |shift: f64| {
            let mut from = point;
            from[along] += shift;
            let to_support = |side| self.to_support(from, along, side).unwrap_or(f64::INFINITY);
            to_support(Side::Low) + to_support(Side::High)
        };
        match through(0.0) {
            span if span > 2.0 * TOLERANCE => span,
            _ => through(-3.0 * TOLERANCE).max(through(3.0 * TOLERANCE)),
        }
    }

    fn finish(self, pier: usize) -> Setting {
        let plan = self.plan;
        let stated = plan.walls[self.level.run_of(pier).wall].is_outer;
        let is_outer = stated.unwrap_or(self.setting.is_outer);
        let is_end_support = self.setting.is_end_support || is_outer;
        let (held, side_distance) = self.held_sides(plan.storeys[self.level.storey].clear_height);
        Setting {
            is_outer,
            is_end_support,
            other_span: self.setting.other_span.filter(|_| !is_end_support),
            held,
            side_distance,
            ..self.setting
        }
    }

    /// Of the field between cross walls that buckles first.
    fn held_sides(&self, height: f64) -> (HeldSides, Option<f64>) {
        let (along, holds) = (self.axis.along, self.cross_walls(height));
        let is_held = |end: f64| {
            holds
                .iter()
                .any(|hold| (hold - end).abs() <= 2.0 * TOLERANCE)
        };
        let (mut worst, mut longest) = ((HeldSides::None, None), 0.0);
        for field in along.cut_at(holds.iter().copied()) {
            let held =
                HeldSides::from(u32::from(is_held(field.from)) + u32::from(is_held(field.to)));
            if held
                .reach()
                .is_none_or(|reach| field.length() > reach * self.thickness)
            {
                return (HeldSides::None, None);
            }
            // A field with a free edge buckles as one three times as long between two held sides.
            let as_if_both = field.length()
                * if held == HeldSides::One {
                    3.0 + 1e-6
                } else {
                    1.0
                };
            if as_if_both > longest {
                (worst, longest) = ((held, Some(field.length())), as_if_both);
            }
        }
        worst
    }

    /// Where cross walls meet the pier that are long and thick enough to hold it.
    fn cross_walls(&self, height: f64) -> Vec<f64> {
        let mut holds = Vec::new();
        for other in self.level.piers_across(self.axis, self.thickness) {
            let (line, thickness) = (
                self.level.piers[other].axis,
                self.level.run_of(other).build.thickness,
            );
            let standing_out =
                (line.along.to - self.axis.across).max(self.axis.across - line.along.from);
            let is_long = standing_out - self.thickness / 2.0 >= height / 5.0;
            let is_thick = thickness >= (0.3 * self.thickness).max(115.0);
            if is_long
                && is_thick
                && self
                    .axis
                    .along
                    .widened(thickness / 2.0)
                    .contains(line.across)
            {
                holds.push(self.axis.along.nearest_to(line.across));
            }
        }
        holds
    }
}
