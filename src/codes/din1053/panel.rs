//! Non-loadbearing outer walls of clay: the areas that Kirtschig found to need no proof.

use crate::calc::prelude::*;
use crate::codes::table::{Probe, interpolated};
use crate::codes::tables::PANEL;

vars! {
    CLAY_AREA = "A_clay", "A_zul,K", M2, "Area for clay, after Kirtschig", "Fläche für Ziegel nach Kirtschig";
}

/// What the table asks about a panel.
#[derive(Clone, Copy, Debug)]
pub struct ClayPanel {
    pub held_edges: Term,
    pub d: Term,
    pub above_ground: Term,
    /// Height over length.
    pub ratio: Term,
}

/// None outside the table, and for a dash.
pub fn kirtschig_area(sheet: &mut Sheet, panel: ClayPanel) -> Option<Term> {
    let (rows, columns) = (&PANEL.content().rows, &PANEL.content().columns);
    let row = *rows
        .matching(&[panel.held_edges.into(), panel.d.into()])
        .first()?;
    let at_this_height = columns.matching(&[panel.above_ground.into(), Probe::Any]);
    let [left, right] = columns.around(&at_this_height, 1, panel.ratio.value())?;
    let ratios = [columns.term(left, 1), columns.term(right, 1)];
    let areas = [
        PANEL.read(sheet, [row, left])?,
        PANEL.read(sheet, [row, right])?,
    ];
    Some(sheet.step(
        CLAY_AREA,
        PANEL.clause,
        interpolated(panel.ratio, ratios, areas),
    ))
}
