//! The fixed words of a report.

use serde_json::Value;

use crate::calc::statement::HERE;
use crate::calc::text::{Lang, Text, text};

const SCOPE: Text = text(
    "This calculation proves the masonry of the positions listed. The utilisation η is the demand over what is available; a check is met up to 1.00. The margin names the rule for each step. In a min or max, the value that governs is underlined.",
    "Diese Berechnung weist das Mauerwerk der aufgeführten Positionen nach. Die Ausnutzung η ist der erforderliche durch den vorhandenen Wert; bis 1,00 ist ein Nachweis erfüllt. Am Rand steht zu jedem Schritt die Regel. In min und max ist der maßgebende Wert unterstrichen.",
);
const ABRIDGED: Text = text(
    "All cases and places are checked. Those that govern are derived in full, and the others are given with their results.",
    "Nachgewiesen sind alle Lastfälle und Stellen. Die maßgebenden sind hergeleitet, die übrigen mit ihrem Ergebnis genannt.",
);
const OWN_LOADS: Text = text(
    "Loads that are entered as forces or line loads stand with their position, as do the combinations with their factors.",
    "Als Kräfte oder Linienlasten eingegebene Lasten stehen bei ihrer Position, ebenso die Kombinationen mit ihren Beiwerten.",
);
const ABOUT_FACTS: Text = text(
    "A † marks a step that cites one of these unchecked. What enters many steps, such as a combination factor, stands only here.",
    "Ein † steht an Schritten, die eine ungeprüfte Angabe nennen. Was in viele eingeht, etwa Kombinationsbeiwerte, steht nur hier.",
);
const EXCLUDED: Text = text(
    "Fire resistance; slabs, roof, stairs, foundations and subsoil; thermal, sound and moisture protection. Beams, lintels and states during construction are covered only where a position proves them.",
    "Brandschutz; Decken, Dach, Treppen, Fundamente und Baugrund; Wärme-, Schall- und Feuchteschutz. Balken, Stürze und Bauzustände sind nur erfasst, wo eine Position sie nachweist.",
);
const SAMPLES: Text = text(
    "This study rests on sample values that nobody has entered or accepted.",
    "Diese Studie beruht auf Beispielwerten, die weder eingegeben noch bestätigt sind.",
);

const WORDS: &[(&str, Text)] = &[
    (
        "title",
        text("Structural calculation", "Statische Berechnung"),
    ),
    (
        "contents",
        text("Contents and results", "Inhalt und Ergebnisse"),
    ),
    ("page", text("Page", "Seite")),
    ("of", text("of", "von")),
    ("position", text("Position", "Position")),
    ("subject", text("Subject", "Gegenstand")),
    ("result", text("Result", "Ergebnis")),
    ("governing", text("Governing", "Maßgebend")),
    ("governs", text("governs", "maßgebend")),
    ("check", text("Check", "Nachweis")),
    ("case", text("Case", "Lastfall")),
    ("demand", text("Demand", "Einwirkung")),
    ("resistance", text("Resistance", "Widerstand")),
    ("inputs", text("Inputs", "Eingaben")),
    ("default", text("default value", "Vorgabewert")),
    ("shared", text("Shared values", "Gemeinsame Werte")),
    ("messages", text("Messages", "Hinweise")),
    (
        "more",
        text(
            "more in the full report",
            "weitere im vollständigen Bericht",
        ),
    ),
    ("warnings", text("Warnings", "Warnungen")),
    ("calculation", text("Calculation", "Berechnung")),
    (
        "underlined",
        text(
            "In a min or max, the value that governs is underlined.",
            "In min und max ist der maßgebende Wert unterstrichen.",
        ),
    ),
    ("here", HERE),
    ("met", text("met", "erfüllt")),
    ("unmet", text("NOT MET", "NICHT ERFÜLLT")),
    (
        "sources",
        text("Standards and sources", "Normen und Quellen"),
    ),
    (
        "unconfirmed",
        text(
            "Not checked against the standard",
            "Nicht an der Norm geprüft",
        ),
    ),
    ("input", text("input", "Eingabe")),
    (
        "attachment",
        text(
            "The project file of this calculation",
            "Die Projektdatei dieser Berechnung",
        ),
    ),
    ("prepared", text("Prepared by", "Aufgestellt")),
    ("checked", text("Checked by", "Geprüft")),
    (
        "signature",
        text("Place, date, signature", "Ort, Datum, Unterschrift"),
    ),
    (
        "responsibility",
        text(
            "The engineer who signs is responsible for the inputs, the choice of method and the results.",
            "Wer unterschreibt, verantwortet die Eingaben, die Wahl des Verfahrens und die Ergebnisse.",
        ),
    ),
    ("for", text("for", "für")),
    ("comparison", text("Comparison", "Vergleich")),
    ("remarks", text("Preliminary remarks", "Vorbemerkungen")),
    ("open", text("Open proofs", "Offene Nachweise")),
    (
        "none_open",
        text("No proof is open.", "Kein Nachweis ist offen."),
    ),
    ("loads", text("Load assumptions", "Lastannahmen")),
    (
        "materials",
        text("Masonry and named values", "Mauerwerk und benannte Werte"),
    ),
    (
        "facts",
        text(
            "Rules and values that no source at hand prints",
            "Regeln und Werte ohne vorliegenden Normtext",
        ),
    ),
    ("fact", text("Rule or value", "Regel oder Wert")),
    ("statement", text("As applied", "Wie angesetzt")),
    (
        "standing",
        text("Origin and standing", "Herkunft und Stand"),
    ),
    ("positions", text("Positions", "Positionen")),
    (
        "confirmed",
        text("Checked against the standard", "An der Norm geprüft"),
    ),
    (
        "not_covered",
        text(
            "Not covered by this calculation",
            "Nicht Gegenstand dieser Berechnung",
        ),
    ),
    (
        "foundations",
        text("Loads on the foundations", "Lasten auf die Fundamente"),
    ),
    ("parts", text("Governing proofs", "Maßgebende Nachweise")),
    ("scope", SCOPE),
    ("abridged", ABRIDGED),
    ("own_loads", OWN_LOADS),
    ("about_facts", ABOUT_FACTS),
    ("excluded", EXCLUDED),
    ("samples", SAMPLES),
];

pub fn all(lang: Lang) -> Value {
    let each = WORDS.iter();
    each.map(|(key, words)| (*key, words.get(lang))).collect()
}
