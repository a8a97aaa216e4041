//! The interaction diagrams and the sketch of an infill wall.

use crate::calc::prelude::*;
use crate::calc::solve::spaced;
use crate::codes::en1996::{AXIAL, BENDING};
use crate::model::forces::HeadLoad;
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve, Marker, MarkerKind};
use crate::plot::line::Role;
use crate::plot::sketch::{Fill, Side, Sketch, Stroke, equals};
use crate::proofs::infill::InfillWall;
use crate::proofs::infill::limit::{greatest_shear, state};
use crate::proofs::infill::loading::Cut;

const SAMPLES: usize = 60;

/// Normal forces from 0 to N_Rd, closer together at the low end, and with the load's own among them.
pub fn normal_forces(wall: &InfillWall, load: HeadLoad) -> Vec<f64> {
    let n_rd = wall.n_rd.value();
    let samples = spaced(0.0, 1.0, SAMPLES).map(|share| n_rd * share * (0.25 + 0.75 * share));
    let mut forces: Vec<f64> = samples.chain([load.n.value().clamp(0.0, n_rd)]).collect();
    forces.sort_by(f64::total_cmp);
    forces
}

pub const N_M: Text = text("N–M interaction", "N–M-Interaktion");
pub const SKETCH: Text = text("Wall and bars", "Wand und Bewehrung");

/// A wall with its load cases, one of which is selected.
pub struct Drawn {
    pub wall: InfillWall,
    pub names: Vec<Phrase>,
    pub loads: Vec<HeadLoad>,
    pub selected: usize,
}

/// The limit curve for the load's e and M, by failure mode.
pub fn limit_curve(wall: &InfillWall, load: HeadLoad) -> Vec<([f64; 2], Option<Text>)> {
    let mut points: Vec<_> = normal_forces(wall, load)
        .into_iter()
        .map(|n| {
            greatest_shear(wall, load.with_n(n))
                .map_or(([n, 0.0], Some(BENDING.label)), |(v, mode)| {
                    ([n, v], Some(mode))
                })
        })
        .collect();
    if points.last().is_some_and(|(point, _)| point[1] > 0.0) {
        points.push(([wall.n_rd.value(), 0.0], Some(AXIAL.label)));
    }
    points
}

pub fn n_v(subject: &Drawn) -> Option<Figure> {
    let (wall, loads, selected) = (&subject.wall, &subject.loads, subject.selected);
    let drawn = *loads.get(selected)?;
    // Seen in the direction of its own V, a load is told from another by these two alone.
    let head =
        |load: &HeadLoad| [load.e, load.m].map(|term| term.value() * load.v.value().signum());
    let marker = |(index, load): (usize, &HeadLoad)| Marker {
        label: subject.names[index].clone(),
        at: [load.n.value(), load.v.value().abs()],
        kind: match index == selected {
            true => MarkerKind::Selected,
            false if head(load) == head(&drawn) => MarkerKind::Other,
            false => MarkerKind::Foreign,
        },
        passes: load.n.value() >= 0.0
            && load.n.at_most(wall.n_rd).holds()
            && state(wall, *load).iter().all(Cut::holds),
    };
    let markers = loads.iter().enumerate().map(marker).collect();
    Some(Figure::Chart(Chart {
        x: Axis::new("N", KN),
        y: Axis::new("V", KN),
        curves: Curve::by_label(limit_curve(wall, drawn)),
        markers,
    }))
}

pub fn n_m(subject: &Drawn) -> Option<Figure> {
    let (wall, loads, selected) = (&subject.wall, &subject.loads, subject.selected);
    let forces = normal_forces(wall, *loads.get(selected)?);
    let m_rd = |n: f64| {
        [
            n,
            Sheet::silently(|sheet| wall.section.m_rd(sheet, num(n))).value(),
        ]
    };
    let points = forces
        .into_iter()
        .map(|n| (m_rd(n), Some(BENDING.label)))
        .chain([([wall.n_rd.value(), 0.0], Some(AXIAL.label))]);
    let marker = |(index, load): (usize, &HeadLoad)| {
        let cuts = state(wall, *load);
        Marker {
            label: subject.names[index].clone(),
            at: [
                load.n.value(),
                cuts[0].m_ed.value().max(cuts[1].m_ed.value()),
            ],
            kind: if index == selected {
                MarkerKind::Selected
            } else {
                MarkerKind::Other
            },
            passes: load.n.value() >= 0.0
                && load.n.at_most(wall.n_rd).holds()
                && cuts.iter().all(|cut| cut.bending_holds),
        }
    };
    let markers = loads.iter().enumerate().map(marker).collect();
    Some(Figure::Chart(Chart {
        x: Axis::new("N", KN),
        y: Axis::new("M", KNM),
        curves: Curve::by_label(points),
        markers,
    }))
}

