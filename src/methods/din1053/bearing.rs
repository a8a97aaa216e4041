//! `din1053-bearing`: a concentrated load on a wall, or against it.

use super::simplified::IMPOSED_LOAD;
use super::{HEIGHT, LENGTH, PROCEDURE, Procedure, SIGMA_0, THICKNESS, UNCUT_UNITS};
use crate::calc::formula::Function;
use crate::calc::prelude::*;
use crate::codes::din1053::exact::Strength;
use crate::codes::din1053::simplified::CHECK_CLAUSE;
use crate::codes::din1053::{self as din, PERMITTED, shear};
use crate::codes::en1996::SHEAR;
use crate::codes::sources::{DIN_1053, HANDBOOK};
use crate::methods::fields::loads::{LINE_LOAD, LOAD_NAME, each_load};
use crate::methods::fields::masonry::{HEAD_JOINTS, MORTAR, STRENGTH_CLASS};
use crate::methods::fields::storey::{
    BUILDING_HEIGHT, ROLE, SLAB, SLAB_RESTRAINT, SLAB_SPAN, SUPPORT,
};
use crate::methods::fields::storey::{GARAGE, STOREYS};
use crate::methods::figures::charts::Series;
use crate::methods::figures::sketches;
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::plot::Figure;
use crate::plot::line::Role;
use crate::plot::sketch::{Fill, Side, Stroke, equals};
use crate::proofs::din1053::simplified::{STRESS, SimplifiedWall};

pub const METHOD: &Method = &Method {
    id: "din1053-bearing",
    title: text("Bearing pressure", "Auflagerpressung"),
    summary: text(
        "Pressure under a beam or purlin, and of a load across the wall, by DIN 1053-1.",
        "Pressung unter Trägern und Pfetten und aus Lasten quer zur Wand, nach DIN 1053-1.",
    ),
    standard: super::STANDARD,
    task: Task::Detail,
    fields: &[
        &[
            &LENGTH.example("3.00 m"),
            &THICKNESS,
            &HEIGHT,
            &DIRECTION,
            &PROCEDURE,
            &BEARING_LENGTH,
            &BEARING_WIDTH,
            &EDGE_DISTANCE,
            &ECCENTRICITY,
            &SPACING,
            &LOADED_UNITS,
        ],
        &[
            &ROLE.when(IS_VERTICAL),
            &SLAB.when(IS_VERTICAL),
            &SLAB_SPAN.default("6 m").when(IS_VERTICAL),
            &SUPPORT.when(IS_VERTICAL),
        ],
        &[
            &SLAB_RESTRAINT.when(IS_VERTICAL),
            &BUILDING_HEIGHT.when(IS_VERTICAL),
            &STOREYS,
            &GARAGE,
        ],
        &[
            &SIGMA_0,
            &STRENGTH_CLASS.when(When::Absent(&SIGMA_0)),
            &MORTAR.when(When::Any(&[When::Absent(&SIGMA_0), IS_ACROSS])),
            &HEAD_JOINTS.when(IS_ACROSS),
            &UNCUT_UNITS,
        ],
        &[&F, &N, &LOAD_NAME, &IMPOSED_LOAD.when(IS_VERTICAL)],
    ],
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "bearing-length",
            title: text(
                "Utilisation over bearing length",
                "Ausnutzung über der Auflagerlänge",
            ),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &BEARING_LENGTH, [50.0, 500.0])?.utilisation()
            }),
        },
        FigureKind {
            draw: Draw::Inputs(|inputs, _| sketch(inputs)),
            ..sketches::ELEVATION
        },
    ],
};

choices! {
    enum Direction {
        Vertical = "vertical", "vertical", "lotrecht";
        Across = "across", "across the wall", "quer zur Wand";
    }
}

const DIRECTION: Field = OPTIONS
    .field("direction", "Direction", "Richtung")
    .choice::<Direction>()
    .default("vertical")
    .on_tab_of(WALL)
    .help("How the load acts.", "Wie die Last wirkt.");
const IS_VERTICAL: When = When::Is(&DIRECTION, &["vertical"]);
const IS_ACROSS: When = When::Is(&DIRECTION, &["across"]);

const BEARING_LENGTH: Field = WALL
    .field("bearing_length", "Bearing length", "Auflagerlänge")
    .quantity("l_1", MM, [20.0, 3000.0, 10.0])
    .help(
        "Of the loaded area, along the wall.",
        "Der Lastfläche, in Wandrichtung.",
    )
    .example("200 mm");
