//! Shear across an unreinforced wall, at its head and foot.

use super::shear::exemption;
use crate::calc::prelude::*;
use crate::codes::en1996_de::shear::{self, PLATE_CLAUSE};
use crate::codes::masonry::HeadJoints;
use crate::codes::rules::Rules;
use crate::codes::sources::{SHEAR_CHAPTER, STATICS};
use crate::model::actions::{Cause, leading};
use crate::model::forces::Forces;
use crate::model::wall::Wall;
use crate::proofs::guards::{is_compressed, overturns};

vars! {
    V_ED = "V_Ed", "V_Ed", KN, "Design shear force", "Bemessungsquerkraft";
    E_ACROSS = "e", "e", MM, "Eccentricity across the wall", "Ausmitte quer zur Wand";
    E_ALONG = "e_w", "e_w", M, "Eccentricity along the wall", "Ausmitte in Wandrichtung";
}

/// A bed joint that is checked.
pub struct Joint {
    place: &'static Place,
    kind: &'static CheckKind,
    normal_force: Topic,
    moment: Topic,
}

pub const AT_HEAD: Joint = Joint {
    place: HEAD,
    kind: &CheckKind::new("shear-head", "Shear, head", "Schub, Kopf"),
    normal_force: Topic::new("loads", "N_head"),
    moment: Topic::new("loads", "M_head"),
};

pub const AT_FOOT: Joint = Joint {
    place: FOOT,
    kind: &CheckKind::new("shear-foot", "Shear, foot", "Schub, Fuß"),
    normal_force: Topic::new("loads", "N_foot"),
    moment: Topic::new("loads", "M_foot"),
};

pub struct PlateShear {
    l: Term,
    t: Term,
    head_joints: HeadJoints,
    cause: Cause,
    gamma_m: Term,
    f_vk0: Term,
}

impl PlateShear {
    /// None if the masonry is refused.
    pub fn prepare(
        sheet: &mut Sheet,
        rules: &Rules,
        wall: &Wall,
        cause: Cause,
    ) -> Result<Option<Self>, Missing> {
        sheet.heading("Materials", "Baustoffe");
        let proof = Self {
            l: wall.l()?,
            t: wall.t,
            head_joints: wall.masonry.head_joints,
            cause,
            gamma_m: rules.gamma_m(sheet)?,
            f_vk0: wall.masonry.f_vk0(sheet)?,
        };
        sheet.say(bending_separate());
        sheet.say(exemption());
        Ok((!sheet.is_refused()).then_some(proof))
    }

    /// The forces are characteristic, with the least permanent normal force. `in_plane` is a moment that acts with them.
    pub fn check(&self, sheet: &mut Sheet, joint: &Joint, forces: Forces, in_plane: Option<Term>) {
        sheet.at(joint.place, |sheet| {
            let (l, t, n) = (self.l, self.t, forces.n);
            if !is_compressed(sheet, n, joint.normal_force) {
                return;
            }
            let v_ed = sheet.step(
                V_ED,
                SHEAR_CHAPTER.clause("8.3.2.3"),
                leading(forces.v.abs()),
            );
            let e = sheet.step(E_ACROSS, STATICS, leading(forces.m.abs()) / n);
            let along =
                in_plane.map(|moment| sheet.step(E_ALONG, STATICS, leading(moment.abs()) / n));
            let stands = sheet.given(e.below(t / 2.0))
                && along.is_none_or(|along| sheet.given(along.below(l / 2.0)));
            if !stands {
                overturns(sheet, joint.moment);
                sheet.check(joint.kind, PLATE_CLAUSE, v_ed, qty(0.0, KN));
                return;
            }
            let length = along.map_or(l, |along| shear::l_c_lin(sheet, along, l));
            let t_c = shear::t_c_lin(sheet, e, t);
            let t_cal = shear::t_cal(sheet, t_c, t, self.cause == Cause::Wind);
            let sigma = shear::sigma_dd(sheet, n, t_c * length, SHEAR_CHAPTER.equation("8.20"));
            let f_vlt1 = shear::f_vlt1_across(sheet, self.f_vk0, self.head_joints, sigma);
            let v_rd = shear::v_across(sheet, t_cal, length, f_vlt1, self.gamma_m);
            sheet.check(joint.kind, PLATE_CLAUSE, v_ed, v_rd);
        });
    }
}

fn bending_separate() -> Message {
    let text = phrase!(
        "Bending across the wall is not checked here.",
        "Biegung quer zur Wand ist hier nicht nachgewiesen."
    );
    let hint = phrase!(
        "Check it with ec6-vertical.",
        "Mit ec6-vertical nachweisen."
    );
    Message::note("bending-separate", text).hint(hint)
}
