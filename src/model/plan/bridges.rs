//! What the lintels and beams of a storey rest on.

use super::Plan;
use super::faults::{self, Fault};
use super::level::{Bearer, BridgeKind, Level, Seat};
use super::shapes::{Interval, SLACK, Segment, TOLERANCE};

pub fn seat_all(plan: &Plan, level: &mut Level, faults: &mut Vec<Fault>) {
    for index in 0..level.bridges.len() {
        let bridge = &level.bridges[index];
        let axis = bridge.axis;
        let seats = match bridge.kind {
            BridgeKind::Lintel { run, .. } => of_lintel(plan, level, axis, run),
            BridgeKind::Beam(beam) => under(plan, level, axis, plan.beams[beam].width),
        };
        let is_held = |end: f64| {
            seats
                .iter()
                .any(|seat| (seat.at - end).abs() <= 2.0 * SLACK)
        };
        let is_one_place = seats.iter().all(|seat| seat.at == seats[0].at);
        if is_one_place || !is_held(axis.along.from) || !is_held(axis.along.to) {
            faults.push(faults::loose_end(plan, level, bridge));
        }
        level.bridges[index].seats = seats;
    }
}

/// On the piers beside it; at an end of its wall, on whatever stands there.
fn of_lintel(plan: &Plan, level: &Level, axis: Segment, run: usize) -> Vec<Seat> {
    let mut seats = Vec::new();
    for at in [axis.along.from, axis.along.to] {
        match level.bearer_in(run, at) {
            Some(on @ Bearer::Pier { .. }) => seats.push(Seat { at, on }),
            _ => {
                let end = axis.part(Interval::around(at, 0.0));
                seats.extend(under(plan, level, end, level.runs[run].build.thickness));
            }
        }
    }
    seats
}

/// The columns under a line, the piers in line with it, and those across it, in order along it.
fn under(plan: &Plan, level: &Level, axis: Segment, width: f64) -> Vec<Seat> {
    let mut seats = Vec::new();
    for (index, &column) in level.columns.iter().enumerate() {
        let column = &plan.columns[column];
        if axis.distance_to(column.at) <= column.width / 2.0 + TOLERANCE {
            let at = column.at[axis.direction];
            seats.push(Seat {
                at,
                on: Bearer::Column(index),
            });
        }
    }
    for run in level.runs_near(axis).map(|run| &level.runs[run]) {
        if (run.axis.across - axis.across).abs() > run.build.thickness / 2.0 {
            continue;
        }
        for pier in run.piers.clone() {
            let along = level.piers[pier].axis.along;
            if along.overlap(axis.along) >= -TOLERANCE {
                let shared = along.within(axis.along);
                let ends = [shared.from, shared.to];
                seats.extend(ends.map(|at| Seat {
                    at,
                    on: Bearer::Pier { pier, at },
                }));
            }
        }
    }
    for pier in level.piers_across(axis, width) {
        let across = level.piers[pier].axis;
        let on = Bearer::Pier {
            pier,
            at: across.along.nearest_to(axis.across),
        };
        seats.push(Seat {
            at: across.across,
            on,
        });
    }
    one_at_each_place(seats)
}

/// Of seats that coincide, the first in the list counts: a column before a wall, and a wall in line before one across.
fn one_at_each_place(seats: Vec<Seat>) -> Vec<Seat> {
    let mut kept: Vec<Seat> = Vec::new();
    for seat in seats {
        if kept
            .iter()
            .all(|known| (known.at - seat.at).abs() > TOLERANCE)
        {
            kept.push(seat);
        }
    }
    kept.sort_by(|a, b| a.at.total_cmp(&b.at));
    kept
}
