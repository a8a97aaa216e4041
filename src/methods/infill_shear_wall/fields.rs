//! The inputs of an infill shear wall.

use crate::calc::prelude::*;
use crate::codes::infill::FACTORS_CLAUSE;
use crate::codes::sources::{EN_1996, PUSCH};
use crate::methods::common::{self, HELD_SIDES, LOAD_NAME, SLAB_RESTRAINT};
use crate::methods::infill_material::{
    self, COURSE_HEIGHT, HORIZONTAL_CHANNELS, SITUATION, UNIT, channel_spacing, course_height,
};

pub const LENGTH: Field = common::LENGTH
    .quantity("l", M, [0.2, 50.0, 0.25])
    .help(
        "A whole number of channels: 0.25 m each, or 0.20 m for the 20-40 unit.",
        "Ein Vielfaches des Kanalabstands: 0,25 m, beim Ziegel 20-40 0,20 m.",
    )
    .on_grid(channel_spacing)
    .example("3.00 m");

pub const HEIGHT: Field = common::HEIGHT
    .help(
        "Height between the slabs, in courses of 0.25 m.",
        "Höhe zwischen den Decken, in Scharen von 0,25 m.",
    )
    .on_grid(course_height);

pub const LEVELLING_UNITS: Field = WALL
    .field("levelling_units", "Levelling units", "Höhenausgleich")
    .flag(false)
    .help(
        "Levelling units make up a height between whole courses.",
        "Höhenausgleichsziegel erlauben Höhen zwischen ganzen Scharen.",
    )
    .cite(PUSCH.clause("7.1"));

pub const PHI: Field = WALL
    .field("phi", "Buckling factor", "Abminderung")
    .quantity("Φ", RATIO, [0.05, 1.0, 0.05])
    .default("1")
    .help(
        "Reduces N_Rd for buckling out of the plane. Take it from ec6-vertical.",
        "Mindert N_Rd für Knicken aus der Ebene ab. Aus ec6-vertical übernehmen.",
    )
    .cite(PUSCH.equation("3.30"));

pub const EDGE: Field = REINFORCEMENT
    .field("edge", "Edge bars", "Randstäbe")
    .bars(false)
    .help(
        "Bars in each of the two end channels. Empty for none.",
        "Stäbe in jedem der beiden Endkanäle. Leer: keine.",
    )
    .cite(PUSCH.clause("3.1.2.4"))
    .example("4Ø10");

pub const VERTICAL: Field = REINFORCEMENT
    .field("vertical", "Vertical bars", "Vertikalstäbe")
    .bars(true)
    .help(
        "Bars per inner channel, and their spacing in mm. Empty for none.",
        "Stäbe je innerem Kanal und ihr Abstand in mm. Leer: keine.",
    )
    .cite(PUSCH.clause("3.1.2.4"))
    .on_grid(channel_spacing)
    .example("2Ø8/500");

pub const HORIZONTAL: Field = REINFORCEMENT
    .field("horizontal", "Horizontal bars", "Horizontalstäbe")
    .bars(true)
    .help(
        "Bars per layer, and the spacing of the layers in mm. Empty for none.",
        "Stäbe je Lage und Abstand der Lagen in mm. Leer: keine.",
    )
    .cite(PUSCH.clause("3.1.2.4"))
    .on_grid(course_height)
    .example("2Ø8/500");

pub const F_YK: Field = REINFORCEMENT
    .field("f_yk", "Steel", "Betonstahl")
    .quantity("f_yk", N_MM2, [400.0, 600.0, 50.0])
    .default("550 N/mm²")
    .help(
        "Yield strength of the ribbed bars. B 550 B is recommended.",
        "Streckgrenze der gerippten Stäbe. Empfohlen ist B 550 B.",
    )
    .cite(PUSCH.clause("3.1.2.4"));

pub const F_YWK: Field = REINFORCEMENT
    .field("f_ywk", "Horizontal", "Horizontal")
    .quantity("f_ywk", N_MM2, [400.0, 600.0, 50.0])
    .optional()
    .when(When::Given(&HORIZONTAL))
    .help(
        "Yield strength of the horizontal bars, if it differs from f_yk.",
        "Streckgrenze der horizontalen Stäbe, falls sie von f_yk abweicht.",
    );

pub const ANNEX_J: Field = OPTIONS
    .field("annex_j", "Annex J", "Anhang J")
    .flag(true)
    .on_tab_of(REINFORCEMENT)
    .help(
        "A reinforced wall may take its shear strength from the ratio of its vertical steel.",
        "Eine bewehrte Wand darf die Schubfestigkeit aus dem vertikalen Bewehrungsgrad ansetzen.",
    )
    .cite(EN_1996.annex("J"));

