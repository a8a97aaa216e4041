//! A flange as a wall of its own, under the compression that the web gives it and the moments across it.

use super::Stressed;
use super::arrangement::rank;
use crate::calc::prelude::*;
use crate::codes::facts;
use crate::codes::flanges::section::{Loading, Section, present};
use crate::codes::flanges::{ByEnd, End};
use crate::codes::sources::STATICS;
use crate::model::actions::Level;
use crate::model::flanges::{Across, Flanges};

vars! {
    PRESSED = "n_stresses", "n_σ", KN_M, "Force of the section's linear stresses, per length of the overhangs", "Kraft der linearen Spannungen des Querschnitts, je Länge der Überstände";
    OWN = "n_own", "n_0", KN_M, "The flange's own load", "Eigene Last des Flanschs";
    FORCE = "n_flange", "n_F", KN_M, "Normal force of the flange", "Normalkraft des Flanschs";
    WIND = "w_flange", "w_F", KN_M2, "Load on its face in this combination", "Last auf seiner Fläche in dieser Kombination";
    ECCENTRICITY = "e_flange", "e_F", MM, "Eccentricity across the flange", "Ausmitte quer zum Flansch";
    USUAL = "e_usual", "e", MM, "Eccentricity that is tried", "Probeweise angesetzte Ausmitte";
}

pub const ACROSS: &CheckKind = &CheckKind::new("flange-across", "Flange, across", "Flansch, quer");
pub const CLAUSE: Clause = facts::FLANGE_ACROSS.clause();

const LACKS_RESERVE: &str = "flange-reserve";
const LIFTED: &str = "flange-lifted";
const OVERLOADED: &str = "flange-overloaded";

const LEFT: &Place = &Place {
    id: "left_flange",
    title: text(
        "The left flange as a wall without held sides",
        "Der linke Flansch als Wand ohne seitliche Halterung",
    ),
    short: text("left", "links"),
};
const RIGHT: &Place = &Place {
    id: "right_flange",
    title: text(
        "The right flange as a wall without held sides",
        "Der rechte Flansch als Wand ohne seitliche Halterung",
    ),
    short: text("right", "rechts"),
};

pub fn place(end: End) -> &'static Place {
    match end {
        End::Left => LEFT,
        End::Right => RIGHT,
    }
}

/// A level of the wall under one combination.
pub struct Bent<'a> {
    pub section: &'a Section,
    pub level: Level,
    pub h: Term,
    /// Each arrangement of the flanges' loads.
    pub loadings: &'a [Loading],
    /// With the wind of this combination.
    pub across: ByEnd<Across>,
}

/// What a standard checks of a flange.
#[derive(Clone, Copy)]
pub struct Strip {
    pub end: End,
    pub t: Term,
    /// Per length.
    pub n: Term,
    pub e: Term,
}

/// Per length of a flange, under one arrangement and one direction of the moment.
#[derive(Clone, Copy)]
struct Pressure {
    in_section: f64,
    own: f64,
}

