//! Places the labels of a plan on paper, so that they keep clear of each other.

use super::drawn;
use crate::calc::text::{Lang, Phrase};
use crate::codes::bracing::Point;
use crate::model::plan::shapes::{Interval, Rect};
use crate::plot::line::Role;
use crate::plot::sketch::{Side, Sketch};

/// About this many letters fit across a printed plan.
const LETTERS_ACROSS: f64 = 75.0;

pub struct Labels {
    /// Its width, in the plan's measure.
    letter: f64,
    taken: Vec<Rect>,
}

impl Labels {
    pub fn over(outline: Rect) -> Self {
        let letter = outline.x.length().max(outline.y.length()) / LETTERS_ACROSS;
        Self {
            letter,
            taken: Vec::new(),
        }
    }

    /// At the first of the places that is free. Where none is, only a label that must be seen appears.
    pub fn put(&mut self, sketch: &mut Sketch, places: &[(Point, Side)], text: Phrase, role: Role) {
        let letters = text.say(Lang::En).chars().count() as f64;
        let is_free = |place: &&(Point, Side)| {
            let own = self.covered(**place, letters);
            self.taken
                .iter()
                .all(|other| own.x.overlap(other.x) < 0.0 || own.y.overlap(other.y) < 0.0)
        };
        let needed = places.first().filter(|_| role == Role::Fail);
        if let Some(&(at, side)) = places.iter().find(is_free).or(needed) {
            self.taken.push(self.covered((at, side), letters));
            sketch.label_as(drawn(at), side, text, role);
        }
    }

    fn covered(&self, (at, side): (Point, Side), letters: f64) -> Rect {
        let reach = Point {
            x: letters * self.letter / 2.0,
            y: self.letter,
        };
        let mut centre = at;
        match side {
            Side::Left => centre.x -= reach.x,
            Side::Right => centre.x += reach.x,
            Side::Below => centre.y -= reach.y,
            Side::Above => centre.y += reach.y,
        }
        Rect::from_fn(|axis| Interval::around(centre[axis], reach[axis]))
    }
}
