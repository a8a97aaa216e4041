//! What the proofs of a shear wall with flanges share under either standard.

pub mod across;
pub mod arrangement;
mod bracing;
mod remarks;
pub mod width;

use crate::calc::prelude::*;
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::flanges::section::{Loading, Resultant, Section, present};
use crate::codes::flanges::stresses::Linear;
use crate::codes::flanges::{self, ByEnd, End, JUNCTION_CLAUSE, Reach, WidthRule};
use crate::codes::sources::STATICS;
use crate::model::actions::Level;
use crate::model::flanges::Flanges;
use width::Counted;

vars! {
    ABOVE = "H_above", "H", M, "Height of the wall above this section", "Wandhöhe über diesem Schnitt";
}

pub const JUNCTION: &CheckKind = &CheckKind::new("junction", "Junction", "Anschnitt");

pub const THIN_FLANGE: &Place = &Place {
    id: "flange",
    title: text(
        "The thinnest flange, without held sides",
        "Der dünnste Flansch, ohne seitliche Halterung",
    ),
    short: text("flange", "Flansch"),
};
const TO_LEFT: &Place = &Place {
    id: "to_left",
    title: text("Moment towards the left end", "Moment zum linken Ende"),
    short: text("to left", "nach links"),
};
const TO_RIGHT: &Place = &Place {
    id: "to_right",
    title: text("Moment towards the right end", "Moment zum rechten Ende"),
    short: text("to right", "nach rechts"),
};

#[derive(Clone, Copy, Debug)]
pub struct Web {
    pub l: Term,
    pub t: Term,
    pub h: Term,
}

/// A flange joins in over the height, so each level has a section of its own.
#[derive(Clone, Copy, Debug)]
pub struct Sections {
    pub foot: Section,
    pub mid: Section,
    /// None at the top of a wall, where the web is on its own.
    pub head: Option<Section>,
}

/// A section under one load, for a figure.
pub struct Stressed {
    pub section: Section,
    /// For each end that the moment can press; none where the wall overturns.
    pub towards: ByEnd<Option<Linear>>,
}

impl Sections {
    pub fn new(sheet: &mut Sheet, web: Web, counted: Counted, rule: WidthRule) -> Self {
        sheet.heading("Section with its flanges", "Querschnitt mit Flanschen");
        let Counted { flanges, share, .. } = counted;
        remarks::state(sheet, web, &flanges, rule);
        across::state(sheet, &flanges, counted.across);
        let share = flanges::share(sheet, share);
        let whole = match flanges.height_above {
            Some(height) if height.above(web.h).holds() => height,
            _ => web.h,
        };
        let reach = Reach {
            rule,
            height_above: whole,
            clear_height: web.h,
            next_wall: flanges.next_wall,
            share,
        };
        let mut at = |place, height_above, below| {
            let reach = Reach {
                height_above,
                ..reach
            };
            sheet.at(place, |sheet| section(sheet, web, &flanges, reach, below))
        };
        let foot = at(FOOT, whole, None);
        let mid = at(MID, whole - web.h / 2.0, Some(foot));
        let is_built_on = whole.above(web.h).holds();
        let head = is_built_on.then(|| at(HEAD, whole - web.h, Some(mid)));
        let sections = Self { foot, mid, head };
        if sections.head.is_none() {
            sheet.remark(remarks::BARE_HEAD);
        }
        sections
    }

    pub fn at(&self, level: Level) -> Option<&Section> {
        match level {
            Level::Foot => Some(&self.foot),
            Level::Mid => Some(&self.mid),
            Level::Head => self.head.as_ref(),
        }
    }

    /// The thickness of the thinnest flange, if it may buckle before a web of this thickness and support.
    pub fn thin_flange(&self, web: Term, held: HeldSides) -> Option<Term> {
        let thicknesses = present(&self.foot.flanges).map(|(_, flange)| flange.t);
        let thinnest = thicknesses.min_by(|a, b| a.value().total_cmp(&b.value()))?;
        (held != HeldSides::None || thinnest.below(web).holds()).then_some(thinnest)
    }
}

/// That of the level `below` serves again where the height above does not limit the overhangs.
fn section(
    sheet: &mut Sheet,
    web: Web,
    flanges: &Flanges,
    reach: Reach,
    below: Option<Section>,
) -> Section {
    let height_above = sheet.step(ABOVE, STATICS, reach.height_above);
    let reach = Reach {
        height_above,
        ..reach
    };
    let build = |sheet: &mut Sheet| {
        let effective = ByEnd::each(|end| Some(reach.effective(sheet, end, flanges.at.at(end)?)));
        Section::new(sheet, web.l, web.t, effective, height_above)
    };
    match below {
        Some(below) if Sheet::silently(build).area.value() == below.area.value() => {
            sheet.remark(remarks::SAME_SECTION);
            Section {
                height_above,
                ..below
            }
        }
        _ => build(sheet),
    }
}

/// Checks the section with the moment towards each end, unless both come to the same. Tells whether all holds.
pub fn each_way(
    sheet: &mut Sheet,
    section: &Section,
    loading: &Loading,
    mut check: impl FnMut(&mut Sheet, Resultant) -> bool,
) -> bool {
    let n = section.normal_force(sheet, loading);
    let mut towards = |sheet: &mut Sheet, end| {
        let resultant = section.resultant(sheet, n, loading.moment, end);
        check(sheet, resultant)
    };
    if section.is_symmetric(loading) {
        return towards(sheet, End::Left);
    }
    sheet.at(TO_LEFT, |sheet| towards(sheet, End::Left))
        & sheet.at(TO_RIGHT, |sheet| towards(sheet, End::Right))
}

/// The junction with the greater stress, against a shear strength without friction.
pub fn check_junctions(
    sheet: &mut Sheet,
    section: &Section,
    linear: &Linear,
    v: Term,
    strength: Term,
) -> bool {
    let stress =
        |sheet: &mut Sheet, (end, flange)| section.junction_stress(sheet, end, flange, linear, v);
    let rank = |flange| Sheet::silently(|sheet| stress(sheet, flange)).value();
    let governing = present(&section.flanges).max_by(|a, b| rank(*a).total_cmp(&rank(*b)));
    governing.is_none_or(|flange| {
        let stress = stress(sheet, flange);
        sheet.check(JUNCTION, JUNCTION_CLAUSE, stress, strength)
    })
}

impl Stressed {
    pub fn of(section: &Section, loading: &Loading) -> Self {
        let towards = Sheet::silently(|sheet| {
            let n = section.normal_force(sheet, loading);
            ByEnd::each(|end| {
                let resultant = section.resultant(sheet, n, loading.moment, end);
                let stands = n.total.value() > 0.0 && resultant.stands();
                stands.then(|| section.linear(sheet, resultant))
            })
        });
        Self {
            section: *section,
            towards,
        }
    }
}

/// A formula shows the bars only where a force has a sign.
pub fn magnitude(term: Term) -> Term {
    if term.value() < 0.0 { term.abs() } else { term }
}
