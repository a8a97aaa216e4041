//! The plan of a building whose tributary areas are entered.

use super::{View, Worst, draw_measures, drawn};
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::bracing::{Direction, Point};
use crate::methods::Focus;
use crate::methods::building::read;
use crate::model::building::gravity;
use crate::model::building::plan::{Building, Outline, PlanWall};
use crate::model::plan::shapes::Rect;
use crate::plot::Figure;
use crate::plot::line::Role;
use crate::plot::sketch::{Side, Sketch, Stroke};

/// Without a storey in focus, each wall has its worst storey, or its lowest.
pub fn draw(inputs: &Inputs, sheet: &Sheet, view: View, focus: &Focus) -> Option<Figure> {
    let building = read::quietly(inputs).filter(|building| !building.walls.is_empty())?;
    let mut sketch = Sketch::default();
    sketch.is_large = true;
    sketch.in_print(|sketch| draw_outline(sketch, building.outline));
    let (mut walls, carried) = (
        walls_of(&building, sheet, focus.storey),
        gravity::carry_down(&building),
    );
    // Where labels crowd each other, the worst are drawn first and stay.
    let rank = |&(index, worst): &(usize, Option<Worst>)| {
        (focus.wall == Some(index), worst.map(|it| it.standing))
    };
    walls.sort_by(|a, b| {
        rank(b)
            .partial_cmp(&rank(a))
            .unwrap_or(std::cmp::Ordering::Equal)
    });
    for (index, worst) in walls {
        let wall = &building.walls[index];
        let force = carried[focus.storey.unwrap_or(wall.storeys.start)][index].force;
        let [permanent, imposed] =
            [force.permanent, force.imposed].map(|force| Arg::Fixed(force / KN.size, 0));
        let figure = match view {
            View::Utilisation => worst.map_or("".into(), |worst| worst.standing.words()),
            View::Areas => Arg::Fixed(wall.area.unwrap_or(0.0) / M2.size, 1).into(),
            View::Loads => phrase!("{}/{}", "{}/{}", permanent, imposed),
        };
        let mark = Mark {
            figure,
            verdict: worst.map(|it| it.standing.verdict),
            is_selected: focus.wall == Some(index),
        };
        draw_wall(&mut sketch, wall, mark, building.outline.centre());
    }
    Some(Figure::Sketch(sketch))
}

/// Those of a storey, or all, each with its worst case there.
pub fn walls_of(
    building: &Building,
    sheet: &Sheet,
    storey: Option<usize>,
) -> Vec<(usize, Option<Worst>)> {
    let (cells, mut walls) = (sheet.cells_of_parts(), Vec::new());
    for (index, wall) in building.walls.iter().enumerate() {
        let is_wanted = |each: &usize| storey.is_none_or(|storey| storey == *each);
        let storeys: Vec<usize> = wall.storeys.clone().filter(is_wanted).collect();
        let of_wall = storeys
            .iter()
            .filter_map(|&storey| *cells.get(index)?.get(storey)?);
        let worst = Worst::of(of_wall.map(|cell| Worst {
            case: cell.case,
            standing: cell.standing,
        }));
        if !storeys.is_empty() {
            walls.push((index, worst));
        }
    }
    walls
}

fn draw_outline(sketch: &mut Sketch, outline: Outline) {
    let rect = Rect::spanning(outline.low, outline.high);
    let corners = rect.corners().map(drawn);
    for (index, &corner) in corners.iter().enumerate() {
        sketch.line(
            corner,
            corners[(index + 1) % corners.len()],
            Stroke::Dashed,
            Role::Dim,
        );
    }
    draw_measures(sketch, rect, 0.05 * rect.x.length().max(rect.y.length()));
}

/// What a wall is shown with.
struct Mark {
    figure: Phrase,
    verdict: Option<Verdict>,
    is_selected: bool,
}

fn draw_wall(sketch: &mut Sketch, wall: &PlanWall, mark: Mark, plan_centre: Point) {
    let role = match mark.is_selected {
        true => Role::Selected,
        false => mark.verdict.map_or(Role::Dim, Role::from),
    };
    let ends = wall.extent();
    sketch.line(drawn(ends.low), drawn(ends.high), Stroke::Heavy, role);
    let is_low = wall.across() <= plan_centre[wall.direction.other()];
    let side = match (wall.direction, is_low) {
        (Direction::X, true) => Side::Above,
        (Direction::X, false) => Side::Below,
        (Direction::Y, true) => Side::Right,
        (Direction::Y, false) => Side::Left,
    };
    let named = phrase!("{}: {}", "{}: {}", wall.name.as_str(), mark.figure.clone());
    let on_screen = if mark.is_selected {
        named.clone()
    } else {
        mark.figure
    };
    sketch.on_screen(|sketch| sketch.label_as(drawn(wall.centre), side, on_screen, role));
    // A quarter along, labels of walls that cross at their centres keep apart.
    let at = Point {
        y: ends.low.y.midpoint(wall.centre.y),
        ..wall.centre
    };
    let is_failing = mark.verdict.is_some_and(|verdict| verdict != Verdict::Pass);
    let role = if is_failing { Role::Fail } else { Role::Plain };
    sketch.in_print(|sketch| sketch.label_as(drawn(at), side, named, role));
}
