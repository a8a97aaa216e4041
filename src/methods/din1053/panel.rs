//! `din1053-panel`: a non-loadbearing outer wall or gable, by its permitted area.

use super::{HEIGHT, LENGTH, THICKNESS};
use crate::calc::prelude::*;
use crate::codes::masonry::{Family, Mortar};
use crate::codes::sources::{DIN_1053, HANDBOOK, STATICS};
use crate::codes::table::{Probe, interpolated};
use crate::codes::tables::PANEL;
use crate::methods::fields::masonry::MORTAR;
use crate::methods::figures::charts::Series;
use crate::methods::figures::sketches;
use crate::methods::{Draw, FigureKind, Method, Task};

const PANEL_LENGTH: Field = LENGTH.symbol("l").example("4.50 m");

pub const METHOD: &Method = &Method {
    id: "din1053-panel",
    title: text("Infill panel or gable", "Ausfachung oder Giebel"),
    summary: text(
        "Whether a non-loadbearing outer wall of clay is small enough to need no proof.",
        "Ob eine nichttragende Ziegel-Außenwand klein genug ist, um ohne Nachweis auszukommen.",
    ),
    standard: super::STANDARD,
    task: Task::Detail,
    fields: &[&[
        &PANEL_LENGTH,
        &HEIGHT.symbol("h").example("3.50 m"),
        &THICKNESS,
        &SHAPE,
        &HELD_EDGES,
        &FREE_EDGE,
        &ABOVE_GROUND,
        &MORTAR,
        &FAMILY,
    ]],
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "length",
            title: text("Utilisation over length", "Ausnutzung über der Länge"),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &PANEL_LENGTH, [1.0, 12.0])?.utilisation()
            }),
        },
        sketches::ELEVATION,
    ],
};

choices! {
    enum Shape {
        Rectangle = "rectangle", "rectangle", "Rechteck";
        Triangle = "triangle", "triangle", "Dreieck" ["gable", "Giebel"];
    }
}

choices! {
    enum FreeEdge {
        Top = "top", "top", "oben";
        Side = "side", "side", "seitlich";
    }
}

const SHAPE: Field = WALL
    .field("shape", "Shape", "Form")
    .choice::<Shape>()
    .default("rectangle")
    .help(
        "A triangular gable counts with half its height.",
        "Ein Giebeldreieck zählt mit der halben Höhe.",
    )
    .cite(HANDBOOK.clause("4.6.3"));
const HELD_EDGES: Field = WALL
    .field("held_edges", "Held edges", "Gehaltene Ränder")
    .whole("", 1, 4)
    .default("4")
    .help(
        "A gable's upper edges are held if they are anchored to the roof.",
        "Die oberen Ränder eines Giebels sind gehalten, wenn sie am Dach verankert sind.",
    );
const FREE_EDGE: Field = WALL
    .field("free_edge", "Free edge", "Freier Rand")
    .choice::<FreeEdge>()
    .when(When::Is(&HELD_EDGES, &["3"]))
    .default("top")
    .help(
        "The table holds only for a free top edge.",
        "Die Tabelle gilt nur für einen freien oberen Rand.",
    );
const ABOVE_GROUND: Field = WALL
    .field("height_above_ground", "Above ground", "Über Gelände")
    .quantity("H", M, [0.5, 300.0, 1.0])
    .help(
        "Height of the panel's top.",
        "Höhe der Oberkante der Ausfachung.",
    )
    .example("10 m");
const FAMILY: Field = MATERIALS
    .field("family", "Material", "Steinmaterial")
    .choice::<Family>()
    .default("clay")
    .help(
        "The table holds for clay only.",
        "Die Tabelle gilt nur für Ziegel.",
    );

const AREA_CHECK: &CheckKind = &CheckKind::new("area", "Area", "Fläche");
const INSTEAD: Text = text(
    "Divide the panel by piers or a ring beam, or use din1053-flexure.",
    "Die Fläche durch Pfeiler oder Ringbalken teilen oder din1053-flexure verwenden.",
);

