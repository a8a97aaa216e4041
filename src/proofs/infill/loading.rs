//! One load case: its checks, and what there is to say about them.

use super::load::{Load, Sense};
use super::sections::{Cut, Sections, shear_resistance};
use super::steel::Class;
use super::wall::InfillWall;
use crate::calc::message::Nature;
use crate::calc::prelude::*;
use crate::codes::en1996::shear::SLIDING_CLAUSE;
use crate::codes::sources::PUSCH;
use crate::codes::topics;

const NORMAL_FORCE: Topic = Topic::new("loads", "N");
const SHEAR_FORCE: Topic = Topic::new("loads", "V");
const ECCENTRICITY: Topic = Topic::new("loads", "e");

const CLOSED_JOINT: &Place = &Place {
    id: "joint",
    title: text(
        "Sliding of a closed joint",
        "Gleiten einer überdrückten Fuge",
    ),
    short: text("joint", "Fuge"),
};

pub fn check(sheet: &mut Sheet, wall: &InfillWall, load: Load) {
    if load.is_lifted() {
        return sheet.say(net_tension());
    }
    if load.head.e.abs().above(wall.l / 2.0).holds() {
        sheet.say(eccentricity_outside(wall.l));
    }
    if load.weight.is_none() {
        sheet.say_once(weight_not_added());
    }
    if load.sense == Sense::BothWays && load.standing_moment().value() != 0.0 {
        sheet.remark(ACTS_BOTH_WAYS);
    }

    let sections = Sections::check(sheet, wall, &load);

    let cuts = &sections.cuts;
    if load.sense != Sense::Absent
        && cuts
            .iter()
            .any(|cut| cut.shear.strength > wall.f_cvd.value())
    {
        sheet.say_once(composite_opinion(wall.f_cvd));
    }
    if let Some(open) = cuts.iter().rfind(|cut| cut.is_open) {
        sheet.say(open_section(wall, open));
    }
    if cuts.iter().any(|cut| cut.slides) {
        sheet.say(joint_slides());
    }
    screen_closed_joints(sheet, wall, &load, cuts);
    if fails_only_if_reversed(wall, &load, &sections) {
        sheet.say(reversed_shear());
    }
}

/// Horizontal bars cross no bed joint. The shear rule counts them all the same, so a joint that would slide stays open.
fn screen_closed_joints(sheet: &mut Sheet, wall: &InfillWall, load: &Load, cuts: &[Cut]) {
    if wall.steel.class != Class::BothWays {
        return;
    }
    let v = load.head.v.abs();
    let may_slide = |cut: &&Cut| {
        !cut.is_open
            && cut.shear_holds
            && Sheet::silently(|sheet| {
                let unaided = shear_resistance(sheet, wall, cut.joint.n, None).without_bars();
                v.above(max(unaided, wall.v_slide(sheet, cut.joint.n)))
                    .holds()
            })
    };
    if let Some(cut) = cuts.iter().find(may_slide) {
        let v_slide = sheet.at(CLOSED_JOINT, |sheet| wall.v_slide(sheet, cut.joint.n));
        sheet.say(closed_joint_may_slide(cut.joint.place.short, v_slide));
    }
}

fn fails_only_if_reversed(wall: &InfillWall, load: &Load, sections: &Sections) -> bool {
    let is_symmetric = load.standing_moment().value() == 0.0 && load.head.m.value() == 0.0;
    if load.sense != Sense::AsGiven || is_symmetric {
        return false;
    }
    // The head moment may belong to the horizontal action, or not.
    let fails = |load: Load| Sheet::silently(|_| sections.failure(wall, &load)).is_some();
    !fails(*load) && (fails(load.reversed()) || fails(load.with_v(-load.head.v.value())))
}

const ACTS_BOTH_WAYS: Text = text(
    "V and M_0 act both ways. Each section takes the way in which they add to the moment of the vertical loads.",
    "V und M_0 wirken in beide Richtungen. In jedem Schnitt gilt die Richtung, in der sie das Moment der Vertikallasten vergrößern.",
);

pub fn net_tension() -> Message {
    let text = phrase!(
        "The wall is in net tension, which the method does not cover.",
        "Die Wand steht unter Zug; das deckt das Verfahren nicht ab."
    );
    let hint = phrase!(
        "Enter compression as positive, or design the wall to EN 1992-1-1.",
        "Druck positiv eingeben oder die Wand nach EN 1992-1-1 bemessen."
    );
    Message::out_of_scope("net-tension", text)
        .about(NORMAL_FORCE)
        .hint(hint)
}

