//! A wall with new storeys, before them and while they are built.

use super::proof::Proof;
use super::tables::STOREY;
use super::together::Together;
use super::trials::unproven;
use crate::calc::check::Verdict;
use crate::calc::part::Standing;
use crate::calc::prelude::*;
use crate::calc::sheet::{Case, Named};
use crate::codes::sources::STATICS;
use crate::model::stack::Stack;
use crate::model::stack::takedown::{G_FOOT, Q_FOOT};

vars! {
    pub BEFORE = "eta_before", "η_0", RATIO, "Utilisation before the extension", "Ausnutzung vor der Aufstockung";
    G_BEFORE = "g_foot_before", "g_F,0", KN_M, "Permanent load on the foundation before", "Ständige Last auf dem Fundament vorher";
    Q_BEFORE = "q_foot_before", "q_F,0", KN_M, "Variable load on the foundation before", "Veränderliche Last auf dem Fundament vorher";
}

const PROPPED: Topic = Topic::new("wall", "propped");

/// The earth pressure during the works is among the sheet's own proofs. Of the rest, the loads of that time are not
/// known well enough to fail the wall, so they leave the proof open.
pub fn compare(sheet: &mut Sheet, after: &Stack) {
    let Some(before) = after.before_extension() else {
        return;
    };
    let calculate = |stack: &Stack| Sheet::write(false, |sheet| super::check(sheet, stack)).0;
    let (old, bare) = (
        calculate(&before),
        after.during_works().as_ref().map(calculate),
    );
    sheet.heading("Before the extension", "Vor der Aufstockung");
    for (from, var) in [(G_FOOT, G_BEFORE), (Q_FOOT, Q_BEFORE)] {
        if let Some(result) = old.results.iter().find(|result| result.var == from) {
            sheet.found(var, STATICS, result.value);
        }
    }
    tabulate(sheet, after, &old, bare.as_ref());
    sheet.say(same_roof());
    let stood = unproven(&old, sheet).is_none();
    match bare {
        None => {
            if !after.top.above.is_propped {
                ask_for_props(sheet);
            }
            if !stood {
                sheet.say(Message::warning("before-extension", NOT_BEFORE.into()));
            }
        }
        Some(_) if sheet.verdict() != Verdict::Pass => {}
        Some(_) if !stood => sheet.say(works_open("before-extension", NOT_BEFORE)),
        Some(bare) if unproven(&bare, sheet).is_some() => {
            sheet.say(works_open("during-works", NOT_DURING));
        }
        Some(_) => {}
    }
}

pub(super) fn ask_for_props(sheet: &mut Sheet) {
    sheet.qualify(text("propped during the works", "im Bauzustand gestützt"));
    sheet.say(prop_the_wall());
}

fn tabulate(sheet: &mut Sheet, stack: &Stack, old: &Sheet, bare: Option<&Sheet>) {
    let (before, after) = (from_the_foot(old), from_the_foot(sheet));
    let during = bare.map(from_the_foot).unwrap_or_default();
    let mut rows = Vec::new();
    for (row, (index, storey)) in stack.storeys.iter().enumerate().rev().enumerate() {
        let standing = |state: &[Option<Standing>]| state.get(index).copied().flatten();
        let mut cells = vec![Arg::from(storey.name.clone())];
        for state in [&before, &during, &after] {
            cells.push(match standing(state) {
                Some(standing) => standing.words().into(),
                None => Text::same("–").into(),
            });
        }
        rows.push(cells);
        if let Some(standing) = standing(&before) {
            note_before(sheet, row, standing.rank);
        }
    }
    let title = text(
        "Highest utilisation before, during and after the extension; ! marks one that fails",
        "Höchste Ausnutzung vor, während und nach der Aufstockung; ! heißt nicht erfüllt",
    );
    let columns = [
        STOREY,
        text("before", "vorher"),
        text("during", "im Bau"),
        text("after", "nachher"),
    ];
    sheet.grid(|| Grid::with_columns(title.into(), columns, rows));
}

/// The worst of each storey, without its proofs for the time of the works.
fn from_the_foot(sheet: &Sheet) -> Vec<Option<Standing>> {
    let mut storeys = vec![None; sheet.matrix.rows.len()];
    for (case, standing) in sheet.cases.iter().zip(sheet.standings()) {
        let Some(part) = &case.part else {
            continue;
        };
        let together = part.proof_as::<Proof>().and_then(|proof| proof.together);
        if together != Some(Together::DuringWorks) && Some(standing) > storeys[part.row] {
            storeys[part.row] = Some(standing);
        }
    }
    storeys.reverse();
    storeys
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
        "Assumed: before the extension, the same roof and snow stand on the old top storey. During the works they are gone, and the old slabs keep their permanent loads.",
        "Angenommen: Vor der Aufstockung stehen dasselbe Dach und derselbe Schnee auf dem alten obersten Geschoss. Im Bauzustand fehlen sie, und die alten Decken behalten ihre ständigen Lasten."
    );
    Message::assumption("extension", text)
}

fn prop_the_wall() -> Message {
    let text = phrase!(
        "From before the roof comes off until the new storeys stand, the old ones must be propped against soil and wind.",
        "Vom Abnehmen des Dachs an, bis die neuen Geschosse stehen, ist der Bestand gegen Erddruck und Wind zu stützen."
    );
    Message::warning("propped", text)
        .for_drawing()
        .about(PROPPED)
}

const NOT_BEFORE: Text = text(
    "As it stands before the extension, the wall is not proven.",
    "So, wie sie vor der Aufstockung steht, ist die Wand nicht nachgewiesen.",
);

const NOT_DURING: Text = text(
    "Without the roof and the new storeys, the wall is not proven under its full wind and imposed loads.",
    "Ohne das Dach und die neuen Geschosse ist die Wand unter vollem Wind und voller Nutzlast nicht nachgewiesen.",
);

pub(super) const PROP_IT: Text = text(
    "Prop the old storeys during the works, and say so on the Roof tab.",
    "Den Bestand im Bauzustand stützen und das im Reiter Dach angeben.",
);

fn works_open(id: &'static str, text: Text) -> Message {
    Message::open(OpenProof::Works, id, text.into())
        .about(PROPPED)
        .hint(PROP_IT)
}
