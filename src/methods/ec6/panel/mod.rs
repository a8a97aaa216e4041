//! `ec6-panel`: a wall under lateral load, by flexure or by its permitted area.

mod fields;
mod figures;

use crate::calc::prelude::*;
use crate::codes::en1996::panel::{Edges, Pair};
use crate::codes::rules::Annex;
use crate::methods::fields::loads::each_load;
use crate::methods::fields::{rules, wall};
use crate::methods::figures::sketches;
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::model::wall::Wall;
use crate::proofs::en1996::panel::{Panel, PanelLoad, area};
use fields::{
    ABOVE_GROUND, BOTTOM, GREATEST_TOP_LOAD, LEFT, PRESSURE_ACROSS, PROCEDURE, Procedure, RIGHT,
    SHAPE, TOP, TOP_LOAD,
};

pub const METHOD: &Method = &Method {
    id: "ec6-panel",
    title: text("Wall under lateral load", "Wand unter Querlast"),
    summary: text(
        "Panels, gables, parapets and free-standing walls under wind, by EN 1996-1-1 or by their area.",
        "Ausfachungen, Giebel, Brüstungen und freistehende Wände unter Wind, nach EN 1996-1-1 oder nach ihrer Fläche.",
    ),
    standard: text("EN 1996", "EN 1996"),
    task: Task::Detail,
    fields: fields::ALL,
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "length",
            title: text("Limit over length", "Grenze über der Länge"),
            draw: Draw::Inputs(figures::over_length),
        },
        FigureKind {
            draw: Draw::Inputs(figures::elevation),
            ..sketches::ELEVATION
        },
    ],
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let wall = wall::read(inputs)?;
    if inputs.choice::<Procedure>(&PROCEDURE)? == Procedure::Area {
        let rules = rules::read(inputs, Annex::Germany);
        return area::check(
            sheet,
            &rules,
            &wall,
            inputs.choice(&SHAPE)?,
            inputs.term(&ABOVE_GROUND)?,
        );
    }
    if inputs.rows(LOADS).is_empty() {
        return Err(Missing(PRESSURE_ACROSS.topic()));
    }
    let Some(proof) = prepare(inputs, sheet, &wall)? else {
        return Ok(());
    };
    each_load(inputs, sheet, |row, sheet| {
        proof.check(sheet, read_load(row)?)
    })
}

fn prepare<'a>(
    inputs: &Inputs,
    sheet: &mut Sheet,
    wall: &'a Wall,
) -> Result<Option<Panel<'a>>, Missing> {
    let is_loaded = |row: &Inputs| {
        [&TOP_LOAD, &GREATEST_TOP_LOAD]
            .iter()
            .any(|field| row.number(field) > Some(0.0))
    };
    let has_top_load = inputs.rows(LOADS).iter().any(is_loaded);
    Panel::prepare(
        sheet,
        &rules::read(inputs, Annex::Recommended),
        wall,
        read_edges(inputs)?,
        has_top_load,
    )
}

fn read_edges(inputs: &Inputs) -> Result<Edges, Missing> {
    Ok(Edges {
        sides: Pair(inputs.choice(&LEFT)?, inputs.choice(&RIGHT)?),
        ends: Pair(inputs.choice(&BOTTOM)?, inputs.choice(&TOP)?),
    })
}

fn read_load(row: &Inputs) -> Result<PanelLoad, Missing> {
    Ok(PanelLoad {
        w: row.term(&PRESSURE_ACROSS)?,
        top_load: row.maybe_term(&TOP_LOAD),
        greatest_top_load: row.maybe_term(&GREATEST_TOP_LOAD),
    })
}
