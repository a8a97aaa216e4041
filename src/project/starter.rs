//! New positions and starting files, made from the fields' examples.

use std::fmt::Write;

use super::FORMAT;
use super::bind::{UNUSED, bind};
use super::draft::{Position, Record};
use super::save::toml_value;
use super::shared::masonry::is_choice_of_masonry;
use crate::calc::field::{Field, Kind, Presence, Section};
use crate::calc::message::Spot;
use crate::calc::text::{Lang, Phrase, phrase};
use crate::methods::{METHODS, Method, Task};

const COMMENT_WIDTH: usize = 100;

/// What an empty project starts with: the method for one whole wall.
pub fn first_method() -> &'static Method {
    let vertical = METHODS
        .iter()
        .filter(|method| method.task == Task::Vertical);
    let whole = vertical.min_by_key(|method| !method.has_parts());
    whole.unwrap_or(&METHODS[0])
}

/// A position whose values are marked as samples.
pub fn marked(method: &'static Method, id: &str) -> Position {
    let mut position = position(method, id);
    super::samples::mark(&mut position);
    position
}

pub fn position(method: &'static Method, id: &str) -> Position {
    let mut position = Position::default();
    position.head.set("id", id);
    position.head.set("method", method.id);
    for section in method.sections() {
        for (index, row) in rows(method, section).iter().enumerate() {
            for field in method.fields_of(section) {
                position.set(field, index, row.get(field.key()).unwrap_or_default());
            }
        }
    }
    let unused = bind(&position)
        .messages
        .into_iter()
        .filter(|message| message.id == UNUSED);
    unused
        .filter_map(|message| message.spot)
        .for_each(|spot| position.remove(&spot));
    position
}

/// A further row of a list: the required values of the row before it, or else the examples. A storey is a whole copy.
pub fn row(method: &Method, list: &'static Section, before: Option<&Record>) -> Record {
    let mut row = Record::default();
    let examples = rows(method, list);
    let is_copied = |field: &&Field| {
        let is_usual = match list.is_stack() {
            true => field.is_inherited,
            false => field.presence == Presence::Required || field.example.is_some(),
        };
        field.key() != "name" && (is_usual || is_choice_of_masonry(field))
    };
    for field in method.form_of(list).filter(is_copied) {
        row.set(
            field.key(),
            before
                .or(examples.first())
                .and_then(|model| model.get(field.key()))
                .unwrap_or_default(),
        );
        if before.is_none_or(|before| before.is_sample(field.key())) {
            row.mark_as_sample(field.key());
        }
    }
    row
}

/// Empties a row's fields that no longer apply, and gives examples to those that it lacks. Tells whether there were any.
pub fn refit(position: &mut Position, list: &'static Section, row: usize) -> bool {
    let Some(method) = position.method() else {
        return false;
    };
    let before = position.rows(list).get(row).cloned();
    // Each round can bring up further fields that depend on those just set.
    for _ in method.fields_of(list) {
        let messages = bind(position).messages;
        let change = method.fields_of(list).find_map(|field| {
            let message = messages
                .iter()
                .find(|message| message.spot == Some(Spot::of(field, Some(row))))?;
            match message.id {
                UNUSED => Some((field, "")),
                "missing" if !field.applies.is_always() => {
                    Some((field, field.example?.split('|').next()?))
                }
                _ => None,
            }
        });
        let Some((field, written)) = change else {
            break;
        };
        position.set(field, row, written);
        if let Some(record) = position.record_mut(field, row) {
            record.mark_as_sample(field.key());
        }
    }
    position.rows(list).get(row) != before.as_ref()
}

/// The example rows of a section. A list's examples name the values of successive rows, separated by `|`.
fn rows(method: &Method, section: &'static Section) -> Vec<Record> {
    let examples = || {
        method
            .fields_of(section)
            .filter_map(|field| Some((field, field.example?)))
    };
    let row = |index: usize| {
        let mut record = Record::default();
        for (field, example) in examples() {
            record.set(
                field.key(),
                example
                    .split('|')
                    .take(index + 1)
                    .last()
                    .unwrap_or_default(),
            );
        }
        record
    };
    (0..examples()
        .map(|(_, example)| example.split('|').count())
        .max()
        .unwrap_or(0))
        .map(row)
        .collect()
}

/// A valid file that explains every field, with those not in use as comments.
pub fn file(method: &'static Method, lang: Lang) -> String {
    let position = position(method, "W1");
    let mut file = comment(
        &phrase!("{}. {}", "{}. {}", method.title, method.summary),
        lang,
    );
    let _ = write!(
        file,
        "format = {FORMAT}\n\n[project]\nname = \"\"\n\n[[position]]\nid = \"W1\"\ntitle = \"\"\nmethod = \"{}\"\n",
        method.id
    );
    for section in method.sections() {
        let rows = position.rows(section).len();
        for row in 0..rows.max(usize::from(section.rows.is_none())) {
            let (open, close) = if section.rows.is_some() {
                ("[[", "]]")
            } else {
                ("[", "]")
            };
            let _ = writeln!(file, "\n{open}position.{}{close}", section.key);
            for field in method.fields_of(section) {
                let explanation = if row == 0 {
                    comment(&explanation(field), lang)
                } else {
                    String::new()
                };
                let _ = match position.get(field, row) {
                    Some(written) => writeln!(
                        file,
                        "{explanation}{} = {}",
                        field.key(),
                        toml_value(field, written)
                    ),
                    None if row == 0 => {
                        writeln!(
                            file,
                            "{explanation}# {} = {}",
                            field.key(),
                            toml_value(field, placeholder(field))
                        )
                    }
                    None => Ok(()),
                };
            }
        }
    }
    file
}

fn placeholder(field: &Field) -> &'static str {
    if let Presence::Default(default) = field.presence {
        default
    } else {
        ""
    }
}

fn explanation(field: &Field) -> Phrase {
    let mut parts = vec![phrase!("{}: {}", "{}: {}", field.label(), field.help)];
    if !matches!(field.kind, Kind::Flag | Kind::Text) {
        parts.push(phrase!("[{}]", "[{}]", field.accepts()));
    }
    parts.extend(
        field
            .applies
            .describe()
            .map(|condition| phrase!("Only if {}.", "Nur wenn {}.", condition)),
    );
    Phrase::joined(parts, crate::calc::text::Text::same(" "))
}

fn comment(words: &Phrase, lang: Lang) -> String {
    textwrap::wrap(&words.say(lang), COMMENT_WIDTH)
        .iter()
        .map(|line| format!("# {line}\n"))
        .collect()
}
