//! Properties that hold for any wall and any load.

use proptest::prelude::*;
use proptest::sample::select;

use super::{METHOD, read_load, read_wall};
use crate::calc::prelude::*;
use crate::codes::en1996::{BENDING, SHEAR};
use crate::proofs::infill::limit::{passes, shear_range};
use crate::testing::{inputs, seeded};

const EDGES: [&str; 5] = ["", "4d8", "4d10", "4d14", "4d16"];
const VERTICALS: [&str; 6] = [
    "", "2d8/500", "2d10/500", "2d10/250", "2d12/250", "4d12/250",
];
const HORIZONTALS: [&str; 4] = ["", "2d8/500", "2d8/250", "2d12/250"];

#[derive(Clone, Copy, Debug)]
struct Sample {
    length: f64,
    height: f64,
    joint: &'static str,
    situation: &'static str,
    options: Options,
    /// Indices into the lists of edge, vertical and horizontal bars.
    steel: [usize; 3],
    load: PerMetre,
}

#[derive(Clone, Copy, Debug)]
struct Options {
    annex_j: bool,
    plastic: bool,
    adds_shares: bool,
    has_weight: bool,
}

/// For each metre of the wall's length.
#[derive(Clone, Copy, Debug)]
struct PerMetre {
    n: f64,
    v: f64,
    e: f64,
    m: f64,
}

fn options() -> impl Strategy<Value = Options> {
    any::<[bool; 4]>().prop_map(|[annex_j, plastic, adds_shares, has_weight]| Options {
        annex_j,
        plastic,
        adds_shares,
        has_weight,
    })
}

fn samples() -> impl Strategy<Value = Sample> {
    let head = prop_oneof![Just((0.0, 0.0)), (-0.3..0.3, -150.0..150.0)];
    let load = (
        prop_oneof![Just(0.0), 0.0..200.0, 0.0..1400.0],
        -250.0..250.0,
        head,
    )
        .prop_map(|(n, v, (e, m))| PerMetre { n, v, e, m });
    let steel = (0..EDGES.len(), 0..VERTICALS.len(), 0..HORIZONTALS.len());
    (
        4..32,
        8..18,
        select(&["thin-layer", "dryfix"][..]),
        select(&["persistent", "seismic"][..]),
        options(),
        steel,
        load,
    )
        .prop_map(
            |(length, height, joint, situation, options, steel, load)| Sample {
                length: f64::from(length) / 4.0,
                height: f64::from(height) / 4.0,
                joint,
                situation,
                options,
                steel: steel.into(),
                load,
            },
        )
}

impl Sample {
    fn inputs(self) -> Inputs {
        let Self {
            length,
            height,
            joint,
            situation,
            options:
                Options {
                    annex_j,
                    plastic,
                    adds_shares: adds,
                    has_weight,
                },
            steel: [edge, vertical, horizontal],
            ..
        } = self;
        let PerMetre { n, v, e, m } = self.load;
        let [n, v, e, m] = [n, v, e, m].map(|value| value * length);
        let (edge, vertical, horizontal) =
            (EDGES[edge], VERTICALS[vertical], HORIZONTALS[horizontal]);
        let weight = if has_weight { "17.6" } else { "" };
        inputs(&format!(
            "method = 'infill-shear-wall'\nwall = {{ length = {length}, height = {height} }}
            materials = {{ unit = 'SBZ.i', concrete = 'C20/25', joint = '{joint}', unit_weight = '{weight}' }}
            reinforcement = {{ edge = '{edge}', vertical = '{vertical}', horizontal = '{horizontal}', intermediate = '4d10' }}
            options = {{ situation = '{situation}', annex_j = {annex_j}, plastic = {plastic}, add_shares_at_open_foot = {adds} }}
            loads = [{{ N = {n:.6}, V = {v:.6}, e = {e:.6}, M = {m:.6} }}]"
        ))
    }

    fn resistances(self, kind: &CheckKind) -> Vec<f64> {
        METHOD
            .run(&self.inputs(), false)
            .checks()
            .filter(|check| check.kind == kind)
            .map(|check| check.resistance.value)
            .collect()
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_point_is_inside_the_curve_exactly_when_its_checks_pass(sample in samples()) {
        let inputs = sample.inputs();
        let (wall, load) = (read_wall(&inputs).unwrap(), read_load(&inputs, 0).unwrap());
        let checks_pass = METHOD.run(&inputs, false).checks().all(|check| check.passes());
        prop_assert_eq!(passes(&wall, &load), checks_pass);
        // The range is found from another V, so that it cannot lean on the point itself.
        let range = shear_range(&wall, load.with_v(load.head.v.value().signum()));
        prop_assert_eq!(range.is_some_and(|range| range.contains(load.head.v)), checks_pass);
    }

    #[test]
    fn more_steel_lowers_no_shear_resistance_and_bending_by_one_per_cent_at_most(sample in samples(), which in 0..3usize) {
        let mut stronger = sample;
        stronger.steel[which] = (sample.steel[which] + 1).min([EDGES.len(), VERTICALS.len(), HORIZONTALS.len()][which] - 1);
        for (kind, share) in [(SHEAR, 1.0 - 1e-12), (BENDING, 0.99)] {
            for (before, after) in sample.resistances(kind).into_iter().zip(stronger.resistances(kind)) {
                prop_assert!(after >= share * before, "{}: {before} fell to {after}", kind.id);
            }
        }
    }

    #[test]
    fn mirroring_the_load_changes_nothing(sample in samples()) {
        let PerMetre { n, v, e, m } = sample.load;
        let [sheet, mirrored] = [sample, Sample { load: PerMetre { n, v: -v, e: -e, m: -m }, ..sample }].map(|sample| METHOD.trial(&sample.inputs()));
        prop_assert_eq!(sheet, mirrored);
    }

    #[test]
    fn the_direction_of_an_earthquake_changes_no_check(sample in samples()) {
        let sample = Sample { situation: "seismic", ..sample };
        let reversed = Sample { load: PerMetre { v: -sample.load.v, m: -sample.load.m, ..sample.load }, ..sample };
        let [one, other] = [sample, reversed].map(|sample| METHOD.run(&sample.inputs(), false));
        prop_assert_eq!(one.checks().count(), other.checks().count());
        for (one, other) in one.checks().zip(other.checks()) {
            prop_assert!(one.rank() == other.rank() || (one.rank() / other.rank() - 1.0).abs() < 1e-9);
        }
    }

    #[test]
    fn recording_changes_no_result(sample in samples()) {
        let [quiet, recorded] = [false, true].map(|recording| METHOD.run(&sample.inputs(), recording));
        prop_assert!(quiet.checks().eq(recorded.checks()) && quiet.messages == recorded.messages);
        prop_assert!(quiet.results == recorded.results && quiet.cases[0].results == recorded.cases[0].results);
    }
}
