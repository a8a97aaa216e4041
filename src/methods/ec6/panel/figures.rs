//! The greatest pressure over the length of a panel, and its elevation with its edges.

use super::fields::{LENGTH, PROCEDURE, Procedure};
use super::{METHOD, prepare, read_edges, read_load};
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::calc::solve::spaced;
use crate::codes::en1996::panel::Edge;
use crate::methods::fields::wall;
use crate::methods::figures::{charts::Series, panel};
use crate::model::wall::Wall;
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve, Marker, MarkerKind};
use crate::plot::line::Role;
use crate::plot::sketch::{Side, Stroke};

const SAMPLES: usize = 40;

pub fn over_length(inputs: &Inputs, row: usize) -> Option<Figure> {
    match inputs.maybe_choice(&PROCEDURE)? {
        Procedure::Area => Series::over(METHOD, inputs, row, &LENGTH, [1.0, 12.0])?.utilisation(),
        Procedure::Flexure => greatest_pressure(inputs, row),
    }
}

fn greatest_pressure(inputs: &Inputs, row: usize) -> Option<Figure> {
    let (wall, load) = (
        wall::read(inputs).ok()?,
        read_load(inputs.rows(LOADS).get(row)?).ok()?,
    );
    let present = wall.length?;
    let as_entered = Sheet::silently(|sheet| prepare(inputs, sheet, &wall)).ok()??;
    let with_open_joints = as_entered.greatest_pressure_with_open_joints(load);
    let mut points = Vec::new();
    for l in spaced(0.5 * present.value(), 2.0 * present.value(), SAMPLES) {
        let wall = Wall {
            length: Some(present.with_value(l)),
            ..wall.clone()
        };
        let panel = Sheet::silently(|sheet| prepare(inputs, sheet, &wall)).ok()?;
        let in_flexure = panel.map(|panel| panel.greatest_pressure(load.top_load));
        points.push([l, in_flexure.map_or(f64::NAN, |w| w.max(with_open_joints))]);
    }
    let curve = Curve::new(text("Limit in bending", "Grenze der Biegung"), points);
    let marker = Marker {
        label: inputs.row_name(LOADS, row),
        at: [present.value(), load.w.value()],
        kind: MarkerKind::Selected,
        passes: METHOD.trial(&inputs.with_only_row(LOADS, row)).verdict() == Verdict::Pass,
    };
    (!curve.pieces.is_empty()).then(|| {
        Figure::Chart(Chart {
            x: Axis {
                from_zero: false,
                ..Axis::of(&LENGTH.var)
            },
            y: Axis::new("w", KN_M2),
            curves: vec![curve],
            markers: vec![marker],
        })
    })
}

pub fn elevation(inputs: &Inputs, _: usize) -> Option<Figure> {
    let mut sketch = panel::elevation(inputs)?;
    let Ok(edges) = read_edges(inputs) else {
        return Some(Figure::Sketch(sketch));
    };
    let (l, h) = (inputs.number(&LENGTH)?, inputs.number(&wall::HEIGHT)?);
    for (edge, from, to, inwards) in [
        (edges.sides.0, [0.0, 0.0], [0.0, h], Side::Right),
        (edges.sides.1, [l, 0.0], [l, h], Side::Left),
        (edges.ends.0, [0.0, 0.0], [l, 0.0], Side::Above),
        (edges.ends.1, [0.0, h], [l, h], Side::Below),
    ] {
        if edge != Edge::Free {
            sketch.line(from, to, Stroke::Heavy, Role::Accent);
        }
        sketch.label(
            [from[0].midpoint(to[0]), from[1].midpoint(to[1])],
            inwards,
            edge.label(),
        );
    }
    Some(Figure::Sketch(sketch))
}
