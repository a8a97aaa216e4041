//! The inputs of one storey. It takes in the fields of a masonry that the single checks have.

use crate::calc::field::{Section, taken_in};
use crate::calc::prelude::*;
use crate::codes::imposed::{self, Category, Partitions};
use crate::methods::din1053::materials;
use crate::methods::fields::{bars, infill, masonry, storey, wall};
use crate::model::stack::{self, FloorKind, Spanning};

use super::fields::{LENGTH, STANDARD};

pub const STOREYS: &Section = &Section::table(
    stack::STOREYS,
    text("Storeys", "Geschosse"),
    text("Storey", "Geschoss"),
    true,
);

const AREA_LOAD: [f64; 3] = [0.0, 100.0, 0.25];
const LINE_LOAD: [f64; 3] = [0.0, 20_000.0, 1.0];
const SPAN: [f64; 3] = [0.5, 20.0, 0.25];

const IS_PLAIN: When = When::Absent(&infill::UNIT);
const HAS_UNIT: When = When::Given(&infill::UNIT);
const IS_DIN: When = When::Is(&STANDARD, &["DIN 1053-1"]);
const IS_EUROCODE: When = When::Is(&STANDARD, &["DIN EN 1996", "EN 1996"]);
const MAY_BRACE: When = When::Given(&LENGTH);

pub const NAME: Field = STOREYS
    .field("name", "Name", "Name")
    .optional()
    .help(
        "The storeys run from the bottom up.",
        "Die Geschosse stehen von unten nach oben.",
    )
    .example("EG|OG");

pub const HEIGHT: Field = STOREYS
    .field("height", "Storey height", "Geschosshöhe")
    .quantity("h_G", M, [0.5, 20.0, 0.05])
    .help("From floor to floor.", "Von Rohdecke zu Rohdecke.")
    .example("2.85 m");

pub const SLAB: Field = STOREYS
    .field("slab", "Slab thickness", "Deckendicke")
    .quantity("d", MM, [0.0, 1000.0, 10.0])
    .help(
        "Of the slab at the head of this storey.",
        "Der Decke am Kopf dieses Geschosses.",
    )
    .example("200 mm");

pub const SLAB_SPAN: Field = STOREYS
    .field("slab_span", "Slab span", "Stützweite")
    .quantity("l_f", M, SPAN)
    .help(
        "Of the slab that ends on the wall, or of one of the two that meet on it.",
        "Der Decke, die auf der Wand endet, oder einer der beiden, die dort zusammenstoßen.",
    )
    .example("4.50 m");

pub const OTHER_SPAN: Field = STOREYS
    .field("other_span", "Other span", "Zweite Stützweite")
    .quantity("l_f,2", M, SPAN)
    .optional()
    .help(
        "On the other side of the wall, if the slab runs on. Empty where it ends on the wall.",
        "Auf der anderen Seite, wenn die Decke durchläuft. Leer, wenn sie auf der Wand endet.",
    );

pub const PERMANENT: Field = STOREYS
    .field("g", "Slab, permanent", "Decke, ständig")
    .quantity("g", KN_M2, AREA_LOAD)
    .vertical()
    .optional()
    .help(
        "Per area, with the slab's own weight. Leave it empty to enter line loads.",
        "Je Fläche, samt Eigenlast der Decke. Leer lassen, um Linienlasten einzugeben.",
    )
    .example("6.5 kN/m²");

pub const IMPOSED: Field = STOREYS
    .field("q", "Slab, imposed", "Decke, Nutzlast")
    .quantity("q", KN_M2, AREA_LOAD)
    .vertical()
    .optional()
    .help(
        "Per area, with the partitions. Leave it empty to choose the use.",
        "Je Fläche, samt Trennwandzuschlag. Leer lassen, um die Nutzung zu wählen.",
    );

pub const USE: Field = STOREYS
    .field("use", "Use", "Nutzung")
    .choice::<Category>()
    .optional()
    .when(When::Absent(&IMPOSED))
    .help(
        "Of the floor above this storey. It gives the imposed load.",
        "Der Decke über diesem Geschoss. Aus ihr folgt die Nutzlast.",
    )
    .cite(imposed::CLAUSE)
    .example("A2");

pub const PARTITIONS: Field = STOREYS
    .field("partitions", "Partitions", "Trennwände")
    .choice::<Partitions>()
    .default("heavy")
    .when(When::Given(&USE))
    .help(
        "Light ones, up to 3 kN/m, add 0.8 kN/m²; heavy ones, up to 5 kN/m, add 1.2.",
        "Leichte bis 3 kN/m geben 0,8 kN/m² Zuschlag, schwere bis 5 kN/m 1,2.",
    )
    .cite(imposed::CLAUSE);

