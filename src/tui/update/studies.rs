//! Starting a study, reading it, and pinning a curve.

use std::sync::Arc;

use super::moved;
use crate::calc::check::Verdict;
use crate::calc::field::Field;
use crate::calc::text::{Phrase, phrase, text};
use crate::plot::Figure;
use crate::project::draft::Position;
use crate::study::compare;
use crate::study::sweep::Variation;
use crate::tui::app::{App, Request};
use crate::tui::command::Command;
use crate::tui::job::{Finished, Job};
use crate::tui::keys::Key;
use crate::tui::mode::{Deed, Mode, Offer, Picker};
use crate::tui::reading::{Matter, Reading, Stage, Study};

fn progress(percent: usize) -> Phrase {
    phrase!(
        "Sweep: {} % done. Changing a value stops it.",
        "Variation: {} % gerechnet. Eine Änderung bricht sie ab.",
        percent
    )
}

impl App {
    pub(super) fn start_study(&mut self, study: Study) {
        let outcome = &self.live.outcome;
        match study {
            _ if self.is_studying => self.notify(phrase!(
                "A study is still running.",
                "Eine Untersuchung läuft noch."
            )),
            Study::Size | Study::Sweep(..) | Study::Compare
                if self.is_stale || outcome.verdict() == Verdict::Invalid =>
            {
                self.notify(phrase!(
                    "This needs a position with a result.",
                    "Dafür braucht die Position ein Ergebnis."
                ))
            }
            Study::Compare if !compare::suits(outcome) => self.complain(compare::refusal()),
            _ => {
                self.requests.push(Request::Start(
                    Job::Study(study, Arc::clone(outcome), self.load).into(),
                ));
                self.is_studying = true;
            }
        }
    }

    pub(super) fn finish(&mut self, finished: Finished) {
        match finished {
            Finished::Calculated(live) => (self.live, self.is_calculating) = (live, false),
            Finished::Surveyed(survey) => self.watch.take_in(*survey),
            Finished::StudiedAcross(project, reading) => {
                self.is_studying = false;
                let is_wanted =
                    matches!(self.mode, Mode::Browse) && self.session.project.is_same(&project);
                match reading {
                    Ok(reading) if is_wanted => self.mode = Mode::Read(reading),
                    Ok(_) => self.notify(phrase!(
                        "The study was dropped, as the project changed.",
                        "Die Untersuchung wurde verworfen, da sich das Projekt geändert hat."
                    )),
                    Err(message) => self.complain(*message),
                }
            }
            Finished::Exported(result) => self.exported(result),
            Finished::Studied(outcome, stage) => self.studied(&outcome.position, stage),
        }
    }

    /// A study is dropped if the user has gone on to something else.
    fn studied(&mut self, subject: &Position, stage: Stage) {
        self.is_studying = false;
        let shown = self.percent_studied.take().map(progress);
        self.notice
            .take_if(|(words, _)| Some(&*words) == shown.as_ref());
        let is_current = *self.position_in_context() == *subject;
        let is_free = matches!(self.mode, Mode::Browse | Mode::Zoom);
        match stage {
            Stage::Unfinished(sweep) if is_current => {
                self.is_studying = true;
                let percent = 100 * sweep.done() / sweep.count();
                self.percent_studied = Some(percent);
                // Any other notice matters more.
                if self.notice.is_none() {
                    self.notify(progress(percent));
                }
                self.requests.push(Request::Start(Job::Sweep(sweep).into()));
            }
            Stage::Done(reading) if is_current && is_free => self.mode = Mode::Read(reading),
            Stage::Unsuitable => self.complain(compare::refusal()),
            _ => self.notify(phrase!(
                "The study was dropped, as the position changed.",
                "Die Untersuchung wurde verworfen, da sich die Position geändert hat."
            )),
        }
    }

