//! `din1053-flexure`: tension and bending parallel to the bed joints.

use super::materials::{self, read_wall};
use super::{HEIGHT, PROCEDURE, THICKNESS, wind};
use crate::calc::prelude::*;
use crate::codes::din1053::Procedure;
use crate::codes::sources::DIN_1053;

use crate::codes::tables::SIGMA_Z;
use crate::methods::fields::defaults::state_defaults;
use crate::methods::fields::loads::{LINE_LOAD, LOAD_NAME, PRESSURE, each_load};
use crate::methods::fields::masonry::HEAD_JOINTS;

use crate::methods::figures::charts::Series;
use crate::methods::figures::sketches;
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::proofs::din1053::compare;
use crate::proofs::din1053::flexure::{Bond, Flexure, FlexureLoad};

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
        &[&LENGTH, &THICKNESS, &HEIGHT, &PROCEDURE],
        materials::STRENGTH_FIELDS,
        &[&HEAD_JOINTS, &OVERLAP, &OWN_LIMIT],
        &[
            &LATERAL,
            &WIND_HEIGHT,
            &wind::COEFFICIENT,
            &MOMENT,
            &TENSION,
            &N,
            &LOAD_NAME,
        ],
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

const LENGTH: Field = super::LENGTH
    .help(
        "The span between the cross walls.",
        "Die Stützweite zwischen den Querwänden.",
    )
    .example("2.50 m");
const OVERLAP: Field = MATERIALS
    .field("overlap_ratio", "Overlap", "Überbindung")
    .quantity("ü/h", RATIO, [0.2, 2.0, 0.1])
    .default("0.4")
    .help(
        "The units' overlap over their height.",
        "Überbindemaß geteilt durch Steinhöhe.",
    )
    .cite(DIN_1053.clause("9.3"));
const OWN_LIMIT: Field = MATERIALS
    .field("sigma_Z_max", "Tension limit", "Höchstwert Zug")
    .quantity("σ_Z,max", MN_M2, [0.005, 0.3, 0.01])
    .optional()
    .when(When::Is(&PROCEDURE, &["simplified"]))
    .help(
        "From table 6 of the standard. Left empty, the value for the class.",
        "Aus Tabelle 6 der Norm. Leer: der Wert für die Klasse.",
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
const WIND_HEIGHT: Field = wind::HEIGHT.when(When::Absent(&LATERAL));
const MOMENT: Field = LOADS
    .field("m", "Moment", "Moment")
    .quantity("m", KNM_M, [-1000.0, 1000.0, 0.1])
    .optional()
    .help(
        "Per metre of height, about a vertical axis. It adds to that of a lateral load.",
        "Je Meter Höhe, um eine lotrechte Achse. Es kommt zu dem der Querlast hinzu.",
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

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    compare::prove(sheet, inputs.choice(&PROCEDURE)?, |sheet, procedure| {
        prove_by(inputs, sheet, procedure)
    })
}

fn prove_by(inputs: &Inputs, sheet: &mut Sheet, procedure: Procedure) -> Result<(), Missing> {
    let wall = read_wall(inputs, sheet)?;
    let bond = Bond {
        procedure,
        overlap: inputs.term_or_default(&OVERLAP)?,
        stated_limit: inputs.maybe_term(&OWN_LIMIT),
    };
    state_defaults(inputs, sheet, &[&OVERLAP, &TENSION, &wind::COEFFICIENT]);
    let Some(proof) = Flexure::prepare(sheet, &wall, bond)? else {
        return Ok(());
    };
    each_load(inputs, sheet, |row, sheet| {
        let pressure = row.maybe_term(&LATERAL).or(wind::load(row, sheet));
        if sheet.is_refused() {
            return Ok(());
        }
        let load = FlexureLoad {
            pressure,
            moment: row.maybe_term(&MOMENT),
            tension: row.term(&TENSION)?,
            top_load: row.term(&N)?,
        };
        if load.pressure.is_none() && load.moment.is_none() && !row.is_given(&TENSION) {
            return Err(Missing(MOMENT.topic()));
        }
        proof.check(sheet, load);
        Ok(())
    })
}
