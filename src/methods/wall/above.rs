//! The inputs that describe a wall above, and the results of another position that stand in for them.

use super::fields::{
    BUILDING_HEIGHT, G_ABOVE, K_A, LEAST_ROOF, LENGTH, ON_TOP, OPENING_HEIGHT, Q_ABOVE, ROOF,
    SOIL_WEIGHT, SURCHARGE, THICKNESS_ABOVE, line_load,
};
use super::storey_fields::{G_LINE, LEAST_LINE, SEISMIC_FORCE, WIND_FORCE};
use crate::calc::prelude::*;
use crate::calc::unit::Unit;
use crate::model::stack::{Above, Pushed, Stack};
use crate::proofs::wall::joined;

const HAS_ONE: When = When::Given(&G_ABOVE);
const HAS_OPENINGS: When = OPENING_HEIGHT.applies;

const fn of_above(key: &'static str, label: Text) -> Field {
    WALL.field(key, label.en, label.de)
        .optional()
        .when(HAS_ONE)
        .on_tab_of(ON_TOP)
}

pub const LEAST: Field = line_load("g_above_min", text("Least above", "Kleinste Auflast"))
    .symbol("g_ü,min")
    .when(HAS_ONE)
    .help(
        "The permanent load from above that every metre is sure to have. Left empty, all of it.",
        "Die ständige Last von oben, die jeder Meter sicher erhält. Leer: die ganze.",
    );

const OFFSET: Field = of_above("offset_above", text("Offset above", "Versatz darüber"))
    .quantity("e_ü", MM, [-750.0, 750.0, 5.0])
    .when(When::Given(&THICKNESS_ABOVE))
    .help(
        "From the axis of this wall, away from the slab. Left empty, they are flush on one face.",
        "Von der Achse dieser Wand, von der Decke weg. Leer: Beide sind einseitig bündig.",
    );

const BEARING: Field = of_above("bearing_above", text("Bearing above", "Auflager darüber"))
    .quantity("a_ü", MM, [0.0, 1500.0, 5.0])
    .when(When::Given(&THICKNESS_ABOVE))
    .help(
        "The depth for which the foot of the wall above is proven. If it gets less here, that proof is open.",
        "Die Tiefe, für die der Fuß der Wand darüber nachgewiesen ist. Erhält er hier weniger, bleibt das offen.",
    );

pub const LENGTH_ABOVE: Field = of_above("length_above", text("Length above", "Länge darüber"))
    .quantity("l_ü", M, [0.01, 1000.0, 0.125])
    .help(
        "A shorter wall leaves some of this one without its load. A longer one loads the lintels beside a pier.",
        "Eine kürzere Wand lässt einen Teil dieser ohne Auflast. Eine längere belastet die Stürze neben einem Pfeiler.",
    );

pub const RUNS_ON: Field = of_above("runs_on_above", text("Runs on above", "Darüber durchlaufend"))
    .flag(false)
    .when(When::All(&[HAS_ONE, HAS_OPENINGS, When::Absent(&LENGTH_ABOVE)]))
    .help(
        "The wall above runs on over the openings, so the pier takes its load over the width of facade.",
        "Die Wand darüber läuft über die Öffnungen durch; der Pfeiler erhält ihre Last über die Einflussbreite.",
    );

pub const PROPPED_ABOVE: Field = of_above(
    "propped_above",
    text("Propped above", "Darüber gestützt"),
)
.flag(false)
.help(
    "The least load from above holds new storeys. Until they stand, this wall must be propped too.",
    "Die kleinste Auflast enthält neue Geschosse. Bis sie stehen, ist auch diese Wand zu stützen.",
);

const HEIGHT: Field = of_above("height_above", text("Height above", "Höhe darüber"))
    .quantity("H_ü", M, [0.1, 5000.0, 0.25])
    .help(
        "Of the wall above, through all its storeys. It counts for the height of the building and of a wall that braces.",
        "Der Wand darüber, durch alle Geschosse. Zählt zur Höhe des Gebäudes und einer aussteifenden Wand.",
    );

const FILL: Field = of_above("fill_above", text("Fill above", "Erdreich darüber"))
    .quantity("h_e,ü", M, [0.0, 5000.0, 0.05])
    .help(
        "Of the soil, above the foot of the wall above. This wall is then buried whole.",
        "Des Erdreichs über dem Fuß der Wand darüber. Diese Wand ist dann ganz angeschüttet.",
    );

