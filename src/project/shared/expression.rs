//! Reads a formula: numbers with their own units, names, `+ - * /`, brackets, `min` and `max`.

use std::fmt;
use std::ops::Range;

use super::fault::Fault;
use crate::calc::formula::Operator;
use crate::calc::parse::{self, MAX_LENGTH, MAX_NESTING, Unreadable};
use crate::calc::text::{Phrase, phrase};
use crate::calc::unit::{Dimension, ONE, Unit};
use crate::calc::value::excerpt;

const APOSTROPHES: [char; 3] = ['\'', '’', '‘'];
const LONGEST_UNIT: usize = 8;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Name {
    Value(String),
    /// A result or an input of a position.
    Of {
        position: String,
        key: String,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Literal {
    /// In base units.
    pub value: f64,
    /// The same, if a mark before exactly three digits grouped thousands.
    pub if_grouped: f64,
    pub unit: &'static Unit,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    Literal(Literal),
    Name(Name),
    Negated(Box<Expression>),
    Binary(Operator, Box<Expression>, Box<Expression>),
}

#[derive(Clone, Debug, PartialEq)]
enum Token {
    Literal(Literal),
    Name(Name),
    /// With its opening bracket.
    Function(String),
    Sign(char),
    Unreadable(Unreadable),
}

/// A name, and the bytes of a formula that spell it.
pub struct Mention {
    pub name: Name,

    pub span: Range<usize>,
}

pub fn is_formula(written: &str) -> bool {
    written.trim_start().starts_with('=')
}

pub fn is_name_letter(letter: char) -> bool {
    letter.is_alphabetic() || letter.is_ascii_digit() || letter == '_'
}

/// Whether a formula can have it without apostrophes.
pub fn is_plain_name(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_ascii_digit()) && name.chars().all(is_name_letter)
}

/// Whether `10 kN/NAME` would be read as one unit.
pub fn ends_a_unit(name: &str) -> bool {
    use Dimension::{Area, Length, Volume};
    !name.contains(char::is_uppercase)
        && Unit::named(name).is_some_and(|unit| matches!(unit.dimension, Length | Area | Volume))
}

/// A position's id as a formula spells it.
pub fn quoted(id: &str) -> String {
    if is_plain_name(id) {
        return id.to_owned();
    }
    let mut spelling = String::from("'");
    for letter in id.chars() {
        spelling.push(letter);
        if APOSTROPHES.contains(&letter) {
            spelling.push(letter);
        }
    }
    spelling + "'"
}

impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Value(name) => out.write_str(name),
            Self::Of { position, key } if key.split('.').all(is_plain_name) => {
                write!(out, "{}.{key}", quoted(position))
            }
            Self::Of { position, key } => write!(out, "{}.{}", quoted(position), quoted(key)),
        }
    }
}

/// The names in a formula, even in one that cannot be read.
pub fn mentions(written: &str) -> Vec<Mention> {
    let mut mentions = Vec::new();
    if is_formula(written) && written.len() <= MAX_LENGTH {
        for (token, span) in tokens(written) {
            if let Token::Name(name) = token {
                mentions.push(Mention { name, span });
            }
        }
    }
    mentions
}

fn tokens(written: &str) -> Vec<(Token, Range<usize>)> {
    let (mut tokens, mut rest) = (Vec::new(), written.trim_start());
    while let Some(first) = rest.chars().next() {
        let start = written.len() - rest.len();
        let (token, tail) = token(first, rest);
        tokens.push((token, start..written.len() - tail.len()));
        rest = tail.trim_start();
    }
    tokens
}

fn token(first: char, text: &str) -> (Token, &str) {
    let tail = &text[first.len_utf8()..];
    let is_fraction = ".,".contains(first) && tail.starts_with(|next: char| next.is_ascii_digit());
    if first.is_ascii_digit() || is_fraction {
        return literal(text).unwrap_or_else(|cause| (Token::Unreadable(cause), tail));
    }
    let sign = match first {
        '−' | '–' => '-',
        '·' | '×' => '*',
        other => other,
    };
    name(text).unwrap_or((Token::Sign(sign), tail))
}

