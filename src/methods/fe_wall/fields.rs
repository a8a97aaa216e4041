//! The inputs of a wall with openings.

use crate::calc::field::{Section, taken_in};
use crate::calc::prelude::*;
use crate::methods::fields::bars::{self, F_YK, F_YWK, HORIZONTAL, INTERMEDIATE, VERTICAL};
use crate::methods::fields::infill::{self, channel_spacing, course_height};
use crate::methods::fields::loads::LOAD_NAME;
use crate::methods::fields::masonry::{self, LOOKS_UP};
use crate::methods::fields::{rules, wall};
use crate::methods::infill_shear_wall::fields as solid;
use crate::model::opened_wall::Fineness;

pub const OPENINGS: &Section = &Section::table(
    "openings",
    text("Openings", "Öffnungen"),
    text("Opening", "Öffnung"),
    false,
);

pub const UNIT: Field = Field {
    var: Var {
        label: text("Infill unit", "Verfüllziegel"),
        ..infill::UNIT.var
    },
    ..infill::UNIT
}
.optional()
.help(
    "For a wall of concrete-filled units; it sets strength and thickness. Empty for plain masonry.",
    "Für eine Wand aus Verfüllziegeln; legt Festigkeit und Dicke fest. Leer: unbewehrtes Mauerwerk.",
);

const IS_PLAIN: When = When::Absent(&UNIT);
const IS_INFILL: When = When::Given(&UNIT);

pub const ANNEX: Field = rules::ANNEX.default("AT");
const IS_GERMAN: When = When::Is(&ANNEX, &["DE"]);

const LENGTH: Field = wall::LENGTH
    .quantity("l", M, [0.2, 50.0, 0.25])
    .help(
        "With its openings. For infill units, a whole number of channels.",
        "Samt Öffnungen. Bei Verfüllziegeln ein Vielfaches des Kanalabstands.",
    )
    .on_grid(channel_spacing)
    .example("5.00 m");

fn courses(inputs: &Inputs) -> Option<f64> {
    inputs.value(&UNIT)?;
    course_height(inputs)
}

pub const STRAIGHT_HEAD: Field = WALL
    .field("straight_head", "Straight head", "Gerader Kopf")
    .flag(true)
    .help(
        "The slab keeps the head straight, and so helps to span the openings. Otherwise the masonry acts alone.",
        "Die Decke hält den Kopf gerade und überspannt die Öffnungen mit. Sonst wirkt das Mauerwerk allein.",
    );

pub const MESH: Field = OPTIONS
    .field("mesh", "Mesh", "Netz")
    .choice::<Fineness>()
    .default("normal")
    .on_tab_of(WALL)
    .help(
        "The fine mesh halves every element, and takes about ten times as long.",
        "Das feine Netz halbiert jedes Element und braucht etwa zehnmal so lange.",
    );

pub const POISSON: Field = MATERIALS
    .field("poisson", "Poisson's ratio", "Querdehnzahl")
    .quantity("ν", RATIO, [0.0, 0.4, 0.05])
    .default("0.25")
    .help(
        "With 0.25, the shear modulus is 0.4·E.",
        "Mit 0,25 beträgt der Schubmodul 0,4·E.",
    );

pub const ONE_WAY: Field = OPTIONS
    .field("one_way", "One way only", "Nur eine Richtung")
    .flag(false)
    .when(When::Is(&rules::SITUATION, &["persistent"]))
    .help(
        "V and M act only with their signs. Otherwise each load case is also checked with both reversed.",
        "V und M wirken nur mit ihrem Vorzeichen. Sonst wird jeder Lastfall auch umgekehrt nachgewiesen.",
    );

const EDGE: Field = bars::EDGE.help(
    "Bars in the end channels, and in the first whole channel on each side of an opening. Empty for none.",
    "Stäbe in den Endkanälen und im ersten ganzen Kanal beiderseits jeder Öffnung. Leer: keine.",
);

pub const LINTEL: Field = REINFORCEMENT
    .field("lintel", "Lintel bars", "Sturzstäbe")
    .bars(false)
    .when(When::Given(&HORIZONTAL))
    .help(
        "Bars in the first whole course over and under each opening, along the whole wall.",
        "Stäbe in der ersten ganzen Schar über und unter jeder Öffnung, auf ganzer Wandlänge.",
    )
    .example("2Ø12");

pub const AT: Field = OPENINGS
    .field("at", "From the left", "Von links")
    .quantity("x", M, [0.0, 50.0, 0.125])
    .help(
        "From the left end of the wall to the opening. A positive V pushes to the right.",
        "Vom linken Wandende bis zur Öffnung. Eine positive Querkraft drückt nach rechts.",
    )
    .on_grid(channel_spacing)
    .example("1.50 m");

pub const WIDTH: Field = OPENINGS
    .field("width", "Width", "Breite")
    .quantity("b", M, [0.05, 50.0, 0.125])
    .help("Clear width in the masonry.", "Lichte Rohbaubreite.")
    .on_grid(channel_spacing)
    .example("1.00 m");

