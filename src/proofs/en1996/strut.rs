//! A wall as the general method sees it: the limits that it keeps, its slenderness, and its Φ under each annex.

use super::sides::{Sides, held_sides};
use crate::calc::prelude::*;
use crate::codes::en1996::buckling::{self, CAVITY_CLAUSE, MAX_SLENDERNESS, SLENDERNESS_CLAUSE};
use crate::codes::en1996::vertical;
use crate::codes::en1996_de::vertical as german;
use crate::codes::facts;
use crate::codes::rules::{Annex, Rules};
use crate::codes::topics;
use crate::model::masonry::Strength;
use crate::model::wall::{Head, Wall};

pub const SMALLEST_SECTION: Term = qty(0.04, M2);
const OUTER_LEAF: Topic = Topic::new("wall", "outer_leaf");

pub const LEAST_AREA: Rule = Rule::requirement(
    "least-area",
    "Area of a loadbearing section",
    "Fläche eines tragenden Querschnitts",
    facts::LEAST_AREA.clause(),
)
.on(topics::LENGTH)
.hint("Enlarge the pier.", "Den Pfeiler vergrößern.");

pub const SLENDERNESS: Rule = Rule::requirement(
    "slenderness",
    "Slenderness",
    "Schlankheit",
    SLENDERNESS_CLAUSE,
)
.on(topics::HEIGHT)
.hint(
    "Thicken the wall, or hold its edges.",
    "Die Wand dicker ausführen oder ihre Ränder halten.",
);

const LEAST_THICKNESS: Rule = Rule::requirement(
    "least-thickness",
    "Thickness of a loadbearing wall",
    "Dicke einer tragenden Wand",
    facts::GERMAN_LEAST_SIZES.clause(),
)
.on(topics::THICKNESS)
.hint("Thicken the wall.", "Die Wand dicker ausführen.");

const LEAST_IN_AUSTRIA: Rule = Rule {
    clause: facts::AUSTRIAN_THICKNESS.clause(),
    ..LEAST_THICKNESS
};
const AUSTRIAN_THICKNESS: Term = qty(170.0, MM);

const LEAST_BEARING: Rule = Rule::requirement(
    "least-bearing",
    "Bearing depth of the slab",
    "Auflagertiefe der Decke",
    facts::GERMAN_LEAST_SIZES.clause(),
)
.on(topics::BEARING_DEPTH)
.hint("Deepen the bearing.", "Die Decke tiefer auflegen.");

#[derive(Clone, Copy, Debug)]
pub struct Slenderness {
    pub h_ef: Term,
    pub ratio: Term,
    pub e_init: Term,
}

/// How an annex finds Φ at mid-height.
#[derive(Clone, Copy, Debug)]
enum MidHeight {
    ByModulus { f_k: Term, modulus: Term },
    German { lambda_c: Term },
}

#[derive(Clone, Copy, Debug)]
pub struct Strut {
    pub annex: Annex,
    /// 1 m for a long wall that is checked per metre.
    pub l: Term,
    pub t: Term,
    pub h: Term,
    /// The thickness at head and foot, which is the slab's bearing.
    pub a: Term,
    pub head: Head,
    pub f_d: Term,
    /// From the middle of a partial bearing to that of the wall.
    offset: Option<Term>,
    t_ef: Term,
    /// The length of a pier that buckles along it.
    narrow: Option<Term>,
    sides: Sides,
    slabs_restrain: bool,
    creep: Term,
    mid_height: MidHeight,
}

impl Strut {
    pub fn new(sheet: &mut Sheet, rules: &Rules, wall: &Wall, strength: &Strength) -> Self {
        let area_factor = wall
            .length
            .and_then(|l| vertical::area_factor(sheet, l * wall.t));
        let f_d = rules.f_d(sheet, strength.f_k, strength.gamma_m, area_factor);
        Self::with_f_d(sheet, rules, wall, strength, f_d)
    }

