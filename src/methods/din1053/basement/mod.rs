//! `din1053-basement`: a basement wall by limit loads, by the Hammes table, or under its earth pressure.

mod fields;
mod figure;
#[cfg(test)]
mod tests;

use super::materials::read_wall;
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::methods::fields::beam::{self, Bending, EXPOSURE, F_YK};
use crate::methods::fields::defaults::state_defaults;
use crate::methods::fields::loads::{SURCHARGE, each_load};
use crate::methods::fields::wall::FILL_HEIGHT;
use crate::methods::figures::{self, sketches};
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::model::wall::Wall;
use crate::proofs::din1053::basement::{
    Basement, BasementLoad, BasementWall, Fill, Procedure, ThrustBeam, recommend,
};
use fields::*;

pub const METHOD: &Method = &Method {
    id: "din1053-basement",
    title: text("Basement wall", "Kelleraußenwand"),
    summary: text(
        "A basement wall under earth pressure by DIN 1053-1, with five procedures.",
        "Eine Kellerwand unter Erddruck nach DIN 1053-1, mit fünf Verfahren.",
    ),
    standard: super::STANDARD,
    task: Task::Basement,
    fields: fields::ALL,
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "top-load",
            title: text("Top load over fill height", "Auflast über der Anschütthöhe"),
            draw: Draw::Inputs(figure::top_load),
        },
        sketches::SECTION,
        figures::beam::THRUST_BEAM,
    ],
};

/// All but the loads.
struct Position {
    wall: Wall,
    basement: Basement,
    procedure: Procedure,
}

impl Position {
    fn read(inputs: &Inputs, sheet: &mut Sheet) -> Result<Self, Missing> {
        let fill = Fill {
            height: inputs.term(&FILL_HEIGHT)?,
            weight: inputs.term(&SOIL_WEIGHT)?,
            k_a: inputs.term(&K_A)?,
        };
        let beam = match inputs.maybe_term(&OPENING_WIDTH) {
            Some(clear_span) => Some(ThrustBeam {
                clear_span,
                depth: inputs.term(&BEAM_DEPTH)?,
                design: beam::read(inputs, clear_span, Bending::Upwards)?,
                end_load: inputs.maybe_term(&END_LOAD),
            }),
            None => None,
        };
        Ok(Self {
            wall: read_wall(inputs, sheet)?,
            basement: Basement {
                fill,
                wall_weight: inputs.term(&MASONRY_WEIGHT)?,
                beam,
            },
            procedure: inputs.choice(&PROCEDURE)?,
        })
    }
}

fn read_load(row: &Inputs) -> Result<BasementLoad, Missing> {
    Ok(BasementLoad {
        n_min: row.term(&N_MIN)?,
        n_max: row.term(&N_MAX)?,
        surcharge: row.term(&SURCHARGE)?,
    })
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let Position {
        wall,
        basement,
        procedure,
    } = Position::read(inputs, sheet)?;
    state_defaults(
        inputs,
        sheet,
        &[
            &K_A,
            &SOIL_WEIGHT,
            &SURCHARGE,
            &MASONRY_WEIGHT,
            &BEAM_DEPTH,
            &F_YK,
            &EXPOSURE,
        ],
    );
    if let Some(proof) = BasementWall::prepare(sheet, &wall, &basement, procedure)? {
        each_load(inputs, sheet, |row, sheet| {
            proof.check(sheet, read_load(row)?);
            Ok(())
        })?;
        if sheet.verdict() == Verdict::Pass {
            for row in inputs.rows(LOADS) {
                proof.compare_with_arch(sheet, &wall.masonry, read_load(row)?);
            }
        }
    }
    if matches!(sheet.verdict(), Verdict::Fail | Verdict::NotApplicable) {
        let mut loads = Vec::new();
        for row in inputs.rows(LOADS) {
            loads.push(read_load(row)?);
        }
        recommend(sheet, &wall, &basement, procedure, &loads);
    }
    Ok(())
}
