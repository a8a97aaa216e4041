//! `ec6-vertical`: the general method for vertical load, at head, mid-height and foot.

use crate::calc::prelude::*;
use crate::codes::concrete::GAMMA_C;
use crate::codes::en1996::buckling::{self, HeldSides, MAX_SLENDERNESS, SLENDERNESS_CLAUSE};
use crate::codes::en1996::vertical::{self, GERMAN_MID_HEIGHT};
use crate::codes::en1996::{self, AXIAL_CLAUSE};
use crate::codes::en1996_de;
use crate::codes::infill::{FACTORS_CLAUSE, Joint, Situation};
use crate::codes::sources::{EN_1996, LEAFLET, PUSCH, STATICS};
use crate::methods::charts::Series;
use crate::methods::common::{
    self, FORCE, HEIGHT, HELD_SIDES, LOAD_NAME, MOMENT, PRESSURE, SLAB_RESTRAINT, each_load,
    held_sides, is_compressed, partial_factor,
};
use crate::methods::{Draw, FigureKind, Method, Task, infill_material, masonry, sketches};
use crate::plot::chart::Axis;

pub const METHOD: &Method = &Method {
    id: "ec6-vertical",
    title: text(
        "Vertical load, general method",
        "Vertikallast, allgemeines Verfahren",
    ),
    summary: text(
        "Vertical load and buckling by EN 1996-1-1, with recommended, Austrian or German values.",
        "Vertikallast und Knicken nach EN 1996-1-1, mit empfohlenen, österreichischen oder deutschen Werten.",
    ),
    standard: text("EN 1996-1-1", "EN 1996-1-1"),
    task: Task::Vertical,
    fields: &[
        &[&ANNEX, &SITUATION, &GAMMA_M, &UNIT],
        infill_material::FIELDS,
        &[
            &F_K,
            &super::UNIT_TYPE.when(LOOKS_UP),
            &masonry::STRENGTH_CLASS.when(LOOKS_UP),
            &masonry::MORTAR.when(LOOKS_UP),
            &MODULUS,
            &CREEP,
        ],
        &[&LENGTH, &THICKNESS, &HEIGHT, &SLAB_RESTRAINT, &HELD_SIDES],
        &[
            &N,
            &N_HEAD,
            &N_MID,
            &M_HEAD,
            &M_MID,
            &M_FOOT,
            &LATERAL,
            &LOAD_NAME,
            &LATERAL_RESTRAINT,
        ],
    ],
    calculate,
    figures: &[
        FigureKind {
            id: "height",
            title: text("Resistance over height", "Tragfähigkeit über der Höhe"),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &HEIGHT, [1.5, 6.0])?
                    .resistance(Axis::new("N_Rd", KN), &CHECKS)
            }),
        },
        sketches::SECTION,
    ],
};

choices! {
    enum Annex {
        Recommended = "recommended", "recommended", "empfohlen" ["EN"];
        Austria = "AT", "Austria", "Österreich";
        Germany = "DE", "Germany", "Deutschland";
    }
}

const ANNEX: Field = OPTIONS
    .field("annex", "National values", "Nationale Werte")
    .choice::<Annex>()
    .default("recommended")
    .on_tab_of(MATERIALS)
    .help(
        "With the recommended values, γ_M must be entered.",
        "Bei den empfohlenen Werten ist γ_M einzugeben.",
    )
    .example("AT");

const SITUATION: Field = infill_material::SITUATION
    .when(When::Is(&ANNEX, &["AT"]))
    .help(
        "An earthquake lowers the partial factors.",
        "Erdbeben senkt die Teilsicherheitsbeiwerte.",
    );

const GAMMA_M: Field = OPTIONS
    .field("gamma_M", "Partial factor", "Teilsicherheit")
    .quantity("γ_M", RATIO, [1.0, 3.5, 0.1])
    .optional()
    .on_tab_of(MATERIALS)
    .help(
        "Left empty, the national value. The recommended one depends on units, mortar and supervision.",
        "Leer: der nationale Wert. Der empfohlene hängt von Stein, Mörtel und Überwachung ab.",
    );

