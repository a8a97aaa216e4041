//! Point loads, and the line load that they make as they spread down the wall.

use super::Stack;
use crate::calc::prelude::*;
use crate::codes::en1996::bearing;
use crate::model::actions::{Gravity, leading};

/// On the head of a storey.
#[derive(Clone, Copy, Debug)]
pub struct PointLoad {
    pub load: Gravity<Term>,
    /// Of the bearing, along the wall.
    pub length: Term,
    pub width: Term,
    /// From the start of the wall to the edge of the bearing.
    pub position: Term,
    /// Across the wall; none for a bearing that is flush with one face.
    pub eccentricity: Option<Term>,
    /// Its row in the list of point loads.
    pub row: usize,
}

impl PointLoad {
    pub fn start(&self) -> f64 {
        self.position.value()
    }

    pub fn end(&self) -> f64 {
        self.position.value() + self.length.value()
    }
}

/// A point load where it has spread.
struct Patch {
    from: f64,
    to: f64,
    load: Gravity<f64>,
}

/// The point loads above a level of the wall.
#[derive(Default)]
pub struct Spread {
    patches: Vec<Patch>,
    length: f64,
}

impl Spread {
    /// Adds the loads of these storeys, spread down to `level` above the foundation.
    pub fn with(mut self, stack: &Stack, storeys: std::ops::Range<usize>, level: f64) -> Self {
        self.length = stack.length.map_or(0.0, Term::value);
        for index in storeys {
            let storey = &stack.storeys[index];
            for point in &storey.points {
                let depth = stack.level(index) + storey.clear_height() - level;
                // The rule gives the spread at half of a height.
                let reach = Sheet::silently(|sheet| bearing::spread(sheet, num(2.0 * depth)));
                self.patches.push(Patch {
                    from: (point.start() - reach.value()).max(0.0),
                    to: (point.end() + reach.value()).min(self.length),
                    load: Gravity {
                        permanent: point.load.permanent.value(),
                        imposed: point.load.imposed.value(),
                    },
                });
            }
        }
        self
    }

    pub fn is_empty(&self) -> bool {
        self.patches.is_empty()
    }

    /// The line load where most of them meet.
    pub fn peak(&self) -> Gravity<f64> {
        let mut peak = Gravity::default();
        for candidate in &self.patches {
            let mut load = Gravity::default();
            for patch in &self.patches {
                if (patch.from..patch.to).contains(&candidate.from) {
                    load = load.plus(1.0 / (patch.to - patch.from), patch.load);
                }
            }
            if design_value(load) > design_value(peak) {
                peak = load;
            }
        }
        peak
    }

    /// The permanent line load of those that reach over the whole length.
    pub fn everywhere(&self) -> f64 {
        let whole = |patch: &&Patch| patch.from <= 0.0 && patch.to >= self.length;
        let patches = self.patches.iter().filter(whole);
        patches
            .map(|patch| patch.load.permanent / self.length)
            .sum()
    }
}

fn design_value(load: Gravity<f64>) -> f64 {
    let load = Gravity {
        permanent: num(load.permanent),
        imposed: num(load.imposed),
    };
    load.design_value().value()
}

/// The sum of the point loads in the storeys from `lowest` up.
pub fn total(stack: &Stack, lowest: usize) -> Gravity<f64> {
    let mut sum = Gravity::<f64>::default();
    for point in stack.storeys[lowest..].iter().flat_map(|it| &it.points) {
        sum.permanent += point.load.permanent.value();
        sum.imposed += point.load.imposed.value();
    }
    sum
}

/// The greatest eccentricity along the wall that they give a permanent force, which includes their own.
pub fn eccentricity(stack: &Stack, lowest: usize, permanent: f64) -> f64 {
    let middle = stack.length.map_or(0.0, Term::value) / 2.0;
    let mut greatest = 0.0_f64;
    // The imposed loads stand on neither half, or on one.
    for side in [0.0, 1.0, -1.0] {
        let (mut force, mut moment) = (permanent, 0.0);
        for point in stack.storeys[lowest..].iter().flat_map(|it| &it.points) {
            let lever = point.start().midpoint(point.end()) - middle;
            moment += point.load.permanent.value() * lever;
            if lever * side > 0.0 {
                let imposed = leading(point.load.imposed).value();
                force += imposed;
                moment += imposed * lever;
            }
        }
        if force > 0.0 {
            greatest = greatest.max(moment.abs() / force);
        }
    }
    greatest
}
