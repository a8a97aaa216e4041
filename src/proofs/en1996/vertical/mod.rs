//! The general method for vertical load, at head, mid-height and foot.

mod arch;
mod combined;
mod ends;
mod entered;
mod friction;
mod nodes;
mod remarks;
mod section;

use self::ends::{End, EndLoad, Held};
use self::friction::Joint;
use self::section::{Section, Sections};
use super::lengthways::{Bent, Lengthways};
use super::strut::{Slenderness, Strut};
use crate::calc::prelude::*;
use crate::codes::arch::above_mid_height;
use crate::codes::en1990::Situation;
use crate::codes::rules::Rules;
use crate::codes::sources::STATICS;
use crate::model::forces::{LateralLoad, SlabMoments, VerticalLoad};
use crate::model::masonry::Strength;
use crate::model::wall::{Head, Wall};
use crate::proofs::guards::is_compressed;

pub const AT_HEAD: &CheckKind = &CheckKind::new("axial-head", "Head", "Wandkopf");
pub const AT_MID: &CheckKind = &CheckKind::new("axial-mid", "Mid-height", "Wandmitte");
pub const AT_FOOT: &CheckKind = &CheckKind::new("axial-foot", "Foot", "Wandfuß");

/// The message by which a proof asks for one of shear across the wall.
pub const ASKS_FOR_SHEAR: &str = "shear-across";

const NORMAL_FORCE: Topic = Topic::new("loads", "N");

vars! {
    M_LATERAL = "M_w", "M_w", KNM, "Moment from the lateral load", "Moment aus der Querlast";
    M_LATERAL_LEFT = "M_w_span", "M_w,m", KNM, "What the ends leave of it to the span", "Was die Enden davon dem Feld lassen";
    M_BETWEEN = "M", "M_m", KNM, "Moment from head and foot", "Moment aus Kopf und Fuß";
    M_OF_SLABS = "M_slabs", "M_s,m", KNM, "Moment from the slabs", "Moment aus den Decken";
    M_CARRIED_DOWN = "M", "M_u", KNM, "Moment without the lateral load", "Moment ohne die Querlast";
    E_LOAD = "e_0", "e_0", MM, "Eccentricity of the loads", "Planmäßige Ausmitte";
    E_HEAD = "e_0_top", "e_o", MM, "Eccentricity of the loads at the head", "Planmäßige Ausmitte am Wandkopf";
}

pub struct GeneralMethod<'a> {
    wall: &'a Wall,
    rules: Rules,
    strength: Strength,
    strut: Strut,
    /// Whether the foot may resist a lateral load that the head does not.
    foot_holds: bool,
}

impl<'a> GeneralMethod<'a> {
    /// None if the masonry is refused. A wall without a length is a strip of 1 m.
    pub fn prepare(
        sheet: &mut Sheet,
        rules: &Rules,
        wall: &'a Wall,
    ) -> Result<Option<Self>, Missing> {
        sheet.heading("Materials and section", "Baustoffe und Querschnitt");
        let strength = wall.masonry.strength(sheet, rules)?;
        let proof = Self {
            wall,
            rules: *rules,
            strength,
            strut: Strut::new(sheet, rules, wall, &strength),
            foot_holds: false,
        };
        Ok((!sheet.is_refused()).then_some(proof))
    }

    /// For a wall that is known to stand on a slab, a wall or a foundation.
    pub fn on_firm_foot(self) -> Self {
        Self {
            foot_holds: true,
            ..self
        }
    }

    /// Under design forces.
    pub fn check(&self, sheet: &mut Sheet, load: &VerticalLoad) -> Result<(), Missing> {
        let sections = Sections::of(sheet, load);
        let head_is_bare = sections.head.n.value() == 0.0 && self.head_may_be_bare(load);
        let is_compressed = (head_is_bare || is_compressed(sheet, sections.head.n, NORMAL_FORCE))
            && is_compressed(sheet, sections.mid.n, NORMAL_FORCE)
            && is_compressed(sheet, sections.foot.n, NORMAL_FORCE);
        if !is_compressed {
            return Ok(());
        }
        remarks::on_what_is_left_out(sheet, load);
        match (self.strut.head, load.lateral) {
            (Head::Held, Some(lateral)) if self.stands_as_arch(load, lateral, &sections) => {
                self.check_arch(sheet, load, lateral, &sections);
            }
            (Head::Held, _) => self.check_between_slabs(sheet, load, &sections),
            (Head::Free, _) => self.check_free_standing(sheet, load, &sections),
        }
        Ok(())
    }

