//! The inputs that only a house from its plan has: openings, slabs, beams, columns, roof, ground and rules.

use super::fields::{AREA_LOAD, AUTOMATIC, COORDINATE, LINE_LOAD, MODEL, SITE, STOREYS, WALLS};
use crate::calc::field::Section;
use crate::calc::prelude::*;
use crate::codes::bracing::{Direction, PerAxis};
use crate::codes::masonry::{Support, WallRole};
use crate::methods::wall;
use crate::model::plan::roof::RoofSupport;
use crate::model::plan::slab::{Span, Surface};

pub const OPENINGS: &Section = &Section::table(
    "openings",
    text("Openings", "Öffnungen"),
    text("Opening", "Öffnung"),
    false,
);
pub const SLABS: &Section = &Section::table(
    "slabs",
    text("Slabs", "Decken"),
    text("Part", "Teil"),
    false,
);
pub const BEAMS: &Section = &Section::table(
    "beams",
    text("Beams", "Träger"),
    text("Beam", "Unterzug"),
    false,
);
pub const COLUMNS: &Section = &Section::table(
    "columns",
    text("Columns", "Stützen"),
    text("Column", "Stütze"),
    false,
);
pub const ROOF: &Section = &Section {
    key: "roof",
    tab: SITE.tab,
    rows: None,
};

const BEARING: [f64; 3] = [30.0, 1500.0, 5.0];

/// The two points of a line, or two opposite corners of a rectangle.
pub struct Ends {
    pub start: PerAxis<&'static Field>,
    pub end: PerAxis<&'static Field>,
}

/// The lowest and the highest storey of a member.
pub struct Extent {
    pub from: &'static Field,
    pub to: &'static Field,
}

pub const fn coordinate(list: &'static Section, key: &'static str, help: Text) -> Field {
    let label = match key.as_bytes() {
        b"x1" => text("Start, x", "Anfang, x"),
        b"y1" => text("Start, y", "Anfang, y"),
        b"x2" => text("End, x", "Ende, x"),
        _ => text("End, y", "Ende, y"),
    };
    list.field(key, label.en, label.de)
        .quantity(key, M, COORDINATE)
        .help(help.en, help.de)
}

macro_rules! ends {
    ($list:expr, $help:expr) => {
        Ends {
            start: PerAxis {
                x: &coordinate($list, "x1", $help),
                y: &coordinate($list, "y1", $help),
            },
            end: PerAxis {
                x: &coordinate($list, "x2", $help),
                y: &coordinate($list, "y2", $help),
            },
        }
    };
}

const fn from(list: &'static Section) -> Field {
    list.field("from", "From", "Von").optional().help(
        "Its lowest storey, by name or number. Left empty, the lowest there is.",
        "Unterstes Geschoss, als Name oder Nummer. Leer: das unterste, das es gibt.",
    )
}

const fn to(list: &'static Section) -> Field {
    list.field("to", "To", "Bis").optional().help(
        "Its highest storey, by name or number. Left empty, the highest there is.",
        "Oberstes Geschoss, als Name oder Nummer. Leer: das oberste, das es gibt.",
    )
}

const fn name(list: &'static Section) -> Field {
    list.field("name", "Name", "Name")
        .optional()
        .help("What it is called in the plan.", "Name im Grundriss.")
}

pub const SPAN: Field = STOREYS
    .field("span", "Spans", "Spannt")
    .choice::<Span>()
    .default("both")
    .when(AUTOMATIC)
    .help(
        "A one-way slab bears only on the walls across its span.",
        "Eine einachsig gespannte Decke liegt nur auf den Wänden quer zu ihrer Spannrichtung auf.",
    );
pub const FILL: Field = STOREYS
    .field("fill_height", "Fill height", "Anschütthöhe")
    .quantity("h_e", M, [0.0, 30.0, 0.05])
    .optional()
    .when(AUTOMATIC)
    .help(
        "Of the soil around the outer walls, above this storey's floor.",
        "Des Erdreichs um die Außenwände, über dem Boden dieses Geschosses.",
    );

pub const OF_A_STOREY: &[&Field] = &[&SPAN, &FILL];

