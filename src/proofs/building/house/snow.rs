//! Snow on the slabs that the roof does not cover: annexes, terraces and balconies.

use crate::calc::prelude::*;
use crate::model::house::House;
use crate::model::plan::level::Level;
use crate::model::plan::slab::Patch;
use crate::proofs::building::few_of;

/// In mm². Less of a slab in the open is a ledge.
const LEDGE: f64 = 1e6;

const IMPOSED: Topic = Topic::new("slabs", "q");

/// Their imposed load stands for the snow, so it must be no less.
pub fn on_lower_roofs(sheet: &mut Sheet, house: &House) {
    let Some(snow) = house.plan().roof.map(|roof| roof.snow) else {
        return;
    };
    let levels = &house.layout.levels;
    let (mut overloaded, mut is_set_back) = (Vec::new(), false);
    for level in levels {
        let upper = levels.get(level.storey + 1);
        let patches = level.slab.patches.iter();
        let area: f64 = patches
            .filter(|patch| patch.needs_support() && patch.load.imposed < snow)
            .map(|patch| area_in_the_open(patch, upper))
            .sum();
        if area > LEDGE {
            overloaded.push(house.storey_name(level.storey).to_owned());
        }
        is_set_back |= upper.is_some_and(|upper| floor_area(upper) + LEDGE < floor_area(level));
    }
    if !overloaded.is_empty() {
        sheet.say(more_snow(few_of(overloaded), snow));
    } else if is_set_back {
        sheet.say(covered_by_imposed_load());
    }
}

/// Without an `upper` storey, the roof covers all that is indoors.
fn area_in_the_open(patch: &Patch, upper: Option<&Level>) -> f64 {
    let Some(upper) = upper else {
        return if patch.is_indoors() {
            0.0
        } else {
            patch.rect.area()
        };
    };
    let mut area = patch.rect.area();
    for cover in upper.slab.patches.iter().filter(|it| it.is_indoors()) {
        let (x, y) = (
            cover.rect.x.overlap(patch.rect.x),
            cover.rect.y.overlap(patch.rect.y),
        );
        area -= x.max(0.0) * y.max(0.0);
    }
    area
}

fn floor_area(level: &Level) -> f64 {
    let indoors = level.slab.patches.iter().filter(|it| it.is_indoors());
    indoors.map(|patch| patch.rect.area()).sum()
}

fn more_snow(storeys: Phrase, snow: f64) -> Message {
    let text = phrase!(
        "Part of the slab above {} lies in the open, with less imposed load than the {} of snow on the roof. The walls are not checked for that snow.",
        "Ein Teil der Decke über {} liegt im Freien und hat weniger Nutzlast als die {} Schnee auf dem Dach. Für diesen Schnee sind die Wände nicht nachgewiesen.",
        storeys,
        Amount::new(snow, KN_M2)
    );
    let hint = phrase!(
        "Give that part of the slab a q that covers its snow, with the drift.",
        "Diesem Deckenteil ein q geben, das seinen Schnee samt Verwehung abdeckt."
    );
    Message::open(OpenProof::Load, "snow-on-lower-roof", text)
        .about(IMPOSED)
        .hint(hint)
}

fn covered_by_imposed_load() -> Message {
    let text = phrase!(
        "Assumed: where a storey is set back, the imposed load of the slab before it covers the snow, with its drift.",
        "Angenommen: Wo ein Geschoss zurückspringt, deckt die Nutzlast der Decke davor den Schnee samt Verwehung ab."
    );
    Message::assumption("lower-roofs", text).about(IMPOSED)
}
