//! Suction on the roof, which takes from the load that holds the top walls against the wind.

use super::remarks::named;
use crate::calc::formula::Function;
use crate::calc::prelude::*;
use crate::codes::facts;
use crate::codes::sources::STATICS;
use crate::model::actions::leading;
use crate::model::building::wind::Wind;
use crate::model::house::frame::Frame;
use crate::model::house::{House, PierId};
use crate::model::plan::load::Suction;

vars! {
    Q_P = "q_p", "q_p", KN_M2, "Peak velocity pressure", "Böengeschwindigkeitsdruck";
    PITCH = "pitch", "α", DEGREE, "", "";
    COVER = "g_cover", "g_k", KN_M2, "", "";
    SUCTION = "w_roof", "w_D", KN_M2, "Mean suction on the roof", "Mittlerer Sog auf das Dach";
    ON_SLAB = "w_lift_slab", "w_D,d", KN_M2, "Design suction on a slab in the open", "Bemessungssog auf eine frei liegende Decke";
    ROOF_WEIGHT = "g_roof_plan", "g_Dach", KN_M2, "Weight of the roof in plan", "Gewicht des Dachs im Grundriss";
    ON_ROOF = "w_lift_roof", "Δw_D,d", KN_M2, "Design suction that the roof does not hold down", "Bemessungssog, den das Dach nicht hält";
}

/// The mean suction on a roof, as a multiple of q_p.
pub const MEAN_SUCTION: f64 = 0.7;
/// In kN/m. A slab hands so small a pull on to its other supports.
const SLIGHT_PULL: f64 = 1.0;

pub fn suction(sheet: &mut Sheet, house: &House, frame: &Frame, wind: Option<&Wind>) -> Suction {
    let Some(q_p) = wind.and_then(|wind| velocity_pressure(sheet, frame, wind)) else {
        return Suction::default();
    };
    let clause = facts::ROOF_SUCTION.clause();
    sheet.heading("Suction on the roof", "Sog auf das Dach");
    let mean = sheet.step(SUCTION, clause, MEAN_SUCTION * q_p);
    let on_slab = sheet.step(ON_SLAB, clause, leading(mean));
    let mut suction = Suction {
        on_slab: on_slab.value(),
        on_roof: 0.0,
    };
    if let Some(roof) = house.plan().roof.filter(|roof| roof.is_built()) {
        let slope = PITCH.of(roof.slope.atan()).call(Function::Cos);
        let weight = sheet.step(ROOF_WEIGHT, STATICS, COVER.of(roof.weight) / slope);
        if sheet.given(on_slab.above(weight)) {
            let left = sheet.step(ON_ROOF, clause, on_slab - weight);
            sheet.say(anchor_the_roof(left));
            suction.on_roof = left.value();
        } else {
            sheet.remark(text("The roof does not lift.", "Das Dach hebt nicht ab."));
        }
    }
    sheet.remark(text(
        "Suction that no roof holds down is taken off the least load of the piers under it.",
        "Sog, den kein Dach niederhält, ist von der kleinsten Last der Pfeiler darunter abgezogen.",
    ));
    suction
}

/// Of the zone, or from the strongest band if that is more.
pub(super) fn velocity_pressure(sheet: &mut Sheet, frame: &Frame, wind: &Wind) -> Option<Term> {
    let of_zone = sheet.tacitly(|sheet| wind.q_p(sheet, &frame.building).map(Term::value));
    let of_bands = (!wind.bands.is_empty()).then(|| wind.q_p_of_bands());
    let greater = of_zone.into_iter().chain(of_bands).reduce(f64::max)?;
    Some(Q_P.of(greater))
}

/// Masonry takes no pull, so something else must hold the slab down there.
pub fn open_lifted_heads(sheet: &mut Sheet, house: &House, suction: Suction) {
    let (mut by_roof, mut by_cantilever) = (Vec::new(), Vec::new());
    for (storey, loads) in house.loads.iter().enumerate() {
        for (pier, loads) in loads.piers.iter().enumerate() {
            if loads.least_under(suction) >= -SLIGHT_PULL {
                continue;
            }
            match loads.least_under(Suction::default()) < -SLIGHT_PULL {
                true => by_cantilever.push(PierId { storey, pier }),
                false => by_roof.push(PierId { storey, pier }),
            }
        }
    }
    if !by_roof.is_empty() {
        sheet.say(lifted_roof(named(house, &by_roof)));
    }
    if !by_cantilever.is_empty() {
        sheet.say(lifted_slab(named(house, &by_cantilever)));
    }
}

fn anchor_the_roof(lift: Term) -> Message {
    let text = phrase!(
        "Anchor the roof to the top slab. On average the design wind lifts {} more than it weighs, and more at its edges.",
        "Das Dach in der obersten Decke verankern. Der Bemessungswind hebt im Mittel {} mehr, als es wiegt, an den Rändern mehr.",
        lift
    );
    Message::note("anchor-roof", text).for_drawing()
}

fn lifted_roof(piers: Phrase) -> Message {
    let text = phrase!(
        "The wind on the roof lifts more than these piers carry: {}. What holds it down is not checked.",
        "Der Wind auf das Dach hebt mehr, als diese Pfeiler tragen: {}. Was es niederhält, ist nicht nachgewiesen.",
        piers
    );
    let hint = phrase!(
        "Let the top slab span onto them, or tie the roof further down.",
        "Die oberste Decke auf sie spannen lassen oder das Dach tiefer verankern."
    );
    Message::open(OpenProof::Wind, "lifted-roof", text)
        .about(Topic::new("roof", "g"))
        .hint(hint)
}

fn lifted_slab(piers: Phrase) -> Message {
    let text = phrase!(
        "A cantilever or a continuous beam lifts the slab off these piers: {}. What holds it down is not checked.",
        "Ein Kragarm oder Durchlaufträger hebt die Decke von diesen Pfeilern ab: {}. Was sie niederhält, ist nicht nachgewiesen.",
        piers
    );
    let hint = phrase!(
        "Shorten the cantilever, or tie the slab down behind it.",
        "Den Kragarm kürzen oder die Decke dahinter verankern."
    );
    Message::open(OpenProof::Anchorage, "lifted-slab", text).hint(hint)
}
