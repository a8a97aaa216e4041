//! `[defaults]`: fields for every position that has them and leaves them out.

use std::sync::LazyLock;

use crate::calc::field::Field;
use crate::methods::METHODS;
use crate::methods::fields::{rules, storey};

const USUAL: [&Field; 5] = [
    &rules::ANNEX,
    &rules::EDITION,
    &storey::WIND_ZONE,
    &storey::TERRAIN,
    &storey::BUILDING_HEIGHT,
];

/// A form may offer fewer choices than another, so each is taken from the form that has the most.
pub fn fields() -> &'static [&'static Field] {
    static FIELDS: LazyLock<[&Field; 5]> = LazyLock::new(|| USUAL.map(widest));
    &*FIELDS
}

fn widest(usual: &'static Field) -> &'static Field {
    let mut widest = usual;
    for field in METHODS.iter().flat_map(|method| method.fields()) {
        if field.key() == usual.key() && field.choices().count() > widest.choices().count() {
            widest = field;
        }
    }
    widest
}

pub fn field(key: &str) -> Option<&'static Field> {
    fields().iter().copied().find(|field| field.key() == key)
}
