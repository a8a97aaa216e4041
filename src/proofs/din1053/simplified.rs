//! Compression by the simplified method. Shear and bearings build on its [`SimplifiedWall`].

use crate::calc::prelude::*;
use crate::codes::din1053::buckling::{self, BETA, BETA_CLAUSE, Sides};
use crate::codes::din1053::section::{self, Section};
use crate::codes::din1053::simplified::{self, CHECK_CLAUSE, limit};
use crate::codes::din1053::{self as din, shear};
use crate::codes::en1996::SHEAR;
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::masonry::{Storey, Support, WallRole};
use crate::codes::sources::{HANDBOOK, STATICS};
use crate::codes::topics;
use crate::model::wall::Wall;
use crate::proofs::guards::is_compressed;

const N_HEAD: Topic = Topic::new("loads", "N_head");
const N_FOOT: Topic = Topic::new("loads", "N_foot");

pub const AT_HEAD: &CheckKind = &CheckKind::new("compression-head", "Head", "Wandkopf");
pub const AT_FOOT: &CheckKind = &CheckKind::new("compression-foot", "Foot", "Wandfuß");
const THIN_WALL: &CheckKind = &CheckKind::new("thin-wall", "Edge stress", "Randspannung");
const UNDER_STRAY_LOAD: &Place = &Place {
    id: "stray",
    title: text(
        "Stray load of 0.5 kN at mid-height",
        "Ungewollte Last von 0,5 kN in halber Höhe",
    ),
    short: text("0.5 kN", "0,5 kN"),
};
const STRAY_LOAD: Term = qty(0.5, KN);
const STRAY_CLAUSE: Clause = HANDBOOK.clause("4.4.8");

vars! {
    pub STRESS = "sigma_D", "σ_D", MN_M2, "Compressive stress", "Vorhandene Druckspannung";
    RAISED = "sigma_R_zul", "σ_R,zul", MN_M2, "Permissible edge stress", "Zulässige Randspannung";
    STRAY_MOMENT = "M_H", "M_H", KNM, "Moment from the stray load", "Moment aus der ungewollten Last";
}

#[derive(Clone, Copy, Debug)]
pub struct SimplifiedWall {
    pub storey: Storey,
    pub b: Term,
    pub sigma_0: Term,
    slenderness: Term,
    /// k_1 and k_2.
    factors: [Term; 2],
    is_centred: bool,
    held: HeldSides,
}

impl SimplifiedWall {
    /// None outside the limits of table 3. `takes_footnote` is false for bearings, where σ_0 is never raised.
    pub fn prepare(
        sheet: &mut Sheet,
        wall: &Wall,
        takes_footnote: bool,
    ) -> Result<Option<Self>, Missing> {
        let (storey, b) = (wall.storey(sheet)?, wall.l()?);
        sheet.heading(
            "Strength and limits of application",
            "Festigkeit und Anwendungsgrenzen",
        );
        let sigma_0 = wall.masonry.sigma_0(
            sheet,
            Some(storey.t).filter(|_| takes_footnote && storey.role != WallRole::Inner),
        )?;
        limits(sheet, wall, &storey);
        if sheet.is_refused() {
            return Ok(None);
        }
        sheet.heading("Slenderness", "Schlankheit");
        let is_weak_pier = din::is_weak_pier(
            sheet,
            [b, storey.t],
            wall.masonry.has_uncut_units,
            topics::LENGTH,
        );
        // A strip that lets the slab turn does not restrain the wall.
        let has_slab_restraint = storey.has_slab_restraint && !wall.slab.has_centring_strip;
        let beta = Storey {
            has_slab_restraint,
            ..storey
        }
        .restraint_factor(sheet, BETA, BETA_CLAUSE);
        let sides = Sides { held: wall.held, b }.within_reach(sheet, storey.t);
        if sides.held != HeldSides::None {
            super::note_bracing_walls(sheet, storey.t, storey.h, topics::HELD_SIDES);
        }
        let h_k = buckling::h_k(sheet, beta, sides, storey.h);
        let slenderness = buckling::slenderness(sheet, h_k, storey.t, topics::HEIGHT);
        let factors = [
            simplified::k_1(sheet, is_weak_pier),
            simplified::k_2(sheet, slenderness),
        ];
        Ok(Some(Self {
            storey,
            b,
            sigma_0,
            slenderness,
            factors,
            is_centred: wall.slab.has_centring_strip,
            held: sides.held,
        }))
    }

