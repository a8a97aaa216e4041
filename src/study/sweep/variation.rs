//! The values that a sweep gives to a field.

use crate::calc::field::Kind;
use crate::calc::prelude::*;
use crate::calc::solve::spaced;
use crate::calc::value::Value;
use crate::methods::Method;
use crate::project::bind::{refused, suggestion};
use crate::project::draft::Position;

const MOST_VALUES: usize = 200;

/// A field, and the values that it takes.
#[derive(Clone, Debug)]
pub struct Variation {
    pub field: &'static Field,
    pub(super) values: Vec<Option<Value>>,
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
        Self::of(field, values, inputs, count)
    }

    /// With the values as they stand after the `=`.
    pub(super) fn of(
        field: &'static Field,
        values: Option<&str>,
        inputs: &Inputs,
        count: usize,
    ) -> Result<Self, Box<Message>> {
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

    /// Gives the field one of the values, in every row.
    pub(super) fn apply(&self, index: usize, position: &mut Position) {
        let value = self.values[index].as_ref();
        let written = value.map_or_else(String::new, |value| self.field.write(value));
        for row in 0..position.rows(self.field.section).len().max(1) {
            position.set(self.field, row, &written);
        }
    }

    pub(super) fn is_numeric(&self) -> bool {
        matches!(self.field.kind, Kind::Quantity(_) | Kind::Whole(_))
    }

    pub(super) fn shown(&self, value: &Option<Value>) -> Arg {
        value
            .as_ref()
            .map_or("-".into(), |value| self.field.shown(value))
    }
}