const BEARING_WIDTH: Field = WALL
    .field("bearing_width", "Bearing width", "Auflagerbreite")
    .quantity("b_1", MM, [20.0, 1500.0, 10.0])
    .help(
        "Of the loaded area: across the wall, or its height if the load acts across the wall.",
        "Der Lastfläche: quer zur Wand, bei Last quer zur Wand ihre Höhe.",
    )
    .example("200 mm");
const EDGE_DISTANCE: Field = WALL
    .field("edge_distance", "Edge distance", "Randabstand")
    .quantity("a_1", M, [0.0, 50.0, 0.05])
    .default("0 m")
    .when(IS_VERTICAL)
    .help(
        "From the loaded area to the nearer end of the wall.",
        "Von der Lastfläche zum näheren Wandende.",
    )
    .example("0.50 m");
const ECCENTRICITY: Field = WALL
    .field("eccentricity", "Eccentricity", "Ausmitte")
    .quantity("e", MM, [0.0, 750.0, 5.0])
    .optional()
    .when(IS_VERTICAL)
    .help(
        "Across the wall. Left empty, the area lies flush with one face.",
        "Quer zur Wand. Leer: Die Fläche liegt bündig an einer Wandseite.",
    );
const SPACING: Field = WALL
    .field("load_spacing", "Load spacing", "Lastabstand")
    .quantity("s", M, [0.1, 50.0, 0.125])
    .optional()
    .when(IS_VERTICAL)
    .help(
        "To the next such load, which shares the wall.",
        "Zur nächsten solchen Last, die sich die Wand teilt.",
    );
const LOADED_UNITS: Field = WALL
    .field("loaded_units", "Loaded units", "Belastete Steine")
    .quantity("l_St", MM, [50.0, 3000.0, 125.0])
    .optional()
    .when(IS_ACROSS)
    .help(
        "Their length together. Left empty, that of the loaded area.",
        "Ihre Gesamtlänge. Leer: die der Lastfläche.",
    );

const F: Field = LOADS
    .field("F", "Load", "Einzellast")
    .quantity("F", KN, [0.0, 10_000.0, 5.0])
    .help("Service load.", "Gebrauchslast.")
    .example("50 kN");
const N: Field = LOADS
    .field("n", "Wall load", "Wandlast")
    .quantity("n", KN_M, LINE_LOAD)
    .help(
        "All other load at mid-height, with the wall's weight. For a load across the wall: the least at its level.",
        "Alle übrige Last in halber Höhe, samt Wandgewicht. Bei Last quer zur Wand: die kleinste in ihrer Höhe.",
    )
    .example("30 kN/m");

const PRESSURE: &CheckKind = &CheckKind::new("bearing", "Bearing", "Pressung");
const AT_MID: &CheckKind = &CheckKind::new("compression-mid", "Mid-height", "Wandmitte");
const SIMPLIFIED_CLAUSE: Clause = HANDBOOK.equation("23");
const PARTIAL_CLAUSE: Clause = DIN_1053.clause("7.9.3");

vars! {
    AREA = "A_1", "A_1", CM2, "Loaded area", "Lastfläche";
    OFF_CENTRE = "e", "e", MM, "Eccentricity of the loaded area", "Ausmitte der Lastfläche";
    SPREAD = "spread", "c", M, "Spread to each side at 60°", "Ausbreitung je Seite unter 60°";
    WIDTH = "b_m", "b_m", M, "Loaded length at mid-height", "Belastete Länge in halber Höhe";
    BEARING_STRESS = "sigma_1", "σ_1", MN_M2, "Pressure", "Vorhandene Pressung";
    BEARING_LIMIT = "sigma_1_zul", "σ_1,zul", MN_M2, "Permissible pressure", "Zulässige Pressung";
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    super::note_withdrawal(sheet);
    match inputs.choice(&DIRECTION)? {
        Direction::Vertical => vertical(inputs, sheet),
        Direction::Across => across(inputs, sheet),
    }
}

