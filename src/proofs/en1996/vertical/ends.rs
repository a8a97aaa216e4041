//! Head and foot of a wall, where a light load may stand on a stress block and shed the slab's moment.

use super::friction::Joint;
use super::section::{Section, Sections};
use super::{AT_FOOT, AT_HEAD, remarks, sum};
use crate::calc::prelude::*;
use crate::codes::en1996::{node, vertical};
use crate::codes::en1996_de::vertical as german;
use crate::codes::rules::Annex;
use crate::codes::sources::{EN_1990, STATICS};
use crate::model::forces::{Bounds, VerticalLoad};
use crate::proofs::en1996::strut::{Slenderness, Strut};

vars! {
    HEAD_LEAST = "M_slab_head_min", "M_so,min", KNM, "Least moment of the slab at the head", "Kleinstes Deckenmoment am Kopf";
    HEAD_GREATEST = "M_slab_head_max", "M_so,max", KNM, "Greatest moment of the slab at the head", "Größtes Deckenmoment am Kopf";
    FOOT_LEAST = "M_slab_foot_min", "M_su,min", KNM, "Least moment of the slab at the foot", "Kleinstes Deckenmoment am Fuß";
    FOOT_GREATEST = "M_slab_foot_max", "M_su,max", KNM, "Greatest moment of the slab at the foot", "Größtes Deckenmoment am Fuß";
    HEAD_LEAST_HELD = "M_held_min", "M_ro,min", KNM, "Least moment of the slab, reduced", "Kleinstes Deckenmoment, abgemindert";
    HEAD_GREATEST_HELD = "M_held_max", "M_ro,max", KNM, "Greatest moment of the slab, reduced", "Größtes Deckenmoment, abgemindert";
    FOOT_LEAST_HELD = "M_held_min", "M_ru,min", KNM, "Least moment of the slab, reduced", "Kleinstes Deckenmoment, abgemindert";
    FOOT_GREATEST_HELD = "M_held_max", "M_ru,max", KNM, "Greatest moment of the slab, reduced", "Größtes Deckenmoment, abgemindert";
    HEAD_LATERAL_HELD = "M_w_held", "M_w,o", KNM, "Moment of the lateral load that is held", "Aufgenommenes Moment der Querlast";
    FOOT_LATERAL_HELD = "M_w_held", "M_w,u", KNM, "Moment of the lateral load that is held", "Aufgenommenes Moment der Querlast";
    ROOM = "M_room", "M_r", KNM, "What the other moments leave of it", "Was die übrigen Momente davon lassen";
}

#[derive(Clone, Copy, Debug)]
pub enum End {
    Head,
    Foot,
}

/// What the values at one end are called.
struct Names {
    check: &'static CheckKind,
    least: &'static Var,
    greatest: &'static Var,
    least_held: &'static Var,
    greatest_held: &'static Var,
    lateral_held: &'static Var,
}

const HEAD_NAMES: &Names = &Names {
    check: AT_HEAD,
    least: HEAD_LEAST,
    greatest: HEAD_GREATEST,
    least_held: HEAD_LEAST_HELD,
    greatest_held: HEAD_GREATEST_HELD,
    lateral_held: HEAD_LATERAL_HELD,
};

const FOOT_NAMES: &Names = &Names {
    check: AT_FOOT,
    least: FOOT_LEAST,
    greatest: FOOT_GREATEST,
    least_held: FOOT_LEAST_HELD,
    greatest_held: FOOT_GREATEST_HELD,
    lateral_held: FOOT_LATERAL_HELD,
};

pub struct EndLoad {
    names: &'static Names,
    section: Section,
    /// The moment that equilibrium needs.
    needed: Term,
    /// Those that the joint may shed.
    sheddable: Held,
}

/// The moments at an end that mid-height depends on.
#[derive(Clone, Copy, Debug)]
pub struct Held {
    pub of_slab: Option<Bounds>,
    pub lateral: Option<Term>,
}

impl EndLoad {
    /// `lateral` is this end's share of the lateral load's moment.
    pub fn new(
        sheet: &mut Sheet,
        end: End,
        load: &VerticalLoad,
        sections: &Sections,
        lateral: Option<Term>,
    ) -> Self {
        let slabs = load.slabs;
        let (names, section, needed, of_slab) = match end {
            End::Head => (
                HEAD_NAMES,
                sections.head,
                load.m_head,
                slabs.map(|m| m.head),
            ),
            End::Foot => (
                FOOT_NAMES,
                sections.foot,
                load.m_foot,
                slabs.map(|m| m.foot),
            ),
        };
        let of_slab = of_slab.map(|bounds| Bounds {
            least: sheet.step(names.least, EN_1990.whole(), bounds.least),
            greatest: sheet.step(names.greatest, EN_1990.whole(), bounds.greatest),
        });
        Self {
            names,
            section,
            needed: needed.abs(),
            sheddable: Held { of_slab, lateral },
        }
    }

