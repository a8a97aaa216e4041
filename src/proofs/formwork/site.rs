//! What the site needs to know, and what the guideline leaves to other proofs.

use super::core::CoreType;
use super::{Concrete, FormworkWall};
use crate::calc::prelude::*;
use crate::codes::dibt::site::{
    self, CLAUSE, Consistency, FORMWORK_CLAUSE, FRESH_CONCRETE, MIX_CLAUSE, Mix, Shells, Webs,
};
use crate::codes::facts;
use crate::codes::sources::DIBT;

vars! {
    ALLOWED_POUR = "h_pour", "h_zul", M, "Greatest pour height", "Größte Füllhöhe";
}

const CONSISTENCY: Topic = Topic::new("materials", "consistency");
const WEB_STRENGTH: Topic = Topic::new("site", "web_strength");

const AGGREGATE: Rule = Rule::requirement("aggregate", "Greatest grain", "Größtkorn", MIX_CLAUSE)
    .on(Topic::new("materials", "aggregate"))
    .hint("Choose a finer aggregate.", "Eine feinere Körnung wählen.");
const POUR_HEIGHT: Rule =
    Rule::requirement("pour-too-high", "Pour height", "Füllhöhe", FORMWORK_CLAUSE)
        .on(Topic::new("site", "pour_height"))
        .hint(
            "Pour in lower lifts, or more slowly.",
            "In kleineren Abschnitten oder langsamer betonieren.",
        );

const ONE_POUR: Rule = Rule::scope(
    "pour-too-low",
    "Pour height of a plain partition",
    "Füllhöhe einer unbewehrten Trennwand",
    CLAUSE,
)
.on(Topic::new("site", "pour_height"))
.hint(
    "Cast it in one pour, or give its columns bars.",
    "In einem Zug betonieren oder die Stützen bewehren.",
);

const INSULATION: Rule = Rule::requirement(
    "weak-insulation",
    "Strength of the insulation",
    "Druckspannung des Dämmstoffs",
    DIBT.clause("E"),
)
.on(Topic::new("site", "insulation_strength"))
.hint(
    "Use insulation of the level CS(10)100.",
    "Einen Dämmstoff der Stufe CS(10)100 verwenden.",
);

#[derive(Clone, Copy, Debug)]
pub struct Site {
    /// None if the strength of the webs is not known.
    pub pour: Option<Pour>,
    /// As planned.
    pub pour_height: Option<Term>,
    /// The greatest that the unit's approval allows.
    pub declared_height: Option<Term>,
    /// Of insulation that the fresh concrete presses on, at 10 % strain.
    pub insulation_strength: Option<Term>,
    /// The unit's declared value.
    pub thermal_resistance: Option<Term>,
}

#[derive(Clone, Copy, Debug)]
pub struct Pour {
    pub webs: Webs,
    pub shells: Option<Shells>,
    /// How fast the concrete rises.
    pub rise: Term,
}

/// Construction joints between the slabs. A plain partition has none, as it relies on its tensile strength.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joints {
    Allowed,
    Barred,
}

pub fn advise(sheet: &mut Sheet, wall: &FormworkWall, core: CoreType, site: &Site, joints: Joints) {
    sheet.heading("For the site", "Für die Baustelle");
    require_mix(sheet, wall.concrete, site::mix_for(least_width(wall, core)));
    if joints == Joints::Allowed {
        let starters = site::starter_bars(sheet, wall.columns);
        sheet.say(starter_bars(starters));
    }
    sheet.say(drop_height());
    let tolerance = site::plumb_tolerance(sheet, wall.h);
    sheet.say(plumb(tolerance));
    let allowed = site
        .pour
        .map(|pour| require_pour_height(sheet, wall, pour, site.pour_height));
    if joints == Joints::Barred {
        for height in [allowed, site.declared_height, site.pour_height]
            .into_iter()
            .flatten()
        {
            sheet.require(&ONE_POUR, height.at_least(wall.h));
        }
    }
    match site.declared_height {
        Some(declared) => {
            sheet.say(declared_height(declared));
            sheet.require_or_assume(&POUR_HEIGHT, site.pour_height, |planned| {
                planned.at_most(declared)
            });
        }
        None if site.pour.is_none() => sheet.say(pour_not_checked()),
        None => {}
    }
    match site.insulation_strength {
        Some(strength) => {
            sheet.require(&INSULATION, strength.at_least(qty(100.0, KPA)));
        }
        None => sheet.say(insulation()),
    }
    if let Some(declared) = site.thermal_resistance {
        let design = site::thermal_resistance(sheet, declared);
        sheet.say(thermal(design));
    }
    sheet.say(fire());
    sheet.say(sound());
}

