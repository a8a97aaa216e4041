//! The inputs that hold for the whole wall, and its point loads.

use crate::calc::field::Section;
use crate::calc::prelude::*;
use crate::codes::en1991::WALLS_CLAUSE;
use crate::codes::en1998::masonry::GermanZone;
use crate::codes::facts;
use crate::methods::fields::loads::{self, LINE_LOAD, PRESSURE};
use crate::methods::fields::{rules, storey, wall};
use crate::model::stack::Approach;

choices! {
    pub enum Code {
        German = "DIN EN 1996";
        Din1053 = "DIN 1053-1" ["DIN 1053"];
        Eurocode = "EN 1996";
    }
}

/// Only a tab: its fields are the wall's.
pub(super) const ON_TOP: &Section = &Section {
    key: WALL.key,
    tab: text("Roof", "Dach"),
    rows: None,
};
/// Only a tab: its fields are options.
const RULES: &Section = &Section {
    key: OPTIONS.key,
    tab: text("Rules", "Regeln"),
    rows: None,
};
pub const POINT_LOADS: &Section = &Section::table(
    "point_loads",
    text("Beams", "Träger"),
    text("Point load", "Einzellast"),
    false,
);

const FACES_WIND: When = When::Is(&storey::ROLE, &["outer", "cavity"]);
const IS_PIER: When = When::Given(&LENGTH);
const FORCE: [f64; 3] = [0.0, 100_000.0, 5.0];

pub const LENGTH: Field = wall::LENGTH.optional().help(
    "Of a pier, or of a wall with point loads or forces in its plane. Left empty, a long wall is checked per metre.",
    "Eines Pfeilers oder einer Wand mit Einzellasten oder Kräften in ihrer Ebene. Leer: eine lange Wand, je Meter.",
);

pub const LOAD_WIDTH: Field = WALL
    .field("load_width", "Width of facade", "Einflussbreite")
    .quantity("b_w", M, [0.1, 50.0, 0.125])
    .optional()
    .help(
        "Whose loads and wind a pier takes: its length and half of each opening. Or enter the openings.",
        "Deren Lasten und Wind ein Pfeiler erhält: seine Länge und die halben Öffnungen. Oder die Öffnungen eingeben.",
    );

const fn opening(key: &'static str, symbol: &'static str, label: Text) -> Field {
    WALL.field(key, label.en, label.de)
        .quantity(symbol, M, [0.0, 20.0, 0.125])
        .optional()
        .when(When::Absent(&LOAD_WIDTH))
        .help(
            "Its width. The pier carries half of it.",
            "Ihre Breite. Der Pfeiler trägt die Hälfte.",
        )
}

pub const OPENING_LEFT: Field = opening(
    "opening_left",
    "w_1",
    text("Opening, left", "Öffnung links"),
);
pub const OPENING_RIGHT: Field = opening(
    "opening_right",
    "w_2",
    text("Opening, right", "Öffnung rechts"),
);

pub const OPENING_HEIGHT: Field = WALL
    .field("opening_height", "Opening height", "Öffnungshöhe")
    .quantity("h_w", M, [0.1, 20.0, 0.125])
    .optional()
    .when(When::Any(&[
        When::Given(&LOAD_WIDTH),
        When::Given(&OPENING_LEFT),
        When::Given(&OPENING_RIGHT),
    ]))
    .help(
        "Of the lowest opening. Left empty, the pier carries masonry in their place.",
        "Der niedrigsten Öffnung. Leer: Der Pfeiler trägt an ihrer Stelle Mauerwerk.",
    );

pub const LINTEL_BEARING: Field = WALL
    .field("lintel_bearing", "Lintel bearing", "Sturzauflager")
    .quantity("l_1", MM, [30.0, 3000.0, 25.0])
    .optional()
    .when(OPENING_HEIGHT.applies)
    .help(
        "The length on which the wider lintel rests. Left empty, 250 mm, and the proof stays open if that is too short.",
        "Auflagerlänge des breiteren Sturzes. Leer: 250 mm; reicht das nicht, bleibt der Nachweis offen.",
    );

pub const BUILDING_HEIGHT: Field = storey::BUILDING_HEIGHT.help(
    "Above ground; for a pitched roof, the mean of eaves and ridge. Left empty, that of this wall.",
    "Über Gelände; bei geneigtem Dach das Mittel aus Traufe und First. Leer: die dieser Wand.",
);

pub const FULL_STOREYS: Field = WALL
    .field("full_storeys", "Full storeys", "Vollgeschosse")
    .whole("", 1, 30)
    .optional()
    .help(
        "Without a converted attic; thin leaves and NM I allow two. Left empty, all storeys above ground.",
        "Ohne ausgebautes Dachgeschoss; dünne Tragschalen und NM I erlauben zwei. Leer: alle über Gelände.",
    );

