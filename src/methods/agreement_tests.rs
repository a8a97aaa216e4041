//! A wall that passes one method with nothing open does not fail a more exact one of the same standard.

use proptest::prelude::*;
use proptest::sample::select;

use crate::calc::check::Verdict;
use crate::testing::{outcome, seeded};

/// A wall that two methods of one standard can both describe.
#[derive(Clone, Copy, Debug)]
struct Plain {
    t: u32,
    h: f64,
    l: f64,
    class: u32,
    /// The design stress that the normal force gives, in N/mm².
    stress: f64,
    /// The shear force over the normal force.
    push: f64,
}

fn plain_walls() -> impl Strategy<Value = Plain> {
    let sizes = (
        select(vec![115, 150, 175, 240, 300, 365]),
        2.2..4.2,
        0.4..5.0,
    );
    (sizes, select(vec![6, 8, 12, 20]), 0.05..1.0, 0.0..0.15).prop_map(
        |((t, h, l), class, share, push): (_, u32, f64, f64)| Plain {
            t,
            h,
            l,
            class,
            stress: share * (1.0 + 0.15 * f64::from(class)),
            push,
        },
    )
}

impl Plain {
    fn pairs(self) -> Vec<(String, String)> {
        let Self {
            t,
            h,
            l,
            class,
            stress,
            push,
        } = self;
        let size = format!("thickness = {t}, height = {h:.2}, length = {l:.2}");
        let n = stress * f64::from(t) * l;
        let units = format!("strength_class = {class}, mortar = 'IIa'");
        let inner = "role = 'inner', slab_span = 4";
        let general = format!(
            "method = 'ec6-vertical'\nwall = {{ {size} }}\nmaterials = {{ unit_type = 'HLz', {units} }}
            options = {{ annex = 'DE' }}\nloads = [{{ N = {n:.1} }}]"
        );
        let (g, service) = (n / 1.35, n / 2.0);
        let exact = format!(
            "method = 'din1053-exact'\nwall = {{ {size} }}\nmaterials = {{ {units} }}
            loads = [{{ N_head = {service:.1}, N_mid = {service:.1}, N_foot = {service:.1}, M_head = 0, M_mid = 0, M_foot = 0 }}]"
        );
        let din_shear = |wall: &str, procedure: &str| {
            format!(
                "method = 'din1053-shear'\nwall = {{ {size}, total_height = {h:.2}{wall} }}\noptions = {{ procedure = '{procedure}' }}
                materials = {{ {units}, unit_kind = 'perforated' }}\nloads = [{{ N = {service:.1}, Q = {:.1}, M = {:.1} }}]",
                push * service,
                push * service * h
            )
        };
        let simplified = format!(
            "method = 'ec6-simplified'\nwall = {{ {size}, {inner} }}\nmaterials = {{ unit_type = 'HLz', {units} }}
            loads = [{{ n = {:.1} }}]",
            1.005 * n / l
        );
        let shear = format!(
            "method = 'ec6-shear'\nwall = {{ {size} }}\nmaterials = {{ unit_type = 'HLz', {units} }}
            loads = [{{ N_G = {:.1}, V_k = {:.1} }}]",
            1.005 * g,
            push * g
        );
        let din_simplified = format!(
            "method = 'din1053-simplified'\nwall = {{ {size}, {inner} }}\nmaterials = {{ {units} }}
            loads = [{{ N_head = {service:.1}, N_foot = {service:.1} }}]"
        );
        let infill_size = format!("height = {}, length = 2", (4.0 * 1.7 * h).round() / 4.0);
        let infill = |method: &str, rest: &str| {
            format!(
                "method = '{method}'\nwall = {{ {infill_size} }}\nmaterials = {{ unit = 'SBZ.i', concrete = 'C20/25' }}
                loads = [{{ N = {:.1}{rest}",
                700.0 * stress
            )
        };
        vec![
            (simplified, general.clone()),
            (shear, general),
            (
                infill("infill-shear-wall", ", V = 5 }]"),
                infill("ec6-vertical", " }]\noptions = { annex = 'AT' }"),
            ),
            (din_simplified, exact.clone()),
            (din_shear("", "exact"), exact),
            (
                din_shear(&format!(", {inner}"), "simplified"),
                din_shear("", "exact"),
            ),
        ]
    }
}

/// A pier under the roof or under further load, with the wind of the openings beside it.
#[derive(Clone, Copy, Debug)]
struct Pier {
    t: u32,
    h: f64,
    l: f64,
    width: f64,
    f_k: f64,
    /// Characteristic.
    wind: f64,
    /// The stress from above, over f_k.
    share: f64,
}

fn piers() -> impl Strategy<Value = Pier> {
    let sizes = (select(vec![240, 300, 365]), 2.3..2.75, 0.5..2.0, 0.5..4.0);
    (sizes, 1.8..13.0, 0.5..1.6, 0.0..1.0).prop_map(
        |((t, h, l, beside), f_k, wind, root): ((_, _, f64, f64), _, _, f64)| Pier {
            t,
            h,
            l,
            width: l + beside,
            f_k,
            wind,
            share: 0.4 * root.powi(3),
        },
    )
}

impl Pier {
    fn pairs(self) -> Vec<(String, String)> {
        let Self {
            t,
            h,
            l,
            width,
            f_k,
            wind,
            share,
        } = self;
        let above = share * f_k * f64::from(t);
        let (size, g) = (
            format!("thickness = {t}, height = {h}, length = {l}"),
            above + 25.0,
        );
        let materials = format!("materials = {{ f_k = {f_k}, unit_weight = 10 }}");
        let simplified = format!(
            "method = 'ec6-simplified'\nwall = {{ {size}, role = 'outer', slab_span = 4, load_width = {width} }}\n{materials}
            loads = [{{ g = {g}, wind = {} }}]",
            1.5 * wind
        );
        let general = format!(
            "method = 'ec6-vertical'\nwall = {{ {size} }}\n{materials}
            options = {{ annex = 'DE', actions = 'characteristic', lateral_restraint = true }}
            loads = [{{ N_G = {}, w_k = {} }}]",
            g * l,
            wind * width / l
        );
        let wall = |options: &str, strength: String| {
            let by = |procedure: &str| {
                format!(
                    "method = 'wall'\noptions = {{ {options}, procedure = '{procedure}' }}
                    wall = {{ role = 'outer', length = {l}, load_width = {width}, wind_pressure = {wind}, g_above = {} }}
                    storeys = [{{ height = {}, slab = 200, thickness = {t}, {strength}, mortar = 'IIa', unit_weight = 10, slab_span = 4, g = 6, q = 1 }}]",
                    above / 2.0,
                    h + 0.2
                )
            };
            (by("automatic"), by("general"))
        };
        vec![
            (simplified, general),
            wall("edition = '2019'", format!("f_k = {f_k}")),
            wall(
                "standard = 'DIN 1053-1'",
                format!("sigma_0 = {}", f_k / 3.0),
            ),
        ]
    }
}

/// Each pair is a simpler method, and the more exact one under the same loads.
#[track_caller]
fn assert_consistent(pairs: Vec<(String, String)>) {
    for (simpler, exact) in pairs {
        let first = outcome(&simpler);
        assert_ne!(first.verdict(), Verdict::Invalid, "{simpler}");
        if first.verdict() == Verdict::Pass && first.sheet.open_proofs().is_empty() {
            assert_ne!(
                outcome(&exact).verdict(),
                Verdict::Fail,
                "{simpler}\npasses, but not\n{exact}"
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_wall_that_passes_one_method_does_not_fail_a_more_exact_one(wall in plain_walls()) {
        assert_consistent(wall.pairs());
    }

    #[test]
    fn nor_does_a_pier_under_wind(pier in piers()) {
        assert_consistent(pier.pairs());
    }
}
