//! What DIN 1053-1 bans in any loadbearing wall, whatever its stresses.

use crate::calc::prelude::*;
use crate::codes::facts;
use crate::codes::masonry::Mortar;
use crate::codes::topics;
use crate::model::masonry::Masonry;
use crate::model::wall::Site;

const THICKNESS: Rule = Rule::requirement(
    "least-thickness",
    "Thickness of a loadbearing wall",
    "Dicke einer tragenden Wand",
    facts::DIN_LEAST_THICKNESS.clause(),
)
.on(topics::THICKNESS)
.hint("Thicken the wall.", "Die Wand dicker ausführen.");
const THICKNESS_IN_NM_I: Rule = Rule::requirement(
    "mortar-I-thickness",
    "Thickness of a wall in NM I",
    "Dicke einer Wand mit NM I",
    facts::WEAKEST_MORTAR.clause(),
)
.on(topics::MORTAR)
.advise(BETTER_MORTAR);
const STOREYS_IN_NM_I: Rule = Rule::requirement(
    "mortar-I-storeys",
    "Number of full storeys with NM I",
    "Zahl der Vollgeschosse mit NM I",
    facts::WEAKEST_MORTAR.clause(),
)
.on(topics::STOREYS)
.advise(BETTER_MORTAR);
const BETTER_MORTAR: Text = text("It needs NM II or better.", "Sie braucht mindestens NM II.");

pub fn require_thickness(sheet: &mut Sheet, d: Term) {
    sheet.require(&THICKNESS, d.at_least(qty(115.0, MM)));
}

/// The bans on NM I above ground.
pub fn require_mortar(sheet: &mut Sheet, masonry: &Masonry, d: Term, site: &Site) {
    match masonry.mortar {
        Some(Mortar::I) => {
            sheet.require(&THICKNESS_IN_NM_I, d.at_least(qty(240.0, MM)));
            require_storeys(sheet, &STOREYS_IN_NM_I, site, 2.0);
            sheet.say(no_basement());
        }
        Some(_) => {}
        None => sheet.say(mortar_unknown()),
    }
}

/// A limit on the full storeys. Where they are not given, it is assumed only of a building that is low enough.
pub fn require_storeys(sheet: &mut Sheet, rule: &Rule, site: &Site, most: f64) {
    match (site.full_storeys, site.building_height) {
        (None, Some(height)) if height.above(height_of(most)).holds() => {
            sheet.say(too_high(rule, height, most))
        }
        _ => {
            sheet.require_or_assume(rule, site.full_storeys, |storeys| storeys.at_most(most));
        }
    }
}

/// Generous storeys, with a plinth and half of a pitched roof.
pub fn height_of(storeys: f64) -> Term {
    qty(3.5 * storeys + 3.0, M)
}

fn too_high(rule: &Rule, height: Term, most: f64) -> Message {
    let text = phrase!(
        "{} must be at most {}, which cannot be assumed of a building of {}.",
        "{} darf höchstens {} sein; das ist bei {} Gebäudehöhe nicht anzunehmen.",
        rule.subject,
        most as usize,
        height
    );
    let hint = phrase!(
        "Enter the number of full storeys.",
        "Die Zahl der Vollgeschosse eingeben."
    );
    Message::new(rule.breach, rule.id, text)
        .about(topics::STOREYS)
        .hint(hint)
        .cite(rule.clause)
}

fn no_basement() -> Message {
    let text = phrase!(
        "Assumed: this is no basement wall, where NM I is not allowed.",
        "Angenommen: Dies ist keine Kellerwand, in der NM I unzulässig ist."
    );
    Message::assumption("mortar-I", text)
        .about(topics::MORTAR)
        .cite(facts::WEAKEST_MORTAR.clause())
}

fn mortar_unknown() -> Message {
    let text = phrase!(
        "Assumed, as it is not given: the mortar is not NM I. Its bond does not count.",
        "Angenommen, da nicht angegeben: Der Mörtel ist nicht NM I. Seine Haftung zählt nicht."
    );
    Message::assumption("mortar-unknown", text).about(topics::MORTAR)
}
