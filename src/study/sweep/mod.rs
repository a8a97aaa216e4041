//! Varies one or two fields of a position, and follows its resistance.

mod across;
mod dial;
mod variation;

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use rayon::prelude::*;

use super::Article;
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::calc::value::Value;
use crate::methods::Method;
use crate::methods::trials::load_factor::{self, Growing};
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve};
use crate::project::draft::Position;
use crate::project::outcome::Outcome;
pub use across::{Across, Change};
pub use dial::Dial;
pub use variation::Variation;

/// How long a sweep calculates before it lets its caller show progress, or give up.
const STAGE: Duration = Duration::from_millis(150);
/// A large building is calculated on fewer cores, as each holds all of its cases in memory.
const MOST_CASES_AT_ONCE: usize = 100_000;

/// The position with one set of values.
#[derive(Debug)]
struct Sample {
    verdict: Verdict,
    utilisation: Option<Arg>,
    resistance: Option<Amount>,
    mode: Phrase,
}

impl Sample {
    fn of(outcome: &Outcome, by_lateral_load: bool) -> Self {
        let check = outcome
            .governing()
            .filter(|_| outcome.verdict() != Verdict::NotApplicable);
        let obstacle = || load_factor::obstacle(&outcome.sheet).unwrap_or("".into());
        let (resistance, mode) = match (
            outcome.method,
            Growing::Lateral.leading_load(&outcome.inputs),
        ) {
            (Some(method), Some(load)) if by_lateral_load && check.is_some() => {
                match load_factor::find(method, &outcome.inputs, Growing::Lateral) {
                    Some(limit) => (
                        Some(Amount::new(
                            limit.factor * load.value().abs(),
                            load.amount().unit,
                        )),
                        limit.mode,
                    ),
                    None => (None, obstacle()),
                }
            }
            _ => (
                check.filter(|_| !by_lateral_load).map(|check| Amount {
                    exact: false,
                    ..check.resistance
                }),
                check.map_or_else(obstacle, |check| check.title()),
            ),
        };
        Self {
            verdict: outcome.verdict(),
            utilisation: check.map(|check| Arg::Utilisation(check.utilisation())),
            resistance,
            mode,
        }
    }
}

/// A sweep under way. It is calculated in stages, each on all cores.
#[derive(Debug)]
pub struct Sweep {
    outcome: Arc<Outcome>,
    row: usize,
    first: Variation,
    second: Option<Variation>,
    /// The position with only the one row of its loads.
    base: Position,
    by_lateral_load: bool,
    /// Those calculated so far: for each value of the second field, one per value of the first.
    samples: Vec<Sample>,
}

/// Calculating.
impl Sweep {
    /// For one row of the loads. A field of another list takes its value in every row.
    pub fn new(
        outcome: Arc<Outcome>,
        row: usize,
        first: Variation,
        second: Option<Variation>,
    ) -> Self {
        let (first, second) = match second {
            Some(second) if second.is_numeric() && !first.is_numeric() => (second, Some(first)),
            second => (first, second),
        };
        let mut base = Position::clone(&outcome.position);
        if let Some(load) = base.rows(LOADS).get(row).cloned() {
            *base.rows_mut(LOADS) = vec![load];
        }
        let by_lateral_load = Growing::Lateral
            .leading_load(&outcome.inputs.with_only_row(LOADS, row))
            .is_some()
            && !outcome.method.is_some_and(Method::has_parts);
        Self {
            outcome,
            row,
            first,
            second,
            base,
            by_lateral_load,
            samples: Vec::new(),
        }
    }

    pub fn subject(&self) -> &Arc<Outcome> {
        &self.outcome
    }

    /// The number of sets of values.
    pub fn count(&self) -> usize {
        let curves = self.second.as_ref().map_or(1, |second| second.values.len());
        curves * self.first.values.len()
    }

    pub fn done(&self) -> usize {
        self.samples.len()
    }

    pub fn is_done(&self) -> bool {
        self.done() == self.count()
    }

    /// Calculates for a moment, and at least one set of values.
    pub fn advance(&mut self) {
        let (start, next) = (Instant::now(), AtomicUsize::new(self.done()));
        let work = |_| {
            let mut samples = Vec::new();
            while samples.is_empty() || start.elapsed() < STAGE {
                let index = next.fetch_add(1, Ordering::Relaxed);
                if index >= self.count() {
                    break;
                }
                samples.push((index, self.sample(index)));
            }
            samples
        };
        let workers = (0..self.workers()).into_par_iter();
        let mut samples: Vec<(usize, Sample)> = workers.flat_map_iter(work).collect();
        samples.sort_by_key(|(index, _)| *index);
        self.samples
            .extend(samples.into_iter().map(|(_, sample)| sample));
    }

    fn workers(&self) -> usize {
        let cases = self.outcome.sheet.cases.len().max(1);
        (MOST_CASES_AT_ONCE / cases).clamp(1, rayon::current_num_threads())
    }

    fn sample(&self, index: usize) -> Sample {
        let (mut position, per_curve) = (self.base.clone(), self.first.values.len());
        self.first.apply(index % per_curve, &mut position);
        if let Some(second) = &self.second {
            second.apply(index / per_curve, &mut position);
        }
        let outcome = Outcome::of(&Arc::new(position), false, false);
        Sample::of(&outcome, self.by_lateral_load)
    }
}

