//! What a method with a plan declares, so that the screen can make that plan the place to work.

use super::{Draw, Method};
use crate::calc::field::Section;
use crate::calc::message::Spot;
use crate::calc::part::Standing;
use crate::calc::prelude::*;
use crate::calc::value::{Refusal, Value};
use crate::codes::bracing::{Direction, PerAxis, Point};
use crate::model::plan::shapes::{Rect, Segment};

#[derive(Debug)]
pub struct Board {
    pub storeys: &'static Section,
    pub walls: &'static Section,
    /// The lists whose rows are drawn.
    pub lists: &'static [&'static Section],
    /// The fields of a list that name a wall.
    pub wall_names: &'static [&'static Field],
    pub lines: &'static [LineFields],
    /// The members alone, from the bottom up. It is quick, and takes inputs that are incomplete or refused.
    pub draft: fn(&Inputs) -> Vec<Floor>,
    /// Adds piers, openings, results and faults to a draft.
    pub survey: fn(&Inputs, &Sheet, &mut [Floor]),
    pub outset: Outset,
}

/// The ends of a member that must run along an axis.
#[derive(Debug)]
pub struct LineFields {
    pub start: PerAxis<&'static Field>,
    pub end: PerAxis<&'static Field>,
}

/// The few questions from which a new position is made.
#[derive(Debug)]
pub struct Outset {
    /// Each proposes its example.
    pub questions: &'static [&'static Field],
    pub read: fn(&Field, &str) -> Result<Value, Refusal>,
    pub build: fn(&Inputs) -> Vec<Written>,
}

#[derive(Debug)]
pub struct Written {
    pub field: &'static Field,
    pub row: usize,
    pub words: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Utilisation,
    Areas,
    Loads,
}

/// One storey of the plan.
#[derive(Clone, Debug, Default)]
pub struct Floor {
    pub name: String,
    pub members: Vec<Member>,
    pub piers: Vec<Pier>,
    /// Between tributary areas.
    pub borders: Vec<Stretch>,
    pub faults: Vec<Fault>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stretch {
    pub start: Point,
    pub end: Point,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Wall,
    Opening,
    Beam,
    Column,
    /// Its ends are opposite corners.
    Area,
}

/// A row of a list, where it stands.
#[derive(Clone, Debug, PartialEq)]
pub struct Member {
    pub list: &'static Section,
    pub row: usize,
    pub shape: Shape,
    pub name: String,
    /// What it is made of.
    pub build: String,
    pub place: Stretch,
    /// The coordinate that moves it sideways.
    pub across: Option<&'static Field>,
}

#[derive(Clone, Debug)]
pub struct Pier {
    /// Its row among the walls.
    pub wall: usize,
    pub name: String,
    pub place: Stretch,
    pub proofs: Vec<Proof>,
    pub area: Option<f64>,
    pub foot: Option<FootLoad>,
}

#[derive(Clone, Copy, Debug)]
pub struct Proof {
    pub case: usize,
    pub standing: Standing,
}

#[derive(Clone, Copy, Debug)]
pub struct FootLoad {
    pub permanent: f64,
    pub variable: f64,
}

#[derive(Clone, Debug)]
pub struct Fault {
    pub outline: Vec<Stretch>,
    pub text: Phrase,
    pub spot: Option<Spot>,
}

impl Method {
    pub fn board(&self) -> Option<&'static Board> {
        self.figures.iter().find_map(|kind| match kind.draw {
            Draw::Plan(plan) => Some(plan.board),
            Draw::Inputs(_) | Draw::Results(_) => None,
        })
    }
}

impl Board {
    /// A row that is refused is marked as a whole, unless the survey knows the very place.
    pub fn floors(&self, inputs: &Inputs, sheet: &Sheet) -> Vec<Floor> {
        let mut floors = (self.draft)(inputs);
        (self.survey)(inputs, sheet, &mut floors);
        for message in &sheet.messages {
            let is_it = |fault: &Fault| fault.spot == message.spot;
            if message.effect == Effect::Invalid
                && !floors.iter().any(|floor| floor.faults.iter().any(is_it))
            {
                floors.iter_mut().for_each(|floor| floor.mark(message));
            }
        }
        floors
    }
}

impl Floor {
    pub fn walls(&self) -> impl Iterator<Item = &Member> + Clone {
        let members = self.members.iter();
        members.filter(|member| member.shape == Shape::Wall)
    }

    pub fn wall(&self, row: usize) -> Option<&Member> {
        self.walls().find(|wall| wall.row == row)
    }

    pub fn piers_of(&self, wall: usize) -> impl Iterator<Item = &Pier> {
        self.piers.iter().filter(move |pier| pier.wall == wall)
    }

    fn mark(&mut self, message: &Message) {
        let is_meant = |member: &&Member| message.spot.as_ref().is_some_and(|it| member.is_at(it));
        for member in self.members.iter().filter(is_meant) {
            self.faults.push(Fault {
                outline: member.outline(),
                text: message.text.clone(),
                spot: message.spot.clone(),
            });
        }
    }
}

impl Member {
    pub fn is_at(&self, spot: &Spot) -> bool {
        spot.section == self.list.key && spot.row == Some(self.row)
    }

    pub fn outline(&self) -> Vec<Stretch> {
        match self.shape {
            Shape::Area => Stretch::around(self.place.extent()),
            _ => vec![self.place],
        }
    }
}

impl Pier {
    pub fn worst(&self) -> Option<Proof> {
        Proof::worst(self.proofs.iter().copied())
    }
}

impl Proof {
    pub fn worst(proofs: impl Iterator<Item = Self>) -> Option<Self> {
        proofs.reduce(|worst, next| match next.standing > worst.standing {
            true => next,
            false => worst,
        })
    }
}

impl Stretch {
    pub fn around(rect: Rect) -> Vec<Self> {
        let corners = rect.corners();
        let side = |index: usize| Self {
            start: corners[index],
            end: corners[(index + 1) % corners.len()],
        };
        (0..corners.len()).map(side).collect()
    }

    pub fn extent(self) -> Rect {
        Rect::spanning(self.start, self.end)
    }

    pub fn centre(self) -> Point {
        self.extent().centre()
    }

    pub fn is_slanted(self) -> bool {
        Segment::joining(self.start, self.end).is_none()
    }

    /// The axis that it runs along, or nearest to.
    pub fn direction(self) -> Direction {
        let extent = self.extent();
        match extent.y.length() > extent.x.length() {
            true => Direction::Y,
            false => Direction::X,
        }
    }
}

impl From<Segment> for Stretch {
    fn from(axis: Segment) -> Self {
        Self {
            start: axis.point_at(axis.along.from),
            end: axis.point_at(axis.along.to),
        }
    }
}
