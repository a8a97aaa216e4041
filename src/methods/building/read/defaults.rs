//! Says which inputs were left out where another value could be less favourable.

use crate::calc::prelude::*;
use crate::calc::value::Value;
use crate::methods::building::fields::*;
use crate::model::building::plan::Building;
use crate::plot::sketch::equals;

pub fn state(inputs: &Inputs, building: &Building, sheet: &mut Sheet) {
    let has_walls = !building.walls.is_empty();
    let mut assumed = Vec::new();
    for field in [
        &SPECTRUM_TYPE,
        &IMPORTANCE,
        &PERIOD_FACTOR,
        &PSI_2,
        &LOWER_BOUND,
    ] {
        assumed.extend(default_of(inputs, field));
    }
    if has_walls {
        if !inputs.rows(WIND).is_empty() {
            assumed.extend(default_of(inputs, &PSI_0_Q));
        }
        let storeys = inputs.rows(STOREYS);
        assumed.extend(storeys.iter().find_map(|row| default_of(row, &SLAB)));
        let size = building.outline.size();
        for (field, extent) in [(&SIZE_X, size.x), (&SIZE_Y, size.y)] {
            if !inputs.is_given(field) {
                assumed.push(equals(field.var.of(extent)));
            }
        }
    }
    if !assumed.is_empty() {
        let text = phrase!(
            "Assumed, as not given: {}.",
            "Angenommen, da nicht angegeben: {}.",
            Phrase::joined(assumed, Text::same("; "))
        );
        sheet.say(Message::assumption("defaults", text));
    }
}

/// None if the field is given, or does not apply.
fn default_of(inputs: &Inputs, field: &Field) -> Option<Phrase> {
    let bound = inputs.bound(field).filter(|bound| !bound.given)?;
    match &bound.value {
        Value::Choice(choice) => Some(phrase!("{} {}", "{} {}", field.label(), choice.label)),
        _ => inputs.maybe_term(field).map(equals),
    }
}
