//! The storeys and walls of a building, and their weights.

use std::ops::Range;

use super::fields::*;
use super::types::{self, WallType};
use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::codes::bracing::Direction;
use crate::codes::infill::Situation;

/// Walls times storeys; far more would take minutes to check.
const MOST_WALL_STOREYS: usize = 50_000;

#[derive(Clone, Debug)]
pub struct Storey {
    pub name: String,
    /// The heights of its floor and of the floor above.
    pub levels: [f64; 2],
    pub clear_height: f64,
    /// Permanent and imposed load on the slab above.
    pub area_loads: [Option<f64>; 2],
    pub mass: Mass,
    pub mass_centre: [Option<f64>; 2],
}

#[derive(Clone, Copy, Debug)]
pub enum Mass {
    Weight(f64),
    FloorArea(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Share {
    ByStiffness,
    Stated(f64),
    /// This fraction of its force goes to other walls.
    Relieved(f64),
}

#[derive(Clone, Debug)]
pub struct Wall {
    pub name: String,
    pub direction: Direction,
    pub centre: [f64; 2],
    pub length: f64,
    pub storeys: Range<usize>,
    /// Its type in each of its storeys, as far as they are listed.
    types: Vec<usize>,
    area: Option<f64>,
    line_loads: [f64; 2],
    pub share: Share,
    /// The wall that it stands on, if it starts above the ground.
    pub base: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct Building {
    pub storeys: Vec<Storey>,
    pub types: Vec<WallType>,
    pub walls: Vec<Wall>,
    /// The lower left and the upper right corner of the plan.
    pub outline: [[f64; 2]; 2],
}

pub fn refuse(
    sheet: &mut Sheet,
    id: &'static str,
    field: &Field,
    row: usize,
    text: Phrase,
    hint: Phrase,
) {
    sheet.say(
        Message::invalid(id, text)
            .at(Spot::of(field, Some(row)))
            .hint(hint),
    );
}

impl Wall {
    pub fn along(&self) -> f64 {
        self.centre[self.direction as usize]
    }

    pub fn across(&self) -> f64 {
        self.centre[self.direction.other() as usize]
    }

    pub fn ends(&self) -> [[f64; 2]; 2] {
        [-0.5, 0.5].map(|side| {
            let mut end = self.centre;
            end[self.direction as usize] += side * self.length;
            end
        })
    }

    /// Which of the building's types it has in one of its storeys.
    pub fn type_index(&self, storey: usize) -> usize {
        self.types
            .get(storey - self.storeys.start)
            .or(self.types.last())
            .copied()
            .unwrap_or(0)
    }
}

impl Building {
    /// None if the input is refused.
    pub fn read(inputs: &Inputs, sheet: &mut Sheet) -> Result<Option<Self>, Missing> {
        let storeys = read_storeys(inputs, sheet)?;
        let situation = if inputs.is_given(&ACCELERATION) {
            Situation::Seismic
        } else {
            Situation::Persistent
        };
        let types = types::read_all(inputs, situation, sheet)?;
        let mut building = Self {
            storeys,
            types,
            walls: Vec::new(),
            outline: [[0.0; 2]; 2],
        };
        if inputs.rows(WALLS).len() * building.storeys.len() > MOST_WALL_STOREYS {
            let text = phrase!(
                "Walls times storeys exceed {}.",
                "Wände mal Geschosse sind mehr als {}.",
                MOST_WALL_STOREYS
            );
            refuse(
                sheet,
                "too-many",
                &WALL_NAME,
                0,
                text,
                phrase!("Split the building.", "Das Gebäude aufteilen."),
            );
            return Ok(None);
        }
        for (index, row) in inputs.rows(WALLS).iter().enumerate() {
            let wall = building.read_wall(row, index, sheet)?;
            building.walls.push(wall);
        }
        if !sheet.has(Effect::Invalid) {
            building.outline = super::plan::outline(inputs, &building.walls, sheet);
            super::plan::refuse_overlaps(&building, sheet);
            super::plan::find_bases(&mut building, sheet);
            super::plausible::check(&building, sheet);
        }
        Ok(Some(building).filter(|_| !sheet.has(Effect::Invalid)))
    }

    fn read_wall(&self, row: &Inputs, index: usize, sheet: &mut Sheet) -> Result<Wall, Missing> {
        let name = row
            .text(&WALL_NAME)
            .map_or_else(|| format!("W{}", index + 1), str::to_owned);
        let mut unknown = |field: &Field, wanted: &str, known: Vec<&str>| {
            let text = phrase!(
                "Wall {}: there is no “{}”.",
                "Wand {}: „{}“ gibt es nicht.",
                name.as_str(),
                wanted
            );
            let hint = match known.is_empty() {
                true => phrase!("Add a wall type first.", "Zuerst einen Wandtyp anlegen."),
                false => phrase!(
                    "Known are: {}.",
                    "Bekannt sind: {}.",
                    Phrase::list(known.into_iter().take(30))
                ),
            };
            refuse(sheet, "unknown-name", field, index, text, hint);
            0
        };
        let count = self.storeys.len();
        let [from, to] = [(&FROM, 0), (&TO, count.saturating_sub(1))].map(|(field, otherwise)| {
            row.text(field).map_or(otherwise, |wanted| {
                let names = || self.storeys.iter().map(|storey| storey.name.as_str());
                let by_number = || {
                    wanted
                        .parse::<usize>()
                        .ok()?
                        .checked_sub(1)
                        .filter(|index| *index < count)
                };
                let found = names()
                    .position(|name| name.eq_ignore_ascii_case(wanted))
                    .or_else(by_number);
                found.unwrap_or_else(|| unknown(field, wanted, names().collect()))
            })
        });
        let find_type = |wanted: &str| {
            let names = || self.types.iter().map(|each| each.name.as_str());
            let found = names().position(|name| name == wanted);
            let found =
                found.or_else(|| names().position(|name| name.eq_ignore_ascii_case(wanted)));
            found.unwrap_or_else(|| unknown(&TYPE, wanted, names().collect()))
        };
        let types: Vec<usize> = row
            .text(&TYPE)
            .unwrap_or_default()
            .split(',')
            .map(str::trim)
            .map(find_type)
            .collect();
        if types.len() + from > to + 1 && !sheet.has(Effect::Invalid) {
            let text = phrase!(
                "Wall {} has fewer storeys than types, or ends below its start.",
                "Wand {} hat weniger Geschosse als Typen oder endet unter ihrem Anfang.",
                name.as_str()
            );
            let hint = phrase!("Check from, to and type.", "from, to und type prüfen.");
            refuse(
                sheet,
                "wall-storeys",
                if from > to { &TO } else { &TYPE },
                index,
                text,
                hint,
            );
        }
        let value = |field| row.maybe_term(field).map(Term::value);
        let lacks_load =
            |storey: &&Storey| value(&TRIBUTARY_AREA).is_some() && storey.area_loads[0].is_none();
        if let Some(storey) = self
            .storeys
            .get(from..=to)
            .unwrap_or_default()
            .iter()
            .find(lacks_load)
        {
            let text = phrase!(
                "Wall {} has a tributary area, but storey {} has no load g.",
                "Wand {} hat eine Einzugsfläche, aber Geschoss {} hat keine Last g.",
                name.as_str(),
                storey.name.as_str()
            );
            let hint = phrase!(
                "Enter g and q for the storey.",
                "g und q für das Geschoss eingeben."
            );
            refuse(sheet, "no-slab-load", &TRIBUTARY_AREA, index, text, hint);
        }
        Ok(Wall {
            name,
            direction: row.choice(&DIRECTION)?,
            centre: [row.term(&X)?.value(), row.term(&Y)?.value()],
            length: row.term(&LENGTH)?.value(),
            storeys: from..to + 1,
            types,
            area: value(&TRIBUTARY_AREA),
            line_loads: [&DEAD_LINE_LOAD, &IMPOSED_LINE_LOAD]
                .map(|field| value(field).unwrap_or(0.0)),
            share: value(&SHARE)
                .map(Share::Stated)
                .or(value(&RELIEF).map(Share::Relieved))
                .unwrap_or(Share::ByStiffness),
            base: None,
        })
    }

    pub fn height(&self) -> f64 {
        self.storeys.last().map_or(0.0, |storey| storey.levels[1])
    }

    pub fn size(&self) -> [f64; 2] {
        [0, 1].map(|axis| self.outline[1][axis] - self.outline[0][axis])
    }

    pub fn centre(&self) -> [f64; 2] {
        [0, 1].map(|axis| self.outline[0][axis].midpoint(self.outline[1][axis]))
    }

    /// The centre of the slab above a storey. Where the walls are set back, it moves with them.
    pub fn centre_of(&self, storey: usize) -> [f64; 2] {
        let middle = |storey, axis: usize| {
            let reach = || {
                self.walls_in(storey)
                    .flat_map(|(_, wall)| wall.ends())
                    .map(|end| end[axis])
            };
            Some(
                reach()
                    .reduce(f64::min)?
                    .midpoint(reach().reduce(f64::max)?),
            )
        };
        [0, 1].map(|axis| {
            self.centre()[axis]
                + middle(storey, axis)
                    .zip(middle(0, axis))
                    .map_or(0.0, |(own, bottom)| own - bottom)
        })
    }

    /// How high a wall reaches, with the walls that stand on it.
    pub fn top_of(&self, wall: &Wall) -> f64 {
        let above = self.walls.iter().filter(|other| {
            other
                .base
                .is_some_and(|base| std::ptr::eq(&self.walls[base], wall))
        });
        above
            .map(|other| self.top_of(other))
            .fold(self.storeys[wall.storeys.end - 1].levels[1], f64::max)
    }

    /// The walls of a storey, with their indices.
    pub fn walls_in(&self, storey: usize) -> impl Iterator<Item = (usize, &Wall)> + Clone {
        self.walls
            .iter()
            .enumerate()
            .filter(move |(_, wall)| wall.storeys.contains(&storey))
    }

    pub fn type_of(&self, wall: &Wall, storey: usize) -> &WallType {
        &self.types[wall.type_index(storey)]
    }

    pub fn own_weight(&self, wall: &Wall, storey: usize) -> f64 {
        let wall_type = self.type_of(wall, storey);
        wall_type.unit_weight
            * wall_type.t.value()
            * wall.length
            * self.storeys[storey].clear_height
    }

    /// The permanent and the imposed load that one slab puts on a wall.
    pub fn slab_loads(&self, wall: &Wall, storey: usize) -> [f64; 2] {
        let area_loads = self.storeys[storey].area_loads;
        [0, 1].map(|kind| {
            wall.area.unwrap_or(0.0) * area_loads[kind].unwrap_or(0.0)
                + wall.line_loads[kind] * wall.length
        })
    }

    /// The weight at the slab above a storey with this share of its imposed load, and where it acts.
    pub fn weight(&self, index: usize, imposed_share: f64) -> (f64, [f64; 2]) {
        let storey = &self.storeys[index];
        let masses: Vec<(f64, [f64; 2])> = match storey.mass {
            Mass::Weight(weight) => vec![(weight, self.centre_of(index))],
            Mass::FloorArea(area) => {
                let [g, q] = storey.area_loads.map(|load| load.unwrap_or(0.0));
                let halves = |storey| {
                    self.walls_in(storey)
                        .map(move |(_, wall)| (self.own_weight(wall, storey) / 2.0, wall.centre))
                };
                halves(index)
                    .chain(halves(index + 1))
                    .chain([(area * (g + imposed_share * q), self.centre_of(index))])
                    .collect()
            }
        };
        let weight: f64 = masses.iter().map(|mass| mass.0).sum();
        let centroid =
            |axis: usize| masses.iter().map(|mass| mass.0 * mass.1[axis]).sum::<f64>() / weight;
        (
            weight,
            [0, 1].map(|axis| storey.mass_centre[axis].unwrap_or_else(|| centroid(axis))),
        )
    }
}

fn read_storeys(inputs: &Inputs, sheet: &mut Sheet) -> Result<Vec<Storey>, Missing> {
    let mut storeys: Vec<Storey> = Vec::new();
    for (index, row) in inputs.rows(STOREYS).iter().enumerate() {
        let value = |field| row.maybe_term(field).map(Term::value);
        let (foot, height) = (
            storeys.last().map_or(0.0, |below| below.levels[1]),
            row.term(&HEIGHT)?.value(),
        );
        let storey = Storey {
            name: row
                .text(&STOREY_NAME)
                .map_or_else(|| (index + 1).to_string(), str::to_owned),
            levels: [foot, foot + height],
            clear_height: height - row.term(&SLAB)?.value(),
            area_loads: [value(&DEAD_LOAD), value(&IMPOSED_LOAD)],
            mass: value(&WEIGHT).map_or_else(
                || {
                    row.term(&FLOOR_AREA)
                        .map(|area| Mass::FloorArea(area.value()))
                },
                |weight| Ok(Mass::Weight(weight)),
            )?,
            mass_centre: MASS_CENTRE.map(value),
        };
        if matches!(storey.mass, Mass::FloorArea(_))
            && storey.area_loads[0].is_none_or(|g| g == 0.0)
        {
            let text = phrase!(
                "Storey {} has a floor area, but no load g.",
                "Geschoss {} hat eine Deckenfläche, aber keine Last g.",
                storey.name.as_str()
            );
            let hint = phrase!(
                "Enter g, or the storey's weight.",
                "g oder das Gewicht des Geschosses eingeben."
            );
            refuse(sheet, "no-slab-load", &DEAD_LOAD, index, text, hint);
        }
        if storey.clear_height < 500.0 {
            let text = phrase!(
                "Storey {} has under 0.5 m of clear height.",
                "Geschoss {} hat unter 0,5 m lichte Höhe.",
                storey.name.as_str()
            );
            refuse(
                sheet,
                "no-clear-height",
                &SLAB,
                index,
                text,
                phrase!("Check height and slab.", "height und slab prüfen."),
            );
        }
        storeys.push(storey);
    }
    Ok(storeys)
}
