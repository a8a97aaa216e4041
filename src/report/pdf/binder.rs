//! Binds separately typeset pieces into one document. Typeset as a whole, each position would hold on to some 12 MB.

use typst::foundations::Content;
use typst::introspection::{Location, Tag};
use typst::layout::{Frame, FrameItem, Point};
use typst::model::{Document, HeadingElem};
use typst::pdf::AttachElem;
use typst_layout::{Page, PagedDocument};

#[derive(Default)]
pub struct Binder {
    pub pages: Vec<Page>,
    /// Pieces from one template give their elements the same locations, so each gets a new one.
    locations: u128,
}

impl Binder {
    pub fn append(&mut self, piece: &PagedDocument) {
        for mut page in piece.pages().iter().cloned() {
            self.lighten(&mut page.frame);
            self.pages.push(page);
        }
    }

    /// Drops the marks that served the layout, but for those that become bookmarks and the attachment.
    fn lighten(&mut self, frame: &mut Frame) {
        let is_needed =
            |element: &Content| element.is::<HeadingElem>() || element.is::<AttachElem>();
        frame.retain(|item| {
            match item {
                FrameItem::Group(group) => {
                    group.parent = None;
                    self.lighten(&mut group.frame);
                }
                FrameItem::Tag(Tag::Start(element, _)) if is_needed(element) => {
                    self.locations += 1;
                    element.set_location(Location::new(self.locations));
                }
                FrameItem::Tag(_) => return false,
                _ => {}
            }
            true
        });
    }

    pub fn prepend(&mut self, piece: &PagedDocument) {
        let body = std::mem::take(&mut self.pages);
        self.append(piece);
        self.pages.extend(body);
    }

    /// `footers` has a page for each page, which is laid over it.
    pub fn finish(mut self, footers: &PagedDocument) -> PagedDocument {
        let mut pages = std::mem::take(&mut self.pages);
        for (page, footer) in pages.iter_mut().zip(footers.pages()) {
            let mut overlay = footer.frame.clone();
            self.lighten(&mut overlay);
            page.frame.push_frame(Point::zero(), overlay);
        }
        PagedDocument::new(pages.into(), footers.info().clone())
    }
}
