//! Characteristic actions, and the one place that combines them.

use crate::calc::prelude::*;
use crate::codes::en1990::{GAMMA_G, GAMMA_Q, PSI_0_WIND};

choices! {
    /// Of a horizontal action.
    pub enum Cause {
        Wind = "wind", "wind", "Wind";
        Other = "other", "other", "andere" ["earth", "earth-pressure", "Erddruck", "permanent"];
        Earthquake = "earthquake", "earthquake", "Erdbeben" ["seismic"];
    }
}

/// A permanent and an imposed share of a force, a moment or a load.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Gravity<T> {
    pub permanent: T,
    pub imposed: T,
}

impl Gravity<Term> {
    /// With the imposed load leading.
    pub fn design_value(self) -> Term {
        GAMMA_G * self.permanent + GAMMA_Q * self.imposed
    }
}

impl Gravity<f64> {
    pub fn plus(self, factor: f64, other: Self) -> Self {
        Self {
            permanent: self.permanent + factor * other.permanent,
            imposed: self.imposed + factor * other.imposed,
        }
    }
}

/// The design value of a variable action that acts without any other.
pub fn leading(action: Term) -> Term {
    GAMMA_Q * action
}

/// What a horizontal action does to a wall, in its plane. It also acts reversed.
#[derive(Clone, Copy, Debug)]
pub struct Horizontal {
    pub cause: Cause,
    pub shear: Term,
    /// At the foot; none if the shear force alone makes it.
    pub moment: Option<Term>,
    /// The normal force that it adds or takes away, where walls are coupled.
    pub coupling: Option<Term>,
}

/// The factors on actions that accompany another.
#[derive(Clone, Copy, Debug)]
pub struct Accompanying {
    /// ψ_0 of the imposed load, or ψ_2 in an earthquake.
    pub imposed: Term,
    /// ψ_0 of the horizontal action; none for the usual value.
    pub horizontal: Option<Term>,
}

/// On a wall that braces.
#[derive(Clone, Copy, Debug)]
pub struct Actions {
    /// The normal forces at the foot.
    pub gravity: Gravity<Term>,
    /// The weight of this storey of the wall, which `gravity` includes.
    pub own_weight: Option<Term>,
    /// The permanent normal force at mid-height, if it is known as such.
    pub permanent_at_mid: Option<Term>,
    /// Of the vertical loads, along the wall.
    pub eccentricity: Option<Term>,
    pub horizontal: Horizontal,
    pub psi: Accompanying,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extreme {
    LeastNormalForce,
    GreatestNormalForce,
}

#[derive(Clone, Copy, Debug)]
pub struct Combination {
    pub place: &'static Place,
    pub seeks: Extreme,
    /// The normal force at the foot from the vertical actions.
    pub vertical: Term,
    /// On the horizontal action; none for 1.
    factor: Option<Term>,
}

const fn least(en: &'static str, de: &'static str) -> Place {
    Place {
        id: "min_N",
        title: text(en, de),
        short: Text::same("min N"),
    }
}

const fn greatest(en: &'static str, de: &'static str) -> Place {
    Place {
        id: "max_N",
        title: text(en, de),
        short: Text::same("max N"),
    }
}

const LEAST: &Place = &least(
    "Least normal force: 1.0 G + 1.5 W",
    "Kleinste Normalkraft: 1,0 G + 1,5 W",
);
const IMPOSED_LEADS: &Place = &greatest(
    "Imposed load leads: 1.35 G + 1.5 Q + 1.5 ψ_0 W",
    "Nutzlast führt: 1,35 G + 1,5 Q + 1,5 ψ_0 W",
);
const HORIZONTAL_LEADS: &Place = &Place {
    id: "max_V",
    title: text(
        "Horizontal load leads: 1.35 G + 1.5 ψ_0 Q + 1.5 W",
        "Horizontallast führt: 1,35 G + 1,5 ψ_0 Q + 1,5 W",
    ),
    short: Text::same("max V"),
};
const LEAST_IN_EARTHQUAKE: &Place =
    &least("Least normal force: G + E", "Kleinste Normalkraft: G + E");
const GREATEST_IN_EARTHQUAKE: &Place = &greatest(
    "Greatest normal force: G + ψ_2 Q + E",
    "Größte Normalkraft: G + ψ_2 Q + E",
);
const LEAST_IN_SERVICE: &Place = &Place {
    id: "service",
    title: text("In service: G + W", "Gebrauchszustand: G + W"),
    short: Text::same("G + W"),
};
const GREATEST_IN_SERVICE: &Place = &Place {
    id: "service_max_N",
    title: text("In service: G + Q + W", "Gebrauchszustand: G + Q + W"),
    short: Text::same("G + Q + W"),
};

impl Actions {
    /// For the ultimate limit state.
    pub fn combinations(&self) -> Vec<Combination> {
        let Gravity { permanent, imposed } = self.gravity;
        let psi_w = match self.horizontal.cause {
            Cause::Earthquake => return self.in_earthquake(),
            Cause::Wind => self.psi.horizontal.unwrap_or(PSI_0_WIND),
            Cause::Other => self.psi.horizontal.unwrap_or(num(1.0)),
        };
        let accompanied = GAMMA_G * permanent + GAMMA_Q * self.psi.imposed * imposed;
        vec![
            Combination::least(LEAST, permanent, Some(GAMMA_Q)),
            Combination::greatest(
                IMPOSED_LEADS,
                self.gravity.design_value(),
                Some(GAMMA_Q * psi_w),
            ),
            Combination::greatest(HORIZONTAL_LEADS, accompanied, Some(GAMMA_Q)),
        ]
    }

