//! Binds separately typeset pieces into one document. Typeset as a whole, each position would hold on to some 12 MB.

use typst::foundations::Content;
use typst::introspection::{Location, Tag};
use typst::layout::{Frame, FrameItem, GroupItem, Point};
use typst::model::{Document, HeadingElem};
use typst::pdf::AttachElem;
use typst::visualize::{FixedStroke, Paint};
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
            page.frame = self.lightened(&page.frame);
            self.pages.push(page);
        }
    }

    /// The same picture in a fraction of the memory, which is what limits the length of a report.
    fn lightened(&mut self, frame: &Frame) -> Frame {
        let mut items = Vec::new();
        self.gather(frame, Point::zero(), &mut items);
        let mut light = Frame::new(frame.size(), frame.kind());
        light.push_multiple(items);
        light
    }

    /// Drops the groups and marks that served the layout, but for the marks that become bookmarks and the attachment.
    fn gather(&mut self, frame: &Frame, offset: Point, items: &mut Vec<(Point, FrameItem)>) {
        for (place, item) in frame.items() {
            let place = offset + *place;
            match item {
                FrameItem::Group(group) if only_places_its_items(group) => {
                    self.gather(&group.frame, place, items);
                }
                FrameItem::Group(group) => {
                    let light = GroupItem {
                        frame: self.lightened(&group.frame),
                        parent: None,
                        ..group.clone()
                    };
                    items.push((place, FrameItem::Group(light)));
                }
                FrameItem::Tag(Tag::Start(element, flags)) if is_needed(element) => {
                    let mut element = element.clone();
                    self.locations += 1;
                    element.set_location(Location::new(self.locations));
                    items.push((place, FrameItem::Tag(Tag::Start(element, *flags))));
                }
                FrameItem::Tag(_) => {}
                other => items.push((place, other.clone())),
            }
        }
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
            let mut both = Frame::hard(page.frame.size());
            both.push_frame(Point::zero(), std::mem::take(&mut page.frame));
            both.push_frame(Point::zero(), self.lightened(&footer.frame));
            page.frame = both;
        }
        PagedDocument::new(pages.into(), footers.info().clone())
    }
}

fn is_needed(element: &Content) -> bool {
    element.is::<HeadingElem>() || element.is::<AttachElem>()
}

fn only_places_its_items(group: &GroupItem) -> bool {
    group.transform.is_identity() && group.clip.is_none() && !has_pattern(&group.frame)
}

/// A gradient or a tiling may be laid out by the frame around it.
fn has_pattern(frame: &Frame) -> bool {
    let is_pattern = |paint: &Paint| !matches!(paint, Paint::Solid(_));
    let has_one = |fill: Option<&Paint>, stroke: &Option<FixedStroke>| {
        fill.is_some_and(is_pattern) || stroke.iter().any(|stroke| is_pattern(&stroke.paint))
    };
    frame.items().any(|(_, item)| match item {
        FrameItem::Group(group) => has_pattern(&group.frame),
        FrameItem::Text(run) => has_one(Some(&run.fill), &run.stroke),
        FrameItem::Shape(shape, _) => has_one(shape.fill.as_ref(), &shape.stroke),
        _ => false,
    })
}
