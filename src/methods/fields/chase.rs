//! A chase or recess in a wall, under either standard.

use super::defaults::state_defaults;
use super::wall;
use crate::calc::field::Section;
use crate::calc::prelude::*;
use crate::codes::chases::ChaseRules;
use crate::proofs::chase::{self, Chase, Course, Horizontal, Vertical};

choices! {
    enum Direction {
        Horizontal = "horizontal", "horizontal", "waagerecht" ["sloping", "schräg"];
        Vertical = "vertical", "vertical, cut", "lotrecht, gefräst" ["lotrecht", "vertikal"];
        Bonded = "bonded", "vertical, in bond", "lotrecht, gemauert" ["gemauert"];
    }
}

pub const CHASE: &Section = &Section {
    key: "chase",
    tab: text("Chase", "Schlitz"),
    rows: None,
};
const DIRECTION: Field = CHASE
    .field("direction", "Kind", "Art")
    .choice::<Direction>()
    .help(
        "A sloping chase counts as horizontal.",
        "Ein schräger Schlitz gilt als waagerecht.",
    )
    .example("vertical");
const IS_HORIZONTAL: When = When::Is(&DIRECTION, &["horizontal"]);
const IS_VERTICAL: When = When::Is(&DIRECTION, &["vertical", "bonded"]);

const fn size(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    CHASE
        .field(key, en, de)
        .quantity(symbol, MM, [1.0, 2000.0, 5.0])
}

const fn distance(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    CHASE
        .field(key, en, de)
        .quantity(symbol, M, [0.0, 50.0, 0.05])
        .optional()
}

pub const DEPTH: Field = size("depth", "Depth", "Tiefe", "t_S")
    .help(
        "Into the masonry, without plaster.",
        "Im Mauerwerk, ohne Putz.",
    )
    .example("25 mm");
const WIDTH: Field = size("width", "Width", "Breite", "b_S")
    .when(IS_VERTICAL)
    .help("Of this chase.", "Dieses Schlitzes.")
    .example("100 mm");
const TOTAL_WIDTH: Field = size("total_width", "Total width", "Gesamtbreite", "Σb_S")
    .optional()
    .when(IS_VERTICAL)
    .help(
        "Of all vertical chases within 2 m of wall. Left empty, this one, and one like it if the next is that near.",
        "Aller lotrechten Schlitze auf 2 m Wand. Leer: dieser, und ein gleicher, wenn der nächste so nah liegt.",
    );
const RUN: Field = distance("length", "Length", "Länge", "l_S")
    .when(IS_HORIZONTAL)
    .help(
        "Up to 1.25 m it may be deeper. Left empty, any length.",
        "Bis 1,25 m darf er tiefer sein. Leer: beliebig lang.",
    );
const TOP: Field = distance("top", "Top above floor", "Ende über Boden", "h_S")
    .when(When::Is(&DIRECTION, &["vertical"]))
    .help(
        "Up to 1 m it may be deeper. Left empty, the whole height.",
        "Bis 1 m darf er tiefer sein. Leer: die ganze Höhe.",
    );
const FROM_SLAB: Field = distance("slab_distance", "From the slab", "Von der Decke", "a_D")
    .when(IS_HORIZONTAL)
    .help(
        "Of its far edge from the nearer structural slab.",
        "Seines ferneren Randes von der näheren Rohdecke.",
    );
const FROM_OPENING: Field = distance(
    "opening_distance",
    "From an opening",
    "Abstand zu Öffnung",
    "a_Ö",
)
.help("To the nearest opening.", "Zur nächsten Öffnung.");
const FROM_NEXT: Field = distance("chase_distance", "From the next", "Vom nächsten", "a_S").help(
    "To the next chase of this direction.",
    "Zum nächsten Schlitz dieser Richtung.",
);
const PRECISE_TOOL: Field = CHASE
    .field("precise_tool", "Depth-true tool", "Tiefengenau")
    .flag(false)
    .when(IS_HORIZONTAL)
    .help(
        "It is cut with a tool that holds the depth exactly.",
        "Er wird mit einem Werkzeug hergestellt, das die Tiefe genau einhält.",
    );
const BOTH_FACES: Field = CHASE
    .field("both_faces", "On both faces", "Beidseitig")
    .flag(false)
    .when(IS_HORIZONTAL)
    .help(
        "Another chase lies opposite.",
        "Gegenüber liegt ein weiterer Schlitz.",
    );
const LONG_HOLES: Field = WALL
    .field("long_holes", "Lengthways holes", "Langlochziegel")
    .flag(false)
    .when(IS_HORIZONTAL)
    .help(
        "The units are perforated along the wall.",
        "Die Ziegel sind in Wandrichtung gelocht.",
    );
const HELD_SIDES: Field = WALL
    .field(
        "counts_cross_walls",
        "Counts cross walls",
        "Querwände angesetzt",
    )
    .flag(false)
    .when(IS_VERTICAL)
    .help(
        "The wall was designed as held on three or four edges, which rules out the 6 % rule.",
        "Die Wand wurde drei- oder vierseitig gehalten bemessen; dann gilt die 6-%-Regel nicht.",
    );

pub const FIELDS: &[&Field] = &[
    &DIRECTION,
    &DEPTH,
    &WIDTH,
    &TOTAL_WIDTH,
    &RUN,
    &TOP,
    &FROM_SLAB,
    &FROM_OPENING,
    &FROM_NEXT,
    &PRECISE_TOOL,
    &BOTH_FACES,
    &LONG_HOLES,
    &HELD_SIDES,
];

pub fn calculate(inputs: &Inputs, sheet: &mut Sheet, rules: ChaseRules) -> Result<(), Missing> {
    state_defaults(inputs, sheet, &[&BOTH_FACES, &LONG_HOLES]);
    chase::check(sheet, rules, &wall::read(inputs)?, &read(inputs)?)
}

pub fn read(inputs: &Inputs) -> Result<Chase, Missing> {
    let course = match inputs.choice(&DIRECTION)? {
        Direction::Horizontal => Course::Horizontal(Horizontal {
            length: inputs.maybe_term(&RUN),
            from_slab: inputs.maybe_term(&FROM_SLAB),
            has_precise_tool: inputs.flag(&PRECISE_TOOL),
            is_on_both_faces: inputs.flag(&BOTH_FACES),
            is_in_long_holes: inputs.flag(&LONG_HOLES),
        }),
        upright => Course::Vertical(Vertical {
            is_in_bond: upright == Direction::Bonded,
            width: inputs.term(&WIDTH)?,
            total_width: inputs.maybe_term(&TOTAL_WIDTH),
            top: inputs.maybe_term(&TOP),
            wall_counts_cross_walls: inputs.flag(&HELD_SIDES),
        }),
    };
    Ok(Chase {
        depth: inputs.term(&DEPTH)?,
        course,
        from_opening: inputs.maybe_term(&FROM_OPENING),
        from_next: inputs.maybe_term(&FROM_NEXT),
    })
}
