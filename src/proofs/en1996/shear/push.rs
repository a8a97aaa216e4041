//! What the horizontal action does at the foot, at mid-height and at the head.

use super::{ShearRule, ShearWall};
use crate::calc::prelude::*;
use crate::codes::sources::STATICS;
use crate::model::actions::{Actions, Combination, Horizontal, Level};
use crate::model::forces::Forces;
use crate::proofs::flanges::magnitude;

vars! {
    M_K_FOOT = "M_k_foot", "M_k,u", KNM, "Moment that counts at the foot", "Maßgebendes Moment am Wandfuß";
    SLENDERNESS = "lambda_v_load", "λ_v,M", RATIO, "Shear slenderness that the moment gives", "Schubschlankheit aus dem Moment";
    M_K = "M_k", "M_k", KNM, "Moment at the foot", "Moment am Wandfuß";
    M_K_MID = "M_k_mid", "M_k,m", KNM, "Moment at mid-height", "Moment in Wandmitte";
    M_K_HEAD = "M_k_head", "M_k,o", KNM, "Moment at the head", "Moment am Wandkopf";
}

const MOMENT: Topic = Topic::new("loads", "M_k");

/// Characteristic, and without signs, as the action also acts reversed.
#[derive(Clone, Copy, Debug)]
pub struct Push {
    /// False under gravity alone.
    pub acts: bool,
    pub v: Term,
    m_foot: Term,
    m_mid: Term,
    m_head: Term,
}

impl ShearWall {
    pub(super) fn push(&self, sheet: &mut Sheet, horizontal: &Horizontal) -> Push {
        if horizontal.is_absent() {
            return Push {
                acts: false,
                v: horizontal.shear,
                m_foot: M_K.of(0.0),
                m_mid: M_K_MID.of(0.0),
                m_head: M_K_HEAD.of(0.0),
            };
        }
        let (v, h) = (horizontal.shear, self.h);
        let m = sheet.step_unless(horizontal.moment, M_K, STATICS, v * self.lever());
        let signed = horizontal.moment_at_head(m, h);
        let at_mid = match horizontal.at_head {
            Some(_) => (m + signed) / 2.0,
            None => m - v * h / 2.0,
        };
        let (mut m_foot, mut at_mid, mut at_head) = (magnitude(m), at_mid.abs(), signed.abs());
        // The moment and λ_v each place the point of zero moment. Where they differ, the worse counts.
        if horizontal.moment.is_some() && self.shear_slenderness.is_some() {
            let (v, lever) = (magnitude(v), self.lever());
            m_foot = sheet.step(M_K_FOOT, STATICS, max(m_foot, v * lever));
            at_mid = max(at_mid, (v * (lever - h / 2.0)).abs());
            at_head = max(at_head, (v * (h - lever)).abs());
        }
        Push {
            acts: true,
            v: magnitude(v),
            m_foot,
            m_mid: sheet.step(M_K_MID, STATICS, at_mid),
            m_head: sheet.step(M_K_HEAD, STATICS, at_head),
        }
    }

    /// A restrained wall is no more squat than the greater of the moments at its ends makes it.
    pub(super) fn under(mut self, sheet: &mut Sheet, push: &Push) -> Self {
        let greater = if push.m_head.value() > push.m_foot.value() {
            push.m_head
        } else {
            push.m_foot
        };
        let is_more_slender = self.shear_slenderness.is_some()
            && push.v.value() > 0.0
            && greater.above(push.v * self.lever()).holds();
        if let (ShearRule::German(german), true) = (self.rule, is_more_slender) {
            let slenderness = sheet.step(SLENDERNESS, STATICS, greater / (push.v * self.l));
            self.rule = ShearRule::German(german.with_slenderness(sheet, slenderness));
        }
        self
    }

    /// Those of the horizontal action against the moment of the vertical loads; none where they cannot govern.
    pub(super) fn relieved_forces(
        &self,
        push: &Push,
        actions: &Actions,
        combination: &Combination,
        level: Level,
    ) -> Option<Forces> {
        let standing = actions.standing_moment(combination)?;
        let can_govern = match self.rule {
            ShearRule::German(german) => german.gains_by_opening() && standing.value() > 0.0,
            ShearRule::Recommended(_) => false,
        };
        can_govern.then(|| Forces {
            m: (combination.of_horizontal(push.moment(level)) - standing).abs(),
            ..push.forces(actions, combination, level)
        })
    }

    /// The height of the point of zero moment, where no moment is given.
    pub(super) fn lever(&self) -> Term {
        self.shear_slenderness
            .map_or(self.h, |slenderness| slenderness * self.l)
    }

    /// For forces that the user entered, whose signs say nothing. A cantilever has at least V·h at its foot.
    pub fn as_entered(&self, sheet: &mut Sheet, entered: Horizontal) -> Horizontal {
        let shear = magnitude(entered.shear);
        if entered.moment.is_none() && shear.value() > 0.0 {
            sheet.say_once(one_storey());
        }
        let is_too_small = |m: Term| m.abs().below(shear * self.h).holds();
        let moment = match entered.moment {
            Some(m) if self.shear_slenderness.is_none() && is_too_small(m) => {
                sheet.say(small_moment());
                None
            }
            moment => moment.map(magnitude),
        };
        // With a moment, even a shear force of zero goes through all combinations.
        let by_lever = (shear.value() == 0.0).then(|| M_K.of(0.0));
        Horizontal {
            shear,
            moment: moment.or(by_lever),
            ..entered
        }
    }
}

impl Push {
    fn moment(&self, level: Level) -> Term {
        match level {
            Level::Foot => self.m_foot,
            Level::Mid => self.m_mid,
            Level::Head => self.m_head,
        }
    }

    pub fn forces(&self, actions: &Actions, combination: &Combination, level: Level) -> Forces {
        Forces {
            n: actions.normal_force_at(combination, level),
            v: combination.of_horizontal(self.v),
            m: actions.moment(combination, self.moment(level)),
        }
    }

    /// With another shear force, and the moments grown with it.
    pub fn with_shear(&self, v: f64, wall: &ShearWall) -> Self {
        let grown = |moment: Term, height: f64| match self.v.value() > 0.0 {
            true => num(moment.value() * v / self.v.value()),
            false => num(moment.value() + v * (wall.lever().value() - height).abs()),
        };
        Self {
            acts: true,
            v: num(v),
            m_foot: grown(self.m_foot, 0.0),
            m_mid: grown(self.m_mid, wall.h.value() / 2.0),
            m_head: grown(self.m_head, wall.h.value()),
        }
    }
}

fn one_storey() -> Message {
    let text = phrase!(
        "Assumed, as M_k is not given: the moment is that of V_k in this storey alone.",
        "Angenommen, da M_k fehlt: Das Moment stammt nur aus V_k in diesem Geschoss."
    );
    Message::assumption("moment-assumed", text).about(MOMENT)
}

fn small_moment() -> Message {
    let text = phrase!(
        "M_k is less than V_k·h, which a cantilever has at least. V_k·h is taken.",
        "M_k ist kleiner als V_k·h, das ein Kragarm mindestens hat. Angesetzt ist V_k·h."
    );
    let hint = phrase!(
        "Choose the restrained model, or leave M_k empty.",
        "Das eingespannte Modell wählen oder M_k leer lassen."
    );
    Message::warning("small-moment", text)
        .about(MOMENT)
        .hint(hint)
}
