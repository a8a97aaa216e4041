//! `mauer check --foundations`.

use super::Format;
use super::console::{Console, Done};
use super::open::Opened;
use crate::calc::check::Verdict;
use crate::calc::grid::Grid;
use crate::calc::message::Message;
use crate::calc::text::{Arg, Phrase, phrase};
use crate::project::outcome::Outcome;
use crate::proofs::building::house::tables::foundations_in;
use crate::report::csv;

/// One table for all houses. The exit code is that of their verdicts.
pub fn run(opened: &Opened, format: Format, console: &Console) -> Done {
    if matches!(format, Format::Json) {
        return Err(console.refuse(in_json()));
    }
    let (mut all, mut worst) = (None::<Grid>, Verdict::Pass);
    for outcome in opened.outcomes(true) {
        worst = worst.max(outcome.verdict());
        match (&mut all, of_position(&outcome)) {
            (Some(all), Some(own)) => all.rows.extend(own.rows),
            (None, own) => all = own,
            (Some(_), None) => {}
        }
    }
    let Some(all) = all else {
        return Err(console.refuse(no_house()));
    };
    if matches!(format, Format::Csv) {
        let mut writer = csv::Writer::new(console.data_voice);
        writer.grid(&all);
        console.write(&writer.finish())?;
    } else {
        console.print(&console.page().grid(&all))?;
    }
    Ok(if opened.has_errors() {
        Verdict::Invalid
    } else {
        worst
    }
    .into())
}

/// With the position's id in front. The sum is left to the spreadsheet.
fn of_position(outcome: &Outcome) -> Option<Grid> {
    let mut grid = foundations_in(&outcome.sheet)?.clone();
    grid.rows.pop();
    grid.columns.insert(0, Phrase::from("Position"));
    for row in &mut grid.rows {
        row.insert(0, Arg::from(outcome.position.id()));
    }
    Some(grid)
}

fn in_json() -> Message {
    let text = phrase!(
        "--foundations gives text or CSV.",
        "--foundations liefert Text oder CSV."
    );
    let hint = phrase!(
        "In JSON, the lowest case of each pier has g_foot and q_foot.",
        "In JSON hat der unterste Fall jedes Pfeilers g_foot und q_foot."
    );
    Message::invalid("no-foundations", text).hint(hint)
}

fn no_house() -> Message {
    let text = phrase!(
        "No position gives loads on foundations.",
        "Keine Position ergibt Lasten auf Fundamenten."
    );
    let hint = phrase!(
        "It takes a building with tributary = automatic whose plan can be calculated.",
        "Dazu braucht es ein Gebäude mit tributary = automatic, dessen Grundriss gerechnet werden kann."
    );
    Message::invalid("no-foundations", text).hint(hint)
}
