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

/// A field that is sized, with its values from the leanest up.
struct Axis {
    field: &'static Field,
    options: Vec<Value>,
}

/// For each axis, the index of one of its options.
type Pick = Vec<usize>;

/// The choices that pass, by the first field, and then the strongest that fails. With several fields, a choice that
/// another beats in all of them is left out.
pub fn search(method: &Method, outcome: &Outcome) -> Vec<Proposal> {
    let axes = axes(method, outcome);
    if axes.is_empty() {
        return Vec::new();
    }
    let (mut passing, mut found): (Vec<Pick>, Vec<Proposal>) = (Vec::new(), Vec::new());
    let mut strongest: Option<Proposal> = None;
    for pick in all_picks(&axes) {
        if axes.len() > 1 && passing.iter().any(|known| is_as_lean(known, &pick)) {
            continue;
        }
        let proposal = candidate(&axes, &pick).check(&outcome.position);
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

fn axes(method: &Method, outcome: &Outcome) -> Vec<Axis> {
    let mut axes = Vec::new();
    for field in method
        .fields()
        .filter(|field| field.purpose == Purpose::Sizable)
    {
        if let Some(present) = outcome.inputs.value(field) {
            axes.push(Axis {
                field,
                options: options(field, present),
            });
        }
    }
    axes
}

/// The last axis runs fastest.
fn all_picks(axes: &[Axis]) -> Vec<Pick> {
    let mut picks = vec![Pick::new()];
    for axis in axes {
        let mut longer = Vec::new();
        for pick in &picks {
            longer
                .extend((0..axis.options.len()).map(|index| [pick.as_slice(), &[index]].concat()));
        }
        picks = longer;
    }
    picks
}

fn is_as_lean(pick: &Pick, other: &Pick) -> bool {
    pick.iter().zip(other).all(|(own, others)| own <= others)
}

fn candidate(axes: &[Axis], pick: &Pick) -> Candidate {
    let mut edits = Vec::new();
    for (Axis { field, options }, &index) in axes.iter().zip(pick) {
        edits.push(Edit {
            field,
            row: 0,
            written: field.write(&options[index]),
        });
    }
    Candidate {
        edits,
        steel_mass: None,
    }
}

fn has_checks(proposal: &Proposal) -> bool {
    proposal.outcome.governing().is_some()
}
