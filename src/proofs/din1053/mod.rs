//! Existing buildings to DIN 1053-1. Its proofs take service loads.

pub mod admissible;
pub mod basement;
pub mod bearing;
pub mod bracing;
pub mod compare;
pub mod exact;
pub mod flexure;
pub mod gable;
pub mod gravity;
pub mod least_height;
pub mod left_out_wind;
mod limits;
pub mod lintel;
pub mod offset;
pub mod outline;
pub mod panel;
pub mod ring_beam;
pub mod shear;
pub mod simplified;
pub mod sliding;
mod stray_load;

use crate::calc::prelude::*;
use crate::codes::sources::DIN_1053;

pub const STANDARD: Text = text("DIN 1053-1, withdrawn", "DIN 1053-1, zurückgezogen");

/// The ids of the open proofs that a trial has shown to fail, and that a stronger wall closes.
pub const SHOWN_TO_FAIL: &[&str] = &[
    "wind-governs",
    "exact-fails",
    "slab-governs",
    "roof-fails-exactly",
    "earth-pressure-fails",
];

pub fn note_withdrawal(sheet: &mut Sheet) {
    let text = phrase!(
        "DIN 1053-1 is withdrawn and serves for existing buildings. Loads are service loads.",
        "DIN 1053-1 ist zurückgezogen und dient dem Bestand. Die Lasten sind Gebrauchslasten."
    );
    sheet.say(Message::assumption("withdrawn", text).cite(DIN_1053.whole()));
}

/// What a cross wall must be like to hold an edge.
pub fn note_bracing_walls(sheet: &mut Sheet, d: Term, h: Term, topic: Topic) {
    let text = phrase!(
        "A cross wall that holds an edge is tied in, and at least {} thick and {} long.",
        "Eine haltende Querwand ist zug- und druckfest angeschlossen, mindestens {} dick und {} lang.",
        max(d / 3.0, qty(115.0, MM)).shown_in(MM),
        (0.2 * h).shown_in(M)
    );
    sheet.say(
        Message::note("bracing-walls", text)
            .for_drawing()
            .about(topic)
            .cite(DIN_1053.clause("6.7")),
    );
}
