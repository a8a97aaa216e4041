//! A wall with flanges in its plane, by the exact procedure. The web alone takes the shear.

use super::resistance::EdgeLimit;
use super::{COMPRESSION, JOINT_STAYS_CLOSED, M_MID, MOMENT, NORMAL_FORCE, ShearWall, Stresses};
use crate::calc::prelude::*;
use crate::codes::din1053::buckling::{self, Sides};
use crate::codes::din1053::exact::{Strength, with_added_eccentricity};
use crate::codes::din1053::section::{self, CRACKING, CRACKING_CLAUSE, CompressedPart};
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::flanges::section::{Loading, Resultant, Section};
use crate::codes::flanges::{ByEnd, End, JUNCTION_CLAUSE, WidthRule};
use crate::codes::sources::STATICS;
use crate::model::actions::Level;
use crate::model::flanges::Across;
use crate::model::forces::Forces;
use crate::proofs::din1053::exact::forces::Cut;
use crate::proofs::din1053::exact::{BY_EXACT_METHOD, ExactWall};
use crate::proofs::din1053::outline::Outline;
use crate::proofs::flanges::across::{ACROSS, Bent};
use crate::proofs::flanges::width::Counted;
use crate::proofs::flanges::{
    Sections, Stressed, THIN_FLANGE, Web, check_junctions, each_way, magnitude,
};
use crate::proofs::guards::{is_compressed, overturns};

vars! {
    M_HEAD = "M_head", "M_o", KNM, "Moment at the head", "Moment am Kopf";
    JUNCTION_LIMIT = "tau_zul_junction", "τ_zul,A", MN_M2, "Permissible shear stress at a junction", "Zulässige Schubspannung am Anschnitt";
    N_EDGE = "N_edge", "N_R", KN, "Normal force at the stress of the wall's end", "Normalkraft bei der Spannung am Wandende";
}

pub(super) struct Flanged {
    sections: Sections,
    strength: Strength,
    /// Its permissible shear stress.
    junction: Term,
    across: ByEnd<Across>,
}

/// Service loads at head or foot. The normal force is the web's own, at its mid-length.
#[derive(Clone, Copy, Debug)]
pub struct Joint {
    pub level: Level,
    pub forces: Forces,
    /// Per length of flange.
    pub on_flanges: ByEnd<Term>,
}

impl Joint {
    fn loading(&self, moment: Term) -> Loading {
        Loading {
            on_web: self.forces.n,
            on_flanges: self.on_flanges,
            moment: magnitude(moment),
        }
    }
}

impl ShearWall {
    /// None if they are refused. Only the exact procedure counts them, and only in the wall's plane.
    pub fn with_flanges(mut self, sheet: &mut Sheet, counted: Counted) -> Option<Self> {
        let (EdgeLimit::Exact(strength), Some(_)) = (self.edge, self.modulus) else {
            return Some(self);
        };
        let Outline { b, a, h, .. } = self.outline;
        let web = Web { l: b, t: a, h };
        let sections = Sections::new(sheet, web, counted, WidthRule::Din1053);
        let without_friction = self.shear.without_friction()?;
        let junction = sheet.step(JUNCTION_LIMIT, JUNCTION_CLAUSE, without_friction);
        self.flanged = Some(Box::new(Flanged {
            sections,
            strength,
            junction,
            across: counted.across.unwrap_or_default(),
        }));
        (!sheet.is_refused()).then_some(self)
    }

    /// A load case of a wall that may have flanges. They are narrower at the head, so the foot does not stand for it.
    pub fn check_case(&self, sheet: &mut Sheet, joint: &Joint, m_mid: Option<Term>) {
        let forces = joint.forces;
        if self.flanged.is_none() {
            match m_mid {
                Some(m_mid) => self.check_with_mid(sheet, forces, m_mid),
                None => self.check(sheet, forces),
            };
            return;
        }
        if self.check_joint(sheet, joint).is_none() {
            return;
        }
        let m_head = (joint.level == Level::Foot)
            .then(|| sheet.at(HEAD, |sheet| self.check_head_above(sheet, joint)));
        let m_mid = match (m_mid, m_head) {
            (Some(stated), _) => stated,
            (None, Some(m_head)) => {
                sheet.step(M_MID, STATICS, (magnitude(forces.m) + m_head) / 2.0)
            }
            (None, None) => forces.m,
        };
        self.check_flanged_buckling(sheet, joint, m_mid);
    }