const ECCENTRICITY: Field = of_above("e_above", text("Off centre", "Ausmitte oben"))
    .quantity("e_N,ü", M, [0.0, 500.0, 0.05])
    .when(When::All(&[HAS_ONE, When::Given(&LENGTH)]))
    .help(
        "Of the vertical loads from above, along the wall. It counts with the forces in the plane.",
        "Der Vertikallasten von oben, in Wandrichtung. Zählt mit den Kräften in Wandebene.",
    );

const fn push(key: &'static str, symbol: &'static str, unit: &'static Unit, label: Text) -> Field {
    of_above(key, label)
        .quantity(symbol, unit, [0.0, 10_000_000.0, 5.0])
        .lateral()
        .help(
            "In the wall's plane, at the foot of the wall above, without partial factors. It needs the length.",
            "In Wandebene, am Fuß der Wand darüber, ohne Teilsicherheit. Braucht die Länge.",
        )
}

const WIND_SHEAR: Field = push(
    "H_wind_above",
    "H_W,ü",
    KN,
    text("Wind force", "Windkraft oben"),
);
const WIND_MOMENT: Field = push(
    "M_wind_above",
    "M_W,ü",
    KNM,
    text("Wind moment", "Windmoment oben"),
);
const SEISMIC_SHEAR: Field = push(
    "H_earthquake_above",
    "H_E,ü",
    KN,
    text("Quake force", "Bebenkraft oben"),
);
const SEISMIC_MOMENT: Field = push(
    "M_earthquake_above",
    "M_E,ü",
    KNM,
    text("Quake moment", "Bebenmoment oben"),
);

pub const FIELDS: &[&Field] = &[
    &LEAST,
    &OFFSET,
    &BEARING,
    &LENGTH_ABOVE,
    &RUNS_ON,
    &PROPPED_ABOVE,
    &HEIGHT,
    &FILL,
    &ECCENTRICITY,
    &WIND_SHEAR,
    &WIND_MOMENT,
    &SEISMIC_SHEAR,
    &SEISMIC_MOMENT,
];

