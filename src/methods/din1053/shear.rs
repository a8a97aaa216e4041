//! `din1053-shear`: shear in the plane of a wall or across it, simplified or exact.

use super::assumed::note_defaults;
use super::simplified::{HELD_SIDES, IMPOSED_LOAD, SIDE_DISTANCE};
use super::{HEIGHT, LENGTH, PROCEDURE, STOREYS, THICKNESS, UNCUT_UNITS, materials};
use crate::calc::prelude::*;
use crate::calc::solve::spaced;
use crate::codes::din1053::Procedure;
use crate::codes::sources::DIN_1053;
use crate::methods::fields::defaults::is_left_out;
use crate::methods::fields::flanges::{self, HAS_ANY, HAS_LEFT, HAS_RIGHT, line_load};
use crate::methods::fields::loads::{FORCE, LOAD_NAME, MOMENT, each_load};
use crate::methods::fields::masonry::HEAD_JOINTS;
use crate::methods::fields::storey::{
    BEARING_DEPTH, BUILDING_HEIGHT, CENTRING_STRIP, GARAGE, ROLE, SLAB, SLAB_RESTRAINT, SLAB_SPAN,
    SUPPORT,
};
use crate::methods::figures::{self, sketches};
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::model::actions::Level;
use crate::model::flanges::ByEnd;
use crate::model::forces::Forces;
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve, Marker, MarkerKind};
use crate::proofs::din1053::compare;
use crate::proofs::din1053::least_height::{self, Sign};
use crate::proofs::din1053::shear::{self, Direction, Joint, Setup, ShearWall, Stresses};
use crate::proofs::flanges::width::{self, Counted};

pub const METHOD: &Method = &Method {
    id: "din1053-shear",
    title: shear::TITLE,
    summary: text(
        "Shear, edge stress, edge strain and buckling by DIN 1053-1.",
        "Schub, Randspannung, Randdehnung und Knicken nach DIN 1053-1.",
    ),
    standard: super::STANDARD,
    task: Task::Shear,
    fields: &[
        &[
            &LENGTH.example("2.50 m"),
            &THICKNESS,
            &HEIGHT,
            &DIRECTION,
            &TOTAL_HEIGHT,
            &BEARING_DEPTH,
            &PROCEDURE,
        ],
        &[
            &ROLE.optional().help(
                "The simplified procedure needs it. In the exact one, an outer wall may need wind across it.",
                "Das vereinfachte Verfahren braucht sie. Im genaueren kann eine Außenwand Wind quer zur Wand brauchen.",
            ),
            &SLAB.when(IS_SIMPLIFIED),
            &SLAB_SPAN.default("6 m").when(IS_SIMPLIFIED),
            &SUPPORT.when(IS_SIMPLIFIED),
        ],
        &[
            &SLAB_RESTRAINT,
            &CENTRING_STRIP,
            &HELD_SIDES,
            &SIDE_DISTANCE,
            &BUILDING_HEIGHT,
            &STOREYS,
            &GARAGE,
        ],
        materials::STRENGTH_FIELDS,
        &[&HEAD_JOINTS, &UNCUT_UNITS],
        &[&flanges::LEFT.when(COUNTS_FLANGES), &flanges::LEFT_FRONT, &flanges::LEFT_BACK],
        &[&flanges::RIGHT.when(COUNTS_FLANGES), &flanges::RIGHT_FRONT, &flanges::RIGHT_BACK],
        flanges::SETTING,
        &[
            &N,
            &Q,
            &MOMENT_AT_FOOT,
            &MOMENT_AT_MID,
&N_LEFT, &N_RIGHT, &SECTION,
            &LOAD_NAME,
            &IMPOSED_LOAD.when(IS_SIMPLIFIED),
        ],
    ],
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "envelope",
            title: ENVELOPE,
            draw: Draw::Inputs(envelope_of_form),
        },
        FigureKind {
            draw: Draw::Inputs(|inputs, _| sketches::shear_wall(inputs, "Q").map(Figure::Sketch)),
            ..sketches::ELEVATION
        },
        FigureKind {
            id: figures::flanges::ID,
            title: figures::flanges::TITLE,
            draw: Draw::Inputs(section),
        },
    ],
};

const IS_SIMPLIFIED: When = When::Is(&PROCEDURE, &["simplified"]);
const IS_IN_PLANE: When = When::Is(&DIRECTION, &["in-plane"]);
const COUNTS_FLANGES: When = When::All(&[When::Is(&PROCEDURE, &["exact"]), IS_IN_PLANE]);

const DIRECTION: Field = OPTIONS
    .field("direction", "Direction", "Richtung")
    .choice::<Direction>()
    .default("in-plane")
    .on_tab_of(WALL)
    .help(
        "In which direction the shear force and the moment act.",
        "In welcher Richtung Querkraft und Moment wirken.",
    );

