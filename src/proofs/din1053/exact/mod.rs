//! Compression and buckling by the exact method, at head, mid-height and foot.

pub mod forces;
pub mod slabs;

use super::openings::Openings;
use super::simplified::{AT_FOOT, AT_HEAD, AT_MID, N_HEAD};
use crate::calc::prelude::*;
use crate::codes::din1053::buckling::{self, BETA, EXACT_CLAUSE, Sides, Slenderness};
use crate::codes::din1053::exact::{Strength, with_added_eccentricity};
use crate::codes::din1053::section::{self, ECCENTRICITY, Section};
use crate::codes::din1053::{self as din};
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::sources::HANDBOOK;
use crate::codes::topics;
use crate::model::wall::Wall;
use crate::proofs::guards::{is_compressed, overturns};
use forces::{Cut, Cuts, Loading};

vars! {
    N_EDGE = "N_edge", "N_R", KN, "Normal force at the stress of the wall's end", "Normalkraft bei der Spannung am Wandende";
    E_GREATEST = "e_node", "e_K", MM, "Greater eccentricity at head and foot", "Größere Ausmitte an Kopf und Fuß";
}

const HELD_EDGES: Topic = Topic::new("wall", "held_edges");
const IN_PLANE: &CheckKind = &CheckKind::new(
    "eccentricity-in-plane",
    "Eccentricity in the plane",
    "Ausmitte in Wandebene",
);
const IN_PLANE_CLAUSE: Clause = HANDBOOK.clause("6.3.4.2");

#[derive(Clone, Copy, Debug, Default)]
pub struct Setup {
    pub is_free_standing: bool,
    pub openings: Openings,
    /// From the standard's table 7.
    pub own_beta: Option<Term>,
}

#[derive(Clone, Copy, Debug)]
pub struct ExactWall {
    b: Term,
    d: Term,
    h: Term,
    /// The thickness that bears at head and foot.
    a: Term,
    sigma_0: Term,
    strength: Strength,
    /// None for a free-standing wall.
    sides: Option<Sides>,
    has_slab_restraint: bool,
    own_beta: Option<Term>,
}

impl ExactWall {
    pub fn prepare(sheet: &mut Sheet, wall: &Wall, setup: Setup) -> Result<Self, Missing> {
        super::note_withdrawal(sheet);
        let (b, d, h) = (wall.l()?, wall.t, wall.h);
        sheet.heading("Strength and support", "Festigkeit und Halterung");
        let sigma_0 = wall.masonry.sigma_0(sheet, None)?;
        let is_weak_pier = din::is_weak_pier(sheet, b, d, wall.masonry.has_uncut_units);
        let a = wall.slab.bearing(sheet, d);
        let strength = Strength::new(sheet, sigma_0, is_weak_pier);
        let mut sides = None;
        if !setup.is_free_standing {
            let stated = Sides { held: wall.held, b };
            let left = setup
                .openings
                .sides_left(sheet, stated, h, HELD_EDGES)
                .within_reach(sheet, d);
            if left.held != HeldSides::None {
                super::note_bracing_walls(sheet, d, h, HELD_EDGES);
            }
            sides = Some(left);
        }
        Ok(Self {
            b,
            d,
            h,
            a,
            sigma_0,
            strength,
            sides,
            has_slab_restraint: wall.slab.restrains,
            own_beta: setup.own_beta,
        })
    }

    fn is_free_standing(&self) -> bool {
        self.sides.is_none()
    }

    pub fn check(&self, sheet: &mut Sheet, loading: Loading) {
        let cuts = loading.totals(sheet, self);
        for cut in [cuts.head, cuts.mid, cuts.foot] {
            if !is_compressed(sheet, cut.n, N_HEAD) {
                return;
            }
        }
        sheet.heading("Slenderness", "Schlankheit");
        let slenderness = self.slenderness(sheet, &cuts);
        sheet.at(HEAD, |sheet| {
            self.check_level(sheet, AT_HEAD, cuts.head, None)
        });
        sheet.at(MID, |sheet| {
            self.check_level(sheet, AT_MID, cuts.mid, Some(slenderness))
        });
        sheet.at(FOOT, |sheet| {
            self.check_level(sheet, AT_FOOT, cuts.foot, None)
        });
        if self.is_free_standing() {
            let (with_f, ()) = Sheet::trial(|sheet| {
                self.check_across(sheet, AT_FOOT, cuts.foot, Some(slenderness))
            });
            if !with_f.checks().all(|check| check.passes()) {
                sheet.say(cantilever_foot());
            }
        }
    }

    fn slenderness(&self, sheet: &mut Sheet, cuts: &Cuts) -> Slenderness {
        let h_k = match self.sides {
            Some(sides) => {
                let beta = self.beta(sheet, cuts);
                let beta = sheet.step(BETA, EXACT_CLAUSE, beta);
                buckling::h_k(sheet, beta, sides, self.h)
            }
            None => buckling::h_k_free_standing(sheet, self.h, cuts.head.n, cuts.foot.n),
        };
        buckling::slenderness(sheet, h_k, self.d)
    }

