//! What the proof of a panel says.

use crate::calc::prelude::*;
use crate::codes::en1996::panel::{
    Edges, GERMAN_CAPS, MOMENT_CLAUSE, RESISTANCE_CLAUSE, SERVICE_CLAUSE, THICKEST,
};
use crate::codes::facts;
use crate::codes::topics;

pub const GERMAN_BOND: Clause = facts::GERMAN_BOND.clause();

const FOOT: Topic = Topic::new("wall", "bottom");
const TOP_LOAD: Topic = Topic::new("loads", "n");
const GREATEST_TOP_LOAD: Topic = Topic::new("loads", "n_max");

pub fn on_method(sheet: &mut Sheet, edges: Edges, is_loadbearing: bool) {
    sheet.unconfirmed(&facts::PANEL_MOMENTS, None);
    sheet.rests_on(&facts::PANEL_IN_SERVICE);
    sheet.say(ties(super::has_fixed_edge(edges)));
    sheet.say(passing_load());
    if is_loadbearing {
        sheet.say(centric());
    }
}

pub fn on_german_bond(sheet: &mut Sheet, is_loadbearing: bool, is_free_standing: bool) {
    sheet.say(match (is_loadbearing, is_free_standing) {
        (true, _) => no_bond(),
        (false, true) => free_standing(),
        (false, false) => not_loadbearing(),
    });
}

fn passing_load() -> Message {
    let text = phrase!(
        "Assumed: the lateral load passes, as wind does, and is no earth pressure. The wall has no opening.",
        "Angenommen: Die Querlast wirkt kurzzeitig wie Wind und ist kein Erddruck. Die Wand hat keine Öffnung."
    );
    Message::assumption("passing-load", text)
}

fn centric() -> Message {
    let text = phrase!(
        "Assumed: the top load stands on the middle of the thickness.",
        "Angenommen: Die Auflast steht mittig auf der Wand."
    );
    let hint = phrase!(
        "For a slab that ends on the wall, use ec6-vertical.",
        "Für eine Decke, die auf der Wand endet, ec6-vertical verwenden."
    );
    Message::assumption("centric-top-load", text)
        .about(TOP_LOAD)
        .hint(hint)
}

fn free_standing() -> Message {
    let text = phrase!(
        "In Germany a free-standing wall has no f_xk1. Only its weight holds it up, which counts if it and f_k are known.",
        "In Deutschland hat eine frei stehende Wand kein f_xk1. Es hält sie nur ihre Eigenlast; die zählt, wenn sie und f_k bekannt sind."
    );
    Message::note("no-bond", text).about(FOOT).cite(GERMAN_CAPS)
}

pub fn sides_far_apart() -> Message {
    let text = phrase!(
        "This far from its sides the wall stands free, and in Germany has no f_xk1. It counts as a panel 0.3 times as high as long, or stands by its weight.",
        "So weit von ihren Seiten steht die Wand frei und hat in Deutschland kein f_xk1. Sie zählt als Platte, die 0,3-mal so hoch wie lang ist, oder steht durch ihr Gewicht."
    );
    Message::note("sides-far-apart", text)
        .about(topics::LENGTH)
        .cite(GERMAN_CAPS)
}

pub fn capped(stated: Term, cap: Term) -> Message {
    let text = phrase!(
        "Of the flexural strength {}, only {} counts in Germany.",
        "Von der Biegefestigkeit {} zählen in Deutschland nur {}.",
        stated,
        cap
    );
    let hint = phrase!(
        "If an approval gives more, enter its number.",
        "Erlaubt eine Zulassung mehr, ihre Nummer eingeben."
    );
    Message::warning("flexure-capped", text)
        .hint(hint)
        .cite(GERMAN_CAPS)
}

pub fn thicker_than_tables() -> Message {
    let text = phrase!(
        "The coefficients hold up to {}. The wall counts as a panel of that thickness, or as a strip of its own.",
        "Die Beiwerte gelten bis {}. Die Wand zählt als Platte dieser Dicke oder als Streifen ihrer eigenen.",
        THICKEST
    );
    Message::note("panel-thickness", text)
        .about(topics::THICKNESS)
        .cite(MOMENT_CLAUSE)
}

pub fn slender() -> Message {
    let text = phrase!(
        "The wall is under 100 mm thick, or spans more than 30 thicknesses each way, or 15 to a free edge. Its stiffness in service is not checked.",
        "Die Wand ist dünner als 100 mm oder spannt in jeder Richtung über mehr als 30 Dicken, zum freien Rand 15. Ihre Steifigkeit im Gebrauch ist nicht nachgewiesen."
    );
    let hint = phrase!(
        "Compare its size with the standard's diagrams, or thicken it.",
        "Die Maße mit den Diagrammen der Norm vergleichen oder die Wand dicker ausführen."
    );
    Message::open(OpenProof::Bending, "slender-panel", text)
        .about(topics::THICKNESS)
        .hint(hint)
        .cite(SERVICE_CLAUSE)
}

pub fn joints_open() -> Message {
    let text = phrase!(
        "Flexure does not carry the load, but compression does: the wall is checked as a strip whose joints may open.",
        "Die Biegefestigkeit trägt die Last nicht, wohl aber der Druck: Die Wand ist als Streifen mit klaffender Fuge nachgewiesen."
    );
    Message::note("joints-open", text)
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
