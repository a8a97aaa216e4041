//! Inputs that contradict each other in a way that would flatter the walls.

use super::mass::Centre;
use super::plan::{Building, Mass, OVERHANG, Share, refusal};
use crate::calc::message::{Nature, Spot};
use crate::calc::prelude::*;
use crate::codes::bracing::{Direction, PerAxis};

pub const SHARE: Topic = Topic::new("walls", "share");
const WEIGHT: Topic = Topic::new("storeys", "weight");
const FLOOR_AREA: Topic = Topic::new("storeys", "floor_area");
const MASS_CENTRE: PerAxis<Topic> = PerAxis {
    x: Topic::new("storeys", "mass_x"),
    y: Topic::new("storeys", "mass_y"),
};

pub fn check(sheet: &mut Sheet, building: &Building) {
    if building.walls.is_empty() {
        return;
    }
    for storey in 0..building.storeys.len() {
        weights(sheet, building, storey);
        for &direction in Direction::ALL {
            centre(sheet, building, storey, direction);
            shares(sheet, building, storey, direction);
        }
    }
}

fn weights(sheet: &mut Sheet, building: &Building, index: usize) {
    let storey = &building.storeys[index];
    match storey.mass {
        Mass::Weight(weight) => {
            let walls = building.walls_at(index).weight;
            if weight < walls {
                sheet.say(light_storey(&storey.name, index, walls));
            }
        }
        Mass::FloorArea(area) => {
            let size = building.outline.size();
            if area > (size.x + 2.0 * OVERHANG) * (size.y + 2.0 * OVERHANG) {
                sheet.say(floor_beyond_plan(&storey.name, index));
            }
        }
    }
}

fn centre(sheet: &mut Sheet, building: &Building, index: usize, axis: Direction) {
    let (storey, outline) = (&building.storeys[index], building.outline);
    let centre = building.centre_of(index);
    let moved = centre.over_the_walls[axis];
    if storey.mass_centre[axis]
        .is_some_and(|given| given < outline.low[axis] || given > outline.high[axis])
    {
        sheet.say(mass_outside(&storey.name, index, axis));
    } else if (moved - outline.centre()[axis]).abs() > 0.05 * outline.size()[axis] {
        sheet.say(setback(&storey.name, index, axis, centre));
    }
}

fn shares(sheet: &mut Sheet, building: &Building, storey: usize, direction: Direction) {
    let mut sum = 0.0;
    for (index, wall) in building
        .walls_in(storey)
        .filter(|(_, wall)| wall.direction == direction)
    {
        if let Share::Stated(share) = wall.share {
            sum += share;
        }
        if sum > 1.0 + 1e-9 {
            return sheet.say(shares_exceed(index, direction));
        }
    }
}

fn light_storey(name: &str, row: usize, walls: f64) -> Message {
    let text = phrase!(
        "Storey {} weighs less than its walls, {}.",
        "Geschoss {} wiegt weniger als seine Wände, {}.",
        name,
        Amount::new(walls, KN)
    );
    let hint = phrase!(
        "Enter its whole weight, in kN.",
        "Das ganze Gewicht in kN eingeben."
    );
    refusal("light-storey", WEIGHT, row, text).hint(hint)
}

fn floor_beyond_plan(name: &str, row: usize) -> Message {
    let text = phrase!(
        "The floor area of storey {} exceeds the plan, on which wind and torsion depend.",
        "Die Deckenfläche des Geschosses {} übersteigt den Grundriss, von dem Wind und Torsion abhängen.",
        name
    );
    let hint = phrase!("Enter size_x and size_y.", "size_x und size_y eingeben.");
    refusal("floor-beyond-plan", FLOOR_AREA, row, text).hint(hint)
}

fn mass_outside(name: &str, row: usize, axis: Direction) -> Message {
    let text = phrase!(
        "The centre of mass of storey {} lies outside the plan.",
        "Der Massenmittelpunkt des Geschosses {} liegt außerhalb des Grundrisses.",
        name
    );
    let hint = phrase!(
        "Check it, or leave it empty.",
        "Ihn prüfen oder leer lassen."
    );
    refusal("mass-outside", MASS_CENTRE[axis], row, text).hint(hint)
}

fn setback(name: &str, row: usize, axis: Direction, centre: Centre) -> Message {
    let moved = Amount::new(centre.over_the_walls[axis], M);
    let (text, nature) = if centre.is_in_doubt() {
        (both_centres(name, axis, moved), Nature::Remark)
    } else {
        (moved_centre(name, axis, moved), Nature::Assumption)
    };
    let hint = phrase!(
        "Check that, and whether the building is still regular.",
        "Dies prüfen, und ob das Gebäude noch regelmäßig ist."
    );
    let warning = Message::warning("setback", text)
        .at(Spot::of(MASS_CENTRE[axis], Some(row)))
        .hint(hint);
    Message { nature, ..warning }
}

fn moved_centre(name: &str, axis: Direction, moved: Amount) -> Phrase {
    phrase!(
        "The walls of storey {} are set back under a smaller slab, so the slab and its wind are taken to be centred at {} = {}.",
        "Die Wände des Geschosses {} springen unter einer kleineren Decke zurück; Decke und Wind sind deshalb bei {} = {} zentriert.",
        name,
        axis.label(),
        moved
    )
}

fn both_centres(name: &str, axis: Direction, moved: Amount) -> Phrase {
    phrase!(
        "The walls of storey {} are set back, and it has no floor area. Its slab is taken both to fill the plan and to be centred at {} = {}.",
        "Die Wände des Geschosses {} springen zurück, und seine Deckenfläche fehlt. Die Decke ist sowohl über den ganzen Grundriss als auch bei {} = {} zentriert angesetzt.",
        name,
        axis.label(),
        moved
    )
}

fn shares_exceed(row: usize, direction: Direction) -> Message {
    let text = phrase!(
        "The stated shares in {} add up to over 100 %.",
        "Die festen Anteile in {} ergeben zusammen über 100 %.",
        direction.label()
    );
    refusal("shares-exceed", SHARE, row, text)
        .hint(phrase!("Lower them.", "Die Anteile verringern."))
}
