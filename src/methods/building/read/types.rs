//! The list of wall types.

use crate::calc::prelude::*;
use crate::codes::{en1990::Situation, topics};
use crate::methods::building::type_fields::{CHECKER, Checker, NAME, TYPES};
use crate::methods::din1053::PROCEDURE;
use crate::methods::fields::{bars, masonry, storey, wall};
use crate::model::building::plan::refusal;
use crate::model::building::wall_type::{Design, WallType};

pub fn read_all(
    inputs: &Inputs,
    situation: Situation,
    sheet: &mut Sheet,
) -> Result<Vec<WallType>, Missing> {
    let mut types: Vec<WallType> = Vec::new();
    for (index, row) in inputs.rows(TYPES).iter().enumerate() {
        let (own, wall_type) = Sheet::trial(|sheet| read(row, situation, sheet));
        let wall_type = wall_type?;
        let name = wall_type.name.as_str();
        if name.contains(',') || types.iter().any(|earlier| earlier.name == name) {
            sheet.say(bad_name(name, index));
        }
        for problem in own
            .messages
            .into_iter()
            .filter(|message| message.effect >= Effect::OutOfScope)
        {
            let text = phrase!("Type {}: {}", "Typ {}: {}", name, problem.text);
            sheet.say(Message {
                hint: problem.hint,
                ..refusal(problem.id, &NAME, index, text)
            });
        }
        types.push(wall_type);
    }
    if !types.is_empty() {
        sheet.grid(|| grid(&types));
    }
    Ok(types)
}

fn read(row: &Inputs, situation: Situation, sheet: &mut Sheet) -> Result<WallType, Missing> {
    let design = match row.choice(&CHECKER)? {
        Checker::Infill => Design::Infill(bars::read(row)?),
        Checker::Eurocode => Design::Eurocode,
        Checker::Din => Design::Din1053(row.choice(&PROCEDURE)?),
    };
    let masonry = masonry::read(row)?;
    Ok(WallType {
        name: row.text(&NAME).unwrap_or_default().to_owned(),
        design,
        t: wall::thickness(row, &masonry)?,
        role: row.maybe_choice(&storey::ROLE),
        modulus: design.modulus(sheet, &masonry, situation)?,
        unit_weight: masonry
            .weight_density(sheet)
            .ok_or(Missing(topics::UNIT_WEIGHT))?
            .value(),
        masonry,
    })
}

fn grid(types: &[WallType]) -> Grid {
    let rows = types.iter().map(|each| {
        vec![
            each.name.as_str().into(),
            each.t.into(),
            each.modulus.into(),
        ]
    });
    let columns = [text("Type", "Typ"), Text::same("t"), Text::same("E")];
    Grid::with_columns(
        text("Wall types", "Wandtypen").into(),
        columns,
        rows.collect(),
    )
}

fn bad_name(name: &str, row: usize) -> Message {
    let text = phrase!(
        "“{}” cannot name this type.",
        "„{}“ taugt nicht als Name dieses Typs.",
        name
    );
    let hint = phrase!(
        "Give it a name of its own, without a comma.",
        "Einen eigenen Namen ohne Komma vergeben."
    );
    refusal("type-name", &NAME, row, text).hint(hint)
}
