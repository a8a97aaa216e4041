//! Rooms that the wind can blow into, as no wall closes their front.

use super::level::Level;
use super::shapes::{Interval, Rect, SLACK, Side, TOLERANCE};
use super::slab::Patch;
use crate::calc::choice::Choices;
use crate::codes::bracing::{Direction, Point};

/// The plan is looked into along lanes of this width at most.
const LANE: f64 = 500.0;
/// A narrower gap between two walls is a door.
const NARROWEST_FRONT: f64 = 2000.0;
/// A slab that reaches no further beyond a wall is a canopy.
const DEEPEST_CANOPY: f64 = 1500.0;

#[derive(Clone, Copy, Debug)]
pub struct OpenRoom {
    /// Between the centre lines of its walls.
    pub rect: Rect,
    /// The axis along which the wind blows in.
    pub inwards: Direction,
}

/// How the inside of an open room meets a pier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Bounding {
    /// Another room lies behind the pier.
    Partition,
    /// An outer wall opposite the front.
    Back,
    /// An outer wall beside the front.
    Side,
}

impl Level {
    pub fn open_rooms(&self) -> Vec<OpenRoom> {
        let (extent, mut rooms) = (self.extent(), Vec::new());
        for &inwards in Direction::ALL {
            for front in Side::BOTH {
                let mut gap = None;
                for lane in extent[inwards.other()].divided(LANE) {
                    match self.open_lane(extent, inwards, front, lane) {
                        Some(open) => gap = Some(open.joined(gap.unwrap_or(open))),
                        None => rooms.extend(self.room_behind(gap.take(), inwards)),
                    }
                }
                rooms.extend(self.room_behind(gap, inwards));
            }
        }
        rooms
    }

    /// The roofed part of a lane that lies before the first wall, seen from one side of the house.
    fn open_lane(
        &self,
        extent: Rect,
        axis: Direction,
        front: Side,
        lane: Interval,
    ) -> Option<Rect> {
        let (near, far) = match front {
            Side::Low => (extent[axis].from, extent[axis].to),
            Side::High => (extent[axis].to, extent[axis].from),
        };
        let mut point = Point::from_fn(|_| lane.middle());
        point[axis] = near + front.sign() * DEEPEST_CANOPY;
        let wall = self.wall_lines.met_from(point, axis, front.other());
        let back = wall.map_or(far, |wall| wall.axis.across);
        if (near - back).abs() <= DEEPEST_CANOPY {
            return None;
        }
        point[axis] = back + front.sign() * SLACK;
        let depth = SLACK + self.slab.reach(point, axis, front, Patch::is_indoors);
        let mut open = Rect::from_fn(|_| lane);
        open[axis] = Interval::between(back, back + front.sign() * depth);
        (depth > DEEPEST_CANOPY + TOLERANCE).then_some(open)
    }

    /// A gap leads into all the room between the next walls on its two sides.
    fn room_behind(&self, gap: Option<Rect>, inwards: Direction) -> Option<OpenRoom> {
        let (mut rect, sideways) = (gap?, inwards.other());
        // A wall closes the lanes that come near its end.
        if rect[sideways].length() + 2.0 * SLACK + TOLERANCE < NARROWEST_FRONT {
            return None;
        }
        let centre = rect.centre();
        for side in Side::BOTH {
            if let Some(wall) = self.wall_lines.met_from(centre, sideways, side) {
                rect[sideways] = rect[sideways].hull(Interval::around(wall.axis.across, 0.0));
            }
        }
        Some(OpenRoom { rect, inwards })
    }

    /// None for a pier that has no face in the room.
    pub fn bounding(&self, pier: usize, room: &OpenRoom) -> Option<Bounding> {
        let (axis, facade) = (self.piers[pier].axis, self.piers[pier].facade);
        let (along, across) = (room.rect[axis.direction], axis.direction.other());
        if facade.overlap(along) <= SLACK.min(facade.length() / 2.0) {
            return None;
        }
        let to_face = self.run_of(pier).build.thickness / 2.0 + TOLERANCE;
        let face = |side: Side| axis.beside(facade.within(along).middle(), side.sign() * to_face);
        let mut sides = Side::BOTH.into_iter();
        let inside = sides.find(|&side| room.rect[across].contains(face(side)[across]))?;
        let (behind, outwards) = (face(inside.other()), inside.other());
        let roofed = self.slab.reach(behind, across, outwards, Patch::is_indoors);
        let next_wall = self.wall_lines.next_from(behind, across, outwards);
        Some(match next_wall {
            Some(distance) if distance <= roofed + SLACK => Bounding::Partition,
            _ if across == room.inwards => Bounding::Back,
            _ => Bounding::Side,
        })
    }
}