/// How a field that is left empty follows from the walls whose load stands on this one.
#[derive(Clone, Copy, Debug)]
pub enum Following {
    /// The greatest of their values, unless that is zero.
    Greatest,
    /// The greatest of their values, if that is more than this usual one.
    Beyond(Term),
    /// The value of the only one.
    Only,
    /// Their sum. A zero is worth stating only where a storey has this field.
    Sum(&'static Field),
    /// Their sum, if the load is theirs as it stands.
    Load,
    /// The least of their values, if the load is theirs as it stands.
    Extent,
}

/// A field, and the value of the wall above that it takes.
pub struct Follower {
    pub field: &'static Field,
    pub value: &'static str,
    pub how: Following,
}

const fn follows(field: &'static Field, value: &'static str, how: Following) -> Follower {
    Follower { field, value, how }
}

pub const FOLLOWERS: &[Follower] = &[
    follows(&Q_ABOVE, "q_foot", Following::Load),
    follows(&LENGTH_ABOVE, "l_foot", Following::Extent),
    follows(&THICKNESS_ABOVE, "t_foot", Following::Only),
    follows(&OFFSET, "offset_foot", Following::Only),
    follows(&BEARING, "a_foot", Following::Only),
    follows(&HEIGHT, "h_wall", Following::Greatest),
    follows(&BUILDING_HEIGHT, "building_height", Following::Greatest),
    follows(&FILL, "fill_foot", Following::Greatest),
    follows(&SURCHARGE, "surcharge", Following::Beyond(qty(5.0, KN_M2))),
    follows(
        &SOIL_WEIGHT,
        "soil_weight",
        Following::Beyond(qty(20.0, KN_M3)),
    ),
    follows(&K_A, "k_a", Following::Beyond(num(1.0 / 3.0))),
    follows(&ECCENTRICITY, "e_foot", Following::Greatest),
    follows(&WIND_SHEAR, "H_wind_foot", Following::Sum(&WIND_FORCE)),
    follows(&WIND_MOMENT, "M_wind_foot", Following::Sum(&WIND_FORCE)),
    follows(
        &SEISMIC_SHEAR,
        "H_earthquake_foot",
        Following::Sum(&SEISMIC_FORCE),
    ),
    follows(
        &SEISMIC_MOMENT,
        "M_earthquake_foot",
        Following::Sum(&SEISMIC_FORCE),
    ),
];

/// Another load that may name the foot of a wall, and the field that then takes its least value.
pub struct OtherLoad {
    pub whole: &'static Field,
    pub least: &'static Field,
}

pub const OTHER_LOADS: &[OtherLoad] = &[
    OtherLoad {
        whole: &ROOF,
        least: &LEAST_ROOF,
    },
    OtherLoad {
        whole: &G_LINE,
        least: &LEAST_LINE,
    },
];

/// A position of this method that stands on a wall.
#[derive(Clone, Debug, PartialEq)]
pub struct Upper {
    pub id: String,
    pub inputs: Inputs,
}

/// `sheet` is that of the wall with these inputs.
pub fn check_uppers(sheet: &mut Sheet, inputs: &Inputs, uppers: &[Upper]) {
    for upper in uppers {
        if let Some((own, theirs)) = stack_of(inputs).zip(stack_of(&upper.inputs)) {
            joined::check(sheet, &own, &theirs, &upper.id);
        }
    }
}

fn stack_of(inputs: &Inputs) -> Option<Stack> {
    Sheet::silently(|sheet| super::read::stack(inputs, sheet)).ok()?
}

pub fn only_its_weight() -> Message {
    let text = phrase!(
        "Assumed: a wall whose load is taken as a roof or a line load brings no imposed load, offset or force in the plane, beyond what is entered.",
        "Angenommen: Eine Wand, deren Last als Dach- oder Linienlast übernommen ist, bringt über die Eingaben hinaus keine Nutzlast, keinen Versatz und keine Kraft in Wandebene."
    );
    let hint = phrase!(
        "If it stands on this wall, name it under Wall above, which takes all of these.",
        "Steht sie auf dieser Wand, sie unter „Wand darüber“ nennen; dann folgt all das."
    );
    Message::assumption("weight-only", text).hint(hint)
}

pub fn read(inputs: &Inputs, sheet: &mut Sheet) -> Above {
    let mut above = Above {
        least: inputs.maybe_term(&LEAST),
        length: inputs.maybe_term(&LENGTH_ABOVE),
        runs_on: inputs.flag(&RUNS_ON),
        is_propped: inputs.flag(&PROPPED_ABOVE),
        height: inputs.maybe_term(&HEIGHT),
        offset: inputs.maybe_term(&OFFSET),
        bearing: inputs.maybe_term(&BEARING),
        fill: inputs.maybe_term(&FILL),
        eccentricity: inputs.maybe_term(&ECCENTRICITY),
        shear: Pushed {
            wind: inputs.maybe_term(&WIND_SHEAR),
            earthquake: inputs.maybe_term(&SEISMIC_SHEAR),
        },
        moment: Pushed {
            wind: inputs.maybe_term(&WIND_MOMENT),
            earthquake: inputs.maybe_term(&SEISMIC_MOMENT),
        },
    };
    if let Some((least, greatest)) = above.least.zip(inputs.maybe_term(&G_ABOVE))
        && least.above(greatest).holds()
    {
        sheet.say(least_is_greater(least, greatest));
    }
    let pushes = [&WIND_SHEAR, &WIND_MOMENT, &SEISMIC_SHEAR, &SEISMIC_MOMENT];
    let acts = |field: &&Field| inputs.number(field).is_some_and(|size| size > 0.0);
    if !inputs.is_given(&LENGTH) && pushes.iter().any(acts) {
        sheet.say(pushed_without_length());
        (above.shear, above.moment) = Default::default();
    }
    above
}

fn least_is_greater(least: Term, greatest: Term) -> Message {
    let text = phrase!(
        "The least load from above, {}, is more than the whole of it, {}. Only that counts.",
        "Die kleinste Last von oben, {}, ist größer als die ganze, {}. Nur diese ist angesetzt.",
        least,
        greatest
    );
    Message::warning("least-above", text).about(&LEAST)
}

/// Not refused, as the forces may follow from another position.
fn pushed_without_length() -> Message {
    let text = phrase!(
        "The wall above brings forces in its plane, which a wall without a length is not checked for.",
        "Die Wand darüber bringt Kräfte in ihrer Ebene; dafür ist eine Wand ohne Länge nicht nachgewiesen."
    );
    let hint = phrase!(
        "Enter the length, or 0 for those forces if other walls take them.",
        "Die Länge eingeben, oder 0 für diese Kräfte, wenn andere Wände sie aufnehmen."
    );
    Message::open(OpenProof::Shear, "pushed-without-length", text)
        .about(&LENGTH)
        .hint(hint)
}
