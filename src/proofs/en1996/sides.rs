//! Which of a wall's held sides shorten its buckling length.

use crate::calc::prelude::*;
use crate::codes::en1996::buckling::{self, HeldSides};
use crate::codes::facts;
use crate::codes::topics;
use crate::model::masonry::Masonry;
use crate::model::wall::{Head, Wall};

const DISTANCE: Topic = Topic::new("wall", "side_distance");
const REACH_CLAUSE: Clause = facts::REACH_OF_SIDES.clause();

#[derive(Clone, Copy, Debug)]
pub enum Sides {
    Free,
    Held { count: HeldSides, distance: Term },
}

impl Sides {
    pub fn rho_n(self, sheet: &mut Sheet, rho_2: Term, h: Term) -> Term {
        match self {
            Self::Free => rho_2,
            Self::Held { count, distance } => buckling::rho_n(sheet, rho_2, count, h, distance),
        }
    }

    /// The length of a pier that buckles along it, as it is under its thickness `t` and no cross wall holds it.
    pub fn narrow_length(self, sheet: &mut Sheet, wall: &Wall, t: Term) -> Option<Term> {
        let l = wall
            .length
            .filter(|l| matches!(self, Self::Free) && l.value() < t.value())?;
        sheet.rests_on(&facts::NARROW_PIER);
        sheet.remark(BUCKLES_LENGTHWAYS);
        Some(l)
    }

    pub fn count(self) -> HeldSides {
        match self {
            Self::Free => HeldSides::None,
            Self::Held { count, .. } => count,
        }
    }
}

/// Those that count. It says why, where they do not.
pub fn held_sides(sheet: &mut Sheet, wall: &Wall) -> Sides {
    let Some(reach) = wall.held.reach() else {
        return Sides::Free;
    };
    if wall.head == Head::Free {
        sheet.say(not_counted(text(
            "the head is free",
            "der Wandkopf frei ist",
        )));
        return Sides::Free;
    }
    if has_reduced_overlap(&wall.masonry) {
        let reason = text(
            "the units overlap by less than 0.4 of their height",
            "das Überbindemaß unter 0,4 der Steinhöhe liegt",
        );
        sheet.say(not_counted(reason));
        return Sides::Free;
    }
    let Some(distance) = wall.side_distance.or(wall.length) else {
        sheet.say(no_distance());
        return Sides::Free;
    };
    sheet.rests_on(&facts::REACH_OF_SIDES);
    if !sheet.given(distance.at_most(reach * wall.t)) {
        sheet.say(far_apart(distance, reach));
        return Sides::Free;
    }
    if wall.side_distance.is_none() {
        sheet.say(length_as_distance(distance));
    }
    sheet.say_once(cross_walls());
    Sides::Held {
        count: wall.held,
        distance,
    }
}

pub fn has_reduced_overlap(masonry: &Masonry) -> bool {
    match (masonry.unit_size.overlap, masonry.unit_size.height) {
        (Some(overlap), Some(height)) => overlap.below(0.4 * height).holds(),
        _ => false,
    }
}

const BUCKLES_LENGTHWAYS: Text = text(
    "The pier is shorter than it is thick, so its length decides on its slenderness.",
    "Der Pfeiler ist kürzer als dick; seine Schlankheit folgt daher aus der Länge.",
);

fn not_counted(reason: Text) -> Message {
    let text = phrase!(
        "The held sides are not counted, as {}.",
        "Die seitliche Halterung ist nicht angesetzt, da {}.",
        reason
    );
    Message::note("sides-not-counted", text).about(topics::HELD_SIDES)
}

fn cross_walls() -> Message {
    let text = phrase!(
        "The held sides count. Each needs a bonded or tied cross wall of at least h/5 in length and 0.3·t in thickness, with no large opening or deep chase between them.",
        "Die seitliche Halterung ist angesetzt. Jede braucht eine verzahnte oder verankerte Querwand von mindestens h/5 Länge und 0,3·t Dicke, ohne große Öffnung oder tiefen Schlitz dazwischen."
    );
    Message::note("cross-walls", text)
        .for_drawing()
        .about(topics::HELD_SIDES)
        .cite(facts::CROSS_WALLS.clause())
}

fn no_distance() -> Message {
    let reason = text(
        "their distance is not given",
        "ihr Abstand nicht angegeben ist",
    );
    not_counted(reason).about(DISTANCE)
}

fn far_apart(distance: Term, reach: f64) -> Message {
    let text = phrase!(
        "The held sides are not counted: {} is more than {} thicknesses.",
        "Die seitliche Halterung ist nicht angesetzt: {} sind mehr als {} Wanddicken.",
        distance,
        reach as usize
    );
    Message::note("sides-far-apart", text)
        .about(topics::HELD_SIDES)
        .cite(REACH_CLAUSE)
}

fn length_as_distance(length: Term) -> Message {
    let text = phrase!(
        "Assumed, as it is not given: the held sides act over the wall's length, {}.",
        "Angenommen, da nicht angegeben: Die seitliche Halterung wirkt über die Wandlänge, {}.",
        length
    );
    let hint = phrase!(
        "If this is a strip of a longer wall, enter the distance of the held sides.",
        "Ist dies ein Streifen einer längeren Wand, den Abstand der Halterungen eingeben."
    );
    Message::assumption("side-distance", text)
        .about(DISTANCE)
        .hint(hint)
        .cite(REACH_CLAUSE)
}
