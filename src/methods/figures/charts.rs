//! Figures that any method can have: its own checks, run again over one of its fields.

use crate::calc::check::Check;
use crate::calc::prelude::*;
use crate::calc::solve::spaced;
use crate::calc::value::Value;
use crate::methods::Method;
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve, Marker, MarkerKind};

const SAMPLES: usize = 48;
/// Higher utilisations would flatten the part of a chart that matters.
const HIGHEST_UTILISATION: f64 = 2.0;

/// One load case of a position, calculated for many values of one field.
pub struct Series {
    field: &'static Field,
    present: f64,
    name: Phrase,
    now: Sheet,
    samples: Vec<(f64, Sheet)>,
}

impl Series {
    /// `range` is in the field's unit, and is widened to take in the present value.
    pub fn over(
        method: &Method,
        inputs: &Inputs,
        row: usize,
        field: &'static Field,
        range: [f64; 2],
    ) -> Option<Self> {
        let name = if inputs.rows(LOADS).is_empty() {
            text("this wall", "diese Wand").into()
        } else {
            inputs.row_name(LOADS, row)
        };
        let mut inputs = inputs.with_only_row(LOADS, row);
        let present = inputs
            .maybe_term(field)
            .or_else(|| inputs.rows(LOADS).first()?.maybe_term(field))?
            .value();
        let [from, to] = range.map(|end| end * field.var.unit.size);
        let mut values: Vec<f64> = spaced(from.min(present), to.max(1.1 * present), SAMPLES)
            .chain([present])
            .collect();
        values.sort_by(f64::total_cmp);
        let now = method.trial(&inputs);
        let sample = |value: f64| {
            inputs.set(field, 0, Value::Number(value));
            (value, method.trial(&inputs))
        };
        Some(Self {
            field,
            present,
            name,
            now,
            samples: values.into_iter().map(sample).collect(),
        })
    }

    fn curve(&self, kind: &CheckKind, measure: impl Fn(&Check) -> f64) -> Curve {
        let point = |(value, sheet): &(f64, Sheet)| {
            [
                *value,
                sheet
                    .worst_of(kind)
                    .filter(|_| !sheet.has(Effect::OutOfScope))
                    .map_or(f64::NAN, &measure),
            ]
        };
        Curve::new(kind.label, self.samples.iter().map(point))
    }

    fn marker(&self, value: f64) -> Marker {
        let passes = self.now.verdict() == crate::calc::check::Verdict::Pass;
        Marker {
            label: self.name.clone(),
            at: [self.present, value],
            kind: MarkerKind::Selected,
            passes,
        }
    }

    fn chart(&self, y: Axis, mut curves: Vec<Curve>, mut markers: Vec<Marker>) -> Option<Figure> {
        curves.retain(|curve| !curve.pieces.is_empty());
        if markers.is_empty() {
            markers.push(Marker {
                label: text("no result here", "hier kein Ergebnis").into(),
                ..self.marker(0.0)
            });
        }
        (!curves.is_empty()).then(|| {
            Figure::Chart(Chart {
                x: Axis {
                    from_zero: false,
                    ..Axis::of(&self.field.var)
                },
                y,
                curves,
                markers,
            })
        })
    }

    /// A curve for each of these checks, and the demand of the one that governs. Beyond the method's limits the
    /// curves stop.
    pub fn resistance(&self, y: Axis, kinds: &[&CheckKind]) -> Option<Figure> {
        let curves = kinds
            .iter()
            .map(|kind| self.curve(kind, |check| check.resistance.value))
            .collect();
        let worst =
            crate::calc::check::governing(kinds.iter().filter_map(|kind| self.now.worst_of(kind)));
        self.chart(
            y,
            curves,
            worst
                .map(|check| self.marker(check.demand.value))
                .into_iter()
                .collect(),
        )
    }

    /// A curve for every check.
    pub fn utilisation(&self) -> Option<Figure> {
        let mut kinds: Vec<&CheckKind> = Vec::new();
        for check in self.samples.iter().flat_map(|(_, sheet)| sheet.checks()) {
            if !kinds.contains(&check.kind) {
                kinds.push(check.kind);
            }
        }
        let shown = |check: &Check| {
            Some(check.rank())
                .filter(|rank| *rank <= HIGHEST_UTILISATION)
                .unwrap_or(f64::NAN)
        };
        let ends = [self.samples.first()?.0, self.samples.last()?.0];
        let limit = Curve::new(text("limit", "Grenze"), ends.map(|end| [end, 1.0])).faint();
        let curves = kinds
            .iter()
            .map(|kind| self.curve(kind, shown))
            .chain([limit])
            .collect();
        let marker = self
            .now
            .governing()
            .map(|(_, check)| self.marker(check.rank().min(HIGHEST_UTILISATION)));
        self.chart(Axis::new("η", RATIO), curves, marker.into_iter().collect())
    }
}
