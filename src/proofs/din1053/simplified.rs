//! Compression by the simplified method. Shear and bearings build on its [`SimplifiedWall`].

use super::exact::forces::Cut;
use super::exact::{BY_EXACT_METHOD, ExactWall};
use super::outline::{Openings, Outline};
use super::stray_load::{self, ThinWall, UNDER_STRAY_LOAD};
use super::{admissible, limits};
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::din1053::buckling::{self, BETA, BETA_CLAUSE};
use crate::codes::din1053::exact::Strength;
use crate::codes::din1053::node;
use crate::codes::din1053::section::Section;
use crate::codes::din1053::simplified::{self, CHECK_CLAUSE};
use crate::codes::din1053::{self as din};
use crate::codes::masonry::{Slab, Storey, Support, WallRole};
use crate::codes::sources::{DIN_1045_1, DIN_1053, STATICS};
use crate::codes::topics;
use crate::model::wall::Wall;
use crate::proofs::guards::is_compressed;

pub const N_HEAD: Topic = Topic::new("loads", "N_head");
pub const N_FOOT: Topic = Topic::new("loads", "N_foot");

/// The id of the assumption under which the wind is left out.
pub const ORDINARY_WIND: &str = "ordinary-wind";

pub const AT_HEAD: &CheckKind = &CheckKind::new("compression-head", "Head", "Wandkopf");
pub const AT_MID: &CheckKind = &CheckKind::new("compression-mid", "Mid-height", "Wandmitte");
pub const AT_FOOT: &CheckKind = &CheckKind::new("compression-foot", "Foot", "Wandfuß");

vars! {
    pub STRESS = "sigma_D", "σ_D", MN_M2, "Compressive stress", "Vorhandene Druckspannung";
    N_MID = "N_mid", "N_m", KN, "Normal force at mid-height", "Normalkraft in der Mitte";
}

/// Service loads on the whole length.
#[derive(Clone, Copy, Debug)]
pub struct NormalForces {
    pub head: Term,
    pub foot: Term,
}

impl NormalForces {
    pub fn at_mid_height(self, sheet: &mut Sheet) -> Term {
        sheet.step(N_MID, STATICS, (self.head + self.foot) / 2.0)
    }

    pub fn lesser(self) -> Term {
        if self.head.value() <= self.foot.value() {
            self.head
        } else {
            self.foot
        }
    }

    pub fn greater(self) -> Term {
        if self.head.value() <= self.foot.value() {
            self.foot
        } else {
            self.head
        }
    }
}

/// Under bearings, σ_0 is never raised for a thick outer wall.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loaded {
    AlongItsLength,
    UnderBearing,
}

#[derive(Clone, Copy, Debug)]
pub struct SimplifiedWall {
    pub outline: Outline,
    pub sigma_0: Term,
    pub k_1: Term,
    k_2: Term,
    storey: Storey,
    is_centred: bool,
    /// If it must also carry the stray load.
    thin: Option<ThinWall>,
}

impl SimplifiedWall {
    /// None outside the limits of table 3.
    pub fn prepare(
        sheet: &mut Sheet,
        wall: &Wall,
        openings: Openings,
        loaded: Loaded,
    ) -> Result<Option<Self>, Missing> {
        let mut storey = wall.storey(sheet)?;
        let (d, h) = (wall.t, wall.h);
        sheet.heading(
            "Strength and limits of application",
            "Festigkeit und Anwendungsgrenzen",
        );
        let may_be_raised = loaded == Loaded::AlongItsLength && storey.role != WallRole::Inner;
        let sigma_0 = wall.masonry.sigma_0(sheet, may_be_raised.then_some(d))?;
        admissible::require_mortar(sheet, &wall.masonry, d, &wall.site);
        limits::require(sheet, wall, storey.role, storey.span, openings);
        if sheet.is_refused() {
            return Ok(None);
        }

        sheet.heading("Slenderness", "Schlankheit");
        let Some(outline) = Outline::new(sheet, wall, openings, topics::HELD_SIDES)? else {
            return Ok(None);
        };
        // The limits refuse a free-standing wall.
        let Some(sides) = outline.sides else {
            return Ok(None);
        };
        storey.has_slab_restraint = outline.has_slab_restraint;
        let beta = storey.restraint_factor(sheet, BETA, BETA_CLAUSE);
        let h_k = buckling::h_k(sheet, beta, sides, h);
        let slenderness = buckling::slenderness(sheet, h_k, d).ratio;
        let k_1 = simplified::k_1(sheet, outline.is_weak_pier);
        let k_2 = simplified::k_2(sheet, slenderness);

        let mut thin = None;
        if d.below(qty(175.0, MM)).holds() && stray_load::concerns(&outline, slenderness) {
            sheet.heading("Thin wall", "Dünne Wand");
            let beta_r = din::beta_r(sheet, sigma_0);
            if !stray_load::is_exempt(sheet, &outline, slenderness, beta_r) {
                let sigma_0hs = wall.masonry.sigma_0hs(sheet);
                thin = Some(ThinWall { outline, sigma_0hs });
            }
        }
        let is_centred = wall.slab.has_centring_strip;
        Ok(Some(Self {
            outline,
            sigma_0,
            k_1,
            k_2,
            storey,
            is_centred,
            thin,
        }))
    }

