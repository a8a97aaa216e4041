//! The fields that describe infill masonry, and its strength from them.

use crate::calc::prelude::*;
use crate::codes::concrete::Concrete;
use crate::codes::infill::{
    self, InfillUnit, Joint, STRONGEST_CONCRETE, Situation, UNIT_CLAUSE, UnitName,
};
use crate::codes::sources::PUSCH;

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

pub const SITUATION: Field = OPTIONS
    .field("situation", "Design situation", "Situation")
    .choice::<Situation>()
    .default("persistent")
    .help(
        "An earthquake lowers the partial factors and adds limits.",
        "Erdbeben senkt die Teilsicherheitsbeiwerte und bringt weitere Grenzen.",
    )
    .cite(infill::FACTORS_CLAUSE);

#[derive(Clone, Copy, Debug)]
pub struct InfillMasonry {
    pub unit: InfillUnit,
    pub joint: Joint,
    pub concrete: Concrete,
    pub f_b_v: Term,
    pub f_k: Term,
}

pub fn channel_spacing(inputs: &Inputs) -> Option<f64> {
    let of_product = inputs
        .maybe_choice::<UnitName>(&UNIT)?
        .dimensions()
        .map(|dimensions| dimensions[2]);
    of_product.or(inputs.maybe_term(&CHANNEL_SPACING).map(Term::value))
}

pub fn thickness(inputs: &Inputs) -> Option<Term> {
    let of_product = inputs
        .maybe_choice::<UnitName>(&UNIT)?
        .dimensions()
        .map(|dimensions| infill::THICKNESS.of(dimensions[0]));
    of_product.or(inputs.maybe_term(&UNIT_THICKNESS))
}

pub fn course_height(inputs: &Inputs) -> Option<f64> {
    Some(inputs.maybe_term(&COURSE_HEIGHT).map_or(250.0, Term::value))
}

/// `factors` are γ_M and γ_C, on which the composite strength depends.
pub fn read(
    inputs: &Inputs,
    sheet: &mut Sheet,
    factors: [Term; 2],
) -> Result<InfillMasonry, Missing> {
    let name: UnitName = inputs.choice(&UNIT)?;
    let unit = match name.product(sheet, inputs.maybe_term(&UNIT_STRENGTH)) {
        Some(product) => product,
        None => custom_unit(inputs, sheet)?,
    };
    if name == UnitName::Sbz20 && !inputs.is_given(&UNIT_STRENGTH) {
        let text = phrase!(
            "The source gives no strength for the 20-40 unit; 10 N/mm² and δ = 1.15 are assumed.",
            "Die Quelle nennt für den Ziegel 20-40 keine Festigkeit; 10 N/mm² und δ = 1,15 sind angenommen."
        );
        let hint = phrase!(
            "Enter the value from the data sheet.",
            "Den Wert aus dem Datenblatt eingeben."
        );
        sheet.say(
            Message::note("assumed-unit-strength", text)
                .about(&UNIT_STRENGTH)
                .hint(hint),
        );
    }
    let (joint, concrete) = (
        inputs.choice(&JOINT)?,
        inputs.choice::<Concrete>(&CONCRETE)?,
    );
    if concrete > STRONGEST_CONCRETE {
        let text = phrase!(
            "{} counts as C20/25.",
            "{} wird als C20/25 angesetzt.",
            concrete.label()
        );
        sheet.say(
            Message::note("concrete-capped", text)
                .about(&CONCRETE)
                .cite(PUSCH.clause("3.1.2.2")),
        );
    }
    let f_b_v = infill::f_b_v(sheet, &unit, joint, concrete, factors);
    let f_k = infill::f_k(sheet, f_b_v);
    Ok(InfillMasonry {
        unit,
        joint,
        concrete,
        f_b_v,
        f_k,
    })
}

fn custom_unit(inputs: &Inputs, sheet: &mut Sheet) -> Result<InfillUnit, Missing> {
    const FITS: Rule = Rule::requirement("channel-size", "Channel's size", "Kanalmaß", UNIT_CLAUSE)
        .on_breach(Effect::Invalid)
        .hint(
            "A channel must fit inside its unit.",
            "Ein Kanal muss in den Stein passen.",
        );
    let unit = InfillUnit {
        t: inputs.term(&UNIT_THICKNESS)?,
        channel_length: inputs.term(&CHANNEL_LENGTH)?,
        channel_width: inputs.term(&CHANNEL_WIDTH)?,
        channel_spacing: inputs.term(&CHANNEL_SPACING)?,
        course_height: inputs.maybe_term(&COURSE_HEIGHT).unwrap_or(qty(250.0, MM)),
        has_horizontal_channels: inputs.flag(&HORIZONTAL_CHANNELS),
        declared_strength: inputs.term(&UNIT_STRENGTH)?,
        delta: inputs.term(&DELTA)?,
    };
    sheet.require(
        &FITS.about(&CHANNEL_LENGTH),
        unit.channel_length.at_most(unit.channel_spacing),
    );
    sheet.require(
        &FITS.about(&CHANNEL_WIDTH),
        unit.channel_width.below(unit.t),
    );
    let text = phrase!(
        "The expert opinion on the composite unit covers the Porotherm units only.",
        "Das Gutachten zum Verbundstein gilt nur für die Porotherm-Ziegel."
    );
    let hint = phrase!(
        "Show that your unit and its infill act together.",
        "Das Zusammenwirken von Stein und Füllbeton gesondert belegen."
    );
    sheet.say(
        Message::warning("custom-unit", text)
            .about(&UNIT)
            .hint(hint)
            .cite(PUSCH.clause("3.1.2.3")),
    );
    Ok(unit)
}
