//! A lightly loaded wall under wind. The moments of its slabs do not add to the wind's, as they give way to it.

use super::forces::{Cut, Cuts, Loading, Moments, Wind};
use super::wind::{SHEAR_AT_FOOT, SHEAR_AT_HEAD};
use super::{ExactWall, Level, cracks};
use crate::calc::prelude::*;
use crate::codes::arch::{self, CLAUSE, End, Ends};
use crate::codes::din1053::buckling::{self, Slenderness};
use crate::codes::facts;
use crate::codes::sources::STATICS;
use crate::proofs::din1053::simplified::AT_MID;
use crate::proofs::guards::worst;

vars! {
    WITH_DEFLECTION = "M", "M", KNM, "Moment with the deflection", "Moment mit der Durchbiegung";
}

impl ExactWall {
    /// The wind, if the wall does not pass with all its moments added, and does better as an arch.
    pub(super) fn wind_on_arch(&self, loading: Loading) -> Option<Wind> {
        let wind = loading.wind?;
        let Cuts { head, foot, .. } = loading.cuts;
        let is_light = |end: Cut| {
            let deepest = arch::deepest_block(self.outline.a);
            end.in_plane.is_none() && self.block(end).at_most(deepest).holds()
        };
        // A moment that is given may be one that equilibrium needs.
        if loading.moments == Moments::Given
            || self.is_free_standing()
            || !(is_light(head) && is_light(foot))
            || loading.cuts.mid.in_plane.is_some()
        {
            return None;
        }
        let added = worst(|sheet| self.check_sections(sheet, loading));
        (added > 1.0 && worst(|sheet| self.check_arch(sheet, loading, wind)) < added)
            .then_some(wind)
    }

    pub(super) fn check_arch(&self, sheet: &mut Sheet, loading: Loading, wind: Wind) {
        let (wall, cuts) = (&self.outline, loading.cuts);
        sheet.unconfirmed(&facts::WIND_ARCH, None);
        sheet.say_once(cracks());
        sheet.remark(arch::HOW_IT_STANDS);
        let without_wind = Loading {
            wind: None,
            ..loading
        };
        self.check_sections(sheet, without_wind);

        let head = sheet.at(arch::HEAD, |sheet| {
            let held = wall
                .has_slab_restraint
                .then(|| self.held(sheet, arch::AT_HEAD, cuts.head, loading.moments));
            self.check_wind_shear(sheet, SHEAR_AT_HEAD, self.opened(cuts.head), &loading);
            End {
                n: cuts.head.n,
                held,
            }
        });
        let foot = sheet.at(arch::FOOT, |sheet| {
            let held = self.held(sheet, arch::AT_FOOT, cuts.foot, loading.moments);
            self.check_wind_shear(sheet, SHEAR_AT_FOOT, self.opened(cuts.foot), &loading);
            End {
                n: cuts.foot.n,
                held: Some(held),
            }
        });
        sheet.at(arch::SPAN, |sheet| {
            let of_a_beam = wind.greater() * wall.b * wall.h.squared() / 8.0;
            let of_a_beam = sheet.step(arch::OF_A_BEAM, STATICS, of_a_beam);
            let left = arch::span_moment(sheet, of_a_beam, Ends { head, foot });
            let deflection = sheet.step(arch::DEFLECTION, CLAUSE, wall.h / 300.0);
            let m = sheet.step(WITH_DEFLECTION, STATICS, left + cuts.mid.n * deflection);
            let level = Level::Mid(self.slenderness_if_hinged(sheet));
            self.check_level(sheet, AT_MID, Cut { m, ..cuts.mid }, level);
        });
    }

    fn slenderness_if_hinged(&self, sheet: &mut Sheet) -> Slenderness {
        let wall = &self.outline;
        let h_k = match wall.sides {
            Some(sides) => buckling::h_k(sheet, num(1.0), sides, wall.h),
            None => wall.h,
        };
        buckling::slenderness(sheet, h_k, wall.d)
    }

    /// With its joint open to the centre.
    fn opened(&self, end: Cut) -> Cut {
        Cut {
            m: end.n * self.outline.a / 3.0,
            ..end
        }
    }

    /// Under the load times the safety factor.
    fn block(&self, end: Cut) -> Term {
        self.strength.gamma * end.n / (self.strength.beta_r * self.outline.carrying)
    }

    /// The moment with which an end resists the wind.
    fn held(&self, sheet: &mut Sheet, var: &'static Var, end: Cut, moments: Moments) -> Term {
        let (a, c) = (
            self.outline.a,
            sheet.step(arch::BLOCK, STATICS, self.block(end)),
        );
        // Slabs that end here bend the wall into an S, so one is turned against the wind. Those that run on need not.
        let e = if moments == Moments::SlabRunsOn && self.outline.has_slab_restraint {
            arch::eccentricity_if_both_give_way(a, self.outline.h, c, a / 3.0)
        } else {
            arch::eccentricity(a, self.outline.h, c, a / 3.0)
        };
        let e = sheet.step(arch::AT_END, CLAUSE, e);
        sheet.step(var, STATICS, end.n * e)
    }
}
