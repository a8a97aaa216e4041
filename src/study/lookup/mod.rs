//! Finding cells of the tables, forwards and in reverse.

mod appraise;
mod between;
mod capacity;
mod classes;
mod fields;
mod figures;
mod grades;
mod transfer;

pub use appraise::{Appraisal, Finding, appraisal_fields, appraise};
pub use between::{Between, find as between, is_asked as asks_between};
pub use fields::{SECTION, field};
pub use figures::{
    chooses_row, column_for, is_wall_of_capacity_table, note_grade, note_typed, query_for,
    safe_row, shortcut, typed_fields, typed_next,
};
pub use grades::Grade;
pub use transfer::take_over;

use crate::calc::prelude::*;
use crate::calc::value::Value;
use crate::codes::en1991::WindZone;
use crate::codes::masonry::StrengthClass;
use crate::codes::table::{Probe, Side, Table};
use crate::codes::tables::KS;
use fields::{AT_LEAST, F_K, LOAD, MORTAR, STRENGTH_CLASS, TERRAIN, UNIT_TYPE, WIND_ZONE};

#[derive(Debug)]
pub enum Answer {
    /// The rows and columns that the query leaves.
    Part {
        rows: Vec<usize>,
        columns: Vec<usize>,
    },
    Cell([usize; 2], Box<Appraisal>),
    /// A value that is interpolated.
    Between(Between, Box<Appraisal>),
    /// The lowest class of each kind of unit that carries the load.
    Classes([usize; 2], Grid),
    /// No value; the rows and columns nearest to the query are offered instead.
    Refused {
        reason: Box<Message>,
        rows: Vec<usize>,
        columns: Vec<usize>,
    },
}

/// Whether a table makes use of a key of a query.
pub fn uses(table: &Table, key: &str) -> bool {
    let content = table.content();
    let is_axis = content
        .rows
        .axes
        .iter()
        .chain(&content.columns.axes)
        .any(|axis| axis.key == key);
    let for_capacity =
        table.id == KS.id && [UNIT_TYPE.key(), MORTAR.key(), TERRAIN.key()].contains(&key);
    is_axis
        || for_capacity
        || key == AT_LEAST.key()
        || appraisal_fields(table)
            .iter()
            .any(|field| field.key() == key)
}

fn probes<'a>(side: &Side, query: &'a Inputs) -> Vec<Probe<'a>> {
    side.axes
        .iter()
        .map(|axis| probe(axis.key, query))
        .collect()
}

fn probe<'a>(key: &str, query: &'a Inputs) -> Probe<'a> {
    if let Some(zone) = query.maybe_choice::<WindZone>(&WIND_ZONE) {
        if key == WIND_ZONE.key() {
            return Probe::Word(zone.plain().key());
        }
        if key == TERRAIN.key() {
            let terrain = zone.terrain(query.maybe_choice(&TERRAIN));
            return terrain.map_or(Probe::Any, |terrain| Probe::Word(terrain.key()));
        }
    }
    match (value_of(key, query), key) {
        (Some(Value::Choice(choice)), _) => Probe::Word(choice.key),
        (Some(Value::Number(number)), _) => Probe::Number(*number),
        (Some(Value::Text(word)), _) => Probe::Word(word),
        // A wall that is named bears a floor in full, unless the query says otherwise.
        (_, "slab") if value_of("role", query).is_some() => Probe::Word("floor"),
        (_, "bearing") if value_of("role", query).is_some() => Probe::Word("1"),
        _ => Probe::Any,
    }
}

fn value_of<'a>(key: &str, query: &'a Inputs) -> Option<&'a Value> {
    let bound = query.values.iter().find(|bound| bound.field.key() == key)?;
    Some(&bound.value)
}

/// The rows or columns on either side of the probes, axis by axis.
fn nearest(side: &Side, probes: &[Probe]) -> Vec<usize> {
    let mut found = side.matching(&[]);
    for (axis, &probe) in probes.iter().enumerate() {
        let mut only = vec![Probe::Any; axis];
        only.push(probe);
        let exact: Vec<usize> = side
            .matching(&only)
            .into_iter()
            .filter(|index| found.contains(index))
            .collect();
        match probe {
            _ if !exact.is_empty() => found = exact,
            Probe::Number(value) => {
                let keys = || found.iter().map(|&index| side.number(index, axis));
                let around = [
                    keys().filter(|key| *key < value).reduce(f64::max),
                    keys().filter(|key| *key > value).reduce(f64::min),
                ];
                found.retain(|&index| around.contains(&Some(side.number(index, axis))));
            }
            _ => {}
        }
    }
    found
}

