//! What a whole calculation rests on and hands on: load assumptions, masonry, open proofs and foundation loads.

use std::collections::HashMap;

use crate::calc::choice::Choices;
use crate::calc::clause::Clause;
use crate::calc::field::{Field, Section};
use crate::calc::grid::Grid;
use crate::calc::inputs::{Bound, Inputs};
use crate::calc::message::Nature;
use crate::calc::sheet::Entry;
use crate::calc::text::{Arg, Lang, Phrase, Text, phrase, text};
use crate::calc::unit::{KN_M2, KN_M3, M_S2, Unit};
use crate::calc::value::Value;
use crate::codes::sources::{EN_1991_1_1, EN_1991_WIND, EN_1998_AT, EN_1998_DE};
use crate::project::outcome::Outcome;
use crate::project::shared::{MASONRY, masonry};
use crate::project::working::INPUT;

const UNITS_OF_ACTIONS: [&Unit; 3] = [KN_M2, KN_M3, M_S2];
/// Choices from which a standard's table gives an action.
const KEYS_OF_ACTIONS: [&str; 6] = [
    "wind_zone",
    "terrain",
    "use",
    "partitions",
    "zone",
    "ground",
];
/// A longer list of values or rows is cut short; the position has them all.
const MOST_LISTED: usize = 8;
const POSITIONS: Text = text("Positions", "Positionen");

/// Rows of a table, each once, with the positions that have it.
#[derive(Default)]
struct Gathered<'a> {
    rows: Vec<(Vec<Arg>, Vec<&'a str>)>,
    by_words: HashMap<String, usize>,
}

impl<'a> Gathered<'a> {
    fn add(&mut self, cells: Vec<Arg>, id: &'a str) {
        let words = Phrase::list(cells.clone()).say(Lang::En);
        let index = *self.by_words.entry(words).or_insert_with(|| {
            self.rows.push((cells, Vec::new()));
            self.rows.len() - 1
        });
        let ids = &mut self.rows[index].1;
        if ids.last() != Some(&id) {
            ids.push(id);
        }
    }

    /// The positions come last, unless there is only one. None without rows.
    fn into_grid(self, columns: &[Text], outcomes: &[Outcome]) -> Option<Grid> {
        let (mut columns, mut rows) = (columns.to_vec(), Vec::new());
        columns.extend((outcomes.len() > 1).then_some(POSITIONS));
        for (mut cells, ids) in self.rows {
            cells.extend((outcomes.len() > 1).then(|| which_positions(&ids, outcomes).into()));
            rows.push(cells);
        }
        (!rows.is_empty()).then(|| Grid::with_columns("".into(), columns, rows))
    }
}

/// `all`, or the ids; four or more that follow each other as `W1 to W9`. `ids` are in the project's order.
pub fn which_positions(ids: &[&str], outcomes: &[Outcome]) -> Phrase {
    if ids.len() == outcomes.len() && ids.len() > 1 {
        return text("all", "alle").into();
    }
    let mut wanted = ids.iter().peekable();
    let marked: Vec<Option<&&str>> = outcomes
        .iter()
        .map(|outcome| wanted.next_if(|id| **id == outcome.position.id()))
        .collect();
    let mut parts: Vec<Phrase> = Vec::new();
    for run in marked.split(Option::is_none) {
        match run {
            [Some(first), _, _, .., Some(last)] => {
                parts.push(phrase!("{} to {}", "{} bis {}", **first, **last));
            }
            few => parts.extend(few.iter().flatten().map(|id| Phrase::from(**id))),
        }
    }
    Phrase::list(parts)
}

fn named(label: Text, symbol: &'static str) -> Phrase {
    match symbol {
        "" => label.into(),
        symbol => phrase!("{} {}", "{} {}", label, Text::same(symbol)),
    }
}

fn shortened(mut parts: Vec<Phrase>, separator: &'static str) -> Phrase {
    if parts.len() > MOST_LISTED {
        parts.truncate(MOST_LISTED);
        parts.push("…".into());
    }
    Phrase::joined(parts, Text::same(separator))
}

fn is_action(bound: &Bound) -> bool {
    let field = bound.field;
    let is_of_action =
        UNITS_OF_ACTIONS.contains(&field.var.unit) || KEYS_OF_ACTIONS.contains(&field.key());
    is_of_action && bound.value != Value::Number(0.0) && masonry::key_for(field).is_none()
}

/// Area loads, weights and the site, as entered or as a standard on actions gives them.
pub fn load_assumptions(outcomes: &[Outcome]) -> Option<Grid> {
    let mut gathered = Gathered::default();
    for outcome in outcomes {
        let id = outcome.position.id();
        let mut add = |name: Phrase, value: Phrase, source: Arg| {
            gathered.add(vec![name.into(), value.into(), source], id);
        };
        for bound in outcome.inputs.values.iter().filter(|it| is_action(it)) {
            let (field, source) = (bound.field, source_of(bound));
            let name = named(field.label(), field.var.symbol);
            add(name, field.shown(&bound.value).into(), source);
        }
        for (section, _) in &outcome.inputs.lists {
            for bound in actions_in_list(&outcome.inputs, section) {
                let field = bound.field;
                let values = values_in_list(&outcome.inputs, section, field);
                let name = named(field.label(), field.var.symbol);
                let name = phrase!("{}: {}", "{}: {}", section.tab, name);
                add(name, values, source_of(bound));
            }
        }
        for step in outcome.sheet.all_entries().filter_map(Entry::step) {
            if UNITS_OF_ACTIONS.contains(&step.var.unit) && gives_actions(step.clause) {
                let mut name = named(step.var.label, step.var.symbol);
                if let Some(place) = step.location.places().next() {
                    name = phrase!("{}, {}", "{}, {}", name, place.title);
                }
                add(name, Arg::from(step.amount()).into(), cited(step.clause));
            }
        }
    }
    // Equal actions stand together, in the order in which each first came.
    let mut order: HashMap<String, usize> = HashMap::new();
    gathered.rows.sort_by_cached_key(|(cells, _)| {
        let next = order.len();
        let name = Phrase::from(cells[0].clone()).say(Lang::En);
        *order.entry(name).or_insert(next)
    });
    let columns = [
        text("Action", "Einwirkung"),
        text("Value", "Wert"),
        text("From", "Herkunft"),
    ];
    gathered.into_grid(&columns, outcomes)
}

