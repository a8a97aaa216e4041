//! The inputs of a building, but for its wall types.

use super::plan_fields::{Ends, Extent, coordinate};
use crate::calc::field::Section;
use crate::calc::prelude::*;
use crate::codes::bracing::{Deformation, Direction, PerAxis, REDISTRIBUTION_CLAUSE};
use crate::codes::en1998::masonry::GermanZone;
use crate::codes::en1998::{self, Ground, METHOD_CLAUSE, SpectrumType};
use crate::codes::facts;
use crate::methods::fields::{loads, storey};
use crate::model::building::floors::{Model, Overturning};

/// Only a tab: its fields are options.
pub const SITE: &Section = &Section {
    key: MODEL.key,
    tab: text("Site", "Ort"),
    rows: None,
};
pub const MODEL: &Section = &Section {
    key: "options",
    tab: text("Model", "Modell"),
    rows: None,
};
const SEISMIC: &Section = &Section {
    key: "seismic",
    tab: text("Quake", "Beben"),
    rows: None,
};
pub const STOREYS: &Section = &Section::table(
    "storeys",
    text("Storeys", "Geschosse"),
    text("Storey", "Geschoss"),
    true,
);
pub const WALLS: &Section =
    &Section::table("walls", text("Walls", "Wände"), text("Wall", "Wand"), false);
pub const WIND: &Section =
    &Section::table("wind", Text::same("Wind"), text("Band", "Bereich"), false);

pub const COORDINATE: [f64; 3] = [-1000.0, 1000.0, 0.25];
const EXTENT: [f64; 3] = [0.5, 1000.0, 0.5];
pub const AREA_LOAD: [f64; 3] = [0.0, 100.0, 0.25];
pub const LINE_LOAD: [f64; 3] = [0.0, 2000.0, 1.0];

choices! {
    pub enum Tributary {
        Entered = "entered", "entered", "eingegeben" ["manual"];
        Automatic = "automatic", "from the plan", "aus dem Grundriss";
    }
}

pub const TRIBUTARY: Field = MODEL.field("tributary", "Tributary areas", "Einzugsflächen").choice::<Tributary>().default("entered").help(
        "From the plan, each pier gets its loads and all the proofs of a wall. Entered areas serve the bracing alone.",
        "Aus dem Grundriss erhält jeder Pfeiler seine Lasten und alle Nachweise einer Wand. Eingegebene Flächen dienen nur der Aussteifung.",
).example("automatic");
pub const AUTOMATIC: When = When::Is(&TRIBUTARY, &["automatic"]);
pub const ENTERED: When = When::Is(&TRIBUTARY, &["entered"]);

pub const SIZE_X: Field = MODEL
    .field("size_x", "Plan size in x", "Grundrissmaß in x")
    .quantity("L_x", M, EXTENT)
    .optional()
    .help(
        "The plan then runs from 0 to this value. Left empty, it reaches as far as the walls.",
        "Der Grundriss reicht dann von 0 bis zu diesem Wert. Leer: so weit wie die Wände.",
    );
pub const SIZE_Y: Field = Field {
    help: SIZE_X.help,
    ..MODEL.field("size_y", "Plan size in y", "Grundrissmaß in y")
}
.quantity("L_y", M, EXTENT)
.optional();
pub const DEFORMATION: Field = MODEL
    .field("stiffness", "Stiffness", "Steifigkeit")
    .choice::<Deformation>()
    .default("bending-and-shear")
    .help(
        "Which deformations share the load among the walls.",
        "Welche Verformungen die Last auf die Wände verteilen.",
    );
pub const BRACING: Field = MODEL.field("bracing", "Bracing model", "Aussteifung").choice::<Model>().default("storeys").help(
        "Cantilevers that bend together over the whole height give long walls up to a fifth more moment.",
        "Kragarme, die sich über die ganze Höhe gemeinsam verformen, geben langen Wänden bis zu einem Fünftel mehr Moment.",
);
pub const OVERTURNING: Field =
    MODEL.field("overturning", "Overturning", "Kippmoment").choice::<Overturning>().default("cantilevers").help(
        "Coupled walls in one line carry the moment by normal forces, if lintels and slabs can join them.",
        "Gekoppelte Wände einer Flucht tragen das Moment über Normalkräfte ab, wenn Stürze und Decken sie verbinden.",
    );
