//! What the masonry leaves to others: a beam over each opening, and the slab that keeps the head straight beside it.

use super::FeWall;
use super::lintels::{self, Carrier};
use super::piers::tidy;
use super::places::LINTELS;
use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::codes::sources::STATICS;
use crate::fe::{Analysis, Lintel, Loading, Resultant};
use crate::model::opened_wall::Beam;

vars! {
    BEAM_SHEAR = "V_beam", "V_Ed,B", KN, "Greatest shear force in the beam", "Größte Querkraft im Balken";
    BEAM_MOMENT = "M_beam", "M_Ed,B", KNM, "Greatest moment in the beam", "Größtes Moment im Balken";
    BEAM_TENSION = "T_beam", "T_Ed,B", KN, "Greatest tension in the beam", "Größte Zugkraft im Balken";
    SLAB_SHEAR = "V_slab", "V_Ed,D", KN, "Greatest shear force in the slab over solid wall", "Größte Querkraft der Decke über voller Wand";
    SLAB_MOMENT = "M_slab", "M_Ed,D", KNM, "Greatest moment in the slab over solid wall", "Größtes Moment der Decke über voller Wand";
    SLAB_TENSION = "T_slab", "T_Ed,D", KN, "Greatest tension in the slab over solid wall", "Größte Zugkraft der Decke über voller Wand";
}

const IN_SHEAR: &CheckKind = &CheckKind::new("beam-shear", "Beam, shear", "Balken, Querkraft");
const IN_BENDING: &CheckKind = &CheckKind::new("beam-bending", "Beam, bending", "Balken, Biegung");

const BESIDE: &Place = &Place {
    id: "beside",
    title: text(
        "The slab beside the opening, up to half the way to the next",
        "Die Decke neben der Öffnung, bis zum halben Weg zur nächsten",
    ),
    short: text("beside", "daneben"),
};

pub const RESISTANCE: Topic = Topic::new("openings", "beam_V");
const STRAIGHT_HEAD: Topic = Topic::new("wall", "straight_head");

/// The greatest of each force, without signs.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Demand {
    shear: f64,
    moment: f64,
    tension: f64,
}

impl Demand {
    /// The slab's share where the masonry carries its own, and else all that crosses the opening.
    pub fn over(lintel: &Lintel, carrier: Carrier, loading: &Loading) -> Self {
        Self::of(lintel.cuts.iter().map(|cut| match carrier {
            Carrier::Masonry => cut.slab.under(loading),
            Carrier::Beam => cut.whole(loading),
        }))
    }

    /// `opening` is none for a wall that has none.
    fn beside(opening: Option<usize>, analysis: &Analysis, loading: &Loading) -> Self {
        let own = analysis.slab.iter().filter(|cut| cut.beside == opening);
        Self::of(own.map(|cut| cut.forces.under(loading)))
    }

    fn of(cuts: impl Iterator<Item = Resultant>) -> Self {
        let mut demand = Self::default();
        for forces in cuts.map(tidy) {
            demand.raise_to(Self {
                shear: forces.shear.abs(),
                moment: forces.moment.abs(),
                tension: -forces.normal,
            });
        }
        demand
    }

    fn raise_to(&mut self, other: Self) {
        self.shear = self.shear.max(other.shear);
        self.moment = self.moment.max(other.moment);
        if other.tension > self.tension {
            self.tension = other.tension;
        }
    }

    pub fn is_carried_by(self, beam: Beam) -> bool {
        self.shear <= beam.v_rd.value() && self.moment <= beam.m_rd.value()
    }

    fn is_nothing(self) -> bool {
        self == Self::default()
    }
}

pub fn check_over(sheet: &mut Sheet, demand: Demand, beam: Option<Beam>) {
    if demand.is_nothing() {
        return;
    }
    let shear = sheet.found(BEAM_SHEAR, STATICS, demand.shear);
    let moment = sheet.found(BEAM_MOMENT, STATICS, demand.moment);
    sheet.found(BEAM_TENSION, STATICS, demand.tension);
    check(sheet, shear, moment, beam);
}

