//! The flanges at the ends of a shear wall.

use crate::calc::field::Section;
use crate::calc::prelude::*;
use crate::codes::flanges::section::present;
use crate::model::flanges::{Across, ByEnd, BySide, Flange, Flanges};
use crate::proofs::flanges::width::Counted;

pub const FLANGES: &Section = &Section {
    key: "flanges",
    tab: text("Flanges", "Flansche"),
    rows: None,
};

const fn thickness(field: Field, symbol: &'static str) -> Field {
    field
        .quantity(symbol, MM, [115.0, 1500.0, 5.0])
        .optional()
        .help(
            "Thickness of the cross wall at this end, which the wall's length includes. Empty for none.",
            "Dicke der Querwand an diesem Ende; die Wandlänge schließt sie ein. Leer: keine.",
        )
}

const fn overhang(field: Field, symbol: &'static str, applies: When) -> Field {
    field
        .quantity(symbol, M, [0.05, 50.0, 0.125])
        .optional()
        .when(applies)
        .help(
            "From the wall's face to the cross wall's end or first opening. One side makes an L, and both a T.",
            "Von der Wandfläche bis zum Ende der Querwand oder ihrer ersten Öffnung. Eine Seite ergibt ein L, beide ein T.",
        )
}

const fn next_wall(field: Field, symbol: &'static str) -> Field {
    field
        .quantity(symbol, M, [0.1, 100.0, 0.125])
        .optional()
        .when(HAS_ANY)
        .help(
            "Clear distance to the next shear wall on this side. Each may count half of it.",
            "Lichter Abstand zur nächsten Wandscheibe auf dieser Seite. Jede darf die Hälfte ansetzen.",
        )
}

pub const LEFT: Field = thickness(
    FLANGES.field("left_thickness", "Left flange", "Flansch links"),
    "t_l",
);
pub const RIGHT: Field = thickness(
    FLANGES.field("right_thickness", "Right flange", "Flansch rechts"),
    "t_r",
);

pub const HAS_LEFT: When = When::Given(&LEFT);
pub const HAS_RIGHT: When = When::Given(&RIGHT);
pub const HAS_ANY: When = When::Any(&[HAS_LEFT, HAS_RIGHT]);

pub const LEFT_FRONT: Field = overhang(
    FLANGES.field("left_front", "Left, in front", "Links vorn"),
    "a_l,1",
    HAS_LEFT,
);
pub const LEFT_BACK: Field = overhang(
    FLANGES.field("left_back", "Left, behind", "Links hinten"),
    "a_l,2",
    HAS_LEFT,
);
pub const RIGHT_FRONT: Field = overhang(
    FLANGES.field("right_front", "Right, in front", "Rechts vorn"),
    "a_r,1",
    HAS_RIGHT,
);
pub const RIGHT_BACK: Field = overhang(
    FLANGES.field("right_back", "Right, behind", "Rechts hinten"),
    "a_r,2",
    HAS_RIGHT,
);

const TOOTHED: Field = FLANGES
    .field("toothed", "Toothed in", "Verzahnt")
    .flag(false)
    .when(HAS_ANY)
    .help(
        "Flanges count only if they are laid in bond with the wall. A butt joint with ties does not suffice.",
        "Flansche zählen nur, wenn sie mit der Wand im Verband gemauert sind. Ein Stumpfstoß mit Ankern genügt nicht.",
    );

const HEIGHT_ABOVE: Field = FLANGES
    .field("height_above", "Height to the top", "Höhe bis oben")
    .quantity("H_F", M, [0.5, 200.0, 0.25])
    .optional()
    .when(HAS_ANY)
    .help(
        "From the foot of this storey to the top of the wall with its flanges. Left empty, this storey's height.",
        "Vom Fuß dieses Geschosses bis zum oberen Ende der Wand mit ihren Flanschen. Leer: die Höhe dieses Geschosses.",
    );

const NEXT_FRONT: Field = next_wall(
    FLANGES.field("next_wall_front", "Next wall, front", "Nächste Wand vorn"),
    "s_1",
);
const NEXT_BACK: Field = next_wall(
    FLANGES.field("next_wall_back", "Next wall, back", "Nächste Wand hinten"),
    "s_2",
);

