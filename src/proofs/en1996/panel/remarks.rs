//! What the proof of a panel says.

use crate::calc::prelude::*;
use crate::codes::en1996::panel::{Edges, MOMENT_CLAUSE, RESISTANCE_CLAUSE};
use crate::codes::rules::Annex;
use crate::codes::sources::EN_1996_DE;
use crate::codes::topics;

pub const GERMAN_BOND: Clause = EN_1996_DE.whole().second_hand();

const FOOT: Topic = Topic::new("wall", "bottom");
const TOP_LOAD: Topic = Topic::new("loads", "n");
const GREATEST_TOP_LOAD: Topic = Topic::new("loads", "n_max");

pub fn on_method(sheet: &mut Sheet, edges: Edges, annex: Annex, is_loadbearing: bool) {
    let fact = text(
        "the flexure of panels, with yield lines for the coefficients of annex E",
        "die Plattenbiegung, mit Bruchlinien für die Beiwerte des Anhangs E",
    );
    sheet.unconfirmed("panel", MOMENT_CLAUSE, fact, None);
    sheet.say(ties(super::has_fixed_edge(edges)));
    match (annex, is_loadbearing) {
        (Annex::Germany, true) => sheet.say(no_bond()),
        (Annex::Germany, false) => sheet.say(not_loadbearing()),
        (Annex::Austria | Annex::Recommended, _) => {}
    }
}

fn ties(has_fixed_edge: bool) -> Message {
    let text = if has_fixed_edge {
        phrase!(
            "Tie each held edge to its support for the lateral load. At a fixed edge the bond runs through, with no layer or joint that breaks it.",
            "Jeden gehaltenen Rand für die Querlast anschließen. Am eingespannten Rand läuft der Verband durch, ohne trennende Schicht oder Fuge."
        )
    } else {
        phrase!(
            "Tie each held edge to its support for the lateral load.",
            "Jeden gehaltenen Rand für die Querlast anschließen."
        )
    };
    Message::note("ties", text).for_drawing()
}

fn no_bond() -> Message {
    let text = phrase!(
        "In Germany a loadbearing wall has no f_xk1; only its compression holds the bed joints shut.",
        "In Deutschland hat eine tragende Wand kein f_xk1; nur ihre Auflast hält die Lagerfugen geschlossen."
    );
    Message::note("no-bond", text)
        .about(super::F_XK1)
        .cite(GERMAN_BOND)
}

fn not_loadbearing() -> Message {
    let text = phrase!(
        "Assumed, as no top load is given: the wall is not loadbearing, and so may count f_xk1.",
        "Angenommen, da keine Auflast angegeben ist: Die Wand ist nicht tragend und darf f_xk1 ansetzen."
    );
    Message::assumption("not-loadbearing", text)
        .about(TOP_LOAD)
        .cite(GERMAN_BOND)
}

pub fn not_held() -> Message {
    let text = phrase!(
        "Nothing holds this wall against a lateral load.",
        "Nichts hält diese Wand gegen eine Querlast."
    );
    let hint = phrase!(
        "Hold two opposite edges, or make one edge fixed.",
        "Zwei gegenüberliegende Ränder halten oder einen Rand einspannen."
    );
    Message::invalid("not-held", text).about(FOOT).hint(hint)
}

pub fn corner_only() -> Message {
    let text = phrase!(
        "There is no coefficient for a wall that is pinned on two adjoining edges only.",
        "Für eine Wand, die nur an zwei benachbarten Rändern gelenkig gehalten ist, gibt es keinen Beiwert."
    );
    let hint = phrase!(
        "Hold a third edge, or make one of the two fixed.",
        "Einen dritten Rand halten oder einen der beiden einspannen."
    );
    Message::out_of_scope("corner-only", text)
        .about(FOOT)
        .hint(hint)
        .cite(MOMENT_CLAUSE)
}

pub fn as_cantilever() -> Message {
    let text = phrase!(
        "Of the two adjoining edges only one fixed edge counts, and the wall is a cantilever.",
        "Von den beiden benachbarten Rändern zählt nur ein eingespannter; die Wand ist ein Kragarm."
    );
    Message::note("as-cantilever", text).about(FOOT)
}

pub fn cannot_bear() -> Message {
    let text = phrase!(
        "A wall with a top load needs a held foot, and a held head unless its foot is fixed.",
        "Eine Wand mit Auflast braucht einen gehaltenen Fuß und, wenn dieser nicht eingespannt ist, einen gehaltenen Kopf."
    );
    let hint = phrase!(
        "Hold these edges, or take the load off.",
        "Diese Ränder halten oder die Last abfangen."
    );
    Message::out_of_scope("cannot-bear", text)
        .about(FOOT)
        .hint(hint)
}

pub fn no_strength(is_loadbearing: bool) -> Message {
    let hint = phrase!(
        "Enter f_k, or choose a unit.",
        "f_k eingeben oder einen Stein wählen."
    );
    let message = if is_loadbearing {
        let text = phrase!(
            "Without a compressive strength, the top load is not checked and does not count.",
            "Ohne Druckfestigkeit ist die Auflast nicht nachgewiesen und wird nicht angesetzt."
        );
        Message::open(OpenProof::Buckling, "no-strength", text)
    } else {
        let text = phrase!(
            "Without a compressive strength, the wall's weight does not count.",
            "Ohne Druckfestigkeit wird die Eigenlast der Wand nicht angesetzt."
        );
        Message::note("no-strength", text)
    };
    message
        .about(topics::F_K)
        .hint(hint)
        .cite(RESISTANCE_CLAUSE)
}

pub fn too_slender_for_weight() -> Message {
    let text = phrase!(
        "The wall is too slender to be loadbearing, so its weight does not count.",
        "Die Wand ist zu schlank, um zu tragen; ihre Eigenlast wird deshalb nicht angesetzt."
    );
    Message::note("weight-not-counted", text).about(topics::THICKNESS)
}

pub fn no_imposed_load() -> Message {
    let text = phrase!(
        "Assumed, as the greatest top load is not given: the wall carries no imposed load.",
        "Angenommen, da die größte Auflast nicht angegeben ist: Die Wand trägt keine Nutzlast."
    );
    Message::assumption("no-imposed-load", text).about(GREATEST_TOP_LOAD)
}
