//! Where in a case a value or a check belongs.

use super::text::{Text, text};

/// A section of the wall, or a combination of loads.
#[derive(Debug, PartialEq, Eq)]
pub struct Place {
    pub id: &'static str,
    pub title: Text,
    pub short: Text,
}

pub const HEAD: &Place = &Place {
    id: "head",
    title: text("Head of the wall", "Wandkopf"),
    short: text("head", "Kopf"),
};
pub const MID: &Place = &Place {
    id: "mid",
    title: text("Mid-height", "Wandmitte"),
    short: text("mid", "Mitte"),
};
pub const FOOT: &Place = &Place {
    id: "foot",
    title: text("Foot of the wall", "Wandfuß"),
    short: text("foot", "Fuß"),
};

/// Places within each other, from the outermost in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Location([Option<&'static Place>; 3]);

impl Location {
    pub fn places(self) -> impl Iterator<Item = &'static Place> {
        self.0.into_iter().flatten()
    }

    pub(super) fn inside(mut self, place: &'static Place) -> Self {
        self.0[self.places().count()] = Some(place);
        self
    }

    /// As JSON and CSV name it; none outside any place.
    pub fn id(self) -> Option<String> {
        let ids: Vec<&str> = self.places().map(|place| place.id).collect();
        (!ids.is_empty()).then(|| ids.join("_"))
    }
}
