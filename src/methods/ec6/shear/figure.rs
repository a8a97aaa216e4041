//! The N–V diagram of an unreinforced shear wall: each failure mode, and their envelope.

use crate::calc::prelude::*;
use crate::calc::solve::spaced;
use crate::model::actions::{Actions, Extreme};
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve, Marker, MarkerKind};
use crate::proofs::en1996::shear::ShearWall;

const SAMPLES: usize = 32;

pub fn n_v(proof: &ShearWall, actions: &Actions) -> Figure {
    let squash_load = proof.squash_load();
    let forces: Vec<f64> = spaced(1e-4, 1.0, SAMPLES)
        .map(|share| squash_load * share * (0.3 + 0.7 * share))
        .collect();
    let mut envelope = vec![f64::INFINITY; forces.len()];
    let mut modes = Vec::new();
    for mode in proof.modes() {
        let limits: Vec<f64> = forces
            .iter()
            .map(|&n| proof.greatest_shear(mode, n, actions))
            .collect();
        for (least, limit) in envelope.iter_mut().zip(&limits) {
            *least = least.min(*limit);
        }
        modes.push((mode.kind().label, limits));
    }
    let top = 1.5 * envelope.iter().copied().fold(0.0, f64::max);
    let mut curves = vec![curve(
        text("Envelope", "Hüllkurve"),
        &forces,
        &envelope,
        top,
    )];
    for (label, limits) in modes {
        curves.push(curve(label, &forces, &limits, top).faint());
    }
    Figure::Chart(Chart {
        x: Axis::new("N_Ed", KN),
        y: Axis::new("V_Ed", KN),
        curves,
        markers: markers(proof, actions),
    })
}

/// It breaks off above `top`.
fn curve(label: Text, forces: &[f64], limits: &[f64], top: f64) -> Curve {
    let points = forces.iter().zip(limits);
    Curve::new(
        label,
        points.map(|(&n, &v)| [n, if v <= top { v } else { f64::NAN }]),
    )
}

fn markers(proof: &ShearWall, actions: &Actions) -> Vec<Marker> {
    let (checked, ()) = Sheet::trial(|sheet| proof.check(sheet, actions));
    let in_service = actions.least_in_service().place;
    let mut markers = Vec::new();
    for combination in actions.combinations() {
        let is_least = combination.seeks == Extreme::LeastNormalForce;
        let n = actions.normal_force(&combination).value();
        let mut own = checked.checks().filter(|check| {
            check.location.is_within(combination.place)
                || is_least && check.location.is_within(in_service)
        });
        markers.push(Marker {
            label: combination.place.short.into(),
            at: [
                n,
                combination
                    .of_horizontal(actions.horizontal.shear.abs())
                    .value(),
            ],
            kind: if is_least {
                MarkerKind::Selected
            } else {
                MarkerKind::Other
            },
            passes: n > 0.0 && own.all(|check| check.passes()),
        });
    }
    markers
}
