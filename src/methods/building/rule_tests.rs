//! The limits on q, and what no change of the inputs may do to a building's verdict.

use std::fmt::Write;

use proptest::prelude::*;

use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::testing::{outcome, seeded};

const INFILL: &str = "method = 'infill-shear-wall', unit = 'SBZ.i', concrete = 'C20/25'";
const CONFINED: &str = ", edge = '4d10'";
const REINFORCED: &str = ", edge = '4d10', vertical = '2d8/250'";

/// Four walls of type A around a slab of 12 m by 10 m, and perhaps more.
fn house(storeys: usize, types: &str, more_walls: &str, site: &str) -> Sheet {
    let mut walls = String::new();
    for (x, y, axis) in [(6, 0, 'x'), (6, 10, 'x'), (0, 5, 'y'), (12, 5, 'y')] {
        write!(
            walls,
            "{{ x = {x}, y = {y}, direction = '{axis}', length = 4, type = 'A', area = 30 }},"
        )
        .unwrap();
    }
    let storeys = "{ height = 3, floor_area = 120, g = 7, q = 2 },".repeat(storeys);
    let text =
        format!("storeys = [{storeys}]\ntypes = [{types}]\nwalls = [{walls}{more_walls}]\n{site}");
    outcome(&format!("method = 'building'\n{text}")).sheet
}

fn infill(name: char, bars: &str) -> String {
    format!("{{ name = '{name}', unit_weight = 17.6, {INFILL}{bars} }},")
}

fn quake(q: f64) -> String {
    format!("seismic = {{ a_gR = 0.3, ground = 'A', q = {q} }}")
}

fn said_of_q(sheet: &Sheet) -> Option<Effect> {
    let mut messages = sheet.messages.iter();
    Some(
        messages
            .find(|message| message.id == "behaviour-factor")?
            .effect,
    )
}

#[test]
fn q_is_warned_of_above_the_usual_value_of_the_walls_class_and_fails_above_the_greatest() {
    for (bars, usual, greatest) in [("", 1.5, 2.0), (CONFINED, 2.0, 2.5), (REINFORCED, 2.5, 3.0)] {
        for (q, effect, verdict) in [
            (usual, None, Verdict::Pass),
            (usual + 0.01, Some(Effect::Warning), Verdict::Pass),
            (greatest, Some(Effect::Warning), Verdict::Pass),
            (greatest + 0.01, Some(Effect::Fails), Verdict::Fail),
        ] {
            let sheet = house(1, &infill('A', bars), "", &quake(q));
            assert_eq!(
                (said_of_q(&sheet), sheet.verdict()),
                (effect, verdict),
                "{bars} {q}"
            );
        }
    }
}

#[test]
fn one_plain_wall_limits_q_unless_it_is_too_short_to_brace() {
    // 0.4·2.75 m = 1.1 m.
    let types = infill('A', REINFORCED) + &infill('B', "");
    for (length, effect) in [(1.25, Some(Effect::Fails)), (1.0, None)] {
        let pier = format!("{{ x = 6, y = 5, direction = 'x', length = {length}, type = 'B' }}");
        assert_eq!(said_of_q(&house(1, &types, &pier, &quake(2.5))), effect);
    }
}

fn wall_type(kind: usize, f_k: u32) -> String {
    let plain = "name = 'A', unit_weight = 14, thickness = 240, strength_class = 12, unit_kind = 'perforated', mortar = 'IIa'";
    match kind {
        0 => infill('A', ""),
        1 => infill('A', REINFORCED),
        2 => format!("{{ {plain}, method = 'ec6-shear', f_k = {f_k} }}"),
        _ => format!("{{ {plain}, method = 'din1053-shear', role = 'outer' }}"),
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn more_wind_or_earthquake_never_turns_a_fail_into_a_pass(
        kind in 0..4usize, f_k in 2..8u32, storeys in 1..5usize, size in 0.1..2.0f64, factor in 1.0..2.0f64, is_wind: bool
    ) {
        let verdict = |size: f64| {
            let site = match is_wind {
                true => format!("wind = [{{ up_to = {}, pressure = {:.2} }}]", 3 * storeys, 2.0 * size),
                false => format!("seismic = {{ a_gR = {size:.2}, ground = 'B', q = 1.5 }}"),
            };
            house(storeys, &wall_type(kind, f_k), "", &site).verdict()
        };
        prop_assert!(verdict(size) == Verdict::Pass || verdict(size * factor) != Verdict::Pass);
    }

    #[test]
    fn no_action_lowers_the_utilisation_under_gravity_alone(kind in 0..4usize, f_k in 1..6u32, storeys in 1..7usize) {
        let rank = |site: &str| house(storeys, &wall_type(kind, f_k), "", site).governing().unwrap().1.rank();
        let shaken = rank("seismic = { a_gR = 0.01, ground = 'A', q = 1.5 }");
        prop_assert!(shaken >= rank(""));
    }
}
