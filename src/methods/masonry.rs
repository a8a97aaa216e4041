//! The fields that describe units and mortar in the German methods.

use crate::calc::prelude::*;
use crate::codes::masonry::{HeadJoints, Mortar, StrengthClass, UnitKind};
use crate::codes::table::{Probe, Table};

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

/// Looks a value up by choices. A gap in the table is a limit of application, and `remedy` says what to do.
pub fn look_up(
    sheet: &mut Sheet,
    table: &Table,
    var: &'static Var,
    keys: [&[&'static str]; 2],
    field: &Field,
    remedy: Text,
) -> Term {
    let [row, column] = keys.map(|keys| keys.iter().copied().map(Probe::Word).collect::<Vec<_>>());
    table.take(sheet, var, &row, &column).unwrap_or_else(|| {
        let text = phrase!(
            "The table has no {} for {}.",
            "Die Tabelle hat kein {} für {}.",
            Text::same(var.symbol),
            Phrase::list(keys.concat())
        );
        sheet.say(
            Message::out_of_scope("not-in-table", text)
                .about(field)
                .hint(remedy)
                .cite(table.clause),
        );
        var.of(f64::NAN)
    })
}

pub const OTHER_CHOICE: Text = text(
    "Choose one that the table has.",
    "Einen Eintrag der Tabelle wählen.",
);
