//! The limits of the simplified method, from the handbook's table 3.

use crate::calc::prelude::*;
use crate::codes::din1053::simplified::{self, LIMITS_CLAUSE, limit};
use crate::codes::masonry::WallRole;
use crate::codes::topics;
use crate::model::wall::Wall;

const THICKNESS: Rule = limit(
    "least-thickness",
    "Thickness",
    "Wanddicke",
    topics::THICKNESS,
);
const HEIGHT: Rule = limit(
    "clear-height",
    "Clear height",
    "Lichte Höhe",
    topics::HEIGHT,
);
const SPAN: Rule = limit(
    "slab-span",
    "Span of the slab",
    "Deckenstützweite",
    topics::SLAB_SPAN,
);
const BUILDING_HEIGHT: Rule = limit(
    "building-height",
    "Height of the building",
    "Gebäudehöhe",
    topics::BUILDING_HEIGHT,
);
const IMPOSED_LOAD: Rule = limit(
    "imposed-load",
    "Imposed load",
    "Verkehrslast",
    topics::IMPOSED_LOAD,
);
const STOREYS: Rule = limit(
    "storeys",
    "Number of full storeys",
    "Zahl der Vollgeschosse",
    topics::STOREYS,
);

pub fn require(sheet: &mut Sheet, wall: &Wall, role: WallRole, span: Term) {
    let (d, site) = (wall.t, &wall.site);
    sheet.require(
        &THICKNESS,
        d.at_least(simplified::least_thickness(role, site.is_garage)),
    );
    if let Some(greatest) = simplified::greatest_height(role, d) {
        sheet.require(&HEIGHT, wall.h.at_most(greatest));
    }
    if !wall.slab.has_centring_strip {
        sheet.require(&SPAN, span.at_most(qty(6.0, M)));
    }
    sheet.require_or_assume(&BUILDING_HEIGHT, site.building_height, |height| {
        height.at_most(qty(20.0, M))
    });
    if role == WallRole::Cavity && d.below(qty(175.0, MM)).holds() {
        require_of_thin_leaf(sheet, wall);
    } else {
        sheet.require_or_assume(&IMPOSED_LOAD, site.imposed_load, |p| {
            p.at_most(qty(5.0, KN_M2))
        });
    }
}

fn require_of_thin_leaf(sheet: &mut Sheet, wall: &Wall) {
    let site = &wall.site;
    sheet.require_or_assume(&IMPOSED_LOAD, site.imposed_load, |p| {
        p.at_most(qty(3.0, KN_M2))
    });
    sheet.require_or_assume(&STOREYS, site.full_storeys, |storeys| storeys.at_most(2.0));
    sheet.say(cross_walls());
}

fn cross_walls() -> Message {
    let text = phrase!(
        "Assumed: cross walls at most 4.5 m apart, and within 2.0 m of an opening.",
        "Angenommen: Querwände höchstens 4,5 m auseinander und höchstens 2,0 m neben einer Öffnung."
    );
    Message::assumption("cross-walls", text).cite(LIMITS_CLAUSE)
}
