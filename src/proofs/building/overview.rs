//! The one table of all walls of a building, and what the tables of its two kinds share.

use super::forces;
use super::sharing::Shared;
use crate::calc::explain::total;
use crate::calc::part::Cell;
use crate::calc::prelude::*;
use crate::calc::row::{Row, table};
use crate::calc::sheet::Case;
use crate::model::actions::Cause;
use crate::model::building::plan::{Building, PlanWall};
use crate::model::building::wall_type::WallType;
use crate::proofs::bracing_wall::BracingWall;

vars! {
    AREA = "A", "A", M2, "", "";
    pub(super) SLAB_PERMANENT = "g", "g_k", KN_M2, "", "";
    pub(super) SLAB_IMPOSED = "q", "q_k", KN_M2, "", "";
    LINE_PERMANENT = "g_line", "g_L", KN_M, "", "";
    LINE_IMPOSED = "q_line", "q_L", KN_M, "", "";
    PERMANENT_ABOVE = "N_G_above", "N_G,ü", KN, "", "";
    IMPOSED_ABOVE = "N_Q_above", "N_Q,ü", KN, "", "";
    pub(super) DENSITY = "gamma", "γ", KN_M3, "", "";
}

pub(super) const STOREY: Text = text("Storey", "Geschoss");
const WALL: Text = text("Wall", "Wand");

/// `A: PP 4`.
pub fn masonry_of(wall_type: &WallType) -> Phrase {
    let (name, masonry) = (wall_type.name.as_str(), &wall_type.masonry);
    let unit = masonry.infill.map(|it| it.name.label());
    let words = [
        unit.or(masonry.unit_type.map(Choices::label)),
        masonry.class.map(Choices::label),
    ];
    match words[0] {
        Some(_) => {
            let words = Phrase::joined(words.into_iter().flatten(), Text::same("\u{a0}"));
            phrase!("{}:\u{a0}{}", "{}:\u{a0}{}", name, words)
        }
        None => name.into(),
    }
}

/// From the cases of one wall in one storey, each with its action.
pub(super) fn add_forces(row: &mut Row, cases: &[(Cause, &Case)]) {
    let stiffness = cases.iter().find_map(|(_, case)| result(case, "k"));
    row.number("k", stiffness.unwrap_or(0.0), MN_M);
    for (cause, [shear, moment, coupling]) in [
        (Cause::Wind, ["V_W", "M_W", "N_M,W"]),
        (Cause::Earthquake, ["V_E", "M_E", "N_M,E"]),
    ] {
        let case = cases.iter().find(|it| it.0 == cause);
        let force = |id| case.and_then(|it| result(it.1, id)).unwrap_or(0.0);
        row.number(shear, force("V"), KN);
        row.number(moment, force("M"), KNM);
        row.number(coupling, force("N_M"), KN);
    }
}

/// The proof that governs, its utilisation, and what any of `cases` leaves open.
pub(super) fn add_verdict(
    row: &mut Row,
    sheet: &Sheet,
    worst: Cell,
    subject: Text,
    cases: &[usize],
) {
    let proof = match sheet.cases[worst.case].governing() {
        Some(check) => phrase!("{}: {}", "{}: {}", subject, check.kind.label),
        None => subject.into(),
    };
    row.words(text("Governing", "Maßgebend"), proof);
    row.words(Text::same("η"), worst.standing.words());
    let open = sheet.overview.open_in(cases);
    let names = Phrase::list(open.iter().map(|proof| proof.label()));
    row.maybe(
        text("Open", "Offen"),
        (!open.is_empty()).then(|| names.into()),
    );
}

fn result(case: &Case, id: &str) -> Option<f64> {
    Some(case.results.iter().find(|it| it.var.id == id)?.value)
}

/// The cases of each place in the matrix, row by row.
pub(super) fn cases_by_cell(sheet: &Sheet) -> Vec<Vec<Vec<usize>>> {
    let mut cells = vec![vec![Vec::new(); sheet.matrix.columns.len()]; sheet.matrix.rows.len()];
    for (index, case) in sheet.cases.iter().enumerate() {
        if let Some(part) = &case.part {
            cells[part.row][part.column].push(index);
        }
    }
    cells
}

/// Of the parts that are more than a rounding error.
pub(super) fn sum_of<const N: usize>(parts: [Term; N]) -> Term {
    total(parts).unwrap_or(num(0.0))
}

/// For a building that is entered wall by wall, once all are checked.
pub(super) fn of_entered(sheet: &mut Sheet, building: &Building, shared: &[Shared]) {
    if !sheet.is_recording() {
        return;
    }
    derive_forces(sheet, shared);
    let (cases, worst) = (cases_by_cell(sheet), sheet.cells_of_parts());
    let (mut rows, mut footings) = (Vec::new(), Vec::new());
    for storey in (0..building.storeys.len()).rev() {
        for (index, wall) in building.walls_in(storey) {
            let (cases, Some(worst)) = (&cases[index][storey], worst[index][storey]) else {
                continue;
            };
            for &case in cases {
                explain_loads(&mut sheet.cases[case], building, wall, storey);
            }
            let mut row = Row::default();
            row.words(STOREY, building.storeys[storey].name.as_str());
            row.words(WALL, wall.name.as_str());
            row.words(
                text("Type", "Typ"),
                building.type_of(wall, storey).name.as_str(),
            );
            row.number("l", wall.length, M);
            row.number("A", wall.area.unwrap_or(0.0), M2);
            add_loads(&mut row, &sheet.cases[worst.case]);
            add_results(&mut row, sheet, worst, cases);
            rows.push(row);
            if storey == 0 {
                footings.push(footing(wall, &sheet.cases[worst.case]));
            }
        }
    }
    let (all, foundations) = (table(ALL_WALLS, rows), table(FOUNDATIONS, footings));
    sheet.heading("Forces in the walls", "Schnittgrößen der Wände");
    sheet.grid(|| all.clone());
    sheet.remark(HOW_LOADS_ADD_UP);
    sheet.remark(HOW_FORCES_ARE_SHARED);
    sheet.heading("Foundations", "Fundamente");
    sheet.grid(|| foundations.clone());
    (sheet.overview.table, sheet.overview.foundations) = (Some(all), Some(foundations));
}

