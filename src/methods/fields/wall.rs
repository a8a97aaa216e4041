//! The size of a wall and what holds it.

use super::{masonry, storey};
use crate::calc::prelude::*;
use crate::codes::en1996::buckling::{HeldSides, LENGTH_CLAUSE};
use crate::model::masonry::Masonry;
use crate::model::wall::{Head, Wall};

pub const LENGTH: Field = WALL
    .field("length", "Length", "Länge")
    .quantity("l", M, [0.1, 50.0, 0.125])
    .help(
        "Length of the wall in plan.",
        "Länge der Wand im Grundriss.",
    );

pub const THICKNESS: Field = WALL
    .field("thickness", "Thickness", "Dicke")
    .quantity("t", MM, [50.0, 1500.0, 5.0])
    .help(
        "Thickness of the masonry, without plaster.",
        "Dicke des Mauerwerks ohne Putz.",
    )
    .sized(&[
        115.0, 150.0, 175.0, 200.0, 240.0, 300.0, 365.0, 425.0, 490.0,
    ])
    .example("240 mm")
    .sizable();

pub const FILL_HEIGHT: Field = WALL
    .field("fill_height", "Fill height", "Anschütthöhe")
    .quantity("h_e", M, [0.1, 10.0, 0.05])
    .help(
        "Height of the soil above the foot of the wall.",
        "Höhe des Erdreichs über dem Wandfuß.",
    )
    .example("2.25 m");

pub const SOIL_WEIGHT: Field = MATERIALS
    .field("soil_weight", "Soil weight", "Bodenwichte")
    .quantity("γ_e", KN_M3, [10.0, 25.0, 1.0])
    .help("Weight density of the fill.", "Wichte der Anschüttung.");

pub const HEIGHT: Field = WALL
    .field("height", "Clear height", "Lichte Höhe")
    .quantity("h", M, [0.5, 20.0, 0.05])
    .help("Height between the slabs.", "Höhe zwischen den Decken.")
    .example("2.75 m");

pub const SLAB_RESTRAINT: Field = WALL
    .field("slab_restraint", "Slab restraint", "Deckeneinspannung")
    .flag(true)
    .help(
        "Concrete slabs restrain head and foot, and the load at the head is within t/4 of the centre.",
        "Stahlbetondecken spannen Kopf und Fuß ein; die Ausmitte am Kopf ist höchstens t/4.",
    )
    .cite(LENGTH_CLAUSE);

pub const HELD_SIDES: Field = WALL
    .field("held_sides", "Held sides", "Seitliche Halterungen")
    .whole("", 0, 2)
    .default("0")
    .help(
        "Vertical edges that cross walls hold.",
        "Von Querwänden gehaltene vertikale Ränder.",
    )
    .cite(LENGTH_CLAUSE);

pub const SIDE_DISTANCE: Field = WALL
    .field("side_distance", "Between held sides", "Querwandabstand")
    .quantity("b", M, [0.1, 50.0, 0.125])
    .optional()
    .when(When::Is(&HELD_SIDES, &["1", "2"]))
    .help(
        "From one cross wall to the other, or to the free edge. Left empty, the wall's length.",
        "Von Querwand zu Querwand oder zum freien Rand. Leer: die Wandlänge.",
    )
    .cite(LENGTH_CLAUSE);

pub const HEAD_SUPPORT: Field = WALL
    .field("head", "Head", "Wandkopf")
    .choice::<Head>()
    .default("held")
    .help(
        "Whether a slab or a ring beam holds the head sideways.",
        "Ob eine Decke oder ein Ringbalken den Kopf seitlich hält.",
    );

pub const OUTER_LEAF: Field = WALL
    .field("outer_leaf", "Outer leaf", "Außenschale")
    .quantity("t_2", MM, [50.0, 500.0, 5.0])
    .optional()
    .help(
        "The tied, unloaded leaf of a cavity wall. It counts for the slenderness only.",
        "Die verankerte, unbelastete Schale einer zweischaligen Wand. Sie zählt nur für die Schlankheit.",
    );

pub const PLASTER: Field = WALL
    .field("plaster", "Plaster", "Putz")
    .quantity("g_P", KN_M2, [0.0, 5.0, 0.05])
    .optional()
    .on_tab_of(MATERIALS)
    .help(
        "Of both faces. Per cm: gypsum 0.12, lime 0.175, lime-cement 0.20, light plaster 0.15 kN/m².",
        "Beider Seiten. Je cm: Gips 0,12, Kalk 0,175, Kalkzement 0,20, Leichtputz 0,15 kN/m².",
    );

pub fn read(inputs: &Inputs) -> Result<Wall, Missing> {
    let masonry = masonry::read(inputs)?;
    Ok(Wall {
        length: inputs.maybe_term(&LENGTH),
        t: thickness(inputs, &masonry)?,
        h: inputs.term(&HEIGHT)?,
        masonry,
        role: inputs.maybe_choice(&storey::ROLE),
        held: HeldSides::from(inputs.whole(&HELD_SIDES).unwrap_or(0)),
        side_distance: inputs.maybe_term(&SIDE_DISTANCE),
        head: inputs.maybe_choice(&HEAD_SUPPORT).unwrap_or(Head::Held),
        outer_leaf: inputs.maybe_term(&OUTER_LEAF),
        plaster: inputs.maybe_term(&PLASTER),
        slab: storey::slab(inputs),
        site: storey::site(inputs),
    })
}

/// An infill unit has its own.
pub fn thickness(inputs: &Inputs, masonry: &Masonry) -> Result<Term, Missing> {
    match &masonry.infill {
        Some(infill) => infill.thickness(),
        None => inputs.term(&THICKNESS),
    }
}