    /// Asks for the field to vary, or with `first` for a second one.
    pub(super) fn choose_variation(&mut self, first: Option<&'static Field>) {
        let inputs = &self.binding.inputs;
        let is_offered = |field: &&Field| {
            Variation::suits(field) && self.applies(field, self.load) && Some(*field) != first
        };
        let mut fields: Vec<&'static Field> = self
            .position()
            .method()
            .into_iter()
            .flat_map(|method| method.fields())
            .filter(is_offered)
            .collect();
        let tabs = self.tabs();
        fields.sort_by_key(|field| tabs.iter().position(|tab| tab.title() == field.tab));
        let sweep = |first, second: Option<&'static Field>| {
            Deed::Study(Study::Sweep(
                Variation::usual(first, inputs, 20),
                second.map(|second| Variation::usual(second, inputs, 3)),
            ))
        };
        let offer = |field: &&'static Field| Offer {
            group: self.voice.say(field.tab),
            label: self
                .voice
                .say(phrase!("{} {}", "{} {}", field.label(), field.var.symbol)),
            detail: field.key().to_owned(),
            deed: first.map_or(Deed::Vary(field), |first| sweep(first, Some(field))),
        };
        let alone = first.map(|first| Offer {
            group: String::new(),
            label: self.voice.say(text("No second field", "Kein zweites Feld")),
            detail: String::new(),
            deed: sweep(first, None),
        });
        let (title, selected) = match first {
            None => (
                text("Vary which field?", "Welches Feld variieren?"),
                fields
                    .iter()
                    .position(|field| Some(*field) == self.focused_field()),
            ),
            Some(_) => (
                text("A curve for each value of…", "Eine Kurve je Wert von…"),
                None,
            ),
        };
        self.mode = Mode::Pick(Picker::new(
            title,
            alone.into_iter().chain(fields.iter().map(offer)).collect(),
            selected.unwrap_or(0),
        ));
    }

    /// Pins a figure's curves, or lets go of those that are pinned.
    pub(super) fn pin(&mut self, figure: Option<Figure>) {
        let words = match (self.pinned.take(), figure) {
            (Some(_), _) => phrase!(
                "The pinned curve is gone.",
                "Die festgehaltene Kurve ist entfernt."
            ),
            (None, Some(Figure::Chart(chart))) => {
                self.pinned = Some(chart);
                phrase!(
                    "Pinned. It stays behind the next curves until {}.",
                    "Festgehalten. Sie bleibt bis {} hinter den nächsten Kurven.",
                    self.keymap.way_to(Command::Pin)
                )
            }
            (None, _) => phrase!("This figure has no curve.", "Dieses Bild hat keine Kurve."),
        };
        self.notify(words);
    }

    pub(super) fn press_in_reading(
        &mut self,
        mut reading: Box<Reading>,
        key: Key,
        command: Option<Command>,
    ) -> Option<Command> {
        let rank = key
            .letter()
            .and_then(|letter| letter.to_digit(10))
            .or((command == Some(Command::Accept)).then_some(1));
        if let Some(change) = reading
            .change
            .as_ref()
            .filter(|_| command == Some(Command::Accept))
        {
            self.write_slot(change.slot, &change.written);
            self.tell_of_applied(change.written.as_str().into());
            return None;
        }
        if let Some(proposal) =
            rank.and_then(|rank| reading.proposals.get((rank as usize).checked_sub(1)?))
        {
            self.session.edit_position(self.place, |position| {
                *position = Position::clone(&proposal.outcome.position)
            });
            self.tell_of_applied(proposal.values());
            return None;
        }
        match (command, reading.article()) {
            (
                Some(
                    Command::Back
                    | Command::Quit
                    | Command::NextTab
                    | Command::PreviousTab
                    | Command::Size
                    | Command::Sweep
                    | Command::Compare,
                ),
                _,
            ) => return command,
            (Some(Command::Export), Some(article)) => {
                self.begin_export(crate::tui::job::Contents::Study(Arc::clone(article)));
                return None;
            }
            (Some(Command::Pin), _) => self.pin(reading.figure().cloned()),
            (Some(Command::Language), _) => self.run(Command::Language),
            (Some(command), _) => {
                reading.scroll = moved(reading.scroll, reading.lines.len(), self.page(), command)
                    .unwrap_or(reading.scroll)
            }
            (None, _) => {}
        }
        self.mode = Mode::Read(reading);
        None
    }

    fn tell_of_applied(&mut self, values: Phrase) {
        self.notify(phrase!(
            "Applied {}. {} undoes it.",
            "{} übernommen. {} macht es rückgängig.",
            values,
            self.keymap.way_to(Command::Undo)
        ));
    }

    /// Moves through the matrix of parts, and opens one.
    pub(super) fn press_in_matrix(&mut self, command: Option<Command>) -> Option<Command> {
        let (outcome, [row, column]) = (&self.live.outcome, self.matrix_cell);
        let matrix = &outcome.sheet.matrix;
        match command? {
            Command::Left => self.matrix_cell[1] = column.saturating_sub(1),
            Command::Right => {
                self.matrix_cell[1] = (column + 1).min(matrix.columns.len().saturating_sub(1))
            }
            Command::Accept => {
                let cell = (*outcome.sheet.cells_of_parts().get(row)?.get(column)?)?;
                let part = outcome
                    .part(cell.case, self.voice.lang)
                    .filter(|_| !self.is_stale)?;
                self.mode = Mode::Read(Reading::of(Matter::Part(part.into())).into());
            }
            other => match moved(row, matrix.rows.len(), self.page() / 2, other) {
                Some(row) => self.matrix_cell[0] = row,
                None => return command,
            },
        }
        None
    }
}
