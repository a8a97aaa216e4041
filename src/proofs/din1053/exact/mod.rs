//! Compression and buckling by the exact method, at head, mid-height and foot.

pub mod added;
mod along;
mod arch;
pub mod chased;
pub mod forces;
mod imposed;
mod in_plane;
pub mod slabs;
pub mod wind;

use super::admissible;
use super::outline::{Openings, Outline};
use super::simplified::{AT_FOOT, AT_HEAD, AT_MID, N_FOOT, N_HEAD};
use super::stray_load::{self, UNDER_STRAY_LOAD};
use crate::calc::prelude::*;
use crate::codes::din1053::buckling::{self, BETA, EXACT_CLAUSE, Slenderness};
use crate::codes::din1053::exact::{Strength, with_added_eccentricity};
use crate::codes::din1053::section::{self, ECCENTRICITY, Section};
use crate::codes::din1053::{self as din};
use crate::codes::facts;
use crate::codes::masonry::Mortar;
use crate::codes::sources::{DIN_1053, STATICS};
use crate::codes::topics;
use crate::model::wall::Wall;
use crate::proofs::guards::{is_compressed, overturns};
use forces::{CUT_CLAUSE, Cut, Cuts, Loading};
use wind::Exposure;

vars! {
    E_GREATEST = "e_node", "e_K", MM, "Greater eccentricity at head and foot", "Größere Ausmitte an Kopf und Fuß";
    WITH_STRAY_LOAD = "M", "M", KNM, "Moment with the stray load", "Moment mit der ungewollten Last";
}

pub const BUCKLING: &CheckKind = &CheckKind::new("buckling", "Buckling", "Knicken");
const STRAY_LOAD: &CheckKind = &CheckKind::new("stray-load", "Buckling", "Knicken");
const N_MID: Topic = Topic::new("loads", "N_mid");

/// Where another proof calls on this one.
pub const BY_EXACT_METHOD: &Place = &Place {
    id: "buckling",
    title: text(
        "Buckling at mid-height, by the exact method",
        "Knicken in Wandmitte, nach dem genaueren Verfahren",
    ),
    short: text("mid", "Mitte"),
};

#[derive(Clone, Copy, Debug)]
pub struct Setup {
    pub openings: Openings,
    /// From the standard's table 7.
    pub own_beta: Option<Term>,
    /// The input that names the held sides.
    pub held_by: Topic,
}

