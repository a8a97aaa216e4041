//! What a cell means for a given strength and load, and how its value comes about.

use super::fields::{AT_LEAST, F_K, IMPOSED_LOAD, LOAD, THICKNESS, WIND_ZONE};
use crate::calc::prelude::*;
use crate::codes::concrete::Concrete;
use crate::codes::en1996::AXIAL;
use crate::codes::en1996_3::limits::{self, Setting};
use crate::codes::en1996_3::{self, WEAK_MASONRY, capacity_table};
use crate::codes::infill::anchorage;
use crate::codes::masonry::{Family, Slab, Storey, Support, WallRole};
use crate::codes::rules::Edition;
use crate::codes::sources::HANDBOOK;
use crate::codes::table::Table;
use crate::codes::tables::{ANCHORAGE, KS, SIGMA_0};
use crate::methods::fields::{storey, wall};

vars! {
    PERMITTED_LOAD = "n_zul", "n_zul", KN_M, "Permissible load, before the reduction k", "Zulässige Last, vor der Abminderung k";
}

const REACHED: &CheckKind = &CheckKind::new("at-least", "Least value", "Mindestwert");

#[derive(Debug)]
pub struct Appraisal {
    pub sheet: Sheet,
    /// The load that the cell stands for, if the query says enough.
    pub capacity: Option<Amount>,
}

impl Appraisal {
    pub fn is_refused(&self) -> bool {
        self.sheet.has(Effect::OutOfScope)
    }

    /// None without a load to compare with.
    pub fn suffices(&self) -> Option<bool> {
        self.sheet
            .checks()
            .next()
            .map(|_| !self.is_refused() && self.sheet.checks().all(|check| check.passes()))
    }
}

/// What a table can take into account beyond its axes.
pub fn appraisal_fields(table: &Table) -> &'static [&'static Field] {
    match table.id {
        id if id == KS.id => &[&F_K, &LOAD, &WIND_ZONE, &IMPOSED_LOAD],
        id if id == SIGMA_0.id => &[&THICKNESS, &LOAD],
        _ => &[],
    }
}

pub fn appraise(table: &Table, cell: [usize; 2], query: &Inputs, recording: bool) -> Appraisal {
    let (sheet, capacity) = Sheet::write(recording, |sheet| {
        let value = table.value(cell);
        let capacity = match table.id {
            id if id == KS.id => capacity(sheet, cell, value, query),
            id if id == SIGMA_0.id => value
                .zip(query.maybe_term(&THICKNESS))
                .map(|(sigma_0, t)| permitted_load(sheet, sigma_0, t)),
            id if id == ANCHORAGE.id => {
                anchorage_length(sheet, cell);
                None
            }
            _ => None,
        };
        if value.is_none() {
            sheet.say(
                Message::out_of_scope(
                    "dash",
                    phrase!(
                        "The table has a dash here: this is not permitted.",
                        "Die Tabelle hat hier einen Strich: nicht zulässig."
                    ),
                )
                .cite(table.clause),
            );
        }
        if let Some((capacity, load)) = capacity.zip(query.maybe_term(&LOAD)) {
            sheet.check(AXIAL, table.clause, load, capacity);
        }
        if let Some((value, least)) = value.zip(query.maybe_term(&AT_LEAST)) {
            sheet.check(
                REACHED,
                table.clause,
                qty(least.value(), table.content().unit),
                value,
            );
        }
        capacity
    });
    Appraisal {
        capacity: capacity
            .filter(|_| !sheet.has(Effect::OutOfScope))
            .map(Term::amount),
        sheet,
    }
}

fn wall_of([row, column]: [usize; 2]) -> Storey {
    let (rows, columns) = (&KS.content().rows, &KS.content().columns);
    let key = |axis: usize| columns.keys[column][axis].written;
    let (role, t) = (
        WallRole::from_key(key(0)).unwrap_or(WallRole::Outer),
        wall::THICKNESS.var.of(rows.number(row, 1)),
    );
    Storey {
        role,
        support: if role == WallRole::Inner {
            Support::Intermediate
        } else {
            Support::End
        },
        slab: Slab::from_key(key(1)).unwrap_or(Slab::Floor),
        t,
        h: wall::HEIGHT.var.of(rows.number(row, 0)),
        a: if key(2) == "2/3" {
            BEARING.of(2.0 / 3.0 * t.value())
        } else {
            t
        },
        span: storey::SLAB_SPAN.var.of(columns.number(column, 3)),
        has_slab_restraint: true,
    }
}

vars! {
    BEARING = "a", "a", MM, "Bearing depth", "Auflagertiefe";
}

fn capacity(
    sheet: &mut Sheet,
    cell: [usize; 2],
    printed: Option<Term>,
    query: &Inputs,
) -> Option<Term> {
    let (wall, f_k) = (wall_of(cell), query.maybe_term(&F_K));
    let setting = Setting {
        family: Some(Family::CalciumSilicate),
        f_k,
        building_height: None,
        imposed_load: query.maybe_term(&IMPOSED_LOAD),
        wind_zone: query.maybe_choice(&WIND_ZONE),
    };
    // Only the limits' messages are of interest here, not each comparison.
    let (checked, ()) = Sheet::write(false, |sheet| {
        sheet.require_or_assume(
            &Rule::scope("weak-masonry", "f_k", "f_k", KS.clause).advise(limits::INSTEAD),
            f_k,
            |f_k| f_k.at_least(WEAK_MASONRY),
        );
        limits::check(sheet, &wall, &setting);
    });
    let repeats_footnote = |message: &Message| {
        KS.content()
            .footnotes
            .iter()
            .any(|(_, words)| message.text == (*words).into())
    };
    sheet.messages.extend(
        checked
            .messages
            .into_iter()
            .filter(|message| !repeats_footnote(message)),
    );
    let printed = printed?;
    let factors = en1996_3::factors(sheet, Edition::Of2012, &wall, None);
    capacity_table::derive(sheet, factors.phi, wall.t);
    Some(capacity_table::n_rd(
        sheet,
        capacity_table::TABLE_VALUE.of(printed.value()),
        f_k?,
    ))
}

fn permitted_load(sheet: &mut Sheet, sigma_0: Term, t: Term) -> Term {
    let text = phrase!(
        "Slenderness, piers and the slab's rotation reduce this.",
        "Schlankheit, Pfeiler und Deckenverdrehung mindern diesen Wert ab."
    );
    sheet.say(Message::warning("no-reduction", text).hint(phrase!(
        "Check the wall with din1053-simplified.",
        "Die Wand mit din1053-simplified nachweisen."
    )));
    sheet.step(PERMITTED_LOAD, HANDBOOK.equation("4"), sigma_0 * t)
}

fn anchorage_length(sheet: &mut Sheet, [row, column]: [usize; 2]) {
    let content = ANCHORAGE.content();
    if let Some(concrete) = Concrete::from_key(content.columns.keys[column][0].written) {
        let bond = anchorage::f_bok(sheet, concrete);
        anchorage::l_b(
            sheet,
            anchorage::DIAMETER.of(content.rows.number(row, 0)),
            qty(550.0, N_MM2),
            bond,
        );
    }
}
