//! The plan of a building, storey by storey, in three views.

mod board;
mod borders;
mod entered;
mod house;
mod labels;
mod outset;

use super::read;
use crate::calc::part::Standing;
use crate::calc::prelude::*;
use crate::codes::bracing::{Direction, Point};
use crate::methods::board::View;
use crate::methods::{Focus, PlanFigure};
use crate::model::plan::shapes::Rect;
use crate::plot::Figure;
use crate::plot::sketch::{Side, Sketch};

pub const UTILISATION: &PlanFigure = &PlanFigure {
    view: View::Utilisation,
    board: board::BOARD,
    draw: |inputs, sheet, focus| draw(inputs, sheet, View::Utilisation, focus),
    in_print: |inputs, sheet| in_print(inputs, sheet, View::Utilisation),
};
pub const AREAS: &PlanFigure = &PlanFigure {
    view: View::Areas,
    board: board::BOARD,
    draw: |inputs, sheet, focus| draw(inputs, sheet, View::Areas, focus),
    in_print: |inputs, sheet| in_print(inputs, sheet, View::Areas),
};
pub const LOADS: &PlanFigure = &PlanFigure {
    view: View::Loads,
    board: board::BOARD,
    draw: |inputs, sheet, focus| draw(inputs, sheet, View::Loads, focus),
    in_print: |inputs, sheet| in_print(inputs, sheet, View::Loads),
};

/// The case that is worst for a wall or a pier in a storey.
#[derive(Clone, Copy, Debug)]
pub struct Worst {
    pub case: usize,
    pub standing: Standing,
}

impl Worst {
    fn of(cases: impl IntoIterator<Item = Self>) -> Option<Self> {
        let worse = |worst: Self, next: Self| {
            if next.standing > worst.standing {
                next
            } else {
                worst
            }
        };
        cases.into_iter().reduce(worse)
    }
}

fn draw(inputs: &Inputs, sheet: &Sheet, view: View, focus: &Focus) -> Option<Figure> {
    if read::is_automatic(inputs) {
        house::Drawer::of(inputs, sheet)?.draw(view, focus)
    } else {
        entered::draw(inputs, sheet, view, focus)
    }
}

fn in_print(inputs: &Inputs, sheet: &Sheet, view: View) -> Vec<Figure> {
    if read::is_automatic(inputs) {
        return house::Drawer::of(inputs, sheet).map_or(Vec::new(), |drawer| drawer.in_print(view));
    }
    let is_printed = view == View::Utilisation;
    Vec::from_iter(
        is_printed
            .then(|| entered::draw(inputs, sheet, view, &Focus::default()))
            .flatten(),
    )
}

fn drawn(point: Point) -> [f64; 2] {
    [point.x, point.y]
}

/// The overall sizes and the axes, `gap` outside the plan.
fn draw_measures(sketch: &mut Sketch, outline: Rect, gap: f64) {
    let (low, high) = (outline.low(), outline.high());
    sketch.dimension(
        [low.x, low.y - gap],
        [high.x, low.y - gap],
        Side::Below,
        super::fields::SIZE_X.var.of(outline.x.length()),
    );
    sketch.dimension(
        [high.x + 1.6 * gap, low.y],
        [high.x + 1.6 * gap, high.y],
        Side::Right,
        super::fields::SIZE_Y.var.of(outline.y.length()),
    );
    let arrow = 0.06 * outline.x.length().max(outline.y.length());
    let origin = Point {
        x: low.x - gap - arrow,
        y: low.y - gap,
    };
    for (axis, side) in [(Direction::X, Side::Right), (Direction::Y, Side::Above)] {
        let mut tip = origin;
        tip[axis] += 0.7 * arrow;
        sketch.force(drawn(origin), drawn(tip), side, Text::EMPTY);
        sketch.label(drawn(tip), side, axis.label());
    }
}
