//! What can be wrong with a plan: each fault has its reason, and its place in the plan.

use super::level::{Bridge, BridgeKind, Level, Run};
use super::shapes::{Interval, Rect};
use super::tributary::{FURTHEST, LONGEST_CANTILEVER, Stranded};
use super::{Opening, Plan, WallLine};
use crate::calc::message::{Nature, Spot};
use crate::calc::prelude::*;

pub const WALL: Topic = Topic::new("walls", "name");
const OPENING: Topic = Topic::new("openings", "at");
pub const BEAM: Topic = Topic::new("beams", "name");
pub const COLUMN: Topic = Topic::new("columns", "name");
const STOREY: Topic = Topic::new("storeys", "name");

#[derive(Clone, Debug)]
pub struct Fault {
    pub storey: usize,
    pub place: Rect,
    pub message: Message,
}

impl Fault {
    fn new(storey: usize, place: Rect, message: Message, topic: Topic, row: usize) -> Self {
        Self {
            storey,
            place,
            message: message.at(Spot::of(topic, Some(row))),
        }
    }

    fn of_pier(level: &Level, pier: usize, along: Interval, message: Message) -> Self {
        let run = level.run_of(pier);
        let place = run.axis.part(along).body(run.build.thickness);
        Self::new(level.storey, place, message, WALL, run.wall)
    }

    fn of_opening(wall: &WallLine, storey: usize, opening: &Opening, message: Message) -> Self {
        let place = wall
            .axis
            .part(opening.along)
            .body(wall.build(storey).thickness);
        Self::new(storey, place, message, OPENING, opening.row)
    }
}

fn metres(length: f64) -> Amount {
    Amount::new(length, M)
}

fn name_of(plan: &Plan, storey: usize) -> &str {
    &plan.storeys[storey].name
}

pub fn opening_beyond_wall(wall: &WallLine, storey: usize, opening: &Opening) -> Fault {
    let text = phrase!(
        "An opening reaches beyond wall {}, which is {} long.",
        "Eine Öffnung ragt über Wand {} hinaus, die {} lang ist.",
        wall.name.as_str(),
        metres(wall.axis.length())
    );
    let hint = phrase!(
        "Its position counts from the start of the wall to its near edge.",
        "Ihre Lage zählt vom Anfang der Wand bis zu ihrer ersten Kante."
    );
    Fault::of_opening(
        wall,
        storey,
        opening,
        Message::invalid("opening-beyond-wall", text).hint(hint),
    )
}

pub fn openings_overlap(wall: &WallLine, storey: usize, opening: &Opening) -> Fault {
    let text = phrase!(
        "Two openings in wall {} overlap.",
        "Zwei Öffnungen in Wand {} überlappen sich.",
        wall.name.as_str()
    );
    let hint = phrase!(
        "Move one, or give each its own storeys.",
        "Eine verschieben oder jeder ihre eigenen Geschosse geben."
    );
    Fault::of_opening(
        wall,
        storey,
        opening,
        Message::invalid("openings-overlap", text).hint(hint),
    )
}

pub fn overlap(plan: &Plan, storey: usize, earlier: &Run, run: &Run) -> Fault {
    let text = phrase!(
        "Walls {} and {} overlap.",
        "Die Wände {} und {} überlappen sich.",
        plan.walls[earlier.wall].name.as_str(),
        plan.walls[run.wall].name.as_str()
    );
    let hint = phrase!(
        "Move or shorten one; coordinates are those of the centre line.",
        "Eine verschieben oder kürzen; die Koordinaten gelten für die Mittellinie."
    );
    let shared = run.axis.part(run.axis.along.within(earlier.axis.along));
    let message = Message::invalid("walls-overlap", text).hint(hint);
    Fault::new(
        storey,
        shared.body(run.build.thickness),
        message,
        WALL,
        run.wall,
    )
}

pub fn outside_slab(plan: &Plan, level: &Level, pier: usize) -> Fault {
    let text = phrase!(
        "Wall {} stands outside the slab above {}.",
        "Wand {} steht außerhalb der Decke über {}.",
        plan.walls[level.run_of(pier).wall].name.as_str(),
        name_of(plan, level.storey)
    );
    let hint = phrase!(
        "Move the wall, or let the slab reach it.",
        "Die Wand verschieben oder die Decke bis zu ihr führen."
    );
    let message = Message::invalid("outside-plan", text).hint(hint);
    Fault::of_pier(level, pier, level.piers[pier].axis.along, message)
}

pub fn no_walls(plan: &Plan, storey: usize) -> Fault {
    let text = phrase!(
        "Storey {} has no walls.",
        "Geschoss {} hat keine Wände.",
        name_of(plan, storey)
    );
    let hint = phrase!(
        "Add walls, or remove the storey.",
        "Wände ergänzen oder das Geschoss entfernen."
    );
    Fault::new(
        storey,
        Rect::default(),
        Message::invalid("no-walls", text).hint(hint),
        STOREY,
        storey,
    )
}

