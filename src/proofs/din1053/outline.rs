//! What is left of a wall beside its doors and windows, and which of its sides count as held.

use crate::calc::prelude::*;
use crate::codes::din1053::buckling::{EXACT_CLAUSE, Sides};
use crate::codes::din1053::{self as din};
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::sources::{DIN_1053, STATICS};
use crate::model::wall::{Head, Wall};

vars! {
    OPENINGS_WIDTH = "b_openings", "b_Ö", M, "Width of all openings", "Breite aller Öffnungen";
    NET = "b_net", "b_n", M, "Length without the openings", "Länge ohne die Öffnungen";
    PIER = "b_pier", "b_P", M, "Shorter pier beside the opening", "Kürzerer Pfeiler neben der Öffnung";
    LONGER_PIER = "b_longer", "b_R", M, "Longer pier beside the opening", "Längerer Pfeiler neben der Öffnung";
    BEYOND_CROSS_WALL = "b_beyond", "b′", M, "Length on the other side of the cross wall", "Länge auf der anderen Seite der Querwand";
    EFFECTIVE = "b_ef", "b_ef", M, "Length that gives the stress of that pier", "Länge, die die Spannung dieses Pfeilers ergibt";
}

/// No masonry weighs more.
pub const HEAVIEST: Term = qty(25.0, KN_M3);
const OPENINGS_CLAUSE: Clause = DIN_1053.clause("6.7.3");
const OPENING_WIDTH: Topic = Topic::new("wall", "opening_width");
const SIDE_DISTANCE: Topic = Topic::new("wall", "side_distance");

const MASONRY_LEFT: Rule = Rule::scope(
    "openings-too-wide",
    "Width of all openings",
    "Breite aller Öffnungen",
    STATICS,
)
.on(OPENING_WIDTH)
.hint(
    "Enter the length of the whole wall, with its openings.",
    "Die Länge der ganzen Wand samt Öffnungen eingeben.",
);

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

/// A wall as both procedures see it.
#[derive(Clone, Copy, Debug)]
pub struct Outline {
    /// The whole length, which takes the loads.
    pub b: Term,
    pub d: Term,
    pub h: Term,
    /// The thickness that bears at head and foot.
    pub a: Term,
    /// The length that carries the loads.
    pub carrying: Term,
    /// The shortest piece of masonry.
    pub pier: Term,
    /// Over which nothing stands beside it.
    pub pier_height: Term,
    pub openings_area: Option<Term>,
    pub is_weak_pier: bool,
    /// None for a free-standing wall.
    pub sides: Option<Sides>,
    pub has_slab_restraint: bool,
}

impl Outline {
    /// None where the openings leave nothing. `held_by` is the input that names the held sides.
    pub fn new(
        sheet: &mut Sheet,
        wall: &Wall,
        openings: Openings,
        held_by: Topic,
    ) -> Result<Option<Self>, Missing> {
        let (b, d, h) = (wall.l()?, wall.t, wall.h);
        let openings = openings.within(h);
        let are_large = openings.are_large(sheet, b, h);
        let mut outline = Self {
            b,
            d,
            h,
            a: wall.slab.bearing(sheet, d),
            carrying: b,
            pier: b,
            pier_height: h,
            openings_area: None,
            is_weak_pier: false,
            sides: None,
            // A strip that lets the slab turn does not restrain the wall.
            has_slab_restraint: wall.slab.restrains && !wall.slab.has_centring_strip,
        };
        let mut net = b;
        match openings.whole_width(sheet, h) {
            Some(width) if !sheet.require(&MASONRY_LEFT, width.below(b)) => return Ok(None),
            Some(width) => {
                net = sheet.step(NET, STATICS, b - width);
                outline.deduct(sheet, openings, width, net, are_large);
            }
            None if openings.height.is_some() => sheet.say(width_unknown()),
            None => {}
        }
        outline.is_weak_pier =
            din::is_weak_pier(sheet, outline.pier, d, wall.masonry.has_uncut_units);
        if wall.head == Head::Held {
            let mut sides = Sides {
                held: wall.held,
                b: wall.side_distance.unwrap_or(b),
            };
            if are_large && sides.held != HeldSides::None {
                sides = openings.sides_left(sides, b, net, h);
                sheet.say(fewer_edges(sides.held).about(held_by));
            } else if wall.side_distance.is_none() && sides.held != HeldSides::None {
                sheet.say(sides_at_the_ends(b));
            } else {
                sides = longest_part(sheet, sides, b);
            }
            outline.sides = Some(within_reach(sheet, wall, sides, held_by));
        }
        Ok(Some(outline))
    }

