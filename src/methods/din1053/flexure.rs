//! `din1053-flexure`: tension and bending parallel to the bed joints.

use super::{HEIGHT, PROCEDURE, Procedure, THICKNESS};
use crate::calc::prelude::*;
use crate::codes::din1053::shear::{self, BETA_NST, SIGMA_Z_MAX};
use crate::codes::masonry::{StrengthClass, UnitKind};
use crate::codes::sources::{HANDBOOK, STATICS};
use crate::codes::table::{OTHER_CHOICE, Query};
use crate::codes::tables::SIGMA_Z;
use crate::methods::fields::loads::{LINE_LOAD, LOAD_NAME, PRESSURE, each_load};
use crate::methods::fields::masonry::{self, HEAD_JOINTS, MORTAR, STRENGTH_CLASS};
use crate::methods::figures::charts::Series;
use crate::methods::figures::sketches;
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::proofs::din1053::simplified::STRESS;

pub const METHOD: &Method = &Method {
    id: "din1053-flexure",
    title: text("Tension along the bed joints", "Zug parallel zur Lagerfuge"),
    summary: text(
        "A wall that spans between cross walls, or is in ring tension, by DIN 1053-1.",
        "Eine Wand, die zwischen Querwänden spannt oder Ringzug erhält, nach DIN 1053-1.",
    ),
    standard: super::STANDARD,
    task: Task::Detail,
    fields: &[
        &[
            &LENGTH,
            &THICKNESS,
            &HEIGHT,
            &PROCEDURE,
            &STRENGTH_CLASS,
            &UNIT_KIND,
            &MORTAR,
            &HEAD_JOINTS,
            &OVERLAP,
            &OWN_LIMIT,
        ],
        &[&LATERAL, &MOMENT, &TENSION, &N, &LOAD_NAME],
    ],
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "thickness",
            title: text("Utilisation over thickness", "Ausnutzung über der Dicke"),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &THICKNESS, [115.0, 490.0])?.utilisation()
            }),
        },
        sketches::ELEVATION,
    ],
};

const IS_EXACT: When = When::Is(&PROCEDURE, &["exact"]);
const LENGTH: Field = super::LENGTH
    .help(
        "The span between the cross walls.",
        "Die Stützweite zwischen den Querwänden.",
    )
    .example("2.50 m");
const UNIT_KIND: Field = masonry::UNIT_KIND
    .choice_among::<UnitKind>(&["hollow", "perforated", "solid"])
    .when(IS_EXACT);
const OVERLAP: Field = MATERIALS
    .field("overlap_ratio", "Overlap", "Überbindung")
    .quantity("ü/h", RATIO, [0.2, 2.0, 0.1])
    .default("0.4")
    .when(IS_EXACT)
    .help(
        "The units' overlap over their height.",
        "Überbindemaß geteilt durch Steinhöhe.",
    )
    .cite(HANDBOOK.equation("54"));
const OWN_LIMIT: Field = MATERIALS
    .field("sigma_Z_max", "Tension limit", "Höchstwert Zug")
    .quantity("σ_Z,max", MN_M2, [0.005, 0.3, 0.01])
    .optional()
    .when(When::Is(&PROCEDURE, &["simplified"]))
    .help(
        "From table 6 of the standard. Left empty, a recalled value for the class.",
        "Aus Tabelle 6 der Norm. Leer: ein erinnerter Wert für die Klasse.",
    )
    .cite(SIGMA_Z.clause);

const LATERAL: Field = LOADS
    .field("w", "Lateral load", "Querlast")
    .quantity("w", KN_M2, PRESSURE)
    .optional()
    .help(
        "Service load across the wall, on a simply supported span.",
        "Gebrauchslast quer zur Wand, am Einfeldträger.",
    )
    .example("0.25 kN/m²");
const MOMENT: Field = LOADS
    .field("m", "Moment", "Moment")
    .quantity("m", KNM_M, [-1000.0, 1000.0, 0.1])
    .when(When::Absent(&LATERAL))
    .help(
        "Per metre of height, about a vertical axis.",
        "Je Meter Höhe, um eine lotrechte Achse.",
    );
