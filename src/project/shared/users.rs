//! Who depends on a value, a masonry, a default or a position, directly or through others.

use std::collections::{BTreeSet, HashMap};

use super::masonry;
use super::scope::{Node, Scope};
use super::slot::Slot;
use super::uses::{Needs, names_in};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Used {
    Node(Node),
    Masonry(usize),
    Default(&'static str),
}

impl From<Slot> for Used {
    fn from(slot: Slot) -> Self {
        match slot {
            Slot::Value(index) => Self::Node(Node::Value(index)),
            Slot::Default(field) => Self::Default(field.key()),
            Slot::Masonry(index, _) => Self::Masonry(index),
        }
    }
}

impl Scope {
    /// The values first, and each kind in the order of the file.
    pub fn users_of(&self, used: Used) -> Vec<Node> {
        let (project, shared) = (self.project(), &self.project().shared);
        let mut direct_users: HashMap<Node, Vec<Node>> = HashMap::new();
        let mut open = Vec::new();
        for (index, entry) in shared.values.entries.iter().enumerate() {
            for need in names_in(&entry.written).filter_map(|name| self.node_of(&name)) {
                direct_users
                    .entry(need)
                    .or_default()
                    .push(Node::Value(index));
            }
        }
        for (index, position) in project.positions.iter().enumerate() {
            let needs = Needs::of(position, shared);
            for need in needs.names.iter().filter_map(|name| self.node_of(name)) {
                direct_users
                    .entry(need)
                    .or_default()
                    .push(Node::Position(index));
            }
            let uses_it = match used {
                Used::Masonry(index) => needs
                    .masonry
                    .contains(masonry::name_of(&shared.masonry[index])),
                Used::Default(key) => super::uses::leaves_out(position, key),
                Used::Node(_) => false,
            };
            open.extend(uses_it.then_some(Node::Position(index)));
        }
        if let Used::Node(node) = used {
            open = direct_users.remove(&node).unwrap_or_default();
        }
        let mut users = BTreeSet::new();
        while let Some(user) = open.pop() {
            if Used::Node(user) != used && users.insert(user) {
                open.extend(direct_users.remove(&user).unwrap_or_default());
            }
        }
        users.into_iter().collect()
    }
}

impl Node {
    pub fn position(self) -> Option<usize> {
        match self {
            Self::Position(index) => Some(index),
            Self::Value(_) => None,
        }
    }
}
