//! The tables of a house: how its piers stand, what pushes them, and the loads on beams and foundations.

use crate::calc::prelude::*;
use crate::calc::sheet::Entry;
use crate::codes::en1996::buckling::HeldSides;
use crate::model::actions::{Cause, Horizontal};
use crate::model::house::{House, PierId};
use crate::model::plan::level::BridgeKind;
use crate::model::plan::load::Load;

const FOUNDATIONS: Text = text(
    "Loads on the foundations, characteristic; g and q are the greatest per metre, and Q and q include the snow",
    "Lasten auf den Fundamenten, charakteristisch; g und q sind die Größtwerte je Meter, Q und q enthalten den Schnee",
);
const PIER: Text = text("Pier", "Pfeiler");
const STOREY: Text = text("Storey", "Geschoss");
const NONE: Text = Text::same("–");

/// Of a house's sheet with its derivation.
pub fn foundations_in(sheet: &Sheet) -> Option<&Grid> {
    sheet.entries.iter().find_map(|entry| match entry {
        Entry::Grid(grid) if grid.title == FOUNDATIONS.into() => Some(grid),
        _ => None,
    })
}

pub(super) fn of_all(sheet: &mut Sheet, house: &House) {
    sheet.heading("Vertical loads", "Vertikallasten");
    sheet.grid(|| piers(house));
    if house
        .layout
        .levels
        .iter()
        .any(|level| !level.bridges.is_empty())
    {
        sheet.grid(|| bridges(house));
    }
    sheet.heading("Foundations", "Fundamente");
    sheet.grid(|| foundations(house));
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

fn names(house: &House, id: PierId) -> Vec<Arg> {
    vec![
        house.pier(id).name.as_str().into(),
        house.storey_name(id.storey).into(),
    ]
}

fn piers(house: &House) -> Grid {
    let mut rows = Vec::new();
    for id in house.piers() {
        let (setting, loads) = (house.setting(id), house.loads_on(id));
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
        let mut row = names(house, id);
        row.extend([
            kind.into(),
            shown(house.pier(id).axis.length(), M),
            shown(setting.span, M),
            Amount::exact(setting.bearing_depth.round(), MM).into(),
            held.into(),
            shown(loads.at_head.area, M2),
        ]);
        row.extend(forces(loads.at_foot()));
        rows.push(row);
    }
    let title = phrase!(
        "The piers, with span, bearing, held sides, tributary area and the loads at the foot; “end” is an inner wall on which the slab ends",
        "Die Pfeiler mit Stützweite, Auflagertiefe, gehaltenen Rändern, Einzugsfläche und Lasten am Fuß; „Ende“ ist eine Innenwand, auf der die Decke endet"
    );
    let [l, span, a, area, g, q] = ["l", "l_f", "a", "A", "N_G", "N_Q"].map(Text::same);
    let columns = [
        PIER,
        STOREY,
        text("Kind", "Art"),
        l,
        span,
        a,
        text("Held", "Halt"),
        area,
        g,
        q,
    ];
    Grid::with_columns(title, columns, rows)
}

pub(super) fn pushes(house: &House, pushed: &[(PierId, Vec<Horizontal>)]) -> Grid {
    let acts = |cause: &Cause| {
        pushed
            .iter()
            .flat_map(|(_, pushes)| pushes)
            .any(|push| push.cause == *cause)
    };
    let causes: Vec<Cause> = [Cause::Wind, Cause::Earthquake]
        .into_iter()
        .filter(acts)
        .collect();
    let mut rows = Vec::new();
    for (id, pushes) in pushed {
        let mut row = names(house, *id);
        for cause in &causes {
            let push = pushes.iter().find(|push| push.cause == *cause);
            let forces = [
                push.map(|push| push.shear),
                push.and_then(|push| push.moment),
            ];
            row.extend(forces.map(|force| force.map_or(NONE.into(), Arg::from)));
        }
        rows.push(row);
    }
    let symbols = causes.iter().flat_map(|cause| match cause {
        Cause::Earthquake => ["V_E", "M_E"],
        Cause::Wind | Cause::Other => ["V_W", "M_W"],
    });
    let title = phrase!(
        "Forces at the foot of the piers from wind (W) and earthquake (E), without partial factors",
        "Schnittgrößen am Fuß der Pfeiler aus Wind (W) und Erdbeben (E), ohne Teilsicherheitsbeiwerte"
    );
    Grid::with_columns(
        title,
        [PIER, STOREY].into_iter().chain(symbols.map(Text::same)),
        rows,
    )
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
        "Whole loads on the beams, and on the most loaded lintel of each row of openings",
        "Gesamtlasten der Unterzüge und des am höchsten belasteten Sturzes jeder Öffnungszeile"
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
