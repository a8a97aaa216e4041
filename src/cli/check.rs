//! `mauer check`.

use std::io::{self, BufWriter, Write};

use super::Format;
use super::console::{Console, Done, Exit};
use super::open::{Opened, Selection};
use crate::calc::check::Verdict;
use crate::calc::text::{Arg, Phrase, phrase};
use crate::plot::line::{Line, Role};
use crate::project::outcome::Outcome;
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
    /// List the loads on the foundations of each house instead
    #[arg(long, conflicts_with_all = ["steps", "complete"])]
    foundations: bool,
    /// Give a named value, a default or MASONRY.KEY another value for this run
    #[arg(long, value_name = "NAME=VALUE")]
    set: Vec<String>,
}

/// What is kept of the positions, each of which is dropped once it is written.
#[derive(Default)]
struct Tally {
    positions: usize,
    passed: usize,
    with_open_proofs: usize,
    worst: Option<Verdict>,
}

impl Tally {
    fn add(&mut self, outcome: &Outcome) {
        let verdict = outcome.verdict();
        self.positions += 1;
        self.passed += usize::from(verdict == Verdict::Pass);
        self.with_open_proofs += usize::from(!outcome.sheet.open_proofs().is_empty());
        self.worst = self.worst.max(Some(verdict));
    }

    fn verdict(&self, opened: &Opened) -> Verdict {
        match self.worst {
            Some(worst) if !opened.has_errors() => worst,
            _ => Verdict::Invalid,
        }
    }

    fn words(&self) -> Phrase {
        let passed = phrase!(
            "  {} of {} positions pass.",
            "  {} von {} Positionen erfüllt.",
            self.passed,
            self.positions
        );
        match self.with_open_proofs {
            0 => passed,
            count => phrase!(
                "{} With open proofs: {}.",
                "{} Mit offenen Nachweisen: {}.",
                passed,
                count
            ),
        }
    }
}

pub fn run(arguments: &Arguments, console: &Console) -> Done {
    let opened = arguments.selection.open_with(&arguments.set, console)?;
    if arguments.foundations {
        return super::foundations::run(&opened, arguments.format, console);
    }
    let tally = match arguments.format {
        Format::Text => as_text(&opened, arguments.steps, console),
        Format::Json => as_json(&opened, arguments.steps, console),
        Format::Csv => as_csv(&opened, arguments.steps, console),
    }?;
    let mut verdict = tally.verdict(&opened);
    if arguments.complete && tally.with_open_proofs > 0 {
        verdict = verdict.max(Verdict::Fail);
    }
    Ok(verdict.into())
}

fn as_text(opened: &Opened, with_steps: bool, console: &Console) -> Done<Tally> {
    let (page, mut tally) = (console.page(), Tally::default());
    if with_steps {
        for table in opened.shared_tables() {
            console.print(&[page.grid(&table), vec![Line::default()]].concat())?;
        }
    }
    for outcome in opened.outcomes(with_steps) {
        tally.add(&outcome);
        let mut lines = page.summary(&outcome);
        if with_steps {
            lines.extend(page.derivation(&outcome));
        }
        lines.push(Line::default());
        console.print(&lines)?;
    }
    let (verdict, voice) = (tally.verdict(opened), console.voice);
    let last = Line::of(voice.say(verdict.label()), verdict.into());
    console.print(&[last.and(voice.say(tally.words()), Role::Plain)])?;
    Ok(tally)
}

fn as_csv(opened: &Opened, with_steps: bool, console: &Console) -> Done<Tally> {
    let (mut writer, mut tally) = (csv::Writer::new(console.data_voice), Tally::default());
    let columns: &[&str] = if with_steps {
        &csv::STEP_COLUMNS
    } else {
        &csv::CHECK_COLUMNS
    };
    writer.row(columns.iter().copied().map(Arg::from));
    for outcome in opened.outcomes(with_steps) {
        tally.add(&outcome);
        if with_steps {
            writer.steps(&outcome);
        } else {
            writer.checks(&outcome);
        }
        console.write(&writer.take())?;
    }
    Ok(tally)
}

/// The overall verdict stands before the positions. They are calculated twice rather than all held until it is known.
fn as_json(opened: &Opened, with_steps: bool, console: &Console) -> Done<Tally> {
    let (lang, mut tally) = (console.voice.lang, Tally::default());
    // A single position, which may be a large building, is held in any case.
    let (is_alone, mut only) = (opened.positions().count() == 1, None);
    for outcome in opened.outcomes(with_steps && is_alone) {
        tally.add(&outcome);
        only = is_alone.then_some(outcome);
    }
    let again = (!is_alone).then(|| opened.outcomes_again(with_steps));
    let outcomes = only.into_iter().chain(again.into_iter().flatten());

    let mut messages = Vec::new();
    for problem in &opened.problems {
        messages.push(json::message(&problem.message, None, lang));
    }
    let values = json::named_values(&opened.scope.borrow());
    let results = json::results(
        tally.verdict(opened),
        values,
        outcomes,
        messages,
        lang,
        with_steps,
    );
    let mut output = BufWriter::with_capacity(1 << 16, Output(console));
    let written =
        json::write(&results, console.voice.ascii, &mut output).and_then(|()| output.flush());
    // Dropped whole, it would try once more, and repeat the error.
    drop(output.into_parts());
    written.map(|()| tally).map_err(|_| Exit::BadInput)
}

/// Standard output. An error has been reported by the time it is returned.
struct Output<'a>(&'a Console);

impl Write for Output<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self.0.write(bytes) {
            Ok(()) => Ok(bytes.len()),
            Err(_) => Err(io::ErrorKind::Other.into()),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
