//! The list of walls, with the storeys and types that they name.

use super::members;
use super::names::{Asker, Names};
use crate::calc::prelude::*;
use crate::codes::bracing::{Direction, Point};
use crate::methods::building::fields::*;
use crate::model::actions::Gravity;
use crate::model::building::plan::{Building, PlanWall, Share, refusal};

pub fn read_all(
    inputs: &Inputs,
    storeys: &Names,
    types: &Names,
    sheet: &mut Sheet,
) -> Result<Vec<PlanWall>, Missing> {
    let rows = inputs.rows(WALLS).iter().enumerate();
    rows.map(|(index, row)| read(row, index, storeys, types, sheet))
        .collect()
}

fn read(
    row: &Inputs,
    index: usize,
    storey_names: &Names,
    type_names: &Names,
    sheet: &mut Sheet,
) -> Result<PlanWall, Missing> {
    let name = row
        .text(&WALL_NAME)
        .map_or_else(|| format!("W{}", index + 1), str::to_owned);
    let asker = Asker {
        title: phrase!("Wall {}", "Wand {}", name.as_str()),
        row: Some(index),
    };
    let storeys = storey_names.between(sheet, &asker, row, &WALL_STOREYS, storey_names.all());
    let wanted = row.text(&TYPE).unwrap_or_default().split(',');
    let types: Vec<usize> = wanted
        .map(|wanted| {
            type_names
                .find(sheet, &asker, &TYPE, wanted.trim())
                .unwrap_or(0)
        })
        .collect();
    if types.len() > storeys.len() && !sheet.has(Effect::Invalid) {
        sheet.say(too_few_storeys(
            &name,
            index,
            if storeys.is_empty() { &TO } else { &TYPE },
        ));
    }
    let (direction, centre, length) = place(row, &asker, sheet)?;
    Ok(PlanWall {
        name,
        row: index,
        direction,
        centre,
        length,
        storeys,
        types,
        area: row.number(&TRIBUTARY_AREA),
        line_load: Gravity {
            permanent: row.number(&DEAD_LINE_LOAD).unwrap_or(0.0),
            imposed: row.number(&IMPOSED_LINE_LOAD).unwrap_or(0.0),
        },
        share: match (row.number(&SHARE), row.number(&RELIEF)) {
            (Some(share), _) => Share::Stated(share),
            (None, Some(relief)) => Share::Relieved(relief),
            (None, None) => Share::ByStiffness,
        },
        bases: Vec::new(),
    })
}

/// Its direction, its centre and its length, which mean nothing if its ends are refused.
fn place(
    row: &Inputs,
    asker: &Asker,
    sheet: &mut Sheet,
) -> Result<(Direction, Point, f64), Missing> {
    if !row.is_given(ENDS.start.x) {
        let centre = Point {
            x: row.term(&X)?.value(),
            y: row.term(&Y)?.value(),
        };
        return Ok((row.choice(&DIRECTION)?, centre, row.term(&LENGTH)?.value()));
    }
    Ok(match members::segment(sheet, asker, row, &ENDS)? {
        Some(axis) => (axis.direction, axis.centre(), axis.length()),
        None => (Direction::X, Point::default(), 0.0),
    })
}

pub fn require_slab_loads(sheet: &mut Sheet, building: &Building) {
    for wall in building.walls.iter().filter(|wall| wall.area.is_some()) {
        let mut storeys = building
            .storeys
            .get(wall.storeys.clone())
            .unwrap_or_default()
            .iter();
        if let Some(unloaded) = storeys.find(|storey| storey.load.permanent.is_none()) {
            sheet.say(no_slab_load(&wall.name, wall.row, &unloaded.name));
        }
    }
}

fn too_few_storeys(wall: &str, row: usize, field: &Field) -> Message {
    let text = phrase!(
        "Wall {} has fewer storeys than types, or ends below its start.",
        "Wand {} hat weniger Geschosse als Typen oder endet unter ihrem Anfang.",
        wall
    );
    refusal("wall-storeys", field, row, text).hint(phrase!(
        "Check from, to and type.",
        "from, to und type prüfen."
    ))
}

fn no_slab_load(wall: &str, row: usize, storey: &str) -> Message {
    let text = phrase!(
        "Wall {} has a tributary area, but storey {} has no load g.",
        "Wand {} hat eine Einzugsfläche, aber Geschoss {} hat keine Last g.",
        wall,
        storey
    );
    let hint = phrase!(
        "Enter g and q for the storey.",
        "g und q für das Geschoss eingeben."
    );
    refusal("no-slab-load", &TRIBUTARY_AREA, row, text).hint(hint)
}
