//! A lightly loaded wall under wind. The moments of its slabs do not add to the wind's, as they give way to it.

use super::friction::Joint;
use super::section::{Section, Sections};
use super::{AT_MID, E_LOAD, GeneralMethod, moment_at_mid, remarks, sum};
use crate::calc::prelude::*;
use crate::codes::arch::{self, CLAUSE, End, Ends};
use crate::codes::facts;
use crate::codes::rules::Annex;
use crate::codes::sources::STATICS;
use crate::model::forces::{LateralLoad, SlabMoments, VerticalLoad};
use crate::proofs::guards::worst;

impl GeneralMethod<'_> {
    /// Only where the wall does not pass with all its moments added, and does better as an arch.
    pub(super) fn stands_as_arch(
        &self,
        load: &VerticalLoad,
        lateral: LateralLoad,
        sections: &Sections,
    ) -> bool {
        if !(lateral.is_restrained || self.foot_holds) || !self.is_light(sections) {
            return false;
        }
        let added = worst(|sheet| self.check_between_slabs(sheet, load, sections));
        added > 1.0 && worst(|sheet| self.check_arch(sheet, load, lateral, sections)) < added
    }

    fn is_light(&self, sections: &Sections) -> bool {
        Sheet::silently(|sheet| {
            let deepest = arch::deepest_block(self.strut.a);
            let mut fits = |end| self.block(sheet, end).at_most(deepest).holds();
            fits(sections.head) && fits(sections.foot)
        })
    }

    pub(super) fn check_arch(
        &self,
        sheet: &mut Sheet,
        load: &VerticalLoad,
        lateral: LateralLoad,
        sections: &Sections,
    ) {
        let strut = &self.strut;
        sheet.unconfirmed(&facts::WIND_ARCH, None);
        sheet.say_once(remarks::joint_opens());
        sheet.remark(arch::HOW_IT_STANDS);
        let joints = [
            Joint::of_arch(sections.head, load.m_head),
            Joint::of_arch(sections.foot, load.m_foot),
        ];
        self.screen_for_shear(sheet, self.shear_at_ends(load), &joints);
        let without_wind = VerticalLoad {
            lateral: None,
            ..*load
        };
        self.check_between_slabs(sheet, &without_wind, sections);

        let ends = self.ends(sheet, load, lateral, sections);
        sheet.at(arch::SPAN, |sheet| {
            let moment = sum(&[
                self.span_moment(sheet, lateral, ends),
                moment_at_mid(sheet, load),
            ]);
            let e = moment / sections.mid.n + self.deflection(sheet);
            let e = sheet.step(E_LOAD, STATICS, e);
            let slenderness = strut.slenderness_if_hinged(sheet);
            self.check_span(sheet, AT_MID, sections.mid, e, slenderness);
        });
    }

    /// What the lateral load leaves at mid-height of an arch, with its deflection. None if the load is too heavy for one.
    pub fn moment_of_arch(&self, sheet: &mut Sheet, load: &VerticalLoad) -> Option<Term> {
        let (lateral, sections) = (load.lateral?, Sections::of(sheet, load));
        self.is_light(&sections).then(|| {
            let ends = self.ends(sheet, load, lateral, &sections);
            self.span_moment(sheet, lateral, ends) + sections.mid.n * self.deflection(sheet)
        })
    }

    fn ends(
        &self,
        sheet: &mut Sheet,
        load: &VerticalLoad,
        lateral: LateralLoad,
        sections: &Sections,
    ) -> Ends {
        let Sections { head, foot, .. } = *sections;
        let head_holds = lateral.is_restrained && self.wall.slab.restrains;
        let both_give_way = both_may_give_way(load.slabs, head_holds);
        let at_head = |sheet: &mut Sheet| self.held(sheet, arch::AT_HEAD, head, both_give_way);
        let at_foot = |sheet: &mut Sheet| self.held(sheet, arch::AT_FOOT, foot, both_give_way);
        Ends {
            head: End {
                n: head.n,
                held: head_holds.then(|| sheet.at(arch::HEAD, at_head)),
            },
            foot: End {
                n: foot.n,
                held: Some(sheet.at(arch::FOOT, at_foot)),
            },
        }
    }

    fn span_moment(&self, sheet: &mut Sheet, lateral: LateralLoad, ends: Ends) -> Term {
        let of_a_beam = lateral.pressure * self.strut.l * self.strut.h.squared() / 8.0;
        let of_a_beam = sheet.step(arch::OF_A_BEAM, STATICS, of_a_beam);
        arch::span_moment(sheet, of_a_beam, ends)
    }

    /// The German Φ keeps more in reserve at a great eccentricity.
    fn deflection(&self, sheet: &mut Sheet) -> Term {
        let deflection = match self.strut.annex {
            Annex::Germany => self.strut.h / 300.0,
            Annex::Austria | Annex::Recommended => self.strut.h / 100.0,
        };
        sheet.step(arch::DEFLECTION, CLAUSE, deflection)
    }

    fn block(&self, sheet: &mut Sheet, end: Section) -> Term {
        let l = end.compressed_length(sheet, &self.strut);
        sheet.step(arch::BLOCK, STATICS, end.n / (self.strut.f_d * l))
    }

    /// The moment with which an end resists the wind.
    fn held(
        &self,
        sheet: &mut Sheet,
        var: &'static Var,
        end: Section,
        both_give_way: bool,
    ) -> Term {
        let (a, c) = (self.strut.a, self.block(sheet, end));
        let e = match both_give_way {
            true => arch::eccentricity_if_both_give_way(a, self.strut.h, c, 0.45 * a),
            false => arch::eccentricity(a, self.strut.h, c, 0.45 * a),
        };
        let e = sheet.step(arch::AT_END, CLAUSE, e);
        sheet.step(var, STATICS, end.n * e)
    }
}

/// Of slabs that bend the wall into an S, one is always turned against the wind. Nothing says so of unknown ones.
fn both_may_give_way(slabs: Option<SlabMoments>, head_holds: bool) -> bool {
    let Some(SlabMoments { head, foot }) = slabs else {
        return true;
    };
    let one_way = foot.least.value() < 0.0 && (!head_holds || head.greatest.value() > 0.0);
    let other_way = foot.greatest.value() > 0.0 && (!head_holds || head.least.value() < 0.0);
    one_way || other_way
}
