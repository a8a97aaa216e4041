//! Shear across the wall needs a proof of its own only where friction alone does not hold it.

use super::section::Section;
use super::{GeneralMethod, remarks, sum};
use crate::calc::prelude::*;
use crate::codes::en1996::shear::{self, UNFILLED_CAP};
use crate::codes::en1996::vertical::{FRICTION, FRICTION_CLAUSE};
use crate::codes::en1996_de::vertical as german;
use crate::codes::rules::Annex;
use crate::codes::sources::STATICS;
use crate::model::forces::VerticalLoad;
use crate::proofs::en1996::pier_wind::HELD_BY_FRICTION;

vars! {
    V_LATERAL = "V_w", "V_w", KN, "Shear force across the wall", "Querkraft quer zur Wand";
    V_FRICTION = "V_friction", "V_R", KN, "What friction alone holds", "Was die Reibung allein hält";
    E_JOINT = "e_joint", "e_j", MM, "Eccentricity in the joint that opens most", "Ausmitte in der am weitesten klaffenden Fuge";
}

/// A bed joint at head or foot, with the moments across the wall that open it.
#[derive(Clone, Copy)]
pub struct Joint {
    pub section: Section,
    /// The moment that equilibrium needs.
    pub needed: Term,
    /// With those that the joint may shed. None if it takes all that it can.
    pub greatest: Option<Term>,
}

impl Joint {
    pub fn under(section: Section, moment: Term) -> Self {
        Self {
            section,
            needed: moment.abs(),
            greatest: Some(moment.abs()),
        }
    }

    pub fn of_arch(section: Section, needed: Term) -> Self {
        Self {
            greatest: None,
            ..Self::under(section, needed)
        }
    }

    /// On a bearing of depth `a`. A moment that can be shed takes the load no further than 0.45·a.
    fn eccentricity(&self, a: Term) -> Term {
        let (n, furthest) = (self.section.n, 0.45 * a);
        if (self.needed / n).above(furthest).holds() {
            return min(self.needed / n, a / 2.0);
        }
        self.greatest
            .map_or(furthest, |moment| min(moment / n, furthest))
    }
}

impl GeneralMethod<'_> {
    /// Across a wall between two supports. The signs of its end moments are not known, so both add.
    pub(super) fn shear_at_ends(&self, load: &VerticalLoad) -> Term {
        let of_pressure = self.shear_of_pressure(load);
        match load.has_end_moments() {
            true => sum(&[
                of_pressure,
                sum(&[load.m_head.abs(), load.m_foot.abs()]) / self.strut.h,
            ]),
            false => of_pressure,
        }
    }

    pub(super) fn shear_of_pressure(&self, load: &VerticalLoad) -> Term {
        load.lateral.map_or(qty(0.0, KN), |lateral| {
            lateral.pressure * self.strut.l * self.strut.h / 2.0
        })
    }

    /// For the shear of moments without a lateral load, which is shown only where friction does not hold it.
    pub(super) fn screen_moments(&self, sheet: &mut Sheet, shear: Term, joints: &[Joint]) {
        // A joint that carries its normal force has this much friction under any cap.
        let is_slight = |joint: &Joint| shear.at_most(UNFILLED_CAP * joint.section.n).holds();
        if !joints.iter().all(is_slight)
            && !Sheet::silently(|sheet| self.screen_for_shear(sheet, shear, joints))
        {
            self.screen_for_shear(sheet, shear, joints);
        }
    }

    /// Whether friction holds it in each of the joints.
    pub(super) fn screen_for_shear(
        &self,
        sheet: &mut Sheet,
        shear: Term,
        joints: &[Joint],
    ) -> bool {
        let forces = joints.iter().map(|joint| joint.section.n);
        let Some(n) = forces.reduce(min) else {
            return true;
        };
        let gamma_m = self.strength.gamma_m;
        let shear = sheet.step(V_LATERAL, STATICS, shear);
        let (held, clause) = match self.rules.annex {
            Annex::Germany => (
                german::held_by_friction(n, gamma_m),
                german::FRICTION_CLAUSE,
            ),
            Annex::Austria | Annex::Recommended => (
                self.friction_up_to_cap(sheet, n, joints) / gamma_m,
                FRICTION_CLAUSE,
            ),
        };
        let held = sheet.step(V_FRICTION, clause, held);
        let holds = sheet.given(shear.at_most(held));
        match holds {
            true => sheet.remark(HELD_BY_FRICTION),
            false => sheet.say(remarks::shear_across()),
        }
        holds
    }

    fn friction_up_to_cap(&self, sheet: &mut Sheet, n: Term, joints: &[Joint]) -> Term {
        let friction = FRICTION * n;
        if n.value() <= 0.0 {
            return friction;
        }
        let (mut least, mut weakest) = (friction.value(), None);
        for joint in joints {
            let cap = Sheet::silently(|sheet| self.cap(sheet, joint)).value();
            if cap < least {
                (least, weakest) = (cap, Some(joint));
            }
        }
        match weakest {
            Some(joint) => min(friction, self.cap(sheet, joint)),
            None => friction,
        }
    }

    /// The units cap the shear strength of the compressed area. They are no weaker than the masonry, and the head
    /// joints may be unfilled.
    fn cap(&self, sheet: &mut Sheet, joint: &Joint) -> Term {
        let f_b = self.wall.masonry.stated.f_b.unwrap_or(self.strength.f_k);
        let (mut depth, mut length) = (self.strut.a, self.strut.l);
        let e = joint.eccentricity(depth);
        if e.above(depth / 6.0).holds() {
            let e = sheet.step(E_JOINT, STATICS, e);
            depth = shear::t_c(sheet, e, depth);
        }
        if let Some(moment) = joint.section.moment_in_plane() {
            let e = min(moment.abs() / joint.section.n, length / 2.0);
            length = shear::l_c(sheet, e, length);
        }
        UNFILLED_CAP * f_b * depth * length
    }
}