    /// Nothing needs to stand on a free head, or on one that a timber floor only holds sideways.
    fn head_may_be_bare(&self, load: &VerticalLoad) -> bool {
        let is_turned = |slabs: SlabMoments| {
            slabs.head.least.value() != 0.0 || slabs.head.greatest.value() != 0.0
        };
        let turns_freely = match self.strut.head {
            Head::Free => load.slabs.is_none(),
            Head::Held => {
                self.foot_holds
                    && !self.wall.slab.restrains
                    && !load.slabs.is_some_and(is_turned)
                    && load.in_plane.is_none()
            }
        };
        turns_freely && load.m_head.value() == 0.0
    }

    fn check_between_slabs(&self, sheet: &mut Sheet, load: &VerticalLoad, sections: &Sections) {
        let Strut { l, h, .. } = self.strut;
        let (mut in_span, mut at_ends) = (None, None);
        if let Some(lateral) = load.lateral {
            let is_restrained = lateral.is_restrained && self.wall.slab.restrains;
            if lateral.is_restrained && !is_restrained {
                sheet.say_once(remarks::head_turns_freely());
            }
            let divisor = if is_restrained { 16.0 } else { 8.0 };
            in_span = Some(self.lateral_moment(sheet, lateral, divisor));
            at_ends = in_span.filter(|_| is_restrained);
        }
        let head = EndLoad::new(sheet, End::Head, load, sections, at_ends);
        let foot = EndLoad::new(sheet, End::Foot, load, sections, at_ends);
        if load.lateral.is_some() {
            let joints = [head.joint(), foot.joint()];
            self.screen_for_shear(sheet, self.shear_at_ends(load), &joints);
        } else if load.has_end_moments() && load.m_mid.is_none() && sections.head.n.value() > 0.0 {
            let joints = [head.joint(), foot.joint()];
            self.screen_moments(sheet, self.shear_at_ends(load), &joints);
        }

        sheet.heading("Slenderness", "Schlankheit");
        let e_head = sheet.step(E_HEAD, STATICS, head.eccentricity());
        let slenderness = self.strut.slenderness(sheet, Some(e_head));

        let by_head = sheet.at(HEAD, |sheet| {
            head.check(sheet, &self.strut, e_head, slenderness)
        });
        let check_foot = |sheet: &mut Sheet| {
            let e = sheet.step(E_LOAD, STATICS, foot.eccentricity());
            foot.check(sheet, &self.strut, e, slenderness)
        };
        // What the ends hold of the slabs' moments decides on mid-height, so the foot then comes before it.
        let by_foot = load.slabs.map(|_| sheet.at(FOOT, check_foot));
        sheet.at(MID, |sheet| {
            let mut moments = vec![moment_at_mid(sheet, load)];
            match by_foot {
                Some(by_foot) => moments.extend(left_to_span(sheet, in_span, by_head, by_foot)),
                None => moments.extend(in_span),
            }
            if let Some(lateral) = load.lateral {
                let of_a_beam = lateral.pressure * l * h.squared() / 8.0;
                let (head, foot) = (sections.head.n, sections.foot.n);
                moments.extend(above_mid_height(sheet, of_a_beam, head, foot));
            }
            self.check_buckling(sheet, AT_MID, sections.mid, sum(&moments), slenderness);
        });
        if by_foot.is_none() {
            sheet.at(FOOT, check_foot);
        }
    }

