//! Random wall lists in random layouts, and pasted blocks.

use std::cell::Cell as Counter;

use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use rust_xlsxwriter::{Format, Workbook};

use super::synonyms::SYNONYMS;
use super::{Options, import, paste};
use crate::calc::field::{Field, LOADS};
use crate::calc::text::Lang;
use crate::calc::value::Value;
use crate::methods::{self, METHODS, Method};
use crate::project::draft::{Position, Project};
use crate::testing::seeded;

fn method() -> &'static Method {
    methods::find("infill-shear-wall").unwrap()
}

/// In millimetres and newtons.
#[derive(Clone, Debug, PartialEq)]
struct Wall {
    id: String,
    length: u32,
    height: u32,
    loads: Vec<Load>,
}

#[derive(Clone, Debug, PartialEq)]
struct Load {
    name: String,
    normal: u32,
    shear: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Column {
    Id,
    Length,
    Height,
    Unit,
    Concrete,
    Name,
    Normal,
    Shear,
    Serial,
    Remark,
}

/// How one block is laid out.
#[derive(Clone, Debug)]
struct Style {
    columns: Vec<Column>,
    spelling: usize,
    unit_form: usize,
    is_in_other_units: bool,
    repeats_wall: bool,
    subheading: Option<&'static str>,
    sum_label: Option<&'static str>,
}

#[derive(Clone, Debug)]
enum Written {
    Words(String),
    Number(f64),
    /// Empty, or merged with the cell above.
    AsAbove,
}

#[derive(Clone, Copy, Debug)]
enum File {
    Csv {
        separator: u8,
        is_german: bool,
        groups_thousands: bool,
    },
    Xlsx,
}

impl Column {
    fn names(self) -> [&'static str; 3] {
        match self {
            Self::Id => ["id", "Pos.", "Position"],
            Self::Length => ["length", "Wandlänge", "l"],
            Self::Height => ["Clear height", "Höhe", "h"],
            Self::Unit => ["unit", "Ziegel", "Stein"],
            Self::Concrete => ["concrete", "Füllbeton", "Betongüte"],
            Self::Name => ["Load case", "Lastfall", "LF"],
            Self::Normal => ["N", "Normalkraft", "N_Ed"],
            Self::Shear => ["V", "Querkraft", "VEd"],
            Self::Serial => ["No.", "Nr.", "lfd. Nr."],
            Self::Remark => ["Notes", "Bemerkung", "Anmerkung"],
        }
    }
}

impl Style {
    /// With its size in millimetres or newtons.
    fn unit(&self, column: Column) -> (&'static str, f64) {
        match (column, self.is_in_other_units) {
            (Column::Length | Column::Height, false) => ("m", 1e3),
            (Column::Length | Column::Height, true) => ("cm", 10.0),
            (Column::Normal | Column::Shear, false) => ("kN", 1e3),
            (Column::Normal | Column::Shear, true) => ("MN", 1e6),
            _ => ("", 1.0),
        }
    }

    fn row(&self, cell: impl Fn(Column) -> Written) -> Vec<Written> {
        self.columns.iter().map(|column| cell(*column)).collect()
    }

    fn headings(&self) -> Vec<Vec<Written>> {
        let mut rows = vec![self.row(|column| {
            let name = column.names()[self.spelling];
            Written::Words(match (self.unit(column).0, self.unit_form) {
                ("", _) | (_, 4..) => name.to_owned(),
                (unit, 0) => format!("{name} [{unit}]"),
                (unit, 1) => format!("{name} / {unit}"),
                (unit, 2) => format!("{name} {unit}"),
                (unit, _) => format!("{name}\nin {unit}"),
            })
        })];
        if self.unit_form == 5 {
            rows.push(self.row(|column| match self.unit(column).0 {
                "" => Written::AsAbove,
                _ => words(column.names()[2]),
            }));
        }
        if self.unit_form >= 4 {
            rows.push(self.row(|column| words(self.unit(column).0)));
        }
        rows
    }