const fn stated(key: &'static str, en: &'static str, de: &'static str) -> Field {
    WALLS.field(key, en, de).optional().when(AUTOMATIC).help(
        "For all its piers, in place of what the plan shows.",
        "Für alle ihre Pfeiler, statt dessen, was der Grundriss zeigt.",
    )
}

/// With entered areas it tells what a wall needs reserve for.
const fn stated_in_any_building(key: &'static str, en: &'static str, de: &'static str) -> Field {
    WALLS.field(key, en, de).optional().help(
        "For all its piers, in place of what the plan shows. With entered areas, the wall needs reserve for it.",
        "Für alle ihre Pfeiler, statt dessen, was der Grundriss zeigt. Bei eingegebenen Flächen braucht die Wand Reserve dafür.",
    )
}

pub const ROLE: Field =
    stated_in_any_building("role", "Kind of wall", "Wandart").choice::<WallRole>();
pub const SUPPORT: Field =
    stated_in_any_building("support", "Support", "Auflager").choice::<Support>();
pub const SLAB_SPAN: Field = stated_in_any_building("slab_span", "Slab span", "Stützweite")
    .quantity("l_f", M, [0.5, 20.0, 0.25]);
pub const BEARING_DEPTH: Field =
    stated_in_any_building("bearing_depth", "Bearing depth", "Auflagertiefe")
        .quantity("a", MM, BEARING);
pub const HELD_SIDES: Field = stated("held_sides", "Held sides", "Halterungen").whole("", 0, 2);
pub const SIDE_DISTANCE: Field = stated("side_distance", "Between held sides", "Querwandabstand")
    .quantity("b", M, [0.1, 50.0, 0.125])
    .when(When::Is(&HELD_SIDES, &["1", "2"]))
    .help(
        "From one cross wall to the other, or to the free edge. Left empty, the pier's length.",
        "Von Querwand zu Querwand oder zum freien Rand. Leer: die Pfeilerlänge.",
    );
pub const WALL_FILL: Field = stated("fill_height", "Fill height", "Anschütthöhe")
    .quantity("h_e", M, [0.0, 30.0, 0.05])
    .help(
        "Above the foot of this wall, where it differs from that of the storeys.",
        "Über dem Fuß dieser Wand, wo sie von der der Geschosse abweicht.",
    );

pub const OF_A_WALL: &[&Field] = &[
    &ROLE,
    &SUPPORT,
    &SLAB_SPAN,
    &BEARING_DEPTH,
    &HELD_SIDES,
    &SIDE_DISTANCE,
    &WALL_FILL,
];

pub const IN_WALL: Field = OPENINGS.field("wall", "Wall", "Wand").help(
    "The name of its wall. Several, like “S, N”, get the same openings.",
    "Name ihrer Wand. Mehrere wie „S, N“ erhalten dieselben Öffnungen.",
);
pub const AT: Field = OPENINGS
    .field("at", "At", "Bei")
    .quantity("s", M, [0.0, 1000.0, 0.125])
    .help(
        "From the start of the wall to the near edge of the opening.",
        "Vom Anfang der Wand bis zur ersten Kante der Öffnung.",
    );
pub const WIDTH: Field = OPENINGS
    .field("width", "Width", "Breite")
    .quantity("b", M, [0.1, 20.0, 0.125])
    .help("Its clear width.", "Ihre lichte Breite.");
pub const OPENING_HEIGHT: Field = OPENINGS
    .field("height", "Height", "Höhe")
    .quantity("h", M, [0.1, 20.0, 0.125])
    .optional()
    .help(
        "The rest of the storey is masonry, which the piers carry. Left empty, they carry masonry in its place.",
        "Der Rest des Geschosses ist Mauerwerk, das die Pfeiler tragen. Leer: Sie tragen an ihrer Stelle Mauerwerk.",
    );
pub const COUNT: Field = OPENINGS
    .field("count", "Count", "Anzahl")
    .whole("n", 1, 100)
    .optional()
    .help(
        "Of equal openings in a row.",
        "Gleicher Öffnungen in einer Reihe.",
    );
