//! What the site needs to know, and which proofs are still to be made.

use super::core::Core;
use super::fields::*;
use crate::calc::prelude::*;
use crate::codes::dibt::site::{self, CLAUSE, Consistency, FRESH_CONCRETE, PRESSURE_CLAUSE};
use crate::codes::sources::DIBT;

vars! {
    WEB_PRESSURE = "sigma_h_zul", "σ_h,zul", KN_M2, "Pressure that the webs allow, with γ_F = 1.5", "Von den Stegen zugelassener Druck, mit γ_F = 1,5";
    ALLOWED_POUR = "h_pour", "h_zul", M, "Greatest pour height", "Größte Füllhöhe";
}

pub fn advise(inputs: &Inputs, sheet: &mut Sheet, core: &Core) -> Result<(), Missing> {
    sheet.heading("For the site", "Für die Baustelle");
    let consistency = fresh_concrete(inputs, sheet, core)?;
    let starters = site::starter_bars(
        sheet,
        core.column_length * core.column_thickness / core.column_spacing,
    );
    let plumb = site::plumb_tolerance(sheet, core.h);
    let notes = [
        (
            "starter-bars",
            phrase!(
                "A construction joint between slabs needs staggered starter bars: {}, at least two Ø8 per metre, at most 500 mm apart, reaching 200 mm into each pour.",
                "Eine Arbeitsfuge zwischen den Decken braucht versetzte Steckeisen: {}, mindestens zwei Ø8 je Meter, höchstens 500 mm auseinander, je 200 mm tief in beide Schichten.",
                starters
            ),
        ),
        (
            "drop-height",
            phrase!(
                "Lay the units dry. Concrete may drop 2 m at most; beyond that use a hose of up to 100 mm.",
                "Die Steine trocken versetzen. Beton darf höchstens 2 m frei fallen; darüber Schläuche bis 100 mm verwenden."
            ),
        ),
        (
            "plumb",
            phrase!(
                "After pouring, the wall may be out of plumb by {}.",
                "Nach dem Betonieren darf die Wand um {} vom Lot abweichen.",
                plumb
            ),
        ),
    ];
    notes
        .into_iter()
        .for_each(|(id, text)| sheet.say(Message::note(id, text).cite(CLAUSE)));
    pour_height(inputs, sheet, core, consistency)?;
    if let Some(declared) = inputs.maybe_term(&THERMAL) {
        let design = site::thermal_resistance(sheet, declared);
        sheet.say(
            Message::note(
                "thermal",
                phrase!(
                    "The design thermal resistance is {}.",
                    "Der Bemessungswert des Wärmedurchlasswiderstands ist {}.",
                    design
                ),
            )
            .about(&THERMAL)
            .cite(DIBT.clause("E")),
        );
    }
    let fire = phrase!(
        "Fire resistance needs its own proof: a test certificate or approval for units to EN 15435 or EN 15498, or the class in a kit's ETA. A cladding with over 100 mm of polystyrene, or other combustible insulation, needs an approval to count as flame-retardant.",
        "Der Feuerwiderstand ist gesondert nachzuweisen: Prüfzeugnis oder Zulassung für Steine nach EN 15435 oder EN 15498, oder die Klasse aus der ETA eines Bausatzes. Über 100 mm Polystyrol oder andere brennbare Dämmung gelten nur mit Zulassung als schwerentflammbar."
    );
    sheet.say(Message::note("fire", fire).cite(DIBT.clause("C")));
    let sound = phrase!(
        "Where sound insulation is required, its value must come from an approval.",
        "Wo Schallschutz gefordert ist, muss das Schalldämm-Maß aus einer Zulassung stammen."
    );
    sheet.say(Message::note("sound", sound).cite(DIBT.clause("D")));
    Ok(())
}

