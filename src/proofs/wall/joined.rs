//! A wall in two positions. The upper one knows nothing of the lower, which therefore tries the two together.

use super::lintels::ON_USUAL_BEARING;
use super::proof::Subject;
use super::trials::{down_to, failing_subjects, leaves_open, unproven};
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::model::stack::Stack;

/// `sheet` is that of `lower`, and `name` the id of the position that `upper` is.
pub fn check(sheet: &mut Sheet, lower: &Stack, upper: &Stack, name: &str) {
    let Some(carried) = upper.standing_on(lower) else {
        return;
    };
    let alone = down_to(upper, 0);
    if alone.verdict() != Verdict::Pass {
        return;
    }
    let on_this = down_to(&carried, lower.storeys.len());
    if let Some(proof) = unproven(&on_this, &alone) {
        return sheet.say(foot_open(proof, name));
    }
    sheet.say(foot_passes(name));
    if sheet.verdict() == Verdict::Pass
        && !leaves_open(sheet, ON_USUAL_BEARING)
        && !leaves_open(&alone, ON_USUAL_BEARING)
        && lower.is_pier_like(upper)
    {
        let whole = Stack {
            storeys: carried.storeys,
            top: upper.top,
            ..lower.clone()
        };
        let trial = down_to(&whole, 0);
        if leaves_open(&trial, ON_USUAL_BEARING)
            || failing_subjects(&trial).any(|subject| subject == Subject::Bearing)
        {
            sheet.say(lintels_open(name));
        }
    }
}

fn foot_passes(name: &str) -> Message {
    let text = phrase!(
        "Position {} passes on this wall's slab and at this height too.",
        "Position {} ist auch auf der Decke dieser Wand und in dieser Höhe nachgewiesen.",
        name
    );
    Message::note("foot-above-passes", text)
}

fn foot_open(proof: OpenProof, name: &str) -> Message {
    let text = phrase!(
        "Position {} passes by itself, but is not proven on this wall's slab and at this height.",
        "Position {} ist für sich erfüllt, auf der Decke dieser Wand und in dieser Höhe aber nicht nachgewiesen.",
        name
    );
    Message::open(proof, "foot-above", text).hint(AS_ONE)
}

fn lintels_open(name: &str) -> Message {
    let text = phrase!(
        "With the lintels of position {} above it, the end of this pier does not pass.",
        "Mit den Stürzen der Position {} darüber ist das Ende dieses Pfeilers nicht nachgewiesen.",
        name
    );
    Message::open(OpenProof::Bearing, "lintels-above", text).hint(AS_ONE)
}

const AS_ONE: Text = text(
    "Strengthen that part, or enter both walls as one position to see the proof.",
    "Diesen Teil verstärken, oder beide Wände als eine Position eingeben, um den Nachweis zu sehen.",
);
