//! Reads a cell as the value of a field.

use super::cells::{Cell, Content, Flaw, Merge, Number, Row};
use super::columns::Meaning;
use super::layout::{Heading, is_number};
use super::names::unit_named;
use super::words::{self, StatedUnit};
use crate::calc::field::{Field, Kind};
use crate::calc::message::Message;
use crate::calc::number::{Amount, with_unit};
use crate::calc::parse;
use crate::calc::text::phrase;
use crate::calc::unit::{CM, Dimension, ONE, Unit};
use crate::calc::value::{Refusal, excerpt};

/// What the rest of a table says about how to read a number.
#[derive(Debug, Default)]
pub struct Reader {
    shows_decimal_point: bool,
    shows_decimal_comma: bool,
    /// The first number that depends on them.
    ambiguous: Option<String>,
    /// From titles such as "Loads in MN".
    stated_units: Vec<StatedUnit>,
}

/// The runs of digits, points and commas, and what stands between them.
fn pieces(text: &str) -> Vec<&str> {
    let in_numeral = |letter: char| letter.is_ascii_digit() || ".,".contains(letter);
    let (mut pieces, mut rest) = (Vec::new(), text);
    while let Some(first) = rest.chars().next() {
        let end = rest.find(|letter| in_numeral(letter) != in_numeral(first));
        let (piece, tail) = rest.split_at(end.unwrap_or(rest.len()));
        pieces.push(piece);
        rest = tail;
    }
    pieces
}

/// Like 1.250, which is either 1.25 or 1250.
fn is_ambiguous(piece: &str) -> bool {
    parse::quantity(piece).is_ok_and(|reading| reading.if_grouped.is_some())
}

impl Reader {
    /// Only the numbers of numeric fields are evidence: a load case may be called 1.1 in any language.
    pub fn learn_decimal_mark(&mut self, rows: &[Row], meanings: &[Meaning]) {
        for (column, cell) in rows.iter().flat_map(Row::own) {
            let field = meanings.get(column).and_then(Meaning::field);
            let is_evidence = field.is_some_and(is_number)
                && cell.content == Content::Text
                && cell.text.contains(['.', ','])
                && parse::quantity(&cell.text).is_ok_and(|read| Unit::named(read.unit).is_some());
            if is_evidence {
                pieces(&cell.text)
                    .into_iter()
                    .for_each(|piece| self.learn_from(piece));
            }
        }
    }

    fn learn_from(&mut self, numeral: &str) {
        let Some(last) = numeral.chars().rfind(|letter| ".,".contains(*letter)) else {
            return;
        };
        if is_ambiguous(numeral) {
            self.ambiguous.get_or_insert_with(|| numeral.to_owned());
            return;
        }
        if numeral.ends_with(last) {
            return;
        }
        let groups_thousands = numeral.matches(last).count() > 1;
        match (last == '.') != groups_thousands {
            true => self.shows_decimal_point = true,
            false => self.shows_decimal_comma = true,
        }
    }

    /// Says what the other numbers made of 1.250.
    pub fn note(&self) -> Option<Message> {
        let written = self.ambiguous.as_deref()?;
        let number = parse::quantity(&self.without_grouping(written)?)
            .ok()?
            .number;
        let text = phrase!(
            "“{}” was read as {}, by the decimal mark of the other numbers.",
            "„{}“ wurde als {} gelesen, nach dem Dezimalzeichen der übrigen Zahlen.",
            written,
            Amount::exact(number, ONE)
        );
        Some(Message::note("separator", text))
    }

    pub fn learn_units(&mut self, text: &str, row: usize) {
        for stated in words::stated_units(text, row) {
            if self
                .stated_units
                .iter()
                .all(|known| known.symbol != stated.symbol)
            {
                self.stated_units.push(stated);
            }
        }
    }

    /// The text without the marks that group thousands; none if the table does not show which those are.
    fn without_grouping(&self, text: &str) -> Option<String> {
        let mut plain = String::new();
        for piece in pieces(text) {
            match (self.shows_decimal_point, self.shows_decimal_comma) {
                _ if !is_ambiguous(piece) => plain.push_str(piece),
                (true, false) => plain.push_str(&piece.replace(',', "")),
                (false, true) => plain.push_str(&piece.replace('.', "")),
                _ => return None,
            }
        }
        Some(plain)
    }