    pub fn permitted(&self, sheet: &mut Sheet, at_head: bool) -> Term {
        let k_3 = simplified::k_3(sheet, &self.storey, self.is_centred, at_head);
        simplified::permitted(sheet, self.factors, k_3, self.sigma_0)
    }

    /// For the methods that do not check the stray load themselves.
    pub fn warn_of_stray_load(&self, sheet: &mut Sheet) {
        if self.needs_stray_load(sheet) {
            let text = phrase!(
                "This thin wall must also carry a stray load of 0.5 kN.",
                "Diese dünne Wand muss auch eine ungewollte Last von 0,5 kN tragen."
            );
            let hint = phrase!(
                "Check it with din1053-simplified.",
                "Mit din1053-simplified nachweisen."
            );
            sheet.say(
                Message::warning("thin-wall", text)
                    .about(topics::THICKNESS)
                    .hint(hint),
            );
        }
    }

    /// Whether a thin, short wall held at head and foot only must be checked under a stray horizontal load.
    pub fn needs_stray_load(&self, sheet: &mut Sheet) -> bool {
        let (b, d) = (self.b, self.storey.t);
        let conditions = [
            d.below(qty(175.0, MM)),
            b.below(qty(2.0, M)),
            self.slenderness.above(12.0),
        ];
        if self.held != HeldSides::None || !conditions.iter().all(|condition| condition.holds()) {
            return false;
        }
        sheet.heading(
            "Thin wall (handbook, eq. 25)",
            "Dünne Wand (Handbuch, Gl. 25)",
        );
        let beta_r = din::beta_r(sheet, self.sigma_0);
        let is_exempt = sheet.given(
            self.slenderness
                .at_most(20.0 - 1000.0 * STRAY_LOAD / (b * d * beta_r)),
        );
        if is_exempt {
            sheet.remark(text(
                "The stray load of 0.5 kN needs no check.",
                "Die ungewollte Last von 0,5 kN braucht keinen Nachweis.",
            ));
        }
        !is_exempt
    }
}

fn limits(sheet: &mut Sheet, wall: &Wall, storey: &Storey) {
    sheet.require(
        &limit(
            "least-thickness",
            "Thickness",
            "Wanddicke",
            topics::THICKNESS,
        ),
        wall.t.at_least(simplified::least_thickness(
            storey.role,
            wall.site.is_garage,
        )),
    );
    if let Some(greatest) = simplified::greatest_height(storey) {
        sheet.require(
            &limit(
                "clear-height",
                "Clear height",
                "Lichte Höhe",
                topics::HEIGHT,
            ),
            wall.h.at_most(greatest),
        );
    }
    if !wall.slab.has_centring_strip {
        sheet.require(
            &limit(
                "slab-span",
                "Span of the slab",
                "Deckenstützweite",
                topics::SLAB_SPAN,
            ),
            storey.span.at_most(qty(6.0, M)),
        );
    }
    let rule = limit(
        "building-height",
        "Height of the building",
        "Gebäudehöhe",
        topics::BUILDING_HEIGHT,
    );
    sheet.require_or_assume(&rule, wall.site.building_height, |height| {
        height.at_most(qty(20.0, M))
    });
    let is_thin_leaf = storey.role == WallRole::Cavity && wall.t.below(qty(175.0, MM)).holds();
    let rule = limit(
        "imposed-load",
        "Imposed load",
        "Verkehrslast",
        topics::IMPOSED_LOAD,
    );
    sheet.require_or_assume(&rule, wall.site.imposed_load, |load| {
        load.at_most(qty(if is_thin_leaf { 3.0 } else { 5.0 }, KN_M2))
    });
    if is_thin_leaf {
        sheet.require_or_assume(
            &limit(
                "storeys",
                "Number of full storeys",
                "Zahl der Vollgeschosse",
                topics::STOREYS,
            ),
            wall.site.full_storeys,
            |storeys| storeys.at_most(2.0),
        );
        let text = phrase!(
            "Assumed: cross walls at most 4.5 m apart, and within 2.0 m of an opening.",
            "Angenommen: Querwände höchstens 4,5 m auseinander und höchstens 2,0 m neben einer Öffnung."
        );
        sheet.say(Message::assumption("cross-walls", text).cite(simplified::LIMITS_CLAUSE));
    }
}

