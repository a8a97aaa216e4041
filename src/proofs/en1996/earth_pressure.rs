//! A metre of basement wall between floor and slab under its earth pressure: bending by the general method, and shear
//! across the wall.
//!
//! The slab's rotation puts the load a third of the thickness off centre, on the side where the arch needs it. Head and
//! foot take that moment, or half of the earth pressure's if that is more, and the span takes the rest.

use super::least_top_load::HEAVIEST_MASONRY;
use super::plate_shear::{self, PlateShear};
use super::vertical::GeneralMethod;
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::din1053::basement::{EarthPressure, Ends, Fill, SpanMoment};
use crate::codes::en1990::GAMMA_G;
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::infill::Joint;
use crate::codes::masonry::Mortar;
use crate::codes::rules::{Annex, Rules};
use crate::codes::sources::{EN_1990, STATICS};
use crate::codes::topics;
use crate::model::actions::{Cause, leading};
use crate::model::forces::{Forces, VerticalLoad};
use crate::model::wall::Wall;
use crate::proofs::guards::{is_compressed, require_order};

vars! {
    SOIL = "gamma_e_d", "γ_e,d", KN_M3, "Design weight of the fill", "Bemessungswichte der Anschüttung";
    SURCHARGE = "p_d", "p_d", KN_M2, "Design surcharge", "Bemessungswert der Geländelast";
    LEVEL = "z_n", "z_n", M, "Height at which the loads are given", "Höhe, für die die Lasten gelten";
    N_HEAD = "n_head", "n_o", KN_M, "Normal force at the head", "Normalkraft am Wandkopf";
    N_SPAN = "n_span", "n_F", KN_M, "Normal force at the greatest moment", "Normalkraft beim größten Moment";
    N_FOOT = "n_foot", "n_u", KN_M, "Normal force at the foot", "Normalkraft am Wandfuß";
    M_ENDS = "m_ends", "m_E", KNM_M, "Moment at head and foot", "Moment an Kopf und Fuß";
    M_SPAN = "m_span", "m_F", KNM_M, "Moment that the span is checked for", "Maßgebendes Feldmoment";
}

pub const N_MIN: Topic = Topic::new("loads", "n_min");
pub const BOND_UNKNOWN: &str = "bond-unknown";
const METRE: Term = qty(1.0, M);

const LEAST: &Place = &Place {
    id: "min_N",
    title: text(
        "Earth pressure and the least load",
        "Erddruck und kleinste Last",
    ),
    short: Text::same("min N"),
};
const GREATEST: &Place = &Place {
    id: "max_N",
    title: text(
        "Earth pressure and the greatest load",
        "Erddruck und größte Last",
    ),
    short: Text::same("max N"),
};

/// Design values at half the fill height, and the characteristic load on the ground.
#[derive(Clone, Copy, Debug)]
pub struct BasementLoad {
    pub n_min: Term,
    pub n_max: Term,
    pub surcharge: Term,
}

/// A normal force at one height, and how it changes with the wall's weight.
#[derive(Clone, Copy)]
struct NormalForce {
    given: Term,
    level: Term,
    /// The design weight per area above and below that height; none where it is not counted.
    above: Option<Term>,
    below: Option<Term>,
}

/// The forces from the earth pressure between two hinges, per metre.
#[derive(Clone, Copy)]
struct Beam {
    shear: Ends,
    span: SpanMoment,
}

/// Per metre. As its end moments are equal, its shear is the beam's.
#[derive(Clone, Copy)]
struct Arch {
    normal: Ends,
    shear: Ends,
    n_span: Term,
    m_ends: Term,
    m_span: Term,
}

