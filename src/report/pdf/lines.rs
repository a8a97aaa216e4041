//! Breaks a chain of formulas into lines that fit between a step's label and its clause.
//!
//! Typst takes about as long for a run of text as for one sign, so numbers and the signs between them become one run.

use serde_json::Value;

use super::math;
use super::metrics::{CM, Face, SUBSCRIPT, TEXT_WIDTH};
use crate::calc::formula::{Math, argument_separator};
use crate::calc::number::with_unit;
use crate::calc::text::Lang;

/// In points, as `steps.typ` sets a line.
const LABEL_COLUMN: f64 = 4.4 * CM;
const LABEL_GAP: f64 = 0.2 * CM;
const LABEL_SIZE: f64 = 8.0;
const WIDEST_CLAUSE: f64 = 2.8 * CM;
const MATH_SIZE: f64 = 8.8;
const CLAUSE_SIZE: f64 = 7.0;
/// The rest is in multiples of the size of the mathematics.
const INDENT: f64 = 1.5;
/// A line is set at most this much smaller, rather than broken within a formula.
const LEAST_SCALE: f64 = 0.88;
const RELATIONS: [&str; 5] = ["=", "≤", "≥", "<", ">"];

/// Formulas with the signs between them. Each link but the first starts with its sign.
#[derive(Clone, Debug, Default)]
pub struct Chain {
    links: Vec<Vec<Math>>,
}

pub struct Lines {
    pub trees: Vec<Value>,
    /// Below 1 if they are set smaller.
    pub scale: f64,
}

impl Chain {
    pub fn add(&mut self, sign: &'static str, formula: Math) {
        self.links.push(match self.links.is_empty() {
            true => vec![formula],
            false => vec![Math::Sign(sign), formula],
        });
    }

    /// `sign`, and then formulas that equal each other.
    pub fn add_equal(&mut self, sign: &'static str, formulas: Vec<Math>) {
        for (index, formula) in formulas.into_iter().enumerate() {
            self.add(if index == 0 { sign } else { "=" }, formula);
        }
    }

    pub fn width(&self) -> f64 {
        self.links.iter().map(|link| width_of_row(link)).sum()
    }

    pub fn in_one_line(self, lang: Lang) -> Value {
        math::node(&with_runs(Math::Row(self.links.concat())), lang)
    }

    pub fn in_lines(self, room: Room, lang: Lang) -> Lines {
        let mut links = self.links;
        // A symbol never stands alone.
        if links.len() > 1 {
            let second = links.remove(1);
            links[0].extend(second);
        }
        let mut rows: Vec<Vec<Math>> = Vec::new();
        for link in links {
            let widest = room.of_line(rows.len());
            let chunks = match width_of_row(&link) * LEAST_SCALE <= widest {
                true => vec![link],
                false => chunks(link, room.of_line(1) - INDENT, lang),
            };
            let is_broken = chunks.len() > 1;
            for (index, chunk) in chunks.into_iter().enumerate() {
                let rest = room.of_line(rows.len().saturating_sub(1)) - width_of_row(&chunk);
                match rows.last_mut() {
                    Some(row) if width_of_row(row) <= rest && (index > 0 || !is_broken) => {
                        row.extend(chunk);
                    }
                    _ => rows.push(chunk),
                }
            }
        }
        let (mut trees, mut scale) = (Vec::new(), 1.0f64);
        for (index, row) in rows.into_iter().enumerate() {
            scale = scale.min(room.of_line(index) / width_of_row(&row));
            trees.push(math::node(&with_runs(Math::Row(row)), lang));
        }
        Lines { trees, scale }
    }
}

/// Cuts a link that is too long: before each operator, and after each argument.
fn chunks(link: Vec<Math>, widest: f64, lang: Lang) -> Vec<Vec<Math>> {
    let separator = Math::Run(argument_separator(lang).to_owned() + "\u{2009}");
    let pieces = opened(Math::Row(link), widest, &separator);
    let stays = |before: &Math, next: &Math| match next {
        Math::Sign(sign) if !RELATIONS.contains(sign) => matches!(before, Math::Sign(_)),
        _ => *before != separator,
    };
    pieces.chunk_by(stays).map(<[Math]>::to_vec).collect()
}

