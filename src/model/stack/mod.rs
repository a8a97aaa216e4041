//! One wall through all its storeys, with what stands on it and what pushes it.
//!
//! [`takedown`] carries the loads down, and makes a [`Member`] of each storey. The proofs see members only.

mod above;
mod fit;
mod floor;
mod member;
mod points;
pub mod takedown;

pub use crate::calc::field::STOREYS;
pub use above::Above;
pub use floor::{Floor, FloorKind, Imposed, Spanning};
pub use member::{Beam, Earth, Flanged, Loads, Member, Neighbour, WindAcross};
pub use points::PointLoad;

use super::actions::Gravity;
use super::infill::InfillDesign;
use super::masonry::Masonry;
use super::wall::Site;
use crate::calc::prelude::*;
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::en1998::masonry::SizeLimits;
use crate::codes::masonry::WallRole;
use crate::codes::rules::Rules;

#[derive(Clone, Copy, Debug)]
pub enum Standard {
    Eurocode(Rules),
    Din1053,
}

choices! {
    pub enum Approach {
        Automatic = "automatic", "automatic", "automatisch";
        Simplified = "simplified", "simplified", "vereinfacht";
        General = "general", "general", "genauer" ["exact", "allgemein"];
    }
}

/// How the storeys are proven.
#[derive(Clone, Copy, Debug)]
pub struct Basis {
    pub standard: Standard,
    pub approach: Approach,
    /// Nobody chose the edition, so a wall that fails by the present one has that proof open.
    pub compares_editions: bool,
    /// For unreinforced masonry that braces in an earthquake.
    pub seismic_limits: SizeLimits,
}

#[derive(Clone, Debug)]
pub struct Stack {
    pub basis: Basis,
    pub role: WallRole,
    /// None for a long wall that is checked per metre.
    pub length: Option<Term>,
    /// None unless the wall carries more than its own length.
    pub facade: Option<Facade>,
    pub held: HeldSides,
    pub side_distance: Option<Term>,
    /// Per area, of both faces together.
    pub plaster: Option<Term>,
    /// Its height is as stated. The storeys give the rest.
    pub site: Site,
    pub wind: Wind,
    pub soil: Soil,
    pub top: Top,
    pub imposed: ImposedFactors,
    /// Its foot is on a slab and a wall like those of the lowest storey, and not on a foundation.
    pub stands_on_slab: bool,
    /// The old storeys are propped while the new ones are built.
    pub is_propped: bool,
    /// From the bottom up.
    pub storeys: Vec<Storey>,
}

/// The width of wall and openings whose loads a pier takes.
#[derive(Clone, Copy, Debug)]
pub struct Facade {
    pub width: Term,
    /// Half of the wider opening. Where the openings are not known, all that lies beside the pier.
    pub wider_share: f64,
    /// None counts masonry in place of the openings.
    pub opening_height: Option<Term>,
    /// The length on which a lintel rests; none for a usual one.
    pub lintel_bearing: Option<Term>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Wind {
    /// Characteristic; none to find it from the site.
    pub pressure: Option<Term>,
    /// None for the greatest suction at a corner.
    pub c_pe: Option<Term>,
}

#[derive(Clone, Copy, Debug)]
pub struct Soil {
    pub weight: Term,
    pub k_a: Term,
    pub surcharge: Term,
}

/// What stands on the highest slab. All are line loads.
#[derive(Clone, Copy, Debug, Default)]
pub struct Top {
    /// Per metre of facade.
    pub roof: Option<Term>,
    /// The part of it that is sure to be there; none for all of it.
    pub least_roof: Option<Term>,
    pub snow: Option<Term>,
    /// Per metre of this wall, from a wall that goes on above it.
    pub wall: Gravity<Option<Term>>,
    /// Of that wall. With it, the highest slab is no roof.
    pub thickness: Option<Term>,
    pub above: Above,
}

#[derive(Clone, Copy, Debug)]
pub struct ImposedFactors {
    pub psi_0: Term,
    pub psi_2: Term,
    /// By α_n, under more than two floors.
    pub are_reduced: bool,
}

#[derive(Clone, Debug)]
pub struct Storey {
    pub name: String,
    /// From floor to floor.
    pub height: Term,
    pub t: Term,
    pub masonry: Masonry,
    /// Of a wall of infill units.
    pub infill: Option<InfillDesign>,
    /// At its head.
    pub floor: Floor,
    /// The part of the floor's permanent line load that is sure to be there; none for all of it.
    pub least_line: Option<Term>,
    /// From the axis of the wall below, away from the slab; none if the two are flush on one face.
    pub offset: Option<Term>,
    /// Of the soil, above its foot.
    pub fill: Option<Term>,
    pub points: Vec<PointLoad>,
    /// In the wall's plane, at the slab.
    pub pushed: Pushed,
    /// It is an extension of the storeys below.
    pub is_new: bool,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Pushed {
    pub wind: Option<Term>,
    pub earthquake: Option<Term>,
}

impl Storey {
    pub fn clear_height(&self) -> f64 {
        self.height.value() - self.floor.thickness.value()
    }