    /// With the normal forces of the foot. Gives the moment.
    fn check_head_above(&self, sheet: &mut Sheet, foot: &Joint) -> Term {
        let forces = foot.forces;
        let m = magnitude(forces.m) - magnitude(forces.v) * self.outline.h;
        let m = sheet.step(M_HEAD, STATICS, m.abs());
        let head = Joint {
            level: Level::Head,
            forces: Forces { m, ..forces },
            ..*foot
        };
        self.check_joint(sheet, &head);
        m
    }

    /// The section alone. Gives the web's stresses for the direction that is nearer to failing in shear.
    pub fn check_joint(&self, sheet: &mut Sheet, joint: &Joint) -> Option<Stresses> {
        let Some((flanged, section)) = self.flanged_at(joint.level) else {
            return self.check_section(sheet, joint.forces);
        };
        if !is_compressed(sheet, joint.forces.n, NORMAL_FORCE) {
            return None;
        }
        let mut found: Vec<Stresses> = Vec::new();
        let loading = joint.loading(joint.forces.m);
        let stands = each_way(sheet, section, &loading, |sheet, resultant| {
            if !check_cracking(sheet, section, &resultant) {
                return false;
            }
            let q = magnitude(joint.forces.v);
            found.push(self.check_stresses(sheet, flanged, section, resultant, q));
            true
        });
        self.check_across(sheet, joint.level, &[loading]);
        let utilisation = |it: &Stresses| it.tau.value() / self.limit_at(it.sigma.value()).0;
        let found = found.into_iter().filter(|_| stands);
        found.max_by(|a, b| utilisation(a).total_cmp(&utilisation(b)))
    }

    fn check_stresses(
        &self,
        sheet: &mut Sheet,
        flanged: &Flanged,
        section: &Section,
        resultant: Resultant,
        q: Term,
    ) -> Stresses {
        let linear = section.linear(sheet, resultant);
        let mean = resultant.n.total / section.area;
        let strength = flanged.strength;
        strength.check_stresses(sheet, COMPRESSION, mean, linear.edge);

        let in_web = section.force_in_web(sheet, &linear);
        let web = CompressedPart::new(sheet, in_web, section.t * linear.l_c);
        let stresses = self.check_shear(sheet, q, web);
        check_junctions(sheet, section, &linear, q, flanged.junction);

        match (linear.far_edge, self.modulus) {
            (None, Some(modulus)) => {
                let opening = section.l / linear.l_c - 1.0;
                section::check_strain(sheet, linear.edge / modulus * opening);
            }
            _ => sheet.remark(JOINT_STAYS_CLOSED),
        }
        stresses
    }

    /// The web, and a flange that may buckle before it, under the greatest edge stress at mid-height.
    pub fn check_flanged_buckling(&self, sheet: &mut Sheet, joint: &Joint, m_mid: Term) {
        let Some((flanged, section)) = self.flanged_at(Level::Mid) else {
            return;
        };
        sheet.at(BY_EXACT_METHOD, |sheet| {
            let mut edges = Vec::new();
            let stands = each_way(sheet, section, &joint.loading(m_mid), |sheet, resultant| {
                let stands = check_cracking(sheet, section, &resultant);
                if stands {
                    edges.push(section.linear(sheet, resultant).edge);
                }
                stands
            });
            let Some(edge) = edges.into_iter().reduce(max).filter(|_| stands) else {
                return;
            };
            let check = |sheet: &mut Sheet, outline: Outline| {
                let n = sheet.step(N_EDGE, STATICS, edge * outline.b * outline.a);
                ExactWall::with_strength(outline, self.sigma_0, flanged.strength)
                    .check_buckling(sheet, Cut::central(n));
            };
            check(sheet, self.outline);
            let held = self
                .outline
                .sides
                .map_or(HeldSides::None, |sides| sides.held);
            if let Some(d) = flanged.sections.thin_flange(self.outline.d, held) {
                sheet.at(THIN_FLANGE, |sheet| check(sheet, self.as_thin_as(d)));
            }
            let mut loadings = vec![joint.loading(m_mid)];
            let has_wind = |end| flanged.across.at(end).wind().is_some();
            if joint.level == Level::Foot && End::BOTH.into_iter().any(has_wind) {
                loadings.push(self.lightest_at_mid(joint, m_mid));
            }
            self.check_across(sheet, Level::Mid, &loadings);
        });
    }

