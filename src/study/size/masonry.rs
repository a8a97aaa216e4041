//! Sizes any position over the fields that are declared for it, such as thickness and strength class.

use super::{Candidate, Edit, Proposal};
use crate::calc::bars::Bars;
use crate::calc::field::{Field, Kind, Purpose};
use crate::calc::value::Value;
use crate::methods::Method;
use crate::project::outcome::Outcome;

/// From the leanest up.
fn options(field: &'static Field, present: &Value) -> Vec<Value> {
    match (field.kind, present) {
        (Kind::Choice { .. }, Value::Choice(present)) => {
            // Normal and lightweight concrete are not each other's steps.
            let family =
                |key: &'static str| key.split(|letter: char| letter.is_ascii_digit()).next();
            field
                .choices()
                .filter(|choice| family(choice.key) == family(present.key))
                .map(Value::Choice)
                .collect()
        }
        (Kind::Bars { .. }, _) => {
            let each = |count| {
                [8, 10, 12, 14, 16].map(|diameter| Bars {
                    count,
                    diameter,
                    spacing: None,
                })
            };
            let mut bars = [2, 4, 6].map(each).concat();
            bars.sort_by(|a, b| a.area().total_cmp(&b.area()));
            bars.into_iter().map(Value::Bars).collect()
        }
        _ => field
            .sizes
            .iter()
            .map(|size| Value::Number(size * field.var.unit.size))
            .collect(),
    }
}

/// The choices that pass, by the first field, and then the strongest that fails. With several fields, a choice that
/// another beats in all of them is left out.
pub fn search(method: &Method, outcome: &Outcome) -> Vec<Proposal> {
    let sizable = method
        .fields()
        .filter(|field| field.purpose == Purpose::Sizable);
    let axes: Vec<(&'static Field, Vec<Value>)> = sizable
        .filter_map(|field| Some((field, options(field, outcome.inputs.value(field)?))))
        .collect();
    if axes.is_empty() {
        return Vec::new();
    }
    let extend = |picks: Vec<Vec<usize>>, (_, options): &(_, Vec<Value>)| {
        picks
            .iter()
            .flat_map(|pick| (0..options.len()).map(|index| [pick.as_slice(), &[index]].concat()))
            .collect()
    };
    let (mut passing, mut found, mut strongest): (Vec<Vec<usize>>, _, Option<Proposal>) =
        (Vec::new(), Vec::new(), None);
    for pick in axes.iter().fold(vec![Vec::new()], extend) {
        if axes.len() > 1
            && passing
                .iter()
                .any(|leaner| leaner.iter().zip(&pick).all(|(a, b)| a <= b))
        {
            continue;
        }
        let edit = |((field, options), &index): (&(&'static Field, Vec<Value>), &usize)| Edit {
            field,
            row: 0,
            written: field.write(&options[index]),
        };
        let proposal = Candidate {
            edits: axes.iter().zip(&pick).map(edit).collect(),
            steel_mass: None,
        }
        .check(&outcome.position);
        let has_checks = |proposal: &Proposal| proposal.outcome.governing().is_some();
        if proposal.passes() {
            passing.push(pick);
            found.push(proposal);
        } else if has_checks(&proposal) || !strongest.as_ref().is_some_and(has_checks) {
            strongest = Some(proposal);
        }
    }
    found.extend(strongest);
    found
}
