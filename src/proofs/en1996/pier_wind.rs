//! A pier that takes the wind of the openings beside it. The simplified method's Φ allows for that on its own face only.

use super::vertical::ASKS_FOR_SHEAR;
use crate::calc::prelude::*;
use crate::codes::en1996_de::vertical::{FRICTION_CLAUSE, held_by_friction};
use crate::codes::facts;
use crate::codes::masonry::Storey;
use crate::codes::sources::STATICS;
use crate::model::forces::LateralLoad;

vars! {
    ON_PIER = "w_pier", "w_P", KN_M2, "Lateral load that the pier takes", "Querlast auf den Pfeiler";
    BESIDE = "q_Ewd_beside", "Δq_Ewd", KN_M2, "Wind from beside the pier", "Wind von neben dem Pfeiler";
    MOMENT = "m_wind", "m_w", KNM_M, "Its moment between hinges", "Sein Moment zwischen Gelenken";
    LOAD = "n_Ed_wind", "n_Ed,w", KN_M, "Load that stands for both", "Ersatzlast für beides";
    SHEAR = "v_wind", "v_w", KN_M, "Shear force from the wind", "Querkraft aus Wind";
    HELD = "v_friction", "v_R", KN_M, "What friction alone holds at the head", "Was die Reibung am Kopf allein hält";
}

pub const WITH_WIND: &CheckKind =
    &CheckKind::new("axial-with-wind", "Load with wind", "Last mit Wind");
const CLAUSE: Clause = facts::PIER_WIND.clause();
/// The greatest design pressure that the table of wind pressures gives a wall's own face.
const ORDINARY_WIND: Term = qty(3.3, KN_M2);
const GAMMA_M: Term = num(1.5);

/// Per metre of the pier, as design values.
#[derive(Clone, Copy, Debug)]
pub struct PierWind {
    /// On the facade.
    pub pressure: Term,
    /// The width of facade over the pier's length.
    pub share: Term,
    pub n_ed: Term,
    pub n_rd: Term,
}

impl PierWind {
    pub fn check(&self, sheet: &mut Sheet, storey: &Storey) -> bool {
        sheet.heading("Greatest load with wind", "Größte Last mit Wind");
        let beside = sheet.step(BESIDE, STATICS, self.pressure * (self.share - 1.0));
        let moment = sheet.step(MOMENT, STATICS, beside * storey.h.squared() / 8.0);
        let load = sheet.step(LOAD, CLAUSE, self.n_ed + 3.0 * moment / storey.a);
        sheet.check(WITH_WIND, CLAUSE, load, self.n_rd)
    }
}

/// The simplified method has no proof of shear across the wall, which a pier under more than ordinary wind may need.
pub fn screen_for_shear(sheet: &mut Sheet, on_pier: Term, h: Term, at_head: Term) {
    if on_pier.at_most(ORDINARY_WIND).holds() {
        return;
    }
    let shear = sheet.step(SHEAR, STATICS, on_pier * h / 2.0);
    let held = sheet.step(HELD, FRICTION_CLAUSE, held_by_friction(at_head, GAMMA_M));
    match sheet.given(shear.at_most(held)) {
        true => sheet.remark(HELD_BY_FRICTION),
        false => sheet.say(shear_open()),
    }
}

pub const HELD_BY_FRICTION: Text = text(
    "Friction holds the shear across the wall.",
    "Die Reibung nimmt den Plattenschub auf.",
);

fn shear_open() -> Message {
    let text = phrase!(
        "Friction alone does not hold the wind on this pier, so shear across it needs a proof.",
        "Die Reibung allein hält den Wind auf diesen Pfeiler nicht; der Plattenschub braucht einen Nachweis."
    );
    let hint = phrase!(
        "Check it with ec6-plate-shear, or anchor the pier.",
        "Mit ec6-plate-shear nachweisen oder den Pfeiler verankern."
    );
    Message::open(OpenProof::Shear, ASKS_FOR_SHEAR, text).hint(hint)
}

/// The lateral load on a `width` of facade, as it acts on a pier of length `l`.
pub fn on_pier(
    sheet: &mut Sheet,
    load: Option<LateralLoad>,
    width: Option<Term>,
    l: Term,
) -> Option<LateralLoad> {
    let mut load = load?;
    if let Some(width) = width.filter(|width| width.above(l).holds()) {
        load.pressure = sheet.step(ON_PIER, STATICS, load.pressure * (width / l));
    }
    Some(load)
}
