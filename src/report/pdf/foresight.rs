//! Foresees the length of a short position from its data, so that one which needs squeezing is set only once.
//!
//! The heights are in points, and are fitted to what `full.typ` makes of a new position of each method. They miss by
//! about a twentieth of a page at most. A wrong guess costs time, and nothing else.

use serde_json::Value;

const PAGE: f64 = 728.5;
/// Title, verdict and the headings of the first sections.
const OPENING: f64 = 100.0;
/// What is not covered, and the signatures.
const CLOSING: f64 = 96.0;
const LINE_OF_WORDS: f64 = 10.2;
const LINE_OF_MATHEMATICS: f64 = 13.1;
const FRACTION: f64 = 15.0;
/// Of a label that needs a second line beside flat mathematics.
const LONG_LABEL: f64 = 8.0;
/// In the small print of sources and facts.
const SMALL_LETTER: f64 = 0.055;
const LETTERS_IN_A_LINE: usize = 125;
const LETTERS_IN_A_LABEL: usize = 34;
/// A sketch up to this width stands beside the inputs.
const NARROW_SKETCH: f64 = 185.0;

/// In pages. None for a piece with tables, or that is no position.
pub fn length(data: &Value) -> Option<f64> {
    let [position] = list(&data["positions"]) else {
        return None;
    };
    let (cases, checks) = (list(&position["cases"]), list(&position["checks"]).len());
    let has_tables = ["lists", "parts"]
        .iter()
        .any(|it| !list(&position[it]).is_empty());
    if data["piece"] != "position" || has_tables || !position["case_table"].is_null() {
        return None;
    }
    let mut height = OPENING + system(position) + LINE_OF_WORDS * cases.len() as f64;
    if checks > 2 || cases.len() != 1 {
        height += LINE_OF_WORDS * (checks + 5) as f64;
    }
    for message in list(&position["messages"]) {
        height += paragraph(letters(&message["text"]) + letters(&message["clause"]));
    }
    for part in std::iter::once(position).chain(cases) {
        for entry in list(&part["entries"]) {
            height += of_entry(entry)?;
        }
    }
    if data["is_project"] == false {
        height += closing(data);
    }
    Some(height / PAGE)
}

/// The inputs with the sketches.
fn system(position: &Value) -> f64 {
    let size = |figure: &Value, side: &str| figure["paper"][side].as_f64().unwrap_or(f64::INFINITY);
    let under = |figure: &Value| size(figure, "height").min(159.0) + 24.0;
    let inputs = |columns: usize| {
        LINE_OF_WORDS * (list(&position["inputs"]).len().div_ceil(columns) + 3) as f64
    };
    match list(&position["figures"]) {
        [first, others @ ..] if size(first, "width") <= NARROW_SKETCH => {
            let beside = size(first, "height").min(130.0) + 14.0;
            inputs(2).max(beside) + others.iter().map(under).sum::<f64>()
        }
        all => inputs(3) + all.iter().map(under).sum::<f64>(),
    }
}

fn of_entry(entry: &Value) -> Option<f64> {
    match entry["kind"].as_str()? {
        "table" => None,
        "heading" => Some(LINE_OF_WORDS),
        "remark" => Some(paragraph(letters(&entry["text"]))),
        _ => {
            let lines = list(&entry["lines"]);
            let wraps = entry["is_one_line"] == false && !list(&entry["reasons"]).is_empty();
            let (count, fractions) = (lines.len(), lines.iter().map(depth).sum::<usize>());
            let is_long =
                letters(&entry["label"]) > LETTERS_IN_A_LABEL && entry["label_scale"] == 1.0;
            let label = if is_long && count + fractions == 1 {
                LONG_LABEL
            } else {
                0.0
            };
            let count = count + usize::from(wraps);
            Some(LINE_OF_MATHEMATICS * count as f64 + FRACTION * fractions as f64 + label)
        }
    }
}

fn closing(data: &Value) -> f64 {
    let sources = list(&data["sources"]).iter().map(|it| letters(&it[1]));
    let facts = list(&data["facts"]).iter();
    let facts =
        facts.map(|it| letters(&it["title"]) + letters(&it["values"]) + letters(&it["basis"]));
    CLOSING + SMALL_LETTER * sources.chain(facts).sum::<usize>() as f64
}

fn paragraph(letters: usize) -> f64 {
    LINE_OF_WORDS * letters.div_ceil(LETTERS_IN_A_LINE) as f64
}

/// Of fractions within fractions.
fn depth(tree: &Value) -> usize {
    let inner = list(tree).iter().map(depth).max().unwrap_or(0);
    inner + usize::from(tree[0] == "fraction")
}

fn letters(words: &Value) -> usize {
    match words {
        Value::String(text) => text.chars().count(),
        _ => list(words).iter().map(letters).sum(),
    }
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}
