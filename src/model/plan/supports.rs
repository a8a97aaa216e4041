//! The supports among which a slab is shared.

use super::Plan;
use super::beside::{Beside, OVERHANG};
use super::level::{BridgeKind, Carrier, Level};
use super::shapes::{Interval, Segment, Side, TOLERANCE};
use super::slab::Patch;
use super::tributary::{RUNS_ON, Support};
use crate::codes::bracing::{Direction, Point};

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
    supports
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
        match supports.last_mut() {
            Some(last)
                if (last.carrier, last.weight, last.only_side) == (carrier, weight, only_side)
                    && last.axis.along.to == along.from =>
            {
                last.axis.along.to = along.to;
            }
            _ => supports.push(Support {
                carrier,
                axis: axis.part(along),
                whole: axis.along,
                thickness,
                weight,
                only_side,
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
    }
}
