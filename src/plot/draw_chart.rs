//! Draws a chart in character cells. textplots rasterises each curve; axes, points and legend are set here.

use textplots::{Plot, Shape};

use super::Point;
use super::canvas::Canvas;
use super::chart::{Chart, Curve};
use super::line::{Line, Role, clip, right};
use super::scale::Scale;
use crate::calc::number::shortest;
use crate::calc::text::text;
use crate::calc::voice::Voice;

/// textplots panics below 32 dots of width.
const LEAST_COLUMNS: usize = 17;
const BRAILLE_BLANK: u32 = 0x2800;

/// The cells between the axes. Its last row is the x axis, and its first column the y axis.
#[derive(Clone, Copy)]
struct Field {
    left: usize,
    columns: usize,
    rows: usize,
}

impl Field {
    const TOP: usize = 1;

    fn cell(self, [x, y]: Point) -> (usize, usize) {
        let index = |fraction: f64, count: usize| {
            (fraction.clamp(0.0, 1.0) * (count - 1) as f64).round() as usize
        };
        (
            self.left + index(x, self.columns),
            Self::TOP + index(1.0 - y, self.rows),
        )
    }
}

pub fn draw(chart: &Chart, canvas: &mut Canvas, voice: Voice) {
    let legend = legend(chart, canvas.width, voice);
    let legend = &legend[..legend.len().min(canvas.height.saturating_sub(4) / 3)];
    let rows = canvas.height.saturating_sub(Field::TOP + 1 + legend.len());
    if rows < 3 || canvas.width < LEAST_COLUMNS + 7 {
        return canvas.write(
            0,
            0,
            &voice.say(text("No room for the plot", "Kein Platz für das Bild")),
            Role::Dim,
        );
    }
    let scales = chart.scales([(canvas.width / 8).clamp(2, 8), ((rows - 1) / 2).clamp(2, 8)]);
    let label = |tick| shortest(tick, voice.lang);
    let left = scales[1]
        .ticks()
        .map(|tick| label(tick).len())
        .max()
        .unwrap_or(0)
        .min(6);
    let field = Field {
        left,
        columns: canvas.width - left - 1,
        rows,
    };

    axes(chart, &scales, field, canvas, voice);
    let mut order: Vec<(usize, &Curve)> = chart.curves.iter().enumerate().collect();
    order.sort_by_key(|(_, curve)| !curve.faint);
    for &(index, curve) in &order {
        trace(
            curve,
            |point| chart.fraction(&scales, point),
            field,
            Role::Series(index),
            canvas,
        );
    }
    for &(index, curve) in order.iter().filter(|_| chart.curves.len() > 1) {
        let longest = curve.pieces.iter().max_by_key(|piece| piece.len());
        // Spread the tags, so that curves that run together keep theirs.
        if let Some(&point) =
            longest.and_then(|piece| piece.get(piece.len() * (3 + index * 2 % 5) / 10))
        {
            let (column, row) = field.cell(chart.fraction(&scales, point));
            canvas.put(column, row, tag(index), Role::Series(index));
        }
    }
    let mut markers: Vec<_> = chart
        .markers
        .iter()
        .filter(|marker| marker.at.iter().all(|value| value.is_finite()))
        .collect();
    markers.sort_by_key(|marker| marker.kind);
    for marker in markers {
        let (column, row) = field.cell(chart.fraction(&scales, marker.at));
        canvas.put(column, row, marker.glyph(), marker_role(marker.passes));
    }
    for (offset, line) in legend.iter().enumerate() {
        canvas.write_line(0, Field::TOP + rows + 1 + offset, line);
    }
}

fn marker_role(passes: bool) -> Role {
    if passes { Role::Pass } else { Role::Fail }
}

/// The letter that ties a curve to its legend entry without colour.
fn tag(index: usize) -> char {
    char::from(b'a' + (index % 14) as u8)
}

