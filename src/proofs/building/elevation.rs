//! Whether a building is regular in elevation, as the lateral force method takes for granted.

use crate::calc::prelude::*;
use crate::codes::bracing::{Direction, PerAxis};
use crate::codes::facts;
use crate::model::building::earthquake::Earthquake;
use crate::model::building::floors::Floors;
use crate::model::building::plan::{Building, Mass, Storey};

/// Of the stiffness of the storey above.
const SOFTEST_STOREY: f64 = 0.7;
/// Of the stiffness of the storey below, unless that is the lowest and so a podium.
const STEEPEST_DROP: f64 = 0.3;
/// Of the weight of a neighbouring storey. The top one may be lighter.
const HEAVIEST_STOREY: f64 = 1.5;
/// On one face: of the storey below, and of the lowest storey for all setbacks that the opposite face does not match.
const GREATEST_SETBACK: f64 = 0.1;
const GREATEST_SETBACKS: f64 = 0.3;
/// On each of two opposite faces, within the lowest part of the height.
const GREATEST_LOW_SETBACK: f64 = 0.25;
const LOWEST_PART: f64 = 0.15;
/// A slab that keeps this much of the area below it is not set back, wherever its walls end.
const SAME_AREA: f64 = 0.95;
const ROUNDING: f64 = 1e-6;

const IRREGULAR: &str = "irregular-elevation";
const REGULAR: Topic = Topic::new("seismic", "regular");

pub fn test(sheet: &mut Sheet, floors: &Floors, earthquake: &Earthquake) {
    let building: &Building = &floors.building;
    if building.storeys.len() < 2 {
        return;
    }
    sheet.rests_on(&facts::REGULAR_ELEVATION);
    sheet.rests_on(&facts::ABRUPT_CHANGE);
    let finding = setback(building)
        .or_else(|| jump_in_stiffness(floors))
        .or_else(|| jump_in_weight(building, earthquake));
    if let Some(finding) = finding {
        sheet.say(irregular(finding));
    }
}

/// For walls that make a storey stiff, although they do not brace it. `ratio` is of the lower storey to the upper one.
pub fn test_walls_on_beams(sheet: &mut Sheet, lower: &Storey, upper: &Storey, ratio: PerAxis<f64>) {
    let is_said = sheet.messages.iter().any(|said| said.id == IRREGULAR);
    let is_soft = |axis: &&Direction| ratio[**axis] < SOFTEST_STOREY - ROUNDING;
    if let Some(&axis) = Direction::ALL.iter().find(is_soft).filter(|_| !is_said) {
        let finding = softer(lower, upper, axis, ratio[axis], SOFTEST_STOREY);
        sheet.say(irregular(finding));
    }
}

fn setback(building: &Building) -> Option<Phrase> {
    let lowest = building.storeys[0].extent?;
    for pair in building.storeys.windows(2) {
        let (below, storey) = (&pair[0], &pair[1]);
        if let Some((own, other)) = slab_area(storey).zip(slab_area(below))
            && own >= SAME_AREA * other
        {
            continue;
        }
        let (outer, inner) = (below.extent?, storey.extent?);
        let is_low = storey.foot <= LOWEST_PART * building.height();
        for &axis in Direction::ALL {
            let size = outer.size()[axis];
            let low = (inner.low[axis] - outer.low[axis]) / size;
            let high = (outer.high[axis] - inner.high[axis]) / size;
            let most = match is_low && (low - high).abs() <= GREATEST_SETBACK {
                true => GREATEST_LOW_SETBACK,
                false => GREATEST_SETBACK,
            };
            if low.max(high) > most + ROUNDING {
                return Some(set_back(storey, below, axis, low.max(high), most));
            }
            let shift = (inner.centre()[axis] - lowest.centre()[axis]).abs();
            let unmatched = 2.0 * shift / lowest.size()[axis];
            if unmatched > GREATEST_SETBACKS + ROUNDING {
                let base = &building.storeys[0];
                return Some(set_back(storey, base, axis, unmatched, GREATEST_SETBACKS));
            }
        }
    }
    None
}

