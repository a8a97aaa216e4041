//! Combinations of a permanent, an imposed and a horizontal action.

use crate::calc::prelude::*;

pub const LEAST: &Place = &Place {
    id: "min_N",
    title: text(
        "Least normal force: 1.0 G + 1.5 W",
        "Kleinste Normalkraft: 1,0 G + 1,5 W",
    ),
    short: Text::same("min N"),
};
pub const GREATEST: &Place = &Place {
    id: "max_N",
    title: text(
        "Imposed load leads: 1.35 G + 1.5 Q + 1.5 ψ_0 W",
        "Nutzlast führt: 1,35 G + 1,5 Q + 1,5 ψ_0 W",
    ),
    short: Text::same("max N"),
};
pub const BOTH: &Place = &Place {
    id: "max_V",
    title: text(
        "Horizontal load leads: 1.35 G + 1.5 ψ_0 Q + 1.5 W",
        "Horizontallast führt: 1,35 G + 1,5 ψ_0 Q + 1,5 W",
    ),
    short: Text::same("max V"),
};

pub const PSI_0_WIND: f64 = 0.6;

#[derive(Clone, Copy, Debug)]
pub struct Combination {
    pub place: &'static Place,
    /// The normal force from the vertical actions.
    pub vertical: Term,
    /// On the horizontal action.
    pub factor: Term,
}

impl Combination {
    /// With the normal force that the horizontal action adds or takes away, whichever this combination seeks.
    pub fn normal_force(self, from_horizontal: Option<Term>) -> Term {
        match from_horizontal {
            None => self.vertical,
            Some(n_w) if self.place == LEAST => self.vertical - self.factor * n_w,
            Some(n_w) => self.vertical + self.factor * n_w,
        }
    }
}

pub fn persistent([n_g, n_q]: [Term; 2], [psi_q, psi_w]: [Term; 2]) -> [Combination; 3] {
    [
        Combination {
            place: LEAST,
            vertical: n_g,
            factor: num(1.5),
        },
        Combination {
            place: GREATEST,
            vertical: 1.35 * n_g + 1.5 * n_q,
            factor: 1.5 * psi_w,
        },
        Combination {
            place: BOTH,
            vertical: 1.35 * n_g + 1.5 * psi_q * n_q,
            factor: num(1.5),
        },
    ]
}

/// Without partial factors, as in an earthquake or in service; `n_q` is the part of the imposed load that is present.
pub fn unfactored([n_g, n_q]: [Term; 2]) -> [Combination; 2] {
    [
        Combination {
            place: LEAST,
            vertical: n_g,
            factor: num(1.0),
        },
        Combination {
            place: GREATEST,
            vertical: n_g + n_q,
            factor: num(1.0),
        },
    ]
}
