//! The design forces on one storey of an infill wall.

use crate::calc::prelude::*;
use crate::codes::en1990::Situation;
use crate::codes::sources::{EN_1990, STATICS};
use crate::model::actions::{Actions, Combination, Level, NO_FORCE, NO_MOMENT, harmful};
use crate::model::forces::{HeadLoad, N_ED, V_ED};

vars! {
    M_K_HEAD = "M_k_head", "M_k,o", KNM, "Moment at the head", "Moment am Wandkopf";
    HEAD_MOMENT = "M_0", "M_0", KNM, "Design moment at the head", "Bemessungsmoment am Wandkopf";
    STANDING = "M_N", "M_N", KNM, "Design moment of the vertical loads", "Bemessungsmoment der Vertikallasten";
    WEIGHT = "N_gained", "ΔN", KN, "Normal force gained from head to foot", "Zuwachs der Normalkraft vom Kopf zum Fuß";
    HARMFUL = "G_wall_max", "G_W,max", KN, "Design weight where it does harm", "Bemessungswert der Eigenlast, wo sie ungünstig wirkt";
    SPREAD = "M_spread", "ΔM", KNM, "Moment at the foot beyond M_0 + V·h", "Fußmoment über M_0 + V·h hinaus";
}

/// How the horizontal action acts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sense {
    /// With the signs of V and M.
    AsGiven,
    BothWays,
    /// Gravity acts alone.
    Absent,
}

/// The design values of the wall's own weight.
#[derive(Clone, Copy, Debug)]
pub struct Weight {
    pub least: Term,
    /// Where it is not known whether the weight helps or harms.
    pub greatest: Option<Term>,
}

#[derive(Clone, Copy, Debug)]
pub struct Load {
    pub head: HeadLoad,
    /// The moment of the vertical loads, where it is known as such and not as N·e.
    pub standing: Option<Term>,
    /// What the foot has beyond M + V·h, where the horizontal action does not all act at the head.
    pub spread: Option<Term>,
    /// None if the normal force is the same at head and foot.
    pub weight: Option<Weight>,
    pub sense: Sense,
}

impl Weight {
    /// Of the characteristic value.
    pub fn of(sheet: &mut Sheet, weight: Term, situation: Situation) -> Self {
        let greatest = harmful(weight, situation);
        Self {
            least: weight,
            greatest: greatest.map(|greatest| sheet.step(HARMFUL, EN_1990.whole(), greatest)),
        }
    }
}

impl Load {
    /// Design forces on the head of a wall whose weight may be known.
    pub fn on_head(head: HeadLoad, weight: Option<Weight>, situation: Situation) -> Self {
        Self {
            head,
            standing: None,
            spread: None,
            weight,
            sense: match situation {
                Situation::Persistent => Sense::AsGiven,
                Situation::Seismic => Sense::BothWays,
            },
        }
    }

    /// One combination of the actions on a wall of height `h`.
    pub fn of(sheet: &mut Sheet, actions: &Actions, combination: &Combination, h: Term) -> Self {
        let (horizontal, clause) = (actions.horizontal, EN_1990.whole());
        sheet.remark(combination.place.title);
        let at_foot = horizontal.moment.unwrap_or(horizontal.shear * h);
        let at_head = sheet.step(M_K_HEAD, STATICS, horizontal.moment_at_head(at_foot, h));
        let n = actions.normal_force_at(combination, Level::Head);
        let n = rounded(sheet.step(N_ED, clause, n), NO_FORCE);
        let v = sheet.step(V_ED, clause, combination.of_horizontal(horizontal.shear));
        let m = sheet.step(HEAD_MOMENT, clause, combination.of_horizontal(at_head));
        let m = rounded(m, NO_MOMENT);
        let gained = actions.normal_force(combination) - n;
        let weight = (gained.value().abs() > NO_FORCE).then(|| Weight {
            least: sheet.step(WEIGHT, clause, gained),
            greatest: None,
        });
        let rest = combination.of_horizontal(at_foot) - m - v * h;
        let spread = (rest.value().abs() > NO_MOMENT).then(|| sheet.step(SPREAD, STATICS, rest));
        let is_pushed = v.value().abs() > NO_FORCE || m.value() != 0.0 || spread.is_some();
        Self {
            head: HeadLoad {
                n,
                v,
                e: qty(0.0, M),
                m,
            },
            standing: actions
                .standing_moment(combination)
                .map(|moment| sheet.step(STANDING, clause, moment)),
            spread,
            weight,
            sense: if is_pushed {
                Sense::BothWays
            } else {
                Sense::Absent
            },
        }
    }

    /// For diagrams and searches, in which a wall under gravity alone is pushed too.
    pub fn with_v(mut self, v: f64) -> Self {
        self.head = self.head.with_v(v);
        if self.sense == Sense::Absent && v != 0.0 {
            self.sense = Sense::BothWays;
        }
        self
    }

    pub fn with_n(mut self, n: f64) -> Self {
        self.head = self.head.with_n(n);
        self
    }

    /// With the signs of both V and M turned.
    pub fn reversed(mut self) -> Self {
        self.head.m = self.head.m.with_value(-self.head.m.value());
        self.with_v(-self.head.v.value())
    }

    pub fn standing_moment(&self) -> Term {
        self.standing.unwrap_or(self.head.n * self.head.e)
    }

    /// About the centre of a wall of height `h`. An action that acts both ways adds to the vertical loads' moment.
    pub fn moment(&self, level: Level, h: Term) -> Term {
        let (standing, pushing) = (self.standing_moment(), self.pushing_moment(level, h));
        if self.sense == Sense::BothWays && standing.value() * pushing.value() < 0.0 {
            standing - pushing
        } else {
            self.grown(standing + self.head.m, level, h)
        }
    }

    /// That of the horizontal action alone.
    pub fn pushing_moment(&self, level: Level, h: Term) -> Term {
        self.grown(self.head.m, level, h)
    }

    /// A moment `m` at the head, with what the horizontal action adds down to the level.
    fn grown(&self, m: Term, level: Level, h: Term) -> Term {
        let v = self.head.v;
        match (level, self.spread) {
            (Level::Head, _) => m,
            (Level::Mid, None) => m + v * h / 2.0,
            (Level::Mid, Some(spread)) => m + (v * h + spread) / 2.0,
            (Level::Foot, None) => m + v * h,
            (Level::Foot, Some(spread)) => m + v * h + spread,
        }
    }

    /// That at the head, unless coupling takes more from the foot than the wall weighs.
    pub fn least_normal_force(&self) -> Term {
        match self.weight {
            Some(weight) if weight.least.value() < 0.0 => self.head.n + weight.least,
            _ => self.head.n,
        }
    }

    pub fn is_lifted(&self) -> bool {
        self.least_normal_force().value() < 0.0
    }

    /// The greatest design value of the wall's weight, if it is known.
    pub fn greatest_weight(&self) -> Option<Term> {
        self.weight
            .map(|weight| weight.greatest.unwrap_or(weight.least))
            .filter(|weight| weight.value() > 0.0)
    }
}

fn rounded(term: Term, nothing: f64) -> Term {
    if term.value().abs() < nothing {
        term.with_value(0.0)
    } else {
        term
    }
}
