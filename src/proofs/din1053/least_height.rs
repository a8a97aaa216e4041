//! What other inputs show of a building's height. No limit is assumed or passed against them.

use crate::calc::prelude::*;
use crate::codes::facts;
use crate::codes::masonry::{Mortar, WallRole};
use crate::codes::topics;
use crate::model::wall::Wall;

vars! {
    LEAST_HEIGHT = "H_least", "H_min", M, "Least height of the building", "Mindesthöhe des Gebäudes";
}

const CLAUSE: Clause = facts::LEAST_BUILDING_HEIGHT.clause();

/// An input that tells how high the building reaches.
#[derive(Clone, Copy, Debug)]
pub enum Sign {
    /// Of the wall's top above ground.
    Top(Term),
    /// Of a bracing wall through all its storeys.
    BracingWall(Term),
}

/// Gives the wall's building its least height, if that exceeds the entered one or a limit which would else be assumed.
pub fn derive(sheet: &mut Sheet, wall: &mut Wall, sign: Option<Sign>) {
    let entered = wall.site.building_height;
    let by_storeys = wall.site.full_storeys.map(|count| count * qty(2.5, M));
    let by_sign = match sign {
        // A gable's top lies above the entered mean of eaves and ridge.
        Some(Sign::Top(height)) if entered.is_none() => Some(height),
        Some(Sign::BracingWall(height)) => Some(height - qty(3.0, M)),
        Some(Sign::Top(_)) | None => None,
    };
    let Some(least) = [by_storeys, by_sign].into_iter().flatten().reduce(max) else {
        return;
    };
    let believed = entered.unwrap_or_else(|| greatest_assumed(wall));
    if least.above(believed).holds() {
        sheet.heading("Height of the building", "Gebäudehöhe");
        let least = sheet.step(LEAST_HEIGHT, CLAUSE, least);
        wall.site.building_height = Some(least);
        if let Some(entered) = entered {
            sheet.say_once(higher_than(entered, least));
        }
    }
}

fn higher_than(entered: Term, least: Term) -> Message {
    let text = phrase!(
        "The other inputs show a building of at least {}. That counts in place of {}.",
        "Die übrigen Angaben ergeben ein Gebäude von mindestens {}. Das gilt anstelle von {}.",
        least,
        entered
    );
    Message::warning("building-higher", text)
        .about(topics::STOREYS)
        .cite(CLAUSE)
}

fn greatest_assumed(wall: &Wall) -> Term {
    let is_thin_outside =
        wall.t.below(qty(175.0, MM)).holds() && wall.role.is_some_and(|it| it != WallRole::Inner);
    let has_few_storeys = is_thin_outside || wall.masonry.mortar == Some(Mortar::I);
    match wall.site.full_storeys {
        None if is_thin_outside && wall.site.is_garage => super::admissible::height_of(1.0),
        None if has_few_storeys => super::admissible::height_of(2.0),
        _ => qty(20.0, M),
    }
}
