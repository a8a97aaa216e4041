//! The wall's own weight, which the foot has on it and the head has not.

use super::push::Push;
use super::{Mode, PERMANENT, ShearWall};
use crate::calc::prelude::*;
use crate::codes::topics;
use crate::model::actions::{Actions, Level, NO_FORCE};

/// That of the highest density class.
const HEAVIEST: Term = qty(26.0, KN_M3);

/// Fails a permanent load that cannot include the wall's weight.
pub fn fits(sheet: &mut Sheet, actions: &Actions) -> bool {
    let permanent = actions.gravity.permanent;
    match actions.weight_below(Level::Head) {
        Some(weight) if weight.value() > permanent.value() + NO_FORCE => {
            sheet.say(heavier_than_its_load(weight, permanent));
            false
        }
        _ => true,
    }
}

impl ShearWall {
    /// Without the weight, head and mid-height have had the normal force of the foot. That only settles the proof
    /// if the heaviest masonry would hold too.
    pub(super) fn assume_no_weight(
        &self,
        sheet: &mut Sheet,
        actions: &Actions,
        push: &Push,
        holds: bool,
    ) {
        let heaviest = min(
            HEAVIEST * self.l * self.t * self.h,
            actions.gravity.permanent,
        );
        let heavy = Actions {
            own_weight: Some(heaviest),
            ..*actions
        };
        let may_fail =
            holds && !Sheet::silently(|sheet| self.check_combinations(sheet, &heavy, push));
        if self.has_mode(Mode::Tilting) {
            sheet.say(no_load_at_mid());
        }
        if may_fail {
            sheet.say(weight_decides());
        } else {
            sheet.say_once(same_normal_force());
        }
    }
}

fn heavier_than_its_load(weight: Term, permanent: Term) -> Message {
    let text = phrase!(
        "The wall alone weighs {}, but the permanent load at its foot is {}.",
        "Die Wand allein wiegt {}, die ständige Last am Wandfuß beträgt aber {}.",
        weight.shown_in(KN),
        permanent
    );
    let hint = phrase!(
        "Include the wall's weight in N_G.",
        "Die Eigenlast der Wand in N_G einrechnen."
    );
    Message::fails("weight-exceeds-load", text)
        .about(PERMANENT)
        .hint(hint)
}

fn same_normal_force() -> Message {
    let text = phrase!(
        "The wall's weight is not given, so head and mid-height are checked with the normal force of the foot.",
        "Die Eigenlast der Wand fehlt; Kopf und Wandmitte sind mit der Normalkraft des Fußes nachgewiesen."
    );
    Message::assumption("own-weight", text).about(topics::UNIT_WEIGHT)
}

fn weight_decides() -> Message {
    let text = phrase!(
        "The wall's weight is not given, and a heavy wall would fail above its foot, where less load presses on it.",
        "Die Eigenlast der Wand fehlt; eine schwere Wand versagte oberhalb des Fußes, wo weniger Auflast wirkt."
    );
    let hint = phrase!(
        "Enter the weight density or the density class.",
        "Die Wichte oder die Rohdichteklasse eingeben."
    );
    Message::open(OpenProof::Shear, "weight-needed", text)
        .about(topics::UNIT_WEIGHT)
        .hint(hint)
}

fn no_load_at_mid() -> Message {
    let text = phrase!(
        "Tilting is checked with N_G at the foot, which is more than acts at mid-height.",
        "Kippen ist mit N_G am Wandfuß nachgewiesen; in Wandmitte wirkt weniger."
    );
    let hint = phrase!(
        "Enter the wall's weight, or the load at mid-height.",
        "Die Wichte oder die Last in Wandmitte eingeben."
    );
    Message::assumption("mid-height-load", text)
        .about(super::PERMANENT_AT_MID)
        .hint(hint)
}