/// None where only its weight is given.
fn slab_area(storey: &Storey) -> Option<f64> {
    match (&storey.masses, storey.mass) {
        (Some(masses), _) => Some(masses.area),
        (None, Mass::FloorArea(area)) => Some(area),
        (None, Mass::Weight(_)) => None,
    }
}

fn jump_in_stiffness(floors: &Floors) -> Option<Phrase> {
    let storeys = &floors.building.storeys;
    for upper in 1..storeys.len() {
        let lower = upper - 1;
        for &axis in Direction::ALL {
            let ratio = floors.storey_stiffness(lower)[axis] / floors.storey_stiffness(upper)[axis];
            if ratio < SOFTEST_STOREY - ROUNDING {
                let (own, other) = (&storeys[lower], &storeys[upper]);
                return Some(softer(own, other, axis, ratio, SOFTEST_STOREY));
            }
            if lower > 0 && ratio.recip() < STEEPEST_DROP - ROUNDING {
                let (own, other) = (&storeys[upper], &storeys[lower]);
                return Some(softer(own, other, axis, ratio.recip(), STEEPEST_DROP));
            }
        }
    }
    None
}

fn jump_in_weight(building: &Building, earthquake: &Earthquake) -> Option<Phrase> {
    let (storeys, weights) = (
        &building.storeys,
        building.weights(earthquake.psi_2.value()),
    );
    for upper in 1..storeys.len() {
        let lower = upper - 1;
        let ratio = weights[upper].force / weights[lower].force;
        if ratio > HEAVIEST_STOREY + ROUNDING {
            return Some(heavier(&storeys[upper], &storeys[lower], ratio));
        }
        if upper + 1 < storeys.len() && ratio.recip() > HEAVIEST_STOREY + ROUNDING {
            return Some(heavier(&storeys[lower], &storeys[upper], ratio.recip()));
        }
    }
    None
}

fn per_cent(share: f64) -> Amount {
    Amount::exact((share * 1000.0).round() / 1000.0, PERCENT)
}

fn set_back(storey: &Storey, below: &Storey, axis: Direction, share: f64, most: f64) -> Phrase {
    phrase!(
        "In {}, one face of storey {} is set back by {} of storey {}, which is over {}.",
        "In {} springt eine Seite des Geschosses {} um {} des Geschosses {} zurück, also um mehr als {}.",
        axis.label(),
        storey.name.as_str(),
        per_cent(share),
        below.name.as_str(),
        per_cent(most)
    )
}

fn softer(storey: &Storey, other: &Storey, axis: Direction, share: f64, least: f64) -> Phrase {
    phrase!(
        "In {}, storey {} has {} of the stiffness of storey {}, which is under {}.",
        "In {} hat Geschoss {} nur {} der Steifigkeit des Geschosses {}, also weniger als {}.",
        axis.label(),
        storey.name.as_str(),
        per_cent(share),
        other.name.as_str(),
        per_cent(least)
    )
}

fn heavier(storey: &Storey, other: &Storey, share: f64) -> Phrase {
    phrase!(
        "Storey {} has {} of the weight of storey {}, which is over {}.",
        "Geschoss {} hat {} des Gewichts von Geschoss {}, also mehr als {}.",
        storey.name.as_str(),
        per_cent(share),
        other.name.as_str(),
        per_cent(HEAVIEST_STOREY)
    )
}

fn irregular(finding: Phrase) -> Message {
    let text = phrase!(
        "{} A building that is not regular in elevation needs a modal analysis, and the walls are not checked for its forces.",
        "{} Ein im Aufriss unregelmäßiges Gebäude braucht eine modale Berechnung; für deren Kräfte sind die Wände nicht nachgewiesen.",
        finding
    );
    let hint = phrase!(
        "Make the storeys more alike, or find the forces by a modal analysis and check the walls one by one.",
        "Die Geschosse einander angleichen oder die Kräfte modal ermitteln und die Wände einzeln nachweisen."
    );
    Message::open(OpenProof::Shear, IRREGULAR, text)
        .about(REGULAR)
        .hint(hint)
        .cite(facts::REGULAR_ELEVATION.clause())
}