/// The walls' loads are then in doubt too, so the plan is outside the method.
pub fn stranded(plan: &Plan, storey: usize, part: Stranded) -> Fault {
    let centre = part.extent.centre();
    let text = phrase!(
        "{} of the slab above {}, around x = {} and y = {}, have no support within {}, or stand out by over {}.",
        "{} der Decke über {}, um x = {} und y = {}, haben kein Auflager im Abstand von {} oder kragen über {} aus.",
        Amount::new(part.area, M2),
        name_of(plan, storey),
        metres(centre.x),
        metres(centre.y),
        Amount::exact(FURTHEST, M),
        Amount::exact(LONGEST_CANTILEVER, M)
    );
    let hint = phrase!(
        "Add a wall, a beam or a column there, or cut that part out of the slab.",
        "Dort eine Wand, einen Unterzug oder eine Stütze ergänzen oder den Teil ausschneiden."
    );
    let message = Message {
        nature: Nature::Open(OpenProof::OtherSupports),
        ..Message::out_of_scope("slab-without-support", text).hint(hint)
    };
    Fault::new(storey, part.extent, message, STOREY, storey)
}

pub fn loose_end(plan: &Plan, level: &Level, bridge: &Bridge) -> Fault {
    let hint = phrase!(
        "Let each end rest on a pier or a column.",
        "Jedes Ende auf einem Pfeiler oder einer Stütze auflagern."
    );
    let storey = name_of(plan, level.storey);
    match &bridge.kind {
        BridgeKind::Lintel { run, opening } => {
            let wall = &plan.walls[level.runs[*run].wall];
            let text = phrase!(
                "A lintel of wall {} in {} has nothing to rest on at the end of the wall.",
                "Ein Sturz der Wand {} im Geschoss {} hat am Wandende kein Auflager.",
                wall.name.as_str(),
                storey
            );
            let message = Message::invalid("lintel-unsupported", text).hint(hint);
            Fault::of_opening(wall, level.storey, opening, message)
        }
        BridgeKind::Beam(index) => {
            let beam = &plan.beams[*index];
            let text = phrase!(
                "Beam {} in {} has an end without a support.",
                "Unterzug {} im Geschoss {} hat ein Ende ohne Auflager.",
                beam.name.as_str(),
                storey
            );
            let message = Message::invalid("beam-unsupported", text).hint(hint);
            Fault::new(
                level.storey,
                beam.axis.body(beam.width),
                message,
                BEAM,
                *index,
            )
        }
    }
}

pub fn over_nothing(plan: &Plan, level: &Level, pier: usize, gap: Interval) -> Fault {
    let text = phrase!(
        "{} of wall {} have nothing under them in storey {}.",
        "Unter {} der Wand {} steht im Geschoss {} nichts.",
        metres(gap.length()),
        level.piers[pier].name.as_str(),
        name_of(plan, level.storey - 1)
    );
    let hint = phrase!(
        "Put a wall or a beam under it.",
        "Eine Wand oder einen Unterzug darunter anordnen."
    );
    Fault::of_pier(
        level,
        pier,
        gap,
        Message::invalid("unsupported-wall", text).hint(hint),
    )
}

fn move_or_carry() -> Phrase {
    phrase!(
        "Move the openings above each other, or put a beam over the lower one.",
        "Die Öffnungen übereinander anordnen oder einen Unterzug über die untere legen."
    )
}

pub fn over_opening(plan: &Plan, level: &Level, pier: usize) -> Fault {
    let text = phrase!(
        "Pier {} in {} stands over an opening.",
        "Pfeiler {} im Geschoss {} steht über einer Öffnung.",
        level.piers[pier].name.as_str(),
        name_of(plan, level.storey)
    );
    let message = Message::invalid("pier-over-opening", text).hint(move_or_carry());
    Fault::of_pier(level, pier, level.piers[pier].axis.along, message)
}

pub fn partly_over_opening(plan: &Plan, level: &Level, pier: usize, gap: Interval) -> Fault {
    let text = phrase!(
        "{} of pier {} in {} stand over an opening. What carries them across it is not checked.",
        "{} des Pfeilers {} im Geschoss {} stehen über einer Öffnung. Ihre Abfangung ist nicht nachgewiesen.",
        metres(gap.length()),
        level.piers[pier].name.as_str(),
        name_of(plan, level.storey)
    );
    let message = Message::open(OpenProof::Beam, "pier-over-opening", text).hint(move_or_carry());
    Fault::of_pier(level, pier, gap, message)
}

pub fn column_over_nothing(plan: &Plan, storey: usize, index: usize) -> Fault {
    let column = &plan.columns[index];
    let text = phrase!(
        "Column {} has nothing under it in storey {}.",
        "Unter Stütze {} steht im Geschoss {} nichts.",
        column.name.as_str(),
        name_of(plan, storey - 1)
    );
    let hint = phrase!(
        "Put a column, a pier or a beam under it.",
        "Eine Stütze, einen Pfeiler oder einen Unterzug darunter anordnen."
    );
    let place = Rect::from_fn(|axis| Interval::around(column.at[axis], column.width / 2.0));
    Fault::new(
        storey,
        place,
        Message::invalid("unsupported-column", text).hint(hint),
        COLUMN,
        index,
    )
}