impl Default for Setup {
    fn default() -> Self {
        Self {
            openings: Openings::default(),
            own_beta: None,
            held_by: topics::HELD_SIDES,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct ExactWall {
    pub outline: Outline,
    pub sigma_0: Term,
    pub strength: Strength,
    own_beta: Option<Term>,
    exposure: Exposure,
}

/// How a section is checked.
#[derive(Clone, Copy, Debug)]
enum Level {
    /// Under or on a slab, where the eccentricity is cut to d/3.
    Joint,
    FreeHead,
    /// Where the wall deflects: mid-height, and the foot of a free-standing wall.
    Mid(Slenderness),
    FixedFoot(Slenderness),
}

impl ExactWall {
    /// None if the masonry or the openings cannot be calculated.
    pub fn prepare(sheet: &mut Sheet, wall: &Wall, setup: Setup) -> Result<Option<Self>, Missing> {
        super::note_withdrawal(sheet);
        sheet.heading("Strength and support", "Festigkeit und Halterung");
        let sigma_0 = wall.masonry.sigma_0(sheet, None)?;
        admissible::require_thickness(sheet, wall.t);
        admissible::require_mortar(sheet, &wall.masonry, wall.t, &wall.site);
        if wall.masonry.mortar == Some(Mortar::I) {
            sheet.say(weakest_mortar());
        }
        let outline = Outline::new(sheet, wall, setup.openings, setup.held_by)?;
        let Some(outline) = outline.filter(|_| !sheet.is_refused()) else {
            return Ok(None);
        };
        Ok(Some(Self {
            own_beta: setup.own_beta,
            exposure: Exposure::of(wall),
            ..Self::new(sheet, outline, sigma_0)
        }))
    }

    /// For the buckling of a wall that another proof has prepared.
    pub fn new(sheet: &mut Sheet, outline: Outline, sigma_0: Term) -> Self {
        let strength = Strength::new(sheet, sigma_0, outline.is_weak_pier);
        Self::with_strength(outline, sigma_0, strength)
    }

    pub fn with_strength(outline: Outline, sigma_0: Term, strength: Strength) -> Self {
        Self {
            outline,
            sigma_0,
            strength,
            own_beta: None,
            exposure: Exposure::SHELTERED,
        }
    }

    fn is_free_standing(&self) -> bool {
        self.outline.sides.is_none()
    }

    pub fn check(&self, sheet: &mut Sheet, loading: Loading) {
        if !self.is_compressed(sheet, &loading.cuts) {
            return;
        }
        if !loading.cuts.has_mid_between_ends(&self.outline) {
            sheet.say(mid_out_of_line());
        }
        if loading.wind.is_none() {
            self.ask_for_wind(sheet, &loading);
        }
        match self.wind_on_arch(loading) {
            Some(wind) => self.check_arch(sheet, loading, wind),
            None => self.check_sections(sheet, loading),
        }
    }

    fn check_sections(&self, sheet: &mut Sheet, loading: Loading) {
        let Cuts { head, mid, foot } = loading.totals(sheet, &self.outline);

        sheet.heading("Slenderness", "Schlankheit");
        let slenderness = self.slenderness(sheet, head, foot);
        let (at_head, at_foot) = if self.is_free_standing() {
            (Level::FreeHead, Level::FixedFoot(slenderness))
        } else {
            (Level::Joint, Level::Joint)
        };
        sheet.at(HEAD, |sheet| {
            if head.n.value() > 0.0 {
                self.check_in_plane(sheet, head);
                self.check_level(sheet, AT_HEAD, head, at_head);
            } else {
                sheet.remark(text(
                    "The head carries nothing.",
                    "Der Kopf ist unbelastet.",
                ));
            }
            if !self.is_free_standing() {
                self.check_wind_shear(sheet, wind::SHEAR_AT_HEAD, head, &loading);
            }
        });
        sheet.at(MID, |sheet| {
            self.check_in_plane(sheet, mid);
            self.check_level(sheet, AT_MID, mid, Level::Mid(slenderness));
        });
        sheet.at(FOOT, |sheet| {
            self.check_in_plane(sheet, foot);
            self.check_level(sheet, AT_FOOT, foot, at_foot);
            self.check_wind_shear(sheet, wind::SHEAR_AT_FOOT, foot, &loading);
        });
        self.check_stray_load(sheet, mid, slenderness);
        self.check_along(sheet, if self.is_free_standing() { foot } else { mid });
    }

    /// Mid-height alone, where head and foot have no greater eccentricity.
    pub fn check_buckling(&self, sheet: &mut Sheet, mid: Cut) {
        self.check_mid_height(sheet, BUCKLING, mid, mid);
    }

    /// Mid-height alone. `end` is the more eccentric of head and foot.
    pub fn check_mid_height(
        &self,
        sheet: &mut Sheet,
        kind: &'static CheckKind,
        mid: Cut,
        end: Cut,
    ) {
        let slenderness = self.slenderness(sheet, end, end);
        self.check_level(sheet, kind, mid, Level::Mid(slenderness));
        self.check_stray_load(sheet, mid, slenderness);
    }

    /// Whether it exceeds the greatest slenderness, or must carry the stray load, under a central load.
    pub fn is_very_slender(&self, sheet: &mut Sheet) -> bool {
        let end = Cut::central(qty(1.0, KN));
        let ratio = self.slenderness(sheet, end, end).ratio;
        ratio.above(25.0).holds() || self.needs_stray_load(sheet, ratio)
    }

    /// The head may be without load, if no moment has to stand on it.
    fn is_compressed(&self, sheet: &mut Sheet, cuts: &Cuts) -> bool {
        let head = cuts.head;
        let is_unloaded = head.n.value() == 0.0
            && head.m.value() == 0.0
            && head.in_plane.is_none_or(|moment| moment.value() == 0.0);
        (is_unloaded || is_compressed(sheet, head.n, N_HEAD))
            && is_compressed(sheet, cuts.mid.n, N_MID)
            && is_compressed(sheet, cuts.foot.n, N_FOOT)
    }

    fn slenderness(&self, sheet: &mut Sheet, head: Cut, foot: Cut) -> Slenderness {
        let Outline { d, h, sides, .. } = self.outline;
        let h_k = match sides {
            Some(sides) => {
                let beta = self.beta(sheet, head, foot);
                let beta = sheet.step(BETA, EXACT_CLAUSE, beta);
                buckling::h_k(sheet, beta, sides, h)
            }
            None => buckling::h_k_free_standing(sheet, h, head.n, foot.n),
        };
        buckling::slenderness(sheet, h_k, d)
    }

    /// Slabs restrain the wall while they bear deeply enough, and the joints are open to the centre at most.
    fn beta(&self, sheet: &mut Sheet, head: Cut, foot: Cut) -> Term {
        let Outline {
            d,
            a,
            has_slab_restraint,
            ..
        } = self.outline;
        let bears_enough = !self.outline.bears_partly()
            || d.at_least(qty(240.0, MM)).holds() && a.at_least(qty(175.0, MM)).holds();
        if !has_slab_restraint || !bears_enough || head.n.value() == 0.0 {
            return num(1.0);
        }
        let restrained = match self.own_beta {
            Some(own) => own,
            None if sheet.given(d.at_most(qty(175.0, MM))) => num(0.75),
            None => return num(1.0),
        };
        if head.m.value() == 0.0 && foot.m.value() == 0.0 {
            sheet.found(E_GREATEST, EXACT_CLAUSE, 0.0);
            return restrained;
        }
        let e = max(head.m.abs() / head.n, foot.m.abs() / foot.n);
        let e = sheet.step(E_GREATEST, EXACT_CLAUSE, e);
        if sheet.given(e.at_most(a / 3.0)) {
            restrained
        } else {
            num(1.0)
        }
    }

    fn check_level(&self, sheet: &mut Sheet, kind: &'static CheckKind, mut cut: Cut, level: Level) {
        // More normal force is not always worse, as it closes the joint.
        if let Some(at_end) = self.forces_at_end(sheet, cut, self.depth_at(level))
            && self.utilisation(at_end, level) >= self.utilisation(cut, level)
        {
            cut = at_end;
        }
        self.check_across(sheet, kind, cut, level);
    }

    fn depth_at(&self, level: Level) -> Term {
        match level {
            Level::Mid(_) => self.outline.d,
            _ => self.outline.a,
        }
    }

    fn utilisation(&self, cut: Cut, level: Level) -> f64 {
        let (sheet, ()) = Sheet::trial(|sheet| self.check_across(sheet, AT_MID, cut, level));
        sheet.governing().map_or(0.0, |(_, check)| check.rank())
    }

    fn check_across(&self, sheet: &mut Sheet, kind: &'static CheckKind, cut: Cut, level: Level) {
        let mut section = self.section(sheet, cut, level);
        match level {
            Level::Joint => {
                if sheet.given(section.e.above(section.depth / 3.0)) {
                    section.e = sheet.step(ECCENTRICITY, CUT_CLAUSE, section.depth / 3.0);
                    sheet.say_once(cracks());
                }
            }
            Level::FreeHead => {
                section.check_cracking(sheet);
            }
            Level::Mid(slenderness) | Level::FixedFoot(slenderness) => {
                if section.is_cracked() || self.is_free_standing() {
                    section.check_cracking(sheet);
                }
                section.e = with_added_eccentricity(sheet, section.e, section.depth, slenderness);
            }
        }
        if !section.stands() {
            overturns(sheet, topics::THICKNESS);
        }
        self.strength.check(sheet, kind, &section);
    }

    /// Where head and foot bear on part of the thickness, the load stands off the centre between them.
    fn section(&self, sheet: &mut Sheet, cut: Cut, level: Level) -> Section {
        let Outline { d, a, carrying, .. } = self.outline;
        let is_mid = matches!(level, Level::Mid(_));
        let e = if is_mid && self.outline.bears_partly() {
            sheet.step(ECCENTRICITY, STATICS, cut.m.abs() / cut.n + (d - a) / 2.0)
        } else {
            section::eccentricity(sheet, cut.m, cut.n)
        };
        Section {
            n: cut.n,
            e,
            depth: self.depth_at(level),
            width: carrying,
        }
    }

    fn needs_stray_load(&self, sheet: &mut Sheet, slenderness: Term) -> bool {
        stray_load::concerns(&self.outline, slenderness)
            && !stray_load::is_exempt(sheet, &self.outline, slenderness, self.strength.beta_r)
    }

    fn check_stray_load(&self, sheet: &mut Sheet, mid: Cut, slenderness: Slenderness) {
        if !stray_load::concerns(&self.outline, slenderness.ratio) {
            return;
        }
        sheet.at(UNDER_STRAY_LOAD, |sheet| {
            if !self.needs_stray_load(sheet, slenderness.ratio) {
                return;
            }
            sheet.unconfirmed(&facts::STRAY_LOAD, None);
            let Outline {
                h, pier, carrying, ..
            } = self.outline;
            let stray = din::stray_load::moment(sheet, h, pier, carrying);
            let m = sheet.step(WITH_STRAY_LOAD, STATICS, mid.m.abs() + stray);
            let strength = self.strength.under_stray_load(sheet);
            Self { strength, ..*self }.check_level(
                sheet,
                STRAY_LOAD,
                Cut { m, ..mid },
                Level::Mid(slenderness),
            );
        });
    }
}

fn weakest_mortar() -> Message {
    let text = phrase!(
        "The exact method does not provide for NM I.",
        "Das genauere Verfahren sieht NM I nicht vor."
    );
    let hint = phrase!(
        "Use the simplified method, or agree on it with the checking engineer.",
        "Das vereinfachte Verfahren verwenden oder mit dem Prüfingenieur abstimmen."
    );
    Message::open(OpenProof::Approval, "mortar-I-exact", text)
        .about(topics::MORTAR)
        .hint(hint)
        .cite(facts::WEAKEST_MORTAR.clause())
}

fn mid_out_of_line() -> Message {
    let text = phrase!(
        "The normal force at mid-height does not lie between those at head and foot.",
        "Die Normalkraft in Wandmitte liegt nicht zwischen denen an Kopf und Fuß."
    );
    let hint = phrase!(
        "Enter the three forces of one load case.",
        "Die drei Kräfte eines Lastfalls eingeben."
    );
    Message::out_of_scope("mid-force", text)
        .about(N_MID)
        .hint(hint)
}

/// For the proofs that know no moments from the slabs.
pub fn central_load() -> Message {
    let text = phrase!(
        "Assumed: the slabs bring no moments into the wall.",
        "Angenommen: Die Decken leiten keine Momente in die Wand ein."
    );
    let hint = phrase!(
        "Where they do, din1053-exact takes them from the slabs' spans and loads.",
        "Sonst ermittelt din1053-exact sie aus Stützweiten und Lasten der Decken."
    );
    Message::assumption("buckling-separate", text).hint(hint)
}

pub fn cracks() -> Message {
    let text = phrase!(
        "At head or foot the joint opens to the centre. It needs a separating layer, a centring strip or a groove against cracks.",
        "An Kopf oder Fuß klafft die Fuge bis zur Mitte. Gegen Risse braucht sie eine Trennschicht, eine Zentrierleiste oder eine Kantennut."
    );
    Message::warning("cracks", text)
        .for_drawing()
        .cite(DIN_1053.whole())
}
