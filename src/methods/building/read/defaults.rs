//! Says which inputs were left out where another value could be less favourable.

use crate::calc::prelude::*;
use crate::calc::value::Value;
use crate::codes::bracing::PerAxis;
use crate::methods::building::fields::*;
use crate::methods::building::plan_fields::{
    self, FILL, K_A, OVERHANG, RESTS_ON, RIDGE, SLAB_MODULUS, SOIL_WEIGHT, SURCHARGE, WALL_FILL,
};
use crate::methods::building::type_fields::PLASTER;
use crate::methods::fields::defaults::{self, Assumed};
use crate::model::building::plan::Building;
use crate::model::house::House;
use crate::plot::sketch::equals;

pub fn state(inputs: &Inputs, building: &Building, sheet: &mut Sheet) {
    let mut assumed = of_the_earthquake(inputs);
    if !building.walls.is_empty() {
        if !inputs.rows(WIND).is_empty() || inputs.is_given(&WIND_ZONE) {
            assumed.extend(default_of(inputs, &PSI_0_Q));
        }
        assumed.extend(of_the_plan(inputs, building.outline.size()));
    }
    defaults::state(sheet, assumed);
}

pub fn state_for_house(inputs: &Inputs, house: &House, sheet: &mut Sheet) {
    let mut assumed = of_the_earthquake(inputs);
    let extent = house.level(0).extent();
    assumed.extend(of_the_plan(
        inputs,
        PerAxis::from_fn(|axis| extent[axis].length()),
    ));
    let storeys = inputs.rows(STOREYS);
    assumed.extend(
        storeys
            .iter()
            .find_map(|row| default_of(row, &plan_fields::SPAN)),
    );
    for field in [&PSI_0_Q, &BRACING, &SLAB_MODULUS, &OVERHANG, &RESTS_ON] {
        assumed.extend(default_of(inputs, field));
    }
    if let Some(roof) = house
        .roof
        .filter(|roof| roof.rise() > 0.0 && roof.roof.ridge.is_none())
    {
        let words = phrase!("{} {}", "{} {}", RIDGE.label(), roof.ridge.label());
        assumed.push(Assumed {
            field: &RIDGE,
            words,
        });
    }
    let has_fill = |row: &Inputs| row.is_given(&FILL) || row.is_given(&WALL_FILL);
    if storeys.iter().chain(inputs.rows(WALLS)).any(has_fill) {
        assumed.extend(
            [&SURCHARGE, &K_A]
                .into_iter()
                .filter_map(|field| default_of(inputs, field)),
        );
        if !inputs.is_given(&SOIL_WEIGHT) {
            let words = equals(house.given.soil.weight);
            assumed.push(Assumed {
                field: &SOIL_WEIGHT,
                words,
            });
        }
    } else {
        let words = phrase!("no fill", "keine Anschüttung");
        assumed.push(Assumed {
            field: &FILL,
            words,
        });
    }
    for index in (0..storeys.len()).filter(|&index| !storeys[index].is_given(&IMPOSED_LOAD)) {
        let words = phrase!(
            "no imposed load above {}",
            "keine Nutzlast über {}",
            house.storey_name(index)
        );
        assumed.push(Assumed {
            field: &IMPOSED_LOAD,
            words,
        });
    }
    let types = house.given.types.iter().zip(&house.given.details);
    let bare = types.filter(|(_, detail)| detail.plaster.is_none());
    let bare: Vec<&str> = bare.map(|(it, _)| it.name.as_str()).collect();
    if !bare.is_empty() {
        let words = phrase!("no plaster on {}", "kein Putz auf {}", Phrase::list(bare));
        assumed.push(Assumed {
            field: &PLASTER,
            words,
        });
    }
    defaults::state(sheet, assumed);
}

fn of_the_earthquake(inputs: &Inputs) -> Vec<Assumed> {
    let fields = [
        &SPECTRUM_TYPE,
        &IMPORTANCE,
        &BEHAVIOUR,
        &PERIOD_FACTOR,
        &PSI_2,
        &LOWER_BOUND,
    ];
    fields
        .into_iter()
        .filter_map(|field| default_of(inputs, field))
        .collect()
}

fn of_the_plan(inputs: &Inputs, size: PerAxis<f64>) -> Vec<Assumed> {
    let mut assumed = Vec::from_iter(
        inputs
            .rows(STOREYS)
            .iter()
            .find_map(|row| default_of(row, &SLAB)),
    );
    for (field, extent) in [(&SIZE_X, size.x), (&SIZE_Y, size.y)] {
        if !inputs.is_given(field) {
            let words = equals(field.var.of(extent));
            assumed.push(Assumed { field, words });
        }
    }
    assumed
}

/// None if the field is given, or does not apply.
fn default_of(inputs: &Inputs, field: &'static Field) -> Option<Assumed> {
    let bound = inputs.bound(field).filter(|bound| !bound.given)?;
    let words = match &bound.value {
        Value::Choice(choice) => phrase!("{} {}", "{} {}", field.label(), choice.label),
        _ => equals(inputs.maybe_term(field)?),
    };
    Some(Assumed { field, words })
}