pub fn ask(table: &'static Table, query: &Inputs) -> Answer {
    let content = table.content();
    let mut row_probes = probes(&content.rows, query);
    if appraise::gives_sigma_0(table)
        && let Some(class) = query.maybe_choice::<StrengthClass>(&STRENGTH_CLASS)
    {
        row_probes[0] = lower_class(&content.rows, class);
    }
    let rows = content.rows.matching(&row_probes);
    let columns = content.columns.matching(&probes(&content.columns, query));
    if rows.is_empty() || columns.is_empty() {
        return off_the_grid(table, query);
    }
    let [column] = columns[..] else {
        return Answer::Part { rows, columns };
    };
    let has_demand = query.is_given(&LOAD) || query.is_given(&AT_LEAST);
    // A reverse look-up runs along the last axis: the thickness or the class.
    let leaves_one_axis = row_probes
        .iter()
        .rev()
        .skip(1)
        .all(|probe| *probe != Probe::Any);
    let found = match rows[..] {
        [row] if table.id == KS.id && query.is_given(&LOAD) && !query.is_given(&F_K) => {
            let cell = [row, column];
            let Some(grid) = classes::lowest(cell, query) else {
                let reason = Message {
                    hint: None,
                    ..nothing_suffices()
                }
                .into();
                return Answer::Refused {
                    reason,
                    rows,
                    columns,
                };
            };
            Some(Answer::Classes(cell, grid))
        }
        [row] => Some(of_cell(table, [row, column], query)),
        _ if has_demand && leaves_one_axis => first_that_does(table, &rows, column, query),
        _ => return Answer::Part { rows, columns },
    };
    found.unwrap_or_else(|| Answer::Refused {
        reason: nothing_suffices().into(),
        rows,
        columns,
    })
}

/// For σ_0, a class between two rows counts as the lower.
fn lower_class(rows: &Side, class: StrengthClass) -> Probe<'static> {
    let nominal = class.nominal().value();
    match rows.around(&rows.matching(&[]), 0, nominal) {
        Some([lower, _]) => Probe::Word(rows.keys[lower][0].written),
        None => Probe::Word(class.key()),
    }
}

fn of_cell(table: &Table, cell: [usize; 2], query: &Inputs) -> Answer {
    Answer::Cell(cell, appraise(table, cell, query, true).into())
}

/// It never proposes an outer wall that is for garages only.
fn first_that_does(table: &Table, rows: &[usize], column: usize, query: &Inputs) -> Option<Answer> {
    for &row in rows {
        let appraisal = appraise(table, [row, column], query, false);
        let is_special = table.id == KS.id && appraisal.conditions.contains(&capacity::SPECIAL_USE);
        if appraisal.is_candidate() && !is_special {
            return Some(of_cell(table, [row, column], query));
        }
    }
    None
}

/// The query matches no row or no column.
fn off_the_grid(table: &Table, query: &Inputs) -> Answer {
    let content = table.content();
    let rows = nearest(&content.rows, &probes(&content.rows, query));
    let columns = nearest(&content.columns, &probes(&content.columns, query));
    let start = start_of(table, &content.rows, query).zip(start_of(table, &content.columns, query));
    let Some(found) = start.and_then(|(row, column)| between(table, [row, column], query)) else {
        return Answer::Refused {
            reason: no_such_cell(table).into(),
            rows,
            columns,
        };
    };
    if !is_pinned(table, query) {
        return Answer::Part { rows, columns };
    }
    let corner = [found.rows[0], found.columns[0]];
    let appraisal = appraise::appraise_value(table, corner, found.value, query, true);
    Answer::Between(found, appraisal.into())
}

/// A row or column that fits the query on every axis that is not interpolated.
fn start_of(table: &Table, side: &Side, query: &Inputs) -> Option<usize> {
    let mut fixed = probes(side, query);
    for (probe, axis) in fixed.iter_mut().zip(&side.axes) {
        if between::axes(table).contains(&axis.key) {
            *probe = Probe::Any;
        }
    }
    side.matching(&fixed).first().copied()
}

/// Whether the query names every axis.
fn is_pinned(table: &Table, query: &Inputs) -> bool {
    let content = table.content();
    let mut axes = content.rows.axes.iter().chain(&content.columns.axes);
    axes.all(|axis| probe(axis.key, query) != Probe::Any)
}

fn no_such_cell(table: &Table) -> Message {
    let text = phrase!(
        "The table has no such cell. These are the nearest.",
        "Die Tabelle hat kein solches Feld. Dies sind die nächsten."
    );
    let reason = Message::out_of_scope("not-in-table", text);
    if table.id != KS.id {
        return reason;
    }
    reason.hint(phrase!(
        "It is never interpolated; between its rows, ec6-simplified decides.",
        "Sie wird nie interpoliert; zwischen ihren Zeilen entscheidet ec6-simplified."
    ))
}

fn nothing_suffices() -> Message {
    let text = phrase!(
        "No cell is shown to carry this load.",
        "Kein Feld trägt diese Last nachweislich."
    );
    let hint = phrase!(
        "The capacity table needs f_k or a thickness, and σ_0 a thickness.",
        "Die Tragfähigkeitstafel braucht f_k oder eine Dicke, σ_0 eine Dicke."
    );
    Message::fails("nothing-suffices", text).hint(hint)
}