pub fn check(
    sheet: &mut Sheet,
    rules: &Rules,
    wall: &Wall,
    fill: Fill,
    load: BasementLoad,
) -> Result<(), Missing> {
    require_order(sheet, load.n_min, load.n_max, N_MIN);
    if wall
        .slab
        .bearing_depth
        .is_some_and(|a| a.below(wall.t).holds())
    {
        sheet.say(part_bearing());
        return Ok(());
    }
    let strip = Wall {
        length: Some(METRE),
        held: HeldSides::None,
        ..wall.clone()
    };
    let Some(bending) = GeneralMethod::prepare(sheet, rules, &strip)? else {
        return Ok(());
    };
    sheet.heading("Earth pressure", "Erddruck");
    let design_fill = Fill {
        weight: sheet.step(SOIL, EN_1990.whole(), GAMMA_G * fill.weight),
        ..fill
    };
    let surcharge = sheet.step(SURCHARGE, EN_1990.whole(), leading(load.surcharge));
    let pressure = EarthPressure::new(sheet, design_fill, surcharge, wall.h);
    let shear = pressure.shears(sheet, None);
    let beam = Beam {
        shear,
        span: pressure.span_moment(sheet, shear.foot, qty(0.0, KNM_M)),
    };
    let level = sheet.step(LEVEL, STATICS, min(fill.height / 2.0, wall.h));

    // A weight that is not known counts in full where it does harm, and not at all where it helps.
    let weight = wall.weight_per_area(sheet);
    let harmful = weight.unwrap_or_else(|| {
        sheet.say_once(weight_unknown());
        HEAVIEST_MASONRY * wall.t
    });
    let least = NormalForce {
        given: load.n_min,
        level,
        above: Some(harmful),
        below: weight,
    };
    let greatest = NormalForce {
        given: load.n_max,
        level,
        above: weight,
        below: Some(GAMMA_G * harmful),
    };
    if !is_compressed(sheet, N_HEAD.of(least.at(wall.h).value()), N_MIN) {
        return Ok(());
    }
    sheet.at(LEAST, |sheet| {
        let arch = Arch::new(sheet, wall, beam, least);
        bending.check(sheet, &arch.bending())?;
        check_shear(sheet, rules, &strip, &arch)
    })?;
    sheet.at(GREATEST, |sheet| {
        let arch = Arch::new(sheet, wall, beam, greatest);
        bending.check(sheet, &arch.bending())
    })
}

impl NormalForce {
    /// At a height above the foot.
    fn at(&self, height: Term) -> Term {
        match (height.above(self.level).holds(), self.above, self.below) {
            (true, Some(weight), _) => self.given - weight * (height - self.level),
            (false, _, Some(weight)) => self.given + weight * (self.level - height),
            _ => self.given,
        }
    }

    fn at_foot(&self) -> Term {
        self.below
            .map_or(self.given, |weight| self.given + weight * self.level)
    }
}

impl Arch {
    fn new(sheet: &mut Sheet, wall: &Wall, beam: Beam, n: NormalForce) -> Self {
        let normal = Ends {
            head: sheet.step(N_HEAD, STATICS, n.at(wall.h)),
            foot: sheet.step(N_FOOT, STATICS, n.at_foot()),
        };
        let Beam { shear, span } = beam;
        let m_ends = sheet.step(
            M_ENDS,
            STATICS,
            max(normal.head * (wall.t / 3.0), span.moment / 2.0),
        );
        Self {
            normal,
            shear,
            n_span: sheet.step(N_SPAN, STATICS, n.at(span.level)),
            m_ends,
            // Before the fill is placed, the slab's moment alone leaves half of itself in the span.
            m_span: sheet.step(M_SPAN, STATICS, max(span.moment - m_ends, m_ends / 2.0)),
        }
    }

    fn bending(&self) -> VerticalLoad {
        VerticalLoad {
            n_head: Some(self.normal.head * METRE),
            n_mid: Some(self.n_span * METRE),
            m_head: self.m_ends * METRE,
            m_mid: Some(self.m_span * METRE),
            m_foot: self.m_ends * METRE,
            ..VerticalLoad::centric(self.normal.foot * METRE)
        }
    }

    fn joint(&self, n: Term, v: Term) -> Forces {
        Forces {
            n: n * METRE,
            v: v * METRE,
            m: self.m_ends * METRE,
        }
    }
}

/// Where the bond is not known, the proof is made if friction alone suffices or the best mortar does not.
fn check_shear(sheet: &mut Sheet, rules: &Rules, strip: &Wall, arch: &Arch) -> Result<(), Missing> {
    let masonry = &strip.masonry;
    if let Some(infill) = &masonry.infill
        && (rules.annex != Annex::Germany || infill.joint == Joint::Dryfix)
    {
        sheet.say_once(infill_not_covered());
        return Ok(());
    }
    if masonry.mortar.is_some() || masonry.stated.f_vk0.is_some() || !masonry.counts_bond {
        return check_joints(sheet, rules, strip, arch);
    }
    let passes = |wall: &Wall| {
        let (trial, _) = Sheet::trial(|sheet| check_joints(sheet, rules, wall, arch));
        trial.verdict() == Verdict::Pass
    };
    let (mut unbonded, mut best) = (strip.clone(), strip.clone());
    unbonded.masonry.counts_bond = false;
    best.masonry.mortar = Some(Mortar::Iiia);
    if passes(&unbonded) {
        sheet.remark(FRICTION_SUFFICES);
        check_joints(sheet, rules, &unbonded, arch)
    } else if !passes(&best) {
        sheet.remark(NO_MORTAR_SUFFICES);
        check_joints(sheet, rules, &best, arch)
    } else {
        sheet.say_once(bond_unknown());
        Ok(())
    }
}