    pub fn is_held_at_head_and_foot_only(&self) -> bool {
        self.sides
            .is_some_and(|sides| sides.held == HeldSides::None)
    }

    pub fn greatest_weight(&self) -> Term {
        HEAVIEST * self.b * self.d * self.h
    }

    pub fn bears_partly(&self) -> bool {
        self.a.below(self.d).holds()
    }

    fn deduct(
        &mut self,
        sheet: &mut Sheet,
        openings: Openings,
        width: Term,
        net: Term,
        are_large: bool,
    ) {
        self.openings_area = Some(
            openings
                .area
                .unwrap_or(width * openings.height.unwrap_or(self.h)),
        );
        (self.carrying, self.pier) = (net, net);
        self.pier_height = openings.height.unwrap_or(self.h);
        sheet.say(lintels_proven());
        let distance = openings.distance.filter(|_| openings.may_be_single(self.h));
        match distance {
            // The opening reaches the other end.
            Some(distance) if distance.at_least(net).holds() => {}
            Some(distance) => {
                // The lintel gives each pier half of the opening's load.
                self.pier = sheet.step(PIER, STATICS, min(distance, net - distance));
                let effective = self.b * (self.pier / (self.pier + width / 2.0));
                self.carrying = sheet.step(EFFECTIVE, STATICS, effective);
            }
            None => {
                sheet.say(evenly_loaded(width));
                let count = openings.least_count(width);
                if are_large || count > 1.0 {
                    self.pier = sheet.step(PIER, STATICS, net / (count + 1.0));
                }
            }
        }
    }
}

impl Openings {
    /// A height beyond the wall's would make their area seem narrower.
    fn within(self, h: Term) -> Self {
        let is_higher = self.height.is_some_and(|height| height.above(h).holds());
        Self {
            height: if is_higher { Some(h) } else { self.height },
            ..self
        }
    }

    /// A size that is left out is as great as the others allow.
    fn are_large(&self, sheet: &mut Sheet, b: Term, h: Term) -> bool {
        let from_area = self.area.zip(self.height).map(|(area, high)| area / high);
        if reaches(sheet, self.height, 0.25 * h)
            || reaches(sheet, self.width.or(from_area), 0.25 * b)
            || reaches(sheet, self.area, 0.1 * (b * h))
        {
            return true;
        }
        let lacks_height = self.height.is_none() && self.width.or(self.area).is_some();
        if lacks_height {
            sheet.say(height_unknown());
        }
        lacks_height
    }

    /// How many it takes to make up their whole `width`, with 5 % for rounding.
    fn least_count(&self, width: Term) -> f64 {
        match self.width {
            Some(widest) => (width.value() / (1.05 * widest.value())).ceil(),
            None => 1.0,
        }
    }

    /// The least that the inputs allow.
    fn whole_width(&self, sheet: &mut Sheet, h: Term) -> Option<Term> {
        let Some(area) = self.area else {
            return self.width;
        };
        let from_area = area / self.height.unwrap_or(h);
        let width = match self.width {
            Some(widest) => max(widest, from_area),
            None => from_area,
        };
        Some(sheet.step(OPENINGS_WIDTH, STATICS, width))
    }

    /// False where the area is clearly more than the largest opening can have.
    fn may_be_single(&self, h: Term) -> bool {
        match (self.area, self.width) {
            (Some(area), Some(width)) => area
                .at_most(1.05 * width * self.height.unwrap_or(h))
                .holds(),
            _ => true,
        }
    }

    /// Masonry between a large opening and a cross wall has one held side, and any other none.
    fn sides_left(&self, sides: Sides, b: Term, net: Term, h: Term) -> Sides {
        match (sides.held, self.distance) {
            (HeldSides::Both, Some(distance)) if self.may_be_single(h) => {
                let other = net - distance;
                // What lies between the cross walls beyond this length may all be on the longer side.
                let beyond = max(sides.b - b, 0.0);
                let longer = LONGER_PIER.of((max(distance, other) + beyond).value());
                Sides {
                    held: HeldSides::One,
                    b: longer,
                }
            }
            _ => Sides {
                held: HeldSides::None,
                ..sides
            },
        }
    }
}