    /// Whether the head has a lower limit than the foot.
    pub fn carries_end_of_roof(&self) -> bool {
        self.storey.slab == Slab::Roof && self.storey.support == Support::End
    }

    pub fn permitted_at_head(&self, sheet: &mut Sheet) -> Term {
        self.permitted(sheet, self.storey.slab)
    }

    pub fn permitted_at_foot(&self, sheet: &mut Sheet) -> Term {
        self.permitted(sheet, Slab::Floor)
    }

    fn permitted(&self, sheet: &mut Sheet, slab: Slab) -> Term {
        let k_3 = match self.storey.support {
            Support::End => Some(simplified::k_3(
                sheet,
                slab,
                self.storey.span,
                self.is_centred,
            )),
            Support::Intermediate => None,
        };
        simplified::permitted(sheet, self.k_1, self.k_2, k_3, self.sigma_0)
    }

    pub fn is_thin(&self) -> bool {
        self.thin.is_some()
    }

    /// `permitted` is the stress without that load.
    pub fn check_stray_load(&self, sheet: &mut Sheet, forces: NormalForces, permitted: Term) {
        if let Some(thin) = self.thin {
            sheet.at(UNDER_STRAY_LOAD, |sheet| {
                thin.check(sheet, forces, permitted)
            });
        }
    }

    /// Whether the exact method could fail this wall under a load that k_2 allows.
    pub fn needs_exact_buckling(&self) -> bool {
        self.outline.bears_partly()
            || Sheet::silently(|sheet| {
                ExactWall::new(sheet, self.outline, self.sigma_0).is_very_slender(sheet)
            })
    }

    /// Under a roof, all the load at the head is the slab's, so the 5 % rule needs no further input.
    pub fn compare_under_roof(&self, sheet: &mut Sheet, at_head: Term) {
        let outline = self.outline;
        if !self.carries_end_of_roof() || !outline.has_slab_restraint || at_head.value() <= 0.0 {
            return;
        }
        let holds = Sheet::silently(|sheet| {
            let e = node::five_percent(sheet, self.storey.span, None, false);
            let head = Section {
                n: at_head,
                e: min(e, outline.a / 3.0),
                depth: outline.a,
                width: outline.carrying,
            };
            Strength::new(sheet, self.sigma_0, outline.is_weak_pier).check(sheet, AT_HEAD, &head)
        });
        if !holds && sheet.verdict() == Verdict::Pass {
            sheet.say_once(roof_fails_exactly());
        }
    }

    /// The mean stress on the part that bears.
    pub fn check_stress(
        &self,
        sheet: &mut Sheet,
        kind: &'static CheckKind,
        n: Term,
        permitted: Term,
    ) {
        let stress = n / (self.outline.carrying * self.outline.a);
        let stress = sheet.step(STRESS, DIN_1053.whole(), stress);
        sheet.check(kind, CHECK_CLAUSE, stress, permitted);
    }
}

pub struct Compression {
    wall: SimplifiedWall,
    needs_exact_buckling: bool,
}

