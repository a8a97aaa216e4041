//! Messages are written for a file, and name its keys. On screen they use the words of the form instead.

use super::app::App;
use crate::calc::field::{Field, Kind, MATERIALS};
use crate::calc::message::Message;
use crate::calc::sheet::Sheet;
use crate::calc::text::{Lang, Phrase, Text, phrase, text};
use crate::methods::{METHODS, Method};
use crate::plot::line::Line;
use crate::project::bind::UNKNOWN_KEY;
use crate::project::outcome::Outcome;
use crate::report::text::Page;

/// What follows a key in a condition.
const CONDITIONS: [&str; 4] = [" is given", " is left out", " angegeben ist", " fehlt"];

/// The words of one form, in one language.
pub struct Wording {
    fields: Vec<&'static Field>,
    lang: Lang,
}

impl App {
    pub fn wording(&self) -> Wording {
        Wording::of(self.position().method(), self.voice.lang)
    }
}

impl Wording {
    pub fn of(method: Option<&'static Method>, lang: Lang) -> Self {
        let fields = method.into_iter().flat_map(Method::form).collect();
        Self { fields, lang }
    }

    /// For advice, which may be meant for a shell.
    pub fn advice(&self, words: &Phrase) -> Phrase {
        self.statement(&without_flags(&words.say(self.lang)).as_str().into())
    }

    pub fn statement(&self, words: &Phrase) -> Phrase {
        let said = with_labelled_choices(words.say(self.lang), &self.fields, self.lang);
        with_labels(&said, &self.fields, self.lang).as_str().into()
    }

    /// A message about a key that only the file has keeps that key.
    pub fn message(&self, message: &Message) -> Message {
        if message.id == UNKNOWN_KEY {
            return message.clone();
        }
        Message {
            text: self.statement(&message.text),
            hint: message.hint.as_ref().map(|hint| self.advice(hint)),
            ..message.clone()
        }
    }

    /// The summary and every step of a position or a part, and those of its parts that govern.
    pub fn derivation(&self, outcome: &Outcome, page: Page) -> Vec<Line> {
        let (mut shown, mut parts) = (outcome.clone(), outcome.parts(false, self.lang));
        for each in parts.iter_mut().chain([&mut shown]) {
            self.reword(&mut each.sheet);
        }
        [page.summary(&shown), page.derivation_of(&shown, &parts)].concat()
    }

    pub fn reword(&self, sheet: &mut Sheet) {
        for message in &mut sheet.messages {
            *message = self.message(message);
        }
    }
}

/// Without the sentences that advise a flag or a subcommand.
fn without_flags(said: &str) -> String {
    let is_for_shell = |sentence: &&str| {
        let mut words = sentence.split([' ', '(']);
        sentence.contains("`mauer ") || words.any(is_flag)
    };
    let sentences = said.split_inclusive(". ");
    let kept: String = sentences.filter(|each| !is_for_shell(each)).collect();
    kept.trim_end().to_owned()
}

fn is_flag(word: &str) -> bool {
    word.strip_prefix("--")
        .is_some_and(|name| name.starts_with(char::is_alphabetic))
}

fn is_in_name(letter: char) -> bool {
    letter.is_alphanumeric() || "_.-".contains(letter)
}

