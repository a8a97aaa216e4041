//! A study's article as text, JSON and CSV.

use serde_json::{Value, json};

use super::text::Page;
use super::{csv, json};
use crate::calc::message::Effect;
use crate::calc::sheet::Entry;
use crate::calc::text::{Arg, Lang, Phrase, phrase};
use crate::plot::line::{Line, Role};
use crate::study::Article;

impl Article {
    /// With the position's id, if it is about one.
    pub fn full_title(&self) -> Phrase {
        match self.position.as_str() {
            "" => self.title.clone(),
            id => phrase!("{} – {}", "{} – {}", id, self.title.clone()),
        }
    }

    /// Without `steps`, only what stands before the first step or condition.
    pub fn lines(&self, page: Page, figure_height: usize, steps: bool) -> Vec<Line> {
        let mut lines = vec![Line::of(page.voice.say(self.full_title()), Role::Strong)];
        for (title, figure) in &self.figures {
            lines.extend(
                (*title != self.title).then(|| Line::of(page.voice.say(title.clone()), Role::Dim)),
            );
            lines.extend(figure.draw(page.width, figure_height, page.voice));
        }
        let entries = &self.sheet.entries;
        let first_step = entries
            .iter()
            .position(|entry| matches!(entry, Entry::Step(_) | Entry::Condition(_)));
        let summary = first_step
            .filter(|_| !steps)
            .map_or(&entries[..], |first| &entries[..first.saturating_sub(1)]);
        let mut rest = [page.entries(summary), page.messages(&self.sheet)];
        if self.sheet.has(Effect::Fails) {
            rest.reverse();
        }
        lines.extend(rest.concat());
        lines
    }

    pub fn json(&self, lang: Lang, steps: bool) -> Value {
        let entries = &self.sheet.entries;
        let remarks = entries.iter().filter_map(|entry| {
            if let Entry::Remark(remark) = entry {
                Some(remark.say(lang))
            } else {
                None
            }
        });
        json!({
            "study": self.study,
            "position": Some(&self.position).filter(|id| !id.is_empty()),
            "title": self.title.say(lang),
            "tables": entries.iter().filter_map(Entry::grid).map(|grid| json::grid(grid, lang)).collect::<Vec<_>>(),
            "steps": entries.iter().filter_map(Entry::step).filter(|_| steps).map(|step| json::step(step, lang)).collect::<Vec<_>>(),
            "remarks": remarks.collect::<Vec<_>>(),
            "messages": self.sheet.messages.iter().map(|message| json::message(message, None, lang)).collect::<Vec<_>>(),
        })
    }

    /// Each table with its own headings, after the position's id, and an empty line below it.
    pub fn csv(&self, writer: &mut csv::Writer) {
        let id = || (!self.position.is_empty()).then(|| Arg::from(self.position.as_str()));
        for grid in self.sheet.entries.iter().filter_map(Entry::grid) {
            writer.row(
                id().map(|_| "position".into())
                    .into_iter()
                    .chain(grid.headings().into_iter().map(Arg::from)),
            );
            grid.rows
                .iter()
                .for_each(|row| writer.row(id().into_iter().chain(row.iter().cloned())));
            writer.row(["", ""].map(Arg::from));
        }
    }
}
