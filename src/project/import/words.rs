//! What the words in a cell give away: an error, a date, a sum or a unit.

use super::cells::{Cell, Content, Flaw};
use super::names::unit_named;
use crate::calc::choice::folded;
use crate::calc::unit::{Dimension, Unit};

const MONTHS: &str = "jan feb mar mrz mär apr may mai jun jul aug sep sept oct okt nov dec dez";
const DITTO_MARKS: [&str; 5] = ["dto", "dito", "ditto", "s.o", "wie vor"];
const SUMS: &str = "σ ∑ sum sums summe summen total totals subtotal gesamt insgesamt zusammen ergebnis \
    gesamtergebnis teilergebnis uebertrag mittelwert mittel durchschnitt average mean";
const EXTREMES: &str =
    "max min maximum minimum maximal minimal maximalwert minimalwert maxima massgebend governing";
/// Units of force that no field takes.
const OTHER_FORCES: [&str; 7] = ["t", "to", "Mp", "kp", "kip", "kips", "Tonnen"];

fn is_one_of(word: &str, list: &str) -> bool {
    list.split_whitespace().any(|known| known == word)
}

/// Also what a CSV file or the clipboard has kept of a flaw.
pub fn flaw_of(cell: &Cell) -> Option<Flaw> {
    match cell.content {
        Content::Flawed(flaw) => Some(flaw),
        Content::Number(_) => None,
        Content::Text if is_error(&cell.text) => Some(Flaw::Error),
        Content::Text if is_date(&cell.text.to_lowercase()) => Some(Flaw::Date),
        Content::Text if is_ditto(&cell.text) => Some(Flaw::Ditto),
        Content::Text if cell.text.starts_with('=') => Some(Flaw::NoStoredValue),
        Content::Text => None,
    }
}

fn is_error(text: &str) -> bool {
    let is_numbered = |prefix| {
        text.strip_prefix(prefix)
            .is_some_and(|code| code.parse::<u16>().is_ok())
    };
    text.starts_with('#') && (text.ends_with(['!', '?']) || text.starts_with("##"))
        || ["#NV", "#N/A", "#DATE"].contains(&text)
        || is_numbered("Err:")
        || is_numbered("Fehler:")
}

/// With a month's name or a year of four digits, since 1.2.10 is a common kind of id.
fn is_date(text: &str) -> bool {
    let date = text
        .strip_suffix(" 00:00:00")
        .or(text.strip_suffix(" 00:00"));
    let parts = date.unwrap_or(text).split(['.', '-', '/', ' ']);
    let parts: Vec<&str> = parts.filter(|part| !part.is_empty()).take(4).collect();
    let is_within = |part: &str, least: u32, most: u32| {
        part.parse()
            .is_ok_and(|number| (least..=most).contains(&number))
    };
    let is_day = |part: &str| is_within(part, 1, 31);
    let is_year = |part: &str| is_within(part, 1900, 2099);
    let is_month = |part: &str| is_one_of(part, MONTHS);
    match parts[..] {
        [first, second] if is_month(first) => is_within(second, 0, 99) || is_year(second),
        [first, second] => is_day(first) && is_month(second),
        [day, month, year] if is_month(month) => is_day(day) && is_within(year, 0, 2099),
        [first, second, third] => {
            is_day(second) && (is_day(first) && is_year(third) || is_year(first) && is_day(third))
        }
        _ => false,
    }
}

fn is_ditto(text: &str) -> bool {
    let word = text.trim_matches(['-', '–', '.', ' ']);
    let is_marks = !word.is_empty() && word.chars().all(|mark| "\"„“”〃'".contains(mark));
    is_marks
        || DITTO_MARKS
            .iter()
            .any(|mark| mark.eq_ignore_ascii_case(word))
}

/// How a text speaks of a sum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SumWord {
    /// "max", which is also a usual name of a load case.
    Extreme,
    /// "Summe EG".
    AmongOthers,
    Alone,
}

pub fn sum_word(text: &str) -> Option<SumWord> {
    let words = text.split(|letter: char| !letter.is_alphanumeric() && letter != '∑');
    let words: Vec<String> = words.filter(|word| !word.is_empty()).map(folded).collect();
    let is_sum =
        |word: &String| is_one_of(word, SUMS) || word.ends_with("summe") || word.starts_with('∑');
    match words.as_slice() {
        [word] if is_sum(word) => Some(SumWord::Alone),
        _ if text.starts_with('Σ') || words.iter().any(is_sum) => Some(SumWord::AmongOthers),
        [first, ..] if is_one_of(first, EXTREMES) => Some(SumWord::Extreme),
        _ => None,
    }
}

/// A unit that a title or a footnote names.
#[derive(Clone, Debug)]
pub struct StatedUnit {
    pub symbol: String,
    pub row: usize,
    /// None for a force in a unit that no field takes.
    unit: Option<&'static Unit>,
}

/// The units in brackets, and those after "in".
pub fn stated_units(text: &str, row: usize) -> Vec<StatedUnit> {
    let (mut stated, mut expects_unit) = (Vec::new(), false);
    for word in text
        .split([' ', '\n', ',', ';'])
        .filter(|word| !word.is_empty())
    {
        let symbol = word.trim_matches(['[', ']', '(', ')', '.', ':', '!']);
        let unit = unit_named(symbol);
        let is_unit = unit.is_some() || OTHER_FORCES.contains(&symbol);
        if is_unit && (expects_unit || word.starts_with(['[', '('])) {
            let symbol = symbol.to_owned();
            stated.push(StatedUnit { symbol, row, unit });
            expects_unit = true;
        } else if !is_one_of(symbol, "und and bzw") {
            expects_unit = is_one_of(&symbol.to_lowercase(), "in einheit einheiten unit units");
        }
    }
    stated
}

fn is_action(unit: &Unit) -> bool {
    use Dimension::{Force, LineLoad, LineMoment, Moment};
    matches!(unit.dimension, Force | LineLoad | Moment | LineMoment)
}

impl StatedUnit {
    /// "Loads in MN" is also said of the moments.
    pub fn concerns(&self, own: &Unit) -> bool {
        self.unit
            .is_some_and(|unit| unit.dimension == own.dimension && !own.symbol.is_empty())
            || self.unit.is_none_or(is_action) && is_action(own)
    }

    pub fn agrees_with(&self, own: &Unit) -> bool {
        self.unit
            .is_some_and(|unit| match unit.dimension == own.dimension {
                true => unit.size == own.size,
                false => unit.symbol.starts_with("kN"),
            })
    }
}
