//! Words and formulas as data for `math.typ`.

use serde_json::{Value, json};

use crate::calc::formula::{Form, Formula, Math, Style, argument_separator};
use crate::calc::number::Amount;
use crate::calc::text::{Arg, Lang, Phrase, Run, printable};

/// A list of strings and `[base, subscript]` symbols.
pub fn rich(words: impl Into<Arg>, lang: Lang) -> Value {
    let run = |run| match run {
        Run::Words(words) => Value::String(words),
        Run::Symbol(symbol) => json!(parts(&symbol)),
    };
    Phrase::from(words.into())
        .runs(lang)
        .into_iter()
        .map(run)
        .collect()
}

fn parts(symbol: &str) -> (&str, &str) {
    symbol.split_once('_').unwrap_or((symbol, ""))
}

pub fn symbol(symbol: &str) -> Value {
    let (base, subscript) = parts(symbol);
    // A user's name that is a word, or has a position's id in it, is set as it was typed.
    let is_word = base.len() > 3 && base.is_ascii() && !base.contains(' ');
    let is_foreign = |letter: char| letter > '\u{3ff}' && letter.is_alphabetic();
    if is_word || base.is_empty() || base.contains(['.', '\'']) || base.contains(is_foreign) {
        return json!(["number", printable(symbol), ""]);
    }
    json!(["symbol", base, subscript])
}

pub fn amount(amount: Amount, lang: Lang) -> Value {
    json!([
        "number",
        amount.digits(lang).replace('-', "−"),
        amount.unit.symbol
    ])
}

pub fn formula(formula: &Formula, form: Form, lang: Lang) -> Value {
    node(
        &formula.layout(Style {
            form,
            lang,
            stacked: true,
        }),
        lang,
    )
}

fn node(math: &Math, lang: Lang) -> Value {
    let each = |parts: &[Math]| {
        parts
            .iter()
            .map(|part| node(part, lang))
            .collect::<Vec<_>>()
    };
    match math {
        Math::Symbol(name) => symbol(name),
        Math::Number { digits, unit } => json!(["number", digits, unit]),
        Math::Sign(sign) => json!(["sign", sign]),
        Math::Unit(unit) => json!(["number", "", unit]),
        Math::Row(parts) => json!(["row", each(parts)]),
        Math::Brackets(inner) => json!(["brackets", node(inner, lang)]),
        Math::Fraction(sides) => json!(["fraction", node(&sides[0], lang), node(&sides[1], lang)]),
        Math::Power(sides) => json!(["power", node(&sides[0], lang), node(&sides[1], lang)]),
        Math::Root(inner) => json!(["root", node(inner, lang)]),
        Math::Abs(inner) => json!(["abs", node(inner, lang)]),
        Math::Call {
            name,
            args,
            governing,
        } => json!([
            "call",
            name,
            each(args),
            governing,
            argument_separator(lang)
        ]),
    }
}
