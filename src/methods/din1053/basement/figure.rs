//! The top loads that a basement wall may have, over the fill height.

use super::Position;
use crate::calc::prelude::*;
use crate::calc::solve::{boundary, spaced};
use crate::methods::fields::wall::FILL_HEIGHT;
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve, Marker, MarkerKind};
use crate::proofs::din1053::basement::{BasementLoad, BasementWall, Procedure, passes};
use crate::proofs::guards::{GREATEST_LOAD, LEAST_LOAD};

/// The top loads that pass, in N/mm.
struct Range {
    least: f64,
    greatest: f64,
}

/// A gap in the curves.
const NO_RANGE: Range = Range {
    least: f64::NAN,
    greatest: f64::NAN,
};

pub fn top_load(inputs: &Inputs, row: usize) -> Option<Figure> {
    let mut position = Sheet::silently(|sheet| Position::read(inputs, sheet)).ok()?;
    let load = super::read_load(inputs.rows(LOADS).get(row)?).ok()?;
    let (present, h) = (position.basement.fill.height, position.wall.h.value());
    let passes = passes(
        &position.wall,
        &position.basement,
        position.procedure,
        &[load],
    );
    let marker = |n: Term, label: &'static str, kind: MarkerKind| Marker {
        label: Text::same(label).into(),
        at: [present.value(), n.value()],
        kind,
        passes,
    };

    let is_searched = position.procedure == Procedure::EarthPressure;
    let heights = if is_searched {
        spaced(500.0, present.value().max(1.15 * h), 8)
    } else {
        spaced(500.0, h, 40)
    };
    let (mut least, mut greatest) = (Vec::new(), Vec::new());
    for h_e in heights {
        position.basement.fill.height = present.with_value(h_e);
        let range = if is_searched {
            searched_range(&position, load)
        } else {
            range_by_limits(&position, load)
        };
        let range = range.unwrap_or(NO_RANGE);
        least.push([h_e, range.least]);
        greatest.push([h_e, range.greatest]);
    }
    Some(Figure::Chart(Chart {
        x: Axis {
            from_zero: false,
            ..Axis::of(&FILL_HEIGHT.var)
        },
        y: Axis::new("N_0", KN_M),
        curves: vec![
            Curve::new(LEAST_LOAD.label, least),
            Curve::new(GREATEST_LOAD.label, greatest),
        ],
        markers: vec![
            marker(load.n_min, "min N", MarkerKind::Selected),
            marker(load.n_max, "max N", MarkerKind::Other),
        ],
    }))
}

/// The limits may hold further down the wall; their margins bring them to its top.
fn range_by_limits(position: &Position, load: BasementLoad) -> Option<Range> {
    let procedure = match position.procedure {
        Procedure::ThrustBeam => Procedure::MidFill,
        other => other,
    };
    let (sheet, ()) = Sheet::trial(|sheet| {
        if let Ok(Some(proof)) =
            BasementWall::prepare(sheet, &position.wall, &position.basement, procedure)
        {
            proof.check(sheet, load);
        }
    });
    let (least, greatest) = (sheet.worst_of(LEAST_LOAD)?, sheet.worst_of(GREATEST_LOAD)?);
    Some(Range {
        least: (load.n_min.value() + least.demand.value - least.resistance.value).max(0.0),
        greatest: load.n_max.value() + greatest.resistance.value - greatest.demand.value,
    })
}

fn searched_range(position: &Position, load: BasementLoad) -> Option<Range> {
    let holds = |n: f64| {
        let load = BasementLoad {
            n_min: load.n_min.with_value(n),
            n_max: load.n_max.with_value(n),
            ..load
        };
        passes(
            &position.wall,
            &position.basement,
            position.procedure,
            &[load],
        )
    };
    // In N/mm, 3·d is more than the strongest masonry bears with a joint half open.
    let d = position.wall.t.value();
    let guesses = [0.25 * d, 0.12 * d, 0.4 * d, 0.06 * d, 0.6 * d];
    let inside = guesses.into_iter().find(|&n| holds(n))?;
    let [least, _] = boundary(holds, [inside, 0.0], 7);
    let [greatest, _] = boundary(holds, [inside, 3.0 * d], 8);
    Some(Range { least, greatest })
}