    /// `f_d` includes the factor for a small section.
    pub fn with_f_d(
        sheet: &mut Sheet,
        rules: &Rules,
        wall: &Wall,
        strength: &Strength,
        f_d: Term,
    ) -> Self {
        let (annex, t) = (rules.annex, wall.t);
        if let Some(l) = wall.length
            && (l * t).below(vertical::SMALL_AREA).holds()
        {
            sheet.require(&LEAST_AREA, (l * t).at_least(SMALLEST_SECTION));
        }
        let creep = wall.masonry.creep(sheet, annex);
        let mid_height = match annex {
            Annex::Germany => {
                german::mark_unconfirmed(sheet);
                let lambda_c = german::lambda_c(sheet, creep);
                MidHeight::German { lambda_c }
            }
            Annex::Austria | Annex::Recommended => MidHeight::ByModulus {
                f_k: strength.f_k,
                modulus: wall.masonry.modulus(sheet, strength),
            },
        };

        require_thickness(sheet, annex, t);

        let a = wall.slab.bearing(sheet, t);
        let bears_fully = a.at_least(t).holds();
        if !bears_fully && annex == Annex::Germany {
            sheet.require(&LEAST_BEARING, a.at_least(german::least_bearing(t)));
        }
        if wall.slab.restrains && !bears_fully {
            sheet.rests_on(&facts::RESTRAINING_BEARING);
        }
        let slabs_restrain = wall.slab.restrains
            && (bears_fully || sheet.given(a.at_least(buckling::restraining_bearing(t))));
        let offset = (!bears_fully).then(|| vertical::e_offset(sheet, t, a));
        let t_ef = effective_thickness(sheet, annex, wall);
        let sides = held_sides(sheet, wall);
        Self {
            annex,
            l: wall.length.unwrap_or(qty(1.0, M)),
            t,
            h: wall.h,
            a,
            head: wall.head,
            f_d,
            offset,
            t_ef,
            narrow: sides.narrow_length(sheet, wall, t_ef),
            sides,
            slabs_restrain,
            creep,
            mid_height,
        }
    }

    /// `e_head` is the loads' own eccentricity at the head, if they have one.
    pub fn slenderness(&self, sheet: &mut Sheet, e_head: Option<Term>) -> Slenderness {
        if self.head == Head::Free {
            return self.slenderness_if_free(sheet, None);
        }
        let rho_2 = match (self.with_offset(e_head), self.annex) {
            _ if !self.slabs_restrain => buckling::rho_2(sheet, false),
            (None, _) => buckling::rho_2(sheet, true),
            (Some(e), Annex::Germany) => german::rho_2(sheet, e, self.t),
            (Some(e), Annex::Austria | Annex::Recommended) => {
                let is_restrained = sheet.given(e.at_most(self.t / 4.0).in_unit(MM));
                buckling::rho_2(sheet, is_restrained)
            }
        };
        self.with_sides(sheet, rho_2)
    }

    /// Where head and foot have no stiffness left.
    pub fn slenderness_if_hinged(&self, sheet: &mut Sheet) -> Slenderness {
        let rho_2 = buckling::rho_2(sheet, false);
        self.with_sides(sheet, rho_2)
    }

    fn with_sides(&self, sheet: &mut Sheet, rho_2: Term) -> Slenderness {
        let rho_n = self.sides.rho_n(sheet, rho_2, self.h);
        let h_ef = buckling::h_ef(sheet, rho_n, self.h);
        self.limited(sheet, h_ef)
    }

    /// `head_over_foot` is the ratio of the normal forces, where the wall's weight tells them apart.
    pub fn slenderness_if_free(
        &self,
        sheet: &mut Sheet,
        head_over_foot: Option<Term>,
    ) -> Slenderness {
        let h_ef = buckling::h_ef_free(sheet, self.h, head_over_foot);
        self.limited(sheet, h_ef)
    }

    pub fn limited(&self, sheet: &mut Sheet, h_ef: Term) -> Slenderness {
        let ratio = buckling::slenderness(sheet, h_ef, self.narrow.unwrap_or(self.t_ef));
        sheet.require(&SLENDERNESS, ratio.at_most(MAX_SLENDERNESS));
        Slenderness {
            h_ef,
            ratio,
            e_init: match self.narrow.filter(|l| l.below(self.t).holds()) {
                Some(l) => vertical::e_init_of_narrow_pier(sheet, h_ef, self.t, l),
                None => vertical::e_init(sheet, h_ef),
            },
        }
    }

    /// At head or foot.
    pub fn e_i(&self, sheet: &mut Sheet, e: Term, slenderness: Slenderness) -> Term {
        match self.annex {
            Annex::Germany => vertical::e_i_as_planned(sheet, e, self.a, german::CLAUSE),
            Annex::Austria | Annex::Recommended => {
                vertical::e_i(sheet, e, slenderness.e_init, self.a)
            }
        }
    }

