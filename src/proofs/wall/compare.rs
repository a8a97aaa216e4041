//! What a simplified method proves is tried by the general one too. Where that fails under loads that equilibrium needs,
//! it governs, unless the simplified method was chosen by name. The moments of a slab that rotates are no such loads:
//! they fall as the wall deflects.

use std::cell::OnceCell;
use std::sync::Arc;

use super::choice::{Chooser, Chosen, Reason, Tried};
use super::general::{self, Framed};
use super::proof::{Ends, Subject, Way, settle};
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::din1053::Procedure;
use crate::codes::en1990::GAMMA_G;
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::facts;
use crate::model::actions::leading;
use crate::model::forces::{LateralLoad, VerticalLoad};
use crate::model::stack::{Approach, Floor, Member, Standard};
use crate::proofs::din1053::basement::Procedure as BasementProcedure;

/// The share of the resistance at the extremes that a wall may use under a moment in its plane, without a closer look.
const AMPLE_RESERVE: f64 = 0.8;

/// An arch needs a shallow block, which a moment in the plane deepens. So it counts with this share of its resistance.
const SHALLOW_BLOCK: f64 = 0.4;

/// A slab whose span is cut to this share does not rotate.
const RIGID: f64 = 1e-4;

/// The id by which the limit loads of Eurocode 6 tell that their own comparison fails.
const GENERAL_FAILS: &str = "general-fails";

impl Chosen {
    pub(super) fn compare_with_general(&mut self) {
        if !self.passes() {
            return;
        }
        let extremes = OnceCell::new();
        for index in 0..self.proofs.len() {
            let tried = &self.proofs[index];
            let mut general = self.counterparts(tried, &tried.proof.member, &extremes);
            general.retain(|it| it.verdict() == Verdict::Fail);
            if !general.is_empty() {
                self.decide(index, general);
            }
        }
    }

    /// `failing` are the general proofs that stand against the one with this index.
    fn decide(&mut self, index: usize, mut failing: Vec<Tried>) {
        let tried = &self.proofs[index];
        let (member, subject) = (&tried.proof.member, tried.proof.subject());
        let is_named = member.basis.approach == Approach::Simplified;
        let stands = relieved(member, subject).is_some_and(|relieved| {
            let again = self.counterparts(tried, &Arc::new(relieved), &OnceCell::from(None));
            !again.is_empty() && again.iter().all(Tried::passes)
        });
        let sheet = &mut self.proofs[index].sheet;
        settle(sheet, GENERAL_FAILS);
        if stands {
            sheet.say(simplified_governs(subject));
        } else if is_named {
            sheet.say(general_fails(subject));
        } else {
            self.reasons.push(Reason {
                subject,
                words: GENERAL_GOVERNS.into(),
            });
            self.proofs.append(&mut failing);
        }
    }

    /// The proofs that the general method would make of `member` in place of this one, where they could fail.
    fn counterparts(
        &self,
        tried: &Tried,
        member: &Arc<Member>,
        extremes: &OnceCell<Option<f64>>,
    ) -> Vec<Tried> {
        let chooser = Chooser::new(member, member).with(tried.proof.together);
        let is_din = matches!(member.basis.standard, Standard::Din1053);
        let at_extremes = || *extremes.get_or_init(|| resistance_at_extremes(member));
        match tried.proof.way {
            Way::Simplified if !self.has_general() && at_extremes().is_none() => {
                vec![chooser.general()]
            }
            Way::BothAxesSimplified(cause) if !has_ample_reserve(tried, at_extremes()) => {
                vec![chooser.both_axes(cause)]
            }
            Way::BasementLimits(_) if needs_the_arch(tried) => {
                vec![chooser.under_earth_pressure()]
            }
            Way::BasementDin(procedure)
                if procedure != BasementProcedure::EarthPressure && spans_upwards(member) =>
            {
                vec![chooser.under_earth_pressure()]
            }
            Way::Bearing(index, Procedure::Simplified) if is_din => {
                vec![chooser.attempt(Way::Bearing(index, Procedure::Exact))]
            }
            Way::Lintel(Procedure::Simplified) if is_din => {
                vec![chooser.attempt(Way::Lintel(Procedure::Exact))]
            }
            Way::Bracing(cause, Procedure::Simplified) if is_din => vec![
                chooser.attempt(Way::Bracing(cause, Procedure::Exact)),
                chooser.both_axes(cause),
            ],
            _ => Vec::new(),
        }
    }

    fn has_general(&self) -> bool {
        let mut ways = self.proofs.iter().map(|tried| tried.proof.way);
        ways.any(|way| matches!(way, Way::General(..) | Way::Exact))
    }
}

/// The member without what the general method overstates; none if there is no such thing.
fn relieved(member: &Member, subject: Subject) -> Option<Member> {
    let mut relieved = member.clone();
    if subject == Subject::Basement {
        // The arch presses on the inner half of its head, where the slab is, and has the whole thickness in its span.
        let has_room = member.bearing_depth().at_least(member.wall.t / 2.0).holds();
        let is_eurocode = matches!(member.basis.standard, Standard::Eurocode(_));
        relieved.wall.slab.bearing_depth = None;
        let is_relieved = is_eurocode && has_room && !bears_fully(member) && member.below.is_none();
        return is_relieved.then_some(relieved);
    }
    stiffen(&mut relieved.floor);
    if let Some((floor, _)) = &mut relieved.below {
        stiffen(floor);
    }
    Some(relieved)
}