fn source_of(bound: &Bound) -> Arg {
    match bound.given {
        true => INPUT.source.short.into(),
        false => text("default value", "Vorgabewert").into(),
    }
}

fn gives_actions(clause: Clause) -> bool {
    [EN_1991_1_1, EN_1991_WIND, EN_1998_DE, EN_1998_AT].contains(&clause.source)
}

fn cited(clause: Clause) -> Arg {
    let mark = if clause.is_unconfirmed() { "†" } else { "" };
    phrase!("{}{}", "{}{}", clause.source.short, mark).into()
}

/// One value of each field: an entered one, if any row has that.
fn actions_in_list<'a>(inputs: &'a Inputs, section: &Section) -> Vec<&'a Bound> {
    let values = inputs.rows(section).iter().flat_map(|row| &row.values);
    let mut actions: Vec<&Bound> = Vec::new();
    for bound in values.filter(|bound| is_action(bound)) {
        match actions.iter_mut().find(|known| known.field == bound.field) {
            Some(known) if bound.given => *known = bound,
            Some(_) => {}
            None => actions.push(bound),
        }
    }
    actions
}

/// Each value with the rows that have it.
fn values_in_list(inputs: &Inputs, section: &Section, field: &'static Field) -> Phrase {
    let mut values: Vec<(&Value, Vec<Phrase>)> = Vec::new();
    for (index, row) in inputs.rows(section).iter().enumerate() {
        let Some(value) = row.value(field) else {
            continue;
        };
        let name = inputs.row_name(section, index);
        let is_full = values.len() > MOST_LISTED;
        match values.iter_mut().find(|(known, _)| *known == value) {
            Some((_, names)) => names.push(name),
            None if is_full => {}
            None => values.push((value, vec![name])),
        }
    }
    let words = |(value, names)| {
        let names = shortened(names, ", ");
        phrase!("{} ({})", "{} ({})", field.shown(value), names)
    };
    shortened(values.into_iter().map(words).collect(), "; ")
}

/// Each masonry that a position, a storey or a type uses: by its name, or else by what was entered.
pub fn masonry_in_use(outcomes: &[Outcome]) -> Option<Grid> {
    let mut gathered = Gathered::default();
    for outcome in outcomes {
        let rows = outcome.inputs.lists.iter().flat_map(|(_, rows)| rows);
        for inputs in std::iter::once(&outcome.inputs).chain(rows) {
            // Named masonry has a table of its own, to which a single position adds nothing.
            let is_named = name_of_masonry(inputs).is_some();
            if let Some(words) = masonry_of(inputs).filter(|_| outcomes.len() > 1 || !is_named) {
                gathered.add(vec![words.into()], outcome.position.id());
            }
        }
    }
    gathered.into_grid(&[text("Masonry in use", "Verwendetes Mauerwerk")], outcomes)
}

fn name_of_masonry(inputs: &Inputs) -> Option<&Bound> {
    inputs.values.iter().find(|it| it.field.key() == MASONRY)
}

fn masonry_of(inputs: &Inputs) -> Option<Phrase> {
    if let Some(name) = name_of_masonry(inputs) {
        let name = name.field.shown(&name.value);
        return Some(phrase!("“{}”", "„{}“", name));
    }
    let mut stated = Vec::new();
    for bound in inputs.values.iter().filter(|bound| bound.given) {
        let field = bound.field;
        if masonry::key_for(field).is_some() {
            let name = named(field.label(), field.var.symbol);
            stated.push(phrase!("{}: {}", "{}: {}", name, field.shown(&bound.value)));
        }
    }
    (!stated.is_empty()).then(|| Phrase::joined(stated, Text::same("; ")))
}

/// The first reason for each proof that a position leaves open.
pub fn open_proofs(outcomes: &[Outcome]) -> Option<Grid> {
    let mut gathered = Gathered::default();
    for outcome in outcomes {
        for proof in outcome.sheet.open_proofs() {
            let mut messages = outcome.sheet.messages.iter();
            if let Some(first) = messages.find(|it| it.nature == Nature::Open(proof)) {
                let cells = vec![proof.label().into(), outcome.sheet.wording(first).into()];
                gathered.add(cells, outcome.position.id());
            }
        }
    }
    let columns = [text("Proof", "Nachweis"), text("Why", "Grund")];
    gathered.into_grid(&columns, outcomes)
}

/// One table for each position that carries its loads down to the ground.
pub fn foundations(outcomes: &[Outcome]) -> Vec<Grid> {
    let mut grids = Vec::new();
    for outcome in outcomes {
        if let Some(mut grid) = outcome.foundations() {
            if outcomes.len() > 1 {
                grid.title = phrase!("{} – {}", "{} – {}", outcome.position.id(), grid.title);
            }
            grids.push(grid);
        }
    }
    grids
}
