//! The fields that describe a masonry.

use super::infill;
use crate::calc::prelude::*;
use crate::codes::en1996_de::shear::{COMPRESSION_CLAUSE, TILTING_CLAUSE};
use crate::codes::masonry::{Family, HeadJoints, Mortar, StrengthClass, UnitKind, UnitType};
use crate::codes::sources::{EN_1996, HANDBOOK, PUSCH};
use crate::codes::tables;
use crate::model::masonry::{Masonry, Stated, UnitSize};

pub const STRENGTH_CLASS: Field = MATERIALS
    .field("strength_class", "Strength class", "Festigkeitsklasse")
    .choice::<StrengthClass>()
    .help(
        "Compressive strength class of the units.",
        "Druckfestigkeitsklasse der Steine.",
    )
    .example("12")
    .sizable();

pub const MORTAR: Field = MATERIALS
    .field("mortar", "Mortar", "Mörtel")
    .choice::<Mortar>()
    .help(
        "NM is general purpose, LM lightweight and DM thin-layer mortar.",
        "NM ist Normalmörtel, LM Leichtmörtel und DM Dünnbettmörtel.",
    )
    .example("NM IIa");

pub const HEAD_JOINTS: Field = MATERIALS
    .field("head_joints", "Head joints", "Stoßfugen")
    .choice::<HeadJoints>()
    .default("unfilled")
    .help(
        "Filled means mortar over about half the thickness or more.",
        "Vermörtelt heißt Mörtel auf etwa der halben Wanddicke oder mehr.",
    );

pub const UNIT_KIND: Field = MATERIALS
    .field("unit_kind", "Kind of unit", "Steinart")
    .choice::<UnitKind>()
    .help(
        "Sets the units' tensile strength. Units with grip holes count as perforated.",
        "Bestimmt die Steinzugfestigkeit. Steine mit Grifflöchern gelten als Hochlochsteine.",
    )
    .example("perforated");

pub const F_K: Field = MATERIALS
    .field("f_k", "Strength", "Festigkeit")
    .quantity("f_k", N_MM2, [0.5, 40.0, 0.1])
    .optional()
    .help(
        "Characteristic strength of the masonry. Leave it empty to choose unit and mortar.",
        "Charakteristische Mauerwerksfestigkeit. Leer lassen, um Stein und Mörtel zu wählen.",
    );

pub const LOOKS_UP: When = When::Absent(&F_K);

pub const UNIT_TYPE: Field = MATERIALS
    .field("unit_type", "Unit", "Stein")
    .choice::<UnitType>()
    .when(LOOKS_UP)
    .help(
        "HLz and Mz are clay, the others calcium silicate. KS P, KS L-P and KS XL go with DM.",
        "HLz und Mz sind Ziegel, die übrigen Kalksandstein. KS P, KS L-P und KS XL gehören zu DM.",
    )
    .cite(tables::F_K.clause)
    .example("KS L");

pub const STRENGTH_FIELDS: &[&Field] = &[
    &F_K,
    &UNIT_TYPE,
    &STRENGTH_CLASS.when(LOOKS_UP),
    &MORTAR.when(LOOKS_UP),
];

pub const BOND: Field = OPTIONS
    .field("bond_strength", "Count the bond", "Haftung ansetzen")
    .flag(true)
    .on_tab_of(MATERIALS)
    .help(
        "Without it, only friction carries the joints, and the edge strain needs no check.",
        "Ohne sie trägt in den Fugen nur Reibung, und die Randdehnung braucht keinen Nachweis.",
    );

pub const FAMILY: Field = MATERIALS.field("family", "Material", "Steinmaterial").choice::<Family>().optional().help(
    "Calcium silicate allows greater heights and has a capacity table. A chosen unit sets it.",
    "Kalksandstein erlaubt größere Höhen und hat eine Tragfähigkeitstafel. Ein gewählter Stein legt es fest.",
);

pub const UNIT_HEIGHT: Field = MATERIALS
    .field("unit_height", "Unit height", "Steinhöhe")
    .quantity("h_u", MM, [40.0, 1000.0, 125.0])
    .optional()
    .help(
        "For large units: decides on tilting and shear compression.",
        "Für große Steine: entscheidet über Kippen und Schubdruck.",
    );

