//! Finding cells of the tables, forwards and in reverse.

mod appraise;
mod fields;
mod transfer;

pub use appraise::{Appraisal, appraisal_fields, appraise};
pub use fields::{FIELDS, SECTION, field};
pub use transfer::{figures_of, take_over};

use crate::calc::prelude::*;
use crate::calc::value::Value;
use crate::codes::masonry::{Family, UnitType};
use crate::codes::table::{Probe, Side, Table};
use crate::codes::tables::{self, KS};
use fields::{AT_LEAST, F_K, LOAD, MORTAR, UNIT_TYPE};

#[derive(Debug)]
pub enum Answer {
    /// The rows and columns that the query leaves.
    Part {
        rows: Vec<usize>,
        columns: Vec<usize>,
    },
    Cell([usize; 2], Box<Appraisal>),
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
    let for_classes = table.id == KS.id && [UNIT_TYPE.key(), MORTAR.key()].contains(&key);
    is_axis
        || for_classes
        || key == AT_LEAST.key()
        || appraisal_fields(table)
            .iter()
            .any(|field| field.key() == key)
}

fn probes<'a>(side: &Side, query: &'a Inputs) -> Vec<Probe<'a>> {
    let value = |key: &str| {
        query
            .values
            .iter()
            .find(|bound| bound.field.key() == key)
            .map(|bound| &bound.value)
    };
    // A wall that is named bears a floor in full, unless the query says otherwise.
    let usual = |key: &str| {
        [("slab", "floor"), ("bearing", "1")]
            .into_iter()
            .find(|usual| usual.0 == key && value("role").is_some())
    };
    let probe = |key| match value(key) {
        Some(Value::Choice(choice)) => Probe::Word(choice.key),
        Some(Value::Number(number)) => Probe::Number(*number),
        Some(Value::Text(word)) => Probe::Word(word),
        _ => usual(key).map_or(Probe::Any, |usual| Probe::Word(usual.1)),
    };
    side.axes.iter().map(|axis| probe(axis.key)).collect()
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
    let (row_probes, column_probes) = (
        probes(&content.rows, query),
        probes(&content.columns, query),
    );
    let (rows, columns) = (
        content.rows.matching(&row_probes),
        content.columns.matching(&column_probes),
    );
    if rows.is_empty() || columns.is_empty() {
        let (rows, columns) = (
            nearest(&content.rows, &row_probes),
            nearest(&content.columns, &column_probes),
        );
        let reason = Message::out_of_scope(
            "not-in-table",
            phrase!(
                "The table has no such cell. These are the nearest.",
                "Die Tabelle hat kein solches Feld. Dies sind die nächsten."
            ),
        );
        let hint = phrase!(
            "It is never interpolated; between its rows, ec6-simplified decides.",
            "Sie wird nie interpoliert; zwischen ihren Zeilen entscheidet ec6-simplified."
        );
        return Answer::Refused {
            reason: Box::new(if table.id == KS.id {
                reason.hint(hint)
            } else {
                reason
            }),
            rows,
            columns,
        };
    }
    let has_demand = query.is_given(&LOAD) || query.is_given(&AT_LEAST);
    let [column] = columns[..] else {
        return Answer::Part { rows, columns };
    };
    let answer = |row: usize| {
        Answer::Cell(
            [row, column],
            appraise(table, [row, column], query, true).into(),
        )
    };
    // A reverse look-up runs along the last axis: the thickness or the class.
    let leaves_one_axis = row_probes
        .iter()
        .rev()
        .skip(1)
        .all(|probe| *probe != Probe::Any);
    match rows[..] {
        [row] if table.id == KS.id && query.is_given(&LOAD) && !query.is_given(&F_K) => {
            lowest_classes([row, column], query)
        }
        [row] => answer(row),
        _ if has_demand && leaves_one_axis => {
            match rows
                .iter()
                .find(|&&row| appraise(table, [row, column], query, false).suffices() == Some(true))
            {
                Some(&row) => answer(row),
                None => Answer::Refused {
                    reason: nothing_suffices().into(),
                    rows,
                    columns,
                },
            }
        }
        _ => Answer::Part { rows, columns },
    }
}

fn nothing_suffices() -> Message {
    Message::fails(
        "nothing-suffices",
        phrase!(
            "No cell is shown to carry this load.",
            "Kein Feld trägt diese Last nachweislich."
        ),
    )
    .hint(phrase!(
        "The capacity table needs f_k or a thickness, and σ_0 a thickness.",
        "Die Tragfähigkeitstafel braucht f_k oder eine Dicke, σ_0 eine Dicke."
    ))
}

fn lowest_classes(cell: [usize; 2], query: &Inputs) -> Answer {
    let strengths = tables::F_K.content();
    let (wanted_unit, mortars) = (
        query.maybe_choice::<UnitType>(&UNIT_TYPE),
        strengths
            .columns
            .matching(&probes(&strengths.columns, query)),
    );
    let units = UnitType::ALL.iter().filter(|unit| {
        unit.family() == Family::CalciumSilicate
            && wanted_unit.is_none_or(|wanted| wanted == **unit)
    });
    let lowest = |(unit, mortar): (&UnitType, usize)| {
        strengths
            .rows
            .matching(&[Probe::Word(unit.key())])
            .into_iter()
            .find_map(|row| {
                let (f_k, mut query) = (tables::F_K.value([row, mortar])?, query.clone());
                query.set(&F_K, 0, Value::Number(f_k.value()));
                let appraisal = appraise(KS, cell, &query, false);
                let names = [
                    unit.key(),
                    strengths.columns.keys[mortar][0].written,
                    strengths.rows.keys[row][1].written,
                ]
                .map(Arg::from);
                let capacity = appraisal
                    .capacity
                    .filter(|_| appraisal.suffices() == Some(true))?;
                Some(
                    names
                        .into_iter()
                        .chain([f_k.into(), capacity.into()])
                        .collect::<Vec<Arg>>(),
                )
            })
    };
    let rows: Vec<Vec<Arg>> = units
        .flat_map(|unit| mortars.iter().map(move |&mortar| (unit, mortar)))
        .filter_map(lowest)
        .collect();
    if rows.is_empty() {
        return Answer::Refused {
            reason: Message {
                hint: None,
                ..nothing_suffices()
            }
            .into(),
            rows: vec![cell[0]],
            columns: vec![cell[1]],
        };
    }
    let title = phrase!(
        "The lowest classes that carry the load. Their f_k is second-hand, and the cell's footnotes apply.",
        "Die niedrigsten Klassen, die die Last tragen. Ihr f_k stammt aus zweiter Hand, und die Fußnoten des Feldes gelten."
    );
    let columns = [
        text("Unit", "Stein"),
        text("Mortar", "Mörtel"),
        text("Class", "Klasse"),
        Text::same("f_k"),
        Text::same("n_Rd"),
    ];
    Answer::Classes(
        cell,
        Grid {
            title,
            columns: columns.map(Phrase::from).to_vec(),
            rows,
        },
    )
}
