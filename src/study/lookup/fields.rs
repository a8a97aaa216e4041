//! What a look-up can be asked for. A key is that of a table's axis, and of the position's field if there is one.

use crate::calc::field::Section;
use crate::calc::prelude::*;
use crate::codes::concrete::Concrete;
use crate::codes::table::Table;
use crate::methods::fields::{loads, masonry, storey, wall};

pub const SECTION: &Section = &Section {
    key: "table",
    tab: text("Tables", "Tabellen"),
    rows: None,
};

choices! {
    pub enum Bearing {
        Full = "1" ["full", "voll", "1.0", "1/1"];
        TwoThirds = "2/3" ["0.67", "0.667", "two-thirds"];
    }
}

const fn asked(field: Field) -> Field {
    Field {
        section: SECTION,
        ..field
    }
    .optional()
    .when(When::Always)
}

pub const F_K: Field = asked(masonry::F_K);
pub const LOAD: Field = asked(SECTION.field("load", "Load", "Last").quantity(
    "n",
    KN_M,
    loads::LINE_LOAD,
));
pub const PERMANENT: Field = asked(SECTION.field("g", "Permanent", "Ständig").quantity(
    "g_k",
    KN_M,
    loads::LINE_LOAD,
));
pub const VARIABLE: Field = asked(SECTION.field("q", "Variable", "Veränderlich").quantity(
    "q_k",
    KN_M,
    loads::LINE_LOAD,
));
pub const HEIGHT: Field = asked(wall::HEIGHT);
pub const WIND_ZONE: Field = asked(storey::WIND_ZONE);
pub const TERRAIN: Field = asked(storey::TERRAIN);
pub const BEARING: Field = asked(
    SECTION
        .field("bearing", "Bearing", "Auflagerung")
        .choice::<Bearing>(),
);
pub const FILL_HEIGHT: Field = asked(wall::FILL_HEIGHT);
pub const IMPOSED_LOAD: Field = asked(storey::IMPOSED_LOAD);
pub const THICKNESS: Field = asked(wall::THICKNESS.quantity("t", CM, [5.0, 100.0, 0.5]));
pub const UNIT_TYPE: Field = asked(masonry::UNIT_TYPE);
pub const STRENGTH_CLASS: Field = asked(masonry::STRENGTH_CLASS);
pub const MORTAR: Field = asked(masonry::MORTAR);
pub const AT_LEAST: Field = asked(
    SECTION
        .field("at_least", "At least", "Mindestens")
        .quantity("", ONE, [0.0, 100_000.0, 1.0]),
);

const FIELDS: &[&Field] = &[
    &F_K,
    &LOAD,
    &WIND_ZONE,
    &IMPOSED_LOAD,
    &THICKNESS,
    &asked(wall::THICKNESS),
    &UNIT_TYPE,
    &MORTAR,
    &AT_LEAST,
    &HEIGHT,
    &asked(storey::ROLE.choice_among::<crate::codes::masonry::WallRole>(&["inner", "outer"])),
    &asked(storey::SLAB),
    &asked(storey::SLAB_SPAN),
    &asked(storey::BEARING_DEPTH),
    &BEARING,
    &TERRAIN,
    &asked(storey::BUILDING_HEIGHT),
    &STRENGTH_CLASS,
    &asked(masonry::HEAD_JOINTS),
    &FILL_HEIGHT,
    &asked(
        SECTION
            .field("tested_height", "Unit height", "Steinhöhe")
            .quantity("h_u", MM, [10.0, 1000.0, 5.0]),
    ),
    &asked(
        SECTION
            .field("tested_width", "Unit width", "Steinbreite")
            .quantity("b_u", MM, [10.0, 1000.0, 5.0]),
    ),
    &asked(
        SECTION
            .field("density_class", "Density class", "Rohdichteklasse")
            .quantity("ρ", RATIO, [0.1, 3.0, 0.05]),
    ),
    &asked(
        SECTION
            .field("diameter", "Diameter", "Durchmesser")
            .quantity("Ø", MM, [4.0, 40.0, 2.0]),
    ),
    &asked(
        SECTION
            .field("concrete", "Concrete", "Beton")
            .choice::<Concrete>(),
    ),
    &asked(
        SECTION
            .field("held_edges", "Held edges", "Gehaltene Ränder")
            .whole("", 1, 4),
    ),
    &asked(
        SECTION
            .field("height_above_ground", "Above ground", "Über Gelände")
            .quantity("H", M, [0.0, 300.0, 1.0]),
    ),
    &asked(
        SECTION
            .field("ratio", "Ratio", "Verhältnis")
            .quantity("h/l", RATIO, [0.05, 20.0, 0.5]),
    ),
];

/// A bare number is in the unit in which the table prints that axis.
pub fn field(table: &Table, key: &str) -> Option<&'static Field> {
    let content = table.content();
    let unit = content
        .rows
        .axes
        .iter()
        .chain(&content.columns.axes)
        .find(|axis| axis.key == key)
        .map(|axis| axis.unit);
    let named = || FIELDS.iter().copied().filter(|field| field.key() == key);
    named()
        .find(|field| Some(field.var.unit) == unit)
        .or(named().next())
}
