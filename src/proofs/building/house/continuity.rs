//! Piers under a slab with a short end span, whose continuity loads the inner support and relieves the outer one.

use super::remarks::named;
use crate::calc::prelude::*;
use crate::model::actions::Gravity;
use crate::model::house::{House, PierId};
use crate::model::plan::takedown::Source;
use crate::model::stack::{Imposed, Member};

/// The forces by which a pier's head differs from what the tributary areas give it.
#[derive(Clone, Copy, Default, PartialEq)]
struct Shift {
    gained: Gravity<f64>,
    /// Permanent.
    lost: f64,
}

/// `member` gives a pier as it is on its own, and `stands` tells whether it passes as it is handed over.
pub fn open(
    sheet: &mut Sheet,
    house: &House,
    member: impl Fn(PierId) -> Member,
    stands: impl Fn(PierId, Member) -> bool,
) {
    let levels = &house.layout.levels;
    let mut settings = levels.iter().flat_map(|level| &level.settings);
    if settings.all(|setting| setting.gained_area == 0.0 && setting.lost_area == 0.0) {
        return;
    }
    let (mut unproven, mut above) = (Vec::new(), Vec::new());
    for (storey, level) in levels.iter().enumerate().rev() {
        let mut shifts = Vec::new();
        for id in (0..level.piers.len()).map(|pier| PierId { storey, pier }) {
            let mut shift = handed_down(house, id, &above);
            let setting = &level.settings[id.pier];
            let is_stated = house.plan().walls[house.run(id).wall].area.is_some();
            if !is_stated && setting.gained_area + setting.lost_area > 0.0 {
                let load = area_load(&member(id));
                shift.gained = shift.gained.plus(setting.gained_area, load);
                shift.lost += setting.lost_area * load.permanent;
            }
            if shift != Shift::default() && !stands(id, shifted(member(id), shift)) {
                unproven.push(id);
            }
            shifts.push(shift);
        }
        above = shifts;
    }
    if !unproven.is_empty() {
        sheet.say(uneven_spans(named(house, &unproven)));
    }
}

/// `above` has the piers of the next storey.
fn handed_down(house: &House, id: PierId, above: &[Shift]) -> Shift {
    let mut sum = Shift::default();
    for load in &house.loads_on(id).concentrated {
        if let Source::Pier(pier) = load.source {
            let storey = id.storey + 1;
            let upper = house.pier(PierId { storey, pier }).axis.along;
            let share = house.pier(id).facade.overlap(upper).max(0.0) / upper.length();
            sum.gained = sum.gained.plus(share, above[pier].gained);
            sum.lost += share * above[pier].lost;
        }
    }
    sum
}

fn area_load(pier: &Member) -> Gravity<f64> {
    Gravity {
        permanent: pier.floor.permanent.map_or(0.0, Term::value),
        imposed: match pier.floor.imposed {
            Some(Imposed::Stated(load)) => load.value(),
            _ => 0.0,
        },
    }
}

fn shifted(mut pier: Member, shift: Shift) -> Member {
    let length = pier.length().value();
    let add = |load: Term, force: f64| load.with_value((load.value() + force / length).max(0.0));
    let loads = &mut pier.loads;
    loads.head.permanent = add(loads.head.permanent, shift.gained.permanent);
    loads.head.imposed = add(loads.head.imposed, shift.gained.imposed);
    loads.least = add(loads.least, -shift.lost);
    pier.least_in_calm = pier.least_in_calm.map(|load| add(load, -shift.lost));
    pier
}

fn uneven_spans(piers: Phrase) -> Message {
    let text = phrase!(
        "A slab that runs on from a short end span into a long one loads its inner support more, and its end support less, than their areas say. These piers do not pass with that: {}.",
        "Eine Decke, die von einem kurzen Endfeld in ein langes durchläuft, belastet ihr Innenauflager mehr und ihr Endauflager weniger, als deren Flächen ergeben. Diese Pfeiler sind damit nicht nachgewiesen: {}.",
        piers
    );
    let hint = phrase!(
        "Strengthen them, or part the slab over the inner wall and state the areas of both walls.",
        "Sie verstärken oder die Decke über der Innenwand trennen und die Flächen beider Wände angeben."
    );
    Message::open(OpenProof::Load, "uneven-spans", text).hint(hint)
}
