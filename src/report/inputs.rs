//! Tables that a report derives from a position's inputs and cases.

use crate::calc::check::CheckKind;
use crate::calc::field::{Field, Section};
use crate::calc::grid::Grid;
use crate::calc::inputs::Inputs;
use crate::calc::sheet::Sheet;
use crate::calc::text::{Arg, Phrase, Text, text};
use crate::methods::Method;

const NOTHING: Text = Text::same("–");

/// A list with one column per field that any row uses.
pub fn list(method: &Method, inputs: &Inputs, section: &'static Section) -> Vec<Grid> {
    /// Storeys with more columns than this are set in several tables, or their headings would collide.
    const MOST_COLUMNS: usize = 8;
    let rows = inputs.rows(section);
    let Some(list) = section.rows.as_ref().filter(|_| !rows.is_empty()) else {
        return Vec::new();
    };
    let is_used =
        |field: &&Field| field.key() != "name" && rows.iter().any(|row| row.value(field).is_some());
    let fields: Vec<&'static Field> = method.form_of(section).filter(is_used).collect();
    if !section.is_stack() || fields.len() <= MOST_COLUMNS {
        return vec![columns_of(inputs, section, list.noun, &fields)];
    }
    let tables = fields.len().div_ceil(MOST_COLUMNS);
    fields
        .chunks(fields.len().div_ceil(tables))
        .map(|fields| columns_of(inputs, section, list.noun, fields))
        .collect()
}

fn columns_of(inputs: &Inputs, section: &Section, noun: Text, fields: &[&'static Field]) -> Grid {
    let row = |(index, row): (usize, &Inputs)| {
        let cells = fields.iter().map(|field| {
            row.value(field)
                .map_or(NOTHING.into(), |value| field.shown(value))
        });
        std::iter::once(inputs.row_name(section, index).into())
            .chain(cells)
            .collect()
    };
    Grid {
        title: section.tab.into(),
        columns: std::iter::once(noun)
            .chain(fields.iter().map(|field| field.heading()))
            .map(Phrase::from)
            .collect(),
        rows: inputs.rows(section).iter().enumerate().map(row).collect(),
    }
}

/// The utilisation of each kind of check in each case.
pub fn cases(sheet: &Sheet) -> Grid {
    let kinds: Vec<&CheckKind> = sheet
        .governing_by_kind()
        .into_iter()
        .map(|(_, check)| check.kind)
        .collect();
    let row = |(index, case): (usize, &crate::calc::sheet::Case)| {
        let worst = |kind: &&CheckKind| {
            crate::calc::check::governing(
                case.checks.iter().filter(|check| check.kind.id == kind.id),
            )
        };
        let cells = kinds.iter().map(|kind| {
            worst(kind).map_or(NOTHING.into(), |check| {
                Arg::Utilisation(check.utilisation())
            })
        });
        std::iter::once(case.name.clone().into())
            .chain(cells)
            .chain([sheet.verdict_of(index).label().into()])
            .collect()
    };
    let labels = kinds.iter().map(|kind| kind.label);
    Grid {
        title: text("Utilisation in each case", "Ausnutzung in jedem Lastfall").into(),
        columns: std::iter::once(text("Case", "Lastfall"))
            .chain(labels)
            .chain([text("Result", "Ergebnis")])
            .map(Phrase::from)
            .collect(),
        rows: sheet.cases.iter().enumerate().map(row).collect(),
    }
}
