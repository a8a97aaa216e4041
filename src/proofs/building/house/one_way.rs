//! Piers along a one-way slab, which have little more than their own weight to hold them against the wind.

use super::PierProof;
use super::remarks::named;
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::model::house::{House, PierId};

const CAST_SLABS: Topic = Topic::new("options", "cast_slabs");

/// Once all piers are checked.
pub fn remark(sheet: &mut Sheet, house: &House) {
    let levels = house.layout.levels.iter();
    let mut settings = levels.flat_map(|level| &level.settings);
    if settings.all(|setting| setting.beside_span == 0.0) {
        return;
    }
    if house.plan().has_cast_slabs {
        return sheet.say(cast_on_all_walls());
    }
    let mut failing: Vec<PierId> = Vec::new();
    for cell in sheet.cells_of_parts().into_iter().flatten().flatten() {
        let part = sheet.cases[cell.case].part.as_ref();
        if let Some(proof) = part.and_then(|part| part.proof_as::<PierProof>())
            && cell.standing.verdict == Verdict::Fail
            && house.setting(proof.pier).beside_span >= house.pier(proof.pier).facade.length() / 2.0
        {
            failing.push(proof.pier);
        }
    }
    if !failing.is_empty() {
        sheet.say(not_held_down(named(house, &failing)));
    }
}

fn not_held_down(piers: Phrase) -> Message {
    let text = phrase!(
        "These piers fail along a one-way slab, whose weight is not counted on to hold them down: {}.",
        "Diese Pfeiler versagen längs einer einachsigen Decke, deren Gewicht nicht als ihre Auflast angesetzt ist: {}.",
        piers
    );
    let hint = phrase!(
        "If the slabs are cast on all walls, state that. Precast planks do not bear on the walls beside them.",
        "Sind die Decken auf allen Wänden betoniert, dies angeben. Fertigteildielen liegen auf den Wänden daneben nicht auf."
    );
    Message::warning("beside-one-way-slab", text)
        .about(CAST_SLABS)
        .hint(hint)
}

fn cast_on_all_walls() -> Message {
    let text = phrase!(
        "Cast the one-way slabs on the walls along their span too, without a soft joint, and give them cross bars for that support. The least load of all walls is that of a two-way slab.",
        "Die einachsigen Decken ohne weiche Fuge auch auf den Wänden längs ihrer Spannrichtung betonieren und für dieses Auflager querbewehren. Die kleinste Last aller Wände ist die einer zweiachsigen Decke."
    );
    Message::note("cast-slabs", text)
        .about(CAST_SLABS)
        .for_drawing()
}