fn fresh_concrete(inputs: &Inputs, sheet: &mut Sheet, core: &Core) -> Result<Consistency, Missing> {
    let (clause, consistency) = (DIBT.table("1"), inputs.choice::<Consistency>(&CONSISTENCY)?);
    let (coarsest, stiffest) = site::concrete_for(core.least_width);
    let rule =
        Rule::requirement("aggregate", "Greatest grain", "Größtkorn", clause).about(&AGGREGATE);
    sheet.require(
        &rule.hint("Choose a finer aggregate.", "Eine feinere Körnung wählen."),
        inputs.term(&AGGREGATE)?.at_most(coarsest),
    );
    if !(stiffest..=Consistency::F5).contains(&consistency) {
        let text = phrase!(
            "Consistency {} is not allowed in this core.",
            "Die Konsistenz {} ist in diesem Kern nicht zulässig.",
            consistency.label()
        );
        sheet.say(
            Message::fails("consistency", text)
                .about(&CONSISTENCY)
                .hint(phrase!(
                    "Choose {} to F5.",
                    "{} bis F5 wählen.",
                    stiffest.label()
                ))
                .cite(clause),
        );
    }
    let compaction = match consistency {
        Consistency::F1 | Consistency::F2 => text("vibrate it", "durch Rütteln verdichten"),
        Consistency::F3 => text(
            "vibrate it, or rod it if it is in the upper range of F3",
            "rütteln, im oberen Bereich von F3 genügt Stochern",
        ),
        _ => text("it may be rodded", "Stochern genügt"),
    };
    let text = phrase!(
        "Concrete with grains up to {}, {} to F5, and medium to fast hardening. At {}, {}.",
        "Beton mit Größtkorn bis {}, {} bis F5, Festigkeitsentwicklung mittel bis schnell. Bei {}: {}.",
        coarsest,
        stiffest.label(),
        consistency.label(),
        compaction
    );
    sheet.say(
        Message::note("fresh-concrete", text)
            .about(&CONSISTENCY)
            .cite(clause),
    );
    Ok(consistency)
}

fn pour_height(
    inputs: &Inputs,
    sheet: &mut Sheet,
    core: &Core,
    consistency: Consistency,
) -> Result<(), Missing> {
    let Some(strength) = inputs.maybe_term(&WEB_STRENGTH) else {
        let text = phrase!(
            "The pressure of the fresh concrete on the units is not checked.",
            "Der Frischbetondruck auf die Steine ist nicht nachgewiesen."
        );
        let hint = phrase!(
            "Enter the webs' strength, or keep to the maker's pour height.",
            "Die Stegzugfestigkeit eingeben oder die Füllhöhe des Herstellers einhalten."
        );
        sheet.say(
            Message::note("pour-not-checked", text)
                .about(&WEB_STRENGTH)
                .hint(hint)
                .cite(DIBT.clause("B1")),
        );
        return Ok(());
    };
    let (clause, planned) = (DIBT.clause("B1"), inputs.maybe_term(&POUR_HEIGHT));
    let height = planned.map_or(core.h, |planned| max(planned, core.h));
    let bearable = sheet.step(
        WEB_PRESSURE,
        clause,
        strength * inputs.term(&WEB_SHARE)? / (1.5 * inputs.term(&WEB_FACTOR)?),
    );
    let pressure = site::fresh_pressure(sheet, consistency, inputs.term(&RISE)?, height);
    sheet.unconfirmed(
        "fresh-pressure",
        PRESSURE_CLAUSE,
        text(
            "the pressure of concrete that sets after 5 h",
            "der Druck von Beton mit Erstarrungsende nach 5 h",
        ),
        None,
    );
    let allowed = if sheet.given(pressure.at_most(bearable)) {
        height
    } else {
        bearable / FRESH_CONCRETE
    };
    let allowed = sheet.step(ALLOWED_POUR, clause, allowed);
    let text = phrase!(
        "The webs allow a pour of {}. The shells' bending strength is not checked.",
        "Die Stege erlauben eine Füllhöhe von {}. Die Biegezugfestigkeit der Wandungen ist nicht geprüft.",
        allowed
    );
    sheet.say(
        Message::note("pour-height", text)
            .about(&WEB_STRENGTH)
            .cite(clause),
    );
    if let Some(planned) = planned {
        let rule = Rule::requirement("pour-too-high", "Pour height", "Füllhöhe", clause)
            .about(&POUR_HEIGHT);
        sheet.require(
            &rule.hint(
                "Pour in lower lifts, or more slowly.",
                "In kleineren Abschnitten oder langsamer betonieren.",
            ),
            planned.at_most(allowed),
        );
    }
    Ok(())
}
