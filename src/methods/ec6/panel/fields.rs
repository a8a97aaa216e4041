//! The inputs of a wall under lateral load.

use crate::calc::field::{Rows, Section};
use crate::calc::prelude::*;
use crate::codes::en1996::panel::Edge;
use crate::codes::facts;
use crate::methods::fields::loads::{self, LINE_LOAD, PRESSURE};
use crate::methods::fields::{masonry, panel, rules, storey, wall};

choices! {
    pub enum Procedure {
        Flexure = "flexure", "by flexure", "Biegenachweis" ["bending", "Biegung"];
        Area = "area", "by area", "zulässige Fläche" ["Fläche"];
    }
}

pub const PROCEDURE: Field = OPTIONS
    .field("procedure", "Procedure", "Verfahren")
    .choice::<Procedure>()
    .default("flexure")
    .on_tab_of(WALL)
    .help(
        "By area, a non-loadbearing outer wall or gable in Germany that is held all round needs no loads.",
        "Nach der Fläche braucht eine ringsum gehaltene Ausfachung oder ein Giebel in Deutschland keine Lasten.",
    );

const BY_FLEXURE: When = When::Is(&PROCEDURE, &["flexure"]);
const BY_AREA: When = When::Is(&PROCEDURE, &["area"]);

pub const LENGTH: Field = wall::LENGTH.example("4.00 m");
const THICKNESS: Field = wall::THICKNESS.example("175 mm");

const fn edge(key: &'static str, en: &'static str, de: &'static str) -> Field {
    WALL.field(key, en, de)
        .choice::<Edge>()
        .default("free")
        .when(BY_FLEXURE)
        .help(
            "Pinned is tied to a support. Fixed needs a bond that runs through, as over a pier or round a corner.",
            "Gelenkig heißt verankert. Eingespannt braucht einen durchlaufenden Verband, etwa über einen Pfeiler.",
        )
        .cite(facts::PANEL_MOMENTS.clause())
        .example("pinned")
}

pub const LEFT: Field = edge("left", "Left edge", "Linker Rand");
pub const RIGHT: Field = edge("right", "Right edge", "Rechter Rand");
pub const BOTTOM: Field = edge("bottom", "Foot", "Unterer Rand");
pub const TOP: Field = edge("top", "Head", "Oberer Rand");

pub const SHAPE: Field = panel::SHAPE.when(BY_AREA);
pub const ABOVE_GROUND: Field = panel::ABOVE_GROUND.when(BY_AREA);
const WIND_ZONE: Field = storey::WIND_ZONE.when(BY_AREA).on_tab_of(WALL).help(
    "On the coast of zone 4, the table holds only from 150 mm and up to 8 m.",
    "An der Küste der Zone 4 gilt die Tabelle nur ab 150 mm und bis 8 m Höhe.",
);

const GAMMA_M: Field = rules::GAMMA_M.when(BY_FLEXURE).help(
    "Left empty, the national value. With the recommended values it must be entered.",
    "Leer: der nationale Wert. Bei den empfohlenen Werten ist er einzugeben.",
);
const ANNEX: Field = rules::ANNEX.optional().example("DE").help(
    "Left empty, the recommended values for flexure, and the German table for the area.",
    "Leer: die empfohlenen Werte für die Biegung, die deutsche Tabelle für die Fläche.",
);

/// With its symbol, a longer label does not fit a narrow screen.
const fn labelled(field: &Field, en: &'static str, de: &'static str) -> Field {
    Field {
        var: Var {
            label: text(en, de),
            ..field.var
        },
        ..*field
    }
}

const F_XK1: Field = labelled(&masonry::F_XK1, "Flexure up", "Biegezug vert.")
    .optional()
    .when(BY_FLEXURE)
    .example("0.2 N/mm²");
const F_XK2: Field = labelled(&masonry::F_XK2, "Flexure across", "Biegezug horiz.")
    .optional()
    .when(BY_FLEXURE)
    .example("0.3 N/mm²");
