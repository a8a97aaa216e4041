//! Whether a ring anchor is needed, its steel, and a ring beam under its loads.

use crate::calc::bars::Bars;
use crate::calc::prelude::*;
use crate::codes::din1053::ring_beam::{
    self as rule, ANCHOR_CLAUSE, BEAM_CLAUSE, CONCRETE_CLAUSE, Core, STEEL_CLAUSE,
};
use crate::codes::en1996::{BENDING, SHEAR};
use crate::codes::facts;
use crate::codes::sources::STATICS;
use crate::proofs::concrete_beam::ring::{ANCHOR_STEEL, RingLoad, closed_ring, tied_in};
use crate::proofs::concrete_beam::{BARS, Beam, CONCRETE, ConcreteBeam, TENSION_STEEL};

const TWO_BARS: Rule = Rule::requirement(
    "two-bars",
    "Number of bars",
    "Zahl der Stäbe",
    ANCHOR_CLAUSE,
)
.on(BARS)
.hint("Use two or more.", "Zwei oder mehr wählen.");

const STOREYS: &CheckKind = &CheckKind::new("storeys", "Storeys", "Geschosse");
const BUILDING_LENGTH: &CheckKind =
    &CheckKind::new("building-length", "Building length", "Gebäudelänge");
const OPENINGS: &CheckKind = &CheckKind::new("openings", "Openings", "Öffnungen");

vars! {
    PROVIDED = "A_s", "A_s", CM2, "Steel provided", "Vorhandene Bewehrung";
    PER_FACE = "A_s_face", "A_s,1", CM2, "Steel at each face", "Bewehrung je Seite";
    BEAM_MOMENT = "M", "M", KNM, "Moment", "Moment";
    BEAM_SHEAR = "Q", "Q", KN, "Shear, and force on each cross wall", "Querkraft und Kraft je Querwand";
}

/// The wall under the anchor or the beam.
#[derive(Clone, Copy, Debug)]
pub struct WallBelow {
    /// Between the cross walls.
    pub l: Term,
    pub h: Term,
}

/// What may call for a ring anchor.
#[derive(Clone, Copy, Debug)]
pub struct Circumstances {
    pub full_storeys: Term,
    pub building_length: Term,
    /// Their widths together.
    pub openings: Term,
    /// None if the openings are one.
    pub widest_window: Option<Term>,
    pub may_settle_unevenly: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Steel {
    pub bars: Option<Bars>,
    pub yield_strength: Term,
}

/// Without bars, each reason for an anchor is a check.
pub fn check_anchor(sheet: &mut Sheet, wall: WallBelow, site: &Circumstances, steel: Steel) {
    super::note_withdrawal(sheet);
    sheet.heading("Is a ring anchor needed?", "Ist ein Ringanker nötig?");
    sheet.say(slabs_are_diaphragms());
    let has_anchor = steel.bars.is_some();
    let widest_window = site.widest_window.unwrap_or(site.openings);
    let most_openings = rule::most_openings(sheet, wall.l, wall.h, widest_window);
    // The widest window is one of the openings.
    let openings = match site.widest_window {
        Some(window) if window.above(site.openings).holds() => window,
        _ => site.openings,
    };
    let mut reasons = Vec::new();
    if site.may_settle_unevenly {
        reasons.push(text("Uneven settlement", "Setzungsgefahr"));
    }
    for (kind, value, limit) in [
        (STOREYS, site.full_storeys, rule::MOST_STOREYS),
        (BUILDING_LENGTH, site.building_length, rule::GREATEST_LENGTH),
        (OPENINGS, openings, most_openings),
    ] {
        let holds = if has_anchor {
            sheet.given(value.at_most(limit))
        } else {
            sheet.check(kind, ANCHOR_CLAUSE, value, limit)
        };
        if !holds {
            reasons.push(kind.label);
        }
    }
    sheet.say(
        need_for_anchor(reasons, has_anchor)
            .about(BARS)
            .cite(ANCHOR_CLAUSE),
    );

    let tie = Tie::needed(sheet, steel);
    if let Some(bars) = steel.bars {
        let provided = provided_steel(sheet, bars);
        sheet.check(ANCHOR_STEEL, ANCHOR_CLAUSE, tie.steel, provided);
    }
}

/// What the anchor's force asks of the steel.
struct Tie {
    sigma_s: Term,
    steel: Term,
}

impl Tie {
    fn needed(sheet: &mut Sheet, steel: Steel) -> Self {
        sheet.heading("Ring anchor", "Ringanker");
        let sigma_s = rule::steel_stress(sheet, steel.yield_strength);
        Self {
            sigma_s,
            steel: rule::anchor_steel(sheet, sigma_s),
        }
    }
}

fn provided_steel(sheet: &mut Sheet, bars: Bars) -> Term {
    sheet.require(&TWO_BARS, num(bars.count.into()).at_least(2.0));
    let provided = sheet.found(PROVIDED, STATICS, bars.area());
    sheet.aside(BARS, provided);
    sheet.say(closed_ring().cite(ANCHOR_CLAUSE));
    provided
}

/// A simple span between the cross walls, which is the ring anchor as well, by DIN 1045 without its detailing.
pub struct RingBeam {
    wall: WallBelow,
    core: Core,
    tie: Tie,
    provided: Term,
    per_face: Term,
}

impl RingBeam {
    pub fn prepare(
        sheet: &mut Sheet,
        wall: WallBelow,
        core: Core,
        steel: Steel,
    ) -> Result<Self, Missing> {
        super::note_withdrawal(sheet);
        let tie = Tie::needed(sheet, steel);
        let bars = steel.bars.ok_or(Missing(BARS))?;
        let provided = provided_steel(sheet, bars);
        // An odd bar serves neither face.
        let share = num((bars.count / 2).into()) / f64::from(bars.count);
        let per_face = sheet.step(PER_FACE, STATICS, provided * share);
        sheet.unconfirmed(&facts::RING_BEAM_CONCRETE, None);
        sheet.say(not_designed(wall.l / core.effective_depth));
        Ok(Self {
            wall,
            core,
            tie,
            provided,
            per_face,
        })
    }

