//! The inputs of the exact method.

use crate::calc::prelude::*;
use crate::codes::din1053::node::{FRAME_CLAUSE, FarEnd, RULE_CLAUSE};
use crate::codes::sources::{DIN_1053, HANDBOOK};
use crate::methods::din1053::{
    HEIGHT, LENGTH, STOREYS, THICKNESS, UNCUT_UNITS, added, materials, openings, simplified, wind,
};
use crate::methods::fields::loads::{FORCE, LINE_LOAD, LOAD_NAME, MOMENT, PRESSURE};
use crate::methods::fields::storey::{self, BEARING_DEPTH, BUILDING_HEIGHT};

choices! {
    pub enum Origin {
        Given = "given", "given", "gegeben";
        FivePercent = "five-percent", "5 % rule", "5-%-Regel";
        Frame = "frame", "frame", "Rahmen";
    }
}

pub const MOMENTS: Field = OPTIONS
    .field("moments", "Moments", "Momente")
    .choice::<Origin>()
    .default("given")
    .on_tab_of(WALL)
    .help(
        "Unless they are given, the program forms four load cases from g and p.",
        "Sind sie nicht gegeben, bildet das Programm vier Lastfälle aus g und p.",
    )
    .cite(RULE_CLAUSE)
    .example("five-percent");

const IS_GIVEN: When = When::Is(&MOMENTS, &["given"]);
const IS_FORMED: When = When::Is(&MOMENTS, &["five-percent", "frame"]);
const IS_RULE: When = When::Is(&MOMENTS, &["five-percent"]);
const IS_FRAME: When = When::Is(&MOMENTS, &["frame"]);

pub const HELD_EDGES: Field = WALL
    .field("held_edges", "Held edges", "Gehaltene Ränder")
    .whole("", 1, 4)
    .default("2")
    .help(
        "1 is free-standing, 2 is head and foot; 3 and 4 add one or two cross walls.",
        "1 ist freistehend, 2 Kopf und Fuß; bei 3 und 4 kommen eine oder zwei Querwände hinzu.",
    )
    .cite(DIN_1053.clause("7.7.2"));

const IS_HELD: When = When::Is(&HELD_EDGES, &["2", "3", "4"]);
const HAS_CROSS_WALLS: When = When::Is(&HELD_EDGES, &["3", "4"]);
pub const SLAB_RESTRAINT: Field = storey::SLAB_RESTRAINT.when(IS_HELD);

pub const OWN_BETA: Field = WALL
    .field("beta", "Buckling factor", "Knickbeiwert")
    .quantity("β_7", RATIO, [0.75, 1.0, 0.05])
    .optional()
    .when(When::Is(&SLAB_RESTRAINT, &["true"]))
    .help(
        "From table 7 of the standard. Left empty, 0.75 up to 175 mm and else 1. It counts only while e ≤ d/3.",
        "Aus Tabelle 7 der Norm. Leer: 0,75 bis 175 mm, sonst 1. Er zählt nur, solange e ≤ d/3 ist.",
    );

const SIDE_DISTANCE: Field = simplified::SIDE_DISTANCE
    .when(HAS_CROSS_WALLS)
    .cite(DIN_1053.clause("7.7.2"));

const ROLE: Field = storey::ROLE.optional().help(
    "An inner wall needs no wind. Left empty, an outer wall unless the slab runs on over it.",
    "Eine Innenwand braucht keinen Wind. Leer: Außenwand, sofern die Decke nicht durchläuft.",
);

pub const SLAB: Field = storey::SLAB.when(IS_FORMED);
pub const SLAB_SPAN: Field = storey::SLAB_SPAN
    .symbol("l_1")
    .when(IS_FORMED)
    .example("4.50 m");

pub const OTHER_SPAN: Field = WALL
    .field("other_span", "Other span", "Zweite Stützweite")
    .quantity("l_2", M, [0.5, 20.0, 0.25])
    .optional()
    .when(IS_FORMED)
    .help(
        "On the other side of an inner wall. Empty where the slab ends.",
        "Auf der anderen Seite einer Innenwand. Leer, wo die Decke endet.",
    );

pub const TWO_WAY: Field = WALL
    .field("two_way", "Two-way slab", "Zweiachsig")
    .flag(false)
    .when(IS_RULE)
    .help(
        "Its spans differ by a factor of 2 at most; two thirds of the shorter one count.",
        "Die Stützweiten verhalten sich höchstens wie 1:2; zwei Drittel der kürzeren zählen.",
    );

