//! The bearings of a pier's plain lintels, wherever they could govern: alone, and under a beam on the same seat.

use crate::calc::prelude::*;
use crate::model::house::{House, PierId, SPREAD};
use crate::model::plan::shapes::Interval;
use crate::model::stack::{Beam, Member};
use crate::proofs::wall::choice::Chosen;
use crate::proofs::wall::lintels::Lintel;

/// No bearing is allowed less than this share of the masonry's strength.
const HARMLESS_PRESSURE: f64 = 0.7;
/// Of the pier's proof of the vertical load, raised to the load under the lintel.
const HARMLESS_UTILISATION: f64 = 0.8;

/// Under this share of the strength, a pier lacks load rather than strength, and a lintel does it no harm.
const SLIGHT_LOAD: f64 = 0.1;

pub fn add(house: &House, id: PierId, member: &Member, chosen: &mut Chosen) {
    let mut worst: Option<Beam> = None;
    for lintel in house.plain_lintels(id, member.bearing_depth().value()) {
        try_with_beams(member, lintel, chosen);
        if could_govern(house.strength(id), member, &lintel, chosen)
            && worst.is_none_or(|known| pressure(&lintel) >= pressure(&known))
        {
            worst = Some(lintel);
        }
    }
    if let Some(beam) = worst {
        let lintel = Lintel {
            beam,
            is_bearing_known: false,
        };
        chosen.add_lintel(member, lintel);
    }
}

/// Unlike a wall on its own, the plan tells which beams lie on this lintel's end of the pier.
fn try_with_beams(member: &Member, lintel: Beam, chosen: &mut Chosen) {
    let shares_seat = |beam: &Beam| seat(beam).overlap(seat(&lintel)) > 0.0;
    if member.beams.iter().any(shares_seat) {
        let mut end = member.clone();
        end.beams.retain(shares_seat);
        chosen.try_shared_seats(&end, lintel);
    }
}

/// From the start of the pier.
pub(super) fn seat(beam: &Beam) -> Interval {
    let start = beam.bearing.edge_distance.value();
    Interval::between(start, start + beam.bearing.length.value())
}

fn could_govern(strength: f64, member: &Member, lintel: &Beam, chosen: &Chosen) -> bool {
    let vertical = chosen
        .proofs
        .first()
        .and_then(|tried| tried.sheet.governing());
    let utilisation = vertical.map_or(f64::INFINITY, |(_, check)| check.rank());
    let peak = peak_load(member, lintel);
    let may_buckle = peak > SLIGHT_LOAD * strength * lintel.bearing.width.value()
        && utilisation * peak > HARMLESS_UTILISATION * member.loads.head.design_value().value();
    may_buckle || pressure(lintel) > HARMLESS_PRESSURE * strength
}

fn pressure(beam: &Beam) -> f64 {
    let per_length = beam.load.design_value() / beam.bearing.length + beam.beside.design_value();
    (per_length / beam.bearing.width).value()
}

/// Per length, at mid-height.
fn peak_load(member: &Member, beam: &Beam) -> f64 {
    let reached = min(
        beam.bearing.length + SPREAD * member.wall.h / 2.0,
        member.length(),
    );
    (beam.beside.design_value() + beam.load.design_value() / reached).value()
}
