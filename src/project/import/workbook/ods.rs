//! OpenDocument's ods, read from its XML: each cell holds the text that it shows, which calamine drops.

use std::collections::HashSet;

use super::Damage;
use super::format::tidy;
use super::package::{Attributes, Node, Package};
use super::sheet::{Area, Place, Sheet};
use crate::calc::parse;
use crate::project::import::cells::{Cell, Flaw, MOST_COLUMNS};

pub const CONTENT: &str = "content.xml";

/// Comments and drawings inside a cell have paragraphs too.
const NOT_SHOWN: [&str; 4] = ["annotation", "frame", "custom-shape", "shapes"];

#[derive(Default)]
struct OpenCell {
    kind: Option<String>,
    value: Option<String>,
    has_formula: bool,
    shown: String,
    repeats: usize,
}

#[derive(Default)]
struct Walk {
    sheet: Sheet,
    place: Place,
    declared_columns: usize,
    row_repeats: usize,
    cell: OpenCell,
    style: String,
    hidden_styles: HashSet<String>,
    open_paragraphs: usize,
    /// How many elements deep the walk is in something that is not shown.
    ignored_depth: usize,
}

pub fn read(package: &mut Package, take: &mut dyn FnMut(Sheet)) -> Result<(), Damage> {
    let mut walk = Walk::default();
    package.walk(CONTENT, |node| match node {
        Node::Open(name, _) if walk.ignored_depth > 0 || NOT_SHOWN.contains(&name) => {
            walk.ignored_depth += 1;
        }
        Node::Close(_) if walk.ignored_depth > 0 => walk.ignored_depth -= 1,
        Node::Open(name, attributes) => walk.open(name, &attributes),
        Node::Text(text) if walk.open_paragraphs > 0 && walk.ignored_depth == 0 => {
            walk.cell.shown.push_str(text);
        }
        Node::Close("p") => walk.open_paragraphs = walk.open_paragraphs.saturating_sub(1),
        Node::Close("table-cell" | "covered-table-cell") => walk.close_cell(),
        Node::Close("table-row") => walk.place.row += walk.row_repeats,
        Node::Close("table") => take(std::mem::take(&mut walk.sheet)),
        Node::Close(_) | Node::Text(_) => {}
    })
}

impl Walk {
    fn open(&mut self, name: &str, attributes: &Attributes) {
        let count = |name| attributes.count(name).unwrap_or(1).max(1);
        let is_hidden = || attributes.is("visibility", &["collapse", "filter"]);
        match name {
            "style" => self.style = attributes.get("name").unwrap_or_default(),
            "table-properties" if attributes.is("display", &["false"]) => {
                self.hidden_styles.insert(self.style.clone());
            }
            "table" => {
                let style = attributes.get("style-name").unwrap_or_default();
                let name = attributes.get("name").unwrap_or_default();
                self.sheet = Sheet::new(name, self.hidden_styles.contains(&style));
                (self.place, self.declared_columns) = (Place::default(), 0);
            }
            "table-column" => {
                let first = self.declared_columns;
                self.declared_columns += count("number-columns-repeated");
                if is_hidden() {
                    let last = self.declared_columns - 1;
                    self.sheet.hidden_columns.push(first..=last);
                }
            }
            "table-row" => {
                (self.place.column, self.row_repeats) = (0, count("number-rows-repeated"));
                if is_hidden() {
                    let last = self.place.row + self.row_repeats - 1;
                    self.sheet.hidden_rows.push(self.place.row..=last);
                }
            }
            "table-cell" | "covered-table-cell" => {
                self.cell = OpenCell::of(attributes, count("number-columns-repeated"));
                let first = self.place;
                let last = Place {
                    row: first.row + count("number-rows-spanned") - 1,
                    column: first.column + count("number-columns-spanned") - 1,
                };
                if last != first {
                    self.sheet.merged.push(Area { first, last });
                }
            }
            "p" => {
                self.open_paragraphs += 1;
                self.cell.shown.push('\n');
            }
            "s" | "tab" => self.cell.shown.push(' '),
            "line-break" => self.cell.shown.push('\n'),
            _ => {}
        }
    }

