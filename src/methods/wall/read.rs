//! From a wall's form to its model.

use super::above;
use super::fields::*;
use super::storey_fields::*;
use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::calc::value::excerpt;
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::en1998::masonry::{Construction, SizeLimits};
use crate::codes::facts;
use crate::codes::imposed::PSI_2_ASSEMBLY;
use crate::codes::rules::{Annex, Rules};
use crate::methods::din1053::materials::read_masonry;
use crate::methods::fields::defaults::{Assumed, state_as, state_defaults};
use crate::methods::fields::{bars, rules, storey, wall};
use crate::model::actions::{Cause, Gravity};
use crate::model::stack::{
    Basis, Facade, Floor, Imposed, ImposedFactors, PointLoad, Pushed, Soil, Stack, Standard,
    Storey, Top, Wind,
};
use crate::model::wall::Site;

/// Far more than any masonry building has.
const MOST_STOREYS: usize = 100;
const USUAL_PSI_2: Term = num(0.3);

/// None if the input is refused.
pub fn stack(inputs: &Inputs, sheet: &mut Sheet) -> Result<Option<Stack>, Missing> {
    let rows = inputs.rows(STOREYS);
    if rows.len() > MOST_STOREYS {
        sheet.say(too_many());
        return Ok(None);
    }
    let basis = basis(inputs, sheet)?;
    let mut storeys: Vec<Storey> = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let said = sheet.messages.len();
        storeys.push(read_storey(inputs, index, sheet)?);
        for message in &mut sheet.messages[said..] {
            if let Some(spot) = &mut message.spot {
                (spot.section, spot.row) = (STOREYS.key.into(), Some(index));
            }
        }
        if let Some(name) = row.text(&NAME)
            && (name.contains(',') || rows[..index].iter().any(|it| it.text(&NAME) == Some(name)))
        {
            sheet.say(bad_name(name, index));
        }
    }
    if let Some(top) = storeys.last_mut() {
        top.floor.snow = inputs.maybe_term(&SNOW);
    }
    for (index, row) in inputs.rows(POINT_LOADS).iter().enumerate() {
        let name = row.text(&ON_STOREY).unwrap_or_default();
        match storey_named(rows, name) {
            Some(storey) => storeys[storey].points.push(read_point(row, index)?),
            None => sheet.say(no_such_storey(&storeys, name, index)),
        }
    }
    let stack = Stack {
        basis,
        role: inputs.choice(&storey::ROLE)?,
        length: inputs.maybe_term(&LENGTH),
        facade: facade(inputs)?,
        held: HeldSides::from(inputs.whole(&wall::HELD_SIDES)?),
        side_distance: inputs.maybe_term(&wall::SIDE_DISTANCE),
        plaster: inputs.maybe_term(&PLASTER),
        site: Site {
            full_storeys: inputs.maybe_term(&FULL_STOREYS),
            ..storey::site(inputs)
        },
        wind: Wind {
            pressure: inputs.maybe_term(&WIND_PRESSURE),
            c_pe: inputs.maybe_term(&C_PE),
        },
        soil: soil(inputs, basis.standard)?,
        top: top(inputs, sheet),
        stands_on_slab: inputs.flag(&STANDS_ON_SLAB),
        is_propped: inputs.flag(&PROPPED),
        imposed: imposed_factors(inputs, &storeys)?,
        storeys,
    };
    if stack.storeys.iter().any(is_pushed) && stack.length.is_none() {
        return Err(Missing(LENGTH.topic()));
    }
    Ok((!sheet.has(Effect::Invalid)).then_some(stack))
}

fn is_pushed(storey: &Storey) -> bool {
    storey.pushed.wind.or(storey.pushed.earthquake).is_some()
}

pub fn basis(inputs: &Inputs, sheet: &mut Sheet) -> Result<Basis, Missing> {
    let standard = match inputs.choice(&STANDARD)? {
        Code::Din1053 => Standard::Din1053,
        Code::Eurocode => Standard::Eurocode(rules::read(inputs, Annex::Recommended)),
        Code::German => {
            let stated = rules::read(inputs, Annex::Germany);
            if stated.annex != Annex::Germany && inputs.is_given(&STANDARD) {
                sheet.say(annex_unused(stated.annex));
                Standard::Eurocode(Rules {
                    annex: Annex::Germany,
                    ..stated
                })
            } else {
                Standard::Eurocode(stated)
            }
        }
    };
    Ok(Basis {
        standard,
        approach: inputs.choice(&PROCEDURE)?,
        compares_editions: !inputs.is_given(&EDITION),
        seismic_limits: match inputs.maybe_choice(&ZONE) {
            Some(zone) => SizeLimits::in_german_zone(zone),
            None => SizeLimits::of(Construction::Unreinforced, inputs.maybe_term(&A_G_S)),
        },
    })
}