impl Compression {
    /// None outside the limits of table 3.
    pub fn prepare(
        sheet: &mut Sheet,
        wall: &Wall,
        openings: Openings,
    ) -> Result<Option<Self>, Missing> {
        super::note_withdrawal(sheet);
        let Some(wall) = SimplifiedWall::prepare(sheet, wall, openings, Loaded::AlongItsLength)?
        else {
            return Ok(None);
        };
        if wall.storey.support == Support::End {
            sheet.say(slab_depth(wall.storey.span));
        }
        if wall.storey.role != WallRole::Inner {
            sheet.say(ordinary_wind());
        }
        let needs_exact_buckling = wall.needs_exact_buckling();
        Ok(Some(Self {
            wall,
            needs_exact_buckling,
        }))
    }

    pub fn check(&self, sheet: &mut Sheet, forces: NormalForces) {
        let wall = &self.wall;
        let is_unloaded = forces.head.value() == 0.0;
        if !((is_unloaded || is_compressed(sheet, forces.head, N_HEAD))
            && is_compressed(sheet, forces.foot, N_FOOT))
        {
            return;
        }
        sheet.at(HEAD, |sheet| {
            let permitted = wall.permitted_at_head(sheet);
            wall.check_stress(sheet, AT_HEAD, forces.head, permitted);
        });
        let permitted = sheet.at(FOOT, |sheet| {
            let permitted = wall.permitted_at_foot(sheet);
            wall.check_stress(sheet, AT_FOOT, forces.foot, permitted);
            permitted
        });
        wall.check_stray_load(sheet, forces, permitted);
        if self.needs_exact_buckling {
            sheet.at(BY_EXACT_METHOD, |sheet| {
                let mid = Cut::central(forces.at_mid_height(sheet));
                ExactWall::new(sheet, wall.outline, wall.sigma_0).check_buckling(sheet, mid);
            });
        }
        let mid = Cut::central((forces.head + forces.foot) / 2.0);
        ExactWall::check_pier(sheet, wall.outline, wall.sigma_0, mid);
    }

    pub fn compare_under_roof(&self, sheet: &mut Sheet, at_head: Term) {
        self.wall.compare_under_roof(sheet, at_head);
    }
}

fn roof_fails_exactly() -> Message {
    let text = phrase!(
        "The head keeps to k_3, but fails the exact method under the roof slab's moment by the 5 % rule.",
        "Der Wandkopf hält k_3 ein, versagt aber nach dem genaueren Verfahren unter dem Moment der Dachdecke nach der 5-%-Regel."
    );
    let hint = phrase!(
        "Centre the load with a strip, or check the node with din1053-exact.",
        "Die Last mit einer Leiste zentrieren oder den Knoten mit din1053-exact nachweisen."
    );
    Message::open(OpenProof::Bending, "roof-fails-exactly", text)
        .hint(hint)
        .cite(node::RULE_CLAUSE)
}

fn slab_depth(span: Term) -> Message {
    let text = phrase!(
        "Against cracks, a simply supported slab of this span should have an effective depth of {} or more.",
        "Gegen Risse sollte eine Einfeldplatte dieser Stützweite eine Nutzhöhe von mindestens {} haben.",
        (span.squared() / qty(150.0, M)).shown_in(MM)
    );
    Message::note("slab-depth", text)
        .about(topics::SLAB_SPAN)
        .cite(DIN_1045_1.whole())
}

fn ordinary_wind() -> Message {
    let text = phrase!(
        "Assumed, as the simplified method leaves it out: the wall takes the wind on its own face and its entered openings only, and carries it under its least load too.",
        "Angenommen, da das vereinfachte Verfahren ihn außer Acht lässt: Die Wand erhält nur den Wind auf ihre Fläche und die eingegebenen Öffnungen und trägt ihn auch unter ihrer kleinsten Last."
    );
    let hint = phrase!(
        "Check a pier between openings, or a thin wall under the roof, with its wind.",
        "Einen Pfeiler zwischen Öffnungen oder eine dünne Wand unter dem Dach mit Wind nachweisen."
    );
    Message::assumption(ORDINARY_WIND, text).hint(hint)
}
