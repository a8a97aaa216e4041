//! The searches against trying everything, and what they must never propose.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::sync::Arc;

use proptest::prelude::*;

use super::baseline::Baseline;
use super::catalogue::Catalogue;
use super::group::Group;
use super::{Proposal, size};
use crate::calc::bars::Bars;
use crate::calc::check::Verdict;
use crate::calc::message::Effect;
use crate::calc::sheet::Sheet;
use crate::methods;
use crate::model::infill::BarSet;
use crate::project::outcome::Outcome;
use crate::project::starter;
use crate::testing::{outcome, seeded};

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn the_least_steel_is_that_of_an_exhaustive_search(length in 6..26u32, n in 0.0..300.0f64, v in 0.0..160.0f64, seismic: bool) {
        let length = f64::from(length) / 4.0;
        let wall = outcome(&format!(
            "method = 'infill-shear-wall'\nwall = {{ length = {length}, height = 2.75 }}\nmaterials = {{ unit = 'SBZ.i', concrete = 'C20/25' }}
            options = {{ situation = '{}' }}\nloads = [{{ N = {:.1}, V = {:.1} }}]",
            if seismic { "seismic" } else { "persistent" }, n * length, v * length
        ));
        let bars = |list: &str| list.split(' ').map(Bars::parse).collect();
        let catalogue = Catalogue {
            edge: bars("- 4d8 4d10 4d16"),
            intermediate: bars("- 4d8 4d10"),
            vertical: bars("- 2d8/500 2d8/250 4d8/250 4d14/250"),
            horizontal: bars("- 1d8/500 2d8/500 2d8/250 2d12/250"),
        };
        let mut group = Group::of_wall(&wall.inputs, Baseline::of(&wall.sheet)).unwrap();
        let mut all = Vec::new();
        for &edge in &catalogue.edge {
            for &vertical in &catalogue.vertical {
                for &intermediate in &catalogue.intermediate {
                    all.extend(catalogue.horizontal.iter().map(|&horizontal| BarSet { edge, vertical, horizontal, intermediate }));
                }
            }
        }
        let least = all.into_iter().filter_map(|steel| Some(group.mass(steel)).filter(|_| group.passes(steel))).reduce(f64::min);
        prop_assert_eq!(group.lightest(&catalogue).first().map(|found| found.mass), least);
    }

    #[test]
    fn the_first_proposal_is_the_thinnest_wall_in_its_lowest_class(load in 20..900u32) {
        let wall = |thickness: u32, class: u32| outcome(&format!(
            "method = 'ec6-simplified'\nwall = {{ thickness = {thickness}, height = 2.6, role = 'inner', slab_span = 5 }}
            materials = {{ unit_type = 'KS L', strength_class = {class}, mortar = 'IIa' }}\nloads = [{{ n = {load} }}]"
        ));
        let mut all = [115, 150, 175, 200, 240, 300, 365, 425, 490].into_iter().flat_map(|thickness| [4, 6, 8, 10, 12, 16, 20, 28].map(|class| (thickness, class)));
        let (thickness, class) = all.find(|&(thickness, class)| wall(thickness, class).verdict() == Verdict::Pass).unwrap();
        let proposals = size(&wall(240, 12)).proposals;
        let written: Vec<&str> = proposals[0].edits.iter().map(|edit| edit.written.as_str()).collect();
        prop_assert_eq!(written, [format!("{thickness} mm"), class.to_string()]);
    }
}

#[test]
fn a_proposal_closes_a_proof_that_is_shown_to_fail() {
    // Under the wind, e is 90 mm in 240 mm, and 83 mm in 300 mm. The limit is d/3.
    let under_wind = outcome(
        "method = 'din1053-simplified'
        wall = { length = 5, thickness = 240, height = 2.75, role = 'outer', slab_span = 4, opening_width = 4.25, opening_height = 2 }
        materials = { strength_class = 12, mortar = 'IIa' }\nloads = [{ N_head = 14, N_foot = 24 }]",
    );
    assert_eq!(size(&under_wind).proposals[0].edits[0].written, "300 mm");

    let sliding = outcome(
        "method = 'din1053-basement'\nwall = { thickness = 365, height = 2.5, fill_height = 2.5 }
        options = { procedure = 'mid-fill' }
        materials = { strength_class = 12, mortar = 'II' }\nloads = [{ n_min = 55, n_max = 70 }]",
    );
    assert!(!sliding.sheet.open_proofs().is_empty());
    let leanest = &size(&sliding).proposals[0];
    assert!(leanest.outcome.sheet.open_proofs().is_empty());
}

