//! Sizes any position over the fields that are declared for it, such as thickness and strength class.

use super::baseline::Baseline;
use super::{Candidate, Edit, Proposal, Search};
use crate::calc::bars::Bars;
use crate::calc::check::Verdict;
use crate::calc::field::{Field, Kind, Purpose};
use crate::calc::inputs::Inputs;
use crate::calc::message::Topic;
use crate::calc::prelude::{KN_M, KN_M3, MM, Term, qty};
use crate::calc::value::Value;
use crate::codes::topics;
use crate::methods::Method;
use crate::methods::ec6::simplified::ADD_OWN_WEIGHT;
use crate::methods::fields::wall::{HEIGHT, LENGTH, THICKNESS};
use crate::model::actions::OWN_WEIGHT;
use crate::project::outcome::Outcome;

/// Typed values that belong to the present choice of a field. They would not fall with it, so it may only rise.
struct Tie {
    chosen: Topic,
    typed: &'static [&'static str],
}

const TIES: &[Tie] = &[
    Tie {
        chosen: topics::STRENGTH_CLASS,
        typed: &[
            "f_k",
            "K",
            "f_b",
            "sigma_0",
            "sigma_0_tested",
            "beta_RL",
            "q_zul",
            "sigma_Z_max",
            "f_vk0",
            "f_xk1",
            "f_xk2",
            "E",
        ],
    },
    Tie {
        chosen: topics::THICKNESS,
        typed: &["phi", "wall_weight", "q_zul", "bending_proven"],
    },
];

/// A load that includes a share of the wall's weight, and holds the wall against shear, wind or earth.
struct Weighing {
    method: &'static str,
    key: &'static str,
    share: f64,
}

const fn weighing(method: &'static str, key: &'static str, share: f64) -> Weighing {
    Weighing { method, key, share }
}

const WEIGHING: &[Weighing] = &[
    weighing("ec6-shear", "N_G", 1.0),
    weighing("ec6-shear", "N_G_mid", 0.5),
    weighing("ec6-plate-shear", "N_foot", 1.0),
    weighing("ec6-vertical", "N", 1.0),
    weighing("ec6-vertical", "N_mid", 0.5),
    weighing("ec6-vertical", "N_G", 1.0),
    weighing("ec6-simplified", "g", 1.0),
    weighing("ec6-simplified", "n_min", 0.5),
    weighing("ec6-basement", "n_min", 0.5),
    weighing("din1053-simplified", "N_foot", 1.0),
    weighing("din1053-shear", "N", 1.0),
    weighing("din1053-bearing", "n", 0.5),
    weighing("din1053-exact", "N_mid", 0.5),
    weighing("din1053-exact", "N_foot", 1.0),
];

/// The ids under which methods give the weight of a storey of the wall, in the unit of their loads.
const OWN_WEIGHTS: &[&str] = &[OWN_WEIGHT.id, "G_w", "g_storey"];

/// For masonry whose weight is not given.
const HEAVIEST: Term = qty(25.0, KN_M3);

/// The typed value that keeps a field from being lowered, if there is one.
pub fn tied_by(field: &Field, inputs: &Inputs) -> Option<&'static Field> {
    let tie = TIES.iter().find(|tie| tie.chosen == field.topic())?;
    let mut given = inputs
        .values
        .iter()
        .filter(|bound| bound.given && bound.value != Value::Flag(false));
    Some(
        given
            .find(|bound| tie.typed.contains(&bound.field.key()))?
            .field,
    )
}

/// The same for a field that a row of a list has taken in.
pub fn is_tied(field: &Field, row: &Inputs) -> bool {
    let mut ties = TIES.iter().filter(|tie| tie.chosen.key == field.key());
    ties.any(|tie| {
        row.values
            .iter()
            .any(|bound| bound.given && tie.typed.contains(&bound.field.key()))
    })
}

/// The present value, and the options above it.
fn from_present_up(options: Vec<Value>, present: &Value) -> Vec<Value> {
    let is_lower = |option: &Value| match (option, present) {
        (Value::Number(option), Value::Number(present)) => option <= present,
        _ => option != present,
    };
    let higher = options
        .into_iter()
        .skip_while(is_lower)
        .filter(|option| option != present);
    std::iter::once(present.clone()).chain(higher).collect()
}

