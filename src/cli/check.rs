//! `mauer check`.

use serde_json::json;

use super::Format;
use super::console::{Console, Done};
use super::open::Selection;
use crate::calc::check::Verdict;
use crate::calc::text::{Arg, phrase};
use crate::plot::line::{Line, Role};
use crate::project::FORMAT;
use crate::report::{csv, json};

#[derive(Debug, clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    selection: Selection,
    /// The form of the output
    #[arg(long, default_value = "text", ignore_case = true)]
    format: Format,
    /// Show every step of the calculation
    #[arg(long)]
    steps: bool,
    /// Exit with 1 while any proof is open
    #[arg(long)]
    complete: bool,
}

pub fn run(arguments: &Arguments, console: &Console) -> Done {
    let opened = arguments.selection.open(console)?;
    let mut verdicts = Vec::new();
    let mut with_open_proofs = 0;
    let recording = arguments.steps || arguments.format == Format::Json;
    let outcomes = opened.outcomes(recording).inspect(|outcome| {
        verdicts.push(outcome.verdict());
        with_open_proofs += usize::from(!outcome.sheet.open_proofs().is_empty());
    });
    let overall = |verdicts: &[Verdict]| {
        verdicts
            .iter()
            .copied()
            .max()
            .filter(|_| !opened.has_errors())
            .unwrap_or(Verdict::Invalid)
    };
    let lang = console.voice.lang;
    match arguments.format {
        Format::Text => {
            let page = console.page();
            for outcome in outcomes {
                let steps = if arguments.steps {
                    page.derivation(&outcome)
                } else {
                    Vec::new()
                };
                console.print(&[page.summary(&outcome), steps, vec![Line::default()]].concat())?;
            }
            let passed = verdicts
                .iter()
                .filter(|&&verdict| verdict == Verdict::Pass)
                .count();
            let tally = phrase!(
                "  {} of {} positions pass.",
                "  {} von {} Positionen erfüllt.",
                passed,
                verdicts.len()
            );
            let tally = match with_open_proofs {
                0 => tally,
                count => phrase!(
                    "{} With open proofs: {}.",
                    "{} Mit offenen Nachweisen: {}.",
                    tally,
                    count
                ),
            };
            let verdict = overall(&verdicts);
            console.print(
                &[Line::of(console.voice.say(verdict.label()), verdict.into())
                    .and(console.voice.say(tally), Role::Plain)],
            )?;
        }
        Format::Json => {
            let positions: Vec<_> = outcomes
                .map(|outcome| json::position(&outcome, lang, arguments.steps))
                .collect();
            let problems = opened.document.problems(&opened.document.project);
            let messages: Vec<_> = problems
                .iter()
                .map(|problem| json::message(&problem.message, None, lang))
                .collect();
            let all = json!({ "format": FORMAT, "verdict": overall(&verdicts).key(), "positions": positions, "messages": messages });
            console.write(json::to_text(&all, console.voice.ascii).as_bytes())?;
        }
        Format::Csv => {
            let mut writer = csv::Writer::new(console.data_voice);
            writer.row(
                if arguments.steps {
                    &csv::STEP_COLUMNS[..]
                } else {
                    &csv::CHECK_COLUMNS
                }
                .iter()
                .copied()
                .map(Arg::from),
            );
            outcomes.for_each(|outcome| {
                if arguments.steps {
                    writer.steps(&outcome)
                } else {
                    writer.checks(&outcome)
                }
            });
            console.write(&writer.finish())?;
        }
    }
    let mut verdict = overall(&verdicts);
    if arguments.complete && with_open_proofs > 0 {
        verdict = verdict.max(Verdict::Fail);
    }
    Ok(verdict.into())
}
