//! Reads a typed quantity: arithmetic on numbers with either decimal mark, then a unit.

use super::text::{Phrase, phrase};

pub const MAX_NESTING: usize = 32;
pub const MAX_LENGTH: usize = 1000;

#[derive(Debug, PartialEq)]
pub struct Reading<'a> {
    pub number: f64,
    /// The result if a mark before exactly three digits grouped thousands.
    pub if_grouped: Option<f64>,
    pub unit: &'a str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unreadable {
    NoNumber,
    Separators,
    OpenBracket,
    TooDeep,
    TooLong,
    NotFinite,
}

impl Unreadable {
    pub fn cause(self) -> Phrase {
        match self {
            Self::NoNumber => phrase!("a number is missing", "es fehlt eine Zahl"),
            Self::Separators => phrase!(
                "its points and commas make no number",
                "Punkte und Kommas ergeben keine Zahl"
            ),
            Self::OpenBracket => phrase!(
                "a bracket is not closed",
                "eine Klammer ist nicht geschlossen"
            ),
            Self::TooDeep => phrase!(
                "it nests deeper than {} levels",
                "mehr als {} Klammerebenen",
                MAX_NESTING
            ),
            Self::TooLong => phrase!(
                "it is longer than {} characters",
                "länger als {} Zeichen",
                MAX_LENGTH
            ),
            Self::NotFinite => phrase!(
                "its result is not a finite number",
                "das Ergebnis ist keine endliche Zahl"
            ),
        }
    }
}

pub fn quantity(written: &str) -> Result<Reading<'_>, Unreadable> {
    if written.len() > MAX_LENGTH {
        return Err(Unreadable::TooLong);
    }
    let mut plain = Parser::of(written);
    let number = plain.sum(0)?;
    if !number.is_finite() {
        return Err(Unreadable::NotFinite);
    }
    let grouped = || {
        Parser {
            group_when_ambiguous: true,
            ..Parser::of(written)
        }
        .sum(0)
        .ok()
    };
    Ok(Reading {
        number,
        if_grouped: plain.met_ambiguity.then(grouped).flatten(),
        unit: plain.rest.trim(),
    })
}

/// The number at the start of a text. All that follows it stands in `unit`.
pub fn leading_number(text: &str) -> Result<Reading<'_>, Unreadable> {
    let mut plain = Parser::of(text);
    let number = plain.number()?;
    if !number.is_finite() {
        return Err(Unreadable::NotFinite);
    }
    let mut grouped = Parser {
        group_when_ambiguous: true,
        ..Parser::of(text)
    };
    Ok(Reading {
        number,
        if_grouped: grouped.number().ok().filter(|_| plain.met_ambiguity),
        unit: plain.rest,
    })
}

/// A quantity without its unit, if it is more than one number.
pub fn arithmetic_in(written: &str) -> Option<&str> {
    let written = written.trim();
    let mut parser = Parser::of(written);
    parser.sum(0).ok()?;
    let met = parser.met;
    (met.sum || met.difference || met.product || met.quotient)
        .then(|| &written[..written.len() - parser.rest.len()])
}

/// What can be calculated, but in a table means something else.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lookalike {
    /// 600/900.
    Pair,
    /// 850-900, or 400+-50.
    Range,
    /// (400), which is negative to an accountant and provisional to others.
    Bracketed,
}

/// Real arithmetic has a product or a sum in it, or brackets that order its steps.
pub fn lookalike(written: &str) -> Option<Lookalike> {
    let unit = quantity(written).ok()?.unit;
    let mut parser = Parser::of(written);
    parser.sum(0).ok()?;
    let met = parser.met;
    let signs = written.trim_end().strip_suffix(unit)?.replace(' ', "");
    if signs.contains("+-") && !met.product && !met.bracket {
        return Some(Lookalike::Range);
    }
    match (met.quotient, met.difference) {
        _ if met.product || met.sum => None,
        (true, true) if met.bracket => None,
        (true, _) => Some(Lookalike::Pair),
        (false, true) => Some(Lookalike::Range),
        (false, false) => met.bracket.then_some(Lookalike::Bracketed),
    }
}

#[derive(Default)]
struct Operations {
    sum: bool,
    difference: bool,
    product: bool,
    quotient: bool,
    bracket: bool,
}

#[derive(Default)]
struct Parser<'a> {
    rest: &'a str,
    group_when_ambiguous: bool,
    met_ambiguity: bool,
    met: Operations,
}

impl<'a> Parser<'a> {
    fn of(written: &'a str) -> Self {
        Self {
            rest: written,
            ..Self::default()
        }
    }