pub const WIND_ECCENTRICITY: Field = MODEL
    .field("wind_eccentricity", "Wind off centre", "Windausmitte")
    .quantity("e_w", PERCENT, [0.0, 25.0, 5.0])
    .optional()
    .help(
        "The wind acts this share of the plan size beside its centre. Left empty, 10 % from a zone, and 0 from bands.",
        "Der Wind greift um diesen Anteil des Grundrissmaßes neben der Mitte an. Leer: 10 % bei einer Zone, 0 bei Bereichen.",
);
pub const WIND_ZONE: Field = Field { section: MODEL, tab: SITE.tab, ..storey::WIND_ZONE }.help(
        "With terrain and height it gives the wind. Bands of wind take its place for the building as a whole.",
        "Mit Gelände und Höhe ergibt sie den Wind. Windbereiche ersetzen sie für das Gebäude im Ganzen.",
).example("2");
pub const TERRAIN: Field = Field {
    section: MODEL,
    tab: SITE.tab,
    ..storey::TERRAIN
}
.example("inland");
pub const PSI_0_Q: Field = Field {
    section: MODEL,
    tab: MODEL.tab,
    ..loads::PSI_0_Q
}
.help(
    "Combination factor of the imposed load under wind.",
    "Kombinationsbeiwert der Nutzlast bei Wind.",
);

pub const ACCELERATION: Field = SEISMIC
    .field("a_gR", "Acceleration", "Beschleunigung")
    .quantity("a_gR", M_S2, [0.01, 10.0, 0.05])
    .optional()
    .help(
        "Reference ground acceleration of the site. Left empty, that of the zone, or no earthquake.",
        "Referenzbodenbeschleunigung des Standorts. Leer: die der Zone, oder kein Erdbeben.",
    )
    .cite(METHOD_CLAUSE)
    .lateral();
const SHAKES: When = When::Any(&[When::Given(&ACCELERATION), When::Given(&ZONE)]);
pub const ZONE: Field = SEISMIC
    .field("zone", "German zone", "Erdbebenzone")
    .choice::<GermanZone>()
    .optional().help(
        "Of DIN EN 1998-1/NA:2011. It gives a_gR, and the least size of an unreinforced wall that braces.",
        "Nach DIN EN 1998-1/NA:2011. Sie ergibt a_gR und die Mindestmaße einer unbewehrten aussteifenden Wand.",
    )
    .cite(facts::GERMAN_ZONES.clause());
pub const GROUND: Field = SEISMIC
    .field("ground", "Ground type", "Baugrundklasse")
    .choice::<Ground>()
    .optional()
    .when(SHAKES)
    .help(
        "Sets S and the corner periods; A-R to C-S are the German classes. Without it, enter all four.",
        "Bestimmt S und die Eckperioden; A-R bis C-S sind die deutschen Klassen. Ohne sie alle vier Werte eingeben.",
    )
    .cite(METHOD_CLAUSE)
    .example("B");
pub const SPECTRUM_TYPE: Field = SEISMIC
    .field("spectrum_type", "Spectrum type", "Spektrumstyp")
    .choice::<SpectrumType>()
    .default("1")
    .when(When::Is(&GROUND, &["A", "B", "C", "D", "E"]))
    .help("Austria uses type 1.", "In Österreich gilt Typ 1.");
pub const IMPORTANCE: Field = SEISMIC
    .field("importance", "Importance factor", "Bedeutungsbeiwert")
    .quantity("γ_I", RATIO, [0.5, 2.0, 0.1])
    .default("1")
    .when(SHAKES)
    .help(
        "Importance factor; 1 for ordinary buildings.",
        "Bedeutungsbeiwert; 1 für gewöhnliche Bauten.",
    );
