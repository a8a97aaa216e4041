//! The fields that choose the national values and the design situation.

use crate::calc::prelude::*;
use crate::codes::en1990::{PartialFactors, Situation};
use crate::codes::infill::FACTORS_CLAUSE;
use crate::codes::rules::{Annex, Edition, Rules};

pub const ANNEX: Field = OPTIONS
    .field("annex", "National values", "Nationale Werte")
    .choice::<Annex>()
    .default("recommended")
    .on_tab_of(MATERIALS)
    .help(
        "With the recommended values, γ_M must be entered.",
        "Bei den empfohlenen Werten ist γ_M einzugeben.",
    );

pub const EDITION: Field = OPTIONS
    .field("edition", "Edition", "Ausgabe")
    .choice::<Edition>()
    .default("2012")
    .on_tab_of(MATERIALS)
    .help(
        "Of the German annex to EN 1996-3. The present one is of 2019.",
        "Des Nationalen Anhangs zu DIN EN 1996-3. Aktuell ist die von 2019.",
    )
    .example("2019");

pub const SITUATION: Field = OPTIONS
    .field("situation", "Design situation", "Situation")
    .choice::<Situation>()
    .default("persistent")
    .help(
        "An earthquake lowers the partial factors and adds limits.",
        "Erdbeben senkt die Teilsicherheitsbeiwerte und bringt weitere Grenzen.",
    )
    .cite(FACTORS_CLAUSE);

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

/// `usual` holds where a form has no choice of annex.
pub fn read(inputs: &Inputs, usual: Annex) -> Rules {
    Rules {
        edition: inputs.maybe_choice(&EDITION).unwrap_or(Edition::Of2012),
        situation: inputs
            .maybe_choice(&SITUATION)
            .unwrap_or(Situation::Persistent),
        entered: PartialFactors {
            masonry: inputs.maybe_term(&GAMMA_M),
            concrete: inputs.maybe_term(&GAMMA_C),
            steel: inputs.maybe_term(&GAMMA_S),
        },
        ..Rules::of(inputs.maybe_choice(&ANNEX).unwrap_or(usual))
    }
}
