//! A wall's elevation with its chase.

use super::sketches;
use crate::calc::prelude::*;
use crate::methods::fields::chase::read;
use crate::methods::fields::wall::{HEIGHT, LENGTH};
use crate::methods::{Draw, FigureKind};
use crate::plot::Figure;
use crate::plot::sketch::{Fill, Side, equals};
use crate::proofs::chase::Course;

pub const SKETCH: FigureKind = FigureKind {
    draw: Draw::Inputs(|inputs, _| sketch(inputs)),
    ..sketches::ELEVATION
};

fn sketch(inputs: &Inputs) -> Option<Figure> {
    let mut sketch = sketches::elevation(inputs)?;
    let (b, h) = (inputs.number(&LENGTH)?, inputs.number(&HEIGHT)?);
    let chase = read(inputs).ok()?;
    let right = match chase.course {
        Course::Vertical(vertical) => {
            let right = (b / 4.0 + vertical.width.value()).min(b);
            let top = vertical.top.map_or(h, Term::value).min(h);
            sketch.rect([b / 4.0, 0.0], [right, top], Fill::Concrete);
            right
        }
        Course::Horizontal(horizontal) => {
            let right = horizontal.length.map_or(b, Term::value).min(b);
            let level = h - horizontal
                .from_slab
                .map_or(400.0, Term::value)
                .min(0.95 * h);
            sketch.rect([0.0, level], [right, level + 0.03 * h], Fill::Concrete);
            right
        }
    };
    sketch.label(
        [right.min(b / 2.0), 0.4 * h],
        Side::Right,
        equals(chase.depth),
    );
    Some(Figure::Sketch(sketch))
}
