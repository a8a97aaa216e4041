//! An unreinforced wall under shear in its plane, by the German annex.

mod limit;
mod modes;
mod units;

use crate::calc::prelude::*;
use crate::codes::en1996::vertical::area_factor;
use crate::codes::en1996_de::shear::{self, ReducedOverlap, TallUnits};
use crate::codes::masonry::{HeadJoints, shear_distribution};
use crate::codes::rules::Rules;
use crate::codes::sources::{EN_1990, SHEAR_CHAPTER, STATICS};
use crate::model::actions::{Actions, Cause, Extreme, Horizontal};
use crate::model::forces::{Forces, M_ED, N_ED, V_ED};
use crate::model::wall::Wall;
use crate::proofs::guards::{is_compressed, require_order};
use modes::{Mode, skip};

pub const TITLE: Text = text("Unreinforced shear wall", "Unbewehrte Schubwand");

vars! {
    M_K = "M_k", "M_k", KNM, "Moment at the foot", "Moment am Wandfuß";
}

const PERMANENT: Topic = Topic::new("loads", "N_G");
const PERMANENT_AT_MID: Topic = Topic::new("loads", "N_G_mid");
const COUPLING: Topic = Topic::new("loads", "N_W");
const MOMENT: Topic = Topic::new("loads", "M_k");

#[derive(Clone, Copy, Debug)]
pub struct ShearWall {
    l: Term,
    t: Term,
    h: Term,
    /// λ_v of a wall that the slabs restrain.
    shear_slenderness: Option<Term>,
    cause: Cause,
    head_joints: HeadJoints,
    gamma_m: Term,
    f_k: Term,
    f_d: Term,
    f_vk0: Term,
    f_bt: Term,
    c: Term,
    reduced_overlap: Option<ReducedOverlap>,
    tall_units: Option<TallUnits>,
    needs_edge_strain: bool,
}

impl ShearWall {
    /// None if the masonry is refused. Without a shear slenderness, the wall is a cantilever.
    pub fn prepare(
        sheet: &mut Sheet,
        rules: &Rules,
        wall: &Wall,
        cause: Cause,
        shear_slenderness: Option<Term>,
    ) -> Result<Option<Self>, Missing> {
        let (l, t, h, masonry) = (wall.l()?, wall.t, wall.h, &wall.masonry);
        sheet.heading("Materials", "Baustoffe");
        let strength = masonry.strength(sheet, rules)?;
        let area_factor = area_factor(sheet, l * t);
        let f_d = rules.f_d(sheet, strength.f_k, strength.gamma_m, area_factor);
        let f_vk0 = masonry.f_vk0(sheet)?;
        units::require_size(sheet, masonry)?;
        let f_bt = masonry.f_bt(sheet)?;
        let c = shear_distribution(
            sheet,
            shear_slenderness.unwrap_or(h / l),
            shear::RESISTANCE_CLAUSE,
        );

        sheet.heading(
            "Which failure modes apply",
            "Welche Versagensarten in Frage kommen",
        );
        let proof = Self {
            l,
            t,
            h,
            shear_slenderness,
            cause,
            head_joints: masonry.head_joints,
            gamma_m: strength.gamma_m,
            f_k: strength.f_k,
            f_d,
            f_vk0,
            f_bt,
            c,
            needs_edge_strain: needs_edge_strain(sheet, cause, masonry.counts_bond),
            reduced_overlap: units::reduced_overlap(sheet, masonry)?,
            tall_units: units::tall_units(sheet, masonry),
        };
        sheet.say(exemption());
        sheet.say(buckling_separate());
        Ok((!sheet.is_refused()).then_some(proof))
    }

