//! The figures that a table on screen is judged by: the position's, and those typed over them.

use super::appraisal_fields;
use super::fields::{
    F_K, FILL_HEIGHT, HEIGHT, IMPOSED_LOAD, LOAD, MORTAR, PERMANENT, STRENGTH_CLASS, TERRAIN,
    THICKNESS, UNIT_TYPE, VARIABLE, WIND_ZONE,
};
use super::grades::Grade;
use crate::calc::number::within;
use crate::calc::prelude::*;
use crate::calc::sheet::Entry;
use crate::calc::value::Value;
use crate::codes::en1996::AXIAL;
use crate::codes::masonry::{Family, UnitType, WallRole};
use crate::codes::table::{Probe, Table};
use crate::codes::tables::KS;
use crate::methods::Task;
use crate::methods::fields::{masonry, storey};
use crate::model::actions::Gravity;
use crate::project::draft::Record;
use crate::project::outcome::Outcome;

const GRADE: [&Field; 3] = [&UNIT_TYPE, &STRENGTH_CLASS, &MORTAR];
const CHARACTERISTIC: [&Field; 2] = [&PERMANENT, &VARIABLE];

/// What can be typed above a table, line by line.
pub fn typed_fields(table: &Table) -> Vec<Vec<&'static Field>> {
    if table.id == KS.id {
        return vec![
            vec![&F_K, &HEIGHT, &THICKNESS, &WIND_ZONE],
            vec![&PERMANENT, &VARIABLE, &LOAD, &IMPOSED_LOAD],
        ];
    }
    let fields = appraisal_fields(table);
    Vec::from_iter((!fields.is_empty()).then_some(fields))
}

/// The letter that opens a figure for typing.
pub fn shortcut(field: &Field) -> char {
    let mut letters = field.var.symbol.chars().chain(field.key().chars());
    match *field == VARIABLE {
        // The imposed load on the slab has the q.
        true => 'v',
        false => letters.next().unwrap_or(' '),
    }
}

/// The figure that is asked for straight after this one.
pub fn typed_next(field: &Field) -> Option<&'static Field> {
    (*field == PERMANENT).then_some(&VARIABLE)
}

/// Notes a typed figure, and drops those in whose place it stands.
pub fn note_typed(typed: &mut Record, field: &Field, written: &str) {
    let replaced: &[&Field] = match field {
        _ if *field == F_K => &GRADE,
        _ if *field == LOAD => &CHARACTERISTIC,
        _ if CHARACTERISTIC.contains(&field) => &[&LOAD],
        _ => &[],
    };
    for other in replaced {
        typed.set(other.key(), "");
    }
    typed.set(field.key(), written);
}

pub fn note_grade(typed: &mut Record, grade: Grade) {
    typed.set(F_K.key(), "");
    for (key, written) in grade.settings() {
        typed.set(key, written);
    }
}

pub fn query_for(table: &Table, outcome: &Outcome, typed: &Record) -> Inputs {
    let mut query = figures_of(outcome);
    if typed.get(LOAD.key()).is_some() || table.id != KS.id {
        query
            .values
            .retain(|bound| !CHARACTERISTIC.contains(&bound.field));
    }
    let of_grade = GRADE.into_iter().filter(|_| table.id == KS.id);
    for field in typed_fields(table).concat().into_iter().chain(of_grade) {
        if let Some(Ok(read)) = typed.get(field.key()).map(|written| field.read(written)) {
            query.set(field, 0, read.value);
        }
    }
    if let Some(f_k) = Grade::of(&query).and_then(Grade::f_k) {
        query.set(&F_K, 0, Value::Number(f_k.value()));
    }
    let is_typed = |field: &&Field| typed.get(field.key()).is_some();
    if table.id == KS.id && CHARACTERISTIC.iter().any(is_typed) {
        query.values.retain(|bound| *bound.field != LOAD);
        if let Some(permanent) = query.maybe_term(&PERMANENT) {
            let imposed = query.maybe_term(&VARIABLE).unwrap_or(qty(0.0, KN_M));
            let load = Gravity { permanent, imposed }.design_value();
            query.set(&LOAD, 0, Value::Number(load.value()));
        }
    }
    query
}