pub const UNIT_LENGTH: Field = MATERIALS
    .field("unit_length", "Unit length", "Steinlänge")
    .quantity("l_u", MM, [100.0, 1500.0, 125.0])
    .optional()
    .when(When::Given(&UNIT_HEIGHT))
    .help(
        "Units higher than long can tilt if their head joints are unfilled.",
        "Steine, die höher als lang sind, können ohne Stoßfugenmörtel kippen.",
    )
    .cite(TILTING_CLAUSE);

pub const OVERLAP: Field = MATERIALS
    .field("overlap", "Overlap", "Überbindemaß")
    .quantity("l_ol", MM, [20.0, 750.0, 25.0])
    .optional()
    .help(
        "Under 0.4 of the unit's height, shear compression is checked.",
        "Unter 0,4 der Steinhöhe wird Schubdruck nachgewiesen.",
    )
    .cite(COMPRESSION_CLAUSE);

pub const MODULUS: Field = MATERIALS
    .field("E", "Modulus", "E-Modul")
    .quantity("E", N_MM2, [100.0, 50_000.0, 100.0])
    .optional()
    .help(
        "Left empty, 1000·f_k, or the maker's value for Dryfix.",
        "Leer: 1000·f_k, bei Dryfix der Wert des Herstellers.",
    )
    .cite(EN_1996.clause("3.7.2"));

pub const CREEP: Field = MATERIALS
    .field("creep", "Creep", "Endkriechzahl")
    .quantity("φ_∞", RATIO, [0.0, 4.0, 0.5])
    .default("1.5")
    .help(
        "Final creep coefficient. The default is a cautious assumption.",
        "Die Vorgabe ist eine vorsichtige Annahme.",
    )
    .cite(PUSCH.equation("3.35"));

pub const SIGMA_0: Field = MATERIALS
    .field("sigma_0", "Basic stress", "Grundwert")
    .quantity("σ_0", MN_M2, [0.1, 6.0, 0.1])
    .optional()
    .help(
        "From an approval. Left empty, it follows from class and mortar, for clay units.",
        "Aus einer Zulassung. Leer: aus Klasse und Mörtel, für Ziegel.",
    )
    .cite(HANDBOOK.table("4"));

pub const UNCUT_UNITS: Field = MATERIALS
    .field("uncut_units", "Uncut units", "Ungetrennte Steine")
    .flag(false)
    .help("A pier under 1000 cm² is of uncut units, or of units with under 35 % holes, and has no chases.", "Ein Pfeiler unter 1000 cm² besteht aus ungetrennten Steinen oder solchen mit unter 35 % Lochanteil und hat keine Schlitze.")
    .cite(HANDBOOK.table("5"));

pub const UNIT_WEIGHT: Field = MATERIALS
    .field("unit_weight", "Weight density", "Wichte")
    .quantity("γ", KN_M3, [0.0, 30.0, 0.5])
    .help("Of the finished wall.", "Der fertigen Wand.");

/// What a shear proof needs besides the compressive strength, under any standard.
pub const UNITS_AND_MORTAR: &[&Field] = &[&STRENGTH_CLASS, &UNIT_KIND, &MORTAR, &HEAD_JOINTS];
/// What the shear proof of Eurocode 6 needs besides.
pub const BOND_FIELDS: &[&Field] = &[&BOND, &UNIT_HEIGHT, &UNIT_LENGTH, &OVERLAP];

pub fn read(inputs: &Inputs) -> Result<Masonry, Missing> {
    Ok(Masonry {
        family: inputs.maybe_choice(&FAMILY),
        unit_type: inputs.maybe_choice(&UNIT_TYPE),
        kind: inputs.maybe_choice(&UNIT_KIND),
        class: inputs.maybe_choice(&STRENGTH_CLASS),
        mortar: inputs.maybe_choice(&MORTAR),
        head_joints: inputs
            .maybe_choice(&HEAD_JOINTS)
            .unwrap_or(HeadJoints::Unfilled),
        counts_bond: inputs.flag_or_default(&BOND),
        has_uncut_units: inputs.flag(&UNCUT_UNITS),
        unit_size: UnitSize {
            height: inputs.maybe_term(&UNIT_HEIGHT),
            length: inputs.maybe_term(&UNIT_LENGTH),
            overlap: inputs.maybe_term(&OVERLAP),
        },
        infill: infill::read(inputs)?,
        stated: Stated {
            f_k: inputs.maybe_term(&F_K),
            sigma_0: inputs.maybe_term(&SIGMA_0),
            modulus: inputs.maybe_term(&MODULUS),
            creep: inputs.maybe_term(&CREEP),
            unit_weight: inputs.maybe_term(&UNIT_WEIGHT),
        },
    })
}
