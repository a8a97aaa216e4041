//! What remains of a cell when straight cuts take pieces off it.

use crate::codes::bracing::Point;
use crate::model::plan::shapes::Rect;

/// Values of a plane that differ by less than this, in mm, are the same.
const ROUNDING: f64 = 1e-6;
/// Each cut adds a corner at most, and no more than a few cuts ever meet in one cell.
const MOST_CORNERS: usize = 12;

/// A value that changes evenly over a cell. It takes points relative to the cell's centre.
#[derive(Clone, Copy, Debug)]
pub struct Plane {
    at_centre: f64,
    slope: Point,
}

impl Plane {
    /// The nearest to the values at the corners, in their usual order.
    pub fn through(cell: Rect, values: [f64; 4]) -> Self {
        let [lower_left, lower_right, upper_right, upper_left] = values;
        let rise = Point {
            x: lower_right + upper_right - lower_left - upper_left,
            y: upper_left + upper_right - lower_left - lower_right,
        };
        Self {
            at_centre: values.iter().sum::<f64>() / 4.0,
            slope: Point::from_fn(|axis| rise[axis] / (2.0 * cell[axis].length())),
        }
    }

    pub fn raised(self, by: f64) -> Self {
        Self {
            at_centre: self.at_centre + by,
            ..self
        }
    }

    pub fn minus(&self, other: &Self) -> Self {
        Self {
            at_centre: self.at_centre - other.at_centre,
            slope: Point::from_fn(|axis| self.slope[axis] - other.slope[axis]),
        }
    }

    pub fn is_zero(&self) -> bool {
        self.at_centre.abs() < ROUNDING && self.slope.x.abs() + self.slope.y.abs() < 1e-9
    }

    fn at(&self, point: Point) -> f64 {
        self.at_centre + self.slope.x * point.x + self.slope.y * point.y
    }
}

/// Convex, with its corners anticlockwise and relative to the cell's centre.
#[derive(Clone, Copy, Debug)]
pub struct Polygon {
    origin: Point,
    corners: [Point; MOST_CORNERS],
    count: usize,
}

impl Polygon {
    fn empty(origin: Point) -> Self {
        Self {
            origin,
            corners: [Point::default(); MOST_CORNERS],
            count: 0,
        }
    }

    pub fn of(cell: Rect) -> Self {
        let mut polygon = Self::empty(cell.centre());
        for corner in cell.corners() {
            polygon.add(Point::from_fn(|axis| corner[axis] - cell[axis].middle()));
        }
        polygon
    }

    fn add(&mut self, corner: Point) {
        if self.count < MOST_CORNERS {
            self.corners[self.count] = corner;
            self.count += 1;
        }
    }

    fn edges(&self) -> impl Iterator<Item = (Point, Point)> {
        let next = |index: usize| {
            if index + 1 == self.count {
                0
            } else {
                index + 1
            }
        };
        (0..self.count).map(move |index| (self.corners[index], self.corners[next(index)]))
    }

    fn in_plan(&self, point: Point) -> Point {
        Point::from_fn(|axis| self.origin[axis] + point[axis])
    }

    /// None if nothing remains.
    pub fn where_negative(&self, plane: &Plane) -> Option<Self> {
        let mut kept = Self::empty(self.origin);
        for (start, end) in self.edges() {
            let (at_start, at_end) = (plane.at(start), plane.at(end));
            if at_start <= 0.0 {
                kept.add(start);
            }
            if at_start * at_end < 0.0 {
                let way = at_start / (at_start - at_end);
                kept.add(Point::from_fn(|axis| {
                    start[axis] + way * (end[axis] - start[axis])
                }));
            }
        }
        (kept.count >= 3).then_some(kept)
    }

    pub fn area_and_centre(&self) -> (f64, Point) {
        let (mut twice, mut moment) = (0.0, Point::default());
        for (start, end) in self.edges() {
            let cross = start.x * end.y - end.x * start.y;
            twice += cross;
            moment.x += (start.x + end.x) * cross;
            moment.y += (start.y + end.y) * cross;
        }
        let centre = Point::from_fn(|axis| moment[axis] / (3.0 * twice));
        (twice / 2.0, self.in_plan(centre))
    }

    /// Its edge along which a plane is zero.
    pub fn edge_on(&self, plane: &Plane) -> Option<[Point; 2]> {
        let is_on_it = |point: Point| plane.at(point).abs() < ROUNDING;
        let is_long =
            |start: Point, end: Point| (start.x - end.x).abs() + (start.y - end.y).abs() > 1.0;
        let (start, end) = self
            .edges()
            .find(|&(start, end)| is_on_it(start) && is_on_it(end) && is_long(start, end))?;
        Some([self.in_plan(start), self.in_plan(end)])
    }
}