/// Rows, brackets and calls that are too wide as a flat list of their pieces.
fn opened(math: Math, widest: f64, separator: &Math) -> Vec<Math> {
    let open = |inner| opened(inner, widest, separator);
    let close = Math::Run(")".to_owned());
    match math {
        _ if width(&math) <= widest => vec![math],
        Math::Row(parts) => parts.into_iter().flat_map(open).collect(),
        Math::Brackets(inner) => {
            [vec![Math::Run("(".to_owned())], open(*inner), vec![close]].concat()
        }
        Math::Call {
            name,
            args,
            governing,
        } => {
            let mut pieces = vec![Math::Run(format!("{name}("))];
            for (index, arg) in args.into_iter().enumerate() {
                pieces.extend((index > 0).then(|| separator.clone()));
                for piece in open(arg) {
                    let is_mark = matches!(piece, Math::Sign(_)) || piece == *separator;
                    pieces.push(match governing == Some(index) && !is_mark {
                        true => Math::Underlined(Box::new(piece)),
                        false => piece,
                    });
                }
            }
            pieces.push(close);
            pieces
        }
        _ => vec![math],
    }
}

/// What a label and a clause leave of the page's width. A long clause wraps.
#[derive(Clone, Copy, Debug)]
pub struct Room {
    pub points: f64,
    /// Of the mathematics.
    size: f64,
}

impl Room {
    /// `squeeze` is the factor on the size of all type.
    pub fn beside(clause: &str, squeeze: f64) -> Self {
        let clause = (Face::Regular.width(clause) + 1.0) * CLAUSE_SIZE * squeeze;
        Self {
            points: (TEXT_WIDTH - LABEL_COLUMN - clause.min(WIDEST_CLAUSE)).floor(),
            size: MATH_SIZE * squeeze,
        }
    }

    fn of_line(self, index: usize) -> f64 {
        self.points / self.size - if index == 0 { 0.0 } else { INDENT }
    }
}

/// A label of this width, in multiples of its size, is set a little smaller where that saves it a second line.
pub fn scale_of_label(width: f64) -> f64 {
    let scale = (LABEL_COLUMN - LABEL_GAP) / (width * LABEL_SIZE);
    match (LEAST_SCALE..1.0).contains(&scale) {
        true => (scale * 100.0).floor() / 100.0,
        false => 1.0,
    }
}

/// Whether mathematics of this width leaves room for its clause on the same line.
pub fn leaves_room_for(clause: &str, width: f64, squeeze: f64) -> bool {
    let clause = Face::Regular.width(clause) * CLAUSE_SIZE;
    LABEL_COLUMN + ((width + 1.0) * MATH_SIZE + clause) * squeeze <= TEXT_WIDTH
}

fn width_of_row(parts: &[Math]) -> f64 {
    parts.iter().map(width).sum()
}

/// A little more than typst will need.
fn width(math: &Math) -> f64 {
    let brackets = |is_tall| if is_tall { 1.5 } else { 0.8 };
    match math {
        Math::Symbol(symbol) => {
            let (base, below) = symbol.split_once('_').unwrap_or((symbol, ""));
            1.1 * Face::Math.width(base) + 1.15 * SUBSCRIPT * Face::Math.width(below) + 0.08
        }
        Math::Number { digits, unit } => Face::Math.width(&run(digits, unit)),
        Math::Run(run) => Face::Math.width(run),
        Math::Unit(unit) => Face::Math.width(unit) + 0.2,
        Math::Sign(sign) if RELATIONS.contains(sign) => Face::Math.width(sign) + 0.56,
        Math::Sign(sign) => Face::Math.width(sign) + 0.46,
        Math::Row(parts) => width_of_row(parts),
        Math::Brackets(inner) => width(inner) + brackets(is_tall(inner)),
        Math::Fraction(sides) => width(&sides[0]).max(width(&sides[1])) + 0.25,
        Math::Power(sides) => width(&sides[0]) + 1.15 * SUBSCRIPT * width(&sides[1]) + 0.06,
        Math::Underlined(inner) => width(inner),
        Math::Root(inner) => width(inner) + 1.05,
        Math::Abs(inner) => width(inner) + 0.7,
        Math::Call { name, args, .. } => {
            let between = 0.45 * args.len() as f64;
            Face::Math.width(name) + width_of_row(args) + between + brackets(is_tall(math))
        }
    }
}

