//! Keeps each comment with what it is about.
//!
//! `toml_edit` gives a comment to whatever follows it. A reader does not: a comment beside a row, or right below a
//! table with an empty line after it, is about what precedes it, and the one that opens a file is about the file.

use std::collections::BTreeMap;

use toml_edit::{Decor, DocumentMut, Item, RawString, Table};

/// The place of the file's top-level keys among its tables.
const TOP: isize = 0;

pub fn text_of(raw: Option<&RawString>) -> &str {
    raw.and_then(RawString::as_str).unwrap_or_default()
}

/// Splits the lines between two things into those about the first and those about the second.
///
/// Comments that stand apart from both go with the second, unless it opens a list: they are then about the list.
pub fn split_gap(gap: &str, opens_list: bool) -> (&str, &str) {
    let (mut offset, mut cut, mut follows_comment) = (0, 0, false);
    for line in gap.split_inclusive('\n') {
        let is_blank = line.ends_with('\n') && line.trim().is_empty();
        if is_blank && follows_comment {
            cut = offset;
        }
        if is_blank && !opens_list {
            break;
        }
        follows_comment = line.contains('#');
        offset += line.len();
    }
    gap.split_at(cut)
}

/// The comments below each table, by the place that the table had in the file.
pub struct Footnotes(BTreeMap<isize, String>);

impl Footnotes {
    /// Takes them from the tables that follow them. The file's opening comment is pinned to its top.
    pub fn take_from(file: &mut DocumentMut) -> Self {
        let mut footnotes = Self(BTreeMap::new());
        let starts_with_table = file.as_table().get_values().is_empty();
        let mut last_place = TOP;
        visit_tables(file.as_table_mut(), &mut |table, opens_list| {
            let Some(place) = table.position() else {
                return;
            };
            last_place = last_place.max(place);
            let gap = text_of(table.decor().prefix()).to_owned();
            let opens_file = starts_with_table && place == TOP + 1;
            let (below, above) = match split_gap(&gap, opens_list || opens_file) {
                ("", _) if opens_file && gap.contains('#') => (gap.as_str(), ""),
                parts => parts,
            };
            footnotes.keep(place - 1, below);
            table.decor_mut().set_prefix(above);
            if opens_file {
                // The key `format` is about to be written above it.
                set_apart(table.decor_mut());
            }
        });

        let mut end = text_of(Some(file.trailing())).to_owned();
        if end.contains('#') && !end.ends_with('\n') {
            end.push('\n');
        }
        let is_only_comments = starts_with_table && last_place == TOP;
        let below = split_gap(&format!("{end}\n"), is_only_comments).0.len();
        footnotes.keep(last_place, &end[..below]);
        file.set_trailing(&end[below..]);

        if starts_with_table && let Some(opening) = footnotes.0.remove(&TOP) {
            file.decor_mut().set_prefix(opening);
        }
        footnotes
    }

    fn keep(&mut self, place: isize, lines: &str) {
        if !lines.is_empty() {
            self.0.insert(place, lines.to_owned());
        }
    }

    /// Writes each below its table, wherever that now stands. The tables must still have their old places.
    pub fn put_back(&self, file: &mut DocumentMut) {
        let mut follows_footnote = self.write_below(file.as_table_mut(), Some(TOP));
        visit_tables(file.as_table_mut(), &mut |table, _| {
            if follows_footnote {
                set_apart(table.decor_mut());
            }
            follows_footnote = self.write_below(table, table.position());
        });
    }

    /// Whether the table has a footnote.
    fn write_below(&self, table: &mut Table, place: Option<isize>) -> bool {
        let footnote = place.and_then(|place| self.0.get(&place));
        if let Some(lines) = footnote {
            append_lines(table, lines);
        }
        footnote.is_some()
    }
}

/// Visits each table with a heading of its own, and tells whether it is the first of a list.
fn visit_tables(parent: &mut Table, visit: &mut impl FnMut(&mut Table, bool)) {
    for (_, item) in parent.iter_mut() {
        match item {
            Item::Table(table) => {
                if !table.is_dotted() && !table.is_implicit() {
                    visit(table, false);
                }
                visit_tables(table, visit);
            }
            Item::ArrayOfTables(list) => {
                for (index, table) in list.iter_mut().enumerate() {
                    visit(table, index == 0);
                    visit_tables(table, visit);
                }
            }
            _ => {}
        }
    }
}

/// Without an empty line above a heading, the comment before it would seem to be about it.
fn set_apart(heading: &mut Decor) {
    let Some(above) = heading.prefix().and_then(RawString::as_str) else {
        return;
    };
    if !above.trim_start_matches([' ', '\t']).starts_with('\n') {
        heading.set_prefix(format!("\n{above}"));
    }
}

/// Adds whole lines after a table's last key.
fn append_lines(table: &mut Table, lines: &str) {
    let extend = |decor: &mut Decor| {
        let lines = lines.strip_suffix('\n').unwrap_or(lines);
        decor.set_suffix(format!("{}\n{lines}", text_of(decor.suffix())));
    };
    match last_value(table) {
        Some(decor) => extend(decor),
        None => extend(table.decor_mut()),
    }
}

fn last_value(table: &mut Table) -> Option<&mut Decor> {
    let mut last = None;
    for (_, item) in table.iter_mut() {
        match item {
            Item::Value(value) => last = Some(value.decor_mut()),
            Item::Table(inner) if inner.is_dotted() => last = last_value(inner).or(last),
            _ => {}
        }
    }
    last
}

/// Before a key is removed: the lines above it stay, as they may be about other keys that are commented out.
pub fn leave_behind(table: &mut Table, key: &str) {
    let above = table.key(key).map(|key| key.leaf_decor().prefix());
    let above = text_of(above.flatten()).trim_end_matches([' ', '\t']);
    if !above.contains('#') {
        return;
    }
    let above = above.to_owned();
    let next = table
        .iter()
        .skip_while(|(name, _)| *name != key)
        .skip(1)
        .find(|(_, item)| item.is_value())
        .map(|(name, _)| name.to_owned());
    match next.and_then(|next| table.key_mut(&next)) {
        Some(mut next) => {
            let both = above + text_of(next.leaf_decor().prefix());
            next.leaf_decor_mut().set_prefix(both);
        }
        None => {
            table.remove(key);
            append_lines(table, &above);
        }
    }
}
