//! What is asked of a building as a whole.

use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::codes::bracing::{self, LABILITY_CLAUSE, Tower};
use crate::model::building::floors::Floors;
use crate::model::building::plan::Building;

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
const UPPER_LABILITY: Rule = Rule {
    subject: text(
        "Lability of the upper storeys",
        "Labilitätszahl der oberen Geschosse",
    ),
    ..LABILITY
};

const TWISTING_LABILITY: Rule = Rule {
    subject: text("Lability in twist", "Labilitätszahl bei Verdrehung"),
    ..LABILITY
};

const TWIST: &Place = &Place {
    id: "twist",
    title: text(
        "In twist, with Σ(EI·r²)/i² for EI",
        "Bei Verdrehung, mit Σ(EI·r²)/i² für EI",
    ),
    short: text("twist", "Verdrehung"),
};
const UPPER_PART: &Place = &Place {
    id: "upper",
    title: text("The most pliant upper part", "Der weichste obere Teil"),
    short: text("upper part", "oberer Teil"),
};

/// From each storey upwards, as a stiff podium says nothing of what stands on it.
pub fn limit_lability(sheet: &mut Sheet, floors: &Floors) {
    let building = &floors.building;
    let towers = towers(floors);

    sheet.heading("Lability", "Labilität");
    let lability = bracing::lability(sheet, towers[0]);
    sheet.require(&LABILITY, lability);
    let mut worst = 0;
    for (storey, &tower) in towers.iter().enumerate() {
        if ratio(tower) > ratio(towers[worst]) {
            worst = storey;
        }
    }
    if worst > 0 {
        sheet.at(UPPER_PART, |sheet| {
            let name = building.storeys[worst].name.as_str();
            sheet.remark(phrase!(
                "From storey {} upwards.",
                "Ab Geschoss {} aufwärts.",
                name
            ));
            let lability = bracing::lability(sheet, towers[worst]);
            sheet.require(&UPPER_LABILITY, lability);
        });
    }
    limit_twist(sheet, floors, &towers);
    if towers.len() > 1 {
        sheet.grid(|| lability_grid(building, &towers));
    }
}

/// It is shown only where the building twists more readily than it sways.
fn limit_twist(sheet: &mut Sheet, floors: &Floors, towers: &[Tower]) {
    let weights = floors.building.weights(1.0);
    let twisting = |(storey, &tower): (usize, &Tower)| Tower {
        rigidity: floors.twisting_rigidity(storey, weights[storey].at.over_the_walls),
        ..tower
    };
    let worst = towers
        .iter()
        .enumerate()
        .map(twisting)
        .max_by(|a, b| ratio(*a).total_cmp(&ratio(*b)));
    if let Some(worst) =
        worst.filter(|worst| towers.iter().all(|tower| ratio(*worst) > ratio(*tower)))
    {
        sheet.at(TWIST, |sheet| {
            let lability = bracing::lability(sheet, worst);
            sheet.require(&TWISTING_LABILITY, lability);
        });
    }
}

/// Of the lability to its limit.
fn ratio(tower: Tower) -> f64 {
    let [lability, limit] = Sheet::silently(|sheet| bracing::lability(sheet, tower).amounts());
    lability.value / limit.value
}

/// What stands on each floor, with all its load, from the bottom up.
fn towers(floors: &Floors) -> Vec<Tower> {
    let building = &floors.building;
    let weights = building.weights(1.0);
    let mut towers = Vec::new();
    for (index, storey) in building.storeys.iter().enumerate() {
        towers.push(Tower {
            height: building.height() - storey.foot,
            weight: weights[index..].iter().map(|weight| weight.force).sum(),
            rigidity: floors.least_rigidity(index),
            storeys: building.storeys.len() - index,
        });
    }
    towers
}

fn lability_grid(building: &Building, towers: &[Tower]) -> Grid {
    let mut rows = Vec::new();
    for (storey, &tower) in building.storeys.iter().zip(towers).rev() {
        let [lability, limit] = Sheet::silently(|sheet| bracing::lability(sheet, tower).amounts());
        rows.push(vec![
            storey.name.as_str().into(),
            Amount::new(tower.height, M).into(),
            Amount::new(tower.weight, KN).into(),
            Amount::new(tower.rigidity, MNM2).into(),
            lability.into(),
            limit.into(),
        ]);
    }
    let title = text(
        "Lability from each storey upwards, with N = ΣW and EI = ΣE·t·l³/12 in the weaker direction",
        "Labilitätszahl ab jedem Geschoss, mit N = ΣW und EI = ΣE·t·l³/12 in der weicheren Richtung",
    );
    let symbols = ["h", "N", "EI", "α_L"].map(Text::same);
    let columns = [text("Storey", "Geschoss")].into_iter().chain(symbols);
    Grid::with_columns(title.into(), columns.chain([text("Limit", "Grenze")]), rows)
}

fn is_used(building: &Building, wall_type: usize) -> bool {
    building
        .walls
        .iter()
        .any(|wall| wall.types.contains(&wall_type))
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