    pub fn check(&self, sheet: &mut Sheet, load: RingLoad) {
        sheet.check(ANCHOR_STEEL, ANCHOR_CLAUSE, self.tie.steel, self.provided);

        let q = load.per_length(sheet, self.wall.h, BEAM_CLAUSE);
        let moment = sheet.step(BEAM_MOMENT, STATICS, q * self.wall.l.squared() / 8.0);
        let shear = sheet.step(BEAM_SHEAR, STATICS, q * self.wall.l / 2.0);

        let needed = rule::steel_per_face(sheet, self.core, moment, load.tension, self.tie.sigma_s);
        sheet.check(TENSION_STEEL, STEEL_CLAUSE, needed, self.per_face);
        let greatest = rule::greatest_moment(sheet, self.core);
        sheet.check(BENDING, CONCRETE_CLAUSE, moment, greatest);
        let tau = rule::tau_0(sheet, self.core, shear);
        sheet.check(SHEAR, CONCRETE_CLAUSE, tau, self.core.tau_limit);
        sheet.say(supports(shear));
    }
}

/// The same beam designed in full.
pub struct DesignedRingBeam {
    wall: WallBelow,
    beam: ConcreteBeam,
    tie: Tie,
    provided: Term,
}

impl DesignedRingBeam {
    /// None if the beam fails whatever its load.
    pub fn prepare(sheet: &mut Sheet, wall: WallBelow, design: &Beam) -> Option<Self> {
        super::note_withdrawal(sheet);
        let beam = ConcreteBeam::prepare(sheet, design)?;
        let steel = Steel {
            bars: design.bars,
            yield_strength: design.f_yk,
        };
        Some(Self {
            wall,
            beam,
            tie: Tie::needed(sheet, steel),
            provided: provided_steel(sheet, design.bars?),
        })
    }

    pub fn check(&self, sheet: &mut Sheet, load: RingLoad) {
        sheet.check(ANCHOR_STEEL, ANCHOR_CLAUSE, self.tie.steel, self.provided);
        let q = load.per_length(sheet, self.wall.h, BEAM_CLAUSE);
        let support = load.design(sheet, &self.beam, q);
        sheet.say(tied_in(support).cite(BEAM_CLAUSE));
    }
}

fn need_for_anchor(reasons: Vec<Text>, has_anchor: bool) -> Message {
    if reasons.is_empty() {
        let text = phrase!(
            "No ring anchor is needed.",
            "Ein Ringanker ist nicht nötig."
        );
        return Message::note("ring-anchor", text);
    }
    let text = phrase!(
        "A ring anchor is needed because of: {}.",
        "Ein Ringanker ist nötig wegen: {}.",
        Phrase::list(reasons)
    );
    if has_anchor {
        return Message::note("ring-anchor", text);
    }
    let hint = phrase!(
        "Enter its bars. Continuous bars in the slab within 0.5 m of the wall's axis count.",
        "Seine Stäbe eingeben. Durchlaufende Deckenstäbe bis 0,5 m neben der Wandachse zählen mit."
    );
    Message::fails("ring-anchor", text).hint(hint)
}

fn slabs_are_diaphragms() -> Message {
    let text = phrase!(
        "Assumed: the slab acts as a diaphragm, and lies on no sliding layer. Otherwise the wall needs a ring beam.",
        "Angenommen: Die Decke wirkt als Scheibe und liegt auf keiner Gleitschicht. Sonst braucht die Wand einen Ringbalken."
    );
    Message::assumption("diaphragm", text).cite(BEAM_CLAUSE)
}

fn supports(force: Term) -> Message {
    let text = phrase!(
        "The beam has links, and each end is tied into its cross wall for {}.",
        "Der Balken erhält Bügel, und jedes Ende ist für {} an seine Querwand angeschlossen.",
        force
    );
    Message::note("beam-supports", text)
        .for_drawing()
        .cite(BEAM_CLAUSE)
}

fn not_designed(slenderness: Term) -> Message {
    let text = phrase!(
        "The beam's stirrups, cover and span over depth, which is {}, are not checked.",
        "Bügel, Betondeckung und Biegeschlankheit des Balkens, die {} beträgt, sind nicht nachgewiesen.",
        slenderness.shown_in(RATIO)
    );
    let hint = phrase!(
        "Choose its concrete to have it designed.",
        "Seinen Beton wählen, damit er bemessen wird."
    );
    Message::open(OpenProof::Beam, "ring-beam-design", text)
        .about(CONCRETE)
        .hint(hint)
}
