//! Printed values that the program does not reproduce, and why.

use crate::calc::prelude::*;

const FILE: &str = include_str!("../../../verification/misprints.txt");

/// Blocks of three lines: where, and the reason in English and in German.
pub fn all() -> impl Iterator<Item = (&'static str, Text)> {
    FILE.split("\n\n").filter_map(|block| {
        let mut lines = block.lines();
        Some((lines.next()?, text(lines.next()?, lines.next()?)))
    })
}

pub fn write(sheet: &mut Sheet) {
    sheet.heading(
        "Known misprints and differences",
        "Bekannte Druckfehler und Abweichungen",
    );
    sheet.grid(|| {
        Grid::with_columns(
            text(
                "Where the program does not follow its sources",
                "Wo das Programm seinen Quellen nicht folgt",
            )
            .into(),
            [text("Source", "Quelle"), text("Reason", "Grund")],
            all()
                .map(|(place, reason)| vec![super::source(place), reason.into()])
                .collect(),
        )
    });
}
