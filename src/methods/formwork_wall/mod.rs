//! `formwork-wall`: a concrete wall in permanent formwork units, by the DIBt guideline.

mod core;
pub mod fields;
mod loading;
mod site;

use super::{Draw, FigureKind, Method, Task};
use crate::calc::prelude::*;
use crate::methods::fields::loads::each_load;
use crate::methods::fields::wall::HEIGHT;
use crate::methods::figures::charts::Series;
use crate::methods::figures::sketches;
use crate::plot::Figure;
use crate::plot::chart::Axis;
use crate::plot::line::Role;
use crate::plot::sketch::{Side, Stroke, equals};
use core::Core;

pub const METHOD: &Method = &Method {
    id: "formwork-wall",
    title: text("Wall in formwork units", "Wand aus Schalungssteinen"),
    summary: text(
        "Horizontal load on the concrete grid in permanent formwork, and rules for the site.",
        "Horizontallast auf das Betongitter in Schalungssteinen und Regeln für die Baustelle.",
    ),
    standard: text("DIBt guideline", "DIBt-Richtlinie"),
    task: Task::Shear,
    fields: fields::ALL,
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "length",
            title: text("Resistance over length", "Widerstand über der Länge"),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &fields::LENGTH, [1.0, 8.0])?
                    .resistance(Axis::new("H_Rd", KN), &[loading::HORIZONTAL])
            }),
        },
        FigureKind {
            id: "sketch",
            title: text("Concrete core", "Betonkern"),
            draw: Draw::Inputs(|inputs, _| sketch(inputs)),
        },
    ],
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let core = Core::read(inputs, sheet)?;
    if sheet.has(Effect::Invalid) {
        return Ok(());
    }
    if let Some(rungs) = core.grid.filter(|_| !sheet.is_refused()) {
        let models = loading::Models::read(inputs, sheet, &core, rungs)?;
        if !sheet.is_refused() {
            each_load(inputs, sheet, |load, sheet| {
                models.check(load, sheet, &core)
            })?;
        }
    }
    site::advise(inputs, sheet, &core)
}

/// The axes of the columns and rungs.
fn sketch(inputs: &Inputs) -> Option<Figure> {
    let mut sketch = sketches::shear_wall(inputs, "H")?;
    let (l, h) = (
        inputs.maybe_term(&fields::LENGTH)?.value(),
        inputs.maybe_term(&HEIGHT)?.value(),
    );
    let (columns, rungs) = (
        inputs.maybe_term(&fields::COLUMN_SPACING)?,
        inputs.maybe_term(&fields::RUNG_SPACING),
    );
    let centres = |spacing: Term, size: f64| {
        (0..(size / spacing.value() + 1e-6) as usize)
            .map(move |index| (index as f64 + 0.5) * spacing.value())
    };
    for y in rungs.into_iter().flat_map(|spacing| centres(spacing, h)) {
        sketch.line([0.0, y], [l, y], Stroke::Thin, Role::Dim);
    }
    centres(columns, l).for_each(|x| sketch.line([x, 0.0], [x, h], Stroke::Heavy, Role::Accent));
    sketch.in_print(|sketch| {
        for (spacing, level) in std::iter::once(columns).chain(rungs).zip([0.9, 0.75]) {
            sketch.label(
                [l + 0.07 * l.max(1.5 * h), level * h],
                Side::Right,
                equals(spacing),
            );
        }
    });
    Some(Figure::Sketch(sketch))
}