pub const SPACING: Field = OPENINGS
    .field("spacing", "Spacing", "Abstand")
    .quantity("e", M, [0.1, 100.0, 0.125])
    .optional()
    .when(When::Given(&COUNT))
    .help(
        "From one opening to the same edge of the next. Left empty, the row ends as far from the wall's end as it starts.",
        "Von einer Öffnung zur selben Kante der nächsten. Leer: Die Reihe endet so weit vor dem Wandende, wie sie beginnt.",
    );
pub const LINTEL_BEARING: Field = OPENINGS
    .field("bearing", "Lintel bearing", "Sturzauflager")
    .quantity("l_1", MM, BEARING)
    .optional()
    .help(
        "With it, the bearings are always checked. Left empty, it is 250 mm, and they are checked where they could govern.",
        "Damit werden die Auflager immer nachgewiesen. Leer: 250 mm, nachgewiesen, wo sie maßgebend sein können.",
    );
pub const OPENING_STOREYS: Extent = Extent {
    from: &from(OPENINGS),
    to: &to(OPENINGS),
};

pub const OF_AN_OPENING: &[&Field] = &[
    &IN_WALL,
    &AT,
    &WIDTH,
    &OPENING_HEIGHT,
    &COUNT,
    &SPACING,
    OPENING_STOREYS.from,
    OPENING_STOREYS.to,
    &LINTEL_BEARING,
];

pub const SURFACE: Field = SLABS.field("kind", "Kind", "Art").choice::<Surface>().help(
    "A rectangle that adds to the slab above a storey, changes its loads or is cut out of it. Later rows lie on top.",
    "Ein Rechteck, das die Decke über einem Geschoss erweitert, ihre Lasten ändert oder ausgeschnitten ist. Spätere Zeilen liegen oben.",
);
pub const CORNERS: Ends = ends!(
    SLABS,
    text(
        "Of one of two opposite corners.",
        "Einer von zwei gegenüberliegenden Ecken."
    )
);
const IS_BUILT: When = When::Is(&SURFACE, &["floor", "stair", "balcony"]);
pub const PART_PERMANENT: Field = SLABS
    .field("g", "Permanent", "Ständig")
    .quantity("g_k", KN_M2, AREA_LOAD)
    .optional()
    .when(IS_BUILT)
    .help(
        "Left empty, that of the storey; in a stair opening, none.",
        "Leer: die des Geschosses; in einer Treppenöffnung keine.",
    );
pub const PART_IMPOSED: Field = SLABS
    .field("q", "Imposed", "Nutzlast")
    .quantity("q_k", KN_M2, AREA_LOAD)
    .optional()
    .when(IS_BUILT)
    .help(
        "Left empty, that of the storey, but at least 4 kN/m² on a balcony and 3 on stairs that have a g.",
        "Leer: die des Geschosses, aber mindestens 4 kN/m² auf Balkonen und 3 auf Treppen, die ein g haben.",
    );
pub const PART_SPAN: Field = SLABS
    .field("span", "Spans", "Spannt")
    .choice::<Span>()
    .optional()
    .when(When::Is(&SURFACE, &["floor"]))
    .help("Left empty, as in the storey.", "Leer: wie im Geschoss.");
pub const PART_STOREYS: Extent = Extent {
    from: &from(SLABS),
    to: &to(SLABS),
};

pub const OF_A_SLAB_PART: &[&Field] = &[
    &SURFACE,
    CORNERS.start.x,
    CORNERS.start.y,
    CORNERS.end.x,
    CORNERS.end.y,
    PART_STOREYS.from,
    PART_STOREYS.to,
    &PART_PERMANENT,
    &PART_IMPOSED,
    &PART_SPAN,
];

pub const BEAM_NAME: Field = name(BEAMS);
pub const BEAM_ENDS: Ends = ends!(
    BEAMS,
    text(
        "It lies under the slab, and each end on a pier or a column.",
        "Er liegt unter der Decke, jedes Ende auf einem Pfeiler oder einer Stütze."
    )
);
pub const BEAM_WIDTH: Field = BEAMS
    .field("width", "Width", "Breite")
    .quantity("b", MM, BEARING)
    .help(
        "Of the beam, or of its bearing plate.",
        "Des Unterzugs oder seiner Auflagerplatte.",
    );
