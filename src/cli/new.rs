//! `mauer new`.

use std::path::PathBuf;

use super::console::{Console, Done, Exit};
use crate::calc::field::{Field, LOADS};
use crate::calc::message::Message;
use crate::calc::text::{Arg, phrase};
use crate::calc::value::Value;
use crate::methods::{self, METHODS, Method};
use crate::plot::line::{Role, columns};
use crate::project::bind::suggestion;
use crate::project::{header, import, starter};
use crate::report::csv;

#[derive(Debug, clap::Args)]
pub struct Arguments {
    /// The method; without one, all methods are listed
    method: Option<String>,
    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Replace a file that is already there
    #[arg(long)]
    force: bool,
    /// Write a table for `mauer import` instead
    #[arg(long, requires = "method")]
    csv: bool,
}

pub fn run(arguments: &Arguments, console: &Console) -> Done {
    let Some(name) = &arguments.method else {
        return list(console);
    };
    let method = find_method(name, console)?;
    let file = if arguments.csv {
        table(method, console)?
    } else {
        console
            .data_voice
            .spell(starter::file(method, console.voice.lang))
            .into_bytes()
    };
    console
        .create(arguments.output.as_deref(), &file, arguments.force)
        .map(|()| Exit::Success)
}

/// The starting position as one row, with an empty column for each further field of a load case.
fn table(method: &'static Method, console: &Console) -> Done<Vec<u8>> {
    if method.has_parts() {
        let text = phrase!(
            "A position with storeys does not fit into one table.",
            "Eine Position mit Geschossen passt nicht in eine Tabelle."
        );
        let hint = phrase!(
            "Paste the cells into its tables in the workstation.",
            "Die Zellen in der Oberfläche in ihre Tabellen einfügen."
        );
        return Err(console.refuse(Message::invalid("usage", text).hint(hint)));
    }
    let (position, lang) = (starter::position(method, "W1"), console.voice.lang);
    let mut fields = import::fields_of(method);
    fields.retain(|field| {
        position.get(field, 0).is_some() || field.section.rows.is_some() || **field == header::TITLE
    });
    let cell = |field: &'static Field, row: usize| match position
        .get(field, row)
        .and_then(|written| field.read(written).ok())
        .map(|read| read.value)
    {
        Some(Value::Number(number)) => field.var.of(number).into(),
        Some(other) => field.write(&other).into(),
        None => Arg::from(""),
    };
    let mut writer = csv::Writer::new(console.data_voice);
    writer.row(
        fields
            .iter()
            .map(|field| import::heading_for(field, method, lang).into()),
    );
    for row in 0..position.rows(LOADS).len().max(1) {
        writer.row(fields.iter().map(|field| cell(field, row)));
    }
    Ok(writer.finish())
}

pub fn find_method(name: &str, console: &Console) -> Done<&'static Method> {
    methods::find(name).ok_or_else(|| {
        let text = phrase!("“{}” is not a method.", "„{}“ ist kein Verfahren.", name);
        console.refuse(
            Message::invalid("unknown-method", text)
                .hint(suggestion(name, METHODS.iter().map(|method| method.id))),
        )
    })
}

fn list(console: &Console) -> Done {
    let say = |words| console.voice.say(words);
    let row = |method: &&Method| {
        vec![
            (method.id.to_owned(), Role::Strong),
            (say(method.title), Role::Plain),
            (say(method.standard), Role::Dim),
        ]
    };
    console
        .print(&columns(
            &METHODS.iter().map(row).collect::<Vec<_>>(),
            |_| false,
        ))
        .map(|()| Exit::Success)
}