pub const BEHAVIOUR: Field = SEISMIC
    .field("q", "Behaviour factor", "Verhaltensbeiwert")
    .quantity("q", RATIO, [1.0, 5.0, 0.25]).default("1.5")
    .when(SHAKES)
    .help(
        "By the weakest bracing wall: usually 1.5 if unreinforced, 2 if confined and 2.5 if reinforced.",
        "Nach der schwächsten aussteifenden Wand: üblich sind 1,5 unbewehrt, 2 eingefasst und 2,5 bewehrt.",
    )
    .cite(METHOD_CLAUSE)
    .example("1.5");
pub const REGULAR: Field = SEISMIC
    .field("regular", "Regular", "Regelmäßig")
    .flag(true)
    .when(SHAKES)
    .help(
        "You state that the building is regular in plan and elevation. The program tests twist, setbacks, and jumps in stiffness and weight.",
        "Sie erklären das Gebäude für regelmäßig in Grund- und Aufriss. Geprüft werden Verdrehung, Rücksprünge und Sprünge in Steifigkeit und Gewicht.",
    )
    .cite(METHOD_CLAUSE);
pub const ACCIDENTAL_TORSION: Field = SEISMIC
    .field(
        "accidental_torsion",
        "Accidental torsion",
        "Zufällige Torsion",
    )
    .flag(true)
    .when(SHAKES)
    .help(
        "Moves the masses by 5 % of the plan size to either side.",
        "Verschiebt die Massen um 5 % des Grundrissmaßes nach beiden Seiten.",
    )
    .cite(en1998::TORSION_CLAUSE);
pub const PERIOD: Field = SEISMIC
    .field("period", "Period", "Schwingzeit")
    .quantity("T_1", SECOND, [0.01, 10.0, 0.05])
    .optional()
    .when(SHAKES)
    .help(
        "Left empty, it follows from the height.",
        "Leer: aus der Gebäudehöhe.",
    )
    .cite(METHOD_CLAUSE);
pub const PERIOD_FACTOR: Field = SEISMIC
    .field("C_t", "Period factor", "Periodenbeiwert")
    .quantity("C_t", RATIO, [0.01, 0.2, 0.005])
    .default("0.05")
    .when(When::All(&[SHAKES, When::Absent(&PERIOD)]))
    .help("0.05 for masonry.", "0,05 für Mauerwerk.")
    .cite(METHOD_CLAUSE);
pub const PSI_2: Field = Field {
    section: SEISMIC,
    tab: SEISMIC.tab,
    ..loads::PSI_2
}
.when(SHAKES);
pub const LOWER_BOUND: Field = SEISMIC
    .field("beta", "Lower bound", "Untergrenze")
    .quantity("β", RATIO, [0.0, 1.0, 0.05])
    .default("0.2")
    .when(SHAKES)
    .help(
        "At long periods S_d stays above β·a_g.",
        "Bei langen Perioden bleibt S_d über β·a_g.",
    )
    .cite(METHOD_CLAUSE);

const fn parameter(var: &Var, range: [f64; 3]) -> Field {
    SEISMIC
        .field(var.id, var.label.en, var.label.de)
        .quantity(var.symbol, var.unit, range)
        .optional()
        .when(SHAKES)
        .help(
            "Your own value, in place of the ground type's.",
            "Eigener Wert statt dem der Baugrundklasse.",
        )
}
pub const SOIL: Field = parameter(en1998::SOIL, [0.3, 3.0, 0.05]);
pub const T_B: Field = parameter(en1998::T_B, [0.01, 1.0, 0.05]);
pub const T_C: Field = parameter(en1998::T_C, [0.1, 3.0, 0.05]);
pub const T_D: Field = parameter(en1998::T_D, [0.5, 10.0, 0.1]);

pub const STOREY_NAME: Field = STOREYS
    .field("name", "Name", "Name")
    .optional()
    .help(
        "Storeys are listed from the bottom up.",
        "Die Geschosse stehen von unten nach oben.",
    )
    .example("EG|OG");
