//! A shorter wall above with a moment in its plane presses on this one with its toe alone.

use std::sync::Arc;

use super::choice::Chooser;
use super::lintels::SPREAD;
use super::proof::Way;
use crate::calc::prelude::*;
use crate::codes::din1053::Procedure;
use crate::codes::en1990::GAMMA_G;
use crate::codes::facts;
use crate::model::actions::{Cause, Gravity, leading};
use crate::model::bearing::Bearing;
use crate::model::stack::{Beam, Member, Stack, Standard};

vars! {
    FORCE = "F_toe", "F_Gk", KN, "Load of the wall above", "Last der Wand darüber";
    NONE = "F_toe_Q", "F_Qk", KN, "Its variable part", "Ihr veränderlicher Anteil";
    LENGTH = "l_toe", "l_1", MM, "Length on which it presses", "Länge, auf der sie drückt";
    WIDTH = "b_toe", "b_1", MM, "Width on which it presses", "Breite, auf der sie drückt";
}

/// A triangle of stress has the peak of a block that is this share of l − 2e long.
const TRIANGLE: f64 = 0.75;

pub fn check(sheet: &mut Sheet, stack: &Stack) {
    let above = &stack.top.above;
    let causes = [Cause::Wind, Cause::Earthquake];
    let is_bent = |cause: &Cause| above.moment.size(*cause) > 0.0;
    let Some(length) = above.length.filter(|_| causes.iter().any(is_bent)) else {
        return;
    };
    let Some((member, _)) = stack.members().unwrap_or_default().pop() else {
        return;
    };
    let mut bending = causes.into_iter().filter(is_bent);
    let message = match bending.all(|cause| holds(stack, &member, length, cause)) {
        true => toe_passes(),
        false => toe_open(),
    };
    sheet.say(message.cite(facts::TOE_ABOVE.clause()));
}

/// Under the least and the greatest load, as a point load at the end of this wall.
fn holds(stack: &Stack, member: &Member, length: Term, cause: Cause) -> bool {
    let (above, l) = (&stack.top.above, length.value());
    let is_eurocode = matches!(stack.basis.standard, Standard::Eurocode(_));
    let load = Gravity {
        permanent: stack.top.wall.permanent.unwrap_or(num(0.0)),
        imposed: stack.top.wall.imposed.unwrap_or(num(0.0)),
    };
    let moment = num(above.moment.size(cause));
    let (greatest, moment) = match is_eurocode && cause == Cause::Wind {
        true => (load.design_value(), leading(moment)),
        false => (load.permanent + load.imposed, moment),
    };
    let through_slab = match member.floor.is_solid() {
        true => SPREAD * member.floor.thickness.value(),
        false => 0.0,
    };
    // The proof of the bearing puts its own factor on the force.
    let (share, factor) = match is_eurocode {
        true => (1.0, GAMMA_G.value()),
        false => (TRIANGLE, 1.0),
    };
    let depth = member.bearing_depth().value();
    let of_above = stack.top.thickness.map_or(depth, Term::value);
    let width = WIDTH.of(depth.min(of_above + through_slab));
    for force in [stack.least_from_above() * l, greatest.value() * l] {
        let e = moment.value() / force + above.eccentricity.map_or(0.0, Term::value);
        let pressed = l - 2.0 * e;
        let seat = LENGTH.of((share * pressed + through_slab).min(l));
        if pressed <= 0.0 || !bears(member, force / factor, seat, width) {
            return false;
        }
    }
    true
}

fn bears(member: &Member, force: f64, length: Term, width: Term) -> bool {
    let beam = Beam {
        load: Gravity {
            permanent: FORCE.of(force),
            imposed: NONE.of(0.0),
        },
        bearing: Bearing {
            length,
            width,
            edge_distance: qty(0.0, M),
            eccentricity: Some(qty(0.0, MM)),
            height: Some(member.wall.h),
            near_spacing: None,
            far_spacing: None,
        },
        beside: member.loads.slab,
    };
    let end = Arc::new(Member {
        beams: vec![beam],
        pushes: Vec::new(),
        ..member.clone()
    });
    let chooser = Chooser::new(&end, &end);
    let passes = |procedure| chooser.attempt(Way::Bearing(0, procedure)).passes();
    passes(Procedure::Simplified)
        || matches!(member.basis.standard, Standard::Din1053) && passes(Procedure::Exact)
}

fn toe_passes() -> Message {
    let text = phrase!(
        "This wall passes under the toe of the shorter wall above too.",
        "Diese Wand ist auch unter dem gedrückten Ende der kürzeren Wand darüber nachgewiesen."
    );
    Message::note("toe-above-passes", text)
}

fn toe_open() -> Message {
    let text = phrase!(
        "Under its moment in the plane, the shorter wall above presses on this one with its toe. This wall does not pass there.",
        "Unter ihrem Moment in Wandebene drückt die kürzere Wand darüber mit ihrem Ende auf diese. Dort ist diese Wand nicht nachgewiesen."
    );
    let hint = phrase!(
        "Strengthen the highest storey, or prove a beam that spreads the load.",
        "Das oberste Geschoss verstärken oder einen lastverteilenden Balken nachweisen."
    );
    Message::open(OpenProof::Bearing, "toe-above", text).hint(hint)
}
