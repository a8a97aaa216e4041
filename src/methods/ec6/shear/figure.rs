//! The N–V diagram of an unreinforced shear wall: each failure mode, and their envelope.

use crate::calc::prelude::*;
use crate::calc::solve::spaced;
use crate::model::actions::{Actions, Cause, Combination, Extreme};
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve, Marker, MarkerKind};
use crate::proofs::en1996::shear::{Diagram, ShearWall};

const SAMPLES: usize = 32;

/// A normal force at the foot, and the combination whose factors hold there.
struct Sample {
    n: f64,
    combination: Combination,
}

pub fn n_v(proof: &ShearWall, actions: &Actions) -> Figure {
    let diagram = Diagram::new(proof, actions);
    let samples = samples(&diagram);
    let mut envelope = vec![f64::INFINITY; samples.len()];
    let mut modes = Vec::new();
    for mode in proof.modes() {
        let mut limits = Vec::new();
        for (sample, least) in samples.iter().zip(&mut envelope) {
            let limit = match diagram.limits(mode, &sample.combination) {
                true => diagram.greatest_shear(mode, &sample.combination, sample.n),
                false => f64::INFINITY,
            };
            *least = least.min(limit);
            limits.push(limit);
        }
        modes.push((mode.kind().label, limits));
    }
    let top = 1.5 * envelope.iter().copied().fold(0.0, f64::max);
    let mut curves = vec![curve(
        text("Envelope", "Hüllkurve"),
        &samples,
        &envelope,
        top,
    )];
    for (label, limits) in modes {
        curves.push(curve(label, &samples, &limits, top).faint());
    }
    Figure::Chart(Chart {
        x: Axis::new("N_Ed", KN),
        y: Axis::new("V_Ed", KN),
        curves,
        markers: markers(&diagram, actions),
    })
}

/// Up to the squash load, with each combination's own normal force among them. The nearest combination holds.
fn samples(diagram: &Diagram) -> Vec<Sample> {
    let combinations = diagram.pushed_combinations();
    let own = combinations.iter().map(|of| diagram.normal_force(of));
    let mut forces: Vec<f64> = spaced(1e-4, 1.0, SAMPLES)
        .map(|share| diagram.squash_load() * share * (0.3 + 0.7 * share))
        .chain(own.filter(|n| (0.0..diagram.squash_load()).contains(n)))
        .collect();
    forces.sort_by(f64::total_cmp);
    let mut samples = Vec::new();
    for n in forces {
        let distance = |of: &Combination| (diagram.normal_force(of) - n).abs();
        // Of two at the same normal force, the later has the greater shear force.
        let nearest = combinations
            .iter()
            .rev()
            .min_by(|a, b| distance(a).total_cmp(&distance(b)));
        samples.extend(nearest.map(|&combination| Sample { n, combination }));
    }
    samples
}

/// It breaks off above `top`.
fn curve(label: Text, samples: &[Sample], limits: &[f64], top: f64) -> Curve {
    let points = samples.iter().zip(limits);
    Curve::new(
        label,
        points.map(|(sample, &v)| [sample.n, if v <= top { v } else { f64::NAN }]),
    )
}

fn markers(diagram: &Diagram, actions: &Actions) -> Vec<Marker> {
    let marker = |combination: &Combination, kind| Marker {
        label: combination.place.short.into(),
        at: [
            diagram.normal_force(combination),
            diagram.shear_force(combination),
        ],
        kind,
        passes: diagram.passes(combination),
    };
    let mut markers = Vec::new();
    for combination in actions.combinations() {
        let kind = match combination.seeks {
            Extreme::LeastNormalForce => MarkerKind::Selected,
            Extreme::GreatestNormalForce => MarkerKind::Other,
        };
        markers.push(marker(&combination, kind));
    }
    if actions.horizontal.cause == Cause::Earthquake {
        markers.push(marker(&actions.gravity_alone(), MarkerKind::Foreign));
    }
    markers
}
