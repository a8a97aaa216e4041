//! The plan of a house, and what follows from it storey by storey: piers, spans, tributary areas and loads.
//!
//! All lengths are in mm. Every wall, beam and slab edge runs along x or y.

mod beside;
mod bridges;
mod continuity;
pub mod faults;
mod footing;
pub mod fronts;
pub mod level;
mod lines;
pub mod load;
pub mod roof;
pub mod setting;
pub mod shapes;
pub mod slab;
mod supports;
pub mod takedown;
#[cfg(test)]
mod tests;
pub mod tributary;

use std::ops::Range;

use crate::codes::bracing::{PerAxis, Point};
use crate::model::actions::Gravity;
use roof::Roof;
use shapes::{Interval, Rect, Segment};
use slab::{Span, Surface};

#[derive(Clone, Debug)]
pub struct Plan {
    /// From the bottom up.
    pub storeys: Vec<Storey>,
    pub walls: Vec<WallLine>,
    pub slab_parts: Vec<SlabPart>,
    pub beams: Vec<Beam>,
    pub columns: Vec<Column>,
    pub roof: Option<Roof>,
    /// One-way slabs are cast on the walls along their span too.
    pub has_cast_slabs: bool,
    /// The slabs run from zero to this; without it, as far as the supports of their storey.
    pub size: PerAxis<Option<f64>>,
}

#[derive(Clone, Debug)]
pub struct Storey {
    pub name: String,
    /// From floor to floor.
    pub height: f64,
    pub clear_height: f64,
    /// Per area of the slab above.
    pub load: Gravity<f64>,
    pub span: Span,
}

/// A wall through all its storeys, with its openings.
#[derive(Clone, Debug)]
pub struct WallLine {
    pub name: String,
    pub axis: Segment,
    /// It starts at the greater coordinate, and its piers count from there.
    pub is_reversed: bool,
    pub storeys: Range<usize>,
    /// One for each of its storeys.
    pub builds: Vec<Build>,
    pub openings: Vec<Opening>,
    /// Of each slab, in place of the area that the plan gives it.
    pub area: Option<f64>,
    /// From other members, at each slab.
    pub line_load: Gravity<f64>,
    /// Whether it is an outer wall, if that is stated.
    pub is_outer: Option<bool>,
}

/// What a wall is made of in one storey.
#[derive(Clone, Copy, Debug)]
pub struct Build {
    /// Which of the building's types.
    pub wall_type: usize,
    pub thickness: f64,
    /// Per area of its face.
    pub weight: f64,
}

#[derive(Clone, Debug)]
pub struct Opening {
    /// In the list of openings, where one row may stand for several.
    pub row: usize,
    pub along: Interval,
    pub storeys: Range<usize>,
    /// Without it, the opening weighs as much as the wall.
    pub height: Option<f64>,
    /// Of its lintel, on each pier.
    pub bearing: Option<f64>,
}

/// A rectangle in which the slabs above some storeys differ from the rest.
#[derive(Clone, Debug)]
pub struct SlabPart {
    pub rect: Rect,
    pub storeys: Range<usize>,
    pub surface: Surface,
    pub load: Gravity<Option<f64>>,
    pub span: Option<Span>,
}

/// Under the slabs of its storeys.
#[derive(Clone, Debug)]
pub struct Beam {
    pub name: String,
    pub axis: Segment,
    pub storeys: Range<usize>,
    pub width: f64,
    /// The length with which it rests on a wall.
    pub bearing: f64,
    /// Per length.
    pub weight: f64,
}

#[derive(Clone, Debug)]
pub struct Column {
    pub name: String,
    pub at: Point,
    pub storeys: Range<usize>,
    /// The side of its foot.
    pub width: f64,
    /// In each storey.
    pub weight: f64,
    /// It is designed elsewhere.
    pub is_designed: bool,
}

impl WallLine {
    pub fn build(&self, storey: usize) -> Build {
        self.builds[storey - self.storeys.start]
    }

    /// The stretch that starts `at` from the wall's start.
    pub fn stretch(&self, at: f64, width: f64) -> Interval {
        let Interval { from, to } = self.axis.along;
        if self.is_reversed {
            Interval::between(to - at, to - at - width)
        } else {
            Interval::between(from + at, from + at + width)
        }
    }
}