/// The narrowest space that the concrete must fill.
fn least_width(wall: &FormworkWall, core: CoreType) -> Term {
    let of_columns = min(wall.columns.length, wall.columns.thickness);
    match core {
        CoreType::Grid(rungs) => min(of_columns, min(rungs.width, rungs.height)),
        _ => of_columns,
    }
}

fn require_mix(sheet: &mut Sheet, concrete: Concrete, mix: Mix) {
    sheet.require(&AGGREGATE, concrete.aggregate.at_most(mix.coarsest));
    if concrete.consistency < mix.stiffest || concrete.consistency > Consistency::F5 {
        sheet.say(wrong_consistency(concrete.consistency, mix));
    }
    sheet.say(fresh_concrete(concrete.consistency, mix));
}

/// It gives the height that the units allow.
fn require_pour_height(
    sheet: &mut Sheet,
    wall: &FormworkWall,
    pour: Pour,
    planned: Option<Term>,
) -> Term {
    let height = match planned {
        Some(planned) => max(planned, wall.h),
        None => wall.h,
    };
    let bearable = site::bearable_pressure(sheet, pour.webs, pour.shells);
    let pressure = site::fresh_pressure(sheet, wall.concrete.consistency, pour.rise, height);
    sheet.unconfirmed(&facts::FRESH_CONCRETE, None);
    let allowed = if sheet.given(pressure.at_most(bearable)) {
        height
    } else {
        bearable / FRESH_CONCRETE
    };
    let allowed = sheet.step(ALLOWED_POUR, FORMWORK_CLAUSE, allowed);
    sheet.say(pour_height(allowed, pour.rise));
    sheet.say(webs_share_evenly());
    if pour.shells.is_none() {
        sheet.say(shells_not_checked());
    }
    if pour.webs.pull_out.is_none() {
        sheet.say(webs_hold());
    }
    sheet.require_or_assume(&POUR_HEIGHT, planned, |planned| planned.at_most(allowed));
    allowed
}

fn wrong_consistency(consistency: Consistency, mix: Mix) -> Message {
    let text = phrase!(
        "Consistency {} is not allowed in this core.",
        "Die Konsistenz {} ist in diesem Kern nicht zulässig.",
        consistency.label()
    );
    let hint = phrase!(
        "Choose {} to F5.",
        "{} bis F5 wählen.",
        mix.stiffest.label()
    );
    Message::fails("consistency", text)
        .about(CONSISTENCY)
        .hint(hint)
        .cite(MIX_CLAUSE)
}

fn fresh_concrete(consistency: Consistency, mix: Mix) -> Message {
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
        mix.coarsest,
        mix.stiffest.label(),
        consistency.label(),
        compaction
    );
    Message::note("fresh-concrete", text)
        .for_drawing()
        .about(CONSISTENCY)
        .cite(MIX_CLAUSE)
}

fn starter_bars(area: Term) -> Message {
    let text = phrase!(
        "A construction joint between slabs needs staggered starter bars: {}, at least two Ø8 per metre, at most 500 mm apart, reaching 200 mm into each pour.",
        "Eine Arbeitsfuge zwischen den Decken braucht versetzte Steckeisen: {}, mindestens zwei Ø8 je Meter, höchstens 500 mm auseinander, je 200 mm tief in beide Schichten.",
        area
    );
    Message::note("starter-bars", text)
        .for_drawing()
        .cite(CLAUSE)
}

fn drop_height() -> Message {
    let text = phrase!(
        "Lay the units dry. Concrete may drop 2 m at most; beyond that use a hose of up to 100 mm.",
        "Die Steine trocken versetzen. Beton darf höchstens 2 m frei fallen; darüber Schläuche bis 100 mm verwenden."
    );
    Message::note("drop-height", text)
        .for_drawing()
        .cite(CLAUSE)
}

fn plumb(tolerance: Term) -> Message {
    let text = phrase!(
        "After pouring, the wall may be out of plumb by {}.",
        "Nach dem Betonieren darf die Wand um {} vom Lot abweichen.",
        tolerance
    );
    Message::note("plumb", text).for_drawing().cite(CLAUSE)
}

fn pour_height(allowed: Term, rise: Term) -> Message {
    let text = phrase!(
        "The units allow a pour of {}, if the concrete rises by at most {} and sets within 5 h.",
        "Die Steine erlauben eine Füllhöhe von {}, wenn der Beton mit höchstens {} steigt und binnen 5 h erstarrt.",
        allowed,
        rise
    );
    Message::note("pour-height", text)
        .for_drawing()
        .about(WEB_STRENGTH)
        .cite(FORMWORK_CLAUSE)
}

