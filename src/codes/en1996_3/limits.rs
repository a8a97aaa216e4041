//! Where the simplified method applies. Footnotes are those of the Kalksandstein table.

use super::greater_heights;
use crate::calc::prelude::*;
use crate::codes::en1991::Terrain;
pub use crate::codes::en1991::WindZone;
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::facts;
use crate::codes::masonry::{Family, Storey, WallRole};
use crate::codes::sources::EN_1996_3;
use crate::codes::topics;

/// What only the limits need.
#[derive(Clone, Copy, Debug, Default)]
pub struct Setting {
    pub family: Option<Family>,
    pub f_k: Option<Term>,
    pub building_height: Option<Term>,
    pub full_storeys: Option<Term>,
    pub is_garage: bool,
    pub imposed_load: Option<Term>,
    pub wind_zone: Option<WindZone>,
    pub terrain: Option<Terrain>,
    pub has_centring_strip: bool,
    pub cross_walls: Option<CrossWalls>,
}

#[derive(Clone, Copy, Debug)]
pub struct CrossWalls {
    pub held: HeldSides,
    /// To the other cross wall, or to the free edge.
    pub distance: Term,
}

pub const INSTEAD: Text = text("Use ec6-vertical.", "ec6-vertical verwenden.");

const fn limit(id: &'static str, en: &'static str, de: &'static str) -> Rule {
    Rule::scope(id, en, de, facts::SIMPLIFIED_LIMITS.clause()).advise(INSTEAD)
}

const fn of_footnote_1(en: &'static str, de: &'static str) -> Rule {
    Rule::scope("thin-outer-wall", en, de, EN_1996_3.whole()).advise(THICKEN)
}

const THICKEN: Text = text(
    "Thicken the wall to 150 mm, or use ec6-vertical.",
    "Die Wand 150 mm dick ausführen oder ec6-vertical verwenden.",
);

pub const SLENDERNESS: Rule = limit("slenderness", "Slenderness", "Schlankheit").on(topics::HEIGHT);
const THICKNESS: Rule = limit("least-thickness", "Thickness", "Wanddicke").on(topics::THICKNESS);
const HEIGHT: Rule = limit("clear-height", "Clear height", "Lichte Höhe").on(topics::HEIGHT);
const SPAN: Rule = limit("slab-span", "Span of the slab", "Deckenstützweite")
    .on(topics::SLAB_SPAN)
    .hint(
        "Lay the slab on a centring strip, or use ec6-vertical.",
        "Die Decke auf eine Zentrierleiste legen oder ec6-vertical verwenden.",
    );
const BUILDING_HEIGHT: Rule =
    limit("building-height", "Height of the building", "Gebäudehöhe").on(topics::BUILDING_HEIGHT);
const HEIGHT_OF_STOREYS: Rule = limit(
    "building-height",
    "Height of all storeys",
    "Höhe aller Geschosse",
)
.on(topics::BUILDING_HEIGHT)
.hint(
    "Enter the building's height, or use ec6-vertical.",
    "Die Gebäudehöhe eingeben oder ec6-vertical verwenden.",
);
const IMPOSED_LOAD: Rule =
    limit("imposed-load", "Imposed load", "Nutzlast").on(topics::IMPOSED_LOAD);
const BEARING_DEPTH: Rule =
    limit("bearing-depth", "Bearing depth", "Auflagertiefe").on(topics::BEARING_DEPTH);
const LOW_BUILDING: Rule = of_footnote_1(
    "Height of a building with so thin an outer wall",
    "Gebäudehöhe bei so dünner Außenwand",
)
.on(topics::BUILDING_HEIGHT);
const FULL_STOREYS: Rule = of_footnote_1(
    "Number of full storeys with so thin a leaf",
    "Zahl der Vollgeschosse bei so dünner Tragschale",
)
.on(topics::STOREYS);
const CROSS_WALL_DISTANCE: Rule = of_footnote_1(
    "Distance from the cross wall of so thin a leaf",
    "Querwandabstand bei so dünner Tragschale",
)
.on(topics::HELD_SIDES);

pub const HIGHEST_BUILDING: Term = qty(20.0, M);

pub fn check(sheet: &mut Sheet, wall: &Storey, setting: &Setting) {
    sheet.require(&THICKNESS, wall.t.at_least(qty(115.0, MM)));
    if !setting.has_centring_strip {
        sheet.require(&SPAN, wall.span.at_most(qty(6.0, M)));
    }
    let of_storeys = setting.full_storeys.map(|storeys| storeys * wall.h);
    match (setting.building_height, of_storeys) {
        (None, Some(height)) if height.above(HIGHEST_BUILDING).holds() => {
            sheet.require(
                &HEIGHT_OF_STOREYS,
                height.at_most(HIGHEST_BUILDING).in_unit(M),
            );
        }
        (stated, _) => {
            sheet.require_or_assume(&BUILDING_HEIGHT, stated, |height| {
                height.at_most(HIGHEST_BUILDING)
            });
        }
    }
    sheet.require_or_assume(&IMPOSED_LOAD, setting.imposed_load, |load| {
        load.at_most(greatest_imposed_load(wall))
    });
    if !wall.bears_fully() {
        sheet.require(&BEARING_DEPTH, wall.a.at_least(least_bearing(wall.t)));
    }
    if wall.t.below(qty(150.0, MM)).holds() {
        match wall.role {
            WallRole::Inner => {}
            WallRole::Outer => thin_single_leaf(sheet, wall, setting),
            WallRole::Cavity => thin_cavity_leaf(sheet, wall, setting),
        }
    }
    match usual_height(wall) {
        None => {}
        Some(usual) if greater_heights::apply(wall, setting, usual) => {
            greater_heights::check(sheet, wall, setting);
        }
        Some(usual) => {
            sheet.require(&HEIGHT, wall.h.at_most(usual));
        }
    }
    sheet.unconfirmed(&facts::SIMPLIFIED_LIMITS, None);
}