pub const G_LINE: Field = STOREYS
    .field("g_line", "Line load, g", "Linienlast, g")
    .quantity("g_L", KN_M, LINE_LOAD).vertical()
    .optional()
    .help(
        "Permanent, per metre of facade: from a slab calculation, or besides the area loads.",
        "Ständig, je Meter Fassade: aus einer Deckenberechnung oder zusätzlich zu den Flächenlasten.",
    );

pub const LEAST_LINE: Field = STOREYS
    .field("g_line_min", "Least line load", "Kleinste Linienlast")
    .quantity("g_L,min", KN_M, LINE_LOAD)
    .vertical()
    .optional()
    .when(When::Given(&G_LINE))
    .help(
        "The part of the permanent line load that every metre is sure to have. Left empty, all of it.",
        "Der Teil der ständigen Linienlast, den jeder Meter sicher erhält. Leer: die ganze.",
    );

pub const Q_LINE: Field = STOREYS
    .field("q_line", "Line load, q", "Linienlast, q")
    .quantity("q_L", KN_M, LINE_LOAD).vertical()
    .optional()
    .help(
        "Imposed, per metre of facade: from a slab calculation, or besides the area loads.",
        "Nutzlast je Meter Fassade: aus einer Deckenberechnung oder zusätzlich zu den Flächenlasten.",
    );

pub const FILL_HEIGHT: Field = STOREYS
    .field("fill_height", "Fill height", "Anschütthöhe")
    .quantity("h_e", M, [0.0, 30.0, 0.05])
    .not_inherited()
    .optional()
    .help(
        "Of the soil, above the foot of this storey's wall. The storeys below it are buried whole.",
        "Des Erdreichs über dem Wandfuß dieses Geschosses. Geschosse darunter sind ganz angeschüttet.",
    );

pub const FLOOR: Field = STOREYS
    .field("floor", "Floor", "Decke")
    .choice::<FloorKind>()
    .default("solid")
    .help(
        "A timber floor gives the wall no restraint.",
        "Eine Holzbalkendecke spannt die Wand nicht ein.",
    );

pub const SPANNING: Field = STOREYS
    .field("spans", "Spans", "Spannt")
    .choice::<Spanning>()
    .default("across")
    .help(
        "A wall along a one-way slab takes a strip of 1 m, for its greatest load only.",
        "Eine Wand längs einer einachsigen Decke erhält einen Streifen von 1 m, nur für ihre größte Last.",
    );

pub const OFFSET: Field = STOREYS
    .field("offset", "Offset", "Versatz")
    .quantity("e", MM, [-750.0, 750.0, 5.0])
    .optional()
    .help(
        "From the axis of the wall below, away from the slab. Left empty, they are flush on one face.",
        "Von der Achse der Wand darunter, von der Decke weg. Leer: Beide sind einseitig bündig.",
    );

pub const IS_NEW: Field = STOREYS.field("new", "New", "Neu").flag(false).help(
    "Marks the storey as an extension. The results then show the wall before and after.",
    "Kennzeichnet das Geschoss als Aufstockung. Die Ergebnisse zeigen die Wand dann vorher und nachher.",
);

const fn push(key: &'static str, symbol: &'static str, label: Text) -> Field {
    STOREYS
        .field(key, label.en, label.de)
        .quantity(symbol, KN, [0.0, 100_000.0, 5.0])
        .optional()
        .lateral()
        .help(
            "In the wall's plane, what this storey's slab gives it, without partial factors. It needs the length.",
            "In Wandebene, was die Decke dieses Geschosses abgibt, ohne Teilsicherheit. Braucht die Länge.",
        )
}

pub const WIND_FORCE: Field = push("H_wind", "H_W", text("Wind force", "Windkraft"));
pub const SEISMIC_FORCE: Field = push(
    "H_earthquake",
    "H_E",
    text("Earthquake force", "Erdbebenkraft"),
);

const UNIT: Field = Field {
    var: Var {
        label: text("Infill unit", "Verfüllziegel"),
        ..infill::UNIT.var
    },
    ..infill::UNIT
}
.optional()
.no_example()
.help(
    "For a wall of concrete-filled units; it sets strength and thickness. Empty otherwise.",
    "Für eine Wand aus Verfüllziegeln; legt Festigkeit und Dicke fest. Sonst leer.",
);

