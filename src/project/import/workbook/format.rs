//! Excel's number formats, as far as they change what a cell says.

use std::collections::HashMap;

use calamine::Data;

use crate::project::import::cells::{Cell, Flaw};

/// The formats of a workbook's cell styles.
#[derive(Debug, Default)]
pub struct Styles {
    /// The format codes that the workbook defines, by their number.
    pub codes: HashMap<usize, String>,
    /// The number of each style's format.
    pub formats: Vec<usize>,
}

impl Styles {
    pub fn cell(&self, value: &Data, style: usize) -> Cell {
        let id = self.formats.get(style).copied().unwrap_or(0);
        let code = self.codes.get(&id).map_or(built_in(id), String::as_str);
        match value {
            Data::Int(number) => number_cell(*number as f64, code),
            Data::Float(number) => number_cell(*number, code),
            Data::DateTime(date) => number_cell(date.as_f64(), code),
            Data::DateTimeIso(text) | Data::DurationIso(text) => Cell::flawed(text, Flaw::Date),
            Data::Error(error) => Cell::flawed(&error.to_string(), Flaw::Error),
            other => text_cell(&other.to_string(), code),
        }
    }
}

/// The formats that a workbook need not define. Those left out show a plain number.
fn built_in(id: usize) -> &'static str {
    match id {
        1 => "0",
        2 => "0.00",
        3 | 37 | 38 | 41 => "#,##0",
        4 | 39 | 40 | 43 => "#,##0.00",
        9 => "0%",
        10 => "0.00%",
        14..=22 | 27..=36 | 45..=47 | 50..=58 => "d.m.y",
        _ => "General",
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Token {
    /// `0`, `#` or `?`.
    Digit {
        is_padded: bool,
    },
    Point,
    Comma,
    Percent,
    /// The number in its shortest form, or the cell's text.
    General,
    Literal(char),
}

/// One of the up to four parts of a format: for positive numbers, negative ones, zero and text.
#[derive(Debug, Default)]
struct Section {
    tokens: Vec<Token>,
    /// Such as `>=1000`.
    condition: Option<String>,
    has_colour: bool,
    is_date: bool,
    is_for_text: bool,
    /// With an exponent or as a fraction, which changes the look only.
    is_free_form: bool,
}

fn sections(code: &str) -> Vec<Section> {
    let (mut all, mut section) = (Vec::new(), Section::default());
    let code = code.replace("General", "\u{1}").replace("GENERAL", "\u{1}");
    let mut letters = code.chars().peekable();
    while let Some(letter) = letters.next() {
        let has_digits = section.tokens.iter().any(Token::is_value);
        match letter {
            ';' => all.push(std::mem::take(&mut section)),
            '"' => {
                let quoted = letters.by_ref().take_while(|next| *next != '"');
                section.tokens.extend(quoted.map(Token::Literal));
            }
            '\\' => section.tokens.extend(letters.next().map(Token::Literal)),
            // Padding, as wide as the next character or filled with it.
            '_' | '*' => drop(letters.next()),
            '[' => {
                let inside = letters.by_ref().take_while(|next| *next != ']');
                section.take_bracket(inside.collect());
            }
            'E' | 'e' if letters.next_if(|sign| "+-".contains(*sign)).is_some() => {
                section.is_free_form = true;
            }
            '/' if letters
                .peek()
                .is_some_and(|next| "?#0123456789".contains(*next)) =>
            {
                while letters.next_if(char::is_ascii_digit).is_some() {}
                section.is_free_form = true;
            }
            _ if !has_digits && "dmyhsDMYHS".contains(letter) => section.is_date = true,
            _ => {
                section.is_for_text |= letter == '@';
                section.tokens.push(Token::of(letter));
            }
        }
    }
    all.push(section);
    all
}

impl Token {
    fn of(letter: char) -> Self {
        match letter {
            '0' | '#' | '?' => Self::Digit {
                is_padded: letter == '0',
            },
            '.' => Self::Point,
            ',' => Self::Comma,
            '%' => Self::Percent,
            '\u{1}' | '@' => Self::General,
            other => Self::Literal(other),
        }
    }

    fn is_value(&self) -> bool {
        matches!(self, Self::Digit { .. } | Self::General)
    }
}

impl Section {
    fn take_bracket(&mut self, inside: String) {
        if let Some(currency) = inside.strip_prefix('$') {
            let sign = currency.chars().take_while(|letter| *letter != '-');
            self.tokens.extend(sign.map(Token::Literal));
        } else if inside.starts_with(['<', '>', '=']) {
            self.condition = Some(inside);
        } else if inside.chars().all(|letter| "hmsHMS".contains(letter)) {
            self.is_date = true;
        } else {
            self.has_colour = true;
        }
    }

    fn admits(&self, value: f64) -> Option<bool> {
        let condition = self.condition.as_ref()?;
        let bound = condition.trim_start_matches(['<', '>', '=']);
        let bound: f64 = bound.trim().parse().ok()?;
        Some(
            condition.contains('<') && value < bound
                || condition.contains('>') && value > bound
                || condition.contains('=') && value == bound,
        )
    }
}

fn words(tokens: &[Token]) -> String {
    let letter = |token: &Token| match token {
        Token::Literal(letter) => Some(*letter),
        Token::Percent => Some('%'),
        _ => None,
    };
    tokens.iter().filter_map(letter).collect()
}

fn text_cell(text: &str, code: &str) -> Cell {
    if !code.contains('@') || text.trim().is_empty() {
        return Cell::text(text);
    }
    let mut shown = String::new();
    for section in sections(code).iter().filter(|section| section.is_for_text) {
        for token in &section.tokens {
            match token {
                Token::General => shown.push_str(text),
                other => shown.push_str(&words(&[*other])),
            }
        }
    }
    Cell::text(if shown.is_empty() { text } else { &shown })
}

/// Without the noise of binary fractions: a spreadsheet keeps 15 digits.
pub fn tidy(value: f64) -> f64 {
    format!("{value:.14e}").parse().unwrap_or(value)
}

fn plain_cell(value: f64) -> Cell {
    Cell::number(&tidy(value).to_string(), tidy(value), "", "")
}

fn number_cell(value: f64, code: &str) -> Cell {
    if code.is_empty() || code.eq_ignore_ascii_case("general") {
        return plain_cell(value);
    }
    let all = sections(code);
    let by_sign = |index: usize| match (index, all.len()) {
        _ if index + 1 == all.len() => true,
        (0, _) if all[1].is_for_text => true,
        (0, 2) => value >= 0.0,
        (0, _) => value > 0.0,
        (1, _) => value < 0.0 || all[0].condition.is_some() && all.len() == 2,
        _ => true,
    };
    let applies = |index: &usize| all[*index].admits(value).unwrap_or(by_sign(*index));
    let index = (0..all.len()).find(applies).unwrap_or(0);
    let section = &all[index];
    if section.is_date {
        return Cell::flawed("", Flaw::Date);
    }
    let first = section.tokens.iter().position(Token::is_value);
    let last = section.tokens.iter().rposition(Token::is_value);
    let (Some(first), Some(last)) = (first, last) else {
        // A zero is often shown as a dash, or not at all.
        return match value == 0.0 {
            true => plain_cell(0.0),
            false => Cell::flawed(&words(&section.tokens), Flaw::Disguised),
        };
    };
    let mut before = words(&section.tokens[..first]);
    let mut after = words(&section.tokens[last + 1..]);
    // The section for negative numbers spells their sign itself.
    if value < 0.0 && index == 1 && all[0].condition.is_none() {
        let is_sign = |letter: char| "-−–()".contains(letter);
        if !before.contains(is_sign) && !after.contains(is_sign) && !section.has_colour {
            return Cell::flawed(&(-value).to_string(), Flaw::Disguised);
        }
        (before, after) = (before.replace(is_sign, ""), after.replace(is_sign, ""));
    }
    let scaled = tidy(value * scale(&section.tokens, last));
    let places = &section.tokens[first..=last];
    let has_places = !section.is_free_form && !places.contains(&Token::General);
    let digits = match has_places {
        true => digits(scaled.abs(), places),
        false => scaled.abs().to_string(),
    };
    let sign = if value < 0.0 { "-" } else { "" };
    let shown = format!("{before}{sign}{digits}{after}");
    if has_places && !words(places).trim().is_empty() {
        return Cell::text(&shown);
    }
    Cell::number(&shown, scaled, &before, &after)
}

/// A percent sign shows a hundred times the number, and each comma after the digits a thousandth.
fn scale(tokens: &[Token], last_digit: usize) -> f64 {
    let mut scale = 1.0;
    for (index, token) in tokens.iter().enumerate() {
        let next = tokens[index..].iter().find(|next| **next != Token::Comma);
        match token {
            Token::Percent => scale *= 100.0,
            Token::Comma if index > last_digit || next == Some(&Token::Point) => scale /= 1000.0,
            _ => {}
        }
    }
    scale
}

/// Fills the places of a format, and keeps what stands between them. Thousands are not grouped.
fn digits(value: f64, places: &[Token]) -> String {
    let point = places.iter().position(|token| *token == Token::Point);
    let (whole_places, decimal_places) = places.split_at(point.unwrap_or(places.len()));
    let is_padded = |token: &&Token| **token == Token::Digit { is_padded: true };
    let decimals = decimal_places.iter().filter(|token| token.is_value());
    let rounded = format!("{value:.*}", decimals.count().min(30));
    let (whole, fraction) = rounded.split_once('.').unwrap_or((&rounded, ""));
    let (mut rest, mut shown) = (whole.to_owned(), String::new());
    for token in whole_places.iter().rev() {
        let letter = match token {
            Token::Digit { is_padded } => rest.pop().or(is_padded.then_some('0')),
            Token::Literal(letter) => Some(*letter),
            _ => None,
        };
        shown.insert_str(0, &String::from_iter(letter));
    }
    let least = decimal_places.iter().filter(is_padded).count();
    let kept = fraction.trim_end_matches('0').len().max(least);
    match &fraction[..kept.min(fraction.len())] {
        "" => format!("{rest}{shown}"),
        fraction => format!("{rest}{shown}.{fraction}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::project::import::cells::Content;

    #[test]
    fn a_number_keeps_the_scale_and_the_unit_that_it_is_shown_with() {
        let accounting = r#"_-* #,##0.00_-;\-* #,##0.00_-;_-* "-"??_-;_-@_-"#;
        for (value, code, number, unit) in [
            (0.1 + 0.2, "General", 0.3, ""),
            (2.746, "0.0", 2.746, ""),
            (0.4, "0%", 40.0, "%"),
            (40.0, r#"0" %""#, 40.0, "%"),
            (0.9, r#"0.00" MN""#, 0.9, "MN"),
            (0.9, r"0.00\ \M\N", 0.9, "MN"),
            (2.5, r#"General" m""#, 2.5, "m"),
            (12.0, r#"0.0 "kN/m""#, 12.0, "kN/m"),
            (400_000.0, r#"#,##0.0," kN""#, 400.0, "kN"),
            (400_000.0, "0,", 400.0, ""),
            (1250.0, r#"[>=1000]0.00," MN";0" kN""#, 1.25, "MN"),
            (999.0, r#"[>=1000]0.00," MN";0" kN""#, 999.0, "kN"),
            (-50.0, "0;(0)", -50.0, ""),
            (-50.0, "0;[Red]0", -50.0, ""),
            (-50.0, accounting, -50.0, ""),
            (1250.0, accounting, 1250.0, ""),
            (0.0, r#"0;-0;"–""#, 0.0, ""),
            (1250.0, "0.00E+00", 1250.0, ""),
            (2.75, "# ?/4", 2.75, ""),
            (400.0, r#""N = "0"#, 400.0, ""),
        ] {
            let Content::Number(found) = number_cell(value, code).content else {
                panic!("{code} gives no number");
            };
            assert_eq!((found.value, found.unit.as_str()), (number, unit), "{code}");
        }
    }

    #[test]
    fn a_name_is_what_the_format_shows() {
        for (value, code, shown) in [
            (1.1, "0.00", "1.10"),
            (1.1, "0.0#", "1.1"),
            (1.0, r#""W"00"#, "W01"),
            (123.0, r"\W00", "W123"),
            (7.0, "000", "007"),
            (110.0, r"0\.00", "1.10"),
            (4.0, r#"0"d10""#, "4d10"),
        ] {
            assert_eq!(number_cell(value, code).text, shown);
        }
        assert_eq!(text_cell("1a", r#""W"@"#).text, "W1a");
    }

    #[test]
    fn dates_and_disguises_give_no_value() {
        for (value, code, flaw) in [
            (46023.0, "d.m", Flaw::Date),
            (46023.0, "[$-407]d/\\ mmm;@", Flaw::Date),
            (0.5, "[h]:mm", Flaw::Date),
            (0.5, "mm:ss.0", Flaw::Date),
            (400.0, ";;;", Flaw::Disguised),
            (-400.0, "0;0", Flaw::Disguised),
        ] {
            assert_eq!(number_cell(value, code).content, Content::Flawed(flaw));
        }
    }
}
