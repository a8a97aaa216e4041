//! The least top load of an outer wall under wind, by DIN EN 1996-3/NA.
//!
//! The building's height, the wall's weight or the permanent load may be unknown. The proof is still made if it holds
//! at their worst or fails at their best, and is open in between.

use super::pier_wind::{self, PierWind};
use super::simplified::LineLoad;
use crate::calc::prelude::*;
use crate::codes::arch;
use crate::codes::en1991::{self, Exposure, Region};
use crate::codes::en1996_3::{
    self,
    limits::{HIGHEST_BUILDING, INSTEAD},
};
use crate::codes::facts;
use crate::codes::masonry::{Storey, WallRole};
use crate::codes::sources::{EN_1990, STATICS};
use crate::codes::topics;
use crate::model::actions::leading;
use crate::model::wall::Wall;
use crate::proofs::guards::{LEAST_LOAD, require_order};

vars! {
    Q_EWD = "q_Ewd", "q_Ewd", KN_M2, "Design wind pressure", "Bemessungswert des Winddrucks";
    ON_PIER = "q_Ewd_pier", "q_Ewd,P", KN_M2, "Wind that the pier takes", "Wind auf den Pfeiler";
    SPENT = "arch_use", "η_B", RATIO, "Use of the arch by wind and load together", "Ausnutzung des Bogens durch Wind und Last";
    N_MID = "n_min", "n_min", KN_M, "Least load at mid-height", "Kleinste Last in Wandmitte";
}

/// For a wall whose weight is not given, where weight does harm.
pub const HEAVIEST_MASONRY: Term = qty(25.0, KN_M3);

const N_MIN: Topic = Topic::new("loads", "n_min");
const COEFFICIENT: Topic = Topic::new("wall", "c_pe");

/// More than any wind on a building within the method's limits. The method never adds its moment to a great load.
const GREATEST_WIND: Term = qty(4.0, KN_M2);

/// The least top load presumes a shallow stress block. It has this reserve, which a load near the resistance uses up.
const RESERVE: Term = num(1.25);
const FLAT_ARCH: Clause = facts::FLAT_ARCH.clause();

const LATERAL_LOAD: Rule = Rule::scope("lateral-load", "Lateral load", "Querlast", STATICS)
    .on(Topic::new("loads", "wind"))
    .advise(INSTEAD);

pub struct LeastTopLoad<'a> {
    pub wall: &'a Wall,
    pub storey: Storey,
    /// Per metre, over the clear height.
    pub own_weight: Option<Term>,
    /// None for the greatest suction at a corner.
    pub c_pe: Option<Term>,
    /// The facade whose wind the wall takes, where that is more than its own length.
    pub load_width: Option<Term>,
}

#[derive(Clone, Copy, Debug)]
pub struct WindCase {
    pub at_foot: LineLoad,
    /// A design value; none to find it from the site.
    pub pressure: Option<Term>,
    /// The least permanent load at mid-height; none to find it from the load at the foot.
    pub n_min: Option<Term>,
    /// None where the proof of the vertical load takes the wind on a pier.
    pub vertical: Option<Vertical>,
}

/// The proof of the vertical load, per metre.
#[derive(Clone, Copy, Debug)]
pub struct Vertical {
    pub n_ed: Term,
    pub n_rd: Term,
}

/// How an input that is not known is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Unknowns {
    AtTheirWorst,
    AtTheirBest,
}

