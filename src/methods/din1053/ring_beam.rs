//! `din1053-ring-beam`: whether a ring anchor is needed, its steel, and a ring beam's forces.

use super::HEIGHT;
use crate::calc::prelude::*;
use crate::codes::en1996::{BENDING, SHEAR};
use crate::codes::sources::{DIN_1045, DIN_1053, HANDBOOK, STATICS};
use crate::methods::fields::loads::{LINE_LOAD, LOAD_NAME, PRESSURE};
use crate::methods::figures::charts::Series;
use crate::methods::figures::sketches;
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::plot::Figure;
use crate::plot::sketch::{Fill, Side};

pub const METHOD: &Method = &Method {
    id: "din1053-ring-beam",
    title: text("Ring anchor and ring beam", "Ringanker und Ringbalken"),
    summary: text(
        "When a wall needs a ring anchor, and the forces and steel of a ring beam, by DIN 1053-1.",
        "Wann eine Wand einen Ringanker braucht, und Kräfte und Bewehrung eines Ringbalkens, nach DIN 1053-1.",
    ),
    standard: super::STANDARD,
    task: Task::Detail,
    fields: &[
        &[
            &KIND,
            &LENGTH,
            &HEIGHT,
            &STOREYS,
            &BUILDING_LENGTH,
            &OPENINGS,
            &WIDEST_WINDOW,
            &SETTLEMENT,
        ],
        &[
            &BARS,
            &F_YK,
            &BEAM_HEIGHT,
            &EFFECTIVE_DEPTH,
            &CONCRETE_STRENGTH,
            &SHEAR_LIMIT,
        ],
        &[&VERTICAL, &WIND, &LOADED_HEIGHT, &FRICTION, &NAME],
    ],
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "length",
            title: text("Utilisation over length", "Ausnutzung über der Länge"),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &LENGTH, [2.0, 10.0])?.utilisation()
            }),
        },
        FigureKind {
            draw: Draw::Inputs(|inputs, _| sketch(inputs)),
            ..sketches::ELEVATION
        },
    ],
};

choices! {
    enum Kind {
        Anchor = "anchor", "ring anchor", "Ringanker";
        Beam = "beam", "ring beam", "Ringbalken";
    }
}

const KIND: Field = OPTIONS
    .field("kind", "Kind", "Art")
    .choice::<Kind>()
    .on_tab_of(WALL)
    .help(
        "A ring beam holds the wall's head where the floor is no diaphragm or lies on a sliding layer.",
        "Ein Ringbalken hält den Wandkopf, wo die Decke keine Scheibe ist oder auf einer Gleitschicht liegt.",
    )
    .cite(HANDBOOK.clause("5.5"))
    .example("beam");

const IS_ANCHOR: When = When::Is(&KIND, &["anchor"]);
const IS_BEAM: When = When::Is(&KIND, &["beam"]);

const LENGTH: Field = super::LENGTH
    .symbol("l")
    .help(
        "Of the wall between the cross walls, and so the beam's span.",
        "Der Wand zwischen den Querwänden, also die Stützweite des Balkens.",
    )
    .example("6.50 m");
const STOREYS: Field = WALL
    .field("storeys", "Full storeys", "Vollgeschosse")
    .whole("n", 1, 30)
    .when(IS_ANCHOR)
    .help(
        "More than two call for ring anchors.",
        "Mehr als zwei verlangen Ringanker.",
    );
const BUILDING_LENGTH: Field = WALL
    .field("building_length", "Building length", "Gebäudelänge")
    .quantity("L", M, [1.0, 500.0, 1.0])
    .when(IS_ANCHOR)
    .help(
        "More than 18 m calls for ring anchors.",
        "Mehr als 18 m verlangen Ringanker.",
    );
const OPENINGS: Field = WALL
    .field("openings", "Openings", "Öffnungen")
    .quantity("Σb_i", M, [0.0, 50.0, 0.25])
    .when(IS_ANCHOR)
    .help("Their widths together.", "Die Summe ihrer Breiten.");
const WIDEST_WINDOW: Field = WALL
    .field("widest_window", "Widest window", "Breitestes Fenster")
    .quantity("b_F", M, [0.0, 50.0, 0.25])
    .optional()
    .when(IS_ANCHOR)
    .help(
        "Over two thirds of the height, the openings may take only 40 % of the wall. Left empty, they are one.",
        "Über zwei Drittel der Höhe dürfen die Öffnungen nur 40 % der Wand einnehmen. Leer: Sie sind eine einzige.",
    );
const SETTLEMENT: Field = WALL
    .field("settlement", "Uneven settlement", "Setzungsgefahr")
    .flag(false)
    .when(IS_ANCHOR)
    .help(
        "The subsoil calls for ring anchors.",
        "Der Baugrund verlangt Ringanker.",
    );