pub const SILL: Field = OPENINGS
    .field("sill", "Sill", "Brüstung")
    .quantity("h_B", M, [0.0, 20.0, 0.125])
    .help(
        "Height of the masonry under the opening; 0 for a door.",
        "Höhe des Mauerwerks unter der Öffnung; 0 bei einer Tür.",
    )
    .example("0 m");

pub const OPENING_HEIGHT: Field = OPENINGS
    .field("height", "Height", "Höhe")
    .quantity("h_Ö", M, [0.05, 20.0, 0.125])
    .help("Clear height in the masonry.", "Lichte Rohbauhöhe.")
    .example("2.125 m");

pub const BEAM_V: Field = OPENINGS
    .field("beam_V", "Beam, shear", "Balken, Querkraft")
    .quantity("V_Rd,B", KN, [1.0, 50_000.0, 10.0])
    .optional()
    .help(
        "Design resistance of lintel and slab over it, without reinforced masonry. Left empty, that proof is open.",
        "Bemessungswiderstand von Sturz und Decke darüber, ohne bewehrtes Mauerwerk. Leer: Der Nachweis bleibt offen.",
    );

pub const BEAM_M: Field = OPENINGS
    .field("beam_M", "Beam, moment", "Balken, Moment")
    .quantity("M_Rd,B", KNM, [1.0, 50_000.0, 5.0])
    .when(When::Given(&BEAM_V))
    .help(
        "Their design resistance in bending; the lesser of sagging and hogging.",
        "Ihr Biegewiderstand; der kleinere von Feld und Stütze.",
    );

const NEEDS_CLASS_AND_MORTAR: When = When::Any(&[IS_GERMAN, LOOKS_UP]);

/// Those that only shear needs are optional: without them that proof is open.
const PLAIN_FIELDS: &[&Field] = &[
    &masonry::F_K,
    &masonry::K,
    &masonry::F_B.when(When::Always).help(
        "Normalised mean strength of the units. It caps the shear strength outside Germany.",
        "Normierte mittlere Steindruckfestigkeit. Außerhalb Deutschlands begrenzt sie die Schubfestigkeit.",
    ),
    &masonry::MEAN_STRENGTH,
    &masonry::TESTED_HEIGHT,
    &masonry::TESTED_WIDTH,
    &masonry::ALPHA,
    &masonry::BETA,
    &masonry::F_M,
    &masonry::PRODUCT,
    &masonry::APPROVAL,
    &masonry::UNIT_TYPE,
    &masonry::STRENGTH_CLASS.optional().when(NEEDS_CLASS_AND_MORTAR),
    &masonry::MORTAR.optional().when(NEEDS_CLASS_AND_MORTAR),
    &masonry::UNIT_KIND.optional().no_example().when(IS_GERMAN),
    &masonry::HEAD_JOINTS,
    &masonry::F_VK0,
    &masonry::UNIT_HEIGHT.when(IS_GERMAN),
    &masonry::UNIT_LENGTH,
    &masonry::OVERLAP.when(IS_GERMAN),
    &masonry::FAMILY,
];

const BAR_FIELDS: &[&Field] = &[
    &EDGE,
    &VERTICAL,
    &HORIZONTAL,
    &LINTEL,
    &INTERMEDIATE,
    &F_YK,
    &F_YWK,
];

pub const ALL: &[&[&Field]] = &[
    &[&ANNEX, &UNIT],
    infill::FIELDS,
    infill::CHANNEL_FIELDS,
    taken_in!(MATERIALS, PLAIN_FIELDS, IS_PLAIN),
    &[&masonry::BOND.when(IS_PLAIN)],
    &[
        &masonry::UNIT_WEIGHT.example("17.6 kN/m³"),
        &masonry::DENSITY_CLASS.when(When::All(&[IS_PLAIN, When::Absent(&masonry::UNIT_WEIGHT)])),
        &masonry::MODULUS,
        &POISSON,
        &masonry::CREEP,
    ],
    &[
        &LENGTH,
        &wall::THICKNESS.when(IS_PLAIN),
        &wall::HEIGHT.on_grid(courses),
        &STRAIGHT_HEAD,
        &wall::SLAB_RESTRAINT,
        &bars::PHI.when(IS_INFILL),
        &bars::LEVELLING_UNITS.when(IS_INFILL),
        &MESH,
    ],
    &[&AT, &WIDTH, &SILL, &OPENING_HEIGHT, &BEAM_V, &BEAM_M],
    taken_in!(REINFORCEMENT, BAR_FIELDS, IS_INFILL),
    &[
        &rules::SITUATION,
        &ONE_WAY,
        &bars::ANNEX_J.when(When::All(&[IS_INFILL, When::Given(&VERTICAL)])),
        &bars::ADD_SHARES.when(When::All(&[IS_INFILL, When::Given(&HORIZONTAL)])),
        &rules::GAMMA_M.help(
            "Left empty, the national value for the design situation.",
            "Leer: der nationale Wert der Bemessungssituation.",
        ),
        &rules::GAMMA_C.when(IS_INFILL),
        &rules::GAMMA_S.when(IS_INFILL),
    ],
    &[
        &solid::N,
        &solid::V,
        &solid::E,
        &solid::HEAD_MOMENT,
        &LOAD_NAME,
    ],
];
