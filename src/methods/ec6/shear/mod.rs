//! `ec6-shear`: an unreinforced wall under shear in its plane, by the German annex.

mod fields;
pub mod figure;

use crate::calc::prelude::*;
use crate::codes::rules::Annex;
use crate::methods::fields::loads::{ACTION, each_load};
use crate::methods::fields::{rules, wall};
use crate::methods::figures::{N_V, sketches};
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::model::actions::{Accompanying, Actions, Cause, Gravity, Horizontal};
use crate::plot::Figure;
use crate::proofs::en1996::GERMANY;
use crate::proofs::en1996::shear::{self, ShearWall};
use fields::{E, M_K, N_G, N_G_MID, N_Q, N_W, PSI_0_Q, PSI_0_W, PSI_2, SHEAR_SLENDERNESS, V_K};

pub const METHOD: &Method = &Method {
    id: "ec6-shear",
    title: shear::TITLE,
    summary: text(
        "Shear and bending in the plane of an unreinforced wall by DIN EN 1996-1-1/NA.",
        "Scheibenschub und Biegung einer unbewehrten Wand nach DIN EN 1996-1-1/NA.",
    ),
    standard: GERMANY,
    task: Task::Shear,
    fields: fields::ALL,
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "n-v",
            title: N_V,
            draw: Draw::Inputs(n_v),
        },
        FigureKind {
            draw: Draw::Inputs(|inputs, _| sketches::shear_wall(inputs, "V").map(Figure::Sketch)),
            ..sketches::ELEVATION
        },
    ],
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let Some(proof) = prepare(inputs, sheet)? else {
        return Ok(());
    };
    each_load(inputs, sheet, |row, sheet| {
        let actions = read_actions(inputs, row)?;
        proof.check(sheet, &actions);
        proof.warn_of_small_moment(sheet, &actions.horizontal);
        Ok(())
    })
}

fn prepare(inputs: &Inputs, sheet: &mut Sheet) -> Result<Option<ShearWall>, Missing> {
    let (rules, wall) = (rules::read(inputs, Annex::Germany), wall::read(inputs)?);
    ShearWall::prepare(
        sheet,
        &rules,
        &wall,
        inputs.choice(&ACTION)?,
        inputs.maybe_term(&SHEAR_SLENDERNESS),
    )
}

fn read_actions(inputs: &Inputs, row: &Inputs) -> Result<Actions, Missing> {
    let cause = inputs.choice(&ACTION)?;
    let imposed = match cause {
        Cause::Earthquake => inputs.term(&PSI_2)?,
        Cause::Wind | Cause::Other => inputs.term(&PSI_0_Q)?,
    };
    Ok(Actions {
        gravity: Gravity {
            permanent: row.term(&N_G)?,
            imposed: row.term(&N_Q)?,
        },
        own_weight: None,
        permanent_at_mid: row.maybe_term(&N_G_MID),
        eccentricity: row.maybe_term(&E),
        horizontal: Horizontal {
            cause,
            shear: row.term(&V_K)?,
            moment: row.maybe_term(&M_K),
            coupling: row.maybe_term(&N_W),
        },
        psi: Accompanying {
            imposed,
            horizontal: inputs.maybe_term(&PSI_0_W),
        },
    })
}

fn n_v(inputs: &Inputs, row: usize) -> Option<Figure> {
    let proof = Sheet::silently(|sheet| prepare(inputs, sheet)).ok()??;
    Some(figure::n_v(
        &proof,
        &read_actions(inputs, inputs.rows(LOADS).get(row)?).ok()?,
    ))
}
