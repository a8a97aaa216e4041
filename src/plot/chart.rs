//! Curves and load points over two axes.

use super::Point;
use super::scale::Scale;
use crate::calc::term::Var;
use crate::calc::text::{Phrase, Text, phrase};
use crate::calc::unit::Unit;

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub name: Phrase,
    pub unit: &'static Unit,
    pub from_zero: bool,
}

impl Axis {
    pub fn new(symbol: &'static str, unit: &'static Unit) -> Self {
        Self {
            name: Text::same(symbol).into(),
            unit,
            from_zero: true,
        }
    }

    pub fn of(var: &Var) -> Self {
        Self {
            name: if var.symbol.is_empty() {
                var.label
            } else {
                Text::same(var.symbol)
            }
            .into(),
            ..Self::new("", var.unit)
        }
    }

    pub fn title(&self) -> Phrase {
        match self.unit.symbol {
            "" => self.name.clone(),
            unit => phrase!("{} [{}]", "{} [{}]", self.name.clone(), unit),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    pub label: Phrase,
    /// Unconnected stretches.
    pub pieces: Vec<Vec<Point>>,
    /// A curve for comparison, drawn thin and under the others.
    pub faint: bool,
}

impl Curve {
    pub fn new(label: impl Into<Phrase>, points: impl IntoIterator<Item = Point>) -> Self {
        let points: Vec<Point> = points.into_iter().collect();
        let pieces = points.split(|point| !point.iter().all(|value| value.is_finite()));
        Self {
            label: label.into(),
            pieces: pieces
                .filter(|piece| !piece.is_empty())
                .map(<[Point]>::to_vec)
                .collect(),
            faint: false,
        }
    }

    pub fn faint(self) -> Self {
        Self {
            faint: true,
            ..self
        }
    }

    /// Cuts one line into a curve per label. A stretch takes the label of the point at its end.
    pub fn by_label(
        points: impl IntoIterator<Item = (Point, Option<impl Into<Phrase>>)>,
    ) -> Vec<Self> {
        let mut curves: Vec<Self> = Vec::new();
        let mut before: Option<(Point, Phrase)> = None;
        for (point, label) in points {
            let Some(label) = label
                .map(Into::<Phrase>::into)
                .filter(|_| point.iter().all(|value| value.is_finite()))
            else {
                before = None;
                continue;
            };
            let index = curves
                .iter()
                .position(|curve| curve.label == label)
                .unwrap_or_else(|| {
                    curves.push(Self::new(label.clone(), []));
                    curves.len() - 1
                });
            let pieces = &mut curves[index].pieces;
            match (&before, pieces.last_mut()) {
                (Some((_, last)), Some(piece)) if *last == label => piece.push(point),
                _ => pieces.push(
                    before
                        .as_ref()
                        .map(|before| before.0)
                        .into_iter()
                        .chain([point])
                        .collect(),
                ),
            }
            before = Some((point, label));
        }
        curves
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum MarkerKind {
    /// A point to which the curves do not apply, as they were drawn for other inputs.
    Foreign,
    Other,
    Selected,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Marker {
    pub label: Phrase,
    pub at: Point,
    pub kind: MarkerKind,
    pub passes: bool,
}

impl Marker {
    /// One character, which tells the kinds apart without colour.
    pub fn glyph(&self) -> char {
        match (self.kind, self.passes) {
            (MarkerKind::Selected, true) => '●',
            (MarkerKind::Selected, false) => 'X',
            (MarkerKind::Other, true) => '+',
            (MarkerKind::Foreign, true) => '○',
            (_, false) => 'x',
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    pub x: Axis,
    pub y: Axis,
    pub curves: Vec<Curve>,
    pub markers: Vec<Marker>,
}

/// Beyond this many points, the legend names only the selected one.
const MOST_NAMED_MARKERS: usize = 4;

impl Chart {
    /// Scales in the axes' units that take in every curve and point, with at most so many intervals.
    pub fn scales(&self, intervals: [usize; 2]) -> [Scale; 2] {
        [(0, &self.x), (1, &self.y)].map(|(index, axis)| {
            let on_curves = self
                .curves
                .iter()
                .flat_map(|curve| curve.pieces.iter().flatten());
            let points = on_curves.chain(self.markers.iter().map(|marker| &marker.at));
            let values = points.map(|point| point[index] / axis.unit.size);
            Scale::fit(
                values.chain(axis.from_zero.then_some(0.0)),
                intervals[index],
            )
        })
    }

    /// Where a point lies between the ends of the scales, from 0 to 1.
    pub fn fraction(&self, scales: &[Scale; 2], point: Point) -> Point {
        [
            scales[0].fraction(point[0] / self.x.unit.size),
            scales[1].fraction(point[1] / self.y.unit.size),
        ]
    }

    /// One entry per glyph: a point that has it, and what it stands for.
    pub fn marker_legend(&self) -> Vec<(&Marker, Phrase)> {
        let mut legend: Vec<(&Marker, Phrase)> = Vec::new();
        let mut markers: Vec<&Marker> = self.markers.iter().collect();
        markers.sort_by_key(|marker| std::cmp::Reverse(marker.kind));
        for marker in &markers {
            if legend
                .iter()
                .any(|(known, _)| known.glyph() == marker.glyph())
            {
                continue;
            }
            let alike: Vec<_> = markers
                .iter()
                .filter(|other| other.glyph() == marker.glyph())
                .collect();
            let names = match alike.len() {
                count if count > MOST_NAMED_MARKERS => phrase!("{} others", "{} weitere", count),
                _ => Phrase::list(alike.iter().map(|other| other.label.clone())),
            };
            legend.push(match marker.glyph() {
                '○' => (
                    marker,
                    phrase!("{} (own curve)", "{} (eigene Kurve)", names),
                ),
                'x' => (marker, phrase!("{} (fails)", "{} (nicht erfüllt)", names)),
                _ => (marker, names),
            });
        }
        legend
    }
}
