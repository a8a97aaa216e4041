//! A wall with flanges. The whole section takes the normal force and the moment, and the web alone the shear.

use super::{Mode, ShearRule, ShearWall, units};
use crate::calc::prelude::*;
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::en1996::shear::{self, UNREINFORCED_CLAUSE};
use crate::codes::en1996::vertical;
use crate::codes::en1996::{AXIAL_CLAUSE, BENDING, N_RD, SHEAR};
use crate::codes::en1996_de::shear::BENDING_CLAUSE;
use crate::codes::flanges::section::{Loading, Resultant, Section, present};
use crate::codes::flanges::stresses::Linear;
use crate::codes::flanges::{JUNCTION_CLAUSE, WidthRule};
use crate::codes::rules::Rules;
use crate::codes::sources::STATICS;
use crate::model::actions::{Actions, Combination, Level, NO_FORCE};
use crate::model::flanges::{Across, ByEnd, FlangeLoad};
use crate::model::forces::Forces;
use crate::model::wall::{SlabAbove, Wall};
use crate::proofs::en1996::buckling::{BUCKLING, Buckling};
use crate::proofs::en1996::sides::has_reduced_overlap;
use crate::proofs::en1996::strut::{Slenderness, Strut};
use crate::proofs::flanges::across::{self, ACROSS, Bent, Strip};
use crate::proofs::flanges::arrangement::{self, check_worst};
use crate::proofs::flanges::width::Counted;
use crate::proofs::flanges::{Sections, Stressed, THIN_FLANGE, Web, check_junctions};

vars! {
    JUNCTION_STRENGTH = "f_vd_junction", "f_vd,A", N_MM2, "Shear strength of a junction", "Schubfestigkeit am Anschnitt";
    LEAST_PHI = "Phi_section", "Φ_min", RATIO, "Lesser factor of web and flange", "Kleinerer Beiwert von Steg und Flansch";
    IN_WEB_AT_MID = "N_web_mid", "N_S,m", KN, "Least normal force in the web at mid-height", "Kleinste Normalkraft im Steg in Wandmitte";
    N_RD_FLANGE = "n_Rd_flange", "n_Rd,F", KN_M, "Resistance of the flange", "Tragfähigkeit des Flanschs";
    N_RD_MID = "N_Rd_buckling", "N_Rd,m", KN, "Resistance to buckling", "Tragfähigkeit gegen Knicken";
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Flanged {
    sections: Sections,
    /// Its shear strength.
    junction: Term,
    /// Against buckling, for all of the section.
    phi: Term,
    loads: ByEnd<FlangeLoad>,
    /// Characteristic.
    across: ByEnd<Across>,
    /// Of the flanges that are bent across.
    as_walls: ByEnd<Option<AsWall>>,
}

#[derive(Clone, Copy, Debug)]
struct AsWall {
    strut: Strut,
    slenderness: Slenderness,
}

/// A level of the wall under one combination.
#[derive(Clone, Copy)]
pub(super) struct Station<'a> {
    level: Level,
    actions: &'a Actions,
    combination: &'a Combination,
}

impl<'a> Station<'a> {
    pub fn new(level: Level, actions: &'a Actions, combination: &'a Combination) -> Self {
        Self {
            level,
            actions,
            combination,
        }
    }
}

/// The section there, and what it carries.
struct Loaded<'a> {
    flanged: &'a Flanged,
    section: &'a Section,
    loading: Loading,
    /// The other arrangements of the flanges' loads.
    others: Vec<ByEnd<Term>>,
}

impl Loaded<'_> {
    fn check(&self, sheet: &mut Sheet, check: impl Fn(&mut Sheet, Resultant) -> bool) -> bool {
        check_worst(sheet, self.section, &self.loading, &self.others, check)
    }
}

impl AsWall {
    fn check(&self, sheet: &mut Sheet, level: Level, strip: Strip) -> bool {
        let Self { strut, slenderness } = *self;
        let phi = match level {
            Level::Mid => strut.phi_m(sheet, Some(strip.e), slenderness),
            Level::Head | Level::Foot => {
                let e_i = strut.e_i(sheet, strip.e, slenderness);
                vertical::phi_i(sheet, e_i, strip.t)
            }
        };
        let n_rd = sheet.step(N_RD_FLANGE, AXIAL_CLAUSE, phi * strip.t * strut.f_d);
        sheet.check(ACROSS, AXIAL_CLAUSE, strip.n, n_rd)
    }
}

/// Of the web's masonry, without held sides.
fn flange_of(web: &Wall, t: Term) -> Wall {
    Wall {
        t,
        length: None,
        held: HeldSides::None,
        outer_leaf: None,
        slab: SlabAbove {
            bearing_depth: None,
            ..web.slab
        },
        ..web.clone()
    }
}