const BARS: Field = REINFORCEMENT.field("bars", "Bars", "Stäbe").bars(false).help("All continuous bars; in a beam, half at each face. Leave empty to ask whether an anchor is needed.", "Alle durchlaufenden Stäbe; im Balken je zur Hälfte an beiden Seiten. Leer lassen, um zu prüfen, ob ein Ringanker nötig ist.").example("4Ø12").sizable();
const F_YK: Field = REINFORCEMENT
    .field("f_yk", "Steel", "Betonstahl")
    .quantity("β_S", N_MM2, [220.0, 550.0, 20.0])
    .default("500 N/mm²")
    .help("Yield strength of the bars.", "Streckgrenze der Stäbe.");
const BEAM_HEIGHT: Field = REINFORCEMENT
    .field("core_height", "Core height", "Kernhöhe")
    .quantity("b_0", MM, [50.0, 1000.0, 5.0])
    .when(IS_BEAM)
    .help(
        "Of the concrete core; it is the width in bending.",
        "Des Betonkerns; bei der Biegung ist sie die Breite.",
    )
    .example("195 mm");
const EFFECTIVE_DEPTH: Field = REINFORCEMENT
    .field("effective_depth", "Effective depth", "Nutzhöhe")
    .quantity("h_0", MM, [50.0, 1000.0, 5.0])
    .when(IS_BEAM)
    .help(
        "Across the wall, from the core's face to the far bars.",
        "Quer zur Wand, vom Kernrand bis zu den fernen Stäben.",
    )
    .example("150 mm");
const CONCRETE_STRENGTH: Field = REINFORCEMENT
    .field("beta_R", "Concrete", "Beton")
    .quantity("β_R", N_MM2, [3.0, 30.0, 0.5])
    .default("17.5 N/mm²")
    .when(IS_BEAM)
    .help(
        "Its calculation strength. The default is recalled for B 25.",
        "Sein Rechenwert. Die Vorgabe ist der erinnerte Wert für B 25.",
    )
    .cite(CONCRETE_CLAUSE);
const SHEAR_LIMIT: Field = REINFORCEMENT
    .field("tau_0", "Shear limit", "Schubgrenze")
    .quantity("τ_012", N_MM2, [0.1, 2.0, 0.05])
    .default("0.75 N/mm²")
    .when(IS_BEAM)
    .help(
        "Up to which nominal links suffice. The default is recalled for B 25.",
        "Bis zu der konstruktive Bügel genügen. Die Vorgabe ist der erinnerte Wert für B 25.",
    )
    .cite(CONCRETE_CLAUSE);

/// A ring anchor has no loads, so the list may be empty.
const BEAM_LOADS: &crate::calc::field::Section = &crate::calc::field::Section {
    rows: Some(crate::calc::field::Rows {
        noun: text("Load case", "Lastfall"),
        required: false,
        as_table: false,
    }),
    ..*LOADS
};
const VERTICAL: Field = BEAM_LOADS
    .field("n", "Vertical load", "Vertikallast")
    .quantity("n", KN_M, LINE_LOAD)
    .when(IS_BEAM)
    .help(
        "On the wall; a hundredth of it acts sideways.",
        "Auf der Wand; ein Hundertstel davon wirkt waagerecht.",
    )
    .cite(BEAM_CLAUSE)
    .example("9.5 kN/m");
const WIND: Field = BEAM_LOADS
    .field("w", "Wind", "Wind")
    .quantity("w", KN_M2, PRESSURE)
    .when(IS_BEAM)
    .help(
        "Service load across the wall.",
        "Gebrauchslast quer zur Wand.",
    )
    .example("0.6 kN/m²");
const LOADED_HEIGHT: Field = BEAM_LOADS
    .field("loaded_height", "Loaded height", "Einzugshöhe")
    .quantity("h_w", M, [0.1, 20.0, 0.25])
    .optional()
    .when(IS_BEAM)
    .help(
        "From which the wind reaches the beam. Left empty, half the wall.",
        "Aus der der Wind den Balken erreicht. Leer: die halbe Wand.",
    );
const FRICTION: Field = BEAM_LOADS
    .field("Z", "Tension", "Zugkraft")
    .quantity("Z_R", KN, [0.0, 1000.0, 5.0])
    .default("0 kN")
    .when(IS_BEAM)
    .help(
        "From friction that is left in a sliding layer.",
        "Aus der verbleibenden Reibung einer Gleitschicht.",
    );
const NAME: Field = Field {
    section: BEAM_LOADS,
    ..LOAD_NAME
};