    fn take(&mut self, signs: &str) -> bool {
        let after = self.rest.trim_start().strip_prefix(|c| signs.contains(c));
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn sum(&mut self, depth: usize) -> Result<f64, Unreadable> {
        let mut total = self.product(depth)?;
        loop {
            if self.take("+") {
                self.met.sum = true;
                total += self.product(depth)?;
            } else if self.take("-−–") {
                self.met.difference = true;
                total -= self.product(depth)?;
            } else {
                return Ok(total);
            }
        }
    }

    fn product(&mut self, depth: usize) -> Result<f64, Unreadable> {
        let mut total = self.factor(depth)?;
        loop {
            if self.take("*·×") {
                self.met.product = true;
                total *= self.factor(depth)?;
            } else if self.take("/") {
                self.met.quotient = true;
                total /= self.factor(depth)?;
            } else {
                return Ok(total);
            }
        }
    }

    fn factor(&mut self, depth: usize) -> Result<f64, Unreadable> {
        if depth > MAX_NESTING {
            Err(Unreadable::TooDeep)
        } else if self.take("-−–") {
            Ok(-self.factor(depth + 1)?)
        } else if self.take("+") {
            self.factor(depth + 1)
        } else if self.take("(") {
            self.met.bracket = true;
            let inner = self.sum(depth + 1)?;
            if self.take(")") {
                Ok(inner)
            } else {
                Err(Unreadable::OpenBracket)
            }
        } else {
            self.number()
        }
    }

    fn number(&mut self) -> Result<f64, Unreadable> {
        let mut written = String::new();
        let mut rest = self.rest.trim_start();
        loop {
            let (piece, tail) = rest.split_at(
                rest.find(|c: char| !c.is_ascii_digit() && !".,".contains(c))
                    .unwrap_or(rest.len()),
            );
            written.push_str(piece);
            rest = tail;
            // A space or an apostrophe groups thousands only before exactly three digits.
            let is_whole = !written.is_empty() && !written.contains(['.', ',']);
            match rest.strip_prefix([' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '’']) {
                Some(group) if is_whole && leading_digits(group) == 3 => rest = group,
                _ => break,
            }
        }
        if !written.contains(|c: char| c.is_ascii_digit()) {
            return Err(Unreadable::NoNumber);
        }
        let mut plain = self.with_decimal_point(&written)?;
        if let Some(exponent) = rest.strip_prefix(['e', 'E']) {
            let sign = usize::from(exponent.starts_with(['+', '-']));
            let digits = leading_digits(&exponent[sign..]);
            if digits > 0 {
                plain = format!("{plain}e{}", &exponent[..sign + digits]);
                rest = &exponent[sign + digits..];
            }
        }
        self.rest = rest;
        plain.parse().map_err(|_| Unreadable::Separators)
    }

    fn with_decimal_point(&mut self, written: &str) -> Result<String, Unreadable> {
        let Some(last) = written.rfind(['.', ',']) else {
            return Ok(written.to_owned());
        };
        let (whole, mark, fraction) = (
            &written[..last],
            &written[last..=last],
            &written[last + 1..],
        );
        let is_grouped = |digits: &str, mark: &str| {
            let mut groups = digits.split(mark);
            let first = groups
                .next()
                .is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
            first
                && groups.all(|group| group.len() == 3)
                && digits.replace(mark, "").bytes().all(|c| c.is_ascii_digit())
        };
        let other = if mark == "." { "," } else { "." };
        if whole.contains(mark) {
            return is_grouped(written, mark)
                .then(|| written.replace(mark, ""))
                .ok_or(Unreadable::Separators);
        }
        if whole.contains(other) && !is_grouped(whole, other) {
            return Err(Unreadable::Separators);
        }
        if is_grouped(written, mark) {
            self.met_ambiguity = true;
            if self.group_when_ambiguous {
                return Ok(written.replace(mark, ""));
            }
        }
        Ok(format!("{}.{fraction}", whole.replace(other, "")))
    }
}

fn leading_digits(written: &str) -> usize {
    written.bytes().take_while(u8::is_ascii_digit).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_with_either_mark() {
        for (written, number, unit) in [
            ("17.5 cm", 17.5, "cm"),
            ("175mm", 175.0, "mm"),
            ("0,175 m", 0.175, "m"),
            ("1.250,5 kN", 1250.5, "kN"),
            ("1,250.5", 1250.5, ""),
            ("1 250,5 kN/m", 1250.5, "kN/m"),
            ("1.250.000 N", 1_250_000.0, "N"),
            ("−1,5e3", -1500.0, ""),
            ("1,35*120+1,5*40 kN", 222.0, "kN"),
            ("(2+3)/-2", -2.5, ""),
        ] {
            assert_eq!(
                quantity(written),
                Ok(Reading {
                    number,
                    if_grouped: None,
                    unit
                }),
                "{written}"
            );
        }
    }

    #[test]
    fn one_mark_before_three_digits_is_decimal_but_noted() {
        assert_eq!(
            quantity("1.250 kN"),
            Ok(Reading {
                number: 1.25,
                if_grouped: Some(1250.0),
                unit: "kN"
            })
        );
    }

    #[test]
    fn pairs_ranges_and_bracketed_numbers_only_look_like_arithmetic() {
        for (written, kind) in [
            ("600/900", Lookalike::Pair),
            ("+600 / -900 kN", Lookalike::Pair),
            ("600/900/1200", Lookalike::Pair),
            ("600/(900)", Lookalike::Pair),
            ("850-900", Lookalike::Range),
            ("900 – 850 kN/m", Lookalike::Range),
            ("400 +- 50", Lookalike::Range),
            ("(400)", Lookalike::Bracketed),
            ("(-1,5) kN", Lookalike::Bracketed),
        ] {
            assert_eq!(lookalike(written), Some(kind), "{written}");
        }
        for written in [
            "-400",
            "1e-3",
            "12 kN/m",
            "1,35*400 + 1,5*90",
            "400+90",
            "(900-100)/2",
            "2*400-50",
        ] {
            assert_eq!(lookalike(written), None, "{written}");
        }
    }

    #[test]
    fn nonsense_is_refused_with_its_cause() {
        assert_eq!(quantity("1.2.3"), Err(Unreadable::Separators));
        assert_eq!(quantity("1,2.3"), Err(Unreadable::Separators));
        assert_eq!(quantity("1/0"), Err(Unreadable::NotFinite));
        assert_eq!(quantity("nan"), Err(Unreadable::NoNumber));
        assert_eq!(quantity("(1"), Err(Unreadable::OpenBracket));
        let nested = |depth| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
        assert!(quantity(&nested(MAX_NESTING)).is_ok());
        assert_eq!(quantity(&nested(MAX_NESTING + 1)), Err(Unreadable::TooDeep));
    }
}