/// The position's strength, size, line load and surroundings, as far as it has them. Samples are no figures.
pub fn figures_of(outcome: &Outcome) -> Inputs {
    let mut query = Inputs::default();
    let samples = outcome.position.samples();
    let is_sample = |key: &str| samples.iter().any(|sample| sample.field.key() == key);
    for field in [
        &WIND_ZONE,
        &TERRAIN,
        &IMPOSED_LOAD,
        &THICKNESS,
        &HEIGHT,
        &FILL_HEIGHT,
    ] {
        let mut values = outcome.inputs.values.iter();
        let bound = values.find(|bound| bound.field.key() == field.key());
        if let Some(bound) = bound.filter(|_| !is_sample(field.key())) {
            query.set(field, 0, bound.value.clone());
        }
    }
    let has_grade = !GRADE.iter().any(|field| is_sample(field.key())) && !is_sample(F_K.key());
    if let Some(f_k) = strength_of(outcome).filter(|_| has_grade) {
        query.set(&F_K, 0, Value::Number(f_k));
    }
    let has_loads = samples.iter().all(|sample| sample.field.section != LOADS);
    if has_loads && !outcome.method.is_some_and(|method| method.has_parts()) {
        take_loads(outcome, &mut query);
    }
    query
}

fn take_loads(outcome: &Outcome, query: &mut Inputs) {
    let line_loads = outcome
        .sheet
        .checks()
        .filter(|check| check.kind.id == AXIAL.id && check.demand.unit == KN_M)
        .map(|check| check.demand.value);
    let Some(load) = line_loads.reduce(f64::max) else {
        return;
    };
    query.set(&LOAD, 0, Value::Number(load));
    // g and q are shown only where they are all that the load is made of.
    let [row] = outcome.inputs.rows(LOADS) else {
        return;
    };
    let own = |field: &Field| {
        let mut values = row.values.iter();
        let bound = values.find(|bound| bound.field.key() == field.key())?;
        row.maybe_term(bound.field)
    };
    if let Some((permanent, imposed)) = own(&PERMANENT).zip(own(&VARIABLE))
        && within(load, Gravity { permanent, imposed }.design_value().value())
    {
        query.set(&PERMANENT, 0, Value::Number(permanent.value()));
        query.set(&VARIABLE, 0, Value::Number(imposed.value()));
    }
}

fn family_of(inputs: &Inputs) -> Option<Family> {
    let unit = inputs.maybe_choice::<UnitType>(&masonry::UNIT_TYPE);
    unit.map(UnitType::family)
        .or(inputs.maybe_choice(&masonry::FAMILY))
}

/// The capacity table is for calcium silicate, so it takes no other masonry's strength.
fn strength_of(outcome: &Outcome) -> Option<f64> {
    let stated = outcome.inputs.number(&masonry::F_K);
    match family_of(&outcome.inputs) {
        Some(Family::CalciumSilicate) => {
            let mut steps = outcome.sheet.entries.iter().filter_map(Entry::step);
            let derived = steps.find(|step| step.var.id == F_K.key());
            derived.map(|step| step.value).or(stated)
        }
        Some(_) => None,
        None => stated,
    }
}

/// Whether the capacity table is the one to open for a position.
pub fn is_wall_of_capacity_table(outcome: &Outcome) -> bool {
    let is_vertical = |method: &crate::methods::Method| {
        method.task == Task::Vertical && method.field(F_K.key()).is_some()
    };
    outcome.method.is_some_and(is_vertical)
        && family_of(&outcome.inputs) == Some(Family::CalciumSilicate)
}

/// The column of the capacity table for the position's kind of wall, under a floor.
pub fn column_for(outcome: &Outcome) -> Option<usize> {
    let inputs = &outcome.inputs;
    let role = match inputs.maybe_choice(&storey::ROLE)? {
        WallRole::Inner => WallRole::Inner,
        WallRole::Outer | WallRole::Cavity => WallRole::Outer,
    };
    let columns = &KS.content().columns;
    let slab = inputs.maybe_choice::<crate::codes::masonry::Slab>(&storey::SLAB);
    let slab = slab.map_or(Probe::Any, |slab| Probe::Word(slab.key()));
    let alike = columns.matching(&[Probe::Word(role.key()), slab]);
    let span = inputs.number(&storey::SLAB_SPAN).unwrap_or(0.0);
    let covers = |column: &usize| within(span, columns.number(*column, 3));
    alike.iter().copied().find(covers)
}

/// The row of the capacity table that is on the safe side of the query: no lower, and no thicker. What the query leaves
/// open is as in the row `present`.
pub fn safe_row(query: &Inputs, present: usize) -> Option<usize> {
    let rows = &KS.content().rows;
    let height = query.number(&HEIGHT).unwrap_or(rows.number(present, 0));
    let thickness = query.number(&THICKNESS).unwrap_or(rows.number(present, 1));
    let all = 0..rows.keys.len();
    let mut heights = all.clone().map(|row| rows.number(row, 0));
    let next_height = heights.find(|tabulated| within(height, *tabulated))?;
    all.rev()
        .find(|&row| rows.number(row, 0) == next_height && within(rows.number(row, 1), thickness))
}

/// Whether typing the figure chooses a row of the capacity table.
pub fn chooses_row(table: &Table, field: &Field) -> bool {
    table.id == KS.id && [&HEIGHT, &THICKNESS].contains(&field)
}
