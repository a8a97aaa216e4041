//! The interaction diagrams of an infill wall.

use crate::calc::prelude::*;
use crate::calc::solve::spaced;
use crate::codes::en1996::{AXIAL, BENDING};
use crate::model::actions::Level;
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve, Marker, MarkerKind};
use crate::proofs::en1996::buckling::BUCKLING;
use crate::proofs::infill::limit::{self, greatest_top_load, shear_range};
use crate::proofs::infill::{InfillWall, Load};

pub use super::sketch::sketch;

const SAMPLES: usize = 60;

pub const N_M: Text = text("N–M interaction", "N–M-Interaktion");
pub const SKETCH: Text = text("Wall and bars", "Wand und Bewehrung");
const LEAST_SHEAR: Text = text("Least V", "Kleinstes V");

/// A wall with its load cases, one of which is selected.
pub struct Drawn {
    pub wall: InfillWall,
    pub names: Vec<Phrase>,
    pub loads: Vec<Load>,
    pub selected: usize,
}

/// From 0 to `greatest`, closer together at the low end, and with the load's own among them.
pub fn normal_forces(greatest: f64, load: &Load) -> Vec<f64> {
    let samples = spaced(0.0, 1.0, SAMPLES).map(|share| greatest * share * (0.25 + 0.75 * share));
    let own = load.head.n.value().clamp(0.0, greatest);
    let mut forces: Vec<f64> = samples.chain([own]).collect();
    forces.sort_by(f64::total_cmp);
    forces
}

/// The bounds on V over the force on the head, for the load's e and M, by failure mode.
fn limit_curves(wall: &InfillWall, load: &Load) -> Vec<Curve> {
    let greatest = greatest_top_load(wall, load);
    let (mut upper, mut lower) = (Vec::new(), Vec::new());
    for n in normal_forces(greatest, load) {
        let range = shear_range(wall, load.with_n(n));
        upper.push(match range {
            Some(range) => ([n, range.greatest], Some(range.mode)),
            None => ([n, 0.0], Some(BENDING.label)),
        });
        lower.push([n, range.map_or(f64::NAN, |range| range.least)]);
    }
    if upper.last().is_some_and(|([_, v], _)| *v > 0.0) {
        let check = wall.n_rd_buckling.map_or(AXIAL, |_| BUCKLING);
        upper.push(([greatest, 0.0], Some(check.label)));
    }
    let mut curves = Curve::by_label(upper);
    if let Some(first) = lower.iter().position(|[_, v]| *v > 0.0) {
        curves.push(Curve::new(
            LEAST_SHEAR,
            lower.split_off(first.saturating_sub(1)),
        ));
    }
    curves
}

/// Whether one curve holds for both loads, each seen in the direction of its own V.
fn share_a_curve(one: &Load, other: &Load) -> bool {
    let fixed = |load: &Load| {
        let moments = [
            Some(load.head.e),
            Some(load.head.m),
            load.standing,
            load.spread,
        ];
        let direction = load.head.v.value().signum();
        (
            moments.map(|term| term.map(|term| term.value() * direction)),
            load.weight.map(|weight| weight.least.value()),
        )
    };
    fixed(one) == fixed(other)
}

pub fn n_v(subject: &Drawn) -> Option<Figure> {
    let (wall, drawn) = (&subject.wall, subject.loads.get(subject.selected)?);
    let mut markers = Vec::new();
    for (index, load) in subject.loads.iter().enumerate() {
        markers.push(Marker {
            label: subject.names[index].clone(),
            at: [load.head.n.value(), load.head.v.value().abs()],
            kind: match index == subject.selected {
                true => MarkerKind::Selected,
                false if share_a_curve(load, drawn) => MarkerKind::Other,
                false => MarkerKind::Foreign,
            },
            passes: limit::passes(wall, load),
        });
    }
    Some(Figure::Chart(Chart {
        x: Axis::new("N", KN),
        y: Axis::new("V", KN),
        curves: limit_curves(wall, drawn),
        markers,
    }))
}

/// The section at head and foot.
pub fn n_m(subject: &Drawn) -> Option<Figure> {
    let (wall, n_rd) = (&subject.wall, subject.wall.n_rd.value());
    let mut points = Vec::new();
    for n in normal_forces(n_rd, subject.loads.get(subject.selected)?) {
        let m_rd = Sheet::silently(|sheet| wall.section.m_rd_in_brief(sheet, num(n)));
        points.push(([n, m_rd.value()], Some(BENDING.label)));
    }
    points.push(([n_rd, 0.0], Some(AXIAL.label)));
    let markers = (0..subject.loads.len()).map(|index| bending_marker(subject, index));
    Some(Figure::Chart(Chart {
        x: Axis::new("N", KN),
        y: Axis::new("M", KNM),
        curves: Curve::by_label(points),
        markers: markers.collect(),
    }))
}

/// At the forces of head or foot, whichever is nearer to failing in bending.
fn bending_marker(subject: &Drawn, index: usize) -> Marker {
    let (wall, load) = (&subject.wall, &subject.loads[index]);
    let mut marker = Marker {
        label: subject.names[index].clone(),
        at: [
            load.head.n.value(),
            load.moment(Level::Foot, wall.h).value().abs(),
        ],
        kind: match index == subject.selected {
            true => MarkerKind::Selected,
            false => MarkerKind::Other,
        },
        passes: false,
    };
    let cuts = limit::sections(wall, load).map_or(Vec::new(), |sections| sections.cuts);
    let worst = cuts
        .iter()
        .max_by(|a, b| a.bending_share().total_cmp(&b.bending_share()));
    if let Some(cut) = worst {
        marker.at = [cut.joint.n.value(), cut.m_ed.value()];
        marker.passes = cut.joint.n.at_most(wall.n_rd).holds() && cut.bending_holds;
    }
    marker
}
