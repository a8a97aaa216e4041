//! Excel's xls. calamine gives the values; formats and what is hidden are read from the records of [MS-XLS].

use std::collections::{HashMap, HashSet};
use std::io::{Cursor, Read};

use calamine::{Reader, SheetType, SheetVisible, Xls};

use super::Damage;
use super::format::Styles;
use super::sheet::{Area, Place, Sheet};
use crate::calc::text::phrase;
use crate::project::import::cells::{Cell, Flaw};

const FORMULA: usize = 0x0006;
const END: usize = 0x000a;
const COLUMNS: usize = 0x007d;
const SHEET: usize = 0x0085;
const SHORT_NUMBERS: usize = 0x00bd;
const STYLE: usize = 0x00e0;
const NUMBER: usize = 0x0203;
const ROW: usize = 0x0208;
const SHORT_NUMBER: usize = 0x027e;
const FORMAT: usize = 0x041e;
const TEXT: usize = 0x00fd;

struct Record<'a> {
    kind: usize,
    data: &'a [u8],
}

/// What a sheet's records say beyond its values.
#[derive(Default)]
struct Markup {
    styles: HashMap<Place, usize>,
    not_calculated: HashSet<Place>,
}

pub fn read(bytes: &[u8], take: &mut dyn FnMut(Sheet)) -> Result<(), Damage> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes))?;
    let Ok(mut book) = file.open_stream("Workbook") else {
        return Err(Damage(phrase!(
            "it has a password, or is not from Excel 97 or later",
            "sie hat ein Kennwort oder stammt nicht aus Excel 97 oder neuer"
        )));
    };
    let mut stream = Vec::new();
    book.read_to_end(&mut stream)?;
    let mut workbook = Xls::new(Cursor::new(bytes))?;
    let (mut styles, mut starts) = (Styles::default(), Vec::new());
    for record in records(&stream) {
        match record.kind {
            FORMAT => drop(styles.codes.insert(record.word(0), record.format_code())),
            STYLE => styles.formats.push(record.word(2)),
            SHEET => starts.push(record.word(0) + (record.word(2) << 16)),
            _ => {}
        }
    }
    for (entry, start) in workbook.sheets_metadata().to_vec().into_iter().zip(starts) {
        if entry.typ != SheetType::WorkSheet {
            continue;
        }
        let mut sheet = Sheet::new(entry.name.clone(), entry.visible != SheetVisible::Visible);
        let markup = Markup::read(stream.get(start..).unwrap_or_default(), &mut sheet);
        let range = workbook.worksheet_range(&entry.name)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            let place = Place::new(top + row as u32, left + column as u32);
            let style = markup.styles.get(&place).copied().unwrap_or(0);
            sheet.put(place, styles.cell(value, style));
        }
        for place in markup.not_calculated {
            sheet.put(place, Cell::flawed("", Flaw::NoStoredValue));
        }
        for merged in workbook.merge_cells_by_sheet_name(&entry.name)? {
            sheet.merged.push(Area {
                first: Place::new(merged.start.0, merged.start.1),
                last: Place::new(merged.end.0, merged.end.1),
            });
        }
        take(sheet);
    }
    Ok(())
}

/// The records of the workbook's head or of one sheet. A sheet's cells stand before the end of any chart in it.
fn records(mut rest: &[u8]) -> Vec<Record<'_>> {
    let mut all = Vec::new();
    while let Some((head, tail)) = rest.split_at_checked(4) {
        let head = Record {
            kind: 0,
            data: head,
        };
        let kind = head.word(0);
        match tail.split_at_checked(head.word(2)) {
            Some((data, tail)) if kind != END => {
                all.push(Record { kind, data });
                rest = tail;
            }
            _ => break,
        }
    }
    all
}

impl Record<'_> {
    /// Two bytes, the lower one first; zero beyond the end.
    fn word(&self, offset: usize) -> usize {
        let byte = |at: usize| usize::from(self.data.get(at).copied().unwrap_or(0));
        byte(offset) + (byte(offset + 1) << 8)
    }

    fn place(&self) -> Place {
        Place {
            row: self.word(0),
            column: self.word(2),
        }
    }

    fn format_code(&self) -> String {
        let letters = self.data.get(5..).unwrap_or_default();
        if self.word(4) & 1 == 0 {
            return letters.iter().copied().map(char::from).collect();
        }
        let (code, _) = encoding_rs::UTF_16LE.decode_without_bom_handling(letters);
        code.into_owned()
    }

    /// Libraries that do not calculate store an empty text as the result, although the formula holds no `""`.
    fn lacks_result(&self) -> bool {
        const EMPTY_TEXT: [u8; 2] = [0x17, 0];
        const SHARED: u8 = 0x01;
        let formula = self.data.get(22..).unwrap_or_default();
        let gives_empty_text = self.word(12) == 0xffff && self.word(6) & 0xff == 3;
        gives_empty_text
            && formula.first() != Some(&SHARED)
            && !formula.windows(2).any(|token| token == EMPTY_TEXT)
    }
}

impl Markup {
    fn read(stream: &[u8], sheet: &mut Sheet) -> Self {
        let mut markup = Self::default();
        for record in records(stream) {
            let (first, second) = (record.word(0), record.word(2));
            match record.kind {
                ROW if record.word(12) & 0x20 != 0 => sheet.hidden_rows.push(first..=first),
                COLUMNS if record.word(8) & 1 != 0 => sheet.hidden_columns.push(first..=second),
                FORMULA if record.lacks_result() => {
                    markup.not_calculated.insert(record.place());
                }
                NUMBER | SHORT_NUMBER | FORMULA | TEXT => {
                    markup.styles.insert(record.place(), record.word(4));
                }
                SHORT_NUMBERS => {
                    for index in 0..record.data.len().saturating_sub(6) / 6 {
                        let mut place = record.place();
                        place.column += index;
                        markup.styles.insert(place, record.word(4 + 6 * index));
                    }
                }
                _ => {}
            }
        }
        markup
    }
}
