//! Accepting sample values, and asking about them before they reach a PDF.

use std::sync::Arc;

use crate::calc::text::{Phrase, Text, phrase, text};
use crate::project::samples::{self, Sample};
use crate::tui::app::App;
use crate::tui::form::Tab;
use crate::tui::job::Contents;
use crate::tui::mode::{Deed, Mode, Question};

/// A question has room for no more, and none is accepted unseen.
const MOST_LISTED: usize = 12;

impl App {
    /// Those of the tab, which the user has before their eyes.
    pub(super) fn accept_samples_in_view(&mut self) {
        let (tab, row) = (self.tab(), self.place.row);
        let mut in_view = self.position().samples();
        in_view.retain(|sample| {
            let is_other_row = sample.field.section.rows.is_some() && sample.row != row;
            tab == Tab::Form(sample.field.tab) && (self.table().is_some() || !is_other_row)
        });
        self.session.edit_position(self.place, |position| {
            for sample in &in_view {
                samples::accept(position, sample.field, sample.row);
            }
        });
        self.notify(phrase!(
            "Sample values accepted on this tab: {}. Left in the position: {}.",
            "Beispielwerte dieses Reiters bestätigt: {}. In der Position bleiben: {}.",
            in_view.len(),
            self.position().samples().len()
        ));
    }

    /// With the index of their position.
    fn samples_in(&self, contents: &Contents) -> Vec<(usize, Sample)> {
        let positions = &self.session.project.positions;
        let indices = match contents {
            Contents::Position(index) => *index..index + 1,
            Contents::Study(_) => self.place.position..self.place.position + 1,
            Contents::Project | Contents::Brief | Contents::AllCases => 0..positions.len(),
        };
        let mut found = Vec::new();
        for index in indices {
            let samples = positions[index].samples().into_iter();
            found.extend(samples.map(|sample| (index, sample)));
        }
        found
    }

    pub(super) fn begin_export(&mut self, contents: Contents) {
        let found = self.samples_in(&contents);
        let Some(&(position, first)) = found.first().filter(|_| self.exports_running == 0) else {
            return self.ask_where_to_export(contents);
        };
        let mut listed: Vec<Phrase> = Vec::new();
        for &(index, sample) in found.iter().take(MOST_LISTED) {
            listed.push(self.sample_in_words(index, sample));
        }
        let mut answers = vec![(
            text("Review", "Prüfen"),
            Deed::GoToSpot(position, first.spot()),
        )];
        if found.len() > MOST_LISTED {
            let more = found.len() - MOST_LISTED;
            listed.push(phrase!("and {} more", "und {} weitere", more));
        } else {
            let accept = Deed::AcceptSamples(contents.clone());
            answers.insert(0, (text("Accept", "Bestätigen"), accept));
        }
        let as_it_is = match contents {
            Contents::Study(_) => text("Export anyway", "Trotzdem ausgeben"),
            _ => text("Export with a mark", "Mit Vermerk ausgeben"),
        };
        answers.push((as_it_is, Deed::AskWhereToExport(contents)));
        let text = phrase!(
            "These are sample values that you have not entered: {}.",
            "Diese Beispielwerte haben Sie nicht eingegeben: {}.",
            Phrase::joined(listed, Text::same("; "))
        );
        self.mode = Mode::Ask(Question { text, answers });
    }

    fn sample_in_words(&self, index: usize, Sample { field, row }: Sample) -> Phrase {
        let positions = &self.session.project.positions;
        let (position, mut parts) = (&positions[index], Vec::<Phrase>::new());
        if positions.len() > 1 {
            parts.push(position.id().into());
        }
        let rows = position.rows(field.section);
        if rows.len() > 1 {
            let number = (row + 1).to_string();
            parts.push(rows[row].get("name").unwrap_or(&number).into());
        }
        parts.push(field.label().into());
        let written = position.get(field, row).unwrap_or_default();
        parts.push(match field.read(written) {
            Ok(understood) => field.shown(&understood.value).into(),
            Err(_) => written.into(),
        });
        Phrase::joined(parts, Text::same(" "))
    }

    pub(super) fn accept_samples_and_export(&mut self, contents: Contents) {
        let found = self.samples_in(&contents);
        self.session.edit(self.place, |project| {
            for (index, sample) in found {
                let position = Arc::make_mut(&mut project.positions[index]);
                samples::accept(position, sample.field, sample.row);
            }
        });
        self.ask_where_to_export(contents);
    }
}
