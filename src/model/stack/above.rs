//! A wall that stands on the highest slab, and is not one of the storeys.

use super::{Pushed, Stack, Storey};
use crate::calc::prelude::*;
use crate::model::actions::{Cause, Gravity};

/// No storey of a house is higher, so a wall above has at least one for each such height.
const HIGHEST_STOREY: Term = qty(3.5, M);

/// What is known of it besides its loads and its thickness.
#[derive(Clone, Copy, Debug, Default)]
pub struct Above {
    /// The part of its permanent load that is sure to be there; none for all of it.
    pub least: Option<Term>,
    /// None if it is as long as this wall.
    pub length: Option<Term>,
    /// It runs on over the openings beside this pier.
    pub runs_on: bool,
    /// Its least load is that after an extension which is built under props.
    pub is_propped: bool,
    pub height: Option<Term>,
    /// From this wall's axis, away from the slab; none if the two are flush on one face.
    pub offset: Option<Term>,
    /// The depth of bearing for which its foot is proven.
    pub bearing: Option<Term>,
    /// Of the soil, above its foot.
    pub fill: Option<Term>,
    /// Of its vertical loads, along the wall.
    pub eccentricity: Option<Term>,
    /// In the wall's plane, at its foot.
    pub shear: Pushed,
    pub moment: Pushed,
}

impl Pushed {
    pub fn by(&self, cause: Cause) -> Option<Term> {
        match cause {
            Cause::Earthquake => self.earthquake,
            Cause::Wind | Cause::Other => self.wind,
        }
    }

    /// Zero where it is not given.
    pub fn size(&self, cause: Cause) -> f64 {
        self.by(cause).map_or(0.0, Term::value)
    }
}

/// In the wall's plane, at the foot of a storey.
#[derive(Clone, Copy, Debug)]
pub struct Thrust {
    pub shear: f64,
    pub moment: f64,
}

impl Thrust {
    pub fn acts(self) -> bool {
        self.shear > 0.0 || self.moment > 0.0
    }
}

impl Stack {
    /// The wall is a cantilever from its foundation, with a force at each slab.
    pub fn thrust(&self, index: usize, cause: Cause) -> Thrust {
        let above = &self.top.above;
        let (mut shear, mut moment) = (above.shear.size(cause), above.moment.size(cause));
        for storey in self.storeys[index..].iter().rev() {
            shear += storey.pushed.size(cause);
            moment += shear * storey.height.value();
        }
        Thrust { shear, moment }
    }

    /// With the wall above.
    pub fn total_height(&self) -> f64 {
        self.height() + self.top.above.height.map_or(0.0, Term::value)
    }

    pub(super) fn storeys_above(&self) -> usize {
        let goes_on = self.top.wall.permanent.or(self.top.thickness).is_some();
        match self.top.above.height {
            Some(height) => (height / HIGHEST_STOREY).value().ceil() as usize,
            None => usize::from(goes_on),
        }
    }

    pub fn least_from_above(&self) -> f64 {
        let greatest = self.top.wall.permanent.map_or(0.0, Term::value);
        let least = self.top.above.least.map_or(greatest, Term::value);
        least.min(greatest)
    }

    /// Some of this wall has nothing standing on it.
    pub fn is_longer_than_above(&self) -> bool {
        let is_longer = |above: Term| self.length.is_none_or(|own| own.above(above).holds());
        self.top.above.length.is_some_and(is_longer)
    }

    /// The length of a wall above that reaches beyond this one, where no lintels carry it.
    pub fn above_beyond_ends(&self) -> Option<Term> {
        let (above, own) = self.top.above.length.zip(self.length)?;
        (self.facade.is_none() && above.above(own).holds()).then_some(above)
    }

    /// This wall with the storeys of another under its own. None if it misses their head.
    pub fn standing_on(&self, lower: &Self) -> Option<Self> {
        let mut joined = self.clone();
        let foot = joined.storeys.first_mut()?;
        foot.offset = lower.top.above.offset.or(foot.offset);
        if foot.foot_on(lower.storeys.last()?) <= 0.0 {
            return None;
        }
        joined.storeys.splice(0..0, lower.storeys.iter().cloned());
        Some(joined)
    }

    /// Both are piers of one length, with one width of facade.
    pub fn is_pier_like(&self, other: &Self) -> bool {
        let size = |stack: &Self| Some((stack.length?.value(), stack.facade?.width.value()));
        size(self).is_some() && size(self) == size(other)
    }

    /// The length of the wall above that a pier carries; none unless that is more than its own.
    pub(super) fn carried_from_above(&self) -> Option<Term> {
        let (facade, own) = self.facade.zip(self.length)?;
        let carried = match self.top.above.length {
            Some(above) if above.below(facade.width).holds() => above,
            Some(_) => facade.width,
            None if self.top.above.runs_on => facade.width,
            None => return None,
        };
        carried.above(own).holds().then_some(carried)
    }

    /// What the wall above puts on a metre of the lintels beside a pier.
    pub fn above_on_lintels(&self) -> Gravity<f64> {
        let (Some(carried), Some(facade), Some(own)) =
            (self.carried_from_above(), self.facade, self.length)
        else {
            return Gravity::default();
        };
        let covered = ((carried - own) / (facade.width - own)).value();
        let on_lintel = |load: Option<Term>| covered * load.map_or(0.0, Term::value);
        Gravity {
            permanent: on_lintel(self.top.wall.permanent),
            imposed: on_lintel(self.top.wall.imposed),
        }
    }

    /// The thickness on which the wall above stands; none unless that is less than its own.
    pub fn seat_of_above(&self) -> Option<f64> {
        let (above, highest) = (self.storey_above()?, self.storeys.last()?);
        let seat = above.foot_on(highest).max(0.0);
        num(seat).below(above.t).holds().then_some(seat)
    }

    /// As a storey like the highest; none unless its thickness is known.
    pub(super) fn storey_above(&self) -> Option<Storey> {
        Some(Storey {
            t: self.top.thickness?,
            offset: self.top.above.offset,
            ..self.storeys.last()?.clone()
        })
    }
}