impl LeastTopLoad<'_> {
    pub fn check(&self, sheet: &mut Sheet, case: &WindCase) {
        let most = most_permanent(case.at_foot);
        match (case.n_min, case.pressure) {
            (Some(n_min), Some(_)) => require_order(sheet, n_min, most, N_MIN),
            (Some(n_min), None) if n_min.above(most).holds() => {
                sheet.say(above_the_load(n_min, most));
            }
            _ => {}
        }
        if let Some(stated) = case.pressure.filter(|pressure| pressure.value() > 0.0) {
            sheet.require(&LATERAL_LOAD, stated.at_most(GREATEST_WIND));
        }
        let is_sheltered = match case.pressure {
            Some(pressure) => pressure.value() == 0.0 && case.n_min.is_none(),
            None => self.storey.role == WallRole::Inner,
        };
        if is_sheltered {
            return;
        }
        let is_known = case.pressure.is_some() && case.n_min.is_some();
        if is_known || self.trial(case, Unknowns::AtTheirWorst) == Some(true) {
            self.prove(sheet, case, Unknowns::AtTheirWorst);
        } else if self.trial(case, Unknowns::AtTheirBest) == Some(false) {
            self.prove(sheet, case, Unknowns::AtTheirBest);
            if case.pressure.is_none() && self.has_cautious_wind() {
                sheet.say_once(cautious_wind());
            }
        } else {
            sheet.say_once(self.left_open(case));
        }
    }

    fn has_cautious_wind(&self) -> bool {
        let site = &self.wall.site;
        let terrain = site.wind_zone.and_then(|zone| zone.terrain(site.terrain));
        self.c_pe.is_none() || terrain.is_none()
    }

    fn trial(&self, case: &WindCase, unknowns: Unknowns) -> Option<bool> {
        Sheet::silently(|sheet| self.prove(sheet, case, unknowns))
    }

    /// Whether it holds; none if wind or load cannot be found.
    fn prove(&self, sheet: &mut Sheet, case: &WindCase, unknowns: Unknowns) -> Option<bool> {
        sheet.heading("Least top load under wind", "Mindestauflast unter Wind");
        let pressure = match case.pressure {
            Some(stated) => stated,
            None => self.pressure_on_site(sheet, unknowns)?,
        };
        let share = self.share_of_facade();
        let on_wall = share.map_or(pressure, |share| {
            sheet.step(ON_PIER, STATICS, pressure * share)
        });
        let Storey { h, a, .. } = self.storey;
        let of_the_standard = en1996_3::least_top_load(sheet, on_wall, h, a);
        let mut needed = of_the_standard;
        if self.wall.slab.has_centring_strip || !self.wall.slab.restrains {
            needed = en1996_3::least_top_load_if_centred(sheet, needed);
        }
        let n_min = match case.n_min {
            Some(stated) => self.possible(sheet, stated, case.at_foot),
            None => self.load_at_mid_height(sheet, case.at_foot, unknowns)?,
        };
        let weight = self
            .own_weight
            .unwrap_or(HEAVIEST_MASONRY * self.wall.t * h);
        let head_over_foot = max(n_min - weight / 2.0, 0.0) / (n_min + weight / 2.0);
        let if_light =
            |sheet: &mut Sheet| arch::least_top_load(sheet, of_the_standard, head_over_foot);
        let most = Sheet::silently(if_light);
        let takes_weight = case.n_min.is_none() && unknowns == Unknowns::AtTheirWorst;
        if most.above(needed).holds() && (self.own_weight.is_some() || takes_weight) {
            sheet.unconfirmed(&facts::LIGHT_HEAD, None);
            needed = if_light(sheet);
        } else if most.above(n_min).holds() && needed.at_most(n_min).holds() {
            sheet.say_once(head_taken_as_loaded());
        }
        let mut holds = sheet.check(LEAST_LOAD, facts::LEAST_TOP_LOAD.clause(), needed, n_min);
        if let Some(Vertical { n_rd, .. }) = case.vertical
            && holds
            && (needed / n_min + n_min / n_rd).above(RESERVE).holds()
        {
            sheet.step(SPENT, FLAT_ARCH, needed / n_min + n_min / n_rd);
            sheet.say_once(flat_arch());
        }
        let Some(share) = share else {
            return Some(holds);
        };
        pier_wind::screen_for_shear(sheet, on_wall, h, n_min - weight / 2.0);
        if let Some(Vertical { n_ed, n_rd }) = case.vertical {
            let wind = PierWind {
                pressure,
                share,
                n_ed,
                n_rd,
            };
            holds &= wind.check(sheet, &self.storey);
        }
        Some(holds)
    }

    /// Mid-height has no more than the foot less the lower half of the wall.
    fn possible(&self, sheet: &mut Sheet, stated: Term, at_foot: LineLoad) -> Term {
        let weight = self
            .own_weight
            .unwrap_or(HEAVIEST_MASONRY * self.wall.t * self.wall.h);
        let most = most_permanent(at_foot) - weight / 2.0;
        if stated.at_most(most).holds() {
            return stated;
        }
        if self.own_weight.is_none() {
            sheet.say_once(lower_half_left_out());
            return stated;
        }
        sheet.say(least_load_lowered(stated));
        sheet.step(N_MID, STATICS, most)
    }

    /// Over the wall's length. None unless it takes more than its own face.
    fn share_of_facade(&self) -> Option<Term> {
        let (width, length) = self.load_width.zip(self.wall.length)?;
        width.above(length).holds().then(|| width / length)
    }

    fn pressure_on_site(&self, sheet: &mut Sheet, unknowns: Unknowns) -> Option<Term> {
        let site = &self.wall.site;
        let zone = site.wind_zone?;
        let height = match (site.building_height, unknowns) {
            (Some(stated), _) => stated,
            (None, Unknowns::AtTheirWorst) => taken_as_high(sheet, HIGHEST_BUILDING),
            (None, Unknowns::AtTheirBest) => taken_as_high(sheet, self.wall.h),
        };
        let terrain = site.terrain;
        let q_p = en1991::q_p(
            sheet,
            Exposure {
                zone,
                terrain,
                height,
            },
        )?;
        let c_pe = match self.c_pe {
            Some(stated) => stated,
            None => {
                sheet.say_once(corner_taken());
                en1991::c_pe(sheet, Region::A, None)
            }
        };
        let w_k = en1991::w_k(sheet, c_pe, q_p);
        Some(sheet.step(Q_EWD, EN_1990.whole(), leading(w_k)))
    }

    fn load_at_mid_height(
        &self,
        sheet: &mut Sheet,
        at_foot: LineLoad,
        unknowns: Unknowns,
    ) -> Option<Term> {
        let permanent = most_permanent(at_foot);
        let is_characteristic = matches!(at_foot, LineLoad::Characteristic(_));
        let n_min = match (self.own_weight, unknowns) {
            (Some(weight), _) if is_characteristic => permanent - weight / 2.0,
            (_, Unknowns::AtTheirWorst) if is_characteristic => {
                sheet.say_once(taken_as_heavy());
                permanent - HEAVIEST_MASONRY * self.wall.t * self.wall.h / 2.0
            }
            (_, Unknowns::AtTheirWorst) => return None,
            (_, Unknowns::AtTheirBest) => {
                sheet.remark(WHOLE_LOAD);
                permanent
            }
        };
        Some(sheet.step(N_MID, STATICS, n_min))
    }

    fn left_open(&self, case: &WindCase) -> Message {
        let site = &self.wall.site;
        let (topic, hint) = if case.pressure.is_none() && site.wind_zone.is_none() {
            (topics::WIND_ZONE, ENTER_WIND)
        } else if case.n_min.is_none() && matches!(case.at_foot, LineLoad::Design(_)) {
            (N_MIN, ENTER_LOAD)
        } else if case.pressure.is_none() && site.building_height.is_none() {
            (topics::BUILDING_HEIGHT, ENTER_HEIGHT)
        } else {
            (topics::UNIT_WEIGHT, ENTER_WEIGHT)
        };
        let text = phrase!(
            "The inputs do not suffice for the least top load under wind.",
            "Die Eingaben reichen für die Mindestauflast unter Wind nicht aus."
        );
        Message::open(OpenProof::Wind, "wind-not-checked", text)
            .about(topic)
            .hint(hint)
    }
}

