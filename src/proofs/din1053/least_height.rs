//! What other inputs show of a building's height that is left out. No limit is assumed against them.

use crate::calc::prelude::*;
use crate::codes::facts;
use crate::codes::masonry::{Mortar, WallRole};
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

/// Gives the wall's building its least height, if that breaks a limit which would else be assumed.
pub fn derive(sheet: &mut Sheet, wall: &mut Wall, sign: Option<Sign>) {
    if wall.site.building_height.is_some() {
        return;
    }
    let by_storeys = wall.site.full_storeys.map(|count| count * qty(2.5, M));
    let by_sign = sign.map(|sign| match sign {
        Sign::Top(height) => height,
        Sign::BracingWall(height) => height - qty(3.0, M),
    });
    let Some(least) = [by_storeys, by_sign].into_iter().flatten().reduce(max) else {
        return;
    };
    if least.above(greatest_assumed(wall)).holds() {
        sheet.heading("Height of the building", "Gebäudehöhe");
        wall.site.building_height = Some(sheet.step(LEAST_HEIGHT, CLAUSE, least));
    }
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