/// Footnote 2 lowers it for thin outer walls.
fn greatest_imposed_load(wall: &Storey) -> Term {
    if wall.role != WallRole::Inner && wall.t.below(qty(175.0, MM)).holds() {
        qty(3.0, KN_M2)
    } else {
        qty(5.0, KN_M2)
    }
}

fn least_bearing(t: Term) -> Term {
    let is_365 = t.at_least(qty(365.0, MM)).holds() && t.at_most(qty(365.0, MM)).holds();
    let share = if is_365 { 0.45 } else { 0.5 };
    max(share * t, qty(100.0, MM))
}

/// None for a thick inner wall, which only its slenderness limits.
fn usual_height(wall: &Storey) -> Option<Term> {
    if wall.t.below(qty(240.0, MM)).holds() {
        return Some(qty(2.75, M));
    }
    match wall.role {
        WallRole::Inner => None,
        WallRole::Outer | WallRole::Cavity => Some(12.0 * wall.t),
    }
}

/// Footnote 1: one-storey garages and the like.
fn thin_single_leaf(sheet: &mut Sheet, wall: &Storey, setting: &Setting) {
    if !setting.is_garage {
        return sheet.say(not_a_garage());
    }
    if let Some(height) = setting.building_height {
        sheet.require(&LOW_BUILDING, height.at_most(2.0 * wall.h));
    }
}

/// Footnote 1: two full storeys and an attic, with cross walls close together.
fn thin_cavity_leaf(sheet: &mut Sheet, wall: &Storey, setting: &Setting) {
    match (setting.full_storeys, setting.building_height) {
        (Some(storeys), None) => {
            sheet.require(&FULL_STOREYS, storeys.at_most(2.0));
        }
        (Some(storeys), Some(height)) => {
            sheet.require(&FULL_STOREYS, storeys.at_most(2.0));
            sheet.require(&LOW_BUILDING, height.at_most(4.0 * wall.h));
        }
        // With their slabs, three full storeys do not fit into three clear heights.
        (None, Some(height)) if height.at_most(3.0 * wall.h).holds() => {
            sheet.require(&LOW_BUILDING, height.at_most(3.0 * wall.h));
        }
        (None, _) => sheet.say(storeys_not_shown()),
    }
    match setting.cross_walls {
        Some(CrossWalls { held, distance }) => {
            let greatest = if held == HeldSides::Both { 4.5 } else { 2.0 };
            sheet.require(&CROSS_WALL_DISTANCE, distance.at_most(qty(greatest, M)));
        }
        None => sheet.say(cross_walls_to_be_drawn()),
    }
}

fn not_a_garage() -> Message {
    let text = phrase!(
        "A single-leaf outer wall under 150 mm is for one-storey garages and the like only.",
        "Eine einschalige Außenwand unter 150 mm ist nur für eingeschossige Garagen und Ähnliches zulässig."
    );
    let hint = phrase!(
        "Thicken the wall, or state that the building is a garage.",
        "Die Wand dicker ausführen oder angeben, dass der Bau eine Garage ist."
    );
    Message::out_of_scope("thin-outer-wall", text)
        .about(topics::THICKNESS)
        .hint(hint)
        .cite(EN_1996_3.whole())
}

fn storeys_not_shown() -> Message {
    let text = phrase!(
        "A leaf under 150 mm is for two full storeys and an attic at most, which the inputs do not show.",
        "Eine Tragschale unter 150 mm erlaubt höchstens zwei Vollgeschosse und ein Dachgeschoss; das geht aus den Eingaben nicht hervor."
    );
    let hint = phrase!(
        "Enter the number of full storeys, or thicken the wall.",
        "Die Zahl der Vollgeschosse eingeben oder die Wand dicker ausführen."
    );
    Message::out_of_scope("thin-outer-wall", text)
        .about(topics::STOREYS)
        .hint(hint)
        .cite(EN_1996_3.whole())
}

fn cross_walls_to_be_drawn() -> Message {
    let text = phrase!(
        "A leaf under 150 mm needs cross walls every 4.50 m, and within 2.0 m of an opening.",
        "Eine Tragschale unter 150 mm braucht Querwände alle 4,50 m und höchstens 2,0 m neben einer Öffnung."
    );
    Message::warning("thin-outer-wall", text)
        .for_drawing()
        .about(topics::HELD_SIDES)
        .cite(EN_1996_3.whole())
}