#[test]
fn an_entered_beta_does_not_serve_a_stiffer_wall() {
    // In 200 mm of class 6, η is 0.86 with β = 0.75 and 1.11 with β = 1.
    let is_proposed = |present: &str, class: u32| {
        let proposals = proposed(&format!(
            "method = 'din1053-exact'
            wall = {{ length = 1, thickness = {present}, height = 3.5, role = 'inner', beta = 0.75 }}
            materials = {{ strength_class = {class}, mortar = 'IIa' }}
            loads = [{{ N_head = 190, N_mid = 195, N_foot = 200, M_head = 0, M_mid = 0, M_foot = 0 }}]"
        ));
        proposals.iter().any(|values| values[..] == ["200 mm", "6"])
    };
    assert!(!is_proposed("175", 6));
    assert!(!is_proposed("200", 4));
    assert!(is_proposed("240", 6));
}

#[test]
fn a_thinner_din_wall_has_less_weight_against_the_wind() {
    // In 240 mm, e + f is 94 mm under the loads as entered, and 127 mm under its own weight, beyond d/2.
    let proposals = proposed(
        "method = 'din1053-simplified'
        wall = { length = 1, thickness = 365, height = 2.75, role = 'outer', slab_span = 4, slab_restraint = false }
        materials = { strength_class = 12, mortar = 'IIa' }\nloads = [{ N_head = 1, N_foot = 16 }]",
    );
    assert_eq!(proposals[0][0], "300 mm");
}

#[test]
fn the_steel_mass_is_that_of_the_bars() {
    // (1433 mm² · 2.75 m + 553 mm² · 5 m) · 7850 kg/m³.
    let office = crate::testing::first_of(include_str!("../../../examples/office.toml"));
    crate::testing::assert_near(super::steel::present_mass(&office) * 1e3, 52.63, 0.02);
}

/// The values of each proposal.
fn proposed(position: &str) -> Vec<Vec<String>> {
    let proposals = size(&outcome(position)).proposals;
    let values = |proposal: Proposal| {
        proposal
            .edits
            .into_iter()
            .map(|edit| edit.written)
            .collect()
    };
    proposals.into_iter().map(values).collect()
}

fn warnings(sheet: &Sheet) -> BTreeSet<&'static str> {
    let said = sheet
        .messages
        .iter()
        .filter(|message| message.effect >= Effect::Warning);
    said.map(|message| message.id).collect()
}

#[test]
fn no_proposal_for_any_method_has_a_warning_or_an_open_proof_that_the_original_had_not() {
    let mut sized = 0;
    for method in methods::METHODS {
        let original = Outcome::of(&Arc::new(starter::position(method, "test")), false, false);
        for proposal in size(&original).proposals {
            let sheet = &proposal.outcome.sheet;
            assert_eq!(proposal.outcome.verdict(), Verdict::Pass, "{}", method.id);
            assert!(
                warnings(sheet).is_subset(&warnings(&original.sheet)),
                "{}",
                method.id
            );
            let was_open = original.sheet.open_proofs();
            assert!(
                sheet
                    .open_proofs()
                    .iter()
                    .all(|proof| was_open.contains(proof)),
                "{}",
                method.id
            );
            sized += 1;
        }
    }
    assert!(sized > methods::METHODS.len());
}