/// From the leanest up.
pub fn options(field: &'static Field, present: &Value) -> Vec<Value> {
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

/// The choices that pass, by the first field, or else the strongest. With several fields, a choice that
/// another beats in all of them is left out.
pub fn search(method: &Method, outcome: &Outcome) -> Search {
    let axes = axes(method, outcome);
    let picks = if axes.is_empty() {
        Vec::new()
    } else {
        all_picks(&axes)
    };
    let check = |pick: &Pick| candidate(&axes, pick).check(&outcome.position);
    let mut downwards = picks.iter().rev().map(check);
    let Some(strongest) = downwards.find(|proposal| proposal.outcome.verdict() == Verdict::Pass)
    else {
        let with_checks = picks.iter().rev().map(check).find(has_checks);
        return Search {
            tried: Vec::from_iter(with_checks.or_else(|| picks.last().map(check))),
            baseline: Baseline::of(&outcome.sheet),
        };
    };
    let baseline = Baseline::between(&outcome.sheet, &strongest.outcome.sheet);
    let (mut passing, mut tried): (Vec<&Pick>, Vec<Proposal>) = (Vec::new(), Vec::new());
    for pick in &picks {
        if axes.len() > 1 && passing.iter().any(|known| is_as_lean(known, pick)) {
            continue;
        }
        let proposal = check(pick);
        if baseline.accepts(&proposal.outcome.sheet)
            && with_its_weight(method, &outcome.inputs, &proposal.outcome)
                .is_none_or(|inputs| baseline.accepts(&method.trial(&inputs)))
            && without_its_beta(method, &axes, &outcome.inputs, &proposal.outcome.inputs)
                .is_none_or(|inputs| baseline.accepts(&method.trial(&inputs)))
        {
            passing.push(pick);
            tried.push(proposal);
        }
    }
    if tried.is_empty() {
        tried.push(strongest);
    }
    Search { tried, baseline }
}

/// The proposal's inputs, with the loads that include the wall's weight changed by its new thickness. None if no load
/// changes.
fn with_its_weight(method: &Method, original: &Inputs, proposal: &Outcome) -> Option<Inputs> {
    let mut inputs = proposal.inputs.clone();
    let (before, after) = (original.number(&THICKNESS)?, inputs.number(&THICKNESS)?);
    if before == after {
        return None;
    }
    let mut results = proposal.sheet.results.iter();
    let weight = results.find(|result| OWN_WEIGHTS.contains(&result.var.id));
    let adds_weight = original.flag(&ADD_OWN_WEIGHT);
    for weighing in WEIGHING.iter().filter(|it| it.method == method.id) {
        // The method itself then adds the weight to a load at the foot.
        if adds_weight && weighing.share == 1.0 {
            continue;
        }
        let field = method.own_field("loads", weighing.key)?;
        let per_length = HEAVIEST.value() * original.number(&HEIGHT)?;
        let per_thickness = match weight {
            Some(weight) => weight.value / after,
            None if field.var.unit == KN_M => per_length,
            None => per_length * original.number(&LENGTH)?,
        };
        for (index, row) in original.rows(field.section).iter().enumerate() {
            if let Some(load) = row.number(field) {
                // The wall weighs no more than the load that includes it.
                let included = (weighing.share * per_thickness).min(load / before);
                inputs.set(
                    field,
                    index,
                    Value::Number(load + included * (after - before)),
                );
            }
        }
    }
    (inputs != proposal.inputs).then_some(inputs)
}

/// An entered β holds for the present wall, and the slabs restrain a stiffer one less. These are the proposal's inputs
/// with β = 1, if it is thicker or stronger and too thick to have 0.75 anyway.
fn without_its_beta(
    method: &Method,
    axes: &[Axis],
    original: &Inputs,
    proposal: &Inputs,
) -> Option<Inputs> {
    let beta = method.own_field("wall", "beta")?;
    let is_raised = |axis: &Axis| match (original.value(axis.field), proposal.value(axis.field)) {
        (Some(before), Some(after)) => {
            from_present_up(axis.options.clone(), before)[1..].contains(after)
        }
        _ => false,
    };
    let is_thin = proposal.maybe_term(&THICKNESS)?.at_most(qty(175.0, MM));
    if !original.is_given(beta) || is_thin.holds() || !axes.iter().any(is_raised) {
        return None;
    }
    let mut inputs = proposal.clone();
    inputs.set(beta, 0, Value::Number(1.0));
    Some(inputs)
}

fn axes(method: &Method, outcome: &Outcome) -> Vec<Axis> {
    let mut axes = Vec::new();
    for field in method
        .fields()
        .filter(|field| field.purpose == Purpose::Sizable)
    {
        if let Some(present) = outcome.inputs.value(field) {
            let mut options = options(field, present);
            if tied_by(field, &outcome.inputs).is_some() {
                options = from_present_up(options, present);
            }
            axes.push(Axis { field, options });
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

/// Its share of the thickness, rounded up to 5 mm.
pub fn bearing_depth(share: f64, thickness: f64) -> f64 {
    ((share * thickness / 5.0 - 1e-9).ceil() * 5.0).min(thickness)
}
