//! The fields that choose between the German and the recommended rule for shear, in the plane or across it.

use crate::calc::prelude::*;
use crate::codes::rules::{Annex, Rules};
use crate::methods::fields::masonry::{self, BOND};
use crate::methods::fields::rules;

pub const STANDARD: Text = Text::same("EN 1996-1-1");

pub const ANNEX: Field = rules::ANNEX.default("DE").help(
    "Germany has a rule of its own. The others take f_vk0 and f_b, and the recommended values also γ_M.",
    "Deutschland hat eine eigene Regel. Die übrigen brauchen f_vk0 und f_b, die empfohlenen Werte auch γ_M.",
);

pub const IS_GERMAN: When = When::Is(&ANNEX, &["DE"]);
pub const IS_RECOMMENDED: When = When::Is(&ANNEX, &["recommended", "AT"]);
pub const COUNTS_BOND: When = When::Is(&BOND, &["true"]);

pub const GAMMA_M: Field = Field {
    clause: None,
    ..rules::GAMMA_M
}
.help(
    "Left empty, 1.5 in Germany and 2.0 in Austria.",
    "Leer: 1,5 in Deutschland und 2,0 in Österreich.",
);

pub const F_VK0: Field = masonry::F_VK0.when(COUNTS_BOND).help(
    "From an annex or an approval. Left empty, the German value for the mortar.",
    "Aus einem Nationalen Anhang oder einer Zulassung. Leer: der deutsche Wert des Mörtels.",
);

/// Says beside the verdict that it is not the German one, which these methods take by default.
pub fn name(sheet: &mut Sheet, rules: &Rules) {
    if rules.annex != Annex::Germany {
        sheet.qualify(rules.annex.label());
    }
}
