//! Compression by the simplified method. Shear and bearings build on its [`SimplifiedWall`].

use super::limits;
use super::stray_load::{self, ThinWall, UNDER_STRAY_LOAD};
use crate::calc::prelude::*;
use crate::codes::din1053::buckling::{self, BETA, BETA_CLAUSE, Sides};
use crate::codes::din1053::simplified::{self, CHECK_CLAUSE};
use crate::codes::din1053::{self as din};
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::masonry::{Slab, Storey, Support, WallRole};
use crate::codes::sources::HANDBOOK;
use crate::codes::topics;
use crate::model::wall::Wall;
use crate::proofs::guards::is_compressed;

pub const N_HEAD: Topic = Topic::new("loads", "N_head");
pub const N_FOOT: Topic = Topic::new("loads", "N_foot");

pub const AT_HEAD: &CheckKind = &CheckKind::new("compression-head", "Head", "Wandkopf");
pub const AT_MID: &CheckKind = &CheckKind::new("compression-mid", "Mid-height", "Wandmitte");
pub const AT_FOOT: &CheckKind = &CheckKind::new("compression-foot", "Foot", "Wandfuß");

vars! {
    pub STRESS = "sigma_D", "σ_D", MN_M2, "Compressive stress", "Vorhandene Druckspannung";
}

/// Service loads on the whole length.
#[derive(Clone, Copy, Debug)]
pub struct NormalForces {
    pub head: Term,
    pub foot: Term,
}

impl NormalForces {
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
    pub storey: Storey,
    pub b: Term,
    pub sigma_0: Term,
    slenderness: Term,
    k_1: Term,
    k_2: Term,
    is_centred: bool,
    held: HeldSides,
}

impl SimplifiedWall {
    /// None outside the limits of table 3.
    pub fn prepare(
        sheet: &mut Sheet,
        wall: &Wall,
        loaded: Loaded,
    ) -> Result<Option<Self>, Missing> {
        let mut storey = wall.storey(sheet)?;
        let (b, d, h) = (wall.l()?, wall.t, wall.h);
        sheet.heading(
            "Strength and limits of application",
            "Festigkeit und Anwendungsgrenzen",
        );
        let may_be_raised = loaded == Loaded::AlongItsLength && storey.role != WallRole::Inner;
        let sigma_0 = wall.masonry.sigma_0(sheet, may_be_raised.then_some(d))?;
        limits::require(sheet, wall, storey.role, storey.span);
        if sheet.is_refused() {
            return Ok(None);
        }

        sheet.heading("Slenderness", "Schlankheit");
        let is_weak_pier = din::is_weak_pier(sheet, b, d, wall.masonry.has_uncut_units);
        // A strip that lets the slab turn does not restrain the wall.
        storey.has_slab_restraint &= !wall.slab.has_centring_strip;
        let beta = storey.restraint_factor(sheet, BETA, BETA_CLAUSE);
        let sides = Sides { held: wall.held, b }.within_reach(sheet, d);
        if sides.held != HeldSides::None {
            super::note_bracing_walls(sheet, d, h, topics::HELD_SIDES);
        }
        let h_k = buckling::h_k(sheet, beta, sides, h);
        let slenderness = buckling::slenderness(sheet, h_k, d).ratio;
        Ok(Some(Self {
            storey,
            b,
            sigma_0,
            slenderness,
            k_1: simplified::k_1(sheet, is_weak_pier),
            k_2: simplified::k_2(sheet, slenderness),
            is_centred: wall.slab.has_centring_strip,
            held: sides.held,
        }))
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

    /// For the methods that do not check the stray load themselves.
    pub fn warn_of_stray_load(&self, sheet: &mut Sheet) {
        if self.needs_stray_load(sheet) {
            sheet.say(thin_wall());
        }
    }

    /// Whether a thin, short wall held at head and foot only must be checked under a stray horizontal load.
    fn needs_stray_load(&self, sheet: &mut Sheet) -> bool {
        let (b, d) = (self.b, self.storey.t);
        let is_thin = d.below(qty(175.0, MM)).holds();
        if self.held != HeldSides::None
            || !is_thin
            || !din::stray_load::concerns(b, self.slenderness)
        {
            return false;
        }
        sheet.heading(
            "Thin wall (handbook, eq. 25)",
            "Dünne Wand (Handbuch, Gl. 25)",
        );
        let beta_r = din::beta_r(sheet, self.sigma_0);
        !stray_load::is_exempt(sheet, self.slenderness, b, d, beta_r)
    }
}

pub struct Compression {
    wall: SimplifiedWall,
    thin: Option<ThinWall>,
}

impl Compression {
    /// None outside the limits of table 3.
    pub fn prepare(sheet: &mut Sheet, wall: &Wall) -> Result<Option<Self>, Missing> {
        super::note_withdrawal(sheet);
        let Some(simplified) = SimplifiedWall::prepare(sheet, wall, Loaded::AlongItsLength)? else {
            return Ok(None);
        };
        let mut thin = None;
        if simplified.needs_stray_load(sheet) {
            thin = Some(ThinWall {
                b: simplified.b,
                d: wall.t,
                h: wall.h,
                sigma_0hs: wall.masonry.sigma_0hs(sheet),
            });
        }
        if simplified.storey.support == Support::End {
            sheet.say(slab_depth(simplified.storey.span));
        }
        Ok(Some(Self {
            wall: simplified,
            thin,
        }))
    }

    pub fn check(&self, sheet: &mut Sheet, forces: NormalForces) {
        if !(is_compressed(sheet, forces.head, N_HEAD) && is_compressed(sheet, forces.foot, N_FOOT))
        {
            return;
        }
        sheet.at(HEAD, |sheet| {
            let permitted = self.wall.permitted_at_head(sheet);
            self.check_stress(sheet, AT_HEAD, forces.head, permitted);
        });
        let permitted = sheet.at(FOOT, |sheet| {
            let permitted = self.wall.permitted_at_foot(sheet);
            self.check_stress(sheet, AT_FOOT, forces.foot, permitted);
            permitted
        });
        if let Some(thin) = self.thin {
            sheet.at(UNDER_STRAY_LOAD, |sheet| {
                thin.check(sheet, forces, permitted)
            });
        }
    }

    fn check_stress(&self, sheet: &mut Sheet, kind: &'static CheckKind, n: Term, permitted: Term) {
        let stress = n / (self.wall.b * self.wall.storey.a);
        let stress = sheet.step(STRESS, HANDBOOK.equation("4"), stress);
        sheet.check(kind, CHECK_CLAUSE, stress, permitted);
    }
}

fn thin_wall() -> Message {
    let text = phrase!(
        "This thin wall must also carry a stray load of 0.5 kN.",
        "Diese dünne Wand muss auch eine ungewollte Last von 0,5 kN tragen."
    );
    let hint = phrase!(
        "Check it with din1053-simplified.",
        "Mit din1053-simplified nachweisen."
    );
    Message::warning("thin-wall", text)
        .about(topics::THICKNESS)
        .hint(hint)
}

fn slab_depth(span: Term) -> Message {
    let text = phrase!(
        "Against cracks, a simply supported slab of this span should have an effective depth of {} or more.",
        "Gegen Risse sollte eine Einfeldplatte dieser Stützweite eine Nutzhöhe von mindestens {} haben.",
        (span.squared() / qty(150.0, M)).shown_in(MM)
    );
    Message::note("slab-depth", text)
        .about(topics::SLAB_SPAN)
        .cite(HANDBOOK.equation("56"))
}