const ANCHOR_CLAUSE: Clause = HANDBOOK.clause("5.5.2");
const BEAM_CLAUSE: Clause = DIN_1053.clause("8.2.2");
const CONCRETE_CLAUSE: Clause = DIN_1045.whole().recalled();
const ANCHOR_FORCE: Term = qty(30.0, KN);
const LEVER_RATIO: f64 = 0.85;

const REASONS: [&CheckKind; 3] = [
    &CheckKind::new("storeys", "Storeys", "Geschosse"),
    &CheckKind::new("building-length", "Building length", "Gebäudelänge"),
    &CheckKind::new("openings", "Openings", "Öffnungen"),
];
const ANCHOR_STEEL: &CheckKind = &CheckKind::new("anchor-steel", "Anchor steel", "Ringanker");
const BEAM_STEEL: &CheckKind = &CheckKind::new("tension-steel", "Tension steel", "Zugbewehrung");

vars! {
    STEEL_STRESS = "sigma_s", "σ_s,zul", N_MM2, "Permissible steel stress", "Zulässige Stahlspannung";
    PROVIDED = "A_s", "A_s", CM2, "Steel provided", "Vorhandene Bewehrung";
    FOR_ANCHOR = "A_s_anchor", "A_s,RA", CM2, "Steel for the anchor's 30 kN", "Bewehrung für die 30 kN des Ringankers";
    PER_FACE = "A_s_face", "A_s,1", CM2, "Steel at each face", "Bewehrung je Seite";
    MOST_OPENINGS = "openings_max", "Σb_zul", M, "Openings without a ring anchor", "Öffnungen ohne Ringanker";
    LINE = "q", "q", KN_M, "Horizontal load on the beam", "Horizontallast des Balkens";
    BEAM_MOMENT = "M", "M", KNM, "Moment", "Moment";
    BEAM_SHEAR = "Q", "Q", KN, "Shear, and force on each cross wall", "Querkraft und Kraft je Querwand";
    NEEDED = "A_s_req", "A_s,erf", CM2, "Steel needed at each face", "Erforderliche Bewehrung je Seite";
    MOMENT_LIMIT = "M_zul", "M_zul", KNM, "Moment up to which the lever arm is 0.85·h_0", "Moment, bis zu dem der Hebelarm 0,85·h_0 beträgt";
    TAU = "tau_0", "τ_0", N_MM2, "Shear stress", "Schubspannung";
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    super::note_withdrawal(sheet);
    let (kind, bars) = (inputs.choice::<Kind>(&KIND)?, inputs.bars(&BARS));
    if kind == Kind::Anchor {
        sheet.heading("Is a ring anchor needed?", "Ist ein Ringanker nötig?");
        need(inputs, sheet, bars.is_some())?;
    }
    sheet.heading("Ring anchor", "Ringanker");
    let stress = sheet.step(STEEL_STRESS, ANCHOR_CLAUSE, inputs.term(&F_YK)? / 1.75);
    let for_anchor = sheet.step(FOR_ANCHOR, ANCHOR_CLAUSE, ANCHOR_FORCE / stress);
    let Some(bars) = bars else {
        return if kind == Kind::Beam {
            Err(Missing(BARS.topic()))
        } else {
            Ok(())
        };
    };
    let rule = Rule::requirement(
        "two-bars",
        "Number of bars",
        "Zahl der Stäbe",
        ANCHOR_CLAUSE,
    )
    .about(&BARS)
    .hint("Use two or more.", "Zwei oder mehr wählen.");
    sheet.require(&rule, num(bars.count.into()).at_least(2.0));
    let provided = sheet.found(PROVIDED, STATICS, bars.area());
    sheet.aside(&BARS, provided);
    if kind == Kind::Anchor {
        sheet.check(ANCHOR_STEEL, ANCHOR_CLAUSE, for_anchor, provided);
        return Ok(());
    }
    let per_face = sheet.step(
        PER_FACE,
        STATICS,
        provided * (num((bars.count / 2).into()) / f64::from(bars.count)),
    );
    if inputs.rows(LOADS).is_empty() {
        return Err(Missing(WIND.topic()));
    }
    sheet.unconfirmed(
        "concrete",
        CONCRETE_CLAUSE,
        text(
            "the limits on the concrete's compression and shear",
            "die Grenzen für Betondruck und Schub",
        ),
        None,
    );
    crate::methods::fields::loads::each_load(inputs, sheet, |load, sheet| {
        sheet.check(ANCHOR_STEEL, ANCHOR_CLAUSE, for_anchor, provided);
        beam(inputs, load, sheet, stress, per_face)
    })
}