    /// Without partial factors, as DIN 1053-1 has them.
    pub fn service_combinations(&self) -> Vec<Combination> {
        if self.horizontal.cause == Cause::Earthquake {
            return self.in_earthquake();
        }
        let all = self.gravity.permanent + self.gravity.imposed;
        vec![
            self.least_in_service(),
            Combination::greatest(GREATEST_IN_SERVICE, all, None),
        ]
    }

    pub fn least_in_service(&self) -> Combination {
        Combination::least(LEAST_IN_SERVICE, self.gravity.permanent, None)
    }

    fn in_earthquake(&self) -> Vec<Combination> {
        let Gravity { permanent, imposed } = self.gravity;
        vec![
            Combination::least(LEAST_IN_EARTHQUAKE, permanent, None),
            Combination::greatest(
                GREATEST_IN_EARTHQUAKE,
                permanent + self.psi.imposed * imposed,
                None,
            ),
        ]
    }

    /// The normal force at the foot, with the coupling force that makes it least or greatest.
    pub fn normal_force(&self, combination: &Combination) -> Term {
        self.coupled(combination, combination.vertical)
    }

    /// The least normal force at mid-height; none if nothing tells it from that at the foot.
    pub fn least_at_mid(&self, combination: &Combination) -> Option<Term> {
        let by_weight = || Some(self.gravity.permanent - self.own_weight? / 2.0);
        Some(self.coupled(combination, self.permanent_at_mid.or_else(by_weight)?))
    }

    fn coupled(&self, combination: &Combination, vertical: Term) -> Term {
        match (self.horizontal.coupling, combination.seeks) {
            (None, _) => vertical,
            (Some(n_w), Extreme::LeastNormalForce) => vertical - combination.of_horizontal(n_w),
            (Some(n_w), Extreme::GreatestNormalForce) => vertical + combination.of_horizontal(n_w),
        }
    }

    /// A characteristic moment of the horizontal action, combined with that of the vertical loads.
    pub fn moment(&self, combination: &Combination, characteristic: Term) -> Term {
        let horizontal = combination.of_horizontal(characteristic);
        match self.eccentricity {
            Some(e) => horizontal + combination.vertical * e,
            None => horizontal,
        }
    }
}

impl Combination {
    fn least(place: &'static Place, vertical: Term, factor: Option<Term>) -> Self {
        Self {
            place,
            seeks: Extreme::LeastNormalForce,
            vertical,
            factor,
        }
    }

    fn greatest(place: &'static Place, vertical: Term, factor: Option<Term>) -> Self {
        Self {
            place,
            seeks: Extreme::GreatestNormalForce,
            vertical,
            factor,
        }
    }

    /// A characteristic effect of the horizontal action, as this combination counts it.
    pub fn of_horizontal(&self, effect: Term) -> Term {
        self.factor.map_or(effect, |factor| factor * effect)
    }
}