    /// From the axis of a wall of thickness `below`, away from the slab.
    pub fn offset_on(&self, below: Term) -> f64 {
        let flush = (self.t.value() - below.value()).abs() / 2.0;
        self.offset.map_or(flush, Term::value)
    }

    /// The thickness on which it stands on a wall of thickness `below`.
    pub fn seat_on(&self, below: Term) -> f64 {
        let (e, upper, lower) = (
            self.offset_on(below),
            self.t.value() / 2.0,
            below.value() / 2.0,
        );
        lower.min(e + upper) - (-lower).max(e - upper)
    }

    /// The thickness on which it stands on the storey below. A solid slab that bears in part leaves a gap beside it.
    pub fn foot_on(&self, below: &Self) -> f64 {
        let seat = self.seat_on(below.t);
        match below.floor.bearing_depth {
            Some(a) if below.floor.is_solid() => {
                let set_back = (below.t - self.t).value() / 2.0 + self.offset_on(below.t);
                seat.min(a.value() - set_back.max(0.0))
            }
            _ => seat,
        }
    }
}

impl Stack {
    /// Of a storey's foot above the foundation. One past the last storey, it is the height of the wall.
    pub fn level(&self, index: usize) -> f64 {
        let below = &self.storeys[..index];
        below.iter().map(|storey| storey.height.value()).sum()
    }

    pub fn height(&self) -> f64 {
        self.level(self.storeys.len())
    }

    /// The storey that one stands on; none on a foundation.
    pub fn below(&self, index: usize) -> Option<&Storey> {
        match index.checked_sub(1) {
            Some(below) => self.storeys.get(below),
            None => self.storeys.first().filter(|_| self.stands_on_slab),
        }
    }

    /// Above the foundation.
    pub fn ground_level(&self) -> f64 {
        let mut ground = match self.top.above.fill {
            Some(fill) if fill.value() > 0.0 => self.height() + fill.value(),
            _ => 0.0,
        };
        for (index, storey) in self.storeys.iter().enumerate() {
            if let Some(fill) = storey.fill.filter(|fill| fill.value() > 0.0) {
                ground = ground.max(self.level(index) + fill.value());
            }
        }
        ground
    }

    /// As it stood without its new storeys; none if it has none, or no others.
    pub fn before_extension(&self) -> Option<Self> {
        let old = self.storeys.iter().position(|storey| storey.is_new)?;
        let mut before = self.clone();
        before.storeys.truncate(old);
        let snow = self.storeys.last()?.floor.snow;
        before.storeys.last_mut()?.floor.snow = snow;
        let added = self.height() - before.height();
        before.site.building_height = self
            .site
            .building_height
            .map(|height| height.with_value(height.value() - added));
        Some(before)
    }

    /// Its least load counts new storeys, here or above, which props must stand in for until they are built.
    pub fn needs_props(&self) -> bool {
        self.top.above.is_propped || self.is_propped && self.storeys.iter().any(|it| it.is_new)
    }

    /// The old storeys with their roof taken off, and nothing new on them yet. None if they are propped.
    pub fn during_works(&self) -> Option<Self> {
        let mut bare = self.before_extension().filter(|_| !self.is_propped)?;
        bare.top = Top::default();
        bare.storeys.last_mut()?.floor.snow = None;
        Some(bare)
    }
}
