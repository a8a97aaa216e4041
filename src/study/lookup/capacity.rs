//! A cell of the Kalksandstein table as a wall: its limits, its footnotes and its capacity.

use super::fields::{BEARING, Bearing, F_K, IMPOSED_LOAD, LOAD, TERRAIN, WIND_ZONE};
use crate::calc::prelude::*;
use crate::codes::en1996_3::limits::{self, Setting};
use crate::codes::en1996_3::{self, WEAK_MASONRY, capacity_table, greater_heights};
use crate::codes::masonry::{Family, Slab, Storey, Support, WallRole};
use crate::codes::rules::Edition;
use crate::codes::tables::KS;
use crate::methods::fields::{storey, wall};
use crate::proofs::en1996::simplified::newer_edition_gives_less;

vars! {
    BEARING_DEPTH = "a", "a", MM, "Bearing depth", "Auflagertiefe";
}

/// The footnote that keeps outer walls of 11.5 cm for garages and small houses.
pub const SPECIAL_USE: &str = "1";

const STRENGTH: Rule = Rule::scope("weak-masonry", "f_k", "f_k", KS.clause).advise(limits::INSTEAD);

/// None for a dash, or without f_k.
pub fn of_cell(sheet: &mut Sheet, cell: [usize; 2], query: &Inputs) -> Option<Term> {
    let wall = wall_of(cell);
    check_limits(sheet, &wall, query);
    let printed = KS.value(cell)?;
    derive(sheet, &wall, Edition::Of2012);
    let f_k = query.maybe_term(&F_K)?;
    let printed = capacity_table::TABLE_VALUE.of(printed.value());
    let n_rd = capacity_table::n_rd(sheet, printed, f_k);
    let by_2019 = Sheet::silently(|sheet| {
        let value = derive(sheet, &wall, Edition::Of2019);
        capacity_table::n_rd(sheet, value, f_k)
    });
    if !wall.bears_fully() && by_2019.below(n_rd).holds() {
        sheet.say(lower_by_2019(by_2019, query.maybe_term(&LOAD)));
    }
    if wall.role != WallRole::Inner && query.is_given(&LOAD) {
        sheet.say(wind_left_open());
    }
    Some(n_rd)
}

/// Whether a footnote of the cell binds its wall, without the query showing that it is kept.
pub fn is_condition(mark: &str, cell: [usize; 2], query: &Inputs, appraised: &Sheet) -> bool {
    let is_outer = wall_of(cell).role != WallRole::Inner;
    let has_said = |id| appraised.messages.iter().any(|message| message.id == id);
    match mark {
        SPECIAL_USE => is_outer,
        "2" => is_outer && !query.is_given(&IMPOSED_LOAD),
        "3" => has_said(greater_heights::CONDITIONS),
        _ => !query.is_given(&F_K),
    }
}

fn wall_of([row, column]: [usize; 2]) -> Storey {
    let (rows, columns) = (&KS.content().rows, &KS.content().columns);
    let key = |axis: usize| columns.keys[column][axis].written;
    let role = WallRole::from_key(key(0)).unwrap_or(WallRole::Outer);
    let t = wall::THICKNESS.var.of(rows.number(row, 1));
    Storey {
        role,
        support: match role {
            WallRole::Inner => Support::Intermediate,
            WallRole::Outer | WallRole::Cavity => Support::End,
        },
        slab: Slab::from_key(key(1)).unwrap_or(Slab::Floor),
        t,
        h: wall::HEIGHT.var.of(rows.number(row, 0)),
        a: match Bearing::from_key(key(2)) {
            Some(Bearing::TwoThirds) => BEARING_DEPTH.of(2.0 / 3.0 * t.value()),
            Some(Bearing::Full) | None => t,
        },
        span: storey::SLAB_SPAN.var.of(columns.number(column, 3)),
        has_slab_restraint: true,
    }
}

/// Only the limits' messages are of interest here, not each comparison.
fn check_limits(sheet: &mut Sheet, wall: &Storey, query: &Inputs) {
    let setting = Setting {
        family: Some(Family::CalciumSilicate),
        f_k: query.maybe_term(&F_K),
        imposed_load: query.maybe_term(&IMPOSED_LOAD),
        wind_zone: query.maybe_choice(&WIND_ZONE),
        terrain: query.maybe_choice(&TERRAIN),
        // A query cannot show it, so the footnote stays a condition.
        is_garage: true,
        ..Setting::default()
    };
    let (checked, ()) = Sheet::trial(|sheet| {
        sheet.require_or_assume(&STRENGTH, setting.f_k, |f_k| f_k.at_least(WEAK_MASONRY));
        limits::check(sheet, wall, &setting);
    });
    sheet.messages.extend(checked.messages);
    if wall.role == WallRole::Inner && query.maybe_choice(&BEARING) == Some(Bearing::TwoThirds) {
        sheet.say(inner_part_bearing());
    }
}

fn derive(sheet: &mut Sheet, wall: &Storey, edition: Edition) -> Term {
    let phi = en1996_3::phi_between_slabs(sheet, edition, wall, None);
    capacity_table::derive(sheet, phi, wall.t)
}

fn lower_by_2019(n_rd: Term, load: Option<Term>) -> Message {
    let note = newer_edition_gives_less(n_rd);
    match load {
        Some(load) if load.above(n_rd).holds() => {
            Message::open(OpenProof::Edition, note.id, note.text).cite(en1996_3::OF_2019)
        }
        _ => note,
    }
}

fn wind_left_open() -> Message {
    let text = phrase!(
        "The table does not show the least top load under wind.",
        "Die Tafel weist die Mindestauflast unter Wind nicht nach."
    );
    let hint = phrase!(
        "ec6-simplified checks it.",
        "ec6-simplified weist sie nach."
    );
    Message::open(OpenProof::Wind, "wind-not-checked", text).hint(hint)
}

fn inner_part_bearing() -> Message {
    let text = phrase!(
        "The table's inner walls carry a slab that runs on over their whole thickness.",
        "Die Innenwände der Tafel tragen eine Decke, die über ihre ganze Dicke durchläuft."
    );
    let hint = phrase!(
        "Where the slab ends, look the wall up as an outer one.",
        "Endet die Decke, die Wand als Außenwand nachschlagen."
    );
    Message::out_of_scope("part-bearing", text).hint(hint)
}
