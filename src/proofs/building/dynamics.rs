//! Whether the walls bear out what the lateral force method takes for granted: the period, and a regular plan.

use crate::calc::prelude::*;
use crate::codes::bracing::{Direction, shear_rigidity};
use crate::codes::en1998;
use crate::codes::facts;
use crate::model::building::earthquake::Earthquake;
use crate::model::building::floors::Floors;

/// C_t of masonry.
const USUAL_PERIOD_FACTOR: Term = num(0.05);
/// Cracked walls are taken to keep this much of their stiffness.
const CRACKED: f64 = 0.5;
/// A force that is lower by less than this share is the same.
const ROUNDING: f64 = 0.05;
/// Of the torsional radius, in a plan that is regular.
const GREATEST_ECCENTRICITY: f64 = 0.3;
/// Below this share of the slab's radius of gyration, the torsional radius makes twist the first mode by far.
const FAR_TOO_PLIANT: f64 = 0.5;

const PERIOD: Topic = Topic::new("seismic", "period");
const REGULAR: Topic = Topic::new("seismic", "regular");

/// A period that is entered must not give less force than both the usual estimate and the walls themselves do.
pub fn test_period(
    sheet: &mut Sheet,
    floors: &Floors,
    earthquake: &Earthquake,
) -> Result<(), Missing> {
    let height = num(floors.building.height());
    let doubt = Sheet::silently(|sheet| {
        let spectrum = earthquake.spectrum(sheet)?;
        let (used, estimate) = (
            earthquake.period(sheet, height),
            en1998::period(sheet, USUAL_PERIOD_FACTOR, height),
        );
        let own = Direction::ALL
            .iter()
            .map(|&axis| period_of_the_walls(floors, earthquake, axis));
        let mut s_d = |period: f64| spectrum.s_d(sheet, num(period)).value();
        let of_walls = own.map(&mut s_d).fold(0.0, f64::max);
        let (used, least) = (s_d(used.value()), s_d(estimate.value()).min(of_walls));
        Ok((used < (1.0 - ROUNDING) * least).then_some((used, least)))
    })?;
    if let Some((used, least)) = doubt {
        sheet.say(flattering_period(used, least).cite(facts::PERIOD_BY_DEFLECTION.clause()));
    }
    Ok(())
}

/// T = 2·√d, where d in m is how far the top moves if the weights act sideways.
fn period_of_the_walls(floors: &Floors, earthquake: &Earthquake, axis: Direction) -> f64 {
    let building = &floors.building;
    let weights = building.weights(earthquake.psi_2.value());
    let mut deflection = 0.0;
    for (index, storey) in building.storeys.iter().enumerate() {
        let (mut bending, mut shear) = (0.0, 0.0);
        for (_, wall) in building
            .walls_in(index)
            .filter(|(_, wall)| wall.direction == axis)
        {
            bending += floors.bending_rigidity(wall, index);
            shear += shear_rigidity(floors.axial_rigidity(wall, index));
        }
        let (h, middle) = (storey.top - storey.foot, storey.foot.midpoint(storey.top));
        for (above, weight) in building.storeys[index..].iter().zip(&weights[index..]) {
            let levers = (above.top - middle) * (building.height() - middle) + h * h / 12.0;
            deflection += weight.force * h * (levers / bending + 1.0 / shear);
        }
    }
    2.0 * (deflection / CRACKED / M.size).sqrt()
}

/// By the torsional radius r = √(J/k), the slab's radius of gyration l_s, and the distance e_0 between the centres.
pub fn test_regularity(sheet: &mut Sheet, floors: &Floors, earthquake: &Earthquake) {
    let building = &floors.building;
    let size = building.outline.size();
    let gyration = size.x.hypot(size.y) / 12_f64.sqrt();
    sheet.rests_on(&facts::REGULAR_PLAN);
    let mut mild = None;
    for (index, weight) in building
        .weights(earthquake.psi_2.value())
        .iter()
        .enumerate()
    {
        let floor = floors.floor(index);
        for &axis in Direction::ALL {
            let radius = (floor.torsional_stiffness / floor.stiffness[axis.other()]).sqrt();
            let eccentricity = (weight.at.over_the_walls[axis] - floor.centre[axis]).abs();
            let finding = || {
                finding(
                    &building.storeys[index].name,
                    radius,
                    gyration,
                    eccentricity,
                )
            };
            if radius < FAR_TOO_PLIANT * gyration
                || eccentricity > GREATEST_ECCENTRICITY * radius.max(gyration)
            {
                return sheet.say(far_from_regular(finding()));
            }
            if mild.is_none()
                && (radius < gyration || eccentricity > GREATEST_ECCENTRICITY * radius)
            {
                mild = Some(finding());
            }
        }
    }
    if let Some(finding) = mild {
        sheet.say(not_quite_regular(finding));
    }
}

fn flattering_period(used: f64, least: f64) -> Message {
    let text = phrase!(
        "The period gives S_d = {}, but both the usual estimate and the walls' own stiffness give at least {}. The walls are not checked for that.",
        "Die Schwingzeit ergibt S_d = {}; die übliche Näherung und die Steifigkeit der Wände ergeben aber mindestens {}. Dafür sind die Wände nicht nachgewiesen.",
        Amount::new(used, M_S2),
        Amount::new(least, M_S2)
    );
    let hint = phrase!("Leave period and C_t empty.", "period und C_t leer lassen.");
    Message::open(OpenProof::Shear, "flattering-period", text)
        .about(PERIOD)
        .hint(hint)
}

fn finding(storey: &str, radius: f64, gyration: f64, eccentricity: f64) -> Phrase {
    phrase!(
        "A regular plan has r ≥ l_s and e_0 ≤ 0.3·r, but storey {} has r = {}, l_s = {} and e_0 = {}.",
        "Ein regelmäßiger Grundriss hat r ≥ l_s und e_0 ≤ 0,3·r; Geschoss {} hat aber r = {}, l_s = {} und e_0 = {}.",
        storey,
        Amount::new(radius, M),
        Amount::new(gyration, M),
        Amount::new(eccentricity, M)
    )
}

fn far_from_regular(finding: Phrase) -> Message {
    let text = phrase!(
        "{} It twists far more than static forces show, and the walls are not checked for that.",
        "{} Es verdreht sich weit mehr, als statische Kräfte zeigen; dafür sind die Wände nicht nachgewiesen.",
        finding
    );
    let hint = phrase!(
        "Put stiff walls on all outer sides, or use a modal analysis.",
        "Steife Wände an allen Außenseiten anordnen oder modal rechnen."
    );
    Message::open(OpenProof::Torsion, "irregular-plan", text)
        .about(REGULAR)
        .hint(hint)
        .cite(facts::REGULAR_PLAN.clause())
}

fn not_quite_regular(finding: Phrase) -> Message {
    let text = phrase!(
        "{} Assumed: lateral forces on the spatial model suffice, as EN 1998-1 allows for a building that is regular in elevation.",
        "{} Angenommen: Ersatzkräfte am räumlichen Modell genügen, wie es EN 1998-1 bei regelmäßigem Aufriss erlaubt.",
        finding
    );
    Message::assumption("irregular-plan", text)
        .about(REGULAR)
        .cite(facts::REGULAR_PLAN.clause())
}
