//! Excel's xlsx. calamine gives the values; what is hidden, merged or not calculated is read from the XML.

use std::collections::{HashMap, HashSet};
use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};

use super::Damage;
use super::format::Styles;
use super::package::{Attributes, Node, Package};
use super::sheet::{Area, Place, Sheet};
use crate::project::import::cells::{Cell, Flaw};

const YES: &[&str] = &["1", "true"];
const STYLES: &str = "xl/styles.xml";

struct Entry {
    name: String,
    is_hidden: bool,
    path: String,
}

#[derive(Default)]
struct Book {
    sheets: Vec<Entry>,
    styles: Styles,
    /// The conditional styles that put a unit or a percent sign on a number.
    rewording_styles: HashSet<usize>,
    /// Libraries that write formulas without calculating them store a zero, and ask for this.
    awaits_calculation: bool,
}

/// What a sheet's XML says beyond its values.
#[derive(Default)]
struct Markup {
    formulas: HashMap<Place, Formula>,
    /// Where a conditional format may show another unit.
    reworded: Vec<Area>,
}

struct Formula {
    gives_text: bool,
}

pub fn read(
    bytes: &[u8],
    package: &mut Package,
    take: &mut dyn FnMut(Sheet),
) -> Result<(), Damage> {
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let book = Book::read(package)?;
    for entry in &book.sheets {
        let mut sheet = Sheet::new(entry.name.clone(), entry.is_hidden);
        let mut markup = Markup::read(package, &entry.path, &book, &mut sheet)?;
        // Cell by cell, as one stray cell far out would make a dense range huge.
        let mut reader = workbook.worksheet_cells_reader(&entry.name)?;
        while let Some((found, style)) = reader.next_cell_with_style_id()? {
            let (row, column) = found.get_position();
            let place = Place::new(row, column);
            let value = Data::from(found.get_value().clone());
            let cell = match markup.flaw(place, &value, &book) {
                Some(flaw) => Cell::flawed("", flaw),
                None => book.styles.cell(&value, style),
            };
            sheet.put(place, cell);
        }
        take(sheet);
    }
    Ok(())
}

impl Book {
    fn read(package: &mut Package) -> Result<Self, Damage> {
        let (mut book, mut paths) = (Self::default(), HashMap::new());
        package.walk("xl/_rels/workbook.xml.rels", |node| {
            if let Node::Open("Relationship", link) = node
                && link
                    .get("Type")
                    .is_some_and(|kind| kind.ends_with("/worksheet"))
                && let (Some(id), Some(target)) = (link.get("Id"), link.get("Target"))
            {
                let path = target.trim_start_matches('/').trim_start_matches("xl/");
                paths.insert(id, format!("xl/{path}"));
            }
        })?;
        package.walk("xl/workbook.xml", |node| match node {
            Node::Open("sheet", sheet) => {
                let path = sheet.get("id").and_then(|id| paths.remove(&id));
                book.sheets.extend(path.map(|path| Entry {
                    name: sheet.get("name").unwrap_or_default(),
                    is_hidden: sheet.is("state", &["hidden", "veryHidden"]),
                    path,
                }));
            }
            Node::Open("calcPr", settings) => {
                book.awaits_calculation = settings.is("fullCalcOnLoad", YES);
            }
            _ => {}
        })?;
        if package.has(STYLES) {
            book.read_styles(package)?;
        }
        Ok(book)
    }

    fn read_styles(&mut self, package: &mut Package) -> Result<(), Damage> {
        let (mut in_cell_styles, mut conditional_styles) = (false, 0);
        package.walk(STYLES, |node| match node {
            Node::Open("cellXfs", _) => in_cell_styles = true,
            Node::Close("cellXfs") => in_cell_styles = false,
            Node::Open("xf", style) if in_cell_styles => {
                let format = style.count("numFmtId").unwrap_or(0);
                self.styles.formats.push(format);
            }
            Node::Open("dxf", _) => conditional_styles += 1,
            Node::Open("numFmt", format) => {
                let code = format.get("formatCode").unwrap_or_default();
                if conditional_styles == 0 {
                    let id = format.count("numFmtId").unwrap_or(0);
                    self.styles.codes.insert(id, code);
                } else if code.contains(['"', '%', '\\']) || code.ends_with(',') {
                    self.rewording_styles.insert(conditional_styles - 1);
                }
            }
            _ => {}
        })
    }
}

