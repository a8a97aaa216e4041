//! What proofs under any standard ask of their forces.

use crate::calc::prelude::*;

pub const LEAST_LOAD: &CheckKind = &CheckKind::new("min-top-load", "Least load", "Mindestlast");
pub const GREATEST_LOAD: &CheckKind =
    &CheckKind::new("max-top-load", "Greatest load", "Größte Last");

/// Unreinforced masonry carries nothing without compression.
pub fn is_compressed(sheet: &mut Sheet, n: Term, about: impl Into<Topic>) -> bool {
    let is_compressed = n.value() > 0.0;
    if !is_compressed {
        let text = phrase!(
            "The normal force is {}, but the wall needs compression.",
            "Die Normalkraft beträgt {}, die Wand braucht aber Druck.",
            n
        );
        let hint = phrase!("Enter compression as positive.", "Druck positiv eingeben.");
        sheet.say(
            Message::fails("no-compression", text)
                .about(about)
                .hint(hint),
        );
    }
    is_compressed
}

/// Fails the case for a resultant at or beyond the edge of the wall.
pub fn overturns(sheet: &mut Sheet, about: impl Into<Topic>) {
    let text = phrase!(
        "The resultant lies outside the wall.",
        "Die Resultierende liegt außerhalb der Wand."
    );
    let hint = phrase!(
        "Add top load, or enlarge the wall.",
        "Die Auflast erhöhen oder die Wand vergrößern."
    );
    sheet.say(Message::fails("overturns", text).about(about).hint(hint));
}

/// Refuses a least load that is greater than the greatest.
pub fn require_order(sheet: &mut Sheet, least: Term, greatest: Term, about: impl Into<Topic>) {
    if least.above(greatest).holds() {
        sheet.say(out_of_order(least, greatest).about(about));
    }
}

/// The greatest utilisation of a trial; infinite where a rule is broken.
pub fn worst(check: impl FnOnce(&mut Sheet)) -> f64 {
    Sheet::silently(|trial| {
        check(trial);
        if trial.has(Effect::Fails) {
            return f64::INFINITY;
        }
        trial.governing().map_or(0.0, |(_, check)| check.rank())
    })
}

pub fn out_of_order(least: Term, greatest: Term) -> Message {
    let text = phrase!(
        "The least load {} exceeds the greatest, {}.",
        "Die kleinste Last {} übersteigt die größte, {}.",
        least,
        greatest
    );
    Message::invalid("load-order", text).hint(phrase!("Swap them.", "Die Werte tauschen."))
}