/// Of the walls that a report derives.
fn derive_forces(sheet: &mut Sheet, shared: &[Shared]) {
    let worst: Vec<usize> = sheet.governing_by_kind().iter().map(|it| it.0).collect();
    for (index, case) in sheet.cases.iter_mut().enumerate() {
        let Some(part) = case
            .part
            .as_ref()
            .filter(|it| it.governs || worst.contains(&index))
        else {
            continue;
        };
        let (wall, storey) = (part.row, part.column);
        let cause = part.proof_as().map(|wall: &BracingWall| wall.cause);
        if let Some(shared) = shared.iter().find(|it| Some(it.action.cause) == cause) {
            forces::derive(case, shared, wall, storey);
        }
    }
}

fn add_loads(row: &mut Row, case: &Case) {
    for symbol in ["N_G", "N_Q"] {
        row.number(symbol, result(case, symbol).unwrap_or(0.0), KN);
    }
}

fn add_results(row: &mut Row, sheet: &Sheet, worst: Cell, cases: &[usize]) {
    let cause_of = |case: usize| {
        let proof = sheet.cases[case].part.as_ref().and_then(|it| it.proof_as());
        proof.map_or(Cause::Other, |wall: &BracingWall| wall.cause)
    };
    let pushed: Vec<_> = cases
        .iter()
        .map(|&it| (cause_of(it), &sheet.cases[it]))
        .collect();
    add_forces(row, &pushed);
    let subject = match cause_of(worst.case) {
        Cause::Other => text("vertical", "vertikal"),
        Cause::Wind => text("wind", "Wind"),
        Cause::Earthquake => text("quake", "Beben"),
    };
    add_verdict(row, sheet, worst, subject, cases);
}

fn footing(wall: &PlanWall, case: &Case) -> Row {
    let mut row = Row::default();
    row.words(text("Under", "Unter"), wall.name.as_str());
    for (symbol, length) in [
        ("x", wall.centre.x),
        ("y", wall.centre.y),
        ("l", wall.length),
    ] {
        row.words(Text::same(symbol), Amount::new(length, M));
    }
    add_loads(&mut row, case);
    for (symbol, id) in [("g", "N_G"), ("q", "N_Q")] {
        row.number(symbol, result(case, id).unwrap_or(0.0) / wall.length, KN_M);
    }
    row
}

fn explain_loads(case: &mut Case, building: &Building, wall: &PlanWall, index: usize) {
    let (storey, of_type) = (&building.storeys[index], building.type_of(wall, index));
    let (area, load, l) = (
        AREA.of(wall.area.unwrap_or(0.0)),
        storey.area_load(),
        wall.l(),
    );
    let weight = DENSITY.of(of_type.unit_weight) * of_type.t * l * storey.h();
    case.explain("G_wall", weight);
    let permanent = sum_of([
        area * SLAB_PERMANENT.of(load.permanent),
        l * LINE_PERMANENT.of(wall.line_load.permanent),
        weight,
    ]);
    let imposed = sum_of([
        area * SLAB_IMPOSED.of(load.imposed),
        l * LINE_IMPOSED.of(wall.line_load.imposed),
    ]);
    for (id, above, own) in [
        ("N_G", PERMANENT_ABOVE, permanent),
        ("N_Q", IMPOSED_ABOVE, imposed),
    ] {
        if let Some(whole) = result(case, id).filter(|it| *it > 0.0) {
            case.explain(id, sum_of([above.of(whole - own.value()), own]));
        }
    }
}

const ALL_WALLS: Text = text(
    "All walls, with the forces at their feet from gravity, wind (W) and earthquake (E), without partial factors; !\u{a0}marks one that fails",
    "Alle Wände mit den Schnittgrößen am Fuß aus Vertikallast, Wind (W) und Erdbeben (E), ohne Teilsicherheitsbeiwerte; !\u{a0}heißt nicht erfüllt",
);
const FOUNDATIONS: Text = text(
    "Vertical loads on the foundations, characteristic; g and q are the means per metre",
    "Vertikallasten auf den Fundamenten, charakteristisch; g und q sind die Mittelwerte je Meter",
);
const HOW_LOADS_ADD_UP: Text = text(
    "N_G and N_Q are those of the walls above, plus the area A times the slab's load, the line loads, and the wall's own weight.",
    "N_G und N_Q sind die der Wände darüber, zuzüglich der Fläche A mal Deckenlast, der Linienlasten und der Eigenlast der Wand.",
);
pub(super) const HOW_FORCES_ARE_SHARED: Text = text(
    "V and M are the greatest of all directions and eccentricities. M is the sum of V·a_M over the wall's storey and those above; coupled walls then share it as one section. At the head, M_o = M − V·a_o.",
    "V und M sind die Größtwerte aller Richtungen und Ausmitten. M ist die Summe von V·a_M über das Geschoss der Wand und die darüber; gekoppelte Wände teilen es dann als ein Querschnitt. Am Kopf ist M_o = M − V·a_o.",
);