pub const PLASTER: Field = wall::PLASTER.on_tab_of(WALL);

pub const WIND_ZONE: Field = storey::WIND_ZONE.on_tab_of(WALL).help(
    "With the terrain and the height it gives the wind on an outer wall.",
    "Mit Gelände und Höhe ergibt sie den Wind auf eine Außenwand.",
);
pub const TERRAIN: Field = storey::TERRAIN.on_tab_of(WALL);

pub const C_PE: Field = WALL
    .field("c_pe", "Wind coefficient", "Druckbeiwert")
    .quantity("c_pe", RATIO, [-3.0, 3.0, 0.1])
    .optional()
    .when(When::Both(&FACES_WIND, &When::Given(&WIND_ZONE)))
    .help(
        "Left empty, the suction of 1.4 at a corner of a tall building. Away from the corners it is 0.8.",
        "Leer: der Sog von 1,4 an der Ecke eines hohen Gebäudes. Abseits der Ecken beträgt er 0,8.",
    )
    .cite(WALLS_CLAUSE);

pub const WIND_PRESSURE: Field = WALL
    .field("wind_pressure", "Wind pressure", "Winddruck")
    .quantity("w_k", KN_M2, PRESSURE)
    .optional()
    .when(FACES_WIND)
    .help(
        "Characteristic, in place of that from the zone: above 25 m, or abroad. 0 for a party wall.",
        "Charakteristisch, statt aus der Zone: über 25 m oder im Ausland. 0 bei einer Haustrennwand.",
    );

pub(super) const fn line_load(key: &'static str, label: Text) -> Field {
    WALL.field(key, label.en, label.de)
        .quantity(key, KN_M, LINE_LOAD)
        .vertical()
        .optional()
        .on_tab_of(ON_TOP)
}

pub const ROOF: Field = line_load("g_roof", text("Roof", "Dach"))
    .symbol("g_R")
    .help(
        "Permanent load of a roof that stands on the highest slab, per metre of facade.",
        "Ständige Last eines Dachs, das auf der obersten Decke steht, je Meter Fassade.",
    );

pub const LEAST_ROOF: Field = line_load("g_roof_min", text("Roof, least", "Dach, kleinste"))
    .symbol("g_R,min")
    .when(When::Given(&ROOF))
    .help(
        "The part of the roof's load that every metre is sure to have. Left empty, all of it.",
        "Der Teil der Dachlast, den jeder Meter sicher erhält. Leer: die ganze.",
    );

pub const ROOF_SNOW: Field = line_load("s_roof", text("Its snow", "Sein Schnee"))
    .symbol("s_R")
    .help(
        "Characteristic, per metre of facade.",
        "Charakteristisch, je Meter Fassade.",
    );

pub const SNOW: Field = WALL
    .field("snow", "Snow on the slab", "Schnee auf Decke")
    .quantity("s_k", KN_M2, [0.0, 30.0, 0.05])
    .vertical()
    .optional()
    .on_tab_of(ON_TOP)
    .help(
        "Per area of a flat roof, with its shape factor.",
        "Je Fläche eines Flachdachs, samt Formbeiwert.",
    );

pub const G_ABOVE: Field = line_load("g_above", text("Wall above", "Wand darüber"))
    .symbol("g_ü")
    .help(
        "Per metre, from a wall that stands on this one. With =W2.g_foot, that position fills the empty fields below.",
        "Je Meter, aus einer Wand auf dieser. Mit =W2.g_foot füllt jene Position die leeren Felder darunter.",
    );

pub const Q_ABOVE: Field = line_load("q_above", text("Imposed above", "Nutzlast darüber"))
    .symbol("q_ü")
    .help(
        "The variable load of that wall, such as =W2.q_foot.",
        "Die veränderliche Last jener Wand, etwa =W2.q_foot.",
    );

pub const THICKNESS_ABOVE: Field = WALL
    .field("thickness_above", "Thickness above", "Dicke darüber")
    .quantity("t_ü", MM, [50.0, 1500.0, 5.0])
    .optional()
    .when(When::Given(&G_ABOVE))
    .on_tab_of(ON_TOP)
    .help(
        "Of the wall above. Left empty, that wall stands centred, and the highest slab counts as a roof.",
        "Der Wand darüber. Leer: Sie steht mittig, und die oberste Decke gilt als Dachdecke.",
    );

pub const STANDS_ON_SLAB: Field = WALL
    .field("stands_on_slab", "Stands on a slab", "Steht auf Decke")
    .flag(false)
    .help(
        "The foot is on a slab and a wall like those of the lowest storey, and not on a foundation.",
        "Der Fuß steht auf Decke und Wand wie denen des untersten Geschosses, nicht auf einem Fundament.",
    );

