//! Varies one or two fields of a position, and follows its resistance.

use std::sync::Arc;

use super::Article;
use super::load_factor::{self, Growing};
use crate::calc::check::Verdict;
use crate::calc::field::Kind;
use crate::calc::prelude::*;
use crate::calc::solve::spaced;
use crate::calc::value::Value;
use crate::methods::Method;
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve};
use crate::project::bind::{refused, suggestion};
use crate::project::outcome::Outcome;

const MOST_VALUES: usize = 200;

/// A field, and the values that it takes.
#[derive(Clone, Debug)]
pub struct Variation {
    pub field: &'static Field,
    values: Vec<Option<Value>>,
}

impl Variation {
    pub fn suits(field: &Field) -> bool {
        !matches!(field.kind, Kind::Text)
    }

    /// `FIELD`, `FIELD=FROM..TO`, `FIELD=FROM..TO:STEP` or `FIELD=A;B;C`.
    pub fn parse(
        written: &str,
        method: &Method,
        inputs: &Inputs,
        count: usize,
    ) -> Result<Self, Box<Message>> {
        let (name, values) = written
            .split_once('=')
            .map_or((written, None), |(name, values)| (name, Some(values)));
        let field = method
            .field(name.trim())
            .filter(|field| Self::suits(field))
            .ok_or_else(|| {
                let text = phrase!(
                    "{} has no field “{}” to vary.",
                    "{} hat kein veränderbares Feld „{}“.",
                    method.id,
                    name
                );
                Message::invalid("unknown-field", text).hint(suggestion(
                    name,
                    method
                        .fields()
                        .filter(|field| Self::suits(field))
                        .map(Field::key),
                ))
            })?;
        let Some(values) = values else {
            return Ok(Self::usual(field, inputs, count));
        };
        let read = |written: &str| match field.is_blank(written) {
            true => Ok(None),
            false => field
                .read(written)
                .map(|understood| Some(understood.value))
                .map_err(|refusal| Box::new(refused(field, refusal))),
        };
        let bad_range = || {
            let text = phrase!(
                "“{}” is no range of 2 to {} values.",
                "„{}“ ist kein Bereich mit 2 bis {} Werten.",
                values,
                MOST_VALUES
            );
            Box::new(Message::invalid("bad-range", text).hint(phrase!(
                "Write it like 2..6:0.5, or list values like \"2;3;5\".",
                "Wie 2..6:0,5 schreiben oder Werte wie \"2;3;5\" aufzählen."
            )))
        };
        let values: Vec<Option<Value>> = match values.split_once("..") {
            None => values.split(';').map(read).collect::<Result<_, _>>()?,
            Some((from, rest)) => {
                let (to, step) = rest
                    .split_once(':')
                    .map_or((rest, None), |(to, step)| (to, Some(step)));
                let (Some(Value::Number(from)), Some(Value::Number(to))) = (read(from)?, read(to)?)
                else {
                    return Err(bad_range());
                };
                let step = step.map(|step| {
                    let reading = crate::calc::parse::quantity(step).ok()?;
                    let unit = if reading.unit.is_empty() {
                        Some(field.var.unit)
                    } else {
                        Unit::named(reading.unit)
                    };
                    Some(
                        reading.number
                            * unit
                                .filter(|unit| unit.dimension == field.var.unit.dimension)?
                                .size,
                    )
                });
                let step = step
                    .unwrap_or(Some((to - from) / count as f64))
                    .filter(|step| *step > 0.0 && to > from)
                    .ok_or_else(bad_range)?;
                let steps = (0..=MOST_VALUES).map(|index| from + index as f64 * step);
                steps
                    .take_while(|value| *value <= to + 1e-9 * step)
                    .map(|value| Some(Value::Number(value)))
                    .collect()
            }
        };
        if values.len() > MOST_VALUES {
            Err(bad_range())
        } else {
            Ok(Self { field, values })
        }
    }

    /// All choices or sizes, or about `count` round values around the present one.
    pub fn usual(field: &'static Field, inputs: &Inputs, count: usize) -> Self {
        let present = inputs
            .value(field)
            .or_else(|| inputs.rows(field.section).first()?.value(field));
        let values: Vec<Value> = match (field.kind, present) {
            (Kind::Choice { .. }, _) => field.choices().map(Value::Choice).collect(),
            (Kind::Flag, _) => [false, true].map(Value::Flag).to_vec(),
            _ if !field.sizes.is_empty() => field
                .sizes
                .iter()
                .map(|size| Value::Number(size * field.var.unit.size))
                .collect(),
            (Kind::Quantity(range) | Kind::Whole(range), _) => {
                let size = field.var.unit.size;
                let grid = field
                    .grid
                    .and_then(|grid| grid(inputs))
                    .unwrap_or(range.step * size);
                let now = if let Some(Value::Number(now)) = present {
                    now.abs()
                } else {
                    0.0
                };
                let reach = if field.section.key == LOADS.key {
                    [0.0, 3.0 * now]
                } else {
                    [0.5 * now, 2.0 * now]
                };
                let to = reach[1].max(count as f64 * grid).min(range.max * size);
                let step = ((to - reach[0]) / count as f64 / grid).ceil().max(1.0) * grid;
                let steps = spaced(0.0, count as f64, count)
                    .map(|index| ((reach[0] / step).ceil() + index) * step);
                steps
                    .filter(|value| (range.min * size..=to * (1.0 + 1e-9)).contains(value))
                    .map(Value::Number)
                    .collect()
            }
            (Kind::Bars { .. } | Kind::Text, _) => {
                let first = present.cloned().or_else(|| field.stepped(None, true, None));
                std::iter::successors(first, |bars| {
                    field
                        .stepped(Some(bars), true, None)
                        .filter(|next| next != bars)
                })
                .take(4)
                .collect()
            }
        };
        Self {
            field,
            values: values.into_iter().map(Some).collect(),
        }
    }

