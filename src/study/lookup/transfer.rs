//! Between a position and the tables: its figures for a look-up, and a cell's values for it.

use super::fields::{F_K, FILL_HEIGHT, IMPOSED_LOAD, LOAD, TERRAIN, THICKNESS, WIND_ZONE};
use crate::calc::number::with_unit;
use crate::calc::prelude::*;
use crate::calc::sheet::Entry;
use crate::calc::value::Value;
use crate::codes::table::Table;
use crate::codes::tables::KS;
use crate::methods::{self, Method};
use crate::project::bind::{UNUSED, bind};
use crate::project::draft::Position;
use crate::project::outcome::Outcome;
use crate::project::starter;

/// A field's key, and its value as a file spells it.
type Setting = (&'static str, &'static str);

/// For each table that describes a wall: the method that reads it, and what else the wall then has.
const HOMES: &[(&str, &str, &[Setting])] = &[
    (
        "ks",
        "ec6-simplified",
        &[
            ("support", ""),
            ("slab_restraint", ""),
            ("centring_strip", ""),
        ],
    ),
    ("fk", "ec6-simplified", &[("f_k", ""), ("family", "")]),
    ("sigma0", "din1053-simplified", &[("sigma_0", "")]),
    ("sigma0-all", "din1053-simplified", &[("sigma_0", "")]),
    ("sigma0hs", "din1053-shear", &[]),
    ("fvk0", "ec6-shear", &[]),
    ("fst", "ec6-shear", &[]),
    ("anchorage", "infill-shear-wall", &[]),
    ("top-load", "din1053-basement", &[("procedure", "top-load")]),
    ("hammes", "din1053-basement", &[("procedure", "hammes")]),
    ("panel", "din1053-panel", &[]),
    ("panel-areas", "din1053-panel", &[("areas", "standard")]),
    ("chases-ec6", "ec6-chase", &[]),
    ("chases", "din1053-chase", &[]),
    ("sigmaz", "din1053-flexure", &[("sigma_Z_max", "")]),
];

/// The position's strength, thickness, line load and surroundings, as far as it has them.
pub fn figures_of(outcome: &Outcome) -> Inputs {
    let mut query = Inputs::default();
    for field in [
        &F_K,
        &WIND_ZONE,
        &TERRAIN,
        &IMPOSED_LOAD,
        &THICKNESS,
        &FILL_HEIGHT,
    ] {
        if let Some(bound) = outcome
            .inputs
            .values
            .iter()
            .find(|bound| bound.field.key() == field.key())
        {
            query.set(field, 0, bound.value.clone());
        }
    }
    if let Some(step) = outcome
        .sheet
        .entries
        .iter()
        .filter_map(Entry::step)
        .find(|step| step.var.id == F_K.key())
    {
        query.set(&F_K, 0, Value::Number(step.value));
    }
    let line_loads = outcome
        .sheet
        .checks()
        .filter(|check| check.demand.unit == KN_M)
        .map(|check| check.demand.value);
    if let Some(load) = line_loads.reduce(f64::max) {
        query.set(&LOAD, 0, Value::Number(load));
    }
    query
}

/// The position with the cell's values, or a new one if its method cannot take them; and whether it is new.
pub fn take_over(
    table: &Table,
    cell: [usize; 2],
    query: &Inputs,
    present: &Position,
    free_id: &str,
) -> Option<(Position, bool)> {
    let &(_, home, also) = HOMES.iter().find(|home| home.0 == table.id)?;
    let (home, content) = (methods::find(home)?, table.content());
    let keys = || {
        content
            .rows
            .axes
            .iter()
            .zip(&content.rows.keys[cell[0]])
            .chain(
                content
                    .columns
                    .axes
                    .iter()
                    .zip(&content.columns.keys[cell[1]]),
            )
    };
    let is_about_materials = |method: &Method| {
        keys().all(|(axis, _)| {
            method
                .field(axis.key)
                .is_some_and(|field| field.section == MATERIALS)
        })
    };
    let method = present
        .method()
        .filter(|method| *method == home || is_about_materials(method));
    let (mut position, is_new) = if method.is_some() {
        (present.clone(), false)
    } else {
        (starter::position(home, free_id), true)
    };
    let (method, inputs) = (method.unwrap_or(home), bind(&position).inputs);
    let mut set = |key: &str, written: &str| {
        method
            .field(key)
            .into_iter()
            .for_each(|field| position.set(field, 0, written))
    };

    for (axis, key) in keys().filter(|(_, key)| !key.written.is_empty()) {
        let present = method
            .field(axis.key)
            .and_then(|field| inputs.maybe_term(field));
        let is_covered = key.bound == "≤"
            && present
                .zip(key.number)
                .is_some_and(|(present, most)| present.at_most(qty(most, axis.unit)).holds());
        if !is_covered {
            set(
                axis.key,
                &with_unit(
                    key.written.split('|').next().unwrap_or_default().to_owned(),
                    axis.unit.symbol,
                ),
            );
        }
    }
    also.iter().for_each(|(key, written)| set(key, written));
    if table.id == KS.id {
        let is_partial = keys().any(|(_, key)| key.written == "2/3");
        set(
            "bearing_depth",
            &if is_partial {
                format!("2/3*{} cm", content.rows.keys[cell[0]][1].written)
            } else {
                String::new()
            },
        );
        let own = figures_of(&Outcome::of(&present.clone().into(), false, true));
        let mut take = |field: &'static Field, key| {
            query
                .value(field)
                .filter(|value| is_new || own.value(field) != Some(value))
                .inspect(|value| set(key, &field.write(value)))
        };
        let _ = [
            (&F_K, "f_k"),
            (&LOAD, "n"),
            (&WIND_ZONE, "wind_zone"),
            (&TERRAIN, "terrain"),
            (&IMPOSED_LOAD, "imposed_load"),
        ]
        .map(|(field, key)| take(field, key));
        // A typed f_k says nothing of the material, but the cell does.
        if method
            .field("f_k")
            .is_some_and(|f_k| position.get(f_k, 0).is_some())
        {
            method
                .field("family")
                .into_iter()
                .for_each(|family| position.set(family, 0, "calcium-silicate"));
        }
    }
    let unused = bind(&position)
        .messages
        .into_iter()
        .filter(|message| message.id == UNUSED);
    unused
        .filter_map(|message| message.spot)
        .for_each(|spot| position.remove(&spot));
    Some((position, is_new))
}