    /// A cantilever carries the moment at its head down to the foot, and buckles there.
    fn check_free_standing(&self, sheet: &mut Sheet, load: &VerticalLoad, sections: &Sections) {
        let (n_head, n_foot) = (sections.head.n, sections.foot.n);
        let head = EndLoad::new(sheet, End::Head, load, sections, None);
        let foot = EndLoad::new(sheet, End::Foot, load, sections, None);
        let at_foot = max(head.moment(), foot.moment());
        // A moment that grows downwards comes from a lateral load, which may be spread over the height.
        let of_moments = 2.0 * (at_foot - head.moment()) / self.strut.h;
        if let Some(lateral) = load.lateral {
            let shear = lateral.pressure * self.strut.l * self.strut.h;
            let moment = sum(&[at_foot, shear * self.strut.h / 2.0]);
            let joints = [Joint::under(sections.foot, moment)];
            self.screen_for_shear(sheet, sum(&[shear, of_moments]), &joints);
        } else {
            self.screen_moments(sheet, of_moments, &[Joint::under(sections.foot, at_foot)]);
        }

        sheet.heading("Slenderness", "Schlankheit");
        let head_over_foot = n_head.below(n_foot).holds().then(|| n_head / n_foot);
        let slenderness = self.strut.slenderness_if_free(sheet, head_over_foot);

        if n_head.value() > 0.0 {
            sheet.at(HEAD, |sheet| {
                let e = sheet.step(E_LOAD, STATICS, head.eccentricity());
                head.check_in_full(sheet, &self.strut, e, slenderness);
            });
        }
        let unless_zero = |sheet: &mut Sheet, var: &'static Var, moment: Term| {
            if moment.value() == 0.0 {
                return qty(0.0, KNM);
            }
            sheet.step(var, STATICS, moment)
        };
        sheet.at(MID, |sheet| {
            let between = unless_zero(sheet, M_BETWEEN, (head.moment() + at_foot) / 2.0);
            let mut moments = vec![load.m_mid.map_or(between, |m| max(m.abs(), between))];
            moments.extend(load.lateral.map(|w| self.lateral_moment(sheet, w, 8.0)));
            self.check_buckling(sheet, AT_MID, sections.mid, sum(&moments), slenderness);
        });
        sheet.at(FOOT, |sheet| {
            let mut moments = vec![unless_zero(sheet, M_CARRIED_DOWN, at_foot)];
            moments.extend(load.lateral.map(|w| self.lateral_moment(sheet, w, 2.0)));
            self.check_buckling(sheet, AT_FOOT, sections.foot, sum(&moments), slenderness);
        });
    }

    fn lateral_moment(&self, sheet: &mut Sheet, lateral: LateralLoad, divisor: f64) -> Term {
        let Strut { l, h, .. } = self.strut;
        let moment = lateral.pressure * l * h.squared() / divisor;
        sheet.step(M_LATERAL, STATICS, moment)
    }

    fn check_buckling(
        &self,
        sheet: &mut Sheet,
        kind: &'static CheckKind,
        section: Section,
        moment: Term,
        slenderness: Slenderness,
    ) {
        let e = sheet.step(E_LOAD, STATICS, moment / section.n);
        self.check_span(sheet, kind, section, e, slenderness);
    }

    fn check_span(
        &self,
        sheet: &mut Sheet,
        kind: &'static CheckKind,
        section: Section,
        e: Term,
        slenderness: Slenderness,
    ) {
        let phi = self.strut.phi_m(sheet, Some(e), slenderness);
        let l = section.compressed_length(sheet, &self.strut);
        let n_rd = phi * self.strut.f_d * self.strut.t * l;
        section.check(sheet, kind, n_rd);
        if let Some(moment) = section.moment_in_plane()
            && let Some(pier) = Lengthways::of(&self.strut, slenderness.h_ef)
        {
            let e_across = self.strut.with_offset(Some(e));
            pier.check_if_weaker(
                sheet,
                kind,
                Bent {
                    n: section.n,
                    moment,
                    e_across,
                },
                n_rd,
            );
        }
    }

    fn is_seismic(&self) -> bool {
        self.rules.situation == Situation::Seismic
    }
}

/// Of the moments that equilibrium needs. Their signs are not known, so both ends bend the wall the same way.
fn moment_at_mid(sheet: &mut Sheet, load: &VerticalLoad) -> Term {
    match load.m_mid {
        Some(stated) => stated.abs(),
        None if load.has_end_moments() => {
            let mean = (load.m_head.abs() + load.m_foot.abs()) / 2.0;
            sheet.step(M_BETWEEN, STATICS, mean)
        }
        None => qty(0.0, KNM),
    }
}

/// What the slabs and the lateral load put at mid-height, once the ends hold what they can.
fn left_to_span(sheet: &mut Sheet, lateral: Option<Term>, head: Held, foot: Held) -> Vec<Term> {
    let mut moments = Vec::new();
    if let (Some(head), Some(foot)) = (head.of_slab, foot.of_slab) {
        let widest = max(head.greatest - foot.least, foot.greatest - head.least);
        moments.push(sheet.step(M_OF_SLABS, STATICS, widest / 2.0));
    }
    match (lateral, head.lateral, foot.lateral) {
        (Some(share), Some(head), Some(foot)) => {
            let left = 2.0 * share - (head + foot) / 2.0;
            moments.push(sheet.step(M_LATERAL_LEFT, STATICS, left));
        }
        _ => moments.extend(lateral),
    }
    moments
}

/// Leaves out those that add nothing. A lateral load may act either way, so all of them add.
fn sum(moments: &[Term]) -> Term {
    let acting = moments.iter().filter(|moment| moment.value() != 0.0);
    let sum = acting.copied().reduce(|sum, moment| sum + moment);
    sum.unwrap_or(qty(0.0, KNM))
}
