//! From a building's lists to a house whose plan shares the slabs.

use super::members::{self, Lists};
use super::names::{Asker, Names};
use super::{storeys, types, walls};
use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::codes::bracing::PerAxis;
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::masonry::WallRole;
use crate::methods::building::fields::{self, STOREYS, WALLS};
use crate::methods::building::plan_fields::*;
use crate::methods::building::type_fields::{self, TYPES};
use crate::methods::wall;
use crate::model::building::plan::{Mass, PlanWall, Share, refusal};
use crate::model::building::wall_type::WallType;
use crate::model::house::{Description, Detail, House, Stated, StoreyFacts};
use crate::model::plan::roof::{Roof, RoofSupport};
use crate::model::plan::shapes::{Segment, TOLERANCE};
use crate::model::plan::{Build, Plan, Storey, WallLine};

/// Beyond these, the search for what stands on what would take minutes.
const MOST_STOREYS: usize = 40;
const MOST_SLAB_PARTS: usize = 60;
const MOST_PIER_STOREYS: usize = 20_000;

/// With how each wall shares the horizontal loads. None if the input is refused before its plan can be drawn.
pub fn house(inputs: &Inputs, sheet: &mut Sheet) -> Result<Option<(House, Vec<Share>)>, Missing> {
    if let Some(excess) = excess(inputs) {
        sheet.say(excess);
        return Ok(None);
    }
    let basis = wall::read::basis(inputs, sheet)?;
    let (storeys, facts) = read_storeys(inputs, sheet)?;
    let types = types::read_all(inputs, Some(basis), sheet)?;
    let mut details = Vec::new();
    for (index, (row, wall_type)) in inputs.rows(TYPES).iter().zip(&types).enumerate() {
        details.push(Detail {
            basis: types::basis(row, basis),
            plaster: row.maybe_term(&type_fields::PLASTER),
            bearing_depth: row.number(&type_fields::BEARING_DEPTH),
        });
        if let Some(depth) = details[index]
            .bearing_depth
            .filter(|a| *a > wall_type.t.value())
        {
            let spot = Spot::of(
                Topic::new(TYPES.key, type_fields::BEARING_DEPTH.key()),
                Some(index),
            );
            sheet.say(bearing_too_deep(&wall_type.name, depth, wall_type.t.value()).at(spot));
        }
    }
    let storey_names = Names::of_storeys(storeys.iter().map(|storey| storey.name.clone()));
    let type_names = Names::of_types(types.iter().map(|each| each.name.clone()));
    let rows = walls::read_all(inputs, &storey_names, &type_names, sheet)?;
    if sheet.has(Effect::Invalid) {
        return Ok(None);
    }
    let builds: Vec<Build> = (0..types.len())
        .map(|index| build(index, &types[index], &details[index]))
        .collect();
    let stated: Vec<Stated> = inputs.rows(WALLS).iter().map(stated).collect();
    let mut walls = Vec::new();
    for ((wall, row), stated) in rows.iter().zip(inputs.rows(WALLS)).zip(&stated) {
        walls.push(line(wall, row, stated, &builds)?);
    }
    let lists = Lists {
        inputs,
        storeys: &storeys,
        storey_names: &storey_names,
    };
    lists.add_openings(sheet, &mut walls)?;
    let plan = Plan {
        walls,
        slab_parts: lists.slab_parts(sheet)?,
        beams: lists.beams(sheet)?,
        columns: lists.columns(sheet)?,
        roof: roof(inputs, &type_names, &builds, sheet)?,
        has_cast_slabs: inputs.flag(&CAST_SLABS),
        size: PerAxis {
            x: inputs.number(&fields::SIZE_X),
            y: inputs.number(&fields::SIZE_Y),
        },
        storeys,
    };
    let given = Description {
        plan,
        types,
        details,
        stated,
        storeys: facts,
        soil: wall::read::soil(inputs, basis.standard)?,
        slab_modulus: inputs.term(&SLAB_MODULUS)?,
    };
    refuse_misfits(sheet, &given);
    let shares = rows.iter().map(|wall| wall.share).collect();
    Ok((!sheet.has(Effect::Invalid)).then(|| (House::of(given), shares)))
}