    pub fn check(&self, sheet: &mut Sheet, actions: &Actions) {
        if !is_compressed(sheet, actions.gravity.permanent, PERMANENT) {
            return;
        }
        let v_k = actions.horizontal.shear.abs();
        let m_k = self.moment_at_foot(sheet, &actions.horizontal);
        match (actions.permanent_at_mid, actions.own_weight) {
            (Some(at_mid), _) => {
                require_order(sheet, at_mid, actions.gravity.permanent, PERMANENT_AT_MID)
            }
            (None, None) if self.tall_units.is_some() => sheet.say(no_load_at_mid()),
            (None, _) => {}
        }
        for combination in actions.combinations() {
            sheet.at(combination.place, |sheet| {
                let forces = Forces {
                    n: sheet.step(N_ED, EN_1990.whole(), actions.normal_force(&combination)),
                    v: sheet.step(V_ED, EN_1990.whole(), combination.of_horizontal(v_k)),
                    m: sheet.step(M_ED, EN_1990.whole(), actions.moment(&combination, m_k)),
                };
                if !is_compressed(sheet, forces.n, COUPLING) {
                    return;
                }
                match combination.seeks {
                    Extreme::LeastNormalForce => {
                        let n_mid = actions.least_at_mid(&combination).unwrap_or(forces.n);
                        self.check_tilting(sheet, forces.v, n_mid);
                        self.check_joint(
                            sheet,
                            forces,
                            &[Mode::Friction, Mode::UnitTension, Mode::Bending],
                        );
                    }
                    Extreme::GreatestNormalForce => {
                        self.check_joint(sheet, forces, &[Mode::Compression, Mode::Bending]);
                    }
                }
            });
        }
        let service = actions.least_in_service();
        let forces = Forces {
            n: actions.normal_force(&service),
            v: v_k,
            m: actions.moment(&service, m_k),
        };
        if self.needs_edge_strain && forces.n.value() > 0.0 {
            sheet.at(service.place, |sheet| {
                self.check_joint(sheet, forces, &[Mode::EdgeStrain])
            });
        }
    }

    /// Characteristic, and without its sign.
    fn moment_at_foot(&self, sheet: &mut Sheet, horizontal: &Horizontal) -> Term {
        let lever = self
            .shear_slenderness
            .map_or(self.h, |slenderness| slenderness * self.l);
        sheet
            .step_unless(horizontal.moment, M_K, STATICS, horizontal.shear * lever)
            .abs()
    }

    /// For a moment that the user entered; in a building, the wind within a storey may well give less.
    pub fn warn_of_small_moment(&self, sheet: &mut Sheet, horizontal: &Horizontal) {
        let of_cantilever = horizontal.shear.abs() * self.h;
        if self.shear_slenderness.is_none()
            && horizontal
                .moment
                .is_some_and(|m| m.abs().below(of_cantilever).holds())
        {
            sheet.say(small_moment());
        }
    }
}

fn needs_edge_strain(sheet: &mut Sheet, cause: Cause, counts_bond: bool) -> bool {
    let reason = match (cause, counts_bond) {
        (Cause::Wind, true) => return true,
        (Cause::Wind, false) => text(
            "the bond is not counted",
            "die Haftscherfestigkeit wird nicht angesetzt",
        ),
        (Cause::Other | Cause::Earthquake, _) => {
            text("the action is not wind", "die Einwirkung ist kein Wind")
        }
    };
    skip(sheet, Mode::EdgeStrain, reason);
    false
}

pub fn exemption() -> Message {
    let text = phrase!(
        "No shear check is needed in a building of up to 20 m within the simplified method, if its floors are stiff and it plainly has enough long walls that run down to the foundations without offsets.",
        "Ein Querkraftnachweis entfällt bei Gebäuden bis 20 m im Bereich des vereinfachten Verfahrens, wenn die Decken steif sind und offensichtlich genug lange Wände ohne Versprung bis auf die Fundamente führen."
    );
    Message::note("no-check-needed", text).cite(SHEAR_CHAPTER.clause("8.3.1"))
}

fn buckling_separate() -> Message {
    let text = phrase!(
        "Buckling out of the plane is not checked here.",
        "Knicken aus der Ebene ist hier nicht nachgewiesen."
    );
    let hint = phrase!(
        "Check it with ec6-vertical.",
        "Mit ec6-vertical nachweisen."
    );
    Message::assumption("buckling-separate", text).hint(hint)
}

fn small_moment() -> Message {
    let text = phrase!(
        "M_k is less than V_k·h, which a cantilever has at least.",
        "M_k ist kleiner als V_k·h, das ein Kragarm mindestens hat."
    );
    let hint = phrase!(
        "Choose the restrained model, or leave M_k empty.",
        "Das eingespannte Modell wählen oder M_k leer lassen."
    );
    Message::warning("small-moment", text)
        .about(MOMENT)
        .hint(hint)
}

fn no_load_at_mid() -> Message {
    let text = phrase!(
        "Tilting is checked with N_G at the foot, which is more than acts at mid-height.",
        "Kippen ist mit N_G am Wandfuß nachgewiesen; in Wandmitte wirkt weniger."
    );
    let hint = phrase!(
        "Enter the load at mid-height.",
        "Die Last in Wandmitte eingeben."
    );
    Message::warning("mid-height-load", text)
        .about(PERMANENT_AT_MID)
        .hint(hint)
}
