use proptest::prelude::*;

use super::level::Carrier;
use super::shapes::{Interval, Rect, Segment};
use super::slab::{Patch, Span, Surface};
use super::tributary::{RUNS_ON, Support, share};
use crate::codes::bracing::{Direction, Point};
use crate::model::actions::Gravity;
use crate::testing::{assert_near, seeded};

const SLAB: Rect = Rect {
    x: Interval {
        from: 0.0,
        to: 9000.0,
    },
    y: Interval {
        from: 0.0,
        to: 7000.0,
    },
};

fn support(
    index: usize,
    direction: Direction,
    across: f64,
    along: Interval,
    weight: f64,
) -> Support {
    Support {
        carrier: Carrier::Wall(index),
        axis: Segment {
            direction,
            across,
            along,
        },
        whole: along,
        thickness: 240.0,
        weight,
        only_side: None,
        overhang: None,
    }
}

fn outer_walls() -> Vec<Support> {
    let sides = [
        (Direction::X, 0.0),
        (Direction::X, 7000.0),
        (Direction::Y, 0.0),
        (Direction::Y, 9000.0),
    ];
    let wall = |(index, (direction, across)): (usize, (Direction, f64))| {
        support(index, direction, across, SLAB[direction], 1.0)
    };
    sides.into_iter().enumerate().map(wall).collect()
}

/// In m².
fn areas(span: Span, supports: &[Support]) -> Vec<f64> {
    let patch = Patch {
        rect: SLAB,
        surface: Surface::Floor,
        load: Gravity::default(),
        span,
    };
    let mut areas = vec![0.0; supports.len()];
    for portion in share(&[patch], supports).portions {
        areas[portion.support] += portion.area / 1e6;
    }
    areas
}

/// The rule itself, point by point. The points are scattered, so that no border runs along a row of them.
fn areas_by_points(supports: &[Support]) -> Vec<f64> {
    const POINTS: usize = 40_000;
    let mut areas = vec![0.0; supports.len()];
    for index in 0..POINTS {
        let point = Point {
            x: (index as f64 + 0.5) / POINTS as f64 * SLAB.x.to,
            y: (index as f64 * 0.618_033_988_75).fract() * SLAB.y.to,
        };
        let remoteness =
            |each: &usize| supports[*each].axis.distance_to(point) / supports[*each].weight;
        let nearest = (0..supports.len()).min_by(|a, b| remoteness(a).total_cmp(&remoteness(b)));
        areas[nearest.unwrap()] += SLAB.area() / 1e6 / POINTS as f64;
    }
    areas
}

#[test]
fn straight_borders_are_exact() {
    let found = areas(Span::Both, &outer_walls());
    assert_near(found[0], 3.5 * (9.0 - 3.5), 1e-9);
    assert_near(found[2], 3.5 * 3.5, 1e-9);

    let mut walls = outer_walls();
    walls.push(support(4, Direction::Y, 4000.0, SLAB.y, RUNS_ON));
    let found = areas(Span::X, &walls);
    assert_eq!(found[0], 0.0);
    assert_near(found[2], 7.0 * 4.0 / (1.0 + 3.0_f64.sqrt()), 1e-9);
}

#[test]
fn a_one_way_slab_spans_past_a_wall_that_stops_short() {
    let mut walls = outer_walls();
    walls.push(support(
        4,
        Direction::Y,
        4500.0,
        Interval::between(0.0, 2750.0),
        RUNS_ON,
    ));
    // It takes a strip of its own length and 0.25 m, and 0.634 of both spans.
    assert_near(areas(Span::X, &walls)[4], 3.0 * 9.0 * 0.633_975, 1e-3);
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn the_areas_are_those_of_the_rule_applied_point_by_point(
        inner in prop::collection::vec((any::<bool>(), 0.1..0.9_f64, 0.05..0.5_f64, 0.0..0.45_f64), 1..4),
    ) {
        let mut walls = outer_walls();
        for (is_along_x, across, start, length) in inner {
            let direction = if is_along_x { Direction::X } else { Direction::Y };
            let (width, depth) = (SLAB[direction].to, SLAB[direction.other()].to);
            let along = Interval::between(start * width, (start + length) * width);
            walls.push(support(walls.len(), direction, across * depth, along, RUNS_ON));
        }
        let found = areas(Span::Both, &walls);
        assert_near(found.iter().sum(), 63.0, 1e-6);
        for (found, wanted) in found.into_iter().zip(areas_by_points(&walls)) {
            assert_near(found, wanted, 0.05 + 0.01 * wanted);
        }
    }
}