const TENSION: Field = LOADS
    .field("z", "Tension", "Zugkraft")
    .quantity("z", KN_M, LINE_LOAD)
    .default("0 kN/m")
    .help(
        "Along the bed joints, per metre of height.",
        "Parallel zur Lagerfuge, je Meter Höhe.",
    );
const N: Field = LOADS
    .field("n", "Top load", "Auflast")
    .quantity("n", KN_M, LINE_LOAD)
    .default("0 kN/m")
    .help(
        "The least vertical load at the level that is checked.",
        "Die kleinste lotrechte Last in der nachgewiesenen Höhe.",
    )
    .example("20 kN/m");

const CHECK: &CheckKind = &CheckKind::new("tension", "Tension", "Zug");

vars! {
    SPAN_MOMENT = "m", "m", KNM_M, "Moment", "Moment";
    SIGMA_Z_FOUND = "sigma_Z", "σ_Z", MN_M2, "Tensile stress", "Vorhandene Zugspannung";
}

/// The permissible tensile stress under a compressive stress.
type Permitted = Box<dyn Fn(&mut Sheet, Term) -> Term>;

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    super::note_withdrawal(sheet);
    let (b, d, class) = (
        inputs.term(&LENGTH)?,
        inputs.term(&THICKNESS)?,
        inputs.choice::<StrengthClass>(&STRENGTH_CLASS)?,
    );
    sheet.heading("Strengths", "Festigkeiten");
    let sigma_0hs = crate::methods::fields::masonry::read(inputs)?.sigma_0hs(sheet);
    let permitted: Permitted = if inputs.choice::<Procedure>(&PROCEDURE)? == Procedure::Simplified {
        let most = inputs.maybe_term(&OWN_LIMIT).unwrap_or_else(|| {
            sheet.unconfirmed(
                "sigma_Z_max",
                SIGMA_Z.clause,
                Text::same("σ_Z,max"),
                Some(OWN_LIMIT.topic()),
            );
            SIGMA_Z.look_up(
                sheet,
                SIGMA_Z_MAX,
                Query {
                    row: &[class.key()],
                    column: &[],
                    about: STRENGTH_CLASS.topic(),
                    remedy: OTHER_CHOICE,
                },
            )
        });
        Box::new(move |sheet, sigma_d| shear::permitted_tension(sheet, sigma_0hs, sigma_d, most))
    } else {
        let nominal = sheet.step(BETA_NST, HANDBOOK.equation("55"), class.nominal());
        let (strengths, overlap) = (
            [
                shear::beta_rhs(sheet, sigma_0hs),
                shear::beta_rz(sheet, inputs.choice(&UNIT_KIND)?, nominal),
            ],
            inputs.term(&OVERLAP)?,
        );
        Box::new(move |sheet, sigma_d| {
            shear::exact_tension(sheet, strengths, sigma_d, overlap, num(2.0))
        })
    };
    let text = phrase!(
        "Tension across the bed joints may not be counted; the wall spans sideways only.",
        "Zug senkrecht zur Lagerfuge darf nicht angesetzt werden; die Wand spannt nur waagerecht."
    );
    sheet.say(Message::note("spans-sideways", text).cite(HANDBOOK.clause("4.4.9")));
    if sheet.is_refused() {
        return Ok(());
    }
    each_load(inputs, sheet, |load, sheet| {
        let moment = match load.maybe_term(&LATERAL) {
            Some(w) => sheet.step(SPAN_MOMENT, STATICS, w * b.squared() / 8.0),
            None => load.term(&MOMENT)?.abs(),
        };
        let stress = sheet.step(
            SIGMA_Z_FOUND,
            STATICS,
            load.term(&TENSION)? / d + 6.0 * moment / d.squared(),
        );
        let sigma_d = sheet.step(STRESS, HANDBOOK.equation("4"), load.term(&N)? / d);
        let permitted = permitted(sheet, sigma_d);
        sheet.check(CHECK, HANDBOOK.equation("26, 54, 55"), stress, permitted);
        Ok(())
    })
}