fn excess(inputs: &Inputs) -> Option<Message> {
    let of_row = |row: &Inputs| {
        let walls = row.text(&IN_WALL).unwrap_or_default().split(',').count();
        walls * row.number(&COUNT).unwrap_or(1.0) as usize
    };
    let openings: usize = inputs.rows(OPENINGS).iter().map(of_row).sum();
    let members = [WALLS, BEAMS, COLUMNS].map(|list| inputs.rows(list).len());
    let storeys = inputs.rows(STOREYS).len();
    let each = [
        (
            storeys,
            MOST_STOREYS,
            text("storeys", "Geschosse"),
            &fields::STOREY_NAME,
        ),
        (
            inputs.rows(SLABS).len(),
            MOST_SLAB_PARTS,
            text("parts of slabs", "Deckenteile"),
            &SURFACE,
        ),
        (
            (members.iter().sum::<usize>() + openings) * storeys,
            MOST_PIER_STOREYS,
            text("piers in all its storeys", "Pfeiler in allen Geschossen"),
            &fields::WALL_NAME,
        ),
    ];
    let (_, most, what, field) = each.into_iter().find(|(count, most, ..)| count > most)?;
    let text = phrase!(
        "A house can have {} {} at most.",
        "Ein Haus kann höchstens {} {} haben.",
        most,
        what
    );
    Some(
        refusal("too-many", field, 0, text)
            .hint(phrase!("Split the building.", "Das Gebäude aufteilen.")),
    )
}

fn read_storeys(
    inputs: &Inputs,
    sheet: &mut Sheet,
) -> Result<(Vec<Storey>, Vec<StoreyFacts>), Missing> {
    let (mut all, mut facts) = (Vec::<Storey>::new(), Vec::new());
    for (storey, row) in storeys::read_all(inputs, sheet)?
        .into_iter()
        .zip(inputs.rows(STOREYS))
    {
        if storey.area_load().permanent == 0.0 {
            sheet.say(no_slab_load(&storey.name, all.len()));
        }
        if all.iter().any(|earlier| earlier.name == storey.name) {
            sheet.say(same_name(&storey.name, &fields::STOREY_NAME, all.len()));
        }
        facts.push(StoreyFacts {
            fill: row.number(&FILL),
            weight: match storey.mass {
                Mass::Weight(weight) => Some(weight),
                Mass::FloorArea(_) => None,
            },
            mass_centre: storey.mass_centre,
        });
        all.push(Storey {
            height: storey.top - storey.foot,
            clear_height: storey.clear_height,
            load: storey.area_load(),
            span: row.choice(&SPAN)?,
            name: storey.name,
        });
    }
    Ok((all, facts))
}

fn build(index: usize, wall_type: &WallType, detail: &Detail) -> Build {
    let thickness = wall_type.t.value();
    Build {
        wall_type: index,
        thickness,
        weight: wall_type.unit_weight * thickness + detail.plaster.map_or(0.0, Term::value),
    }
}

pub(super) fn stated(row: &Inputs) -> Stated {
    Stated {
        role: row.maybe_choice(&ROLE),
        support: row.maybe_choice(&SUPPORT),
        span: row.number(&SLAB_SPAN),
        bearing_depth: row.number(&BEARING_DEPTH),
        held: row.whole(&HELD_SIDES).ok().map(HeldSides::from),
        side_distance: row.number(&SIDE_DISTANCE),
        fill: row.number(&WALL_FILL),
    }
}

fn line(
    wall: &PlanWall,
    row: &Inputs,
    stated: &Stated,
    builds: &[Build],
) -> Result<WallLine, Missing> {
    let (extent, direction) = (wall.extent(), wall.direction);
    let ends = match row.is_given(fields::ENDS.start.x) {
        true => members::points(row, &fields::ENDS)?,
        false => [extent.low, extent.high],
    };
    Ok(WallLine {
        name: wall.name.clone(),
        axis: Segment::joining(ends[0], ends[1]).ok_or(Missing(fields::ENDS.end.x.topic()))?,
        is_reversed: ends[0][direction] > ends[1][direction],
        storeys: wall.storeys.clone(),
        builds: wall
            .storeys
            .clone()
            .map(|storey| builds[wall.type_index(storey)])
            .collect(),
        openings: Vec::new(),
        area: wall.area,
        line_load: wall.line_load,
        is_outer: stated.role.map(|role| role != WallRole::Inner),
    })
}