const F_VK0: Field = masonry::F_VK0.when(BY_FLEXURE).help(
    "For shear at the edges. Left empty, the German value for the mortar, or else that of the weakest.",
    "Für den Schub an den Rändern. Leer: der deutsche Wert des Mörtels, sonst der des schwächsten.",
);
const F_K: Field = masonry::F_K.when(BY_FLEXURE).help(
    "Needed for a top load or the wall's weight to count. Or choose unit and mortar.",
    "Nötig, damit Auflast und Eigenlast zählen. Oder Stein und Mörtel wählen.",
);
const K: Field = masonry::K.when(When::All(&[BY_FLEXURE, When::Absent(&F_K)]));
const UNIT_TYPE: Field = masonry::UNIT_TYPE
    .optional()
    .no_example()
    .when(When::All(&[BY_FLEXURE, masonry::LOOKS_UP]));
const HAS_UNITS: When = When::Any(&[BY_AREA, When::Given(&UNIT_TYPE)]);

/// By area there are no loads.
const PANEL_LOADS: &Section = &Section {
    rows: Some(Rows {
        noun: text("Load case", "Lastfall"),
        required: false,
        as_table: false,
    }),
    ..*LOADS
};

pub const PRESSURE_ACROSS: Field = PANEL_LOADS
    .field("w", "Lateral load", "Querlast")
    .quantity("w_Ed", KN_M2, PRESSURE)
    .when(BY_FLEXURE)
    .help(
        "Design pressure or suction, such as 1.5 times the wind.",
        "Bemessungswert von Druck oder Sog, etwa 1,5-facher Wind.",
    )
    .example("0.9 kN/m²")
    .lateral();

pub const TOP_LOAD: Field = PANEL_LOADS
    .field("n", "Min. top load", "Min. Auflast")
    .quantity("n_min", KN_M, LINE_LOAD)
    .optional()
    .when(BY_FLEXURE)
    .help(
        "The permanent load that always stands on the head.",
        "Die ständige Last, die immer auf dem Wandkopf steht.",
    );

pub const GREATEST_TOP_LOAD: Field = PANEL_LOADS
    .field("n_max", "Max. top load", "Max. Auflast")
    .quantity("n_max", KN_M, LINE_LOAD)
    .optional()
    .when(BY_FLEXURE)
    .help(
        "Design value. Left empty, 1.35 times the least.",
        "Bemessungswert. Leer: das 1,35-Fache der kleinsten.",
    );

const LOAD_NAME: Field = Field {
    section: PANEL_LOADS,
    ..loads::LOAD_NAME
}
.when(BY_FLEXURE);

pub const ALL: &[&[&Field]] = &[
    &[
        &PROCEDURE,
        &LENGTH,
        &wall::HEIGHT,
        &THICKNESS,
        &LEFT,
        &RIGHT,
        &BOTTOM,
        &TOP,
    ],
    &[
        &SHAPE,
        &ABOVE_GROUND,
        &WIND_ZONE,
        &storey::TERRAIN.on_tab_of(WALL),
    ],
    &[&ANNEX, &GAMMA_M, &F_XK1, &F_XK2, &F_K, &K],
    masonry::FORMULA_FIELDS,
    &[&UNIT_TYPE],
    &[
        &masonry::STRENGTH_CLASS.when(HAS_UNITS),
        &masonry::MORTAR.when(HAS_UNITS),
    ],
    &[
        &F_VK0,
        &masonry::HEAD_JOINTS.when(BY_FLEXURE),
        &masonry::PRODUCT.when(BY_FLEXURE),
        &masonry::APPROVAL.when(BY_FLEXURE),
    ],
    &[
        &masonry::UNIT_WEIGHT.when(BY_FLEXURE),
        &masonry::DENSITY_CLASS.when(When::All(&[
            BY_FLEXURE,
            When::Absent(&masonry::UNIT_WEIGHT),
        ])),
    ],
    &[&PRESSURE_ACROSS, &TOP_LOAD, &GREATEST_TOP_LOAD, &LOAD_NAME],
];
