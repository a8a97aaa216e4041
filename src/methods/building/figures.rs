//! The plan with each wall's utilisation, the spectrum, and the storey forces.

use super::read;
use crate::calc::check::Verdict;
use crate::calc::part::Standing;
use crate::calc::prelude::*;
use crate::calc::solve::spaced;
use crate::codes::bracing::{Direction, Point};
use crate::model::actions::Cause;
use crate::model::building::plan::{Building, Outline, PlanWall};
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve, Marker, MarkerKind};
use crate::plot::line::Role;
use crate::plot::sketch::{Side, Sketch, Stroke};
use crate::proofs;

fn quietly(inputs: &Inputs) -> Option<Building> {
    Sheet::silently(|sheet| read::building(inputs, sheet)).ok()?
}

fn drawn(point: Point) -> [f64; 2] {
    [point.x, point.y]
}

/// Each wall with its highest utilisation in any storey.
pub fn plan(inputs: &Inputs, sheet: &Sheet) -> Option<Figure> {
    let building = quietly(inputs).filter(|building| !building.walls.is_empty())?;
    let mut sketch = Sketch::default();
    sketch.is_large = true;
    sketch.in_print(|sketch| draw_outline(sketch, building.outline));
    let cells = sheet.cells_of_parts();
    let mut walls = Vec::new();
    for (index, wall) in building.walls.iter().enumerate() {
        let standings = cells
            .get(index)
            .into_iter()
            .flatten()
            .flatten()
            .map(|cell| cell.standing);
        walls.push((
            wall,
            standings.reduce(|worst, next| if next > worst { next } else { worst }),
        ));
    }
    // Where labels crowd each other, the worst are drawn first and stay.
    walls.sort_by(|a, b| b.1.partial_cmp(&a.1).unwrap_or(std::cmp::Ordering::Equal));
    for (wall, worst) in walls {
        draw_wall(&mut sketch, wall, worst, building.outline.centre());
    }
    Some(Figure::Sketch(sketch))
}

fn draw_outline(sketch: &mut Sketch, outline: Outline) {
    let (Outline { low, high }, size) = (outline, outline.size());
    let gap = 0.05 * size.x.max(size.y);
    let corners = [
        drawn(low),
        [high.x, low.y],
        drawn(high),
        [low.x, high.y],
        drawn(low),
    ];
    for side in corners.windows(2) {
        sketch.line(side[0], side[1], Stroke::Dashed, Role::Dim);
    }
    sketch.dimension(
        [low.x, low.y - gap],
        [high.x, low.y - gap],
        Side::Below,
        super::fields::SIZE_X.var.of(size.x),
    );
    sketch.dimension(
        [high.x + gap, low.y],
        [high.x + gap, high.y],
        Side::Right,
        super::fields::SIZE_Y.var.of(size.y),
    );
    let origin = Point {
        x: low.x - 3.0 * gap,
        y: low.y - gap,
    };
    for (axis, side) in [(Direction::X, Side::Right), (Direction::Y, Side::Above)] {
        let mut tip = origin;
        tip[axis] += 1.5 * gap;
        sketch.force(drawn(origin), drawn(tip), side, Text::EMPTY);
        sketch.label(drawn(tip), side, axis.label());
    }
}

fn draw_wall(sketch: &mut Sketch, wall: &PlanWall, worst: Option<Standing>, plan_centre: Point) {
    let role = worst.map_or(Role::Dim, |standing| standing.verdict.into());
    let ends = wall.extent();
    sketch.line(drawn(ends.low), drawn(ends.high), Stroke::Heavy, role);
    let is_low = wall.across() <= plan_centre[wall.direction.other()];
    let side = match (wall.direction, is_low) {
        (Direction::X, true) => Side::Above,
        (Direction::X, false) => Side::Below,
        (Direction::Y, true) => Side::Right,
        (Direction::Y, false) => Side::Left,
    };
    let result = worst.map_or("".into(), |standing| standing.words());
    sketch.on_screen(|sketch| sketch.label_as(drawn(wall.centre), side, result.clone(), role));
    // A quarter along, labels of walls that cross at their centres keep apart.
    let at = Point {
        y: ends.low.y.midpoint(wall.centre.y),
        ..wall.centre
    };
    let label = phrase!("{}: {}", "{}: {}", wall.name.as_str(), result);
    let is_failing = worst.is_some_and(|standing| standing.verdict != Verdict::Pass);
    let role = if is_failing { Role::Fail } else { Role::Plain };
    sketch.in_print(|sketch| sketch.label_as(drawn(at), side, label, role));
}

pub fn spectrum(inputs: &Inputs, _: usize) -> Option<Figure> {
    let height = num(quietly(inputs)?.height());
    let earthquake = read::exposure(inputs).ok()?.earthquake?;
    Sheet::silently(|sheet| {
        let (spectrum, t_1) = (
            earthquake.spectrum(sheet).ok()?,
            earthquake.period(sheet, height),
        );
        let corners = [spectrum.shape.t_b, spectrum.shape.t_c, spectrum.shape.t_d].map(Term::value);
        let mut periods: Vec<f64> = spaced(0.0, t_1.value().max(3.0), 90)
            .chain(corners)
            .collect();
        periods.sort_by(f64::total_cmp);
        let mut point = |period: f64| [period, spectrum.s_d(sheet, num(period)).value()];
        let marker = Marker {
            label: crate::plot::sketch::equals(t_1),
            at: point(t_1.value()),
            kind: MarkerKind::Selected,
            passes: t_1.at_most(spectrum.greatest_period()).holds(),
        };
        Some(Figure::Chart(Chart {
            x: Axis::new("T", SECOND),
            y: Axis::new("S_d", M_S2),
            curves: vec![Curve::new(
                Text::same("S_d"),
                periods.into_iter().map(point),
            )],
            markers: vec![marker],
        }))
    })
}

/// The storey shear as steps, whose treads are the storey forces.
pub fn storey_forces(inputs: &Inputs, _: usize) -> Option<Figure> {
    let (building, exposure) = (quietly(inputs)?, read::exposure(inputs).ok()?);
    let mut curves = Vec::new();
    for action in
        Sheet::silently(|sheet| proofs::building::actions(sheet, &building, &exposure)).ok()?
    {
        let directions: &[Direction] = if action.cause == Cause::Wind {
            Direction::ALL
        } else {
            &[Direction::X]
        };
        for &direction in directions {
            let mut steps = Vec::new();
            for (index, storey) in building.storeys.iter().enumerate() {
                let shears = action
                    .patterns
                    .iter()
                    .map(|pattern| pattern.storeys[index].thrust.force[direction]);
                let shear = shears.fold(0.0, f64::max);
                steps.extend([[shear, storey.foot], [shear, storey.top]]);
            }
            steps.push([0.0, building.height()]);
            let label = match action.cause {
                Cause::Wind => phrase!("wind in {}", "Wind in {}", direction.label()),
                cause => cause.label().into(),
            };
            curves.push(Curve::new(label, steps));
        }
    }
    (!curves.is_empty()).then_some(Figure::Chart(Chart {
        x: Axis::new("V", KN),
        y: Axis::new("z", M),
        curves,
        markers: Vec::new(),
    }))
}
