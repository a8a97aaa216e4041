//! What a project says once: named values, named masonry, defaults, and the results that feed other positions.
//!
//! A [`scope::Scope`] works these out in the order of their dependence, and hands each position a
//! [`context::Context`] with all that it takes from outside. Methods see plain inputs.

mod above;
pub mod context;
pub mod defaults;
pub mod edit;
pub mod evaluate;
pub mod expression;
pub mod fault;
pub mod masonry;
mod powers;
pub mod problems;
mod results;
pub mod scope;
pub mod slot;
pub mod users;
pub mod uses;

use super::draft::Record;

pub const VALUES: &str = "values";
pub const DEFAULTS: &str = "defaults";
pub const MASONRY: &str = "masonry";

/// The three tables as they were written.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shared {
    pub values: Record,
    pub defaults: Record,
    pub masonry: Vec<Record>,
}

impl Shared {
    pub fn value_named(&self, name: &str) -> Option<usize> {
        self.values
            .entries
            .iter()
            .position(|entry| entry.key == name)
    }

    pub fn masonry_named(&self, name: &str) -> Option<usize> {
        self.masonry
            .iter()
            .position(|record| masonry::name_of(record) == name.trim())
    }
}