    /// The lower half of the storey does not hold mid-height against the wind, and its weight is not known.
    fn lightest_at_mid(&self, foot: &Joint, m_mid: Term) -> Loading {
        let half_the_web = self.outline.greatest_weight() / 2.0;
        Loading {
            on_web: max(foot.forces.n - half_the_web, 0.0),
            on_flanges: self.less_weight_over(foot.on_flanges, 0.5),
            moment: magnitude(m_mid),
        }
    }

    /// A strip of each flange that is bent across. It buckles over the clear height.
    fn check_across(&self, sheet: &mut Sheet, level: Level, loadings: &[Loading]) {
        let Some((flanged, section)) = self.flanged_at(level) else {
            return;
        };
        let bent = Bent {
            section,
            level,
            h: self.outline.h,
            loadings,
            across: flanged.across,
        };
        bent.check(sheet, |sheet, strip| {
            let width = qty(1.0, M);
            let mut cut = section::Section {
                n: strip.n * width,
                e: strip.e,
                depth: strip.t,
                width,
            };
            let stays_closed = !cut.is_cracked() || cut.check_cracking(sheet);
            if level == Level::Mid {
                let slenderness = buckling::slenderness(sheet, self.outline.h, strip.t);
                cut.e = with_added_eccentricity(sheet, cut.e, strip.t, slenderness);
            }
            stays_closed & flanged.strength.check(sheet, ACROSS, &cut)
        });
    }

    /// What is left at the head of the loads per length at the foot of the heaviest flanges.
    pub(super) fn less_greatest_weight(&self, loads: ByEnd<Term>) -> ByEnd<Term> {
        self.less_weight_over(loads, 1.0)
    }

    /// The same at this share of the height.
    fn less_weight_over(&self, loads: ByEnd<Term>, share: f64) -> ByEnd<Term> {
        let Some((_, section)) = self.flanged_at(Level::Foot) else {
            return loads;
        };
        let per_area = self.outline.greatest_weight() / (self.outline.b * self.outline.d);
        ByEnd::each(|end| match section.flanges.at(end) {
            Some(flange) => max(loads.at(end) - share * per_area * flange.t, 0.0),
            None => loads.at(end),
        })
    }

    fn as_thin_as(&self, d: Term) -> Outline {
        let unheld = |sides: Sides| Sides {
            held: HeldSides::None,
            ..sides
        };
        Outline {
            d,
            a: d,
            sides: self.outline.sides.map(unheld),
            ..self.outline
        }
    }

    /// None where no flange counts.
    pub fn stressed(&self, joint: &Joint) -> Option<Stressed> {
        let (_, section) = self.flanged_at(joint.level)?;
        Some(Stressed::of(section, &joint.loading(joint.forces.m)))
    }

    fn flanged_at(&self, level: Level) -> Option<(&Flanged, &Section)> {
        let flanged = self.flanged.as_deref()?;
        Some((flanged, flanged.sections.at(level)?))
    }
}

/// The joint may open up to the centroid. Tells whether the wall stands at all.
fn check_cracking(sheet: &mut Sheet, section: &Section, resultant: &Resultant) -> bool {
    let e_max = section.e_max(sheet, resultant, CRACKING_CLAUSE);
    sheet.check(CRACKING, CRACKING_CLAUSE, resultant.e, e_max);
    if !resultant.stands() {
        overturns(sheet, MOMENT);
    }
    resultant.stands()
}
