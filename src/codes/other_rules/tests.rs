//! Apart from FEMA's example, the expected values are model-computed.

use super::grid_frame::Frame;
use super::{ReinforcedWall, as_3700, bacht, nzs_4230, tms_402};
use crate::calc::prelude::*;
use crate::codes::en1996::section::Layer;
use crate::testing::assert_near;

/// 200 mm thick, with f_m = 16 N/mm², 1000 mm² of vertical and 400 mm² of horizontal steel of 300 N/mm².
fn wall(l: f64, h: f64) -> ReinforcedWall {
    ReinforcedWall {
        l: num(l),
        h: num(h),
        t: num(200.0),
        f_m: num(16.0),
        vertical: [1000.0, 300.0].map(num),
        horizontal: [400.0, 300.0].map(num),
    }
}

#[test]
fn tms_gives_the_example_of_fema_p_1051() {
    let (inch, psi, kip) = (25.4, 0.006_894_76, 4448.22);
    let l = 32.67 * 12.0 * inch;
    let wall = ReinforcedWall {
        t: num(1185.0 * inch * inch / l),
        f_m: num(2000.0 * psi),
        horizontal: [0.07 * inch * inch, 60_000.0 * psi].map(num),
        ..wall(l, 12.0 * inch)
    };
    let found = Sheet::silently(|sheet| {
        tms_402::shear(sheet, &wall, num(35.3 * kip), num(0.266), Some(num(0.75)))
    });
    assert_near(found.nominal.value() / kip, 198.0, 0.6);
}

#[test]
fn the_cap_of_tms_falls_from_a_half_to_a_third() {
    for (ratio, factor) in [
        (0.1, 0.5),
        (0.25, 0.5),
        (0.625, 0.415),
        (1.0, 0.33),
        (3.0, 0.33),
    ] {
        let found = Sheet::silently(|sheet| {
            tms_402::shear(sheet, &wall(4000.0, 3000.0), num(9e6), num(ratio), None)
        });
        assert_near(found.design.value(), 0.8 * factor * 800e3 * 4.0, 1e-3);
    }
}

#[test]
fn nzs_takes_its_shape_factor_and_limits_the_normal_force() {
    let nominal = |h: f64, n: f64| {
        Sheet::silently(|sheet| nzs_4230::shear(sheet, &wall(5000.0, h), num(n)))
            .nominal
            .value()
            / 1e3
    };
    // C_1 = 33 · 1000/800 000 = 0.04125; V_m = (C_1 + C_2) · 640 kN; V_s = 96 kN · 4000/h.
    assert_near(nominal(1200.0, 0.0), 1.541_25 * 640.0 + 320.0, 0.01);
    assert_near(nominal(2500.0, 0.0), 1.353_75 * 640.0 + 153.6, 0.01);
    assert_near(nominal(6000.0, 0.0), 1.041_25 * 640.0 + 64.0, 0.01);
    // N counts up to 1600 kN: V_p = 0.9 · 1600 · (5000 − 588.2)/12 000 = 529.4 kN.
    assert_near(nominal(6000.0, 3e6), 730.4 + 529.4, 0.1);
    assert_near(nominal(2500.0, 3e6), 0.45 * 4.0 * 800.0, 0.01);
}

#[test]
fn as_3700_counts_the_lesser_steel_and_ends_at_2_3() {
    let nominal = |h: f64| {
        Sheet::silently(|sheet| as_3700::shear(sheet, &wall(1000.0, h)))
            .map(|found| (found.nominal.value() / 100.0).round() / 10.0)
    };
    // (1.5 − 0.5·h/l) · 200 kN + 0.24 kN/mm² · A_s.
    assert_eq!(
        [800.0, 2000.0, 2300.0, 2310.0].map(nominal),
        [Some(316.0), Some(148.0), Some(111.7), None]
    );
}

#[test]
fn bachts_core_fails_in_shear_by_crushing_or_in_its_bars() {
    let core = bacht::Core {
        l: num(3000.0),
        thickness: num(100.0),
        f_ck: num(25.0),
        gamma_c: num(1.5),
    };
    // 0.2 · 3000 · (100 · 5/1.5 + 100).
    assert_near(
        Sheet::silently(|sheet| bacht::shear(sheet, core, num(1.0), num(300e3))).value(),
        260e3,
        1e-6,
    );
    let bending = |n: f64, area: f64| {
        Sheet::silently(|sheet| {
            bacht::bending(
                sheet,
                core,
                [n, 0.0, 2500.0].map(num),
                &[Layer { depth: 100.0, area }],
                500.0,
            )
        })
        .value()
    };
    // Without N the tension force is 1.5·M/l, so M = 100 kN · 3 m/1.5. With much N, M = (14.17 − 12) · 150e6.
    assert_near(bending(0.0, 200.0), 200e6 / 2500.0, 1.0);
    assert_near(bending(3600e3, 200.0), 325e6 / 2500.0, 1.0);
}

#[test]
fn a_tall_ladder_carries_its_shear_as_a_vierendeel_girder() {
    // Far from its ends, each rung takes V·h/s of the share of the moment that the columns carry as a couple, and
    // bends about its middle over the clear length.
    let shear = 0.5 * 250.0_f64.powi(2) / (250.0_f64.powi(2) + 170.0_f64.powi(2) / 12.0);
    let frame = Frame {
        columns: 2,
        courses: 40,
        spacing: 500.0,
        course_height: 250.0,
        column: [170.0; 2],
        rung: [100.0; 2],
    };
    let middle = frame.rung_forces().unwrap()[20];
    assert_near(middle.shear, shear, 1e-4);
    assert_near(middle.moment, shear * 165.0, 0.02);
    assert_near(middle.normal, 0.0, 1e-6);
}
