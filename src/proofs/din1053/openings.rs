//! Doors and windows in a wall.

use crate::calc::prelude::*;
use crate::codes::din1053::buckling::Sides;
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::sources::HANDBOOK;

#[derive(Clone, Copy, Debug, Default)]
pub struct Openings {
    /// Of the highest.
    pub height: Option<Term>,
    /// Of the widest.
    pub width: Option<Term>,
    /// Of all together.
    pub area: Option<Term>,
    /// From a single opening to the farther end of the wall.
    pub distance: Option<Term>,
}

impl Openings {
    /// The held sides that large openings leave.
    pub fn sides_left(&self, sheet: &mut Sheet, sides: Sides, h: Term, topic: Topic) -> Sides {
        if !self.are_large(sheet, sides.b, h) {
            return sides;
        }
        let left = match (sides.held, self.distance) {
            (HeldSides::Both, Some(b)) => Sides {
                held: HeldSides::One,
                b,
            },
            _ => Sides {
                held: HeldSides::None,
                ..sides
            },
        };
        sheet.say(fewer_edges(left.held).about(topic));
        left
    }

    fn are_large(&self, sheet: &mut Sheet, b: Term, h: Term) -> bool {
        reaches(sheet, self.height, 0.25 * h)
            || reaches(sheet, self.width, 0.25 * b)
            || reaches(sheet, self.area, 0.1 * (b * h))
    }
}

fn reaches(sheet: &mut Sheet, size: Option<Term>, threshold: Term) -> bool {
    size.is_some_and(|size| sheet.given(size.at_least(threshold)))
}

fn fewer_edges(left: HeldSides) -> Message {
    let edges: usize = if left == HeldSides::None { 2 } else { 3 };
    let text = phrase!(
        "The openings are so large that the wall counts as held on {} edges.",
        "Wegen der Öffnungen gilt die Wand als {}-seitig gehalten.",
        edges
    );
    let hint = phrase!(
        "The length must be that of the masonry which carries the load.",
        "Als Länge ist nur das tragende Mauerwerk einzugeben."
    );
    Message::warning("openings", text)
        .hint(hint)
        .cite(HANDBOOK.clause("5.3"))
}
