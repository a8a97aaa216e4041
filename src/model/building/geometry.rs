//! How the walls stand to each other: beside, in line, or on top.

use super::plan::{Building, Outline, PlanWall, refusal};
use crate::calc::prelude::*;
use crate::codes::bracing::{Direction, PerAxis};

/// Coordinates are typed to the millimetre at best.
const TOLERANCE: f64 = 1.0;

const COORDINATE: PerAxis<Topic> = PerAxis {
    x: Topic::new("walls", "x"),
    y: Topic::new("walls", "y"),
};
const FROM: Topic = Topic::new("walls", "from");

/// The given size from the origin, or else the extent of the walls.
pub fn outline(sheet: &mut Sheet, walls: &[PlanWall], size: PerAxis<Option<Term>>) -> Outline {
    let mut outline = Outline::around(walls.iter()).unwrap_or_default();
    for &axis in Direction::ALL {
        let Some(size) = size[axis] else { continue };
        (outline.low[axis], outline.high[axis]) = (0.0, size.value());
        let is_outside = |wall: &PlanWall| {
            wall.extent().low[axis] < -TOLERANCE
                || wall.extent().high[axis] > size.value() + TOLERANCE
        };
        if let Some(index) = walls.iter().position(is_outside) {
            sheet.say(outside_plan(&walls[index], index, axis, size));
        }
    }
    outline
}

/// Walls at right angles may meet or cross; parallel ones must keep clear of each other.
pub fn refuse_overlaps(sheet: &mut Sheet, building: &Building) {
    for (index, wall) in building.walls.iter().enumerate() {
        if let Some(other) = building.walls[..index]
            .iter()
            .find(|other| overlap(building, wall, other))
        {
            sheet.say(overlapping(other, wall, index));
        }
    }
}

fn overlap(building: &Building, wall: &PlanWall, other: &PlanWall) -> bool {
    let along = (wall.along() - other.along()).abs() + TOLERANCE;
    if wall.direction != other.direction || along >= wall.length.midpoint(other.length) {
        return false;
    }
    let across = (wall.across() - other.across()).abs() + TOLERANCE;
    let thickness = |wall, storey| building.type_of(wall, storey).t.value();
    let mut shared = wall
        .storeys
        .clone()
        .filter(|storey| other.storeys.contains(storey));
    shared.any(|storey| across < thickness(wall, storey).midpoint(thickness(other, storey)))
}

/// Whether a wall's centre line lies within the thickness of another wall in a storey.
fn is_in_line(building: &Building, wall: &PlanWall, other: &PlanWall, storey: usize) -> bool {
    wall.direction == other.direction
        && (wall.across() - other.across()).abs() <= building.type_of(other, storey).t.value() / 2.0
}

pub fn find_extents(building: &mut Building) {
    for storey in 0..building.storeys.len() {
        let extent = Outline::around(building.walls_in(storey).map(|(_, wall)| wall));
        building.storeys[storey].extent = extent;
    }
}

pub fn find_bases(sheet: &mut Sheet, building: &mut Building) {
    for index in 0..building.walls.len() {
        let wall = &building.walls[index];
        let Some(below) = wall.storeys.start.checked_sub(1) else {
            continue;
        };
        let base = building.walls_in(below).find(|(_, other)| {
            let margin = (other.length - wall.length) / 2.0 + TOLERANCE;
            is_in_line(building, wall, other, below)
                && (wall.along() - other.along()).abs() <= margin
        });
        match base {
            Some((base, _)) => building.walls[index].bases = vec![base],
            None => sheet.say(unsupported(wall, index, &building.storeys[below].name)),
        }
    }
}

/// The walls of a storey that stand in one line, each line in order along it.
pub fn lines(building: &Building, storey: usize) -> Vec<Vec<usize>> {
    let mut lines: Vec<Vec<usize>> = Vec::new();
    for (index, wall) in building.walls_in(storey) {
        match lines
            .iter_mut()
            .find(|line| is_in_line(building, wall, &building.walls[line[0]], storey))
        {
            Some(line) => line.push(index),
            None => lines.push(vec![index]),
        }
    }
    for line in &mut lines {
        line.sort_by(|a, b| {
            building.walls[*a]
                .along()
                .total_cmp(&building.walls[*b].along())
        });
    }
    lines
}

fn outside_plan(wall: &PlanWall, row: usize, axis: Direction, size: Term) -> Message {
    let text = phrase!(
        "Wall {} reaches beyond the plan, which runs from 0 to {}.",
        "Wand {} ragt über den Grundriss hinaus, der von 0 bis {} reicht.",
        wall.name.as_str(),
        size
    );
    let hint = phrase!(
        "x and y are those of the wall's centre.",
        "x und y gelten für die Mitte der Wand."
    );
    refusal("outside-plan", COORDINATE[axis], row, text).hint(hint)
}

fn overlapping(earlier: &PlanWall, wall: &PlanWall, row: usize) -> Message {
    let text = phrase!(
        "Walls {} and {} overlap.",
        "Die Wände {} und {} überlappen sich.",
        earlier.name.as_str(),
        wall.name.as_str()
    );
    let hint = phrase!(
        "Move or shorten one; x and y are those of its centre.",
        "Eine verschieben oder kürzen; x und y gelten für ihre Mitte."
    );
    refusal("walls-overlap", COORDINATE.x, row, text).hint(hint)
}

fn unsupported(wall: &PlanWall, row: usize, storey: &str) -> Message {
    let text = phrase!(
        "Wall {} has nothing under it in storey {}.",
        "Unter Wand {} steht im Geschoss {} nichts.",
        wall.name.as_str(),
        storey
    );
    let hint = phrase!(
        "A bracing wall must stand wholly on one wall in its own plane.",
        "Eine aussteifende Wand muss ganz auf einer Wand in ihrer Ebene stehen."
    );
    refusal("unsupported-wall", FROM, row, text).hint(hint)
}
