//! What stays open or is assumed under a wall that is not one of the storeys.

use super::proof::{Proof, Subject};
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::model::actions::Cause;
use crate::model::stack::Stack;

const LENGTH_ABOVE: Topic = Topic::new("wall", "length_above");

pub fn check(sheet: &mut Sheet, stack: &Stack) {
    if stack.top.wall.permanent.is_none() {
        return;
    }
    let above = &stack.top.above;
    for cause in [Cause::Wind, Cause::Earthquake] {
        let is_known = above.shear.by(cause).and(above.moment.by(cause)).is_some();
        if !is_known && stack.thrust(0, cause).acts() {
            sheet.say_once(moment_unknown());
        }
    }
    match (stack.seat_of_above(), above.bearing) {
        (Some(seat), None) => sheet.say(narrow_seat(seat)),
        (Some(seat), Some(proven)) if proven.above(seat).holds() => {
            sheet.say(seat_not_proven(seat, proven));
        }
        _ => {}
    }
    if stack.is_longer_than_above()
        && sheet.verdict() == Verdict::Pass
        && let Some(subject) = fails_beside_it(stack)
    {
        sheet.say(not_everywhere(subject));
    }
}

/// Where the wall above ends, this one may be sure of none of its load.
fn fails_beside_it(stack: &Stack) -> Option<Subject> {
    let mut bare = stack.clone();
    bare.top.above.least = stack.top.wall.permanent.map(|load| load.with_value(0.0));
    let (trial, _) = Sheet::write(false, |sheet| super::check_storeys(sheet, &bare));
    let mut cases = trial.cases.iter().zip(trial.standings());
    let (case, _) = cases.find(|(_, standing)| standing.verdict != Verdict::Pass)?;
    Some(case.part.as_ref()?.proof_as::<Proof>()?.subject())
}

fn moment_unknown() -> Message {
    let text = phrase!(
        "The force or the moment in the plane that the wall above brings is not known.",
        "Die Kraft oder das Moment in Wandebene aus der Wand darüber ist nicht bekannt."
    );
    let hint = phrase!(
        "Enter both on the Roof tab, 0 if there is none, or take the load from that wall's position.",
        "Beide im Reiter Dach eingeben, notfalls 0, oder die Last aus der Position jener Wand übernehmen."
    );
    Message::open(OpenProof::Shear, "moment-from-above", text).hint(hint)
}

fn narrow_seat(seat: f64) -> Message {
    let text = phrase!(
        "Assumed: the wall above is proven for the {} on which its foot bears.",
        "Angenommen: Die Wand darüber ist für die {} nachgewiesen, auf denen ihr Fuß steht.",
        Amount::new(seat, MM)
    );
    Message::assumption("seat-above", text).hint(GIVE_IT_THE_SEAT)
}

fn seat_not_proven(seat: f64, proven: Term) -> Message {
    let text = phrase!(
        "The foot of the wall above bears on {} only, and is proven for {}.",
        "Der Fuß der Wand darüber steht nur auf {} und ist für {} nachgewiesen.",
        Amount::new(seat, MM),
        proven
    );
    Message::open(OpenProof::Bearing, "seat-above", text).hint(GIVE_IT_THE_SEAT)
}

const GIVE_IT_THE_SEAT: Text = text(
    "Give its lowest storey that bearing depth.",
    "Ihrem untersten Geschoss diese Auflagertiefe geben.",
);

fn not_everywhere(subject: Subject) -> Message {
    let text = phrase!(
        "The wall above is shorter than this one, which does not pass where it lacks that load.",
        "Die Wand darüber ist kürzer als diese, und wo ihre Last fehlt, ist diese nicht nachgewiesen."
    );
    let hint = phrase!(
        "Give both the same length, and check the part beside it as a position of its own.",
        "Beiden dieselbe Länge geben und den Teil daneben als eigene Position nachweisen."
    );
    Message::open(subject.when_open(), "shorter-above", text)
        .about(LENGTH_ABOVE)
        .hint(hint)
}
