//! What the general method assumes, requires of the drawing, and leaves open.

use crate::calc::message::OpenProof;
use crate::calc::prelude::*;
use crate::codes::en1996::node;
use crate::model::forces::VerticalLoad;

const HEAD_FORCE: Topic = Topic::new("loads", "N_head");
const MID_MOMENT: Topic = Topic::new("loads", "M_mid");

pub fn on_what_is_left_out(sheet: &mut Sheet, load: &VerticalLoad) {
    let is_bent = load.has_end_moments()
        || load.m_mid.is_some_and(|moment| moment.value() != 0.0)
        || load.slabs.is_some()
        || load.lateral.is_some()
        || load.in_plane.is_some();
    if is_bent && load.n_head.is_none() {
        sheet.say_once(same_force());
    }
    if load.m_mid.is_none() && load.has_end_moments() {
        sheet.say_once(no_mid_moment());
    }
    if let Some(moment) = load.in_plane {
        match moment.head {
            None => sheet.say_once(same_moment_in_plane()),
            Some(head) if head.value() != moment.foot.value() => sheet.say_once(shear_in_plane()),
            Some(head) if head.value() != 0.0 => sheet.say_once(no_shear_in_plane()),
            Some(_) => {}
        }
    }
}

fn same_force() -> Message {
    let text = phrase!(
        "Assumed, as it is not given: the normal force at the head is that at the foot.",
        "Angenommen, da nicht angegeben: Die Normalkraft am Kopf ist die am Fuß."
    );
    let hint = phrase!(
        "Under a light load, enter the force at the head, or with characteristic loads the wall's weight.",
        "Bei geringer Auflast die Kraft am Kopf eingeben, bei charakteristischen Lasten das Wandgewicht."
    );
    Message::assumption("same-normal-force", text)
        .about(HEAD_FORCE)
        .hint(hint)
}

fn no_mid_moment() -> Message {
    let text = phrase!(
        "The moment at mid-height follows from head and foot, as if both bent the wall the same way.",
        "Das Moment in Wandmitte folgt aus Kopf und Fuß, als krümmten beide die Wand gleichsinnig."
    );
    Message::note("no-mid-moment", text).about(MID_MOMENT)
}

fn same_moment_in_plane() -> Message {
    let text = phrase!(
        "Assumed, as it is not given: the moment in the wall's plane is the same at the head, so no shear force goes with it.",
        "Angenommen, da nicht angegeben: Das Moment in Wandebene ist am Kopf gleich groß, also ohne Querkraft."
    );
    Message::assumption("same-moment-in-plane", text)
}

fn no_shear_in_plane() -> Message {
    let text = phrase!(
        "Assumed: the equal moments in the wall's plane press on the same end at head and foot, so no shear force goes with them.",
        "Angenommen: Die gleich großen Momente in Wandebene drücken an Kopf und Fuß dasselbe Wandende, also ohne Querkraft."
    );
    Message::assumption("no-shear-in-plane", text)
}

fn shear_in_plane() -> Message {
    let text = phrase!(
        "The moment in the wall's plane varies over the height. Its shear force is not checked here.",
        "Das Moment in Wandebene ändert sich über die Höhe. Seine Querkraft ist hier nicht nachgewiesen."
    );
    let hint = phrase!(
        "Check it with ec6-shear, which asks for the units and the mortar.",
        "Mit ec6-shear nachweisen, das nach Stein und Mörtel fragt."
    );
    Message::open(OpenProof::Shear, "shear-in-plane", text).hint(hint)
}

pub fn shear_across() -> Message {
    let text = phrase!(
        "Friction alone does not hold the shear force, so shear across the wall needs a proof.",
        "Die Reibung allein hält die Querkraft nicht; der Plattenschub braucht einen Nachweis."
    );
    let hint = phrase!(
        "Check it with ec6-plate-shear, or anchor the wall.",
        "Mit ec6-plate-shear nachweisen oder die Wand verankern."
    );
    Message::open(OpenProof::Shear, super::ASKS_FOR_SHEAR, text).hint(hint)
}

pub fn head_turns_freely() -> Message {
    let text = phrase!(
        "No slab restrains the head, so it takes none of the lateral load's moment.",
        "Keine Decke spannt den Kopf ein; er nimmt daher kein Moment der Querlast auf."
    );
    Message::note("head-turns-freely", text).about(Topic::new("options", "lateral_restraint"))
}

pub fn joint_opens() -> Message {
    let text = phrase!(
        "The load stands on a stress block, and the joint at the slab opens. Detail it against cracks and spalling.",
        "Die Last steht auf einem Spannungsblock, und die Fuge an der Decke klafft. Risse und Abplatzungen sind konstruktiv zu vermeiden."
    );
    Message::note("stress-block", text)
        .for_drawing()
        .cite(node::BLOCK_CLAUSE)
}
