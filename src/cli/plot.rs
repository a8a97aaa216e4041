//! `mauer plot`.

use super::console::{Console, Done, Exit};
use super::open::Selection;
use crate::calc::message::Message;
use crate::calc::text::{Phrase, phrase};
use crate::plot::line::{Line, Role};
use crate::project::outcome::Outcome;

#[derive(Debug, clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    selection: Selection,
    /// The figure's name, or `all` [default: the method's main figure]
    #[arg(long, value_name = "NAME")]
    figure: Option<String>,
    /// The load case to draw for, by name or number [default: the one that governs]
    #[arg(long, value_name = "NAME")]
    case: Option<String>,
    /// Columns [default: the terminal's]
    #[arg(long, value_parser = clap::value_parser!(u16).range(30..=1000))]
    width: Option<u16>,
    /// Rows
    #[arg(long, default_value = "22", value_parser = clap::value_parser!(u16).range(8..=500))]
    height: u16,
}

pub fn run(arguments: &Arguments, console: &Console) -> Done {
    let outcomes = arguments.selection.open(console)?.sound_outcomes()?;
    let width = arguments.width.map_or(console.page().width, usize::from);
    let is_wanted = |index: usize, id: &str| {
        arguments.figure.as_ref().map_or(index == 0, |name| {
            name == "all" || name.eq_ignore_ascii_case(id)
        })
    };
    let mut lines = Vec::new();
    for outcome in &outcomes {
        let Some(row) = outcome.row_named(arguments.case.as_deref(), console.voice.lang) else {
            continue;
        };
        for (index, kind) in outcome
            .figure_kinds()
            .iter()
            .enumerate()
            .filter(|(index, kind)| is_wanted(*index, kind.id))
        {
            let title = console.voice.say(phrase!(
                "{}  {}  ",
                "{}  {}  ",
                outcome.position.id(),
                kind.title
            ));
            lines.push(Line::of(title, Role::Strong).and(
                console.voice.say(outcome.sheet.verdict_words()),
                outcome.verdict().into(),
            ));
            lines.extend(
                outcome
                    .figure(index, row)
                    .into_iter()
                    .flat_map(|figure| figure.draw(width, arguments.height.into(), console.voice)),
            );
            lines.push(Line::default());
        }
    }
    if lines.is_empty() {
        let mut names: Vec<&str> = outcomes
            .iter()
            .flat_map(Outcome::figure_kinds)
            .map(|kind| kind.id)
            .collect();
        names.sort_unstable();
        names.dedup();
        let text = phrase!(
            "No position has this figure and load case.",
            "Keine Position hat dieses Bild und diesen Lastfall."
        );
        return Err(
            console.refuse(Message::invalid("no-figure", text).hint(phrase!(
                "The figures are: {}.",
                "Die Bilder heißen: {}.",
                Phrase::list(names)
            ))),
        );
    }
    console.print(&lines).map(|()| Exit::Success)
}