    pub fn moment(&self) -> Term {
        let none = qty(0.0, KNM);
        let Held { of_slab, lateral } = self.sheddable;
        sum(&[
            self.needed,
            of_slab.map_or(none, magnitude),
            lateral.unwrap_or(none),
        ])
    }

    pub fn joint(&self) -> Joint {
        Joint {
            section: self.section,
            needed: self.needed,
            greatest: Some(self.moment()),
        }
    }

    pub fn eccentricity(&self) -> Term {
        if self.section.n.value() == 0.0 && self.moment().value() == 0.0 {
            return qty(0.0, MM);
        }
        self.moment() / self.section.n
    }

    /// `e` is its eccentricity, by name.
    pub fn check(
        &self,
        sheet: &mut Sheet,
        strut: &Strut,
        e: Term,
        slenderness: Slenderness,
    ) -> Held {
        let e_i = strut.e_i(sheet, e, slenderness);
        let (greatest_block, threshold) = match strut.annex {
            Annex::Germany => (german::greatest_block(), strut.a / 3.0),
            Annex::Austria | Annex::Recommended => (node::GREATEST_BLOCK, 0.45 * strut.a),
        };
        let imperfection = match strut.annex {
            Annex::Germany => num(0.0),
            Annex::Austria | Annex::Recommended => slenderness.e_init,
        };
        match self.sheddable.of_slab {
            Some(of_slab)
                if self.may_shed(of_slab, threshold - imperfection)
                    && sheet.given(e_i.above(threshold)) =>
            {
                self.check_block(sheet, strut, of_slab, greatest_block)
            }
            _ => {
                self.check_section(sheet, strut, e_i);
                self.sheddable
            }
        }
    }

    /// With every moment, as nothing else could take any.
    pub fn check_in_full(
        &self,
        sheet: &mut Sheet,
        strut: &Strut,
        e: Term,
        slenderness: Slenderness,
    ) {
        let e_i = strut.e_i(sheet, e, slenderness);
        self.check_section(sheet, strut, e_i);
    }

    /// The block relieves no moment that equilibrium needs, so that one alone must leave room for the deepest block.
    fn may_shed(&self, of_slab: Bounds, threshold: Term) -> bool {
        let has_some = magnitude(of_slab).value() > 0.0 || self.sheddable.lateral.is_some();
        has_some && (self.needed / self.section.n).at_most(threshold).holds()
    }

    fn check_section(&self, sheet: &mut Sheet, strut: &Strut, e_i: Term) {
        let phi = vertical::phi_i(sheet, e_i, strut.a);
        let l = self.section.compressed_length(sheet, strut);
        self.section
            .check(sheet, self.names.check, phi * strut.f_d * strut.a * l);
    }

    fn check_block(&self, sheet: &mut Sheet, strut: &Strut, of_slab: Bounds, share: Term) -> Held {
        let names = self.names;
        sheet.say_once(remarks::joint_opens());
        let l = self.section.compressed_length(sheet, strut);
        let phi = node::phi_of_block(sheet, share);
        self.section
            .check(sheet, names.check, phi * strut.f_d * strut.a * l);
        if self.section.n.above(strut.f_d * strut.a * l).holds() {
            // No block fits into the wall, so there is no reduced moment.
            return self.sheddable;
        }

        let mut room = node::block_moment(sheet, self.section.n, strut.f_d, strut.a, l);
        if self.needed.value() > 0.0 {
            room = sheet.step(ROOM, STATICS, max(room - self.needed, qty(0.0, KNM)));
        }
        let held = Bounds {
            least: sheet.step(
                names.least_held,
                node::BLOCK_CLAUSE,
                cut(of_slab.least, room),
            ),
            greatest: sheet.step(
                names.greatest_held,
                node::BLOCK_CLAUSE,
                cut(of_slab.greatest, room),
            ),
        };
        let lateral = self.sheddable.lateral.map(|moment| {
            let held = min(moment, room - magnitude(held));
            sheet.step(names.lateral_held, STATICS, held)
        });
        Held {
            of_slab: Some(held),
            lateral,
        }
    }
}

fn magnitude(moment: Bounds) -> Term {
    if moment.greatest.value() >= -moment.least.value() {
        moment.greatest
    } else {
        moment.least.abs()
    }
}

/// Keeps the moment's sign.
fn cut(moment: Term, limit: Term) -> Term {
    if moment.value() >= 0.0 {
        min(moment, limit)
    } else {
        max(moment, -limit)
    }
}