impl ShearWall {
    /// None if they are refused. They carry no load of their own until they are given one.
    pub fn with_flanges(
        mut self,
        sheet: &mut Sheet,
        rules: &Rules,
        wall: &Wall,
        counted: Counted,
    ) -> Result<Option<Self>, Missing> {
        let laid = units::as_laid(wall);
        let rule = WidthRule::Eurocode {
            has_reduced_overlap: has_reduced_overlap(&laid.masonry),
        };
        let Self { l, t, h, .. } = self;
        let sections = Sections::new(sheet, Web { l, t, h }, counted, rule);
        let without_friction = match self.rule {
            ShearRule::German(german) => german.without_friction(),
            ShearRule::Recommended(joints) => joints.without_friction(),
        };
        let junction = sheet.step(JUNCTION_STRENGTH, JUNCTION_CLAUSE, without_friction);
        let phi = match sections.thin_flange(t, wall.held) {
            Some(thickness) => self.phi_with_flange(sheet, rules, &laid, thickness)?,
            None => self.buckling.phi,
        };
        let across = counted.across.unwrap_or_default();
        let strength = sheet.tacitly(|sheet| laid.masonry.strength(sheet, rules))?;
        let as_walls = ByEnd::each(|end| {
            let flange = counted.flanges.at.at(end);
            let flange = flange.filter(|_| across.at(end).acts())?;
            Some(sheet.at(across::place(end), |sheet| {
                let wall = flange_of(&laid, flange.t);
                let strut = Strut::with_f_d(sheet, rules, &wall, &strength, self.f_d);
                let slenderness = strut.slenderness(sheet, across.at(end).eccentricity());
                AsWall { strut, slenderness }
            }))
        });
        self.flanged = Some(Flanged {
            sections,
            junction,
            phi,
            loads: ByEnd::each(|_| FlangeLoad::NONE),
            across,
            as_walls,
        });
        Ok((!sheet.is_refused()).then_some(self))
    }

    pub fn with_flange_loads(mut self, loads: ByEnd<FlangeLoad>) -> Self {
        if let Some(flanged) = &mut self.flanged {
            flanged.loads = loads;
        }
        self
    }

    fn phi_with_flange(
        &self,
        sheet: &mut Sheet,
        rules: &Rules,
        web: &Wall,
        t: Term,
    ) -> Result<Term, Missing> {
        let strength = sheet.tacitly(|sheet| web.masonry.strength(sheet, rules))?;
        let flange = flange_of(web, t);
        Ok(sheet.at(THIN_FLANGE, |sheet| {
            let own = Buckling::of(sheet, rules, &flange, &strength, self.f_d);
            sheet.step(LEAST_PHI, STATICS, min(self.buckling.phi, own.phi))
        }))
    }

    /// That of the section at the foot.
    pub(super) fn area(&self) -> Term {
        match &self.flanged {
            Some(flanged) => flanged.sections.foot.area,
            None => self.l * self.t,
        }
    }

