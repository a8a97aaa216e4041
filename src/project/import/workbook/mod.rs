//! Reads xlsx, xls and ods workbooks, and chooses the sheet with the walls.

mod format;
mod ods;
mod package;
mod sheet;
mod xls;
mod xlsx;

use super::cells::{Grid, too_large};
use super::layout::{self, Relevance};
use super::names::Names;
use crate::calc::message::Message;
use crate::calc::text::{Phrase, phrase};
use package::Package;
use sheet::Sheet;

/// Why a workbook cannot be read.
struct Damage(Phrase);

impl<E: std::error::Error> From<E> for Damage {
    fn from(error: E) -> Self {
        Self(error.to_string().as_str().into())
    }
}

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

struct Candidate {
    name: String,
    relevance: Relevance,
    is_cut_short: bool,
    grid: Grid,
}

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

/// `wanted` names a sheet. Without it, one visible sheet must have more to do with walls than the others.
pub fn read(bytes: &[u8], wanted: Option<&str>, names: &Names) -> Result<Grid, Box<Message>> {
    let (mut all, mut others) = (Vec::new(), Vec::new());
    let mut best: Vec<Candidate> = Vec::new();
    let mut consider = |sheet: Sheet| {
        all.push(sheet.name.clone());
        let is_eligible = match wanted {
            Some(wanted) => wanted.trim().to_lowercase() == sheet.name.trim().to_lowercase(),
            None => !sheet.is_hidden,
        };
        if wanted.is_none() && !sheet.is_empty() {
            others.push(sheet.name.clone());
        }
        if is_eligible {
            keep_best(&mut best, candidate(sheet, names));
        }
    };
    read_sheets(bytes, &mut consider).map_err(unreadable)?;
    let is_tie = best.len() > 1 && best[0].relevance > Relevance::NoTable;
    let is_hidden_away = best
        .iter()
        .all(|sheet| sheet.relevance == Relevance::NoTable)
        && others.len() > best.len();
    if is_tie || is_hidden_away || best.is_empty() {
        return Err(which_sheet(all));
    }
    let mut chosen = best.swap_remove(0);
    if chosen.is_cut_short {
        return Err(too_large());
    }
    others.retain(|name| *name != chosen.name);
    if !others.is_empty() {
        chosen.grid.notes.push(sheets_left_out(chosen.name, others));
    }
    Ok(chosen.grid)
}

fn read_sheets(bytes: &[u8], take: &mut dyn FnMut(Sheet)) -> Result<(), Damage> {
    if bytes.starts_with(COMPOUND_FILE) {
        return xls::read(bytes, take);
    }
    let mut package = Package::open(bytes)?;
    if package.has(ods::CONTENT) {
        ods::read(&mut package, take)
    } else {
        xlsx::read(bytes, &mut package, take)
    }
}

fn candidate(mut sheet: Sheet, names: &Names) -> Candidate {
    let grid = sheet.take_grid();
    Candidate {
        relevance: layout::relevance(&grid, names),
        is_cut_short: sheet.is_cut_short,
        name: sheet.name,
        grid,
    }
}

fn keep_best(best: &mut Vec<Candidate>, mut next: Candidate) {
    best.retain(|known| known.relevance >= next.relevance);
    match best.first() {
        None => best.push(next),
        Some(known) if known.relevance == next.relevance => {
            // Only a sole best sheet is read, so the cells of its rivals need not be kept.
            next.grid = Grid::default();
            best.push(next);
        }
        Some(_) => {}
    }
}

fn unreadable(damage: Damage) -> Message {
    let text = phrase!(
        "The workbook cannot be read: {}.",
        "Die Arbeitsmappe ist nicht lesbar: {}.",
        damage.0
    );
    Message::invalid("workbook", text).hint(phrase!(
        "Save it as .xlsx or as CSV, without a password.",
        "Als .xlsx oder CSV speichern, ohne Kennwort."
    ))
}

fn which_sheet(names: Vec<String>) -> Box<Message> {
    let text = phrase!(
        "The workbook has the sheets {}.",
        "Die Arbeitsmappe hat die Blätter {}.",
        Phrase::list(names)
    );
    let hint = phrase!("Name one with --sheet.", "Eines mit --sheet angeben.");
    Message::invalid("workbook", text).hint(hint).into()
}

fn sheets_left_out(chosen: String, others: Vec<String>) -> Message {
    let text = phrase!(
        "The sheet “{}” was read. Left out as hidden or unrelated: {}.",
        "Gelesen wurde das Blatt „{}“. Als ausgeblendet oder sachfremd ausgelassen: {}.",
        chosen,
        Phrase::list(others)
    );
    Message::note("sheets", text).hint(phrase!(
        "--sheet chooses another.",
        "--sheet wählt ein anderes."
    ))
}
