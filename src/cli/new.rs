//! `mauer new`.

use std::path::PathBuf;

use super::console::{Console, Done, Exit};
use crate::calc::message::Message;
use crate::calc::text::phrase;
use crate::methods::{self, METHODS, Method};
use crate::plot::line::{Role, columns};
use crate::project::bind::suggestion;
use crate::project::starter;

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
}

pub fn run(arguments: &Arguments, console: &Console) -> Done {
    let Some(name) = &arguments.method else { return list(console) };
    let file = starter::file(find_method(name, console)?, console.voice.lang);
    console
        .create(arguments.output.as_deref(), console.data_voice.spell(file).as_bytes(), arguments.force)
        .map(|()| Exit::Success)
}

pub fn find_method(name: &str, console: &Console) -> Done<&'static Method> {
    methods::find(name).ok_or_else(|| {
        let text = phrase!("“{}” is not a method.", "„{}“ ist kein Verfahren.", name);
        console.refuse(
            Message::invalid("unknown-method", text).hint(suggestion(name, METHODS.iter().map(|method| method.id))),
        )
    })
}

fn list(console: &Console) -> Done {
    let say = |words| console.voice.say(words);
    let row = |method: &&Method| {
        vec![(method.id.to_owned(), Role::Strong), (say(method.title), Role::Plain), (say(method.standard), Role::Dim)]
    };
    console.print(&columns(&METHODS.iter().map(row).collect::<Vec<_>>(), |_| false)).map(|()| Exit::Success)
}