const UNIT: Field = Field {
    var: Var {
        label: text("Infill unit", "Verfüllziegel"),
        ..infill_material::UNIT.var
    },
    ..infill_material::UNIT
}
.optional()
.no_example()
.help(
    "For a wall of concrete-filled units; it sets strength and thickness. Empty otherwise.",
    "Für eine Wand aus Verfüllziegeln; legt Festigkeit und Dicke fest. Sonst leer.",
);

const IS_PLAIN: When = When::Absent(&UNIT);
const F_K: Field = super::F_K.when(IS_PLAIN).example("5.0 N/mm²");
const LOOKS_UP: When = When::All(&[IS_PLAIN, When::Absent(&F_K)]);
const LENGTH: Field = common::LENGTH.example("1.00 m");
const THICKNESS: Field = common::THICKNESS.when(IS_PLAIN);

const MODULUS: Field = MATERIALS
    .field("E", "Modulus", "E-Modul")
    .quantity("E", N_MM2, [200.0, 50_000.0, 100.0])
    .optional()
    .when(When::Is(&ANNEX, &["recommended", "AT"]))
    .help(
        "Left empty, 1000·f_k, or the maker's value for Dryfix.",
        "Leer: 1000·f_k, bei Dryfix der Wert des Herstellers.",
    )
    .cite(EN_1996.clause("3.7.2"));

const CREEP: Field = MATERIALS
    .field("creep", "Creep", "Endkriechzahl")
    .quantity("φ_∞", RATIO, [0.0, 4.0, 0.5])
    .default("1.5")
    .help(
        "Final creep coefficient. The default is a cautious assumption.",
        "Die Vorgabe ist eine vorsichtige Annahme.",
    )
    .cite(PUSCH.equation("3.35"));

const N: Field = LOADS
    .field("N", "Normal force", "Normalkraft")
    .quantity("N_Ed", KN, FORCE)
    .help(
        "Design value at the foot, and wherever no other is given. Check the least and the greatest.",
        "Bemessungswert am Fuß und überall, wo kein anderer steht. Kleinsten und größten Wert prüfen.",
    )
    .example("300 kN");