/// The slab alone is no stronger than the beam that it is part of.
pub fn check_slab(sheet: &mut Sheet, wall: &FeWall, analysis: &Analysis, loading: &Loading) {
    let write = |sheet: &mut Sheet, demand: Demand, beam| {
        let shear = sheet.found(SLAB_SHEAR, STATICS, demand.shear);
        let moment = sheet.found(SLAB_MOMENT, STATICS, demand.moment);
        sheet.found(SLAB_TENSION, STATICS, demand.tension);
        check(sheet, shear, moment, beam);
    };
    let of_solid_wall = Demand::beside(None, analysis, loading);
    if !of_solid_wall.is_nothing() {
        sheet.heading("The slab on the head", "Die Decke auf dem Wandkopf");
        write(sheet, of_solid_wall, None);
    }
    for (index, opening) in wall.opened.openings.iter().enumerate() {
        let demand = Demand::beside(Some(index), analysis, loading);
        if !demand.is_nothing() {
            sheet.at(&LINTELS[index], |sheet| {
                sheet.at(BESIDE, |sheet| write(sheet, demand, opening.beam));
            });
        }
    }
}

fn check(sheet: &mut Sheet, shear: Term, moment: Term, beam: Option<Beam>) {
    if let Some(beam) = beam {
        sheet.check(IN_SHEAR, STATICS, shear, beam.v_rd);
        sheet.check(IN_BENDING, STATICS, moment, beam.m_rd);
    }
}

/// Once for all load cases.
pub fn state(sheet: &mut Sheet, wall: &FeWall, loadings: &[Loading]) {
    let analysis = wall.analysis();
    for (index, lintel) in analysis.lintels.iter().enumerate() {
        let (mut demand, mut carries_all) = (Demand::default(), false);
        for loading in loadings {
            let carrier = lintels::carrier(wall, analysis, index, loading);
            demand.raise_to(Demand::over(lintel, carrier, loading));
            carries_all |= carrier == Carrier::Beam;
        }
        if demand.is_nothing() {
            continue;
        }
        let member = match (carries_all, wall.opened.is_head_straight) {
            (false, _) => text("the slab", "die Decke"),
            (true, true) => text("the lintel with the slab", "der Sturz mit der Decke"),
            (true, false) => text("the lintel", "der Sturz"),
        };
        let message = match wall.opened.openings[index].beam {
            Some(_) => beam_as_entered(index, member, demand),
            None => beam_open(index, member, demand),
        };
        sheet.say(message.at(Spot::of(RESISTANCE, Some(index))));
        if carries_all {
            lintels::explain(sheet, wall, index);
        }
    }
    let mut in_slab = Demand::default();
    for loading in loadings {
        let cuts = analysis.slab.iter();
        in_slab.raise_to(Demand::of(cuts.map(|cut| cut.forces.under(loading))));
    }
    if !in_slab.is_nothing() {
        sheet.say(slab_forces(in_slab));
    }
}

fn slab_forces(demand: Demand) -> Message {
    let text = phrase!(
        "Assumed: where solid wall is under it, the slab with the storeys above carries up to V = {}, M = {} and a tension of {}, which keep the head straight.",
        "Angenommen: Über voller Wand nimmt die Decke mit den oberen Geschossen bis zu V = {}, M = {} und {} Zug auf, die den Wandkopf gerade halten.",
        SLAB_SHEAR.of(demand.shear),
        SLAB_MOMENT.of(demand.moment),
        SLAB_TENSION.of(demand.tension)
    );
    let hint = phrase!(
        "If it cannot, let the masonry act alone, without a straight head.",
        "Andernfalls das Mauerwerk allein wirken lassen, ohne geraden Kopf."
    );
    Message::assumption("slab-forces", text)
        .about(STRAIGHT_HEAD)
        .hint(hint)
}

fn beam_open(index: usize, member: Text, demand: Demand) -> Message {
    let text = phrase!(
        "Over opening {}, {} must carry up to V = {}, M = {} and a tension of {}.",
        "Über Öffnung {} muss {} bis zu V = {}, M = {} und {} Zug aufnehmen.",
        index + 1,
        member,
        BEAM_SHEAR.of(demand.shear),
        BEAM_MOMENT.of(demand.moment),
        BEAM_TENSION.of(demand.tension)
    );
    let hint = phrase!(
        "Design it with its bearings, and enter its resistances beside the opening.",
        "Samt Auflagern bemessen und die Widerstände bei der Öffnung eingeben."
    );
    Message::open(OpenProof::Beam, "beam-over-opening", text).hint(hint)
}

fn beam_as_entered(index: usize, member: Text, demand: Demand) -> Message {
    let text = phrase!(
        "Assumed: over opening {}, {} has the entered resistances both ways, with its bearings and under a tension of {}.",
        "Angenommen: Über Öffnung {} hat {} die eingegebenen Widerstände in beiden Richtungen, samt Auflagern und unter {} Zug.",
        index + 1,
        member,
        BEAM_TENSION.of(demand.tension)
    );
    Message::assumption("beam-entered", text)
}
