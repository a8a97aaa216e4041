//! Stretches, lines and rectangles along the axes.

use crate::codes::bracing::{Direction, PerAxis, Point};

/// Coordinates are typed to the millimetre at best.
pub const TOLERANCE: f64 = 1.0;

/// Members that miss each other by no more than this still meet, as when one is typed up to the face of the other.
pub const SLACK: f64 = 250.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Interval {
    pub from: f64,
    pub to: f64,
}

impl Interval {
    pub fn between(a: f64, b: f64) -> Self {
        Self {
            from: a.min(b),
            to: a.max(b),
        }
    }

    pub fn around(middle: f64, reach: f64) -> Self {
        Self::between(middle - reach, middle + reach)
    }

    pub fn length(self) -> f64 {
        self.to - self.from
    }

    pub fn middle(self) -> f64 {
        self.from.midpoint(self.to)
    }

    pub fn widened(self, margin: f64) -> Self {
        Self {
            from: self.from - margin,
            to: self.to + margin,
        }
    }

    pub fn nearest_to(self, value: f64) -> f64 {
        value.max(self.from).min(self.to)
    }

    pub fn distance_to(self, value: f64) -> f64 {
        (value - self.nearest_to(value)).abs()
    }

    pub fn contains(self, value: f64) -> bool {
        self.distance_to(value) <= TOLERANCE
    }

    /// Negative by the gap between the two, if there is one.
    pub fn overlap(self, other: Self) -> f64 {
        self.to.min(other.to) - self.from.max(other.from)
    }

    /// The part of it that is nearest to the other, or in it.
    pub fn within(self, other: Self) -> Self {
        Self::between(self.nearest_to(other.from), self.nearest_to(other.to))
    }

    pub fn hull(self, other: Self) -> Self {
        Self {
            from: self.from.min(other.from),
            to: self.to.max(other.to),
        }
    }

    /// Equal parts, none longer than `most`.
    pub fn divided(self, most: f64) -> impl ExactSizeIterator<Item = Self> {
        let count = (self.length() / most - 1e-6).ceil().max(1.0);
        let step = self.length() / count;
        (0..count as usize).map(move |index| Self {
            from: self.from + step * index as f64,
            to: self.from + step * (index + 1) as f64,
        })
    }

    /// The parts between those of the cuts that lie inside it.
    pub fn cut_at(self, cuts: impl IntoIterator<Item = f64>) -> Vec<Self> {
        let is_inside = |cut: &f64| self.from + TOLERANCE < *cut && *cut < self.to - TOLERANCE;
        let mut inside: Vec<f64> = cuts.into_iter().filter(is_inside).collect();
        inside.sort_by(f64::total_cmp);
        inside.dedup_by(|a, b| *a - *b <= TOLERANCE);
        let (mut parts, mut from) = (Vec::with_capacity(inside.len() + 1), self.from);
        for to in inside.into_iter().chain([self.to]) {
            parts.push(Self { from, to });
            from = to;
        }
        parts
    }
}

/// One of the two sides of a line, or of the two ways along an axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Low,
    High,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Low, Self::High];

    pub fn sign(self) -> f64 {
        match self {
            Self::Low => -1.0,
            Self::High => 1.0,
        }
    }

    pub fn other(self) -> Self {
        match self {
            Self::Low => Self::High,
            Self::High => Self::Low,
        }
    }
}

/// The centre line of a wall or a beam.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Segment {
    pub direction: Direction,
    pub across: f64,
    pub along: Interval,
}

impl Segment {
    /// None if it is slanted.
    pub fn joining(start: Point, end: Point) -> Option<Self> {
        let is_level = |axis: Direction| (start[axis] - end[axis]).abs() <= TOLERANCE;
        let direction = match (is_level(Direction::X), is_level(Direction::Y)) {
            (_, true) => Direction::X,
            (true, false) => Direction::Y,
            (false, false) => return None,
        };
        Some(Self {
            direction,
            across: start[direction.other()],
            along: Interval::between(start[direction], end[direction]),
        })
    }

    pub fn part(self, along: Interval) -> Self {
        Self { along, ..self }
    }

    pub fn length(self) -> f64 {
        self.along.length()
    }

    pub fn point_at(self, along: f64) -> Point {
        self.beside(along, 0.0)
    }

    pub fn beside(self, along: f64, offset: f64) -> Point {
        match self.direction {
            Direction::X => Point {
                x: along,
                y: self.across + offset,
            },
            Direction::Y => Point {
                x: self.across + offset,
                y: along,
            },
        }
    }

    pub fn centre(self) -> Point {
        self.point_at(self.along.middle())
    }

    pub fn distance_to(self, point: Point) -> f64 {
        let along = self.along.distance_to(point[self.direction]);
        let across = point[self.direction.other()] - self.across;
        (along * along + across * across).sqrt()
    }

    /// What it covers in plan.
    pub fn body(self, thickness: f64) -> Rect {
        Rect::spanning(
            self.beside(self.along.from, -thickness / 2.0),
            self.beside(self.along.to, thickness / 2.0),
        )
    }
}

pub type Rect = PerAxis<Interval>;

impl Rect {
    pub fn spanning(a: Point, b: Point) -> Self {
        Self::from_fn(|axis| Interval::between(a[axis], b[axis]))
    }

    pub fn low(self) -> Point {
        Point::from_fn(|axis| self[axis].from)
    }

    pub fn high(self) -> Point {
        Point::from_fn(|axis| self[axis].to)
    }

    pub fn centre(self) -> Point {
        Point::from_fn(|axis| self[axis].middle())
    }

    pub fn area(self) -> f64 {
        self.x.length() * self.y.length()
    }

    /// Anticlockwise from the lower left.
    pub fn corners(self) -> [Point; 4] {
        let Self { x, y } = self;
        [
            (x.from, y.from),
            (x.to, y.from),
            (x.to, y.to),
            (x.from, y.to),
        ]
        .map(|(x, y)| Point { x, y })
    }

    pub fn joined(self, other: Self) -> Self {
        Self::from_fn(|axis| self[axis].hull(other[axis]))
    }

    /// Along the axis on which the point lies further outside.
    pub fn overshoot(self, point: Point) -> f64 {
        self.x.distance_to(point.x).max(self.y.distance_to(point.y))
    }
}