/// The most that can be permanent of a load.
fn most_permanent(load: LineLoad) -> Term {
    match load {
        LineLoad::Design(n_ed) => n_ed,
        LineLoad::Characteristic(gravity) => gravity.permanent,
    }
}

const ENTER_WIND: Text = text(
    "Enter the wind zone, or the wind pressure.",
    "Die Windzone oder den Winddruck eingeben.",
);
const ENTER_LOAD: Text = text(
    "Enter the least load, or g and q in place of the design load.",
    "Die kleinste Last eingeben, oder g und q statt der Bemessungslast.",
);
const ENTER_HEIGHT: Text = text(
    "Enter the height of the building.",
    "Die Gebäudehöhe eingeben.",
);
const ENTER_WEIGHT: Text = text(
    "Enter the masonry's density class or weight, or the least load.",
    "Rohdichteklasse oder Wichte des Mauerwerks eingeben, oder die kleinste Last.",
);
const ENTER_WEIGHT_ALONE: Text = text(
    "Enter the masonry's density class or weight.",
    "Rohdichteklasse oder Wichte des Mauerwerks eingeben.",
);
const WHOLE_LOAD: Text = text(
    "Even the whole load at the foot is too little.",
    "Selbst die ganze Last am Wandfuß ist zu gering.",
);

