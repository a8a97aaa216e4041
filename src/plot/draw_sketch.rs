//! Draws a sketch in character cells.

use super::Point;
use super::canvas::Canvas;
use super::line::Role;
use super::sketch::{Fill, Medium, Shape, Side, Sketch, Stroke};
use crate::calc::voice::Voice;

/// How much wider than true to scale a sketch may get, to use the few cells that there are.
const MOST_STRETCH: f64 = 2.0;

type Cell = (usize, usize);

pub fn draw(sketch: &Sketch, canvas: &mut Canvas, voice: Voice) {
    let [origin, size] = sketch.bounds(Medium::Screen);
    let room_for = |wanted: Side| {
        let lengths = sketch
            .shapes(Medium::Screen)
            .filter_map(|shape| match shape {
                Shape::Label { at, side, text, .. } if *side == wanted => {
                    let from_edge = if wanted == Side::Left {
                        at[0] - origin[0]
                    } else {
                        origin[0] + size[0] - at[0]
                    };
                    (from_edge < 0.1 * size[0]).then(|| voice.say(text.clone()).chars().count() + 1)
                }
                _ => None,
            });
        lengths.max().unwrap_or(0).min(canvas.width / 3)
    };
    let (left, right) = (room_for(Side::Left), room_for(Side::Right));
    let (columns, rows) = (
        canvas.width.saturating_sub(left + right + 1) as f64,
        canvas.height.saturating_sub(2) as f64,
    );
    // A cell is about twice as high as wide.
    let x_scale = (columns / size[0]).min(2.0 * MOST_STRETCH * rows / size[1]);
    let y_scale = (rows / size[1]).min(0.5 * MOST_STRETCH * x_scale);
    let indent = left as f64 + (columns - size[0] * x_scale) / 2.0;
    let cell = |point: &Point| -> Cell {
        let row = 1.0 + (origin[1] + size[1] - point[1]) * y_scale;
        (
            (indent + (point[0] - origin[0]) * x_scale).round() as usize,
            row.round() as usize,
        )
    };

    for shape in sketch.shapes(Medium::Screen) {
        match shape {
            Shape::Rect { corners, fill } => {
                rect(canvas, cell(&corners[0]), cell(&corners[1]), *fill)
            }
            Shape::Line { ends, stroke, role } => {
                line(canvas, cell(&ends[0]), cell(&ends[1]), *stroke, *role)
            }
            Shape::Dot { at } => canvas.put(cell(at).0, cell(at).1, '•', Role::Accent),
            Shape::Arrow { ends } => {
                let (dx, dy) = (ends[1][0] - ends[0][0], ends[1][1] - ends[0][1]);
                let tips = if dx.abs() > dy.abs() {
                    ('▶', '◀', dx)
                } else {
                    ('▲', '▼', dy)
                };
                let tip = cell(&ends[1]);
                line(canvas, cell(&ends[0]), tip, Stroke::Thin, Role::Warning);
                canvas.put(
                    tip.0,
                    tip.1,
                    if tips.2 > 0.0 { tips.0 } else { tips.1 },
                    Role::Warning,
                );
            }
            Shape::Dimension { .. } | Shape::Label { .. } => {}
        }
    }
    let mut taken: Vec<(usize, std::ops::Range<usize>)> = Vec::new();
    for shape in sketch.shapes(Medium::Screen) {
        if let Shape::Label {
            at,
            side,
            text,
            role,
        } = shape
        {
            let (words, (column, row)) = (voice.say(text.clone()), cell(at));
            let length = words.chars().count();
            let (column, row) = match side {
                Side::Left => (column.saturating_sub(length), row),
                Side::Right => (column + 1, row),
                Side::Above => (column.saturating_sub(length / 2), row.saturating_sub(1)),
                Side::Below => (
                    column.saturating_sub(length / 2),
                    (row + 1).min(canvas.height.saturating_sub(1)),
                ),
            };
            // A label moves a row aside rather than run into an earlier one, or else gives way.
            let column = column.min(canvas.width.saturating_sub(length));
            let is_free = |row: &usize| {
                !taken.iter().any(|(other, span)| {
                    other == row && span.start <= column + length && column <= span.end
                })
            };
            if let Some(row) = [row, row + 1, row.saturating_sub(1)]
                .into_iter()
                .find(is_free)
            {
                canvas.write(column, row, &words, *role);
                taken.push((row, column..column + length));
            }
        }
    }
}

fn rect(canvas: &mut Canvas, a: Cell, b: Cell, fill: Fill) {
    let (left, right, top, bottom) = (a.0.min(b.0), a.0.max(b.0), a.1.min(b.1), a.1.max(b.1));
    for row in top..=bottom.min(canvas.height) {
        for column in left..=right.min(canvas.width) {
            let letter = match (
                fill,
                row == top,
                row == bottom,
                column == left,
                column == right,
            ) {
                (Fill::Soil, ..) => '·',
                (Fill::Concrete, ..) => '░',
                (_, true, true, ..) => '═',
                (.., true, true) => '║',
                (_, true, _, true, _) => '┌',
                (_, true, _, _, true) => '┐',
                (_, _, true, true, _) => '└',
                (_, _, true, _, true) => '┘',
                (_, true, ..) | (_, _, true, ..) => '─',
                (.., true, _) | (.., true) => '│',
                _ => ' ',
            };
            canvas.put(
                column,
                row,
                letter,
                if fill == Fill::Masonry {
                    Role::Plain
                } else {
                    Role::Dim
                },
            );
        }
    }
}

fn line(canvas: &mut Canvas, a: Cell, b: Cell, stroke: Stroke, role: Role) {
    let letters = match stroke {
        Stroke::Thin => ['─', '│'],
        Stroke::Dashed => ['┄', '┆'],
        Stroke::Heavy => ['━', '┃'],
    };
    let letter = match (a.0 == b.0, a.1 == b.1) {
        (false, true) => letters[0],
        (true, _) => letters[1],
        (false, false) => '·',
    };
    let steps = a.0.abs_diff(b.0).max(a.1.abs_diff(b.1)).clamp(1, 1000);
    for step in 0..=steps {
        let between = |from: usize, to: usize| {
            (from as f64 + (to as f64 - from as f64) * step as f64 / steps as f64).round() as usize
        };
        let (column, row) = (between(a.0, b.0), between(a.1, b.1));
        // A thin line inside an outline leaves the outline whole.
        if stroke == Stroke::Heavy
            || role == Role::Warning
            || !canvas
                .get(column, row)
                .is_some_and(|cell| "─│┌┐└┘".contains(cell))
        {
            canvas.put(column, row, letter, role);
        }
    }
}