    fn amount(&self, column: Column, value: u32) -> Written {
        Written::Number(f64::from(value) / self.unit(column).1)
    }

    fn block(&self, walls: &[Wall]) -> Vec<Vec<Written>> {
        let mut rows = self.headings();
        rows.extend(self.subheading.map(|text| vec![words(text)]));
        for wall in walls {
            for (index, load) in wall.loads.iter().enumerate() {
                rows.push(self.row(|column| match column {
                    Column::Name => words(&load.name),
                    Column::Normal => self.amount(column, load.normal),
                    Column::Shear => self.amount(column, load.shear),
                    Column::Serial => Written::Number(rows.len() as f64),
                    Column::Remark => words(["2.5", "", "see \"A\"; 1,5"][index]),
                    _ if index > 0 && !self.repeats_wall => Written::AsAbove,
                    Column::Id => words(&wall.id),
                    Column::Length => self.amount(column, wall.length),
                    Column::Height => self.amount(column, wall.height),
                    Column::Unit => words("SBZ.i"),
                    Column::Concrete => words("C20/25"),
                }));
            }
        }
        let loads = || walls.iter().flat_map(|wall| &wall.loads);
        if let Some(label) = self.sum_label {
            rows.push(self.row(|column| match column {
                Column::Id => words(label),
                Column::Normal => self.amount(column, loads().map(|load| load.normal).sum()),
                Column::Shear => self.amount(column, loads().map(|load| load.shear).sum()),
                _ => words(""),
            }));
        }
        rows
    }
}

fn words(text: &str) -> Written {
    Written::Words(text.to_owned())
}

fn csv(rows: &[Vec<Written>], separator: u8, is_german: bool, groups_thousands: bool) -> Vec<u8> {
    let (decimal_mark, group_mark) = if is_german { (",", '.') } else { (".", ',') };
    let text = |cell: &Written| match cell {
        Written::Words(text) => text.clone(),
        Written::AsAbove => String::new(),
        Written::Number(number) => {
            let mut digits = number.to_string().replace('.', decimal_mark);
            let whole = digits.find(decimal_mark).unwrap_or(digits.len());
            if groups_thousands && whole > 3 {
                digits.insert(whole - 3, group_mark);
            }
            digits
        }
    };
    let mut builder = csv::WriterBuilder::new();
    let mut writer = builder
        .delimiter(separator)
        .flexible(true)
        .from_writer(Vec::new());
    for row in rows {
        writer.write_record(row.iter().map(text)).unwrap();
    }
    writer.into_inner().unwrap()
}

fn xlsx(rows: &[Vec<Written>]) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    for (row, cells) in (1..).zip(rows) {
        for (column, cell) in (1..).zip(cells) {
            let is_merged = |below: &&Vec<Written>| {
                matches!(below.get(usize::from(column) - 1), Some(Written::AsAbove))
            };
            let merged = rows[row as usize..].iter().take_while(is_merged).count() as u32;
            if merged > 0 && !matches!(cell, Written::AsAbove) {
                sheet
                    .merge_range(row, column, row + merged, column, "", &Format::new())
                    .unwrap();
            }
            match cell {
                Written::Words(text) => sheet.write(row, column, text).unwrap(),
                Written::Number(number) => sheet.write(row, column, *number).unwrap(),
                Written::AsAbove => continue,
            };
        }
    }
    workbook.save_to_buffer().unwrap()
}

