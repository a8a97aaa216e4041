//! The top loads that a basement wall may have, over the fill height.

use super::fields::{N_MAX, N_MIN, PROCEDURE, Procedure};
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::calc::solve::{boundary, spaced};
use crate::calc::value::Value;
use crate::methods::din1053::{HEIGHT, THICKNESS};
use crate::methods::fields::wall::FILL_HEIGHT;
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve, Marker, MarkerKind};
use crate::proofs::guards::{GREATEST_LOAD, LEAST_LOAD};

pub fn top_load(inputs: &Inputs, row: usize) -> Option<Figure> {
    let (procedure, mut inputs) = (
        inputs.maybe_choice::<Procedure>(&PROCEDURE)?,
        inputs.with_only_row(LOADS, row),
    );
    let load = inputs.rows(LOADS).first()?;
    let loads = [
        load.maybe_term(&N_MIN)?.value(),
        load.maybe_term(&N_MAX)?.value(),
    ];
    let (present, h, d) = (
        inputs.maybe_term(&FILL_HEIGHT)?.value(),
        inputs.maybe_term(&HEIGHT)?.value(),
        inputs.maybe_term(&THICKNESS)?.value(),
    );
    let run = |inputs: &Inputs, procedure| {
        Sheet::write(false, |sheet| super::check(inputs, sheet, procedure)).0
    };
    let passes = run(&inputs, procedure).verdict() == Verdict::Pass;
    let marker = |(n, label, kind): (f64, Text, MarkerKind)| Marker {
        label: label.into(),
        at: [present, n],
        kind,
        passes,
    };
    let markers = [
        (loads[0], Text::same("min N"), MarkerKind::Selected),
        (loads[1], Text::same("max N"), MarkerKind::Other),
    ]
    .map(marker)
    .to_vec();

    let is_searched = procedure == Procedure::EarthPressure;
    let heights = if is_searched {
        spaced(500.0, present.max(1.15 * h), 8)
    } else {
        spaced(500.0, h, 40)
    };
    let mut range_at = |h_e: f64| {
        inputs.set(&FILL_HEIGHT, 0, Value::Number(h_e));
        if !is_searched {
            let sheet = run(
                &inputs,
                if procedure == Procedure::ThrustBeam {
                    Procedure::MidFill
                } else {
                    procedure
                },
            );
            let (least, greatest) = (sheet.worst_of(LEAST_LOAD)?, sheet.worst_of(GREATEST_LOAD)?);
            return Some([
                (loads[0] + least.demand.value - least.resistance.value).max(0.0),
                loads[1] + greatest.resistance.value - greatest.demand.value,
            ]);
        }
        let mut holds = |n: f64| {
            [&N_MIN, &N_MAX]
                .into_iter()
                .for_each(|field| inputs.set(field, 0, Value::Number(n)));
            run(&inputs, procedure).verdict() == Verdict::Pass
        };
        // In N/mm, 3·d is more than the strongest masonry bears with a joint half open.
        let inside = [0.25, 0.12, 0.4, 0.06, 0.6]
            .into_iter()
            .map(|share| share * d)
            .find(|&n| holds(n))?;
        Some([
            boundary(&mut holds, [inside, 0.0], 7)[0],
            boundary(&mut holds, [inside, 3.0 * d], 8)[0],
        ])
    };
    let ranges: Vec<(f64, [f64; 2])> = heights
        .map(|h_e| (h_e, range_at(h_e).unwrap_or([f64::NAN; 2])))
        .collect();
    let curve = |label: Text, end: usize| {
        Curve::new(label, ranges.iter().map(|(h_e, range)| [*h_e, range[end]]))
    };
    let curves = vec![curve(LEAST_LOAD.label, 0), curve(GREATEST_LOAD.label, 1)];
    Some(Figure::Chart(Chart {
        x: Axis {
            from_zero: false,
            ..Axis::of(&FILL_HEIGHT.var)
        },
        y: Axis::new("N_0", KN_M),
        curves,
        markers,
    }))
}
