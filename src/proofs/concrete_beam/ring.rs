//! A ring beam that holds the head of a wall between two cross walls, and ties the building together.

use super::{Beam, BeamLoad, ConcreteBeam};
use crate::calc::prelude::*;
use crate::codes::din1053::ring_beam as rule;
use crate::codes::en1996::ring_tie;
use crate::codes::facts;
use crate::codes::sources::EN_1990;
use crate::model::actions::leading;

vars! {
    Q_ED = "q_Ed", "q_Ed", KN_M, "Design load on the beam", "Bemessungslast des Balkens";
    N_ED = "N_Ed", "N_Ed", KN, "Design tension", "Bemessungszugkraft";
    PROVIDED = "A_s", "A_s", CM2, "Steel provided", "Vorhandene Bewehrung";
}

pub const ANCHOR_STEEL: &CheckKind = &CheckKind::new("anchor-steel", "Anchor steel", "Ringanker");

/// Characteristic, or service loads.
#[derive(Clone, Copy, Debug)]
pub struct RingLoad {
    pub vertical: Term,
    /// The greater of pressure and suction.
    pub wind: Term,
    /// None for half the wall.
    pub loaded_height: Option<Term>,
    /// From soil or rafters.
    pub thrust: Option<Term>,
    /// From friction in a sliding layer.
    pub tension: Term,
}

impl RingLoad {
    /// Sideways, on the beam over a wall of height `h`.
    pub fn per_length(&self, sheet: &mut Sheet, h: Term, clause: Clause) -> Term {
        let loaded_height = self.loaded_height.unwrap_or_else(|| {
            sheet.say_once(half_the_wall());
            h / 2.0
        });
        if self.wind.value() > 0.0 && loaded_height.below(h / 2.0).holds() {
            sheet.say_once(less_than_half());
        }
        let wind = self.wind * loaded_height;
        rule::horizontal_load(sheet, clause, self.vertical, wind, self.thrust)
    }

    /// Designs the beam for `q`, all of which counts as a variable action. Gives the force on each cross wall.
    pub fn design(&self, sheet: &mut Sheet, beam: &ConcreteBeam, q: Term) -> Term {
        sheet.remark(BOTH_WAYS);
        let line = sheet.step(Q_ED, EN_1990.whole(), leading(q));
        let tension = match self.tension.value() > 0.0 {
            true => sheet.step(N_ED, EN_1990.whole(), leading(self.tension)),
            false => self.tension,
        };
        let load = BeamLoad {
            line,
            tension,
            lasts: self.thrust.is_some_and(|thrust| thrust.value() > 0.0),
        };
        let v = beam.check(sheet, load);
        beam.on_support(sheet, v)
    }
}

/// To Eurocode 6.
pub struct EurocodeRingBeam {
    beam: ConcreteBeam,
    wall_height: Term,
    for_tie: Term,
    provided: Term,
}

impl EurocodeRingBeam {
    /// None if the beam fails whatever its load.
    pub fn prepare(sheet: &mut Sheet, beam: &Beam, wall_height: Term) -> Option<Self> {
        let beam = ConcreteBeam::prepare(sheet, beam)?;
        sheet.heading("Ring anchor", "Ringanker");
        sheet.unconfirmed(&facts::RING_TIE, None);
        sheet.say(closed_ring().cite(ring_tie::CLAUSE));
        Some(Self {
            beam,
            wall_height,
            for_tie: ring_tie::steel(sheet, beam.strengths().f_yd),
            provided: sheet.step(PROVIDED, ring_tie::CLAUSE, beam.steel()),
        })
    }

    pub fn check(&self, sheet: &mut Sheet, load: RingLoad) {
        sheet.check(ANCHOR_STEEL, ring_tie::CLAUSE, self.for_tie, self.provided);
        let q = load.per_length(sheet, self.wall_height, ring_tie::CLAUSE);
        let support = load.design(sheet, &self.beam, q);
        sheet.say(tied_in(support).cite(ring_tie::CLAUSE));
    }
}

const BOTH_WAYS: Text = text(
    "Both faces have the same bars, so this holds for pressure and for suction.",
    "Beide Seiten haben dieselben Stäbe; der Nachweis gilt daher für Druck und Sog.",
);

pub fn closed_ring() -> Message {
    let text = phrase!(
        "The bars run round the building as a closed ring, lapped for their full force.",
        "Die Stäbe laufen als geschlossener Ring um das Gebäude und sind für ihre volle Kraft gestoßen."
    );
    Message::note("closed-ring", text)
        .for_drawing()
        .about(super::BARS)
}

pub fn tied_in(force: Term) -> Message {
    let text = phrase!(
        "The beam is cast onto the wall that it holds, and is tied into each cross wall for a design force of {}.",
        "Der Balken ist auf die Wand betoniert, die er hält, und für eine Bemessungskraft von {} an jede Querwand angeschlossen.",
        force
    );
    Message::note("beam-supports", text).for_drawing()
}

fn half_the_wall() -> Message {
    let text = phrase!(
        "Assumed: the beam takes the wind on half the wall below it, and none from a wall or roof above.",
        "Angenommen: Der Balken erhält den Wind auf die halbe Wand darunter und keinen von einer Wand oder einem Dach darüber."
    );
    Message::assumption("loaded-height", text).about(Topic::new("loads", "loaded_height"))
}

fn less_than_half() -> Message {
    let text = phrase!(
        "Assumed, as the loaded height is under half the wall: cross walls or a fixed foot take the rest of the wind on its upper half.",
        "Angenommen, da die Einzugshöhe unter der halben Wand liegt: Querwände oder ein eingespannter Fuß nehmen den übrigen Wind auf ihre obere Hälfte auf."
    );
    let hint = phrase!(
        "Otherwise enter half the wall, plus what stands above the beam.",
        "Andernfalls die halbe Wand eingeben, zuzüglich dessen, was über dem Balken steht."
    );
    Message::assumption("small-loaded-height", text)
        .about(Topic::new("loads", "loaded_height"))
        .hint(hint)
}
