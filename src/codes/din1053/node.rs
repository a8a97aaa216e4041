//! Moments at the node of wall and slab, per metre of wall.

use crate::calc::prelude::*;
use crate::codes::masonry::Slab;
use crate::codes::sources::{DIN_1053, HANDBOOK};

vars! {
    E_Z = "e_Z", "e_Z", MM, "Eccentricity of the slab's reaction", "Ausmitte der Deckenauflagerkraft";
    STOREY = "h_G", "h_G", M, "Storey height", "Geschosshöhe";
    K_1 = "k_1", "k_1", RATIO, "Ratio of stiffnesses", "Steifigkeitsfaktor";
    FIXED_END = "M_voll", "M_voll", KNM_M, "Moment of a fully fixed node", "Volleinspannmoment";
    pub M_Z = "M_Z", "M_Z", KNM_M, "Moment of the node", "Knotenmoment";
}

pub const RULE_CLAUSE: Clause = DIN_1053.clause("7.2.3");
pub const FRAME_CLAUSE: Clause = HANDBOOK.annex("A");

choices! {
    /// How a slab is held at its other end.
    pub enum FarEnd {
        Pinned = "pinned", "pinned", "gelenkig";
        Fixed = "fixed", "fixed", "eingespannt";
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub length: Term,
    pub far_end: FarEnd,
}

impl Span {
    fn fixed_end_moment(self, load: Term) -> Term {
        load * self.length.squared()
            / if self.far_end == FarEnd::Pinned {
                8.0
            } else {
                12.0
            }
    }

    /// Its stiffness against rotation, as a share of a slab's that is fixed at the far end.
    fn stiffness(self) -> f64 {
        if self.far_end == FarEnd::Pinned {
            0.75
        } else {
            1.0
        }
    }
}

/// The 5 % rule. `other` is the span on the other side of an inner wall.
pub fn five_percent(sheet: &mut Sheet, span: Term, other: Option<Term>, is_two_way: bool) -> Term {
    let lever = other.map_or(span, |other| (span - other).abs());
    sheet.step(
        E_Z,
        RULE_CLAUSE,
        if is_two_way {
            0.05 * (num(2.0) / 3.0) * lever
        } else {
            0.05 * lever
        },
    )
}

/// One of the subsystems A to D: a roof or a floor, on an outer wall or across an inner one.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub span: Span,
    pub other: Option<Span>,
    pub k_1: Term,
}

impl Frame {
    /// `slab` and `wall` are each a modulus and a thickness.
    pub fn new(
        sheet: &mut Sheet,
        span: Span,
        other: Option<Span>,
        slab: [Term; 2],
        wall: [Term; 2],
        h: Term,
    ) -> Self {
        let storey = sheet.step(STOREY, FRAME_CLAUSE, h + slab[1]);
        let k_1 = num(2.0) / 3.0
            * (slab[0] * slab[1].pow(3.0) * storey / (wall[0] * wall[1].pow(3.0) * span.length));
        Self {
            span,
            other,
            k_1: sheet.step(K_1, FRAME_CLAUSE, k_1),
        }
    }

    /// By moment distribution. The walls' moment is zero at h/2 above and below a floor, which gives them 12·EI/h,
    /// and at 2h/3 below a roof, which gives 4.5·EI/h. A slab with a fixed far end has 4·EI/l, or 6·k_1·EI/h.
    pub fn node_moment(&self, sheet: &mut Sheet, level: Slab, loads: [Term; 2]) -> Term {
        let own = self.span.fixed_end_moment(loads[0]);
        let fixed = sheet.step(
            FIXED_END,
            FRAME_CLAUSE,
            self.other
                .map_or(own, |other| own - other.fixed_end_moment(loads[1])),
        );
        let walls = if level == Slab::Roof { 0.75 } else { 2.0 };
        let own = num(self.span.stiffness());
        let slabs = self.other.map_or(own, |other| {
            own + other.stiffness() * (self.span.length / other.length)
        });
        sheet.step(
            M_Z,
            FRAME_CLAUSE,
            fixed * (walls / (walls + self.k_1 * slabs)),
        )
    }
}