    fn is_numeric(&self) -> bool {
        matches!(self.field.kind, Kind::Quantity(_) | Kind::Whole(_))
    }

    fn shown(&self, value: &Option<Value>) -> Arg {
        value
            .as_ref()
            .map_or("-".into(), |value| self.field.shown(value))
    }
}

/// The position with one set of values.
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

/// For one row of the loads. A field of another list takes its value in every row.
pub fn sweep(
    outcome: &Outcome,
    row: usize,
    first: &Variation,
    second: Option<&Variation>,
) -> Article {
    let (first, second) = match second {
        Some(second) if second.is_numeric() && !first.is_numeric() => (second, Some(first)),
        _ => (first, second),
    };
    let mut base = outcome.position.as_ref().clone();
    if let Some(load) = base.rows(LOADS).get(row).cloned() {
        *base.rows_mut(LOADS) = vec![load];
    }
    let by_lateral_load = Growing::Lateral
        .leading_load(&outcome.inputs.with_only_row(LOADS, row))
        .is_some()
        && !outcome.method.is_some_and(Method::has_parts);
    let sample = |values: [&Option<Value>; 2]| {
        let mut position = base.clone();
        for (variation, value) in [Some(first), second].into_iter().flatten().zip(values) {
            let written = value
                .as_ref()
                .map(|value| variation.field.write(value))
                .unwrap_or_default();
            (0..base.rows(variation.field.section).len().max(1))
                .for_each(|row| position.set(variation.field, row, &written));
        }
        Sample::of(
            &Outcome::of(&Arc::new(position), false, false),
            by_lateral_load,
        )
    };
    let outer = second.map_or(&[None][..], |second| &second.values);
    let series: Vec<Vec<Sample>> = outer
        .iter()
        .map(|fixed| {
            first
                .values
                .iter()
                .map(|value| sample([value, fixed]))
                .collect()
        })
        .collect();
    let sweep = Sweep {
        first,
        second,
        series,
        by_lateral_load,
    };
    let (sheet, ()) = Sheet::write(true, |sheet| {
        if by_lateral_load {
            sheet.remark(text(
                "The resistance is the greatest horizontal load that passes every check, with the vertical loads held. η and the result are for the loads as entered.",
                "Der Widerstand ist die größte Horizontallast, bei der mit gleichen Vertikallasten alle Nachweise gelingen. η und Ergebnis gelten für die eingegebenen Lasten.",
            ));
        }
        let case = if outcome.inputs.rows(LOADS).is_empty() {
            outcome.position.id().into()
        } else {
            outcome.inputs.row_name(LOADS, row)
        };
        sheet.grid(|| sweep.grid(phrase!("Results for {}", "Ergebnisse für {}", case)));
    });
    let names = Phrase::joined(
        [Some(first), second]
            .into_iter()
            .flatten()
            .map(|each| each.field.label()),
        text(" and ", " und "),
    );
    let title = phrase!("Sweep over {}", "Variation von {}", names);
    let figures = sweep
        .chart()
        .map(|chart| (title.clone(), Figure::Chart(chart)))
        .into_iter()
        .collect();
    Article {
        study: "sweep",
        position: outcome.position.id().to_owned(),
        title,
        figures,
        sheet,
    }
}

struct Sweep<'a> {
    first: &'a Variation,
    second: Option<&'a Variation>,
    /// For each value of the second field, a sample per value of the first.
    series: Vec<Vec<Sample>>,
    by_lateral_load: bool,
}

impl Sweep<'_> {
    /// The unit of the resistances, if they all have the same.
    fn unit(&self) -> Option<&'static Unit> {
        let mut units = self
            .series
            .iter()
            .flatten()
            .filter_map(|sample| sample.resistance)
            .map(|amount| amount.unit);
        units
            .next()
            .filter(|first| units.all(|unit| unit == *first))
    }

    fn grid(&self, title: Phrase) -> Grid {
        let (mut rows, has_unit) = (Vec::new(), self.unit().is_some());
        for (index, samples) in self.series.iter().enumerate() {
            for (value, sample) in self.first.values.iter().zip(samples) {
                let values = self
                    .second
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
            .into_iter()
            .chain([self.first])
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
        let mut curves = match self.second {
            None => Curve::by_label(
                points(&self.series[0])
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
                    .zip(&self.series)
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
