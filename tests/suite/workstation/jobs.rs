//! Everyday jobs, from the first screen.

use super::start;
use crate::support::Office;

#[test]
#[cfg(feature = "pdf")]
fn an_inner_wall_gets_to_its_pdf_in_under_35_keys_and_samples_are_marked_until_accepted() {
    use super::{DOWN, EXPORT};

    let office = Office::new();
    let mut terminal = start(&office, "--lang de", &[]);
    let typing = format!("17,5{DOWN}2,65{DOWN}i\txl20\t{DOWN}180{DOWN}55{EXPORT}");
    assert!(typing.replace(DOWN, "v").len() + "3\rm\r".len() < 35);
    terminal.shows("Einzelnachweis").send("3");
    terminal.shows("Neue Position").send("\r");
    terminal.shows("· Beispielwerte").send(&typing);
    terminal.shows("[B]estätigen").send("m");
    terminal.shows("wand.pdf").send("\r").shows("geschrieben");
    let text = || pdf_extract::extract_text(office.path("wand.pdf")).unwrap();
    assert!(text().contains("Beispielwerte") && text().contains("325,5"));

    terminal.send(EXPORT).shows("[B]estätigen").send("b");
    terminal.shows("PDF ausgeben als").send("\r");
    terminal.shows("geschrieben");
    assert!(!text().contains("Beispielwerte"));
}

#[test]
fn the_same_wall_is_looked_up_in_the_capacity_table_without_arithmetic() {
    let office = Office::new();
    let mut terminal = start(&office, "--lang de", &[]);
    terminal.shows("Die Tabellen").send("4").shows("[f] f_k");
    for (keys, then) in [
        ("fxl20\r", "KS XL 20 DM 12,9"),
        ("g180\r", "Veränderlich"),
        ("55\r", "n 325,5 kN/m"),
        ("h2,65\r", "h 2,65 m"),
        ("t17,5\r", "T = 69, 890 kN/m  genügt"),
    ] {
        terminal.send(keys).shows(then);
    }
}

#[test]
fn a_cell_is_copied_out_through_the_terminal() {
    let office = Office::new();
    office.run("example office-building -o house.toml").exits(0);
    let mut terminal = start(&office, "house.toml", &[]);
    terminal.shows("PASS").send("\t");
    terminal.shows("[Storeys]").send(":copy\r");
    terminal.shows("Sent to the clipboard");
    assert!(String::from_utf8_lossy(&terminal.received).contains("\x1b]52;c;"));
}
