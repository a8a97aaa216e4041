//! What the lintels do to a pier together with other actions. It is not known which end has the wider one, so a pier
//! that does not pass has the proof open.

use std::sync::Arc;

use super::choice::Chosen;
use super::proof::Subject;
use crate::calc::prelude::*;
use crate::model::actions::{Cause, Gravity, leading};
use crate::model::stack::{Beam, Member};

vars! {
    ECCENTRICITY = "e_N", "e_N", M, "Eccentricity of the vertical loads", "Ausmitte der Vertikallasten";
}

impl Chosen {
    /// A beam on the seat of a lintel presses on the same masonry.
    pub fn try_shared_seats(&mut self, member: &Member, lintel: Beam) {
        if !self.passes() {
            return;
        }
        for beam in &member.beams {
            let Some(both) = on_one_seat(member, beam, &lintel) else {
                continue;
            };
            let end = Member {
                beams: vec![both],
                pushes: Vec::new(),
                ..member.clone()
            };
            if !self.of_lintel(&Arc::new(end)).passes() {
                return self.leave_open(Subject::Bearing, seat_open());
            }
        }
    }

    /// Unlike openings load a pier off centre, which helps a force in its plane to overturn it. `moment` is that of the
    /// lintels about its middle.
    pub fn try_lopsided(&mut self, member: &Member, moment: Gravity<f64>) {
        if member.pushes.is_empty() || moment.permanent <= 0.0 || !self.passes() {
            return;
        }
        let of_points = member.eccentricity.map_or(0.0, Term::value);
        let lopsided = Arc::new(Member {
            eccentricity: Some(ECCENTRICITY.of(of_points + eccentricity(member, moment))),
            ..member.clone()
        });
        for push in &member.pushes {
            if !self.braces_as(&lopsided, push.cause) {
                let subject = match push.cause {
                    Cause::Earthquake => Subject::Earthquake,
                    Cause::Wind | Cause::Other => Subject::Shear,
                };
                self.leave_open(subject, lopsided_open());
            }
        }
    }
}

/// The shorter of the two bearings, with what the other puts on it. None if they do not meet at either end.
fn on_one_seat(member: &Member, beam: &Beam, lintel: &Beam) -> Option<Beam> {
    let (start, length) = (beam.bearing.edge_distance, beam.bearing.length);
    let from_end = min(start, member.length() - start - length);
    let seat = lintel.bearing.length;
    let shared = min(seat - from_end, length).value();
    if shared <= 0.0 {
        return None;
    }
    let (shorter, longer) = match length.below(seat).holds() {
        true => (beam, lintel),
        false => (lintel, beam),
    };
    let share = shared / longer.bearing.length.value();
    let both = |own: Term, other: Term| own.with_value(own.value() + share * other.value());
    // The load beside the lintel has the beams in it, spread out.
    let beside = |of_lintel: Term, of_beam: Term, head: Term| {
        of_lintel.with_value((of_lintel + of_beam - head).value().max(0.0))
    };
    let head = member.loads.head;
    Some(Beam {
        load: Gravity {
            permanent: both(shorter.load.permanent, longer.load.permanent),
            imposed: both(shorter.load.imposed, longer.load.imposed),
        },
        bearing: shorter.bearing,
        beside: Gravity {
            permanent: beside(
                lintel.beside.permanent,
                beam.beside.permanent,
                head.permanent,
            ),
            imposed: beside(lintel.beside.imposed, beam.beside.imposed, head.imposed),
        },
    })
}

/// At the foot, with the imposed load or without it.
pub(super) fn eccentricity(member: &Member, moment: Gravity<f64>) -> f64 {
    let (loads, l) = (member.loads, member.length());
    let permanent = ((loads.head.permanent + loads.weight) * l).value();
    let force = permanent + leading(loads.head.imposed * l).value();
    let with_imposed = (moment.permanent + leading(num(moment.imposed)).value()) / force;
    with_imposed.max(moment.permanent / permanent)
}

fn seat_open() -> Message {
    let text = phrase!(
        "A beam lies where a lintel may bear: with both on that end of the pier, the bearing or the wall under it does not pass.",
        "Ein Träger liegt dort, wo ein Sturz aufliegen kann: Mit beiden auf diesem Pfeilerende ist das Auflager oder die Wand darunter nicht nachgewiesen."
    );
    let hint = phrase!(
        "Move the beam away from the opening, or lengthen the bearings.",
        "Den Träger von der Öffnung abrücken oder die Auflager verlängern."
    );
    Message::open(OpenProof::Bearing, "beam-on-lintel", text).hint(hint)
}

fn lopsided_open() -> Message {
    let text = phrase!(
        "The lintels may load one end of the pier more than the other: with their moment, it does not pass under the forces in its plane.",
        "Die Stürze können ein Pfeilerende stärker belasten als das andere: Mit ihrem Moment ist der Pfeiler unter den Kräften in seiner Ebene nicht nachgewiesen."
    );
    let hint = phrase!(
        "Enter both openings, lengthen the pier, or let other walls take the force.",
        "Beide Öffnungen eingeben, den Pfeiler verlängern oder die Kraft anderen Wänden zuweisen."
    );
    Message::open(OpenProof::Shear, "lopsided-pier", text).hint(hint)
}