    fn close_cell(&mut self) {
        let (cell, first) = (self.cell.finish(), self.place);
        self.place.column += self.cell.repeats;
        if cell.text.is_empty() {
            return;
        }
        if first.column >= MOST_COLUMNS {
            self.sheet.is_cut_short = true;
            return;
        }
        for row in first.row..first.row + self.row_repeats {
            for column in first.column..self.place.column.min(MOST_COLUMNS + 1) {
                self.sheet.put(Place { row, column }, cell.clone());
            }
            if self.sheet.is_cut_short && self.sheet.is_full() {
                return;
            }
        }
    }
}

impl OpenCell {
    fn of(attributes: &Attributes, repeats: usize) -> Self {
        let values = ["value", "boolean-value", "string-value"];
        Self {
            kind: attributes.get("value-type"),
            value: values.iter().find_map(|name| attributes.get(name)),
            has_formula: attributes.get("formula").is_some(),
            shown: String::new(),
            repeats,
        }
    }

    fn finish(&self) -> Cell {
        let shown = self.shown.trim();
        let number = self.value.as_ref().and_then(|value| value.parse().ok());
        match (self.kind.as_deref(), number) {
            (Some("date" | "time"), _) => Cell::flawed(shown, Flaw::Date),
            (Some("percentage"), Some(value)) if !shown.contains('%') => {
                let percent = tidy(100.0 * value);
                Cell::number(&format!("{percent}%"), percent, "", "%")
            }
            (Some("float" | "percentage" | "currency"), Some(value)) => number_cell(value, shown),

            (None | Some("float"), _) if self.has_formula && shown.is_empty() => {
                Cell::flawed("", Flaw::NoStoredValue)
            }
            _ if shown.is_empty() => Cell::text(self.value.as_deref().unwrap_or_default()),
            _ => Cell::text(shown),
        }
    }
}

/// Finds the stored number in the text that is shown, which tells its scale and its unit.
fn number_cell(value: f64, shown: &str) -> Cell {
    let Some(start) = shown.find(|letter: char| letter.is_ascii_digit()) else {
        return match shown.is_empty() || value == 0.0 {
            true => Cell::number(&tidy(value).to_string(), tidy(value), "", ""),
            false => Cell::flawed(shown, Flaw::Disguised),
        };
    };
    let is_sign = |letter: char| value < 0.0 && "-−–()".contains(letter);
    let (before, rest) = shown.split_at(start);
    let rest = rest.trim_end_matches(is_sign);
    let Ok(reading) = parse::quantity(rest) else {
        return Cell::text(shown);
    };
    if value < 0.0 && !shown.contains(is_sign) {
        return Cell::flawed(shown, Flaw::Disguised);
    }
    let numeral = rest.split(|letter: char| !letter.is_ascii_digit() && !".,".contains(letter));
    let fraction = numeral
        .take(1)
        .find_map(|digits| digits.rsplit_once(['.', ',']));
    let last_place = 0.1_f64.powi(fraction.map_or(0, |(_, digits)| digits.len() as i32));
    let exponent = match rest.contains("E+") {
        true => reading.number.max(1.0),
        false => 1.0,
    };
    let scales: &[f64] = match reading.unit.starts_with('%') {
        true => &[100.0, 1.0],
        false => &[1.0, 1e-3, 1e-6],
    };
    for scale in scales {
        let size = value.abs() * scale;
        let is_shown = (size - reading.number).abs() <= 0.51 * last_place * exponent
            || reading
                .if_grouped
                .is_some_and(|grouped| (size - grouped).abs() <= 0.51);
        if is_shown {
            let before = before.replace(is_sign, "");
            return Cell::number(shown, tidy(value * scale), &before, reading.unit);
        }
    }
    Cell::text(shown)
}