    /// A cell's number without regard to its unit, for adding up a column.
    pub fn amount(&self, cell: &Cell) -> Option<f64> {
        if let Content::Number(number) = &cell.content {
            return Some(number.value);
        }
        match self.without_grouping(&cell.text) {
            Some(plain) => Some(parse::quantity(&plain).ok()?.number),
            None => parse::quantity(&cell.text).ok()?.if_grouped,
        }
    }

    /// A cell's value as a project file spells it; empty for none.
    pub fn read(
        &self,
        row: &Row,
        column: usize,
        field: &'static Field,
        heading: &Heading,
    ) -> Result<String, Box<Message>> {
        let cell = &row.cells[column];
        self.value(cell, field, heading).map_err(|refusal| {
            let cause = phrase!("{}: {}", "{}: {}", field.key(), refusal.cause);
            row.refuse(column, cause, refusal.remedy)
        })
    }

    fn value(
        &self,
        cell: &Cell,
        field: &'static Field,
        heading: &Heading,
    ) -> Result<String, Refusal> {
        if let Some(flaw) = words::flaw_of(cell) {
            return Err(flawed(flaw, &cell.text));
        }
        let is_dash = ["-", "–", "—", "--", "---"].contains(&cell.text.as_str());
        let is_none = is_number(field) || matches!(field.kind, Kind::Bars { .. });
        if field.is_blank(&cell.text) || is_dash && is_none {
            return Ok(String::new());
        }
        if cell.merge == Merge::FromLeft && is_number(field) {
            return Err(merged_across(&cell.text));
        }
        let written = match (field.kind, &cell.content) {
            (_, Content::Number(number)) if is_number(field) => {
                self.stored(number, field, heading)?
            }
            _ if is_number(field) => self.typed(&cell.text, field, heading)?,
            (Kind::Bars { spaced: true }, _) if spacing_is_in_cm(&cell.text, heading) => {
                with_unit(cell.text.clone(), CM.symbol)
            }
            _ => cell.text.split_whitespace().collect::<Vec<_>>().join(" "),
        };
        Ok(field.write(&field.read(&written)?.value))
    }

    fn stored(&self, number: &Number, field: &Field, heading: &Heading) -> Result<String, Refusal> {
        if number.unit.is_empty() {
            let unit = self.unit_for(field, heading)?;
            return Ok(with_unit(number.value.to_string(), unit));
        }
        if !heading.unit.is_empty() && Unit::named(&heading.unit) != Unit::named(&number.unit) {
            return Err(two_units(&number.unit, &heading.unit));
        }
        Ok(format!("{} {}", number.value, number.unit))
    }

    fn typed(
        &self,
        text: &str,
        field: &'static Field,
        heading: &Heading,
    ) -> Result<String, Refusal> {
        if let Some(refusal) = field.lookalike(text) {
            return Err(refusal);
        }
        let Ok(reading) = parse::quantity(text) else {
            return Ok(text.to_owned());
        };
        let unit = match reading.unit {
            "" => self.unit_for(field, heading)?,
            _ => "",
        };
        if let Some(plain) = self.without_grouping(text) {
            return Ok(with_unit(plain, unit));
        }
        let written = with_unit(text.to_owned(), unit);
        // A wall is not 2750 m high, but a load beyond the range must not pass as a small one.
        let is_load = field.section.rows.is_some() && field.var.unit.dimension != Dimension::Length;
        match (reading.if_grouped, field.read(&written)?.if_grouped) {
            (Some(grouped), in_range) if is_load || in_range.is_some() => {
                Err(ambiguous(text, reading.number, grouped))
            }
            _ => Ok(written),
        }
    }

    /// The unit of a bare number: the heading's, its group's, or the field's own unless a title says otherwise.
    fn unit_for<'a>(&self, field: &Field, heading: &'a Heading) -> Result<&'a str, Refusal> {
        let own = field.var.unit;
        if !heading.unit.is_empty() {
            return Ok(&heading.unit);
        }
        if unit_named(&heading.group_unit).is_some_and(|unit| unit.dimension == own.dimension) {
            return Ok(&heading.group_unit);
        }
        let stated = || {
            self.stated_units
                .iter()
                .filter(|stated| stated.concerns(own))
        };
        match stated().next() {
            Some(other) if !stated().any(|stated| stated.agrees_with(own)) => {
                Err(other_unit(other))
            }
            _ => Ok(""),
        }
    }
}