pub fn sketch(subject: &Drawn) -> Option<Figure> {
    let (wall, load) = (&subject.wall, *subject.loads.get(subject.selected)?);
    let (l, h, steel) = (wall.l.value(), wall.h.value(), &wall.steel);
    let gap = 0.06 * l.max(1.6 * h);
    let mut sketch = Sketch::default();
    sketch.rect([0.0, 0.0], [l, h], Fill::Masonry);
    let layer_spacing = steel.horizontal.and_then(|bars| bars.spacing);
    for y in layer_spacing.into_iter().flat_map(|spacing| {
        (0..)
            .map(move |layer| (f64::from(layer) + 0.5) * spacing)
            .take_while(|y| *y < h)
    }) {
        sketch.line([0.01 * l, y], [0.99 * l, y], Stroke::Dashed, Role::Dim);
    }
    for channel in steel
        .layout
        .channels
        .iter()
        .filter(|channel| channel.bars.is_some())
    {
        let stroke = if channel.is_end {
            Stroke::Heavy
        } else {
            Stroke::Thin
        };
        sketch.line(
            [channel.centre, 0.0],
            [channel.centre, h],
            stroke,
            Role::Accent,
        );
    }
    let x = (l / 2.0 + load.e.value()).clamp(0.0, l);
    sketch.force(
        [x, h + 1.5 * gap],
        [x, h + 0.1 * gap],
        Side::Right,
        equals(load.n),
    );
    sketch.dimension(
        [l + 0.6 * gap, 0.0],
        [l + 0.6 * gap, h],
        Side::Right,
        wall.h,
    );
    sketch.dimension([0.0, -0.4 * gap], [l, -0.4 * gap], Side::Below, wall.l);
    sketch.in_print(|sketch| {
        sketch.force([-1.8 * gap, h], [-0.1 * gap, h], Side::Left, equals(load.v));
        plan(wall, -1.9 * gap, sketch);
    });
    Some(Figure::Sketch(sketch))
}

/// The wall from above, with its upper face at `top`.
fn plan(wall: &InfillWall, top: f64, sketch: &mut Sketch) {
    let (unit, steel, l, t) = (
        &wall.masonry.unit,
        &wall.steel,
        wall.l.value(),
        wall.t.value(),
    );
    let (half_length, half_width, middle) = (
        unit.channel_length.value() / 2.0,
        unit.channel_width.value() / 2.0,
        top - t / 2.0,
    );
    sketch.rect([0.0, top - t], [l, top], Fill::Masonry);
    for channel in &steel.layout.channels {
        sketch.rect(
            [channel.centre - half_length, middle - half_width],
            [channel.centre + half_length, middle + half_width],
            Fill::Concrete,
        );
        let count = channel.bars.map_or(0, |bars| bars.count);
        for bar in 0..count {
            let (column, columns) = (f64::from(bar / 2), f64::from(count.div_ceil(2)));
            let across = if count == 1 {
                0.0
            } else {
                f64::from(bar % 2) - 0.5
            };
            sketch.dot([
                channel.centre + (2.0 * column + 1.0 - columns) / columns * half_length * 0.9,
                middle + across * half_width,
            ]);
        }
    }
    sketch.label([l * 1.01, middle], Side::Right, equals(wall.t));
    let named = [
        (text("edge", "Rand"), steel.edge),
        (text("vertical", "vertikal"), steel.vertical),
        (text("horizontal", "horizontal"), steel.horizontal),
    ];
    let bars = named
        .into_iter()
        .filter_map(|(name, bars)| Some(phrase!("{} {}", "{} {}", name, bars?.to_string())));
    sketch.label([l / 2.0, top - t], Side::Below, Phrase::list(bars));
}