pub struct Compression {
    wall: SimplifiedWall,
    /// Of a thin wall that must also carry a stray load.
    sigma_0hs: Option<Term>,
}

impl Compression {
    /// None outside the limits of table 3.
    pub fn prepare(sheet: &mut Sheet, wall: &Wall) -> Result<Option<Self>, Missing> {
        super::note_withdrawal(sheet);
        let Some(simplified) = SimplifiedWall::prepare(sheet, wall, true)? else {
            return Ok(None);
        };
        let sigma_0hs = simplified
            .needs_stray_load(sheet)
            .then(|| wall.masonry.sigma_0hs(sheet));
        if simplified.storey.support == Support::End {
            sheet.say(slab_depth(simplified.storey.span));
        }
        Ok(Some(Self {
            wall: simplified,
            sigma_0hs,
        }))
    }

    pub fn check(&self, sheet: &mut Sheet, n_head: Term, n_foot: Term) {
        if !(is_compressed(sheet, n_head, N_HEAD) && is_compressed(sheet, n_foot, N_FOOT)) {
            return;
        }
        self.check_section(sheet, HEAD, AT_HEAD, n_head);
        let permitted = self.check_section(sheet, FOOT, AT_FOOT, n_foot);
        if let Some(sigma_0hs) = self.sigma_0hs {
            sheet.at(UNDER_STRAY_LOAD, |sheet| {
                check_stray_load(&self.wall, sheet, [n_head, n_foot], permitted, sigma_0hs)
            });
        }
    }

    /// Gives the permissible stress there.
    fn check_section(
        &self,
        sheet: &mut Sheet,
        place: &'static Place,
        kind: &'static CheckKind,
        n: Term,
    ) -> Term {
        sheet.at(place, |sheet| {
            let permitted = self.wall.permitted(sheet, place == HEAD);
            let stress = sheet.step(
                STRESS,
                HANDBOOK.equation("4"),
                n / (self.wall.b * self.wall.storey.a),
            );
            sheet.check(kind, CHECK_CLAUSE, stress, permitted);
            permitted
        })
    }
}

/// The wall spans between its slabs without restraint. The lesser force opens the joint; either may give the stress.
fn check_stray_load(
    wall: &SimplifiedWall,
    sheet: &mut Sheet,
    forces: [Term; 2],
    permitted: Term,
    sigma_0hs: Term,
) {
    let moment = sheet.step(STRAY_MOMENT, STATICS, STRAY_LOAD * wall.storey.h / 4.0);
    let under = |sheet: &mut Sheet, n: Term| Section {
        n,
        e: section::eccentricity(sheet, moment, n),
        depth: wall.storey.t,
        width: wall.b,
    };
    let [lesser, greater] = if forces[0].value() <= forces[1].value() {
        forces
    } else {
        [forces[1], forces[0]]
    };
    let lightest = under(sheet, lesser);
    if !lightest.check_cracking(sheet) {
        return;
    }
    let [area, sigma] = lightest.compressed(sheet);
    let (tau, permitted_tau) = (
        shear::tau(sheet, shear::PLATE_FACTOR, STRAY_LOAD / 2.0, area),
        shear::permitted_across(sheet, sigma_0hs, sigma),
    );
    sheet.check(SHEAR, STRAY_CLAUSE, tau, permitted_tau);
    let stress_of = |n: Term| Sheet::silently(|sheet| under(sheet, n).edge_stress(sheet)).value();
    let worst = if stress_of(greater) > stress_of(lesser) {
        under(sheet, greater)
    } else {
        lightest
    };
    let (stress, raised) = (
        worst.edge_stress(sheet),
        sheet.step(RAISED, STRAY_CLAUSE, 1.33 * permitted),
    );
    sheet.check(THIN_WALL, STRAY_CLAUSE, stress, raised);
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
