//! The standard leaves out the wind across most outer walls. A light wall, or the piers between openings, may not
//! carry it all the same.

use super::exact::forces::{Loading, Wind};
use super::exact::{ExactWall, Setup};
use super::outline::Openings;
use super::simplified::NormalForces;
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::masonry::WallRole;
use crate::codes::{din1055, facts};
use crate::model::wall::Wall;
use crate::proofs::guards::worst;

pub struct LeftOutWind {
    wall: ExactWall,
    wind: Wind,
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
                wind: Wind {
                    pressure: din1055::w(sheet, din1055::PRESSURE, din1055::C_PRESSURE, q),
                    suction: Some(din1055::w(sheet, din1055::SUCTION, din1055::C_SUCTION, q)),
                },
            })
        })
    }

    /// For a calm load case among others that have this wind.
    pub fn with_entered(self, wind: Wind) -> Self {
        Self { wind, ..self }
    }

    /// Under normal forces alone.
    pub fn screen(&self, sheet: &mut Sheet, forces: NormalForces) {
        self.screen_under(sheet, Loading::central(forces));
    }

    pub fn screen_under(&self, sheet: &mut Sheet, calm: Loading) {
        self.screen_proof(sheet, calm.cuts.mid.n, |sheet, wind| {
            self.wall.check(sheet, Loading { wind, ..calm })
        });
    }

    /// Leaves the wind open if the proof fails with it, unless that is known to fail anyway.
    pub fn screen_proof(
        &self,
        sheet: &mut Sheet,
        n_mid: Term,
        proof: impl Fn(&mut Sheet, Option<Wind>),
    ) {
        if !self.may_govern(n_mid) || sheet.open_proofs().contains(&OpenProof::Wind) {
            return;
        }
        let stands = |wind| worst(|sheet| proof(sheet, wind)) <= 1.0;
        // A trial that fails even without wind must not let a clean pass stand.
        let is_clean = sheet.verdict() == Verdict::Pass && sheet.open_proofs().is_empty();
        if !stands(Some(self.wind)) && (is_clean || stands(None)) {
            sheet.say_once(fails_under(self.wind.greater()));
        }
    }

    fn may_govern(&self, n_mid: Term) -> bool {
        let wall = &self.wall.outline;
        let moment = self.wind.greater() * wall.b * wall.h.squared() / 8.0;
        wall.openings_area.is_some()
            || wall.bears_partly()
            || moment.above(n_mid * wall.a / 6.0).holds()
            || Sheet::silently(|sheet| self.wall.needs_wind(sheet))
    }
}

/// For a proof whose loads are usually entered at their greatest.
pub fn least_load() -> Message {
    let text = phrase!(
        "Assumed: the wall carries the wind across it under its least load too, where no load case holds that.",
        "Angenommen: Die Wand trägt den Wind quer zu ihr auch unter ihrer kleinsten Last, soweit kein Lastfall diese enthält."
    );
    let hint = phrase!(
        "For a light wall, add a load case with the permanent load alone.",
        "Bei einer leichten Wand einen Lastfall mit der ständigen Last allein ergänzen."
    );
    Message::assumption("least-load-wind", text).hint(hint)
}

fn fails_under(pressure: Term) -> Message {
    let text = phrase!(
        "The wind across the wall cannot be left out: with {} on the wall and its openings, it fails the exact method.",
        "Der Wind quer zur Wand darf nicht entfallen: Mit {} auf Wand und Öffnungen versagt sie nach dem genaueren Verfahren.",
        pressure.shown_in(KN_M2)
    );
    let hint = phrase!(
        "Check it under its own wind with din1053-exact, a gable with din1053-gable, or say that it is an inner wall. A building up to 8 m has less wind.",
        "Mit din1053-exact unter ihrem Wind nachweisen, einen Giebel mit din1053-gable, oder als Innenwand angeben. Ein Gebäude bis 8 m hat weniger Wind."
    );
    Message::open(OpenProof::Wind, "wind-governs", text)
        .hint(hint)
        .cite(facts::LEFT_OUT_WIND.clause())
}
