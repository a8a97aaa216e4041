//! The limits of the simplified method, from the handbook's table 3.

use super::admissible::require_storeys;
use super::outline::Openings;
use crate::calc::prelude::*;
use crate::codes::din1053::simplified::{self, LIMITS_CLAUSE, limit};
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::masonry::WallRole;
use crate::codes::sources::DIN_1053;
use crate::codes::topics;
use crate::model::wall::{Head, Wall};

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

const CROSS_WALLS: Rule = limit(
    "cross-wall-spacing",
    "Spacing of the cross walls",
    "Abstand der Querwände",
    Topic::new("wall", "side_distance"),
);
const BESIDE_OPENING: Rule = limit(
    "opening-distance",
    "Distance from opening to cross wall",
    "Abstand der Öffnung zur Querwand",
    Topic::new("wall", "opening_distance"),
);

pub fn require(sheet: &mut Sheet, wall: &Wall, role: WallRole, span: Term, openings: Openings) {
    let (d, site) = (wall.t, &wall.site);
    sheet.require(
        &THICKNESS,
        d.at_least(simplified::least_thickness(role, site.is_garage)),
    );
    if role == WallRole::Outer && site.is_garage && d.below(qty(175.0, MM)).holds() {
        require_storeys(sheet, &STOREYS, site, 1.0);
    }
    if wall.head == Head::Free {
        sheet.say(free_head());
    } else if role != WallRole::Inner && !wall.slab.restrains {
        sheet.say(ring_beam());
    }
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
        require_of_thin_leaf(sheet, wall, openings);
    } else {
        sheet.require_or_assume(&IMPOSED_LOAD, site.imposed_load, |p| {
            p.at_most(qty(5.0, KN_M2))
        });
    }
}

fn require_of_thin_leaf(sheet: &mut Sheet, wall: &Wall, openings: Openings) {
    let site = &wall.site;
    sheet.require_or_assume(&IMPOSED_LOAD, site.imposed_load, |p| {
        p.at_most(qty(3.0, KN_M2))
    });
    require_storeys(sheet, &STOREYS, site, 2.0);
    if wall.held != HeldSides::None
        && let Some(spacing) = wall.side_distance.or(wall.length)
    {
        sheet.require(&CROSS_WALLS, spacing.at_most(qty(4.5, M)));
    }
    // No cross wall stands in an opening.
    if let Some(width) = openings.width {
        let rule = CROSS_WALLS.on(Topic::new("wall", "opening_width"));
        sheet.require(&rule, width.at_most(qty(4.5, M)));
    }
    if let Some(distance) = openings.distance {
        sheet.require(&BESIDE_OPENING, distance.at_most(qty(2.0, M)));
    }
    sheet.say(cross_walls());
}

fn cross_walls() -> Message {
    let text = phrase!(
        "Assumed: cross walls at most 4.5 m apart, and within 2.0 m of an opening.",
        "Angenommen: Querwände höchstens 4,5 m auseinander und höchstens 2,0 m neben einer Öffnung."
    );
    Message::assumption("cross-walls", text).cite(LIMITS_CLAUSE)
}

fn free_head() -> Message {
    let text = phrase!(
        "The simplified method needs a wall that is held at its head.",
        "Das vereinfachte Verfahren verlangt eine am Kopf gehaltene Wand."
    );
    let hint = phrase!(
        "Use the exact procedure.",
        "Das genauere Verfahren verwenden."
    );
    Message::out_of_scope("free-head", text)
        .hint(hint)
        .cite(LIMITS_CLAUSE)
}

fn ring_beam() -> Message {
    let text = phrase!(
        "Assumed: the floor acts as a diaphragm, or a ring beam holds the head against wind.",
        "Angenommen: Die Decke wirkt als Scheibe, oder ein Ringbalken hält den Kopf gegen Wind."
    );
    Message::assumption("head-held", text).cite(DIN_1053.clause("6.3"))
}
