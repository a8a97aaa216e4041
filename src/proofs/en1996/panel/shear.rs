//! Shear across a panel at its held edges. Flexure leaves it uncracked, so its whole thickness counts.

use super::F_VK0;
use crate::calc::prelude::*;
use crate::codes::en1996::SHEAR;
use crate::codes::en1996::panel::{self, Pair, SHEAR_CLAUSE};
use crate::codes::en1996::shear::{self as recommended, SIGMA_D};
use crate::codes::en1996_de::shear as german;
use crate::codes::facts;
use crate::codes::masonry::{HeadJoints, Mortar};
use crate::codes::rules::Annex;
use crate::codes::sources::STATICS;
use crate::model::wall::Wall;

vars! {
    V_RD = "v_Rd", "v_Rd", KN_M, "Shear resistance at the edge", "Schubwiderstand am Rand";
}

/// That of NM II, the least in the German table.
const LEAST_BOND: Term = qty(0.08, N_MM2);
const WEAKEST_UNITS: Term = qty(2.0, N_MM2);
const STRONGEST_UNITS: Term = qty(75.0, N_MM2);

pub const AT_ENDS: &Place = &Place {
    id: "ends",
    title: text("Shear at head and foot", "Schub an Kopf und Fuß"),
    short: text("ends", "Kopf/Fuß"),
};
pub const AT_SIDES: &Place = &Place {
    id: "sides",
    title: text("Shear at the sides", "Schub an den Seiten"),
    short: text("sides", "Seiten"),
};

/// Two opposite edges, and what the wall brings to them.
pub struct Support {
    pub place: &'static Place,
    pub edges: Pair,
    pub span: Term,
    /// The panel's moment in this direction; none for a strip.
    pub m_ed: Option<Term>,
    /// The flexural strength in this direction, as entered.
    pub f_xk: Option<Term>,
    /// The least load per length that presses on the joint.
    pub n: Option<Term>,
}

pub struct EdgeShear<'a> {
    wall: &'a Wall,
    annex: Annex,
    gamma_m: Term,
    /// None if it is not known.
    f_vk0: Option<Term>,
}

impl<'a> EdgeShear<'a> {
    pub fn prepare(
        sheet: &mut Sheet,
        annex: Annex,
        wall: &'a Wall,
        gamma_m: Term,
    ) -> Result<Self, Missing> {
        let masonry = &wall.masonry;
        let f_vk0 = match (masonry.stated.f_vk0, masonry.mortar) {
            (Some(stated), _) => Some(stated),
            (None, Some(Mortar::I)) => Some(sheet.found(german::F_VK0, SHEAR_CLAUSE, 0.0)),
            (None, Some(_)) if annex == Annex::Germany => Some(masonry.f_vk0(sheet)?),
            (None, _) => None,
        };
        Ok(Self {
            wall,
            annex,
            gamma_m,
            f_vk0,
        })
    }

    /// What is not known counts at its least. If that does not suffice, and more might, the proof is open.
    pub fn check(&self, sheet: &mut Sheet, support: &Support, w: Term) {
        sheet.at(support.place, |sheet| {
            sheet.rests_on(&facts::PANEL_SHEAR);
            let v_ed = panel::v_ed(sheet, support.edges, w, support.span, support.m_ed);
            let f_vk0 = self
                .f_vk0
                .unwrap_or_else(|| least_bond(sheet, support.f_xk));
            let stated = self.wall.masonry.stated;
            let f_b = stated.f_b.or(stated.f_k).unwrap_or(WEAKEST_UNITS);
            let v_rd = self.v_rd(sheet, f_vk0, f_b, support.n);
            let best_f_b = stated.f_b.unwrap_or(STRONGEST_UNITS);
            let at_best = Sheet::silently(|sheet| self.v_rd(sheet, f_vk0, best_f_b, support.n));
            let surely_fails = self.f_vk0.is_some() && v_ed.above(at_best).holds();
            if surely_fails || v_ed.at_most(v_rd).holds() {
                sheet.check(SHEAR, SHEAR_CLAUSE, v_ed, v_rd);
            } else {
                sheet.say_once(not_known());
            }
        });
    }

    fn v_rd(&self, sheet: &mut Sheet, f_vk0: Term, f_b: Term, n: Option<Term>) -> Term {
        let (t, joints) = (self.wall.t, self.wall.masonry.head_joints);
        let sigma = match n {
            Some(n) => sheet.step(SIGMA_D, STATICS, n / t),
            None => sheet.found(SIGMA_D, STATICS, 0.0),
        };
        if self.annex == Annex::Germany {
            let f_vlt1 = german::f_vlt1_across(sheet, f_vk0, joints, sigma);
            let v_rd = t * f_vlt1 / (german::PLATE_DISTRIBUTION * self.gamma_m);
            return sheet.step(V_RD, german::PLATE_CLAUSE, v_rd);
        }
        let f_vk = match joints {
            HeadJoints::Filled => recommended::f_vk(sheet, f_vk0, sigma, f_b),
            HeadJoints::Unfilled => recommended::f_vk_unfilled(sheet, f_vk0, sigma, f_b),
        };
        sheet.step(
            V_RD,
            recommended::UNREINFORCED_CLAUSE,
            t * f_vk / self.gamma_m,
        )
    }
}

/// Joints that are said to have less flexural strength are given no more bond than that.
fn least_bond(sheet: &mut Sheet, f_xk: Option<Term>) -> Term {
    sheet.say_once(bond_assumed());
    let bond = f_xk.map_or(LEAST_BOND, |f_xk| min(LEAST_BOND, f_xk));
    sheet.step(german::F_VK0, SHEAR_CLAUSE, bond)
}

fn bond_assumed() -> Message {
    let text = phrase!(
        "Assumed for shear, as f_vk0 is not given: the mortar is NM II or better, with f_vk0 = {}.",
        "Für den Schub angenommen, da f_vk0 fehlt: Der Mörtel ist mindestens NM II, mit f_vk0 = {}.",
        LEAST_BOND
    );
    Message::assumption("least-bond", text).about(F_VK0)
}

fn not_known() -> Message {
    let text = phrase!(
        "The weakest masonry would not carry the shear at an edge, and this one's shear strength is not known.",
        "Das schwächste Mauerwerk trüge den Schub an einem Rand nicht, und die Schubfestigkeit dieses ist nicht bekannt."
    );
    let hint = phrase!(
        "Enter f_vk0, and outside Germany f_k.",
        "f_vk0 eingeben, außerhalb Deutschlands auch f_k."
    );
    Message::open(OpenProof::Shear, "bond-unknown", text)
        .about(F_VK0)
        .hint(hint)
}
