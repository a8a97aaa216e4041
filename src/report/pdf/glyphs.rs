//! Letters that the fonts lack. They are sought on the finished pages, so those of a user's template count too.

use std::collections::BTreeSet;

use typst::layout::{Frame, FrameItem};
use typst::model::Document;
use typst::text::TextItem;
use typst_layout::PagedDocument;

use crate::calc::message::Message;
use crate::calc::text::phrase;

/// The glyph that a font shows for a letter that it lacks.
const NOT_DEFINED: u16 = 0;

pub fn warn_of_missing(document: &PagedDocument) -> Option<Message> {
    let mut letters = BTreeSet::new();
    for page in document.pages() {
        gather_missing(&page.frame, &mut letters);
    }
    if letters.is_empty() {
        return None;
    }
    let text = phrase!(
        "The report's fonts lack these characters: {}",
        "Diese Zeichen fehlen in den Schriften des Berichts: {}",
        letters.into_iter().collect::<String>()
    );
    let hint = phrase!(
        "Write the names in Latin, Greek or Cyrillic letters.",
        "Die Namen lateinisch, griechisch oder kyrillisch schreiben."
    );
    Some(Message::warning("missing-glyph", text).hint(hint))
}

fn gather_missing(frame: &Frame, letters: &mut BTreeSet<char>) {
    for (_, item) in frame.items() {
        match item {
            FrameItem::Group(group) => gather_missing(&group.frame, letters),
            FrameItem::Text(run) => {
                for glyph in run.glyphs.iter().filter(|glyph| glyph.id == NOT_DEFINED) {
                    letters.extend(run.text.get(glyph.range()).unwrap_or("?").chars());
                }
            }
            _ => {}
        }
    }
}

/// PDF/A forbids the glyph for a missing letter, so a question mark takes its place.
pub fn replace_missing(document: PagedDocument) -> PagedDocument {
    let (mut pages, info) = (document.pages().to_vec(), document.info().clone());
    // Frames that are shared would be copied as they are changed.
    drop(document);
    for page in &mut pages {
        replace_in(&mut page.frame);
    }
    PagedDocument::new(pages.into(), info)
}

fn replace_in(frame: &mut Frame) {
    frame.retain(|item| {
        match item {
            FrameItem::Group(group) => replace_in(&mut group.frame),
            FrameItem::Text(run) => mark_missing(run),
            _ => {}
        }
        true
    });
}

fn mark_missing(run: &mut TextItem) {
    for glyph in &mut run.glyphs {
        if glyph.id == NOT_DEFINED
            && let Some(mark) = run.font.ttf().glyph_index('?')
        {
            glyph.id = mark.0;
        }
    }
}
