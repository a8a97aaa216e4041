//! What the report shows of one wall of a building, besides its sheet.

use super::type_fields::TYPES;
use crate::calc::part::Part;
use crate::calc::prelude::*;
use crate::calc::value::Value;
use crate::methods::fields::wall::{HEIGHT, LENGTH};
use crate::methods::figures::{N_V, sketches};
use crate::methods::infill_shear_wall::figures::{self, Drawn};
use crate::methods::{din1053, ec6};
use crate::model::actions::Level;
use crate::model::building::wall_type::Design;
use crate::plot::Figure;
use crate::proofs::bracing_wall::BracingWall;
use crate::proofs::building::house::PierProof;
use crate::proofs::infill::InfillWall;

/// Its size, and the row of its type.
pub fn inputs(building: &Inputs, part: &Part) -> Inputs {
    let mut inputs = Inputs::default();
    let of_pier = part
        .proof_as()
        .map(|pier: &PierProof| &pier.proof.member.wall);
    if let Some(wall) = of_pier.or(part.proof_as().map(|member: &BracingWall| &member.wall)) {
        inputs.set(
            &LENGTH,
            0,
            Value::Number(wall.length.map_or(0.0, Term::value)),
        );
        inputs.set(&HEIGHT, 0, Value::Number(wall.h.value()));
    }
    if let Some(row) = building.rows(TYPES).get(part.group) {
        inputs.values.extend(row.values.iter().cloned());
    }
    inputs
}

pub fn figures(part: &Part, selected: usize) -> Vec<(Text, Figure)> {
    let drawn = part
        .proof_as()
        .and_then(|member| Sheet::silently(|sheet| draw(sheet, member, selected)));
    drawn.unwrap_or_default()
}

fn draw(sheet: &mut Sheet, member: &BracingWall, selected: usize) -> Option<Vec<(Text, Figure)>> {
    let wall = &member.wall;
    let elevation = |force| {
        let sketch = sketches::pushed_wall(wall.length?, wall.h, Some(wall.t), force);
        Some((sketches::ELEVATION.title, Figure::Sketch(sketch)))
    };
    let cases = member.cases();
    match &member.design {
        Design::Infill(design) => {
            let drawn = Drawn {
                wall: InfillWall::new(sheet, &member.rules, wall, design).ok()?,
                names: cases.iter().map(|case| case.name.clone()).collect(),
                loads: cases
                    .iter()
                    .map(|case| member.head_load(sheet, case))
                    .collect(),
                selected,
            };
            Some(vec![
                (N_V, figures::n_v(&drawn)?),
                (figures::N_M, figures::n_m(&drawn)?),
                (figures::SKETCH, figures::sketch(&drawn)?),
            ])
        }
        _ if member.is_under_gravity_alone() => None,
        Design::Eurocode => {
            let proof = member.eurocode_proof(sheet).ok()??;
            let actions = member.sets.get(selected)?;
            Some(vec![
                (N_V, ec6::shear::figure::n_v(&proof, actions)),
                elevation("V")?,
            ])
        }
        Design::Din1053(procedure) => {
            let proof = member.din_proof(sheet, *procedure).ok()??;
            let loads = cases.iter().map(|case| {
                (
                    case.name.clone(),
                    member.service_forces(sheet, case, Level::Foot),
                )
            });
            let envelope = din1053::shear::envelope(&proof, loads.collect(), selected);
            Some(vec![(din1053::shear::ENVELOPE, envelope), elevation("Q")?])
        }
    }
}