fn meaning_of_resistance() -> Text {
    text(
        "The resistance is the greatest horizontal load that passes every check, with the vertical loads held. η and the result are for the loads as entered.",
        "Der Widerstand ist die größte Horizontallast, bei der mit gleichen Vertikallasten alle Nachweise gelingen. η und Ergebnis gelten für die eingegebenen Lasten.",
    )
}

/// The results.
impl Sweep {
    pub fn article(&self) -> Article {
        let (inputs, id) = (&self.outcome.inputs, self.outcome.position.id());
        let (sheet, ()) = Sheet::write(true, |sheet| {
            if self.by_lateral_load {
                sheet.remark(meaning_of_resistance());
            }
            let case = if inputs.rows(LOADS).is_empty() {
                id.into()
            } else {
                inputs.row_name(LOADS, self.row)
            };
            sheet.grid(|| self.grid(phrase!("Results for {}", "Ergebnisse für {}", case)));
        });
        let varied = std::iter::once(&self.first).chain(&self.second);
        let names = Phrase::joined(
            varied.map(|each| each.field.label()),
            text(" and ", " und "),
        );
        let title = phrase!("Sweep over {}", "Variation von {}", names);
        let figures = self
            .chart()
            .map(|chart| (title.clone(), Figure::Chart(chart)))
            .into_iter()
            .collect();
        Article {
            study: "sweep",
            position: id.to_owned(),
            title,
            figures,
            sheet,
        }
    }

    /// The samples of each value of the second field.
    fn series(&self) -> impl Iterator<Item = &[Sample]> {
        self.samples.chunks(self.first.values.len().max(1))
    }

    /// The unit of the resistances, if they all have the same.
    fn unit(&self) -> Option<&'static Unit> {
        let mut units = self
            .samples
            .iter()
            .filter_map(|sample| sample.resistance)
            .map(|amount| amount.unit);
        units
            .next()
            .filter(|first| units.all(|unit| unit == *first))
    }

    fn grid(&self, title: Phrase) -> Grid {
        let (mut rows, has_unit) = (Vec::new(), self.unit().is_some());
        for (index, samples) in self.series().enumerate() {
            for (value, sample) in self.first.values.iter().zip(samples) {
                let values = self
                    .second
                    .as_ref()
                    .map(|second| second.shown(&second.values[index]))
                    .into_iter()
                    .chain([self.first.shown(value)]);
                let resistance = has_unit.then(|| sample.resistance.map_or("-".into(), Arg::from));
                let rest = [
                    sample.utilisation.clone().unwrap_or("-".into()),
                    sample.verdict.label().into(),
                    sample.mode.clone().into(),
                ];
                rows.push(values.chain(resistance).chain(rest).collect());
            }
        }
        let names = self
            .second
            .iter()
            .chain([&self.first])
            .map(|each| each.field.heading());
        let columns = names.chain(has_unit.then_some(text("Resistance", "Widerstand")));
        Grid::with_columns(
            title,
            columns.chain([
                Text::same("η"),
                text("Result", "Ergebnis"),
                text("Governing", "Maßgebend"),
            ]),
            rows,
        )
    }

    fn chart(&self) -> Option<Chart> {
        let unit = self.unit();
        let height = |sample: &Sample| match (unit, &sample.utilisation) {
            (Some(_), _) => sample.resistance.map(|amount| amount.value),
            (None, Some(Arg::Utilisation(ratio))) => ratio.filter(|ratio| *ratio < 5.0),
            (None, _) => None,
        };
        let points = |samples: &'_ [Sample]| -> Vec<([f64; 2], Phrase)> {
            let point = |(value, sample): (&Option<Value>, &Sample)| {
                let x = if let Some(Value::Number(x)) = value {
                    *x
                } else {
                    f64::NAN
                };
                ([x, height(sample).unwrap_or(f64::NAN)], sample.mode.clone())
            };
            self.first.values.iter().zip(samples).map(point).collect()
        };
        let mut curves = match &self.second {
            None => Curve::by_label(
                points(&self.samples)
                    .into_iter()
                    .map(|(point, mode)| (point, Some(mode))),
            ),
            Some(second) => {
                let label = |value| {
                    phrase!(
                        "{} {}",
                        "{} {}",
                        second.field.heading(),
                        second.shown(value)
                    )
                };
                second
                    .values
                    .iter()
                    .zip(self.series())
                    .map(|(value, samples)| {
                        Curve::new(
                            label(value),
                            points(samples).into_iter().map(|point| point.0),
                        )
                    })
                    .collect()
            }
        };
        curves.retain(|curve| !curve.pieces.is_empty());
        let y = match unit {
            Some(unit) => Axis::new(if self.by_lateral_load { "V_max" } else { "R_d" }, unit),
            None => Axis::new("η", RATIO),
        };
        (!curves.is_empty()).then(|| Chart {
            x: Axis {
                from_zero: false,
                ..Axis::of(&self.first.field.var)
            },
            y,
            curves,
            markers: Vec::new(),
        })
    }
}