pub const TOTAL_HEIGHT: Field = WALL
    .field("total_height", "Total height", "Gesamthöhe")
    .quantity("H_W", M, [0.5, 200.0, 0.25])
    .optional()
    .when(IS_IN_PLANE)
    .example("5.50 m")
    .help(
        "Of the bracing wall through all its storeys, for the factor c. Left empty, c is 1.5.",
        "Der Wandscheibe über alle Geschosse, für den Beiwert c. Leer: c ist 1,5.",
    )
    .cite(DIN_1053.whole());

pub const N: Field = LOADS
    .field("N", "Normal force", "Normalkraft")
    .quantity("N", KN, FORCE)
    .help(
        "Service load at the section. Check the least and the greatest.",
        "Gebrauchslast im Schnitt. Kleinsten und größten Wert prüfen.",
    )
    .example("200 kN");
pub const Q: Field = LOADS
    .field("Q", "Shear force", "Querkraft")
    .quantity("Q", KN, FORCE)
    .help("Service load at the section.", "Gebrauchslast im Schnitt.")
    .example("35 kN")
    .lateral();
pub const MOMENT_AT_FOOT: Field = LOADS
    .field("M", "Moment", "Moment")
    .quantity("M", KNM, MOMENT)
    .help(
        "At the section, in the direction of the shear force.",
        "Im Schnitt, in Richtung der Querkraft.",
    )
    .example("100 kNm")
    .lateral();

const MOMENT_AT_MID: Field = LOADS
    .field("M_mid", "At mid-height", "In Wandmitte")
    .quantity("M_m", KNM, MOMENT)
    .optional()
    .help(
        "The moment for buckling, in the same direction. Left empty, M, and across the wall at least Q·h/4.",
        "Das Moment für Knicken, in derselben Richtung. Leer: M, quer zur Wand mindestens Q·h/4.",
    )
    .lateral();

const fn on_flange(field: Field, symbol: &'static str, applies: When) -> Field {
    line_load(field, symbol, applies).help(
        "Service load per length of the flange, at the section. N is the web's alone, and M is about its mid-length.",
        "Gebrauchslast je Länge des Flanschs, im Schnitt. N gilt nur für den Steg, und M ist auf seine Mitte bezogen.",
    )
}

const N_LEFT: Field = on_flange(
    LOADS.field("n_left", "On left flange", "Auf Flansch links"),
    "n_l",
    HAS_LEFT,
);
const N_RIGHT: Field = on_flange(
    LOADS.field("n_right", "On right flange", "Auf Flansch rechts"),
    "n_r",
    HAS_RIGHT,
);

choices! {
    enum Cut {
        Foot = "foot", "foot", "Wandfuß";
        Head = "head", "head", "Wandkopf";
    }
}

const SECTION: Field = LOADS
    .field("section", "Section", "Schnitt")
    .choice::<Cut>()
    .default("foot")
    .when(HAS_ANY)
    .help(
        "Where these forces act. Less of the flanges counts at the head.",
        "Wo diese Schnittgrößen wirken. Am Kopf wirkt weniger von den Flanschen mit.",
    );

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    note_defaults(METHOD, inputs, sheet);
    let flanges = flanges::read(inputs, sheet)?;
    width::prove(sheet, flanges, |sheet, counted| {
        prove(inputs, sheet, counted)
    })
}

fn prove(inputs: &Inputs, sheet: &mut Sheet, flanges: Option<Counted>) -> Result<(), Missing> {
    compare::prove(sheet, inputs.choice(&PROCEDURE)?, |sheet, procedure| {
        prove_by(inputs, sheet, flanges, procedure)
    })
}

fn prove_by(
    inputs: &Inputs,
    sheet: &mut Sheet,
    flanges: Option<Counted>,
    procedure: Procedure,
) -> Result<(), Missing> {
    let Some(proof) = prepare(inputs, sheet, flanges, procedure)? else {
        return Ok(());
    };
    if flanges.is_some() && is_left_out(inputs, &SECTION) {
        sheet.say(at_the_foot());
    }
    let mut cases = Vec::new();
    each_load(inputs, sheet, |row, sheet| {
        let joint = read_joint(row)?;
        proof.check_case(sheet, &joint, row.maybe_term(&MOMENT_AT_MID));
        cases.push(joint);
        Ok(())
    })?;
    proof.ask_for_the_rest(sheet, &cases);
    let wall = Sheet::silently(|sheet| materials::read_wall(inputs, sheet))?;
    proof.try_loads_across(sheet, &wall, &cases);
    Ok(())
}

