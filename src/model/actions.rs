//! Characteristic actions, and the one place that combines them.

use super::wall::Wall;
use crate::calc::prelude::*;
use crate::codes::en1990::{GAMMA_G, GAMMA_Q, PSI_0_WIND, Situation};
use crate::codes::sources::STATICS;

vars! {
    pub OWN_WEIGHT = "G_wall", "G_W", KN, "Weight of the wall in this storey", "Eigenlast der Wand in diesem Geschoss";
}

/// Below these, a difference of two forces or moments is a rounding error.
pub const NO_FORCE: f64 = 1e-3;
pub const NO_MOMENT: f64 = 1.0;

choices! {
    /// Of a horizontal action.
    pub enum Cause {
        Wind = "wind", "wind", "Wind";
        Other = "other", "other", "sonstige Last" ["andere", "earth", "earth-pressure", "Erddruck", "permanent"];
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

/// The design value of a permanent action that does harm; none where it counts as it is.
pub fn harmful(permanent: Term, situation: Situation) -> Option<Term> {
    match situation {
        Situation::Persistent => Some(GAMMA_G * permanent),
        Situation::Seismic => None,
    }
}

/// Characteristic, over the clear height; none if the masonry's weight is not known.
pub fn own_weight(sheet: &mut Sheet, wall: &Wall) -> Option<Term> {
    let l = wall.length?;
    Sheet::silently(|sheet| wall.weight_per_area(sheet))?;
    sheet.heading("Own weight", "Eigenlast");
    let per_area = wall.weight_per_area(sheet)?;
    Some(sheet.step(OWN_WEIGHT, STATICS, per_area * l * wall.h))
}

/// A height at which a storey of a wall is checked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Head,
    Mid,
    Foot,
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
    /// None if the shear force is the same over the height, and so is the coupling force.
    pub at_head: Option<AtHead>,
}

/// What a horizontal action does at the head of a wall.
#[derive(Clone, Copy, Debug)]
pub struct AtHead {
    /// Positive if it turns as that at the foot does.
    pub moment: Term,
    pub coupling: Option<Term>,
}

impl Horizontal {
    /// No force, no moment and no coupling.
    pub fn is_absent(&self) -> bool {
        self.shear.value() == 0.0 && self.moment.is_none() && self.coupling.is_none()
    }

    /// Signed, for a wall of height `h` that has `at_foot`.
    pub fn moment_at_head(&self, at_foot: Term, h: Term) -> Term {
        match self.at_head {
            Some(at_head) => at_head.moment,
            None => at_foot - self.shear * h,
        }
    }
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
    on_permanent: Factor,
    on_horizontal: Factor,
}

/// How much of an action a combination counts.
#[derive(Clone, Copy, Debug)]
enum Factor {
    Nothing,
    Whole,
    Times(Term),
}

impl Factor {
    fn on(self, effect: Term) -> Term {
        match self {
            Self::Nothing => effect.with_value(0.0),
            Self::Whole => effect,
            Self::Times(factor) => factor * effect,
        }
    }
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

const GRAVITY: &Place = &Place {
    id: "gravity",
    title: text(
        "Gravity alone: 1.35 G + 1.5 Q",
        "Nur Vertikallast: 1,35 G + 1,5 Q",
    ),
    short: text("gravity", "vertikal"),
};
const GRAVITY_IN_SERVICE: &Place = &Place {
    title: text("Gravity alone: G + Q", "Nur Vertikallast: G + Q"),
    ..*GRAVITY
};

impl Actions {
    /// On a wall that nothing pushes. Its only combination is that of gravity alone.
    pub fn of_gravity(
        gravity: Gravity<Term>,
        own_weight: Option<Term>,
        eccentricity: Option<Term>,
    ) -> Self {
        Self {
            gravity,
            own_weight,
            permanent_at_mid: None,
            eccentricity,
            horizontal: Horizontal {
                cause: Cause::Other,
                shear: qty(0.0, KN),
                moment: None,
                coupling: None,
                at_head: None,
            },
            psi: Accompanying {
                imposed: num(1.0),
                horizontal: None,
            },
        }
    }

    pub fn without_horizontal(&self) -> Self {
        Self {
            permanent_at_mid: self.permanent_at_mid,
            ..Self::of_gravity(self.gravity, self.own_weight, self.eccentricity)
        }
    }

    /// For the ultimate limit state. Those of an earthquake leave out gravity alone, which has other partial factors.
    pub fn combinations(&self) -> Vec<Combination> {
        if self.horizontal.is_absent() {
            return vec![self.gravity_alone()];
        }
        let Gravity { permanent, imposed } = self.gravity;
        let psi_w = match self.horizontal.cause {
            Cause::Earthquake => return self.in_earthquake(),
            Cause::Wind => self.psi.horizontal.unwrap_or(PSI_0_WIND),
            Cause::Other => self.psi.horizontal.unwrap_or(num(1.0)),
        };
        let accompanied = GAMMA_G * permanent + GAMMA_Q * self.psi.imposed * imposed;
        vec![
            Combination::least(LEAST, permanent, Factor::Times(GAMMA_Q)),
            Combination::factored(
                IMPOSED_LEADS,
                self.gravity.design_value(),
                Factor::Times(GAMMA_Q * psi_w),
            ),
            Combination::factored(HORIZONTAL_LEADS, accompanied, Factor::Times(GAMMA_Q)),
        ]
    }

    pub fn gravity_alone(&self) -> Combination {
        Combination::factored(GRAVITY, self.gravity.design_value(), Factor::Nothing)
    }

    /// Without partial factors, as DIN 1053-1 has them.
    pub fn service_combinations(&self) -> Vec<Combination> {
        let all = self.gravity.permanent + self.gravity.imposed;
        if self.horizontal.is_absent() {
            return vec![Combination::unfactored(GRAVITY_IN_SERVICE, all)];
        }
        if self.horizontal.cause == Cause::Earthquake {
            return self.in_earthquake();
        }
        vec![
            self.least_in_service(),
            Combination::unfactored(GREATEST_IN_SERVICE, all),
        ]
    }

    pub fn least_in_service(&self) -> Combination {
        Combination::least(LEAST_IN_SERVICE, self.gravity.permanent, Factor::Whole)
    }

    fn in_earthquake(&self) -> Vec<Combination> {
        let Gravity { permanent, imposed } = self.gravity;
        vec![
            Combination::least(LEAST_IN_EARTHQUAKE, permanent, Factor::Whole),
            Combination::unfactored(
                GREATEST_IN_EARTHQUAKE,
                permanent + self.psi.imposed * imposed,
            ),
        ]
    }

    /// The normal force at the foot, with the coupling force that makes it least or greatest.
    pub fn normal_force(&self, combination: &Combination) -> Term {
        combination.coupled(self.horizontal.coupling)
    }

    /// That at the foot, less as much of the wall's weight below the level as is known.
    pub fn normal_force_at(&self, combination: &Combination, level: Level) -> Term {
        let coupled = match (level, self.horizontal.at_head) {
            (Level::Head, Some(at_head)) => combination.coupled(at_head.coupling),
            _ => self.normal_force(combination),
        };
        // A load stated for mid-height is a least value, so it does not lighten the greatest.
        let weight = match combination.seeks {
            Extreme::LeastNormalForce => self.weight_below(level),
            Extreme::GreatestNormalForce => self.own_weight_below(level),
        };
        match weight {
            Some(weight) => coupled - combination.of_permanent(weight),
            None => coupled,
        }
    }

    fn own_weight_below(&self, level: Level) -> Option<Term> {
        match level {
            Level::Foot => None,
            Level::Mid => self.own_weight.map(|weight| weight / 2.0),
            Level::Head => self.own_weight,
        }
    }

    /// The most that the inputs tell of. None at the foot, and where nothing tells of the wall's weight.
    pub fn weight_below(&self, level: Level) -> Option<Term> {
        let lower_half = self
            .permanent_at_mid
            .map(|at_mid| self.gravity.permanent - at_mid);
        match (level, self.own_weight_below(level), lower_half) {
            (Level::Mid, Some(weight), Some(half)) => Some(max(weight, half)),
            (Level::Mid, None, half) => half,
            (Level::Head, None, half) => half.map(|half| 2.0 * half),
            (_, weight, _) => weight,
        }
    }

    /// That of the vertical loads. The wall's weight acts at its centre, so it is the same at every level.
    pub fn standing_moment(&self, combination: &Combination) -> Option<Term> {
        self.eccentricity.map(|e| combination.vertical * e)
    }

    /// A characteristic moment of the horizontal action, combined with that of the vertical loads.
    pub fn moment(&self, combination: &Combination, characteristic: Term) -> Term {
        match (self.standing_moment(combination), combination.on_horizontal) {
            (Some(standing), Factor::Nothing) => standing,
            (Some(standing), _) => combination.of_horizontal(characteristic) + standing,
            (None, _) => combination.of_horizontal(characteristic),
        }
    }
}

impl Combination {
    fn least(place: &'static Place, vertical: Term, on_horizontal: Factor) -> Self {
        Self {
            place,
            seeks: Extreme::LeastNormalForce,
            vertical,
            on_permanent: Factor::Whole,
            on_horizontal,
        }
    }

    /// The greatest normal force, with the partial factor on the permanent load.
    fn factored(place: &'static Place, vertical: Term, on_horizontal: Factor) -> Self {
        Self {
            on_permanent: Factor::Times(GAMMA_G),
            on_horizontal,
            ..Self::unfactored(place, vertical)
        }
    }

    /// The greatest normal force, with the actions as they are.
    fn unfactored(place: &'static Place, vertical: Term) -> Self {
        Self {
            place,
            seeks: Extreme::GreatestNormalForce,
            vertical,
            on_permanent: Factor::Whole,
            on_horizontal: Factor::Whole,
        }
    }

    fn coupled(&self, coupling: Option<Term>) -> Term {
        match (coupling, self.seeks) {
            (Some(n_w), Extreme::LeastNormalForce) => self.vertical - self.of_horizontal(n_w),
            (Some(n_w), Extreme::GreatestNormalForce) => self.vertical + self.of_horizontal(n_w),
            (None, _) => self.vertical,
        }
    }

    /// A characteristic effect of the horizontal action, as this combination counts it.
    pub fn of_horizontal(&self, effect: Term) -> Term {
        self.on_horizontal.on(effect)
    }

    /// A part of the permanent load, as this combination counts it.
    pub fn of_permanent(&self, effect: Term) -> Term {
        self.on_permanent.on(effect)
    }

    /// The same with the whole horizontal action where it has none, for diagrams.
    pub fn pushed(mut self) -> Self {
        if self.of_horizontal(num(1.0)).value() == 0.0 {
            self.on_horizontal = Factor::Whole;
        }
        self
    }

    /// The same with more vertical load, for diagrams.
    pub fn with_more_load(mut self, added: f64) -> Self {
        self.vertical = num(self.vertical.value() + added);
        self
    }
}
