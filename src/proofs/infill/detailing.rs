//! The limits on a wall's geometry and steel, and what the site needs to know about its bars.

use super::steel::{A_EDGE, A_INNER, A_LAYER, Class, LIMITS_CLAUSE, MAX_SPACING};
use super::wall::InfillWall;
use crate::calc::number::is_multiple;
use crate::calc::prelude::*;
use crate::codes::en1990::Situation;
use crate::codes::en1996::buckling::{MAX_SLENDERNESS, SLENDERNESS_CLAUSE};
use crate::codes::infill;
use crate::codes::infill::anchorage::{self, HORIZONTAL_CLAUSE, VERTICAL_CLAUSE};
use crate::codes::sources::{EN_1996, EN_1998, PUSCH};
use crate::codes::topics;

const SEISMIC_CLAUSE: Clause = PUSCH.clause("3.1.1");
const SPACING_CLAUSE: Clause = EN_1996.clause("8.2.7");

const SLENDERNESS: Rule = Rule::requirement(
    "slenderness",
    "Slenderness",
    "Schlankheit",
    SLENDERNESS_CLAUSE,
)
.on(topics::HEIGHT)
.hint(
    "Lower the wall, or hold its edges.",
    "Die Wand niedriger ausführen oder ihre Ränder halten.",
);
const SEISMIC_THICKNESS: Rule = Rule::requirement(
    "seismic-thickness",
    "Thickness in an earthquake",
    "Wanddicke bei Erdbeben",
    SEISMIC_CLAUSE,
)
.on(topics::INFILL_UNIT)
.hint("Choose a 25 cm unit.", "Einen Ziegel mit 25 cm wählen.");
const SEISMIC_SLENDERNESS: Rule = Rule {
    id: "seismic-slenderness",
    subject: text("Slenderness in an earthquake", "Schlankheit bei Erdbeben"),
    clause: SEISMIC_CLAUSE,
    ..SLENDERNESS
};
const SEISMIC_PROPORTION: Rule = Rule::requirement(
    "seismic-proportion",
    "Ratio l/h in an earthquake",
    "Verhältnis l/h bei Erdbeben",
    SEISMIC_CLAUSE,
)
.on(topics::LENGTH)
.hint(
    "Lengthen the wall, or spread vertical bars along it.",
    "Die Wand verlängern oder vertikal bewehren.",
);
const EDGE_STEEL: Rule = Rule::requirement(
    "min-edge-steel",
    "Steel in an end channel",
    "Stahl im Endkanal",
    LIMITS_CLAUSE,
)
.on(topics::EDGE_BARS)
.hint(
    "4Ø10 is enough in every case.",
    "4Ø10 genügt in jedem Fall.",
);
const MOST_STEEL: Rule = Rule::requirement(
    "max-steel",
    "Steel in one channel",
    "Stahl in einem Kanal",
    SPACING_CLAUSE,
)
.hint(
    "A channel takes 4 % of its area, or 8 % at laps.",
    "Ein Kanal nimmt 4 % seiner Fläche auf, an Stößen 8 %.",
);

pub fn check(sheet: &mut Sheet, wall: &InfillWall) {
    sheet.heading("Limits", "Grenzwerte");
    grid(sheet, wall);
    sheet.require(
        &SLENDERNESS,
        wall.slenderness.ratio.at_most(MAX_SLENDERNESS),
    );
    if wall.situation == Situation::Seismic {
        seismic_geometry(sheet, wall);
    }
    if wall.steel.edge.or(wall.steel.vertical).is_some() {
        steel_limits(sheet, wall);
        gaps(sheet, wall);
        anchorage(sheet, wall);
    }
    if wall.design.adds_shares_at_open_foot && wall.steel.class != Class::BothWays {
        let text = phrase!(
            "Adding the shares has no effect, as no horizontal bars count.",
            "Die Summe der Anteile ist ohne Wirkung, da keine horizontalen Stäbe zählen."
        );
        sheet.say(Message::note("no-shares", text).about(topics::ADD_SHARES));
    }
    if (wall.l * wall.t).below(qty(0.1, M2)).holds() {
        let text = phrase!(
            "A section under 0.1 m² has a lower strength, which is not applied here.",
            "Ein Querschnitt unter 0,1 m² hat eine geringere Festigkeit, die hier nicht angesetzt ist."
        );
        let hint = phrase!(
            "Check the pier with ec6-vertical.",
            "Den Pfeiler mit ec6-vertical nachweisen."
        );
        sheet.say(
            Message::warning("small-section", text)
                .about(topics::LENGTH)
                .hint(hint),
        );
    }
    if wall.design.phi.value() == 1.0 {
        let text = phrase!(
            "With Φ = 1, buckling out of the plane is not checked.",
            "Mit Φ = 1 ist Knicken aus der Ebene nicht nachgewiesen."
        );
        let hint = phrase!(
            "Check it with ec6-vertical.",
            "Mit ec6-vertical nachweisen."
        );
        sheet.say(
            Message::assumption("buckling-separate", text)
                .about(topics::PHI)
                .hint(hint)
                .cite(PUSCH.clause("3.2.3")),
        );
    }
}

