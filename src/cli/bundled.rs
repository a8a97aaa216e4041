//! What is built into the program and can be written out: examples, templates, themes, completions and licences.

use std::path::{Path, PathBuf};

use clap::CommandFactory;

use super::console::{Console, Done, Exit};
use crate::calc::message::Message;
use crate::calc::text::phrase;
use crate::plot::line::{Role, columns};
use crate::project::bind::suggestion;
use crate::project::examples::{self, EXAMPLES};
use crate::report::pdf::template;

const LICENCES: [&str; 5] = [
    include_str!("../../LICENSE-MIT"),
    include_str!("../../LICENSE-APACHE"),
    include_str!("../../THIRD-PARTY.md"),
    include_str!("../../assets/fonts/OFL.txt"),
    include_str!("../../assets/fonts/GUST-FONT-LICENSE.txt"),
];

#[derive(Debug, clap::Args)]
pub struct ExampleArguments {
    /// The example; without one, all are listed
    name: Option<String>,
    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Replace a file that is already there
    #[arg(long)]
    force: bool,
}

#[derive(Debug, clap::Args)]
pub struct FolderArguments {
    /// The folder to write into; it is made if need be
    folder: PathBuf,
    /// Replace files that are already there
    #[arg(long)]
    force: bool,
}

pub fn example(arguments: &ExampleArguments, console: &Console) -> Done {
    let Some(name) = &arguments.name else {
        let row = |(name, text): &(&str, &str)| {
            vec![
                ((*name).to_owned(), Role::Strong),
                (console.voice.say(examples::title(text)), Role::Plain),
            ]
        };
        return console
            .print(&columns(
                &EXAMPLES.iter().map(row).collect::<Vec<_>>(),
                |_| false,
            ))
            .map(|()| Exit::Success);
    };
    let (_, text) = EXAMPLES
        .iter()
        .find(|example| {
            example
                .0
                .eq_ignore_ascii_case(name.trim_end_matches(".toml"))
        })
        .ok_or_else(|| {
            let text = phrase!(
                "There is no example “{}”.",
                "Es gibt kein Beispiel „{}“.",
                name.as_str()
            );
            console.refuse(
                Message::invalid("no-example", text)
                    .hint(suggestion(name, EXAMPLES.iter().map(|example| example.0))),
            )
        })?;
    console
        .create(
            arguments.output.as_deref(),
            text.as_bytes(),
            arguments.force,
        )
        .map(|()| Exit::Success)
}

pub fn templates(arguments: &FolderArguments, console: &Console) -> Done {
    arguments.write(
        template::FILES
            .iter()
            .map(|(name, text)| (PathBuf::from(name), *text)),
        console,
    )
}

pub fn themes(arguments: &FolderArguments, console: &Console) -> Done {
    arguments.write(
        crate::tui::THEMES
            .iter()
            .map(|(name, text)| (Path::new(name).with_extension("toml"), *text)),
        console,
    )
}

impl FolderArguments {
    fn write<'a>(
        &self,
        mut files: impl Iterator<Item = (PathBuf, &'a str)>,
        console: &Console,
    ) -> Done {
        // If this fails, writing the first file says why.
        let _ = std::fs::create_dir_all(&self.folder);
        files
            .try_for_each(|(name, text)| {
                console.create(Some(&self.folder.join(name)), text.as_bytes(), self.force)
            })
            .map(|()| Exit::Success)
    }
}

pub fn completions(shell: clap_complete::Shell, console: &Console) -> Done {
    let mut script = Vec::new();
    clap_complete::generate(
        shell,
        &mut super::Arguments::command(),
        "mauer",
        &mut script,
    );
    console.write(&script).map(|()| Exit::Success)
}

/// One page, with the options of every subcommand.
pub fn man(console: &Console) -> Done {
    let (command, mut page) = (super::Arguments::command(), Vec::new());
    // Writing to memory cannot fail.
    let _ = clap_mangen::Man::new(command.clone()).render(&mut page);
    for subcommand in command.get_subcommands() {
        let mut options = Vec::new();
        let _ = clap_mangen::Man::new(subcommand.clone()).render_options_section(&mut options);
        let heading = format!(".SH \"MAUER {}\"", subcommand.get_name().to_uppercase());
        page.extend(
            String::from_utf8_lossy(&options)
                .replace(".SH OPTIONS", &heading)
                .bytes(),
        );
    }
    console.write(&page).map(|()| Exit::Success)
}

pub fn licences(console: &Console) -> Done {
    console
        .write(console.voice.spell(LICENCES.join("\n\n")).as_bytes())
        .map(|()| Exit::Success)
}
