//! What spans each opening: masonry with bars as a section, and a beam for all that this does not carry.

use super::beams::{self, Demand};
use super::piers::tidy;
use super::places::LINTELS;
use super::plate::{Reinforced, greatest};
use super::{FeWall, bending};
use crate::calc::check::Check;
use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::codes::en1996::BENDING;
use crate::codes::en1996::section::{BENDING_CLAUSE, Layer, Section};
use crate::codes::sources::STATICS;
use crate::fe::{Analysis, Lintel, LintelCut, Loading, Rect, Resultant};
use crate::model::forces::{M_ED, N_ED};

vars! {
    X = "x_cut", "x_S", M, "Where it governs, from the left end", "Maßgebende Stelle, vom linken Ende";
    DEPTH = "h_lintel", "l", M, "Depth of the masonry", "Höhe des Mauerwerks";
    F_D = "f_d_x", "f_d", N_MM2, "Strength along the wall", "Festigkeit in Wandrichtung";
}

/// What carries the forces of the masonry over an opening.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Carrier {
    Masonry,
    Beam,
}

/// Masonry that lintel bars make a lintel must hold, unless the entered beam can do without it. Other masonry with
/// bars counts as long as it holds.
pub fn carrier(wall: &FeWall, analysis: &Analysis, index: usize, loading: &Loading) -> Carrier {
    let lintel = &analysis.lintels[index];
    let reinforced = wall.reinforced.as_ref();
    let Some(bars) = reinforced.filter(|bars| lacking(bars, lintel).is_none()) else {
        return Carrier::Beam;
    };
    let may_hand_over = match wall.opened.openings[index].beam {
        Some(beam) => Demand::over(lintel, Carrier::Beam, loading).is_carried_by(beam),
        None => wall.opened.lintel_bars.is_none(),
    };
    if !may_hand_over {
        return Carrier::Masonry;
    }
    let (trial, ()) = Sheet::trial(|sheet| {
        let own = masonry_over(analysis, index);
        bars.check(sheet, analysis, loading, |field| lies_in(field, &own));
        check_masonry(sheet, bars, wall.opened.wall.t, lintel, loading);
    });
    match trial.checks().all(Check::passes) {
        true => Carrier::Masonry,
        false => Carrier::Beam,
    }
}

/// Up to the head or the next opening.
pub fn masonry_over(analysis: &Analysis, index: usize) -> Vec<Rect> {
    let hole = analysis.plate.holes[index];
    let mut runs = analysis.tiling.upright_runs();
    runs.retain(|run| run.y.from == hole.y.to && run.x.overlaps(hole.x));
    runs
}

pub fn lies_in(field: Rect, areas: &[Rect]) -> bool {
    areas.iter().any(|area| area.shared(field).is_some())
}

/// With one carrier for each opening.
pub fn check(
    sheet: &mut Sheet,
    wall: &FeWall,
    analysis: &Analysis,
    loading: &Loading,
    carriers: &[Carrier],
) {
    for (index, (lintel, &carrier)) in analysis.lintels.iter().zip(carriers).enumerate() {
        if lintel.cuts.is_empty() {
            continue;
        }
        sheet.at(&LINTELS[index], |sheet| {
            if let (Some(bars), Carrier::Masonry) = (&wall.reinforced, carrier) {
                check_masonry(sheet, bars, wall.opened.wall.t, lintel, loading);
            }
            let demand = Demand::over(lintel, carrier, loading);
            beams::check_over(sheet, demand, wall.opened.openings[index].beam);
        });
    }
}