    /// Where the wall buckles. `e` is the loads' own eccentricity there, if they have one.
    pub fn phi_m(&self, sheet: &mut Sheet, e: Option<Term>, slenderness: Slenderness) -> Term {
        let Slenderness { ratio, e_init, .. } = slenderness;
        let e_m = vertical::e_m(sheet, self.with_offset(e).map_or(e_init, |e| e + e_init));
        let e_k = match self.mid_height {
            MidHeight::German { lambda_c } if sheet.given(ratio.at_most(lambda_c)) => {
                sheet.found(vertical::E_K, german::CLAUSE, 0.0)
            }
            _ => vertical::e_k(sheet, e_m, self.creep, ratio, self.t),
        };
        let e_mk = vertical::e_mk(sheet, e_m, e_k, self.t);
        match self.mid_height {
            MidHeight::ByModulus { f_k, modulus } => {
                vertical::phi_m(sheet, e_mk, self.t, ratio, f_k, modulus)
            }
            MidHeight::German { .. } => german::phi_m(sheet, e_mk, self.t, ratio),
        }
    }

    /// The same pier, with its length as its thickness. None if a cross wall holds it.
    pub fn turned(&self) -> Option<Self> {
        matches!(self.sides, Sides::Free).then_some(Self {
            l: self.t,
            t: self.l,
            a: self.l,
            offset: None,
            t_ef: self.l,
            narrow: None,
            ..*self
        })
    }

    /// The modulus, if Φ has already needed it.
    pub fn modulus(&self) -> Option<Term> {
        match self.mid_height {
            MidHeight::ByModulus { modulus, .. } => Some(modulus),
            MidHeight::German { .. } => None,
        }
    }

    /// An eccentricity on the bearing, as one from the middle of the wall.
    pub fn with_offset(&self, e: Option<Term>) -> Option<Term> {
        match (e, self.offset) {
            (Some(e), Some(offset)) => Some(e + offset),
            _ => e.or(self.offset),
        }
    }
}

fn require_thickness(sheet: &mut Sheet, annex: Annex, t: Term) {
    let is_thin = t.below(AUSTRIAN_THICKNESS).holds();
    match annex {
        Annex::Germany => {
            sheet.require(&LEAST_THICKNESS, t.at_least(german::LEAST_THICKNESS));
        }
        Annex::Austria if is_thin => {
            sheet.require(&LEAST_IN_AUSTRIA, t.at_least(AUSTRIAN_THICKNESS));
        }
        Annex::Recommended if is_thin => sheet.say_once(thickness_allowed(t)),
        Annex::Austria | Annex::Recommended => {}
    }
}

fn thickness_allowed(t: Term) -> Message {
    let text = phrase!(
        "Assumed, as EN 1996 leaves the least thickness to each country: a loadbearing wall of {} is allowed.",
        "Angenommen, da EN 1996 die Mindestdicke jedem Land überlässt: Eine tragende Wand von {} ist zulässig.",
        t
    );
    Message::assumption("least-thickness", text).about(topics::THICKNESS)
}

fn effective_thickness(sheet: &mut Sheet, annex: Annex, wall: &Wall) -> Term {
    match (wall.outer_leaf, annex) {
        (None, _) => wall.t,
        (Some(_), Annex::Germany) => {
            sheet.say(leaf_not_counted());
            wall.t
        }
        (Some(outer_leaf), Annex::Austria | Annex::Recommended) => {
            sheet.say(tie_the_leaves());
            buckling::t_ef(sheet, wall.t, outer_leaf)
        }
    }
}

fn leaf_not_counted() -> Message {
    let text = phrase!(
        "With the German values the outer leaf is not counted.",
        "Mit den deutschen Werten ist die Außenschale nicht angesetzt."
    );
    Message::note("leaf-not-counted", text)
        .about(OUTER_LEAF)
        .cite(facts::GERMAN_OUTER_LEAF.clause())
}

fn tie_the_leaves() -> Message {
    let text = phrase!(
        "The outer leaf stiffens the wall. It needs wall ties, and a modulus no lower than the inner leaf's.",
        "Die Außenschale steift die Wand aus. Sie braucht Maueranker und mindestens den E-Modul der Innenschale."
    );
    Message::note("wall-ties", text)
        .for_drawing()
        .about(OUTER_LEAF)
        .cite(CAVITY_CLAUSE)
}
