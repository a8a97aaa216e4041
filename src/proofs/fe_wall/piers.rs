//! Each rectangle of the wall at its head, its foot and mid-height, under its own forces.

use super::places::{BANDS, PIERS};
use super::plain_pier::PlainPier;
use super::spandrel::Thrust;
use super::{infill_pier, spandrel};
use crate::calc::prelude::*;
use crate::codes::en1990::Situation;
use crate::codes::en1996::vertical::SMALL_AREA;
use crate::codes::en1998::masonry::{Construction, SizeLimits, WallSize};
use crate::codes::rules::Rules;
use crate::codes::sources::STATICS;
use crate::codes::topics;
use crate::fe::{self, Analysis, Loading, Rect, Resultant};
use crate::model::actions::Level;
use crate::model::forces::{Forces, M_ED, N_ED, V_ED};
use crate::model::wall::Wall;
use crate::proofs::en1996::buckling::{LEAST_AREA, SMALLEST_SECTION};
use crate::proofs::infill::InfillWall;
use crate::proofs::infill::steel::Class;
use crate::proofs::seismic_size;

vars! {
    LENGTH = "l", "l", M, "Length of this part", "Länge dieses Teils";
    BESIDE = "h_opening", "h_Ö", M, "Height of the higher opening beside it", "Höhe der höheren Öffnung daneben";
    LEVEL = "y", "y", M, "Its level that is nearest to the wall's mid-height", "Seine Höhe, die der Wandmitte am nächsten liegt";
}

pub const TENSION: &CheckKind = &CheckKind::new("tension", "Tension", "Zug");

const SHEAR_FORCE: Topic = Topic::new("loads", "V");
const OPENINGS: Topic = Topic::new("openings", "at");

/// Below these, a force or a moment from the elements is a rounding error.
const NO_FORCE: f64 = 1.0;
const NO_MOMENT: f64 = 1e3;

/// Less masonry between two openings, in mm, does not hold the piers beside them.
const THINNEST_BAND: f64 = 250.0;

pub struct Pier {
    pub place: &'static Place,
    pub rect: Rect,
    /// Where it is checked. A band's joints with the piers are the piers' own.
    levels: Vec<Level>,
    buckles_at: f64,
    /// The wider masonry that it stands on, down to each level at which that changes its length.
    spandrels: Vec<Rect>,
    resistance: Resistance,
}

pub enum Resistance {
    Plain(Box<PlainPier>),
    Infill(Box<InfillWall>),
}

pub fn prepare(
    sheet: &mut Sheet,
    rules: &Rules,
    wall: &Wall,
    infill: Option<&InfillWall>,
    analysis: &Analysis,
) -> Result<Vec<Pier>, Missing> {
    let plate = &analysis.plate;
    let (mut piers, mut bands) = (0, 0);
    let mut prepared = Vec::new();
    for rect in analysis.piers.iter().map(|pier| pier.rect) {
        let is_band = rect.x.size() == plate.length && !plate.holes.is_empty();
        let (places, count) = match is_band {
            true => (BANDS.as_slice(), &mut bands),
            false => (PIERS.as_slice(), &mut piers),
        };
        let place = &places[*count];
        *count += 1;
        let said = sheet.messages.len();
        let resistance = sheet.at(place, |sheet| {
            Resistance::of(sheet, rules, wall, infill, rect, &plate.holes)
        })?;
        let is_breach = |message: &&mut Message| message.effect == Effect::Fails;
        for breach in sheet.messages[said..].iter_mut().filter(is_breach) {
            breach.text = phrase!("{}: {}", "{}: {}", place.title, breach.text.clone());
        }
        if rect.x.size() < wall.t.value() {
            sheet.say(shorter_than_thick(place));
        }
        let mut levels = vec![Level::Head, Level::Mid, Level::Foot];
        levels.retain(|level| match level {
            _ if !is_band => true,
            Level::Head => rect.y.to == plate.height,
            Level::Mid => rect.y.contains(plate.height / 2.0),
            Level::Foot => rect.y.from == 0.0,
        });
        prepared.push(Pier {
            place,
            rect,
            levels,
            buckles_at: (plate.height / 2.0).clamp(rect.y.from, rect.y.to),
            spandrels: spandrel::under(rect, analysis),
            resistance,
        });
    }
    Ok(prepared)
}