/// Rewords a sentence that ends with all the choices of a field, as a refusal does.
fn with_labelled_choices(mut said: String, fields: &[&'static Field], lang: Lang) -> String {
    if !said.contains(": ") {
        return said;
    }
    for field in fields {
        // Listing the choices of every field would take most of a frame's time.
        let is_mentioned = match field.kind {
            Kind::Choice { .. } => field
                .choices()
                .take(2)
                .all(|choice| said.contains(choice.key)),
            Kind::Flag => said.contains("true"),
            _ => false,
        };
        if is_mentioned {
            let keys = field.accepts().say(lang);
            let listed = format!(": {keys}.");
            if keys.contains(',') && said.contains(&listed) {
                let labels = format!(": {}.", choice_labels(field, &keys, ", ", lang));
                said = said.replace(&listed, &labels);
            }
        }
    }
    said
}

fn with_labels(said: &str, fields: &[&'static Field], lang: Lang) -> String {
    let (mut result, mut rest) = (String::new(), said);
    while let Some(start) = rest.find(is_in_name) {
        result.push_str(&rest[..start]);
        rest = &rest[start..];
        let whole = &rest[..rest.find(|c| !is_in_name(c)).unwrap_or(rest.len())];
        let name = match whole.trim_end_matches('.') {
            "" => whole,
            name => name,
        };
        rest = &rest[name.len()..];
        // Quoted words are the user's own.
        if result.ends_with(['“', '„']) {
            result.push_str(name);
        } else if let Some(method) = method_named(name, &result) {
            if result.ends_with('`') {
                result.pop();
                rest = rest.strip_prefix('`').unwrap_or(rest);
            }
            result += &title_of(method).say(lang);
        } else if let Some(field) = field_named(name, rest, fields) {
            let label = field.label().get(lang);
            // A label may end with its field's key, as “Design situation” does.
            let is_label = format!("{result}{name}").ends_with(label);
            result.push_str(if is_label { name } else { label });
            rest = rest.strip_prefix(&format!(" ({label})")).unwrap_or(rest);
            if let Some(keys) = keys_of_condition(field, rest) {
                result += &format!(" = {}", choice_labels(field, keys, " | ", lang));
                rest = &rest[" = ".len() + keys.len()..];
            }
        } else {
            result.push_str(name);
        }
    }
    result + rest
}

pub fn title_of(method: &Method) -> Phrase {
    phrase!("“{}” ({})", "„{}“ ({})", method.title, method.standard)
}

/// An id without a hyphen is also a plain word.
fn method_named(name: &str, before: &str) -> Option<&'static Method> {
    let is_marked = name.contains('-') || before.ends_with('`');
    let mut methods = METHODS.iter().copied();
    methods.find(|method| is_marked && method.id == name)
}

/// A key that is the field's symbol, such as f_k, is on screen already.
fn field_named(name: &str, after: &str, fields: &[&'static Field]) -> Option<&'static Field> {
    let is_in_condition = CONDITIONS.iter().any(|words| after.starts_with(words));
    if !is_in_condition && !name.contains(['_', '.']) && !after.starts_with(" = ") {
        return None;
    }
    let is_named = |field: &&Field| {
        let is_key = field.key() == name && !fields.iter().any(|any| any.var.symbol == name);
        let looks_like_key =
            name.contains('_') || is_in_condition || keys_of_condition(field, after).is_some();
        let is_path = name.split_once('.').is_some_and(|(section, key)| {
            key == field.key() && [field.section.key, field.home, MATERIALS.key].contains(&section)
        });
        is_key && looks_like_key || is_path
    };
    fields.iter().copied().find(is_named)
}

fn choices_of(field: &Field) -> Vec<(&'static str, Text)> {
    match field.kind {
        Kind::Flag => vec![("true", text("yes", "ja")), ("false", text("no", "nein"))],
        _ => field
            .choices()
            .map(|choice| (choice.key, choice.label))
            .collect(),
    }
}

/// The `a | b` of a text that starts with ` = a | b`.
fn keys_of_condition<'a>(field: &Field, after: &'a str) -> Option<&'a str> {
    let (listed, choices) = (after.strip_prefix(" = ")?, choices_of(field));
    let (mut start, mut end) = (0, None);
    loop {
        let keys = choices.iter().map(|(key, _)| *key);
        let fitting = keys.filter(|key| listed[start..].starts_with(key));
        let Some(length) = fitting.map(str::len).max() else {
            break;
        };
        end = Some(start + length);
        if !listed[start + length..].starts_with(" | ") {
            break;
        }
        start += length + " | ".len();
    }
    Some(&listed[..end?])
}

fn choice_labels(field: &Field, keys: &str, separator: &str, lang: Lang) -> String {
    let choices = choices_of(field);
    let mut labels = Vec::new();
    for key in keys.split(separator) {
        let choice = choices.iter().find(|choice| choice.0 == key);
        labels.push(choice.map_or(key, |choice| choice.1.get(lang)));
    }
    labels.join(separator)
}
