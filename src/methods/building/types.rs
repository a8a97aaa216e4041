//! A wall type: what the building needs to know of it, and the inputs that it hands to its method.

use super::model::refuse;
use super::type_fields::{CHECKER, Checker, MODULUS, NAME, TYPES, UNIT_WEIGHT};
use crate::calc::prelude::*;
use crate::calc::value::Value;
use crate::codes::infill::{self, Situation};
use crate::codes::sources::STATICS;
use crate::codes::{din1053 as din, en1996};
use crate::methods::common::THICKNESS;
use crate::methods::{din1053, ec6, infill_material};

#[derive(Clone, Debug)]
pub struct WallType {
    pub name: String,
    pub checker: Checker,
    pub t: Term,
    pub modulus: Term,
    pub unit_weight: f64,
    /// For its method, without the size of a wall and without loads.
    pub template: Inputs,
}

pub fn read_all(
    inputs: &Inputs,
    situation: Situation,
    sheet: &mut Sheet,
) -> Result<Vec<WallType>, Missing> {
    let mut types: Vec<WallType> = Vec::new();
    for (index, row) in inputs.rows(TYPES).iter().enumerate() {
        let (own, read) = Sheet::write(false, |sheet| read(row, situation, sheet));
        let read = read?;
        if read.name.contains(',') || types.iter().any(|earlier| earlier.name == read.name) {
            let text = phrase!(
                "“{}” cannot name this type.",
                "„{}“ taugt nicht als Name dieses Typs.",
                read.name.as_str()
            );
            let hint = phrase!(
                "Give it a name of its own, without a comma.",
                "Einen eigenen Namen ohne Komma vergeben."
            );
            refuse(sheet, "type-name", &NAME, index, text, hint);
        }
        for problem in own
            .messages
            .into_iter()
            .filter(|message| message.effect >= Effect::OutOfScope)
        {
            let text = phrase!(
                "Type {}: {}",
                "Typ {}: {}",
                read.name.as_str(),
                problem.text
            );
            refuse(
                sheet,
                problem.id,
                &NAME,
                index,
                text,
                problem.hint.unwrap_or("".into()),
            );
        }
        types.push(read);
    }
    if !types.is_empty() {
        sheet.grid(|| Grid {
            title: text("Wall types", "Wandtypen").into(),
            columns: [text("Type", "Typ"), Text::same("t"), Text::same("E")]
                .map(Phrase::from)
                .to_vec(),
            rows: types
                .iter()
                .map(|each| {
                    vec![
                        each.name.as_str().into(),
                        each.t.into(),
                        each.modulus.into(),
                    ]
                })
                .collect(),
        });
    }
    Ok(types)
}

fn read(row: &Inputs, situation: Situation, sheet: &mut Sheet) -> Result<WallType, Missing> {
    let checker: Checker = row.choice(&CHECKER)?;
    let given = |field: &Field| -> Option<Value> {
        let bound = row
            .values
            .iter()
            .find(|bound| bound.given && bound.field.key() == field.key())?;
        Some(bound.value.clone())
    };
    let template = checker.method().inputs_with(given);
    let (t, modulus) = match checker {
        Checker::Infill => {
            let [gamma_m, gamma_c, _] = situation.partial_factors().map(num);
            let masonry = infill_material::read(&template, sheet, [gamma_m, gamma_c])?;
            (
                masonry.unit.t,
                infill::modulus(sheet, masonry.joint, masonry.f_k),
            )
        }
        Checker::Eurocode => {
            let f_k = ec6::f_k(&template, sheet)?;
            (template.term(&THICKNESS)?, en1996::modulus(sheet, f_k))
        }
        Checker::Din => {
            let sigma_0 = din1053::sigma_0(&template, sheet, None)?;
            (template.term(&THICKNESS)?, din::modulus(sheet, sigma_0))
        }
    };
    Ok(WallType {
        name: row.text(&NAME).unwrap_or_default().to_owned(),
        checker,
        t: infill::THICKNESS.of(t.value()),
        modulus: sheet.step_unless(row.maybe_term(&MODULUS), en1996::MODULUS, STATICS, modulus),
        unit_weight: row.term(&UNIT_WEIGHT)?.value(),
        template,
    })
}
