//! Shear across an unreinforced wall, at its head and foot.

use super::shear::joints;

use crate::calc::prelude::*;
use crate::codes::en1990::GAMMA_G;
use crate::codes::en1996::shear::{self as recommended, Joints, UNREINFORCED_CLAUSE};
use crate::codes::en1996_de::shear::{self, PLATE_CLAUSE};
use crate::codes::masonry::HeadJoints;
use crate::codes::rules::{Annex, Rules};
use crate::codes::sources::{EN_1996_DE, STATICS};
use crate::model::actions::{Cause, leading};
use crate::model::forces::Forces;
use crate::model::wall::Wall;
use crate::proofs::guards::{is_compressed, overturns, worst};

vars! {
    V_ED = "V_Ed", "V_Ed", KN, "Design shear force", "Bemessungsquerkraft";
    V_PERMANENT = "V_G", "V_Gk", KN, "Shear force from the permanent moments", "Querkraft aus den ständigen Momenten";
    E_ACROSS = "e", "e", MM, "Eccentricity across the wall", "Ausmitte quer zur Wand";
    E_ALONG = "e_w", "e_w", M, "Eccentricity along the wall", "Ausmitte in Wandrichtung";
}

/// A bed joint that is checked.
pub struct Joint {
    place: &'static Place,
    kind: &'static CheckKind,
    normal_force: Topic,
    moment: Topic,
    permanent_moment: Topic,
}

pub const AT_HEAD: Joint = Joint {
    place: HEAD,
    kind: &CheckKind::new("shear-head", "Shear, head", "Schub, Kopf"),
    normal_force: Topic::new("loads", "N_head"),
    moment: Topic::new("loads", "M_head"),
    permanent_moment: Topic::new("loads", "M_head_G"),
};

pub const AT_FOOT: Joint = Joint {
    place: FOOT,
    kind: &CheckKind::new("shear-foot", "Shear, foot", "Schub, Fuß"),
    normal_force: Topic::new("loads", "N_foot"),
    moment: Topic::new("loads", "M_foot"),
    permanent_moment: Topic::new("loads", "M_foot_G"),
};

/// Characteristic, at one joint.
pub struct JointLoad {
    /// The least permanent normal force, with what the horizontal action does.
    pub forces: Forces,
    /// Across the wall, with that normal force. None if it is not told apart.
    pub permanent_moment: Option<Term>,
    pub in_plane: Option<Term>,
}

impl JointLoad {
    fn standing_moment(&self) -> Option<Term> {
        self.permanent_moment
            .filter(|moment| moment.value() != 0.0)
            .map(|moment| moment.abs())
    }
}

pub struct PlateShear {
    l: Term,
    t: Term,
    h: Term,
    rule: ShearRule,
}

#[derive(Clone, Copy)]
enum ShearRule {
    German(German),
    Recommended(Joints),
}

