//! Words in both languages, and sentences with values put in.

use std::borrow::Cow;

use jiff::civil::Date;

use super::fact::OfFact;
use super::number::{Amount, fixed, utilisation};

const DATE: Text = text("%Y-%m-%d", "%d.%m.%Y");

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Lang {
    #[default]
    En,
    De,
}

impl Lang {
    pub fn code(self) -> &'static str {
        text("en", "de").get(self)
    }

    pub fn from_code(code: &str) -> Option<Self> {
        [Self::En, Self::De]
            .into_iter()
            .find(|lang| lang.code().eq_ignore_ascii_case(code.trim()))
    }

    pub fn other(self) -> Self {
        if self == Self::En { Self::De } else { Self::En }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Text {
    pub en: &'static str,
    pub de: &'static str,
}

pub const fn text(en: &'static str, de: &'static str) -> Text {
    Text { en, de }
}

impl Text {
    pub const EMPTY: Self = Self::same("");

    pub const fn same(words: &'static str) -> Self {
        text(words, words)
    }

    pub const fn get(self, lang: Lang) -> &'static str {
        match lang {
            Lang::En => self.en,
            Lang::De => self.de,
        }
    }
}

/// A sentence whose `{}` places are filled when the language is known.
#[derive(Clone, Debug, PartialEq)]
pub struct Phrase(Wording);

#[derive(Clone, Debug, PartialEq)]
enum Wording {
    Filled {
        template: Text,
        args: Vec<Arg>,
    },
    /// Every proof has several, and few are ever read.
    OfFact(OfFact),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Arg {
    Amount(Amount),
    /// A plain number with so many decimals.
    Fixed(f64, usize),
    Utilisation(Option<f64>),
    /// Words that stand as they are, such as a user's.
    Verbatim(String),
    Phrase(Phrase),
    Date(Date),
}

/// A piece of a finished sentence. Print sets a symbol with its subscript.
#[derive(Clone, Debug, PartialEq)]
pub enum Run {
    Words(String),
    Symbol(String),
}

macro_rules! phrase {
    ($en:expr, $de:expr $(, $arg:expr)* $(,)?) => {
        $crate::calc::text::Phrase::new(
            $crate::calc::text::text($en, $de),
            vec![$($crate::calc::text::Arg::from($arg)),*],
        )
    };
}
pub(crate) use phrase;

impl Phrase {
    pub fn new(template: Text, args: Vec<Arg>) -> Self {
        debug_assert_eq!(
            template.en.matches("{}").count(),
            args.len(),
            "{}",
            template.en
        );
        debug_assert_eq!(
            template.de.matches("{}").count(),
            args.len(),
            "{}",
            template.de
        );
        Self(Wording::Filled { template, args })
    }

    /// The parts one after the other, with `separator` between them.
    pub fn joined<T: Into<Arg>>(parts: impl IntoIterator<Item = T>, separator: Text) -> Self {
        let mut args = Vec::new();
        for part in parts {
            if !args.is_empty() {
                args.push(separator.into());
            }
            args.push(part.into());
        }
        Self(Wording::Filled {
            template: Text::EMPTY,
            args,
        })
    }

    pub fn list<T: Into<Arg>>(parts: impl IntoIterator<Item = T>) -> Self {
        Self::joined(parts, Text::same(", "))
    }

    pub fn say(&self, lang: Lang) -> String {
        let mut sentence = String::new();
        self.visit(lang, &mut |piece, _| sentence.push_str(piece));
        sentence
    }

    pub fn runs(&self, lang: Lang) -> Vec<Run> {
        let mut runs = Vec::new();
        self.visit(lang, &mut |piece, ours| match ours {
            true => split_symbols(piece, &mut runs),
            false => push_words(&mut runs, piece),
        });
        runs
    }

