//! An unreinforced wall under shear in its plane, by the German annex or with the recommended values.

mod flanged;
mod german;
mod limit;
mod modes;
mod pier;
mod push;
mod units;
mod weight;

use super::buckling::Buckling;
use crate::calc::prelude::*;
use crate::codes::en1996::shear::Joints;
use crate::codes::en1996::vertical::area_factor;
use crate::codes::en1998::masonry::{SizeLimits, WallSize};
use crate::codes::facts;
use crate::codes::masonry::HeadJoints;
use crate::codes::rules::{Annex, Rules};
use crate::codes::sources::{EN_1990, EN_1996_3, SHEAR_CHAPTER};
use crate::codes::topics;
use crate::model::actions::{Actions, Cause, Combination, Extreme, Level, NO_FORCE, NO_MOMENT};
use crate::model::forces::{Forces, M_ED, N_ED, V_ED};
use crate::model::masonry::Masonry;
use crate::model::wall::Wall;
use crate::proofs::guards::{is_compressed, require_order};
use crate::proofs::seismic_size;
use flanged::{Flanged, Station};
use german::German;
pub use limit::Diagram;
pub use modes::Mode;
use push::Push;

pub const TITLE: Text = text("Unreinforced shear wall", "Unbewehrte Schubwand");

const PERMANENT: Topic = Topic::new("loads", "N_G");
const PERMANENT_AT_MID: Topic = Topic::new("loads", "N_G_mid");
const COUPLING: Topic = Topic::new("loads", "N_W");
const SLAB_RESTRAINT: Topic = Topic::new("wall", "slab_restraint");
const F_VK0: Topic = Topic::new("materials", "f_vk0");
const MODEL: Topic = Topic::new("options", "model");

const RELIEVED_FOOT: &Place = &Place {
    id: "foot_reversed",
    title: text(
        "Foot, with the wind reversed",
        "Wandfuß, Wind aus der Gegenrichtung",
    ),
    short: Text::same("−W"),
};
const RELIEVED_HEAD: &Place = &Place {
    id: "head_reversed",
    title: text(
        "Head, with the wind reversed",
        "Wandkopf, Wind aus der Gegenrichtung",
    ),
    ..*RELIEVED_FOOT
};

#[derive(Clone, Copy, Debug)]
pub struct ShearWall {
    l: Term,
    t: Term,
    h: Term,
    /// λ_v of a wall that the slabs restrain.
    shear_slenderness: Option<Term>,
    f_d: Term,
    rule: ShearRule,
    buckling: Buckling,
    flanged: Option<Flanged>,
}

