//! From the form to the wall, its loads and its site.

use super::fields::*;
use crate::calc::prelude::*;
use crate::codes::dibt::site::Webs;
use crate::codes::dibt::{Columns, Rungs};
use crate::methods::fields::wall::HEIGHT;
use crate::proofs::formwork::{
    Concrete, Equation6, FormworkLoad, FormworkWall, Pour, Reinforcement, Site, StrutLayout,
};

pub fn wall(inputs: &Inputs) -> Result<FormworkWall, Missing> {
    Ok(FormworkWall {
        l: inputs.term(&LENGTH)?,
        h: inputs.term(&HEIGHT)?,
        buckling_factor: inputs.term(&BUCKLING_FACTOR)?,
        columns: Columns {
            length: inputs.term(&COLUMN_LENGTH)?,
            thickness: inputs.term(&COLUMN_THICKNESS)?,
            spacing: inputs.term(&COLUMN_SPACING)?,
        },
        has_unbroken_columns: inputs.flag(&UNBROKEN),
        spacer_share: inputs.maybe_term(&SPACERS),
        rungs: rungs(inputs)?,
        struts: struts(inputs)?,
        concrete: Concrete {
            class: inputs.choice(&CONCRETE)?,
            density: inputs.maybe_term(&DENSITY),
            alpha_cc: inputs.maybe_term(&ALPHA_CC),
            aggregate: inputs.term(&AGGREGATE)?,
            consistency: inputs.choice(&CONSISTENCY)?,
        },
        bars: Reinforcement {
            in_column: inputs.bars(&COLUMN_BARS),
            in_rung: inputs.bars(&RUNG_BARS),
            f_yk: inputs.term_or_default(&F_YK)?,
        },
        model: inputs.choice(&MODEL)?,
        equation_6: inputs
            .maybe_choice(&EQUATION_6)
            .unwrap_or(Equation6::Lesser),
        situation: inputs.choice(&SITUATION)?,
    })
}

fn rungs(inputs: &Inputs) -> Result<Option<Rungs>, Missing> {
    let Some(spacing) = inputs.maybe_term(&RUNG_SPACING) else {
        return Ok(None);
    };
    Ok(Some(Rungs {
        width: inputs.term(&RUNG_WIDTH)?,
        height: inputs.term(&RUNG_HEIGHT)?,
        spacing,
    }))
}

fn struts(inputs: &Inputs) -> Result<Option<StrutLayout>, Missing> {
    let Some(depth) = inputs.maybe_term(&STRUT_DEPTH) else {
        return Ok(None);
    };
    Ok(Some(StrutLayout {
        depth,
        angle: inputs.term(&STRUT_ANGLE)?,
        thickness: inputs.maybe_term(&STRUT_THICKNESS),
        count: inputs.maybe_term(&STRUT_COUNT),
    }))
}

pub fn load(row: &Inputs) -> Result<FormworkLoad, Missing> {
    Ok(FormworkLoad {
        h: row.term(&H)?,
        n: row.term(&N)?,
        m: row.term(&HEAD_MOMENT)?,
        e: row.term(&ECCENTRICITY)?,
    })
}

pub fn site(inputs: &Inputs) -> Result<Site, Missing> {
    Ok(Site {
        pour: pour(inputs)?,
        thermal_resistance: inputs.maybe_term(&THERMAL),
    })
}

fn pour(inputs: &Inputs) -> Result<Option<Pour>, Missing> {
    let Some(strength) = inputs.maybe_term(&WEB_STRENGTH) else {
        return Ok(None);
    };
    Ok(Some(Pour {
        webs: Webs {
            strength,
            share: inputs.term(&WEB_SHARE)?,
            partial_factor: inputs.term(&WEB_FACTOR)?,
        },
        rise: inputs.term(&RISE)?,
        height: inputs.maybe_term(&POUR_HEIGHT),
    }))
}
