//! The spectrum and the storey forces.

use super::read;
use crate::calc::prelude::*;
use crate::calc::solve::spaced;
use crate::codes::bracing::Direction;
use crate::model::actions::Cause;
use crate::model::building::plan::Building;
use crate::model::house::frame::Frame;
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve, Marker, MarkerKind};
use crate::proofs;

/// Of a house, the storeys that brace it.
fn quietly(inputs: &Inputs) -> Option<Building> {
    if !read::is_automatic(inputs) {
        return read::quietly(inputs);
    }
    let (house, shares) = Sheet::silently(|sheet| read::house(inputs, sheet)).ok()??;
    (!house.loads.is_empty()).then(|| Frame::of(&house, &shares).building)
}

pub fn spectrum(inputs: &Inputs, _: usize) -> Option<Figure> {
    let height = num(quietly(inputs)?.height());
    let earthquake = read::exposure(inputs).ok()?.earthquake?;
    Sheet::silently(|sheet| {
        let (spectrum, t_1) = (
            earthquake.spectrum(sheet).ok()?,
            earthquake.period(sheet, height),
        );
        let corners = [spectrum.shape.t_b, spectrum.shape.t_c, spectrum.shape.t_d].map(Term::value);
        let mut periods: Vec<f64> = spaced(0.0, t_1.value().max(3.0), 90)
            .chain(corners)
            .collect();
        periods.sort_by(f64::total_cmp);
        let mut point = |period: f64| [period, spectrum.s_d(sheet, num(period)).value()];
        let marker = Marker {
            label: crate::plot::sketch::equals(t_1),
            at: point(t_1.value()),
            kind: MarkerKind::Selected,
            passes: t_1.at_most(spectrum.greatest_period()).holds(),
        };
        Some(Figure::Chart(Chart {
            x: Axis::new("T", SECOND),
            y: Axis::new("S_d", M_S2),
            curves: vec![Curve::new(
                Text::same("S_d"),
                periods.into_iter().map(point),
            )],
            markers: vec![marker],
        }))
    })
}

/// The storey shear as steps, whose treads are the storey forces.
pub fn storey_forces(inputs: &Inputs, _: usize) -> Option<Figure> {
    let (building, exposure) = (quietly(inputs)?, read::exposure(inputs).ok()?);
    let mut curves = Vec::new();
    for action in
        Sheet::silently(|sheet| proofs::building::actions(sheet, &building, &exposure)).ok()?
    {
        let directions: &[Direction] = if action.cause == Cause::Wind {
            Direction::ALL
        } else {
            &[Direction::X]
        };
        for &direction in directions {
            let mut steps = Vec::new();
            for (index, storey) in building.storeys.iter().enumerate() {
                let shears = action
                    .patterns
                    .iter()
                    .map(|pattern| pattern.storeys[index].thrust.force[direction]);
                let shear = shears.fold(0.0, f64::max);
                steps.extend([[shear, storey.foot], [shear, storey.top]]);
            }
            steps.push([0.0, building.height()]);
            let label = match action.cause {
                Cause::Wind => phrase!("wind in {}", "Wind in {}", direction.label()),
                cause => cause.label().into(),
            };
            curves.push(Curve::new(label, steps));
        }
    }
    (!curves.is_empty()).then_some(Figure::Chart(Chart {
        x: Axis::new("V", KN),
        y: Axis::new("z", M),
        curves,
        markers: Vec::new(),
    }))
}