impl Resistance {
    fn of(
        sheet: &mut Sheet,
        rules: &Rules,
        wall: &Wall,
        infill: Option<&InfillWall>,
        rect: Rect,
        holes: &[Rect],
    ) -> Result<Self, Missing> {
        let (l, t) = (sheet.found(LENGTH, STATICS, rect.x.size()), wall.t);
        if (l * t).below(SMALL_AREA).holds() {
            sheet.require(&LEAST_AREA.on(OPENINGS), (l * t).at_least(SMALLEST_SECTION));
        }
        let (resistance, construction, slenderness) = match infill {
            Some(infill) => {
                let part = infill_pier::prepare(sheet, infill, l, rect.x, holes);
                let construction = part.steel.class.construction();
                (Self::Infill(part.into()), construction, infill.slenderness)
            }
            None => {
                let pier = PlainPier::prepare(sheet, rules, wall, l)?;
                let slenderness = pier.buckling.slenderness;
                (
                    Self::Plain(pier.into()),
                    Construction::Unreinforced,
                    slenderness,
                )
            }
        };
        let is_beside = |hole: &&Rect| hole.x.adjoins(rect.x) && hole.y.overlaps(rect.y);
        let heights = holes
            .iter()
            .filter(is_beside)
            .map(|&hole| opening_height(hole, holes));
        if let (Situation::Seismic, Some(height)) = (rules.situation, heights.reduce(f64::max)) {
            if infill.is_some_and(|whole| construction < whole.steel.class.construction()) {
                sheet.say_once(less_ductile());
            }
            let h = sheet.found(BESIDE, STATICS, height);
            let size = WallSize {
                t,
                slenderness,
                l,
                h,
            };
            seismic_size::require(
                sheet,
                &SizeLimits::of(construction, None),
                size,
                topics::THICKNESS,
            );
        }
        Ok(resistance)
    }

    /// The pier's bars, if they count.
    pub fn with_bars(&self) -> Option<&InfillWall> {
        match self {
            Self::Infill(part) if part.steel.class != Class::Unreinforced => Some(part),
            _ => None,
        }
    }

    fn is_reinforced_both_ways(&self) -> bool {
        self.with_bars()
            .is_some_and(|part| part.steel.class == Class::BothWays)
    }
}

impl Pier {
    pub fn check(&self, sheet: &mut Sheet, pier: &fe::Pier, loading: &Loading) {
        if self.levels.is_empty() {
            return;
        }
        sheet.at(self.place, |sheet| {
            for &level in &self.levels {
                let (place, y) = match level {
                    Level::Head => (HEAD, self.rect.y.to),
                    Level::Mid => (MID, self.buckles_at),
                    Level::Foot => (FOOT, self.rect.y.from),
                };
                sheet.at(place, |sheet| {
                    if level == Level::Mid {
                        sheet.found(LEVEL, STATICS, y);
                    }
                    self.check_level(sheet, level, tidy(pier.at(y, loading)));
                });
            }
            let foot = tidy(pier.foot.under(loading));
            if foot.normal > 0.0 && !self.resistance.is_reinforced_both_ways() {
                let thrust = Thrust {
                    pier: self.rect.x,
                    resistance: &self.resistance,
                    foot,
                    weight: loading.weight,
                };
                thrust.check(sheet, &self.spandrels);
            }
        });
    }

    fn check_level(&self, sheet: &mut Sheet, level: Level, cut: Resultant) {
        if cut == Resultant::default() {
            return sheet.remark(text("It has no load.", "Hier wirkt keine Last."));
        }
        let forces = Forces {
            n: sheet.found(N_ED, STATICS, cut.normal),
            v: match level {
                Level::Mid => V_ED.of(cut.shear.abs()),
                Level::Head | Level::Foot => sheet.found(V_ED, STATICS, cut.shear.abs()),
            },
            m: sheet.found(M_ED, STATICS, cut.moment.abs()),
        };
        if cut.normal < 0.0 && !self.resistance.is_reinforced_both_ways() {
            sheet.check(
                TENSION,
                STATICS,
                forces.n.with_value(-cut.normal),
                qty(0.0, KN),
            );
            return sheet.say(in_tension(self.place));
        }
        let is_open =
            cut.moment != 0.0 && 2.0 * cut.moment.abs() >= cut.normal * self.rect.x.size();
        match self.resistance.with_bars() {
            None if is_open => sheet.say(overturns(self.place)),
            Some(_) if is_open || cut.normal < 0.0 => {
                sheet.say_once(hangs_on_its_bars());
            }
            _ => {}
        }
        match &self.resistance {
            Resistance::Plain(pier) => pier.check(sheet, level, forces, is_open),
            Resistance::Infill(part) => {
                infill_pier::check(sheet, part, level, forces, cut.moment > 0.0);
            }
        }
    }
}