vars! {
    EDGES = "edges", "n_R", ONE, "Held edges", "Gehaltene Ränder";
    MEAN_HEIGHT = "h_m", "h_m", M, "Mean height", "Mittlere Höhe";
    AREA = "A", "A", M2, "Area", "Ausfachungsfläche";
    ASPECT = "ratio", "ε", RATIO, "Ratio of the sides", "Seitenverhältnis";
    PERMITTED = "A_zul", "A_zul", M2, "Permitted area", "Zulässige Fläche";
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    super::note_withdrawal(sheet);
    let (l, h, d, above_ground) = (
        inputs.term(&LENGTH)?,
        inputs.term(&HEIGHT)?,
        inputs.term(&THICKNESS)?,
        inputs.term(&ABOVE_GROUND)?,
    );
    sheet.heading("Limits of application", "Anwendungsgrenzen");
    let h = if inputs.choice::<Shape>(&SHAPE)? == Shape::Triangle {
        sheet.step(MEAN_HEIGHT, HANDBOOK.clause("4.6.3"), h / 2.0)
    } else {
        h
    };
    let (ratio, edges) = (
        sheet.step(ASPECT, PANEL.clause, h / l),
        inputs.term(&HELD_EDGES)?,
    );
    let rule = |id, en, de, field| {
        Rule::scope(id, en, de, PANEL.clause)
            .about(field)
            .advise(INSTEAD)
    };
    sheet.require(
        &rule(
            "held-edges",
            "Number of held edges",
            "Zahl der gehaltenen Ränder",
            &HELD_EDGES,
        ),
        EDGES.of(edges.value()).at_least(3.0),
    );
    sheet.require(
        &rule("least-thickness", "Thickness", "Wanddicke", &THICKNESS),
        d.at_least(qty(175.0, MM)),
    );
    sheet.require(
        &rule(
            "height-above-ground",
            "Height above ground",
            "Höhe über Gelände",
            &ABOVE_GROUND,
        ),
        above_ground.at_most(qty(100.0, M)),
    );
    sheet.require(
        &rule("ratio", "Ratio of the sides", "Seitenverhältnis", &LENGTH),
        ratio.at_least(0.5),
    );
    sheet.require(
        &rule("ratio", "Ratio of the sides", "Seitenverhältnis", &LENGTH),
        ratio.at_most(2.0),
    );
    conditions(inputs, sheet)?;
    if sheet.is_refused() {
        return Ok(());
    }
    sheet.heading("Area", "Fläche");
    let Some(permitted) = permitted_area(sheet, [edges, d, above_ground, ratio]) else {
        let text = phrase!(
            "The table permits no such wall at this height.",
            "Die Tabelle lässt in dieser Höhe keine solche Wand zu."
        );
        sheet.say(
            Message::out_of_scope("not-in-table", text)
                .about(&THICKNESS)
                .hint(phrase!(
                    "Thicken the wall, or hold its top.",
                    "Die Wand dicker ausführen oder oben halten."
                ))
                .cite(PANEL.clause),
        );
        return Ok(());
    };
    let area = sheet.step(AREA, STATICS, l * h);
    sheet.check(AREA_CHECK, PANEL.clause, area, permitted);
    Ok(())
}

fn conditions(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let (mortar, family) = (
        inputs.choice::<Mortar>(&MORTAR)?,
        inputs.choice::<Family>(&FAMILY)?,
    );
    let excluded = [
        (&MORTAR, (mortar < Mortar::Iia).then(|| mortar.label())),
        (&FAMILY, (family != Family::Clay).then(|| family.label())),
        (
            &FREE_EDGE,
            (inputs.maybe_choice(&FREE_EDGE) == Some(FreeEdge::Side))
                .then_some(text("a free side edge", "einen seitlich freien Rand")),
        ),
    ];
    for (field, what) in excluded
        .into_iter()
        .filter_map(|(field, what)| Some((field, what?)))
    {
        let text = phrase!(
            "The table does not hold for {}.",
            "Die Tabelle gilt nicht für {}.",
            what
        );
        sheet.say(
            Message::out_of_scope("panel-conditions", text)
                .about(field)
                .hint(INSTEAD)
                .cite(PANEL.clause),
        );
    }
    if mortar == Mortar::Light21 {
        let text = phrase!(
            "The standard does not provide for LM 21 here; the handbook holds it equal to LM 36.",
            "Die Norm sieht LM 21 hier nicht vor; das Handbuch setzt ihn LM 36 gleich."
        );
        sheet.say(
            Message::warning("mortar-LM21", text)
                .about(&MORTAR)
                .cite(DIN_1053.clause("8.1.3.2")),
        );
    }
    let text = phrase!(
        "These are Kirtschig's areas for clay. They exceed those of the standard's table 9, which also asks for four held edges.",
        "Dies sind Kirtschigs Flächen für Ziegel. Sie übersteigen die der Tabelle 9 der Norm, die zudem vier gehaltene Ränder verlangt."
    );
    sheet.say(
        Message::warning("kirtschig", text)
            .hint(phrase!(
                "Agree on them with the checking engineer.",
                "Mit dem Prüfingenieur abstimmen."
            ))
            .cite(PANEL.clause),
    );
    Ok(())
}

/// None for a dash.
fn permitted_area(sheet: &mut Sheet, [edges, d, above_ground, ratio]: [Term; 4]) -> Option<Term> {
    let (rows, columns) = (&PANEL.content().rows, &PANEL.content().columns);
    let row = *rows.matching(&[edges.into(), d.into()]).first()?;
    let neighbours = columns.around(
        &columns.matching(&[above_ground.into(), Probe::Any]),
        1,
        ratio.value(),
    )?;
    let [lower, upper] = neighbours.map(|column| PANEL.read(sheet, [row, column]));
    Some(sheet.step(
        PERMITTED,
        PANEL.clause,
        interpolated(
            ratio,
            neighbours.map(|column| columns.term(column, 1)),
            [lower?, upper?],
        ),
    ))
}