pub const PROPPED: Field = WALL
    .field("propped", "Propped in works", "Im Bau gestützt")
    .flag(false)
    .on_tab_of(ON_TOP)
    .help(
        "While new storeys are built, the old ones are propped against soil and wind. Else they must stand without a roof.",
        "Während der Aufstockung ist der Bestand gegen Erddruck und Wind gestützt. Sonst muss er ohne Dach stehen.",
    );

pub const SURCHARGE: Field = WALL
    .field("surcharge", "Surcharge", "Geländelast")
    .quantity("p", KN_M2, [0.0, 100.0, 0.5])
    .default("5 kN/m²")
    .help(
        "Imposed load on the ground beside a storey with fill.",
        "Verkehrslast auf dem Gelände neben einem angeschütteten Geschoss.",
    );

pub const SOIL_WEIGHT: Field = WALL
    .field("soil_weight", "Soil weight", "Bodenwichte")
    .quantity("γ_e", KN_M3, [10.0, 25.0, 1.0])
    .optional()
    .help(
        "Of the fill. Left empty, 20 kN/m³, or 19 under DIN 1053-1.",
        "Der Anschüttung. Leer: 20 kN/m³, nach DIN 1053-1 19.",
    );

pub const K_A: Field = WALL
    .field("k_a", "Earth pressure", "Erddruckbeiwert")
    .quantity("k_a", RATIO, [0.1, 1.0, 0.05])
    .default("0.3333")
    .help(
        "The default is active pressure for φ = 30°. More calls for the general method.",
        "Die Vorgabe ist aktiver Erddruck für φ = 30°. Mehr verlangt das genauere Verfahren.",
    );

pub const STANDARD: Field = RULES
    .field("standard", "Standard", "Norm")
    .choice::<Code>()
    .default("DIN EN 1996")
    .help(
        "DIN 1053-1 serves existing buildings. EN 1996 takes the Austrian or your own values.",
        "DIN 1053-1 dient dem Bestand. EN 1996 nimmt die österreichischen oder eigene Werte.",
    );

const IS_EUROCODE: When = When::Is(&STANDARD, &["DIN EN 1996", "EN 1996"]);

pub const ANNEX: Field = rules::ANNEX.optional().on_tab_of(RULES).when(IS_EUROCODE).help(
    "Left empty, the German ones under DIN EN 1996, and the recommended ones under EN 1996, which need γ_M.",
    "Leer: die deutschen bei DIN EN 1996, die empfohlenen bei EN 1996; diese brauchen γ_M.",
);

pub const EDITION: Field = rules::EDITION.on_tab_of(RULES).when(IS_EUROCODE);

pub const GAMMA_M: Field = Field {
    clause: None,
    ..rules::GAMMA_M
}
.on_tab_of(RULES)
.when(IS_EUROCODE)
.help(
    "Left empty, the national value.",
    "Leer: der nationale Wert.",
);

pub const PROCEDURE: Field = RULES
    .field("procedure", "Procedure", "Verfahren")
    .choice::<Approach>()
    .default("automatic")
    .help(
        "Automatic takes the simplified method where it applies and passes, and else the general one.",
        "Automatisch nimmt das vereinfachte Verfahren, wo es gilt und erfüllt ist, und sonst das genauere.",
    );

pub const SLAB_MODULUS: Field = RULES
    .field("E_slab", "Slab modulus", "E-Modul der Decke")
    .quantity("E_cm", N_MM2, [5000.0, 50_000.0, 1000.0])
    .default("30000 N/mm²")
    .help(
        "For the moments at the nodes. The default is that of C20/25.",
        "Für die Knotenmomente. Die Vorgabe gilt für C20/25.",
    );

pub const ALPHA_N: Field = RULES
    .field("alpha_n", "Reduce imposed", "Nutzlast mindern")
    .flag(false)
    .when(IS_EUROCODE)
    .help(
        "By α_n = 0.7 + 0.6/n under more than two floors of the same use.",
        "Mit α_n = 0,7 + 0,6/n unter mehr als zwei Decken gleicher Nutzung.",
    )
    .cite(facts::SEVERAL_STOREYS.clause());

pub const PSI_0: Field = loads::PSI_0_Q.on_tab_of(RULES).when(IS_EUROCODE);

pub const PSI_2: Field = loads::PSI_2.optional().on_tab_of(RULES).when(IS_PIER).help(
    "The share of the imposed load in an earthquake. Left empty, 0.3, or 0.6 with a use of category C.",
    "Der Anteil der Nutzlast beim Erdbeben. Leer: 0,3, bei einer Nutzung der Kategorie C 0,6.",
);