/// With the openings over and under it that no more than a transom parts from it.
fn opening_height(hole: Rect, holes: &[Rect]) -> f64 {
    let is_in_line = |other: &&Rect| {
        let shared = other.x.shared(hole.x);
        shared.is_some_and(|shared| 2.0 * shared.size() >= hole.x.size())
    };
    let is_transom = |gap: f64| (0.0..THINNEST_BAND).contains(&gap);
    let in_line = || holes.iter().filter(is_in_line).map(|other| other.y);
    let mut whole = hole.y;
    while let Some(above) = in_line().find(|it| is_transom(it.from - whole.to)) {
        whole.to = above.to;
    }
    while let Some(below) = in_line().find(|it| is_transom(whole.from - it.to)) {
        whole.from = below.from;
    }
    whole.size()
}

pub fn tidy(forces: Resultant) -> Resultant {
    let beyond = |value: f64, least: f64| if value.abs() < least { 0.0 } else { value };
    Resultant {
        normal: beyond(forces.normal, NO_FORCE),
        shear: beyond(forces.shear, NO_FORCE),
        moment: beyond(forces.moment, NO_MOMENT),
    }
}

fn in_tension(pier: &Place) -> Message {
    let text = phrase!(
        "{} is in tension, which only a wall with bars both ways can carry.",
        "{} steht unter Zug; den nimmt nur eine kreuzweise bewehrte Wand auf.",
        pier.title
    );
    Message::fails("pier-tension", text)
        .about(SHEAR_FORCE)
        .hint(MORE_LOAD)
}

fn overturns(pier: &Place) -> Message {
    let text = phrase!(
        "{} overturns: its resultant lies outside it.",
        "{} kippt: Die Resultierende liegt außerhalb des Querschnitts.",
        pier.title
    );
    Message::fails("pier-overturns", text)
        .about(SHEAR_FORCE)
        .hint(MORE_LOAD)
}

const MORE_LOAD: Text = text(
    "Add top load, widen the pier, or reinforce the wall.",
    "Die Auflast erhöhen, den Pfeiler verbreitern oder die Wand bewehren.",
);

fn hangs_on_its_bars() -> Message {
    let text = phrase!(
        "Anchor the vertical bars for their full force at head and foot: a pier is in tension, or its resultant lies outside it.",
        "Die vertikalen Stäbe an Kopf und Fuß für ihre volle Kraft verankern: Ein Pfeiler steht unter Zug, oder seine Resultierende liegt außerhalb."
    );
    Message::note("open-foot", text)
        .for_drawing()
        .about(topics::EDGE_BARS)
}

fn less_ductile() -> Message {
    let text = phrase!(
        "Assumed: the behaviour factor behind the loads is that of the weakest pier, whose bars give it a lower class than the wall has.",
        "Angenommen: Der Verhaltensbeiwert hinter den Lasten ist der des schwächsten Pfeilers, dessen Stäbe eine niedrigere Mauerwerksart ergeben als die der Wand."
    );
    Message::assumption("pier-class", text).about(topics::EDGE_BARS)
}

fn shorter_than_thick(pier: &Place) -> Message {
    let text = phrase!(
        "{} is shorter than the wall is thick, so it may buckle in the wall's plane.",
        "{} ist kürzer, als die Wand dick ist, und kann in Wandebene knicken.",
        pier.title
    );
    let hint = phrase!(
        "Widen it, or check it about that axis with ec6-vertical.",
        "Ihn verbreitern oder um diese Achse mit ec6-vertical nachweisen."
    );
    Message::open(OpenProof::Buckling, "pier-short", text)
        .about(OPENINGS)
        .hint(hint)
}