fn roof(
    inputs: &Inputs,
    type_names: &Names,
    builds: &[Build],
    sheet: &mut Sheet,
) -> Result<Option<Roof>, Missing> {
    let flat = |snow: f64| Roof {
        slope: 0.0,
        ridge: None,
        weight: 0.0,
        snow,
        overhang: 0.0,
        rests_on: RoofSupport::Slab,
        has_gables: false,
        gable: None,
    };
    let Some(pitch) = inputs.number(&PITCH) else {
        return Ok(inputs.number(&SNOW).map(flat));
    };
    let asker = Asker {
        title: phrase!("Roof", "Dach"),
        row: None,
    };
    let gable = inputs
        .text(&GABLE_TYPE)
        .and_then(|name| type_names.find(sheet, &asker, &GABLE_TYPE, name));
    Ok(Some(Roof {
        slope: pitch.tan(),
        ridge: inputs.maybe_choice(&RIDGE),
        weight: inputs.term(&ROOF_WEIGHT)?.value(),
        snow: inputs.term(&SNOW)?.value(),
        overhang: inputs.term(&OVERHANG)?.value(),
        rests_on: inputs.choice(&RESTS_ON)?,
        has_gables: inputs.flag(&GABLES),
        gable: gable.map(|index| builds[index]),
    }))
}

fn refuse_misfits(sheet: &mut Sheet, given: &Description) {
    let plan = &given.plan;
    let height_from = |storey: usize| {
        plan.storeys[storey..]
            .iter()
            .map(|each| each.height)
            .sum::<f64>()
    };
    for (index, facts) in given.storeys.iter().enumerate() {
        if let Some(fill) = facts
            .fill
            .filter(|fill| *fill > height_from(index) + TOLERANCE)
        {
            sheet.say(fill_above_house(fill).at(Spot::of(&FILL, Some(index))));
        }
    }
    let mut names = std::collections::HashSet::new();
    for (index, (wall, stated)) in plan.walls.iter().zip(&given.stated).enumerate() {
        if !names.insert(&wall.name) {
            sheet.say(same_name(&wall.name, &fields::WALL_NAME, index));
        }
        if let Some(fill) = stated
            .fill
            .filter(|fill| *fill > height_from(wall.storeys.start) + TOLERANCE)
        {
            sheet.say(fill_above_house(fill).at(Spot::of(&WALL_FILL, Some(index))));
        }
        let thickest = wall
            .builds
            .iter()
            .map(|build| build.thickness)
            .fold(0.0, f64::max);
        if let Some(depth) = stated.bearing_depth.filter(|depth| *depth > thickest) {
            sheet.say(
                bearing_too_deep(&wall.name, depth, thickest)
                    .at(Spot::of(&BEARING_DEPTH, Some(index))),
            );
        }
    }
}

fn no_slab_load(name: &str, row: usize) -> Message {
    let text = phrase!(
        "The slab above {} has no load g.",
        "Die Decke über {} hat keine Last g.",
        name
    );
    let hint = phrase!(
        "Enter g, with the slab's own weight.",
        "g samt Eigenlast der Decke eingeben."
    );
    refusal("no-slab-load", &fields::DEAD_LOAD, row, text).hint(hint)
}

fn same_name(name: &str, field: &Field, row: usize) -> Message {
    let text = phrase!("“{}” names two rows.", "„{}“ benennt zwei Zeilen.", name);
    refusal("same-name", field, row, text).hint(phrase!(
        "Give each a name of its own.",
        "Jeder einen eigenen Namen geben."
    ))
}

fn fill_above_house(fill: f64) -> Message {
    let text = phrase!(
        "The fill of {} reaches above the top slab.",
        "Die Anschüttung von {} reicht über die oberste Decke.",
        Amount::new(fill, M)
    );
    let hint = phrase!(
        "Measure it from the foot of the wall.",
        "Vom Wandfuß aus messen."
    );
    Message::invalid("fill-above-wall", text).hint(hint)
}

fn bearing_too_deep(name: &str, depth: f64, thickness: f64) -> Message {
    let text = phrase!(
        "{}: the slab bears {} deep, but the wall is only {} thick.",
        "{}: Die Decke liegt {} tief auf, die Wand ist aber nur {} dick.",
        name,
        Amount::exact(depth, MM),
        Amount::exact(thickness, MM)
    );
    let hint = phrase!(
        "Enter the thickness for a full bearing.",
        "Bei voller Auflagerung die Wanddicke eingeben."
    );
    Message::invalid("bearing-too-deep", text).hint(hint)
}