fn reaches(sheet: &mut Sheet, size: Option<Term>, threshold: Term) -> bool {
    size.is_some_and(|size| sheet.given(size.at_least(threshold)))
}

/// Where the wall is longer than the distance that is given, the rest of it must be held too.
fn longest_part(sheet: &mut Sheet, sides: Sides, b: Term) -> Sides {
    match sides.held {
        HeldSides::One if sides.b.below(b / 2.0).holds() => Sides {
            b: sheet.step(BEYOND_CROSS_WALL, STATICS, b - sides.b),
            ..sides
        },
        HeldSides::Both if sides.b.below(b).holds() => {
            sheet.say(further_cross_walls(sides.b));
            sides
        }
        _ => sides,
    }
}

/// Cross walls that are too far away do not count.
fn within_reach(sheet: &mut Sheet, wall: &Wall, sides: Sides, held_by: Topic) -> Sides {
    if sides.are_within_reach(sheet, wall.t) {
        super::note_bracing_walls(sheet, wall.t, wall.h, held_by);
        return sides;
    }
    if sides.held != HeldSides::None {
        sheet.say(out_of_reach().about(held_by));
    }
    Sides {
        held: HeldSides::None,
        ..sides
    }
}

fn fewer_edges(left: HeldSides) -> Message {
    let edges: usize = if left == HeldSides::None { 2 } else { 3 };
    let text = phrase!(
        "The openings are so large that the wall counts as held on {} edges.",
        "Wegen der Öffnungen gilt die Wand als {}-seitig gehalten.",
        edges
    );
    Message::note("openings", text).cite(OPENINGS_CLAUSE)
}

fn out_of_reach() -> Message {
    let text = phrase!(
        "The cross walls are too far away to count, so the wall is held at head and foot only.",
        "Die Querwände sind zu weit entfernt; die Wand gilt als zweiseitig gehalten."
    );
    Message::note("sides-far-apart", text).cite(EXACT_CLAUSE)
}

fn sides_at_the_ends(b: Term) -> Message {
    let text = phrase!(
        "Assumed, as their distance is not given: the sides are the ends of this wall, {} apart.",
        "Angenommen, da ihr Abstand fehlt: Die Ränder sind die Enden dieser Wand, {} auseinander.",
        b
    );
    let hint = phrase!(
        "For a strip of a longer wall, enter the distance between the held sides.",
        "Für einen Streifen einer längeren Wand den Querwandabstand eingeben."
    );
    Message::assumption("side-distance", text)
        .about(SIDE_DISTANCE)
        .hint(hint)
}

fn further_cross_walls(distance: Term) -> Message {
    let text = phrase!(
        "Assumed: all of this wall lies between cross walls that are at most {} apart.",
        "Angenommen: Die ganze Wand liegt zwischen Querwänden mit höchstens {} Abstand.",
        distance
    );
    Message::assumption("further-cross-walls", text).about(SIDE_DISTANCE)
}

fn height_unknown() -> Message {
    let text = phrase!(
        "The openings have no height, so they count as large.",
        "Die Öffnungshöhe fehlt; die Öffnungen gelten daher als groß."
    );
    Message::note("opening-height", text)
        .about(Topic::new("wall", "opening_height"))
        .cite(OPENINGS_CLAUSE)
}

fn lintels_proven() -> Message {
    let text = phrase!(
        "Assumed: the lintels and their bearings have a proof of their own.",
        "Angenommen: Die Stürze und ihre Auflager sind gesondert nachgewiesen."
    );
    Message::assumption("lintels-separate", text)
}

fn width_unknown() -> Message {
    let text = phrase!(
        "Assumed, as the openings have no width: the length is that of the masonry alone.",
        "Angenommen, da die Öffnungsbreite fehlt: Die Länge ist die des Mauerwerks allein."
    );
    Message::assumption("opening-width", text).about(OPENING_WIDTH)
}

fn evenly_loaded(width: Term) -> Message {
    let text = phrase!(
        "Assumed: the openings are {} wide in all, and load the masonry beside them evenly.",
        "Angenommen: Die Öffnungen sind zusammen {} breit und belasten das Mauerwerk daneben gleichmäßig.",
        width
    );
    let hint = phrase!(
        "Enter the distance beside a single opening, or check each pier by itself.",
        "Den Abstand neben einer einzelnen Öffnung eingeben oder jeden Pfeiler für sich nachweisen."
    );
    Message::assumption("openings-even", text)
        .about(OPENING_WIDTH)
        .hint(hint)
}
