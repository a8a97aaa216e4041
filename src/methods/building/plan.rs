//! How the walls stand to each other: beside, in line, or on top.

use super::fields::{FROM, SIZE_X, SIZE_Y, X, Y};
use super::model::{Building, Wall, refuse};
use crate::calc::prelude::*;

/// Coordinates are typed to the millimetre at best.
const TOLERANCE: f64 = 1.0;

/// The given size from the origin, or else the extent of the walls.
pub fn outline(inputs: &Inputs, walls: &[Wall], sheet: &mut Sheet) -> [[f64; 2]; 2] {
    let mut outline = [[0.0; 2]; 2];
    for (axis, (size, coordinate)) in [(&SIZE_X, &X), (&SIZE_Y, &Y)].into_iter().enumerate() {
        let reach = || walls.iter().flat_map(Wall::ends).map(|end| end[axis]);
        let Some(size) = inputs.maybe_term(size) else {
            outline[0][axis] = reach().reduce(f64::min).unwrap_or(0.0);
            outline[1][axis] = reach().reduce(f64::max).unwrap_or(0.0);
            continue;
        };
        outline[1][axis] = size.value();
        let is_outside = |wall: &Wall| {
            wall.ends()
                .iter()
                .any(|end| !(-TOLERANCE..=size.value() + TOLERANCE).contains(&end[axis]))
        };
        if let Some(index) = walls.iter().position(is_outside) {
            let text = phrase!(
                "Wall {} reaches beyond the plan, which runs from 0 to {}.",
                "Wand {} ragt über den Grundriss hinaus, der von 0 bis {} reicht.",
                walls[index].name.as_str(),
                size
            );
            let hint = phrase!(
                "x and y are those of the wall's centre.",
                "x und y gelten für die Mitte der Wand."
            );
            refuse(sheet, "outside-plan", coordinate, index, text, hint);
        }
    }
    outline
}

/// Walls at right angles may meet or cross; parallel ones must keep clear of each other.
pub fn refuse_overlaps(building: &Building, sheet: &mut Sheet) {
    for (index, wall) in building.walls.iter().enumerate() {
        let overlaps = |other: &&Wall| {
            let mut shared = wall
                .storeys
                .clone()
                .filter(|storey| other.storeys.contains(storey));
            let thickness = |wall, storey| building.type_of(wall, storey).t.value();
            other.direction == wall.direction
                && (wall.along() - other.along()).abs() + TOLERANCE
                    < wall.length.midpoint(other.length)
                && shared.any(|storey| {
                    (wall.across() - other.across()).abs() + TOLERANCE
                        < thickness(wall, storey).midpoint(thickness(other, storey))
                })
        };
        if let Some(other) = building.walls[..index].iter().find(overlaps) {
            let text = phrase!(
                "Walls {} and {} overlap.",
                "Die Wände {} und {} überlappen sich.",
                other.name.as_str(),
                wall.name.as_str()
            );
            let hint = phrase!(
                "Move or shorten one; x and y are those of its centre.",
                "Eine verschieben oder kürzen; x und y gelten für ihre Mitte."
            );
            refuse(sheet, "walls-overlap", &X, index, text, hint);
        }
    }
}

/// Whether a wall's centre line lies within the thickness of another wall in a storey.
fn is_in_line(building: &Building, wall: &Wall, other: &Wall, storey: usize) -> bool {
    wall.direction == other.direction
        && (wall.across() - other.across()).abs() <= building.type_of(other, storey).t.value() / 2.0
}

pub fn find_bases(building: &mut Building, sheet: &mut Sheet) {
    for index in 0..building.walls.len() {
        let wall = &building.walls[index];
        let Some(below) = wall.storeys.start.checked_sub(1) else {
            continue;
        };
        let carries = |(_, other): &(usize, &Wall)| {
            is_in_line(building, wall, other, below)
                && (wall.along() - other.along()).abs()
                    <= (other.length - wall.length) / 2.0 + TOLERANCE
        };
        let base = building.walls_in(below).find(carries).map(|(base, _)| base);
        if base.is_none() {
            let text = phrase!(
                "Wall {} has nothing under it in storey {}.",
                "Unter Wand {} steht im Geschoss {} nichts.",
                wall.name.as_str(),
                building.storeys[below].name.as_str()
            );
            let hint = phrase!(
                "A bracing wall must stand wholly on one wall in its own plane.",
                "Eine aussteifende Wand muss ganz auf einer Wand in ihrer Ebene stehen."
            );
            refuse(sheet, "unsupported-wall", &FROM, index, text, hint);
        }
        building.walls[index].base = base;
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
