//! A named value, a default or a field of a named masonry, with the values that a study gives it.

use super::Variation;
use crate::calc::field::{Kind, Purpose, Range};
use crate::calc::prelude::*;
use crate::calc::value::Value;
use crate::project::draft::Project;
use crate::project::shared::evaluate::as_symbol;
use crate::project::shared::masonry;
use crate::project::shared::scope::{Budget, Scope};
use crate::project::shared::slot::Slot;

#[derive(Clone, Debug)]
pub struct Dial {
    pub slot: Slot,
    pub name: String,
    pub(super) variation: Variation,
}

impl Dial {
    /// What `NAME` or `NAME=VALUES` is about. A masonry's name alone stands for its class.
    pub fn slot_in(written: &str, project: &Project) -> Option<Slot> {
        let name = written.split('=').next()?;
        let of_masonry = || Self::sizable_of(project, project.shared.masonry_named(name)?);
        let slot = project.shared.slot(name).or_else(of_masonry)?;
        // A default that the project does not set is just the field of that name.
        let is_field = matches!(slot, Slot::Default(_)) && slot.written(&project.shared).is_none();
        (!is_field).then_some(slot)
    }

    /// The field that makes a masonry stronger or weaker.
    pub fn sizable_of(project: &Project, index: usize) -> Option<Slot> {
        let stated = || {
            project.shared.masonry[index]
                .entries
                .iter()
                .filter_map(|entry| masonry::field(&entry.key))
        };
        let is_strength = |field: &&Field| field.var.unit.dimension == Dimension::Stress;
        let field = stated().find(|field| field.purpose == Purpose::Sizable);
        Some(Slot::Masonry(
            index,
            field.or_else(|| stated().find(is_strength))?,
        ))
    }

    /// `values` as `--vary` has them after its `=`; without any, about `count` around the present one.
    pub fn new(
        project: &Project,
        slot: Slot,
        values: Option<&str>,
        count: usize,
    ) -> Result<Self, Box<Message>> {
        let name = slot.name(&project.shared);
        let mut scope = Scope::new(project);
        scope.settle_shared(&mut Budget::Unlimited);
        let (field, present) = match slot {
            Slot::Value(index) => match scope.value(index) {
                Some(Ok(worked)) => {
                    let amount = worked.known.amount;
                    (
                        &*Box::leak(Box::new(Self::field_for(project, &name, amount))),
                        Some(Value::Number(amount.value)),
                    )
                }
                _ => return Err(cannot_vary(&name)),
            },
            Slot::Default(field) | Slot::Masonry(_, field) => {
                let reading = slot
                    .written(&project.shared)
                    .and_then(|written| scope.read(field, written).ok());
                (field, reading.map(|reading| reading.understood.value))
            }
        };
        if !Variation::suits(field) {
            return Err(cannot_vary(&name));
        }
        let mut inputs = Inputs::default();
        if let Some(present) = present {
            inputs.set(field, 0, present);
        }
        let mut variation = Variation::of(field, values, &inputs, count)?;
        variation.values.retain(Option::is_some);
        if variation.values.is_empty() {
            return Err(cannot_vary(&name));
        }
        Ok(Self {
            slot,
            name,
            variation,
        })
    }

    pub(super) fn values(&self) -> impl Iterator<Item = &Value> {
        self.variation.values.iter().flatten()
    }

    /// From the leanest up.
    pub(super) fn sort(&mut self) {
        let field = self.variation.field;
        let rank = |value: &Option<Value>| match value {
            Some(Value::Number(number)) => *number,
            Some(Value::Choice(choice)) => field
                .choices()
                .position(|other| other == *choice)
                .unwrap_or(0) as f64,
            _ => 0.0,
        };
        self.variation
            .values
            .sort_by(|a, b| rank(a).total_cmp(&rank(b)));
    }
}

fn cannot_vary(name: &str) -> Box<Message> {
    let text = phrase!(
        "“{}” has no values to vary.",
        "„{}“ hat keine Werte zum Variieren.",
        name
    );
    let hint = phrase!(
        "Choose a valid number or a choice.",
        "Eine gültige Zahl oder eine Auswahl wählen."
    );
    Message::invalid("bad-range", text).hint(hint).into()
}

/// The first field whose formula is just this name.
fn direct_user(project: &Project, name: &str) -> Option<&'static Field> {
    let is_name = |written: &str| written.trim().strip_prefix('=').map(str::trim) == Some(name);
    project.positions.iter().find_map(|position| {
        position.method()?.fields().find(|field| {
            let mut words = position
                .rows(field.section)
                .iter()
                .filter_map(|row| row.get(field.key()));
            words.any(is_name)
        })
    })
}

impl Dial {
    /// A field for a named value, in its own unit, with the range and the sizes of a field that takes it as it is.
    pub fn field_for(project: &Project, name: &str, present: Amount) -> Field {
        let (name, unit) = (as_symbol(name), present.unit);
        let magnitude = present.measure().abs().max(1e-3).log10().floor();
        let mut field = WALL.field(name, name, name).quantity(
            name,
            unit,
            [-1e9, 1e9, 10f64.powf(magnitude - 1.0)],
        );
        if let Some(user) = direct_user(project, name)
            && let Kind::Quantity(range) | Kind::Whole(range) = user.kind
        {
            let scaled = |number: f64| unit.measure(number * user.var.unit.size);
            field.kind = Kind::Quantity(Range {
                min: scaled(range.min),
                max: scaled(range.max),
                step: scaled(range.step),
            });
            field.sizes = Vec::leak(user.sizes.iter().copied().map(scaled).collect());
        }
        field
    }
}
