//! The tables of a house: how its piers stand, what pushes them, and the loads on beams and foundations.

use super::piers::{PierProof, Prover};
use super::trace::{self, Tracer};
use crate::calc::part::Cell;
use crate::calc::prelude::*;
use crate::calc::row::{Row, table};
use crate::calc::sheet::Case;
use crate::codes::en1996::buckling::HeldSides;
use crate::model::actions::Cause;
use crate::model::house::{House, PierId};
use crate::model::plan::level::BridgeKind;
use crate::model::plan::load::Load;
use crate::proofs::building::overview::{
    HOW_FORCES_ARE_SHARED, STOREY, add_forces, add_verdict, cases_by_cell, masonry_of,
};
use crate::proofs::wall::proof::Way;

const FOUNDATIONS: Text = text(
    "Loads on the foundations, characteristic; g and q are the greatest per metre, and Q and q include the snow",
    "Lasten auf den Fundamenten, charakteristisch; g und q sind die Größtwerte je Meter, Q und q enthalten den Schnee",
);
const ALL_PIERS: Text = text(
    "All piers, with span l_f, bearing a, held sides with their distance b, and the loads at the foot; “end” is an inner wall on which the slab ends, and !\u{a0}marks one that fails",
    "Alle Pfeiler mit Stützweite l_f, Auflagertiefe a, gehaltenen Rändern im Abstand b und Lasten am Fuß; „Ende“ ist eine Innenwand, auf der die Decke endet; !\u{a0}heißt nicht erfüllt",
);
const LOADS_OF_PIERS: Text = text(
    "The parts of each pier's vertical load; its stiffness, and the forces at its foot from wind (W) and earthquake (E). All without partial factors",
    "Anteile der Vertikallast jedes Pfeilers; seine Steifigkeit und die Schnittgrößen am Fuß aus Wind (W) und Erdbeben (E). Alles ohne Teilsicherheitsbeiwerte",
);

/// Of a house's sheet with its derivation.
pub fn foundations_in(sheet: &Sheet) -> Option<&Grid> {
    let foundations = sheet.overview.foundations.as_ref();
    foundations.filter(|grid| grid.title == FOUNDATIONS.into())
}

/// Once all piers are checked.
pub(super) fn of_all(sheet: &mut Sheet, prover: &Prover) {
    if !sheet.is_recording() {
        return;
    }
    let house = &prover.house;
    let (piers, tracer) = rayon::join(|| checked_piers(sheet), || prover.tracer());
    let ((all, foundations), loads) = rayon::join(
        || (results(sheet, house, &piers), foundations(house)),
        || loads(sheet, house, tracer, &piers),
    );
    let is_pushed = piers.iter().any(|it| !pushed_cases(sheet, it).is_empty());
    sheet.heading("Loads on the piers", "Lasten der Pfeiler");
    if let Some(roof) = &house.roof {
        trace::roof_loads(sheet, roof, prover.frame.building.height_above_ground());
    }
    super::weights::explain(sheet, prover);
    sheet.remark(trace::HOW_LOADS_ADD_UP);
    for remark in trace::HOW_LINE_LOADS_FOLLOW {
        sheet.remark(remark);
    }
    if is_pushed {
        sheet.remark(HOW_FORCES_ARE_SHARED);
    }
    sheet.grid(|| loads);
    sheet.grid(|| all.clone());
    if house
        .layout
        .levels
        .iter()
        .any(|level| !level.bridges.is_empty())
    {
        sheet.grid(|| bridges(house));
    }
    sheet.heading("Foundations", "Fundamente");
    sheet.grid(|| foundations.clone());
    (sheet.overview.table, sheet.overview.foundations) = (Some(all), Some(foundations));
}

struct Checked {
    id: PierId,
    cases: Vec<usize>,
    worst: Cell,
}

fn proof_of(case: &Case) -> Option<&PierProof> {
    case.part.as_ref()?.proof_as()
}

/// From the top storey down, as the loads go.
fn checked_piers(sheet: &Sheet) -> Vec<Checked> {
    let cells = cases_by_cell(sheet).into_iter().flatten();
    let mut piers = Vec::new();
    for (cases, worst) in cells.zip(sheet.cells_of_parts().into_iter().flatten()) {
        if let Some(worst) = worst
            && let Some(proof) = proof_of(&sheet.cases[worst.case])
        {
            piers.push(Checked {
                id: proof.pier,
                cases,
                worst,
            });
        }
    }
    piers.sort_by_key(|pier| std::cmp::Reverse(pier.id.storey));
    piers
}

fn pushed_cases<'a>(sheet: &'a Sheet, pier: &Checked) -> Vec<(Cause, &'a Case)> {
    let mut pushed = Vec::new();
    for case in pier.cases.iter().map(|case| &sheet.cases[*case]) {
        if let Some(Way::Bracing(cause, ..)) = proof_of(case).map(|it| it.proof.way) {
            pushed.push((cause, case));
        }
    }
    pushed
}

fn shown(value: f64, unit: &'static Unit) -> Arg {
    Amount::new(value, unit).into()
}

fn forces(load: Load) -> [Arg; 2] {
    [
        shown(load.permanent, KN),
        shown(load.imposed + load.snow, KN),
    ]
}

fn named(house: &House, id: PierId) -> Row {
    let mut row = Row::default();
    row.words(STOREY, house.storey_name(id.storey));
    row.words(text("Pier", "Pfeiler"), house.pier(id).name.as_str());
    row
}

fn loads(sheet: &Sheet, house: &House, tracer: &Tracer, piers: &[Checked]) -> Grid {
    let mut rows = Vec::new();
    for pier in piers {
        let mut row = named(house, pier.id);
        tracer.add_columns(&mut row, pier.id);
        add_forces(&mut row, &pushed_cases(sheet, pier));
        rows.push(row);
    }
    table(LOADS_OF_PIERS, rows)
}