fn spacing_is_in_cm(bars: &str, heading: &Heading) -> bool {
    unit_named(&heading.unit) == Some(CM) && bars.ends_with(|last: char| last.is_ascii_digit())
}

fn ambiguous(text: &str, decimal: f64, grouped: f64) -> Refusal {
    let [decimal, grouped] = [decimal, grouped].map(|number| Amount::exact(number, ONE));
    Refusal {
        cause: phrase!(
            "“{}” could be {} or {}.",
            "„{}“ kann {} oder {} sein.",
            excerpt(text),
            decimal,
            grouped
        ),
        remedy: phrase!(
            "Write thousands without a separator, or add a fourth decimal.",
            "Tausender ohne Trennzeichen schreiben oder eine vierte Dezimale ergänzen."
        ),
    }
}

fn two_units(of_format: &str, of_heading: &str) -> Refusal {
    Refusal {
        cause: phrase!(
            "The cell's format says “{}”, but the heading “{}”.",
            "Das Zellformat nennt „{}“, die Überschrift aber „{}“.",
            excerpt(of_format),
            excerpt(of_heading)
        ),
        remedy: phrase!("Correct one of them.", "Eines von beiden berichtigen."),
    }
}

fn other_unit(stated: &StatedUnit) -> Refusal {
    Refusal {
        cause: phrase!(
            "The heading has no unit, and row {} speaks of {}.",
            "Die Überschrift hat keine Einheit, und Zeile {} nennt {}.",
            stated.row,
            stated.symbol.as_str()
        ),
        remedy: phrase!(
            "Put the unit into the heading.",
            "Die Einheit in die Überschrift schreiben."
        ),
    }
}

fn merged_across(text: &str) -> Refusal {
    Refusal {
        cause: phrase!(
            "“{}” is merged across the columns of several fields.",
            "„{}“ ist über die Spalten mehrerer Felder verbunden.",
            excerpt(text)
        ),
        remedy: phrase!("Give each its own cell.", "Jedem eine eigene Zelle geben."),
    }
}

fn flawed(flaw: Flaw, shown: &str) -> Refusal {
    let shown = excerpt(shown);
    let (cause, remedy) = match flaw {
        Flaw::Date => (
            phrase!(
                "The cell holds a date or a time. Spreadsheets make one of entries such as 1.2.",
                "Die Zelle enthält ein Datum oder eine Uhrzeit, wie sie aus Eingaben wie 1.2 entstehen."
            ),
            phrase!(
                "Format it as text or as a number, and type it again.",
                "Als Text oder Zahl formatieren und neu eingeben."
            ),
        ),
        Flaw::Error => (
            phrase!(
                "The cell shows the error {}.",
                "Die Zelle zeigt den Fehler {}.",
                shown
            ),
            phrase!(
                "Mend it in the spreadsheet.",
                "In der Tabellenkalkulation beheben."
            ),
        ),
        Flaw::NoStoredValue => (
            phrase!(
                "The cell has a formula without a stored value.",
                "Die Zelle enthält eine Formel ohne gespeicherten Wert."
            ),
            phrase!(
                "Open the file in a spreadsheet program, recalculate it and save it.",
                "Die Datei in einer Tabellenkalkulation öffnen, neu berechnen und speichern."
            ),
        ),
        Flaw::Disguised => (
            phrase!(
                "The cell's format may show something else than the number in it.",
                "Das Zellformat zeigt womöglich etwas anderes als die enthaltene Zahl."
            ),
            phrase!(
                "Give it a plain number format.",
                "Ein einfaches Zahlenformat wählen."
            ),
        ),
        Flaw::Ditto => (
            phrase!(
                "“{}” points to another cell.",
                "„{}“ verweist auf eine andere Zelle.",
                shown
            ),
            phrase!("Write the value out.", "Den Wert ausschreiben."),
        ),
    };
    Refusal { cause, remedy }
}
