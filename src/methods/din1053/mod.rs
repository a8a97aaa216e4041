//! Existing buildings to DIN 1053-1, and the fields that its methods share.

pub mod basement;
pub mod bearing;
pub mod chase;
pub mod exact;
pub mod flexure;
pub mod panel;
pub mod ring_beam;
pub mod shear;
pub mod simplified;

use super::common;
use super::masonry::{self, look_up};
use crate::calc::prelude::*;
use crate::codes::din1053::{self, shear::SIGMA_0HS};
use crate::codes::masonry::{HeadJoints, Mortar, StrengthClass};
use crate::codes::sources::{DIN_1053, HANDBOOK};
use crate::codes::tables;

pub const STANDARD: Text = text("DIN 1053-1, withdrawn", "DIN 1053-1, zurückgezogen");

pub const LENGTH: Field = common::LENGTH.symbol("b").example("1.00 m");
pub const THICKNESS: Field = common::THICKNESS.symbol("d");
pub const HEIGHT: Field = common::HEIGHT.symbol("h_s").example("2.60 m");

pub const SIGMA_0: Field = MATERIALS
    .field("sigma_0", "Basic stress", "Grundwert")
    .quantity("σ_0", MN_M2, [0.1, 6.0, 0.1])
    .optional()
    .help(
        "From an approval. Left empty, it follows from class and mortar, for clay units.",
        "Aus einer Zulassung. Leer: aus Klasse und Mörtel, für Ziegel.",
    )
    .cite(HANDBOOK.table("4"));

const LOOKS_UP: When = When::Absent(&SIGMA_0);

/// For methods that need class and mortar for σ_0 alone.
pub const STRENGTH_FIELDS: &[&Field] = &[
    &SIGMA_0,
    &masonry::STRENGTH_CLASS.when(LOOKS_UP),
    &masonry::MORTAR.when(LOOKS_UP),
];

pub const UNCUT_UNITS: Field = MATERIALS
    .field("uncut_units", "Uncut units", "Ungetrennte Steine")
    .flag(false)
    .help("A pier under 1000 cm² is of uncut units, or of units with under 35 % holes, and has no chases.", "Ein Pfeiler unter 1000 cm² besteht aus ungetrennten Steinen oder solchen mit unter 35 % Lochanteil und hat keine Schlitze.")
    .cite(HANDBOOK.table("5"));

choices! {
    pub enum Procedure {
        Simplified = "simplified", "simplified", "vereinfacht";
        Exact = "exact", "exact", "genauer";
    }
}

pub const PROCEDURE: Field = OPTIONS
    .field("procedure", "Procedure", "Verfahren")
    .choice::<Procedure>()
    .default("simplified")
    .on_tab_of(WALL)
    .help(
        "The standard's simplified or exact method.",
        "Das vereinfachte oder das genauere Verfahren der Norm.",
    );

pub fn note_withdrawal(sheet: &mut Sheet) {
    let text = phrase!(
        "DIN 1053-1 is withdrawn and serves for existing buildings. Loads are service loads.",
        "DIN 1053-1 ist zurückgezogen und dient dem Bestand. Die Lasten sind Gebrauchslasten."
    );
    sheet.say(Message::note("withdrawn", text).cite(DIN_1053.whole()));
}

/// As typed, or from the table. `outer_thickness` is that of an outer wall, which may raise the lowest values.
pub fn sigma_0(
    inputs: &Inputs,
    sheet: &mut Sheet,
    outer_thickness: Option<Term>,
) -> Result<Term, Missing> {
    if let Some(given) = inputs.maybe_term(&SIGMA_0) {
        return Ok(given);
    }
    let (class, mortar) = (
        inputs.choice::<StrengthClass>(&masonry::STRENGTH_CLASS)?,
        inputs.choice::<Mortar>(&masonry::MORTAR)?,
    );
    if mortar == Mortar::I {
        let text = phrase!(
            "NM I is recalled to be barred from basements, the exact method, walls under 240 mm and buildings over two storeys.",
            "NM I ist der Erinnerung nach unzulässig in Kellern, im genaueren Verfahren, in Wänden unter 240 mm und über zwei Vollgeschossen."
        );
        sheet.say(
            Message::warning("mortar-I", text)
                .about(&masonry::MORTAR)
                .cite(DIN_1053.whole().recalled()),
        );
    }
    let has_footnote =
        class == StrengthClass::C2 && matches!(mortar, Mortar::Iia | Mortar::Light36);
    if has_footnote && outer_thickness.is_some_and(|d| sheet.given(d.at_least(qty(300.0, MM)))) {
        return Ok(sheet.step(din1053::SIGMA_0, tables::SIGMA_0.clause, qty(0.6, MN_M2)));
    }
    let remedy = text(
        "Enter σ_0 from the approval, or choose another pair.",
        "σ_0 aus der Zulassung eingeben oder ein anderes Paar wählen.",
    );
    Ok(look_up(
        sheet,
        tables::SIGMA_0,
        din1053::SIGMA_0,
        [&[class.key()], &[mortar.key()]],
        &masonry::MORTAR,
        remedy,
    ))
}

/// Without a mortar, or with NM I, the bond does not count. NM IIIa is taken as NM III, the strongest in the table.
pub fn sigma_0hs(inputs: &Inputs, sheet: &mut Sheet) -> Term {
    let joints = inputs
        .maybe_choice(&masonry::HEAD_JOINTS)
        .unwrap_or(HeadJoints::Unfilled);
    let mortar = match inputs.maybe_choice(&masonry::MORTAR) {
        None | Some(Mortar::I) => return sheet.found(SIGMA_0HS, tables::SIGMA_0HS.clause, 0.0),
        Some(Mortar::Iiia) => Mortar::Iii,
        Some(mortar) => mortar,
    };
    look_up(
        sheet,
        tables::SIGMA_0HS,
        SIGMA_0HS,
        [&[mortar.key()], &[joints.key()]],
        &masonry::MORTAR,
        masonry::OTHER_CHOICE,
    )
}

/// What a cross wall must be like to hold an edge.
pub fn note_bracing_walls(sheet: &mut Sheet, d: Term, h: Term, field: &Field) {
    let text = phrase!(
        "A cross wall that holds an edge is tied in, and at least {} thick and {} long.",
        "Eine haltende Querwand ist zug- und druckfest angeschlossen, mindestens {} dick und {} lang.",
        max(d / 3.0, qty(115.0, MM)).shown_in(MM),
        (0.2 * h).shown_in(M)
    );
    sheet.say(
        Message::note("bracing-walls", text)
            .about(field)
            .cite(HANDBOOK.clause("5.2")),
    );
}
