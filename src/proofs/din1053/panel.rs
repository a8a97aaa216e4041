//! A non-loadbearing outer wall or gable, by the area up to which it needs no proof.

use crate::calc::prelude::*;
use crate::codes::din1053::panel::{ClayPanel, kirtschig_area};
use crate::codes::masonry::{Family, Mortar};
use crate::codes::sources::{DIN_1053, HANDBOOK, STATICS};
use crate::codes::tables::PANEL;
use crate::codes::topics;
use crate::model::wall::Wall;

choices! {
    pub enum Shape {
        Rectangle = "rectangle", "rectangle", "Rechteck";
        Triangle = "triangle", "triangle", "Dreieck" ["gable", "Giebel"];
    }
}

choices! {
    pub enum FreeEdge {
        Top = "top", "top", "oben";
        Side = "side", "side", "seitlich";
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Panel {
    pub shape: Shape,
    pub held_edges: u32,
    /// Of a panel with three held edges.
    pub free_edge: Option<FreeEdge>,
    /// The height of its top.
    pub above_ground: Term,
}

vars! {
    EDGES = "edges", "n_R", ONE, "Held edges", "Gehaltene Ränder";
    MEAN_HEIGHT = "h_m", "h_m", M, "Mean height", "Mittlere Höhe";
    AREA = "A", "A", M2, "Area", "Ausfachungsfläche";
    ASPECT = "ratio", "ε", RATIO, "Ratio of the sides", "Seitenverhältnis";
}

const AREA_CHECK: &CheckKind = &CheckKind::new("area", "Area", "Fläche");
const INSTEAD: Text = text(
    "Divide the panel by piers or a ring beam, or use din1053-flexure.",
    "Die Fläche durch Pfeiler oder Ringbalken teilen oder din1053-flexure verwenden.",
);

const HELD: Topic = Topic::new("wall", "held_edges");
const FREE_EDGE: Topic = Topic::new("wall", "free_edge");
const TOP: Topic = Topic::new("wall", "height_above_ground");

const HELD_EDGES: Rule = limit(
    "held-edges",
    "Number of held edges",
    "Zahl der gehaltenen Ränder",
)
.on(HELD);
const THICKNESS: Rule = limit("least-thickness", "Thickness", "Wanddicke").on(topics::THICKNESS);
const ABOVE_GROUND: Rule = limit(
    "height-above-ground",
    "Height above ground",
    "Höhe über Gelände",
)
.on(TOP);
const SIDES: Rule = limit("ratio", "Ratio of the sides", "Seitenverhältnis").on(topics::LENGTH);

const fn limit(id: &'static str, en: &'static str, de: &'static str) -> Rule {
    Rule::scope(id, en, de, PANEL.clause).advise(INSTEAD)
}

pub fn check(sheet: &mut Sheet, wall: &Wall, panel: &Panel) -> Result<(), Missing> {
    super::note_withdrawal(sheet);
    let l = wall.l()?;
    sheet.heading("Limits of application", "Anwendungsgrenzen");
    let h = match panel.shape {
        Shape::Rectangle => wall.h,
        Shape::Triangle => sheet.step(MEAN_HEIGHT, HANDBOOK.clause("4.6.3"), wall.h / 2.0),
    };
    let clay = ClayPanel {
        held_edges: EDGES.of(panel.held_edges.into()),
        d: wall.t,
        above_ground: panel.above_ground,
        ratio: sheet.step(ASPECT, PANEL.clause, h / l),
    };
    sheet.require(&HELD_EDGES, clay.held_edges.at_least(3.0));
    sheet.require(&THICKNESS, clay.d.at_least(qty(175.0, MM)));
    sheet.require(&ABOVE_GROUND, clay.above_ground.at_most(qty(100.0, M)));
    sheet.require(&SIDES, clay.ratio.at_least(0.5));
    sheet.require(&SIDES, clay.ratio.at_most(2.0));
    match wall.masonry.mortar()? {
        weak @ (Mortar::I | Mortar::Ii) => sheet.say(excluded(weak.label(), topics::MORTAR)),
        Mortar::Light21 => sheet.say(light_mortar()),
        _ => {}
    }
    if let Some(family) = wall
        .masonry
        .family(sheet)
        .filter(|family| *family != Family::Clay)
    {
        sheet.say(excluded(family.label(), topics::FAMILY));
    }
    if panel.free_edge == Some(FreeEdge::Side) {
        sheet.say(excluded(
            text("a free side edge", "einen seitlich freien Rand"),
            FREE_EDGE,
        ));
    }
    sheet.say(beyond_the_standard());
    if sheet.is_refused() {
        return Ok(());
    }

    sheet.heading("Area", "Fläche");
    let Some(permitted) = kirtschig_area(sheet, clay) else {
        sheet.say(not_in_table());
        return Ok(());
    };
    let area = sheet.step(AREA, STATICS, l * h);
    sheet.check(AREA_CHECK, PANEL.clause, area, permitted);
    Ok(())
}

fn excluded(what: Text, about: Topic) -> Message {
    let text = phrase!(
        "The table does not hold for {}.",
        "Die Tabelle gilt nicht für {}.",
        what
    );
    Message::out_of_scope("panel-conditions", text)
        .about(about)
        .hint(INSTEAD)
        .cite(PANEL.clause)
}

fn not_in_table() -> Message {
    let text = phrase!(
        "The table permits no such wall at this height.",
        "Die Tabelle lässt in dieser Höhe keine solche Wand zu."
    );
    let hint = phrase!(
        "Thicken the wall, or hold its top.",
        "Die Wand dicker ausführen oder oben halten."
    );
    Message::out_of_scope("not-in-table", text)
        .about(topics::THICKNESS)
        .hint(hint)
        .cite(PANEL.clause)
}

fn light_mortar() -> Message {
    let text = phrase!(
        "The standard does not provide for LM 21 here; the handbook holds it equal to LM 36.",
        "Die Norm sieht LM 21 hier nicht vor; das Handbuch setzt ihn LM 36 gleich."
    );
    Message::warning("mortar-LM21", text)
        .about(topics::MORTAR)
        .cite(DIN_1053.clause("8.1.3.2"))
}

fn beyond_the_standard() -> Message {
    let text = phrase!(
        "These are Kirtschig's areas for clay. They exceed those of the standard's table 9, which also asks for four held edges.",
        "Dies sind Kirtschigs Flächen für Ziegel. Sie übersteigen die der Tabelle 9 der Norm, die zudem vier gehaltene Ränder verlangt."
    );
    let hint = phrase!(
        "Agree on them with the checking engineer.",
        "Mit dem Prüfingenieur abstimmen."
    );
    Message::warning("kirtschig", text)
        .hint(hint)
        .cite(PANEL.clause)
}
