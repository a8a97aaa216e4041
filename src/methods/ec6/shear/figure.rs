//! The N–V diagram of an unreinforced shear wall: each failure mode, and their envelope.

use super::Wall;
use super::modes::{Forces, Mode};
use crate::calc::prelude::*;
use crate::calc::solve::{boundary, spaced};
use crate::codes::en1990::Combination;
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve, Marker, MarkerKind};

const SAMPLES: usize = 32;

pub fn n_v(inputs: &Inputs, row: usize) -> Option<Figure> {
    let load = inputs.rows(LOADS).get(row)?;
    let (sheet, read) = Sheet::write(false, |sheet| {
        let wall = Wall::read(inputs, sheet).ok()?;
        Some((
            wall,
            wall.horizontal(load, sheet).ok()?,
            wall.combinations(load).ok()?,
        ))
    });
    let (wall, [v_k, m_k], combinations) = read.filter(|_| !sheet.is_refused())?;
    let lever = if v_k.value() > 0.0 {
        m_k.value() / v_k.value()
    } else {
        wall.h.value()
    };
    let e = load.maybe_term(&super::E).map_or(0.0, Term::value);
    let squash_load = (wall.l * wall.t * wall.f_d).value();
    // Twice what any mode reaches where it matters.
    let highest = (wall.l * wall.t * (wall.f_bt + wall.f_vk0))
        .value()
        .max(0.3 * squash_load);
    let limit = |mode: Mode, n: f64| {
        // The edge strain is checked under the characteristic horizontal load.
        let level = if mode == Mode::EdgeStrain {
            1.0 / 1.5
        } else {
            1.0
        };
        let forces = |v: f64| Forces {
            n: num(n),
            n_mid: num(n),
            v: num(level * v),
            m: num(level * v * lever + n * e),
        };
        let before_overturning = if mode == Mode::Tilting {
            highest
        } else {
            highest.min(n * (0.499_999 * wall.l.value() - e).max(0.0) / (level * lever))
        };
        boundary(
            |v| Sheet::silently(|sheet| wall.check_modes(sheet, &[mode], forces(v))),
            [0.0, before_overturning],
            11,
        )[0]
    };
    let forces: Vec<f64> = spaced(1e-4, 1.0, SAMPLES)
        .map(|share| squash_load * share * (0.3 + 0.7 * share))
        .collect();
    let modes = Mode::ALL.into_iter().filter(|&mode| wall.has_mode(mode));
    let limits: Vec<(Mode, Vec<f64>)> = modes
        .map(|mode| (mode, forces.iter().map(|&n| limit(mode, n)).collect()))
        .collect();
    let envelope: Vec<f64> = (0..forces.len())
        .map(|index| {
            limits
                .iter()
                .map(|(_, limits)| limits[index])
                .fold(f64::INFINITY, f64::min)
        })
        .collect();
    let top = 1.5 * envelope.iter().copied().fold(0.0, f64::max);
    let curve = |label: Text, limits: &[f64]| {
        Curve::new(
            label,
            forces
                .iter()
                .zip(limits)
                .map(|(&n, &v)| [n, if v <= top { v } else { f64::NAN }]),
        )
    };
    let each_mode = limits
        .iter()
        .map(|(mode, limits)| curve(mode.kind().label, limits).faint());

    let checked = super::METHOD.run(&inputs.with_only_row(LOADS, row), false);
    let marker = |combination: Combination| {
        let (Combination { place, factor, .. }, n) = (
            combination,
            combination.normal_force(load.maybe_term(&super::N_W)),
        );
        let is_here = |check: &&crate::calc::check::Check| {
            check.place == Some(place)
                || place == super::LEAST && check.place == Some(super::SERVICE)
        };
        let passes =
            n.value() > 0.0 && checked.checks().filter(is_here).all(|check| check.passes());
        let kind = if place == super::LEAST {
            MarkerKind::Selected
        } else {
            MarkerKind::Other
        };
        Marker {
            label: place.short.into(),
            at: [n.value(), (factor * v_k).value()],
            kind,
            passes,
        }
    };
    Some(Figure::Chart(Chart {
        x: Axis::new("N_Ed", KN),
        y: Axis::new("V_Ed", KN),
        curves: std::iter::once(curve(text("Envelope", "Hüllkurve"), &envelope))
            .chain(each_mode)
            .collect(),
        markers: combinations.map(marker).to_vec(),
    }))
}
