//! The table of a wall's loads, and the wall before and after an extension.

use crate::calc::part::{Cell, Standing};
use crate::calc::prelude::*;
use crate::calc::sheet::{Case, Named};
use crate::codes::sources::STATICS;
use crate::model::stack::Stack;
use crate::model::stack::takedown::{G_FOOT, Line, Q_FOOT};

vars! {
    pub BEFORE = "eta_before", "η_0", RATIO, "Utilisation before the extension", "Ausnutzung vor der Aufstockung";
    G_BEFORE = "g_foot_before", "g_F,0", KN_M, "Permanent load on the foundation before", "Ständige Last auf dem Fundament vorher";
    Q_BEFORE = "q_foot_before", "q_F,0", KN_M, "Variable load on the foundation before", "Veränderliche Last auf dem Fundament vorher";
}

const STOREY: Text = text("Storey", "Geschoss");

/// `lines` run from the roof down. Each foot is the one above, plus what the line adds.
pub fn loads(stack: &Stack, lines: &[Line]) -> Grid {
    let line_load = |value: f64| Arg::from(Amount::new(value, KN_M));
    let mut rows = Vec::new();
    for (storey, line) in stack.storeys.iter().rev().zip(lines) {
        rows.push(vec![
            storey.name.clone().into(),
            line.width.map_or(Text::same("–").into(), Arg::from),
            line_load(line.added.permanent),
            line_load(line.weight.value()),
            line_load(line.foot.permanent),
            line_load(line.added.imposed),
            line_load(line.foot.imposed + line.foot.snow),
        ]);
    }
    let title = phrase!(
        "Characteristic line loads, without point loads: Δg and Δq arrive at the head, g_h is the wall, and g_u and q_u are the sums at the foot",
        "Charakteristische Linienlasten, ohne Einzellasten: Δg und Δq kommen am Kopf hinzu, g_h ist die Wand, g_u und q_u sind die Summen am Fuß"
    );
    let symbols = ["b_D", "Δg", "g_h", "g_u", "Δq", "q_u"].map(Text::same);
    Grid::with_columns(title, std::iter::once(STOREY).chain(symbols), rows)
}

/// The worst of each row of the matrix.
pub fn by_storey(sheet: &Sheet) -> Vec<Option<Standing>> {
    let worst = |row: Vec<Option<Cell>>| {
        let standings = row.into_iter().flatten().map(|cell| cell.standing);
        standings.reduce(|worst, next| if next > worst { next } else { worst })
    };
    sheet.cells_of_parts().into_iter().map(worst).collect()
}

/// Only the wall as it will be decides the verdict.
pub fn compare(sheet: &mut Sheet, after: &Stack, before: &Stack) {
    let (old, ()) = Sheet::write(false, |sheet| super::check(sheet, before));
    let added = after.storeys.len() - before.storeys.len();
    let (now, then) = (by_storey(sheet), by_storey(&old));
    let words = |standing: Option<&Option<Standing>>| match standing.copied().flatten() {
        Some(standing) => Arg::from(standing.words()),
        None => Text::same("–").into(),
    };
    sheet.heading("Before the extension", "Vor der Aufstockung");
    for (from, var) in [(G_FOOT, G_BEFORE), (Q_FOOT, Q_BEFORE)] {
        if let Some(result) = old.results.iter().find(|result| result.var == from) {
            sheet.found(var, STATICS, result.value);
        }
    }
    let mut rows = Vec::new();
    for (row, storey) in after.storeys.iter().rev().enumerate() {
        let earlier = row.checked_sub(added).and_then(|row| then.get(row));
        let name = storey.name.clone().into();
        rows.push(vec![name, words(earlier), words(now.get(row))]);
        if let Some(Some(standing)) = earlier {
            note_before(sheet, row, standing.rank);
        }
    }
    let title = text(
        "Highest utilisation before and after the extension; ! marks one that fails",
        "Höchste Ausnutzung vor und nach der Aufstockung; ! heißt nicht erfüllt",
    );
    let columns = [STOREY, text("before", "vorher"), text("after", "nachher")];
    sheet.grid(|| Grid::with_columns(title.into(), columns, rows));
    sheet.say(same_roof());
}

/// As a value of the storey's first case.
fn note_before(sheet: &mut Sheet, row: usize, value: f64) {
    let is_of_row = |case: &&mut Case| case.part.as_ref().is_some_and(|part| part.row == row);
    if let Some(case) = sheet.cases.iter_mut().find(is_of_row) {
        case.results.push(Named {
            var: BEFORE,
            location: Default::default(),
            value,
        });
    }
}

fn same_roof() -> Message {
    let text = phrase!(
        "Before the extension, the same roof and snow are taken to stand on the old top storey. The verdict is that of the wall after it.",
        "Vor der Aufstockung sind dasselbe Dach und derselbe Schnee auf dem alten obersten Geschoss angesetzt. Das Ergebnis gilt für die Wand danach."
    );
    Message::note("extension", text)
}