fn axes(chart: &Chart, scales: &[Scale; 2], field: Field, canvas: &mut Canvas, voice: Voice) {
    let bottom = Field::TOP + field.rows - 1;
    (Field::TOP..bottom).for_each(|row| canvas.put(field.left, row, '│', Role::Dim));
    canvas.write(field.left, bottom, &"─".repeat(field.columns), Role::Dim);
    for tick in scales[1].ticks() {
        let (_, row) = field.cell([0.0, scales[1].fraction(tick)]);
        canvas.write(
            0,
            row,
            &right(&shortest(tick, voice.lang), field.left),
            Role::Dim,
        );
        canvas.put(field.left, row, '┤', Role::Dim);
    }
    let x_title = voice.say(chart.x.title());
    let title_column = canvas.width.saturating_sub(x_title.chars().count());
    let mut free_from = 0;
    for (index, tick) in scales[0].ticks().enumerate() {
        let (column, _) = field.cell([scales[0].fraction(tick), 0.0]);
        canvas.put(
            column,
            bottom,
            if index == 0 { '┼' } else { '┬' },
            Role::Dim,
        );
        let label = shortest(tick, voice.lang);
        let start = column.saturating_sub(label.len() / 2);
        if start >= free_from && start + label.len() < title_column && index < scales[0].intervals()
        {
            canvas.write(start, bottom + 1, &label, Role::Dim);
            free_from = start + label.len() + 1;
        }
    }
    canvas.write(title_column, bottom + 1, &x_title, Role::Plain);
    canvas.write(0, 0, &voice.say(chart.y.title()), Role::Plain);
}

fn trace(
    curve: &Curve,
    fraction: impl Fn(Point) -> Point,
    field: Field,
    role: Role,
    canvas: &mut Canvas,
) {
    let (width, height) = (2 * field.columns as u32 - 1, 4 * field.rows as u32 - 1);
    // In dots, with the ends of the scales at the centres of the outermost cells.
    let dots = |point: &Point| {
        let [x, y] = fraction(*point);
        (
            (0.5 + x * f64::from(width - 1)) as f32,
            (1.5 + y * f64::from(height - 3)) as f32,
        )
    };
    let pieces: Vec<Vec<(f32, f32)>> = curve
        .pieces
        .iter()
        .map(|piece| piece.iter().map(dots).collect())
        .collect();
    let shapes: Vec<Shape> = pieces
        .iter()
        .map(|piece| {
            if piece.len() == 1 {
                Shape::Points(piece)
            } else {
                Shape::Lines(piece)
            }
        })
        .collect();
    let mut plot =
        textplots::Chart::new_with_y_range(width, height, 0.0, width as f32, 0.0, height as f32);
    let plot = shapes
        .iter()
        .fold(&mut plot, |plot, shape| plot.lineplot(shape));
    plot.figures();
    for (row, line) in plot.frame().lines().take(field.rows).enumerate() {
        for (column, letter) in line.chars().take(field.columns).enumerate() {
            let is_gap = curve.faint && (column + row) % 2 == 1;
            if u32::from(letter) > BRAILLE_BLANK && !is_gap {
                canvas.put(field.left + column, Field::TOP + row, letter, role);
            }
        }
    }
}

fn legend(chart: &Chart, width: usize, voice: Voice) -> Vec<Line> {
    let entry = |glyph: char, role, label: String| {
        Line::of(glyph, role).and(
            format!(" {}", clip(&label, width.saturating_sub(2))),
            Role::Plain,
        )
    };
    let curves = chart.curves.iter().enumerate().map(|(index, curve)| {
        entry(
            if chart.curves.len() > 1 {
                tag(index)
            } else {
                '─'
            },
            Role::Series(index),
            voice.say(curve.label.clone()),
        )
    });
    let markers = chart.marker_legend();
    let markers = markers
        .into_iter()
        .map(|(marker, label)| entry(marker.glyph(), marker_role(marker.passes), voice.say(label)));
    let mut lines: Vec<Line> = Vec::new();
    for entry in curves.chain(markers) {
        match lines.pop() {
            Some(last) if last.width() + 2 + entry.width() <= width => {
                lines.push(last.and("  ", Role::Plain).then(entry))
            }
            last => lines.extend(last.into_iter().chain([entry])),
        }
    }
    lines
}