fn stiffen(floor: &mut Floor) {
    for span in std::iter::once(&mut floor.span).chain(&mut floor.other_span) {
        *span = span.with_value(RIGID * span.value());
    }
}

/// Under a full bearing, the limit loads of Eurocode 6 have tried it themselves.
fn needs_the_arch(limits: &Tried) -> bool {
    let member = &limits.proof.member;
    let mut messages = limits.sheet.messages.iter();
    messages.any(|said| said.id == GENERAL_FAILS) || !bears_fully(member) && spans_upwards(member)
}

/// The general method of Eurocode 6 under the least and the greatest load, each with the greatest moments across the
/// wall. Gives the least resistance per metre if both pass, which spares most walls of a house all their combinations.
fn resistance_at_extremes(member: &Member) -> Option<f64> {
    let Standard::Eurocode(rules) = member.basis.standard else {
        return None;
    };
    let is_coupled = member.pushes.iter().any(|push| push.coupling.is_some());
    if !member.wall.slab.restrains || member.offset.is_some() || is_coupled {
        return None;
    }
    let (l, loads) = (member.length(), member.loads);
    let (trial, made) = Sheet::trial(|sheet| {
        let framed = Framed::prepare(sheet, member, &rules).ok()??;
        let lateral = general::wind(sheet, member, Ends::Restrained).map(|wind| LateralLoad {
            pressure: leading(wind.pressure),
            ..wind
        });
        for (head, weight) in [
            (loads.least, loads.weight),
            (loads.head.design_value(), GAMMA_G * loads.weight),
        ] {
            let load = VerticalLoad {
                n_head: Some(head * l),
                slabs: framed.slabs(),
                lateral,
                ..VerticalLoad::centric((head + weight) * l)
            };
            framed.proof.check(sheet, &load).ok()?;
        }
        Some(())
    });
    made?;
    if trial.verdict() != Verdict::Pass || !trial.open_proofs().is_empty() {
        return None;
    }
    let each = trial.checks().map(|check| check.resistance.value);
    let is_arch = trial.grounds.facts.contains(&&facts::WIND_ARCH);
    let share = if is_arch { SHALLOW_BLOCK } else { 1.0 };
    Some(share * each.reduce(f64::min)? / l.value())
}

/// `resistance` is that at the extremes.
fn has_ample_reserve(both_axes: &Tried, resistance: Option<f64>) -> bool {
    let mut checks = both_axes.sheet.checks();
    resistance.is_some_and(|it| checks.all(|check| check.demand.value <= AMPLE_RESERVE * it))
}

fn bears_fully(member: &Member) -> bool {
    member.bearing_depth().at_least(member.wall.t).holds()
}

/// The check under earth pressure knows no cross walls, so it says little of a wall that spans between them.
fn spans_upwards(member: &Member) -> bool {
    let wall = &member.wall;
    let is_short = |span: Term| span.below(2.0 * wall.h).holds();
    wall.held != HeldSides::Both || !wall.side_distance.or(wall.length).is_some_and(is_short)
}

const GENERAL_GOVERNS: Text = text(
    "The simplified one passes, but the general one fails under loads that the wall cannot shed, and so governs.",
    "Das vereinfachte ist erfüllt, das genauere aber nicht, unter Lasten, denen sich die Wand nicht entziehen kann; es ist maßgebend.",
);

fn simplified_governs(subject: Subject) -> Message {
    let (id, text) = match subject {
        Subject::Basement => ("arch-on-whole-thickness", ON_WHOLE_THICKNESS),
        _ => ("slab-rotation", WITHOUT_ROTATION),
    };
    Message::warning(id, text.into()).cite(facts::SLAB_ROTATION.clause())
}

const WITHOUT_ROTATION: Text = text(
    "The general method passes only without the moments from the slabs' rotation. They fall as the wall deflects, and the simplified method covers them.",
    "Das genauere Verfahren ist nur ohne die Momente aus der Deckenverdrehung erfüllt. Sie bauen sich mit der Verformung der Wand ab; das vereinfachte deckt sie ab.",
);

const ON_WHOLE_THICKNESS: Text = text(
    "Under the earth pressure the wall passes on its whole thickness, but not on the slab's bearing alone. The limit loads cover that bearing.",
    "Unter dem Erddruck ist die Wand auf ihrer ganzen Dicke nachgewiesen, nicht aber auf dem Deckenauflager allein. Die Grenzlasten decken dieses Auflager ab.",
);

fn general_fails(subject: Subject) -> Message {
    let text = phrase!(
        "The wall passes the simplified method, but fails the general one, which takes its moments one by one.",
        "Die Wand erfüllt das vereinfachte Verfahren, nicht aber das genauere, das ihre Momente einzeln ansetzt."
    );
    let hint = phrase!(
        "Leave the procedure automatic to see where it fails, or thicken the wall.",
        "Das Verfahren automatisch lassen, um die Stelle zu sehen, oder die Wand dicker ausführen."
    );
    Message::open(subject.when_open(), GENERAL_FAILS, text).hint(hint)
}
