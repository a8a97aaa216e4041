//! The cross walls that are toothed into the ends of a shear wall, and their loads.

use super::actions::{Actions, Cause, Combination, Extreme, Gravity, Level, leading};
use crate::calc::prelude::*;
pub use crate::codes::flanges::{ByEnd, BySide, Flange};

/// Of masonry that is no weaker than the web's.
#[derive(Clone, Copy, Debug)]
pub struct Flanges {
    pub at: ByEnd<Option<Flange>>,
    /// The clear distance to the next shear wall beside this one.
    pub next_wall: BySide<Option<Term>>,
    /// From the foot of this storey to the top of the wall with its flanges; none for this storey alone.
    pub height_above: Option<Term>,
}

/// What bends a flange out of its own plane. None where it is not known.
#[derive(Clone, Copy, Debug, Default)]
pub struct Across {
    /// Of the flange's own load, from the slabs.
    pub e: Option<Term>,
    /// On its face, together with the web's horizontal action.
    pub w: Option<Term>,
}

impl Across {
    pub fn eccentricity(self) -> Option<Term> {
        self.e.filter(|e| e.value() > 0.0)
    }

    pub fn wind(self) -> Option<Term> {
        self.w.filter(|w| w.value() > 0.0)
    }

    pub fn acts(self) -> bool {
        self.eccentricity().or(self.wind()).is_some()
    }

    /// Of a characteristic load on the face.
    pub fn combined(self, combination: &Combination) -> Self {
        Self {
            w: self.w.map(|w| combination.of_horizontal(w)),
            ..self
        }
    }
}

/// Characteristic, per length of the flange, at its foot.
#[derive(Clone, Copy, Debug)]
pub struct FlangeLoad {
    /// The permanent load that it is sure to have.
    pub least: Term,
    pub greatest: Gravity<Term>,
}

impl FlangeLoad {
    pub const NONE: Self = Self {
        least: qty(0.0, KN_M),
        greatest: Gravity {
            permanent: qty(0.0, KN_M),
            imposed: qty(0.0, KN_M),
        },
    };

    /// With the factors that one of the web's combinations has. The flange is as heavy per volume as the web, and
    /// `share_of_web` is its thickness over the web's area.
    pub fn at(
        &self,
        actions: &Actions,
        combination: &Combination,
        level: Level,
        share_of_web: Term,
    ) -> Term {
        match combination.seeks {
            Extreme::GreatestNormalForce => self.greatest_in(actions, combination),
            Extreme::LeastNormalForce => self.least_at(actions, level, share_of_web),
        }
    }

    /// The same with its variable load where the web has none, and without where the web has it. None if that
    /// changes nothing.
    pub fn otherwise_at(
        &self,
        actions: &Actions,
        combination: &Combination,
        level: Level,
        share_of_web: Term,
    ) -> Option<Term> {
        let least = self.least_at(actions, level, share_of_web);
        let load = match combination.seeks {
            Extreme::GreatestNormalForce => combination.of_permanent(least),
            Extreme::LeastNormalForce => least + self.accompanying(actions, combination),
        };
        let usual = self.at(actions, combination, level, share_of_web);
        (load.value() != usual.value()).then_some(load)
    }

    fn least_at(&self, actions: &Actions, level: Level, share_of_web: Term) -> Term {
        match actions.weight_below(level) {
            Some(weight) => max(self.least - weight * share_of_web, 0.0),
            None => self.least,
        }
    }

    /// The variable load beside a horizontal action that leads.
    fn accompanying(&self, actions: &Actions, combination: &Combination) -> Term {
        let (imposed, psi) = (self.greatest.imposed, actions.psi.imposed);
        match actions.horizontal.cause {
            _ if combination.place == actions.least_in_service().place => imposed,
            Cause::Earthquake => psi * imposed,
            Cause::Wind | Cause::Other => leading(psi * imposed),
        }
    }

    fn greatest_in(&self, actions: &Actions, combination: &Combination) -> Term {
        let own = Actions {
            gravity: self.greatest,
            ..*actions
        };
        let is_same = |own: &Combination| own.place == combination.place;
        let same = own.combinations().into_iter().find(is_same);
        same.or_else(|| own.service_combinations().into_iter().find(is_same))
            .map_or_else(|| self.greatest.design_value(), |same| same.vertical)
    }
}