impl Markup {
    fn read(
        package: &mut Package,
        path: &str,
        book: &Book,
        sheet: &mut Sheet,
    ) -> Result<Self, Damage> {
        let mut markup = Self::default();
        let (mut next, mut current) = (Place::default(), Place::default());
        let (mut gives_text, mut conditional) = (false, String::new());
        package.walk(path, |node| match node {
            Node::Open("col", columns) if is_hidden(&columns, "width") => {
                let index = |name| columns.count(name).unwrap_or(1).saturating_sub(1);
                sheet.hidden_columns.push(index("min")..=index("max"));
            }
            Node::Open("row", row) => {
                next.row = row
                    .count("r")
                    .map_or(next.row, |number| number.saturating_sub(1));
                next.column = 0;
                if is_hidden(&row, "ht") {
                    sheet.hidden_rows.push(next.row..=next.row);
                }
            }
            Node::Close("row") => next.row += 1,
            Node::Open("c", cell) => {
                current = cell.get("r").and_then(|name| place(&name)).unwrap_or(next);
                next.column = current.column + 1;
                gives_text = cell.is("t", &["str"]);
            }
            Node::Open("f", _) => drop(markup.formulas.insert(current, Formula { gives_text })),
            // The formulas of the rules that follow belong to no cell.
            Node::Close("sheetData") => current.row = usize::MAX,
            Node::Open("mergeCell", merged) => {
                let name = merged.get("ref").unwrap_or_default();
                sheet.merged.extend(area(&name));
            }
            Node::Open("conditionalFormatting", rules) => {
                conditional = rules.get("sqref").unwrap_or_default();
            }
            Node::Open("cfRule", rule) => {
                let style = rule.count("dxfId");
                if style.is_some_and(|style| book.rewording_styles.contains(&style)) {
                    markup
                        .reworded
                        .extend(conditional.split(' ').filter_map(area));
                }
            }
            _ => {}
        })?;
        Ok(markup)
    }

    fn flaw(&mut self, place: Place, value: &Data, book: &Book) -> Option<Flaw> {
        let is_reworded = || self.reworded.iter().any(|area| area.contains(place));
        match (self.formulas.remove(&place), value) {
            (Some(formula), Data::Empty) if !formula.gives_text => Some(Flaw::NoStoredValue),
            (Some(_), Data::Float(0.0)) if book.awaits_calculation => Some(Flaw::NoStoredValue),
            (_, Data::Float(_)) if is_reworded() => Some(Flaw::Disguised),
            _ => None,
        }
    }
}

fn is_hidden(line: &Attributes, size: &str) -> bool {
    line.is("hidden", YES) || line.is(size, &["0"])
}

/// `B3`.
fn place(name: &str) -> Option<Place> {
    let (letters, number) = name.split_at(name.find(|letter: char| letter.is_ascii_digit())?);
    let mut column: u32 = 0;
    for letter in letters.chars() {
        let value = letter.to_digit(36)?.checked_sub(9)?;
        column = column.checked_mul(26)?.checked_add(value)?;
    }
    let row = number.parse::<u32>().ok()?.checked_sub(1)?;
    Some(Place::new(row, column.checked_sub(1)?))
}

/// `B3:C7`, or one cell.
fn area(name: &str) -> Option<Area> {
    let (first, last) = name.split_once(':').unwrap_or((name, name));
    Some(Area {
        first: place(first)?,
        last: place(last)?,
    })
}
