//! Piers that the storey above covers only in part. On the rest the slab is a roof, and nothing holds its end down.

use std::sync::Arc;

use super::remarks::named;
use crate::calc::prelude::*;
use crate::codes::masonry::Slab;
use crate::model::house::{House, PierId};
use crate::model::plan::takedown::Source;
use crate::model::stack::Member;
use crate::proofs::wall::choose;

/// `member` gives a pier as it is on its own.
pub fn open(sheet: &mut Sheet, house: &House, member: impl Fn(PierId) -> Member) {
    let mut unproven = Vec::new();
    for (storey, level) in house.layout.levels.iter().enumerate() {
        for id in (0..level.piers.len()).map(|pier| PierId { storey, pier }) {
            if is_partly_under_a_roof(house, id) && !stands_under_a_roof(member(id)) {
                unproven.push(id);
            }
        }
    }
    if !unproven.is_empty() {
        sheet.say(weak_under_roof(named(house, &unproven)));
    }
}

/// A wall stands on it, but with its openings leaves more of it free than it is high.
fn is_partly_under_a_roof(house: &House, id: PierId) -> bool {
    let (along, mut covered) = (house.pier(id).axis.along, 0.0);
    for load in &house.loads_on(id).concentrated {
        if let Source::Pier(pier) = load.source {
            let storey = id.storey + 1;
            covered += house.pier(PierId { storey, pier }).facade.overlap(along);
        }
    }
    covered > 0.0 && along.length() - covered > house.plan().storeys[id.storey].clear_height
}

fn stands_under_a_roof(mut pier: Member) -> bool {
    let loads = &mut pier.loads;
    loads.head.permanent = loads
        .head
        .permanent
        .with_value(loads.slab.permanent.value());
    loads.head.imposed = loads.head.imposed.with_value(loads.slab.imposed.value());
    let least = loads.least.value().min(loads.slab.permanent.value());
    loads.least = loads.least.with_value(least);
    pier.wall.slab.kind = Slab::Roof;
    (pier.above, pier.offset, pier.is_overhung) = (None, None, false);
    pier.pushes.clear();
    pier.beams.clear();
    super::passes(&choose(&Arc::new(pier)))
}

fn weak_under_roof(piers: Phrase) -> Message {
    let text = phrase!(
        "The storey above stands on only a part of these piers. The rest carries a roof slab, and does not pass with its rotation: {}.",
        "Das Geschoss darüber steht nur auf einem Teil dieser Pfeiler. Der Rest trägt eine Dachdecke und ist mit ihrer Verdrehung nicht nachgewiesen: {}.",
        piers
    );
    let hint = phrase!(
        "Strengthen them, or enter that part as a wall of its own.",
        "Sie verstärken oder diesen Teil als eigene Wand eingeben."
    );
    Message::open(OpenProof::Bending, "partly-under-roof", text).hint(hint)
}
