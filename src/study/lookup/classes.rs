//! The lowest class of each calcium silicate unit with which a cell of the capacity table carries a load.

use super::fields::{F_K, UNIT_TYPE};
use super::{appraise, probes};
use crate::calc::prelude::*;
use crate::calc::value::Value;
use crate::codes::masonry::{Family, UnitType};
use crate::codes::table::Probe;
use crate::codes::tables::{self, KS};

const TITLE: Text = text(
    "The lowest classes that carry the load, if the cell's footnotes are kept. Their f_k is second-hand.",
    "Die niedrigsten Klassen, die die Last tragen, sofern die Fußnoten des Feldes eingehalten sind. Ihr f_k stammt aus zweiter Hand.",
);

const COLUMNS: [Text; 5] = [
    text("Unit", "Stein"),
    text("Mortar", "Mörtel"),
    text("Class", "Klasse"),
    Text::same("f_k"),
    Text::same("n_Rd"),
];

/// None if no class does.
pub fn lowest(cell: [usize; 2], query: &Inputs) -> Option<Grid> {
    let columns = &tables::F_K.content().columns;
    let mortars = columns.matching(&probes(columns, query));
    let wanted = query.maybe_choice::<UnitType>(&UNIT_TYPE);
    let mut rows = Vec::new();
    for &unit in UnitType::ALL {
        if unit.family() == Family::CalciumSilicate && wanted.is_none_or(|wanted| wanted == unit) {
            for &mortar in &mortars {
                rows.extend(lowest_of(unit, mortar, cell, query));
            }
        }
    }
    (!rows.is_empty()).then(|| Grid {
        title: TITLE.into(),
        columns: COLUMNS.map(Phrase::from).to_vec(),
        rows,
    })
}

/// `mortar` is a column of the table of f_k.
fn lowest_of(unit: UnitType, mortar: usize, cell: [usize; 2], query: &Inputs) -> Option<Vec<Arg>> {
    let strengths = tables::F_K.content();
    let mut query = query.clone();
    for row in strengths.rows.matching(&[Probe::Word(unit.key())]) {
        let Some(f_k) = tables::F_K.value([row, mortar]) else {
            continue;
        };
        query.set(&F_K, 0, Value::Number(f_k.value()));
        let appraisal = appraise(KS, cell, &query, false);
        if appraisal.is_candidate() {
            return Some(vec![
                unit.key().into(),
                strengths.columns.keys[mortar][0].written.into(),
                strengths.rows.keys[row][1].written.into(),
                f_k.into(),
                appraisal.capacity?.into(),
            ]);
        }
    }
    None
}