fn read_storey(inputs: &Inputs, index: usize, sheet: &mut Sheet) -> Result<Storey, Missing> {
    let row = &inputs.rows(STOREYS)[index];
    let masonry = read_masonry(row, sheet)?;
    let has_design = masonry.infill.is_some() && inputs.is_given(&LENGTH);
    Ok(Storey {
        name: row
            .text(&NAME)
            .map_or((index + 1).to_string(), str::to_owned),
        height: row.term(&HEIGHT)?,
        t: wall::thickness(row, &masonry)?,
        infill: has_design.then(|| bars::read(row)).transpose()?,
        masonry,
        floor: read_floor(row, inputs.term(&SLAB_MODULUS)?)?,
        least_line: row.maybe_term(&LEAST_LINE),
        offset: row.maybe_term(&OFFSET),
        fill: row.maybe_term(&FILL_HEIGHT),
        points: Vec::new(),
        pushed: Pushed {
            wind: row.maybe_term(&WIND_FORCE),
            earthquake: row.maybe_term(&SEISMIC_FORCE),
        },
        is_new: row.flag(&IS_NEW),
    })
}

fn read_floor(row: &Inputs, modulus: Term) -> Result<Floor, Missing> {
    let imposed = match (row.maybe_term(&IMPOSED), row.maybe_choice(&USE)) {
        (Some(stated), _) => Some(Imposed::Stated(stated)),
        (None, Some(category)) => Some(Imposed::ByUse(category, row.choice(&PARTITIONS)?)),
        (None, None) => None,
    };
    Ok(Floor {
        kind: row.choice(&FLOOR)?,
        thickness: row.term(&SLAB)?,
        modulus,
        span: row.term(&SLAB_SPAN)?,
        other_span: row.maybe_term(&OTHER_SPAN),
        spanning: row.choice(&SPANNING)?,
        tributary: None,
        bearing_depth: row.maybe_term(&storey::BEARING_DEPTH),
        has_centring_strip: row.flag(&storey::CENTRING_STRIP),
        permanent: row.maybe_term(&PERMANENT),
        imposed,
        snow: None,
        line: Gravity {
            permanent: row.maybe_term(&G_LINE),
            imposed: row.maybe_term(&Q_LINE),
        },
    })
}

/// By its name, or else by its number from the bottom.
fn storey_named(rows: &[Inputs], name: &str) -> Option<usize> {
    let by_name = rows.iter().position(|row| row.text(&NAME) == Some(name));
    by_name.or_else(|| (0..rows.len()).find(|index| (index + 1).to_string() == name))
}

fn read_point(row: &Inputs, index: usize) -> Result<PointLoad, Missing> {
    Ok(PointLoad {
        load: Gravity {
            permanent: row.term(&POINT_G)?,
            imposed: row.term(&POINT_Q)?,
        },
        length: row.term(&BEARING_LENGTH)?,
        width: row.term(&BEARING_WIDTH)?,
        position: row.term(&POSITION)?,
        eccentricity: row.maybe_term(&ECCENTRICITY),
        row: index,
    })
}

fn facade(inputs: &Inputs) -> Result<Option<Facade>, Missing> {
    let openings = [&OPENING_LEFT, &OPENING_RIGHT].map(|field| inputs.number(field));
    let beside = openings.into_iter().flatten().sum::<f64>() / 2.0;
    let stated = inputs.number(&LOAD_WIDTH);
    if stated.is_none() && beside == 0.0 {
        return Ok(None);
    }
    let length = inputs.term(&LENGTH)?.value();
    let width = stated.unwrap_or(length + beside);
    Ok((width != length).then(|| Facade {
        width: LOAD_WIDTH.var.of(width),
        wider_share: match stated {
            Some(_) => width - length,
            None => openings.into_iter().flatten().fold(0.0, f64::max) / 2.0,
        },
        opening_height: inputs.maybe_term(&OPENING_HEIGHT),
        lintel_bearing: inputs.maybe_term(&LINTEL_BEARING),
    }))
}

pub fn soil(inputs: &Inputs, standard: Standard) -> Result<Soil, Missing> {
    let usual = match standard {
        Standard::Eurocode(_) => qty(20.0, KN_M3),
        Standard::Din1053 => qty(19.0, KN_M3),
    };
    Ok(Soil {
        weight: SOIL_WEIGHT
            .var
            .of(inputs.number(&SOIL_WEIGHT).unwrap_or(usual.value())),
        k_a: inputs.term(&K_A)?,
        surcharge: inputs.term(&SURCHARGE)?,
    })
}

fn top(inputs: &Inputs, sheet: &mut Sheet) -> Top {
    Top {
        roof: inputs.maybe_term(&ROOF),
        least_roof: inputs.maybe_term(&LEAST_ROOF),
        snow: inputs.maybe_term(&ROOF_SNOW),
        wall: Gravity {
            permanent: inputs.maybe_term(&G_ABOVE),
            imposed: inputs.maybe_term(&Q_ABOVE),
        },
        thickness: inputs.maybe_term(&THICKNESS_ABOVE),
        above: above::read(inputs, sheet),
    }
}

