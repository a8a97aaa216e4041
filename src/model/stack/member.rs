//! One wall in one storey, with its neighbours and all that acts on it. It outlives a recording, so its terms are named.

use super::{Basis, Floor, Soil};
use crate::calc::prelude::*;
use crate::codes::masonry::WallRole;
use crate::model::actions::{Cause, Gravity, Horizontal};
use crate::model::bearing::Bearing;
use crate::model::flanges::{ByEnd, FlangeLoad, Flanges};
use crate::model::infill::InfillDesign;
use crate::model::masonry::Masonry;
use crate::model::wall::Wall;

/// What a long wall is checked over.
const STRIP: Term = qty(1.0, M);
/// The greatest that the table of wind pressures gives a wall: 1.4 × 1.55 kN/m², rounded up.
const ORDINARY_WIND: Term = qty(2.2, KN_M2);

#[derive(Clone, Debug)]
pub struct Member {
    pub basis: Basis,
    /// Its bearing depth is the lesser of head and foot.
    pub wall: Wall,
    pub infill: Option<InfillDesign>,
    /// The width of facade and slab that a pier holds; none for its own length.
    pub load_width: Option<Term>,
    pub floor: Floor,
    /// None under a roof.
    pub above: Option<Neighbour>,
    /// None on the foundation.
    pub below: Option<(Floor, Neighbour)>,
    /// Of the wall above, from this wall's axis and away from the slab.
    pub offset: Option<Term>,
    /// The wall above stands out over a face of this one.
    pub is_overhung: bool,
    pub loads: Loads,
    /// The least permanent load at the head while no wind lifts the roof; none if that is no more.
    pub least_in_calm: Option<Term>,
    pub wind: WindAcross,
    pub earth: Option<Earth>,
    pub beams: Vec<Beam>,
    /// In its plane. Each acts on its own.
    pub pushes: Vec<Horizontal>,
    /// None for a rectangle.
    pub flanged: Option<Box<Flanged>>,
    /// Of the vertical loads, along the wall.
    pub eccentricity: Option<Term>,
    /// Through all its storeys.
    pub total_height: Term,
}

/// The cross walls that work with it in its plane.
#[derive(Clone, Copy, Debug)]
pub struct Flanged {
    pub flanges: Flanges,
    pub loads: ByEnd<FlangeLoad>,
}

/// The wall beyond a slab.
#[derive(Clone, Debug)]
pub struct Neighbour {
    pub t: Term,
    pub h: Term,
    pub masonry: Masonry,
}

/// Characteristic, per metre of the wall.
#[derive(Clone, Copy, Debug)]
pub struct Loads {
    /// All that stands on the head. Imposed load and snow are combined into one variable load.
    pub head: Gravity<Term>,
    /// The part of it that the slab at the head gives.
    pub slab: Gravity<Term>,
    /// The permanent load that the head is sure to have.
    pub least: Term,
    /// Of the wall, over its clear height.
    pub weight: Term,
    /// Of the variable load, where another action leads, and in an earthquake.
    pub psi_0: Term,
    pub psi_2: Term,
}

#[derive(Clone, Copy, Debug)]
pub enum WindAcross {
    Sheltered,
    /// It faces the wind, but the inputs give no pressure.
    Unknown,
    /// Characteristic, on the facade.
    Pressure(Term),
}

#[derive(Clone, Copy, Debug)]
pub struct Earth {
    /// Above the foot of the wall.
    pub height: Term,
    pub soil: Soil,
}

/// A point load on the head.
#[derive(Clone, Copy, Debug)]
pub struct Beam {
    pub load: Gravity<Term>,
    /// Its spacings are the clear distances to its neighbours, plus its own length.
    pub bearing: Bearing,
    /// What the head carries per metre without the point loads of this storey.
    pub beside: Gravity<Term>,
}

impl Member {
    /// A metre of a long wall.
    pub fn length(&self) -> Term {
        self.wall.length.unwrap_or(STRIP)
    }

    /// For the proofs that need a length.
    pub fn strip(&self) -> Wall {
        Wall {
            length: Some(self.length()),
            ..self.wall.clone()
        }
    }

    /// The thickness that bears at head and foot.
    pub fn bearing_depth(&self) -> Term {
        self.wall.slab.bearing_depth.unwrap_or(self.wall.t)
    }

    /// To whichever side.
    pub fn offset_size(&self) -> Option<Term> {
        self.offset.map(|e| e.with_value(e.value().abs()))
    }

    /// What acts on a metre of facade, as it acts on a metre of this wall.
    pub fn on_pier(&self, action: Term) -> Term {
        match self.load_width {
            Some(width) => action * (width / self.length()),
            None => action,
        }
    }

    /// The greatest permanent load at the head, and then the least if it is clearly less.
    pub fn permanent_loads(&self) -> Vec<(Text, Term)> {
        self.greatest_and(self.loads.least)
    }

    /// The same with an action in its plane. No wind blows in an earthquake.
    pub fn permanent_loads_with(&self, cause: Cause) -> Vec<(Text, Term)> {
        let in_calm = self.least_in_calm.filter(|_| cause == Cause::Earthquake);
        self.greatest_and(in_calm.unwrap_or(self.loads.least))
    }

    fn greatest_and(&self, least: Term) -> Vec<(Text, Term)> {
        let head = self.loads.head;
        if least.value() >= 0.999 * head.permanent.value() {
            return vec![(text("all loads", "alle Lasten"), head.permanent)];
        }
        vec![
            (text("all loads", "alle Lasten"), head.permanent),
            (text("sure loads", "sichere Lasten"), least),
        ]
    }

    /// Where soil covers half its height, the proof of the basement takes the wind on the rest.
    pub fn faces_wind(&self) -> bool {
        let is_buried = self
            .earth
            .is_some_and(|earth| earth.height.value() >= self.wall.h.value() / 2.0);
        self.wall.role != Some(WallRole::Inner)
            && !is_buried
            && !matches!(self.wind, WindAcross::Sheltered)
    }

    /// Whether it takes more wind than the walls for which DIN 1053-1 leaves the wind out. A pier may.
    pub fn has_strong_wind(&self) -> bool {
        match self.wind {
            WindAcross::Sheltered => false,
            WindAcross::Unknown => self.load_width.is_some(),
            WindAcross::Pressure(w) => self.on_pier(w).above(ORDINARY_WIND).holds(),
        }
    }

    /// Whether the wind is strong, or takes the least load far off centre: out of the core of a pier or a slender wall,
    /// and beyond a third of any other.
    pub fn wind_may_govern(&self) -> bool {
        let (wall, loads) = (&self.wall, self.loads);
        let is_exposed = self.load_width.is_some()
            || wall.t.below(qty(240.0, MM)).holds()
            || wall.h.above(qty(3.0, M)).holds();
        let is_light = |pressure| {
            let moment = self.on_pier(pressure) * wall.h.squared() / 8.0;
            let least = loads.least + loads.weight / 2.0;
            let divisor = if is_exposed { 6.0 } else { 3.0 };
            moment.above(least * self.bearing_depth() / divisor).holds()
        };
        self.has_strong_wind() || self.wind_pressure().is_some_and(is_light)
    }

    /// None where it faces no wind, or the pressure is not known.
    pub fn wind_pressure(&self) -> Option<Term> {
        match self.wind {
            WindAcross::Pressure(pressure) if self.faces_wind() => Some(pressure),
            _ => None,
        }
    }
}
