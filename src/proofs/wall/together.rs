//! Actions that have a proof each, but none together. A cautious trial tells whether that could govern.

use std::sync::Arc;

use super::choice::{basement_holds, general_holds};
use crate::calc::prelude::*;
use crate::model::actions::{Cause, Gravity, leading};
use crate::model::stack::{Member, Standard};

vars! {
    LEAST = "g_light_end", "g_min", KN_M, "Least load at the lighter end", "Kleinste Last am leichteren Ende";
    IMPOSED = "q_heavy_end", "q_max", KN_M, "Variable load at the heavier end", "Veränderliche Last am schwereren Ende";
    OFFSET = "e_with_beams", "e_ü", MM, "Offset that stands for wall and beams", "Ersatzversatz für Wand und Träger";
}

/// A moment in the plane takes 6·M/l² from one end of a basement wall, and gives it to the other.
pub(super) fn earth_and_pushes(member: &Member) -> Option<Message> {
    if member.earth.is_none() || member.pushes.is_empty() {
        return None;
    }
    let is_eurocode = matches!(member.basis.standard, Standard::Eurocode(_));
    let (mut gained, mut lost) = (0.0_f64, 0.0_f64);
    for push in &member.pushes {
        let moment = push.moment.unwrap_or(push.shear * member.wall.h);
        let shifted = (6.0 * moment / member.length().squared()).abs();
        let factored = match is_eurocode && push.cause != Cause::Earthquake {
            true => leading(shifted),
            false => shifted,
        };
        gained = gained.max(shifted.value());
        lost = lost.max(factored.value());
    }
    let left = member.loads.least.value() - lost;
    let mut at_ends = member.clone();
    at_ends.loads.least = LEAST.of(left.max(0.0));
    at_ends.loads.head.imposed = IMPOSED.of(member.loads.head.imposed.value() + gained);
    (left < 0.0 || !basement_holds(&Arc::new(at_ends))).then(earth_open)
}

/// The beams' moment joins that of a wall above, which the general method holds in full beside the slab's.
pub(super) fn beams_and_slab(member: &Member) -> Option<Message> {
    let (head, slab, l) = (member.loads.head, member.loads.slab, member.length());
    let mut peak = Gravity::<f64>::default();
    let mut mean = Gravity::<f64>::default();
    let mut widest = 0.0_f64;
    for beam in &member.beams {
        let flush = (member.wall.t - beam.bearing.width) / 2.0;
        let e = beam.bearing.eccentricity.unwrap_or(flush).value().abs();
        widest = widest.max(e);
        peak = Gravity {
            permanent: (e * (head.permanent - beam.beside.permanent).value()).max(peak.permanent),
            imposed: (e * (head.imposed - beam.beside.imposed).value()).max(peak.imposed),
        };
        mean.permanent += e * (beam.load.permanent / l).value();
        mean.imposed += e * (beam.load.imposed / l).value();
    }
    if widest == 0.0 || !member.floor.is_solid() {
        return None;
    }
    let lever = |moment: f64, load: Term| match moment > 0.0 {
        true => moment / load.value().max(moment / widest),
        false => 0.0,
    };
    let of_permanent = lever(
        peak.permanent.max(mean.permanent),
        head.permanent - slab.permanent,
    );
    let of_imposed = lever(peak.imposed.max(mean.imposed), head.imposed - slab.imposed);
    let offset = member.offset.map_or(0.0, Term::value) + of_permanent.max(of_imposed);
    let with_beams = Member {
        offset: Some(OFFSET.of(offset)),
        ..member.clone()
    };
    (!general_holds(&Arc::new(with_beams))).then(beams_open)
}

fn earth_open() -> Message {
    let text = phrase!(
        "Earth pressure and the forces in the wall's plane could govern together: with the loads at its ends, the basement wall does not pass.",
        "Erddruck und Kräfte in Wandebene können zusammen maßgebend sein: Mit den Lasten an ihren Enden ist die Kellerwand nicht nachgewiesen."
    );
    let hint = phrase!(
        "Thicken the wall, or prove that it spans to its cross walls.",
        "Die Wand dicker ausführen oder den Abtrag zu den Querwänden nachweisen."
    );
    Message::open(OpenProof::Bending, "earth-with-in-plane", text).hint(hint)
}

fn beams_open() -> Message {
    let text = phrase!(
        "A beam's eccentricity and the slab's moment could govern together: with both at its head, the wall does not pass the general method.",
        "Die Ausmitte eines Trägers und das Deckenmoment können zusammen maßgebend sein: Mit beiden am Kopf ist das genauere Verfahren nicht erfüllt."
    );
    let hint = phrase!(
        "Centre the bearing, or thicken the wall.",
        "Das Auflager zentrieren oder die Wand dicker ausführen."
    );
    Message::open(OpenProof::Bending, "beam-with-slab", text).hint(hint)
}
