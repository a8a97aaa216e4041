//! What stays open or is assumed under a wall that is not one of the storeys.

use super::{extension, toe, trials};
use crate::calc::check::Verdict;
use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::model::actions::Cause;
use crate::model::stack::{STOREYS, Stack, Storey};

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
    if above.is_propped {
        extension::ask_for_props(sheet);
    }
    if let Some(length) = stack.above_beyond_ends() {
        sheet.say(longer_above(length));
    }
    if stack.is_longer_than_above() && sheet.verdict() == Verdict::Pass {
        if let Some(proof) = unproven_beside_it(sheet, stack) {
            sheet.say(not_everywhere(proof));
        }
        toe::check(sheet, stack);
    }
    for cause in [Cause::Wind, Cause::Earthquake] {
        tell_of_sum(sheet, stack, cause);
    }
}

/// Where the wall above ends, this one may be sure of none of its load.
fn unproven_beside_it(sheet: &Sheet, stack: &Stack) -> Option<OpenProof> {
    let mut bare = stack.clone();
    bare.top.above.least = stack.top.wall.permanent.map(|load| load.with_value(0.0));
    trials::unproven(&trials::down_to(&bare, 0), sheet)
}

/// A storey's force may have been meant to hold that from above. Where the wall does not pass, that may be why.
fn tell_of_sum(sheet: &mut Sheet, stack: &Stack, cause: Cause) {
    let from_above = stack.top.above.shear.size(cause);
    let is_pushed = |storey: &Storey| storey.pushed.size(cause) > 0.0;
    let highest = stack.storeys.iter().rposition(is_pushed);
    let Some(row) = highest.filter(|_| from_above > 0.0) else {
        return;
    };
    let (action, key) = match cause {
        Cause::Earthquake => (text("Earthquake", "Erdbeben"), "H_earthquake"),
        Cause::Wind | Cause::Other => (Text::same("Wind"), "H_wind"),
    };
    let whole = stack.thrust(0, cause).shear;
    let words = phrase!(
        "{} in the plane: the wall above brings {}, and the storeys here add {}. Together that is {}.",
        "{} in Wandebene: Die Wand darüber bringt {}, die Geschosse hier weitere {}. Zusammen sind das {}.",
        action,
        Amount::new(from_above, KN),
        Amount::new(whole - from_above, KN),
        Amount::new(whole, KN)
    );
    let hint = phrase!(
        "Enter for a storey only what its own slab gives. If its force already holds the {} from above, they count twice: subtract them there.",
        "Je Geschoss nur eingeben, was seine eigene Decke abgibt. Enthält seine Kraft die {} von oben schon, zählen sie doppelt: dort abziehen.",
        Amount::new(from_above, KN)
    );
    let is_proven = sheet.verdict() == Verdict::Pass && sheet.open_proofs().is_empty();
    let effect = match is_proven {
        true => Effect::Note,
        false => Effect::Warning,
    };
    let spot = Spot::of(Topic::new(STOREYS, key), Some(row));
    sheet.say(
        Message::new(effect, "forces-add-up", words)
            .at(spot)
            .hint(hint),
    );
}

fn longer_above(length: Term) -> Message {
    let text = phrase!(
        "Assumed: the wall above, which is {} long, has other supports beyond the ends of this one.",
        "Angenommen: Die {} lange Wand darüber hat jenseits der Enden dieser Wand andere Auflager.",
        length
    );
    let hint = phrase!(
        "If lintels bring its load here, enter the openings.",
        "Bringen Stürze ihre Last hierher, die Öffnungen eingeben."
    );
    Message::assumption("longer-above", text).hint(hint)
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

fn not_everywhere(proof: OpenProof) -> Message {
    let text = phrase!(
        "The wall above is shorter than this one, which does not pass where it lacks that load.",
        "Die Wand darüber ist kürzer als diese, und wo ihre Last fehlt, ist diese nicht nachgewiesen."
    );
    let hint = phrase!(
        "Give both the same length, and check the part beside it as a position of its own.",
        "Beiden dieselbe Länge geben und den Teil daneben als eigene Position nachweisen."
    );
    Message::open(proof, "shorter-above", text)
        .about(LENGTH_ABOVE)
        .hint(hint)
}
