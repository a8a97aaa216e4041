//! Keeps a form consistent after an edit: what no longer applies is put aside, and comes back when it applies again.

use super::bind::{UNUSED, bind};
use super::draft::{Position, SetAside};
use super::samples;
use super::shared::masonry::gives_way;
use crate::calc::field::{Field, When};
use crate::calc::inputs::Inputs;
use crate::calc::message::Message;

/// The position's own values that stand in the place of `field`, if nothing else keeps it from applying.
pub fn rivals(
    position: &Position,
    inputs: &Inputs,
    field: &Field,
    row: usize,
) -> Vec<&'static Field> {
    let no_row = Inputs::default();
    let of_row = inputs.rows(field.section).get(row).unwrap_or(&no_row);
    let mut rivals = Vec::new();
    let could_apply = holds_without(field.applies, [inputs, of_row], &mut rivals);
    if !could_apply
        || rivals
            .iter()
            .any(|rival| position.get(rival, row).is_none())
    {
        rivals.clear();
    }
    rivals
}

/// Whether the condition would hold without the values that it adds to `rivals`.
fn holds_without(
    condition: When,
    [position, row]: [&Inputs; 2],
    rivals: &mut Vec<&'static Field>,
) -> bool {
    let mut all = |parts: &[When]| {
        let mut parts = parts.iter();
        parts.all(|part| holds_without(*part, [position, row], rivals))
    };
    match condition {
        _ if condition.holds(position, row) => true,
        When::Both(first, second) => all(&[*first, *second]),
        When::All(parts) => all(parts),
        When::Absent(rival) => {
            rivals.push(rival);
            true
        }
        _ => false,
    }
}

fn mentions(condition: When, field: &Field) -> bool {
    match condition {
        When::Always => false,
        When::Is(other, _) | When::Given(other) | When::Absent(other) => other == field,
        When::Both(first, second) => mentions(*first, field) || mentions(*second, field),
        When::All(parts) | When::Any(parts) => parts.iter().any(|part| mentions(*part, field)),
    }
}

/// After `edited` has changed from what it is in `before`. Tells which of the user's values were put aside.
pub fn settle(
    before: &Position,
    position: &mut Position,
    edited: &Field,
    row: usize,
) -> Vec<&'static Field> {
    let mut put_aside = Vec::new();
    let Some(method) = position.method() else {
        return put_aside;
    };
    if !method.form().any(|field| mentions(field.applies, edited)) {
        return put_aside;
    }
    let earlier = bind(before).messages;
    let is_given = position.get(edited, row).is_some();
    bring_back(position);
    let mut unused: Vec<(&'static Field, usize)> = Vec::new();
    for message in bind(position).messages {
        let Some(spot) = message.spot.as_ref().filter(|_| message.id == UNUSED) else {
            continue;
        };
        let Some(field) = method.form().find(|field| spot.is(field)) else {
            continue;
        };
        let at = spot.row.unwrap_or(0);
        let is_same = |old: &Message| old.id == UNUSED && old.spot == message.spot;
        // A load stays in view as an open proof, unless another has been typed in its place.
        let is_replaced = is_given && gives_way(field, edited);
        let may_go = message.open_proof().is_none() || is_replaced || position.is_sample(field, at);
        if may_go && !earlier.iter().any(is_same) {
            unused.push((field, at));
        }
    }
    // A formula has no value yet, but stands in the place of its alternatives all the same.
    for field in method.form_of(edited.section) {
        if is_given && gives_way(field, edited) {
            unused.push((field, row));
        }
    }
    for (field, at) in unused {
        let is_own = before.get(field, at).is_some()
            && !before.is_sample(field, at)
            && samples::says_something(field.key());
        if put(position, field, at) && is_own && !put_aside.contains(&field) {
            put_aside.push(field);
        }
    }
    put_aside
}

/// Whether there was anything to put aside.
fn put(position: &mut Position, field: &Field, row: usize) -> bool {
    let Some(written) = position.get(field, row).map(str::to_owned) else {
        return false;
    };
    let Some(record) = position.record_mut(field, row) else {
        return false;
    };
    let key = field.key();
    record.aside.retain(|older| older.key != key);
    record.aside.push(SetAside {
        key,
        written,
        is_sample: record.is_sample(key),
    });
    record.set(key, "");
    true
}

/// All of it, so that values which depend on each other are judged together. What still does not apply goes again.
fn bring_back(position: &mut Position) {
    let before = position.clone();
    for record in position.groups.iter_mut().flat_map(|group| &mut group.rows) {
        for value in std::mem::take(&mut record.aside) {
            if record.get(value.key).is_none() {
                record.set(value.key, &value.written);
                if value.is_sample {
                    record.mark_as_sample(value.key);
                }
            }
        }
    }
    let Some(method) = position.method().filter(|_| *position != before) else {
        return;
    };
    for message in bind(position).messages {
        let Some(spot) = message.spot.filter(|_| message.id == UNUSED) else {
            continue;
        };
        let row = spot.row.unwrap_or(0);
        let field = method.form().find(|field| spot.is(field));
        if let Some(field) = field.filter(|field| before.get(field, row).is_none()) {
            put(position, field, row);
        }
    }
}