#[test]
fn the_class_is_not_lowered_under_a_typed_strength() {
    let shear = |strength: &str| {
        format!(
        "method = 'ec6-shear'\nwall = {{ length = 4, thickness = 240, height = 2.6 }}\nloads = [{{ N_G = 200, V_k = 10 }}]
        materials = {{ {strength}, strength_class = 12, unit_kind = 'perforated', mortar = 'IIa' }}"
    )
    };
    let din = |strength: &str| {
        format!(
        "method = 'din1053-simplified'\nwall = {{ length = 4, thickness = 240, height = 2.6, role = 'inner', slab_span = 4 }}
        loads = [{{ N_head = 100, N_foot = 120 }}]\nmaterials = {{ {strength}strength_class = 12, mortar = 'IIa' }}"
    )
    };
    let classes = |position: String| -> Vec<u32> {
        proposed(&position)
            .iter()
            .filter_map(|values| values.get(1)?.parse().ok())
            .collect()
    };
    assert!(
        classes(shear("unit_type = 'HLz'"))
            .iter()
            .any(|class| *class < 12)
    );
    assert_eq!(classes(shear("f_k = 5")), [12]);
    assert!(classes(din("")).iter().any(|class| *class < 12));
    assert!(
        classes(din("sigma_0 = 1.6, "))
            .iter()
            .all(|class| *class >= 12)
    );
}

#[test]
fn only_a_garage_gets_an_outer_wall_of_115_mm() {
    for (method, wall, materials, loads) in [
        ("ec6-simplified", "", "unit_type = 'KS L', ", "n = 30"),
        (
            "din1053-simplified",
            "length = 4, ",
            "",
            "N_head = 80, N_foot = 100",
        ),
    ] {
        let thinnest = |more: &str| {
            let proposals = proposed(&format!(
                "method = '{method}'\nwall = {{ {wall}{more}thickness = 240, height = 2.5, role = 'outer', slab_span = 4 }}
                materials = {{ {materials}strength_class = 12, mortar = 'IIa' }}\nloads = [{{ {loads} }}]"
            ));
            proposals[0][0].clone()
        };
        assert_ne!(thinnest(""), "115 mm", "{method}");
        assert_eq!(
            thinnest("garage = true, storeys = 1, "),
            "115 mm",
            "{method}"
        );
    }
}

const REINFORCED: &str = "edge = '4d12', vertical = '2d10/250', horizontal = '2d8/500'";

fn infill_wall(length: f64, situation: &str, bars: &str, shear: f64) -> String {
    format!(
        "method = 'infill-shear-wall'\nwall = {{ length = {length}, height = 2.75 }}\nreinforcement = {{ {bars} }}
        materials = {{ unit = 'SBZ.i', concrete = 'C20/25' }}\noptions = {{ situation = '{situation}' }}
        loads = [{{ N = 600, V = {shear} }}]"
    )
}

#[test]
fn a_wall_in_an_earthquake_keeps_its_class() {
    let leanest = |situation, bars| proposed(&infill_wall(3.0, situation, bars, 20.0)).remove(0);
    assert_eq!(leanest("persistent", REINFORCED), ["", "", ""]);
    assert_eq!(leanest("seismic", ""), ["", "", ""]);
    assert_eq!(leanest("seismic", "edge = '4d16'"), ["4Ø10", "", ""]);
    assert_ne!(leanest("seismic", REINFORCED)[1], "");
}

#[test]
fn a_wall_of_5_5_m_needs_little_more_steel_than_one_of_5_25_m() {
    let leanest = |length| {
        size(&outcome(&infill_wall(length, "seismic", REINFORCED, 300.0)))
            .proposals
            .remove(0)
    };
    let (shorter, longer) = (leanest(5.25), leanest(5.5));
    assert!(
        longer
            .edits
            .iter()
            .any(|edit| edit.field.key() == "intermediate" && !edit.written.is_empty())
    );
    assert!(longer.steel_mass.unwrap() < 1.35 * shorter.steel_mass.unwrap());
}

fn building(q: f64, length: f64, bars: &str) -> String {
    let mut walls = String::new();
    for (x, y, axis, length) in [
        (6, 0, 'x', 4.0),
        (6, 10, 'x', 4.0),
        (0, 5, 'y', length),
        (12, 5, 'y', length),
    ] {
        write!(walls, "{{ x = {x}, y = {y}, direction = '{axis}', length = {length}, type = 'A', area = 30 }},").unwrap();
    }
    format!(
        "method = 'building'\nseismic = {{ a_gR = 0.2, ground = 'A', q = {q} }}\nwalls = [{walls}]
        storeys = [{{ height = 3, floor_area = 120, g = 7, q = 2 }}]
        types = [{{ name = 'A', method = 'infill-shear-wall', unit_weight = 17.6, unit = 'SBZ.i', concrete = 'C20/25', {bars} }}]"
    )
}

