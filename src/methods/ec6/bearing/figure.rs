//! The elevation of a wall, with the spread of a concentrated load.

use super::{N, read_bearing};
use crate::calc::prelude::*;
use crate::methods::fields::wall;
use crate::plot::Figure;
use crate::plot::line::Role;
use crate::plot::sketch::{Fill, Side, Sketch, Stroke, equals};
use crate::proofs::en1996::bearing::Spread;

pub fn elevation(inputs: &Inputs, row: usize) -> Option<Figure> {
    let (wall, bearing) = (wall::read(inputs).ok()?, read_bearing(inputs).ok()?);
    let spread = Sheet::silently(|sheet| Spread::of(sheet, &wall, &bearing)).ok()??;
    let length = wall.length?;
    let (l, h, h_c) = (length.value(), wall.h.value(), spread.h_c.value());
    let left = bearing.edge_distance.value();
    let right = left + bearing.length.value();
    let (centre, plate, gap) = (left.midpoint(right), 0.04 * h, 0.07 * l.max(1.5 * h));

    let mut sketch = Sketch::default();
    sketch.in_print(|sketch| sketch.rect([0.0, 0.0], [l, h], Fill::Masonry));
    // In character cells a filled wall would hide the spread.
    sketch.on_screen(|sketch| {
        let corners = [[0.0, 0.0], [l, 0.0], [l, h], [0.0, h], [0.0, 0.0]];
        for side in corners.windows(2) {
            sketch.line(side[0], side[1], Stroke::Thin, Role::Plain);
        }
    });
    sketch.rect([left, h_c], [right, h_c + plate], Fill::Concrete);
    sketch.dimension([l + gap, 0.0], [l + gap, h_c], Side::Right, spread.h_c);
    sketch.dimension([0.0, -gap], [l, -gap], Side::Below, length);

    let top = h_c + plate + 0.2 * h;
    let label = match inputs.rows(LOADS).get(row)?.maybe_term(&N) {
        Some(force) => equals(force),
        None => Text::same("N").into(),
    };
    sketch.force([centre, top], [centre, h_c + plate], Side::Above, label);
    for (spacing, direction) in [(bearing.near_spacing, -1.0), (bearing.far_spacing, 1.0)] {
        if let Some(spacing) = spacing {
            let x = centre + direction * spacing.value();
            if (0.0..=l).contains(&x) {
                sketch.force([x, h_c + 0.12 * h], [x, h_c], Side::Above, Text::EMPTY);
            }
        }
    }

    let level = h_c / 2.0;
    let (from, to) = (left - spread.near.value(), right + spread.far.value());
    for (edge, end) in [(left, from), (right, to)] {
        let bend = h_c - level * (end - edge).abs() / spread.free.value();
        sketch.line([edge, h_c], [end, bend], Stroke::Dashed, Role::Plain);
        sketch.line([end, bend], [end, level], Stroke::Dashed, Role::Plain);
    }
    sketch.on_screen(|sketch| sketch.line([from, level], [to, level], Stroke::Heavy, Role::Plain));
    sketch.dimension([from, level], [to, level], Side::Below, spread.l_efm);
    Some(Figure::Sketch(sketch))
}