pub const ADD_SHARES: Field = OPTIONS
    .field("add_shares_at_open_foot", "Add at open foot", "Anteile addieren")
    .flag(false)
    .on_tab_of(REINFORCEMENT)
    .help(
        "Counts the horizontal bars even where the section is open. Sliding is then not covered.",
        "Setzt die horizontalen Stäbe auch bei ganz klaffendem Querschnitt an. Gleiten ist dann nicht abgedeckt.",
    );

pub const PLASTIC: Field = OPTIONS
    .field("plastic", "Plastic analysis", "Plastisch rechnen")
    .flag(true)
    .on_tab_of(MATERIALS)
    .help(
        "Takes l − 2e as the compressed length where the elastic edge stress exceeds f_d.",
        "Setzt l − 2e als überdrückte Länge an, wenn die elastische Randspannung f_d übersteigt.",
    )
    .cite(PUSCH.equation("3.15"));

const fn factor(
    key: &'static str,
    symbol: &'static str,
    en: &'static str,
    de: &'static str,
) -> Field {
    OPTIONS
        .field(key, en, de)
        .quantity(symbol, RATIO, [1.0, 3.0, 0.05])
        .optional()
        .on_tab_of(MATERIALS)
        .help(
            "Left empty, the Austrian value for the design situation.",
            "Leer: der österreichische Wert der Bemessungssituation.",
        )
        .cite(FACTORS_CLAUSE)
}

pub const GAMMA_M: Field = factor("gamma_M", "γ_M", "Masonry factor", "Beiwert Ziegel");
pub const GAMMA_C: Field = factor("gamma_C", "γ_C", "Concrete factor", "Beiwert Beton");
pub const GAMMA_S: Field = factor("gamma_S", "γ_S", "Steel factor", "Beiwert Stahl");

pub const N: Field = LOADS
    .field("N", "Normal force", "Normalkraft")
    .quantity("N_Ed", KN, [-100_000.0, 100_000.0, 10.0])
    .help(
        "Design value, compression positive. Check the least and the greatest. The wall's weight is not added.",
        "Bemessungswert, Druck positiv. Kleinsten und größten Wert prüfen. Das Wandgewicht wird nicht addiert.",
    )
    .cite(PUSCH.clause("3.1.3"))
    .example("400 kN");

pub const V: Field = LOADS
    .field("V", "Shear force", "Querkraft")
    .quantity("V_Ed", KN, [-50_000.0, 50_000.0, 10.0])
    .help(
        "Design value at the head, in the plane of the wall.",
        "Bemessungswert am Wandkopf, in Wandebene.",
    )
    .cite(PUSCH.clause("3.1.3"))
    .example("150 kN")
    .lateral();

pub const E: Field = LOADS
    .field("e", "Eccentricity", "Ausmitte")
    .quantity("e_N", M, [-25.0, 25.0, 0.05])
    .default("0 m")
    .help(
        "Of the normal force along the wall; positive in the direction of a positive V.",
        "Der Normalkraft in Wandrichtung; positiv in Richtung einer positiven Querkraft.",
    )
    .cite(PUSCH.clause("3.1.3"));

pub const HEAD_MOMENT: Field = LOADS
    .field("M", "Head moment", "Kopfmoment")
    .quantity("M_0", KNM, [-500_000.0, 500_000.0, 10.0])
    .default("0 kNm")
    .help(
        "From the storeys above, in the plane; positive if it turns like a positive V.",
        "Aus den Geschossen darüber, in Wandebene; positiv, wenn es wie eine positive Querkraft dreht.",
    )
    .lateral();

pub const ALL: &[&[&Field]] = &[
    &[
        &LENGTH,
        &HEIGHT,
        &SLAB_RESTRAINT,
        &HELD_SIDES,
        &PHI,
        &LEVELLING_UNITS,
        &UNIT,
    ],
    infill_material::FIELDS,
    &[
        &COURSE_HEIGHT,
        &HORIZONTAL_CHANNELS,
        &EDGE,
        &VERTICAL,
        &HORIZONTAL,
        &F_YK,
        &F_YWK,
    ],
    &[
        &SITUATION,
        &ANNEX_J,
        &ADD_SHARES,
        &PLASTIC,
        &GAMMA_M,
        &GAMMA_C,
        &GAMMA_S,
    ],
    &[&N, &V, &E, &HEAD_MOMENT, &LOAD_NAME],
];