#[test]
fn a_building_keeps_or_gets_the_bars_that_q_presumes() {
    let leanest = |q, bars| proposed(&building(q, 4.0, bars)).remove(0);
    assert_eq!(leanest(1.5, REINFORCED), ["", "", ""]);
    assert_eq!(leanest(2.0, REINFORCED), ["4Ø10", "", ""]);
    assert_ne!(leanest(2.5, REINFORCED)[1], "");
    assert_ne!(leanest(2.5, "")[1], "");
    // Its author has already accepted the warning about q.
    assert_eq!(leanest(2.0, ""), ["", "", ""]);
    assert!(proposed(&building(3.5, 4.0, REINFORCED)).is_empty());
}

#[test]
fn piers_that_are_too_short_without_bars_get_those_that_let_them_brace() {
    // l/h = 1/2.75 lies between the 0.3 of a confined wall and the 0.4 of an unreinforced one.
    assert_eq!(outcome(&building(1.5, 1.0, "")).verdict(), Verdict::Fail);
    assert_eq!(proposed(&building(1.5, 1.0, ""))[0], ["4Ø10", "", ""]);
}

/// Of 110 kN, the wall's weight is 80.3 kN. At 115 mm only 55 kN are left, with e = 1.88 m.
#[test]
fn a_thinner_shear_wall_stands_with_the_weight_that_it_keeps() {
    let wall = |thickness: f64, n_g: f64| {
        format!(
            "method = 'ec6-shear'\nwall = {{ length = 4, thickness = {thickness}, height = 2.75 }}\nloads = [{{ N_G = {n_g}, V_k = 25 }}]
            materials = {{ unit_type = 'KS', strength_class = 28, mortar = 'IIa', unit_weight = 20 }}"
        )
    };
    let thinnest = &proposed(&wall(365.0, 110.0))[0][0];
    let thinnest: f64 = thinnest.trim_end_matches(" mm").parse().unwrap();
    assert!(thinnest < 365.0);
    let lightened = |thickness: f64| outcome(&wall(thickness, 29.7 + 0.22 * thickness)).verdict();
    assert_eq!(lightened(thinnest), Verdict::Pass);
    assert_eq!(lightened(115.0), Verdict::Fail);
    assert_eq!(outcome(&wall(115.0, 110.0)).verdict(), Verdict::Pass);
}

#[test]
fn a_wall_whose_bending_is_proven_elsewhere_gets_no_thinner() {
    let thinnest = |is_proven: bool| {
        let wall = format!(
            "method = 'ec6-plate-shear'\nwall = {{ length = 1, thickness = 240, height = 2.75 }}\nmaterials = {{ mortar = 'IIa' }}
            options = {{ bending_proven = {is_proven} }}\nloads = [{{ N_head = 30, V_head = 2, N_foot = 40, V_foot = 2 }}]"
        );
        proposed(&wall)[0][0].clone()
    };
    assert_eq!(thinnest(true), "240 mm");
    assert_eq!(thinnest(false), "115 mm");
}

/// Of 24 kN/m, the wall's weight is 20.1. At 175 mm that leaves 8.7 at mid-height, and the wind needs 10.3.
#[test]
fn a_thinner_outer_wall_has_its_least_load_with_the_weight_that_it_keeps() {
    let wall = |thickness: f64| {
        format!(
            "method = 'ec6-simplified'\nwall = {{ thickness = {thickness}, height = 2.75, role = 'outer', slab_span = 4 }}
            materials = {{ f_k = 8, unit_weight = 20 }}\nloads = [{{ g = 24, wind = 1.2 }}]"
        )
    };
    assert_eq!(outcome(&wall(175.0)).verdict(), Verdict::Pass);
    assert_eq!(proposed(&wall(365.0))[0][0], "200 mm");
}