impl Bent<'_> {
    /// Each flange under its worst pressure. `resist` checks a strip.
    pub fn check(&self, sheet: &mut Sheet, resist: impl Fn(&mut Sheet, Strip) -> bool) -> bool {
        let mut holds = true;
        for (end, flange) in present(&self.section.flanges) {
            if !self.at(end).acts() {
                continue;
            }
            let check = |sheet: &mut Sheet, pressure| {
                let strip = self.strip(sheet, end, flange.t, pressure);
                resist(sheet, strip)
            };
            let (mut worst, mut greatest, mut is_lifted) = (None, f64::NEG_INFINITY, false);
            for pressure in self.pressures(end) {
                if pressure.in_section.max(pressure.own) > 0.0 {
                    let utilisation = rank(|sheet| check(sheet, pressure));
                    if utilisation > greatest {
                        (worst, greatest) = (Some(pressure), utilisation);
                    }
                }
                // What the web takes of the flange's load no longer holds it against the wind.
                if self.at(end).wind().is_some() && pressure.in_section <= pressure.own {
                    let left = Pressure {
                        own: pressure.in_section,
                        ..pressure
                    };
                    is_lifted |= left.own <= 0.0 || rank(|sheet| check(sheet, left)) > 1.0;
                }
            }
            if is_lifted {
                sheet.say_once(lifted(end));
            }
            let stands =
                worst.is_none_or(|pressure| sheet.at(place(end), |sheet| check(sheet, pressure)));
            if (is_lifted || !stands) && self.fails_alone(end, check) {
                sheet.say_once(overloaded(end));
            }
            holds &= stands;
        }
        holds
    }

    /// Under its own load, with nothing given to the web or taken from it.
    fn fails_alone(&self, end: End, check: impl Fn(&mut Sheet, Pressure) -> bool) -> bool {
        self.loadings.iter().any(|loading| {
            let own = loading.on_flanges.at(end).value();
            if own <= 0.0 {
                return self.at(end).wind().is_some();
            }
            let in_section = own;
            rank(|sheet| check(sheet, Pressure { in_section, own })) > 1.0
        })
    }

    /// The flange spans simply from slab to slab, so wind bends it at mid-height only.
    fn at(&self, end: End) -> Across {
        let across = self.across.at(end);
        Across {
            w: across.w.filter(|_| self.level == Level::Mid),
            ..across
        }
    }

    fn pressures(&self, end: End) -> Vec<Pressure> {
        let mut pressures = Vec::new();
        for loading in self.loadings {
            let towards = Stressed::of(self.section, loading).towards;
            let own = loading.on_flanges.at(end).value();
            for direction in End::BOTH {
                let in_section = match towards.at(direction) {
                    Some(linear) => self.section.per_length_of_flange(end, &linear),
                    // A section that tips leaves nothing to hold a flange against the wind.
                    None if self.at(end).wind().is_some() => 0.0,
                    None => continue,
                };
                pressures.push(Pressure { in_section, own });
            }
        }
        pressures
    }

    fn strip(&self, sheet: &mut Sheet, end: End, t: Term, pressure: Pressure) -> Strip {
        let across = self.at(end);
        let in_section = sheet.found(PRESSED, STATICS, pressure.in_section);
        let own = sheet.found(OWN, STATICS, pressure.own);
        let n = sheet.step(FORCE, CLAUSE, max(in_section, own));
        let mut moment = across.eccentricity().map(|e| own * e);
        if let Some(w) = across.wind() {
            let of_wind = sheet.step(WIND, STATICS, w) * self.h.squared() / 8.0;
            moment = Some(moment.map_or(of_wind, |of_slab| of_slab + of_wind));
        }
        let e = sheet.step(ECCENTRICITY, CLAUSE, moment.unwrap_or(num(0.0)) / n);
        Strip { end, t, n, e }
    }
}

/// `across` is none in a building, where each cross wall has proofs of its own.
pub fn state(sheet: &mut Sheet, flanges: &Flanges, across: Option<ByEnd<Across>>) {
    let Some(across) = across else {
        return sheet.say(proven_as_piers());
    };
    sheet.unconfirmed(&facts::FLANGE_ACROSS, None);
    for (end, _) in present(&flanges.at) {
        if across.at(end).e.is_none() {
            sheet.say(no_slab_moment(end));
        }
        if across.at(end).w.is_none() {
            sheet.say(no_wind(end));
        }
    }
}

/// With a slab's usual eccentricity on each flange for which none is given. None if that changes nothing.
pub fn with_usual_moments(flanges: &Flanges, across: ByEnd<Across>) -> Option<ByEnd<Across>> {
    present(&flanges.at).find(|(end, _)| across.at(*end).e.is_none())?;
    Some(ByEnd::each(|end| {
        let usual = flanges.at.at(end).map(|it| USUAL.of(it.t.value() / 6.0));
        let entered = across.at(end);
        Across {
            e: entered.e.or(usual),
            ..entered
        }
    }))
}

/// `tried` is the proof with the usual moments.
pub fn ask_for_moments(sheet: &mut Sheet, across: ByEnd<Across>, tried: &Sheet) {
    for end in End::BOTH {
        let mut failing = tried.checks().filter(|check| !check.passes());
        let fails = failing.any(|check| check.location.places().any(|it| it == place(end)));
        if fails && across.at(end).e.is_none() {
            sheet.say(lacks_reserve(end));
        }
    }
}

