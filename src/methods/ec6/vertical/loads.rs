//! The loads of `ec6-vertical`, as design values or as characteristic ones.

use crate::calc::prelude::*;
use crate::methods::fields::loads::{FORCE, LOAD_NAME, MOMENT, PRESSURE, PSI_0_Q};
use crate::model::actions::Gravity;
use crate::model::actions_vertical::VerticalActions;
use crate::model::forces::{EndMoments, InPlaneMoment, LateralLoad, VerticalLoad};

choices! {
    pub enum Level {
        Design = "design", "design values", "Bem.-Werte";
        Characteristic = "characteristic", "char. values", "char. Werte";
    }
}

pub const LEVEL: Field = OPTIONS
    .field("actions", "Loads are", "Lasten sind")
    .choice::<Level>()
    .default("design")
    .help(
        "From characteristic loads the program forms the combinations itself.",
        "Aus charakteristischen Lasten bildet das Programm die Kombinationen selbst.",
    );

const IS_DESIGN: When = When::Is(&LEVEL, &["design"]);
pub const IS_CHARACTERISTIC: When = When::Is(&LEVEL, &["characteristic"]);

pub const FIELDS: &[&Field] = &[
    &N,
    &N_HEAD,
    &N_MID,
    &M_HEAD,
    &M_MID,
    &M_FOOT,
    &LATERAL,
    &M_PLANE,
    &M_PLANE_HEAD,
    &N_G,
    &N_Q,
    &M_HEAD_G,
    &M_HEAD_Q,
    &M_FOOT_G,
    &M_FOOT_Q,
    &WITH_MOMENTS,
    &WIND,
    &M_PLANE_K,
    &M_PLANE_HEAD_K,
    &LOAD_NAME,
    &LATERAL_RESTRAINT,
    &PSI_0_Q.when(IS_CHARACTERISTIC),
];

type Words = &'static str;

const fn force(key: Words, en: Words, de: Words, symbol: Words) -> Field {
    LOADS
        .field(key, en, de)
        .quantity(symbol, KN, FORCE)
        .when(IS_DESIGN)
}

const fn moment(key: Words, en: Words, de: Words, symbol: Words) -> Field {
    LOADS
        .field(key, en, de)
        .quantity(symbol, KNM, MOMENT)
        .optional()
        .when(IS_DESIGN)
}

const fn end_moment(key: Words, en: Words, de: Words, symbol: Words) -> Field {
    moment(key, en, de, symbol).default("0 kNm").help(
        "Design moment across the wall. Its sign does not matter for bending.",
        "Bemessungsmoment quer zur Wand. Für die Biegung ist das Vorzeichen gleichgültig.",
    )
}

const fn characteristic_moment(key: Words, en: Words, de: Words, symbol: Words) -> Field {
    end_moment(key, en, de, symbol)
        .when(IS_CHARACTERISTIC)
        .help(
            "Characteristic moment across the wall. Its sign does not matter.",
            "Charakteristisches Moment quer zur Wand. Das Vorzeichen ist gleichgültig.",
        )
}

const N: Field = force("N", "Normal force", "Normalkraft", "N_Ed")
    .help(
        "Design value at the foot, and wherever no other is given. Check the least and the greatest.",
        "Bemessungswert am Fuß und überall, wo kein anderer steht. Kleinsten und größten Wert prüfen.",
    )
    .example("300 kN");

const N_HEAD: Field = force("N_head", "At the head", "Am Kopf", "N_o")
    .optional()
    .help(
        "Design normal force there, if it differs from N.",
        "Bemessungsnormalkraft dort, falls sie von N abweicht.",
    );

const N_MID: Field = force("N_mid", "At mid-height", "In der Mitte", "N_m")
    .optional()
    .help(
        "Left empty, the mean of head and foot.",
        "Leer: das Mittel aus Kopf und Fuß.",
    );

const M_HEAD: Field = end_moment("M_head", "Head moment", "Kopfmoment", "M_o").example("4 kNm");
const M_FOOT: Field = end_moment("M_foot", "Foot moment", "Fußmoment", "M_u");

const M_MID: Field = moment("M_mid", "Mid moment", "Mittenmoment", "M_m").help(
    "Left empty, the mean of head and foot. Moments from the slabs' rotation are added to it.",
    "Leer: das Mittel aus Kopf und Fuß. Momente aus der Deckenverdrehung kommen hinzu.",
);

const LATERAL: Field = LOADS
    .field("w", "Lateral load", "Querlast")
    .quantity("w_Ed", KN_M2, PRESSURE)
    .optional()
    .when(IS_DESIGN)
    .lateral()
    .help(
        "Design pressure across the wall, such as wind. Its moment is added to the others.",
        "Bemessungslast quer zur Wand, etwa Wind. Ihr Moment wird zu den übrigen addiert.",
    );

const M_PLANE: Field = moment("M_plane", "In plane", "Scheibenmoment", "M_y,u").help(
    "Design moment in the wall's plane, at the foot and wherever no other is given.",
    "Bemessungsmoment in Wandebene, am Fuß und überall, wo kein anderes steht.",
);

const M_PLANE_HEAD: Field = moment("M_plane_head", "In plane, head", "Scheibe, Kopf", "M_y,o")
    .when(When::Given(&M_PLANE))
    .help(
        "The moment in the wall's plane at the head, if it differs.",
        "Das Moment in Wandebene am Kopf, falls es abweicht.",
    );

const ONLY_COMPRESSION: [f64; 3] = [0.0, FORCE[1], FORCE[2]];