fn literal(text: &str) -> Result<(Token, &str), Unreadable> {
    let reading = parse::leading_number(text)?;
    let (unit, tail) = leading_unit(reading.unit.trim_start()).unwrap_or((ONE, reading.unit));
    let literal = Literal {
        value: reading.number * unit.size,
        if_grouped: reading.if_grouped.unwrap_or(reading.number) * unit.size,
        unit,
    };
    Ok((Token::Literal(literal), tail))
}

/// The longest unit at the start. It has no space and no `*` in it, or `2 m * m` would be millimetres.
fn leading_unit(text: &str) -> Option<(&'static Unit, &str)> {
    let mut longest = None;
    for (index, letter) in text.char_indices().take(LONGEST_UNIT) {
        if !is_name_letter(letter) && !"²³⁴^/%‰°".contains(letter) {
            break;
        }
        let (spelling, tail) = text.split_at(index + letter.len_utf8());
        let ends_here = !tail.starts_with(|next| is_name_letter(next) || ".(".contains(next));
        // In `10 kN/M` the M is a name.
        let divides_by_name = spelling
            .split_once('/')
            .is_some_and(|(_, divisor)| divisor != "W" && divisor.contains(char::is_uppercase));
        if ends_here && !divides_by_name {
            let unit = Unit::named(spelling).filter(|unit| !unit.symbol.is_empty());
            longest = unit.map(|unit| (unit, tail)).or(longest);
        }
    }
    longest
}

fn name(text: &str) -> Option<(Token, &str)> {
    let (first, mut tail) = word(text)?;
    let mut parts = Vec::new();
    while let Some((part, rest)) = tail.strip_prefix('.').and_then(word) {
        parts.push(part);
        tail = rest;
    }
    Some(match tail.trim_start().strip_prefix('(') {
        _ if !parts.is_empty() => {
            let name = Name::Of {
                position: first,
                key: parts.join("."),
            };
            (Token::Name(name), tail)
        }
        Some(arguments) => (Token::Function(first), arguments),
        None => (Token::Name(Name::Value(first)), tail),
    })
}

/// A plain name, or anything in apostrophes. Within these, two stand for one.
fn word(text: &str) -> Option<(String, &str)> {
    let Some(mut rest) = text.strip_prefix(APOSTROPHES) else {
        let (word, tail) = text.split_at(text.find(|c| !is_name_letter(c)).unwrap_or(text.len()));
        return is_plain_name(word).then(|| (word.to_owned(), tail));
    };
    let mut word = String::new();
    loop {
        let (piece, tail) = rest.split_once(APOSTROPHES)?;
        word.push_str(piece);
        let Some(after) = tail.strip_prefix(APOSTROPHES) else {
            return Some((word, tail));
        };
        word.extend(tail.chars().next());
        rest = after;
    }
}

/// With or without its `=`.
pub fn parse(written: &str) -> Result<Expression, Fault> {
    let written = written.trim();
    let mut parser = Parser {
        written,
        tokens: Vec::new(),
        at: 0,
    };
    if written.len() > MAX_LENGTH {
        return Err(parser.unreadable(Unreadable::TooLong.cause(), syntax()));
    }
    parser.tokens = tokens(written);
    parser.take('=');
    let expression = parser.sum(0)?;
    if parser.at < parser.tokens.len() {
        return Err(parser.unexpected());
    }
    Ok(expression)
}

struct Parser<'a> {
    written: &'a str,
    tokens: Vec<(Token, Range<usize>)>,
    at: usize,
}

