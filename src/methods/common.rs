//! Fields and small pieces that several methods share.

use crate::calc::prelude::*;
use crate::codes::en1996::buckling::{HeldSides, LENGTH_CLAUSE};

pub const LENGTH: Field = WALL
    .field("length", "Length", "Länge")
    .quantity("l", M, [0.1, 50.0, 0.125])
    .help(
        "Length of the wall in plan.",
        "Länge der Wand im Grundriss.",
    );

pub const THICKNESS: Field = WALL
    .field("thickness", "Thickness", "Dicke")
    .quantity("t", MM, [50.0, 1500.0, 5.0])
    .help(
        "Thickness of the masonry, without plaster.",
        "Dicke des Mauerwerks ohne Putz.",
    )
    .sized(&[
        115.0, 150.0, 175.0, 200.0, 240.0, 300.0, 365.0, 425.0, 490.0,
    ])
    .example("240 mm")
    .sizable();

pub const FILL_HEIGHT: Field = WALL
    .field("fill_height", "Fill height", "Anschütthöhe")
    .quantity("h_e", M, [0.1, 10.0, 0.05])
    .help(
        "Height of the soil above the foot of the wall.",
        "Höhe des Erdreichs über dem Wandfuß.",
    )
    .example("2.25 m");

pub const SOIL_WEIGHT: Field = MATERIALS
    .field("soil_weight", "Soil weight", "Bodenwichte")
    .quantity("γ_e", KN_M3, [10.0, 25.0, 1.0])
    .help("Weight density of the fill.", "Wichte der Anschüttung.");

pub const SURCHARGE: Field = LOADS
    .field("surcharge", "Surcharge", "Geländelast")
    .quantity("p", KN_M2, [0.0, 100.0, 0.5])
    .default("5 kN/m²")
    .help(
        "Imposed load on the ground beside the wall.",
        "Verkehrslast auf dem Gelände neben der Wand.",
    );

/// Ranges for loads: least, greatest, step.
pub const FORCE: [f64; 3] = [-100_000.0, 100_000.0, 5.0];
pub const MOMENT: [f64; 3] = [-500_000.0, 500_000.0, 1.0];
pub const LINE_LOAD: [f64; 3] = [0.0, 20_000.0, 5.0];
pub const PRESSURE: [f64; 3] = [0.0, 100.0, 0.05];

pub const LEAST_LOAD: &CheckKind = &CheckKind::new("min-top-load", "Least load", "Mindestlast");
pub const GREATEST_LOAD: &CheckKind =
    &CheckKind::new("max-top-load", "Greatest load", "Größte Last");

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
    .field("held_sides", "Held sides", "Seitliche Halterungen")
    .whole("", 0, 2)
    .default("0")
    .help(
        "Vertical edges that cross walls hold.",
        "Von Querwänden gehaltene vertikale Ränder.",
    )
    .cite(LENGTH_CLAUSE);

pub const LOAD_NAME: Field = LOADS.field("name", "Name", "Name").optional().help(
    "What the load case is called in the results.",
    "Name des Lastfalls in den Ergebnissen.",
);

/// The held sides as given. If they are too far apart to be relied on, the user is warned.
pub fn held_sides(
    inputs: &Inputs,
    sheet: &mut Sheet,
    l: Term,
    t: Term,
) -> Result<HeldSides, Missing> {
    let held = HeldSides::from(inputs.whole(&HELD_SIDES)?);
    if let Some(reach) = held.reach().filter(|reach| l.above(*reach * t).holds()) {
        let text = phrase!(
            "The wall is longer than {} thicknesses, so its held sides may not count (recalled, not checked against the standard).",
            "Die Wand ist länger als {} Wanddicken; die seitliche Halterung zählt dann womöglich nicht (aus dem Gedächtnis, nicht an der Norm geprüft).",
            reach as usize
        );
        let hint = phrase!(
            "Check it with held_sides = 0.",
            "Mit held_sides = 0 prüfen."
        );
        sheet.say(
            Message::warning("sides-far-apart", text)
                .about(&HELD_SIDES)
                .hint(hint)
                .cite(LENGTH_CLAUSE.recalled()),
        );
    }
    Ok(held)
}

/// Unreinforced masonry carries nothing without compression.
pub fn is_compressed(sheet: &mut Sheet, n: Term, field: &Field) -> bool {
    let is_compressed = n.value() > 0.0;
    if !is_compressed {
        let text = phrase!(
            "The normal force is {}, but the wall needs compression.",
            "Die Normalkraft beträgt {}, die Wand braucht aber Druck.",
            n
        );
        sheet.say(
            Message::fails("no-compression", text)
                .about(field)
                .hint(phrase!(
                    "Enter compression as positive.",
                    "Druck positiv eingeben."
                )),
        );
    }
    is_compressed
}

/// Fails the case for a resultant at or beyond the edge of the wall.
pub fn overturns(sheet: &mut Sheet, field: &Field) {
    let text = phrase!(
        "The resultant lies outside the wall.",
        "Die Resultierende liegt außerhalb der Wand."
    );
    let hint = phrase!(
        "Add top load, or enlarge the wall.",
        "Die Auflast erhöhen oder die Wand vergrößern."
    );
    sheet.say(Message::fails("overturns", text).about(field).hint(hint));
}

/// Refuses a least load that is greater than the greatest.
pub fn require_order(sheet: &mut Sheet, least: Term, greatest: Term, field: &Field) {
    if least.above(greatest).holds() {
        let text = phrase!(
            "The least load {} exceeds the greatest, {}.",
            "Die kleinste Last {} übersteigt die größte, {}.",
            least,
            greatest
        );
        sheet.say(
            Message::invalid("load-order", text)
                .about(field)
                .hint(phrase!("Swap them.", "Die Werte tauschen.")),
        );
    }
}

/// Runs `check` for each row of the loads as a case of its own.
pub fn each_load(
    inputs: &Inputs,
    sheet: &mut Sheet,
    mut check: impl FnMut(&Inputs, &mut Sheet) -> Result<(), Missing>,
) -> Result<(), Missing> {
    for (index, load) in inputs.rows(LOADS).iter().enumerate() {
        sheet.case(inputs.row_name(LOADS, index), Some(index), |sheet| {
            check(load, sheet)
        })?;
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
        sheet.say(
            Message::warning("low-partial-factor", text)
                .about(field)
                .hint(hint)
                .cite(clause),
        );
    }
    sheet.step_unless(given, var, clause, standard)
}