#[derive(Clone, Copy, Debug)]
enum ShearRule {
    German(German),
    Recommended(Joints),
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
        let (l, t, h) = (wall.l()?, wall.t, wall.h);
        sheet.heading("Materials", "Baustoffe");
        let strength = wall.masonry.strength(sheet, rules)?;
        let area_factor = area_factor(sheet, l * t);
        let f_d = rules.f_d(sheet, strength.f_k, strength.gamma_m, area_factor);
        let rule = match rules.annex {
            Annex::Germany => {
                let german = German::prepare(sheet, wall, &strength, cause, shear_slenderness)?;
                ShearRule::German(german)
            }
            Annex::Recommended | Annex::Austria => {
                ShearRule::Recommended(joints(sheet, &wall.masonry, strength.gamma_m)?)
            }
        };
        if sheet.is_refused() {
            return Ok(None);
        }
        sheet.heading("Buckling out of the plane", "Knicken aus der Ebene");
        let buckling = Buckling::of(sheet, rules, &units::as_laid(wall), &strength, f_d);
        sheet.say(least_eccentricity(wall.slab.restrains));
        if shear_slenderness.is_some() {
            sheet.say(restrained_in_plane());
        }
        Ok(Some(Self {
            l,
            t,
            h,
            shear_slenderness,
            f_d,
            rule,
            buckling,
            flanged: None,
        }))
    }

    /// For a wall that braces in an earthquake.
    pub fn require_size(&self, sheet: &mut Sheet, limits: &SizeLimits) {
        sheet.heading("Limits in an earthquake", "Grenzwerte bei Erdbeben");
        let size = WallSize {
            l: self.l,
            t: self.t,
            h: self.h,
            slenderness: self.buckling.slenderness,
        };
        seismic_size::require(sheet, limits, size, topics::THICKNESS);
    }

    /// Foot, mid-height and head, under each combination of the actions.
    pub fn check(&self, sheet: &mut Sheet, actions: &Actions) {
        let permanent = actions.gravity.permanent;
        if !is_compressed(sheet, permanent, PERMANENT) || !weight::fits(sheet, actions) {
            return;
        }
        if let Some(at_mid) = actions.permanent_at_mid {
            require_order(sheet, at_mid, permanent, PERMANENT_AT_MID);
        }
        let push = self.push(sheet, &actions.horizontal);
        let wall = self.under(sheet, &push);
        let holds = wall.check_combinations(sheet, actions, &push);
        if actions.weight_below(Level::Head).is_none() && !actions.horizontal.is_absent() {
            wall.assume_no_weight(sheet, actions, &push, holds);
        }
    }

    fn check_combinations(&self, sheet: &mut Sheet, actions: &Actions, push: &Push) -> bool {
        let mut holds = true;
        for combination in actions.combinations() {
            holds &= sheet.at(combination.place, |sheet| {
                self.check_combination(sheet, actions, push, &combination)
                    & self.check_relieved(sheet, actions, push, &combination)
            });
        }
        if self.has_mode(Mode::EdgeStrain) && !actions.horizontal.is_absent() {
            let service = actions.least_in_service();
            holds &= sheet.at(service.place, |sheet| {
                self.check_in_service(sheet, actions, push, &service)
            });
        }
        holds
    }

    fn check_combination(
        &self,
        sheet: &mut Sheet,
        actions: &Actions,
        push: &Push,
        combination: &Combination,
    ) -> bool {
        let clause = EN_1990.whole();
        let at = |level| push.forces(actions, combination, level);
        let modes = |level| self.modes_at(level, combination.seeks, push);
        let station = |level| Station::new(level, actions, combination);

        sheet.heading(FOOT.title.en, FOOT.title.de);
        let foot = Forces {
            n: sheet.step(N_ED, clause, at(Level::Foot).n),
            v: sheet.step(V_ED, clause, at(Level::Foot).v),
            m: sheet.step(M_ED, clause, at(Level::Foot).m),
        };
        if !is_compressed(sheet, foot.n, COUPLING) {
            return false;
        }
        let mut holds = self.check_at(sheet, station(Level::Foot), foot, &modes(Level::Foot));

        let named = |sheet: &mut Sheet, forces: Forces| Forces {
            n: sheet.step(N_ED, clause, forces.n),
            v: foot.v,
            m: sheet.step(M_ED, clause, forces.m),
        };
        // Tilting has its values beside those of the foot, as it needs the normal force at mid-height only.
        if modes(Level::Mid).contains(&Mode::Tilting) {
            let mid = Forces {
                v: foot.v,
                ..at(Level::Mid)
            };
            holds &= self.check_tilting_at(sheet, station(Level::Mid), mid);
        }
        holds &= sheet.at(MID, |sheet| {
            let mid = named(sheet, at(Level::Mid));
            self.check_buckling_at(sheet, station(Level::Mid), mid)
        });

        let (head, mut at_head) = (at(Level::Head), modes(Level::Head));
        if self.foot_covers(head, foot) {
            at_head.retain(|mode| !mode.rests_on_block());
        }
        if !at_head.is_empty() {
            holds &= sheet.at(HEAD, |sheet| {
                let head = named(sheet, head);
                self.check_at(sheet, station(Level::Head), head, &at_head)
            });
        }
        holds
    }

    /// Shear at foot and head, with the horizontal action from the side on which it closes the joints.
    fn check_relieved(
        &self,
        sheet: &mut Sheet,
        actions: &Actions,
        push: &Push,
        combination: &Combination,
    ) -> bool {
        let mut holds = true;
        for (level, place) in [(Level::Foot, RELIEVED_FOOT), (Level::Head, RELIEVED_HEAD)] {
            let Some(forces) = self.relieved_forces(push, actions, combination, level) else {
                continue;
            };
            let mut modes = self.modes_at(level, combination.seeks, push);
            modes.retain(|mode| mode.rests_on_l_cal());
            if modes.is_empty() || forces.n.value() <= 0.0 {
                continue;
            }
            holds &= sheet.at(place, |sheet| {
                let named = Forces {
                    n: sheet.step(N_ED, EN_1990.whole(), forces.n),
                    v: sheet.step(V_ED, EN_1990.whole(), forces.v),
                    m: sheet.step(M_ED, EN_1990.whole(), forces.m),
                };
                self.check_at(
                    sheet,
                    Station::new(level, actions, combination),
                    named,
                    &modes,
                )
            });
        }
        holds
    }

    fn check_in_service(
        &self,
        sheet: &mut Sheet,
        actions: &Actions,
        push: &Push,
        service: &Combination,
    ) -> bool {
        let foot = push.forces(actions, service, Level::Foot);
        let head = push.forces(actions, service, Level::Head);
        let check = |sheet: &mut Sheet, level, forces| {
            let station = Station::new(level, actions, service);
            self.check_at(sheet, station, forces, &[Mode::EdgeStrain])
        };
        let mut holds = foot.n.value() <= 0.0 || check(sheet, Level::Foot, foot);
        if head.n.value() > 0.0 && !self.foot_covers(head, foot) {
            holds &= sheet.at(HEAD, |sheet| check(sheet, Level::Head, head));
        }
        holds
    }

    /// Flanges are narrower at the head.
    fn foot_covers(&self, head: Forces, foot: Forces) -> bool {
        self.flanged.is_none() && is_less_eccentric(head, foot)
    }

    /// The least normal force governs shear. Either can crush the wall, the least as it stands on a shorter block.
    fn modes_at(&self, level: Level, seeks: Extreme, push: &Push) -> Vec<Mode> {
        let is_checked = |mode: &Mode| match (mode, seeks) {
            (Mode::Bending | Mode::Buckling | Mode::Junction, _) => true,
            (Mode::EdgeStrain, _) => false,
            (Mode::Compression, _) => push.acts,
            (_, seeks) => seeks == Extreme::LeastNormalForce,
        };
        self.modes()
            .filter(|mode| mode.levels().contains(&level))
            .filter(is_checked)
            .collect()
    }
}