    /// None where the web is on its own, or has no load that would press it to its flanges.
    fn loaded(&self, station: Station, forces: Forces) -> Option<Loaded<'_>> {
        let flanged = self.flanged.as_ref()?;
        let section = flanged.sections.at(station.level)?;
        let Station {
            level,
            actions,
            combination,
        } = station;
        let share = |end| Some(section.flanges.at(end)?.t / (self.l * self.t));
        let on_flanges = ByEnd::each(|end| match share(end) {
            Some(share) => flanged.loads.at(end).at(actions, combination, level, share),
            None => FlangeLoad::NONE.least,
        });
        let otherwise = ByEnd::each(|end| {
            let load = flanged.loads.at(end);
            load.otherwise_at(actions, combination, level, share(end)?)
        });
        (forces.n.value() > NO_FORCE).then_some(Loaded {
            flanged,
            section,
            loading: Loading {
                on_web: forces.n,
                on_flanges,
                moment: forces.m,
            },
            others: arrangement::others(on_flanges, otherwise),
        })
    }

    /// Head or foot in these modes, with the flanges that count there. The forces are the web's own.
    pub(super) fn check_at(
        &self,
        sheet: &mut Sheet,
        station: Station,
        forces: Forces,
        modes: &[Mode],
    ) -> bool {
        let Some(at) = self.loaded(station, forces) else {
            return self.check_joint(sheet, forces, modes);
        };
        let holds = at.check(sheet, |sheet, resultant| {
            if !resultant.stands() {
                self.fail_as_overturned(sheet, forces, modes);
                return false;
            }
            self.check_linear(sheet, &at, resultant, forces, modes)
                & self.check_block(sheet, at.section, &resultant, forces, modes)
        });
        holds & (!modes.contains(&Mode::Bending) || self.check_across(sheet, &at, station))
    }

    fn check_across(&self, sheet: &mut Sheet, at: &Loaded, station: Station) -> bool {
        if present(&at.flanged.as_walls).next().is_none() {
            return true;
        }
        let mut loadings = vec![at.loading];
        for &on_flanges in &at.others {
            loadings.push(Loading {
                on_flanges,
                ..at.loading
            });
        }
        let bent = Bent {
            section: at.section,
            level: station.level,
            h: self.h,
            loadings: &loadings,
            across: ByEnd::each(|end| at.flanged.across.at(end).combined(station.combination)),
        };
        bent.check(sheet, |sheet, strip| {
            let wall = at.flanged.as_walls.at(strip.end);
            wall.is_none_or(|wall| wall.check(sheet, station.level, strip))
        })
    }

    fn check_linear(
        &self,
        sheet: &mut Sheet,
        at: &Loaded,
        resultant: Resultant,
        forces: Forces,
        modes: &[Mode],
    ) -> bool {
        if modes.iter().all(|mode| mode.rests_on_block()) {
            return true;
        }
        let linear = at.section.linear(sheet, resultant);
        let mut holds = self.check_web(sheet, at.section, &linear, forces, modes);
        if modes.contains(&Mode::Junction) {
            holds &= check_junctions(sheet, at.section, &linear, forces.v, at.flanged.junction);
        }
        holds
    }

    fn check_web(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        linear: &Linear,
        forces: Forces,
        modes: &[Mode],
    ) -> bool {
        match self.rule {
            ShearRule::German(german) if modes.contains(&Mode::EdgeStrain) => {
                german.check_strain_of(sheet, linear)
            }
            ShearRule::German(german) if modes.iter().any(|mode| mode.rests_on_l_cal()) => {
                let n = section.force_in_web(sheet, linear);
                german.check_over(sheet, Forces { n, ..forces }, linear.l_c, modes)
            }
            ShearRule::Recommended(joints) if modes.contains(&Mode::Shear) => {
                let n = section.force_in_web(sheet, linear);
                let v_rd = shear::v_unreinforced(sheet, joints, n, self.t, linear.l_c);
                sheet.check(SHEAR, UNREINFORCED_CLAUSE, forces.v, v_rd)
            }
            _ => true,
        }
    }

    fn check_block(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        resultant: &Resultant,
        forces: Forces,
        modes: &[Mode],
    ) -> bool {
        if !modes.iter().any(|mode| mode.rests_on_block()) {
            return true;
        }
        let (total, block) = (resultant.n.total, section.block(sheet, resultant));
        let mut holds = true;
        if let ShearRule::German(german) = &self.rule
            && modes.contains(&Mode::Compression)
        {
            let n = section.block_in_web(sheet, total, block);
            holds &= german.check_compression(sheet, Forces { n, ..forces }, block.length);
        }
        if modes.contains(&Mode::Bending) {
            let n_rd = sheet.step(N_RD, BENDING_CLAUSE, block.area * self.f_d);
            holds &= sheet.check(BENDING, BENDING_CLAUSE, total, n_rd);
        }
        holds
    }

    /// With the forces at mid-height.
    pub(super) fn check_buckling_at(
        &self,
        sheet: &mut Sheet,
        mid: Station,
        forces: Forces,
    ) -> bool {
        let Some(at) = self.loaded(mid, forces) else {
            return self.check_buckling(sheet, forces);
        };
        let holds = at.check(sheet, |sheet, resultant| {
            let n_rd = match resultant.stands() {
                true => at.flanged.phi * self.f_d * at.section.block(sheet, &resultant).area,
                false => qty(0.0, KN),
            };
            let n_rd = sheet.step(N_RD_MID, AXIAL_CLAUSE, n_rd);
            sheet.check(BUCKLING, AXIAL_CLAUSE, resultant.n.total, n_rd)
        });
        holds & self.check_across(sheet, &at, mid)
    }

    /// With the forces at mid-height. What goes to the flanges holds no unit of the web down.
    pub(super) fn check_tilting_at(&self, sheet: &mut Sheet, mid: Station, forces: Forces) -> bool {
        let Some(at) = self.loaded(mid, forces) else {
            return self.check_tilting(sheet, forces.v, forces.n);
        };
        let in_web = |linear: Option<Linear>| match linear {
            Some(linear) => {
                Sheet::silently(|sheet| at.section.force_in_web(sheet, &linear)).value()
            }
            None => 0.0,
        };
        let mut least = f64::INFINITY;
        for &on_flanges in at.others.iter().chain([&at.loading.on_flanges]) {
            let loading = Loading {
                on_flanges,
                ..at.loading
            };
            let ByEnd { left, right } = Stressed::of(at.section, &loading).towards;
            least = least.min(in_web(left)).min(in_web(right));
        }
        let n = sheet.found(IN_WEB_AT_MID, STATICS, least);
        self.check_tilting(sheet, forces.v, n)
    }

    /// The foot under the first combination, which has the least normal force. None without flanges.
    pub fn stressed(&self, actions: &Actions) -> Option<(Text, Stressed)> {
        let push = Sheet::silently(|sheet| self.push(sheet, &actions.horizontal));
        let combination = *actions.combinations().first()?;
        let foot = Station::new(Level::Foot, actions, &combination);
        let at = self.loaded(foot, push.forces(actions, &combination, Level::Foot))?;
        Some((
            combination.place.short,
            Stressed::of(at.section, &at.loading),
        ))
    }
}
