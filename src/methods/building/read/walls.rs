//! One row of the list of walls, with the storeys and types that it names.

use crate::calc::prelude::*;
use crate::codes::bracing::Point;
use crate::methods::building::fields::*;
use crate::model::actions::Gravity;
use crate::model::building::plan::{Building, PlanWall, Share, refusal};

pub fn read(
    row: &Inputs,
    index: usize,
    building: &Building,
    sheet: &mut Sheet,
) -> Result<PlanWall, Missing> {
    let name = row
        .text(&WALL_NAME)
        .map_or_else(|| format!("W{}", index + 1), str::to_owned);
    let finder = Finder {
        building,
        wall: &name,
        row: index,
    };
    let from = row
        .text(&FROM)
        .map_or(0, |wanted| finder.storey(sheet, &FROM, wanted));
    let top = building.storeys.len().saturating_sub(1);
    let to = row
        .text(&TO)
        .map_or(top, |wanted| finder.storey(sheet, &TO, wanted));
    let type_names = row.text(&TYPE).unwrap_or_default().split(',');
    let types: Vec<usize> = type_names
        .map(|wanted| finder.wall_type(sheet, wanted.trim()))
        .collect();
    if types.len() + from > to + 1 && !sheet.has(Effect::Invalid) {
        sheet.say(too_few_storeys(
            &name,
            index,
            if from > to { &TO } else { &TYPE },
        ));
    }
    let area = row.number(&TRIBUTARY_AREA);
    let storeys = building.storeys.get(from..=to).unwrap_or_default();
    if area.is_some()
        && let Some(unloaded) = storeys
            .iter()
            .find(|storey| storey.load.permanent.is_none())
    {
        sheet.say(no_slab_load(&name, index, &unloaded.name));
    }
    Ok(PlanWall {
        name,
        direction: row.choice(&DIRECTION)?,
        centre: Point {
            x: row.term(&X)?.value(),
            y: row.term(&Y)?.value(),
        },
        length: row.term(&LENGTH)?.value(),
        storeys: from..to + 1,
        types,
        area,
        line_load: Gravity {
            permanent: row.number(&DEAD_LINE_LOAD).unwrap_or(0.0),
            imposed: row.number(&IMPOSED_LINE_LOAD).unwrap_or(0.0),
        },
        share: match (row.number(&SHARE), row.number(&RELIEF)) {
            (Some(share), _) => Share::Stated(share),
            (None, Some(relief)) => Share::Relieved(relief),
            (None, None) => Share::ByStiffness,
        },
        base: None,
    })
}

/// Finds what a wall names. An unknown name is refused, and gives the first.
struct Finder<'a> {
    building: &'a Building,
    wall: &'a str,
    row: usize,
}

impl Finder<'_> {
    fn storey(&self, sheet: &mut Sheet, field: &Field, wanted: &str) -> usize {
        let names: Vec<&str> = self
            .building
            .storeys
            .iter()
            .map(|storey| storey.name.as_str())
            .collect();
        let by_name = names
            .iter()
            .position(|name| name.eq_ignore_ascii_case(wanted));
        let by_number = (0..names.len()).find(|index| wanted.parse() == Ok(index + 1));
        by_name
            .or(by_number)
            .unwrap_or_else(|| self.refuse(sheet, field, wanted, &names))
    }

    fn wall_type(&self, sheet: &mut Sheet, wanted: &str) -> usize {
        let names: Vec<&str> = self
            .building
            .types
            .iter()
            .map(|each| each.name.as_str())
            .collect();
        let exactly = names.iter().position(|name| *name == wanted);
        let in_any_case = names
            .iter()
            .position(|name| name.eq_ignore_ascii_case(wanted));
        exactly
            .or(in_any_case)
            .unwrap_or_else(|| self.refuse(sheet, &TYPE, wanted, &names))
    }

    fn refuse(&self, sheet: &mut Sheet, field: &Field, wanted: &str, known: &[&str]) -> usize {
        let text = phrase!(
            "Wall {}: there is no “{}”.",
            "Wand {}: „{}“ gibt es nicht.",
            self.wall,
            wanted
        );
        let hint = if known.is_empty() {
            phrase!("Add a wall type first.", "Zuerst einen Wandtyp anlegen.")
        } else {
            phrase!(
                "Known are: {}.",
                "Bekannt sind: {}.",
                Phrase::list(known.iter().copied().take(30))
            )
        };
        sheet.say(refusal("unknown-name", field, self.row, text).hint(hint));
        0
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
