//! One wall in one storey.

use super::masonry::Masonry;
use crate::calc::prelude::*;
use crate::codes::en1991::Terrain;
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::en1996_3::limits::WindZone;
use crate::codes::masonry::{Slab, Storey, Support, WallRole};
use crate::codes::sources::STATICS;
use crate::codes::topics;

vars! {
    WEIGHT = "g_wall", "g_W", KN_M2, "Weight of the wall per area", "Eigenlast der Wand je Fläche";
}

choices! {
    pub enum Head {
        Held = "held", "held", "gehalten";
        Free = "free", "free", "frei";
    }
}

#[derive(Clone, Debug)]
pub struct Wall {
    /// None for a long wall that is checked per metre.
    pub length: Option<Term>,
    pub t: Term,
    /// The clear height.
    pub h: Term,
    pub masonry: Masonry,
    pub role: Option<WallRole>,
    pub held: HeldSides,
    /// From a held side to the other one, or to the free edge; none for the wall's length.
    pub side_distance: Option<Term>,
    pub head: Head,
    /// The thickness of the unloaded leaf of a cavity wall.
    pub outer_leaf: Option<Term>,
    /// Per area, of both faces together.
    pub plaster: Option<Term>,
    pub slab: SlabAbove,
    pub site: Site,
}

#[derive(Clone, Copy, Debug)]
pub struct SlabAbove {
    pub kind: Slab,
    pub span: Option<Term>,
    /// None leaves it to the wall's role.
    pub support: Option<Support>,
    /// None for the whole thickness.
    pub bearing_depth: Option<Term>,
    pub restrains: bool,
    pub has_centring_strip: bool,
}

/// What is known of the building around the wall. Limits of application ask for it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Site {
    pub building_height: Option<Term>,
    pub full_storeys: Option<Term>,
    pub imposed_load: Option<Term>,
    pub wind_zone: Option<WindZone>,
    pub terrain: Option<Terrain>,
    pub is_garage: bool,
}

impl SlabAbove {
    /// A solid floor on the whole thickness.
    pub const SOLID: Self = Self {
        kind: Slab::Floor,
        span: None,
        support: None,
        bearing_depth: None,
        restrains: true,
        has_centring_strip: false,
    };

    pub fn support_on(&self, role: WallRole) -> Support {
        match (self.support, role) {
            (Some(stated), _) => stated,
            (None, WallRole::Inner) => Support::Intermediate,
            (None, WallRole::Outer | WallRole::Cavity) => Support::End,
        }
    }

    /// The depth of its bearing on a wall of thickness `t`.
    pub fn bearing(&self, sheet: &mut Sheet, t: Term) -> Term {
        let Some(a) = self.bearing_depth else {
            return t;
        };
        if a.above(t).holds() {
            sheet.say(bearing_too_deep(a, t));
        }
        a
    }
}

impl Wall {
    /// A long, bare wall between two solid slabs.
    pub fn between_slabs(t: Term, h: Term, masonry: Masonry) -> Self {
        Self {
            length: None,
            t,
            h,
            masonry,
            role: None,
            held: HeldSides::None,
            side_distance: None,
            head: Head::Held,
            outer_leaf: None,
            plaster: None,
            slab: SlabAbove::SOLID,
            site: Site::default(),
        }
    }

    /// With its plaster; none if the masonry's weight is not known.
    pub fn weight_per_area(&self, sheet: &mut Sheet) -> Option<Term> {
        let bare = self.masonry.weight_density(sheet)? * self.t;
        Some(sheet.step(
            WEIGHT,
            STATICS,
            self.plaster.map_or(bare, |plaster| bare + plaster),
        ))
    }

    pub fn l(&self) -> Result<Term, Missing> {
        self.length.ok_or(Missing(topics::LENGTH))
    }

    /// How it stands between its slabs, as the simplified methods see it.
    pub fn storey(&self, sheet: &mut Sheet) -> Result<Storey, Missing> {
        let (t, slab) = (self.t, &self.slab);
        let role = self.role.ok_or(Missing(topics::ROLE))?;
        let a = slab.bearing(sheet, t);
        let ends_here = a.below(t).holds();
        if ends_here && slab.support == Some(Support::Intermediate) {
            sheet.say(part_bearing());
        }
        Ok(Storey {
            role,
            support: if ends_here {
                Support::End
            } else {
                slab.support_on(role)
            },
            slab: slab.kind,
            t,
            h: self.h,
            a,
            span: slab.span.ok_or(Missing(topics::SLAB_SPAN))?,
            has_slab_restraint: slab.restrains,
        })
    }
}

fn bearing_too_deep(a: Term, t: Term) -> Message {
    let text = phrase!(
        "The bearing depth {} exceeds the thickness {}.",
        "Die Auflagertiefe {} übersteigt die Wanddicke {}.",
        a,
        t
    );
    let hint = phrase!(
        "Leave it empty for a full bearing.",
        "Bei voller Auflagerung leer lassen."
    );
    Message::invalid("bearing-too-deep", text)
        .about(topics::BEARING_DEPTH)
        .hint(hint)
}

fn part_bearing() -> Message {
    let text = phrase!(
        "A slab that bears on part of the wall ends on it.",
        "Eine Decke, die nur teilweise aufliegt, endet auf der Wand."
    );
    let hint = phrase!(
        "Leave support or bearing_depth empty.",
        "support oder bearing_depth leer lassen."
    );
    Message::invalid("part-bearing", text)
        .about(topics::SUPPORT)
        .hint(hint)
}