pub const ZONE: Field = RULES
    .field("zone", "Earthquake zone", "Erdbebenzone")
    .choice::<GermanZone>()
    .optional()
    .when(IS_PIER)
    .help(
        "The German zone sets the least size of a wall that braces. Left empty, EN 1998-1 does.",
        "Die deutsche Zone bestimmt die Mindestmaße einer aussteifenden Wand. Leer: EN 1998-1.",
    );

pub const A_G_S: Field = RULES
    .field("a_gS", "Acceleration", "Beschleunigung")
    .quantity("a_g·S", M_S2, [0.0, 20.0, 0.1])
    .optional()
    .when(When::All(&[IS_PIER, When::Absent(&ZONE)]))
    .help(
        "Of the ground. Up to 0.1 g a wall may be smaller. Left empty, the strict limits hold.",
        "Des Bodens. Bis 0,1 g darf die Wand kleiner sein. Leer: Es gelten die strengen Grenzen.",
    );

pub const OF_THE_WALL: &[&Field] = &[
    &storey::ROLE,
    &WIND_ZONE.example("2"),
    &TERRAIN.example("inland"),
    &C_PE,
    &WIND_PRESSURE,
    &BUILDING_HEIGHT,
    &LENGTH,
    &LOAD_WIDTH,
    &OPENING_LEFT,
    &OPENING_RIGHT,
    &OPENING_HEIGHT,
    &LINTEL_BEARING,
    &wall::HELD_SIDES,
    &wall::SIDE_DISTANCE,
    &PLASTER,
    &SURCHARGE,
    &SOIL_WEIGHT,
    &K_A,
    &FULL_STOREYS,
    &storey::GARAGE,
    &STANDS_ON_SLAB,
];

pub const OF_THE_ROOF: &[&Field] = &[
    &ROOF,
    &ROOF_SNOW,
    &SNOW,
    &LEAST_ROOF,
    &PROPPED,
    &G_ABOVE,
    &Q_ABOVE,
    &THICKNESS_ABOVE,
];

pub const OF_THE_RULES: &[&Field] = &[
    &STANDARD,
    &ANNEX,
    &EDITION,
    &GAMMA_M,
    &PROCEDURE,
    &SLAB_MODULUS,
    &ALPHA_N,
    &PSI_0,
    &PSI_2,
    &ZONE,
    &A_G_S,
];

pub const ON_STOREY: Field = POINT_LOADS.field("storey", "Storey", "Geschoss").help(
    "The name of the storey on whose head it bears.",
    "Name des Geschosses, auf dessen Wandkopf sie liegt.",
);

pub const POINT_G: Field = POINT_LOADS
    .field("G", "Permanent", "Ständig")
    .quantity("G_k", KN, FORCE)
    .vertical()
    .help("Characteristic.", "Charakteristisch.");

pub const POINT_Q: Field = POINT_LOADS
    .field("Q", "Variable", "Veränderlich")
    .quantity("Q_k", KN, FORCE)
    .vertical()
    .help("Characteristic.", "Charakteristisch.");

pub const POSITION: Field = POINT_LOADS
    .field("edge_distance", "From the end", "Randabstand")
    .quantity("a_1", M, [0.0, 50.0, 0.125])
    .help(
        "From the wall's end to the edge of the bearing; the same end for all.",
        "Vom Wandende bis zum Rand des Auflagers; für alle vom selben Ende.",
    );

pub const BEARING_LENGTH: Field = POINT_LOADS
    .field("bearing_length", "Bearing length", "Auflagerlänge")
    .quantity("l_1", MM, [30.0, 3000.0, 10.0])
    .help("Along the wall.", "In Wandrichtung.");

pub const BEARING_WIDTH: Field = POINT_LOADS
    .field("bearing_width", "Bearing width", "Auflagerbreite")
    .quantity("b_1", MM, [30.0, 1500.0, 5.0])
    .help("Across the wall.", "Quer zur Wand.");

pub const ECCENTRICITY: Field = POINT_LOADS
    .field("eccentricity", "Eccentricity", "Ausmitte")
    .quantity("e", MM, [0.0, 750.0, 5.0])
    .optional()
    .help(
        "From the middle of the wall's thickness. Left empty, the bearing is flush with one face.",
        "Von der Mitte der Wanddicke. Leer: Das Auflager ist einseitig bündig.",
    );

pub const OF_A_POINT_LOAD: &[&Field] = &[
    &ON_STOREY,
    &POINT_G,
    &POINT_Q,
    &POSITION,
    &BEARING_LENGTH,
    &BEARING_WIDTH,
    &ECCENTRICITY,
];