    fn beta(&self, sheet: &mut Sheet, Cuts { head, foot, .. }: &Cuts) -> Term {
        let bears_fully = self.a.at_least(self.d).holds();
        let restrained = match self.own_beta {
            _ if !self.has_slab_restraint => return num(1.0),
            Some(own) => own,
            None if sheet.given(self.d.at_most(qty(175.0, MM))) && bears_fully => num(0.75),
            None => return num(1.0),
        };
        let e = max(head.m.abs() / head.n, foot.m.abs() / foot.n);
        let e = sheet.step(E_GREATEST, EXACT_CLAUSE, e);
        if sheet.given(e.at_most(self.d / 3.0)) {
            restrained
        } else {
            num(1.0)
        }
    }

    /// `slenderness` is given where the wall buckles.
    fn check_level(
        &self,
        sheet: &mut Sheet,
        kind: &'static CheckKind,
        mut cut: Cut,
        slenderness: Option<Slenderness>,
    ) {
        if let Some(n) = self.force_at_end(sheet, cut) {
            // More normal force is not always worse, as it closes the joint.
            let at_end = Cut { n, ..cut };
            if self.utilisation(at_end, slenderness) >= self.utilisation(cut, slenderness) {
                cut = at_end;
            }
        }
        self.check_across(sheet, kind, cut, slenderness);
    }

    fn utilisation(&self, cut: Cut, slenderness: Option<Slenderness>) -> f64 {
        let (sheet, ()) = Sheet::trial(|sheet| self.check_across(sheet, AT_MID, cut, slenderness));
        sheet.governing().map_or(0.0, |(_, check)| check.rank())
    }

    /// With a moment in the wall's plane: the force that would give the whole wall the stress of its end.
    fn force_at_end(&self, sheet: &mut Sheet, cut: Cut) -> Option<Term> {
        let moment = cut.in_plane?.abs();
        let e = moment / cut.n;
        let greatest = ECCENTRICITY.of(self.b.value() / 3.0);
        if !sheet.check(
            IN_PLANE,
            IN_PLANE_CLAUSE,
            ECCENTRICITY.of(e.value()),
            greatest,
        ) {
            return None;
        }
        if sheet.given(e.at_most(self.b / 6.0).in_unit(M)) {
            return Some(sheet.step(N_EDGE, IN_PLANE_CLAUSE, cut.n + 6.0 * moment / self.b));
        }
        let open = Section {
            n: cut.n,
            e,
            depth: self.b,
            width: self.a,
        };
        let stress = open.edge_stress(sheet);
        let modulus = din::modulus(sheet, self.sigma_0);
        open.check_edge_strain(sheet, stress, modulus);
        Some(sheet.step(
            N_EDGE,
            IN_PLANE_CLAUSE,
            cut.n * (4.0 / (3.0 - 6.0 * e / self.b)),
        ))
    }

    fn check_across(
        &self,
        sheet: &mut Sheet,
        kind: &'static CheckKind,
        cut: Cut,
        slenderness: Option<Slenderness>,
    ) {
        let mut section = Section {
            n: cut.n,
            e: section::eccentricity(sheet, cut.m, cut.n),
            depth: if slenderness.is_some() {
                self.d
            } else {
                self.a
            },
            width: self.b,
        };
        if self.is_free_standing() {
            section.check_cracking(sheet);
        } else if slenderness.is_none() && sheet.given(section.e.above(section.depth / 3.0)) {
            section.e = sheet.step(
                ECCENTRICITY,
                HANDBOOK.clause("4.7.3.3"),
                section.depth / 3.0,
            );
            sheet.say_once(cracks());
        }
        if let Some(slenderness) = slenderness {
            section.e = with_added_eccentricity(sheet, section.e, self.d, slenderness);
        }
        if !section.stands() {
            overturns(sheet, topics::THICKNESS);
        }
        self.strength.check(sheet, kind, &section);
    }
}

fn cantilever_foot() -> Message {
    let text = phrase!(
        "The standard adds f at mid-height. At the foot, where a cantilever buckles, the wall would fail with it.",
        "Die Norm setzt f in halber Höhe an. Am Fuß, wo ein Kragarm knickt, wäre der Nachweis damit nicht erfüllt."
    );
    let hint = phrase!(
        "Thicken the wall, or hold its head.",
        "Die Wand dicker ausführen oder ihren Kopf halten."
    );
    Message::warning("cantilever-foot", text)
        .about(HELD_EDGES)
        .hint(hint)
}

fn cracks() -> Message {
    let text = phrase!(
        "At head or foot the eccentricity is cut to d/3, so the joint will crack.",
        "An Kopf oder Fuß ist die Ausmitte auf d/3 begrenzt; die Fuge wird reißen."
    );
    let hint = phrase!(
        "Provide a separating layer, a centring strip or a groove.",
        "Eine Trennschicht, eine Zentrierleiste oder eine Kantennut vorsehen."
    );
    Message::warning("cracks", text)
        .hint(hint)
        .cite(HANDBOOK.clause("5.1.1"))
}