/// Without an anchor, each reason for one is a check.
fn need(inputs: &Inputs, sheet: &mut Sheet, has_anchor: bool) -> Result<(), Missing> {
    let (l, openings) = (inputs.term(&LENGTH)?, inputs.term(&OPENINGS)?);
    let has_wide_windows = sheet.given(
        inputs
            .maybe_term(&WIDEST_WINDOW)
            .unwrap_or(openings)
            .above(num(2.0) / 3.0 * inputs.term(&HEIGHT)?),
    );
    let most_openings = sheet.step(
        MOST_OPENINGS,
        ANCHOR_CLAUSE,
        if has_wide_windows { 0.4 } else { 0.6 } * l,
    );
    let limits = [
        (inputs.term(&STOREYS)?, num(2.0)),
        (inputs.term(&BUILDING_LENGTH)?, qty(18.0, M)),
        (openings, most_openings),
    ];
    let mut reasons: Vec<Text> = inputs
        .flag(&SETTLEMENT)
        .then(|| SETTLEMENT.label())
        .into_iter()
        .collect();
    for (kind, (value, limit)) in REASONS.into_iter().zip(limits) {
        let holds = if has_anchor {
            sheet.given(value.at_most(limit))
        } else {
            sheet.check(kind, ANCHOR_CLAUSE, value, limit)
        };
        reasons.extend((!holds).then_some(kind.label));
    }
    let needed = phrase!(
        "A ring anchor is needed because of: {}.",
        "Ein Ringanker ist nötig wegen: {}.",
        Phrase::list(reasons.iter().copied())
    );
    let message = match (reasons.is_empty(), has_anchor) {
        (true, _) => {
            Message::note("ring-anchor", phrase!("No ring anchor is needed.", "Ein Ringanker ist nicht nötig."))
        }
        (false, true) => Message::note("ring-anchor", needed),
        (false, false) => Message::fails("ring-anchor", needed).hint(phrase!(
            "Enter its bars. Continuous bars in the slab within 0.5 m of the wall's axis count.",
            "Seine Stäbe eingeben. Durchlaufende Deckenstäbe bis 0,5 m neben der Wandachse zählen mit."
        )),
    };
    sheet.say(message.about(&BARS).cite(ANCHOR_CLAUSE));
    Ok(())
}

fn beam(
    inputs: &Inputs,
    load: &Inputs,
    sheet: &mut Sheet,
    stress: Term,
    per_face: Term,
) -> Result<(), Missing> {
    let (l, width, depth) = (
        inputs.term(&LENGTH)?,
        inputs.term(&BEAM_HEIGHT)?,
        inputs.term(&EFFECTIVE_DEPTH)?,
    );
    let loaded_height = load
        .maybe_term(&LOADED_HEIGHT)
        .unwrap_or(inputs.term(&HEIGHT)? / 2.0);
    let q = sheet.step(
        LINE,
        BEAM_CLAUSE,
        load.term(&VERTICAL)? / 100.0 + load.term(&WIND)? * loaded_height,
    );
    let (moment, shear) = (
        sheet.step(BEAM_MOMENT, STATICS, q * l.squared() / 8.0),
        sheet.step(BEAM_SHEAR, STATICS, q * l / 2.0),
    );
    let needed = sheet.step(
        NEEDED,
        HANDBOOK.clause("6.8"),
        (moment / (LEVER_RATIO * depth) + load.term(&FRICTION)? / 2.0) / stress,
    );
    sheet.check(BEAM_STEEL, HANDBOOK.clause("6.8"), needed, per_face);
    // A block of 0.3·h_0 at 0.95·β_R has its centre at that lever arm.
    let limit = sheet.step(
        MOMENT_LIMIT,
        CONCRETE_CLAUSE,
        0.95 * inputs.term(&CONCRETE_STRENGTH)? * width * 0.3 * LEVER_RATIO * depth.squared()
            / 1.75,
    );
    sheet.check(BENDING, CONCRETE_CLAUSE, moment, limit);
    let tau = sheet.step(TAU, CONCRETE_CLAUSE, shear / (width * LEVER_RATIO * depth));
    sheet.check(SHEAR, CONCRETE_CLAUSE, tau, inputs.term(&SHEAR_LIMIT)?);
    Ok(())
}

fn sketch(inputs: &Inputs) -> Option<Figure> {
    let mut sketch = sketches::elevation(inputs)?;
    let (l, h) = (
        inputs.maybe_term(&LENGTH)?.value(),
        inputs.maybe_term(&HEIGHT)?.value(),
    );
    if let Some(bars) = inputs.bars(&BARS) {
        sketch.rect([0.0, h], [l, 1.08 * h], Fill::Concrete);
        sketch.label([l / 2.0, 1.08 * h], Side::Above, bars.to_string().as_str());
    }
    Some(Figure::Sketch(sketch))
}
