//! Why rows make no position.

use super::cells::Row;
use super::columns::Meaning;
use super::fitting::{Reading, fitting};
use super::layout::Block;
use super::table::Entry;
use crate::calc::message::Message;
use crate::calc::text::{Phrase, phrase};
use crate::calc::value::excerpt;
use crate::methods::METHODS;
use crate::project::bind::suggestion;
use crate::project::limits;

pub fn no_table() -> Message {
    let text = phrase!(
        "No row of headings with rows below it was found.",
        "Es gibt keine Überschriftenzeile mit Zeilen darunter."
    );
    Message::invalid("no-table", text).hint(phrase!(
        "`mauer new METHOD --csv` writes a table to start from.",
        "`mauer new VERFAHREN --csv` schreibt eine Vorlage."
    ))
}

pub fn too_many(row: &Row) -> Box<Message> {
    let cause = phrase!(
        "There are more than {} positions.",
        "Es sind mehr als {} Positionen.",
        limits::POSITIONS
    );
    row.refuse(
        0,
        cause,
        phrase!("Split the table.", "Die Tabelle aufteilen."),
    )
}

pub fn no_id(row: &Row, column: usize) -> Box<Message> {
    let cause = phrase!(
        "The row has no id, and does not directly follow a wall.",
        "Die Zeile hat keine Position und folgt nicht direkt auf eine Wand."
    );
    row.refuse(
        column,
        cause,
        phrase!("Name its wall.", "Ihre Wand nennen."),
    )
}

pub fn no_position(row: &Row, column: usize, id: &str) -> Box<Message> {
    let cause = phrase!(
        "The project has no position “{}”.",
        "Das Projekt hat keine Position „{}“.",
        excerpt(id)
    );
    let remedy = phrase!(
        "Name its position in a column “id”; a new one needs --method.",
        "Die Position in einer Spalte „id“ nennen; eine neue braucht --method."
    );
    row.refuse(column, cause, remedy)
}

pub fn broken_position(row: &Row) -> Box<Message> {
    let cause = phrase!(
        "The position has no known method.",
        "Die Position hat kein bekanntes Verfahren."
    );
    row.refuse(
        0,
        cause,
        phrase!("Mend the project first.", "Zuerst das Projekt korrigieren."),
    )
}

pub fn unknown_method(row: &Row, column: usize, name: &str) -> Box<Message> {
    let cause = phrase!(
        "“{}” is not a method.",
        "„{}“ ist kein Verfahren.",
        excerpt(name)
    );
    row.refuse(
        column,
        cause,
        suggestion(name, METHODS.iter().map(|method| method.id)),
    )
}

pub fn namesake(row: &Row, column: usize, id: &str, first_row: usize) -> Box<Message> {
    let cause = phrase!(
        "{} is already the id of the wall in row {}.",
        "{} ist schon die Position der Wand in Zeile {}.",
        excerpt(id),
        first_row
    );
    row.refuse(column, cause, own_id())
}

pub fn second_value(row: &Row, entry: &Entry, id: &str, known: &str) -> Box<Message> {
    let cause = phrase!(
        "{} of {} is {} here, but {} before.",
        "{} von {} ist hier {}, vorher aber {}.",
        entry.field.key(),
        excerpt(id),
        excerpt(if entry.written.is_empty() {
            "–"
        } else {
            &entry.written
        }),
        excerpt(known)
    );
    row.refuse(entry.column, cause, own_id())
}

fn own_id() -> Phrase {
    phrase!(
        "Give another wall an id of its own.",
        "Einer anderen Wand eine eigene id geben."
    )
}

/// Names the headings that keep the closest method from fitting, or else what it lacks. `readings` has the closest first.
pub fn unclear_method(row: &Row, id: &str, block: &Block, readings: &[Reading]) -> Vec<Message> {
    let (mut messages, closest) = (Vec::new(), &readings[0]);
    for &column in &closest.unclear {
        let is_unknown_to_all = readings
            .iter()
            .all(|reading| reading.unclear.contains(&column));
        if let Meaning::Unclear(problem) = &closest.meanings[column]
            && (is_unknown_to_all || closest.lacking.len() <= closest.unclear.len())
        {
            messages.push(*problem.message(&block.headings[column], column, closest.names));
        }
    }
    if !messages.is_empty() {
        return messages;
    }
    let finding = match fitting(readings).as_slice() {
        [] => phrase!(
            "The closest is {}, for which these columns are missing: {}.",
            "Am nächsten liegt {}; dafür fehlen diese Spalten: {}.",
            closest.method.id,
            Phrase::list(closest.lacking.iter().map(|field| field.key()))
        ),
        several => phrase!(
            "The headings fit {}.",
            "Die Überschriften passen zu {}.",
            Phrase::list(several.iter().map(|method| method.id))
        ),
    };
    let cause = phrase!(
        "The method of {} is not clear. {}",
        "Das Verfahren von {} ist nicht klar. {}",
        excerpt(id),
        finding
    );
    let remedy = phrase!(
        "Name it with --method, or use --into for load cases. `mauer new` lists the methods.",
        "Mit --method angeben oder für Lastfälle --into verwenden. `mauer new` nennt die Verfahren."
    );
    vec![*row.refuse(0, cause, remedy)]
}