fn vertical(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let Some(wall) =
        SimplifiedWall::prepare(sheet, &crate::methods::fields::wall::read(inputs)?, false)?
    else {
        return Ok(());
    };
    let (d, l_1, b_1, a_1) = (
        wall.storey.t,
        inputs.term(&BEARING_LENGTH)?,
        inputs.term(&BEARING_WIDTH)?,
        inputs.term(&EDGE_DISTANCE)?,
    );
    wall.warn_of_stray_load(sheet);
    sheet.heading("Loaded area", "Lastfläche");
    let area = sheet.step(AREA, PARTIAL_CLAUSE, l_1 * b_1);
    let e = sheet.step_unless(
        inputs.maybe_term(&ECCENTRICITY),
        OFF_CENTRE,
        PARTIAL_CLAUSE,
        (d - b_1).abs() / 2.0,
    );
    let fits = Rule::requirement(
        "bearing-size",
        "Reach of the loaded area",
        "Ausdehnung der Lastfläche",
        PARTIAL_CLAUSE,
    )
    .on_breach(Effect::Invalid)
    .hint(
        "It must lie on the wall, and a_1 is to the nearer end.",
        "Sie muss auf der Wand liegen, und a_1 gilt zum näheren Ende.",
    );
    sheet.require(&fits.about(&BEARING_WIDTH), (b_1 + 2.0 * e).at_most(d));
    sheet.require(
        &fits.about(&EDGE_DISTANCE),
        (l_1 + 2.0 * a_1).at_most(wall.b),
    );
    let scope = |id, en, de, field| Rule::scope(id, en, de, PARTIAL_CLAUSE).about(field);
    let centred = scope(
        "bearing-eccentricity",
        "Eccentricity",
        "Ausmitte",
        &ECCENTRICITY,
    )
    .hint(
        "Centre the load, or check the wall with din1053-exact.",
        "Die Last zentrieren oder die Wand mit din1053-exact nachweisen.",
    );
    let permitted = if inputs.choice::<Procedure>(&PROCEDURE)? == Procedure::Simplified {
        sheet.require(&centred, e.at_most(d / 6.0));
        sheet.step(BEARING_LIMIT, SIMPLIFIED_CLAUSE, 1.3 * wall.sigma_0)
    } else {
        sheet.require(&centred, e.below(d / 6.0));
        sheet.require(
            &scope("bearing-area", "Loaded area", "Lastfläche", &BEARING_LENGTH).hint(
                "Use the simplified procedure.",
                "Das vereinfachte Verfahren verwenden.",
            ),
            area.at_most(2.0 * d.squared()),
        );
        let is_weak_pier = Sheet::silently(|sheet| {
            din::is_weak_pier(
                sheet,
                [wall.b, d],
                inputs.flag(&UNCUT_UNITS),
                LENGTH.topic(),
            )
        });
        let strength = Strength::new(sheet, wall.sigma_0, is_weak_pier);
        sheet.step(
            BEARING_LIMIT,
            HANDBOOK.equation("45"),
            strength.beta_r / strength.gamma * min(1.0 + 0.1 * (a_1 / l_1), 1.5),
        )
    };
    if sheet.is_refused() {
        return Ok(());
    }
    sheet.heading("Spread to mid-height", "Ausbreitung bis zur halben Höhe");
    let spread = sheet.step(
        SPREAD,
        HANDBOOK.clause("4.4.7"),
        wall.storey.h / (2.0 * qty(60.0, DEGREE).call(Function::Tan)),
    );
    let far = min(spread, wall.b - l_1 - a_1);
    let far = inputs
        .maybe_term(&SPACING)
        .map_or(far, |spacing| min(far, (spacing - l_1) / 2.0));
    let width = l_1 + min(spread, a_1) + far;
    let width = sheet.step(
        WIDTH,
        HANDBOOK.clause("4.4.7"),
        inputs
            .maybe_term(&SPACING)
            .map_or(width, |spacing| min(width, spacing)),
    );
    let at_mid = wall.permitted(sheet, true);
    each_load(inputs, sheet, |load, sheet| {
        let force = load.term(&F)?;
        let pressure = sheet.step(BEARING_STRESS, SIMPLIFIED_CLAUSE, force / area);
        sheet.check(
            PRESSURE,
            DIN_1053.clause("6.9.3, 7.9.3"),
            pressure,
            permitted,
        );
        let stress = sheet.step(
            STRESS,
            HANDBOOK.equation("24"),
            force / (width * d) + load.term(&N)? / d,
        );
        sheet.check(AT_MID, CHECK_CLAUSE, stress, at_mid);
        Ok(())
    })
}

