//! Inputs that contradict each other in a way that would flatter the walls.

use super::fields::{FLOOR_AREA, MASS_CENTRE, SHARE, TRIBUTARY_AREA, WEIGHT};
use super::model::{Building, Mass, Share, refuse};
use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::codes::bracing::Direction;

/// A slab may reach this far, in mm, beyond the centre lines of the outer walls.
const OVERHANG: f64 = 500.0;

pub fn check(building: &Building, sheet: &mut Sheet) {
    if building.walls.is_empty() {
        return;
    }
    for index in 0..building.storeys.len() {
        weights(building, index, sheet);
        centre(building, index, sheet);
        shares(building, index, sheet);
    }
}

fn weights(building: &Building, index: usize, sheet: &mut Sheet) {
    let storey = &building.storeys[index];
    let name = storey.name.as_str();
    // The most that the slab can weigh, without and with its imposed load.
    let slab = match storey.mass {
        Mass::Weight(weight) => {
            let own = |storey| {
                building
                    .walls_in(storey)
                    .map(move |(_, wall)| building.own_weight(wall, storey) / 2.0)
            };
            let walls: f64 = own(index).chain(own(index + 1)).sum();
            if weight < walls {
                let text = phrase!(
                    "Storey {} weighs less than its walls, {}.",
                    "Geschoss {} wiegt weniger als seine Wände, {}.",
                    name,
                    Amount::new(walls, KN)
                );
                refuse(
                    sheet,
                    "light-storey",
                    &WEIGHT,
                    index,
                    text,
                    phrase!(
                        "Enter its whole weight, in kN.",
                        "Das ganze Gewicht in kN eingeben."
                    ),
                );
            }
            [weight - walls, f64::INFINITY]
        }
        Mass::FloorArea(area) => {
            let plan: f64 = building
                .size()
                .map(|size| size + 2.0 * OVERHANG)
                .iter()
                .product();
            if area > plan {
                let text = phrase!(
                    "The floor area of storey {} exceeds the plan, on which wind and torsion depend.",
                    "Die Deckenfläche des Geschosses {} übersteigt den Grundriss, von dem Wind und Torsion abhängen.",
                    name
                );
                refuse(
                    sheet,
                    "floor-beyond-plan",
                    &FLOOR_AREA,
                    index,
                    text,
                    phrase!("Enter size_x and size_y.", "size_x und size_y eingeben."),
                );
            }
            storey.area_loads.map(|load| area * load.unwrap_or(0.0))
        }
    };
    let on_walls = |kind: usize| {
        building
            .walls_in(index)
            .map(|(_, wall)| building.slab_loads(wall, index)[kind])
            .sum::<f64>()
    };
    if [0, 1]
        .into_iter()
        .any(|kind| on_walls(kind) > 1.001 * slab[kind])
    {
        let text = phrase!(
            "The walls of storey {} carry more load than its slab has.",
            "Die Wände des Geschosses {} tragen mehr Last, als seine Decke hat.",
            name
        );
        let hint = phrase!(
            "Check the tributary areas and line loads.",
            "Einzugsflächen und Linienlasten prüfen."
        );
        sheet.say_once(
            Message::warning("excess-load", text)
                .about(&TRIBUTARY_AREA)
                .hint(hint),
        );
    }
}

fn centre(building: &Building, index: usize, sheet: &mut Sheet) {
    let storey = &building.storeys[index];
    for (axis, field) in MASS_CENTRE.into_iter().enumerate() {
        let (plan, assumed) = (
            building.outline[0][axis]..=building.outline[1][axis],
            building.centre_of(index)[axis],
        );
        if storey.mass_centre[axis].is_some_and(|given| !plan.contains(&given)) {
            let text = phrase!(
                "The centre of mass of storey {} lies outside the plan.",
                "Der Massenmittelpunkt des Geschosses {} liegt außerhalb des Grundrisses.",
                storey.name.as_str()
            );
            refuse(
                sheet,
                "mass-outside",
                field,
                index,
                text,
                phrase!(
                    "Check it, or leave it empty.",
                    "Ihn prüfen oder leer lassen."
                ),
            );
        } else if (assumed - building.centre()[axis]).abs() > 0.05 * building.size()[axis] {
            let text = phrase!(
                "The walls of storey {} are set back, so its slab and its wind are taken to be centred at {}.",
                "Die Wände des Geschosses {} springen zurück; Decke und Wind sind deshalb bei {} zentriert.",
                storey.name.as_str(),
                crate::plot::sketch::equals(field.var.of(assumed.round()))
            );
            let hint = phrase!(
                "Check that, and whether the building is still regular.",
                "Dies prüfen, und ob das Gebäude noch regelmäßig ist."
            );
            sheet.say(
                Message::warning("setback", text)
                    .at(Spot::of(field, Some(index)))
                    .hint(hint),
            );
        }
    }
}

fn shares(building: &Building, storey: usize, sheet: &mut Sheet) {
    for &direction in Direction::ALL {
        let mut sum = 0.0;
        for (index, wall) in building
            .walls_in(storey)
            .filter(|(_, wall)| wall.direction == direction)
        {
            sum += if let Share::Stated(share) = wall.share {
                share
            } else {
                0.0
            };
            if sum > 1.0 + 1e-9 {
                let text = phrase!(
                    "The stated shares in {} add up to over 100 %.",
                    "Die festen Anteile in {} ergeben zusammen über 100 %.",
                    direction.label()
                );
                return refuse(
                    sheet,
                    "shares-exceed",
                    &SHARE,
                    index,
                    text,
                    phrase!("Lower them.", "Die Anteile verringern."),
                );
            }
        }
    }
}