pub const HEIGHT: Field = STOREYS
    .field("height", "Height", "Höhe")
    .quantity("h_G", M, [1.0, 20.0, 0.25])
    .help(
        "From floor to floor.",
        "Von Oberkante zu Oberkante der Decken.",
    )
    .example("2.85 m");
pub const SLAB: Field = STOREYS
    .field("slab", "Slab", "Decke")
    .quantity("h_D", M, [0.0, 1.0, 0.01])
    .default("0.25 m")
    .help(
        "Thickness of the slab above; the rest is clear height.",
        "Dicke der Decke darüber; der Rest ist lichte Höhe.",
    )
    .example("200 mm");
pub const WEIGHT: Field =
    STOREYS.field("weight", "Weight", "Gewicht").quantity("W", KN, [1.0, 1e7, 50.0]).optional().help(
        "All the weight at the slab above, walls and imposed load included. Or give the floor area.",
        "Das ganze Gewicht in Höhe der Decke darüber, samt Wänden und Nutzlast. Oder die Deckenfläche angeben.",
    );
pub const FLOOR_AREA: Field = STOREYS
    .field("floor_area", "Floor area", "Deckenfläche")
    .quantity("A", M2, [1.0, 100_000.0, 5.0])
    .when(When::All(&[ENTERED, When::Absent(&WEIGHT)]))
    .help(
        "Of the slab above. Half the weight of the walls below and above it is added.",
        "Der Decke darüber. Das halbe Gewicht der Wände darunter und darüber kommt hinzu.",
    )
    .example("120 m²");
pub const DEAD_LOAD: Field = STOREYS
    .field("g", "Permanent", "Ständig")
    .quantity("g_k", KN_M2, AREA_LOAD)
    .optional()
    .help(
        "On the slab above, with its own weight.",
        "Auf der Decke darüber, samt Eigenlast.",
    )
    .example("6.5 kN/m²");
pub const IMPOSED_LOAD: Field = STOREYS
    .field("q", "Imposed", "Nutzlast")
    .quantity("q_k", KN_M2, AREA_LOAD)
    .optional()
    .help("On the slab above.", "Auf der Decke darüber.")
    .example("2.7 kN/m²");

const fn mass_centre(
    key: &'static str,
    symbol: &'static str,
    en: &'static str,
    de: &'static str,
) -> Field {
    STOREYS.field(key, en, de).quantity(symbol, M, COORDINATE).optional().help(
        "Left empty, the slab's weight acts at the centre of the slab, and each wall's at its own.",
        "Leer: Das Deckengewicht wirkt in Deckenmitte, das jeder Wand in ihrer Mitte.",
    )
}
pub const MASS_CENTRE: PerAxis<&Field> = PerAxis {
    x: &mass_centre("mass_x", "x_M", "Centre of mass, x", "Massenmittelpunkt, x"),
    y: &mass_centre("mass_y", "y_M", "Centre of mass, y", "Massenmittelpunkt, y"),
};

pub const STOREY_FIELDS: &[&Field] = &[
    &STOREY_NAME,
    &HEIGHT,
    &WEIGHT,
    &FLOOR_AREA,
    &DEAD_LOAD,
    &IMPOSED_LOAD,
    &SLAB,
    MASS_CENTRE.x,
    MASS_CENTRE.y,
];

pub const WALL_NAME: Field = WALLS
    .field("name", "Name", "Name")
    .optional()
    .help(
        "What the wall is called in the plan.",
        "Name der Wand im Grundriss.",
    )
    .example("S|N|W|E");
const END_HELP: Text = text(
    "Of its centre line. Openings count from the start. Or leave it empty, and enter centre, axis and length.",
    "Ihrer Mittellinie. Öffnungen zählen vom Anfang an. Oder leer lassen und Mitte, Achse und Länge eingeben.",
);
const START_X: Field = coordinate(WALLS, "x1", END_HELP)
    .optional()
    .example("0 m|0 m|0 m|6 m");