fn taken_as_high(sheet: &mut Sheet, height: Term) -> Term {
    sheet.remark(phrase!(
        "The height of the building is not given, and does not change the outcome. The wind is that at {}.",
        "Die Gebäudehöhe ist nicht angegeben und ändert das Ergebnis nicht. Angesetzt ist der Wind bei {}.",
        height
    ));
    height
}

fn above_the_load(n_min: Term, most: Term) -> Message {
    let text = phrase!(
        "The least load {} exceeds the load at the foot, {}.",
        "Die kleinste Last {} übersteigt die Last am Wandfuß, {}.",
        n_min,
        most
    );
    let hint = phrase!(
        "Correct it, or leave it empty.",
        "Den Wert berichtigen oder leer lassen."
    );
    Message::out_of_scope("load-order", text)
        .about(N_MIN)
        .hint(hint)
}

fn least_load_lowered(stated: Term) -> Message {
    let text = phrase!(
        "The least load, {}, is more than the load at the foot less half the wall's weight. That counts instead.",
        "Die kleinste Last, {}, ist größer als die Last am Wandfuß ohne das halbe Wandgewicht. Es gilt dieser Wert.",
        stated
    );
    Message::warning("least-load-lowered", text).about(N_MIN)
}

fn lower_half_left_out() -> Message {
    let text = phrase!(
        "Assumed, as the wall's weight is not given: the least load does not include the lower half of the wall.",
        "Angenommen, da das Wandgewicht fehlt: Die kleinste Last enthält die untere Wandhälfte nicht."
    );
    Message::assumption("lower-half-left-out", text)
        .about(topics::UNIT_WEIGHT)
        .hint(ENTER_WEIGHT_ALONE)
}

fn corner_taken() -> Message {
    let text = phrase!(
        "The pressure coefficient is not given, so the wind is the greatest suction at a corner.",
        "Der Druckbeiwert ist nicht angegeben; daher gilt der größte Sog an einer Gebäudeecke."
    );
    let hint = phrase!(
        "Away from the corners, enter c_pe = 0.8.",
        "Abseits der Ecken c_pe = 0,8 eingeben."
    );
    Message::note("corner-suction", text)
        .about(COEFFICIENT)
        .hint(hint)
}

fn cautious_wind() -> Message {
    let text = phrase!(
        "The top load is too small for a wind that is taken at its worst.",
        "Die Auflast ist zu gering für einen Wind, der ungünstigst angesetzt ist."
    );
    let hint = phrase!(
        "Enter both the terrain and the wind coefficient.",
        "Gelände und Druckbeiwert eingeben."
    );
    Message::warning("cautious-wind", text)
        .about(COEFFICIENT)
        .hint(hint)
}

fn flat_arch() -> Message {
    let text = phrase!(
        "The least load is barely enough for the wind, and its stress block is so deep that the arch may be too flat.",
        "Die kleinste Last reicht für den Wind nur knapp, und ihr Spannungsblock ist so tief, dass der Bogen zu flach sein kann."
    );
    let hint = phrase!(
        "Check it with ec6-vertical, or choose stronger masonry.",
        "Mit ec6-vertical nachweisen oder festeres Mauerwerk wählen."
    );
    Message::open(OpenProof::Bending, "flat-arch", text)
        .hint(hint)
        .cite(FLAT_ARCH)
}

fn head_taken_as_loaded() -> Message {
    let text = phrase!(
        "Assumed, as the wall's weight is not given: at least a fifth of the least load stands on its head.",
        "Angenommen, da das Wandgewicht fehlt: Mindestens ein Fünftel der kleinsten Last steht auf dem Wandkopf."
    );
    Message::assumption("loaded-head", text)
        .about(topics::UNIT_WEIGHT)
        .hint(ENTER_WEIGHT_ALONE)
}

fn taken_as_heavy() -> Message {
    let text = phrase!(
        "The masonry's weight is not given, so {} is taken off for the wall below mid-height.",
        "Die Wichte des Mauerwerks ist nicht angegeben; für die Wand unter der Mitte sind daher {} abgezogen.",
        HEAVIEST_MASONRY
    );
    Message::note("heavy-wall", text).about(topics::UNIT_WEIGHT)
}