/// A flange that fails under its own loads does so whether it is counted or not. `with_all` is the proof with it.
pub fn keep_open(sheet: &mut Sheet, with_all: &Sheet) {
    for message in with_all.messages.iter().filter(|it| it.id == OVERLOADED) {
        let open = Message::open(OpenProof::Bending, OVERLOADED, message.text.clone());
        sheet.say(Message {
            effect: open.effect,
            nature: open.nature,
            case: None,
            ..message.clone()
        });
    }
}

/// The first proof across a flange that is left open.
pub fn left_open(sheet: &Sheet) -> Option<&Message> {
    let mut messages = sheet.messages.iter();
    messages.find(|message| [LACKS_RESERVE, LIFTED].contains(&message.id))
}

fn eccentricity_input(end: End) -> Topic {
    match end {
        End::Left => Topic::new("flanges", "left_e"),
        End::Right => Topic::new("flanges", "right_e"),
    }
}

fn wind_input(end: End) -> Topic {
    match end {
        End::Left => Topic::new("flanges", "left_w"),
        End::Right => Topic::new("flanges", "right_w"),
    }
}

fn side(end: End) -> Text {
    match end {
        End::Left => text("left", "linke"),
        End::Right => text("right", "rechte"),
    }
}

fn no_slab_moment(end: End) -> Message {
    let text = phrase!(
        "Assumed, as it is not given: the {} flange takes its own load within a sixth of its thickness from its axis.",
        "Angenommen, da nicht angegeben: Der {} Flansch erhält seine eigene Last höchstens ein Sechstel seiner Dicke neben seiner Achse.",
        side(end)
    );
    Message::assumption("flanges-across", text).about(eccentricity_input(end))
}

fn no_wind(end: End) -> Message {
    let text = phrase!(
        "Assumed, as it is not given: the {} flange has no wind or soil on its face.",
        "Angenommen, da nicht angegeben: Der {} Flansch erhält weder Wind noch Erddruck auf seine Fläche.",
        side(end)
    );
    Message::assumption("flange-wind", text).about(wind_input(end))
}

fn proven_as_piers() -> Message {
    let text = phrase!(
        "The moments across the flanges belong to the proofs of the cross walls, which are tried with the web's compression too.",
        "Die Momente quer zu den Flanschen gehören zu den Nachweisen der Querwände, die auch mit dem Druck aus dem Steg geprüft sind."
    );
    Message::note("flanges-across", text)
}

fn lacks_reserve(end: End) -> Message {
    let text = phrase!(
        "With the compression from the web, the {} flange has no reserve for a slab's usual moment across it.",
        "Mit dem Druck aus dem Steg hat der {} Flansch keine Reserve für ein übliches Deckenmoment quer zu ihm.",
        side(end)
    );
    let hint = phrase!(
        "Enter the eccentricity of its own load, or 0 if it has none.",
        "Die Ausmitte seiner eigenen Last eingeben, oder 0, wenn sie mittig steht."
    );
    Message::open(OpenProof::Bending, LACKS_RESERVE, text)
        .about(eccentricity_input(end))
        .hint(hint)
        .cite(CLAUSE)
}

fn overloaded(end: End) -> Message {
    let text = phrase!(
        "Even without the web's forces, the {} flange does not span between the slabs under its own load and the moments across it.",
        "Schon ohne die Kräfte des Stegs trägt der {} Flansch seine eigene Last und die Momente quer zu ihm nicht zwischen den Decken ab.",
        side(end)
    );
    let hint = phrase!(
        "Enter its load, or prove it as a wall of its own, with its held sides.",
        "Seine Last eingeben oder ihn als eigene Wand mit seinen seitlichen Halterungen nachweisen."
    );
    Message::note(OVERLOADED, text)
        .about(eccentricity_input(end))
        .hint(hint)
        .cite(CLAUSE)
}

fn lifted(end: End) -> Message {
    let text = phrase!(
        "Where the web lifts it, the {} flange keeps too little load to span between the slabs under the load on its face.",
        "Wo der Steg ihn anhebt, behält der {} Flansch zu wenig Auflast, um die Last auf seiner Fläche zwischen den Decken abzutragen.",
        side(end)
    );
    let hint = phrase!(
        "Show that it spans sideways, as a panel without top load.",
        "Ihn als Ausfachung ohne Auflast nachweisen, die waagerecht spannt."
    );
    Message::open(OpenProof::Wind, LIFTED, text)
        .about(wind_input(end))
        .hint(hint)
        .cite(CLAUSE)
}
