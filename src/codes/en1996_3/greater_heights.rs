//! Calcium silicate may be higher than the standard allows, under footnotes 3 to 10 of the Kalksandstein table.

use super::WEAK_MASONRY;
use super::limits::{INSTEAD, Setting};
use crate::calc::prelude::*;
use crate::codes::en1991::{Terrain, WindZone};
use crate::codes::masonry::{Family, Slab, Storey, Support, WallRole};
use crate::codes::sources::LEAFLET;
use crate::codes::table::Probe;
use crate::codes::tables::{KS, KS_STRENGTH};
use crate::codes::topics;

/// The id of the message that asks for footnote 3 to be kept.
pub const CONDITIONS: &str = "greater-height";

const GREATEST_HEIGHT: Term = qty(3.6, M);
/// Of any wall under 240 mm, by footnote 3.
const LEAST_F_K: Term = qty(3.9, N_MM2);

const HEIGHT: Rule = Rule::scope(
    "clear-height",
    "Clear height for calcium silicate",
    "Lichte Höhe bei Kalksandstein",
    LEAFLET.whole(),
)
.on(topics::HEIGHT)
.advise(INSTEAD);

const STRENGTH: Rule = Rule::scope(
    "least-strength",
    "f_k for this height",
    "f_k für diese Höhe",
    LEAFLET.whole(),
)
.on(topics::HEIGHT)
.advise(INSTEAD);

const STRENGTH_IN_ANY_ZONE: Rule = STRENGTH.on(topics::WIND_ZONE).hint(
    "Enter the wind zone: inland in zones 1 to 3, this f_k will do.",
    "Die Windzone eingeben: Im Binnenland der Zonen 1 bis 3 reicht dieses f_k.",
);

/// What one of the footnotes 4 to 10 asks for.
struct LeastStrength {
    anywhere: Term,
    /// In wind zones 1 to 3.
    inland: Term,
}

/// Whether the wall needs them and may have them. `usual` is the height that the standard allows.
pub fn apply(wall: &Storey, setting: &Setting, usual: Term) -> bool {
    wall.h.above(usual).holds()
        && usual.below(GREATEST_HEIGHT).holds()
        && setting.family == Some(Family::CalciumSilicate)
        && wall.bears_fully()
        && wall.has_slab_restraint
}

pub fn check(sheet: &mut Sheet, wall: &Storey, setting: &Setting) {
    if !sheet.require(&HEIGHT, wall.h.at_most(GREATEST_HEIGHT)) {
        return;
    }
    sheet.say(conditions());
    if wall.t.at_least(qty(240.0, MM)).holds() {
        return require_f_k(sheet, &STRENGTH, setting, WEAK_MASONRY);
    }
    let is_bent = wall.support == Support::End || wall.role != WallRole::Inner;
    match footnote_of(wall) {
        Some(least) if is_bent => keep_footnote(sheet, wall, setting, &least),
        _ => require_f_k(sheet, &STRENGTH, setting, LEAST_F_K),
    }
}

fn keep_footnote(sheet: &mut Sheet, wall: &Storey, setting: &Setting, least: &LeastStrength) {
    if wall.role == WallRole::Inner {
        return require_f_k(sheet, &STRENGTH, setting, least.inland);
    }
    let zone_decides = setting
        .f_k
        .is_some_and(|f_k| f_k.at_least(least.inland).holds() && f_k.below(least.anywhere).holds());
    match setting.wind_zone {
        None if zone_decides => require_f_k(sheet, &STRENGTH_IN_ANY_ZONE, setting, least.anywhere),
        None | Some(WindZone::Four) => require_f_k(sheet, &STRENGTH, setting, least.anywhere),
        Some(zone) => match zone.terrain(setting.terrain) {
            Some(Terrain::Coast) => require_f_k(sheet, &STRENGTH, setting, least.anywhere),
            Some(Terrain::Inland) => require_f_k(sheet, &STRENGTH, setting, least.inland),
            // Files choose "2" or "3" rather than "2-coast" or "3-coast" to say inland.
            None => {
                if zone_decides {
                    sheet.say(inland_assumed(least.anywhere));
                }
                require_f_k(sheet, &STRENGTH, setting, least.inland);
            }
        },
    }
    if wall.slab == Slab::Roof {
        sheet.say(binds_under_a_roof());
    }
}

fn require_f_k(sheet: &mut Sheet, rule: &Rule, setting: &Setting, least: Term) {
    sheet.require_or_assume(rule, setting.f_k, |f_k| f_k.at_least(least).in_unit(N_MM2));
}

/// Between the table's rows, the higher and thinner one binds.
fn footnote_of(wall: &Storey) -> Option<LeastStrength> {
    let table = KS.content();
    let rows = &table.rows;
    let [_, higher] = rows.around(&rows.matching(&[]), 0, wall.h.value())?;
    let as_high = rows.matching(&[rows.term(higher, 0).into()]);
    let [thinner, _] = rows.around(&as_high, 1, wall.t.value())?;
    let mark = table.cells[thinner]
        .iter()
        .find_map(|cell| cell.marks.first())?;
    Some(LeastStrength {
        anywhere: least_strength(mark, "anywhere")?,
        inland: least_strength(mark, "inland")?,
    })
}

fn least_strength(mark: &str, site: &str) -> Option<Term> {
    KS_STRENGTH.value(KS_STRENGTH.locate(&[Probe::Word(mark)], &[Probe::Word(site)])?)
}

fn conditions() -> Message {
    Message::warning(CONDITIONS, KS.content().footnote("3").into())
        .for_drawing()
        .about(topics::HEIGHT)
        .cite(LEAFLET.whole())
}

fn inland_assumed(on_the_coast: Term) -> Message {
    let text = phrase!(
        "Assumed for this height, as the zone names no coast: the site is inland. On the coast it needs f_k ≥ {}.",
        "Für diese Höhe angenommen, da die Zone keine Küste nennt: Binnenland. An der Küste verlangt sie f_k ≥ {}.",
        on_the_coast
    );
    Message::assumption("wind-zone", text)
        .about(topics::WIND_ZONE)
        .cite(LEAFLET.whole())
}

fn binds_under_a_roof() -> Message {
    let text = phrase!(
        "The table asks for this f_k under a floor. It is asked under a roof too, which gives even less load against the wind.",
        "Die Tafel verlangt dieses f_k unter einer Geschossdecke. Es gilt hier auch unter dem Dach, das noch weniger Auflast gegen den Wind bringt."
    );
    Message::note("footnote-under-roof", text).cite(LEAFLET.whole())
}
