//! What only a workbook has: formats, merged cells, formulas and hidden parts.

use std::fs;
use std::io::{Cursor, Write};

use rust_xlsxwriter::{
    ConditionalFormatCell, ConditionalFormatCellRule, Format, Formula, Workbook, Worksheet,
};
use zip::write::{SimpleFileOptions, ZipWriter};

use super::{assert_refused, assert_same_walls, imported};
use crate::support::{read, repository};

const HEAD: [&str; 10] = [
    "Pos.",
    "Länge [m]",
    "Höhe [cm]",
    "Ziegel",
    "Füllbeton",
    "Randstäbe",
    "Lastfall",
    "N",
    "V",
    "phi",
];

fn clean() -> String {
    read("tests/imports/formats.clean.csv")
}

fn format(code: &str) -> Format {
    Format::new().set_num_format(code)
}

/// The walls of `formats.clean.csv`.
fn write_walls(sheet: &mut Worksheet) {
    sheet.write_row(0, 0, HEAD).unwrap();
    for (row, length, loads) in [(1, 3.0, [400.0, 90.0]), (2, 4.5, [1800.0, 20.0])] {
        sheet
            .write_with_format(row, 0, row, &format("\"W\"00"))
            .unwrap();
        sheet.write_row(row, 1, [length, 275.0]).unwrap();
        sheet
            .write_row(row, 3, ["SBZ.i", "C20/25", "4d10", "Wind"])
            .unwrap();
        sheet.write_row(row, 7, loads).unwrap();
    }
    sheet.merge_range(1, 9, 2, 9, "", &Format::new()).unwrap();
    sheet.write_with_format(1, 9, 0.4, &format("0%")).unwrap();
}

type Change = fn(&mut Worksheet) -> Result<&mut Worksheet, rust_xlsxwriter::XlsxError>;

fn xlsx(change: Change) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    write_walls(sheet);
    change(sheet).unwrap();
    workbook.save_to_buffer().unwrap()
}

#[test]
fn an_xlsx_cell_is_read_as_it_is_shown() {
    let changes: [(Change, &str); 8] = [
        (
            |sheet| sheet.write_with_format(1, 7, 0.4, &format("0.00\" MN\"")),
            "",
        ),
        (
            |sheet| sheet.write_with_format(1, 8, 90_000, &format("#,##0,\\ \\k\\N")),
            "",
        ),
        (
            |sheet| sheet.write(1, 8, Formula::new("B2*30").set_result("90")),
            "",
        ),
        (
            |sheet| sheet.write(1_000_000, 16_000, "\u{a0}"),
            "No row was left out",
        ),
        (
            |sheet| sheet.merge_range(4, 0, 4, 9, "Ende", &Format::new()),
            "5 (“Ende”)",
        ),
        (
            |sheet| sheet.set_row_hidden(2),
            "Hidden rows were read too: 3.",
        ),
        (
            |sheet| sheet.set_column_hidden(2),
            "Hidden columns were read too: C.",
        ),
        (
            |sheet| sheet.write_column(0, 10, ["N", "1"])?.set_column_hidden(10),
            "hidden column “N” is left out",
        ),
    ];
    for (change, said) in changes {
        let stderr = assert_same_walls(xlsx(change), clean());
        assert!(stderr.contains(said), "{stderr}");
    }
}

#[test]
fn an_xlsx_cell_without_a_sure_value_is_refused() {
    let changes: [(Change, &str); 7] = [
        (
            |sheet| sheet.write(1, 8, Formula::new("B2*30")),
            "without a stored value",
        ),
        (
            |sheet| sheet.write(1, 6, Formula::new("1/0").set_result("#DIV/0!")),
            "error #DIV/0!",
        ),
        (
            |sheet| sheet.write_with_format(1, 6, 46023, &format("d.m")),
            "date",
        ),
        (
            |sheet| sheet.write_with_format(1, 8, 9, &format("0\" t\"")),
            "no unit of this field",
        ),
        (
            |sheet| sheet.write_with_format(1, 2, 275, &format("0\" mm\"")),
            "but the heading “cm”",
        ),
        (
            |sheet| sheet.write_with_format(1, 8, 90, &format(";;;")),
            "format",
        ),
        (
            |sheet| {
                let small = ConditionalFormatCell::new()
                    .set_rule(ConditionalFormatCellRule::LessThan(100))
                    .set_format(format("0\" MN\""));
                sheet.add_conditional_format(1, 8, 2, 8, &small)
            },
            "format",
        ),
    ];
    for (change, cause) in changes {
        assert_refused(xlsx(change), &["Row 2, column", cause]);
    }
}

