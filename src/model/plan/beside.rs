//! How the slab lies beside a wall or a beam.

use super::level::Level;
use super::shapes::{Segment, Side, TOLERANCE};
use super::slab::{Patch, Surface};
use crate::codes::bracing::Point;

/// A slab that reaches no further than this beyond a centre line ends on the wall.
pub const OVERHANG: f64 = 500.0;

/// What lies on one side of a wall at one place.
#[derive(Clone, Copy)]
pub struct Beside {
    pub has_floor: bool,
    /// Floor or balcony, or stairs with their load.
    pub has_load: bool,
    pub is_stair: bool,
    /// The floor is more than an overhang.
    pub runs_on: bool,
    /// How far it reaches from the centre line.
    pub depth: f64,
    pub face: Point,
}

impl Beside {
    pub fn at(level: &Level, axis: Segment, thickness: f64, along: f64, side: Side) -> Self {
        let offset = thickness / 2.0 + TOLERANCE;
        let face = axis.beside(along, side.sign() * offset);
        let has = |is_it: fn(&Patch) -> bool| level.slab.at(face).any(is_it);
        let floor = level
            .slab
            .reach(face, axis.direction.other(), side, Patch::is_floor);
        Self {
            has_floor: has(Patch::is_floor),
            has_load: has(Patch::needs_support),
            is_stair: has(|patch| patch.surface == Surface::Stair),
            runs_on: floor > 0.0 && floor + offset > OVERHANG + TOLERANCE,
            depth: if floor > 0.0 { floor + offset } else { 0.0 },
            face,
        }
    }
}
