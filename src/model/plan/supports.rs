//! The supports among which a slab is shared.

use super::Plan;
use super::beside::{Beside, OVERHANG};
use super::level::{BridgeKind, Carrier, Level};
use super::shapes::{Interval, Rect, SLACK, Segment, Side, TOLERANCE};
use super::slab::Patch;
use super::tributary::{LONGEST_CANTILEVER, RUNS_ON, Support};
use crate::codes::bracing::{Direction, Point};

/// A support under the edge of a floor holds it up over this many times its depth, to each side.
const PROPPED_REACH: f64 = 1.5;

/// The walls, beams and columns of a level, in stretches along which the slab lies alike.
pub fn of_level(plan: &Plan, level: &Level) -> Vec<Support> {
    let mut supports = Vec::new();
    for (index, run) in level.runs.iter().enumerate() {
        add_stretches(
            level,
            Carrier::Wall(index),
            run.axis,
            run.build.thickness,
            &mut supports,
        );
    }
    let mut under_beams = Vec::new();
    for (index, bridge) in level.bridges.iter().enumerate() {
        if let BridgeKind::Beam(beam) = bridge.kind {
            add_stretches(
                level,
                Carrier::Bridge(index),
                bridge.axis,
                plan.beams[beam].width,
                &mut supports,
            );
            under_beams.push(bridge.axis);
        }
    }
    for (index, &column) in level.columns.iter().enumerate() {
        let column = &plan.columns[column];
        if under_beams
            .iter()
            .all(|beam| beam.distance_to(column.at) > column.width / 2.0)
        {
            supports.push(of_column(level, index, column.at));
        }
    }
    for index in 0..supports.len() {
        if let Some(floor) = supports[index].overhang {
            supports[index].overhang = unpropped(floor, supports[index].axis, &supports);
        }
    }
    supports
}

/// The floor beside a stretch, if it is no deeper than a cantilever and no wall or beam lies beyond it.
fn free_floor(level: &Level, axis: Segment, side: Side, beside: Beside) -> Option<Rect> {
    let across = axis.direction.other();
    if beside.depth > LONGEST_CANTILEVER + SLACK
        || level
            .support_lines
            .next_from(beside.face, across, side)
            .is_some()
    {
        return None;
    }
    let mut floor = axis.body(0.0);
    floor[across] = Interval::between(
        beside.face[across],
        axis.across + side.sign() * beside.depth,
    );
    Some(floor)
}

/// Around the parts of a free floor that are far from all supports under its outer half.
fn unpropped(mut floor: Rect, axis: Segment, supports: &[Support]) -> Option<Rect> {
    let (along, across) = (axis.direction, axis.direction.other());
    let depth = floor[across].length();
    let edge = match floor[across].middle() < axis.across {
        true => floor[across].from,
        false => floor[across].to,
    };
    let mut propped = Vec::new();
    for body in supports.iter().map(|support| support.axis.body(0.0)) {
        if body[across].distance_to(edge) < depth / 2.0 {
            propped.push(body[along].widened(PROPPED_REACH * depth));
        }
    }
    let parts = floor[along].cut_at(propped.iter().flat_map(|reach| [reach.from, reach.to]));
    let is_free = |part: &Interval| !propped.iter().any(|reach| reach.contains(part.middle()));
    floor[along] = parts.into_iter().filter(is_free).reduce(Interval::hull)?;
    Some(floor)
}

fn add_stretches(
    level: &Level,
    carrier: Carrier,
    axis: Segment,
    thickness: f64,
    supports: &mut Vec<Support>,
) {
    for along in axis.along.cut_at(level.slab.edges(axis.direction)) {
        let [low, high] =
            Side::BOTH.map(|side| Beside::at(level, axis, thickness, along.middle(), side));
        let only_side = match (low.has_load, high.has_load) {
            (false, false) => continue,
            (true, false) => Some(Side::Low),
            (false, true) => Some(Side::High),
            (true, true) => None,
        };
        let weight = if low.runs_on && high.runs_on {
            RUNS_ON
        } else {
            1.0
        };
        let overhang = match weight == RUNS_ON {
            true => free_floor(level, axis.part(along), Side::Low, low)
                .or_else(|| free_floor(level, axis.part(along), Side::High, high)),
            false => None,
        };
        match supports.last_mut() {
            Some(last)
                if (last.carrier, last.weight, last.only_side) == (carrier, weight, only_side)
                    && last.axis.along.to == along.from =>
            {
                last.axis.along.to = along.to;
                last.overhang = last
                    .overhang
                    .into_iter()
                    .chain(overhang)
                    .reduce(Rect::joined);
            }
            _ => supports.push(Support {
                carrier,
                axis: axis.part(along),
                whole: axis.along,
                thickness,
                weight,
                only_side,
                overhang,
            }),
        }
    }
}

fn of_column(level: &Level, index: usize, at: Point) -> Support {
    let runs_on = |axis: Direction| {
        let goes_on =
            |side| level.slab.reach(at, axis, side, Patch::is_floor) > OVERHANG + TOLERANCE;
        Side::BOTH.into_iter().all(goes_on)
    };
    let along = Interval::around(at.x, 0.0);
    Support {
        carrier: Carrier::Column(index),
        axis: Segment {
            direction: Direction::X,
            across: at.y,
            along,
        },
        whole: along,
        thickness: 0.0,
        weight: if runs_on(Direction::X) || runs_on(Direction::Y) {
            RUNS_ON
        } else {
            1.0
        },
        only_side: None,
        overhang: None,
    }
}