fn imposed_factors(inputs: &Inputs, storeys: &[Storey]) -> Result<ImposedFactors, Missing> {
    let is_for_assembly = |storey: &Storey| match storey.floor.imposed {
        Some(Imposed::ByUse(category, _)) => category.is_for_assembly(),
        _ => false,
    };
    let usual = match storeys.iter().any(is_for_assembly) {
        true => PSI_2_ASSEMBLY,
        false => USUAL_PSI_2,
    };
    Ok(ImposedFactors {
        psi_0: inputs.term_or_default(&PSI_0)?,
        psi_2: PSI_2.var.of(inputs.number(&PSI_2).unwrap_or(usual.value())),
        are_reduced: inputs.flag(&ALPHA_N),
    })
}

/// The defaults of this form on which the verdict rests.
pub fn state_what_is_assumed(inputs: &Inputs, stack: &Stack, sheet: &mut Sheet) {
    let mut assumed = Vec::new();
    let mut lacks = |field: &'static Field, value: Arg| {
        if !inputs.is_given(field) {
            let words = phrase!("{} = {}", "{} = {}", field.label(), value);
            assumed.push(Assumed { field, words });
        }
    };
    if stack.ground_level() > 0.0 {
        lacks(&SOIL_WEIGHT, stack.soil.weight.into());
        lacks(&K_A, stack.soil.k_a.into());
        lacks(&SURCHARGE, stack.soil.surcharge.into());
    }
    if stack.thrust(0, Cause::Earthquake).acts() {
        lacks(&PSI_2, stack.imposed.psi_2.into());
        if !inputs.is_given(&PSI_2) {
            sheet.rests_on(
                match stack.imposed.psi_2.value() == PSI_2_ASSEMBLY.value() {
                    true => &facts::ASSEMBLY_ROOMS,
                    false => &facts::COMBINATION_FACTORS,
                },
            );
        }
    }
    for (field, words) in [
        (
            &FLOOR,
            text("the floors are solid", "die Decken sind massiv"),
        ),
        (
            &SPANNING,
            text(
                "the floors span onto the wall",
                "die Decken spannen auf die Wand",
            ),
        ),
    ] {
        if inputs.rows(STOREYS).iter().any(|row| !row.is_given(field)) {
            let words = words.into();
            assumed.push(Assumed { field, words });
        }
    }
    state_as(sheet, "usual-values", assumed);
    state_defaults(inputs, sheet, &[&PSI_0, &SLAB_MODULUS]);
}

fn too_many() -> Message {
    let text = phrase!(
        "A wall can have {} storeys at most.",
        "Eine Wand kann höchstens {} Geschosse haben.",
        MOST_STOREYS
    );
    Message::invalid("too-many", text)
        .at(Spot::of(&NAME, Some(MOST_STOREYS)))
        .hint(phrase!(
            "Enter each wall as a position of its own.",
            "Jede Wand als eigene Position eingeben."
        ))
}

fn bad_name(name: &str, row: usize) -> Message {
    let text = phrase!(
        "“{}” cannot name this storey.",
        "„{}“ taugt nicht als Name dieses Geschosses.",
        excerpt(name)
    );
    let hint = phrase!(
        "Give it a name of its own, without a comma.",
        "Einen eigenen Namen ohne Komma vergeben."
    );
    Message::invalid("storey-name", text)
        .at(Spot::of(&NAME, Some(row)))
        .hint(hint)
}

fn no_such_storey(storeys: &[Storey], name: &str, row: usize) -> Message {
    let text = phrase!(
        "There is no storey “{}”.",
        "Ein Geschoss „{}“ gibt es nicht.",
        excerpt(name)
    );
    let hint = phrase!(
        "Enter one of {}, or its number from the bottom.",
        "Eines von {} eingeben, oder seine Nummer von unten.",
        Phrase::list(storeys.iter().map(|storey| storey.name.as_str()))
    );
    Message::invalid("unknown-storey", text)
        .at(Spot::of(&ON_STOREY, Some(row)))
        .hint(hint)
}

fn annex_unused(annex: Annex) -> Message {
    let text = phrase!(
        "DIN EN 1996 has the German values, so the choice “{}” is not used.",
        "DIN EN 1996 hat die deutschen Werte; die Wahl „{}“ gilt daher nicht.",
        annex.label()
    );
    let hint = phrase!(
        "Choose the standard EN 1996 for those values.",
        "Für diese Werte die Norm EN 1996 wählen."
    );
    Message::warning("annex-unused", text)
        .about(&ANNEX)
        .hint(hint)
}