fn is_tall(math: &Math) -> bool {
    match math {
        Math::Fraction(_) | Math::Root(_) => true,
        Math::Row(parts) | Math::Call { args: parts, .. } => parts.iter().any(is_tall),
        Math::Brackets(inner) | Math::Abs(inner) | Math::Underlined(inner) => is_tall(inner),
        Math::Power(sides) => is_tall(&sides[0]),
        _ => false,
    }
}

fn run(digits: &str, unit: &str) -> String {
    with_unit(digits.to_owned(), unit).replace(' ', "\u{2009}")
}

fn with_runs(math: Math) -> Math {
    let boxed = |inner: Box<Math>| Box::new(with_runs(*inner));
    let both = |sides: Box<[Math; 2]>| Box::new(sides.map(with_runs));
    match math {
        Math::Number { digits, unit } => Math::Run(run(&digits, unit)),
        Math::Row(parts) => row_with_runs(parts),
        Math::Brackets(inner) => match with_runs(*inner) {
            Math::Run(run) => Math::Run(format!("({run})")),
            other => Math::Brackets(Box::new(other)),
        },
        Math::Fraction(sides) => Math::Fraction(both(sides)),
        Math::Power(sides) => Math::Power(both(sides)),
        Math::Root(inner) => Math::Root(boxed(inner)),
        Math::Underlined(inner) => Math::Underlined(boxed(inner)),
        Math::Abs(inner) => Math::Abs(boxed(inner)),
        Math::Call {
            name,
            args,
            governing,
        } => Math::Call {
            name,
            args: args.into_iter().map(with_runs).collect(),
            governing,
        },
        Math::Symbol(_) | Math::Sign(_) | Math::Unit(_) | Math::Run(_) => math,
    }
}

fn row_with_runs(parts: Vec<Math>) -> Math {
    let mut row = Vec::new();
    for part in parts {
        match with_runs(part) {
            Math::Row(inner) => inner.into_iter().for_each(|it| append(&mut row, it)),
            other => append(&mut row, other),
        }
    }
    match <[Math; 1]>::try_from(row) {
        Ok([only]) => only,
        Err(row) => Math::Row(row),
    }
}

fn append(row: &mut Vec<Math>, part: Math) {
    if let ([.., Math::Run(before), Math::Sign(sign)], Math::Run(after)) =
        (row.as_mut_slice(), &part)
    {
        // The spaces that mathematics leaves around a relation, and around an operator.
        let space = if RELATIONS.contains(sign) {
            '\u{2005}'
        } else {
            '\u{205f}'
        };
        let sign = sign.replace('·', "⋅");
        before.push_str(&format!("{space}{sign}{space}{after}"));
        row.pop();
    } else {
        row.push(part);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn number(digits: &str) -> Math {
        Math::Number {
            digits: digits.to_owned(),
            unit: "m",
        }
    }

    fn sum_of(count: usize) -> Math {
        let mut parts = vec![number("1.25")];
        for _ in 1..count {
            parts.extend([Math::Sign("+"), number("1.25")]);
        }
        Math::Row(parts)
    }

    #[test]
    fn numbers_and_their_signs_are_one_run_and_a_symbol_keeps_its_sign() {
        let mut chain = Chain::default();
        chain.add_equal("", vec![Math::Symbol("h_ef"), sum_of(2), number("2.50")]);
        let tree = chain.in_one_line(Lang::En).to_string();
        let plain: String = tree.split_whitespace().collect();
        assert_eq!(
            plain,
            r#"["row",[["symbol","h","ef"],["sign","="],["number","1.25m+1.25m=2.50m",""]]]"#
        );
    }

    #[test]
    fn a_chain_breaks_before_a_sign_and_only_what_cannot_break_shrinks() {
        let lines = |long: Math| {
            let mut chain = Chain::default();
            chain.add_equal("", vec![Math::Symbol("h"), sum_of(5), long]);
            chain.in_lines(Room::beside("DIN EN 1996-3/NA, 4.2", 1.0), Lang::En)
        };
        assert_eq!(lines(number("1")).trees.len(), 1);
        let call = Math::Call {
            name: "max",
            args: vec![sum_of(6), sum_of(6)],
            governing: Some(1),
        };
        for long in [sum_of(12), call] {
            let broken = lines(long);
            assert_eq!((broken.trees.len(), broken.scale), (3, 1.0));
        }
        assert!(lines(Math::Root(Box::new(sum_of(10)))).scale < 0.8);
    }
}
