//! Existing buildings to DIN 1053-1, and the fields that its methods share.

pub mod basement;
pub mod bearing;
pub mod chase;
pub mod exact;
pub mod flexure;
pub mod panel;
pub mod ring_beam;
pub mod shear;
pub mod simplified;

use super::fields::{masonry, wall};
use crate::calc::prelude::*;
use crate::codes::din1053::Procedure;
#[allow(unused_imports)]
use crate::proofs::din1053::{STANDARD, note_withdrawal};
use masonry::{SIGMA_0, UNCUT_UNITS};

pub const LENGTH: Field = wall::LENGTH.symbol("b").example("1.00 m");
pub const THICKNESS: Field = wall::THICKNESS.symbol("d");
pub const HEIGHT: Field = wall::HEIGHT.symbol("h_s").example("2.60 m");

const LOOKS_UP: When = When::Absent(&SIGMA_0);

/// For methods that need class and mortar for σ_0 alone.
pub const STRENGTH_FIELDS: &[&Field] = &[
    &SIGMA_0,
    &masonry::STRENGTH_CLASS.when(LOOKS_UP),
    &masonry::MORTAR.when(LOOKS_UP),
];

pub const PROCEDURE: Field = OPTIONS
    .field("procedure", "Procedure", "Verfahren")
    .choice::<Procedure>()
    .default("simplified")
    .on_tab_of(WALL)
    .help(
        "The standard's simplified or exact method.",
        "Das vereinfachte oder das genauere Verfahren der Norm.",
    );
