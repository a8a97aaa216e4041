//! Fields and small pieces that several methods share.

use crate::calc::prelude::*;
use crate::codes::en1996::buckling::LENGTH_CLAUSE;

pub const LENGTH: Field = WALL
    .field("length", "Length", "Länge")
    .quantity("l", M, [0.1, 50.0, 0.125])
    .help("Length of the wall in plan.", "Länge der Wand im Grundriss.");

pub const HEIGHT: Field = WALL
    .field("height", "Clear height", "Lichte Höhe")
    .quantity("h", M, [0.5, 20.0, 0.05])
    .help("Height between the slabs.", "Höhe zwischen den Decken.")
    .example("2.75 m");

pub const SLAB_RESTRAINT: Field = WALL
    .field("slab_restraint", "Slab restraint", "Deckeneinspannung")
    .flag(true)
    .help(
        "Concrete slabs restrain head and foot, and the load at the head is within t/4 of the centre.",
        "Stahlbetondecken spannen Kopf und Fuß ein; die Ausmitte am Kopf ist höchstens t/4.",
    )
    .cite(LENGTH_CLAUSE);

pub const HELD_SIDES: Field = WALL
    .field("held_sides", "Held sides", "Gehaltene Seiten")
    .whole("", 0, 2)
    .default("0")
    .help("Vertical edges that cross walls hold.", "Von Querwänden gehaltene vertikale Ränder.")
    .cite(LENGTH_CLAUSE);

pub const LOAD_NAME: Field = LOADS
    .field("name", "Name", "Name")
    .optional()
    .help("What the load case is called in the results.", "Name des Lastfalls in den Ergebnissen.");

/// Runs `check` for each row of the loads as a case of its own.
pub fn each_load(
    inputs: &Inputs,
    sheet: &mut Sheet,
    mut check: impl FnMut(&Inputs, &mut Sheet) -> Result<(), Missing>,
) -> Result<(), Missing> {
    for (index, load) in inputs.rows(LOADS).iter().enumerate() {
        sheet.case(inputs.row_name(LOADS, index), Some(index), |sheet| check(load, sheet))?;
    }
    Ok(())
}

/// The user's partial factor or the standard's. A lower one is pointed out.
pub fn partial_factor(
    inputs: &Inputs,
    sheet: &mut Sheet,
    field: &Field,
    var: &'static Var,
    clause: Clause,
    standard: f64,
) -> Term {
    let given = inputs.maybe_term(field);
    if let Some(given) = given.filter(|given| given.value() < standard) {
        let text = phrase!(
            "{} = {} is below the standard's {}.",
            "{} = {} liegt unter dem Normwert {}.",
            Text::same(var.symbol),
            given,
            Amount::exact(standard, RATIO)
        );
        let hint = phrase!(
            "Leave the field empty for a design to the standard.",
            "Für eine Bemessung nach Norm das Feld leer lassen."
        );
        sheet.say(Message::warning("low-partial-factor", text).about(field).hint(hint).cite(clause));
    }
    sheet.step_unless(given, var, clause, standard)
}
