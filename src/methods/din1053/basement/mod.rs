//! `din1053-basement`: a basement wall by limit loads, by the Hammes table, or under its earth pressure.

mod earth_pressure;
mod fields;
mod figure;
mod limit_loads;

use super::THICKNESS;
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::sources::HANDBOOK;
use crate::methods::fields::loads::{SURCHARGE, each_load};
use crate::methods::fields::wall::FILL_HEIGHT;
use crate::methods::figures::sketches;
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::proofs::guards::require_order;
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
    ],
};

#[derive(Clone, Copy, Debug)]
struct Wall {
    d: Term,
    h: Term,
    h_e: Term,
    sigma_0: Term,
    soil: Term,
    /// The masonry's weight density.
    weight: Term,
}

#[derive(Clone, Copy, Debug)]
struct Load {
    n_min: Term,
    n_max: Term,
    surcharge: Term,
}

/// What a procedure does with one load case.
type LoadCheck = Box<dyn Fn(&mut Sheet, Load)>;

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    super::note_withdrawal(sheet);
    let chosen = inputs.choice(&PROCEDURE)?;
    check(inputs, sheet, chosen)?;
    if matches!(sheet.verdict(), Verdict::Fail | Verdict::NotApplicable) {
        suggest_others(inputs, sheet, chosen);
    }
    Ok(())
}

fn suggest_others(inputs: &Inputs, sheet: &mut Sheet, chosen: Procedure) {
    let passes = |procedure: &Procedure| {
        let (sheet, result) = Sheet::write(false, |sheet| check(inputs, sheet, *procedure));
        result.is_ok() && sheet.verdict() == Verdict::Pass
    };
    let others = Procedure::ALL
        .iter()
        .copied()
        .filter(|procedure| ![chosen, Procedure::ThrustBeam].contains(procedure));
    let passing: Vec<&str> = others.filter(passes).map(Procedure::key).collect();
    let message = match passing.is_empty() {
        true => Message::note(
            "other-procedures",
            phrase!(
                "No other procedure passes either.",
                "Auch kein anderes Verfahren ist erfüllt."
            ),
        )
        .hint(phrase!(
            "If top load is lacking, a beam can take the arch's thrust: procedure thrust-beam.",
            "Fehlt Auflast, kann ein Träger den Gewölbeschub aufnehmen: Verfahren thrust-beam."
        )),
        false => Message::warning(
            "other-procedures",
            phrase!(
                "The wall would pass by this procedure: {}.",
                "Die Wand wäre mit diesem Verfahren nachgewiesen: {}.",
                Phrase::list(passing)
            ),
        ),
    };
    sheet.say(message.about(&PROCEDURE));
}

fn check(inputs: &Inputs, sheet: &mut Sheet, procedure: Procedure) -> Result<(), Missing> {
    let d = inputs.term(&THICKNESS)?;
    sheet.heading(
        "Strength and limits of application",
        "Festigkeit und Anwendungsgrenzen",
    );
    let wall = Wall {
        d,
        h: inputs.term(&HEIGHT)?,
        h_e: inputs.term(&FILL_HEIGHT)?,
        sigma_0: crate::methods::fields::masonry::read(inputs)?.sigma_0(sheet, Some(d))?,
        soil: inputs.term(&SOIL_WEIGHT)?,
        weight: inputs.term_or_default(&MASONRY_WEIGHT)?,
    };
    let assumed = phrase!(
        "Assumed: the slab acts as a diaphragm, the ground does not rise, and there is no water pressure.",
        "Angenommen: Die Decke wirkt als Scheibe, das Gelände steigt nicht an, und es gibt keinen Wasserdruck."
    );
    sheet.say(Message::note("basement-assumptions", assumed));
    let check_load: LoadCheck = match procedure {
        Procedure::TopLoad | Procedure::MidFill | Procedure::Hammes => {
            let Some(limits) = limit_loads::Limits::read(inputs, sheet, &wall, procedure) else {
                return Ok(());
            };
            Box::new(move |sheet, load| limits.check(sheet, load))
        }
        Procedure::EarthPressure => {
            let arch = earth_pressure::Arch::read(inputs, sheet, wall)?;
            Box::new(move |sheet, load| arch.check(sheet, load))
        }
        Procedure::ThrustBeam => {
            let arch = earth_pressure::Arch::read(inputs, sheet, wall)?;
            let Some(limits) = limit_loads::Limits::read(inputs, sheet, &wall, procedure) else {
                return Ok(());
            };
            let rule = Rule::scope(
                "active-pressure",
                "Earth pressure coefficient",
                "Erddruckbeiwert",
                HANDBOOK.equation("28"),
            )
            .about(&K_A);
            sheet.require(
                &rule.hint(
                    "The arch's thrust holds for active pressure only.",
                    "Der Gewölbeschub gilt nur für aktiven Erddruck.",
                ),
                inputs.term(&K_A)?.at_most(0.334),
            );
            let beam = [inputs.term(&OPENING_WIDTH)?, inputs.term(&BEAM_DEPTH)?];
            Box::new(move |sheet, load| arch.check_under_beam(sheet, load, &limits, beam))
        }
    };
    if sheet.is_refused() {
        return Ok(());
    }
    each_load(inputs, sheet, |load, sheet| {
        let load = Load {
            n_min: load.term(&N_MIN)?,
            n_max: load.term(&N_MAX)?,
            surcharge: load.term(&SURCHARGE)?,
        };
        require_order(sheet, load.n_min, load.n_max, &N_MIN);
        check_load(sheet, load);
        Ok(())
    })
}