fn walls() -> impl Strategy<Value = Vec<Wall>> {
    let force = || prop_oneof![(1..2000_u32).prop_map(|kn| kn * 1000), 1..2_000_000_u32];
    let wall = (
        4..20_u32,
        200..350_u32,
        prop::collection::vec((force(), force()), 1..4),
    );
    let prefixes = || prop::sample::select(vec!["W", "1.", "EG-AW ", ""]);
    (prefixes(), prefixes(), prop::collection::vec(wall, 1..7)).prop_map(|(id, name, drawn)| {
        let mut walls = Vec::new();
        for (quarters, centimetres, forces) in drawn {
            let load = |(number, (normal, shear))| Load {
                name: format!("{name}{number}"),
                normal,
                shear,
            };
            walls.push(Wall {
                id: format!("{id}{}", walls.len() + 8),
                length: 250 * quarters,
                height: 10 * centimetres,
                loads: (1..).zip(forces).map(load).collect(),
            });
        }
        walls
    })
}

fn style() -> impl Strategy<Value = Style> {
    use Column::{Concrete, Height, Id, Length, Name, Normal, Remark, Serial, Shear, Unit};
    let all = [
        Id, Length, Height, Unit, Concrete, Name, Normal, Shear, Serial, Remark,
    ];
    let columns =
        (8..=10_usize).prop_flat_map(move |count| Just(all[..count].to_vec()).prop_shuffle());
    let perhaps = |texts: Vec<&'static str>| prop::option::of(prop::sample::select(texts));
    let subheading = perhaps(vec!["Erdgeschoss", "Haus 2", "Outer walls"]);
    let sum_label = perhaps(vec!["", "Summe", "Total", "Σ"]);
    (
        columns,
        0..3_usize,
        0..6_usize,
        any::<[bool; 2]>(),
        subheading,
        sum_label,
    )
        .prop_map(
            |(
                columns,
                spelling,
                unit_form,
                [is_in_other_units, repeats_wall],
                subheading,
                sum_label,
            )| Style {
                columns,
                spelling,
                unit_form,
                is_in_other_units,
                repeats_wall,
                subheading,
                sum_label,
            },
        )
}

fn file() -> impl Strategy<Value = File> {
    let csv = (prop::sample::select(b";,\t".to_vec()), any::<[bool; 2]>()).prop_map(
        |(separator, [is_german, groups_thousands])| File::Csv {
            separator,
            is_german,
            groups_thousands,
        },
    );
    prop_oneof![3 => csv, 1 => Just(File::Xlsx)]
}

fn wall_of(position: &Position) -> Wall {
    let number = |key: &str, row: usize| {
        let field = method().field(key).unwrap();
        match field.read(position.get(field, row).unwrap()).unwrap().value {
            Value::Number(number) => number.round() as u32,
            other => panic!("{other:?}"),
        }
    };
    let mut loads = Vec::new();
    for (row, load) in position.rows(LOADS).iter().enumerate() {
        loads.push(Load {
            name: load.get("name").unwrap_or_default().to_owned(),
            normal: number("N", row),
            shear: number("V", row),
        });
    }
    Wall {
        id: position.id().to_owned(),
        length: number("length", 0),
        height: number("height", 0),
        loads,
    }
}

#[test]
fn any_wall_list_in_any_layout_gives_the_same_walls_or_is_refused() {
    const RUNS: u32 = 80;
    let taken = Counter::new(0);
    let tables = (
        walls(),
        prop::collection::vec(style(), 1..4),
        file(),
        any::<bool>(),
    );
    let outcome = TestRunner::new(seeded(RUNS)).run(&tables, |(walls, styles, file, has_title)| {
        let mut rows = Vec::from_iter(has_title.then(|| vec![words("Wandliste, Stand 1.2")]));
        for (block, style) in walls
            .chunks(walls.len().div_ceil(styles.len()))
            .zip(&styles)
        {
            rows.extend(style.block(block));
        }
        let bytes = match file {
            File::Csv {
                separator,
                is_german,
                groups_thousands,
            } => csv(&rows, separator, is_german, groups_thousands),
            File::Xlsx => xlsx(&rows),
        };
        let imported = import(&bytes, Project::default(), &Options::default());
        if !imported.is_refused() {
            let found: Vec<Wall> = imported
                .project
                .positions
                .iter()
                .map(|position| wall_of(position))
                .collect();
            prop_assert_eq!(found, walls, "{}", String::from_utf8_lossy(&bytes));
            taken.set(taken.get() + 1);
        }
        Ok(())
    });
    outcome.unwrap();
    assert!(
        taken.get() > RUNS * 4 / 5,
        "only {} were imported",
        taken.get()
    );
}

