//! Forces in a wall at the level that a proof checks: design values, or service loads for DIN 1053-1.

use crate::calc::prelude::*;

vars! {
    pub N_ED = "N_Ed", "N_Ed", KN, "Normal force", "Normalkraft";
    pub V_ED = "V_Ed", "V_Ed", KN, "Shear force", "Querkraft";
    pub M_ED = "M_Ed", "M_Ed", KNM, "Moment", "Moment";
}

/// At one section. Compression is positive, and the moment turns as the shear force does.
#[derive(Clone, Copy, Debug)]
pub struct Forces {
    pub n: Term,
    pub v: Term,
    pub m: Term,
}

/// What stands on the head of a wall and pushes it in its plane.
#[derive(Clone, Copy, Debug)]
pub struct HeadLoad {
    pub n: Term,
    pub v: Term,
    /// Of the normal force along the wall, in the direction of a positive V.
    pub e: Term,
    pub m: Term,
}

impl HeadLoad {
    pub fn with_v(self, v: f64) -> Self {
        Self {
            v: self.v.with_value(v),
            ..self
        }
    }

    pub fn with_n(self, n: f64) -> Self {
        Self {
            n: self.n.with_value(n),
            ..self
        }
    }
}

/// Normal forces, and what bends a wall across its thickness.
#[derive(Clone, Copy, Debug)]
pub struct VerticalLoad {
    pub n_foot: Term,
    /// None if it is that at the foot.
    pub n_head: Option<Term>,
    /// None for the mean of head and foot.
    pub n_mid: Option<Term>,
    pub m_head: Term,
    pub m_mid: Option<Term>,
    pub m_foot: Term,
    pub lateral: Option<LateralLoad>,
}

#[derive(Clone, Copy, Debug)]
pub struct LateralLoad {
    pub pressure: Term,
    /// Head and foot take their share of its moment.
    pub is_restrained: bool,
}