pub fn eccentricity_outside(l: Term) -> Message {
    let text = phrase!(
        "The normal force acts outside the wall.",
        "Die Normalkraft greift außerhalb der Wand an."
    );
    let hint = phrase!(
        "Keep e within {}, and enter the rest as a head moment.",
        "e auf {} begrenzen und den Rest als Kopfmoment eingeben.",
        (l / 2.0).shown_in(M)
    );
    Message::fails("eccentricity-outside", text)
        .about(ECCENTRICITY)
        .hint(hint)
        .cite(PUSCH.annex("B"))
}

pub fn weight_not_added() -> Message {
    let text = phrase!(
        "The wall's weight is not added: the load cases are taken to cover the least N at the head and the greatest at the foot.",
        "Die Wandeigenlast ist nicht addiert: Angenommen ist, dass die Lastfälle das kleinste N am Kopf und das größte am Fuß abdecken."
    );
    let hint = phrase!(
        "Enter the weight density, and N at the head.",
        "Die Wichte eingeben, und N am Wandkopf."
    );
    Message::assumption("own-weight", text)
        .about(topics::UNIT_WEIGHT)
        .hint(hint)
}

pub fn composite_opinion(f_cvd: Term) -> Message {
    let text = phrase!(
        "f_vd exceeds the infill's f_cvd = {}, so the result rests on the expert opinion on the composite unit.",
        "f_vd übersteigt f_cvd = {} des Füllbetons; das Ergebnis stützt sich auf das Gutachten zum Verbundstein.",
        f_cvd
    );
    Message::assumption("composite-opinion", text).cite(PUSCH.clause("3.1.2.3"))
}

fn open_section(wall: &InfillWall, open: &Cut) -> Message {
    let place = open.joint.place.short;
    let message = match wall.steel.class {
        Class::Unreinforced => overturns(place),
        Class::BothWays if !wall.design.adds_shares_at_open_foot => {
            anchor_in_full(place).hint(phrase!(
                "The horizontal bars do not count there.",
                "Die horizontalen Stäbe zählen dort nicht."
            ))
        }
        Class::Confined | Class::Vertical | Class::BothWays => anchor_in_full(place),
    };
    message.about(SHEAR_FORCE).cite(PUSCH.annex("B"))
}

fn overturns(place: Text) -> Message {
    let text = phrase!(
        "The section is open ({}): the resultant lies outside the wall.",
        "Der Querschnitt klafft ganz ({}): Die Resultierende liegt außerhalb der Wand.",
        place
    );
    let hint = phrase!(
        "Add bars or top load, or lengthen the wall.",
        "Bewehren, die Auflast erhöhen oder die Wand verlängern."
    );
    Message::fails("open-foot", text).hint(hint)
}

fn anchor_in_full(place: Text) -> Message {
    let text = phrase!(
        "The section is open ({}): anchor the vertical bars in full.",
        "Der Querschnitt klafft ganz ({}): Die vertikalen Stäbe voll verankern.",
        place
    );
    Message::warning("open-foot", text).for_drawing()
}

fn joint_slides() -> Message {
    let text = phrase!(
        "The open joint slides before the horizontal bars carry their share.",
        "Die klaffende Fuge gleitet, bevor die horizontalen Stäbe ihren Anteil tragen."
    );
    let hint = phrase!(
        "Add vertical bars or top load.",
        "Vertikale Stäbe zulegen oder die Auflast erhöhen."
    );
    Message::fails("base-sliding", text)
        .about(topics::ADD_SHARES)
        .hint(hint)
        .cite(SLIDING_CLAUSE)
}

fn closed_joint_may_slide(place: Text, v_slide: Term) -> Message {
    let text = phrase!(
        "The wall needs its horizontal bars, which cross no bed joint. Friction and the vertical bars hold only {} there ({}).",
        "Die Wand braucht ihre horizontalen Stäbe, die keine Lagerfuge kreuzen. Reibung und vertikale Stäbe halten dort nur {} ({}).",
        v_slide,
        place
    );
    let hint = phrase!(
        "Add vertical bars or top load, or prove the joints with dowels or keys.",
        "Vertikale Stäbe zulegen, die Auflast erhöhen oder die Fugen mit Dübeln oder Verzahnung nachweisen."
    );
    Message::open(OpenProof::Shear, "joint-sliding", text)
        .about(topics::VERTICAL_BARS)
        .hint(hint)
        .cite(SLIDING_CLAUSE)
}

fn reversed_shear() -> Message {
    let text = phrase!(
        "V is taken to act one way only; the wall would fail if it acted the other way.",
        "V ist nur in einer Richtung angesetzt; mit umgekehrter Querkraft wäre der Nachweis nicht erfüllt."
    );
    let hint = phrase!(
        "Wind reverses: add a load case with −V and −M.",
        "Wind wechselt die Richtung: einen Lastfall mit −V und −M ergänzen."
    );
    Message {
        nature: Nature::Assumption,
        ..Message::warning("reversed-shear", text)
            .about(SHEAR_FORCE)
            .hint(hint)
    }
}