impl Parser<'_> {
    fn peek(&self) -> Option<&Token> {
        self.tokens.get(self.at).map(|(token, _)| token)
    }

    fn take(&mut self, sign: char) -> bool {
        let is_next = self.peek() == Some(&Token::Sign(sign));
        self.at += usize::from(is_next);
        is_next
    }

    fn sum(&mut self, depth: usize) -> Result<Expression, Fault> {
        let mut total = self.product(depth)?;
        loop {
            let operator = match () {
                () if self.take('+') => Operator::Plus,
                () if self.take('-') => Operator::Minus,
                () => return Ok(total),
            };
            total = Expression::Binary(operator, total.into(), self.product(depth)?.into());
        }
    }

    fn product(&mut self, depth: usize) -> Result<Expression, Fault> {
        let mut total = self.factor(depth)?;
        loop {
            let operator = match () {
                () if self.take('*') => Operator::Times,
                () if self.take('/') => Operator::Over,
                () => return Ok(total),
            };
            total = Expression::Binary(operator, total.into(), self.factor(depth)?.into());
        }
    }

    fn factor(&mut self, depth: usize) -> Result<Expression, Fault> {
        if depth > MAX_NESTING {
            return Err(self.unreadable(Unreadable::TooDeep.cause(), syntax()));
        }
        let Some(token) = self.peek().cloned() else {
            let cause = phrase!(
                "a number or a name is missing",
                "es fehlt eine Zahl oder ein Name"
            );
            return Err(self.unreadable(cause, syntax()));
        };
        self.at += 1;
        match token {
            Token::Literal(literal) => Ok(Expression::Literal(literal)),
            Token::Name(name) => Ok(Expression::Name(name)),
            Token::Function(name) => self.call(&name, depth + 1),
            Token::Sign('-') => Ok(Expression::Negated(self.factor(depth + 1)?.into())),
            Token::Sign('+') => self.factor(depth + 1),
            Token::Sign('(') => {
                let inner = self.sum(depth + 1)?;
                self.close()?;
                Ok(inner)
            }
            Token::Sign(_) | Token::Unreadable(_) => {
                self.at -= 1;
                Err(self.unexpected())
            }
        }
    }

    fn call(&mut self, name: &str, depth: usize) -> Result<Expression, Fault> {
        let operator = match name.to_lowercase().as_str() {
            "min" => Operator::Min,
            "max" => Operator::Max,
            _ => {
                let cause = phrase!("“{}” is no function", "„{}“ ist keine Funktion", name);
                return Err(self.unreadable(cause, syntax()));
            }
        };
        let (mut result, mut count) = (self.sum(depth)?, 1);
        while self.take(';') {
            result = Expression::Binary(operator, result.into(), self.sum(depth)?.into());
            count += 1;
        }
        self.close()?;
        // In `max(1,5)` the comma is a decimal mark.
        if count < 2 {
            let cause = phrase!("{} has one value only", "{} hat nur einen Wert", name);
            return Err(self.unreadable(cause, semicolons()));
        }
        Ok(result)
    }

    fn close(&mut self) -> Result<(), Fault> {
        match self.take(')') {
            true => Ok(()),
            false => Err(self.unexpected()),
        }
    }

    fn unexpected(&self) -> Fault {
        let Some((token, span)) = self.tokens.get(self.at) else {
            return self.unreadable(Unreadable::OpenBracket.cause(), syntax());
        };
        let spelling = excerpt(&self.written[span.clone()]);
        let cause = phrase!(
            "“{}” does not belong here",
            "„{}“ passt hier nicht",
            spelling
        );
        let remedy = match token {
            Token::Unreadable(cause) => return self.unreadable(cause.cause(), syntax()),
            Token::Sign(',') => semicolons(),
            Token::Sign('.' | '\'') => apostrophes(),
            Token::Literal(_) if self.written[span.start..].starts_with('.') => apostrophes(),
            Token::Name(_) => phrase!(
                "A unit stands right after its number, and a sign such as * between two values.",
                "Eine Einheit steht direkt hinter ihrer Zahl, und zwischen zwei Werten ein Zeichen wie *."
            ),
            _ => syntax(),
        };
        self.unreadable(cause, remedy)
    }

    fn unreadable(&self, cause: Phrase, remedy: Phrase) -> Fault {
        let cause = phrase!(
            "“{}” cannot be read: {}.",
            "„{}“ ist nicht lesbar: {}.",
            excerpt(self.written),
            cause
        );
        Fault::new("bad-formula", cause, remedy)
    }
}

fn syntax() -> Phrase {
    phrase!(
        "A formula has numbers with their units, names, + - * /, brackets, min(a; b) and max(a; b).",
        "Eine Formel hat Zahlen mit Einheit, Namen, + - * /, Klammern, min(a; b) und max(a; b)."
    )
}

fn semicolons() -> Phrase {
    phrase!(
        "Part the values with a semicolon: max(a; b).",
        "Die Werte mit Semikolon trennen: max(a; b)."
    )
}

pub fn apostrophes() -> Phrase {
    phrase!(
        "Name a position's result like W2.n_Ed, or 'W1.1-EG'.n_Ed if its id is no plain name.",
        "Ein Ergebnis heißt etwa W2.n_Ed, oder 'W1.1-EG'.n_Ed, wenn die id kein einfacher Name ist."
    )
}
