//! Whether diagonal struts have room in the grid.

use super::materials::Materials;
use super::{FormworkWall, StrutLayout};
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

const fn limit(id: &'static str, en: &'static str, de: &'static str) -> Rule {
    Rule::scope(id, en, de, DIBT.equation("5")).hint(
        "Leave the strut's depth empty, and use the frame model.",
        "Die Strebenhöhe leer lassen und das Rahmenmodell verwenden.",
    )
}

pub fn strut(
    sheet: &mut Sheet,
    wall: &FormworkWall,
    rungs: Rungs,
    layout: StrutLayout,
    materials: &Materials,
) -> Strut {
    let (columns, depth, angle) = (wall.columns, layout.depth, layout.angle);
    sheet.require(&DEPTH, depth.at_least(qty(70.0, MM)));
    sheet.require(&ANGLE, angle.at_least(qty(30.0, DEGREE)));
    sheet.require(&ANGLE, angle.at_most(qty(60.0, DEGREE)));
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
    if let Some(count) = layout.count {
        // Each strut runs from slab to slab, and starts in a column of its own.
        let reach = wall.h / angle.call(Function::Tan) + (count - 1.0) * columns.spacing;
        sheet.require(&REACH, reach.at_most(wall.l));
    }
    Strut {
        nu: dibt::nu(sheet, materials.f_ck, materials.eta_1),
        f_cd: materials.f_cd,
        thickness,
        depth,
        angle,
    }
}