    /// Hands over each piece, and whether the program wrote it.
    fn visit(&self, lang: Lang, take: &mut dyn FnMut(&str, bool)) {
        let (template, args) = match &self.0 {
            Wording::Filled { template, args } => (template, args),
            Wording::OfFact(words) => return words.words().visit(lang, take),
        };
        let mut pieces = template.get(lang).split("{}");
        for arg in args {
            take(pieces.next().unwrap_or_default(), true);
            match arg {
                Arg::Amount(amount) => take(&amount.show(lang), false),
                Arg::Fixed(number, decimals) => take(&fixed(*number, *decimals, lang), false),
                Arg::Utilisation(ratio) => take(&utilisation(*ratio, lang), false),
                Arg::Verbatim(words) => take(&printable(words), false),
                Arg::Phrase(phrase) => phrase.visit(lang, take),
                Arg::Date(date) => take(&date.strftime(DATE.get(lang)).to_string(), false),
            }
        }
        pieces.for_each(|piece| take(piece, true));
    }
}

fn push_words(runs: &mut Vec<Run>, words: &str) {
    match runs.last_mut() {
        Some(Run::Words(last)) => last.push_str(words),
        _ if words.is_empty() => {}
        _ => runs.push(Run::Words(words.to_owned())),
    }
}

/// A symbol is one letter, an underscore and a subscript, such as `f_b,V`.
fn split_symbols(piece: &str, runs: &mut Vec<Run>) {
    let in_word = |c: char| c.is_alphanumeric() && !"²³".contains(c) || "_,∞".contains(c);
    let mut rest = piece;
    while let Some(start) = rest.find(in_word) {
        let (gap, tail) = rest.split_at(start);
        let whole = &tail[..tail.find(|c| !in_word(c)).unwrap_or(tail.len())];
        let word = whole.trim_end_matches(',');
        push_words(runs, gap);
        match word.split_once('_') {
            Some((base, sub)) if is_one_letter(base) && !sub.contains('_') => {
                runs.push(Run::Symbol(word.into()))
            }
            _ => push_words(runs, word),
        }
        push_words(runs, &whole[word.len()..]);
        rest = &tail[whole.len()..];
    }
    push_words(runs, rest);
}

/// A sum or a difference of one counts too.
fn is_one_letter(base: &str) -> bool {
    let letter = base
        .strip_prefix(['Σ', 'Δ'])
        .filter(|rest| !rest.is_empty());
    letter.unwrap_or(base).chars().count() == 1
}

/// Replaces what could steer a terminal or reorder a line.
pub fn printable(words: &str) -> Cow<'_, str> {
    let steers =
        |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if !words.contains(steers) {
        return Cow::Borrowed(words);
    }
    let harmless = |c: char| if c.is_whitespace() { ' ' } else { '?' };
    Cow::Owned(
        words
            .chars()
            .map(|c| if steers(c) { harmless(c) } else { c })
            .collect(),
    )
}

impl From<Text> for Phrase {
    fn from(template: Text) -> Self {
        Self(Wording::Filled {
            template,
            args: Vec::new(),
        })
    }
}

impl From<Arg> for Phrase {
    fn from(arg: Arg) -> Self {
        match arg {
            Arg::Phrase(phrase) => phrase,
            other => Self(Wording::Filled {
                template: Text::EMPTY,
                args: vec![other],
            }),
        }
    }
}

impl From<OfFact> for Phrase {
    fn from(words: OfFact) -> Self {
        Self(Wording::OfFact(words))
    }
}

impl From<&str> for Phrase {
    fn from(words: &str) -> Self {
        Arg::from(words).into()
    }
}

impl From<Phrase> for Arg {
    fn from(phrase: Phrase) -> Self {
        Self::Phrase(phrase)
    }
}

impl From<Text> for Arg {
    fn from(text: Text) -> Self {
        Self::Phrase(text.into())
    }
}

impl From<Amount> for Arg {
    fn from(amount: Amount) -> Self {
        Self::Amount(amount)
    }
}

impl From<&str> for Arg {
    fn from(words: &str) -> Self {
        Self::Verbatim(words.to_owned())
    }
}

impl From<String> for Arg {
    fn from(words: String) -> Self {
        Self::Verbatim(words)
    }
}

impl From<usize> for Arg {
    fn from(count: usize) -> Self {
        Self::Verbatim(count.to_string())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_our_own_words_hold_symbols() {
        let runs = phrase!("{}: f_b,V, slab_span", "{}", "f_k").runs(Lang::En);
        let expected = [
            Run::Words("f_k: ".into()),
            Run::Symbol("f_b,V".into()),
            Run::Words(", slab_span".into()),
        ];
        assert_eq!(runs, expected);
    }

    #[test]
    fn escape_sequences_lose_their_escape() {
        assert_eq!(Phrase::from("a\u{1b}[2J\nb").say(Lang::De), "a?[2J b");
    }
}