pub const BEAM_BEARING: Field = BEAMS
    .field("bearing", "Bearing", "Auflager")
    .quantity("l_1", MM, BEARING)
    .help(
        "The length with which it rests on a wall.",
        "Die Länge, mit der er auf einer Wand liegt.",
    );
pub const BEAM_WEIGHT: Field = BEAMS
    .field("g", "Own weight", "Eigenlast")
    .quantity("g_k", KN_M, LINE_LOAD)
    .optional()
    .help(
        "Left empty, that of concrete, 0.4 m deep below the slab.",
        "Leer: die von Beton, 0,4 m hoch unter der Decke.",
    );
pub const BEAM_STOREYS: Extent = Extent {
    from: &from(BEAMS),
    to: &to(BEAMS),
};

pub const OF_A_BEAM: &[&Field] = &[
    &BEAM_NAME,
    BEAM_ENDS.start.x,
    BEAM_ENDS.start.y,
    BEAM_ENDS.end.x,
    BEAM_ENDS.end.y,
    &BEAM_WIDTH,
    &BEAM_BEARING,
    BEAM_STOREYS.from,
    BEAM_STOREYS.to,
    &BEAM_WEIGHT,
];

const fn place(key: &'static str, en: &'static str, de: &'static str) -> Field {
    COLUMNS
        .field(key, en, de)
        .quantity(key, M, COORDINATE)
        .help("Of its axis.", "Ihrer Achse.")
}

pub const COLUMN_NAME: Field = name(COLUMNS);
pub const COLUMN_AT: PerAxis<&Field> = PerAxis {
    x: &place("x", "Centre, x", "Mitte, x"),
    y: &place("y", "Centre, y", "Mitte, y"),
};
pub const COLUMN_WIDTH: Field = COLUMNS
    .field("width", "Width", "Breite")
    .quantity("b", MM, BEARING)
    .help(
        "The side of a square column or of its base plate. It weighs as much as concrete.",
        "Die Seite einer quadratischen Stütze oder ihrer Fußplatte. Sie wiegt so viel wie Beton.",
    );
pub const DESIGNED: Field = COLUMNS.field("designed", "Designed", "Bemessen").flag(false).help(
    "You state that it is designed elsewhere for its loads. Until then, that proof is open.",
    "Sie erklären, dass sie anderswo für ihre Lasten bemessen ist. Bis dahin ist der Nachweis offen.",
);
pub const COLUMN_STOREYS: Extent = Extent {
    from: &from(COLUMNS),
    to: &to(COLUMNS),
};

pub const OF_A_COLUMN: &[&Field] = &[
    &COLUMN_NAME,
    COLUMN_AT.x,
    COLUMN_AT.y,
    &COLUMN_WIDTH,
    COLUMN_STOREYS.from,
    COLUMN_STOREYS.to,
    &DESIGNED,
];

pub const PITCH: Field = ROOF
    .field("pitch", "Roof pitch", "Dachneigung")
    .quantity("α", DEGREE, [0.0, 70.0, 5.0])
    .optional()
    .help(
        "Of a roof with two equal slopes that start at the top slab. Empty for a flat roof.",
        "Eines Satteldachs, das an der obersten Decke beginnt. Leer: Flachdach.",
    );
pub const SNOW: Field = ROOF
    .field("snow", "Snow", "Schnee")
    .quantity("s", KN_M2, [0.0, 30.0, 0.05])
    .optional()
    .help(
        "Per area in plan, with its shape factor. A pitched roof needs it.",
        "Je Grundfläche, samt Formbeiwert. Ein geneigtes Dach braucht ihn.",
    );
const IS_PITCHED: When = When::Given(&PITCH);
pub const ROOF_WEIGHT: Field = ROOF
    .field("g", "Roof weight", "Dachlast")
    .quantity("g_k", KN_M2, AREA_LOAD)
    .when(IS_PITCHED)
    .help("Per area of its surface.", "Je Dachfläche.");
pub const RIDGE: Field = ROOF
    .field("ridge", "Ridge along", "First in")
    .choice::<Direction>()
    .optional()
    .when(IS_PITCHED)
    .help(
        "Left empty, along the longer side.",
        "Leer: in Richtung der längeren Seite.",
    );
