//! Rearranges a list in brackets, `loads = [{ … }, { … }]`, so that each row keeps the comments above and beside it.

use toml_edit::{Array, InlineTable, Value};

use super::comments::{split_gap, text_of};

const USUAL_INDENT: &str = "  ";

/// What stands between two rows, without the comma.
#[derive(Default)]
struct Gap {
    /// About the row before: the rest of its line, and the comments right below it.
    behind: String,
    /// The lines above the next row, and its indent. None if it stands in the same line.
    ahead: Option<String>,
}

impl Gap {
    fn of(text: &str, opens_list: bool) -> Self {
        let Some((beside, lines)) = text.split_once('\n') else {
            return Self::default();
        };
        let (below, ahead) = split_gap(lines, opens_list);
        let (behind, ahead) = match ahead.split_once('\n') {
            // The empty line is what ties the comments to the row before, so it moves with them.
            Some((empty, rest)) if !below.is_empty() => (format!("{beside}\n{below}{empty}"), rest),
            _ => (beside.to_owned(), ahead),
        };
        Self {
            behind,
            ahead: Some(ahead.to_owned()),
        }
    }
}

/// One more than there are rows: the first follows the opening bracket, and the last precedes the closing one.
fn gaps_in(list: &Array) -> Vec<Gap> {
    let (mut gaps, mut text) = (Vec::new(), String::new());
    for row in list {
        text += text_of(row.decor().prefix());
        gaps.push(Gap::of(&text, gaps.is_empty()));
        text = text_of(row.decor().suffix()).to_owned();
    }
    text += text_of(Some(list.trailing()));
    gaps.push(Gap::of(&text, false));
    gaps
}

/// Makes the list hold the rows that stood at `origins`, and an empty one for each that has none.
pub fn rearrange(list: &mut Array, origins: &[Option<usize>]) {
    if origins.iter().copied().eq((0..list.len()).map(Some)) {
        return;
    }
    let (old, gaps) = (list.clone(), gaps_in(list));
    let has_lines = gaps.iter().any(|gap| gap.ahead.is_some());
    let last_above = gaps[..old.len()]
        .iter()
        .rev()
        .find_map(|gap| gap.ahead.as_deref());
    let indent = last_above
        .and_then(|above| above.rsplit('\n').next())
        .unwrap_or(USUAL_INDENT);

    list.clear();
    let mut behind = gaps[0].behind.as_str();
    for origin in origins {
        let origin = origin.filter(|&origin| origin < old.len());
        let known = origin.and_then(|origin| old.get(origin)).cloned();
        let mut row = known.unwrap_or_else(|| Value::from(InlineTable::new()));
        let above = origin.and_then(|origin| gaps[origin].ahead.as_deref());
        let prefix = if has_lines {
            format!("{behind}\n{}", above.unwrap_or(indent))
        } else if list.is_empty() {
            String::new()
        } else {
            " ".to_owned()
        };
        row.decor_mut().set_prefix(prefix);
        row.decor_mut().set_suffix("");
        list.push_formatted(row);
        behind = origin.map_or("", |origin| &gaps[origin + 1].behind);
    }
    if has_lines {
        let closing = gaps[old.len()].ahead.as_deref().unwrap_or_default();
        list.set_trailing(format!("{behind}\n{closing}"));
    }
}

/// A list with a single table as its row. A comment beside the table is then beside the list.
pub fn around(mut row: Value) -> Array {
    let mut list = Array::new();
    *list.decor_mut() = std::mem::take(row.decor_mut());
    list.push_formatted(row);
    list
}
