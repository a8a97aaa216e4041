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

/// Normal forces, and what bends a wall.
#[derive(Clone, Copy, Debug)]
pub struct VerticalLoad {
    pub n_foot: Term,
    /// None if it is that at the foot.
    pub n_head: Option<Term>,
    /// None for the mean of head and foot.
    pub n_mid: Option<Term>,
    /// Across the wall, and needed for equilibrium. The signs of these three do not count.
    pub m_head: Term,
    /// None for the mean of head and foot.
    pub m_mid: Option<Term>,
    pub m_foot: Term,
    /// Besides those, from slabs that rotate.
    pub slabs: Option<SlabMoments>,
    pub lateral: Option<LateralLoad>,
    pub in_plane: Option<InPlaneMoment>,
}

#[derive(Clone, Copy, Debug)]
pub struct LateralLoad {
    pub pressure: Term,
    /// Head and foot take their share of its moment.
    pub is_restrained: bool,
}

/// A moment in the wall's plane.
#[derive(Clone, Copy, Debug)]
pub struct InPlaneMoment {
    pub foot: Term,
    /// None if it is that at the foot.
    pub head: Option<Term>,
}

#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub least: Term,
    pub greatest: Term,
}

/// Moments that a cracked joint may shed. With the same sign at head and foot they bend the wall into an S.
#[derive(Clone, Copy, Debug)]
pub struct SlabMoments {
    pub head: Bounds,
    pub foot: Bounds,
}

/// What causes the moments that are stated for head and foot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EndMoments {
    /// Anything, so the wall must hold them in full.
    Unknown,
    SlabRotation,
    /// The same, and they are known to bend the wall into an S.
    SlabRotationInDoubleCurvature,
}

impl VerticalLoad {
    /// One normal force over the whole height, and nothing else.
    pub const fn centric(n: Term) -> Self {
        Self {
            n_foot: n,
            n_head: None,
            n_mid: None,
            m_head: qty(0.0, KNM),
            m_mid: None,
            m_foot: qty(0.0, KNM),
            slabs: None,
            lateral: None,
            in_plane: None,
        }
    }

    /// Turns the moments at head and foot into moments of the slabs, if that is what they are.
    pub fn caused_by(self, cause: EndMoments) -> Self {
        if cause == EndMoments::Unknown {
            return self;
        }
        let bounds = |moment: Term| Bounds {
            least: match cause {
                EndMoments::SlabRotationInDoubleCurvature => moment.abs(),
                _ => -moment.abs(),
            },
            greatest: moment.abs(),
        };
        Self {
            m_head: qty(0.0, KNM),
            m_foot: qty(0.0, KNM),
            slabs: Some(SlabMoments {
                head: bounds(self.m_head),
                foot: bounds(self.m_foot),
            }),
            ..self
        }
    }

    pub fn has_end_moments(&self) -> bool {
        self.m_head.value() != 0.0 || self.m_foot.value() != 0.0
    }
}