const BY_ENDS: When = When::Given(&START_X);
const BY_CENTRE: When = When::Absent(&START_X);
pub const ENDS: Ends = Ends {
    start: PerAxis {
        x: &START_X,
        y: &coordinate(WALLS, "y1", END_HELP)
            .when(BY_ENDS)
            .example("0 m|5 m|0 m|0 m"),
    },
    end: PerAxis {
        x: &coordinate(WALLS, "x2", END_HELP)
            .when(BY_ENDS)
            .example("6 m|6 m|0 m|6 m"),
        y: &coordinate(WALLS, "y2", END_HELP)
            .when(BY_ENDS)
            .example("0 m|5 m|5 m|5 m"),
    },
};
pub const X: Field = WALLS
    .field("x", "Centre, x", "Mitte, x")
    .quantity("x", M, COORDINATE)
    .help("Of the centre of the wall.", "Des Mittelpunkts der Wand.")
    .when(BY_CENTRE);
pub const Y: Field = Field {
    help: X.help,
    ..WALLS.field("y", "Centre, y", "Mitte, y")
}
.quantity("y", M, COORDINATE)
.when(BY_CENTRE);
pub const DIRECTION: Field = WALLS
    .field("direction", "Axis", "Achse")
    .choice::<Direction>()
    .help(
        "The axis along which the wall runs.",
        "Die Achse, in der die Wand verläuft.",
    )
    .when(BY_CENTRE);
pub const LENGTH: Field = WALLS
    .field("length", "Length", "Länge")
    .quantity("l", M, [0.2, 50.0, 0.25])
    .help(
        "Length in plan, with the openings that are listed for it.",
        "Länge im Grundriss, samt den Öffnungen, die für sie aufgeführt sind.",
    )
    .when(BY_CENTRE);
pub const TYPE: Field = WALLS
    .field("type", "Type per storey", "Wandtyp je Geschoss")
    .help(
        "The name of a wall type. Several, like “A, A, B”, go up storey by storey; the last holds from there on.",
        "Name eines Wandtyps. Mehrere wie „A, A, B“ gelten Geschoss für Geschoss; der letzte gilt bis oben.",
    )
    .example("A");
pub const TRIBUTARY_AREA: Field = WALLS
    .field("area", "Tributary area", "Einzugsfläche")
    .quantity("A", M2, [0.0, 2000.0, 1.0])
    .optional()
    .help(
        "The area of each slab that the wall carries. It takes the place of that from the plan.",
        "Die Fläche jeder Decke, die die Wand trägt. Sie ersetzt die aus dem Grundriss.",
    );
pub const DEAD_LINE_LOAD: Field = WALLS
    .field("g", "Permanent", "Ständig")
    .quantity("g_k", KN_M, LINE_LOAD)
    .optional()
    .help(
        "Line load from each slab, besides that of the area.",
        "Linienlast aus jeder Decke, zusätzlich zur Fläche.",
    );
pub const IMPOSED_LINE_LOAD: Field = Field {
    help: DEAD_LINE_LOAD.help,
    ..WALLS.field("q", "Imposed", "Nutzlast")
}
.quantity("q_k", KN_M, LINE_LOAD)
.optional();
pub const FROM: Field = WALLS.field("from", "From", "Von").optional().help(
    "Its lowest storey, by name or number. It must stand on another wall. Left empty, the bottom one.",
    "Ihr unterstes Geschoss, als Name oder Nummer. Sie muss auf einer anderen Wand stehen. Leer: das unterste.",
);
pub const TO: Field = WALLS.field("to", "To", "Bis").optional().help(
    "Its highest storey, by name or number. Left empty, the top one.",
    "Ihr oberstes Geschoss, als Name oder Nummer. Leer: das oberste.",
);
pub const WALL_STOREYS: Extent = Extent {
    from: &FROM,
    to: &TO,
};
pub const SHARE: Field =
    WALLS.field("share", "Stated share", "Fester Anteil").quantity("α", PERCENT, [0.0, 100.0, 0.5]).optional().when(ENTERED).help(
        "Of the storey shear in its direction. The other walls take the rest and the torsion.",
        "Von der Geschossquerkraft in ihrer Richtung. Die übrigen Wände nehmen den Rest und die Torsion auf.",
    );