fn results(sheet: &Sheet, house: &House, piers: &[Checked]) -> Grid {
    let rows = piers.iter().map(|pier| result_of(sheet, house, pier));
    table(ALL_PIERS, rows.collect())
}

fn result_of(sheet: &Sheet, house: &House, pier: &Checked) -> Row {
    let (id, mut row) = (pier.id, named(house, pier.id));
    let (setting, foot) = (house.setting(id), house.loads_on(id).at_foot());
    let of_type = &house.given.types[house.run(id).build.wall_type];
    let kind = match (setting.is_outer, setting.is_end_support) {
        (true, _) => text("outer", "außen"),
        (false, true) => text("end", "Ende"),
        (false, false) => text("inner", "innen"),
    };
    let held = match setting.held {
        HeldSides::None => "0",
        HeldSides::One => "1",
        HeldSides::Both => "2",
    };
    row.words(text("Masonry", "Mauerwerk"), masonry_of(of_type));
    row.words(Text::same("t"), Amount::exact(of_type.t.value(), MM));
    row.number("l", house.pier(id).axis.length(), M);
    row.words(text("Kind", "Art"), kind);
    row.number("l_f", setting.span, M);
    row.words(
        Text::same("a"),
        Amount::exact(setting.bearing_depth.round(), MM),
    );
    row.words(text("Held", "Halt"), held);
    row.number("b", setting.side_distance.unwrap_or(0.0), M);
    row.number("N_G", foot.permanent, KN);
    row.number("N_Q", foot.imposed + foot.snow, KN);
    let proof = proof_of(&sheet.cases[pier.worst.case]);
    let subject = proof.map_or(Text::EMPTY, |it| it.proof.subject().label());
    add_verdict(&mut row, sheet, pier.worst, subject, &pier.cases);
    row
}

/// Each beam in each storey, and the most loaded lintel of each row of openings.
fn bridges(house: &House) -> Grid {
    let mut beams = Vec::new();
    let mut lintels: std::collections::BTreeMap<usize, (f64, Vec<Arg>)> = Default::default();
    for (level, loads) in house.layout.levels.iter().zip(&house.loads) {
        for (bridge, reactions) in level.bridges.iter().zip(&loads.reactions) {
            let whole = reactions
                .iter()
                .fold(Load::default(), |sum, reaction| sum + reaction.load());
            let row = |name: Phrase| {
                let start = [
                    name.into(),
                    house.storey_name(level.storey).into(),
                    shown(bridge.axis.length(), M),
                ];
                start.into_iter().chain(forces(whole)).collect::<Vec<Arg>>()
            };
            match &bridge.kind {
                BridgeKind::Beam(beam) => {
                    beams.push(row(house.plan().beams[*beam].name.as_str().into()))
                }
                BridgeKind::Lintel { run, opening } => {
                    if lintels
                        .get(&opening.row)
                        .is_none_or(|(known, _)| whole.total() > *known)
                    {
                        let wall = house.plan().walls[level.runs[*run].wall].name.as_str();
                        let name = phrase!(
                            "opening {} in {}",
                            "Öffnung {} in {}",
                            opening.row + 1,
                            wall
                        );
                        lintels.insert(opening.row, (whole.total(), row(name)));
                    }
                }
            }
        }
    }
    beams.extend(lintels.into_values().map(|(_, row)| row));
    let title = phrase!(
        "Whole loads on the beams, and on the most loaded lintel of each row of openings. Unless its weight is given, a beam weighs 25 kN/m³·b·0.40 m",
        "Gesamtlasten der Unterzüge und des am höchsten belasteten Sturzes jeder Öffnungszeile. Eigenlast ohne Angabe: 25 kN/m³·b·0,40 m"
    );
    let columns = [text("Member", "Bauteil"), STOREY]
        .into_iter()
        .chain(["l", "G", "Q"].map(Text::same));
    Grid::with_columns(title, columns, beams)
}

fn foundations(house: &House) -> Grid {
    let (mut rows, mut sum) = (Vec::new(), Load::default());
    for id in house.piers().into_iter().filter(|id| id.storey == 0) {
        let (axis, loads) = (house.pier(id).axis, house.loads_on(id));
        let (line, centre) = (loads.line_loads().greatest, axis.centre());
        let mut row = vec![house.pier(id).name.as_str().into()];
        row.extend([centre.x, centre.y, axis.length()].map(|length| shown(length, M)));
        row.extend(forces(loads.at_foot()));
        row.extend(
            [
                line.permanent + loads.own_weight / axis.length(),
                line.imposed,
            ]
            .map(|load| shown(load, KN_M)),
        );
        rows.push(row);
        sum += loads.at_foot();
    }
    let mut add_force = |name: Arg, place: [Arg; 2], load: Load| {
        let start = [name].into_iter().chain(place).chain(["".into()]);
        rows.push(
            start
                .chain(forces(load))
                .chain(["".into(), "".into()])
                .collect(),
        );
    };
    for (&column, parcel) in house.level(0).columns.iter().zip(&house.loads[0].columns) {
        let column = &house.plan().columns[column];
        add_force(
            column.name.as_str().into(),
            [shown(column.at.x, M), shown(column.at.y, M)],
            parcel.load(),
        );
        sum += parcel.load();
    }
    add_force(text("sum", "Summe").into(), ["".into(), "".into()], sum);
    let symbols = ["x", "y", "l", "G", "Q", "g", "q"].map(Text::same);
    Grid::with_columns(
        FOUNDATIONS.into(),
        [text("Under", "Unter")].into_iter().chain(symbols),
        rows,
    )
}