const fn force(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    LOADS
        .field(key, en, de)
        .quantity(symbol, KN, FORCE)
        .optional()
        .help(
            "Design normal force there, if it differs from N.",
            "Bemessungsnormalkraft dort, falls sie von N abweicht.",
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
        .quantity(symbol, KNM, MOMENT)
        .default("0 kNm")
        .help(
            "Design moment across the wall. Its sign does not matter.",
            "Bemessungsmoment quer zur Wand. Das Vorzeichen ist gleichgültig.",
        )
}

const N_HEAD: Field = force("N_head", "At the head", "Am Kopf", "N_o");
const N_MID: Field = force("N_mid", "At mid-height", "In der Mitte", "N_m").help(
    "Left empty, the mean of head and foot.",
    "Leer: das Mittel aus Kopf und Fuß.",
);
const M_HEAD: Field = moment("M_head", "Head moment", "Kopfmoment", "M_o").example("4 kNm");
const M_MID: Field = moment("M_mid", "Mid moment", "Mittenmoment", "M_m").example("1 kNm");
const M_FOOT: Field = moment("M_foot", "Foot moment", "Fußmoment", "M_u");

const LATERAL: Field = LOADS
    .field("w", "Lateral load", "Querlast")
    .quantity("w_Ed", KN_M2, PRESSURE)
    .optional()
    .help(
        "Design pressure across the wall, such as wind. Its moment is added to the others.",
        "Bemessungslast quer zur Wand, etwa Wind. Ihr Moment wird zu den übrigen addiert.",
    );

const LATERAL_RESTRAINT: Field = OPTIONS
    .field(
        "lateral_restraint",
        "Restrained under w",
        "Einspannung für w",
    )
    .flag(false)
    .help(
        "Puts w·h²/16 at head, mid-height and foot, instead of w·h²/8 at mid-height.",
        "Setzt w·h²/16 an Kopf, Mitte und Fuß an statt w·h²/8 in der Mitte.",
    );

const CHECKS: [&CheckKind; 3] = [
    &CheckKind::new("axial-head", "Head", "Wandkopf"),
    &CheckKind::new("axial-mid", "Mid-height", "Wandmitte"),
    &CheckKind::new("axial-foot", "Foot", "Wandfuß"),
];

pub const LEAST_AREA: Rule = Rule::requirement(
    "least-area",
    "Area of a loadbearing section",
    "Fläche eines tragenden Querschnitts",
    EN_1996.whole().recalled(),
)
.about(&LENGTH)
.hint("Enlarge the pier.", "Den Pfeiler vergrößern.");

const SLENDERNESS: Rule = Rule::requirement(
    "slenderness",
    "Slenderness",
    "Schlankheit",
    SLENDERNESS_CLAUSE,
)
.about(&HEIGHT)
.hint(
    "Thicken the wall, or hold its edges.",
    "Die Wand dicker ausführen oder ihre Ränder halten.",
);

vars! {
    N_BETWEEN = "N_mid", "N_m", KN, "Normal force at mid-height", "Normalkraft in Wandmitte";
    M_LATERAL = "M_w", "M_w", KNM, "Moment from the lateral load", "Moment aus der Querlast";
    E_LOAD = "e_0", "e_0", MM, "Eccentricity of the loads", "Planmäßige Ausmitte";
    E_HEAD = "e_0_top", "e_o", MM, "Eccentricity of the loads at the head", "Planmäßige Ausmitte am Wandkopf";
}

struct Wall {
    l: Term,
    t: Term,
    h: Term,
    held: HeldSides,
    has_slab_restraint: bool,
    shares_lateral_load: bool,
    f_k: Term,
    f_d: Term,
    /// None with the German values, whose Φ_m needs none.
    modulus: Option<Term>,
    creep: Term,
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    sheet.heading("Materials", "Baustoffe");
    let wall = wall(inputs, sheet)?;
    if sheet.is_refused() {
        return Ok(());
    }
    each_load(inputs, sheet, |load, sheet| check(&wall, load, sheet))
}

fn wall(inputs: &Inputs, sheet: &mut Sheet) -> Result<Wall, Missing> {
    let annex: Annex = inputs.choice(&ANNEX)?;
    let [austrian_m, austrian_c, _] = inputs
        .maybe_choice(&SITUATION)
        .unwrap_or(Situation::Persistent)
        .partial_factors();
    let gamma_m = match annex {
        Annex::Recommended => inputs.term(&GAMMA_M)?,
        Annex::Austria => partial_factor(
            inputs,
            sheet,
            &GAMMA_M,
            en1996::GAMMA_M,
            FACTORS_CLAUSE,
            austrian_m,
        ),
        Annex::Germany => partial_factor(
            inputs,
            sheet,
            &GAMMA_M,
            en1996::GAMMA_M,
            LEAFLET.equation("1"),
            en1996_de::GAMMA_M.value(),
        ),
    };
    let (t, f_k, joint) = if inputs.is_given(&UNIT) {
        let gamma_c = sheet.step(GAMMA_C, FACTORS_CLAUSE, austrian_c);
        let masonry = infill_material::read(inputs, sheet, [gamma_m, gamma_c])?;
        if annex != Annex::Austria {
            let text = phrase!(
                "The composite strength of infill units rests on an Austrian expert opinion.",
                "Die Verbundfestigkeit der Verfüllziegel beruht auf einem österreichischen Gutachten."
            );
            sheet.say(
                Message::warning("infill-annex", text)
                    .about(&ANNEX)
                    .hint(phrase!("Choose annex = AT.", "annex = AT wählen.")),
            );
        }
        (masonry.unit.t, masonry.f_k, masonry.joint)
    } else {
        (
            inputs.term(&THICKNESS)?,
            super::f_k(inputs, sheet)?,
            Joint::ThinLayer,
        )
    };
    let l = inputs.term(&LENGTH)?;
    let area_factor = vertical::area_factor(sheet, l * t);
    if area_factor.is_some() {
        sheet.require(&LEAST_AREA, (l * t).at_least(qty(0.04, M2)));
    }
    let f_d = match (annex, area_factor) {
        (Annex::Germany, _) => en1996_de::f_d(sheet, f_k, gamma_m, area_factor),
        (_, Some(factor)) => en1996::f_d(sheet, factor * f_k, gamma_m),
        (_, None) => en1996::f_d(sheet, f_k, gamma_m),
    };
    let modulus = (annex != Annex::Germany).then(|| {
        inputs
            .maybe_term(&MODULUS)
            .unwrap_or_else(|| crate::codes::infill::modulus(sheet, joint, f_k))
    });
    if modulus.is_none() {
        let fact = text(
            "the German Φ at mid-height; the annex's own rules for ρ_2 are not applied",
            "das deutsche Φ in Wandmitte; eigene Regeln des Anhangs für ρ_2 sind nicht angesetzt",
        );
        sheet.unconfirmed("german-phi", GERMAN_MID_HEIGHT, fact, None);
    }
    Ok(Wall {
        l,
        t,
        h: inputs.term(&HEIGHT)?,
        held: held_sides(inputs, sheet, l, t)?,
        has_slab_restraint: inputs.flag(&SLAB_RESTRAINT),
        shares_lateral_load: inputs.flag(&LATERAL_RESTRAINT),
        f_k,
        f_d,
        modulus,
        creep: inputs.term(&CREEP)?,
    })
}

fn check(wall: &Wall, load: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let Wall { l, t, h, .. } = *wall;
    let at_foot = load.term(&N)?;
    let at_head = load.maybe_term(&N_HEAD);
    let between = || {
        at_head.map_or(at_foot, |at_head| {
            sheet.step(N_BETWEEN, STATICS, (at_head + at_foot) / 2.0)
        })
    };
    let forces = [
        at_head.unwrap_or(at_foot),
        load.maybe_term(&N_MID).unwrap_or_else(between),
        at_foot,
    ];
    if !forces.iter().all(|&n| is_compressed(sheet, n, &N)) {
        return Ok(());
    }
    let moments = [load.term(&M_HEAD)?, load.term(&M_MID)?, load.term(&M_FOOT)?];
    if !load.is_given(&M_MID) && moments.iter().any(|moment| moment.value() != 0.0) {
        let text = phrase!(
            "The moment at mid-height is taken as 0, although head or foot have one.",
            "Das Moment in Wandmitte ist mit 0 angesetzt, obwohl Kopf oder Fuß eines haben."
        );
        sheet.say(
            Message::warning("no-mid-moment", text)
                .about(&M_MID)
                .hint(phrase!("Enter it.", "Das Moment eingeben.")),
        );
    }
    let divisor = if wall.shares_lateral_load { 16.0 } else { 8.0 };
    let lateral = load
        .maybe_term(&LATERAL)
        .map(|w| sheet.step(M_LATERAL, STATICS, w * l * h.squared() / divisor));
    let eccentricity = |index: usize| {
        let lateral = lateral.filter(|_| index == 1 || wall.shares_lateral_load);
        lateral.map_or(moments[index].abs(), |lateral| {
            moments[index].abs() + lateral
        }) / forces[index]
    };

    sheet.heading("Slenderness", "Schlankheit");
    let at_head = sheet.step(E_HEAD, STATICS, eccentricity(0));
    let is_restrained = wall.has_slab_restraint && sheet.given(at_head.at_most(t / 4.0));
    let rho_2 = buckling::rho_2(sheet, is_restrained);
    let rho_n = buckling::rho_n(sheet, rho_2, wall.held, h, l);
    let h_ef = buckling::h_ef(sheet, rho_n, h);
    let slenderness = buckling::slenderness(sheet, h_ef, t);
    sheet.require(&SLENDERNESS, slenderness.at_most(MAX_SLENDERNESS));
    let e_init = vertical::e_init(sheet, h_ef);

    for (index, place) in [HEAD, MID, FOOT].into_iter().enumerate() {
        sheet.at(place, |sheet| {
            let e = if place == HEAD {
                at_head
            } else {
                sheet.step(E_LOAD, STATICS, eccentricity(index))
            };
            let phi = if place == MID {
                let e_mk = vertical::e_mk(sheet, e, e_init, wall.creep, slenderness, t);
                match wall.modulus {
                    Some(modulus) => {
                        vertical::phi_m(sheet, e_mk, t, slenderness, [wall.f_k, modulus])
                    }
                    None => vertical::phi_m_german(sheet, e_mk, t, slenderness),
                }
            } else {
                vertical::phi_i(sheet, e, e_init, t)
            };
            let n_rd = en1996::n_rd(sheet, phi, wall.f_d, t, l);
            sheet.check(CHECKS[index], AXIAL_CLAUSE, forces[index], n_rd);
        });
    }
    Ok(())
}