/// The means over the fields miss the moment within each, and that at the sides of the opening.
fn check_masonry(
    sheet: &mut Sheet,
    bars: &Reinforced,
    t: Term,
    lintel: &Lintel,
    loading: &Loading,
) {
    let check_cut = |sheet: &mut Sheet, cut: &LintelCut, forces: Resultant| {
        sheet.found(X, STATICS, cut.x);
        let section = Section {
            l: sheet.found(DEPTH, STATICS, cut.depth.size()),
            t,
            f_d: sheet.step(F_D, STATICS, bars.n_rd_x / t),
            f_yd: bars.horizontal.f_yd.value(),
            layers: layers(bars, cut),
            f_yd_compression: 0.0,
        };
        let n = sheet.found(N_ED, STATICS, forces.normal);
        let m = sheet.found(M_ED, STATICS, forces.moment.abs());
        (m, bending::m_rd(sheet, &section, n, m, forces.moment > 0.0))
    };
    let mut loaded = Vec::new();
    for cut in &lintel.cuts {
        let forces = tidy(cut.masonry.under(loading));
        if forces != Resultant::default() {
            loaded.push((cut, forces));
        }
    }
    let utilisation = |&(cut, forces): &(&LintelCut, Resultant)| {
        let (m, m_rd) = Sheet::silently(|sheet| check_cut(sheet, cut, forces));
        match m_rd.value() > 0.0 {
            true => m.value() / m_rd.value(),
            false => f64::INFINITY,
        }
    };
    if let Some((cut, forces)) = greatest(loaded, utilisation) {
        let (m, m_rd) = check_cut(sheet, cut, forces);
        sheet.check(BENDING, BENDING_CLAUSE, m, m_rd);
    }
}

fn has_bars(bars: &Reinforced, cut: &LintelCut) -> bool {
    bars.courses.iter().any(|row| row.lies_in(cut.depth))
}

/// Why the masonry is no beam, whatever its load.
fn lacking(bars: &Reinforced, lintel: &Lintel) -> Option<Text> {
    if !lintel.cuts.iter().all(|cut| has_bars(bars, cut)) {
        return Some(NO_COURSE);
    }
    let mut cuts = lintel.cuts.iter();
    cuts.any(|cut| lets_a_crack_pass(bars, lintel, cut))
        .then_some(FAR_APART)
}

/// A shear crack can pass between vertical bars that are further apart than the masonry is deep.
fn lets_a_crack_pass(bars: &Reinforced, lintel: &Lintel, cut: &LintelCut) -> bool {
    let mut left = lintel.cuts.first().map_or(cut.x, |first| first.x);
    let mut right = lintel.cuts.last().map_or(cut.x, |last| last.x);
    for centre in bars.channels.iter().map(|row| row.room.centre()) {
        match centre <= cut.x {
            true => left = left.max(centre),
            false => right = right.min(centre),
        }
    }
    right - left > cut.depth.size()
}

/// From the underside.
fn layers(bars: &Reinforced, cut: &LintelCut) -> Vec<Layer> {
    let mut layers = Vec::new();
    for row in bars.courses.iter().filter(|row| row.lies_in(cut.depth)) {
        layers.push(Layer {
            depth: row.room.centre() - cut.depth.from,
            area: row.area,
        });
    }
    layers
}

/// For a wall with bars both ways whose masonry over this opening does not count.
pub fn explain(sheet: &mut Sheet, wall: &FeWall, index: usize) {
    let lintel = &wall.analysis().lintels[index];
    let has_masonry = lintel.cuts.iter().any(|cut| cut.depth.size() > 0.0);
    if let Some(bars) = wall.reinforced.as_ref().filter(|_| has_masonry) {
        let message = left_to_beam(index, lacking(bars, lintel));
        sheet.say(message.at(Spot::of(beams::RESISTANCE, Some(index))));
    }
}

const NO_COURSE: Text = text(
    "it has no whole course with bars",
    "es hat keine ganze Schar mit Stäben",
);
const FAR_APART: Text = text(
    "its vertical bars are further apart than it is deep",
    "seine vertikalen Stäbe liegen weiter auseinander, als es hoch ist",
);
const TOO_WEAK: Text = text(
    "with its bars it does not carry its share",
    "mit seinen Stäben trägt es seinen Anteil nicht",
);

/// Only masonry that is overloaded is worth a warning.
fn left_to_beam(index: usize, lacking: Option<Text>) -> Message {
    let text = phrase!(
        "The masonry over opening {} leaves all its forces to a beam: {}.",
        "Das Mauerwerk über Öffnung {} überlässt alle seine Kräfte einem Balken: {}.",
        index + 1,
        lacking.unwrap_or(TOO_WEAK)
    );
    let hint = phrase!(
        "Lintel bars, closer bars or a lower opening may let it span by itself.",
        "Mit Sturzstäben, engeren Stäben oder einer niedrigeren Öffnung kann es selbst tragen."
    );
    match lacking {
        Some(_) => Message::note("lintel-to-beam", text).hint(hint),
        None => Message::warning("lintel-to-beam", text).hint(hint),
    }
}