/// With no more normal force and no more eccentricity than the foot, the head is no nearer to being crushed.
fn is_less_eccentric(head: Forces, foot: Forces) -> bool {
    let scaled = foot.m.value() * head.n.value() / foot.n.value();
    head.n.value() > -NO_FORCE && head.m.value() <= scaled + NO_MOMENT
}

/// What the recommended rule needs of a masonry.
pub fn joints(sheet: &mut Sheet, masonry: &Masonry, gamma_m: Term) -> Result<Joints, Missing> {
    if masonry.counts_bond && masonry.stated.f_vk0.is_none() {
        return Err(Missing(F_VK0));
    }
    let joints = Joints {
        f_vk0: masonry.f_vk0(sheet)?,
        f_b: masonry.f_b(sheet)?,
        head_joints: masonry.head_joints,
        gamma_m,
    };
    sheet.unconfirmed(&facts::RECOMMENDED_SHEAR, None);
    if joints.head_joints == HeadJoints::Unfilled {
        sheet.unconfirmed(&facts::UNFILLED_JOINTS, None);
    }
    Ok(joints)
}

pub fn exemption() -> Message {
    let text = phrase!(
        "No shear check is needed in a building of up to 20 m within the simplified method, if its floors are stiff and it plainly has enough long walls that run down to the foundations without offsets.",
        "Ein Querkraftnachweis entfällt bei Gebäuden bis 20 m im Bereich des vereinfachten Verfahrens, wenn die Decken steif sind und offensichtlich genug lange Wände ohne Versprung bis auf die Fundamente führen."
    );
    Message::note("no-check-needed", text).cite(EN_1996_3.whole().read_in(SHEAR_CHAPTER))
}

fn restrained_in_plane() -> Message {
    let text = phrase!(
        "Assumed: the slab restrains the head in the wall's plane, and is designed for that moment.",
        "Angenommen: Die Decke spannt den Wandkopf in Wandebene ein und ist für dieses Moment bemessen."
    );
    Message::assumption("restrained-in-plane", text).about(MODEL)
}

fn least_eccentricity(slabs_restrain: bool) -> Message {
    let held = match slabs_restrain {
        true => text("restrained by solid slabs", "in Massivdecken eingespannt"),
        false => text("held at head and foot", "an Kopf und Fuß gehalten"),
    };
    let text = phrase!(
        "Buckling is checked with the least eccentricity: the wall is {}, and no moment from slabs or wind acts across it.",
        "Knicken ist mit der Mindestausmitte nachgewiesen: Die Wand ist {}, und quer zu ihr wirkt kein Moment aus Decken oder Wind.",
        held
    );
    let hint = phrase!(
        "Check such moments with ec6-vertical.",
        "Solche Momente mit ec6-vertical nachweisen."
    );
    Message::assumption("buckling-separate", text)
        .about(SLAB_RESTRAINT)
        .hint(hint)
}