fn grid(sheet: &mut Sheet, wall: &InfillWall) {
    let neighbours = |size: Term, step: Term| {
        let below = (size.value() / step.value()).floor().max(1.0);
        phrase!(
            "Use {} or {}.",
            "{} oder {} wählen.",
            size.with_value(below * step.value()),
            size.with_value((below + 1.0) * step.value())
        )
    };
    let unit = &wall.masonry.unit;
    if !is_multiple(wall.l.value(), unit.channel_spacing.value()) {
        let text = phrase!(
            "The length is no multiple of the channels' spacing of {}.",
            "Die Länge ist kein Vielfaches des Kanalabstands von {}.",
            unit.channel_spacing
        );
        let message = Message::fails("length-grid", text)
            .about(topics::LENGTH)
            .hint(neighbours(wall.l, unit.channel_spacing));
        sheet.say(message.cite(PUSCH.annex("B")));
    }
    if is_multiple(wall.h.value(), unit.course_height.value()) {
        return;
    }
    if !wall.design.has_levelling_units {
        let text = phrase!(
            "The height is no multiple of the course height of {}.",
            "Die Höhe ist kein Vielfaches der Scharenhöhe von {}.",
            unit.course_height
        );
        let hint = phrase!(
            "{} Or allow levelling units.",
            "{} Oder Höhenausgleich zulassen.",
            neighbours(wall.h, unit.course_height)
        );
        sheet.say(
            Message::fails("height-grid", text)
                .about(topics::HEIGHT)
                .hint(hint)
                .cite(PUSCH.annex("B")),
        );
    } else if wall.steel.class == Class::BothWays {
        let text = phrase!(
            "Levelling units have no horizontal channel.",
            "Höhenausgleichsziegel haben keinen horizontalen Kanal."
        );
        let hint = phrase!(
            "Have the channels cut on site, or use whole courses.",
            "Die Kanäle nachschneiden lassen oder ganze Scharen planen."
        );
        sheet.say(
            Message::warning("levelling-units", text)
                .about(topics::HEIGHT)
                .hint(hint)
                .cite(PUSCH.clause("7.1")),
        );
    }
}

fn seismic_geometry(sheet: &mut Sheet, wall: &InfillWall) {
    sheet.require(&SEISMIC_THICKNESS, wall.t.at_least(qty(240.0, MM)));
    let (slenderness, proportion, clause) = match wall.steel.class {
        Class::Unreinforced => (12.0, Some(0.4), EN_1998.whole().recalled()),
        Class::Confined => (15.0, Some(0.3), SEISMIC_CLAUSE),
        Class::Vertical | Class::BothWays => (15.0, None, SEISMIC_CLAUSE),
    };
    sheet.require(
        &Rule {
            clause,
            ..SEISMIC_SLENDERNESS
        },
        wall.slenderness.ratio.at_most(slenderness),
    );
    if let Some(proportion) = proportion {
        sheet.require(
            &Rule {
                clause,
                ..SEISMIC_PROPORTION
            },
            (wall.l / wall.h).at_least(proportion),
        );
    }
    if wall.steel.class == Class::Unreinforced {
        let fact = text(
            "the seismic limits of an unreinforced wall",
            "die Erdbebengrenzen einer unbewehrten Wand",
        );
        sheet.unconfirmed("seismic-limits", clause, fact, None);
    }
}

fn steel_limits(sheet: &mut Sheet, wall: &InfillWall) {
    let (steel, unit) = (&wall.steel, &wall.masonry.unit);
    let edge = A_EDGE.of(steel.edge.map_or(0.0, |bars| bars.area()));
    let least = if steel.class == Class::Confined && wall.situation == Situation::Seismic {
        3.0
    } else {
        2.0
    };
    sheet.require(&EDGE_STEEL, edge.at_least(qty(least, CM2)));
    let most = qty(4.0, PERCENT) * unit.channel_length * unit.channel_width;
    sheet.require(&MOST_STEEL.on(topics::EDGE_BARS), edge.at_most(most));
    if let Some(bars) = steel.horizontal.filter(|_| steel.class == Class::BothWays) {
        let most = qty(4.0, PERCENT) * qty(infill::RUNG_SIDE, MM).squared();
        sheet.require(
            &MOST_STEEL.on(topics::HORIZONTAL_BARS),
            A_LAYER.of(bars.area()).at_most(most),
        );
    }
    if let Some(bars) = steel.vertical {
        sheet.require(
            &MOST_STEEL.on(topics::VERTICAL_BARS),
            A_INNER.of(bars.area()).at_most(most),
        );
    }
}