pub const RELIEF: Field = WALLS
    .field("relief", "Passed on", "Umgelagert")
    .quantity("Δα", PERCENT, [0.0, 15.0, 5.0])
    .optional()
    .when(When::Absent(&SHARE))
    .help(
        "This much of its force goes to the other walls.",
        "So viel ihrer Kraft geht auf die übrigen Wände über.",
    )
    .cite(REDISTRIBUTION_CLAUSE);

pub const WALL_FIELDS: &[&Field] = &[
    &WALL_NAME,
    ENDS.start.x,
    ENDS.start.y,
    ENDS.end.x,
    ENDS.end.y,
    &X,
    &Y,
    &DIRECTION,
    &LENGTH,
    &TYPE,
    &TRIBUTARY_AREA,
    &DEAD_LINE_LOAD,
    &IMPOSED_LINE_LOAD,
    &FROM,
    &TO,
    &SHARE,
    &RELIEF,
];

pub const SEISMIC_FIELDS: &[&Field] = &[
    &ACCELERATION,
    &ZONE,
    &GROUND,
    &SPECTRUM_TYPE,
    &IMPORTANCE,
    &BEHAVIOUR,
    &REGULAR,
    &ACCIDENTAL_TORSION,
    &PERIOD,
    &PERIOD_FACTOR,
    &PSI_2,
    &LOWER_BOUND,
    &SOIL,
    &T_B,
    &T_C,
    &T_D,
];

pub const UP_TO: Field = WIND
    .field("up_to", "Up to", "Bis Höhe")
    .quantity("z", M, [0.1, 300.0, 0.5])
    .help(
        "Each band starts where the one before ends. The last may reach above the top slab.",
        "Jeder Bereich beginnt, wo der vorige endet. Der letzte darf über die oberste Decke reichen.",
    )
    ;
pub const COEFFICIENT: Field = WIND
    .field("c", "Coefficient", "Beiwert")
    .quantity("c", RATIO, [0.1, 3.0, 0.1])
    .optional()
    .when(When::Absent(&PRESSURE))
    .help(
        "For w = c·q with the q of the former DIN 1055-4 at the band's top, up to 20 m. A closed building has 1.3.",
        "Für w = c·q mit dem q der früheren DIN 1055-4 am oberen Rand des Bereichs, bis 20 m. Ein geschlossenes Gebäude hat 1,3.",
    )
    .lateral();
pub const PRESSURE: Field = WIND
    .field("pressure", "Pressure", "Winddruck")
    .quantity("w_k", KN_M2, [0.0, 10.0, 0.05])
    .optional()
    .help(
        "Characteristic, pressure and suction together. Left empty, the band needs a coefficient.",
        "Charakteristisch, Druck und Sog zusammen. Leer: Der Bereich braucht einen Beiwert.",
    )
    .lateral();

const fn width(
    key: &'static str,
    symbol: &'static str,
    en: &'static str,
    de: &'static str,
) -> Field {
    WIND.field(key, en, de)
        .quantity(symbol, M, [0.0, 1000.0, 0.5])
        .optional()
        .help(
            "The width that wind in this direction meets. Left empty, the plan's.",
            "Die Breite, auf die Wind in dieser Richtung trifft. Leer: die des Grundrisses.",
        )
}
pub const WIDTHS: PerAxis<&Field> = PerAxis {
    x: &width("width_x", "b_x", "Width, wind in x", "Breite, Wind in x"),
    y: &width("width_y", "b_y", "Width, wind in y", "Breite, Wind in y"),
};

pub const WIND_FIELDS: &[&Field] = &[&UP_TO, &PRESSURE, WIDTHS.x, WIDTHS.y, &COEFFICIENT];

pub const MODEL_FIELDS: &[&Field] = &[
    &TRIBUTARY,
    &SIZE_X,
    &SIZE_Y,
    &BRACING,
    &DEFORMATION,
    &OVERTURNING,
    &WIND_ECCENTRICITY,
    &PSI_0_Q,
];

pub const SITE_FIELDS: &[&Field] = &[&WIND_ZONE, &TERRAIN];
