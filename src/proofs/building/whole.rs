//! What is asked of a building as a whole.

use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::codes::bracing::{self, LABILITY_CLAUSE, Tower};
use crate::codes::en1998;
use crate::model::building::floors::Floors;
use crate::model::building::plan::Building;
use crate::model::building::wall_type::Design;

const BEHAVIOUR: Topic = Topic::new("seismic", "q");
const TYPE_NAME: Topic = Topic::new("types", "name");

const LABILITY: Rule = Rule::scope(
    "lability",
    "Lability h·√(N/EI)",
    "Labilitätszahl h·√(N/EI)",
    LABILITY_CLAUSE,
)
.hint(
    "Second-order effects are not included; add walls.",
    "Theorie II. Ordnung ist nicht erfasst; Wände ergänzen.",
);

pub fn limit_lability(sheet: &mut Sheet, floors: &Floors) {
    let building = floors.building;
    let tower = Tower {
        height: building.height(),
        weight: building
            .weights(1.0)
            .iter()
            .map(|weight| weight.force)
            .sum(),
        rigidity: floors.least_rigidity(0),
        storeys: building.storeys.len(),
    };
    let lability = bracing::lability(sheet, tower);
    sheet.require(&LABILITY, lability);
}

fn is_used(building: &Building, wall_type: usize) -> bool {
    building
        .walls
        .iter()
        .any(|wall| wall.types.contains(&wall_type))
}

/// The proofs for unreinforced walls have no resistances of their own for an earthquake.
pub fn warn_of_plain_walls(sheet: &mut Sheet, building: &Building, q: Term) {
    let (mut has_plain_walls, mut lacks_bars) = (false, false);
    for (index, wall_type) in building.types.iter().enumerate() {
        match wall_type.design {
            _ if !is_used(building, index) => {}
            Design::Infill(design) => lacks_bars |= design.bars.vertical.is_none(),
            Design::Eurocode | Design::Din1053(_) => (has_plain_walls, lacks_bars) = (true, true),
        }
    }
    if has_plain_walls {
        sheet.say(plain_walls());
    }
    if lacks_bars && q.value() > 1.5 {
        sheet.say(high_behaviour_factor(q));
    }
}

pub fn note_unused_types(sheet: &mut Sheet, building: &Building) {
    for (index, wall_type) in building.types.iter().enumerate() {
        if !is_used(building, index) {
            let text = phrase!(
                "No wall has the type {}.",
                "Keine Wand hat den Typ {}.",
                wall_type.name.as_str()
            );
            sheet.say(Message::note("unused-type", text).at(Spot::of(TYPE_NAME, Some(index))));
        }
    }
}

fn plain_walls() -> Message {
    let text = phrase!(
        "ec6-shear and din1053-shear take the earthquake in full, against their usual resistances. The seismic limits on a wall's size are not checked.",
        "ec6-shear und din1053-shear nehmen das Erdbeben ungemindert gegen ihre üblichen Widerstände. Die Erdbebengrenzen der Wandmaße sind nicht geprüft."
    );
    let hint = phrase!(
        "Check the limits to the national annex.",
        "Die Grenzen nach dem Nationalen Anhang prüfen."
    );
    Message::warning("plain-walls-in-earthquake", text).hint(hint)
}

fn high_behaviour_factor(q: Term) -> Message {
    let text = phrase!(
        "q = {} is high for walls without vertical bars, for which 1.5 is recalled to be usual.",
        "q = {} ist hoch für Wände ohne Vertikalstäbe; üblich ist der Erinnerung nach 1,5.",
        q
    );
    let hint = phrase!(
        "Confirm it in the national annex.",
        "Im Nationalen Anhang nachsehen."
    );
    Message::warning("behaviour-factor", text)
        .about(BEHAVIOUR)
        .hint(hint)
        .cite(en1998::RECALLED)
}
