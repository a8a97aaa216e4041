//! The standard leaves out the wind across most outer walls. A light wall, or the piers between openings, may not
//! carry it all the same.

use super::exact::forces::{Loading, Wind};
use super::exact::{ExactWall, Setup};
use super::outline::Openings;
use super::simplified::NormalForces;
use crate::calc::prelude::*;
use crate::codes::masonry::WallRole;
use crate::codes::{din1055, facts};
use crate::model::wall::Wall;
use crate::proofs::guards::worst;

pub struct LeftOutWind {
    wall: ExactWall,
    pressure: Term,
}

impl LeftOutWind {
    /// None for an inner wall, and for one that the exact method does not take.
    pub fn on(wall: &Wall, openings: Openings) -> Option<Self> {
        if wall.role == Some(WallRole::Inner) {
            return None;
        }
        let setup = Setup {
            openings,
            ..Setup::default()
        };
        let height = wall.site.building_height.unwrap_or(qty(20.0, M));
        Sheet::silently(|sheet| {
            let q = din1055::q_up_to_its_limit(sheet, height)?;
            Some(Self {
                wall: ExactWall::prepare(sheet, wall, setup).ok()??,
                pressure: din1055::w(sheet, din1055::PRESSURE, din1055::C_PRESSURE, q),
            })
        })
    }

    /// Leaves the wind open if the wall stands without it, and not with it.
    pub fn screen(&self, sheet: &mut Sheet, forces: NormalForces) {
        let calm = Loading::central(forces);
        if !self.may_govern(calm.cuts.mid.n) || sheet.open_proofs().contains(&OpenProof::Wind) {
            return;
        }
        let wind = Some(Wind {
            pressure: self.pressure,
            suction: None,
        });
        if !self.stands(Loading { wind, ..calm }) && self.stands(calm) {
            sheet.say_once(fails_under(self.pressure));
        }
    }

    /// For a proof that knows the normal force at one level only.
    pub fn screen_under(&self, sheet: &mut Sheet, n: Term) {
        self.screen(sheet, NormalForces { head: n, foot: n });
    }

    fn may_govern(&self, n_mid: Term) -> bool {
        let wall = &self.wall.outline;
        let moment = self.pressure * wall.b * wall.h.squared() / 8.0;
        wall.openings_area.is_some()
            || wall.bears_partly()
            || moment.above(n_mid * wall.a / 6.0).holds()
            || Sheet::silently(|sheet| self.wall.needs_wind(sheet))
    }

    fn stands(&self, loading: Loading) -> bool {
        worst(|sheet| self.wall.check(sheet, loading)) <= 1.0
    }
}

fn fails_under(pressure: Term) -> Message {
    let text = phrase!(
        "The wind across the wall cannot be left out: with {} on the wall and its openings, it fails the exact method.",
        "Der Wind quer zur Wand darf nicht entfallen: Mit {} auf Wand und Öffnungen versagt sie nach dem genaueren Verfahren.",
        pressure.shown_in(KN_M2)
    );
    let hint = phrase!(
        "Check it under its own wind with din1053-exact, or say that it is an inner wall. A building up to 8 m has less wind.",
        "Mit din1053-exact unter ihrem Wind nachweisen oder als Innenwand angeben. Ein Gebäude bis 8 m hat weniger Wind."
    );
    Message::open(OpenProof::Wind, "wind-governs", text)
        .hint(hint)
        .cite(facts::LEFT_OUT_WIND.clause())
}