fn declared_height(declared: Term) -> Message {
    let text = phrase!(
        "The units' approval allows a pour of {}.",
        "Die Zulassung der Steine erlaubt eine Füllhöhe von {}.",
        declared
    );
    Message::note("declared-height", text)
        .for_drawing()
        .cite(FORMWORK_CLAUSE)
}

fn shells_not_checked() -> Message {
    let text = phrase!(
        "Assumed, as their strength is not given: the shells carry in bending what the webs carry.",
        "Angenommen, da ihre Festigkeit fehlt: Die Wandungen tragen auf Biegung, was die Stege tragen."
    );
    Message::assumption("shells-not-checked", text)
        .about(Topic::new("site", "shell_strength"))
        .cite(FORMWORK_CLAUSE)
}

fn webs_share_evenly() -> Message {
    let text = phrase!(
        "Assumed: every web has the entered share of the face that it holds, also a middle web, which holds more than an end web.",
        "Angenommen: Jeder Steg hat den eingegebenen Anteil an der Fläche, die er hält, auch ein Mittelsteg, der mehr hält als ein Endsteg."
    );
    let hint = phrase!(
        "Of three equal webs, two at the ends, the middle one holds 5/8 of the face. Then enter 0.53 of their share.",
        "Von drei gleichen Stegen, zwei davon an den Enden, hält der mittlere 5/8 der Fläche. Dann das 0,53-Fache ihres Anteils eingeben."
    );
    Message::assumption("webs-share", text)
        .about(Topic::new("site", "web_share"))
        .hint(hint)
        .cite(FORMWORK_CLAUSE)
}

fn webs_hold() -> Message {
    let text = phrase!(
        "Assumed: the webs are of one piece with the shells, and do not tear out of them.",
        "Angenommen: Die Stege sind mit den Wandungen aus einem Stück und reißen nicht aus."
    );
    Message::assumption("webs-hold", text)
        .about(Topic::new("site", "pull_out_strength"))
        .cite(FORMWORK_CLAUSE)
}

fn insulation() -> Message {
    let text = phrase!(
        "Insulation within the units that the fresh concrete presses on is of the level CS(10)100.",
        "Dämmeinlagen, auf die der Frischbeton drückt, haben die Stufe CS(10)100."
    );
    Message::note("insulation", text)
        .for_drawing()
        .cite(DIBT.clause("E"))
}

fn pour_not_checked() -> Message {
    let text = phrase!(
        "Assumed: the pour keeps to the maker's height. Its pressure on the units is not checked.",
        "Angenommen: Die Füllhöhe des Herstellers wird eingehalten. Der Frischbetondruck ist nicht nachgewiesen."
    );
    let hint = phrase!(
        "Enter that height, or the strengths of webs and shells.",
        "Diese Höhe oder die Festigkeiten von Stegen und Wandungen eingeben."
    );
    Message::assumption("pour-not-checked", text)
        .about(WEB_STRENGTH)
        .hint(hint)
        .cite(FORMWORK_CLAUSE)
}

fn thermal(design: Term) -> Message {
    let text = phrase!(
        "The design thermal resistance is {}.",
        "Der Bemessungswert des Wärmedurchlasswiderstands ist {}.",
        design
    );
    Message::note("thermal", text)
        .about(Topic::new("site", "thermal_resistance"))
        .cite(DIBT.clause("E"))
}

fn fire() -> Message {
    let text = phrase!(
        "Fire resistance needs its own proof: a test certificate or approval for units to EN 15435 or EN 15498, or the class in a kit's ETA. A cladding with over 100 mm of polystyrene, or other combustible insulation, needs an approval to count as flame-retardant.",
        "Der Feuerwiderstand ist gesondert nachzuweisen: Prüfzeugnis oder Zulassung für Steine nach EN 15435 oder EN 15498, oder die Klasse aus der ETA eines Bausatzes. Über 100 mm Polystyrol oder andere brennbare Dämmung gelten nur mit Zulassung als schwerentflammbar."
    );
    Message::note("fire", text).cite(DIBT.clause("C"))
}

fn sound() -> Message {
    let text = phrase!(
        "Where sound insulation is required, its value must come from an approval.",
        "Wo Schallschutz gefordert ist, muss das Schalldämm-Maß aus einer Zulassung stammen."
    );
    Message::note("sound", text).cite(DIBT.clause("D"))
}