pub const OVERHANG: Field = ROOF
    .field("overhang", "Overhang", "Dachüberstand")
    .quantity("ü", M, [0.0, 3.0, 0.1])
    .default("0.5 m")
    .when(IS_PITCHED)
    .help(
        "Beyond the slab, on all sides.",
        "Über die Decke hinaus, ringsum.",
    );
pub const RESTS_ON: Field = ROOF
    .field("rests_on", "Rests on", "Steht auf")
    .choice::<RoofSupport>()
    .default("eaves")
    .when(IS_PITCHED)
    .help(
        "Rafters and trusses rest on the eaves walls. The posts of a purlin roof load the slab.",
        "Sparren und Binder liegen auf den Traufwänden. Die Pfosten eines Pfettendachs belasten die Decke.",
    );
pub const GABLES: Field = ROOF
    .field("gables", "Gables", "Giebel")
    .flag(true)
    .when(IS_PITCHED)
    .help(
        "Masonry gables stand on the outer walls across the ridge.",
        "Auf den Außenwänden quer zum First stehen gemauerte Giebel.",
    );
pub const GABLE_TYPE: Field = ROOF
    .field("gable_type", "Gable type", "Giebeltyp")
    .optional()
    .when(When::Is(&GABLES, &["true"]))
    .help(
        "The name of a wall type. Left empty, that of the wall below.",
        "Name eines Wandtyps. Leer: der der Wand darunter.",
    );

pub const OF_THE_ROOF: &[&Field] = &[
    &PITCH,
    &SNOW,
    &ROOF_WEIGHT,
    &RIDGE,
    &OVERHANG,
    &RESTS_ON,
    &GABLES,
    &GABLE_TYPE,
];

/// A field of `wall`, among a building's options.
const fn taken(field: Field, tab: &Section, applies: When) -> Field {
    Field {
        section: MODEL,
        tab: tab.tab,
        applies,
        ..field
    }
}

pub const SURCHARGE: Field = taken(wall::fields::SURCHARGE, SITE, AUTOMATIC);
pub const SOIL_WEIGHT: Field = taken(wall::fields::SOIL_WEIGHT, SITE, AUTOMATIC);
pub const K_A: Field = taken(wall::fields::K_A, SITE, AUTOMATIC);

pub const OF_THE_GROUND: &[&Field] = &[&SURCHARGE, &SOIL_WEIGHT, &K_A];

pub const STANDARD: Field = taken(wall::fields::STANDARD, MODEL, AUTOMATIC);
const IS_EUROCODE: When = When::Is(&STANDARD, &["DIN EN 1996", "EN 1996"]);
pub const EDITION: Field = taken(wall::fields::EDITION, MODEL, IS_EUROCODE);
pub const SLAB_MODULUS: Field = taken(wall::fields::SLAB_MODULUS, MODEL, AUTOMATIC);

pub const TOOTHED: Field = MODEL
    .field("toothed", "Count flanges", "Flansche ansetzen")
    .flag(false)
    .when(AUTOMATIC)
    .help(
        "You state that walls of one masonry are toothed in where they meet. A pier that fails in its plane then counts its flanges.",
        "Sie erklären, dass Wände aus gleichem Mauerwerk verzahnt sind. Ein Pfeiler, der in seiner Ebene versagt, setzt dann Flansche an.",
    );

pub const CAST_SLABS: Field = MODEL
    .field("cast_slabs", "Cast on all walls", "Auf allen Wänden betoniert")
    .flag(false)
    .when(AUTOMATIC)
    .help(
        "You state that one-way slabs are cast on the walls along their span too, and have cross bars. Their weight then holds those walls down.",
        "Sie erklären, dass einachsige Decken auch auf den Wänden längs ihrer Spannrichtung betoniert und querbewehrt sind. Ihr Gewicht hält diese dann nieder.",
    );

pub const OF_THE_RULES: &[&Field] = &[
    &STANDARD,
    &taken(wall::fields::ANNEX, MODEL, IS_EUROCODE),
    &EDITION,
    &taken(wall::fields::GAMMA_M, MODEL, IS_EUROCODE),
    &taken(wall::fields::PROCEDURE, MODEL, AUTOMATIC),
    &SLAB_MODULUS,
    &TOOTHED,
    &CAST_SLABS,
];