/// Distances between bars that the regular layout leaves too wide.
fn gaps(sheet: &mut Sheet, wall: &InfillWall) {
    let (class, layout) = (wall.steel.class, &wall.steel.layout);
    let gap = qty(layout.widest_gap(0.0), MM);
    if class.is_reinforced() && !gap.at_most(MAX_SPACING).holds() {
        let text = phrase!(
            "Vertical bars are {} apart at mid-length; the limit is {}.",
            "In Wandmitte liegen die vertikalen Stäbe {} auseinander; zulässig sind {}.",
            gap,
            MAX_SPACING
        );
        let hint = phrase!(
            "Put bars into one more channel there.",
            "Dort einen weiteren Kanal bewehren."
        );
        sheet.say(
            Message::warning("bar-spacing", text)
                .about(topics::VERTICAL_BARS)
                .hint(hint)
                .cite(SPACING_CLAUSE),
        );
    }
    let (area, distance) = match (class, wall.situation) {
        (Class::Confined, Situation::Persistent) => (200.0, 4.0),
        (Class::Confined, Situation::Seismic) => (300.0, 4.0),
        (Class::Vertical | Class::BothWays, Situation::Seismic) => (200.0, 5.0),
        _ => return,
    };
    if layout.widest_gap(area) > qty(distance, M).value() {
        let text = phrase!(
            "The wall needs a channel with {} of steel at least every {}.",
            "Die Wand braucht einen Kanal mit {} Stahl mindestens alle {}.",
            qty(area, MM2),
            qty(distance, M)
        );
        let hint = phrase!(
            "Repeat the edge bars within the wall; they are not counted here.",
            "Die Randbewehrung im Feld wiederholen; sie wird hier nicht angesetzt."
        );
        sheet.say(
            Message::warning("intermediate-bars", text)
                .about(topics::LENGTH)
                .hint(hint)
                .cite(LIMITS_CLAUSE),
        );
    }
}

fn anchorage(sheet: &mut Sheet, wall: &InfillWall) {
    let (steel, unit) = (&wall.steel, &wall.masonry.unit);
    let diameters = || {
        [steel.edge, steel.vertical]
            .into_iter()
            .flatten()
            .map(|bars| bars.diameter)
    };
    let in_mm = |diameter: Option<u32>| qty(f64::from(diameter.unwrap_or(0)), MM);
    let (thinnest, thickest) = (in_mm(diameters().min()), in_mm(diameters().max()));
    let rounded_up = |length: Term| qty((length.value() / 10.0 - 1e-9).ceil() * 10.0, MM);

    sheet.heading("Anchorage and links", "Verankerung und Bügel");
    let diameter = sheet.step(anchorage::DIAMETER, VERTICAL_CLAUSE, thickest);
    let f_bok = anchorage::f_bok(sheet, wall.masonry.concrete);
    let l_b = anchorage::l_b(sheet, diameter, steel.f_yk, f_bok);
    anchorage::l_b_min(sheet, l_b, diameter, steel.class.is_reinforced());
    anchorage::cover(sheet, diameter);
    let text = phrase!(
        "Lap and anchor the vertical bars over {}; in the top storey bend them into the slab.",
        "Vertikale Stäbe auf {} stoßen und verankern; im obersten Geschoss in die Decke abbiegen.",
        rounded_up(l_b)
    );
    sheet.say(
        Message::note("anchorage", text)
            .about(topics::EDGE_BARS)
            .cite(VERTICAL_CLAUSE),
    );

    if let Some(bars) = steel.horizontal.filter(|_| steel.class == Class::BothWays) {
        let diameter = in_mm(Some(bars.diameter));
        let (hook, bend) = (
            anchorage::hook(sheet, diameter),
            anchorage::bend(sheet, diameter),
        );
        let text = phrase!(
            "End the horizontal bars with a hook of {} or a bend of {}; lay L-bars at corners.",
            "Horizontale Stäbe mit Haken von {} oder Winkelhaken von {} verankern; in Ecken L-Eisen einlegen.",
            hook,
            bend
        );
        sheet.say(
            Message::note("hooks", text)
                .about(topics::HORIZONTAL_BARS)
                .cite(HORIZONTAL_CLAUSE),
        );
    } else {
        let confining = (steel.class == Class::Confined).then_some(wall.situation);
        let links = anchorage::links(
            sheet,
            thinnest,
            thickest,
            min(unit.channel_length, unit.channel_width),
            confining,
        );
        let text = phrase!(
            "Hold the vertical bars with links of at least {} every {}, or with the web of a lattice girder.",
            "Vertikale Stäbe mit Bügeln von mindestens {} alle {} oder durch den Steg eines Eingurtträgers halten.",
            links.diameter,
            links.spacing
        );
        sheet.say(
            Message::note("links", text)
                .about(topics::EDGE_BARS)
                .cite(HORIZONTAL_CLAUSE),
        );
    }
}