#[test]
fn hidden_and_unrelated_sheets_are_left_out_and_named() {
    let mut workbook = Workbook::new();
    let prices = workbook.add_worksheet().set_name("Preise").unwrap();
    prices
        .write_row_matrix(
            0,
            0,
            [["Pos.", "Länge", "Höhe", "Preis"], ["1", "3", "2", "90"]],
        )
        .unwrap();
    prices.write(5, 5000, "far out").unwrap();
    write_walls(
        workbook
            .add_worksheet()
            .set_name("alt")
            .unwrap()
            .set_hidden(true),
    );
    write_walls(workbook.add_worksheet());
    let stderr = assert_same_walls(workbook.save_to_buffer().unwrap(), clean());
    assert!(
        stderr.contains("hidden or unrelated: Preise, alt."),
        "{stderr}"
    );
}

#[test]
fn an_xls_workbook_says_what_is_hidden() {
    let stderr = imported(fs::read(repository("tests/imports/formats.xls")).unwrap())
        .exits(0)
        .stderr;
    for said in [
        "unrelated: alt.",
        "columns were read too: C.",
        "rows were read too: 3.",
    ] {
        assert!(stderr.contains(said), "{stderr}");
    }
}

fn words(text: &str) -> String {
    format!(
        r#"<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>"#
    )
}

fn number(value: f64, shown: &str) -> String {
    format!(
        r#"<table:table-cell office:value-type="float" office:value="{value}"><text:p>{shown}</text:p></table:table-cell>"#
    )
}

/// The walls of `formats.clean.csv` as a German spreadsheet shows them, with this cell for the first shear force.
fn ods(shear: &str) -> Vec<u8> {
    let head = HEAD.map(words).concat();
    let comment = "Wind<office:annotation><text:p>2</text:p></office:annotation>";
    let middle = number(275.0, "275") + &["SBZ.i", "C20/25", "4d10", comment].map(words).concat();
    let first = [
        number(1.0, "W01"),
        number(3.0, "3,00"),
        middle.clone(),
        number(0.4, "0,40<text:s/>MN"),
    ]
    .concat();
    let second = [
        number(2.0, "W02"),
        number(4.5, "5"),
        middle,
        number(1800.0, "1.800"),
        number(20.0, "20"),
    ]
    .concat();
    let rows = format!(
        r#"<table:table-column table:number-columns-repeated="2"/><table:table-column table:visibility="collapse"/>
        <table:table-row>{head}<table:table-cell table:number-columns-repeated="16000"/></table:table-row>
        <table:table-row table:number-rows-repeated="2"><table:table-cell/></table:table-row>
        <table:table-row>{first}{shear}<table:table-cell office:value-type="percentage" office:value="0.4"
            table:number-rows-spanned="2"><text:p>40 %</text:p></table:table-cell></table:table-row>
        <table:table-row table:visibility="filter">{second}<table:covered-table-cell/></table:table-row>
        <table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>"#
    );
    let content = format!(
        r#"<office:document-content><style:style style:name="ta2"><style:table-properties table:display="false"/>
        </style:style><table:table table:name="alt" table:style-name="ta2">{rows}</table:table>
        <table:table table:name="Wände">{rows}</table:table></office:document-content>"#
    );
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    archive
        .start_file("content.xml", SimpleFileOptions::default())
        .unwrap();
    archive.write_all(content.as_bytes()).unwrap();
    archive.finish().unwrap().into_inner()
}

#[test]
fn an_ods_cell_is_read_as_it_is_shown_or_refused() {
    for shear in [
        number(90.0, "90,0"),
        number(90_000.0, "90 kN"),
        number(90.0, "9,00E+01"),
        words("90"),
    ] {
        let stderr = assert_same_walls(ods(&shear), clean());
        for said in [
            "unrelated: alt.",
            "columns were read too: C.",
            "rows were read too: 5.",
        ] {
            assert!(stderr.contains(said), "{stderr}");
        }
    }
    for (shear, cause) in [
        (
            r#"<table:table-cell table:formula="of:=[.B4]*30"/>"#.to_owned(),
            "without a stored value",
        ),
        (
            r#"<table:table-cell office:value-type="date" office:date-value="2026-01-09"/>"#
                .to_owned(),
            "date",
        ),
        (words("#WERT!"), "error"),
        (number(-90.0, "90"), "format"),
    ] {
        assert_refused(ods(&shear), &["Row 4, column I", cause]);
    }
}

#[test]
fn a_workbook_that_breaks_off_is_refused() {
    let xls = fs::read(repository("tests/imports/formats.xls")).unwrap();
    for whole in [xls, xlsx(|sheet| Ok(sheet)), ods(&words("90"))] {
        assert_refused(&whole[..whole.len() / 2], &["cannot be read"]);
    }
}
