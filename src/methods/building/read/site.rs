//! The earthquake and the wind.

use crate::calc::prelude::*;
use crate::codes::bracing::PerAxis;
use crate::codes::en1998::Shape;
use crate::methods::building::fields::*;
use crate::model::building::earthquake::{Earthquake, Period};
use crate::model::building::wind::{Band, Wind};
use crate::proofs::building::Exposure;

pub fn exposure(inputs: &Inputs) -> Result<Exposure, Missing> {
    Ok(Exposure {
        earthquake: earthquake(inputs)?,
        wind: wind(inputs)?,
    })
}

fn earthquake(inputs: &Inputs) -> Result<Option<Earthquake>, Missing> {
    let Some(a_gr) = inputs.maybe_term(&ACCELERATION) else {
        return Ok(None);
    };
    Ok(Some(Earthquake {
        a_gr,
        zone: inputs.maybe_choice(&ZONE),
        importance: inputs.term(&IMPORTANCE)?,
        ground: inputs
            .maybe_choice(&GROUND)
            .zip(inputs.maybe_choice(&SPECTRUM_TYPE)),
        stated: Shape {
            soil: inputs.maybe_term(&SOIL),
            t_b: inputs.maybe_term(&T_B),
            t_c: inputs.maybe_term(&T_C),
            t_d: inputs.maybe_term(&T_D),
        },
        q: inputs.term(&BEHAVIOUR)?,
        beta: inputs.term(&LOWER_BOUND)?,
        period: match inputs.maybe_term(&PERIOD) {
            Some(period) => Period::Stated(period),
            None => Period::Estimated(inputs.term(&PERIOD_FACTOR)?),
        },
        psi_2: inputs.term(&PSI_2)?,
        is_regular: inputs.flag(&REGULAR),
        has_accidental_torsion: inputs.flag(&ACCIDENTAL_TORSION),
    }))
}

fn wind(inputs: &Inputs) -> Result<Option<Wind>, Missing> {
    let mut bands = Vec::new();
    for row in inputs.rows(WIND) {
        bands.push(Band {
            up_to: row.term(&UP_TO)?.value(),
            pressure: row.term(&PRESSURE)?.value(),
            width: PerAxis::from_fn(|axis| row.number(WIDTHS[axis])),
        });
    }
    if bands.is_empty() {
        return Ok(None);
    }
    Ok(Some(Wind {
        bands,
        eccentricity: inputs.term(&WIND_ECCENTRICITY)?.value(),
        psi_0: inputs.term(&PSI_0_Q)?,
    }))
}
