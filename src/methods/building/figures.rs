//! The plan with each wall's utilisation, the spectrum, and the storey forces.

use super::actions::{self, Cause};
use super::model::Building;
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::calc::solve::spaced;
use crate::codes::bracing::Direction;
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve, Marker, MarkerKind};
use crate::plot::line::Role;
use crate::plot::sketch::{Side, Sketch, Stroke};

fn quietly(inputs: &Inputs) -> Option<Building> {
    Sheet::silently(|sheet| Building::read(inputs, sheet)).ok()?
}

/// Each wall with its highest utilisation in any storey.
pub fn plan(inputs: &Inputs, sheet: &Sheet) -> Option<Figure> {
    let building = quietly(inputs).filter(|building| !building.walls.is_empty())?;
    let ([low, high], [width, depth], centre) =
        (building.outline, building.size(), building.centre());
    let (cells, gap) = (sheet.cells_of_parts(), 0.05 * width.max(depth));
    let mut sketch = Sketch::default();
    sketch.is_large = true;
    sketch.in_print(|sketch| {
        let corners = [low, [high[0], low[1]], high, [low[0], high[1]], low];
        corners
            .windows(2)
            .for_each(|side| sketch.line(side[0], side[1], Stroke::Dashed, Role::Dim));
        sketch.dimension(
            [low[0], low[1] - gap],
            [high[0], low[1] - gap],
            Side::Below,
            super::fields::SIZE_X.var.of(width),
        );
        sketch.dimension(
            [high[0] + gap, low[1]],
            [high[0] + gap, high[1]],
            Side::Right,
            super::fields::SIZE_Y.var.of(depth),
        );
        let origin = [low[0] - 3.0 * gap, low[1] - gap];
        for (tip, side, name) in [
            ([origin[0] + 1.5 * gap, origin[1]], Side::Right, "x"),
            ([origin[0], origin[1] + 1.5 * gap], Side::Above, "y"),
        ] {
            sketch.force(origin, tip, side, Text::EMPTY);
            sketch.label(tip, side, Text::same(name));
        }
    });
    let worst_of = |index: usize| {
        cells
            .get(index)?
            .iter()
            .flatten()
            .map(|cell| cell.standing)
            .reduce(|worst, next| if next > worst { next } else { worst })
    };
    let mut walls: Vec<_> = building
        .walls
        .iter()
        .enumerate()
        .map(|(index, wall)| (wall, worst_of(index)))
        .collect();
    // Where labels crowd each other, the worst are drawn first and stay.
    walls.sort_by(|a, b| b.1.partial_cmp(&a.1).unwrap_or(std::cmp::Ordering::Equal));
    for (wall, worst) in walls {
        let role = worst.map_or(Role::Dim, |standing| standing.verdict.into());
        let [from, to] = wall.ends();
        sketch.line(from, to, Stroke::Heavy, role);
        let is_low = wall.across() <= centre[wall.direction.other() as usize];
        let side = match (wall.direction, is_low) {
            (Direction::X, true) => Side::Above,
            (Direction::X, false) => Side::Below,
            (Direction::Y, true) => Side::Right,
            (Direction::Y, false) => Side::Left,
        };
        // A quarter along, labels of walls that cross at their centres keep apart.
        let at = if wall.direction == Direction::Y {
            [0, 1].map(|axis| from[axis].midpoint(wall.centre[axis]))
        } else {
            wall.centre
        };
        let result = worst.map_or("".into(), |standing| standing.words());
        sketch.on_screen(|sketch| sketch.label_as(wall.centre, side, result.clone(), role));
        let is_failing = worst.is_some_and(|standing| standing.verdict != Verdict::Pass);
        sketch.in_print(|sketch| {
            sketch.label_as(
                at,
                side,
                phrase!("{}: {}", "{}: {}", wall.name.as_str(), result),
                if is_failing { Role::Fail } else { Role::Plain },
            )
        });
    }
    Some(Figure::Sketch(sketch))
}

pub fn spectrum(inputs: &Inputs, _: usize) -> Option<Figure> {
    let height = num(quietly(inputs)?.height());
    Sheet::silently(|sheet| {
        let spectrum = actions::spectrum(inputs, sheet).ok()??;
        let t_1 = actions::period(inputs, height, sheet).ok()?;
        let mut point = |period: f64| [period, spectrum.s_d(sheet, num(period)).value()];
        let mut periods: Vec<f64> = spaced(0.0, t_1.value().max(3.0), 90)
            .chain(spectrum.corners.map(Term::value))
            .collect();
        periods.sort_by(f64::total_cmp);
        let marker = Marker {
            label: crate::plot::sketch::equals(t_1),
            at: point(t_1.value()),
            kind: MarkerKind::Selected,
            passes: t_1.at_most(spectrum.greatest_period()).holds(),
        };
        let curves = vec![Curve::new(
            Text::same("S_d"),
            periods.into_iter().map(point),
        )];
        Some(Figure::Chart(Chart {
            x: Axis::new("T", SECOND),
            y: Axis::new("S_d", M_S2),
            curves,
            markers: vec![marker],
        }))
    })
}

/// The storey shear as steps, whose treads are the storey forces.
pub fn storey_forces(inputs: &Inputs, _: usize) -> Option<Figure> {
    let building = quietly(inputs)?;
    let mut curves = Vec::new();
    for action in Sheet::silently(|sheet| actions::all(inputs, &building, sheet)).ok()? {
        let directions: &[Direction] = if action.cause == Cause::Wind {
            Direction::ALL
        } else {
            &[Direction::X]
        };
        for &direction in directions {
            let shear = |storey: usize| {
                action
                    .patterns
                    .iter()
                    .map(|pattern| pattern.storeys[storey].thrust.force[direction as usize])
                    .fold(0.0, f64::max)
            };
            let steps = building
                .storeys
                .iter()
                .enumerate()
                .flat_map(|(index, storey)| storey.levels.map(|level| [shear(index), level]));
            let label = match action.cause {
                Cause::Wind => phrase!("wind in {}", "Wind in {}", direction.label()),
                cause => cause.label().into(),
            };
            curves.push(Curve::new(label, steps.chain([[0.0, building.height()]])));
        }
    }
    Some(Figure::Chart(Chart {
        x: Axis::new("V", KN),
        y: Axis::new("z", M),
        curves,
        markers: Vec::new(),
    }))
}
