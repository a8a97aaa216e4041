//! What stands on the Values tab.

#[cfg(test)]
mod tests;

use super::app::App;
use super::form::Item;
use crate::calc::field::{Field, Section};
use crate::calc::message::Spot;
use crate::calc::text::{Text, text};
use crate::calc::unit::ONE;
use crate::project::draft::Record;
use crate::project::shared::scope::Node;
use crate::project::shared::slot::Slot;
use crate::project::shared::users::Used;
use crate::project::shared::{DEFAULTS, MASONRY, Shared, VALUES, defaults, masonry};

pub const TITLE: Text = text("Values", "Werte");

/// Stands for any named value in the editor.
pub const ANY_VALUE: &Field = &Section {
    key: VALUES,
    tab: TITLE,
    rows: None,
}
.field("value", "Value", "Wert")
.quantity("", ONE, [f64::MIN, f64::MAX, 1.0])
.help(
    "A number with its unit, or a formula that starts with =.",
    "Eine Zahl mit Einheit oder eine Formel, die mit = beginnt.",
);

#[derive(Clone, Debug, PartialEq)]
pub enum SharedItem {
    Slot(Slot),
    NewValue,
    Masonry(usize),
    NewMasonry,
    /// A key that no masonry has, or with `None` no default.
    Stray(Option<usize>, String),
}

impl SharedItem {
    pub fn used(&self) -> Option<Used> {
        match *self {
            Self::Slot(slot) => Some(slot.into()),
            Self::Masonry(index) => Some(Used::Masonry(index)),
            Self::NewValue | Self::NewMasonry | Self::Stray(..) => None,
        }
    }

    /// The masonry that it belongs to.
    pub fn masonry(&self) -> Option<usize> {
        match *self {
            Self::Slot(Slot::Masonry(index, _)) | Self::Masonry(index) => Some(index),
            Self::Stray(index, _) => index,
            _ => None,
        }
    }

    /// The title of the group that it stands in.
    pub fn heading(&self) -> Text {
        match self {
            Self::Slot(Slot::Value(_)) | Self::NewValue => text("Named values", "Benannte Werte"),
            Self::Slot(Slot::Default(_)) | Self::Stray(None, _) => {
                text("Defaults for all positions", "Vorgaben für alle Positionen")
            }
            _ => text("Named masonry", "Benanntes Mauerwerk"),
        }
    }

    pub fn is_at(&self, spot: &Spot, shared: &Shared) -> bool {
        let (table, key) = match self {
            Self::Slot(Slot::Value(index)) => (VALUES, shared.values.entries[*index].key.as_str()),
            Self::Slot(Slot::Default(field)) => (DEFAULTS, field.key()),
            Self::Slot(Slot::Masonry(_, field)) => (MASONRY, field.key()),
            Self::Masonry(_) => (MASONRY, masonry::NAME),
            Self::Stray(Some(_), key) => (MASONRY, key.as_str()),
            Self::Stray(None, key) => (DEFAULTS, key.as_str()),
            Self::NewValue | Self::NewMasonry => return false,
        };
        spot.section == table && spot.key == key && spot.row == self.masonry()
    }
}

pub fn items(shared: &Shared) -> Vec<Item> {
    let values = (0..shared.values.entries.len()).map(|index| SharedItem::Slot(Slot::Value(index)));
    let mut items: Vec<SharedItem> = values.chain([SharedItem::NewValue]).collect();
    for (index, record) in shared.masonry.iter().enumerate() {
        items.push(SharedItem::Masonry(index));
        for key in keys(record).filter(|key| *key != masonry::NAME) {
            items.push(match masonry::field(key) {
                Some(field) => SharedItem::Slot(Slot::Masonry(index, field)),
                None => SharedItem::Stray(Some(index), key.to_owned()),
            });
        }
    }
    items.push(SharedItem::NewMasonry);
    items.extend(
        defaults::fields()
            .iter()
            .map(|field| SharedItem::Slot(Slot::Default(field))),
    );
    let strays = keys(&shared.defaults).filter(|key| defaults::field(key).is_none());
    items.extend(strays.map(|key| SharedItem::Stray(None, key.to_owned())));
    items.into_iter().map(Item::Shared).collect()
}

fn keys(record: &Record) -> impl Iterator<Item = &str> {
    record.entries.iter().map(|entry| entry.key.as_str())
}

impl App {
    pub fn shared_item(&self) -> Option<SharedItem> {
        match self.item()? {
            Item::Shared(item) => Some(item),
            _ => None,
        }
    }

    /// Finds the users of the focused item, and calculates those that can be in view.
    pub(super) fn look_at_users(&mut self) {
        let used = self.shared_item().and_then(|item| item.used());
        self.users = used.map_or_else(Vec::new, |used| self.watch.scope().users_of(used));
        let in_view = self
            .users
            .iter()
            .copied()
            .filter_map(Node::position)
            .take(self.size[1]);
        self.watch.look_at(in_view);
    }
}
