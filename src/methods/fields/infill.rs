//! The fields that describe units filled with concrete.

use crate::calc::prelude::*;
use crate::codes::concrete::Concrete;
use crate::codes::infill::{InfillUnit, Joint, UNIT_CLAUSE, UnitName};
use crate::codes::sources::PUSCH;
use crate::model::infill::Infill;

pub const UNIT: Field = MATERIALS
    .field("unit", "Unit", "Ziegel")
    .choice::<UnitName>()
    .help(
        "Porotherm infill unit. Only SBZ.i has channels for horizontal bars.",
        "Porotherm-Verfüllziegel. Nur SBZ.i hat Kanäle für horizontale Stäbe.",
    )
    .cite(UNIT_CLAUSE)
    .example("Porotherm 25-50 SBZ.i Plan");

const HAS_UNIT: When = When::Given(&UNIT);
const IS_CUSTOM: When = When::Is(&UNIT, &["custom"]);

pub const JOINT: Field = MATERIALS
    .field("joint", "Bed joint", "Lagerfuge")
    .choice::<Joint>()
    .default("thin-layer")
    .when(HAS_UNIT)
    .help(
        "With Dryfix, 48 % of the clay's strength counts.",
        "Mit Dryfix zählen 48 % der Ziegelfestigkeit.",
    )
    .cite(PUSCH.clause("3.1.2.3"));

pub const CONCRETE: Field = MATERIALS
    .field("concrete", "Infill concrete", "Füllbeton")
    .choice::<Concrete>()
    .when(HAS_UNIT)
    .help(
        "Its strength counts up to C20/25.",
        "Die Festigkeit zählt bis C20/25.",
    )
    .cite(PUSCH.clause("3.1.2.2"))
    .example("C20/25");

pub const UNIT_STRENGTH: Field = MATERIALS
    .field("unit_strength", "Unit strength", "Steinfestigkeit")
    .quantity("f_b,m", N_MM2, [2.0, 30.0, 0.5])
    .optional()
    .when(HAS_UNIT)
    .help(
        "Declared mean strength. Left empty, it is 10 N/mm² for the Porotherm units.",
        "Deklarierte mittlere Festigkeit. Leer: 10 N/mm² für die Porotherm-Ziegel.",
    )
    .cite(UNIT_CLAUSE);

const DELTA: Field = MATERIALS
    .field("delta", "Shape factor", "Formfaktor")
    .quantity("δ", RATIO, [0.6, 1.6, 0.05])
    .when(IS_CUSTOM)
    .help(
        "Turns the declared strength into the normalised one.",
        "Rechnet die deklarierte in die normierte Festigkeit um.",
    );

const UNIT_THICKNESS: Field = MATERIALS
    .field("unit_thickness", "Unit thickness", "Steindicke")
    .quantity("t", MM, [115.0, 600.0, 5.0])
    .when(IS_CUSTOM)
    .help(
        "Thickness of the unit, and so of the wall.",
        "Dicke des Steins und damit der Wand.",
    );

const CHANNEL_LENGTH: Field = MATERIALS
    .field("channel_length", "Channel length", "Kanallänge")
    .quantity("a_c", MM, [50.0, 600.0, 5.0])
    .when(IS_CUSTOM)
    .help(
        "Size of a vertical channel along the wall.",
        "Maß eines vertikalen Kanals in Wandrichtung.",
    );

const CHANNEL_WIDTH: Field = MATERIALS
    .field("channel_width", "Channel width", "Kanalbreite")
    .quantity("b_c", MM, [50.0, 600.0, 5.0])
    .when(IS_CUSTOM)
    .help(
        "Size of a vertical channel across the wall.",
        "Maß eines vertikalen Kanals quer zur Wand.",
    );

const CHANNEL_SPACING: Field = MATERIALS
    .field("channel_spacing", "Channel spacing", "Kanalabstand")
    .quantity("s_c", MM, [100.0, 600.0, 5.0])
    .when(IS_CUSTOM)
    .help(
        "Distance between the centres of the vertical channels.",
        "Achsabstand der vertikalen Kanäle.",
    );

pub const COURSE_HEIGHT: Field = MATERIALS
    .field("course_height", "Course height", "Scharenhöhe")
    .quantity("h_c", MM, [100.0, 600.0, 5.0])
    .default("250 mm")
    .when(IS_CUSTOM)
    .help(
        "Height of one course with its joint.",
        "Höhe einer Schar samt Fuge.",
    );

pub const HORIZONTAL_CHANNELS: Field = MATERIALS
    .field(
        "horizontal_channels",
        "Horizontal channels",
        "Horizontale Kanäle",
    )
    .flag(false)
    .when(IS_CUSTOM)
    .help(
        "Whether each course has a channel for horizontal bars.",
        "Ob jede Schar einen Kanal für horizontale Stäbe hat.",
    );

/// All but [`UNIT`], which a method may make optional, and the fields that only matter for bars.
pub const FIELDS: &[&Field] = &[
    &JOINT,
    &CONCRETE,
    &UNIT_STRENGTH,
    &DELTA,
    &UNIT_THICKNESS,
    &CHANNEL_LENGTH,
    &CHANNEL_WIDTH,
    &CHANNEL_SPACING,
];

/// What only matters for bars.
pub const CHANNEL_FIELDS: &[&Field] = &[&COURSE_HEIGHT, &HORIZONTAL_CHANNELS];

const USUAL_COURSE_HEIGHT: Term = qty(250.0, MM);

pub fn channel_spacing(inputs: &Inputs) -> Option<f64> {
    match inputs.maybe_choice::<UnitName>(&UNIT)?.dimensions() {
        Some(size) => Some(size.channel_spacing),
        None => inputs.maybe_term(&CHANNEL_SPACING).map(Term::value),
    }
}

pub fn course_height(inputs: &Inputs) -> Option<f64> {
    Some(
        inputs
            .maybe_term(&COURSE_HEIGHT)
            .unwrap_or(USUAL_COURSE_HEIGHT)
            .value(),
    )
}

/// None for plain masonry.
pub fn read(inputs: &Inputs) -> Result<Option<Infill>, Missing> {
    let Some(name) = inputs.maybe_choice(&UNIT) else {
        return Ok(None);
    };
    Ok(Some(Infill {
        name,
        custom: (name == UnitName::Custom)
            .then(|| custom_unit(inputs))
            .transpose()?,
        declared_strength: inputs.maybe_term(&UNIT_STRENGTH),
        joint: inputs.choice(&JOINT)?,
        concrete: inputs.choice(&CONCRETE)?,
    }))
}

fn custom_unit(inputs: &Inputs) -> Result<InfillUnit, Missing> {
    Ok(InfillUnit {
        t: inputs.term(&UNIT_THICKNESS)?,
        channel_length: inputs.term(&CHANNEL_LENGTH)?,
        channel_width: inputs.term(&CHANNEL_WIDTH)?,
        channel_spacing: inputs.term(&CHANNEL_SPACING)?,
        course_height: inputs
            .maybe_term(&COURSE_HEIGHT)
            .unwrap_or(USUAL_COURSE_HEIGHT),
        has_horizontal_channels: inputs.flag(&HORIZONTAL_CHANNELS),
        declared_strength: inputs.term(&UNIT_STRENGTH)?,
        delta: inputs.term(&DELTA)?,
    })
}