pub const SIZE: &[&Field] = &[&NAME, &HEIGHT, &SLAB];
pub const INFILL_UNIT: &[&Field] = taken_in!(
    STOREYS,
    &[&UNIT],
    When::Is(&STANDARD, &["DIN EN 1996", "EN 1996"])
);
pub const THICKNESS: &[&Field] = taken_in!(STOREYS, &[&wall::THICKNESS], IS_PLAIN);
pub const UNITS: &[&Field] = taken_in!(
    STOREYS,
    &[
        &masonry::UNIT_TYPE.optional().when(When::Always),
        &masonry::STRENGTH_CLASS.optional(),
        &masonry::MORTAR.optional(),
    ],
    IS_PLAIN
);
pub const WEIGHT: &[&Field] = taken_in!(
    STOREYS,
    &[
        &masonry::DENSITY_CLASS.when(When::Always).example("1.4"),
        &masonry::UNIT_WEIGHT.help(
            "Of the masonry. It goes before the density class.",
            "Des Mauerwerks. Sie geht der Rohdichteklasse vor.",
        ),
    ],
    When::Always
);
pub const SLAB_LOADS: &[&Field] = &[
    &SLAB_SPAN,
    &OTHER_SPAN,
    &PERMANENT,
    &IMPOSED,
    &USE,
    &PARTITIONS,
    &FILL_HEIGHT,
];
pub const BEARING: &[&Field] = taken_in!(
    STOREYS,
    &[&storey::BEARING_DEPTH, &storey::CENTRING_STRIP],
    When::Always
);
pub const FURTHER: &[&Field] = &[
    &G_LINE,
    &Q_LINE,
    &LEAST_LINE,
    &FLOOR,
    &SPANNING,
    &OFFSET,
    &IS_NEW,
    &WIND_FORCE,
    &SEISMIC_FORCE,
];
pub const STATED: &[&Field] = taken_in!(
    STOREYS,
    &[
        &masonry::F_K,
        &masonry::K,
        &masonry::F_B.when(When::Always).help(
            "Normalised mean strength of the units: for K, and for shear outside Germany.",
            "Normierte mittlere Steindruckfestigkeit: für K und für Schub außerhalb Deutschlands.",
        ),
        &masonry::MEAN_STRENGTH,
        &masonry::TESTED_HEIGHT,
        &masonry::TESTED_WIDTH,
        &masonry::ALPHA,
        &masonry::BETA,
        &masonry::F_M,
        &masonry::F_VK0,
        &masonry::CREEP,
    ],
    When::All(&[IS_EUROCODE, IS_PLAIN])
);
pub const OF_DIN_1053: &[&Field] = taken_in!(
    STOREYS,
    &[
        &masonry::SIGMA_0,
        &masonry::SIGMA_0_TESTED,
        &materials::DESIGNATION,
        &masonry::UNCUT_UNITS
    ],
    IS_DIN
);
pub const KIND: &[&Field] = taken_in!(
    STOREYS,
    &[
        &masonry::PRODUCT.when(IS_STATED),
        &masonry::APPROVAL.when(IS_STATED),
        &masonry::FAMILY,
        &masonry::UNIT_KIND.optional().no_example(),
        &masonry::HEAD_JOINTS,
    ],
    IS_PLAIN
);
pub const OF_THE_BOND: &[&Field] = taken_in!(
    STOREYS,
    &[
        &masonry::MODULUS,
        &masonry::UNIT_HEIGHT,
        &masonry::UNIT_LENGTH,
        &masonry::OVERLAP
    ],
    IS_EUROCODE
);
pub const INFILL: &[&Field] = taken_in!(STOREYS, infill::FIELDS, When::Always);
pub const CHANNELS: &[&Field] = taken_in!(STOREYS, infill::CHANNEL_FIELDS, When::Always);
pub const BARS: &[&Field] = taken_in!(STOREYS, bars::FIELDS, When::All(&[HAS_UNIT, MAY_BRACE]));
pub const INFILL_DESIGN: &[&Field] = taken_in!(
    STOREYS,
    &[&bars::PHI, &bars::LEVELLING_UNITS],
    When::All(&[HAS_UNIT, MAY_BRACE])
);

const IS_STATED: When = When::Any(&[
    When::Given(&masonry::F_K),
    When::Given(&masonry::K),
    When::Given(&masonry::SIGMA_0),
    When::Given(&masonry::SIGMA_0_TESTED),
]);
