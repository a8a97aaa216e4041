//! Whether the walls carry what the slabs weigh.

use super::listed;
use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::model::actions::Gravity;
use crate::model::building::earthquake::Earthquake;
use crate::model::building::plan::{Building, Mass};

/// Loads that differ by less than this share are the same.
const ROUNDING: f64 = 0.001;
/// Openings for stairs and shafts, and rounded tributary areas, explain no more than this share of a slab.
const EXPLAINED: f64 = 0.05;

const TRIBUTARY_AREA: Topic = Topic::new("walls", "area");
const IMPOSED_LOAD: Topic = Topic::new("storeys", "q");

/// What the walls of a storey carry of their slab, over what it has.
#[derive(Clone, Copy, Debug)]
struct Carriage {
    least: f64,
    greatest: f64,
}

pub fn compare_with_walls(sheet: &mut Sheet, building: &Building, earthquake: Option<&Earthquake>) {
    let psi_2 = earthquake.map(|earthquake| earthquake.psi_2.value());
    let (mut least, mut least_in) = (1.0, 0);
    for (index, storey) in building.storeys.iter().enumerate() {
        let carriage = carriage(building, index, psi_2);
        if carriage.greatest > 1.0 + ROUNDING {
            sheet.say_once(excess_load(&storey.name));
        }
        if carriage.least < least {
            (least, least_in) = (carriage.least, index);
        }
    }
    let storey = &building.storeys[least_in].name;
    if least < 1.0 - EXPLAINED - ROUNDING {
        sheet.say(other_supports(storey, least));
    } else if least < 1.0 - ROUNDING {
        sheet.say(small_rest(storey, least));
    }
    note_absent_loads(sheet, building);
}

fn carriage(building: &Building, storey: usize, psi_2: Option<f64>) -> Carriage {
    let (slab, on_walls) = (
        building.load_of_slab(storey),
        building.load_on_walls(storey),
    );
    match building.storeys[storey].mass {
        // A stated weight holds the share ψ_2 of the imposed load in an earthquake, and else any share of it.
        Mass::Weight(_) => {
            let with = |share: f64| {
                ratio(
                    on_walls.permanent + share * on_walls.imposed,
                    slab.permanent,
                )
            };
            Carriage {
                least: with(psi_2.unwrap_or(1.0)),
                greatest: with(psi_2.unwrap_or(0.0)),
            }
        }
        Mass::FloorArea(_) => {
            let ratios = Gravity {
                permanent: ratio(on_walls.permanent, slab.permanent),
                imposed: ratio(on_walls.imposed, slab.imposed),
            };
            Carriage {
                least: ratios.permanent.min(ratios.imposed),
                greatest: ratios.permanent.max(ratios.imposed),
            }
        }
    }
}

fn ratio(carried: f64, present: f64) -> f64 {
    if carried == present {
        1.0
    } else {
        carried / present
    }
}

fn note_absent_loads(sheet: &mut Sheet, building: &Building) {
    let mut without_imposed_load = Vec::new();
    for (index, storey) in building.storeys.iter().enumerate() {
        let mut walls = building.walls_in(index);
        let has_line_loads_only =
            walls.all(|(_, wall)| wall.area.is_none() && wall.line_load.imposed > 0.0);
        if storey.load.imposed.is_none() && !has_line_loads_only {
            without_imposed_load.push(index);
        }
    }
    if let Some(&first) = without_imposed_load.first() {
        let names = without_imposed_load
            .iter()
            .map(|&index| building.storeys[index].name.as_str());
        sheet.say(no_imposed_load(Phrase::list(names), first));
    }
    let mut unloaded = Vec::new();
    for (index, wall) in building.walls.iter().enumerate() {
        if wall.area.is_none() && wall.line_load.permanent == 0.0 {
            unloaded.push(index);
        }
    }
    if let Some(&first) = unloaded.first() {
        sheet.say(unloaded_walls(listed(building, unloaded), first));
    }
}

/// Rounded down, so that a shortfall never shows as 100 %.
fn per_cent(share: f64) -> Amount {
    Amount::exact((share * 100.0 + 1e-6).floor() / 100.0, PERCENT)
}

fn excess_load(storey: &str) -> Message {
    let text = phrase!(
        "The walls of storey {} carry more load than its slab has. The excess counts as weight and mass, but not where it would help a wall.",
        "Die Wände des Geschosses {} tragen mehr Last, als seine Decke hat. Der Überschuss zählt als Gewicht und Masse, aber nicht dort, wo er einer Wand hilft.",
        storey
    );
    let hint = phrase!(
        "Check the tributary areas and line loads.",
        "Einzugsflächen und Linienlasten prüfen."
    );
    Message::warning("excess-load", text)
        .about(TRIBUTARY_AREA)
        .hint(hint)
}

fn other_supports(storey: &str, share: f64) -> Message {
    let text = phrase!(
        "The walls of storey {} carry only {} of their slab's load. What carries the rest is not checked.",
        "Die Wände des Geschosses {} tragen nur {} der Last ihrer Decke. Was den Rest trägt, ist nicht nachgewiesen.",
        storey,
        per_cent(share)
    );
    let hint = phrase!(
        "Give the walls their whole tributary areas, or check the other supports on their own.",
        "Den Wänden ihre ganzen Einzugsflächen geben oder die übrigen Auflager gesondert nachweisen."
    );
    Message::open(OpenProof::OtherSupports, "other-supports", text)
        .about(TRIBUTARY_AREA)
        .hint(hint)
}

fn small_rest(storey: &str, share: f64) -> Message {
    let text = phrase!(
        "The walls of storey {} carry {} of their slab's load. Assumed: the rest falls on openings, and on none of the walls.",
        "Die Wände des Geschosses {} tragen {} der Last ihrer Decke. Angenommen: Der Rest entfällt auf Öffnungen und auf keine der Wände.",
        storey,
        per_cent(share)
    );
    Message::assumption("rest-of-slab", text).about(TRIBUTARY_AREA)
}

fn no_imposed_load(storeys: Phrase, row: usize) -> Message {
    let text = phrase!(
        "Assumed: no imposed load per area on the slab above {}.",
        "Angenommen: keine Flächennutzlast auf der Decke über {}.",
        storeys
    );
    Message::assumption("no-imposed-load", text).at(Spot::of(IMPOSED_LOAD, Some(row)))
}

fn unloaded_walls(walls: Phrase, row: usize) -> Message {
    let text = phrase!(
        "Assumed: no slab bears on {}.",
        "Angenommen: Auf {} liegt keine Decke auf.",
        walls
    );
    Message::assumption("unloaded-walls", text).at(Spot::of(TRIBUTARY_AREA, Some(row)))
}
