//! What the unit tests of several layers share.

use proptest::test_runner::{Config, RngSeed};

use crate::calc::inputs::Inputs;
use crate::project::outcome::Outcome;
use crate::project::read::Document;

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1996),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Of a position, given without its heading and id.
pub fn outcome(position: &str) -> Outcome {
    first_of(&format!("[[position]]\nid = 'test'\n{position}"))
}

pub fn first_of(project: &str) -> Outcome {
    let document = Document::from_bytes(project.as_bytes()).unwrap();
    let outcome = document.project.outcomes(true, |_, _| true).next().unwrap();
    assert_eq!(outcome.refusals().next(), None);
    outcome
}

pub fn inputs(position: &str) -> Inputs {
    outcome(position).inputs
}

#[track_caller]
pub fn assert_near(found: f64, wanted: f64, tolerance: f64) {
    assert!(
        (found - wanted).abs() <= tolerance,
        "{found} is not {wanted} ± {tolerance}"
    );
}