fn check_joints(
    sheet: &mut Sheet,
    rules: &Rules,
    strip: &Wall,
    arch: &Arch,
) -> Result<(), Missing> {
    if let Some(proof) = PlateShear::prepare(sheet, rules, strip, Cause::Other)? {
        let (normal, shear) = (arch.normal, arch.shear);
        proof.check_design(
            sheet,
            &plate_shear::AT_HEAD,
            arch.joint(normal.head, shear.head),
        );
        proof.check_design(
            sheet,
            &plate_shear::AT_FOOT,
            arch.joint(normal.foot, shear.foot),
        );
    }
    Ok(())
}

const FRICTION_SUFFICES: Text = text(
    "The mortar is not given; friction alone suffices.",
    "Der Mörtel ist nicht angegeben; Reibung allein genügt.",
);
const NO_MORTAR_SUFFICES: Text = text(
    "The mortar is not given; even the best does not suffice.",
    "Der Mörtel ist nicht angegeben; selbst der beste genügt nicht.",
);

pub fn assumptions(fill: Fill) -> Message {
    let text = phrase!(
        "Assumed: the fill weighs {} at most and is compacted no further than k_a = {} allows; the slab bears on the whole thickness and acts as a diaphragm, the ground does not rise, there is no water pressure and no heavy load near the wall, and no layer lets the wall slide.",
        "Angenommen: Die Anschüttung wiegt höchstens {} und ist nur so verdichtet, wie k_a = {} es erlaubt; die Decke liegt voll auf und wirkt als Scheibe, das Gelände steigt nicht an, es gibt keinen Wasserdruck und keine schwere Last nahe der Wand, und keine Schicht lässt die Wand gleiten.",
        fill.weight,
        fill.k_a
    );
    Message::assumption("basement-assumptions", text)
}

fn part_bearing() -> Message {
    let text = phrase!(
        "The check under earth pressure needs a slab that bears on the whole thickness.",
        "Der Nachweis unter Erddruck verlangt eine Decke, die auf der ganzen Dicke aufliegt."
    );
    Message::out_of_scope("part-bearing", text).about(topics::BEARING_DEPTH)
}

fn weight_unknown() -> Message {
    let text = phrase!(
        "The masonry's weight is not given, so it counts as {} where it does harm, and not at all where it helps.",
        "Die Wichte des Mauerwerks ist nicht angegeben; sie zählt mit {}, wo sie schadet, und gar nicht, wo sie hilft.",
        HEAVIEST_MASONRY
    );
    let hint = phrase!(
        "Enter the density class or the weight.",
        "Rohdichteklasse oder Wichte eingeben."
    );
    Message::note("heavy-wall", text)
        .about(topics::UNIT_WEIGHT)
        .hint(hint)
}

fn infill_not_covered() -> Message {
    let text = phrase!(
        "Shear across a wall of these infill units is not checked, as their strength against it is not known.",
        "Der Plattenschub einer Wand aus diesen Verfüllziegeln ist nicht nachgewiesen, da ihre Festigkeit dagegen nicht bekannt ist."
    );
    let hint = phrase!(
        "Check it by the units' approval.",
        "Nach der Zulassung der Ziegel nachweisen."
    );
    Message::open(OpenProof::Shear, "infill-shear-across", text).hint(hint)
}

pub fn bond_unknown() -> Message {
    let text = phrase!(
        "Friction alone does not carry the shear across the wall, and the mortar's bond is not known.",
        "Reibung allein trägt den Plattenschub nicht, und die Haftscherfestigkeit ist nicht bekannt."
    );
    let hint = phrase!(
        "Enter the mortar, or f_vk0.",
        "Den Mörtel oder f_vk0 eingeben."
    );
    Message::open(OpenProof::Shear, BOND_UNKNOWN, text)
        .about(topics::MORTAR)
        .hint(hint)
}