fn prepare(
    inputs: &Inputs,
    sheet: &mut Sheet,
    flanges: Option<Counted>,
    procedure: Procedure,
) -> Result<Option<ShearWall>, Missing> {
    let mut total_height = inputs.maybe_term(&TOTAL_HEIGHT);
    let with_flanges = flanges.and_then(|counted| counted.flanges.height_above);
    if let Some((total, above)) = total_height.zip(with_flanges)
        && above.value() > total.value()
    {
        total_height = Some(above);
    }
    let setup = Setup {
        procedure,
        direction: inputs.choice(&DIRECTION)?,
        total_height,
    };
    let mut wall = materials::read_wall(inputs, sheet)?;
    least_height::derive(sheet, &mut wall, total_height.map(Sign::BracingWall));
    let web = ShearWall::prepare(sheet, &wall, setup)?;
    Ok(match flanges {
        Some(counted) => web.and_then(|web| web.with_flanges(sheet, counted)),
        None => web,
    })
}

fn read_joint(row: &Inputs) -> Result<Joint, Missing> {
    let on_flange = |field| row.maybe_term(field).unwrap_or(qty(0.0, KN_M));
    Ok(Joint {
        level: match row.maybe_choice(&SECTION) {
            Some(Cut::Head) => Level::Head,
            Some(Cut::Foot) | None => Level::Foot,
        },
        forces: Forces {
            n: row.term(&N)?,
            v: row.term(&Q)?,
            m: row.term(&MOMENT_AT_FOOT)?,
        },
        on_flanges: ByEnd {
            left: on_flange(&N_LEFT),
            right: on_flange(&N_RIGHT),
        },
    })
}

fn at_the_foot() -> Message {
    let text = phrase!(
        "Assumed, where the section is not given: the forces are those at the foot.",
        "Angenommen, wo der Schnitt fehlt: Die Schnittgrößen sind die am Wandfuß."
    );
    Message::assumption("section-assumed", text).about(&SECTION)
}

/// With the flanges that the proof counts.
fn for_figure(inputs: &Inputs) -> Option<ShearWall> {
    Sheet::silently(|sheet| {
        let flanges = flanges::read(inputs, sheet).ok()?;
        let counted = width::choose(flanges, |sheet, counted| prove(inputs, sheet, counted));
        prepare(
            inputs,
            sheet,
            counted.ok()?,
            inputs.maybe_choice(&PROCEDURE)?,
        )
        .ok()?
    })
}

fn section(inputs: &Inputs, row: usize) -> Option<Figure> {
    let joint = read_joint(inputs.rows(LOADS).get(row)?).ok()?;
    let stressed = for_figure(inputs)?.stressed(&joint)?;
    Some(figures::flanges::draw(&stressed, None))
}

fn envelope_of_form(inputs: &Inputs, selected: usize) -> Option<Figure> {
    let proof = for_figure(inputs)?;
    let mut loads = Vec::new();
    for (index, row) in inputs.rows(LOADS).iter().enumerate() {
        loads.push((inputs.row_name(LOADS, index), read_joint(row).ok()?));
    }
    Some(envelope_with(
        &proof,
        loads,
        selected,
        ShearWall::check_joint,
    ))
}

pub const ENVELOPE: Text = text("Shear over normal stress", "Schub über der Normalspannung");

/// The permissible shear stress by failure mode, up to the greatest mean stress that the compression check allows.
pub fn envelope(proof: &ShearWall, loads: Vec<(Phrase, Forces)>, selected: usize) -> Figure {
    envelope_with(proof, loads, selected, |proof, sheet, forces| {
        proof.check_section(sheet, *forces)
    })
}

fn envelope_with<Load>(
    proof: &ShearWall,
    loads: Vec<(Phrase, Load)>,
    selected: usize,
    check: fn(&ShearWall, &mut Sheet, &Load) -> Option<Stresses>,
) -> Figure {
    let greatest = proof.greatest_mean_stress();
    let mut points = Vec::new();
    for sigma in spaced(0.0, greatest, 80) {
        let (tau, mode) = proof.limit_at(sigma);
        points.push(([sigma, tau], Some(mode)));
    }
    points.push(([greatest, 0.0], Some(shear::CRUSHING)));
    let mut markers = Vec::new();
    for (index, (label, load)) in loads.into_iter().enumerate() {
        let (sheet, stresses) = Sheet::trial(|sheet| check(proof, sheet, &load));
        let Some(stresses) = stresses else { continue };
        markers.push(Marker {
            label,
            at: [stresses.sigma.value(), stresses.tau.value()],
            kind: if index == selected {
                MarkerKind::Selected
            } else {
                MarkerKind::Other
            },
            passes: sheet.checks().all(|check| check.passes()),
        });
    }
    Figure::Chart(Chart {
        x: Axis::new("σ", MN_M2),
        y: Axis::new("τ", MN_M2),
        curves: Curve::by_label(points),
        markers,
    })
}
