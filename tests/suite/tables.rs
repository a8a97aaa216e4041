//! `mauer table`, and the capacity table against the formula behind it.

use std::fmt::Write;

use crate::support::{Office, assert_near, files_in, list, read};

#[test]
fn the_formula_and_the_table_give_every_printed_cell_of_the_leaflet() {
    let columns = [
        ("inner", "floor", 6.0, 1.0),
        ("outer", "floor", 4.5, 1.0),
        ("outer", "floor", 5.0, 1.0),
        ("outer", "floor", 5.5, 1.0),
        ("outer", "floor", 6.0, 1.0),
        ("outer", "floor", 6.0, 2.0 / 3.0),
        ("outer", "roof", 6.0, 1.0),
        ("outer", "roof", 6.0, 2.0 / 3.0),
    ];
    let (mut project, mut printed) = ("format = 1\n".to_owned(), Vec::new());
    for line in read("tests/data/ks-capacity.csv").lines().skip(1) {
        let cells: Vec<&str> = line.split(',').collect();
        let t: f64 = cells[1].parse().unwrap();
        for ((role, slab, span, share), cell) in columns
            .into_iter()
            .zip(&cells[2..])
            .filter(|(_, cell)| **cell != "-")
        {
            let role = if role == "outer" && t < 150.0 {
                "cavity"
            } else {
                role
            };
            let wall = format!(
                "height = {}, thickness = {t}, role = '{role}', slab = '{slab}', slab_span = {span}, bearing_depth = {}",
                cells[0],
                share * t
            );
            writeln!(
                project,
                "[[position]]\nid = '{}'\nmethod = 'ec6-simplified'\nwall = {{ {wall}, {TALL} }}",
                printed.len()
            )
            .unwrap();
            writeln!(
                project,
                "materials = {{ {STRONG} }}\nloads = [{{ n = 100 }}]"
            )
            .unwrap();
            printed.push((wall, cell.parse::<f64>().unwrap()));
        }
    }
    // The leaflet prints 227 values, some in cells that span several columns.
    assert_eq!(printed.len(), 302);
    for (position, (wall, printed)) in list(&Office::new().check(project)["positions"])
        .iter()
        .zip(printed)
    {
        // T is the resistance in kN/m for each N/mm² of f_k, rounded down.
        let resistance = position["cases"][0]["checks"][0]["resistance"]
            .as_f64()
            .unwrap_or_else(|| panic!("{wall}: {}", position["messages"]));
        assert_eq!((resistance / 16.0 + 1e-9).floor(), printed, "{wall}");
        assert_eq!(position["values"]["T"]["value"], printed, "{wall}");
    }
}

/// What the leaflet's footnotes ask of the tallest walls.
const TALL: &str = "wind_zone = '1', imposed_load = 3";
const STRONG: &str = "unit_type = 'KS XL', strength_class = 28, mortar = 'DM'";

#[test]
fn flags_look_up_the_examples_of_the_sources() {
    let office = Office::new();
    let answer = office
        .run("table ks --height 2.5 --thickness 17.5 --wall outer --span 6 --fk 9.4")
        .exits(0)
        .stdout;
    assert!(answer.starts_with("T = 59, 555 kN/m"), "{answer}");
    assert_near(
        &office
            .run("table sigma0 --class 12 --mortar IIa --format json")
            .exits(0)
            .json()["value"],
        1.6,
        0.0,
    );
}

#[test]
fn a_reverse_look_up_finds_the_thinnest_wall_or_the_lowest_class() {
    let office = Office::new();
    // 51 · 9.4 = 479 kN/m at 15 cm, and 59 · 9.4 = 555 kN/m at 17.5 cm.
    for (load, thickness) in [(479, "15.0"), (480, "17.5")] {
        let answer = office
            .run(&format!(
                "table ks --height 2.5 --wall outer --span 6 --fk 9.4 --load {load}"
            ))
            .exits(0)
            .stdout;
        assert!(answer.contains(&format!("{thickness} cm")), "{answer}");
    }
    assert!(
        office
            .run("table sigma0 --mortar IIa --at-least 1.7")
            .exits(0)
            .stdout
            .contains("1.9")
    );
}

#[test]
fn a_dash_a_gap_or_an_unmet_footnote_is_refused() {
    let office = Office::new();
    for flags in [
        "--height 2.5 --thickness 11.5 --wall outer --span 6 --bearing 2/3 --fk 9.4",
        "--height 2.5 --thickness 19 --wall inner --fk 9.4",
        "--height 3.6 --thickness 17.5 --wall outer --span 6 --fk 2",
        "--height 4.0 --thickness 36.5 --wall inner --fk 9.4",
    ] {
        office.run(&format!("table ks {flags}")).exits(1);
    }
}

#[test]
fn every_table_prints_in_every_form_and_language() {
    let office = Office::new();
    let names: Vec<String> = office
        .run("table")
        .exits(0)
        .stdout
        .lines()
        .filter_map(|line| Some(line.split(' ').next()?.to_owned()))
        .filter(|name| !name.is_empty())
        .collect();
    assert_eq!(names.len(), files_in("tables", "toml").len(), "{names:?}");
    for name in names {
        assert!(
            office
                .run(&format!("table {name} --lang de --ascii"))
                .exits(0)
                .stdout
                .is_ascii()
        );
        assert!(
            office
                .run(&format!("table {name} --format csv"))
                .exits(0)
                .stdout
                .lines()
                .count()
                > 2
        );
        assert!(
            office
                .run(&format!("table {name} --format json"))
                .exits(0)
                .json()["source"]
                .is_string()
        );
    }
}