pub const NODE_SHARE: Field = OPTIONS
    .field("node_share", "Share of node", "Knotenanteil")
    .quantity("α", RATIO, [0.5, 1.0, 0.25])
    .default("0.5")
    .when(IS_FORMED)
    .help(
        "The share of a floor node's moment that this wall takes. Under a roof it takes all.",
        "Anteil dieser Wand am Moment eines Geschossknotens. Unter dem Dach erhält sie alles.",
    );

pub const SLAB_THICKNESS: Field = WALL
    .field("slab_thickness", "Slab thickness", "Deckendicke")
    .quantity("d_b", MM, [80.0, 600.0, 10.0])
    .when(IS_FRAME)
    .help(
        "Of the slabs above and below.",
        "Der Decken darüber und darunter.",
    );
pub const SLAB_MODULUS: Field = MATERIALS
    .field("slab_modulus", "Slab modulus", "E-Modul Decke")
    .quantity("E_b", MN_M2, [5000.0, 60_000.0, 1000.0])
    .default("30000 MN/m²")
    .when(IS_FRAME)
    .help("The default is that of B 25.", "Die Vorgabe gilt für B 25.");

const fn far_end(key: &'static str, en: &'static str, de: &'static str) -> Field {
    WALL.field(key, en, de)
        .choice::<FarEnd>()
        .default("pinned")
        .help(
            "How the slab is held at its other end. On an outer wall it is pinned.",
            "Wie die Decke am anderen Ende gehalten ist. Auf einer Außenwand gilt sie als gelenkig.",
        )
        .cite(FRAME_CLAUSE)
}

pub const FAR_END: Field = far_end("far_end", "Far end", "Fernes Ende").when(IS_FRAME);
pub const OTHER_FAR_END: Field = far_end("other_far_end", "Other far end", "Zweites Ende")
    .when(When::All(&[IS_FRAME, When::Given(&OTHER_SPAN)]));

pub const WALL_WEIGHT: Field = MATERIALS
    .field("wall_weight", "Wall weight", "Wandgewicht")
    .quantity("g_W", KN_M2, [0.0, 40.0, 0.25])
    .when(IS_FORMED)
    .help(
        "Per area of wall, with plaster.",
        "Je Wandfläche, samt Putz.",
    )
    .example("3.0 kN/m²");

const fn force(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    LOADS
        .field(key, en, de)
        .when(IS_GIVEN)
        .quantity(symbol, KN, FORCE)
        .help(
            "Service load on the whole length.",
            "Gebrauchslast auf der ganzen Länge.",
        )
}

const fn moment(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    LOADS
        .field(key, en, de)
        .when(IS_GIVEN)
        .quantity(symbol, KNM, MOMENT)
        .help(
            "Across the wall, on the whole length. Its sign does not matter.",
            "Quer zur Wand, auf der ganzen Länge. Das Vorzeichen ist gleichgültig.",
        )
}

pub const N_HEAD: Field = force("N_head", "Head, force", "Kopf, Kraft", "N_o");
pub const M_HEAD: Field = moment("M_head", "Head, moment", "Kopf, Moment", "M_o");
pub const N_MID: Field = force("N_mid", "Mid, force", "Mitte, Kraft", "N_m");
pub const M_MID: Field = moment("M_mid", "Mid, moment", "Mitte, Moment", "M_m");
pub const N_FOOT: Field = force("N_foot", "Foot, force", "Fuß, Kraft", "N_u");
pub const M_FOOT: Field = moment("M_foot", "Foot, moment", "Fuß, Moment", "M_u");

const fn line(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    LOADS
        .field(key, en, de)
        .quantity(symbol, KN_M, LINE_LOAD)
        .when(IS_FORMED)
}

pub const G_ABOVE: Field = line("g_above", "From above", "Von oben", "g_o")
    .help(
        "Permanent load from the wall above.",
        "Ständige Last aus der Wand darüber.",
    )
    .example("60 kN/m");
pub const P_ABOVE: Field = line("p_above", "From above", "Von oben", "p_o")
    .default("0 kN/m")
    .help(
        "Imposed load from the wall above.",
        "Verkehrslast aus der Wand darüber.",
    )
    .example("20 kN/m");
pub const G_REACTION: Field = line("A_g", "Slab reaction", "Deckenlast", "A_g")
    .help(
        "Permanent reaction of the slab at the head.",
        "Ständige Auflagerkraft der Decke am Wandkopf.",
    )
    .example("13 kN/m");
pub const P_REACTION: Field = line("A_p", "Slab reaction", "Deckenlast", "A_p")
    .help(
        "Imposed reaction of the slab at the head.",
        "Auflagerkraft der Decke am Wandkopf aus Verkehr.",
    )
    .example("6 kN/m");
