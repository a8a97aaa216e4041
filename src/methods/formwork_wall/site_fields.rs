//! The inputs for the units under fresh concrete.

use crate::calc::field::Section;
use crate::calc::prelude::*;
use crate::codes::dibt::site;
use crate::codes::sources::DIBT;

const SITE: &Section = &Section {
    key: "site",
    tab: text("Site", "Baustelle"),
    rows: None,
};

pub const WEB_STRENGTH: Field = SITE
    .field("web_strength", "Web strength", "Stegzugfestigkeit")
    .quantity("f_t", N_MM2, [0.01, 20.0, 0.05])
    .optional()
    .help(
        "The declared characteristic tensile strength of the unit's webs.",
        "Die deklarierte charakteristische Zugfestigkeit der Stege.",
    )
    .cite(DIBT.clause("B1"));
const HAS_WEBS: When = When::Given(&WEB_STRENGTH);

pub const WEB_SHARE: Field = SITE
    .field("web_share", "Web area", "Steganteil")
    .quantity("α_St", PERCENT, [0.1, 100.0, 1.0])
    .when(HAS_WEBS)
    .help(
        "A web's least section as a share of the face that it holds; the least of all webs.",
        "Kleinster Querschnitt eines Stegs als Anteil der Fläche, die er hält; vom ungünstigsten Steg.",
    );
pub const WEB_FACTOR: Field = SITE
    .field("web_factor", "Web factor", "Beiwert Steg")
    .quantity("γ_R", RATIO, [1.0, 3.0, 0.1])
    .default("1.5")
    .when(HAS_WEBS)
    .help(
        "Partial factor on webs and shells. The guideline only refers to EN 1990; the default is an assumption.",
        "Teilsicherheitsbeiwert der Stege und Wandungen. Die Richtlinie verweist nur auf EN 1990; die Vorgabe ist eine Annahme.",
    );
pub const RISE: Field = SITE
    .field("rise", "Rate of rise", "Steiggeschwindigkeit")
    .quantity("v", M_H, [0.1, 7.0, 0.5])
    .default("2 m/h")
    .when(HAS_WEBS)
    .help(
        "How fast the concrete rises in the wall.",
        "Wie schnell der Beton in der Wand steigt.",
    )
    .cite(site::PRESSURE_CLAUSE);
pub const POUR_HEIGHT: Field = SITE
    .field("pour_height", "Pour height", "Füllhöhe")
    .quantity("h_F", M, [0.1, 20.0, 0.25])
    .optional()
    .when(When::Any(&[HAS_WEBS, When::Given(&DECLARED_HEIGHT)]))
    .help(
        "The height that is planned for one pour.",
        "Die für einen Betoniervorgang geplante Höhe.",
    );
pub const THERMAL: Field = SITE
    .field(
        "thermal_resistance",
        "Thermal resistance",
        "Wärmewiderstand",
    )
    .quantity("R", M2K_W, [0.01, 20.0, 0.1])
    .optional()
    .help(
        "The unit's declared value.",
        "Der Nennwert des Schalungssteins.",
    )
    .cite(DIBT.clause("E"));

pub const DECLARED_HEIGHT: Field = SITE
    .field("declared_height", "Approved pour", "Zulässige Füllhöhe")
    .quantity("h_F,zul", M, [0.1, 20.0, 0.25])
    .optional()
    .help(
        "The greatest height of a pour, where the units' approval states one.",
        "Die größte Füllhöhe, wenn die Zulassung der Steine eine nennt.",
    )
    .cite(site::FORMWORK_CLAUSE);
pub const PULL_OUT: Field = SITE
    .field(
        "pull_out_strength",
        "Pull-out strength",
        "Ausreißfestigkeit",
    )
    .quantity("f_A", N_MM2, [0.01, 20.0, 0.05])
    .optional()
    .when(HAS_WEBS)
    .help(
        "The characteristic stress in the webs' section at which they tear out of a shell.",
        "Die charakteristische Spannung im Stegquerschnitt, bei der er aus der Wandung reißt.",
    );
pub const SHELL_STRENGTH: Field = SITE
    .field("shell_strength", "Shell strength", "Biegezug Wandung")
    .quantity("f_f", N_MM2, [0.01, 20.0, 0.05])
    .optional()
    .when(HAS_WEBS)
    .help(
        "The declared characteristic flexural strength of the shells.",
        "Die deklarierte charakteristische Biegezugfestigkeit der Wandungen.",
    )
    .cite(site::FORMWORK_CLAUSE);
const HAS_SHELLS: When = When::Given(&SHELL_STRENGTH);

pub const SHELL_THICKNESS: Field = SITE
    .field("shell_thickness", "Shell thickness", "Wandungsdicke")
    .quantity("t_W", MM, [5.0, 300.0, 5.0])
    .when(HAS_SHELLS)
    .help("Of the thinner shell.", "Der dünneren Wandung.");
pub const WEB_SPACING: Field = SITE
    .field("web_spacing", "Web spacing", "Stegabstand")
    .quantity("s_St", MM, [20.0, 2000.0, 5.0])
    .when(HAS_SHELLS)
    .help(
        "The greatest between the axes of two webs.",
        "Der größte zwischen den Achsen zweier Stege.",
    );
pub const SHELL_OVERHANG: Field = SITE
    .field("shell_overhang", "Shell overhang", "Wandungsüberstand")
    .quantity("a_W", MM, [0.0, 1000.0, 5.0])
    .when(HAS_SHELLS)
    .help(
        "From the last web's axis to the unit's end; 0 for a unit with end webs.",
        "Von der Achse des letzten Stegs bis zum Steinende; 0 bei Endstegen.",
    );
pub const INSULATION: Field = SITE
    .field("insulation_strength", "Insulation", "Dämmeinlage")
    .quantity("σ_10", KPA, [10.0, 1000.0, 10.0])
    .optional()
    .help(
        "Stress at 10 % strain of insulation that the fresh concrete presses on.",
        "Druckspannung bei 10 % Stauchung einer Dämmung, auf die der Frischbeton drückt.",
    )
    .cite(DIBT.clause("E"));

pub const ALL: &[&Field] = &[
    &DECLARED_HEIGHT,
    &WEB_STRENGTH,
    &WEB_SHARE,
    &PULL_OUT,
    &SHELL_STRENGTH,
    &SHELL_THICKNESS,
    &WEB_SPACING,
    &SHELL_OVERHANG,
    &WEB_FACTOR,
    &RISE,
    &POUR_HEIGHT,
    &INSULATION,
    &THERMAL,
];