#[derive(Clone, Copy)]
struct German {
    f_vk0: Term,
    head_joints: HeadJoints,
    gamma_m: Term,
    is_wind: bool,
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
        let gamma_m = rules.gamma_m(sheet)?;
        let rule = match rules.annex {
            Annex::Germany => ShearRule::German(German {
                f_vk0: wall.masonry.f_vk0(sheet)?,
                head_joints: wall.masonry.head_joints,
                gamma_m,
                is_wind: cause == Cause::Wind,
            }),
            Annex::Recommended | Annex::Austria => {
                ShearRule::Recommended(joints(sheet, &wall.masonry, gamma_m)?)
            }
        };
        let (l, t, h) = (wall.l()?, wall.t, wall.h);
        Ok((!sheet.is_refused()).then_some(Self { l, t, h, rule }))
    }

    pub fn check(&self, sheet: &mut Sheet, head: &JointLoad, foot: &JointLoad) {
        let moments = [head, foot]
            .into_iter()
            .filter_map(JointLoad::standing_moment);
        let of_moments = moments
            .reduce(|head, foot| head + foot)
            .map(|both| sheet.step(V_PERMANENT, STATICS, both / self.h));
        self.check_load(sheet, &AT_HEAD, head, of_moments);
        self.check_load(sheet, &AT_FOOT, foot, of_moments);
    }

    /// The thicker t_cal gives an open joint more friction than a closed one, so less moment can be worse.
    fn check_load(
        &self,
        sheet: &mut Sheet,
        joint: &Joint,
        load: &JointLoad,
        v_permanent: Option<Term>,
    ) {
        let (v, m) = (leading(load.forces.v.abs()), leading(load.forces.m.abs()));
        let v = v_permanent.map_or(v, |permanent| v + GAMMA_G * permanent);
        let in_plane = load.in_plane.map(|moment| leading(moment.abs()));
        let check_under = |sheet: &mut Sheet, m: Term| {
            self.check_joint(
                sheet,
                joint,
                Forces {
                    v,
                    m,
                    ..load.forces
                },
                in_plane,
            );
        };
        let use_under = |m: Term| worst(|sheet| check_under(sheet, m));
        let governing = match load.standing_moment() {
            Some(standing) if use_under((m - standing).abs()) > use_under(m + standing) => {
                (m - standing).abs()
            }
            Some(standing) => m + standing,
            None => m,
        };
        sheet.at(joint.place, |sheet| check_under(sheet, governing));
        if load.permanent_moment.is_none()
            && use_under(m) <= 1.0
            && use_under(m.with_value(0.0)) > 1.0
        {
            sheet.say(moment_helps().about(joint.permanent_moment));
        }
    }

    /// The forces are design values, with the least normal force.
    pub fn check_design(&self, sheet: &mut Sheet, joint: &Joint, forces: Forces) {
        let unsigned = Forces {
            n: forces.n,
            v: forces.v.abs(),
            m: forces.m.abs(),
        };
        sheet.at(joint.place, |sheet| {
            self.check_joint(sheet, joint, unsigned, None)
        });
    }

    fn check_joint(
        &self,
        sheet: &mut Sheet,
        joint: &Joint,
        forces: Forces,
        in_plane: Option<Term>,
    ) {
        let (l, t, n) = (self.l, self.t, forces.n);
        if !is_compressed(sheet, n, joint.normal_force) {
            return;
        }
        let v_ed = sheet.step(V_ED, EN_1996_DE.whole(), forces.v);
        let e = sheet.step(E_ACROSS, STATICS, forces.m / n);
        let along = in_plane.map(|moment| sheet.step(E_ALONG, STATICS, moment / n));
        let stands = sheet.given(e.below(t / 2.0))
            && along.is_none_or(|along| sheet.given(along.below(l / 2.0)));
        if !stands {
            overturns(sheet, joint.moment);
            sheet.check(joint.kind, self.clause(), v_ed, qty(0.0, KN));
            return;
        }
        let v_rd = match self.rule {
            ShearRule::German(german) => {
                let length = along.map_or(l, |along| shear::l_c_lin(sheet, along, l));
                let t_c = shear::t_c_lin(sheet, e, t);
                let t_cal = shear::t_cal(sheet, t_c, t, german.is_wind);
                let sigma = shear::sigma_dd(sheet, n, t_c * length, EN_1996_DE.whole());
                let f_vlt1 = shear::f_vlt1_across(sheet, german.f_vk0, german.head_joints, sigma);
                shear::v_across(sheet, t_cal, length, f_vlt1, german.gamma_m)
            }
            ShearRule::Recommended(joints) => {
                let length = along.map_or(l, |along| recommended::l_c(sheet, along, l));
                let t_c = recommended::t_c(sheet, e, t);
                recommended::v_unreinforced(sheet, joints, n, t_c, length)
            }
        };
        sheet.check(joint.kind, self.clause(), v_ed, v_rd);
    }

    fn clause(&self) -> Clause {
        match self.rule {
            ShearRule::German(_) => PLATE_CLAUSE,
            ShearRule::Recommended(_) => UNREINFORCED_CLAUSE,
        }
    }
}

fn moment_helps() -> Message {
    let text = phrase!(
        "The shear check holds only as the moment opens the joint. It may fail if a part of that moment is permanent, and closes it.",
        "Der Schubnachweis gelingt nur, weil das Moment die Fuge öffnet. Er kann versagen, wenn ein Teil davon ständig wirkt und sie schließt."
    );
    let hint = phrase!(
        "Enter the permanent moment apart, or 0 if there is none.",
        "Das ständige Moment getrennt eingeben, oder 0, wenn es keines gibt."
    );
    Message::open(OpenProof::Shear, "moment-helps", text).hint(hint)
}

const BENDING_PROVEN: Topic = Topic::new("options", "bending_proven");

/// What shears a wall across its thickness also bends it, and the forces at head and foot do not suffice for that.
pub fn bending_separate(is_proven: bool) -> Message {
    let message = match is_proven {
        true => Message::assumption(
            "bending-separate",
            phrase!(
                "Bending across the wall is proven elsewhere.",
                "Biegung quer zur Wand ist an anderer Stelle nachgewiesen."
            ),
        ),
        false => bending_open(),
    };
    message.about(BENDING_PROVEN)
}

fn bending_open() -> Message {
    let text = phrase!(
        "Bending across the wall is not checked: it needs the strength, the greatest load and the moment at mid-height.",
        "Biegung quer zur Wand ist nicht nachgewiesen: Dafür fehlen Festigkeit, größte Last und das Moment in Wandmitte."
    );
    let hint = phrase!(
        "Check it with ec6-vertical or ec6-basement, and then mark it as proven.",
        "Mit ec6-vertical oder ec6-basement nachweisen und dann als nachgewiesen kennzeichnen."
    );
    Message::open(OpenProof::Bending, "bending-separate", text).hint(hint)
}

/// A moment in the wall's plane only shortens the length that counts here.
pub fn plane_separate(is_proven: bool) -> Message {
    if is_proven {
        let text = phrase!(
            "Assumed: bending and shear in the wall's plane are proven elsewhere too.",
            "Angenommen: Auch Biegung und Schub in Wandebene sind an anderer Stelle nachgewiesen."
        );
        return Message::assumption("plane-separate", text);
    }
    let text = phrase!(
        "Bending and shear in the wall's plane are not checked here.",
        "Biegung und Schub in Wandebene sind hier nicht nachgewiesen."
    );
    let hint = phrase!("Check them with ec6-shear.", "Mit ec6-shear nachweisen.");
    Message::open(OpenProof::Bending, "plane-separate", text).hint(hint)
}