pub const FOOT_REACTION: Field = line("A_foot", "Slab at foot", "Decke am Fuß", "A_u")
    .optional()
    .when(IS_RULE)
    .help(
        "Whole reaction of the slab at the foot. Left empty, as at the head.",
        "Gesamte Auflagerkraft der Decke am Wandfuß. Leer: wie am Kopf.",
    );

const fn area(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    LOADS.field(key, en, de).quantity(symbol, KN_M2, PRESSURE)
}

pub const G_SLAB: Field = area("g_slab", "On the slabs", "Auf den Decken", "g")
    .when(IS_FRAME)
    .help("Permanent load of the slabs.", "Ständige Last der Decken.");
pub const P_SLAB: Field = area("p_slab", "On the slabs", "Auf den Decken", "p")
    .when(IS_FRAME)
    .help(
        "Imposed load of the slabs. Half of it counts as permanent.",
        "Verkehrslast der Decken. Die Hälfte gilt als ständig.",
    );
pub const PRESSURE_ACROSS: Field = area("wind_pressure", "Wind pressure", "Winddruck", "w_D")
    .optional()
    .help(
        "Across the wall. An outer wall needs it if free-standing, under 240 mm, over 3.0 m, or in a building over 20 m.",
        "Quer zur Wand. Für Außenwände nötig: freistehend, unter 240 mm, über 3,0 m oder in Gebäuden über 20 m.",
    )
    .cite(DIN_1053.clause("7.3"))
    .example("0.4 kN/m²");
pub const SUCTION: Field = area("wind_suction", "Wind suction", "Windsog", "w_S")
    .optional()
    .help(
        "As a positive number. Left empty, as great as the pressure. On a free-standing wall it adds to it, if given.",
        "Als positive Zahl. Leer: so groß wie der Druck. Bei freistehender Wand kommt ein angegebener Sog hinzu.",
    )
    .when(When::Given(&PRESSURE_ACROSS));

const WIND_HEIGHT: Field = wind::HEIGHT.when(When::Absent(&PRESSURE_ACROSS));

const fn in_plane(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    LOADS
        .field(key, en, de)
        .quantity(symbol, KNM, MOMENT)
        .optional()
        .help(
            "Moment in the wall's plane, if it braces the building.",
            "Moment in Wandebene, wenn die Wand aussteift.",
        )
        .cite(HANDBOOK.clause("6.3.4.2"))
}

pub const IN_PLANE_HEAD: Field =
    in_plane("M_plane_head", "In plane, head", "Scheibe, Kopf", "M_S,o");
pub const IN_PLANE_MID: Field = in_plane("M_plane_mid", "In plane, mid", "Scheibe, Mitte", "M_S,m");
pub const IN_PLANE_FOOT: Field =
    in_plane("M_plane_foot", "In plane, foot", "Scheibe, Fuß", "M_S,u");

pub const IMPOSED_LOAD: Field = simplified::IMPOSED_LOAD.when(IS_RULE);

pub const ALL: &[&[&Field]] = &[
    &[
        &LENGTH,
        &THICKNESS,
        &HEIGHT,
        &ROLE,
        &MOMENTS,
        &SLAB,
        &SLAB_SPAN,
        &OTHER_SPAN,
        &TWO_WAY,
        &SLAB_THICKNESS,
        &FAR_END,
        &OTHER_FAR_END,
        &BEARING_DEPTH,
        &added::OFFSET,
    ],
    &[
        &HELD_EDGES,
        &SLAB_RESTRAINT,
        &OWN_BETA,
        &SIDE_DISTANCE,
        &BUILDING_HEIGHT,
        &STOREYS,
    ],
    openings::FIELDS,
    materials::SIGMA_0_FIELDS,
    &[
        &UNCUT_UNITS,
        &WALL_WEIGHT,
        &SLAB_MODULUS,
        &IMPOSED_LOAD,
        &NODE_SHARE,
    ],
    &[
        &N_HEAD,
        &M_HEAD,
        &N_MID,
        &M_MID,
        &N_FOOT,
        &M_FOOT,
        &G_ABOVE,
        &P_ABOVE,
        &G_REACTION,
        &P_REACTION,
        &FOOT_REACTION,
        &G_SLAB,
        &P_SLAB,
    ],
    &[&PRESSURE_ACROSS, &SUCTION, &WIND_HEIGHT],
    added::LOAD_FIELDS,
    &[&IN_PLANE_HEAD, &IN_PLANE_MID, &IN_PLANE_FOOT],
    &[&LOAD_NAME],
    added::CHASE_FIELDS,
];