#[test]
fn every_synonym_belongs_to_a_field() {
    let fields: Vec<&Field> = METHODS
        .iter()
        .flat_map(|method| method.fields().chain(super::fields_of(method)))
        .collect();
    for (key, _) in SYNONYMS {
        assert!(fields.iter().any(|field| field.key() == *key), "{key}");
    }
}

/// The values of the rows and the remarks, or the refusal, with the focus on `first`.
fn pasted(text: &str, first: &str) -> String {
    let fields = method()
        .fields_of(LOADS)
        .skip_while(|field| field.key() != first);
    let text = text.replace(';', "\t").replace('|', "\r\n");
    match paste::rows(&text, method(), LOADS, &fields.collect::<Vec<_>>()) {
        Err(message) => message.text.say(Lang::En),
        Ok(pasted) => {
            let entries = pasted.rows.iter().flat_map(|row| &row.entries);
            let values = entries.map(|entry| format!("{}={}", entry.key, entry.written));
            let remarks = pasted.remarks.iter().map(|remark| remark.say(Lang::En));
            values.chain(remarks).collect::<Vec<_>>().join(" ")
        }
    }
}

#[test]
fn a_pasted_block_is_read_like_a_file() {
    let one = "name=Wind N=400.0 kN V=90.0 kN";
    for (text, first, wanted) in [
        ("Wind;400;90", "N", one),
        ("Wind;1,35*200 + 130;90|", "N", one),
        (
            "LF;Normalkraft;Querkraft|;N_Ed;V_Ed|;MN;MN|Wind;0,4;0,09",
            "V",
            one,
        ),
        (
            "LF;N;V|1;400;90|2;500;80",
            "N",
            "name=1 N=400.0 kN V=90.0 kN name=2 N=500.0 kN V=80.0 kN",
        ),
        ("N / MN|0,4", "V", "N=400.0 kN"),
        (
            "N kN;V kN|400;90|V [MN];N [MN]|0,08;0,5",
            "N",
            "N=400.0 kN V=90.0 kN V=80.0 kN N=500.0 kN",
        ),
        (
            "Erdgeschoss|Wind;400;90",
            "N",
            &format!("{one} Rows left out: 1 (“Erdgeschoss”)."),
        ),
        (
            "Nr.;LF;N;V|1;Wind;400;90",
            "N",
            &format!("{one} The column “Nr.” is left out."),
        ),
    ] {
        assert_eq!(pasted(text, first), wanted, "{text}");
    }
}

#[test]
fn a_pasted_block_is_refused_like_a_file() {
    for (text, place, cause) in [
        (
            "LF;N;V|1.1;900;1.250",
            "Row 2, column C",
            "could be 1.25 or 1250",
        ),
        ("Wind;400;600/900", "Row 1, column C", "two values"),
        ("Wind;(400);90", "Row 1, column B", "negative"),
        ("#NV;400;90", "Row 1, column A", "error"),
        ("\"a;400;90|b;400;900", "Row 1, column A", "quote"),
        ("a;400;90|b;500;10|Summe;900;100", "Row 3", "sum"),
        ("a;400;90|b;500;10|;900;100", "Row 3", "sum"),
        (
            "1.1;400;90|1.2;500;80",
            "Row 1, column A",
            "names or values",
        ),
        (
            "N;V;Wetter|400;90;1",
            "Row 1, column C",
            "“Wetter” is not a known heading",
        ),
        ("a;1;2;3;4;5;6;7;8;9;10;11;12", "Row 1", "no field"),
    ] {
        let said = pasted(text, "N");
        assert!(
            said.starts_with(place) && said.contains(cause),
            "{text}: {said}"
        );
    }
}