fn across(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let (d, l_1) = (inputs.term(&THICKNESS)?, inputs.term(&BEARING_LENGTH)?);
    sheet.heading("Strengths", "Festigkeiten");
    let (sigma_0, sigma_0hs) = (
        crate::methods::fields::masonry::read(inputs)?.sigma_0(sheet, None)?,
        crate::methods::fields::masonry::read(inputs)?.sigma_0hs(sheet),
    );
    let area = sheet.step(AREA, PARTIAL_CLAUSE, l_1 * inputs.term(&BEARING_WIDTH)?);
    let fits = Rule::requirement(
        "bearing-size",
        "Loaded length",
        "Belastete Länge",
        PARTIAL_CLAUSE,
    )
    .on_breach(Effect::Invalid)
    .hint("It must lie on the wall.", "Sie muss auf der Wand liegen.");
    let loaded = inputs
        .maybe_term(&LOADED_UNITS)
        .map_or(l_1, |units| max(units, l_1));
    sheet.require(
        &fits.about(&BEARING_LENGTH),
        loaded.at_most(inputs.term(&LENGTH)?),
    );
    let permitted = match inputs.choice(&PROCEDURE)? {
        Procedure::Simplified => sheet.step(PERMITTED, SIMPLIFIED_CLAUSE, 1.3 * sigma_0),
        Procedure::Exact => {
            let beta_r = din::beta_r(sheet, sigma_0);
            sheet.step(PERMITTED, HANDBOOK.equation("46"), 0.5 * beta_r)
        }
    };
    let text = phrase!(
        "Bending of the wall under this load is not checked here.",
        "Die Biegung der Wand unter dieser Last ist hier nicht nachgewiesen."
    );
    let hint = phrase!(
        "Check it with din1053-exact. On perforated units, the load must reach two webs.",
        "Mit din1053-exact nachweisen. Bei Hochlochziegeln muss die Last zwei Stege erreichen."
    );
    sheet.say(
        Message::warning("bending-separate", text)
            .hint(hint)
            .cite(PARTIAL_CLAUSE),
    );
    if sheet.is_refused() {
        return Ok(());
    }
    each_load(inputs, sheet, |load, sheet| {
        let force = load.term(&F)?;
        let pressure = sheet.step(BEARING_STRESS, SIMPLIFIED_CLAUSE, force / area);
        sheet.check(
            PRESSURE,
            DIN_1053.clause("6.9.3, 7.9.3"),
            pressure,
            permitted,
        );
        if sheet.given(force.at_least(qty(3.0, KN))) {
            // The joints above and below the loaded units.
            let tau = shear::tau(
                sheet,
                shear::PLATE_FACTOR,
                force,
                2.0 * inputs.maybe_term(&LOADED_UNITS).unwrap_or(l_1) * d,
            );
            let sigma = sheet.step(STRESS, HANDBOOK.equation("4"), load.term(&N)? / d);
            let permitted = shear::permitted_across(sheet, sigma_0hs, sigma);
            sheet.check(SHEAR, DIN_1053.clause("6.9.3"), tau, permitted);
        }
        Ok(())
    })
}

fn sketch(inputs: &Inputs) -> Option<Figure> {
    let mut sketch = sketches::elevation(inputs)?;
    let (b, h, bearing) = (
        inputs.maybe_term(&LENGTH)?.value(),
        inputs.maybe_term(&HEIGHT)?.value(),
        inputs.maybe_term(&BEARING_LENGTH)?,
    );
    let Some(start) = inputs.maybe_term(&EDGE_DISTANCE).map(Term::value) else {
        let half = [
            bearing.value() / 2.0,
            inputs.maybe_term(&BEARING_WIDTH)?.value() / 2.0,
        ];
        sketch.rect(
            [b / 2.0 - half[0], h / 2.0 - half[1]],
            [b / 2.0 + half[0], h / 2.0 + half[1]],
            Fill::Concrete,
        );
        sketch.label([b / 2.0, h / 2.0 + half[1]], Side::Above, equals(bearing));
        return Some(Figure::Sketch(sketch));
    };
    let (end, slope) = (start + bearing.value(), 60f64.to_radians().tan());
    sketch.rect([start, h], [end, 1.06 * h], Fill::Concrete);
    sketch.force(
        [start.midpoint(end), 1.3 * h],
        [start.midpoint(end), 1.06 * h],
        Side::Right,
        phrase!("F, {}", "F, {}", equals(bearing)),
    );
    for (x, room) in [(start, -start), (end, b - end)] {
        let reach = room.abs().min(h / 2.0 / slope);
        sketch.line(
            [x, h],
            [x + reach.copysign(room), h - reach * slope],
            Stroke::Dashed,
            Role::Accent,
        );
    }
    sketch.line([0.0, h / 2.0], [b, h / 2.0], Stroke::Dashed, Role::Dim);
    Some(Figure::Sketch(sketch))
}