const N_G: Field = LOADS
    .field("N_G", "Permanent", "Ständig")
    .quantity("N_G", KN, ONLY_COMPRESSION)
    .when(IS_CHARACTERISTIC)
    .help(
        "At the foot, with the wall's own weight.",
        "Am Fuß, samt dem Gewicht der Wand.",
    )
    .example("150 kN");

const N_Q: Field = LOADS
    .field("N_Q", "Imposed load", "Nutzlast")
    .quantity("N_Q", KN, ONLY_COMPRESSION)
    .default("0 kN")
    .when(IS_CHARACTERISTIC)
    .help(
        "From all storeys above, with snow.",
        "Aus allen Geschossen darüber, samt Schnee.",
    );

const M_HEAD_G: Field = characteristic_moment("M_head_G", "Head, from G", "Kopf, aus G", "M_o,G");
const M_HEAD_Q: Field = characteristic_moment("M_head_Q", "Head, from Q", "Kopf, aus Q", "M_o,Q");
const M_FOOT_G: Field = characteristic_moment("M_foot_G", "Foot, from G", "Fuß, aus G", "M_u,G");
const M_FOOT_Q: Field = characteristic_moment("M_foot_Q", "Foot, from Q", "Fuß, aus Q", "M_u,Q");

pub const WITH_MOMENTS: Field = LOADS
    .field("N_Q_moments", "Q with moments", "Q zu den Momenten")
    .quantity("N_Q,M", KN, ONLY_COMPRESSION)
    .default("0 kN")
    .when(When::All(&[super::IS_HELD, When::Any(&[When::Given(&M_HEAD_Q), When::Given(&M_FOOT_Q)])]))
    .help(
        "The part of the imposed load that must come with the moments from Q. Other storeys may be empty.",
        "Der Teil der Nutzlast, der mit den Momenten aus Q wirken muss. Andere Geschosse können leer sein.",
    );

const WIND: Field = LOADS
    .field("w_k", "Wind", "Wind")
    .quantity("w_k", KN_M2, PRESSURE)
    .optional()
    .when(IS_CHARACTERISTIC)
    .lateral()
    .help(
        "Characteristic pressure or suction across the wall, whichever is greater.",
        "Charakteristischer Druck oder Sog quer zur Wand; der größere von beiden.",
    );

const M_PLANE_K: Field = moment("M_plane_k", "Wind in plane", "Wind, Scheibe", "M_yk,u")
    .when(IS_CHARACTERISTIC)
    .help(
        "Characteristic moment of the wind in the wall's plane, at the foot and wherever no other is given.",
        "Charakteristisches Windmoment in Wandebene, am Fuß und überall, wo kein anderes steht.",
    );

const M_PLANE_HEAD_K: Field = Field {
    var: Var {
        id: "M_plane_head_k",
        symbol: "M_yk,o",
        ..M_PLANE_HEAD.var
    },
    ..M_PLANE_HEAD
}
.when(When::Given(&M_PLANE_K));

const LATERAL_RESTRAINT: Field = OPTIONS
    .field(
        "lateral_restraint",
        "Restrained under w",
        "Einspannung für w",
    )
    .flag(false)
    .when(super::IS_HELD)
    .help(
        "Puts w·h²/16 at head, mid-height and foot, not w·h²/8 in the span. A light wall may then stand as an arch.",
        "Setzt w·h²/16 an Kopf, Mitte und Fuß an statt w·h²/8 im Feld. Eine leichte Wand darf als Bogen tragen.",
    );

pub fn read_design(inputs: &Inputs, row: &Inputs) -> Result<VerticalLoad, Missing> {
    Ok(VerticalLoad {
        n_foot: row.term(&N)?,
        n_head: row.maybe_term(&N_HEAD),
        n_mid: row.maybe_term(&N_MID),
        m_head: row.term(&M_HEAD)?,
        m_mid: row.maybe_term(&M_MID),
        m_foot: row.term(&M_FOOT)?,
        slabs: None,
        lateral: lateral(inputs, row.maybe_term(&LATERAL)),
        in_plane: in_plane(row, &M_PLANE, &M_PLANE_HEAD),
    })
}

/// What the row says. The wall's weight and the slabs are the position's.
pub fn read_characteristic(inputs: &Inputs, row: &Inputs) -> Result<VerticalActions, Missing> {
    Ok(VerticalActions {
        gravity: gravity(row, &N_G, &N_Q)?,
        own_weight: None,
        m_head: gravity(row, &M_HEAD_G, &M_HEAD_Q)?,
        m_foot: gravity(row, &M_FOOT_G, &M_FOOT_Q)?,
        end_moments: EndMoments::Unknown,
        nodes: None,
        wind: lateral(inputs, row.maybe_term(&WIND)),
        wind_in_plane: in_plane(row, &M_PLANE_K, &M_PLANE_HEAD_K),
        psi_0: inputs.term(&PSI_0_Q)?,
    })
}

pub fn gravity(
    inputs: &Inputs,
    permanent: &'static Field,
    imposed: &'static Field,
) -> Result<Gravity<Term>, Missing> {
    Ok(Gravity {
        permanent: inputs.term(permanent)?,
        imposed: inputs.term(imposed)?,
    })
}

fn lateral(inputs: &Inputs, pressure: Option<Term>) -> Option<LateralLoad> {
    Some(LateralLoad {
        pressure: pressure?,
        is_restrained: inputs.flag(&LATERAL_RESTRAINT),
    })
}

fn in_plane(row: &Inputs, foot: &Field, head: &Field) -> Option<InPlaneMoment> {
    Some(InPlaneMoment {
        foot: row.maybe_term(foot)?,
        head: row.maybe_term(head),
    })
}
