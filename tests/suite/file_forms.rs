//! A project gives the same result however it was saved.

use crate::support::{Office, assert_near, read};

fn utf_16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn encodings_line_ends_and_spellings_change_nothing() {
    let (office, text) = (
        Office::new(),
        read("examples/office.toml").replace("Ground floor", "Erdgeschoß, Süd"),
    );
    let marked = format!("\u{feff}{text}");
    let shouted = text
        .replace("length", "LENGTH")
        .replace("[position.wall]", "[position.Wall]")
        .replace("seismic\"", "SEISMIC\"")
        .replace("C20/25", "c 20/25");
    let forms = [
        ("byte-order mark", marked.clone().into_bytes()),
        ("UTF-16 LE", utf_16(&marked, u16::to_le_bytes)),
        ("UTF-16 BE", utf_16(&marked, u16::to_be_bytes)),
        ("UTF-16 without a mark", utf_16(&text, u16::to_le_bytes)),
        (
            "Windows-1252",
            text.chars().map(|letter| letter as u8).collect(),
        ),
        (
            "one stray byte",
            [text.as_bytes(), b"# gepr\xfcft\n"].concat(),
        ),
        ("CRLF", text.replace('\n', "\r\n").into_bytes()),
        ("letter case", shouted.into_bytes()),
        (
            "German",
            text.replace("thin-layer", "Dünnbettmörtel")
                .replace("2.75 m", "275 cm")
                .replace("764.8 kN", "0,7648MN")
                .replace('Ø', "d")
                .into_bytes(),
        ),
        (
            "date",
            text.replace("[project]", "[project]\ndate = \"20.12.2026\"")
                .into_bytes(),
        ),
    ];
    let summary = |bytes: &[u8]| {
        office.write("form.toml", bytes);
        office.run("check form.toml --steps").exits(0).stdout
    };
    let plain = summary(text.as_bytes());
    for (form, bytes) in forms {
        assert!(summary(&bytes) == plain, "{form}");
    }
}

#[test]
fn a_separator_that_could_group_thousands_is_pointed_out() {
    let (office, text) = (Office::new(), read("examples/office.toml"));
    let axial_demand = |written: &str| {
        let position = office.check(text.replace("764.8 kN", written))["positions"][0].clone();
        (
            position["cases"][0]["checks"][4]["demand"].as_f64(),
            position["messages"].to_string().contains("\"separator\""),
        )
    };
    assert_eq!(axial_demand("1.250 kN"), (Some(1.25), true));
    assert_eq!(axial_demand("1.250,5 kN"), (Some(1250.5), false));
    let bare = office.check(text.replace("\"764.8 kN\"", "1.250"));
    assert!(
        bare["positions"][0]["messages"]
            .to_string()
            .contains("\"separator\"")
    );
}

#[test]
fn what_only_looks_like_arithmetic_is_calculated_with_a_warning() {
    let (office, text) = (Office::new(), read("examples/office.toml"));
    for (written, demand, is_warned) in [
        ("900/600 kN", 1.5, true),
        ("900-850 kN", 50.0, true),
        ("(400) kN", 400.0, true),
        ("1,35*400 + 1,5*90 kN", 675.0, false),
    ] {
        let position = office.check(text.replace("764.8 kN", written))["positions"][0].clone();
        assert_near(&position["cases"][0]["checks"][4]["demand"], demand, 1e-9);
        assert_eq!(
            position["messages"].to_string().contains("\"arithmetic\""),
            is_warned,
            "{written}"
        );
    }
}

#[test]
fn a_key_of_a_sister_method_is_called_that() {
    let office = Office::new();
    let text = office
        .read("office.toml")
        .replacen("length =", "slab_span = 5\nlength =", 1);
    office.write("office.toml", text);
    let stderr = office.run("check office.toml").exits(2).stderr;
    assert!(stderr.contains("It is a key of ec6-simplified"), "{stderr}");
}

/// `tests/data/format-1.toml` has a position of each method of that format. It is never changed.
#[test]
fn a_file_of_format_1_opens_whole() {
    let results = Office::new().check(read("tests/data/format-1.toml"));
    assert_eq!(results["positions"].as_array().map(Vec::len), Some(17));
    assert!(!results.to_string().contains("\"invalid\""), "{results}");
}
