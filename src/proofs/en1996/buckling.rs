//! The buckling length of a wall, and the limits that every loadbearing wall keeps.

use crate::calc::prelude::*;
use crate::codes::en1996::buckling::{self, LENGTH_CLAUSE, SLENDERNESS_CLAUSE};
use crate::codes::sources::EN_1996;
use crate::codes::topics;
use crate::model::wall::Wall;

pub const SMALLEST_SECTION: Term = qty(0.04, M2);

pub const LEAST_AREA: Rule = Rule::requirement(
    "least-area",
    "Area of a loadbearing section",
    "Fläche eines tragenden Querschnitts",
    EN_1996.whole().recalled(),
)
.on(topics::LENGTH)
.hint("Enlarge the pier.", "Den Pfeiler vergrößern.");

pub const SLENDERNESS: Rule = Rule::requirement(
    "slenderness",
    "Slenderness",
    "Schlankheit",
    SLENDERNESS_CLAUSE,
)
.on(topics::HEIGHT)
.hint(
    "Thicken the wall, or hold its edges.",
    "Die Wand dicker ausführen oder ihre Ränder halten.",
);

#[derive(Clone, Copy, Debug)]
pub struct Slenderness {
    pub h_ef: Term,
    pub ratio: Term,
}

pub fn slenderness(
    sheet: &mut Sheet,
    wall: &Wall,
    is_restrained: bool,
) -> Result<Slenderness, Missing> {
    let rho_2 = buckling::rho_2(sheet, is_restrained);
    let rho_n = buckling::rho_n(sheet, rho_2, wall.held, wall.h, wall.l()?);
    let h_ef = buckling::h_ef(sheet, rho_n, wall.h);
    Ok(Slenderness {
        h_ef,
        ratio: buckling::slenderness(sheet, h_ef, wall.t),
    })
}

pub fn warn_of_distant_sides(sheet: &mut Sheet, wall: &Wall) -> Result<(), Missing> {
    if let Some(reach) = wall.held.reach()
        && wall.l()?.above(reach * wall.t).holds()
    {
        sheet.say(sides_far_apart(reach));
    }
    Ok(())
}

fn sides_far_apart(reach: f64) -> Message {
    let text = phrase!(
        "The wall is longer than {} thicknesses, so its held sides may not count (recalled, not checked against the standard).",
        "Die Wand ist länger als {} Wanddicken; die seitliche Halterung zählt dann womöglich nicht (aus dem Gedächtnis, nicht an der Norm geprüft).",
        reach as usize
    );
    let hint = phrase!(
        "Check it with held_sides = 0.",
        "Mit held_sides = 0 prüfen."
    );
    Message::warning("sides-far-apart", text)
        .about(topics::HELD_SIDES)
        .hint(hint)
        .cite(LENGTH_CLAUSE.recalled())
}
