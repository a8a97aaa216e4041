//! The end of a pier under its wider lintel. The other proofs spread the lintels evenly.

use std::sync::Arc;

use super::choice::Chosen;
use super::proof::Subject;
use crate::calc::prelude::*;
use crate::model::actions::Gravity;
use crate::model::bearing::Bearing;
use crate::model::house::USUAL_BEARING;
use crate::model::stack::{Beam, Facade, Member, Stack};

vars! {
    LENGTH = "l_lintel", "l_1", MM, "Bearing length of the lintel", "Auflagerlänge des Sturzes";
    PERMANENT = "F_G", "F_Gk", KN, "Permanent load of the lintel", "Ständige Last des Sturzes";
    IMPOSED = "F_Q", "F_Qk", KN, "Variable load of the lintel", "Veränderliche Last des Sturzes";
    G_AT_END = "g_end", "g_k", KN_M, "Permanent load at the pier's end", "Ständige Last am Pfeilerende";
    Q_AT_END = "q_end", "q_k", KN_M, "Variable load at the pier's end", "Veränderliche Last am Pfeilerende";
}

/// Of a load that spreads at 60°, along the wall per depth.
pub(super) const SPREAD: f64 = 0.577;

/// The id of what is assumed, or left open, without the length of the bearing.
pub(super) const ON_USUAL_BEARING: &str = "lintel-bearing";

const BEARING: Topic = Topic::new("wall", "lintel_bearing");

/// A lintel on the end of a pier, whose load the pier's own loads already hold.
#[derive(Clone, Copy, Debug)]
pub struct Lintel {
    pub beam: Beam,
    /// Else its length is a usual one.
    pub is_bearing_known: bool,
}

impl Chosen {
    /// On a bearing that is not known, a lintel that does not pass leaves the proof open.
    pub fn add_lintel(&mut self, member: &Member, lintel: Lintel) {
        if !lintel.is_bearing_known && !self.passes() {
            return;
        }
        let end = Member {
            beams: vec![lintel.beam],
            pushes: Vec::new(),
            ..member.clone()
        };
        let (mut own, seat) = (self.of_lintel(&Arc::new(end)), lintel.beam.bearing.length);
        if !lintel.is_bearing_known {
            if !own.passes() {
                return self.leave_open(Subject::Vertical, end_open(seat));
            }
            own.proofs[0].sheet.say_once(usual_bearing(seat));
        }
        self.proofs.append(&mut own.proofs);
        self.reasons.append(&mut own.reasons);
    }
}

/// The lintels of the storeys so far, from the roof down.
#[derive(Default)]
pub(super) struct Lintels {
    above: Vec<Above>,
    /// Of them all, about the middle of the pier.
    pub moment: Gravity<f64>,
}

struct Above {
    /// Per metre of facade.
    load: Gravity<f64>,
    /// From its bearing to the head of the next storey.
    depth: f64,
}

impl Lintels {
    /// Takes the next storey down, and gives its wider lintel.
    pub fn next_storey(&mut self, stack: &Stack, index: usize, member: &Member) -> Option<Lintel> {
        let facade = stack.facade?;
        let (l, h) = (member.length().value(), member.wall.h.value());
        let openings = facade.width.value() - l;
        let seat = facade
            .lintel_bearing
            .map_or(USUAL_BEARING.min(l / 2.0), |known| known.value().min(l));
        // What the end has more than the mean, per metre and per line load on the lintels.
        let surplus = |depth: f64| {
            (facade.wider_share / (seat + SPREAD * depth).min(l) - openings / l).max(0.0)
        };
        let mut at_end = Gravity {
            permanent: member.loads.head.permanent.value(),
            imposed: member.loads.head.imposed.value(),
        };
        for lintel in &mut self.above {
            at_end = at_end.plus(surplus(lintel.depth), lintel.load);
            lintel.depth += h;
        }
        let load = on_lintels(stack, index, member, facade);
        self.above.push(Above { load, depth: h });
        let unmatched = 2.0 * facade.wider_share - openings;
        self.moment = self.moment.plus(unmatched * (l - seat) / 2.0, load);

        let beam = Beam {
            load: Gravity {
                permanent: PERMANENT.of(load.permanent * facade.wider_share),
                imposed: IMPOSED.of(load.imposed * facade.wider_share),
            },
            bearing: Bearing {
                length: LENGTH.of(seat),
                width: member.bearing_depth(),
                edge_distance: qty(0.0, M),
                eccentricity: Some(qty(0.0, MM)),
                height: Some(member.wall.h),
                near_spacing: None,
                far_spacing: None,
            },
            beside: named(at_end.plus(-openings / l, load)),
        };
        Some(Lintel {
            beam,
            is_bearing_known: facade.lintel_bearing.is_some(),
        })
    }
}

/// Per metre of facade: slab, roof, and the masonry over and under the opening.
fn on_lintels(stack: &Stack, index: usize, member: &Member, facade: Facade) -> Gravity<f64> {
    let (loads, h) = (member.loads, member.wall.h.value());
    let per_facade = (member.length() / facade.width).value();
    let closed = (h - facade.opening_height.map_or(0.0, Term::value)).max(0.0);
    let mut load = Gravity {
        permanent: loads.slab.permanent.value() * per_facade + loads.weight.value() * closed / h,
        imposed: loads.slab.imposed.value() * per_facade,
    };
    if index + 1 == stack.storeys.len() {
        load.permanent += stack.top.roof.map_or(0.0, Term::value);
        load.imposed += stack.top.snow.map_or(0.0, Term::value);
        load = load.plus(1.0, stack.above_on_lintels());
    }
    load
}

fn named(load: Gravity<f64>) -> Gravity<Term> {
    Gravity {
        permanent: G_AT_END.of(load.permanent.max(0.0)),
        imposed: Q_AT_END.of(load.imposed.max(0.0)),
    }
}

fn usual_bearing(seat: Term) -> Message {
    let text = phrase!(
        "Assumed, as it is not given: the lintels bear on {}.",
        "Angenommen, da nicht angegeben: Die Stürze liegen {} auf.",
        seat
    );
    Message::assumption(ON_USUAL_BEARING, text).about(BEARING)
}

fn end_open(seat: Term) -> Message {
    let text = phrase!(
        "The end of the pier could govern: with the wider lintel on {}, its bearing or the wall under it does not pass.",
        "Das Pfeilerende kann maßgebend sein: Mit dem breiteren Sturz auf {} ist sein Auflager oder die Wand darunter nicht nachgewiesen.",
        seat
    );
    let hint = phrase!(
        "Enter the lintel's real bearing, or strengthen the pier.",
        "Das wirkliche Sturzauflager eingeben oder den Pfeiler verstärken."
    );
    Message::open(OpenProof::Bearing, ON_USUAL_BEARING, text)
        .about(BEARING)
        .hint(hint)
}
