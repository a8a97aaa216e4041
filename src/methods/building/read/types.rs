//! The list of wall types.

use crate::calc::number::is_short;
use crate::calc::prelude::*;
use crate::codes::din1053::Procedure;
use crate::codes::rules::{Annex, Rules};
use crate::codes::{en1990::Situation, topics};
use crate::methods::building::fields::{ACCELERATION, ZONE};
use crate::methods::building::type_fields::{CHECKER, Checker, NAME, PLASTER, TYPES};
use crate::methods::din1053::PROCEDURE;
use crate::methods::fields::{bars, infill, masonry, storey, wall};
use crate::model::building::plan::refusal;
use crate::model::building::wall_type::{Design, WallType};
use crate::model::stack::{Approach, Basis, Standard};

pub fn read_all(
    inputs: &Inputs,
    of_house: Option<Basis>,
    sheet: &mut Sheet,
) -> Result<Vec<WallType>, Missing> {
    let situation = match inputs.is_given(&ACCELERATION) || inputs.is_given(&ZONE) {
        true => Situation::Seismic,
        false => Situation::Persistent,
    };
    let mut types: Vec<WallType> = Vec::new();
    for (index, row) in inputs.rows(TYPES).iter().enumerate() {
        let (own, wall_type) = Sheet::trial(|sheet| read(row, of_house, situation, sheet));
        sheet.grounds.absorb(&own.grounds);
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

/// As stated, or else by the masonry and the standard.
fn checker(row: &Inputs, of_house: Option<Basis>) -> Checker {
    let usual = match of_house.map(|basis| basis.standard) {
        _ if row.is_given(&infill::UNIT) => Checker::Infill,
        Some(Standard::Din1053) => Checker::Din,
        Some(Standard::Eurocode(_)) | None => Checker::Eurocode,
    };
    row.maybe_choice(&CHECKER).unwrap_or(usual)
}

/// That of the house, unless the type's method or its infill units call for another. Those have no German values.
pub fn basis(row: &Inputs, of_house: Basis) -> Basis {
    let standard = match (checker(row, Some(of_house)), of_house.standard) {
        (Checker::Din, _) => Standard::Din1053,
        (Checker::Eurocode, Standard::Din1053) => Standard::Eurocode(Rules::of(Annex::Germany)),
        (Checker::Infill, Standard::Din1053) => Standard::Eurocode(Rules::of(Annex::Austria)),
        (Checker::Infill, Standard::Eurocode(rules)) if rules.annex == Annex::Germany => {
            Standard::Eurocode(Rules {
                annex: Annex::Austria,
                ..rules
            })
        }
        (Checker::Infill | Checker::Eurocode, of_house) => of_house,
    };
    let approach = match row
        .maybe_choice(&PROCEDURE)
        .filter(|_| row.is_given(&PROCEDURE))
    {
        Some(Procedure::Simplified) => Approach::Simplified,
        Some(Procedure::Exact) => Approach::General,
        None => of_house.approach,
    };
    Basis {
        standard,
        approach,
        ..of_house
    }
}

fn read(
    row: &Inputs,
    of_house: Option<Basis>,
    situation: Situation,
    sheet: &mut Sheet,
) -> Result<WallType, Missing> {
    let design = match checker(row, of_house) {
        Checker::Infill if !row.is_given(&infill::UNIT) => {
            return Err(Missing(infill::UNIT.topic()));
        }
        Checker::Infill => Design::Infill(bars::read(row)?),
        Checker::Eurocode => Design::Eurocode,
        Checker::Din => Design::Din1053(
            row.maybe_choice(&PROCEDURE)
                .unwrap_or(Procedure::Simplified),
        ),
    };
    let rules = match of_house.map(|of_house| basis(row, of_house).standard) {
        Some(Standard::Eurocode(rules)) => Rules { situation, ..rules },
        Some(Standard::Din1053) | None => design.rules(situation),
    };
    let masonry = masonry::read(row)?;
    let t = wall::thickness(row, &masonry)?;
    // A house keeps the plaster apart.
    let plaster = row.number(&PLASTER).filter(|_| of_house.is_none());
    Ok(WallType {
        name: row.text(&NAME).unwrap_or_default().to_owned(),
        design,
        t,
        role: row.maybe_choice(&storey::ROLE),
        modulus: design.modulus(sheet, &masonry, &rules)?,
        unit_weight: masonry
            .weight_density(sheet)
            .ok_or(Missing(topics::UNIT_WEIGHT))?
            .value()
            + plaster.unwrap_or(0.0) / t.value(),
        masonry,
    })
}

fn grid(types: &[WallType]) -> Grid {
    let rows = types.iter().map(|each| {
        vec![
            each.name.as_str().into(),
            each.t.into(),
            each.modulus.into(),
            Amount {
                exact: is_short(KN_M3.measure(each.unit_weight)),
                ..Amount::new(each.unit_weight, KN_M3)
            }
            .into(),
        ]
    });
    let columns = [
        text("Type", "Typ"),
        Text::same("t"),
        Text::same("E"),
        Text::same("γ"),
    ];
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