const fn eccentricity(field: Field, symbol: &'static str, applies: When) -> Field {
    field
        .quantity(symbol, MM, [0.0, 750.0, 5.0])
        .optional()
        .when(applies)
        .help(
            "Of the flange's own load across it, from the slabs; the greater of head and foot. Left empty, a sixth of its thickness is tried.",
            "Der eigenen Last des Flanschs quer zu ihm, aus den Decken; die größere von Kopf und Fuß. Leer: Ein Sechstel seiner Dicke wird erprobt.",
        )
}

const fn on_face(field: Field, symbol: &'static str, applies: When) -> Field {
    field
        .quantity(symbol, KN_M2, [0.0, 100.0, 0.1])
        .optional()
        .when(applies)
        .help(
            "Characteristic load on the flange's face that comes with the shear force, such as wind. 0 for an inner wall.",
            "Charakteristische Last auf der Fläche des Flanschs, die mit der Querkraft auftritt, etwa Wind. 0 bei einer Innenwand.",
        )
}

const LEFT_E: Field = eccentricity(
    FLANGES.field("left_e", "Left, off centre", "Links, Ausmitte"),
    "e_l",
    HAS_LEFT,
);
const LEFT_W: Field = on_face(
    FLANGES.field("left_w", "Left, wind", "Links, Wind"),
    "w_l",
    HAS_LEFT,
);
const RIGHT_E: Field = eccentricity(
    FLANGES.field("right_e", "Right, off centre", "Rechts, Ausmitte"),
    "e_r",
    HAS_RIGHT,
);
const RIGHT_W: Field = on_face(
    FLANGES.field("right_w", "Right, wind", "Rechts, Wind"),
    "w_r",
    HAS_RIGHT,
);

/// What follows the two flanges in a form.
pub const SETTING: &[&Field] = &[
    &TOOTHED,
    &HEIGHT_ABOVE,
    &NEXT_FRONT,
    &NEXT_BACK,
    &LEFT_E,
    &LEFT_W,
    &RIGHT_E,
    &RIGHT_W,
];

/// A load per length on a flange.
pub const fn line_load(field: Field, symbol: &'static str, applies: When) -> Field {
    field
        .quantity(symbol, KN_M, super::loads::LINE_LOAD)
        .default("0 kN/m")
        .when(applies)
}

/// None if there are none, or if they are not toothed in.
pub fn read(inputs: &Inputs, sheet: &mut Sheet) -> Result<Option<Counted>, Missing> {
    let at = ByEnd {
        left: flange(inputs, &LEFT, &LEFT_FRONT, &LEFT_BACK)?,
        right: flange(inputs, &RIGHT, &RIGHT_FRONT, &RIGHT_BACK)?,
    };
    if present(&at).next().is_none() {
        return Ok(None);
    }
    if !inputs.flag(&TOOTHED) {
        sheet.say(not_toothed());
        return Ok(None);
    }
    let flanges = Flanges {
        at,
        next_wall: BySide {
            front: inputs.maybe_term(&NEXT_FRONT),
            back: inputs.maybe_term(&NEXT_BACK),
        },
        height_above: inputs.maybe_term(&HEIGHT_ABOVE),
    };
    let across = ByEnd {
        left: across(inputs, &LEFT_E, &LEFT_W),
        right: across(inputs, &RIGHT_E, &RIGHT_W),
    };
    Ok(Some(Counted::in_full(flanges, Some(across))))
}

fn across(inputs: &Inputs, eccentricity: &Field, wind: &Field) -> Across {
    Across {
        e: inputs.maybe_term(eccentricity),
        w: inputs.maybe_term(wind),
    }
}

fn flange(
    inputs: &Inputs,
    thickness: &Field,
    front: &Field,
    back: &Field,
) -> Result<Option<Flange>, Missing> {
    let Some(t) = inputs.maybe_term(thickness) else {
        return Ok(None);
    };
    let overhang = BySide {
        front: inputs.maybe_term(front),
        back: inputs.maybe_term(back),
    };
    match overhang.front.or(overhang.back) {
        Some(_) => Ok(Some(Flange { t, overhang })),
        None => Err(Missing(front.topic())),
    }
}

fn not_toothed() -> Message {
    let text = phrase!(
        "The flanges are not counted, as they are not toothed in.",
        "Die Flansche sind nicht angesetzt, da sie nicht verzahnt sind."
    );
    Message::note("flanges-not-toothed", text).about(&TOOTHED)
}
