//! The diagonal struts that have room in the grid.

use super::materials::Materials;
use super::{FormworkWall, Model, StrutLayout};
use crate::calc::formula::Function;
use crate::calc::prelude::*;
use crate::codes::dibt::{self, Rungs, Strut};
use crate::codes::sources::{DIBT, STATICS};

vars! {
    B_C = "b_c", "b_c", MM, "Thickness of a strut", "Dicke einer Strebe";
}

pub const STRUT_DEPTH: Topic = Topic::new("wall", "strut_depth");
pub const STRUT_COUNT: Topic = Topic::new("wall", "strut_count");
const STRUT_ANGLE: Topic = Topic::new("wall", "strut_angle");
const STRUT_THICKNESS: Topic = Topic::new("wall", "strut_thickness");

const DEPTH: Rule = limit("strut-depth", "Depth of a strut", "Strebenhöhe").on(STRUT_DEPTH);
const ANGLE: Rule = limit("strut-angle", "Angle of the struts", "Strebenwinkel").on(STRUT_ANGLE);
const ROOM: Rule = limit(
    "strut-fit",
    "Room for a strut in a rung",
    "Platz für eine Strebe im Riegel",
)
.on(STRUT_DEPTH)
.hint(
    "Take the angle whose tangent is the rung spacing over the column spacing, or another model.",
    "Den Winkel wählen, dessen Tangens Riegelabstand durch Stützenabstand ist, oder ein anderes Modell.",
);
const REACH: Rule = limit(
    "strut-reach",
    "Length that the struts need",
    "Länge, die die Streben brauchen",
)
.on(STRUT_COUNT)
.hint(
    "Take fewer or steeper struts.",
    "Weniger oder steilere Streben ansetzen.",
);
const SIZE: Rule = Rule::requirement("strut-size", "Size of a strut", "Strebenmaß", STATICS)
    .on_breach(Effect::Invalid)
    .hint(
        "A strut must lie within the grid.",
        "Eine Strebe muss im Gitter liegen.",
    );

const LEAST_DEPTH: Term = qty(70.0, MM);

const fn limit(id: &'static str, en: &'static str, de: &'static str) -> Rule {
    Rule::scope(id, en, de, DIBT.equation("5")).hint(
        "Leave the strut's depth empty, and use the frame model.",
        "Die Strebenhöhe leer lassen und das Rahmenmodell verwenden.",
    )
}

/// A limit that the chosen model breaks refuses the wall. Any other model is only not counted.
fn require(sheet: &mut Sheet, is_chosen: bool, rule: Rule, comparison: Comparison) -> bool {
    if is_chosen {
        return sheet.require(&rule, comparison);
    }
    let rule = rule.on_breach(Effect::Warning).hint(
        "The models that need these struts are not counted.",
        "Die Modelle, die diese Streben brauchen, werden nicht angesetzt.",
    );
    sheet.require(&rule, comparison)
}

/// The strut as it was entered; none outside the guideline's limits.
pub fn as_entered(
    sheet: &mut Sheet,
    wall: &FormworkWall,
    rungs: Rungs,
    layout: StrutLayout,
    materials: &Materials,
) -> Option<Strut> {
    let (columns, depth, angle) = (wall.columns, layout.depth, layout.angle);
    let is_chosen = matches!(wall.model, Model::Struts | Model::Beam);
    let is_deep = require(sheet, is_chosen, DEPTH, depth.at_least(LEAST_DEPTH));
    let is_steep = require(sheet, is_chosen, ANGLE, angle.at_least(qty(30.0, DEGREE)));
    let is_flat = require(sheet, is_chosen, ANGLE, angle.at_most(qty(60.0, DEGREE)));
    let thickness = sheet.step_unless(
        layout.thickness,
        B_C,
        STATICS,
        min(rungs.width, columns.thickness),
    );
    sheet.require(
        &SIZE.on(STRUT_THICKNESS),
        thickness.at_most(columns.thickness),
    );
    sheet.require(&SIZE.on(STRUT_DEPTH), depth.at_most(columns.spacing));
    if !(is_deep && is_steep && is_flat) {
        return None;
    }
    Some(Strut {
        nu: dibt::nu(sheet, materials.f_ck, materials.eta_1),
        f_cd: materials.f_cd,
        thickness,
        depth,
        angle,
    })
}

/// A strut from slab to slab crosses every rung, and starts in a column of its own. None if they have no room.
pub fn continuous(
    sheet: &mut Sheet,
    wall: &FormworkWall,
    rungs: Rungs,
    strut: Strut,
    count: Term,
) -> Option<Strut> {
    let is_chosen = wall.model == Model::Struts;
    let room = dibt::room_for_strut(sheet, rungs, wall.columns, strut.angle, wall.h);
    let has_room = require(sheet, is_chosen, ROOM, room.at_least(LEAST_DEPTH));
    let reach = wall.h / strut.angle.call(Function::Tan) + (count - 1.0) * wall.columns.spacing;
    let reaches = require(sheet, is_chosen, REACH, reach.at_most(wall.l));
    if !(has_room && reaches) {
        return None;
    }
    Some(Strut {
        thickness: cut_to(sheet, STRUT_THICKNESS, strut.thickness, rungs.width),
        depth: cut_to(sheet, STRUT_DEPTH, strut.depth, room),
        ..strut
    })
}

/// The strut of the beam model stays within a column.
pub fn within_column(sheet: &mut Sheet, wall: &FormworkWall, strut: Strut) -> Strut {
    Strut {
        depth: cut_to(sheet, STRUT_DEPTH, strut.depth, wall.columns.length),
        ..strut
    }
}

fn cut_to(sheet: &mut Sheet, about: Topic, size: Term, room: Term) -> Term {
    if size.at_most(room).holds() {
        return size;
    }
    sheet.say(strut_cut(size, room).about(about));
    room
}

fn strut_cut(size: Term, room: Term) -> Message {
    let text = phrase!(
        "A strut of {} does not fit into the concrete; {} are counted.",
        "Eine Strebe von {} passt nicht in den Beton; angesetzt werden {}.",
        size,
        room
    );
    Message::warning("strut-cut", text).cite(STATICS)
}
